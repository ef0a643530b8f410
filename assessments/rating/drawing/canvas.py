"""An SVG picture in any two units. Pages recolour it by class, and a PDF takes it as it is."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

Point = tuple[float, float]
WIDTH, FONT = 480, 12.5
_MM_PER_PIXEL = 0.23
# By class: the colour of lines and text, and the colour of areas.
_COLOURS = {
    "ink": ("#1f2937", "#1f2937"),
    "soft": ("#5b6472", "#f1f3f5"),
    "timber": ("#7c5a2b", "#ecd9b4"),
    "steel": ("#3f5368", "#b9c7d6"),
    "concrete": ("#5b6472", "#d9dce1"),
    "load": ("#1d4ed8", "#dbe6fd"),
    "sound": ("#18733c", "#bfe5cb"),
    "warning": ("#92580a", "#fbdc9c"),
    "critical": ("#b42318", "#f5b5ae"),
}


@dataclass(frozen=True)
class Picture:
    title: str
    description: str  # the text alternative
    svg: SafeString
    height_mm: float  # in a PDF, so that all pictures have their text in one size


class Canvas:
    """Its second axis points upwards. `margins` are left, top, right and bottom, in pixels."""

    def __init__(
        self,
        xs: Iterable[float],
        ys: Iterable[float],
        *,
        margins: tuple[int, int, int, int] = (20, 20, 20, 20),
        height: float | None = None,
        most_height: float = 260,
    ) -> None:
        """With a `height` the axes have scales of their own. Without, the picture is to scale."""
        xs, ys = list(xs), list(ys)
        left, top, right, bottom = margins
        self._left, self._top = min(xs), max(ys)
        across, up = max(max(xs) - self._left, 1e-6), max(self._top - min(ys), 1e-6)
        self.scale = (WIDTH - left - right) / across
        if height is None:
            self.scale = min(self.scale, most_height / up)
        self.scale_up = self.scale if height is None else height / up
        self._origin = left + (WIDTH - left - right - across * self.scale) / 2, top
        self.height = top + up * self.scale_up + bottom
        self._parts: list[SafeString] = []

    def pixel(self, point: Point, shift: Point = (0, 0)) -> Point:
        """`shift` is in pixels, to the right and downwards."""
        return (
            self._origin[0] + (point[0] - self._left) * self.scale + shift[0],
            self._origin[1] + (self._top - point[1]) * self.scale_up + shift[1],
        )

    def _path(
        self,
        pixels: Iterable[Point],
        paint: str,
        width: float,
        *,
        is_area: bool,
        dash: str,
        tip: str,
    ) -> None:
        line, area = _COLOURS[paint]
        self._parts.append(
            format_html(
                '<path class="kp-{}-{}" d="M{}{}" fill="{}" stroke="{}" stroke-width="{}"'
                ' stroke-dasharray="{}" stroke-linejoin="round">{}</path>',
                "area" if is_area else "line",
                paint,
                "L".join(f"{x:.1f} {y:.1f}" for x, y in pixels),
                "Z" if is_area else "",
                area if is_area else "none",
                line,
                f"{width:.1f}",
                dash or "none",
                format_html("<title>{}</title>", tip) if tip else "",
            )
        )

    def line(
        self, points: Iterable[Point], paint: str, width: float = 1, dash: str = "", tip: str = ""
    ) -> None:
        self._path(map(self.pixel, points), paint, width, is_area=False, dash=dash, tip=tip)

    def area(self, points: Iterable[Point], paint: str, dash: str = "", tip: str = "") -> None:
        self._path(map(self.pixel, points), paint, 1, is_area=True, dash=dash, tip=tip)

    def box(self, one: Point, other: Point, paint: str, dash: str = "", tip: str = "") -> None:
        self.area([one, (other[0], one[1]), other, (one[0], other[1])], paint, dash, tip)

    def symbol(
        self, at: Point, shifts: Iterable[Point], paint: str, *, is_area: bool = True
    ) -> None:
        """A shape of a fixed size in pixels."""
        pixels = [self.pixel(at, shift) for shift in shifts]
        self._path(pixels, paint, 1.3, is_area=is_area, dash="", tip="")

    def arrow(self, at: Point, paint: str = "load") -> None:
        """It points down at that place."""
        self.symbol(at, [(0, -22), (0, 0), (-3.5, -7), (0, 0), (3.5, -7)], paint, is_area=False)

    def text(
        self,
        at: Point,
        words: str,
        shift: Point = (0, 0),
        paint: str = "ink",
        anchor: str = "middle",
    ) -> None:
        x, y = self.pixel(at, shift)
        if anchor == "middle":  # it stays inside the picture
            half = min(len(words) * FONT * 0.27, WIDTH / 2)
            x = min(max(x, half), WIDTH - half)
        self._parts.append(
            format_html(
                '<text class="kp-text-{}" x="{}" y="{}" text-anchor="{}" fill="{}">{}</text>',
                paint,
                f"{x:.1f}",
                f"{y:.1f}",
                anchor,
                _COLOURS[paint][0],
                words,
            )
        )

    def dimension(self, start: float, end: float, y: float, down: float, words: str) -> None:
        """A measured length, drawn `down` pixels below y."""
        length = (end - start) * self.scale
        ticks = [(0, down - 4), (0, down + 4), (0, down), (length, down)]
        self.symbol(
            (start, y), [*ticks, (length, down - 4), (length, down + 4)], "soft", is_area=False
        )
        self.text(((start + end) / 2, y), words, (0, down + (14 if down > 0 else -6)), "soft")

    def picture(self, title: str, description: str) -> Picture:
        svg = format_html(
            '<svg xmlns="http://www.w3.org/2000/svg" class="kp-model" viewBox="0 0 {} {}"'
            ' role="img" aria-label="{}" font-size="{}"'
            ' font-family="DejaVu Sans, sans-serif">{}</svg>',
            WIDTH,
            round(self.height),
            f"{title}. {description}",
            str(FONT),
            format_html_join("", "{}", ((part,) for part in self._parts)),
        )
        return Picture(title, description, svg, self.height * _MM_PER_PIXEL)
