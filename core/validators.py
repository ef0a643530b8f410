"""Field checks that the apps share."""

import math
from datetime import date, timedelta
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils import timezone


def today() -> date:
    """Kingpost's days are UTC days."""
    return timezone.now().date()


def finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError("Must be a finite number.")


def between(low: float, high: float) -> list[Any]:
    return [finite, MinValueValidator(low), MaxValueValidator(high)]


def not_in_future(value: date) -> None:
    # East of Greenwich it is tomorrow already.
    if date(value.year, value.month, value.day) > today() + timedelta(1):
        raise ValidationError("Lies in the future.")
    plausible_date(value)


def plausible_date(value: date) -> None:
    if not 1000 <= value.year <= 2999:
        raise ValidationError("The year must lie between 1000 and 2999.")


def one_line(value: str) -> None:
    if not value.isprintable():
        raise ValidationError("Must be one line, with no control characters.")


def zone_name(value: str) -> None:
    try:
        ZoneInfo(value)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ValidationError("Unknown time zone. Use one like Europe/Oslo or UTC.") from None
