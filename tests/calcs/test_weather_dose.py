import numpy as np
import pytest

from calcs.durability.weather import daily_doses, equilibrium_moisture
from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS


def year(days=365, **changes):
    weather = {"temperature_c": [20] * days, "humidity_percent": [65] * days, "rain_mm": [0] * days}
    return CALCULATIONS["weather-dose"].run(weather | changes).result["annual_dose_days"]


def test_the_isotherm_gives_the_wood_handbook_values():
    assert equilibrium_moisture(20, [0.65, 0.8, 0.9]) == pytest.approx([12, 16, 20.5], abs=0.05)


def test_a_dry_year():
    assert year() == pytest.approx(365 * (12 / 30) ** 2 * 20 / 30, rel=0.01)


def test_steady_rain_gives_the_dose_of_a_straight_profile():
    """2 mm wet the top for 1.6 · 2^0.7 / 24 = 0.1083 of a day, so it is offered 19.36 %.

    Each face resists as D / S = 2.308 mm of wood do, so 10 mm down lies 12.308 / 26.615 of the
    way to the underside's 12.00 %, at 15.96 %.
    """
    doses = daily_doses(np.full(60, 20.0), np.full(60, 65.0), np.full(60, 2.0))
    assert doses[-1] == pytest.approx((15.96 / 30) ** 2 * 20 / 30, rel=0.002)


def test_a_day_without_its_rain_is_not_a_dry_day():
    rain = np.array([2, np.nan, 2])
    assert np.isnan(daily_doses(np.full(3, 20.0), np.full(3, 65.0), rain)).tolist() == [0, 1, 0]


def test_it_needs_nine_tenths_of_a_year():
    assert year(329) == pytest.approx(year(), rel=0.001)
    with pytest.raises(NotAssessed, match="90 %"):
        year(328)


def test_humidity_as_a_fraction_is_refused():
    with pytest.raises(ValueError, match="per cent"):
        year(humidity_percent=[0.65] * 365)
