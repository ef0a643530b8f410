from datetime import date, timedelta

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from monitoring.weather.days import DailyWeather
from monitoring.weather.grids import GRIDS

VALUE = st.one_of(st.none(), st.integers(-5000, 200_000).map(lambda hundredths: hundredths / 100))
DAYS = st.dictionaries(st.integers(738_000, 738_030), st.tuples(VALUE, VALUE, VALUE), min_size=1)


def weather(days):
    return DailyWeather.on_days(list(days), np.array(list(days.values()), float).T)


def known(run):
    first = run.first_day.toordinal()
    places = np.argwhere(~np.isnan(run.values)).tolist()
    return {(first + day, row): run.values[row, day] for row, day in places}


@given(DAYS, DAYS)
def test_newer_values_win_and_survive_storage_and_missing_ones_erase_nothing(older, newer):
    before, arrived = known(weather(older)), known(weather(newer))
    merged, first_changed = weather(older).revised_by(weather(newer))
    assert known(DailyWeather.unpacked(merged.first_day, merged.packed())) == before | arrived
    changed = [day for (day, row), value in arrived.items() if before.get((day, row)) != value]
    assert first_changed == (date.min + timedelta(min(changed) - 1) if changed else None)


@given(st.floats(-90, 90), st.floats(-180, 180), st.sampled_from(list(GRIDS.values())))
def test_every_position_lies_in_the_cell_that_is_chosen_for_it(latitude, longitude, grid):
    assert grid.covers(grid.centre(latitude, longitude), (latitude, longitude))
