"""Date arithmetic that never overflows."""

import math
from datetime import date

from dateutil.relativedelta import relativedelta

YEAR_DAYS = 365.25
_LAST = date.max.toordinal()


def after_days(start: date, days: float) -> date | None:
    """The whole day on or before `start + days`; None past the year 9999."""
    ordinal = start.toordinal() + days
    # The allowance keeps a date from flickering when a sum lands on a whole day.
    return date.fromordinal(math.floor(ordinal + 1e-6)) if ordinal < _LAST else None


def after_months(start: date, months: int) -> date:
    """The same day of the month, or that month's last; at most the last day of 9999."""
    try:
        return start + relativedelta(months=months)
    except (OverflowError, ValueError):
        return date.max


def days_in_service(start: date, as_of: date) -> int:
    """Both the first day and the day of the assessment count."""
    return max((as_of - start).days + 1, 0)
