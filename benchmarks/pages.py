"""The pages with a large stock, against the same pages with a tenth of it."""

from statistics import median

from django.test import Client

from accounts import people
from benchmarks import rig, stock
from benchmarks.rig import note, report, seconds, sql
from kingpost.pages.map_grades import COLOURINGS
from monitoring.models import Sensor
from pipeline import queue, runner

_FIRST_REPORT = "Yearly report, first view"
_MAP = "/admin/map/markers/?zoom=5&bbox=0,50,40,70&colour="


def _timed(bridges: int) -> tuple[dict[str, float], int]:
    """One sensor for ten bridges, each with 5,000 hourly readings."""
    with rig.database():
        owner, _ = stock.authority()
        stock.sensors(stock.bridges(owner, bridges, 3)[::10])
        sql(
            "INSERT INTO monitoring_reading (series, time, raw, future)"
            " SELECT series, current_date - n * interval '1 hour', 14 + 4 * sin(n / 1392.0 + "
            "series), false"
            " FROM monitoring_sensor, generate_series(5000, 1, -1) n ORDER BY 1, 2"
        )
        stock.daily_summaries(208)
        sql("ANALYZE")
        queue.enqueue(queue.Kind.ASSESS_AUTHORITY, [owner.pk])
        runner.run_until_idle(
            queue.Kind.ASSESS_AUTHORITY, queue.Kind.ASSESS, queue.Kind.RULES, queue.Kind.PROPOSE
        )
        sql(
            "INSERT INTO bridges_conditionrating (id, authority_id, bridge_id, rated_on, source,"
            " deck_rating) SELECT gen_random_uuid(), authority_id, id, last_inspected_on - n * 730,"
            " 'register', 5 + n + year_built % 3 FROM bridges_bridge, generate_series(0, 2) n"
        )
        sql("UPDATE bridges_bridge SET road = 'Road ' || right(code, 3)")
        sql("VACUUM ANALYZE")
        sensor, browser = Sensor.objects.all()[0], Client()
        browser.force_login(people.create_user("operator", operator=True)[0])

        def fetch(address: str) -> None:
            assert browser.get(address).status_code == 200

        pages = {
            "Home": "/admin/",
            "attention/": "/api/v1/attention/",
            "Ranked list": "/admin/attention/",
            "Bridge list": "/admin/bridges/bridge/",
            "Alert list": "/admin/alerts/alert/",
            "Plan list": "/admin/assessments/plan/",
            "Critical bridges": "/admin/bridges/bridge/?attention=critical",
            "Bridges by severity": "/admin/bridges/bridge/?o=2",
            "Work list": "/admin/planning/workitem/",
            "Search, many found": "/admin/find/?q=bridge",
            "Search, one found": "/admin/find/?q=B001234",
            "Search, none found": "/admin/find/?q=nowhere",
            "First steps": "/admin/start/",
            "Yearly report": "/admin/yearly-report/",
            "Map": "/admin/map/",
            "Bridge": f"/admin/bridge/{sensor.bridge_id}/",
            "Sensor": f"/admin/sensor/{sensor.pk}/",
            **{f"map by {colour}": _MAP + colour for colour in COLOURINGS},
            "map's list": _MAP.replace("markers", "list") + "alert",
            "map's outlines": "/admin/map/outlines/?zoom=5&west=0&south=50&east=40&north=70",
        }
        first_report = seconds(fetch, pages["Yearly report"])  # a large stock's is then kept
        times = {_FIRST_REPORT: first_report} | {
            name: median(seconds(fetch, address) for _ in range(9))
            for name, address in pages.items()
        }
        ranked = browser.get(pages["attention/"]).json()["count"]
        assert ranked > bridges / 3, "The list must grow with the stock."
        markers = browser.get(_MAP + "alert").json()["markers"]
        assert sum(marker["count"] for marker in markers) == bridges
        return times, len(markers)


def run() -> None:
    (small, _), (large, markers) = _timed(2000), _timed(20_000)
    for name, taken in large.items():
        detail = f"{taken * 1e3:.0f} ms against {small[name] * 1e3:.0f} ms"
        if name == _FIRST_REPORT:
            note(f"{name}: time against a tenth", taken / small[name], detail)
        elif name.startswith("map"):
            report(
                f"All 20,000 on the {name}: time against the list",
                taken / large["Bridge list"],
                f"{taken * 1e3:.0f} ms, {markers} markers",
                most=5,
            )
        else:
            report(f"{name} page: time against a tenth", taken / small[name], detail, most=2)
