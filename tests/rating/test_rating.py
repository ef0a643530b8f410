"""A bridge's rating, as the jobs keep it."""

from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from assessments import services
from core.models import QueuedJob
from pipeline import runner
from tests.modelled import TWO_GIRDERS, drill, find_rot, girder, modelled, rating_of
from tests.office import ago, body, pdf_text, settle
from tests.structures import FIVE_GIRDERS

STEEL = {
    "spans_m": [12], "girders": 3, "spacing_m": 1.5, "carriageway_m": 4, "permanent_kn_per_m": 8,
    "yield_mpa": 355, "flange_width_mm": 300, "flange_mm": 20, "web_depth_mm": 760, "web_mm": 12,
}  # fmt: skip
DECK = {
    "spans_m": [4], "deck_width_m": 3.5, "carriageway_m": 3, "depth_mm": 500, "lamination_mm": 90,
    "strength_class": "GL30c", "service_class": 2, "permanent_kn_per_m2": 2,
}  # fmt: skip


def about(value):
    return pytest.approx(value, rel=0.01)


def test_a_decayed_girder_leads_to_a_posting_an_alert_and_work(office):
    bridge = modelled(office, FIVE_GIRDERS)
    second = girder(office, bridge, 2)
    sound = rating_of(office, bridge)
    assert (sound["rating_factor"], sound["posting_t"]) == (about(0.725), None)
    assert (
        sound["verdict"] == "fails" and "No weight limit is needed up to 49 t" in sound["summary"]
    )
    assert office.alerts("kind=posting") == []

    visit = drill(office, second, 200, approve=False)
    assert rating_of(office, bridge)["posting_t"] is None
    office.post(f"inspections/{visit['id']}/approve/")
    decayed = rating_of(office, bridge)
    assert (decayed["rating_factor"], decayed["posting_t"]) == (about(0.470), 30)
    assert decayed["as_built_rating_factor"] == about(0.725)
    assert any(given["origin"] == "measured" for given in decayed["sheet"]["inputs"])
    [alert] = office.alerts("kind=posting&state=open")
    assert (alert["severity"], alert["basis"]) == ("critical", "found")
    assert alert["component"] == second["id"]
    assert "30 t, and none is posted" in alert["message"]
    assert office.list("attention/")[0]["reasons"][0]["text"] == alert["message"]
    [work] = [item for item in office.work() if "limit" in item["title"]]
    assert work["priority"] == "critical"
    assert "Where the load stands" in pdf_text(
        office.send("GET", f"bridges/{bridge['id']}/report/")
    )

    office.patch(f"bridges/{bridge['id']}/", {"posted_limit_t": 32})
    assert "32 t is posted" in office.alerts("kind=posting&state=open")[0]["message"]
    office.patch(f"bridges/{bridge['id']}/", {"posted_limit_t": 30})
    assert office.alerts("kind=posting&state=open") == []

    office.post("replacements/", {"component": second["id"], "replaced_on": ago(days=1).date()})
    assert rating_of(office, bridge)["rating_factor"] == about(0.725)


def test_a_bridge_without_a_model_has_no_rating(office):
    assert rating_of(office, office.bridge()) is None


def test_decay_is_incomplete_until_it_is_sized(office):
    bridge = modelled(office)
    first = girder(office, bridge, 1)
    assert rating_of(office, bridge)["verdict"] == "passes"
    find_rot(office, bridge, first)
    rating = rating_of(office, bridge)
    assert rating["verdict"] == "incomplete" and "probe or drill" in rating["needs"][0]
    assert "No weight limit is needed" not in rating["summary"]
    [alert] = office.alerts("kind=capacity&state=open")
    assert (alert["severity"], alert["basis"]) == ("warning", "found")
    assert "Complete the load rating" in [item["title"] for item in office.work()]
    wanted = office.get(f"bridges/{bridge['id']}/field-pack/")["wanted"]
    assert {each["component"] for each in wanted if each["method"] == "probing"} == {first["id"]}
    drill(office, first, 495)
    assert rating_of(office, bridge)["verdict"] == "passes"
    assert office.alerts("kind=capacity&state=open") == []


@pytest.mark.parametrize(
    "part",
    [
        None,
        {"name": "North thing"},
        {"name": "Edge beam", "kind": "beam", "width_mm": 140},
        {"name": "Cross beam 1", "kind": "cross_beam"},
        {"name": "Glulam beams", "kind": "beam"},
    ],
)
def test_decay_that_is_tied_to_no_one_member_never_passes(office, part):
    bridge = modelled(office)
    part = part and office.component(bridge, "X", **part)
    find_rot(office, bridge, part)
    if part:
        probed = {"component": part["id"], "method": "probing", "face": "left", "value": 15}
        office.inspect(bridge, ago(days=1), measurements=[probed])
    assert rating_of(office, bridge)["verdict"] == "incomplete"


def test_decay_in_a_railing_changes_nothing(office):
    bridge = modelled(office)
    find_rot(office, bridge, office.component(bridge, name="Railing", kind="railing"))
    assert rating_of(office, bridge)["verdict"] == "passes"


def test_a_component_for_all_girders_loses_only_where_the_location_says(office):
    bridge = modelled(office)
    beams = office.component(bridge, "BEAM", name="Glulam beams", kind="beam")
    drill(office, beams, 300, location="Girder 2, north end")
    settle()
    members = office.get(f"bridges/{bridge['id']}/rating/")["rating"]["as_inspected"]["members"]
    first, second = (member["utilisation"] for member in members)
    assert second / first == about(500 / 300)


def test_ties_are_read_from_codes_and_names_unless_they_are_entered(office):
    bridge = modelled(office, FIVE_GIRDERS)
    parts = [
        office.component(bridge, "A", name="Beam no. 1", kind="beam"),
        office.component(bridge, "G-02", name="Second", kind="beam"),
        office.component(bridge, "C", name="Girder 3"),
        office.component(bridge, "G1", name="Girder 1", members=["girder-4"]),
    ]
    office.component(bridge, "B5", name="Bearing 5", kind="bearing")
    office.component(bridge, "X5", name="Cross beam 5")
    members = office.get(f"bridges/{bridge['id']}/members/")
    assert [each["components"] for each in members] == [*([part["id"]] for part in parts), []]
    made = office.post(f"bridges/{bridge['id']}/make-components/")
    assert [len(each["components"]) for each in made] == [1] * 5
    assert office.post(f"bridges/{bridge['id']}/make-components/") == made
    refusal = office.patch(f"components/{parts[0]['id']}/", {"members": ["girder-6"]}, 400)
    assert "no member girder-6" in refusal["detail"]


def test_wet_wood_is_rated_in_service_class_3(office):
    bridge = modelled(office)
    dry = rating_of(office, bridge)["rating_factor"]
    office.sensor(bridge, component=girder(office, bridge, 1))
    office.readings("M1", [(ago(days=day), 30 + day % 3) for day in range(1, 40)])
    # k_mod falls from 0.9 to 0.7, and the permanent load takes a little more of what is left.
    assert rating_of(office, bridge)["rating_factor"] == pytest.approx(dry * 0.7 / 0.9, rel=0.015)


def test_a_thickness_reaches_a_steel_girder(office):
    bridge = modelled(office, STEEL, calculation="steel-girder-rating", material="steel")
    part = girder(office, bridge, 1, material="steel")
    sound = rating_of(office, bridge)["rating_factor"]
    rust = {"component": part["id"], "deficiency": "corrosion", "severity": "high"}
    office.inspect(bridge, ago(days=9), [rust])
    assert "thickness that remains" in rating_of(office, bridge)["needs"][0]
    drill(office, part, 16, method="thickness", face="bottom")
    thinned = rating_of(office, bridge)
    assert thinned["needs"] == [] and thinned["rating_factor"] < 0.85 * sound


def test_slack_rods_fail_a_deck(office):
    bridge = modelled(office, DECK, calculation="deck-rating")
    assert "prestress_mpa" in rating_of(office, bridge)["needs"][0]
    rods = {"rod_force_kn": 300, "rod_spacing_mm": 600, "stressed_on": ago(days=60).date()}
    deck = office.component(bridge, "D", kind="deck", depth_mm=500, capacity={"prestress": rods})
    stressed = rating_of(office, bridge)
    assert stressed["needs"] == stressed["faults"] == []
    slack = {"component": deck["id"], "method": "rod_force", "value": 40}
    office.inspect(bridge, ago(days=1), measurements=[slack])
    rating = rating_of(office, bridge)
    assert rating["verdict"] == "fails" and rating["faults"]


def test_the_authoritys_factors_and_vehicles_count(office, other):
    bridge = modelled(office)
    other.post("vehicles/", {"name": "Theirs", "kind": "legal", "axle_loads_kn": [2000]})
    usual = rating_of(office, bridge)
    office.patch("authority/", {"gamma_q": 1.5})
    assert rating_of(office, bridge)["rating_factor"] == about(usual["rating_factor"] * 1.35 / 1.5)
    heavy = office.post("vehicles/", {"name": "Heavy", "kind": "special", "axle_loads_kn": [2000]})
    assert rating_of(office, bridge)["posting_t"] is None
    office.patch(f"vehicles/{heavy['id']}/", {"kind": "legal"})
    assert 0 < rating_of(office, bridge)["posting_t"] < 2000 / 9.81
    office.delete(f"vehicles/{heavy['id']}/")
    assert rating_of(office, bridge)["heaviest_rated_t"] == 49
    odd = {"name": "Odd", "kind": "legal", "axle_loads_kn": [10, 10]}
    assert "one spacing fewer" in office.post("vehicles/", odd, 400)["detail"]


def test_the_daily_run_analyses_no_unchanged_bridge(office, solved):
    bridge = modelled(office)
    first = rating_of(office, bridge)
    office.patch(f"bridges/{bridge['id']}/", {"name": "Renamed"})
    with time_machine.travel(timezone.now() + timedelta(2)):
        services.mark_outdated()
        assert QueuedJob.objects.filter(kind="assess").exists()
        assert rating_of(office, bridge) == first
    assert len(solved) == 1


def test_a_large_model_goes_to_a_job_and_its_alert_stands_meanwhile(office, solved, monkeypatch):
    bridge = modelled(office, TWO_GIRDERS | {"width_mm": 100})
    [alert] = office.alerts("kind=posting")
    monkeypatch.setattr("calcs.rating.girders.GirderBridge.seconds", lambda self: 60)
    thinner = {"girder-rating": TWO_GIRDERS | {"width_mm": 90}}
    office.patch(f"bridges/{bridge['id']}/", {"structure": thinner})
    runner.run_until_idle("assess", "rules")
    waiting = office.get(f"bridges/{bridge['id']}/assessment/")
    assert waiting["stale"] and waiting["rating"]["verdict"] == "incomplete" and len(solved) == 1
    assert b"on its way" in office.browser().get(f"/admin/bridge/{bridge['id']}/rating/").content
    assert [each["id"] for each in office.list("alerts/?state=open&kind=posting")] == [alert["id"]]
    assert rating_of(office, bridge)["posting_t"] and len(solved) == 2
    assert [each["id"] for each in office.alerts("kind=posting")] == [alert["id"]]
    assert office.alerts("kind=damage_dropped") == []


def test_an_edit_that_lifts_a_posting_is_told(office):
    bridge = modelled(office, TWO_GIRDERS | {"width_mm": 100})
    settle()
    office.patch(f"bridges/{bridge['id']}/", {"structure": None})
    assert len(office.alerts("kind=damage_dropped")) == 1


def test_a_model_that_cannot_be_solved_says_why(office):
    bridge = modelled(office, STEEL | {"web_mm": 4}, calculation="steel-girder-rating")
    rating = rating_of(office, bridge)
    assert rating["verdict"] == "incomplete" and "class 4" in rating["not_assessed"]
    assert "class 4" in office.alerts("kind=capacity")[0]["message"]


@pytest.mark.parametrize(
    ("structure", "cause"),
    [
        ({"girder-rating": TWO_GIRDERS | {"skew_deg": 25}}, "skew of 25°"),
        ({"girder-rating": TWO_GIRDERS | {"carriageway_m": 12}}, "do not fit"),
        ({"girder-rating": TWO_GIRDERS | {"girders": 1}}, "mechanism"),
        ({"girder-rating": TWO_GIRDERS, "deck-rating": DECK}, "one of these names"),
        ({"girder-rating": 3}, "one of these names"),
        ({"timber-section": {}}, "one of these names"),
    ],
)
def test_a_bad_structure_is_refused_by_name(office, structure, cause):
    refusal = office.post("bridges/", {"code": "B", "name": "B", "structure": structure}, 400)
    assert cause in refusal["detail"]


def test_a_signed_rating_is_kept_and_goes_out_of_date(office):
    bridge = modelled(office)
    part, seen = girder(office, bridge, 1), rating_of(office, bridge)
    asked = {"bridge": bridge["id"], "note": "Checked.", "digest": seen["digest"]}
    office.as_role("inspector").post("signed-ratings/", asked, 403)
    signed = office.post("signed-ratings/", asked, 201)
    assert office.post("signed-ratings/", asked)["id"] == signed["id"]
    assert signed["inputs"]["structure"]["width_mm"] == 500 and not signed["out_of_date"]

    find_rot(office, bridge, part)
    office.post("signed-ratings/", asked, 412)
    assert "incomplete" in office.post("signed-ratings/", {"bridge": bridge["id"]}, 409)["detail"]
    drill(office, part, 450)
    assert "out of date" in office.alerts("kind=capacity&state=open")[0]["message"]
    assert office.get(f"signed-ratings/{signed['id']}/") == signed | {"out_of_date": True}
    assert "Out of date" in pdf_text(office.send("GET", f"signed-ratings/{signed['id']}/report/"))
    office.delete(f"signed-ratings/{signed['id']}/", 405)
    office.post("signed-ratings/", {"bridge": bridge["id"]})
    assert office.alerts("kind=capacity&state=open") == []


def test_fatigue_takes_its_lane_share_from_the_model(office):
    bridge = modelled(
        office, STEEL | {"girders": 2, "spacing_m": 2}, calculation="steel-girder-rating"
    )
    detail = {"detail_category": 71, "load_model": 4, "lorries_per_year": 50_000}
    from_model = girder(office, bridge, 1, fatigue=detail | {"from_structure": True})
    # By the lever rule, a lane 0.5 m off centre gives 0.5 + 0.5 / 2. W is 2 I / h of the I-section.
    inertia_mm4 = (300 * 800**3 - 288 * 760**3) / 12
    typed = {"spans_m": [12], "lane_share": 0.75, "section_modulus_m3": inertia_mm4 / 400 / 1e9}
    by_hand = office.component(bridge, "H", kind="other", fatigue=detail | typed)
    damages = [office.answer(part, "fatigue")["damage"] for part in (from_model, by_hand)]
    assert damages[0] == about(damages[1]) and damages[0] > 0
    untied = office.component(bridge, "U", kind="other", fatigue=detail | {"from_structure": True})
    assert "needs a tie" in office.answer(untied, "fatigue")["not_assessed"]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_exports_keep_the_model_and_its_ties(office, other, form):
    bridge = modelled(office, latitude=60, longitude=15)
    office.component(bridge, members=["girder-2"])
    for kind in ("bridges", "components"):
        exported = body(office.send("GET", f"{kind}/export/?format={form}"))
        other.load(kind, exported)
        assert office.load(kind, exported)["unchanged"] == 1
    assert other.list("bridges/")[0]["structure"] == bridge["structure"]
    assert other.list("components/")[0]["members"] == ["girder-2"]
