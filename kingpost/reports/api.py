"""The routes of a bridge's draft report and of issued reports."""

from typing import Any

from django.http import FileResponse
from django.utils.text import slugify
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.routers import SimpleRouter

from bridges.models import Bridge
from kingpost.models import IssuedReport
from kingpost.reports.document import report
from kingpost.reports.services import issue_report
from kingpost.verdict import verdict_of
from web.api.serializers import RecordSerializer
from web.api.views import AddOnlyRecords, Endpoint, filters_on

_PDF = extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})


class DraftReports(Endpoint):
    """A further route under `bridges/{id}/`."""

    queryset = Bridge.objects.select_related("authority")

    @_PDF
    @action(detail=True)
    def report(self, request: Request, pk: str) -> FileResponse:
        """Today's report as a draft, with every calculation sheet. `reports/` issues it."""
        bridge = self.get_object()
        return report(verdict_of(bridge)).response(f"{bridge.code} assessment")


class IssuedReportSerializer(RecordSerializer):
    url = serializers.HyperlinkedIdentityField("issuedreport-file")

    class Meta:
        model = IssuedReport
        exclude = ["authority", "file"]


class IssuedReports(AddOnlyRecords):
    """POST issues today's report of a bridge. An issued report cannot be changed or deleted."""

    queryset = IssuedReport.objects.all()
    serializer_class = IssuedReportSerializer
    filterset_class = filters_on(IssuedReport, "bridge")

    def perform_create(self, serializer: Any) -> None:
        asked = IssuedReport(authority=self.access.authority, **serializer.validated_data)
        serializer.instance = issue_report(asked, by=self.access.actor)

    @_PDF
    @action(detail=True)
    def file(self, request: Request, pk: str) -> FileResponse:
        """The PDF, byte for byte as it was issued."""
        issued = self.get_object()
        name = slugify(f"{issued.bridge.code} report {issued.number}")
        return FileResponse(
            issued.file.open("rb"), filename=f"{name}.pdf", content_type="application/pdf"
        )


router = SimpleRouter()
router.register("bridges", DraftReports, "bridge-draft")
router.register("reports", IssuedReports)
urlpatterns = router.urls
