"""Issues a report: it is written once, and its file is never written again."""

import hashlib

from django.core.files.base import ContentFile
from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from bridges.models import Bridge
from core import services
from core.errors import Conflict
from kingpost.models import IssuedReport
from kingpost.reports.document import Issue, report
from kingpost.verdict import verdict_of
from pipeline import runner
from pipeline.table import Kind


@transaction.atomic
def issue_report(issued: IssuedReport, *, by: str) -> IssuedReport:
    """The results, the alerts and the work are brought up to date first."""
    issued.clean_fields(exclude=IssuedReport.WRITTEN)
    bridge = Bridge.objects.select_for_update(no_key=True).get(pk=issued.bridge_id)
    for job in (Kind.ASSESS, Kind.RULES, Kind.PROPOSE):
        runner.run_now(job, [bridge.pk])
    verdict = verdict_of(bridge)
    if verdict.facts.plan["stale"]:
        raise Conflict("The bridge is being assessed again. Issue the report in a minute.")
    last = bridge.reports.aggregate(number=Max("number"))["number"]
    issued.number, issued.issued_at, issued.issued_by = (last or 0) + 1, timezone.now(), by
    issued.state, issued.verdict = verdict.state, verdict.sentence
    day = issued.issued_at.astimezone(bridge.authority.zone).date()
    issue = Issue(issued.number, day, issued.prepared_by, issued.checked_by, issued.remarks)
    content = report(verdict, issue).render()
    issued.sha256 = hashlib.sha256(content).hexdigest()
    issued.file = ContentFile(content, name="report.pdf")
    return services.save(issued)
