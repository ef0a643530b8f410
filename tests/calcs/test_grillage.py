import numpy as np
import pytest
from pytest import approx

from calcs.analysis.girders import girder_surfaces
from calcs.analysis.grillage import Grillage
from calcs.analysis.surfaces import Surfaces, lever_shares
from calcs.rating.plate import Mesh, Plate
from calcs.traffic.influence import beam_line
from tests.structures import GIRDER_KNM2, pynite_grillage

FIVE_M = 1.4 * np.arange(-2, 3)


def midspan_moments(deck, y_m):
    found = girder_surfaces([12], FIVE_M, np.full(5, GIRDER_KNM2), deck)
    return found.surfaces.lines(np.array([y_m]))[10, 0, found.moments[:, 10]]


def test_a_load_on_the_edge_girder_gives_the_checked_moments():
    assert midspan_moments(2500, -2.8) == approx([2.572, 0.627, -0.024, -0.122, -0.053], abs=1e-3)


@pytest.mark.parametrize("y_m", [-2.8, 0.5, 3.6])
def test_a_rigid_deck_shares_a_load_as_courbon_says(y_m):
    shares = 1 / 5 + y_m * FIVE_M / (FIVE_M**2).sum()
    assert midspan_moments(1e12, y_m) == approx(3 * shares, abs=1e-3)


def test_a_deck_of_unknown_stiffness_follows_the_lever_rule_also_on_its_overhang():
    assert midspan_moments(0, -2.45) == approx(3 * np.array([0.75, 0.25, 0, 0, 0]), abs=1e-9)
    assert midspan_moments(0, 3.5) == approx(3 * np.array([0, 0, 0, -0.5, 1.5]), abs=1e-9)


@pytest.mark.parametrize("deck", [0, 800])
def test_all_girders_together_are_one_continuous_beam_and_carry_the_whole_load(deck):
    spans = [7, 15, 10]
    found = girder_surfaces(spans, FIVE_M, np.full(5, GIRDER_KNM2), deck)
    x_m, lines = found.surfaces.x_m, found.surfaces.lines(np.array([-3.3, 0.4]))
    assert lines[..., found.reactions.ravel()].sum(axis=2) == approx(np.ones((63, 2)))
    for station in (8, 20, 31):
        beam = beam_line(spans, "moment", x_m[station])
        whole = lines[:, 0, found.moments[:, station]].sum(axis=1)
        assert whole == approx(np.interp(x_m, beam.x, beam.y), abs=1e-5)


def test_a_load_over_a_pier_is_shear_only_in_its_own_span():
    found = girder_surfaces([10, 10], FIVE_M, np.full(5, GIRDER_KNM2), 2500)
    shears = found.surfaces.lines(np.zeros(1))[20:22, 0][:, found.shears[2, 20:22]]
    assert shears == approx(np.array([[-1, 0], [0, 1]]))


def test_deflections_are_reciprocal():
    grillage = Grillage(np.linspace(0, 9, 21), FIVE_M, [0, 20], np.arange(1e5, 6e5, 1e5), 900)
    here, there = np.zeros((2, 21, 5))
    here[4, 0] = there[13, 3] = 1
    assert grillage.deflections(here)[13, 3] == approx(grillage.deflections(there)[4, 0])


def test_unequal_continuous_girders_agree_with_pynite():
    spans, girders_m, bending = [6, 9], np.array([-1.5, 0, 1.5]), np.array([4e5, 1e5, 3e5])
    model = pynite_grillage(spans, girders_m, bending, 1200)
    model.add_node_load("27,1", "FY", -1)
    model.analyze_linear(check_stability=False)
    found = girder_surfaces(spans, girders_m, bending, 1200)
    ours = found.surfaces.lines(np.zeros(1))[28, 0]
    for girder in range(3):
        moments = [-model.members[f"G{bay},{girder}"].moment("Mz", 0) for bay in range(20, 40)]
        assert ours[found.moments[girder, 21:41]] == approx(moments, abs=1e-6)
        reactions = [model.nodes[f"{end},{girder}"].RxnFY["Combo 1"] for end in (0, 20, 40)]
        assert ours[found.reactions[girder]] == approx(reactions, abs=1e-6)


@pytest.fixture(scope="module")
def plate():
    return Plate(Mesh.of([8], 5), 0.4, 13_000, 0.02)


@pytest.mark.parametrize(("y_m", "sag_mm", "moment"), [(0, 4.52, 76.2), (-2, 7.48, 110.6)])
def test_a_plate_under_a_wheel_has_the_values_of_levys_series(plate, y_m, sag_mm, moment):
    mesh, line = plate.mesh, round((y_m + 2.5) * 10)
    across = lever_shares(mesh.y_m, y_m + np.linspace(-0.275, 0.275, 12)).mean(axis=0)
    along = Surfaces(mesh.x_m, np.zeros(0), None, (0, 0)).station_loads(
        np.array([[4.0]]), np.array([100.0]), (0.6, 0.6)
    )[0]
    sag = plate.grillage.deflections(np.outer(along, across))[40, line]
    assert 1e3 * sag == approx(sag_mm, rel=0.01)
    surfaces = plate.surfaces([plate.moments(np.array([40]), np.array([line]))], (0.2, 0.2))
    wheel = along @ surfaces.axle_lines(np.array([float(y_m)]), 0, (0.4, 0.4))[:, 0, 0]
    assert wheel == approx(moment, rel=0.01)


def test_a_plate_under_a_uniform_load_is_a_beam(plate):
    effects = [
        plate.moments(np.array([40, 40]), np.array([0, 17])),
        plate.shears(np.array([4, 4]), np.array([0, 17]), 0.9),
    ]
    areas = np.outer(np.r_[0.05, [0.1] * 79, 0.05], np.r_[0.05, [0.1] * 49, 0.05])
    found = np.tensordot(plate.surfaces(effects, (0, 0)).values, areas)
    assert found == approx([8, 8, 3.55, 3.55])
