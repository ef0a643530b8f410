"""Compares each assessment's figures with the last, and keeps the falls that edits caused.

Falls add up, so that many small steps count as one large one, and putting a value back cancels its
fall. A fall that new evidence brings is no correction, and is not kept.
"""

from collections.abc import Mapping, Sequence
from datetime import datetime
from uuid import UUID

import msgspec
from django.db import connection

from assessments.corrections.edits import VERDICT, edits_of
from assessments.corrections.figures import (
    NO_FALL,
    NOT_ASSESSED,
    NOTABLE_FALL,
    Figures,
    Move,
    figures_of,
    moves,
    words_after,
    words_before,
)
from assessments.method import NewResult
from assessments.models import DamageDrop, LastFigures
from bridges.models import Bridge
from core import bulk

_MOST_CAUSES = 20
_NO_FIGURES = Figures()
_decode = msgspec.json.Decoder(Figures).decode
Series = dict[tuple[UUID, str], list[DamageDrop]]  # by component and kind, oldest first


def edits_seen_until() -> datetime:
    """Call before the facts are read. An edit that has not committed yet lies after this time."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_stat_clear_snapshot()")
        cursor.execute(
            "SELECT least(statement_timestamp(), min(xact_start)) FROM pg_stat_activity"
            " WHERE datname = current_database() AND backend_xid IS NOT NULL"
            " AND pid <> pg_backend_pid()"
        )
        moment: datetime = cursor.fetchone()[0]
    return moment


def track(results: Mapping[UUID, Sequence[NewResult]], seen_until: datetime) -> None:
    """In the transaction that stores these bridges' results."""
    ids, table = list(results), LastFigures._meta.db_table
    now = {pk: figures_of(pk, own) for pk, own in results.items()}
    series = series_of(ids)
    followed = {steps[0].bridge_id for steps in series.values()}
    with connection.cursor() as cursor:
        cursor.execute(
            f"DELETE FROM {table} WHERE bridge_id = ANY(%s)"
            " RETURNING bridge_id, edits_seen_until, figures::text",
            [ids],
        )
        last = cursor.fetchall()
    moved = {
        pk: found
        for pk, _, old in last
        if (found := list(moves(_decode(old), now[pk], with_rises=pk in followed)))
    }
    if moved:
        _keep(moved, {pk: since for pk, since, _ in last}, series, results)
    kept = [pk for pk, new in now.items() if new != _NO_FIGURES or pk in followed or pk in moved]
    bulk.copy_rows(
        table,
        ("bridge_id", "edits_seen_until", "figures"),
        ((pk, seen_until, bulk.json_text(now[pk])) for pk in kept),
    )


def series_of(bridge_ids: Sequence[UUID]) -> Series:
    series: Series = {}
    for step in DamageDrop.objects.filter(bridge__any=bridge_ids):
        series.setdefault((step.subject_id, step.kind), []).append(step)
    return series


def total_fall(steps: Sequence[DamageDrop]) -> float:
    return sum(step.fall for step in steps)


def settle(steps: Sequence[DamageDrop]) -> None:
    """These falls have been put back, or an engineer has accepted them."""
    if steps:
        DamageDrop.objects.filter(pk__any=[step.pk for step in steps]).delete()


def _keep(
    moved: Mapping[UUID, list[Move]],
    since: Mapping[UUID, datetime],
    series: Series,
    results: Mapping[UUID, Sequence[NewResult]],
) -> None:
    bridges = list(Bridge.objects.filter(pk__any=moved).only("authority", "weather_station"))
    subjects = {move.subject_id for own in moved.values() for move in own}
    if not bridges:
        return
    edits, created, ended = edits_of(bridges, subjects, since), [], []
    for bridge in bridges:
        for move in moved[bridge.pk]:
            steps = series.get((move.subject_id, move.kind), [])
            if edits.was_replaced(bridge, move.subject_id):
                if total_fall(steps) <= NOTABLE_FALL:
                    ended += steps
                continue
            causes = edits.causes(
                bridge, move.subject_id, VERDICT if move.is_verdict else move.kind
            )
            comes_back = move.fall < -NOTABLE_FALL  # as when a deleted file is sent again
            if steps and steps[-1].after.startswith(NOT_ASSESSED):
                comes_back = True  # as when a moved bridge gets the weather of its new position
            if not (causes or comes_back):
                continue
            if total_fall(steps) + move.fall <= NO_FALL:
                ended += steps
                continue
            created.append(
                DamageDrop(
                    bridge=bridge,
                    subject_id=move.subject_id,
                    subject_name=edits.names.get(move.subject_id, "the bridge"),
                    kind=move.kind,
                    is_verdict=move.is_verdict,
                    fall=move.fall,
                    before=words_before(move),
                    after=words_after(move, results[bridge.pk], bridge.pk),
                    causes=causes[-_MOST_CAUSES:],
                )
            )
    settle(ended)
    DamageDrop.objects.bulk_create(created)
