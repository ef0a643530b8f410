"""What the home page tells each person, the first steps, and the map's outlines."""

import subprocess
from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone, translation
from matplotlib.path import Path

from alerts.models import Alert
from kingpost.outlines import Box, outlines
from tests.office import ago, settle


def home(office, role, query=""):
    return office.browser(role).get(f"/admin/{query}").context


def rate(office, bridge, rating, days_ago=0):
    day = ago(days=days_ago).date()
    office.post("ratings/", {"bridge": bridge["id"], "rated_on": day, "deck_rating": rating})
    settle()


def test_the_news_has_an_old_alert_again_when_it_turns_critical(office):
    bridge = office.bridge(material="concrete", last_inspected_on=ago(days=9).date())
    rate(office, bridge, 4, days_ago=9)
    Alert.objects.update(opened_at=ago(days=4))
    assert home(office, "viewer")["news"]["gravest"] == []
    assert len(home(office, "viewer", "?since=week")["news"]["gravest"]) == 1

    rate(office, bridge, 2)
    news = home(office, "viewer")["news"]
    assert [(alert.severity, alert.opened_at < ago(days=3)) for alert in news["gravest"]] == [
        ("critical", True)
    ]
    assert news["lines"][0].text == "1 alert was raised or got worse"
    with time_machine.travel(timezone.now() + timedelta(2)):
        assert home(office, "viewer")["news"]["lines"] == []


def test_each_person_sees_what_waits_for_them(office):
    inspector = office.person("inspector").username
    bridge = office.bridge(material="concrete", year_built=1990, last_inspected_on="2010-05-01")
    office.inspect(bridge, ago(days=1), approve=False)
    office.post("work-items/", {"bridge": bridge["id"], "title": "Paint", "assignee": inspector})
    settle()
    office.patch(f"inspection-plan/{bridge['id']}/", {"assignee": inspector})

    def waiting(role):
        lines = home(office, role)["waiting"]
        for line in lines:
            assert office.browser(role).get(line.address).context["cl"].result_count == line.count
        return [line.text for line in lines]

    assert waiting("inspector") == ["Inspect 1 overdue bridge", "See to 1 work item of yours"]
    assert (waiting("engineer"), waiting("viewer")) == (["Approve 1 visit"], [])


def test_the_home_page_does_not_call_a_stock_well_before_it_is_assessed(office):
    office.bridge(material="concrete", last_inspected_on=ago(days=9).date())
    before = office.browser().get("/admin/").text
    assert "still being assessed" in before and "No bridge has an open alert" not in before
    settle()
    assert "No bridge has an open alert" in office.browser().get("/admin/").text


def test_an_admin_is_reminded_of_the_next_step_until_they_end_it(office):
    office.bridge()
    settle()
    assert home(office, "admin")["next_step"].name == "people"
    assert home(office, "engineer")["next_step"] is None
    assert home(office, "admin")["next_step"].name == "mail"  # there is no mail server
    refused = office.browser().post("/admin/start/", {"alert_email": "nobody"}, follow=True)
    assert "That is not a mail address" in refused.text
    assert office.browser("engineer").post("/admin/start/", {"end": ""}).status_code == 403
    office.browser().post("/admin/start/", {"end": ""})
    assert home(office, "admin")["next_step"] is None


@pytest.mark.parametrize("zoom", [2, 5, 9])
@pytest.mark.parametrize(
    ("latitude", "longitude", "layers"),
    [
        (48.86, 2.35, ["land"]),  # Paris
        (56.5, 3.0, []),  # the North Sea
        (47.7, -87.5, ["land", "lakes"]),  # Lake Superior
        (-25.3, 131.0, ["land"]),  # Uluru
    ],
)
def test_the_outlines_put_known_places_on_land_and_water(zoom, latitude, longitude, layers):
    found = outlines(Box(longitude - 2, latitude - 2, longitude + 2, latitude + 2), zoom)
    under = [
        name
        for name in ("land", "lakes", "islands")
        if any(Path(ring).contains_point((latitude, longitude)) for ring in found[name])
    ]
    assert under == layers


def test_the_outlines_have_rivers_and_borders_and_a_bounded_size(office):
    def get(**box):
        return office.browser("viewer").get("/admin/map/outlines/", box)

    basel = get(zoom=10, west=7.5, south=47.5, east=7.7, north=47.65).json()
    assert basel["rivers"] and basel["borders"]  # the Rhine, where three countries meet
    assert len(get(zoom=22, west=-180, south=-90, east=180, north=90).content) < 5e6
    assert "west" in get(zoom=3, west="nan", south=0, east=1, north=1).json()["detail"]


def test_a_translation_reaches_the_pages(office, program, settings, tmp_path):
    folder = tmp_path / "eo/LC_MESSAGES"
    folder.mkdir(parents=True)
    words = 'msgid "Map"\nmsgstr "Mapo"\n\nmsgid "Colour by"\nmsgstr "Koloro lau"\n'
    command = [program("msgfmt"), "-o", folder / "django.mo", "-"]
    subprocess.run(command, input=words, text=True, check=True)
    settings.LOCALE_PATHS = [tmp_path]
    with translation.override("eo"):
        page = office.browser().get("/admin/map/").text
    assert "Mapo</a>" in page and "Koloro lau" in page
