import json
from datetime import date, datetime, timedelta

import pytest

from imports.guessing import guess
from tests.office import SPRUCE, counts, settle
from tests.weather_server import made_up, open_meteo_reply, power_reply

YEAR = {day: made_up(day) for day in (date(2023, 1, 1) + timedelta(n) for n in range(365))}
HERE = {"latitude": 39.29, "longitude": -76.61, "climate_zone": ""}
POWER_HEAD = """-BEGIN HEADER-
NASA/POWER Source Native Resolution Daily Data
Location: latitude  39.3   longitude -76.6
The value for missing source data that cannot be computed: -999
T2M             MERRA-2 Temperature at 2 Meters (C)
RH2M            MERRA-2 Relative Humidity at 2 Meters (%)
PRECTOTCORR     MERRA-2 Precipitation Corrected (mm/day)
-END HEADER-
YEAR,MO,DY,T2M,RH2M,PRECTOTCORR
"""
OPEN_METEO_HEAD = """latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
39.3,-76.6,20.0,7200,GMT+2,GMT+2

time,temperature_2m_mean (°F),relative_humidity_2m_mean (%),precipitation_sum (inch)
"""
PLAIN_HEAD = "date,temperature,humidity,rain\n"


def lines(form, days=YEAR):
    return "".join(form(day, *values) + "\n" for day, values in days.items())


def plain(days=YEAR):
    return PLAIN_HEAD + lines(lambda day, t, h, r: f"{day},{t},{h},{r}", days)


def days_of(office):
    [cell] = office.list("weather/")
    return office.get(f"weather/{cell['id']}/days/")


DOWNLOADS = {
    "NASA Langley": POWER_HEAD + lines(lambda day, t, h, r: f"{day:%Y,%m,%d},{t},{h},{r}"),
    "Open-Meteo.com": OPEN_METEO_HEAD
    + lines(lambda day, t, h, r: f"{day},{t * 1.8 + 32:.3f},{h},{r / 25.4:.7f}"),
    "POWER project": json.dumps(power_reply(YEAR, 39.3, -76.6)),
    "CC BY 4.0": json.dumps(open_meteo_reply(YEAR, 39.3, -76.6)),
}


@pytest.mark.parametrize("credit", DOWNLOADS)
def test_a_download_gives_the_bridges_near_it_their_climate(office, credit):
    near = office.bridge(**HERE)
    far = office.bridge("FAR", latitude=40.5, longitude=-76.6, climate_zone="")
    assert counts(office.load("weather", DOWNLOADS[credit])) == {"created": 365}
    days = days_of(office)
    assert days["first_day"] == "2023-01-01"
    read = zip(days["temperature_c"], days["humidity_percent"], days["rain_mm"], strict=True)
    assert list(read) == list(YEAR.values())
    climate = office.assessment(near)["climate"]
    assert climate["source"] == "imported_weather" and credit in climate["credit"]
    assert office.assessment(far)["climate"]["source"] is None
    assert counts(office.load("weather", DOWNLOADS[credit])) == {"unchanged": 365}


def test_a_file_without_a_position_needs_one_and_a_dry_run_stores_nothing(office):
    office.bridge(**HERE)
    assert "--position" in office.job("weather", plain()).error
    assert "between -90 and 90" in office.job("weather", plain(), position="95,10").error
    assert "No bridge" in office.job("weather", plain(), bridge="X").error
    tried = office.load("weather", plain(), bridge="B1", dry_run=True)
    assert tried["weather"]["bridges"] == 1 and office.list("weather/") == []
    far = office.load("weather", plain(), position="-10.5, 20")
    assert any("No timber bridge" in warning for warning in far["warnings"])


def test_hours_become_days_and_missing_hours_of_rain_are_not_dry(office):
    hours = [datetime(2023, 6, 1) + timedelta(hours=n) for n in range(72)]
    rows = [
        f"{at:%Y-%m-%dT%H:%M}Z,{at.hour},80,{'' if n in (3, 30, 31, 32) else 0.5}"
        for n, at in enumerate(hours)
    ]
    office.load("weather", PLAIN_HEAD + "\n".join(rows[:60]), position="50,10")
    days = days_of(office)
    assert (days["temperature_c"], days["rain_mm"]) == ([11.5, 11.5], [12, None])


def test_an_empty_column_is_warned_of_and_gives_no_dose(office):
    report = office.load("weather", plain(dict.fromkeys(YEAR, (9, 80, ""))), position="50,10")
    assert any("'rain' fills no day" in warning for warning in report["warnings"])
    assert report["weather"]["reference_dose_days"] is None


def test_bad_rows_are_named_and_store_nothing_unless_they_are_skipped(office):
    text = plain() + "2023-05-01,9,80,1\n2024-01-01,warm,80,1\n2024-01-02,9,180,1\nsoon,9,80,1\n"
    job = office.job("weather", text + "2024-01-03,-999,80,1\n", position="50,10")
    assert [fault["row"] for fault in job.report["errors"]] == [367, 368, 369, 370]
    assert office.list("weather/") == []
    assert office.load("weather", text, position="50,10", skip_invalid=True)["created"] == 365


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PLAIN_HEAD + "2023-01-01,5,0.8,0\n2023-01-02,5,0.9,0\n", "fractions"),
        (PLAIN_HEAD + "2023-01-01,5,80,0\n2023-02-01,5,90,0\n", "daily or finer"),
        ("date,wind\n2023-01-01,5\n", "No column was found"),
        ("date,rain (kN)\n2023-01-01,5\n", "kN"),
        (PLAIN_HEAD, "no whole day"),
    ],
)
def test_what_is_not_daily_weather_is_refused_with_the_cause(office, text, cause):
    assert cause in office.job("weather", text, position="50,10").error


def test_importing_a_kinder_climate_is_told_as_a_drop_in_damage(office):
    bridge = office.bridge(**HERE, year_built=2022)
    office.component(bridge, durability=SPRUCE)
    office.load("weather", plain(), bridge="B1")
    settle()
    office.load("weather", plain(dict.fromkeys(YEAR, (2.0, 50.0, 0.0))), bridge="B1")
    [alert] = office.alerts("kind=damage_dropped")
    assert "imported the weather at 39.29° N" in alert["message"]


def test_a_download_is_known_as_weather_wherever_it_is_uploaded(office, tmp_path):
    for content in (*DOWNLOADS.values(), "date,T2M,RH2M,PRECTOTCORR\n2024-01-01,3,80,0\n"):
        (tmp_path / "file").write_text(content)
        assert guess(office.authority, tmp_path / "file").kind == "weather"


def test_rain_in_inches_that_is_read_as_millimetres_is_doubted(office):
    inches = {day: (t, h, r / 25.4) for day, (t, h, r) in YEAR.items()}
    for days, is_doubted in ((YEAR, False), (inches, True)):
        warnings = office.load("weather", plain(days), position="39.3,-76.6")["warnings"]
        assert ("only 25 mm a year" in " ".join(warnings)) == is_doubted


@pytest.mark.parametrize(
    ("names", "options", "year", "dose"),
    [
        (["power-campeche-2013-2024.csv"], {}, None, 134.4),
        (["power-paris-2020-2024-resaved.csv"], {"position": "48.8566,2.3522"}, None, 55.1),
        (["open-meteo-berlin-2024-hourly.csv"], {}, None, 41.3),
        (["fmi-vantaa-2007.prn"], {"position": "60.3,24.96"}, "2007", 35.8),
        (
            [f"smhi-hastveda-{of}.csv" for of in ("temperature", "humidity", "rain")],
            {},
            "2020",
            62.1,
        ),
    ],
)
def test_real_downloads_give_their_known_doses(office, real_data, names, options, year, dose):
    for name in names:
        office.load("weather", real_data / "weather" / name, **options)
    [cell] = office.list("weather/")
    found = cell["years"][year] if year else cell["reference_dose_days"]
    assert found == pytest.approx(dose, rel=0.01)
