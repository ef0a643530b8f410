"""The least spacings, end and edge distances of fasteners. EN 1995-1-1 Tables 8.2 to 8.9."""

import math
from typing import Literal, NamedTuple

__all__ = ["Kind", "Least", "least_distances"]

Kind = Literal["bolt", "dowel", "nail", "split_ring", "toothed_plate", "spiked_ring"]


class Least(NamedTuple):
    """In diameters of the fastener or the connector."""

    spacing: float  # a_1
    row_spacing: float  # a_2
    loaded_end: float  # a_3,t
    unloaded_end: float  # a_3,c
    loaded_edge: float  # a_4,t
    edge: float  # a_4,c
    clause: str


def _of_nails(d: float, sine: float, cosine: float, rho_k: float, predrilled: bool) -> Least:
    clause, is_thick = "EN 1995-1-1 Table 8.2", d >= 5
    if predrilled:
        edge = 3 + (4 if is_thick else 2) * sine
        return Least(4 + cosine, 3 + sine, 7 + 5 * cosine, 7, edge, 3, clause)
    further = (5 if is_thick else 2) * sine
    if rho_k > 420:
        return Least(7 + 8 * cosine, 7, 15 + 5 * cosine, 15, 7 + further, 7, clause)
    along = 5 + (7 if is_thick else 5) * cosine
    return Least(along, 5, 10 + 5 * cosine, 10, 5 + further, 5, clause)


def least_distances(
    kind: Kind, d: float, angle_deg: float, rho_k: float = 0, predrilled: bool = False
) -> Least:
    """For a diameter in mm, and a force at 0° to 90° to the grain. Only nails need the rest."""
    sine, cosine = math.sin(math.radians(angle_deg)), math.cos(math.radians(angle_deg))
    is_slanting = angle_deg > 30
    if kind == "nail":
        return _of_nails(d, sine, cosine, rho_k, predrilled)
    if kind in ("bolt", "dowel"):
        end, edge = max(7, 80 / d), max(2 + 2 * sine, 3)
        if kind == "bolt":
            unloaded = 1 + 6 * sine if is_slanting else 4
            return Least(4 + cosine, 4, end, unloaded, edge, 3, "EN 1995-1-1 Table 8.4")
        unloaded = max(end * sine, 3) if is_slanting else 3
        return Least(3 + 2 * cosine, 3, end, unloaded, edge, 3, "EN 1995-1-1 Table 8.5")
    edge = 0.6 + 0.2 * sine
    if kind == "toothed_plate":
        unloaded = 0.9 + 0.6 * sine if is_slanting else 1.2
        return Least(1.2 + 0.3 * cosine, 1.2, 2, unloaded, edge, 0.6, "EN 1995-1-1 Table 8.8")
    end, table = (1.5, 8.7) if kind == "split_ring" else (2, 8.9)
    unloaded = 0.4 + 1.6 * sine if is_slanting else 1.2
    return Least(1.2 + 0.8 * cosine, 1.2, end, unloaded, edge, 0.6, f"EN 1995-1-1 Table {table}")
