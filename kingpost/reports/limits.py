"""What a report assumes, and what it does not show."""

from collections.abc import Iterator

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from kingpost.verdict import Verdict
from web.pdf import Pdf
from web.templatetags.figures import in_words


def write(pdf: Pdf, verdict: Verdict) -> None:
    pdf.heading(_("Assumptions and limits"))
    pdf.bullets(map(in_words, _limits(verdict)))


def _limits(verdict: Verdict) -> Iterator[str]:
    facts = verdict.facts
    yield _(
        "This report rests on the register, on approved inspections and on sensor readings. What "
        "nobody has recorded is not in it."
    )
    for gap in verdict.gaps:
        yield f"{capfirst(gap.headline)}. {gap.advice}"
    kinds = {result.kind for result in facts.results}
    if "service_life" in kinds:
        yield _(
            "A timber life is the time until decay may begin, by the DuraTB method. It is not the "
            "time until the member fails, and single members scatter widely round it."
        )
    if "fatigue" in kinds:
        yield _("A fatigue life holds only for the details and the traffic that were entered.")
    if "capacity" in kinds:
        yield _(
            "A capacity check screens one member under the loads that were entered, on the "
            "section that measurements have left."
        )
    if "rating" not in kinds:
        yield _("The bridge as a whole is not rated, so this report allows no vehicle to cross.")
    yield from _left_unchecked(verdict)
    yield _("Each sheet in the annexe marks the inputs that were assumed and not entered.")


def _left_unchecked(verdict: Verdict) -> Iterator[str]:
    names_by_list: dict[str, list[str]] = {}
    for result in verdict.facts.results:
        if left_out := getattr(result.typed_answer, "left_out", ""):
            part = verdict.facts.component_of(result)
            listed = left_out if isinstance(left_out, str) else "; ".join(left_out)
            names_by_list.setdefault(listed, []).append(part.name if part else _("the load rating"))
    for listed, names in names_by_list.items():
        words = {"parts": ", ".join(names), "what": listed}
        yield _("Left unchecked in %(parts)s: %(what)s.") % words
