"""A state in a list: its words, with a shape and a colour that tell how grave it is."""

from datetime import date, timedelta
from typing import Any

from django.utils.html import format_html
from django.utils.translation import gettext as _

from core.validators import today
from web.labels import choice_label
from web.templatetags.figures import due

_SOON = timedelta(days=90)
_LEVELS = {
    "critical": "critical", "poor": "warning", "failed": "critical", "high": "warning",
    "warning": "warning", "fair": "notice", "medium": "notice", "good": "good", "ok": "good",
    "done": "good", "approved": "good", "completed": "good", "submitted": "notice",
    "returned": "warning", "silent": "warning", "stuck": "warning",
}  # fmt: skip


def mark(level: str, text: Any) -> str:
    """`level` is critical, warning, notice, good or none."""
    return format_html('<span class="kp-mark kp-mark-{}">{}</span>', level, text)


def state_mark(state: str | None) -> str | None:
    """For a severity, a priority, a condition or a status."""
    return mark(_LEVELS.get(state, "none"), choice_label(state)) if state else None


def with_note(main: Any, note: Any) -> str:
    """A cell with a second, smaller line."""
    if not note:
        return format_html("{}", main)
    return format_html("{}<small>{}</small>", main, note)


def due_mark(day: date | None) -> str | None:
    if day is None:
        return None
    shown = format_html("<time>{}</time>", due(day))
    if day < today():
        return format_html("{} {}", shown, mark("warning", _("Overdue")))
    if day <= today() + _SOON:
        return format_html("{} {}", shown, mark("notice", _("Soon")))
    return shown
