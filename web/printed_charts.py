"""Draws a chart of `web.charts` as SVG, for a PDF. Lines differ in dash as well as in colour."""

import io
import threading
import warnings
from datetime import UTC, datetime
from itertools import cycle
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from web.charts import Chart
from web.templatetags.figures import figure

_COLOURS = ("#0f766e", "#4f46e5", "#c2410c", "#a21caf", "#0369a1", "#4d7c0f", "#be123c", "#57534e")
_DASHES = ("-", "--", ":", "-.")
_HATCHES = ("", "//", "..", "xx", "\\\\")
_STYLE: Any = {
    "svg.fonttype": "none",  # Typst sets the text, and finds a font for every script
    "svg.hashsalt": "kingpost",
    "text.parse_math": False,  # a sensor's name may hold dollar signs
    "font.size": 7.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
}
warnings.filterwarnings("ignore", "Glyph .* missing from font", UserWarning)
_DRAWING = threading.Lock()  # matplotlib's settings are those of the whole process


def svg_of(chart: Chart, height_mm: float) -> str:
    with _DRAWING, matplotlib.rc_context(_STYLE):
        canvas = Figure(figsize=(174 / 25.4, height_mm / 25.4), layout="constrained")
        axes = canvas.add_subplot()
        keys = _draw_bars(axes, chart) if chart.get("bars") else _draw_lines(axes, chart)
        keys += _draw_limits(axes, chart["limits"])
        _label_axes(axes, chart)
        handles, labels = zip(*keys, strict=True)
        # A leading space keeps a name that starts with an underscore in the legend.
        named = [f" {label}"[:60] for label in labels]
        canvas.legend(handles, named, loc="outside lower center", ncols=4, frameon=False)
        written = io.StringIO()
        canvas.savefig(written, format="svg", metadata={"Date": None})
    return written.getvalue()


def _is_over_time(chart: Chart) -> bool:
    return "x" not in chart and not chart.get("bars")


def _draw_lines(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    keys = []
    for line, colour, dash in zip(chart["lines"], cycle(_COLOURS), cycle(_DASHES), strict=False):
        if line.get("yAxisID"):  # a second unit is context, for the screen
            continue
        xs = [point["x"] for point in line["data"]]
        if _is_over_time(chart):
            xs = [datetime.fromtimestamp(x / 1000, UTC) for x in xs]
        ys = [float("nan") if point["y"] is None else point["y"] for point in line["data"]]
        is_dots = line.get("showLine") is False
        marker = "o" if is_dots or len(xs) < 40 else ""
        style = marker + ("" if is_dots else dash)
        [drawn] = axes.plot(xs, ys, style, color=colour, linewidth=1.2, markersize=2.5)
        keys.append((drawn, str(line["label"])))
    return keys


def _draw_bars(axes: Axes, chart: Chart) -> list[tuple[Any, str]]:
    names = list(dict.fromkeys(point["x"] for line in chart["lines"] for point in line["data"]))
    keys, width = [], 0.8 / len(chart["lines"])
    styles = zip(chart["lines"], cycle(_COLOURS), cycle(_HATCHES), strict=False)
    for at, (line, colour, hatch) in enumerate(styles):
        places = [names.index(point["x"]) - 0.4 + (at + 0.5) * width for point in line["data"]]
        heights = [point["y"] or 0 for point in line["data"]]
        bars = axes.bar(places, heights, width, color=colour, hatch=hatch, edgecolor="white")
        keys.append((bars, str(line["label"])))
    step = len(names) // 14 + 1
    axes.set_xticks(range(0, len(names), step), [str(name) for name in names[::step]])
    return keys


def _draw_limits(axes: Axes, limits: dict[str, float]) -> list[tuple[Any, str]]:
    keys = []
    for name, value in limits.items():
        is_warning = str(name).endswith("warning")
        colour, dashes = ("#b45309", (3, 3)) if is_warning else ("#b91c1c", (9, 3))
        drawn = axes.axhline(value, color=colour, dashes=dashes, linewidth=0.9)
        keys.append((drawn, f"{name}, {figure(float(value), 3)}"))
    return keys


def _label_axes(axes: Axes, chart: Chart) -> None:
    plain = FuncFormatter(lambda value, _at: figure(float(value)))
    if chart.get("logarithmic"):
        axes.set(xscale="log", yscale="log")
        axes.xaxis.set_minor_formatter(NullFormatter())
        axes.yaxis.set_minor_formatter(NullFormatter())
    elif chart.get("from_zero"):
        axes.set_ylim(bottom=0)
    if _is_over_time(chart):
        locator = AutoDateLocator(minticks=3, maxticks=10)
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
    elif chart.get("logarithmic"):
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _at: figure(float(value))))
    elif not chart.get("bars"):
        axes.xaxis.set_major_locator(MaxNLocator(steps=[1, 2, 5, 10], integer=True))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _at: f"{value:g}"))
    axes.yaxis.set_major_formatter(plain)
    axes.set(xlabel=str(chart.get("x") or ""), ylabel=str(chart["unit"]))
    axes.grid(axis="y", color="#e5e7eb", linewidth=0.6)
