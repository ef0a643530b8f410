"""Whether a joint's fasteners lie far enough from each other, from the ends and from the edges."""

from pydantic import Field

from calcs.capacity.checks import Checks
from calcs.capacity.distances import Kind, least_distances
from calcs.capacity.joints import Millimetres, require_distances
from calcs.capacity.materials import Density
from calcs.capacity.members import Size
from calcs.capacity.section import judged
from calcs.inputs import Inputs, Number
from calcs.sheet import Outcome

__all__ = ["FastenerDistances", "fastener_distances"]


class FastenerDistances(Inputs):
    """Spacings, end and edge distances in sound wood (EN 1995-1-1 Tables 8.2 to 8.9)."""

    fastener: Kind = Field(
        description="Shear plates count as split rings. Toothed plates are types C1 to C9, and "
        "spiked rings C10 and C11."
    )
    diameter_mm: Number = Field(ge=1.5, le=200, description="Of the fastener or the connector.")
    angle_deg: Number = Field(0, ge=0, le=90, description="Between force and grain.")
    density_kg_per_m3: Density = Field(500, description="ρ_k. Only nails need it.")
    predrilled: bool = Field(False, description="Of nails.")
    spacing_mm: Millimetres | None = Field(None, description="a_1, along the grain.")
    row_spacing_mm: Millimetres | None = Field(None, description="a_2, across the grain.")
    end_mm: Millimetres | None = Field(None, description="a_3,t: to the end that it pulls towards.")
    unloaded_end_mm: Millimetres | None = Field(None, description="a_3,c: to the other end.")
    loaded_edge_distance_mm: Millimetres | None = Field(
        None, description="a_4,t: to the edge that it pulls towards."
    )
    edge_mm: Millimetres | None = Field(None, description="a_4,c: to the other edge.")
    lost_depth_mm: Size = Field(0, description="Decayed. It is taken off each edge distance.")
    lost_end_mm: Size = Field(0, description="Decayed from the end grain.")


def _sound(distance_mm: float | None, lost_mm: float) -> float | None:
    return None if distance_mm is None else max(distance_mm - lost_mm, 0)


def _check_distances(checks: Checks, given: FastenerDistances) -> dict[str, dict[str, float]]:
    d, of_edge, of_end = given.diameter_mm, given.lost_depth_mm, given.lost_end_mm
    least = least_distances(
        given.fastener, d, given.angle_deg, given.density_kg_per_m3, given.predrilled
    )
    distances = [
        ("spacing", least.spacing, given.spacing_mm),
        ("spacing of rows", least.row_spacing, given.row_spacing_mm),
        ("loaded end", least.loaded_end, _sound(given.end_mm, of_end)),
        ("unloaded end", least.unloaded_end, _sound(given.unloaded_end_mm, of_end)),
        ("loaded edge", least.loaded_edge, _sound(given.loaded_edge_distance_mm, of_edge)),
        ("edge distance", least.edge, _sound(given.edge_mm, of_edge)),
    ]
    require_distances(checks, d, distances, least.clause)
    if not (given.end_mm or given.unloaded_end_mm):
        checks.needs.append("Enter the distance to the end, as end_mm or unloaded_end_mm.")
    if given.angle_deg and not given.loaded_edge_distance_mm:
        checks.needs.append("The force crosses the grain: enter loaded_edge_distance_mm.")
    elif not (given.edge_mm or given.loaded_edge_distance_mm):
        checks.needs.append("Enter the distance to the edge, as edge_mm.")
    return {"least_mm": {name: diameters * d for name, diameters, _ in distances}}


def fastener_distances(given: FastenerDistances) -> Outcome:
    """Each least distance in mm, and the verdict on those that are given."""
    unchecked = "the joint's strength; staggered connectors; distances that were not entered"
    return judged("Fastener distances", given, _check_distances, unchecked)
