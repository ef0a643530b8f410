"""A report's section on the climate that a timber bridge was given, and on its screening."""

from typing import Any

from django.utils.translation import gettext as _

from assessments.pages.screening_words import ASSUMPTION_WORDS, SOURCE_LABELS, beyond_the_zones
from inspections.catalogue import ROT
from kingpost.verdict import Verdict
from web.pdf import Pdf
from web.templatetags.figures import chance


def write(pdf: Pdf, verdict: Verdict) -> None:
    plan = verdict.facts.plan
    if plan["climate"]:
        pdf.heading(_("Climate"))
        _write_climate(pdf, plan["climate"])
    if plan["screening"] and plan["screening"]["age_from"]:
        pdf.heading(_("Screening (assumed)"))
        if any(defect.deficiency in ROT for defect in verdict.facts.defects):
            pdf.text(_("Decay has been found on this bridge. Go by that, and not by this chance."))
        _write_screening(pdf, plan["screening"])


def _write_climate(pdf: Pdf, climate: dict[str, Any]) -> None:
    if not (source := climate["source"]):
        pdf.text(_("Its climate is not known, so its timber has no calculated life."))
        return
    dose_days, origin = climate["reference_dose_days"], str(SOURCE_LABELS[source])
    if source not in ("entered", "site_dose"):
        origin += f": {climate['description']}"
    sentences = (
        _("The reference dose is %(dose)s days a year.") % {"dose": f"{dose_days:.1f}"},
        f"{origin}.",
        climate["note"],
        beyond_the_zones(dose_days),
    )
    pdf.text(" ".join(filter(None, sentences)))
    if climate["credit"]:
        pdf.text(climate["credit"], note=True)


def _write_screening(pdf: Pdf, found: dict[str, Any]) -> None:
    text = _(
        "By the climate and its age since %(year)s alone, the chance that decay has begun is "
        "%(chance)s. This raises no alert and sets no date, and a low chance does not show that "
        "the bridge is sound. The first thing to find out is this: %(question)s"
    )
    words = {
        "year": found["age_from"],
        "chance": chance(found["onset_probability"]),
        "question": ASSUMPTION_WORDS[found["matters_most"]]["question"],
    }
    pdf.text(text % words)
    pdf.bullets(found["assumptions"])
