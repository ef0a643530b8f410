"""Rating a stock of modelled bridges, against a tenth of it, its daily run and a permit over it.

Times are Kingpost's own processor time, without the database's.
"""

import time
from collections.abc import Callable

from assessments.rating import services
from assessments.rating.models import Analysis
from benchmarks import rig, stock
from benchmarks.rig import report
from bridges.models import Bridge
from bridges.services import save_bridge
from calcs.rating.vehicles import Vehicle
from core.models import Authority
from pipeline import queue, runner
from tests.structures import FIVE_GIRDERS, SIX_AXLES

BRIDGES = 100
_WORKER = (
    "import django; django.setup(); from pipeline.runner import run_until_idle;"
    " import calcs.analysis.grillage, scipy.sparse.linalg; run_until_idle('assess', 'rate')"
)


def _add(owner: Authority, numbers: range) -> None:
    """Five girders each, with a component for each girder. No two spans are equal."""
    for number in numbers:
        structure = {"girder-rating": FIVE_GIRDERS | {"spans_m": [10 + number * 7 % 101 / 25]}}
        bridge = Bridge(authority=owner, code=f"R{number}", name="Rated", structure=structure)
        services.add_components(save_bridge(bridge))


def _seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def _rate_all() -> float:
    """In this process, since a new one's start varies by more than ten bridges take."""
    _forget_ratings()
    return _seconds(runner.run_until_idle, "assess", "rate")


def _forget_ratings() -> None:
    Analysis.objects.all().delete()
    queue.mark_changed(Bridge.objects.values_list("pk", flat=True))


def _permit(owner: Authority) -> None:
    route = list(Bridge.objects.values_list("pk", flat=True))
    permit = services.request_permit(owner, Vehicle(**SIX_AXLES), route)
    runner.run_until_idle("permit")
    permit.refresh_from_db()
    assert [each["not_assessed"] for each in permit.crossings] == [None] * BRIDGES


def run() -> None:
    with rig.database():
        owner, _ = stock.authority()
        _add(owner, range(BRIDGES // 10))
        _rate_all()  # loads the solver
        tenth = _rate_all()
        _add(owner, range(BRIDGES // 10, BRIDGES))
        _forget_ratings()
        peak = rig.measured("-c", _WORKER)[1]
        whole = _rate_all()
        analysed_at = dict(Analysis.objects.values_list("pk", "analysed_at"))
        assert len(analysed_at) == BRIDGES
        detail = f"{whole:.1f} s against {tenth:.1f} s"
        report("Rating 100 bridges: time against 10", whole / tenth, detail, most=12)
        report("Its peak memory in MB", peak, most=1000)

        queue.mark_changed(analysed_at)
        daily = _seconds(runner.run_until_idle, "assess", "rate")
        now = Analysis.objects.values_list("pk", "analysed_at")
        again = sum(analysed_at[pk] != at for pk, at in now)
        report("The daily run: bridges analysed again", again, f"{daily:.2f} s", most=0)

        permit = _seconds(_permit, owner)
        title = "A permit over 100 bridges: time against rating them"
        report(title, permit / whole, f"{permit:.1f} s", most=0.5)
