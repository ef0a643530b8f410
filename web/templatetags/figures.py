"""Numbers and names as pages and PDFs show them."""

import math
import re
from datetime import UTC, date, datetime, time, tzinfo
from typing import Any

from django import template
from django.utils import dateformat, timezone
from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.validators import today
from web import labels
from web.wording import without_names

register = template.Library()
register.filter(labels.field_label)
register.filter(labels.choice_label)
register.filter(labels.calculation_title)

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_NEGLIGIBLE = 1e-15
_SUBSCRIPT = re.compile(r"(?<![a-z_]{2})([^\W\d_]|\))_([^\W_]+(?:,[^\W_]+)*)(?![\w])")
_EXPONENT = re.compile(r"(?<![\w.-])-?\d(?:\.\d+)?e[+-]\d{2,3}(?![\w-])")


@register.filter
def figure(value: Any, digits: int = 4) -> str:
    """As in a hand calculation: so many significant digits, and whole numbers in full."""
    if value is None or value == "":
        return "–"
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, int):
        return f"{value:,}"
    if not isinstance(value, float):
        return str(value)
    if not math.isfinite(value):
        return "–" if math.isnan(value) else _("unlimited")
    if abs(value) < _NEGLIGIBLE:
        return "0"
    if 10 ** (digits - 1) <= abs(value) < 1e9:
        return f"{value:,.0f}"
    if 1e-4 <= abs(value) < 1e9:
        return f"{float(f'{value:.{digits}g}'):,g}"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{float(mantissa):g} × 10{str(int(exponent)).translate(_RAISED)}"


@register.filter
def rounded(value: Any) -> str:
    """For a reading or a result outside its sheet: three digits, and nothing below a thousandth."""
    if isinstance(value, float) and _NEGLIGIBLE <= abs(value) < 0.001:
        return _("under 0.001") if value > 0 else "0"
    return figure(value, 3)


@register.filter
def years(value: float | None) -> str:
    if value is None:
        return _("no expiry")
    if value > 1000:
        return _("over 1,000 years")
    if value < 9.95:
        return _("%(number)s years") % {"number": f"{value:.1f}"}
    whole = round(value) if value < 100 else int(round(value, -1))
    return ngettext("%(number)s year", "%(number)s years", whole) % {"number": f"{whole:,}"}


@register.filter
def predicted(day: date | str | None) -> str:
    """A calculated date, to follow "in", "by" or "from": a month, a year, or a rough year.

    A date that was observed, or on which something is due, is shown as it is.
    """
    if not day:
        return "–"
    if isinstance(day, str):
        day = date.fromisoformat(day)
    years_away = abs(day.year - today().year)
    if years_away <= 1:
        return dateformat.format(day, "F Y")
    if years_away <= 100:
        return str(day.year)
    return _("about %(year)s") % {"year": round(day.year, -1)}


@register.filter
def due(day: date | None) -> str:
    """A deadline. One that is over ten years away can only rest on a prediction."""
    if day and day.year > today().year + 10:
        return predicted(day)
    return figure(day)


@register.filter
def in_words(text: Any) -> str:
    """A calculation's or a rule's text, with no field names and no numbers like 4.1e-05."""
    return _EXPONENT.sub(lambda number: figure(float(number[0])), without_names(str(text)))


@register.filter
def subscripts(text: Any) -> SafeString:
    """Sets what follows the _ of a symbol, as in k_mod or f_c,90,d, below the line."""
    return SafeString(_SUBSCRIPT.sub(r"\1<sub>\2</sub>", escape(text)))


@register.filter
def local_time(moment: datetime | None, zone: tzinfo | None = None) -> str:
    """In the given zone, else in that of the authority whose page this is."""
    if moment is None:
        return "–"
    return dateformat.format(timezone.localtime(moment, zone), "Y-m-d H:i T")


@register.filter
def day_or_time(moment: datetime | None, zone: tzinfo | None = None) -> str:
    """What is known only to the day is stored as midnight in UTC, and is shown as that day."""
    if moment is not None and _is_whole_day(moment):
        return local_day(moment).isoformat()
    return local_time(moment, zone)


def local_day(moment: datetime) -> date:
    return timezone.localdate(moment, UTC if _is_whole_day(moment) else None)


def _is_whole_day(moment: datetime) -> bool:
    return moment.astimezone(UTC).time() in (time(0), time(23, 59, 59))


@register.filter
def remaining(life: Any) -> str:
    """Of a result or an answer that has `remaining_years`."""
    return (
        f"not assessed: {life.not_assessed}" if life.not_assessed else years(life.remaining_years)
    )


@register.filter
def percent(share: float | None, decimals: int = 0) -> str:
    return "–" if share is None else f"{100 * share:,.{decimals}f} %"


@register.filter
def share(part: float | None) -> str:
    """A little is not rounded to nothing."""
    return _("under 1 %") if part and 0 < part < 0.005 else percent(part)


@register.filter
def chance(probability: float | None) -> str:
    """Rounding must not make a certainty of it."""
    if probability is not None and probability < 0.005:
        return "under 1 %"
    if probability is not None and probability >= 0.995:
        return "over 99 %"
    return percent(probability)


@register.filter
def money(amount: float | None) -> str:
    return "–" if amount is None else f"{amount:,.0f}"


@register.filter
def words(name: str) -> str:
    return name.replace("_", " ")
