"""Which members of a bridge's model each of its components stands for. Kingpost's own rules.

A component's `members` decide. Without them its code, its name and its kind are read.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol
from uuid import UUID

from calcs.rating.results import StructuralMember

_SAME_SIZE = 0.02
_GIRDER_WORDS = "girder|beam|stringer|balk|bjelke|bjælke|träger|palkki"
_GIRDER = re.compile(rf"(?<!cross )(?<!cross-)(?<!cap )(?<!floor )\b({_GIRDER_WORDS})s?\b")
_NUMBERED_GIRDER = re.compile(
    rf"(?:\b(?:{_GIRDER_WORDS})|^(?:g|b|gird))[\s_.#-]*(?:no\.?)?\s*(\d+)$"
)
_NUMBERS = re.compile(r"\d+")
# The kind of component that each role of a member is.
KIND_OF_ROLE = {
    "girder": "beam", "deck": "deck", "arch": "arch", "hanger": "hanger", "tie": "truss_member",
    "top_chord": "truss_member", "bottom_chord": "truss_member", "diagonal": "truss_member",
    "post": "truss_member", "member": "truss_member",
}  # fmt: skip
_ROLE_WORDS = {
    "top_chord": ("top", "upper", "rafter"),
    "bottom_chord": ("bottom", "lower", "tie"),
    "tie": ("tie",),
    "diagonal": ("diagonal",),
    "post": ("post", "vertical"),
}


class Part(Protocol):
    """A component, as its model or as its record."""

    @property
    def id(self) -> UUID: ...
    @property
    def parent_id(self) -> UUID | None: ...
    @property
    def code(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def kind(self) -> str: ...
    @property
    def material(self) -> str: ...
    @property
    def width_mm(self) -> float | None: ...
    @property
    def depth_mm(self) -> float | None: ...
    @property
    def members(self) -> list[str]: ...


@dataclass(frozen=True)
class Tie:
    members: tuple[StructuralMember, ...]
    # Entered on the component; read from its code or name; or guessed from its kind alone.
    origin: Literal["entered", "named", "guessed"]
    is_joint: bool = False  # the component joins or splices these members


def ties_of(parts: Sequence[Part], members: Sequence[StructuralMember]) -> dict[UUID, Tie]:
    """By component. One that is missing here is no part of the model."""
    by_key = {member.key: member for member in members}
    by_words = {_plain(text): member for member in members for text in (member.key, member.name)}
    in_a_row = _girders_in_a_row(parts, members)
    ties = {}
    for part in parts:
        is_joint = part.kind == "connection"
        if part.members:
            if known := tuple(by_key[key] for key in part.members if key in by_key):
                ties[part.id] = Tie(known, "entered", is_joint)
        elif not is_joint and (member := _named(part, by_words) or in_a_row.get(part.id)):
            ties[part.id] = Tie((member,), "named")
    for part in parts:
        if part.id in ties or part.members:
            continue
        parent = ties.get(part.parent_id) if part.parent_id else None
        alike = _alike(part, parent.members if parent else members)
        if alike:
            ties[part.id] = Tie(alike, "named" if len(alike) == 1 else "guessed")
    return ties


def member_at(location: str, members: Sequence[StructuralMember]) -> StructuralMember | None:
    """The one of these that a location such as "girder 2, north end" names, if it is plain."""
    text = f" {_words(location)} "
    if len(_NUMBERS.findall(text)) != 1:
        return None
    named = [
        member
        for member in members
        if f" {_words(member.name)} " in text or f" {member.key.replace('girder-', 'g')} " in text
    ]
    return named[0] if len(named) == 1 else None


def _words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.casefold()))


def _plain(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


def _kind_of(part: Part) -> str:
    if part.kind:
        return part.kind
    if _GIRDER.search(part.name.casefold()) or _NUMBERED_GIRDER.search(part.code.casefold()):
        return "beam"
    return "deck" if "deck" in (_plain(part.code), _plain(part.name)) else ""


def _named(part: Part, by_words: dict[str, StructuralMember]) -> StructuralMember | None:
    """A code and a name that speak of different members name none."""
    kind, named = _kind_of(part), set()
    for text in (part.code.casefold().strip(), part.name.casefold().strip()):
        member = by_words.get(_plain(text))
        if member is None and kind == "beam" and (numbered := _NUMBERED_GIRDER.search(text)):
            member = by_words.get(f"girder{int(numbered[1])}")
        if member and kind in ("", KIND_OF_ROLE.get(member.role)):
            named.add(member)
    return named.pop() if len(named) == 1 else None


def _girders_in_a_row(
    parts: Sequence[Part], members: Sequence[StructuralMember]
) -> dict[UUID, StructuralMember]:
    """As many beams as girders, whose codes are numbered from 1, are those girders."""
    girders = [member for member in members if member.role == "girder"]
    numbers = {
        part.id: int(found[-1])
        for part in parts
        if _kind_of(part) == "beam" and (found := _NUMBERS.findall(part.code))
    }
    if sorted(numbers.values()) != list(range(1, len(girders) + 1)):
        return {}
    return {pk: girders[number - 1] for pk, number in numbers.items()}


def _alike(part: Part, members: Sequence[StructuralMember]) -> tuple[StructuralMember, ...]:
    """The members of its kind, its material and its size."""
    kind = _kind_of(part)
    found = [member for member in members if KIND_OF_ROLE.get(member.role) == kind]
    if kind == "truss_member":
        said = part.name.casefold()
        roles = [role for role, words in _ROLE_WORDS.items() if any(w in said for w in words)]
        found = [member for member in found if member.role in roles] or found
    if part.material in ("timber", "steel", "concrete"):
        found = [member for member in found if member.material == part.material]
    if kind == "deck":  # a deck's width is often entered as that of one lamination
        return tuple(found)
    return tuple(
        member
        for member in found
        if _agree(part.width_mm, member.width_mm) and _agree(part.depth_mm, member.depth_mm)
    )


def _agree(one_mm: float | None, other_mm: float | None) -> bool:
    return not one_mm or not other_mm or abs(one_mm / other_mm - 1) <= _SAME_SIZE
