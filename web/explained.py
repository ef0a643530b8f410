"""Choices that are explained where they are made, with a sketch where one helps."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _


@dataclass(frozen=True)
class Option:
    value: str
    label: Any
    meaning: Any
    sketch: str = ""  # a file in `web/templates/web/sketches`


# By the input's name. The detail classes follow DuraTB Table 2.5, the exposures Table 2.4, the
# consequences Table 2.2, and the service classes EN 1995-1-1 2.3.1.3.
EXPLAINED = {
    "detail_class": (
        Option(
            "excellent",
            _("Excellent"),
            _(
                "Water runs off, and air reaches every face. An upright face with a gap of over"
                " 10 mm behind it. Dose × 0.8."
            ),
            "ventilated",
        ),
        Option(
            "good",
            _("Good"),
            _(
                "Air reaches it, but water stands after rain. A level face with nothing resting"
                " on it. Dose × 1."
            ),
            "level",
        ),
        Option(
            "medium",
            _("Medium"),
            _("It dries slowly, but little water gets in. Upright faces that touch. Dose × 1.25."),
            "upright_contact",
        ),
        Option(
            "fair",
            _("Fair"),
            _(
                "Level faces that touch and trap water, or end grain that stands clear on a "
                "spacer. Dose × 1.5."
            ),
            "level_contact",
        ),
        Option(
            "poor",
            _("Poor"),
            _("End grain that stands in water, with no air gap. Dose × 2."),
            "end_grain",
        ),
    ),
    "protection": (
        Option(
            "exposed",
            _("Exposed"),
            _("Rain reaches the wood. Its life runs from the day it is installed."),
            "exposed",
        ),
        Option(
            "protected",
            _("Protected"),
            _(
                "Cladding, a roof or a membrane keeps the rain off. Its life runs only once "
                "that leaks."
            ),
            "protected",
        ),
    ),
    "local_exposure": (
        Option(
            "light",
            _("Light"),
            _("Buildings or terrain give shelter, and driving rain is rare. Dose × 0.8."),
        ),
        Option(
            "medium",
            _("Medium"),
            _(
                "It has shelter in driving rain, or no shelter where driving rain is rare. Dose"
                " × 0.9."
            ),
        ),
        Option(
            "severe", _("Severe"), _("It is open to driving rain, or the face is level. Dose × 1.")
        ),
    ),
    "severity_class": (
        Option(
            "1",
            _("1, low"),
            _("Decay is a nuisance, and the part is easy to replace. Cladding is an example."),
        ),
        Option(
            "2",
            _("2, medium"),
            _("Decay is costly to put right, but the bridge does not depend on the part."),
        ),
        Option("3", _("3, high"), _("The part carries load, so decay can put people at risk.")),
    ),
    "service_class": (
        Option(
            "1",
            _("Class 1"),
            _("Heated and indoors, with moisture mostly under 12 %. Hardly ever a bridge."),
        ),
        Option(
            "2",
            _("Class 2"),
            _("Outdoors under cover, with moisture mostly under 20 %."),
            "protected",
        ),
        Option(
            "3",
            _("Class 3"),
            _("Open to the weather, or wetter than that. The wood is weaker and creeps more."),
            "exposed",
        ),
    ),
}

# Inputs that are typed, with examples beside them. The categories are those of EN 1993-1-9.
ILLUSTRATED = {
    "overhang_ratio": (
        Option(
            "",
            _("Divide e by d"),
            _("At 1 the dose is 20 % lower. Above 2 the wood counts as protected."),
            "overhang",
        ),
    ),
    "detail_category": (
        Option(
            "160",
            _("160: rolled section"),
            _("No welds, holes or sharp edges (Table 8.1)."),
            "rolled",
        ),
        Option(
            "125",
            _("100 to 125: weld along the stress"),
            _("A continuous weld, as between web and flange (Table 8.2)."),
            "long_weld",
        ),
        Option(
            "80",
            _("71 to 80: stiffener"),
            _("Welded across the stress, and at most 80 mm thick (Table 8.4)."),
            "stiffener",
        ),
        Option(
            "50",
            _("36 to 56: end of a cover plate"),
            _("Lower for thicker plates (Table 8.5)."),
            "cover_plate",
        ),
    ),
}

# Choices that are stored as numbers or bare words, and need only a fuller label.
LABELLED = {
    "load_duration": {
        "permanent": _("Permanent: over ten years, as its own weight"),
        "long": _("Long: six months to ten years"),
        "medium": _("Medium: a week to six months"),
        "short": _("Short: under a week, as traffic"),
        "instantaneous": _("Instantaneous: as a gust or an impact"),
    },
    "traffic_type": {
        "long": _("Long distance"),
        "medium": _("Medium distance"),
        "local": _("Local traffic"),
    },
    "load_model": {
        "3": _("3: one standard lorry"),
        "4": _("4: a mix of five lorries"),
        "5": _("5: the vehicles weighed at this bridge"),
    },
    "traffic_category": {
        "1": _("1: motorway with many lorries"),
        "2": _("2: road or motorway with a medium flow of lorries"),
        "3": _("3: main road with few lorries"),
        "4": _("4: local road with few lorries"),
    },
}


class ExplainedChoice(forms.RadioSelect):
    template_name = "web/explained_choice.html"
    may_be_empty = True

    def __init__(self, options: tuple[Option, ...], label: str) -> None:
        super().__init__(choices=[("", ""), *((each.value, each.label) for each in options)])
        self.options_explained, self.label = options, label

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        chosen = "" if value is None else str(value)
        shown = {
            "options": self.options_explained,
            "chosen": chosen,
            "label": self.label,
            "may_be_empty": self.may_be_empty,
        }
        return super().get_context(name, value, attrs) | shown
