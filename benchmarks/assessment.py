"""A full reassessment against COPY of its inputs and results, and a new reading's delay."""

import time
from datetime import UTC, datetime, timedelta
from statistics import median

from assessments.models import Result
from benchmarks import moisture, rig, stock
from benchmarks.rig import report, seconds, sql
from bridges.models import Bridge, Component
from core import bulk
from core.models import Authority
from core.validators import today
from monitoring.models import Sensor, WeatherCell
from monitoring.weather import services as weather
from monitoring.weather.days import DailyWeather
from monitoring.weather.grids import GRIDS
from pipeline import backlog, queue, runner
from tests.installation import Remote

_INPUTS = (
    "bridges_bridge",
    "bridges_component",
    "bridges_componentchange",
    "inspections_inspection",
    "inspections_finding",
    "monitoring_sensor",
    "monitoring_dailysummary",
    "monitoring_weathercell",
    "monitoring_moisturestage",
)
_WEATHER_DAYS = 3653
_RESULTS = ("assessments_result", "assessments_plan")
_WORKER = (
    "import django; django.setup(); from pipeline.runner import run_until_idle;"
    " run_until_idle('assess_authority', 'assess')"
)


def build(bridges: int) -> tuple[Authority, str]:
    """Ten components each, some with a history, and every climate from ten years of weather.

    Every tenth bridge has a probe with a depth in protected wood, and a thermometer.
    """
    owner, token = stock.authority()
    watched = [part.bridge_id for part in stock.bridges(owner, bridges)[::10]]
    clad = Component.objects.filter(bridge__any=watched, code="C1")
    parts = list(clad.order_by("bridge__code"))
    stock.sensors(parts)
    stock.sensors(parts, "temperature")
    stock.daily_summaries(1826)
    stock.histories(owner)
    _turn_on_the_models(owner, parts[::4])
    sql("VACUUM ANALYZE")
    _reassess(owner)
    return owner, token


def _turn_on_the_models(owner: Authority, with_own_air: list[Component]) -> None:
    sql("UPDATE bridges_bridge SET climate_zone = ''")
    sql("UPDATE monitoring_sensor SET depth_mm = 15 WHERE quantity = 'moisture'")
    bulk.insert(
        [
            Sensor(authority=owner, bridge_id=part.bridge_id, code=f"H{n}", quantity="humidity")
            for n, part in enumerate(with_own_air)
        ]
    )
    sql(
        "INSERT INTO monitoring_dailysummary (series, day, count, flagged, mean, minimum, maximum,"
        " last_value, last_time) SELECT series, current_date - n, 24, 0, v, v - 9, v + 9, v,"
        " current_date - n + time '23:00' FROM monitoring_sensor, generate_series(1826, 1, -1) n,"
        " LATERAL (SELECT 75 + 12 * sin(n / 58.0) AS v) wave WHERE quantity = 'humidity'"
    )
    positions = Bridge.objects.values_list("latitude", "longitude")
    first_day = today() - timedelta(_WEATHER_DAYS + 4)
    for seed, centre in enumerate(sorted({GRIDS["power"].centre(*each) for each in positions})):
        days = DailyWeather(first_day, moisture.weather(_WEATHER_DAYS, seed))
        weather.store_days(weather.cell_at(owner.pk, "power", centre), days)


def _add_a_day_of_weather() -> None:
    """So that a reassessment has every run to advance, as the daily one has."""
    for cell in WeatherCell.objects.defer("days"):
        weather.store_days(cell, DailyWeather(cell.last_day + timedelta(1), moisture.weather(1)))


def _mark(owner: Authority) -> None:
    _add_a_day_of_weather()
    sql("DELETE FROM core_pendingwork")
    sql("VACUUM ANALYZE")
    sql("CHECKPOINT")
    queue.enqueue(queue.Kind.ASSESS_AUTHORITY, [owner.pk])


def _reassess(owner: Authority) -> float:
    _mark(owner)
    return seconds(runner.run_until_idle, queue.Kind.ASSESS_AUTHORITY, queue.Kind.ASSESS)


def _discard(table: str) -> None:
    """The server's side of COPY alone, so that the baseline pays nothing for Python."""
    sql(f"COPY {table} TO '/dev/null'")


def _seconds_with_years(years: int) -> float:
    """Only the bridges that have sensors, installed before the first reading."""
    with rig.database():
        owner, _ = stock.authority()
        parts = stock.bridges(owner, 100, 1)
        sql("UPDATE bridges_component SET installed_on = current_date - %s", round(years * 365.25))
        for quantity in ("moisture", "temperature"):
            stock.sensors(parts, quantity)
        stock.daily_summaries(round(years * 365.25))
        return median(_reassess(owner) for _ in range(3))


def run() -> None:
    few, many = _seconds_with_years(4), _seconds_with_years(40)
    report("40 years of daily moisture: time against 4 years", many / few, f"{many:.1f} s", most=12)
    with rig.database():
        owner, _ = build(2000)
        small = median(_reassess(owner) for _ in range(3))
    with rig.database():
        owner, token = build(20_000)
        large = _reassess(owner)
        assert Result.objects.filter(kind="service_life", not_assessed="").count() == 200_000
        assert Result.objects.filter(answer__modelled_days__gt=0).count() >= 100_000
        bare = sum(seconds(_discard, table) for table in _INPUTS) + rig.bare_copy_seconds(*_RESULTS)
        detail = f"{large:.1f} s against {bare:.1f} s"
        report("20,000 bridges, one worker: time against COPY", large / bare, detail, most=6)
        report("20,000 bridges: time against a tenth", large / small, f"{small:.1f} s", most=12)
        _mark(owner)
        report("20,000 bridges: peak MB", rig.measured("-c", _WORKER)[1], most=1000)
        sql("DELETE FROM core_pendingwork")
        with rig.serving() as url:
            api = Remote(url, token)
            report(
                "Seconds until a reading shows, when idle",
                max(_delay(api, n) for n in range(3)),
                most=5,
            )
            start = time.perf_counter()
            queue.enqueue(queue.Kind.ASSESS_AUTHORITY, [owner.pk])
            time.sleep(3)
            delay = _delay(api, 1999)
            while backlog.by_job()["assess"].waiting:
                time.sleep(0.5)
            detail = f"the served workers shared it in {time.perf_counter() - start:.1f} s"
            report("The same during a full reassessment", delay, detail, most=5)


def _delay(api: Remote, number: int) -> float:
    [sensor] = api.list(f"sensors/?code=M{number}")

    def measured_days() -> int:
        parts = api.send(f"bridges/{sensor['bridge']}/assessment/")["components"]
        return sum(part["service_life"]["measured_days"] for part in parts)

    before, start, now = measured_days(), time.perf_counter(), datetime.now(UTC)
    api.send("readings/", [{"sensor": f"{k}{number}", "time": now, "value": 15} for k in "MT"])
    while measured_days() == before:
        time.sleep(0.2)
    return time.perf_counter() - start
