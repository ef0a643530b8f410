import hashlib
import io
import re

import pytest
from django.db import DatabaseError, transaction
from pypdf import PdfReader

from kingpost.models import IssuedReport
from tests.office import SPRUCE, ago, body, settle

SECTION = {"strength_class": "GL30c", "service_class": 2, "moment_knm": 216}


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


@pytest.fixture
def leaking(office):
    """Rated good, with a wet beam and a rail whose predicted life is over."""
    bridge = office.bridge(year_built=2000)
    protected = SPRUCE | {"protection": "protected"}
    beam = office.component(
        bridge, name="Edge beam", durability=protected, width_mm=200, depth_mm=600,
        capacity={"timber-section": SECTION},
    )  # fmt: skip
    office.component(bridge, "C2", name="Cross beam", durability=SPRUCE)
    strut = {"timber-section": SECTION | {"axial_kn": -100}}  # it lacks its buckling length
    office.component(bridge, "C3", name="Strut", width_mm=300, depth_mm=600, capacity=strut)
    office.inspect(bridge, ago(days=200), superstructure_rating=8)
    office.sensor(bridge, component=beam)
    office.readings("M1", [(ago(hours=n), 31 + 1 / (3 + n)) for n in range(0, 96, 2)])
    settle()
    return bridge


def test_the_first_page_has_every_alert_the_rating_the_next_visit_and_the_work(office, leaking):
    first, *rest = pages(body(office.send("GET", f"bridges/{leaking['id']}/report/")))
    assert "It needs action now" in first
    found, predicted = first.split("Only predicted")
    alerts = office.alerts("state=open")
    assert {alert["basis"] for alert in alerts} == {"found", "predicted", "assumed"}
    for alert in alerts:
        opening = f"{alert['severity'].title()} {alert['message'][:40]}"
        assert opening in (found if alert["basis"] == "found" else predicted)
    for wanted in ("Not rated", "Next principal inspection", "Draft", office.work()[0]["title"]):
        assert wanted in first
    text = " ".join(rest)
    order = ["Measured moisture", "Open defects", "Assumptions and limits", "Checked by", "Annexe"]
    assert sorted(order, key=text.index) == order
    assert "It has an open alert of wet wood" in text
    # Symbols such as k_mod are the standards' own.
    assert re.findall(r"\b[a-z]{3,}_[a-z_]+", first + text) == []


def test_an_issued_report_stays_as_it_was(office, leaking):
    asked = {
        "bridge": leaking["id"],
        "prepared_by": "The preparer",
        "remarks": "Open the cladding.",
    }
    issued = office.post("reports/", asked)
    address = f"reports/{issued['id']}/"
    content = body(office.send("GET", f"{address}file/"))
    assert (issued["number"], issued["state"]) == (1, "critical")
    assert hashlib.sha256(content).hexdigest() == issued["sha256"]
    text = " ".join(pages(content))
    assert all(
        part in text for part in ("Report 1, issued on", "The preparer", "Open the cladding")
    )

    office.patch(f"bridges/{leaking['id']}/", {"name": "Renamed", "status": "closed"})
    assert body(office.send("GET", f"{address}file/")) == content
    assert [office.send(method, address).status_code for method in ("PATCH", "DELETE")] == [405] * 2
    with pytest.raises(DatabaseError), transaction.atomic():
        IssuedReport.objects.update(prepared_by="Someone else")

    page = f"/admin/bridge/{leaking['id']}/reports/"
    assert "verdict differs" in office.browser("viewer").get(page).text
    engineer = office.browser("engineer")
    assert "Report 2" in engineer.post(page, {"prepared_by": "Another"}, follow=True).text
    assert "verdict differs" not in engineer.get(page).text
