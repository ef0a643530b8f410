"""What the dashboards count and draw, and how many queries they take."""

import json
import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.every_record import fill
from tests.office import SPRUCE, ago, settle
from tests.security.routes import routes

# The most that each page may take. A small stock's home page counts everything afresh.
LIST_QUERIES = 10
QUERIES = {
    "home": 52, "alert": 16, "map": 7, "bridge": 48, "arrange": 8, "due": 8, "component": 86,
    "check": 6, "past-result": 8, "sensor": 88, "inspection": 12, "import": 6, "work": 6,
    "forecast": 6, "life-cycle": 5, "scenario": 6, "scenarios": 6, "reality-check": 6,
    "calculations": 5, "calculation": 5, "field": 4, "attention": 12, "yearly-report": 23,
}  # fmt: skip


def pages(office):
    chosen = (r for r in routes() if r.name in QUERIES or (r.name or "").endswith("_changelist"))
    return {"home": ["/admin/"]} | {r.name: r.addresses(office.authority) for r in chosen}


def query_counts(browser, addresses):
    """The most over all of a page's records, since their order falls to their random ids."""
    found = {}
    for route, each in addresses.items():
        name = route.removesuffix("_changelist")
        for address in each:
            with CaptureQueriesContext(connection) as queries:
                if browser.get(address).status_code == 200:
                    found[name] = max(len(queries), found.get(name, 0))
    return found


def test_each_page_takes_its_own_number_of_queries_however_much_it_shows(office):
    first, browser = fill(office, "First"), office.browser()
    addresses = pages(office)
    few = query_counts(browser, addresses)
    for number in range(3):
        for bridge in (first, office.bridge(f"N{number}", latitude=59, longitude=18)):
            code = f"{bridge['code']}-{number}"
            part = office.component(bridge, code, durability=SPRUCE)
            office.sensor(bridge, code, component=part)
            office.readings(code, [(ago(hours=n), 30) for n in range(0, 48, 6)])
            leak = {"component": part["id"], "deficiency": "leak", "severity": "critical"}
            office.inspect(bridge, ago(days=20 + number), [leak])
    settle()
    assert set(few) > set(QUERIES)
    assert {name: n for name, n in few.items() if n > QUERIES.get(name, LIST_QUERIES)} == {}
    # The bridge's chart takes one for each probe, and draws eight at most.
    assert query_counts(browser, addresses) == few | {"bridge": few["bridge"] + 3}


def test_every_number_on_the_home_page_is_the_length_of_its_list(demo):
    browser = demo.browser("engineer")
    home = browser.get("/admin/").context
    numbers = [*home["tiles"], *(row for group in home["bars"] for row in group["rows"])]
    numbers += [*home["waiting"], *home["news"]["lines"]]
    assert sum(number.count > 0 for number in numbers) > 14
    for label, count, address, _ in numbers:
        assert browser.get(address).context["cl"].result_count == count, label


def test_the_map_clusters_bridges_and_shows_the_worst(office):
    for code, north, rating in (("A", 59.3, 8), ("B", 59.31, 3), ("C", 40, 6)):
        bridge = office.bridge(code, latitude=north, longitude=18)
        rated = {"bridge": bridge["id"], "rated_on": "2024-05-01", "deck_rating": rating}
        office.post("ratings/", rated)
    office.bridge("Unplaced")

    def markers(query):
        found = office.browser().get(f"/admin/map/markers/?colour=condition&{query}").json()
        return sorted((marker["count"], marker["worst"]) for marker in found["markers"])

    assert markers("zoom=4") == [(1, 2), (2, 3)]
    assert markers("zoom=16") == [(1, 1), (1, 2), (1, 3)]
    assert markers("zoom=4&least=3") == [(1, 3)]
    assert markers("zoom=4&bbox=17,39,19,41") == [(1, 2)]


@pytest.mark.parametrize("minutes", [1, 20])  # drawn from readings, and from daily extremes
def test_a_thinned_chart_keeps_its_peaks_and_gaps(office, minutes):
    sensor = office.sensor(office.bridge())
    values = {n: 15 + n % 7 / 10 for n in range(9000) if not 4000 < n < 5000} | {77: 44, 8001: 6}
    now = ago()
    office.readings("M1", [(now - timedelta(minutes=n * minutes), v) for n, v in values.items()])
    period = {"from": ago(minutes=9001 * minutes).isoformat(), "to": now.isoformat()}
    page = office.browser().get(f"/admin/sensor/{sensor['id']}/", period).text
    chart = json.loads(re.search(r'kp-chart.*?application/json">(.*?)</script>', page, re.S)[1])
    drawn = [point["y"] for point in chart["lines"][0]["data"]]
    assert (len(drawn) < 1010, drawn.count(None)) == (True, 1)
    assert (min(filter(None, drawn)), max(filter(None, drawn))) == (6, 44)
