from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from calcs.registry import CAPACITY_CHECKS
from core.validators import today
from web import labels
from web.templatetags import figures


@pytest.mark.parametrize(
    ("value", "in_a_sheet", "on_a_page"),
    [
        (4.141e-05, "4.141 × 10⁻⁵", "under 0.001"),
        (3.7e-103, "0", "0"),
        (30.7812, "30.78", "30.8"),
        (999.96, "1,000", "1,000"),
        (-1234.5678, "-1,235", "-1,235"),
        (2.5e7, "25,000,000", "25,000,000"),
        (2.5e12, "2.5 × 10¹²", "2.5 × 10¹²"),
        (0.0, "0", "0"),
    ],
)
def test_a_number_has_no_more_digits_than_its_place_needs(value, in_a_sheet, on_a_page):
    assert (figures.figure(value), figures.rounded(value)) == (in_a_sheet, on_a_page)


def test_a_prediction_grows_vaguer_with_distance():
    year = today().year
    assert figures.predicted(date(year + 1, 3, 9)) == f"March {year + 1}"
    assert figures.predicted(today() + timedelta(365 * 40)).isdigit()
    assert figures.predicted(date(2283, 5, 11)) == "about 2280"
    assert [figures.years(n) for n in (4.836, 76.4, 312.0)] == [
        "4.8 years",
        "76 years",
        "310 years",
    ]


def test_a_day_stays_that_day_west_of_greenwich():
    west = ZoneInfo("America/New_York")
    assert figures.day_or_time(datetime(2020, 1, 2, tzinfo=UTC), west) == "2020-01-02"
    assert figures.day_or_time(datetime(2020, 1, 2, 3, tzinfo=UTC), west) == "2020-01-01 22:00 EST"


def test_names_become_labels_with_units():
    assert labels.field_label("deck_width_m") == "Deck width (m)"
    assert labels.field_label("line_load_kn_per_m") == "Line load (kN/m)"
    assert labels.field_label("planned_year") == "Planned year"
    assert labels.field_label("f_m") == "Bending strength (MPa)"
    assert labels.choice_label("norway_spruce") == "Norway spruce"
    assert labels.choice_label("GL30c") == "GL30c"
    assert labels.calculation_title("timber-section") == "Timber section"


def test_a_check_fits_by_material_kind_and_use():
    def offered(*facts):
        return {name for name, check in CAPACITY_CHECKS.items() if check.fits.component(*facts)}

    assert "timber-beam" in offered("timber", "beam", "road")
    assert not {"steel-service", "prestress", "footbridge-vibration"} & offered(
        "timber", "beam", "road"
    )
    assert not offered("concrete", "drainage", "road")
    assert offered("", "", "") == set(CAPACITY_CHECKS)
