"""An authority's sensors, kept in memory from one message to the next.

What is kept is good for as long as the database's edit marks stay as they were when it was read.
Every transaction that stores readings compares them once it holds its sensors.
"""

import threading
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any, Generic, TypeVar
from uuid import UUID

from django.db.models import Q, QuerySet
from django.db.models.functions import Lower

from core import prepared
from core.models import Authority
from monitoring import services
from monitoring.ingest import crossings
from monitoring.models import Sensor

T = TypeVar("T")
_MOST_SENSORS = 150_000  # in one process; past that it starts again
_MOST_UNKNOWN = 10_000
_MOST_READ_AHEAD = 2048


class Directory:
    """Reads sensors as they are asked for. The more are asked for, the further it reads ahead."""

    def __init__(self, authority: Authority, edit_marks: str | None = None) -> None:
        self.authority, self.edit_marks = authority, edit_marks
        self._reading = threading.Lock()
        self.by_code: dict[str, Sensor] = {}
        self.by_series: dict[int, Sensor] = {}
        self._by_device: dict[str, list[Sensor]] = {}
        self._by_topic: dict[str, list[Sensor]] = {}
        self._asked: set[object] = set()
        self._read_ahead, self._read_up_to, self._is_whole = 0, 0, False
        self.corrected = _Derived(self, services.with_corrections)
        self.reaches = _Derived(self, services.reaches_of)
        self.limits = _Derived(self, crossings.limits_of)

    def find(self, codes: Iterable[str]) -> dict[str, Sensor]:
        """Those of the codes that the authority knows."""
        codes = set(codes)
        if not self._is_whole and (
            new := [code for code in codes if code not in self.by_code and code not in self._asked]
        ):
            with self._reading:
                self._read(Q(code__any=new))
                self._note_asked([code for code in new if code not in self.by_code])
        return {code: sensor for code in codes if (sensor := self.by_code.get(code))}

    def fed_by(self, devices: Sequence[str], topic: str) -> list[Sensor]:
        """The active sensors that name one of the devices, in any case, or the exact topic."""
        devices = [name.lower() for name in devices]
        if not self._is_whole and (topic, *devices) not in self._asked:
            with self._reading:
                named = Q(device_name__in=devices)
                self._read(named | Q(topic=topic) if topic else named)
                self._note_asked([(topic, *devices)])
        if not devices and topic not in self._by_topic:
            return []
        found = [s for name in dict.fromkeys(devices) for s in self._by_device.get(name, ())]
        # Several LoRaWAN devices may share a topic, so a sensor that names one must match it.
        found += [s for s in self._by_topic.get(topic, ()) if not (devices and s.device)]
        return sorted(found, key=str)

    def _note_asked(self, names: Collection[object]) -> None:
        if len(self._asked) > _MOST_UNKNOWN:
            self._asked = set()
        self._asked.update(name for name in names if len(str(name)) < 1000)

    def _read(self, wanted: Q) -> None:
        own = Sensor.objects.filter(authority=self.authority).order_by("series")
        self._keep(own.alias(device_name=Lower("device")).filter(wanted))
        if self.edit_marks is None:  # it serves one file
            return
        if self._read_ahead:
            ahead = self._keep(own.filter(series__gt=self._read_up_to)[: self._read_ahead])
            self._is_whole = len(ahead) < self._read_ahead
            self._read_up_to = ahead[-1].series if ahead else self._read_up_to
        self._read_ahead = min(8 * self._read_ahead or 32, _MOST_READ_AHEAD)

    def _keep(self, sensors: QuerySet[Sensor]) -> list[Sensor]:
        for sensor in sensors:
            if sensor.series in self.by_series:
                continue
            self.by_series[sensor.series] = self.by_code[sensor.code] = sensor
            if sensor.active and sensor.device:
                self._by_device.setdefault(sensor.device.lower(), []).append(sensor)
            if sensor.active and sensor.topic:
                self._by_topic.setdefault(sensor.topic, []).append(sensor)
        return list(sensors)


class _Derived(Generic[T]):
    """Something about each sensor, worked out for many at once when one of them needs it."""

    def __init__(
        self, directory: Directory, work_out: Callable[[Sequence[Sensor]], Mapping[int, T]]
    ) -> None:
        self._sensors, self._work_out = directory.by_series, work_out
        self._known: dict[int, T] = {}

    def of(self, series: Collection[int]) -> Mapping[int, T]:
        if wanted := [number for number in series if number not in self._known]:
            others = list(self._sensors.copy().keys() - self._known.keys())[:_MOST_READ_AHEAD]
            self._known.update(self._work_out([self._sensors[n] for n in {*wanted, *others}]))
        return self._known


_kept: dict[UUID, Directory] = {}


def directory_of(authority: Authority) -> Directory:
    """As this process last knew it, which may be out of date."""
    return _kept.get(authority.pk) or renew_directory(authority)


def renew_directory(authority: Authority) -> Directory:
    marks = edit_marks()  # first, so that nothing that is read is older than they are
    others: list[tuple[UUID, Any]] = list(_kept.items())
    is_full = sum(len(each.by_series) for _, each in others) > _MOST_SENSORS
    for pk, each in others:
        if is_full or each.edit_marks != marks:
            _kept.pop(pk, None)
    directory = _kept.get(authority.pk)
    if directory is None or directory.edit_marks != marks:  # a slower thread may have just put it
        directory = _kept[authority.pk] = Directory(Authority.objects.get(pk=authority.pk), marks)
    return directory


def edit_marks() -> str:
    """They change with every edit of an authority, a bridge, a sensor or what belongs to one."""
    return (prepared.read(prepared.Statement("SELECT monitoring_edit_marks()")) or b"").decode()
