"""The stiffness solver and the ratings on it, against PyNiteFEA and against themselves."""

import json
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from benchmarks import rig
from calcs.analysis.girders import girder_surfaces
from calcs.analysis.plane_frame import PlaneFrame
from calcs.analysis.slack import SlackFrame
from calcs.analysis.solver import Floats
from calcs.analysis.surfaces import lever_shares
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.permits import permit
from calcs.rating.rate import rate
from calcs.rating.vehicles import LIBRARY
from calcs.registry import CALCULATIONS
from tests import structures

GIRDERS_M, BENDING_KNM2 = 1.4 * np.arange(-2, 3), np.full(5, structures.GIRDER_KNM2)
SOLVE = (
    "import json, sys; from calcs.registry import CALCULATIONS;"
    "CALCULATIONS['plane-frame'].run(json.load(open(sys.argv[1])))"
)


def _timed(work: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """The least of the CPU times, and the result."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def _compare(
    what: str, ours: Callable[[], Floats], theirs: Callable[[], Floats], least: int
) -> None:
    (our_s, found), (their_s, expected) = _timed(ours, 5), _timed(theirs)
    detail = f"{1e3 * our_s:.1f} ms against {their_s:.1f} s"
    rig.report(f"{what}: speed against PyNiteFEA", their_s / our_s, detail, least=least)
    difference = 1e6 * np.abs(found - expected).max() / np.abs(expected).max()
    rig.report("  the greatest difference in a force, in millionths", difference, most=100)


def _our_surfaces() -> Floats:
    found = girder_surfaces([12], GIRDERS_M, BENDING_KNM2, 2500)
    return found.surfaces.lines(GIRDERS_M)[1:20][..., found.moments[:, 10]].reshape(-1, 5)


def _their_surfaces() -> Floats:
    """One model with a load case for each node, so that it is assembled only once."""
    model = structures.pynite_grillage([12], GIRDERS_M, BENDING_KNM2, 2500)
    nodes = [f"{station},{girder}" for station in range(1, 20) for girder in range(5)]
    for node in nodes:
        model.add_node_load(node, "FY", -1, node)
        model.add_load_combo(node, {node: 1})
    model.analyze_linear(check_stability=False)
    middles = [model.members[f"G10,{girder}"] for girder in range(5)]
    return np.array([[-each.moment("Mz", 0, node) for each in middles] for node in nodes])


def _rolled_loads() -> Floats:
    """On the deck's nodes: 40 kN each, and the 490 kN lorry at 41 places."""
    lorry, deck_m = LIBRARY["490 kN lorry"], np.linspace(0, 40, 11)
    rows = []
    for front in np.linspace(2, 50, 41):
        axles = np.clip(front - np.array(lorry.layouts_m()[0]), 0, 40)
        rows.append(40 + np.array(lorry.axle_loads_kn) @ lever_shares(deck_m, axles))
    return np.array(rows)[:, 1:-1]


def _network_arch(*, tension_only: bool) -> dict[str, Any]:
    """Rigid in shear, as PyNiteFEA's beams are."""
    arch = structures.network_arch(tension_only)
    return dict(arch, members=[each | {"ga_kn": None} for each in arch["members"]])


def _our_rolling() -> Floats:
    frame, deck = (
        PlaneFrame(**_network_arch(tension_only=True)).frame(),
        structures.NETWORK_DECK[1:-1],
    )
    solver, unit = frame.solver(), np.zeros((3 * len(frame.nodes_m), len(deck)))
    unit[3 * np.array(deck) + 1, range(len(deck))] = -1
    slack, taut = (
        SlackFrame(frame, solver, str),
        _rolled_loads() @ (solver.forces @ solver.solve(unit)).T,
    )
    return np.asarray((taut + slack.gaps(taut[:, 3 * slack.bars]) @ slack.gap_forces.T)[:, ::3])


def _their_rolling() -> Floats:
    """PyNiteFEA never restores a slack member, so that is done here, round by round."""
    arch, found = _network_arch(tension_only=False), []
    nodes, hangers = np.array(arch["nodes"]), range(30, len(arch["members"]))
    for loads in _rolled_loads():
        slack: set[int] = set()
        while True:
            taut = [number for number in range(len(arch["members"])) if number not in slack]
            model = structures.pynite_frame(arch | {"members": [arch["members"][n] for n in taut]})
            for node, load in zip(structures.NETWORK_DECK[1:-1], loads, strict=True):
                model.add_node_load(f"N{node}", "FY", -load)
            model.analyze_linear(check_stability=False)
            moved = np.array([[n.DX["Combo 1"], n.DY["Combo 1"]] for n in model.nodes.values()])
            ends = {number: arch["members"][number]["nodes"] for number in hangers}
            pushed = {
                number
                for number, (start, end) in ends.items()
                if (moved[end] - moved[start]) @ (nodes[end] - nodes[start]) < 0
            }
            if pushed == slack:
                break
            slack = pushed
        found.append(np.zeros(len(arch["members"])))
        found[-1][taut] = [-member.axial(0) for member in model.members.values()]
    return np.array(found)


def _lattice(bays: int) -> dict[str, Any]:
    """A continuous truss on a support at every tenth bay, with four members a bay."""
    members = []
    for low in range(0, 2 * bays, 2):
        members += [{"nodes": [n, n + 2], "ea_kn": 2e6, "ei_knm2": 2e4} for n in (low, low + 1)]
        members += [{"nodes": [n, low + 3], "ea_kn": 1e6} for n in (low, low + 2)]
    return {
        "nodes": [[3 * bay, y] for bay in range(bays + 1) for y in (0, 3)],
        "members": members,
        "supports": [{"node": n, "holds": ["x", "y"]} for n in range(0, 2 * bays + 1, 20)],
        "loads": [{"node": 2 * bay, "y_kn": -50} for bay in range(bays)],
    }


def _frames() -> None:
    small, large = _lattice(500), _lattice(5000)
    (few, _), (many, _) = (
        _timed(partial(CALCULATIONS["plane-frame"].run, f), 3) for f in (small, large)
    )
    rig.report(
        "A frame of 20,000 members: time against 2,000", many / few, f"{many:.2f} s", most=15
    )
    (path := rig.scratch("frame.json")).write_text(json.dumps(large))
    rig.report("  its peak memory, in MB", rig.measured("-c", SOLVE, path)[1], most=500)


def _ratings() -> None:
    decayed = {"remaining": [{"girder": 2, "width_mm": 200}], "vehicle": structures.SIX_AXLES}
    whole, _ = _timed(lambda: CALCULATIONS["girder-rating"].run(structures.FIVE_GIRDERS | decayed))
    rig.report("Five girders, decayed, with posting and permit, in s", whole, most=2)
    bridges = [
        STRUCTURES["girder-rating"](**structures.FIVE_GIRDERS | {"spans_m": [6 + n / 10]})
        for n in range(100)
    ]
    rating, _ = _timed(lambda: [rate(each) for each in bridges])
    asking, _ = _timed(lambda: [permit(each, LIBRARY["LM3 900/150"], False) for each in bridges])
    detail = f"{asking:.1f} s against {rating:.1f} s"
    rig.note("A permit on 100 models: arithmetic against their ratings'", asking / rating, detail)
    for name, what, inputs in (
        ("truss-rating", "A Pratt truss of 6 panels", structures.PRATT),
        ("arch-rating", "A network arch of 10 panels", structures.NETWORK),
    ):
        rig.report(f"{what}, in s", _timed(partial(CALCULATIONS[name].run, inputs))[0], most=2)


def run() -> None:
    _compare("Five girders' influence surfaces", _our_surfaces, _their_surfaces, 50)
    _compare("A lorry over the network arch", _our_rolling, _their_rolling, 20)
    _frames()
    _ratings()
