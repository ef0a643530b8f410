import json
from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from django.utils import timezone

from calcs.registry import CALCULATIONS
from core.validators import today
from monitoring.models import WeatherCell, WeatherService
from monitoring.weather import client, fetching
from tests.office import SPRUCE, ago, settle
from tests.weather_server import LATE_DAYS, OPEN_METEO, POWER, made_up

BALTIMORE = {"latitude": 39.29, "longitude": -76.61, "climate_zone": ""}


def turn_on(office, source="power"):
    office.patch("authority/", {"weather_source": source})
    settle()


def later(**span):
    return time_machine.travel(timezone.now() + timedelta(**span))


def fetch_all():
    while fetching.fetch_next():
        pass


def stored_days(office):
    [cell] = office.list("weather/")
    return office.get(f"weather/{cell['id']}/days/")


def test_nothing_is_fetched_until_a_source_is_chosen(office, service):
    beam = office.component(office.bridge(**BALTIMORE), durability=SPRUCE)
    assert "weather_source" in office.answer(beam)["not_assessed"]
    assert office.get("authority/")["weather_source"] == "none"
    assert service.asked == []


def test_a_cell_is_fetched_once_and_only_its_centre_is_told(office, other, service):
    beam = office.component(office.bridge(**BALTIMORE), durability=SPRUCE)
    office.bridge("NEAR", latitude=39.7, longitude=-76.9)
    office.bridge("STEEL", material="steel", latitude=50, longitude=10)
    office.bridge("GONE", status="retired", latitude=52, longitude=10)
    turn_on(office)
    assert service.asked == [
        {
            "path": POWER, "parameters": "T2M,RH2M,PRECTOTCORR", "community": "AG",
            "latitude": "39.5", "longitude": "-76.875", "start": f"{today().year - 10}0101",
            "end": f"{today() - timedelta(1):%Y%m%d}", "format": "JSON", "time-standard": "UTC",
        }
    ]  # fmt: skip

    days = stored_days(office)
    assert "NASA Langley" in days["credit"] and "v2.8.0" in days.pop("credit")
    years = CALCULATIONS["weather-dose"].run(days).result["years"]
    whole = [years[str(year)] for year in range(today().year - 10, today().year)]
    life = office.answer(beam)
    assert life["reference_dose_days"] == pytest.approx(sum(whole) / 10)
    assert (life["climate_source"], life["assumed"]) == ("fetched_weather", False)
    assert any("NASA Langley" in warning for warning in life["sheet"]["warnings"])

    other.bridge(**BALTIMORE)
    turn_on(other)
    assert len(service.asked) == 1 and other.get("weather/status/")["cells_with_dose"] == 1
    new = office.bridge("NEW", latitude=-33.9, longitude=179.9, climate_zone="")
    assert office.assessment(new)["climate"]["source"] == "fetched_weather"
    assert (service.asked[1]["latitude"], service.asked[1]["longitude"]) == ("-34", "-180")


def test_recent_months_are_fetched_again_and_a_missing_value_erases_nothing(office, service):
    office.bridge(**BALTIMORE)
    turn_on(office, "open_meteo")
    assert service.asked[0]["path"] == OPEN_METEO and service.asked[0]["models"] == "era5_seamless"
    revised, lost, revision = today() - timedelta(60), today() - timedelta(70), 1
    changed = {revised: (30.0, 99.0, 50.0), lost: (None, None, None)}
    service.weather = lambda day, latitude: changed.get(day) or made_up(day, latitude)
    with later(hours=23):
        assert not fetching.fetch_next()
    with later(hours=25):
        fetch_all()
    assert service.asked[1]["start_date"] == str(today() - timedelta(LATE_DAYS + 120))
    cell, days = WeatherCell.objects.get(), stored_days(office)
    assert days["rain_mm"][(revised - cell.first_day).days] == 50
    assert days["temperature_c"][(lost - cell.first_day).days] == made_up(lost, 39.25)[0]
    assert (cell.changed_since(revision), cell.changed_since(cell.revision)) == (revised, None)
    assert "Open-Meteo.com" in days["credit"]


def test_missing_rain_is_not_dry_weather(office, service):
    bridge, gap = office.bridge(**BALTIMORE), today().year - 4

    def weather(day, latitude):
        temperature, humidity, rain = made_up(day, latitude)
        return temperature, humidity, None if day.year == gap and day.month > 6 else rain

    service.weather = weather
    turn_on(office)
    [cell] = office.list("weather/")
    assert len(cell["years"]) == 9 and str(gap) not in cell["years"]
    assert stored_days(office)["rain_mm"].count(None) == 184
    assert "fewer than ten years" in office.assessment(bridge)["climate"]["note"]
    service.weather = made_up
    with later(days=1.1):
        fetch_all()
    assert len(office.list("weather/")[0]["years"]) == 10


def test_rain_that_stops_coming_is_told_and_is_asked_for_until_it_comes(office, service):
    office.bridge(**BALTIMORE)
    turn_on(office)
    stopped = today()

    def without_rain(day, latitude):
        temperature, humidity, rain = made_up(day, latitude)
        return temperature, humidity, None if day > stopped else rain

    service.weather = without_rain
    with later(days=200):
        fetch_all()
    assert f"After {stopped}" in WeatherCell.objects.get().error
    service.weather = made_up
    with later(days=202):
        fetch_all()
    assert None not in stored_days(office)["rain_mm"]


def test_a_moved_bridges_alert_gives_the_dose_of_its_new_position(office, service):
    bridge = office.bridge(**BALTIMORE)
    beam = office.component(bridge, durability=SPRUCE, installed_on=ago(days=400).date())
    turn_on(office)
    office.patch(f"bridges/{bridge['id']}/", {"latitude": 64})
    [alert] = office.alerts("kind=damage_dropped")
    assert f"to {office.answer(beam)['consumed']:.2f}:" in alert["message"]


def _changed(edit):
    def fault(body):
        document = json.loads(body)
        edit(document)
        return 200, {}, json.dumps(document).encode()

    return fault


def _all_missing(document):
    for values in document["properties"]["parameter"].values():
        values.update(dict.fromkeys(values, -999.0))


def _scaled(name, factor):
    def edit(document):
        values = document["properties"]["parameter"][name]
        values.update({day: value * factor for day, value in values.items()})

    return _changed(edit)


FAULTS = {
    "power": [
        (lambda _: (503, {}, b"<html>Down</html>"), "error 503"),
        (lambda _: (422, {}, b'{"messages": ["Check the <b>dates</b>."]}'), "Check the <b>dates"),
        (lambda _: (422, {}, b'{"detail": [{"msg": "field required"}]}'), "field required"),
        (lambda _: (200, {}, b""), "was empty"),
        (lambda _: (200, {}, b"{}"), "no daily weather"),
        (lambda body: (200, {}, body[:500]), "cut short"),
        (lambda body: (200, {"Content-Length": len(body)}, body[:500]), "cut short"),
        (lambda _: (302, {"Location": "/elsewhere"}, b""), "Redirects are not followed"),
        (_changed(_all_missing), "no weather for any day"),
        (_changed(lambda reply: reply["properties"]["parameter"].pop("RH2M")), "no humidity"),
        (_changed(lambda reply: reply["parameters"]["T2M"].update(units="K")), "another unit"),
        (_scaled("RH2M", 0.01), "humidity that is not possible"),
        (_scaled("T2M", 10), "temperature that is not possible"),
    ],
    "open_meteo": [
        (lambda _: (400, {}, b'{"error": true, "reason": "Bad latitude"}'), "Bad latitude"),
        (_changed(lambda reply: reply["daily"]["precipitation_sum"].pop(0)), "differ in length"),
        (_changed(lambda reply: [each.clear() for each in reply["daily"].values()]), "no weather"),
    ],
}


@pytest.mark.parametrize("source", FAULTS)
def test_a_bad_reply_keeps_what_is_stored_and_shows_on_the_settings_page(office, service, source):
    office.bridge(**BALTIMORE)
    turn_on(office, source)
    before, browser = stored_days(office), office.browser("viewer")
    for fault, said in FAULTS[source]:
        service.faults = [fault]
        office.post("weather/fetch/", status=202)
        settle()
        assert said in office.get("weather/status/")["error"]
        assert stored_days(office) == before
    page = browser.get("/admin/weather/").content.decode()
    assert "The last try failed." in page and said in page
    office.post("weather/fetch/")
    settle()
    assert office.get("weather/status/")["error"] is None


def test_it_backs_off_for_all_cells_and_one_bad_cell_holds_up_no_other(office, service):
    for number in range(3):
        office.bridge(f"B{number}", latitude=30 + number, longitude=0)
    service.faults = [lambda _: (500, {}, b"")] * 3
    turn_on(office)
    asked_after = {}
    for seconds in (5, 11, 25, 32, 65, 75):  # it waits 10, 20 and 40 seconds
        with later(seconds=seconds):
            fetch_all()
        asked_after[seconds] = len(service.asked)
    assert asked_after == {5: 1, 11: 2, 25: 2, 32: 3, 65: 3, 75: 6}
    assert len({asked["latitude"] for asked in service.asked[:3]}) == 3
    assert office.get("weather/status/")["cells_with_dose"] == 3


@pytest.mark.parametrize(
    ("headers", "reason", "seconds"),
    [
        ({"Retry-After": "900"}, "", 900),
        ({}, "Minutely API request limit exceeded. Please try again in one minute.", 60),
        ({}, "Hourly API request limit exceeded. Please try again in the next hour.", 3600),
        ({}, "Daily API request limit exceeded. Please try again tomorrow.", 86_400),
    ],
)
def test_a_refusal_for_too_many_requests_is_waited_out(office, service, headers, reason, seconds):
    office.bridge(**BALTIMORE)
    service.faults = [lambda _: (429, headers, json.dumps({"reason": reason}).encode())]
    turn_on(office, "open_meteo")
    assert office.post("weather/fetch/")["waits_for_limit"]
    with later(seconds=seconds - 10):
        assert not fetching.fetch_next()
    with later(seconds=seconds + 1):
        assert fetching.fetch_next() and len(service.asked) == 2


def test_open_meteos_calls_are_counted_by_their_length(office, service):
    """Eleven years cost 86 of the 600 calls of a minute, and of the 5,000 of an hour."""
    for number in range(8):
        office.bridge(f"B{number}", latitude=30 + number, longitude=0)
    with time_machine.travel(datetime(2025, 12, 31, tzinfo=UTC)):
        office.patch("authority/", {"weather_source": "open_meteo"})
        fetching.plan_fetches([office.authority.pk])
        fetch_all()
        assert len(service.asked) == 6
        with later(seconds=70):
            WeatherService.objects.update(calls=[[timezone.now().timestamp() - 600, 4900]])
            fetch_all()
            assert len(service.asked) == 7
        with later(seconds=3100):
            fetch_all()
            assert len(service.asked) == 8


def test_a_killed_fetch_is_taken_up_where_it_stopped(office, service, monkeypatch):
    for number in range(2):
        office.bridge(f"B{number}", latitude=30 + number, longitude=0)
    office.patch("authority/", {"weather_source": "power"})
    fetching.plan_fetches([office.authority.pk])
    fetching.fetch_next()

    def killed(*_):
        raise SystemExit

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(client, "_body_of", killed)
        fetching.fetch_next()
    settle()
    assert [asked["latitude"] for asked in service.asked].count(service.asked[0]["latitude"]) == 1
    assert office.get("weather/status/")["cells_with_dose"] == 2


def test_turning_it_off_stops_the_requests_and_keeps_the_weather(office, service):
    bridge = office.bridge(**BALTIMORE)
    turn_on(office)
    [cell] = office.list("weather/")
    office.delete(f"weather/{cell['id']}/", 409)
    office.patch("authority/", {"weather_source": "none"})
    with later(days=2):  # also before the plan has been made again
        fetch_all()
    assert len(service.asked) == 1
    assert office.assessment(bridge)["climate"]["source"] == "fetched_weather"
    office.delete(f"weather/{cell['id']}/")
    assert office.assessment(bridge)["climate"]["source"] is None


def test_the_paid_plans_key_is_sent_and_never_shown(office, service, settings):
    settings.OPEN_METEO_API_KEY = "s3cret"
    office.bridge(**BALTIMORE)
    service.faults = [lambda _: (400, {}, b'{"reason": "The key s3cret is not valid"}')]
    turn_on(office, "open_meteo")
    assert service.asked[0]["apikey"] == "s3cret"
    assert "s3cret" not in office.get("weather/status/")["error"]


def test_a_dose_from_an_earlier_method_is_worked_out_again(office, service):
    office.bridge(**BALTIMORE)
    turn_on(office)
    dose = WeatherCell.objects.get().dose_days
    WeatherCell.objects.update(dose_days=1, dose_version="0")
    fetching.renew_doses()
    assert WeatherCell.objects.get().dose_days == dose


def test_fetched_temperature_serves_a_sensor_without_a_thermometer(office, service):
    bridge = office.bridge(**BALTIMORE | {"climate_zone": "g"})
    beam = office.component(bridge, durability=SPRUCE)
    office.sensor(bridge, component=beam)
    office.readings("M1", [(ago(days=n), 30 + n % 2 / 100) for n in range(1, 11)])
    service.weather = lambda day, latitude: (15.0, 80.0, 0.0)
    turn_on(office)
    # Isaksson: a day at 30 % and 15 °C adds 0.5. The last two days' weather has not come yet.
    assert office.answer(beam)["raw_dose_days"] == pytest.approx(10 * 0.5)


def test_the_home_page_offers_weather_once_and_says_who_is_told_what(office, service):
    admin = office.browser()
    assert b"Fetch the weather" not in admin.get("/admin/").content
    office.bridge(**BALTIMORE)
    offer = admin.get("/admin/").content.decode()
    assert "Fetch the weather" in offer and service.url.removeprefix("http://") in offer
    assert b"Fetch the weather" not in office.browser("engineer").get("/admin/").content
    chosen = {"weather_source": "power"}
    assert office.browser("engineer").post("/admin/weather/", chosen).status_code == 403
    settings_page = admin.get("/admin/weather/").content.decode()
    assert "39.5° N, 76.875° W" in settings_page and "non-commercial" in settings_page

    admin.post("/admin/weather/", {"decline": ""})
    assert b"Fetch the weather" not in admin.get("/admin/").content
    settle()
    assert service.asked == []
    admin.post("/admin/weather/", chosen)
    settle()
    assert b"NASA Langley" in admin.get("/admin/weather/").content
