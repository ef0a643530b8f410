"""Colours a bridge's views by state, numbers its parts, and writes them as SVG."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_uppercase
from uuid import UUID

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from kingpost.drawing import style
from kingpost.drawing.shapes import HEIGHT, Point, Shape, View
from kingpost.drawing.style import State

_MOST_MARKERS = 8
_MOST_PLAIN_MARKERS = 3  # of parts with no fault and no sensor
_MOST_SENSORS = 6
_MARKER_ROOM = 38
_LONG = ("deck", "slab", "beam", "top_chord", "bottom_chord")
_LINE_HEIGHT = 30
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")  # a name may hold these
_CLEAREST_IN_SECTION = (
    "deck", "slab", "beam", "cross_beam", "surfacing", "cladding", "railing", "drainage", "bracing",
)  # fmt: skip


@dataclass(frozen=True)
class Item:
    """A component, a part that the register rates, or a sensor."""

    name: str
    state: State
    why: str
    shapes: tuple[str, ...] = ()
    link: str = ""
    component_id: UUID | None = None
    is_group: bool = False  # it stands for shapes that other items may speak for
    is_calculated: bool = False
    is_one_joint: bool = False  # it takes one of the joints that are drawn, and not all


@dataclass(frozen=True)
class Entry:
    """A line of the legend."""

    mark: str
    item: Item
    is_sensor: bool = False

    @property
    def marker(self) -> SafeString:
        if self.is_sensor:
            return style.sensor_marker(self.mark)
        return style.marker(self.item.state, self.mark)


@dataclass(frozen=True)
class Drawing:
    views: list[View]
    items: list[Item]
    sensors: list[Item]
    caption: str

    @cached_property
    def legend(self) -> list[Entry]:
        """The gravest, and those with sensors. Of a part that nothing is known of, grey tells."""
        watched = {sensor.component_id for sensor in self.sensors} - {None}

        def place(item: Item) -> tuple[bool, int, bool, bool]:
            is_faulty = item.state.gravity > State.UNKNOWN.gravity
            gravity = item.state.gravity if is_faulty else 0
            is_unknown = item.state == State.UNKNOWN
            return not is_faulty, -gravity, item.component_id not in watched, is_unknown

        told = [item for item in self.items if self._adds_something(item, watched)]
        telling = sum(
            item.state.gravity > State.UNKNOWN.gravity or item.component_id in watched
            for item in told
        )
        parts = sorted(told, key=place)[: min(telling + _MOST_PLAIN_MARKERS, _MOST_MARKERS)]
        sensors = sorted(self.sensors, key=lambda item: -item.state.gravity)[:_MOST_SENSORS]
        return [
            *(Entry(str(at + 1), item) for at, item in enumerate(parts)),
            *(Entry(ascii_uppercase[at], item, is_sensor=True) for at, item in enumerate(sensors)),
        ]

    def _adds_something(self, item: Item, watched: set[UUID | None]) -> bool:
        if item.state.gravity > State.UNKNOWN.gravity or item.component_id in watched:
            return True
        if item.is_group and item.component_id:
            return item.state == State.SOUND
        if item.is_group:
            return any(self._speaker(view, at) is item for view, at in self._shapes(item))
        speakers = [self._speaker(view, at) for view, at in self._shapes(item)]
        if any(each and each.state.gravity > State.UNKNOWN.gravity for each in speakers):
            return False  # a green marker must not point at a shape that is drawn as faulty
        return item.state == State.SOUND or item.is_calculated

    @property
    def left_out(self) -> int:
        """How many components and sensors the legend does not name."""
        named = sum(1 for entry in self.legend if entry.item.link)
        return sum(1 for item in (*self.items, *self.sensors) if item.link) - named

    def _shapes(self, item: Item) -> list[tuple[View, int]]:
        return [
            (view, at)
            for view in self.views
            for at, shape in enumerate(view.shapes)
            if shape.name in item.shapes and self._is_own(item, view, at)
        ]

    @cached_property
    def _beams(self) -> list[Item]:
        beams = [item for item in self.items if item.shapes == ("beam",)]
        return sorted(beams, key=lambda item: (len(item.name), item.name))

    @cached_property
    def _joints(self) -> list[Item]:
        return [item for item in self.items if item.is_one_joint]

    def _is_own(self, item: Item, view: View, at: int) -> bool:
        """A joint takes one shape, and so does a beam where a view has one for each beam."""
        if item.is_one_joint and item.shapes == ("connection",):
            drawn = [index for index, shape in enumerate(view.shapes) if shape.name == "connection"]
            return drawn[(len(drawn) // 6 + self._joints.index(item)) % len(drawn)] == at
        if item.shapes != ("beam",):
            return True
        drawn = [index for index, shape in enumerate(view.shapes) if shape.name == "beam"]
        return len(drawn) != len(self._beams) or self._beams[drawn.index(at)] is item

    def _speaker(self, view: View, at: int) -> Item | None:
        """The item that colours a shape: a fault first, then its own component, then a rating."""

        def weight(item: Item) -> tuple[int, bool, bool, int]:
            fault = max(item.state.gravity - State.UNKNOWN.gravity, 0)
            says_something = item.state != State.UNKNOWN or item.is_calculated
            return fault, says_something, not item.is_group, item.state.gravity

        name = view.shapes[at].name
        own = [i for i in self.items if name in i.shapes and self._is_own(i, view, at)]
        return max(own, key=weight, default=None)

    def _anchor(self, item: Item, turn: int) -> tuple[View, Point] | None:
        """Items of one kind take different shapes of that kind, where there are several."""
        shapes = self._shapes(item)
        if item.is_group:
            shapes = [each for each in shapes if self._speaker(*each) is item] or shapes
        if not shapes:
            return None
        in_section = not item.is_group and item.shapes[0] in _CLEAREST_IN_SECTION
        view = shapes[-1][0] if in_section else shapes[0][0]
        own = [view.shapes[at] for where, at in shapes if where is view]
        return view, own[(len(own) // 3 + turn) % len(own)].anchor

    def _sensor_anchor(self, sensor: Item, turn: int) -> tuple[View, Point]:
        """On its component. A sensor with none stands on the bank."""
        host = next(
            (i for i in self.items if i.link and i.component_id == sensor.component_id), None
        )
        shapes = self._shapes(host) if host else []
        if not shapes:
            return self.views[0], (12 + 9 * turn, 116)
        view = shapes[0][0]
        own = [view.shapes[at] for where, at in shapes if where is view]
        x, y = own[(len(own) // 2 + turn) % len(own)].anchor
        if len(own) == 1 and view is self.views[0] and own[0].name in _LONG:
            x += (40, -50, 90, -100, 130, -140)[turn]
        return view, (x, y)

    @cached_property
    def panels(self) -> list[dict[str, object]]:
        """Each view as `kingpost/drawing/view.svg` takes it."""
        anchors = []
        turns: dict[object, int] = {}
        for entry in self.legend:
            key = (
                entry.is_sensor,
                entry.item.component_id if entry.is_sensor else entry.item.shapes,
            )
            turn = turns[key] = turns.get(key, -1) + 1
            find = self._sensor_anchor if entry.is_sensor else self._anchor
            if found := find(entry.item, turn):
                anchors.append((entry, *found))
        panels, left = [], 0
        for view in self.views:
            shapes = [
                _painted(shape, self._speaker(view, at)) for at, shape in enumerate(view.shapes)
            ]
            own = [(entry, point) for entry, where, point in anchors if where is view]
            panels.append(
                {"view": view, "left": left, "shapes": shapes, "callouts": _callouts(view, own)}
            )
            left += view.width
        return panels

    @property
    def svg(self) -> str:
        """Standalone, in light colours, with its legend and its caption."""
        width = max(sum(view.width for view in self.views), 780)
        lines = [
            {
                "entry": entry,
                "text": textwrap.shorten(
                    f"{entry.item.name}: {entry.item.why}", 54, placeholder="…"
                ),
                "x": 18 + at % 2 * width // 2,
                "y": HEIGHT + 26 + at // 2 * _LINE_HEIGHT,
            }
            for at, entry in enumerate(self.legend)
        ]
        foot = HEIGHT + 30 + (len(lines) + 1) // 2 * _LINE_HEIGHT
        context = {"drawing": self, "width": width, "lines": lines, "foot": foot}
        return _NOT_XML.sub(
            " ", render_to_string("kingpost/drawing/standalone.svg", context)
        ).strip()

    @property
    def key(self) -> list[tuple[SafeString, str]]:
        return [(style.marker(state, ""), str(state.label)) for state in reversed(State)]

    @property
    def patterns(self) -> SafeString:
        return style.PATTERNS


def _painted(shape: Shape, item: Item | None) -> dict[str, object]:
    state = item.state if item else State.UNKNOWN
    return {
        "path": shape.path,
        "state": state.value,
        "fill": style.FILL[state],
        "outline": style.OUTLINE[state],
        "item": item,
    }


def _callouts(view: View, anchors: Sequence[tuple[Entry, Point]]) -> list[dict[str, object]]:
    """Markers stand in a row above the structure, in the order of the places that they mark."""
    ordered = sorted(anchors, key=lambda pair: pair[1][0])
    room = min(_MARKER_ROOM, (view.width - 36) / max(len(ordered) - 1, 1))
    places: list[float] = []
    for _entry, (x, _y) in ordered:
        places.append(max(x, places[-1] + room if places else 18))
    limit = view.width - 18.0
    for at in reversed(range(len(places))):
        places[at] = min(places[at], limit)
        limit = places[at] - room
    return [
        {"entry": entry, "x": f"{x:.0f}", "y": f"{y:.0f}", "marker_x": f"{place:.0f}"}
        for (entry, (x, y)), place in zip(ordered, places, strict=True)
    ]
