"""How many requests a token, a person or an unknown caller may send in a minute."""

from typing import Any

from django.conf import settings
from rest_framework.exceptions import Throttled
from rest_framework.throttling import BaseThrottle

from pipeline import broker


def address_of(request: Any) -> str:
    """X-Forwarded-For is believed only as far as PROXY_COUNT says."""
    return BaseThrottle().get_ident(request)


def count_stranger(request: Any) -> None:
    _count(f"address:{address_of(request)}", settings.ANONYMOUS_RATE_PER_MINUTE)


def count_caller(token_or_user: Any) -> None:
    _count(f"caller:{token_or_user.pk}", settings.RATE_PER_MINUTE)


def _count(who: str, per_minute: int) -> None:
    if wait := broker.seconds_to_wait(who, per_minute):
        raise Throttled(wait, f"The limit is {per_minute:,} requests a minute.")


class PerCaller(BaseThrottle):
    def allow_request(self, request: Any, view: Any) -> bool:
        if known := request.auth or (request.user.is_authenticated and request.user):
            count_caller(known)
        else:
            count_stranger(request)
        return True
