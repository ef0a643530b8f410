"""Merges sorted readings with what is stored. Its transaction holds their sensors.

These are the rules for duplicates, conflicts and flags, for a file's step and a group of messages
alike. Each row names the intake whose report it counts in.
"""

from collections.abc import Mapping, Sequence
from datetime import timedelta

import numpy as np
from django.utils import timezone
from numpy.typing import NDArray

from calcs.durability.moisture import Floats
from core import audit
from imports.options import ImportOptions
from imports.report import MOST_LISTED
from monitoring import storage, timescale
from monitoring.conditioning import condition_all, run_sizes, run_starts, summarise
from monitoring.ingest.crossings import DAY_NEWS
from monitoring.ingest.intake import Intake, Mask
from monitoring.ingest.spool import PARSED, day_key, joined, sort
from monitoring.models import Sensor
from monitoring.storage import Rows
from tabular.errors import RowError
from tabular.zones import DAY

CLOCK_TOLERANCE = timedelta(minutes=15)
_STORED = 0  # in place of a row number
_ARCHIVED = "This day's raw readings were dropped by retention, so its summary is final."
_COPY_FROM = 200  # summaries of new days


def merge(
    sensors: Mapping[int, Sensor],
    incoming: Rows,
    stored_days: Rows,
    options: ImportOptions,
    intakes: Sequence[Intake],
) -> Rows:
    """Returns the DAY_NEWS of each day that got a reading. `stored_days` is `storage.days_of`."""
    incoming, days = _admissible(sensors, incoming, stored_days, intakes)
    if not len(incoming):
        return np.empty(0, DAY_NEWS)
    incoming["future"] = incoming["time"] > storage.micros(timezone.now() + CLOCK_TOLERANCE)
    rows, carried_on = _with_stored(incoming, days)

    # Of the readings at one instant the first holds it: the stored one, if there is one.
    first = run_starts(rows["series"], rows["time"])
    final, replaced = rows, first[:0]
    if len(first) < len(rows):
        holder, replaced = _settle(sensors, rows, first, options.overwrite, intakes)
        final = rows.take(holder)
    is_new = final["row"] != _STORED
    added = final if np.count_nonzero(is_new) == len(final) else final.compress(is_new)
    if not len(added):
        return np.empty(0, DAY_NEWS)
    values, flags = condition_all(sensors, final)
    _count(intakes, "accepted", added["message"])
    _count(intakes, "flagged", final["message"][is_new & (flags != 0)])
    summaries = summarise(final, values, flags, earlier=carried_on)
    starts = run_starts(final["series"], final["time"] // DAY)
    is_changed = np.logical_or.reduceat(is_new, starts)
    if not options.dry_run:
        storage.note_changes(added[run_starts(added["series"])])
        if len(replaced):
            timescale.allow_unpacking()
            storage.remove_readings(rows[replaced])
            _audit(sensors, rows, replaced, intakes)
        storage.add_readings(added)
        _store_summaries(summaries[is_changed], days["series"][is_changed] == 0)
    new_values = np.where(is_new & (flags == 0), values, np.nan)
    return _news(days, summaries, new_values, starts)[is_changed]


def _count(intakes: Sequence[Intake], outcome: str, messages: NDArray[np.int16]) -> None:
    """`messages` has an entry for each reading with that outcome."""
    if not len(messages):
        return
    for intake, count in zip(intakes, np.bincount(messages).tolist(), strict=False):
        setattr(intake.report, outcome, getattr(intake.report, outcome) + count)


def _admissible(
    sensors: Mapping[int, Sensor], rows: Rows, stored: Rows, intakes: Sequence[Intake]
) -> tuple[Rows, Rows]:
    """The rows that can be stored, and for each of their days its stored summary, or zeros."""
    keys = day_key(rows)
    starts = run_starts(keys)
    days = np.zeros(len(starts), storage.STORED_DAY)
    days[keys[starts].searchsorted((stored["series"].astype(int) << 32) + stored["day"])] = stored
    gone = [series for series in rows["series"][starts].tolist() if series not in sensors]
    is_infinite = np.isinf(rows["raw"])
    if not (gone or np.count_nonzero(is_infinite) or np.count_nonzero(days["archived"])):
        return rows, days
    faults = {
        "The sensor was deleted meanwhile.": np.isin(rows["series"], gone),
        "The value is too large.": is_infinite,
        _ARCHIVED: days["archived"].repeat(run_sizes(starts, len(rows))),
    }
    is_sound = np.ones(len(rows), bool)
    for cause, where in faults.items():
        _reject(rows, where & is_sound, cause, intakes)
        is_sound &= ~where
    return rows.compress(is_sound), days[np.logical_or.reduceat(is_sound, starts)]


def _reject(rows: Rows, where: Mask, cause: str, intakes: Sequence[Intake]) -> None:
    for message in np.unique(rows["message"][where]).tolist():
        intakes[message].report.reject_many(
            where & (rows["message"] == message),
            lambda at: RowError(int(rows["row"][at]), None, cause),
        )


def _with_stored(incoming: Rows, days: Rows) -> tuple[Rows, Rows]:
    """The rows with those stored on the same days, and the summaries that are carried on instead.

    Readings that come after all of their day's stored ones need only its summary. So a sensor
    that sends each second costs no more in the evening than in the morning.
    """
    firsts = incoming[run_starts(day_key(incoming))]
    is_stored = days["series"] != 0
    follows = (days["flagged"] == 0) & (days["last_time"] < firsts["time"])
    read_again = is_stored & ~(follows & ~np.isnan(days["total"]))
    if not np.count_nonzero(read_again):
        return incoming, days
    stored = storage.readings_in(storage.spans_of(firsts[read_again]))
    earlier = np.zeros(len(stored), PARSED)
    earlier[list(storage.READING.names or ())] = stored
    carried_on = days.copy()
    carried_on[read_again] = 0
    return sort(joined([earlier, incoming])), carried_on


def _settle(
    sensors: Mapping[int, Sensor],
    rows: Rows,
    first: NDArray[np.intp],
    overwrite: bool,
    intakes: Sequence[Intake],
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Counts duplicates and conflicts. Returns each instant's holder, and the rows that go."""
    sizes = run_sizes(first, len(rows))
    contested = (sizes > 1) & (rows["row"][first] == _STORED)
    stored, rival = first[contested], first[contested] + 1
    differs = rows["raw"][stored] != rows["raw"][rival]
    # A reading that came too early, from a wrong clock, gives way to the real one.
    premature = rows["future"][stored] & ~rows["future"][rival]
    overwritten = differs & ~premature & overwrite
    holder = first.copy()
    holder[np.flatnonzero(contested)[premature | overwritten]] += 1

    holder_of = np.repeat(holder, sizes)
    lost = (np.arange(len(rows)) != holder_of) & (rows["row"] != _STORED)
    conflicts = lost & (rows["raw"] != rows["raw"][holder_of])
    _count(intakes, "duplicates", rows["message"][lost & ~conflicts])
    _count(intakes, "conflicts", rows["message"][conflicts])
    for message in np.unique(rows["message"][conflicts]).tolist():
        listed = intakes[message].report.conflicting
        own = np.flatnonzero(conflicts & (rows["message"] == message))
        for at in own[: MOST_LISTED - len(listed)]:
            series, time, raw, _, row, _ = rows[at].tolist()
            listed.append({
                "row": row, "sensor": sensors[series].code,
                "time": storage.moment(time).isoformat(),
                "value": raw, "kept": float(rows["raw"][holder_of[at]]),
            })  # fmt: skip
    for intake, count in zip(
        intakes, np.bincount(rows["message"][rival[overwritten]]).tolist(), strict=False
    ):  # each is stored as a new reading, but told as a conflict
        intake.report.overwritten += count
        intake.report.conflicts += count
        intake.report.accepted -= count
    return holder, stored[premature | overwritten]


def _store_summaries(summaries: Rows, is_first: Mask) -> None:
    if np.count_nonzero(is_first) >= _COPY_FROM:
        storage.add_summaries(summaries[is_first])
        summaries = summaries[~is_first]
    if len(summaries):
        storage.put_summaries(summaries)


def _news(before: Rows, after: Rows, new_values: Floats, starts: NDArray[np.intp]) -> Rows:
    news = np.empty(len(after), DAY_NEWS)
    news["series"], news["mean"] = after["series"], after["mean"]
    news["lowest"] = np.fmin.reduceat(new_values, starts)
    news["highest"] = np.fmax.reduceat(new_values, starts)
    had_any = before["count"] > 0
    news["last_before"] = np.where(had_any, before["last_value"], np.nan)
    news["mean_before"] = np.where(had_any, before["mean"], np.nan)
    return news


def _audit(
    sensors: Mapping[int, Sensor], rows: Rows, replaced: NDArray[np.intp], intakes: Sequence[Intake]
) -> None:
    """Every old value is kept in the trail, so that an overwrite can be undone."""
    changes: dict[tuple[int, int], dict[str, dict[str, float]]] = {}
    pairs = zip(rows["raw"][replaced].tolist(), rows[replaced + 1].tolist(), strict=True)
    for old, (series, time, new, _, _, message) in pairs:
        values = changes.setdefault((message, series), {})
        values[storage.moment(time).isoformat()] = {"old": old, "new": new}
    for (message, series), values in changes.items():
        sensor = sensors[series]
        with audit.acting(intakes[message].actor):
            audit.record(sensor.authority_id, "readings", sensor.pk, "overwritten", values)
