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
