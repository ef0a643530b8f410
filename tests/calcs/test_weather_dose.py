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


def test_two_rainy_days_dry_over_five():
    doses = daily_doses(np.full(8, 20.0), np.full(8, 65.0), np.array([4, 9, 3.9, 0, 0, 0, 0, 0]))
    wetness = np.sqrt(doses / doses[-1])
    assert wetness == pytest.approx([1.8, 1.8, 1.64, 1.48, 1.32, 1.16, 1, 1])


def test_it_needs_nine_tenths_of_a_year():
    assert year(329) == pytest.approx(year())
    with pytest.raises(NotAssessed, match="90 %"):
        year(328)


def test_humidity_as_a_fraction_is_refused():
    with pytest.raises(ValueError, match="per cent"):
        year(humidity_percent=[0.65] * 365)
