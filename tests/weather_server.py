"""NASA POWER and Open-Meteo on loopback, built from their documented replies."""

import json
import math
import threading
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

POWER, OPEN_METEO = "/api/temporal/daily/point", "/v1/archive"
LATE_DAYS = 3


def made_up(day, latitude=45.0):
    """Temperature, humidity and rain: colder in winter and in the north, wet one day in four."""
    season = math.cos(2 * math.pi * (day.timetuple().tm_yday - 200) / 365)
    temperature = 10 + 10 * season - 0.6 * (abs(latitude) - 45)
    return round(temperature, 2), round(78 - 8 * season, 2), 7.0 * (day.toordinal() % 4 == 0)


def power_reply(days, latitude, longitude):
    """`days` has three values for each date, with None for one that is missing."""
    names = {"T2M": "C", "RH2M": "%", "PRECTOTCORR": "mm/day"}
    series = {
        name: {f"{day:%Y%m%d}": -999.0 if own[at] is None else own[at] for day, own in days.items()}
        for at, name in enumerate(names)
    }
    return {
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [longitude, latitude, 20.5]},
        "properties": {"parameter": series},
        "header": {"api": {"version": "v2.8.0"}, "fill_value": -999.0, "time_standard": "UTC"},
        "messages": [],
        "parameters": {name: {"units": unit} for name, unit in names.items()},
    }


def open_meteo_reply(days, latitude, longitude):
    names = {"temperature_2m_mean": "°C", "relative_humidity_2m_mean": "%"}
    names["precipitation_sum"] = "mm"
    series = {name: [own[at] for own in days.values()] for at, name in enumerate(names)}
    return {
        "latitude": latitude,
        "longitude": longitude,
        "generationtime_ms": 2.1,
        "utc_offset_seconds": 0,
        "timezone": "GMT",
        "daily_units": {"time": "iso8601", **names},
        "daily": {"time": list(map(str, days)), **series},
    }


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        asked = dict(parse_qsl(address.query)) | {"path": address.path}
        self.server.asked.append(asked)
        status, headers, body = 200, {}, self.server.reply_to(asked)
        if self.server.faults:
            status, headers, body = self.server.faults.pop(0)(body)
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        with suppress(OSError):
            self.wfile.write(body)

    def log_message(self, *_):
        pass


class WeatherServer(ThreadingHTTPServer):
    """Each of `faults` turns one good reply's body into a status, headers and a body."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.asked, self.faults, self.weather = [], [], made_up
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def reply_to(self, asked):
        reply, ends = {
            POWER: (power_reply, ("start", "end")),
            OPEN_METEO: (open_meteo_reply, ("start_date", "end_date")),
        }[asked["path"]]
        first, last = (date.fromisoformat(asked[name]) for name in ends)
        latitude, longitude = float(asked["latitude"]), float(asked["longitude"])
        known = datetime.now(UTC).date() - timedelta(LATE_DAYS)
        days = (first + timedelta(n) for n in range((last - first).days + 1))
        values = {day: self.weather(day, latitude) if day <= known else [None] * 3 for day in days}
        return json.dumps(reply(values, latitude, longitude)).encode()
