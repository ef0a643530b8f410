"""The transport model on real weather, and against sticks that were weighed outdoors."""

import numpy as np
import pandas as pd
import pytest

from calcs.durability.moisture import daily_dose
from calcs.durability.weather import REFERENCE_BOARD
from calcs.registry import CALCULATIONS
from calcs.transport.air import Air
from calcs.transport.model import simulate
from calcs.transport.section import Section, cells_of

NAMES = ["temperature_c", "humidity_percent", "rain_mm"]


def by_day(hours):
    days = hours.resample("D")
    return days.mean().assign(rain_mm=days.sum(min_count=1).rain_mm)


def doses(days):
    lists = {name: [None if np.isnan(n) else n for n in days[name]] for name in NAMES}
    return CALCULATIONS["weather-dose"].run(lists | {"first_day": days.index[0].date()}).result


def hourly_air(hours):
    return Air(*(hours[name].to_numpy(float) for name in NAMES), period_hours=1)


def vantaa(folder):
    path = folder / "weather/fmi-vantaa-2007.prn"
    table = pd.read_csv(path, sep=r"\s+", skiprows=4, header=None, encoding="latin-1")
    hours = table[[5, 6, 12]].set_axis(NAMES, axis=1)
    return hours.set_index(pd.date_range("2007-01-01", periods=8760, freq="h"))


def test_vantaa_from_daily_and_from_hourly_weather(real_data):
    hours = vantaa(real_data)
    assert doses(by_day(hours))["annual_dose_days"] == pytest.approx(35.8, rel=0.01)
    weights = cells_of(REFERENCE_BOARD).weights_at(10)[None]
    moisture = simulate(REFERENCE_BOARD, hourly_air(hours), weights).means.reshape(365, 24).mean(1)
    assert daily_dose(moisture, by_day(hours).temperature_c).sum() == pytest.approx(39.2, rel=0.01)


def test_campeche(real_data):
    days = pd.read_csv(real_data / "weather/power-campeche-2013-2024.csv", skiprows=14)
    days = days[["T2M", "RH2M", "PRECTOTCORR"]].set_axis(NAMES, axis=1)
    days.index = pd.date_range("2013-01-01", periods=4383)
    assert doses(days)["annual_dose_days"] == pytest.approx(134.4, rel=0.01)


def test_paris(real_data):
    path = real_data / "weather/power-paris-2020-2024-resaved.csv"
    days = pd.read_csv(path, index_col="Date", parse_dates=True).loc[:"2023"]
    days = days[["T2M", "RH2M", "PRECTOTCORR"]].set_axis(NAMES, axis=1)
    assert doses(days)["annual_dose_days"] == pytest.approx(55.1, rel=0.01)


def test_berlin(real_data):
    path = real_data / "weather/open-meteo-berlin-2024-hourly.csv"
    hours = pd.read_csv(path, skiprows=3, nrows=8784, index_col="time", parse_dates=True)
    days = by_day(hours.iloc[:, :3].set_axis(NAMES, axis=1)).iloc[-365:]
    assert doses(days)["annual_dose_days"] == pytest.approx(41.3, rel=0.01)


@pytest.mark.parametrize(
    ("stick", "count", "rmse", "dose_ratio"), [("BC1", 132, 3.0, 1.01), ("BC2", 108, 3.1, 0.94)]
)
def test_sticks_of_13_mm_in_the_rain(real_data, stick, count, rmse, dose_ratio):
    def read(name):
        return pd.read_csv(real_data / "moisture" / name, index_col="date", parse_dates=True)

    hours = read("wood-sticks-2014-weather.csv")[["temp", "rh", "precip"]].set_axis(NAMES, axis=1)
    dowel = Section(13, is_rained_on=True, is_round=True)
    run = simulate(dowel, hourly_air(hours), cells_of(dowel).weights_of_mean()[None])
    hours = hours.assign(model=run.means[0], measured=read("wood-sticks-2014.csv")[stick])
    days = hours.dropna().resample("D").mean().dropna()
    assert len(days) == count
    assert np.sqrt(((days.model - days.measured) ** 2).mean()) == pytest.approx(rmse, abs=0.1)
    model, measured = (daily_dose(days[n], days.temperature_c).sum() for n in ("model", "measured"))
    assert model / measured == pytest.approx(dose_ratio, abs=0.02)
