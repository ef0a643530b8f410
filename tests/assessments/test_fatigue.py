import pytest

from calcs.traffic.vehicles import MODEL_4, MODEL_4_PERCENT
from monitoring.models import WeighedTraffic
from tests.office import ago, counts

GIRDER = {"detail_category": 80, "load_model": 4, "spans_m": [20], "section_modulus_m3": 0.03}
YEARLY = 0.11716  # for 500,000 long-distance lorries, with the usual γ_Mf of 1.35
LORRIES = [
    lorry for lorry, n in zip(MODEL_4, MODEL_4_PERCENT["long"], strict=True) for _ in range(n)
]


def girder(office, bridge=None, **changes):
    bridge = office.bridge(year_built=ago(days=0).year - 4, **bridge or {})
    return office.component(bridge, fatigue=GIRDER | changes)


def test_the_bridges_counts_give_the_life_the_plan_and_an_alert(office):
    part = girder(office, {"daily_traffic": 10_000, "heavy_traffic_percent": 15})
    found = office.answer(part, "fatigue")
    assert found["yearly_damage"] == pytest.approx(YEARLY * 365 * 1500 / 5e5, rel=1e-4)
    assert office.assessment({"id": part["bridge"]})["governing_rule"] == "fatigue"
    assert len(office.alerts("kind=fatigue&state=open")) == 1
    office.patch(f"bridges/{part['bridge']}/", {"daily_traffic": 100})
    assert office.alerts("kind=fatigue&state=open") == []


def wide(scale=1, unit=""):
    names = [f"Axle {n}{unit}" for n in range(1, 6)] + [f"Spacing {n}" for n in range(1, 5)]
    rows = [
        [*(f"{kn / scale:.3f}" for kn in loads), *[""] * (5 - len(loads)), *map(str, spacings)]
        for loads, spacings in LORRIES
    ]
    return "\n".join(",".join(row) for row in [names, *rows])


def listed():
    rows = (
        " ".join(map(str, loads)) + ";" + " ".join(map(str, spacings))
        for loads, spacings in LORRIES
    )
    return "loads_kn;spacings_m\n" + "\n".join(rows).replace(".", ",")


@pytest.mark.parametrize(
    "table", [wide(), wide(0.00980665, " (kg)"), listed()], ids=["kN", "kg", "lists"]
)
def test_weighed_vehicles_that_equal_model_4_do_its_damage(office, table):
    part = girder(office, load_model=5)
    assert "weighed vehicles" in office.answer(part, "fatigue")["not_assessed"]
    options = {"bridge": "B1", "stands_for_hours": 100 / 5e5 * 365.25 * 24}
    assert counts(office.load("vehicles", table, **options)) == {"created": 100}
    assert counts(office.load("vehicles", table, **options)) == {"unchanged": 100}
    assert office.answer(part, "fatigue")["yearly_damage"] == pytest.approx(YEARLY, rel=1e-4)


def test_vehicle_times_give_the_yearly_number_and_must_not_overlap(office):
    girder(office, load_model=5)
    rows = [f"2024-05-0{day} {hour}:00,70,130,4.5\n" for day in (1, 2) for hour in (0, 12)]
    office.load("vehicles", "time,w1,w2,s1\n" + "".join(rows), bridge="B1")
    assert office.list("weighed-traffic/")[0]["days"] == pytest.approx(1.875)
    assert "overlaps" in office.job("vehicles", "time,w1,w2,s1\n" + rows[1], bridge="B1").error


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("7000,13000,4.5", "Is the unit right"),
        ("70,130,", "one spacing fewer"),
        ("70,x,4", "not a number"),
    ],
)
def test_an_impossible_vehicle_is_reported_by_row(office, row, cause):
    office.bridge()
    [error] = office.job("vehicles", f"w1,w2,s1\n70,130,4.5\n{row}\n", bridge="B1").report["errors"]
    assert (error["row"], cause in error["cause"]) == (3, True)


def test_a_spectrum_is_imported_whole_or_not_at_all(office):
    part = office.component(office.bridge(), fatigue={"detail_category": 71, "gamma_mf": 1})
    table = "Bridge;Component;Range (MPa);Cycles\nB1;C1;100;100 000\nB1;C1;40;1e6\n"
    assert office.job("spectra", table + "B1;C1;60;many\n", skip_invalid=True).error
    assert counts(office.load("spectra", table)) == {"updated": 1}
    assert office.answer(part, "fatigue")["yearly_damage"] == pytest.approx(0.19197, abs=5e-6)
    assert counts(office.load("spectra", table)) == {"unchanged": 1}


def test_a_rail_detail_ages_by_its_equivalent_range(office):
    check = {
        "traffic": "rail",
        "range_mpa": 100,
        "length_m": 20,
        "impact_factor": 1,
        "million_tonnes": 25,
    }
    part = office.component(
        office.bridge(), fatigue={"detail_category": 71, "gamma_mf": 1, "equivalence": check}
    )
    assert office.answer(part, "fatigue")["yearly_damage"] == pytest.approx((67 / 71) ** 5 / 100)


def test_what_if_changes_only_the_future(office):
    part = girder(office, lorries_per_year=5e5)
    now, route = office.answer(part, "fatigue"), f"components/{part['id']}/fatigue-what-if/"
    grown = office.as_role("viewer").post(route, {"growth_percent": 10})["then"]
    assert (grown["damage"], grown["remaining_years"] < now["remaining_years"]) == (
        now["damage"],
        True,
    )
    # At 100 kN the largest moment is 421 kNm, or 14 MPa: under the cut-off of 24.
    assert office.post(route, {"weight_limit_kn": 100})["then"]["expires_on"] is None
    assert office.post(route, {"weight_limit_kn": 490})["then"]["expires_on"] == now["expires_on"]


def test_the_curves_show_what_does_the_damage(office):
    part = girder(office, lorries_per_year=5e5)
    office.answer(part, "fatigue")
    curves = office.get(f"components/{part['id']}/fatigue-curves/")
    assert sum(band["cycles_per_year"] for band in curves["spectrum"]) == pytest.approx(5e5)
    assert curves["spectrum"][-1]["to_mpa"] == pytest.approx(1590.5 / 30)
    assert curves["damage"][-2]["damage"] < 1 <= curves["damage"][-1]["damage"]
    page = office.browser("viewer").get(f"/admin/component/{part['id']}/?weight_limit_kn=300").text
    assert "lorry 3: 5 axles, 490 kN" in page
    assert "With this change" in page


def test_a_footbridge_says_why_it_needs_no_check(office):
    bridge = office.bridge(use="foot")
    part = office.component(bridge, fatigue={"detail_category": 80})
    assert "mainly static" in office.assessment(bridge)["advice"][0]
    assert "normally needs no fatigue check" in office.answer(part, "fatigue")["not_assessed"]


def test_a_row_of_units_is_read_and_a_total_is_no_vehicle(office):
    office.bridge()
    table = "time,w1,w2,s1\n,t,t,cm\n2024-05-13 10:00,10,20,450\nTotal,10,20,450\n"
    [error] = office.job("vehicles", table, bridge="B1").report["errors"]
    assert (error["row"], error["column"]) == (4, "time")
    office.load("vehicles", table, bridge="B1", skip_invalid=True)
    fleet = WeighedTraffic.objects.get().fleet
    assert [*fleet.loads_kn, *fleet.offsets_m] == pytest.approx([98.0665, 196.133, 0, 4.5])
