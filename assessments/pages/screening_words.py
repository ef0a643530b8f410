"""How pages name the sources of a climate, and the assumptions of screening."""

from typing import Any

from django.utils.translation import gettext_lazy as _

SOURCE_LABELS = {
    "entered": _("Entered dose"),
    "zone": _("Entered zone"),
    "own_weather": _("Own weather sensors"),
    "fetched_weather": _("Fetched weather"),
    "imported_weather": _("Imported weather"),
    "site_dose": _("Assumed from the position"),
    "stand_in": _("Not known"),
}
_ABOVE_THE_ZONES = _(
    "This climate is harsher than any of DuraTB's zones, where the method was calibrated. It takes "
    "no account of termites or marine borers, so lives may be shorter than is shown."
)
_BELOW_THE_ZONES = _(
    "This climate is milder on wood than any of DuraTB's zones, where the method was calibrated. "
    "Do not rely on the long lives that follow from it: water that stands in a joint still rots it."
)
ASSUMPTION_WORDS: dict[str, dict[str, Any]] = {
    "wood": {
        "question": _("Is the wood treated?"),
        "ends": _("From treated wood to untreated spruce"),
    },
    "cover": {
        "question": _("Does rain reach it?"),
        "ends": _("From a cover that has never leaked to no cover"),
    },
    "detail": {
        "question": _("Do its details drain?"),
        "ends": _("From excellent details to poor ones"),
    },
    "climate": {
        "question": _("What is its climate?"),
        "ends": _("A fifth either way, or from the far north to the tropics where it is not known"),
    },
}


def beyond_the_zones(dose_days: float | None) -> str:
    """A caution for a reference dose outside 6 to 69 days a year, else nothing."""
    if dose_days is None or 6 <= dose_days <= 69:
        return ""
    return str(_ABOVE_THE_ZONES if dose_days > 69 else _BELOW_THE_ZONES)
