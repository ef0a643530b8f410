import math
from datetime import date
from typing import Any

from django.core.management.base import CommandParser

from assessments import engine, services
from assessments.answers import assessment
from assessments.models import Plan, Result
from assessments.registry import COMPONENT_METHODS
from assessments.series import visits_in
from bridges.models import Bridge
from core.commands import KingpostCommand, add_authority, add_json, chosen_authority
from core.errors import Refused
from core.validators import plausible_date, today
from pipeline import runner
from pipeline.table import Kind


class Command(KingpostCommand):
    help = "Assess bridges now, without waiting for the worker."

    def add_arguments(self, parser: CommandParser) -> None:
        add_authority(parser)
        parser.add_argument("--bridge", metavar="CODE", help="Only this one, with its sheets.")
        parser.add_argument(
            "--as-of",
            type=date.fromisoformat,
            metavar="DATE",
            help="YYYY-MM-DD. The results for a day other than today are shown, but not stored.",
        )
        add_json(parser)

    def run(self, **options: Any) -> None:
        as_of, code = options["as_of"] or today(), options["bridge"]
        plausible_date(as_of)
        bridges = Bridge.objects.filter(authority=chosen_authority(options["authority"]))
        ids = list((bridges.filter(code=code) if code else bridges).values_list("pk", flat=True))
        if code and not ids:
            raise Refused(f"No bridge has the code {code!r}.")
        documents = []
        for start in range(0, len(ids), services.BATCH):
            batch = ids[start : start + services.BATCH]
            if as_of == today():
                modelled = bridges.filter(pk__in=batch, structure__isnull=False)
                if keys := list(modelled.values_list("pk", flat=True)):
                    runner.run_now(Kind.RATE, keys)
                services.assess_now(batch)
                if not options["json"] and not code:
                    continue
                found = _stored(batch)
            else:
                assessed = engine.assess(batch, as_of, analysis_seconds=math.inf)
                found = {each.plan.pk: (each.plan, each.unsaved()) for each in assessed}
            for bridge in bridges.filter(pk__in=found).prefetch_related("components"):
                parts = list(bridge.components.all())
                documents.append(assessment(bridge, *found[bridge.pk], parts, False, bool(code)))
        if options["json"]:
            stored = as_of == today()
            self.print_json(
                {"as_of": as_of, "stored": stored, "assessed": len(ids), "bridges": documents}
            )
            return
        for document in documents:
            self._print(document)
        self.stdout.write(f"Assessed {len(ids):,} bridges as of {as_of}.")

    def _print(self, document: dict[str, Any]) -> None:
        due = document["next_inspection_due"] or "not assessed"
        label = " (simulated)" if document["simulated"] else ""
        reason = document["governed_by"] or document["not_assessed"]
        self.stdout.write(f"{document['code']}{label}: next inspection {due}. {reason}")
        for visit in visits_in(document["series"]):
            self.stdout.write(f"  {visit.title} due {visit.due_on}. {visit.reason}")
        if rating := document["rating"]:
            self.stdout.write(f"  Load rating: {rating['summary']}")
        for part in document["components"]:
            for method in COMPONENT_METHODS:
                if answer := part[method.kind]:
                    self.stdout.write(
                        f"  {part['code']}, {method.label.lower()}: {answer['summary']}"
                    )


def _stored(bridge_ids: list[Any]) -> dict[Any, tuple[Plan, list[Result]]]:
    found: dict[Any, tuple[Plan, list[Result]]] = {
        plan.pk: (plan, []) for plan in Plan.objects.filter(pk__in=bridge_ids)
    }
    for result in Result.objects.filter(bridge__in=found):
        found[result.bridge_id][1].append(result)
    return found
