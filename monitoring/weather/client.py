"""One request to a weather service."""

import time
from datetime import date, timedelta
from email.utils import parsedate_to_datetime
from urllib.parse import urlsplit

import requests
import urllib3
from django.conf import settings
from django.utils import timezone

from monitoring.weather.grids import Position
from monitoring.weather.providers import DAY, HOUR, MINUTE, Provider
from monitoring.weather.replies import BadReply, Reply, reason_in

_CONNECT_SECONDS, _WHOLE_SECONDS = 10, 90
_MOST_BYTES = 10_000_000  # ten years take a fiftieth of this
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


class FetchFailed(Exception):
    """`summary` may be shown to every authority. `detail` may name a position."""

    def __init__(
        self, summary: str, detail: str = "", wait: timedelta | None = None, is_limit: bool = False
    ) -> None:
        super().__init__(f"{summary} {detail}".strip())
        self.summary, self.wait, self.is_limit = summary, wait, is_limit


def fetch(provider: Provider, centre: Position, first: date, last: date) -> Reply:
    """Redirects are not followed, so that no other host is told the position."""
    host = provider.host
    try:
        with requests.Session() as session:
            session.trust_env = urlsplit(provider.url).hostname not in _LOOPBACK  # for proxies
            response = session.get(
                provider.url,
                params=provider.query(centre, first, last),
                headers={"User-Agent": "Kingpost", "Accept": "application/json"},
                timeout=(_CONNECT_SECONDS, _WHOLE_SECONDS),
                allow_redirects=False,
                stream=True,
            )
            with response:
                body = _body_of(response)
        if response.status_code != 200:
            raise _refusal(host, response, body)
        return provider.read(body)
    # The libraries' own messages repeat the address, which may hold a key.
    except BadReply as error:
        summary = f"The reply from {host} could not be used."
        raise FetchFailed(summary, f"It {error}.") from None
    except (requests.Timeout, urllib3.exceptions.TimeoutError, TimeoutError):
        raise FetchFailed(f"{host} did not answer in time.") from None
    except requests.exceptions.SSLError:
        raise FetchFailed(f"The certificate of {host} could not be verified.") from None
    except requests.RequestException:
        raise FetchFailed(f"{host} could not be reached.") from None
    except urllib3.exceptions.HTTPError:
        raise FetchFailed(f"The reply from {host} was cut short.") from None


def _body_of(response: requests.Response) -> bytes:
    """A socket's timeout starts again with each byte, so a slow reply needs a limit of its own."""
    body, deadline = bytearray(), time.monotonic() + _WHOLE_SECONDS
    while chunk := response.raw.read1(1 << 16, decode_content=True):
        body += chunk
        if len(body) > _MOST_BYTES:
            raise BadReply(f"was larger than {_MOST_BYTES / 1e6:g} MB")
        if time.monotonic() > deadline:
            raise TimeoutError
    return bytes(body)


def _refusal(host: str, response: requests.Response, body: bytes) -> FetchFailed:
    status, reason = response.status_code, reason_in(body)
    if settings.OPEN_METEO_API_KEY:
        reason = reason.replace(settings.OPEN_METEO_API_KEY, "…")
    detail, wait = f"It said: “{reason}”" if reason else "", _retry_after(response)
    if status == 429:
        summary = f"{host} answered 429: it has had too many requests."
        return FetchFailed(summary, detail, wait or _limit_named_in(reason), is_limit=True)
    if 300 <= status < 400:
        return FetchFailed(f"{host} answered {status}. Redirects are not followed.")
    return FetchFailed(f"{host} answered with the error {status}.", detail, wait, wait is not None)


def _retry_after(response: requests.Response) -> timedelta | None:
    text = response.headers.get("Retry-After", "").strip()
    try:
        if text.isdecimal():
            seconds = float(text)
        else:
            seconds = (parsedate_to_datetime(text) - timezone.now()).total_seconds()
    except (ValueError, TypeError, OverflowError):
        return None
    return timedelta(seconds=min(max(seconds, 1), DAY))


def _limit_named_in(reason: str) -> timedelta | None:
    """Open-Meteo says whether its limit for a minute, an hour or a day was passed."""
    for words, seconds in ((("daily", "day"), DAY), (("hour",), HOUR), (("minute",), MINUTE)):
        if any(word in reason.lower() for word in words):
            return timedelta(seconds=seconds)
    return None
