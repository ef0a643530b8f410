"""An issued report of the simulated truss."""

from bridges.models import Bridge
from core.models import Authority
from kingpost.models import IssuedReport
from kingpost.reports.services import issue_report


def load(authority: Authority) -> None:
    report = IssuedReport(
        authority=authority,
        bridge=Bridge.objects.get(authority=authority, code="SIM-JOINT"),
        prepared_by="The demo (simulated)",
        remarks="This report and its bridge are simulated. Nobody has checked it.",
    )
    issue_report(report, by="the demo")
