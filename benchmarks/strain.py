"""Rainflow against two other counters, and a file's way to its damage against parsing it."""

import os
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pyarrow as pa
import typhoon
from pyarrow import csv
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder
from scipy import signal

from assessments.models import Result
from assessments.services import assess_now
from benchmarks import rig, stock
from benchmarks.rig import note, report, seconds
from calcs.durability.moisture import Floats
from calcs.fatigue.rainflow import closed_cycles
from imports.kinds import Run
from imports.options import ImportOptions
from monitoring.models import StrainRecord
from monitoring.strain.importing import import_strain

_SAMPLES = 10_000_000


def simulated(seed: int) -> Floats:
    """In µm/m at 100 Hz: a response up to 5 Hz, and a little gauge noise."""
    random = np.random.default_rng(seed)
    response = signal.lfilter(*signal.butter(4, 0.1), random.normal(0, 60, _SAMPLES))
    return np.asarray(response + random.normal(0, 0.2, _SAMPLES))


def best(work: Callable[[], object]) -> float:
    return min(seconds(work) for _ in range(4))


def _kernel(name: str, samples: Floats) -> None:
    single = samples.astype(np.float32)
    ours = best(lambda: closed_cycles(samples))
    peers = {
        "pyLife": best(lambda: FourPointDetector(recorder=LoopValueRecorder()).process(samples)),
        "typhoon": best(lambda: typhoon.rainflow(single, bin_size=1.0)),
    }
    rates = ", ".join(
        f"{who} {_SAMPLES / 1e6 / t:.0f}" for who, t in {"ours": ours, **peers}.items()
    )
    report(
        f"Counting {name}: rate against the faster peer",
        min(peers.values()) / ours,
        f"{rates} million/s",
        least=1.5,
    )


def _write(path: Path, parts: int) -> None:
    schema = pa.schema([("time", pa.float64()), ("S0", pa.float64())])
    with csv.CSVWriter(path, schema) as writer:
        for part in range(parts):
            times = (np.arange(_SAMPLES) + part * _SAMPLES) / 100
            writer.write(pa.table([times, simulated(part).round(3)], schema))


def run() -> None:
    _kernel("a bridge signal", simulated(0))
    _kernel("white noise", np.random.default_rng(0).normal(0, 20, _SAMPLES))
    path = rig.scratch("strain.csv")
    with rig.database():
        owner, _ = stock.authority()
        [part] = stock.bridges(owner, 1, 1)
        part.durability, part.fatigue = None, {"detail_category": 36}
        part.save()
        stock.sensors([part], "strain")
        _write(path, 1)

        def to_damage() -> None:
            StrainRecord.objects.all().delete()
            import_strain(Run(owner, path, ImportOptions(), name=path.name))
            assess_now([part.bridge_id])
            assert Result.objects.get(kind="fatigue").answer["measured_damage"] > 0

        ours = best(to_damage)
        one = best(lambda: csv.read_csv(path, csv.ReadOptions(use_threads=False)))
        what = "File to damage: time against pyarrow on"
        report(f"{what} one core", ours / one, f"{ours:.2f} s against {one:.2f} s", most=2)
        every = best(lambda: csv.read_csv(path))
        note(f"{what} all cores", ours / every, f"{ours:.2f} s against {every:.2f} s")
        _write(path, 10)
        os.environ["MAX_FILE_BYTES"] = str(path.stat().st_size)
        taken, peak = rig.measured("-m", "kingpost", "import", "strain", path)
        del os.environ["MAX_FILE_BYTES"]
        assert StrainRecord.objects.filter(samples=10 * _SAMPLES).exists()
        report("100 million samples: peak MB", peak, f"{taken:.0f} s", most=500)
    path.unlink()
