"""An approved visit's report is written once, when it is first asked for, and then kept."""

from django.core.files.base import ContentFile
from django.db import transaction
from django.db.models import F
from django.http import FileResponse
from django.utils.text import slugify

from inspections.models import Inspection, KeptReport
from inspections.reports.document import report
from pipeline import queue


@transaction.atomic
def kept_report(inspection: Inspection) -> KeptReport:
    queue.lock(f"report of {inspection.pk}")
    if kept := KeptReport.objects.filter(inspection=inspection).first():
        return kept
    kept = KeptReport(inspection=inspection)
    kept.file.save("report.pdf", ContentFile(report(inspection).render()), save=False)
    kept.save(force_insert=True)
    return kept


def report_response(inspection: Inspection, *, working_copy: bool) -> FileResponse:
    """A working copy is made from today's records, so it has the photos that came later."""
    name = f"{inspection.bridge.code} {inspection}"
    if inspection.status != Inspection.Status.APPROVED:
        return report(inspection).response(name)
    if working_copy:
        return report(inspection, is_working_copy=True).response(f"{name} working copy")
    if inspection.superseded_by:
        name += " replaced"
    file = kept_report(inspection).file.open("rb")
    return FileResponse(file, filename=f"{slugify(name)}.pdf", content_type="application/pdf")


def has_later_photos(inspection: Inspection) -> bool:
    """Whether a photo has arrived since the report was written."""
    return inspection.photos.filter(created_at__gt=F("inspection__kept_report__made_at")).exists()
