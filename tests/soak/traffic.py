"""The soak's users. What is not acknowledged is sent again, as a logger would."""

import json
import random
import time
from collections import Counter
from datetime import timedelta
from http.client import HTTPException
from itertools import count, islice
from types import SimpleNamespace
from urllib.error import HTTPError
from uuid import uuid4

from tests.loopback import eventually
from tests.office import SPRUCE, ago

CRITICAL = {"deficiency": "impact", "severity": "critical"}


class Insistent:
    def __init__(self, api):
        self.api, self.failures = api, Counter()

    def attempt(self, path, data=None, content_type="application/json"):
        """The answer, or the failure as a status or as "cut off"."""
        try:
            return self.api.send(path, data, content_type)
        except HTTPError as error:
            self.failures[error.code, error.headers["Retry-After"]] += 1
            if error.code != 503:
                raise
            return error.code
        except (OSError, HTTPException):
            self.failures["cut off"] += 1
            return "cut off"

    def send(self, *request):
        deadline = time.monotonic() + 180
        while not isinstance(answer := self.attempt(*request), dict):
            assert time.monotonic() < deadline, f"{request[0]} never went: {self.failures}"
            time.sleep(0.2)
        return answer

    def upload(self, kind, text):
        return self.send("imports/", *as_form(kind, text))["id"]

    def finish(self, import_id):
        """An import that the faults cut off three times says so, and its user starts it again."""
        eventually(lambda: self.send(f"imports/{import_id}/")["finished_at"], 300)
        job = self.send(f"imports/{import_id}/")
        if "cut off" in job["error"]:
            self.finish(self.send(f"imports/{import_id}/apply/", {})["id"])
        else:
            assert job["status"] == "done", job["error"]


def as_form(kind, text):
    parts = (('name="kind"', kind), ('name="file"; filename="file.csv"', text))
    body = "".join(f"--x\r\nContent-Disposition: form-data; {n}\r\n\r\n{v}\r\n" for n, v in parts)
    return f"{body}--x--\r\n".encode(), "multipart/form-data; boundary=x"


class Logger(Insistent):
    """One bridge, wet throughout, whose history comes in four hours at a time."""

    def __init__(self, api, code):
        super().__init__(api)
        self.code, self.now, self.readings = code, ago().replace(minute=0, second=0), {}
        self.bridge = api.send("bridges/", {"code": code, "name": code, "climate_zone": "g"})["id"]
        inputs = {"durability": SPRUCE, "installed_on": ago(days=1001).date()}
        place = {"bridge": self.bridge, "code": code}
        part = api.send("components/", place | {"name": "Deck", **inputs})["id"]
        air = api.send("sensors/", place | {"code": f"{code}-air", "quantity": "temperature"})
        probe = {"component": part, "quantity": "moisture", "temperature_sensor": air["id"]}
        api.send("sensors/", place | probe)

    def run(self, stopping):
        values = random.Random(self.code)
        for first in range(0, 24 * 1000, 4):
            if stopping.wait(0.3):
                return
            hours = range(first, first + 4)
            batch = {self.now - timedelta(hours=n): values.uniform(29, 33) for n in hours}
            rows = [{"sensor": self.code, "time": t, "value": v} for t, v in batch.items()]
            air = [{"sensor": f"{self.code}-air", "time": t, "value": 15} for t in batch]
            self.send("readings/", rows + air)
            self.readings |= batch


class Devices(Insistent):
    """Three probes that send one reading at a time, each to the broker or over HTTP.

    A reading counts as sent once the broker or Kingpost has acknowledged it.
    """

    def __init__(self, api, name, broker=None):
        super().__init__(api)
        self.broker, self.now = broker, ago()
        bridge = api.send("bridges/", {"code": name, "name": name})["id"]
        self.probes = [SimpleNamespace(code=f"{name}{n}", readings={}) for n in range(3)]
        for probe in self.probes:
            api.send("sensors/", {"bridge": bridge, "code": probe.code, "quantity": "displacement"})

    def run(self, stopping):
        values, size = random.Random(self.probes[0].code), 30 if self.broker else 1
        turns = (
            (self.now - timedelta(days=20, seconds=-n), p) for n in count() for p in self.probes
        )
        while not stopping.wait(0.2):
            burst = [(probe, at, values.uniform(1, 9)) for at, probe in islice(turns, size)]
            rows = [{"sensor": p.code, "time": at.isoformat(), "value": v} for p, at, v in burst]
            if self.broker:
                self.broker.publish("kingpost/soak/1", list(map(json.dumps, rows)))
            else:
                self.send("readings/", rows)
            for probe, at, value in burst:
                probe.readings[at] = value


class Emergencies(Insistent):
    """Bridge after bridge gets a critical finding, and wet readings that are later corrected."""

    def __init__(self, api, bridges):
        super().__init__(api)
        self.codes = [f"E{number}" for number in range(bridges)]
        files = {
            "bridges": ("code,name,year_built", f"{{0}},Mill,{ago().year - 1}"),
            "components": ("bridge,code,name", "{0},C,Deck"),
            "sensors": ("bridge,code,component,quantity", "{0},{0},C,moisture"),
        }
        for kind, (header, row) in files.items():
            last = self.upload(kind, "\n".join([header, *map(row.format, self.codes)]))
        self.finish(last)
        self.ids = {each["code"]: each["id"] for each in api.list("bridges/?limit=1000")}
        self.acknowledged = {}  # when, for each bridge and kind of alert
        self.visits, self.wet = [], {}
        self.now = ago()

    def run(self, stopping):
        for code in self.codes:
            bridge = self.ids[code]
            visit = {"id": str(uuid4()), "bridge": bridge, "kind": "routine", "submit": True}
            self.send(
                "inspections/", visit | {"inspected_at": ago(hours=1), "findings": [CRITICAL]}
            )
            self.acknowledged[bridge, "critical_finding"] = time.time()
            self.visits.append(visit["id"])
            self.send("readings/", self._readings(code, level=31))
            self.acknowledged[bridge, "moisture"], self.wet[bridge] = time.time(), code
            self.correct_those_that_alerted()
            if stopping.wait(2):
                return

    def correct_those_that_alerted(self):
        for alert in self.send("alerts/?kind=moisture&state=open&limit=1000")["results"]:
            if code := self.wet.pop(alert["bridge"], None):
                self.send("readings/?overwrite=true", self._readings(code, level=12))

    def _readings(self, code, level):
        return [
            {"sensor": code, "time": self.now - timedelta(hours=n), "value": level + n / 100}
            for n in range(0, 72, 4)
        ]
