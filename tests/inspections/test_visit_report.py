"""A visit's report says what was found, claims no more than was seen, and is kept once approved."""

import io
import re

import pytest
from PIL import Image

from inspections.models import Inspection
from inspections.reports.facts import VisitFacts
from inspections.reports.summary import summary
from tests.office import SPRUCE, ago, body, pdf_text, settle


@pytest.fixture
def bridge(office):
    return office.bridge()


@pytest.fixture
def beam(office, bridge):
    return office.component(bridge, durability=SPRUCE, width_mm=200, depth_mm=600)["id"]


def report_of(office, visit, query=""):
    return office.send("GET", f"inspections/{visit['id']}/report/{query}")


def add_photo(office, visit, **fields):
    content = io.BytesIO()
    Image.new("RGB", (80, 60)).save(content, "PNG")
    office.upload(f"inspections/{visit['id']}/photos/", content.getvalue(), **fields)


def summary_of(visit):
    return summary(VisitFacts(Inspection.objects.get(pk=visit["id"])))


def test_it_opens_with_the_gravest_finding_and_sets_each_against_the_last_visit(
    office, bridge, beam
):
    office.component(bridge, "R1", name="Railing")
    rot = {"component": beam, "deficiency": "brown_rot", "location": "North end"}
    probe = {"component": beam, "method": "probing", "face": "top"}
    earlier = [rot | {"severity": "medium", "decay_rating": 1}, {"deficiency": "scour"}]
    office.inspect(
        bridge, "2024-05-06T10:00Z", earlier, measurements=[probe | {"value": 12}], deck_rating=7
    )
    found = [
        {"deficiency": "loose_parts", "severity": "low"},
        rot | {"severity": "critical", "decay_rating": 3, "recommended_action": "Prop it."},
    ]
    visit = office.inspect(
        bridge, "2025-05-06T10:00Z", found, measurements=[probe | {"value": 45}], deck_rating=4,
        inspector="A. Surveyor",
    )  # fmt: skip
    add_photo(office, visit, finding=visit["findings"][1]["id"])
    text = pdf_text(report_of(office, visit))
    in_order = [
        "A critical defect was found: brown rot at Beam (C1), North end.",
        "Nothing is recorded of one component.", "See photo 1.", "Worse. Known since 2024-05-06.",
        "Loose parts or fasteners", "Prop it.", "did not report on", "Scour", "4 Poor", "7 Good",
        "Railing (R1)", "45 mm", "12 mm", "Photo 1. Defect 1.", "Prepared by", "A. Surveyor",
        "Checked by",
    ]  # fmt: skip
    assert re.search(".*".join(map(re.escape, in_order)), text), text
    assert re.findall(r"\b(?!kp_)[a-z]+_[a-z]+", text) == []  # a token approved it


@pytest.mark.parametrize(
    ("besides", "state", "sentence"),
    [
        ({}, "sound", "The visit recorded no defect."),
        ({"deck_rating": 2}, "critical", "The lowest rating is 2 Critical."),
        ({"method": "probing", "value": 40}, "warning", "One measurement shows unsound wood."),
        ({"method": "pin_moisture", "value": 27}, "warning", "One moisture reading is above 20 %."),
    ],
)
def test_sound_findings_do_not_outweigh_the_rest(office, bridge, beam, besides, state, sentence):
    if "method" in besides:
        besides = {"measurements": [besides | {"component": beam}]}
    sound = [{"component": beam, "decay_rating": 0}]
    visit = office.inspect(bridge, ago(days=1), sound, **besides)
    assert summary_of(visit)[:2] == (state, sentence)


def test_a_visit_that_saw_nothing_does_not_hide_an_alert_or_claim_soundness(office, bridge, beam):
    assert summary_of(office.inspect(bridge, ago(days=30)))[0] == "unknown"
    office.inspect(bridge, ago(days=9), [{"deficiency": "impact", "severity": "critical"}], False)
    settle()
    visit = office.inspect(bridge, ago(days=1), [{"component": beam, "decay_rating": 0}])
    assert summary_of(visit)[:2] == (
        "critical",
        "A critical alert was open at the time of the visit.",
    )


def test_an_approved_visits_report_is_kept_unchanged(office, bridge, beam):
    visit = office.inspect(bridge, ago(days=1), [{"component": beam}], approve=False)
    assert "Not approved" in pdf_text(report_of(office, visit))
    office.post(f"inspections/{visit['id']}/approve/")
    kept = body(report_of(office, visit))

    office.patch(f"bridges/{bridge['id']}/", {"name": "Renamed"})
    add_photo(office, visit, caption="It came late.")
    assert body(report_of(office, visit)) == kept
    assert "working_copy=true" in office.browser().get(f"/admin/inspection/{visit['id']}/").text
    copy = pdf_text(report_of(office, visit, "?working_copy=true"))
    assert all(words in copy for words in ("Working copy", "Renamed", "It came late."))
