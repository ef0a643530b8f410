"""Which components a capacity check is offered for. Any check can still be given to any."""

from dataclasses import dataclass

__all__ = ["BENDING", "JOINTS", "MEMBERS", "STEEL", "STRUTS", "TIMBER", "Fits"]

TIMBER = ("timber", "timber_concrete")
STEEL = ("steel", "other_metal")
BENDING = ("superstructure", "deck", "beam", "cross_beam")
MEMBERS = (
    *BENDING, "truss_member", "arch", "hanger", "bracing", "substructure", "abutment", "pier",
    "railing",
)  # fmt: skip
STRUTS = ("truss_member", "arch", "substructure", "pier")
JOINTS = ("connection", "bearing", "hanger")


@dataclass(frozen=True)
class Fits:
    """A component's materials and kinds, and its bridge's uses. An empty list means any."""

    materials: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()

    def component(self, material: str, kind: str, use: str) -> bool:
        """What is not known of a component rules nothing out."""
        pairs = ((material, self.materials), (kind, self.kinds), (use, self.uses))
        return all(own in ("", "other") or not listed or own in listed for own, listed in pairs)
