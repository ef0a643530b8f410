"""The structures of the check values, and the same frames in an independent solver."""

import numpy as np

FIVE_GIRDERS = {
    "spans_m": [12],
    "girders": 5,
    "spacing_m": 1.4,
    "strength_class": "GL30c",
    "service_class": 2,
    "width_mm": 330,
    "depth_mm": 1080,
    "deck_stiffness_knm2_per_m": 2500,
    "carriageway_m": 6,
    "permanent_kn_per_m": 5,
}
GIRDER_KNM2 = 13_000e3 * 0.33 * 1.08**3 / 12
SIX_AXLES = {"axle_loads_kn": [150] * 6, "axle_spacings_m": [1.5] * 5}


def supports(first, last, holds=("y",)):
    return [{"node": first, "holds": ["x", "y"]}, {"node": last, "holds": list(holds)}]


def parabolic_arch(elements=40, e_mpa=13_000):
    """400 by 1000 mm, with a span of 40 m and a rise of 8 m, on two pins."""
    x = np.linspace(0, 40, elements + 1)
    section = {"ea_kn": e_mpa * 400, "ei_knm2": e_mpa * 400 / 12, "ga_kn": 650 * 400 / 1.2}
    return {
        "nodes": np.column_stack([x, x * (40 - x) / 50]).tolist(),
        "members": [{"nodes": [n, n + 1], **section} for n in range(elements)],
        "supports": supports(0, elements, ("x", "y")),
    }


NETWORK_DECK = [0, *range(21, 30), 20]


def network_arch(tension_only=True):
    """Members 0 to 19 are the arch, 20 to 29 the deck beam, and the rest the hangers."""
    frame = parabolic_arch(20)
    frame["nodes"] += [[4.0 * n, 0.0] for n in range(1, 10)]
    frame["members"] += [
        {"nodes": NETWORK_DECK[n : n + 2], "ea_kn": 2e6, "ei_knm2": 5e4} for n in range(10)
    ]
    frame["members"] += [
        {"nodes": [20 + n, 2 * top], "ea_kn": 1e5, "tension_only": tension_only}
        for n in range(1, 10)
        for top in (n - 1, n + 1)
        if 0 < top < 10
    ]
    loads = [{"node": node, "y_kn": -40} for node in NETWORK_DECK[1:-1]]
    return frame | {"supports": supports(0, 20), "loads": loads}


def pynite_frame(frame):
    """A `plane-frame` input as a PyNiteFEA model, which is rigid in shear, with no loads."""
    from Pynite import FEModel3D

    model, turning = FEModel3D(), set()
    for number, (x, y) in enumerate(frame["nodes"]):
        model.add_node(f"N{number}", x, y, 0)
    model.add_material("unit", 1, 1, 0.3, 0)
    for number, bar in enumerate(frame["members"]):
        name, bending = f"M{number}", bar.get("ei_knm2")
        model.add_section(name, bar["ea_kn"], bending or 1, bending or 1, 1)
        ends = [f"N{node}" for node in bar["nodes"]]
        model.add_member(name, *ends, "unit", name, tension_only=bar.get("tension_only", False))
        hinges = [not bending or end in bar.get("hinges", []) for end in ("start", "end")]
        model.def_releases(name, Rzi=hinges[0], Rzj=hinges[1])
        turning |= {
            node for node, is_hinge in zip(bar["nodes"], hinges, strict=True) if not is_hinge
        }
    holds = {support["node"]: support["holds"] for support in frame["supports"]}
    for node in range(len(frame["nodes"])):
        ways = holds.get(node, [])
        is_fixed = "rotation" in ways or node not in turning
        model.def_support(f"N{node}", "x" in ways, "y" in ways, True, True, True, is_fixed)
    return model


def pynite_grillage(spans_m, girders_m, bending_knm2, deck_knm2_per_m):
    """20 bays a span, with next to no torsion. Nodes are "station,girder", and y is upwards."""
    from Pynite import FEModel3D

    ends = np.cumsum([0, *spans_m])
    x_m = np.interp(np.arange(20 * len(spans_m) + 1) / 20, range(len(ends)), ends)
    strips_m = np.diff([0, *(x_m[1:] + x_m[:-1]) / 2, x_m[-1]])
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)

    def add(name, start, end, bending):
        model.add_section(name, 1e6, bending, bending, 1e-6)
        model.add_member(name, start, end, "unit", name)

    for station, x in enumerate(x_m):
        for girder, across in enumerate(girders_m):
            node, is_end = f"{station},{girder}", station % 20 == 0
            model.add_node(node, x, 0, across)
            model.def_support(node, True, is_end, True, is_end, True, False)
            if station:
                add(
                    f"G{station - 1},{girder}",
                    f"{station - 1},{girder}",
                    node,
                    bending_knm2[girder],
                )
            if girder:
                bending = deck_knm2_per_m * strips_m[station]
                add(f"S{station},{girder - 1}", f"{station},{girder - 1}", node, bending)
    return model


def timber(width_mm, depth_mm):
    return {"width_mm": width_mm, "depth_mm": depth_mm}


def rod(diameter_mm):
    return {"material": "rod", "diameter_mm": diameter_mm}


def steel(width_mm, depth_mm, flange_mm, web_mm):
    sizes = timber(width_mm, depth_mm)
    return {"material": "steel", **sizes, "flange_mm": flange_mm, "web_mm": web_mm}


TWO_FRAMES = {
    "carriageway_m": 6,
    "frame_spacing_m": 7,
    "permanent_kn_per_m": 12,
    "strength_class": "GL30c",
    "service_class": 2,
    "yield_mpa": 355,
}
PRATT = TWO_FRAMES | {
    "form": "pratt",
    "span_m": 24,
    "height_m": 4,
    "panels": 6,
    "top_chord": timber(430, 450),
    "bottom_chord": timber(430, 450),
    "diagonals": timber(330, 315),
    "posts": timber(330, 315),
    "side_buckling_length_mm": 4000,
}
NETWORK = TWO_FRAMES | {
    "form": "network",
    "span_m": 40,
    "rise_m": 8,
    "panels": 10,
    "arch": timber(600, 900),
    "tie": steel(400, 500, 25, 14),
    "hangers": rod(60),
    "side_buckling_length_mm": 8000,
}
