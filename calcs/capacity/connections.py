"""The verdict and the capacity of a connection: with dowels or bolts, or in withdrawal."""

from calcs.capacity.checks import Checks
from calcs.capacity.dowels import DowelConnection, check_dowels
from calcs.capacity.fasteners import least_protection
from calcs.capacity.joints import write_capacity
from calcs.capacity.section import as_built
from calcs.capacity.threads import Withdrawal, check_withdrawal
from calcs.sheet import Outcome

__all__ = ["DowelConnection", "Withdrawal", "dowel_connection", "withdrawal"]


def dowel_connection(joint: DowelConnection) -> Outcome:
    """The utilisations, the verdict and the capacity in kN of fasteners of 6 to 30 mm in softwood.

    EN 1995-1-1, 8.1.2, 8.1.4, 8.2.3, 8.5.1 and 8.6; DuraTB 3.5.1.
    """
    checks, sound = Checks("Dowel-type connection"), Checks()
    checks.sheet.given_fields(joint)
    capacity = write_capacity(checks, check_dowels(checks, joint), joint.force_kn)
    check_dowels(sound, as_built(joint))
    protection = least_protection(
        checks.sheet, joint.fastener, joint.diameter_mm, joint.service_class
    )
    unchecked = ["block shear", "the steel plates"]
    if not joint.end_mm or (joint.angle_deg and not joint.loaded_edge_distance_mm):
        unchecked.append("end distances and a loaded edge")
    return checks.outcome(
        "; ".join([*unchecked, "a moment on the joint", "the rope effect", "hardwood"]),
        capacity_kn=capacity,
        as_built_utilisation=sound.utilisation,
        least_protection=protection,
    )


def withdrawal(rod: Withdrawal) -> Outcome:
    """The utilisations, the verdict and the capacity in kN of threads at 30° or more to the grain.

    EN 1995-1-1 8.7.2 for screws of 6 to 12 mm; DuraTB 3.5.2 for others, from declared values.
    """
    checks, sound = Checks("Withdrawal"), Checks()
    checks.sheet.given_fields(rod)
    capacity = write_capacity(checks, check_withdrawal(checks, rod), rod.force_kn)
    check_withdrawal(sound, as_built(rod))
    protection = least_protection(checks.sheet, "screw", rod.diameter_mm, rod.service_class)
    unchecked = "pull-through of a head; block shear; end distances, and spacings not entered"
    if not rod.tensile_kn:
        unchecked += "; the steel"
    return checks.outcome(
        unchecked,
        capacity_kn=capacity,
        as_built_utilisation=sound.utilisation if sound.strength else None,
        least_protection=protection,
    )
