"""Trusses and arches in the stock: their components, their joints and their fatigue."""

import pytest

from calcs.rating.catalogue import STRUCTURES
from tests.modelled import drill, modelled, rating_of
from tests.office import settle

GLULAM = {"strength_class": "GL30c", "service_class": 2}
TIMBER = {"width_mm": 500, "depth_mm": 500}
KING_POST = GLULAM | {
    "form": "king_post", "span_m": 8, "height_m": 3, "carriageway_m": 3, "frame_spacing_m": 4,
    "permanent_kn_per_m": 5, "top_chord": TIMBER, "bottom_chord": TIMBER, "yield_mpa": 355,
    "posts": {"material": "rod", "diameter_mm": 70}, "continuous_chords": False,
    "side_buckling_length_mm": 5000,
}  # fmt: skip
DOWELS = GLULAM | {
    "diameter_mm": 12, "tensile_strength_mpa": 510, "plates": 4, "outer_mm": 70, "inner_mm": 110,
    "in_a_row": 6, "spacing_mm": 100, "rows": 4, "force_kn": 0,
}  # fmt: skip


def truss(office):
    bridge = modelled(office, KING_POST, calculation="truss-rating", system="truss")
    office.post(f"bridges/{bridge['id']}/make-components/")
    return bridge, {part["members"][0]: part for part in office.list("components/")}


def test_a_thinned_rod_and_a_decayed_rafter_each_lower_the_rating(office):
    bridge, parts = truss(office)
    sound = rating_of(office, bridge)
    assert (len(parts), sound["verdict"]) == (10, "passes")
    drill(office, parts["right-post-1"], 50, method="thickness")
    thinned = rating_of(office, bridge)
    assert thinned["governing"].startswith("Right post 1")
    assert thinned["rating_factor"] < sound["rating_factor"]
    drill(office, parts["left-rafter-1"], 150)
    decayed = rating_of(office, bridge)
    assert decayed["governing"].startswith("Left rafter 1") and decayed["posting_t"] is not None
    page = office.browser().get(f"/admin/bridge/{bridge['id']}/rating/").content.decode()
    assert "Deflected shape" in page and "Axial forces" in page


def test_a_joint_takes_its_force_from_the_model_and_limits_the_bridge(office):
    bridge, _ = truss(office)
    joint = office.component(
        bridge, "J", kind="connection", members=["left-bottom-chord-1"], width_mm=500,
        capacity={"dowel-connection": DOWELS},
    )  # fmt: skip
    sound = office.answer(joint, "capacity")
    force = next(g["value"] for g in sound["sheet"]["inputs"] if g["name"] == "force_kn")
    # The tie takes 2/3 of the post's load. That is half of the tandem, at 1 and 0.7 of its axles'
    # share, half of the lane over 4 m, the deck, and under 20 kN of the frame's own weight.
    on_the_post = 300 * 1.7 / 2 + 27 * 4 / 2 + 5 * 4
    assert 1.35 * on_the_post * 2 / 3 < force < 1.35 * (on_the_post + 20) * 2 / 3
    assert sound["verdict"] == "passes"

    drill(office, joint, 145)
    assert office.answer(joint, "capacity")["verdict"] == "fails"
    rating = rating_of(office, bridge)
    assert rating["governing"] == "Left bottom chord 1, joint" and rating["posting_t"] is not None
    assert office.alerts("kind=posting")[0]["component"] == joint["id"]


def test_a_hanger_and_a_joint_get_their_miner_sums_from_the_model(office):
    bridge, parts = truss(office)
    detail = {"detail_category": 50, "load_model": 4, "lorries_per_year": 50_000}
    rod_m2 = 3.14159 * 0.035**2
    # Half of an axle reaches each frame, and all of that the post when it stands at midspan.
    triangle = [{"x_m": x, "ordinate": y} for x, y in ((0, 0), (4, 0.5), (8, 0))]
    by_hand = office.component(
        bridge, "H", kind="other", fatigue=detail | {"influence_line": triangle, "area_m2": rod_m2}
    )
    from_model = detail | {"from_structure": True}
    post = office.patch(f"components/{parts['left-post-1']['id']}/", {"fatigue": from_model})
    eye = office.component(
        bridge,
        "E",
        kind="connection",
        members=["left-post-1"],
        fatigue=from_model | {"area_m2": rod_m2},
    )
    expected = office.answer(by_hand, "fatigue")["damage"]
    assert expected > 0
    for part in (post, eye):
        assert office.answer(part, "fatigue")["damage"] == pytest.approx(expected, rel=0.01)


def test_a_truss_is_typed_and_then_edited_member_by_member(office):
    bridge = office.bridge(system="truss", span_m=8)
    browser, address = office.browser("engineer"), f"/admin/bridge/{bridge['id']}/structure/"
    assert b"<svg" in browser.get(address).context["sketch"]()["pictures"][1].svg.encode()
    typed = {name: value for name, value in KING_POST.items() if not isinstance(value, dict)}
    for name in ("top_chord", "bottom_chord", "posts"):
        typed |= {f"{name}-{size}": value for size, value in KING_POST[name].items()}
    errors = browser.post(address, typed | {"top_chord-depth_mm": ""}).context["form"].errors
    assert "needs depth" in errors["top_chord-material"][0].lower()
    typed |= {"overrides": "rafter-2, timber, 500, 600", "add_components": "on"}
    assert browser.post(address, typed).status_code == 302
    deeper = [{"member": "rafter-2", "section": TIMBER | {"material": "timber", "depth_mm": 600}}]
    stored = office.get(f"bridges/{bridge['id']}/")["structure"]
    assert stored == {"truss-rating": KING_POST | {"overrides": deeper}}
    before = rating_of(office, bridge)

    form = browser.get(f"{address}?kind=frame-rating").context["form"]
    shown = {field.name: field.value() for field in form if field.value() not in (None, False)}
    assert browser.post(f"{address}?kind=frame-rating", shown).status_code == 302
    settle()
    assert "frame-rating" in office.get(f"bridges/{bridge['id']}/")["structure"]
    assert rating_of(office, bridge)["rating_factor"] == pytest.approx(before["rating_factor"])
    assert len(office.list("components/")) == 10


@pytest.mark.parametrize("typed", [{}, {"spans_m": "{}", "girders": "-3"}, {"spans_m": '["a"]'}])
def test_every_kind_is_sketched_from_next_to_nothing(office, typed):
    address, browser = f"/admin/bridge/{office.bridge()['id']}/structure/sketch/", office.browser()
    for kind in STRUCTURES:
        sketch = browser.post(f"{address}?kind={kind}", typed).context["sketch"]
        assert sketch.get("pictures") or (sketch["faults"] and (typed or kind == "frame-rating"))
