"""The preview of an approval, an alert's evidence, and the forms of a calculation's inputs."""

import pytest
from django import forms

from alerts.models import Alert
from bridges.models import Component
from core.models import AuditEntry
from inspections.models import Defect, Inspection
from planning.models import WorkItem
from tests.forms import form_in
from tests.office import PROTECTED, ago, settle
from web.input_fields import NumberList, RowList
from web.templatetags.figures import in_words, subscripts


def test_the_preview_stores_nothing_and_tells_what_the_approval_then_does(office):
    bridge = office.bridge()
    beam = office.component(bridge, kind="beam", durability=PROTECTED)
    rot = {"component": beam["id"], "deficiency": "brown_rot", "decay_rating": 3}
    visit = office.inspect(bridge, ago(days=1), [rot], approve=False, deck_rating=4)
    settle()
    browser, page = office.browser("engineer"), f"/admin/inspection/{visit['id']}/"
    stored = (Alert, Defect, WorkItem, AuditEntry)
    before = [model.objects.count() for model in stored]
    approval = browser.get(page).context["approval"]
    assert [model.objects.count() for model in stored] == before
    assert Inspection.objects.get().status == "submitted"
    assert office.browser("inspector").get(page).context["approval"] is None

    changes = {(change.subject, change.after) for change in approval.changes}
    assert {("Deck rating", "4 of 9"), ("Work", "Replace: Beam (critical)")} <= changes
    browser.post(page, {"step": "approve", "version": visit["version"]})
    raised = {f"{a['severity'].title()}: {a['message']}" for a in office.alerts("state=open")}
    assert raised == {after for subject, after in changes if subject == "Alert" and after}
    assert approval.after.sentence in browser.get(f"/admin/bridge/{bridge['id']}/").text


def test_an_alert_shows_its_readings_with_the_limits_and_only_its_own_work(office):
    bridge = office.bridge()
    office.sensor(bridge, component=office.component(bridge, durability=PROTECTED))
    office.readings("M1", [(ago(hours=n), 30 + n % 2) for n in range(0, 120, 3)])
    other = office.component(bridge, "C2", name="Post")
    office.post("work-items/", {"bridge": bridge["id"], "component": other["id"], "title": "Paint"})
    alert = office.alerts("kind=moisture")[0]
    shown = office.browser("viewer").get(f"/admin/alert/{alert['id']}/").context
    assert shown["evidence"].chart["limits"] == {"warning": 20, "critical": 28}
    assert [item.title for item in shown["work"]] == ["Stop the water: Beam"]


def test_a_component_offers_the_checks_that_fit_and_keeps_those_that_it_has(office):
    bolt = {"fastener": "bolt", "size_mm": 20, "service_class": 2, "protection": "Fe/Zn 25c"}
    girder = office.component(
        office.bridge(), kind="beam", material="steel", capacity={"fastener": bolt}
    )
    page = office.browser("engineer").get(f"/admin/component/{girder['id']}/").text
    assert "check/steel-service/" in page and "check/fastener/" in page
    assert "check/timber-beam/" not in page and "check/prestress/" not in page


def test_a_form_that_is_saved_untouched_changes_no_input(office):
    loads = {"spans_m": [12, 14.5], "permanent_kn_per_m": 4, "load_duration": "short"}
    check = {"strength_class": "GL30c", "service_class": 2, **loads}
    history = [{"year": 2000, "lorries": 50_000}, {"year": 2010, "lorries": 80_000.5}]
    fatigue = {"detail_category": 80, "load_model": 4, "spans_m": [20], "section_modulus_m3": 0.03}
    beam = office.component(
        office.bridge(),
        width_mm=215,
        depth_mm=900,
        durability=PROTECTED,
        capacity={"timber-beam": check},
        fatigue=fatigue | {"traffic_history": history, "traffic_type": "long"},
    )
    inputs = Component.objects.values("durability", "fatigue", "capacity")
    before, browser = inputs.get(), office.browser("engineer")
    for page, field, shown in (
        (f"bridges/component/{beam['id']}/change/", "durability_material", "Norway spruce"),
        (f"component/{beam['id']}/check/timber-beam/", "spans_m", "12, 14.5"),
    ):
        form = form_in(browser.get(f"/admin/{page}"))
        assert form[field] == [shown]
        assert browser.post(f"/admin/{page}", form).url == f"/admin/component/{beam['id']}/"
    assert inputs.get() == before


def test_lists_are_typed_plainly_and_a_decimal_comma_is_refused():
    numbers, rows = NumberList(), RowList({"rod": False, "force_kn": True})
    assert numbers.clean("12, 14.5 12") == numbers.clean("[12, 14.5, 12]") == [12, 14.5, 12]
    assert rows.clean('"A, east", 120\nB\t98.5') == [
        {"rod": "A, east", "force_kn": 120},
        {"rod": "B", "force_kn": 98.5},
    ]
    for field, text in ((numbers, "12,5"), (numbers, "nan"), (rows, "A, 98,5")):
        with pytest.raises(forms.ValidationError, match="with a point"):
            field.clean(text)


def test_only_kingposts_own_names_are_put_into_words():
    text = "needs year_built for norway_spruce in my_sensor_2, at 4.1e-05"
    assert in_words(text) == "needs year built for Norway spruce in my_sensor_2, at 4.1 × 10⁻⁵"
    assert subscripts("<b>f_c,90,d</b>") == "&lt;b&gt;f<sub>c,90,d</sub>&lt;/b&gt;"
