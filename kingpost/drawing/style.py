"""How each state is drawn. It has a pattern and a marker's shape as well as a colour."""

from django.db import models
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext_lazy as _

INK, SOFT, PAPER, SENSOR = "#1f2937", "#5b6472", "#ffffff", "#1d4ed8"


class State(models.TextChoices):
    """The mildest first."""

    SOUND = "sound", _("No known concern")
    UNKNOWN = "unknown", _("Not known")
    WARNING = "warning", _("Warning")
    CRITICAL = "critical", _("Critical")

    @property
    def gravity(self) -> int:
        return State.values.index(self.value)


OUTLINE = {
    State.SOUND: "#18733c",
    State.UNKNOWN: SOFT,
    State.WARNING: "#92580a",
    State.CRITICAL: "#b42318",
}
FILL = {
    State.SOUND: "#bfe5cb",
    State.UNKNOWN: "#eceef1",
    State.WARNING: "url(#kp-dots)",
    State.CRITICAL: "url(#kp-hatch)",
}
PATTERNS = mark_safe(
    '<defs><pattern id="kp-hatch" width="7" height="7" patternUnits="userSpaceOnUse"'
    ' patternTransform="rotate(45)"><rect width="7" height="7" fill="#f5b5ae"/>'
    '<rect width="3" height="7" fill="#c9372c"/></pattern>'
    '<pattern id="kp-dots" width="6" height="6" patternUnits="userSpaceOnUse">'
    '<rect width="6" height="6" fill="#fbdc9c"/><circle cx="3" cy="3" r="1.2" fill="#92580a"/>'
    "</pattern></defs>"
)
_MARKERS = {
    State.SOUND: "M-12 0a12 12 0 1 0 24 0a12 12 0 1 0-24 0",
    State.UNKNOWN: "M-12 0a12 12 0 1 0 24 0a12 12 0 1 0-24 0",
    State.WARNING: "M0-16L16 0L0 16L-16 0Z",
    State.CRITICAL: "M-12-12H12V12H-12Z",
}


def marker(state: State, text: str) -> SafeString:
    """A square is critical, a diamond a warning, a disc sound, and a dashed ring not known."""
    is_hollow = state == State.UNKNOWN
    return format_html(
        '<path d="{}" fill="{}" stroke="{}" stroke-width="1.5"'
        ' stroke-dasharray="{}"/><text y="5" text-anchor="middle" font-size="14"'
        ' font-weight="700" fill="{}">{}</text>',
        _MARKERS[state],
        PAPER if is_hollow else OUTLINE[state],
        SOFT if is_hollow else PAPER,
        "3 2" if is_hollow else "none",
        INK if is_hollow else PAPER,
        text,
    )


def sensor_marker(letter: str) -> SafeString:
    """A hexagon with a letter."""
    return format_html(
        '<path d="M-14 0L-7-12H7L14 0L7 12H-7Z" fill="{}" stroke="{}" stroke-width="1.5"/>'
        '<text y="5" text-anchor="middle" font-size="14" font-weight="700" fill="{}">{}</text>',
        SENSOR,
        PAPER,
        PAPER,
        letter,
    )
