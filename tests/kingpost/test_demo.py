import pytest

from alerts.models import Alert, Ranking
from assessments import screening_list
from assessments.models import Plan, Result
from assessments.rating.models import Permit
from assessments.reality import reality_check
from bridges.models import Bridge
from kingpost.demo.load import load_demo
from planning.models import WorkItem


def test_the_demo_loads_once_and_tells_its_stories(db):
    load_demo()
    load_demo()
    assert Bridge.objects.filter(simulated=False).count() == 19
    assert all("simulated" in bridge.name for bridge in Bridge.objects.filter(simulated=True))

    check = reality_check(Result.objects.filter(bridge__simulated=False))
    assert (check["agrees"], check["total"]) == (16, 19)
    assert {case["bridge_code"] for case in check["cases"][:3]} == {"E3", "E5", "E10"}
    assert check["brier"] == pytest.approx(check["published_brier"], abs=2e-3)

    gauged = Alert.objects.filter(bridge__code="SIM-GAUGE", state="open")
    assert set(gauged.values_list("kind", "severity")) == {
        ("fatigue", "warning"),
        ("sensor_stuck", "warning"),
    }

    for model in (Alert, WorkItem, Ranking):
        assert not model.objects.filter(bridge__simulated=False).exists()
    assert not Plan.objects.filter(bridge__simulated=False).exclude(next_routine_due=None).exists()
    warned = Alert.objects.filter(bridge__code__in=["SIM-UNPOSTED", "SIM-SCOUR"])
    assert set(warned.values_list("kind", "severity")) == {
        ("posting", "critical"),
        ("poor_condition", "warning"),
    }

    raised = Alert.objects.filter(
        bridge__code__in=["SIM-1", "SIM-2", "SIM-3", "SIM-6"], state="open"
    )
    assert set(raised.values_list("bridge__code", "kind")) == {
        ("SIM-2", "moisture"),
        ("SIM-3", "fatigue"),
        ("SIM-6", "moisture"),
    }
    assert not Alert.objects.filter(bridge__code="SIM-7", component__code="BEAM").exists()
    assert Result.objects.get(bridge__code="SIM-POSTING", kind="rating").answer["posting_t"] == 30
    assert Alert.objects.filter(bridge__code="SIM-POSTING", kind="posting").exists()
    steps = [crossing["permit_step"] for crossing in Permit.objects.get().crossings]
    assert steps.count(None) == 1 and steps[1] == 3
    humid = Alert.objects.filter(bridge__code="SIM-AIR", state="open").exclude(sensor=None)
    assert {(a.sensor.code, a.kind, "humid air" in a.message) for a in humid} == {
        ("SIM-AIR-MID", "moisture", True),
        ("SIM-AIR-EDGE", "moisture", False),
        ("SIM-AIR-EDGE", "suspected_leak", False),
    }
    beam = Result.objects.get(bridge__code="SIM-5", kind="capacity").answer
    assert beam["as_built_utilisation"] < 1 < beam["utilisation"]
    joint, chord = Result.objects.filter(bridge__code="SIM-JOINT", kind="capacity").order_by(
        "component__code"
    )
    assert (joint.answer["verdict"], chord.answer["verdict"]) == ("fails", "incomplete")
    assert joint.answer["as_built_utilisation"] < 1
    assert [alert.kind for alert in Alert.objects.filter(bridge__code="SIM-4")] == ["prestress"]
    # Its age is set in whole years, so what is left runs from 5.4 in January to 4.4 in December.
    assert 4 < Result.objects.get(bridge__code="SIM-3", kind="fatigue").remaining_years < 5.5

    screened = Plan.objects.filter(bridge__code__startswith="SIM-T", screening__isnull=False)
    assert {plan.climate["source"] for plan in screened} >= {"imported_weather", "site_dose"}
    assert screening_list.summary(screened)["back_test"]["simulated"]
