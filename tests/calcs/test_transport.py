"""The transport model against Crank's series, hand calculations and its own limits."""

from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from calcs.durability.design import Durability, design
from calcs.evidence.dose import dose_record
from calcs.evidence.exposure import Exposure
from calcs.evidence.record import Evidence
from calcs.history import History
from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS
from calcs.transport.air import Air, equilibrium_moisture, offered_moisture, surface_emission
from calcs.transport.cupping import lift_weights
from calcs.transport.model import simulate
from calcs.transport.section import Section, cells_of
from calcs.transport.stages import Point, advance

D = 3e-10


def humidity_for(percent):
    return 100 * brentq(lambda h: equilibrium_moisture(20, h) - percent, 0, 1)


def steady(days, percent=20):
    humidity = [humidity_for(percent)] * days
    return {"temperature_c": [20] * days, "humidity_percent": humidity, "rain_mm": [0] * days}


def profile(days=30, **changes):
    slab = {"thickness_mm": 50, "back": "sealed", "initial_percent": 12, "depths_mm": [10, 25]}
    return CALCULATIONS["moisture-profile"].run(steady(days) | slab | changes)


def weather(days, seed=0):
    random = np.random.default_rng(seed)
    values = random.uniform([[-25], [30], [-9]], [[42], [104], [15]], (3, days))
    values[2] = values[2].clip(0)
    values[random.random(values.shape) < 0.05] = np.nan
    return values


def crank(depth_mm, half_mm, emission, days):
    """Crank, The Mathematics of Diffusion, eq. (4.50): a sheet from 12 % towards 20 %."""
    half, biot = half_mm / 1000, half_mm / 1000 * emission / D
    roots = np.array(
        [
            brentq(lambda b: b * np.sin(b) - biot * np.cos(b), n * np.pi, (n + 0.5) * np.pi)
            for n in range(60)
        ]
    )
    shape = 2 * biot * np.cos(roots * (1 - depth_mm / half_mm))
    shape /= (roots**2 + biot**2 + biot) * np.cos(roots)
    return 20 - 8 * (shape * np.exp(-(roots**2) * D * days * 86_400 / half**2)).sum()


@pytest.mark.parametrize(
    ("coating", "expected"), [("none", [18.17, 16.31, 16.65]), ("alkyd", [14.75, 13.71, 13.92])]
)
def test_a_sealed_slab_after_thirty_days(coating, expected):
    result = profile(coating=coating).result
    last = [daily[-1] for daily in (*result["moisture_percent"], result["mean_percent"])]
    assert last == pytest.approx(expected, abs=0.03)


@pytest.mark.parametrize(
    ("thickness", "days", "points"), [(12, 4, 0.11), (90, 20, 0.05), (400, 300, 0.05)]
)
def test_a_slab_with_two_open_faces_follows_cranks_series(thickness, days, points):
    """The thinnest wood answers within a day, so steps of 6 hours lag the most there."""
    depths = [thickness * share for share in (0.05, 0.2, 0.5, 0.8)]
    result = profile(days, thickness_mm=thickness, back="open", depths_mm=depths).result
    expected = [crank(depth, thickness / 2, 1.3e-7, days) for depth in depths]
    assert [daily[-1] for daily in result["moisture_percent"]] == pytest.approx(
        expected, abs=points
    )


def test_alkyd_paint_at_20_degrees():
    assert surface_emission(20, "alkyd") == pytest.approx(7.04e-9, rel=0.002)


def test_a_yearly_wave_reaches_50_mm_damped_and_late():
    angle = 2 * np.pi * (np.arange(365) + 0.5) / 365
    humidity = np.tile([humidity_for(15 + 4 * wave) for wave in np.sin(angle)], 8)
    section = Section(400, "sealed")
    air = Air(np.full(len(humidity), 20.0), humidity, np.zeros(len(humidity)))
    last_year = simulate(section, air, cells_of(section).weights_at(50)[None]).means[0, -365:]
    wave = 2 * np.mean(last_year * (np.sin(angle) - 1j * np.cos(angle)))
    assert abs(wave) / 4 == pytest.approx(0.386, abs=0.003)
    assert np.angle(wave) * 365 / (2 * np.pi) == pytest.approx(55.3, abs=0.5)


def test_rain_wets_neither_frozen_nor_sheltered_wood():
    air = Air(np.array([0.0, 20]), np.full(2, 65.0), np.full(2, 100.0))
    assert offered_moisture(air, is_rained_on=True) == pytest.approx([12.3, 80], abs=0.1)
    assert offered_moisture(air, is_rained_on=False) == pytest.approx([12.3, 12], abs=0.1)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.floats(12, 400), st.sampled_from(["open", "sealed"]), st.sampled_from(["none", "alkyd"]))
def test_wood_stays_between_the_driest_and_the_wettest_that_it_was_offered(thickness, back, coat):
    section, air = Section(thickness, back, coat, is_rained_on=True), Air(*weather(60))
    cells = simulate(section, air, np.eye(len(cells_of(section)))).ends
    assert np.nanmin(cells) >= np.nanmin(offered_moisture(air, is_rained_on=False))
    assert np.nanmax(cells) <= np.nanmax(offered_moisture(air, is_rained_on=True))


def test_a_day_without_weather_is_null_and_the_wood_goes_on():
    rain = [0] * 10 + [None] * 10 + [0] * 10
    gapped, whole = profile(rain_mm=rain), profile().result["moisture_percent"][0]
    assert gapped.result["moisture_percent"][0] == [*whole[:10], *[None] * 10, *whole[20:]]
    assert any("10 of 30 days lack" in text for text in gapped.sheet.warnings)
    assert profile(rain_mm=rain, sheltered=True).result["moisture_percent"][0] == whole


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"thickness_mm": 11}, "thickness_mm"),
        ({"thickness_mm": 401}, "thickness_mm"),
        ({"depths_mm": [51]}, "depths_mm"),
        ({"depths_mm": []}, "depths_mm"),
        ({"coating": "creosote"}, "coating"),
        ({"initial_percent": float("nan")}, "initial_percent"),
        ({"rain_mm": [None] * 30}, "rain_mm"),
        ({"rain_mm": [0]}, "differ in length"),
    ],
)
def test_input_outside_the_range_is_refused_by_name(changes, named):
    with pytest.raises(ValueError, match=named):
        profile(**changes)


def test_the_sheet_warns_of_heat_saturation_paint_and_thick_wood():
    sheet = profile(temperature_c=[45] * 30, rain_mm=[60] * 30, coating="glue_paint").sheet
    for words in ("temperature_c is outside", "above 30 %", "Paint cracks", "too wet", "end grain"):
        assert any(words in warning for warning in sheet.warnings), words
    assert next(step.value for step in sheet.steps if step.symbol == "u at 10 mm") == "above 30"
    with pytest.raises(NotAssessed, match="12 to 400 mm"):
        Section(500)


def test_five_points_falling_to_none_lift_the_edges_by_34_mm():
    deck = Section(360, "sealed")
    moisture = 12 + 5 * (1 - cells_of(deck).centres_mm / 360)
    assert lift_weights(deck, 3875) @ moisture == pytest.approx(33.9, rel=0.01)


def test_a_deck_cups_in_humid_air_and_droops_in_dry_air():
    def cupping(percent):
        deck = {"depth_mm": 360, "width_mm": 3875}
        return CALCULATIONS["deck-cupping"].run(steady(90, percent) | deck)

    humid, dry = cupping(20), cupping(10)
    # Deep wood takes up 2 · 5 · √(D t / π) = 273 point·mm, less 5 · D / S = 11 for its surface.
    # That lies 42 mm in, so the lift is 1.5 · 0.0013 · 3875² / 360³ · 262 · (180 − 42) = 22.7 mm.
    assert humid.result["highest_lift_mm"] == pytest.approx(22.7, rel=0.02)
    assert dry.result["lowest_lift_mm"] == pytest.approx(-22.7, rel=0.02)
    assert "indicative" in humid.sheet.warnings[0]


POINT = Point(Section(90, coating="varnish", is_rained_on=True), 15)


def from_the_first_day(values):
    weights = cells_of(POINT.section).weights_at(15)[None]
    return simulate(POINT.section, Air(*values), weights).means[0]


def test_a_new_day_advances_the_kept_state():
    values, kept = weather(740), {}
    for days, computed in ((728, 728), (729, 1), (730, 1), (731, 1), (731, 0), (740, 9)):
        run = advance(POINT, Air(*values[:, :days]), kept)
        kept |= run.renewed
        assert run.days_computed == computed
        np.testing.assert_array_equal(run.daily_percent, from_the_first_day(values[:, :days]))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 799), st.integers(0, 2), st.integers(0, 800)), max_size=5))
def test_after_any_revisions_the_run_equals_one_from_the_first_day(revisions):
    values = weather(800)
    kept = advance(POINT, Air(*values), {}).renewed
    for day, quantity, days in revisions:
        values[quantity, day] = 35 if np.isnan(values[quantity, day]) else np.nan
        run = advance(POINT, Air(*values[:, :days]), kept)
        kept |= run.renewed
        np.testing.assert_array_equal(run.daily_percent, from_the_first_day(values[:, :days]))


def test_a_late_day_is_repaired_from_the_start_of_its_own_year():
    values = weather(800)
    kept = advance(POINT, Air(*values), {}).renewed
    values[:, 750] = 10, 90, 5
    assert advance(POINT, Air(*values), kept).days_computed == 800 - 730


@pytest.mark.parametrize("start", [date(2015, 3, 1), date(2020, 7, 9)])
def test_the_sums_of_a_large_stock_give_the_dose_of_each_day(start):
    """A leak that was closed before the start makes the record go day by day."""
    doses = 0.1 + 0.1 * np.sin(np.arange(1500) / 58)
    doses[300:340] = doses[700:705] = np.nan
    exposure, as_of = Exposure(date(2020, 1, 1), doses, 36), date(2024, 6, 1)
    designs = History(design(Durability(material="norway_spruce", detail_class="fair"), 36))
    summed, daily = (
        dose_record(
            designs, start, Evidence(as_of, start, History(False), leaks=leaks, exposure=exposure)
        )
        for leaks in ([], [(date(2000, 1, 1), date(2000, 2, 1))])
    )
    np.testing.assert_allclose(summed.each_day(), daily.daily)
    assert daily.daily[(date(2021, 1, 1) - start).days] == pytest.approx(1.4 * 1.5 * doses[366])
    assert summed.dose.newest_block == pytest.approx(daily.dose.newest_block)
    assert summed.dose.modelled_days == daily.dose.modelled_days
    for days in range(0, len(daily.daily), 97):
        total = daily.total_by(start + timedelta(days))
        assert summed.total_by(start + timedelta(days)) == pytest.approx(total)
        assert summed.day_of(total - 1e-6) == start + timedelta(days)
