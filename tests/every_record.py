"""Gives an authority one of everything, with a chosen text wherever a user can enter one."""

import io
import json

import numpy as np
from PIL import Image

from alerts.models import Upgrade
from core.models import SavedMapping
from kingpost.models import SavedView
from kingpost.pages.overview import overview_of
from monitoring.ingest.messages import Arrival
from monitoring.ingest.unread import ingest_message
from monitoring.weather.days import DailyWeather
from monitoring.weather.services import cell_at, store_days
from tests.office import SPRUCE, ago, settle


def _uploaded(response):
    assert response.status_code < 300, response.content
    return response.json()


def _picture():
    content = io.BytesIO()
    Image.new("RGB", (40, 30), "brown").save(content, "PNG")
    return content.getvalue()


def fill(office, text):
    """The webhook is inactive and names this machine, so nothing is ever sent."""
    crew = office.person("inspector")
    office.post("subscriptions/", {"address": f"duty@{office.authority.code}.example.org"})
    hook = office.post("webhooks/", {"url": "http://127.0.0.1:9/hook", "active": False})
    office.post(f"webhooks/{hook['id']}/test/")
    place = {"latitude": 59.3, "longitude": 18.1, "length_m": 20, "deck_width_m": 4}
    bridge = office.bridge(name=text, notes=text, year_built=2000, extra={text: text}, **place)
    at = {"bridge": bridge["id"]}
    section = {"strength_class": "GL30c", "service_class": 2, "moment_knm": 216}
    beam = office.component(
        bridge, name=text, durability=SPRUCE, replacement_value=900, width_mm=200, depth_mm=600,
        capacity={"timber-section": section},
    )  # fmt: skip
    detail = {"detail_category": 36, "spectrum": [{"range_mpa": 36, "cycles": 2e4}]}
    girder = office.component(bridge, "C2", name=text, fatigue=detail)
    office.post("replacements/", {"component": girder["id"], "replaced_on": "2010-05-01"})
    office.patch(f"components/{girder['id']}/", {"width_mm": 300, "effective_on": "2012-05-01"})
    office.patch(f"bridges/{bridge['id']}/", {"daily_traffic": 90, "effective_on": "2012-05-01"})
    office.post("ratings/", at | {"rated_on": "2015-05-01", "deck_rating": 7})
    _uploaded(office.upload("documents/", b"A drawing", "drawing.txt", title=text, **at))

    sensor = office.sensor(bridge, component=beam, name=text)
    gauge = office.sensor(bridge, "G", "strain")
    office.patch(
        f"sensors/{gauge['id']}/", {"component": girder["id"], "effective_on": "2012-05-01"}
    )
    office.readings("M1", [(ago(hours=n), 30 + 1 / (3 + n)) for n in range(0, 48, 6)])
    on = {"sensor": sensor["id"]}
    office.post("calibrations/", on | {"valid_from": ago(days=9)})
    office.post("exclusions/", on | {"start": ago(days=9), "end": ago(days=8), "reason": text})
    office.patch(f"sensors/{on['sensor']}/", {"depth_mm": 15})
    office.post("offset-resets/", on | {"reason": text})
    office.post("alert-rules/", on | {"kind": "moisture"})
    office.post("strain-records/", {"sensor": "G", "rate_hz": 10, "values": [0, 300, 0, 200, 0]})
    one_day = DailyWeather(ago(days=400).date(), np.array([[5.0], [80.0], [0.0]]))
    store_days(cell_at(office.authority.pk, "file", (59.3, 18.1)), one_day, edition=text)
    office.load("vehicles", "w1,w2,s1\n70,130,4.5\n", bridge="B1", stands_for_hours=1)
    element = {"BE01": "111", "BE03": 9, "BCS01": 9}
    office.load("bridges", json.dumps([{"BL01": 1, "BID01": "B1", "Elements": [element]}]))
    _uploaded(office.upload("imports/", b"code,name\nX,Y\n", kind="bridges", dry_run=True))
    SavedMapping.objects.create(authority=office.authority, kind="bridges", name=text)
    ingest_message(office.authority, json.dumps({text: 1}).encode(), Arrival(ago(hours=1), text))

    said = {"component": beam["id"], "note": text, "location": text, "recommended_action": text}
    findings = [said | {"deficiency": kind, "severity": "critical"} for kind in ("leak", "impact")]
    drill = {"component": beam["id"], "method": "drilling", "face": "left", "value": 150}
    visit = office.inspect(bridge, ago(days=5), findings, measurements=[drill], deck_rating=4)
    _uploaded(office.upload(f"inspections/{visit['id']}/photos/", _picture(), caption=text))
    office.post("inspections/", at | {"kind": "routine", "inspected_at": ago(days=1)})
    override = {
        "assignee": crew.username,
        "override_due_on": ago(days=-30).date(),
        "override_reason": text,
    }
    settle()
    office.patch(f"inspection-plan/{bridge['id']}/", override)
    office.post(f"alerts/{office.alerts()[0]['id']}/comment/", {"text": text})

    office.inspect(bridge, ago(days=30), [said | {"moisture_percent": 30}], kind="routine")
    pinned = next(alert for alert in office.alerts("kind=moisture") if not alert["sensor"])
    office.post(f"alerts/{pinned['id']}/close/", {"reason": text})
    upgraded = {"from_version": "0.1.0", "started_at": ago(days=1), "finished_at": ago(days=1)}
    Upgrade.objects.create(authority=office.authority, last_job_id=0, **upgraded)

    girders = {
        "spans_m": [6], "girders": 2, "spacing_m": 2, "strength_class": "GL30c", "service_class": 2,
        "width_mm": 400, "depth_mm": 1200, "carriageway_m": 3, "permanent_kn_per_m": 5,
    }  # fmt: skip
    rated = office.bridge("B2", name=text, structure={"girder-rating": girders})
    axle = {"name": text[:100], "kind": "legal", "axle_loads_kn": [100], "note": text}
    vehicle = office.post("vehicles/", axle)
    office.post("signed-ratings/", {"bridge": rated["id"], "note": text})
    route = [rated["id"], bridge["id"]]
    office.post("permits/", {"vehicle": vehicle["id"], "bridges": route, "reference": text})

    office.post("care/", at | {"task": "cleaning", "cost": 10})
    office.post("unit-rates/", {"material": "timber", "unit": "m3", "price": 5, "source": text})
    office.post("work-items/", at | {"title": text, "note": text, "cost": 50})
    repair = next(item for item in office.work("action=repair") if "impact" in item["title"])
    office.post(f"work-items/{repair['id']}/complete/")
    settle()
    office.post("scenarios/", {"name": text, "budgets": [1000, 1000]})
    settle()
    view = {"page": "admin:bridges_bridge_changelist", "name": text, "query": text, "shared": True}
    SavedView.objects.create(authority=office.authority, user=crew, **view)
    office.post("reports/", at | {"prepared_by": text, "checked_by": text, "remarks": text})
    settle()
    overview_of(office.authority)
    return bridge
