from collections import Counter as Bag

import numpy as np
import pytest
import rainflow as reference
from hypothesis import given
from hypothesis import strategies as st

from calcs.fatigue import counts
from calcs.fatigue.miner import tally
from calcs.fatigue.rainflow import Counter, Cycles, cycles_of, half_cycles
from calcs.fatigue.steel import SteelDetail
from calcs.fatigue.timber import TimberDetail
from calcs.registry import CALCULATIONS

STEPS = st.lists(st.integers(-4, 4).map(float) | st.just(np.nan), max_size=40)


def bag(cycles):
    found = Bag()
    for size, mean, count in zip(cycles.range, cycles.mean, cycles.count, strict=True):
        found[size, mean] += count
    return found


def ranges(series):
    found = Bag()
    for cycle in CALCULATIONS["rainflow"].run({"series": series}).result["cycles"]:
        found[cycle["range"]] += cycle["count"]
    return dict(found)


@pytest.mark.parametrize(
    ("series", "expected"),
    [
        ([-2, 1, -3, 5, -1, 3, -4, 4, -2], {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}),  # ASTM E1049
        ([], {}),
        ([7], {}),
        ([7, 7, 7], {}),
        ([1, 2, 2, 5], {4: 0.5}),
        ([0, 0, 3, 3, 1, 1, 3, 3, 0], {2: 1, 3: 1}),
        ([0, 2, None, None, 50, 51, None], {1: 0.5, 2: 0.5}),
    ],
)
def test_counts_by_hand(series, expected):
    assert ranges(series) == expected


@pytest.mark.parametrize("seed", range(12))
def test_it_equals_the_rainflow_package(seed):
    signal = np.random.default_rng(seed).normal(0, 3, 9000)
    signal = [signal, signal.cumsum(), signal.round()][seed % 3]
    expected = Bag()
    for size, mean, count, *_ in reference.extract_cycles(signal):
        expected[size, mean] += count
    assert bag(cycles_of(signal)) == {key: n for key, n in expected.items() if key[0]}


@given(STEPS)
def test_a_cut_at_any_point_changes_nothing(values):
    signal = np.array(values)
    for cut in range(len(signal) + 1):
        stream, left, right = Counter(), Counter(), Counter()
        streamed = [
            stream.feed(signal[:cut]),
            stream.feed(signal[cut:]),
            half_cycles(stream.residue),
        ]
        apart = [right.feed(signal[cut:]), left.feed(signal[:cut])]
        apart.append(cycles_of(np.r_[left.residue, right.residue]))
        assert bag(Cycles.joined(*streamed)) == bag(Cycles.joined(*apart)) == bag(cycles_of(signal))


def test_a_gap_far_into_a_long_signal_splits_it():
    signal = np.random.default_rng(0).normal(size=10_000)
    signal[[2048, 2049, 7000]] = np.nan
    parts = [cycles_of(signal[a:b]) for a, b in ((0, 2048), (2050, 7000), (7001, None))]
    assert bag(cycles_of(signal)) == bag(Cycles.joined(*parts))


@pytest.mark.parametrize(
    ("detail", "modulus", "permanent"),
    [
        (SteelDetail(detail_category=36), 210, 0),
        (SteelDetail(detail_category=160), 210, 0),
        (TimberDetail(action="bending_tension", strength_mpa=30), 12, 4),
        (TimberDetail(action="compression", strength_mpa=24), 12, -8),
        (TimberDetail(action="shear", strength_mpa=6), 12, 0),
    ],
)
def test_binned_counts_keep_the_damage_within_one_per_cent(detail, modulus, permanent):
    exact = cycles_of(np.random.default_rng(0).normal(0, 70, 300_000))
    exact = exact.where(exact.range >= 5)
    kept = counts.as_cycles(counts.binned(exact))
    assert len(kept.count) < len(exact.count) / 2
    whole, binned = (
        tally(detail, c.scaled(modulus / 1000, permanent)).damage for c in (exact, kept)
    )
    assert binned / whole == pytest.approx(1, abs=0.01)
