"""What all kinds of joint have in common."""

from typing import Annotated

from pydantic import Field

from calcs.capacity.checks import Checks
from calcs.capacity.materials import Timber
from calcs.inputs import Number
from calcs.sheet import OWN_RULE, figure

__all__ = ["GAMMA_M", "Joint", "Load", "Millimetres", "require_distances", "write_capacity"]

GAMMA_M = 1.3  # EN 1995-2 Table 2.1
Millimetres = Annotated[Number, Field(ge=1, le=5000)]
Load = Annotated[Number, Field(ge=0, le=1e5)]


class Joint(Timber):
    """Timber whose strength takes the partial factor of connections."""

    @property
    def gamma(self) -> float:
        return self.gamma_m or GAMMA_M


def require_distances(
    checks: Checks, d: float, least: list[tuple[str, float, float | None]], clause: str
) -> bool:
    """Each distance that is given, against its least number of diameters."""
    met = [
        checks.require(name, f"{figure(diameters)} d / distance", diameters * d, given, clause)
        for name, diameters, given in least
        if given is not None
    ]
    return all(met)


def write_capacity(checks: Checks, capacity_kn: float, force_kn: float) -> float | None:
    """It is left out while a check that is lacking might allow less."""
    is_known = not (checks.needs and capacity_kn)
    if not force_kn:
        checks.needs.append("Enter the design force, as force_kn.")
    if not is_known:
        return None
    checks.sheet.step("capacity", "the force that passes every check", capacity_kn, "kN", OWN_RULE)
    return capacity_kn
