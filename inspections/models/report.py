import pgtrigger
from django.db import models

from inspections.models.visit import Inspection


def _stored_name(report: "KeptReport", name: str) -> str:
    return f"visit-reports/{report.inspection_id}/{name}"


class KeptReport(models.Model):
    """An approved visit's report. A later name, photo or release of Kingpost does not change it."""

    inspection = models.OneToOneField(
        Inspection, models.PROTECT, primary_key=True, related_name="kept_report"
    )
    file = models.FileField(upload_to=_stored_name)
    made_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        triggers = [
            pgtrigger.Protect(name="kept_is_final", operation=pgtrigger.Update | pgtrigger.Delete)
        ]

    def __str__(self) -> str:
        return f"Report of {self.inspection}"
