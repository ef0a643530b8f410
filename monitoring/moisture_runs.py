"""Keeps the moisture model's runs, so that a new day advances one and late weather repairs it."""

from collections.abc import Sequence
from datetime import timedelta
from typing import NamedTuple
from uuid import UUID

import numpy as np
from django.db import connection

from calcs.durability.moisture import Floats, daily_dose
from calcs.durability.weather import REFERENCE_POINT
from calcs.transport import stages
from calcs.transport.air import Air
from calcs.transport.stages import Point, Stage
from core.validators import today
from monitoring.models import MoistureStage

_TABLE = MoistureStage._meta.db_table
_STORED = np.dtype("<f8")
_UNUSED_AFTER = timedelta(days=60)
_LOCKS = 5302  # tells these advisory locks from all others

RunKey = tuple[UUID, str]


class WantedRun(NamedTuple):
    """Runs with the same owner and point must have the same weather."""

    owner_id: UUID  # the weather cell, or the bridge whose sensors give the air
    point: Point
    air: Air

    @property
    def key(self) -> RunKey:
        return self.owner_id, self.point.key


def daily_moisture(wanted: Sequence[WantedRun], *, keep: bool) -> list[Floats]:
    """The daily means in % of each run. With `keep`, what had to be worked out is stored."""
    runs = {run.key: run for run in wanted}
    kept = _kept_stages(list(runs)) if runs else {}
    advanced = {key: stages.advance(run.point, run.air, kept[key]) for key, run in runs.items()}
    if keep:
        _keep({key: each.renewed for key, each in advanced.items() if each.renewed})
    return [advanced[run.key].daily_percent for run in wanted]


def reference_doses(weather: dict[UUID, Air], *, keep: bool) -> dict[UUID, Floats]:
    """As `calcs.durability.weather.daily_doses`, by the owner of the weather."""
    wanted = [WantedRun(owner_id, REFERENCE_POINT, air) for owner_id, air in weather.items()]
    return {
        run.owner_id: daily_dose(moisture, run.air.temperature_c)
        for run, moisture in zip(wanted, daily_moisture(wanted, keep=keep), strict=True)
    }


def drop_unused() -> None:
    """Runs that nothing has advanced for two months, such as those of a depth since corrected."""
    with connection.cursor() as cursor:
        cursor.execute(
            f"DELETE FROM {_TABLE} WHERE (owner_id, point) IN (SELECT owner_id, point FROM {_TABLE}"
            " GROUP BY owner_id, point HAVING max(written_on) < %s)",
            [today() - _UNUSED_AFTER],
        )


def _kept_stages(keys: list[RunKey]) -> dict[RunKey, dict[int, Stage]]:
    kept: dict[RunKey, dict[int, Stage]] = {key: {} for key in keys}
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT owner_id, point, number, checksum, daily_percent, end_state FROM {_TABLE}"
            " JOIN unnest(%s::uuid[], %s::text[]) wanted (owner_id, point) USING (owner_id, point)",
            [[owner_id for owner_id, _ in keys], [point for _, point in keys]],
        )
        for owner_id, point, number, checksum, daily, end in cursor.fetchall():
            stage = Stage(checksum, np.frombuffer(daily, _STORED), np.frombuffer(end, _STORED))
            kept[owner_id, point][number] = stage
    return kept


def _keep(renewed: dict[RunKey, dict[int, Stage]]) -> None:
    """Bridges share runs. One that another job is writing is left to that job, with no waiting."""
    if not renewed:
        return
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT id FROM unnest(%s::uuid[]) id"
            " WHERE pg_try_advisory_xact_lock(%s, hashtext(id::text))",
            [list({owner_id for owner_id, _ in renewed}), _LOCKS],
        )
        free = {owner_id for (owner_id,) in cursor.fetchall()}
    rows = [
        MoistureStage(
            owner_id=owner_id,
            point=point,
            number=number,
            checksum=stage.checksum,
            daily_percent=stage.daily_percent.astype(_STORED).tobytes(),
            end_state=stage.end.astype(_STORED).tobytes(),
            written_on=today(),
        )
        for (owner_id, point), own in renewed.items()
        if owner_id in free
        for number, stage in own.items()
    ]
    MoistureStage.objects.bulk_create(
        rows,
        batch_size=500,
        update_conflicts=True,
        unique_fields=["owner_id", "point", "number"],
        update_fields=["checksum", "daily_percent", "end_state", "written_on"],
    )
