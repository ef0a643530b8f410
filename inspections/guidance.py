"""What the scales mean, and which values are usual: the help that an inspector gets on site."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from inspections.catalogue import ROT, Deficiency, Method, Severity

RATED_PARTS = {
    "deck_rating": _("Deck"),
    "superstructure_rating": _("Superstructure"),
    "substructure_rating": _("Substructure"),
    "culvert_rating": _("Culvert"),
}

# The steps are those of the National Bridge Inventory. Each has a name and a meaning.
RATING_MEANINGS = {
    9: (_("Excellent"), _("It is as new.")),
    8: (_("Very good"), _("There is nothing to report.")),
    7: (_("Good"), _("It has a few small defects.")),
    6: (_("Satisfactory"), _("Small defects are widespread, or a few are moderate.")),
    5: (_("Fair"), _("It has moderate defects, which do not yet affect its strength.")),
    4: (_("Poor"), _("Decay, corrosion or scour is advanced, and affects its strength.")),
    3: (_("Serious"), _("Main members are badly damaged, and one may fail locally.")),
    2: (_("Critical"), _("It may have to be closed unless it is watched closely.")),
    1: (_("About to fail"), _("The bridge is closed, but a repair could open it again.")),
    0: (_("Failed"), _("The bridge is closed, and is beyond repair.")),
}

SEVERITY_MEANINGS = {
    Severity.LOW: _("It can wait for ordinary maintenance."),
    Severity.MEDIUM: _("It will do harm unless a repair is planned."),
    Severity.HIGH: _("It is doing harm now, and needs a repair soon."),
    Severity.CRITICAL: _("It may endanger people. An engineer must judge it today."),
}

# The steps are those of EN 252, which rates stakes. The meanings are put for a member of a bridge.
DECAY_MEANINGS = {
    0: (_("Sound"), _("No decay can be seen or felt.")),
    1: (_("Slight"), _("The surface is soft in small patches.")),
    2: (_("Moderate"), _("The wood is clearly soft for some millimetres, over a larger area.")),
    3: (_("Severe"), _("The decay is deep or widespread.")),
    4: (_("Failed"), _("The wood breaks or crumbles, and carries nothing.")),
}

# The deficiencies and methods that suit only some materials. All others are offered everywhere.
DEFICIENCY_MATERIALS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(ROT, ("timber",)),
    Deficiency.CHECKS: ("timber",),
    Deficiency.SPLITTING: ("timber",),
    Deficiency.SWELLING: ("timber",),
    Deficiency.SHRINKAGE: ("timber",),
    Deficiency.LAMINATION_SLIP: ("timber",),
    Deficiency.CORROSION: ("steel", "metal", "concrete"),
    Deficiency.FATIGUE_CRACK: ("steel", "metal"),
}


@dataclass(frozen=True)
class Usual:
    """A value outside `low` to `high` is questioned, never refused. Kingpost's own ranges."""

    low: float
    high: float
    materials: tuple[str, ...] = ()


USUAL: dict[str, Usual] = {
    Method.PIN_MOISTURE: Usual(6, 60, ("timber",)),
    Method.SOUNDING: Usual(0, 100, ("timber", "concrete")),
    Method.PROBING: Usual(0, 150, ("timber",)),
    Method.DRILLING: Usual(5, 1500, ("timber",)),
    Method.CORING: Usual(5, 1500, ("timber",)),
    Method.MICRO_DRILL: Usual(5, 1500, ("timber",)),
    Method.STRESS_WAVE: Usual(150, 5000, ("timber",)),
    Method.ROD_FORCE: Usual(20, 800, ("timber",)),
    Method.CRACK_WIDTH: Usual(0, 25),
    Method.CUPPING: Usual(-100, 100, ("timber",)),
    Method.THICKNESS: Usual(2, 100, ("steel", "metal")),
}
