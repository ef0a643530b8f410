import csv
import io

import pytest
from icalendar import Calendar
from openpyxl import load_workbook

from tests.every_record import fill
from tests.office import body, pdf_text, settle
from tests.security.routes import routes

HOSTILE = "=1+1\"'><img src=x onerror=f()>{{7*7}}#panic()*b*;,%s\\"


@pytest.fixture
def bridge(office, mail):
    return fill(office, HOSTILE)


def test_it_stays_text_on_every_page(office, bridge):
    browser, showing = office.browser(), 0
    for route in routes():
        if not route.is_api and route.name != "logout":
            response = browser.get(route.address(office.authority))
            if "html" in response["Content-Type"]:
                assert "<img src=x" not in response.text, route.template
                showing += "onerror=f()" in response.text
    assert showing > 30


def test_it_stays_text_in_every_spreadsheet(office, bridge):
    exports = [r.template[8:] for r in routes() if r.template.endswith("/export/")]
    for path in (path for path in exports if path != "forecast/export/"):
        if path == "life-cycle/export/":
            book = office.send("POST", path, {"bridges": [bridge["id"]]})
        else:
            book = office.send("GET", f"{path}?format=xlsx")
            text = body(office.send("GET", f"{path}?format=csv")).decode()
            assert not [c for row in csv.reader(io.StringIO(text)) for c in row if c[:1] == "="]
        cells = [c for row in load_workbook(io.BytesIO(body(book))).active.rows for c in row]
        assert "f" not in {cell.data_type for cell in cells}, path
        assert path != "bridges/export/" or HOSTILE in [cell.value for cell in cells]


def test_it_stays_text_in_pdfs_calendars_and_mail(office, bridge, mail):
    visits = office.list("inspections/?status=approved")
    assert len(visits) == 2
    reports = [f"inspections/{visit['id']}/report/" for visit in visits]
    for path in (f"bridges/{bridge['id']}/report/", *reports):
        assert "#panic()*b*" in pdf_text(office.send("GET", path))
    events = Calendar.from_ical(body(office.send("GET", "inspection-plan/calendar/"))).events
    assert HOSTILE in events[0]["summary"]
    assert any(HOSTILE in message.get_content() for message in mail.messages)
    assert {message.get_content_type() for message in mail.messages} == {"text/plain"}


def test_a_line_break_starts_no_header_and_no_event(office, bridge, mail):
    lines = "x\r\nBcc: third@example.org\r\nEND:VEVENT\r\nBEGIN:VEVENT"
    office.patch(f"bridges/{bridge['id']}/", {"name": lines})
    office.patch(f"inspection-plan/{bridge['id']}/", {"override_reason": lines})
    office.inspect(bridge, "2026-01-05T10:00Z", [{"note": lines, "severity": "critical"}])
    settle()
    assert not any(message["Bcc"] for message in mail.messages)
    calendar = body(office.send("GET", "inspection-plan/calendar/"))
    assert calendar.count(b"\nBEGIN:VEVENT") == 4  # two visits to each of two bridges
