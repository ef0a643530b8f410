"""A correction is never silent."""

from datetime import timedelta

import pytest

from core.validators import today
from tests.office import PROTECTED, SPRUCE, ago, settle

# 325 / 67.2 = 4.836 years of life, of which 4.5 have passed: 0.93 is used.
INSTALLED = today() - timedelta(round(4.5 * 365.25))
# The beam is 200 × 600 in GL30c: 0.83 with 216 kNm, and so 1.16 with 300.
SECTION = {"strength_class": "GL30c", "service_class": 2, "moment_knm": 300}
CLAD = {"durability": {"protection": "protected"}}


@pytest.fixture
def bridge(office):
    return office.bridge(year_built=1990)


@pytest.fixture
def beam(office, bridge):
    beam = office.component(bridge, durability=SPRUCE, installed_on=INSTALLED)
    settle()
    return beam


def edit(office, component, **fields):
    office.patch(f"components/{component['id']}/", fields)
    return dropped(office)


def dropped(office, state="open"):
    return office.alerts(f"kind=damage_dropped&state={state}")


def test_an_undated_cladding_names_who_changed_what_with_both_figures(office, beam):
    (alert,) = edit(office, beam, **CLAD)
    actor = office.list(f"audit/?object_id={beam['id']}")[0]["actor"]
    assert (alert["severity"], alert["component"]) == ("warning", beam["id"])
    assert alert["message"] == (
        f"The dose used of Beam (C1) went from 0.93 to 0.00: "
        f"{actor} changed protection to protected."
    )
    assert edit(office, beam, name="Girder") == dropped(office) != []
    assert edit(office, beam, durability={"protection": None}) == []
    assert len(dropped(office, "resolved")) == 1


def test_a_change_dated_today_and_a_replacement_raise_nothing(office, beam):
    assert edit(office, beam, **CLAD, effective_on=today()) == []
    office.post("replacements/", {"component": beam["id"], "replaced_on": today()})
    assert dropped(office) == []
    assert office.answer(beam)["consumed"] < 0.01


def test_a_back_dated_change_is_told(office, beam):
    day = INSTALLED + timedelta(365)
    (alert,) = edit(office, beam, **CLAD, effective_on=day)
    assert f"protection to protected with effect from {day}" in alert["message"]
    office.delete(f"component-changes/{office.list('component-changes/')[1]['id']}/")
    assert dropped(office) == []


def test_small_steps_add_up_and_an_accepted_fall_counts_no_more(office, beam):
    def younger(days):  # 100 days are 0.057 of its life
        return edit(office, beam, installed_on=INSTALLED + timedelta(days))

    assert younger(100) == []
    (alert,) = younger(200)
    assert "from 0.93 to 0.82" in alert["message"] and alert["message"].count("installed on") == 2
    office.post(f"alerts/{alert['id']}/close/", {"reason": "The drawings show the date."})
    assert younger(300) == []
    (second,) = younger(400)
    assert second["id"] != alert["id"] and "from 0.82 to 0.70" in second["message"]


def test_two_edits_between_assessments_are_both_named(office, bridge, beam):
    office.patch(f"bridges/{bridge['id']}/", {"climate_zone": "", "reference_dose_days": 16})
    (alert,) = edit(office, beam, durability={"detail_class": "good"})
    assert "the bridge's climate zone" in alert["message"]
    assert "detail class from fair to good" in alert["message"]


@pytest.mark.parametrize("how", ["inputs", "climate", "deleted"])
def test_a_result_that_vanishes_is_told(office, bridge, beam, how):
    if how == "inputs":
        office.patch(f"components/{beam['id']}/", {"durability": None})
    elif how == "climate":
        office.patch(f"bridges/{bridge['id']}/", {"climate_zone": ""})
    else:
        office.delete(f"components/{beam['id']}/")
    (alert,) = dropped(office)
    ending = "not assessed" if how == "climate" else "no result"
    assert f"of Beam (C1) went from 0.93 to {ending}" in alert["message"]
    if how == "inputs":
        assert edit(office, beam, durability=SPRUCE) == []


def test_retiring_a_bridge_does_not_hide_a_correction(office, bridge, beam):
    office.patch(f"bridges/{bridge['id']}/", {"status": "retired"})
    assert edit(office, beam, **CLAD) == []
    office.patch(f"bridges/{bridge['id']}/", {"status": "in_service"})
    assert len(dropped(office)) == 1


def test_excluded_readings_and_a_corrected_place_are_told(office, bridge):
    beam = office.component(bridge, durability=PROTECTED, installed_on=INSTALLED)
    dry = office.component(bridge, "C2", durability=PROTECTED, installed_on=INSTALLED)
    sensor = office.sensor(bridge, component=beam)
    office.sensor(bridge, "T", "temperature")
    for code, value in (("M1", 35), ("T", 25)):
        office.readings(code, [(ago(days=day), value + day % 2) for day in range(60)])
    assert dropped(office) == []
    period = {"sensor": sensor["id"], "start": ago(days=500), "reason": "Loose pins"}
    exclusion = office.post("exclusions/", period)
    (alert,) = dropped(office)
    assert "entered an exclusion" in alert["message"] and "on sensor M1" in alert["message"]
    office.delete(f"exclusions/{exclusion['id']}/")
    assert dropped(office) == []
    office.patch(f"sensors/{sensor['id']}/", {"component": dry["id"]})
    (alert,) = dropped(office)
    assert alert["component"] == beam["id"]


def test_an_authoritys_factor_and_an_import_are_told(office, bridge):
    detail = {"detail_category": 36, "spectrum": [{"range_mpa": 36, "cycles": 2e4}]}
    office.component(bridge, fatigue=detail)
    settle()
    office.patch("authority/", {"gamma_mf": 1.0})
    (alert,) = dropped(office)
    assert "on fatigue strength γ_Mf from 1.35 to 1" in alert["message"]
    office.load("spectra", "bridge,component,range_mpa,cycles\nB1,C1,36,100\n")
    assert "importing file changed spectrum" in dropped(office)[0]["message"]


def test_a_lifted_verdict_is_told_unless_the_member_was_strengthened_today(office, bridge):
    size = {"width_mm": 200, "depth_mm": 600, "capacity": {"timber-section": SECTION}}
    corrected, strengthened = (office.component(bridge, code, **size) for code in ("C1", "C2"))
    settle()
    assert edit(office, strengthened, depth_mm=800, effective_on=today()) == []
    (alert,) = edit(office, corrected, depth_mm=800)
    assert "from “fails” at 1.16 to “passes”" in alert["message"]
    assert edit(office, corrected, depth_mm=600) == []
    assert "to no result" in edit(office, corrected, capacity=None)[0]["message"]


def test_an_amended_visit_is_told(office, bridge):
    section = {"timber-section": SECTION | {"moment_knm": 216}}
    beam = office.component(bridge, width_mm=200, depth_mm=600, capacity=section)
    drill = {"component": beam["id"], "method": "drilling", "face": "left", "value": 100}
    visit = office.inspect(bridge, ago(days=5), measurements=[drill])
    settle()
    office.inspect(bridge, ago(days=5), amends=visit["id"])
    assert "approved an amendment of the visit" in dropped(office)[0]["message"]


def test_a_later_installation_date_does_not_erase_found_decay_in_silence(office, bridge):
    beam = office.component(bridge, durability=PROTECTED, installed_on=INSTALLED)
    office.inspect(bridge, ago(days=100), [{"component": beam["id"], "decay_rating": 3}])
    settle()
    edit(office, beam, installed_on=today() - timedelta(50))
    [alert] = office.alerts("kind=damage_dropped")
    assert "from “decay found” to “no decay found”" in alert["message"]
