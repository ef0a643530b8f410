"""Takes in a strain record from a table or from JSON, and keeps its original."""

import hashlib
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

import msgspec
import numpy as np
import pyarrow as pa
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet

from calcs.fatigue import counts
from calcs.fatigue.rainflow import Cycles
from core import prepared
from imports.kinds import Report, Run
from monitoring.models import StrainRecord
from monitoring.strain.counting import Stretch, joined_residues
from monitoring.strain.recording import Recording, counted_units
from pipeline import queue
from web.exports import Export


@transaction.atomic
def import_strain(run: Run) -> Report:
    """The counts are of samples. What a gauge has stored already, by time, is skipped."""
    recording = Recording(run)
    recording.report.keep_rejections(run.rejections)
    if run.glimpse:
        recording.read()
        for channel in recording.channels:
            recording.record_of(channel, "")
        return recording.report.as_dict()
    with NamedTemporaryFile() as packed, ThreadPoolExecutor(1) as beside:
        packing = beside.submit(_pack, run.path, packed.name)
        recording.read()
        digest = packing.result()
        records = [
            r for channel in recording.channels if (r := recording.record_of(channel, digest))
        ]
        if records and not run.options.dry_run:
            queue.lock(f"strain file {digest}")
            if not StrainRecord.objects.filter(file=records[0].file.name).exists():
                name = records[0].file.name or ""
                default_storage.delete(name)  # what a killed import left
                default_storage.save(name, File(packed))
            _insert(records)
            queue.mark_changed(record.sensor.bridge_id for record in records)
    if records and not recording.is_dated:
        recording.report.warnings.append(
            "The record has no date, so it is dated today and joins no other. Give --start to "
            "place it."
        )
    shown = ("id", "started_at", "samples", "cycles", "largest_range")
    listed = [
        {"sensor": r.sensor.code, "unit": r.sensor.value_unit, **{n: getattr(r, n) for n in shown}}
        for r in records
    ]
    return recording.report.as_dict() | {
        "records": msgspec.to_builtins(listed, enc_hook=float),
        "read_as": run.read_as.as_dict(),
    }


def _insert(records: list[StrainRecord]) -> None:
    """The counts go in binary. As text in the SQL, they would take several times their size."""
    sql = "UPDATE monitoring_strainrecord SET closed_counts = $1::bytea WHERE id = $2::uuid"
    for record in records:
        closed_counts, record.closed_counts = bytes(record.closed_counts), b""
        StrainRecord.objects.bulk_create([record])
        prepared.run(prepared.Statement(sql, [closed_counts, record.pk.bytes]))


def _pack(path: Path, target: str) -> str:
    """Returns the digest of the original."""
    digest = hashlib.sha256()
    with path.open("rb") as source, pa.output_stream(target, compression="zstd") as packed:
        while block := source.read(1 << 22):
            digest.update(block)
            packed.write(block)
    return digest.hexdigest()


def original_of(record: StrainRecord) -> Iterator[bytes]:
    with record.file.open("rb") as file, pa.input_stream(file.file, compression="zstd") as content:
        while block := content.read(1 << 20):
            yield block


def cycles_of_record(record: StrainRecord) -> Cycles:
    """By itself, in its sensor's unit."""
    residues, _ = joined_residues([Stretch(**stretch) for stretch in record.stretches])
    whole = counts.merged([counts.from_bytes(record.closed_counts), counts.binned(residues)])
    return counts.as_cycles(whole).scaled(1 / counted_units(record.sensor))


def _cycle_rows(records: QuerySet[StrainRecord]) -> Iterator[list[Any]]:
    for record in records.select_related("sensor").iterator(20):
        found, sensor = cycles_of_record(record), record.sensor
        for row in np.c_[found.range, found.mean, found.count].round(6).tolist():
            yield [sensor.code, record.started_at, *row, sensor.value_unit]


EXPORT = Export(
    StrainRecord, ("sensor", "started_at", "range", "mean", "count", "unit"), _cycle_rows
)
