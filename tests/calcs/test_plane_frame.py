import itertools
import math

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from calcs.analysis.plane_frame import PlaneFrame
from calcs.analysis.slack import SlackFrame, solve_frame
from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS
from tests.structures import network_arch, parabolic_arch, pynite_frame, supports

FIXED = [{"node": 0, "holds": ["x", "y", "rotation"]}]


def solve(frame, **changes):
    return CALCULATIONS["plane-frame"].run(frame | changes).result


def bars(*pairs, **section):
    return [{"nodes": list(pair), "ea_kn": 1e5, **section} for pair in pairs]


def down(node, load_kn=100):
    return [{"node": node, "y_kn": -load_kn}]


def test_king_post_truss_has_the_forces_of_statics_and_the_sag_of_virtual_work():
    members = bars((0, 3), (3, 2), (0, 1), (1, 2), ea_kn=4e5) + bars((1, 3))
    nodes = [[0, 0], [4, 0], [8, 0], [4, 3]]
    found = solve(
        {"nodes": nodes, "members": members, "supports": supports(0, 2), "loads": down(1)}
    )
    assert found["axial_kn"] == approx([-83.333, -83.333, 66.667, 66.667, 100], rel=1e-4)
    assert found["displacements_mm"][1][1] == approx(-5.625)
    assert found["peak_moment_knm"] == [0] * 5


def test_cantilever_bends_and_shears_as_timoshenko_says():
    frame = {"nodes": [[0, 0], [3, 0]], "members": bars((0, 1), ei_knm2=900, ga_kn=5000)}
    found = solve(frame, supports=FIXED, loads=down(1, 10))
    assert found["displacements_mm"][1][1] == approx(-1e3 * (10 * 27 / 2700 + 30 / 5000))
    assert found["end_moments_knm"] == [approx([-30, 0])]
    assert found["reactions"] == [approx({"node": 0, "x_kn": 0, "y_kn": 10, "moment_knm": 30})]


def test_a_hinge_on_a_timoshenko_beam_is_the_same_as_a_free_end():
    frame = {"nodes": [[0, 0], [2, 0], [5, 0]], "loads": down(1)}
    beams = bars((0, 1), (1, 2), ei_knm2=900, ga_kn=2000)
    propped = solve(frame, members=beams, supports=[*FIXED, {"node": 2, "holds": ["y"]}])
    hinged = solve(
        frame,
        members=[beams[0], beams[1] | {"hinges": ["end"]}],
        supports=[*FIXED, {"node": 2, "holds": ["y", "rotation"]}],
    )
    assert hinged["peak_moment_knm"] == approx(propped["peak_moment_knm"])


def three_hinged(**how):
    arch = parabolic_arch(**how)
    arch["members"][19]["hinges"] = ["end"]
    return arch


def tied():
    arch = parabolic_arch()
    return arch | {
        "members": arch["members"] + bars((0, 40), ea_kn=5e5),
        "supports": supports(0, 40),
    }


@pytest.mark.parametrize(
    ("arch", "node", "thrust", "moment"),
    [(three_hinged, 10, 62.5, 375), (parabolic_arch, 20, 96.81, 225.5), (tied, 20, 94.54, 243.7)],
)
def test_arches_have_the_checked_thrust_and_moment(arch, node, thrust, moment):
    found = solve(arch(), loads=down(node))
    found_thrust = found["axial_kn"][40] if arch is tied else found["reactions"][0]["x_kn"]
    assert found_thrust == approx(thrust, rel=1e-3)
    assert found["end_moments_knm"][node][0] == approx(moment, rel=1e-3)


@pytest.mark.parametrize(("arch", "kn_per_m"), [(parabolic_arch, 260), (three_hinged, 226)])
def test_arches_buckle_at_the_checked_uniform_load(arch, kn_per_m):
    loads = [{"node": node, "y_kn": -1} for node in range(1, 40)]
    found = solve(arch(e_mpa=10_800), loads=loads, buckling=True)
    assert found["buckling_factor"] == approx(kn_per_m, rel=0.005)


@pytest.mark.parametrize(
    ("held", "hinges", "length"),
    [
        (supports(0, 1, ["x"]), [], 1),
        (supports(0, 1, ["x"]), ["start", "end"], 1),
        (FIXED, [], 2),
        ([*FIXED, {"node": 1, "holds": ["x"]}], ["end"], 0.6992),
    ],
)
def test_columns_buckle_at_eulers_load(held, hinges, length):
    column = {"nodes": [[0, 0], [0, 4]], "members": bars((0, 1), ei_knm2=800, hinges=hinges)}
    found = solve(column, supports=held, loads=down(1, 1), buckling=True)
    assert found["buckling_factor"] == approx(math.pi**2 * 800 / (4 * length) ** 2, rel=0.005)
    assert solve(column, supports=held, loads=down(1, -1), buckling=True)["buckling_factor"] is None


@pytest.mark.parametrize(("tension_only", "slack", "moment"), [(True, 5, 309.7), (False, 0, 209.9)])
def test_network_hangers_go_slack_and_the_arch_bends_more(tension_only, slack, moment):
    arch = network_arch(tension_only)
    found = solve(arch, loads=arch["loads"] + down(23, 400))
    assert len(found["slack"]) == slack
    assert all(found["axial_kn"][member] == 0 for member in found["slack"])
    assert max(found["peak_moment_knm"][:20]) == approx(moment, rel=1e-3)


BRACED = {
    "nodes": [[0, 0], [4, 0], [0, 3], [4, 3]],
    "members": bars((0, 2), (1, 3), (2, 3)) + bars((0, 3), (1, 2), tension_only=True),
    "supports": supports(0, 1, ["x", "y"]),
}


def test_a_brace_that_weight_has_slackened_comes_back_under_a_small_push():
    found = solve(BRACED, loads=[*down(2, 500), *down(3, 500), {"node": 2, "x_kn": 4}])
    assert found["axial_kn"][3:] == approx([5, 0])


def random_frame(seed, rods=0):
    """A rigid tree of beams, with beams, hinged beams and bars across it."""
    rng = np.random.default_rng(seed)
    count = int(rng.integers(5, 10))
    pairs = [(int(rng.integers(node)), node) for node in range(1, count)]
    members = [
        {"nodes": list(pair), "ea_kn": rng.uniform(1e5, 1e6), "ei_knm2": rng.uniform(1e3, 1e5)}
        for pair in pairs
    ]
    spare = rng.permutation([p for p in itertools.combinations(range(count), 2) if p not in pairs])
    kinds = [{}, *({"ei_knm2": 5e3, "hinges": ends} for ends in ([], ["start"], ["end"]))]
    for number, pair in enumerate(spare[:6].tolist()):
        kind = {"tension_only": True} if number < rods else kinds[rng.integers(4)]
        members.append({"nodes": pair, "ea_kn": rng.uniform(1e4, 1e6), **kind})
    forces = rng.uniform(-50, 50, (count, 2)).tolist()
    return {
        "nodes": rng.uniform(0, 10, (count, 2)).tolist(),
        "members": members,
        "supports": [*FIXED, {"node": count - 1, "holds": ["y"]}],
        "loads": [{"node": n, "x_kn": x, "y_kn": y} for n, (x, y) in enumerate(forces)],
    }


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_agree_with_pynite_and_are_in_equilibrium(seed):
    frame = random_frame(seed)
    found, model = solve(frame), pynite_frame(frame)
    for load in frame["loads"]:
        model.add_node_load(f"N{load['node']}", "FX", load["x_kn"])
        model.add_node_load(f"N{load['node']}", "FY", load["y_kn"])
    model.analyze_linear(check_stability=False)
    members, nodes = list(model.members.values()), model.nodes.values()
    assert found["axial_kn"] == approx([-each.axial(0) for each in members], abs=1e-5)
    peaks = [max(abs(each.moment("Mz", x)) for x in (0, each.L())) for each in members]
    assert found["peak_moment_knm"] == approx(peaks, abs=1e-5)
    moves = [[1e3 * node.DX["Combo 1"], 1e3 * node.DY["Combo 1"]] for node in nodes]
    assert np.array(found["displacements_mm"]) == approx(np.array(moves), abs=1e-5)
    total = np.zeros(3)
    for force in frame["loads"] + found["reactions"]:
        (x, y), x_kn, y_kn = frame["nodes"][force["node"]], force["x_kn"], force["y_kn"]
        total += x_kn, y_kn, force.get("moment_knm", 0) + x * y_kn - y * x_kn
    assert total == approx(np.zeros(3), abs=1e-6)


@pytest.mark.parametrize("seed", range(15))
def test_no_rod_pushes_and_no_slack_rod_is_stretched_in_either_search(seed):
    inputs = PlaneFrame(**random_frame(seed, rods=6))
    frame, loads = inputs.frame(), inputs.nodal_loads()
    found = solve_frame(frame, loads)
    stretch = (found.solver.deformations @ found.moved.ravel())[::3]
    assert (found.forces[frame.tension_only, 0] >= -1e-6).all()
    assert (stretch[found.is_slack] <= 1e-12).all()
    solver = frame.solver()
    slack, taut = SlackFrame(frame, solver, str), solver.forces @ solver.solve(loads)
    forces = taut + slack.gap_forces @ slack.gaps(taut[None, 3 * slack.bars])[0]
    assert forces == approx(found.forces.ravel(), abs=0.01)


def test_a_long_slender_beam_is_no_mechanism_and_keeps_its_accuracy():
    count = 2000
    beam = {
        "nodes": [[n / 10, 0] for n in range(count + 1)],
        "members": bars(*itertools.pairwise(range(count + 1)), ei_knm2=1e9),
    }
    found = solve(beam, supports=supports(0, count), loads=down(count // 2))
    assert max(found["peak_moment_knm"]) == approx(100 * 200 / 4, rel=1e-4)


SQUARE = BRACED | {"members": BRACED["members"][:3]}
LEANING = SQUARE | {"nodes": [[0, 0], [4.1, 0.3], [0.7, 3.3], [4.4, 2.9]]}
IN_LINE = {
    "nodes": [[0, 0], [1.1, 0.77], [3.3, 2.31]],
    "members": bars((0, 1), (1, 2)),
    "supports": supports(0, 2, ["x", "y"]),
}


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (SQUARE, "mechanism: node [23] moves in x"),
        (LEANING, "mechanism: node [23] moves in x"),
        (IN_LINE, "mechanism: node 1 moves"),
        (parabolic_arch() | {"supports": []}, "mechanism: node"),
        (three_hinged() | {"supports": supports(0, 40)}, "mechanism: node"),
        (
            BRACED | {"members": BRACED["members"][:4], "loads": [{"node": 2, "x_kn": -1}]},
            "node [23] moves in x.*gone slack",
        ),
    ],
)
def test_a_mechanism_names_the_node_that_moves(frame, words):
    with pytest.raises(NotAssessed, match=words):
        solve(frame)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"nodes": [[0, 0], [4, 0], [0, 3], [0, 3]]}, "Member 2 has zero length"),
        ({"nodes": [*BRACED["nodes"], [9, 9]]}, "Node 4 is loose"),
        ({"members": bars((0, 7))}, "Member 0 ends at node 7"),
        ({"loads": down(9)}, "Load 0 is at node 9"),
        ({"loads": [{"node": 2, "moment_knm": 1}]}, "node 2 is a pin"),
        ({"members": bars((0, 1)) * 20_001}, "at most 20000"),
    ],
)
def test_a_faulty_frame_is_refused_by_name(changes, words):
    with pytest.raises(ValidationError, match=words):
        solve(BRACED, **changes)


def test_hangers_that_have_not_settled_give_no_number():
    arch = network_arch()
    inputs = PlaneFrame(**arch | {"loads": arch["loads"] + down(23, 400)})
    with pytest.raises(NotAssessed, match=r"never settle: member \d+"):
        solve_frame(inputs.frame(), inputs.nodal_loads(), most_rounds=1)
