import pytest

from tests.office import ago, pdf_text

SECTION = {"strength_class": "GL30c", "service_class": 2, "moment_knm": 216}  # 18 / 21.6 as built
RODS = {"rod_force_kn": 144, "rods": 2, "rod_spacing_mm": 800}


@pytest.fixture
def bridge(office):
    return office.bridge()


@pytest.fixture
def beam(office, bridge):
    return office.component(
        bridge, width_mm=200, depth_mm=600, capacity={"timber-section": SECTION}
    )


def used(office, part):
    return office.answer(part, "capacity")["utilisation"]


def test_an_approved_measurement_shrinks_the_section_until_it_is_replaced(office, bridge, beam):
    drill = {"component": beam["id"], "method": "drilling", "face": "left", "value": 150}
    visit = office.inspect(bridge, ago(days=9), measurements=[drill], approve=False)
    assert used(office, beam) == pytest.approx(18 / 21.6)
    office.post(f"inspections/{visit['id']}/approve/")
    found = office.answer(beam, "capacity")
    assert (found["utilisation"], found["as_built_utilisation"]) == pytest.approx(
        (24 / 21.6, 18 / 21.6)
    )
    assert {"name": "lost_width_mm", "value": 50, "unit": "mm", "origin": "measured"} in found[
        "sheet"
    ]["inputs"]
    [alert] = office.alerts("kind=capacity&severity=critical")
    assert "1.11 in bending, against 0.83 as built" in alert["message"]
    assert "Fails: utilisation 1.11" in office.browser().get(f"/admin/bridge/{bridge['id']}/").text
    assert "Fails: utilisation 1.11" in pdf_text(
        office.send("GET", f"bridges/{bridge['id']}/report/")
    )
    office.post("replacements/", {"component": beam["id"], "replaced_on": ago(days=1).date()})
    assert office.alerts("kind=capacity&state=open") == []


def test_decay_with_no_measurement_is_said(office, bridge, beam):
    office.inspect(bridge, ago(days=1), [{"component": beam["id"], "decay_rating": 3}])
    assert "not measured" in office.answer(beam, "capacity")["sheet"]["warnings"][0]


def test_the_29th_wet_day_makes_it_service_class_3(office, bridge, beam):
    office.sensor(bridge, component=beam)
    office.readings("M1", [(ago(days=n), 22) for n in (*range(28), 365, 400)])
    assert used(office, beam) == pytest.approx(18 / 21.6)
    office.readings("M1", [(ago(days=364), 22)])
    assert used(office, beam) == pytest.approx(18 / 16.8)


def test_a_national_factor_reassesses(office, beam):
    office.patch("authority/", {"gamma_m_glulam": 1.15})
    assert used(office, beam) == pytest.approx(18 / (0.9 / 1.15 * 30))


@pytest.mark.parametrize("source", ["inspector", "load cell"])
def test_rod_forces_give_the_pre_stress_its_alert_and_the_slip_check(office, bridge, source):
    plate = {
        "strength_class": "C24",
        "service_class": 2,
        "lamination_mm": 50,
        "wheel_width_mm": 400,
    }
    checks = {"prestress": RODS, "laminated-deck": plate | {"shear_across_kn_per_m": 18}}
    deck = office.component(bridge, depth_mm=360, capacity=checks)
    rods = office.component(bridge, "RODS", kind="prestressing")
    assert office.alerts("kind=prestress") == []
    if source == "inspector":
        forces = [{"component": rods["id"], "method": "rod_force", "value": kn} for kn in (62, 82)]
        office.inspect(bridge, ago(days=0), measurements=forces)
    else:
        office.sensor(bridge, "F", "force", rods)
        office.readings("F", [(ago(days=0), 72)])
    assert office.answer(deck, "prestress")["prestress_mpa"] == pytest.approx(0.5)
    assert used(office, deck) == pytest.approx(18 / (0.2 * 0.5 * 360))
    assert [alert["severity"] for alert in office.alerts("kind=prestress")] == ["critical"]
    assert "Pre-stress over time" in office.browser().get(f"/admin/component/{deck['id']}/").text


def test_a_service_limit_or_a_forbidden_fastener_is_a_warning(office, bridge):
    lively = {"span_m": 20, "mass_kg_per_m": 500, "frequency_hz": 2}
    office.component(bridge, capacity={"footbridge-vibration": lively})
    office.component(
        bridge,
        "C2",
        capacity={"fastener": {"fastener": "staple", "size_mm": 2, "service_class": 2}},
    )
    assert [alert["severity"] for alert in office.alerts("kind=capacity")] == ["warning"] * 2


def test_a_check_is_entered_in_its_form_and_a_fault_is_named(office, bridge):
    part = office.component(bridge, width_mm=200, depth_mm=600)
    problem = office.patch(
        f"components/{part['id']}/", {"capacity": {"timber-section": {"service_class": 4}}}, 400
    )
    assert problem["errors"][0]["field"] == "capacity.timber-section.service_class"
    browser, address = (
        office.browser("engineer"),
        f"/admin/component/{part['id']}/check/timber-section/",
    )
    assert browser.post(address, SECTION).status_code == 302
    assert used(office, part) == pytest.approx(18 / 21.6)
    browser.post(address, {"remove": ""})
    assert office.answer(part, "capacity") is None
