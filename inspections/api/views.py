import re
from typing import Any

from django.conf import settings
from django.db import transaction
from django.http import FileResponse
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from bridges.models import Bridge
from core.errors import Outdated, invalid
from core.models import Role
from inspections import photos, services
from inspections.api import serializers as forms
from inspections.catalogue import Severity
from inspections.condition import condition_history
from inspections.field_pack import field_pack
from inspections.models import Defect, Finding, Inspection, Measurement, Photo
from inspections.models.defect import with_state
from inspections.reports.services import report_response
from inspections.visits import Visit
from web.api.bodies import check_upload
from web.api.views import Endpoint, Exportable, Filters, ReadOnlyRecords, Since, filters_on

_JPEG = {(200, "image/jpeg"): OpenApiTypes.BINARY}


class InspectionFilters(Filters):
    changed_since = Since("updated_at")
    inspected_from = filters.DateFilter("inspected_on", "gte")
    inspected_to = filters.DateFilter("inspected_on", "lte")
    severity = filters.ChoiceFilter("findings__severity", choices=Severity.choices, distinct=True)

    class Meta:
        model = Inspection
        fields = ["bridge", "kind", "status"]


class Inspections(Exportable, ReadOnlyRecords):
    """Every answer has an ETag. Send it as If-Match, and a change made meanwhile gives a 412."""

    queryset = Inspection.objects.prefetch_related(
        "findings", "measurements", "photos", "amendments"
    )
    serializer_class = forms.InspectionSerializer
    filterset_class = InspectionFilters
    write_role = Role.INSPECTOR
    export_kind = "inspections"
    parameters = {"report": ("working_copy",)}

    def retrieve(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return self._answer(self.get_object())

    @transaction.atomic
    def create(self, request: Request) -> Response:
        """A whole visit. An identical replay answers 200; other content under its id, 409."""
        values = self.validated(forms.InspectionSerializer, request.data)
        also_submit = values.pop("submit", False)
        visit = _visit(Inspection(authority=self.access.authority), values)
        inspection, is_new = services.record(visit)
        # A late replay must not hand in again what an engineer has returned since.
        if also_submit and inspection.status == Inspection.Status.DRAFT:
            services.submit(inspection)
        return self._answer(inspection, 201 if is_new else 200)

    @transaction.atomic
    def update(self, request: Request, pk: str, partial: bool = False) -> Response:
        """A list of findings or of measurements, if it is sent, replaces the stored one."""
        inspection = self.get_object()
        form = self.get_serializer(inspection, data=request.data, partial=partial)
        form.is_valid(raise_exception=True)
        values = dict(form.validated_data)
        also_submit = values.pop("submit", False)
        if values.pop("id", inspection.pk) != inspection.pk:
            raise invalid([{"field": "id", "cause": "Cannot be changed."}])
        version_before, version_read = inspection.version, self._version()
        services.revise(_visit(inspection, values), version_read)
        # A late replay must not hand in again what an engineer has returned since.
        is_returned_since = (
            inspection.status == Inspection.Status.RETURNED
            and version_read not in (None, version_before)
        )
        if also_submit and not is_returned_since:
            services.submit(inspection)
        return self._answer(inspection)

    def partial_update(self, request: Request, pk: str) -> Response:
        return self.update(request, pk, partial=True)

    @transaction.atomic
    def destroy(self, request: Request, pk: str) -> Response:
        services.discard(self.get_object(), self._version())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def submit(self, request: Request, pk: str) -> Response:
        return self._answer(services.submit(self.get_object(), self._version()))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"], write_role=Role.ENGINEER)
    def approve(self, request: Request, pk: str) -> Response:
        return self._answer(services.approve(self.get_object(), self._version()))

    @extend_schema(request=forms.Reason)
    @action(detail=True, methods=["post"], url_path="return", write_role=Role.ENGINEER)
    def send_back(self, request: Request, pk: str) -> Response:
        inspection = self.get_object()
        reason = self.validated(forms.Reason, request.data)["reason"]
        return self._answer(services.send_back(inspection, reason, self._version()))

    @extend_schema(request=forms.Amendment)
    @action(detail=True, methods=["post"])
    def amend(self, request: Request, pk: str) -> Response:
        """A draft copy of an approved inspection, which replaces it once it is approved."""
        original = self.get_object()
        draft, is_new = services.amend(
            original, self.validated(forms.Amendment, request.data)["id"]
        )
        return self._answer(draft, 201 if is_new else 200)

    @extend_schema(request=forms.PhotoUpload, responses=forms.PhotoSerializer)
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def photos(self, request: Request, pk: str) -> Response:
        """Add a photo. The same one sent again answers 200."""
        inspection = self.get_object()
        check_upload(request, settings.MAX_PHOTO_BYTES)
        photo, is_new = photos.add_photo(
            inspection, **self.validated(forms.PhotoUpload, request.data)
        )
        answer = forms.PhotoSerializer(photo, context=self.get_serializer_context())
        return Response(answer.data, status=201 if is_new else 200)

    @extend_schema(
        parameters=[forms.ReportOptions], responses={(200, "application/pdf"): OpenApiTypes.BINARY}
    )
    @action(detail=True)
    def report(self, request: Request, pk: str) -> FileResponse:
        """Once the visit is approved, the same file every time."""
        inspection = self.get_object()
        options = self.validated(forms.ReportOptions, request.query_params)
        return report_response(inspection, **options)

    def _version(self) -> int | None:
        tag = self.request.headers.get("If-Match", "*").strip()
        if tag == "*":
            return None
        if (match := re.fullmatch(r'(?:W/)?"?([0-9]{1,9})"?', tag)) is None:
            raise Outdated("If-Match does not hold this inspection's ETag.")
        return int(match[1])

    def _answer(self, inspection: Inspection, status: int = 200) -> Response:
        stored = self.get_queryset().get(pk=inspection.pk)
        return Response(
            self.get_serializer(stored).data, status, headers={"ETag": f'"{stored.version}"'}
        )


def _visit(inspection: Inspection, values: dict[str, Any]) -> Visit:
    visit = Visit(inspection) if inspection._state.adding else Visit.stored(inspection)
    if "findings" in values:
        visit.findings = [Finding(**entry) for entry in values.pop("findings")]
    if "measurements" in values:
        visit.measurements = [Measurement(**entry) for entry in values.pop("measurements")]
    for name, value in values.items():
        setattr(inspection, name, value)
    visit.adopt()
    return visit


class Photos(mixins.DestroyModelMixin, ReadOnlyRecords):
    queryset = Photo.objects.all()
    serializer_class = forms.PhotoSerializer
    filterset_class = filters_on(Photo, "inspection", "finding")
    write_role = Role.INSPECTOR

    @transaction.atomic
    def destroy(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        photos.delete_photo(self.get_object())
        return Response(status=204)

    @extend_schema(responses=_JPEG)
    @action(detail=True)
    def image(self, request: Request, pk: str) -> FileResponse:
        """Upright, at most 2,560 pixels long, with no camera data."""
        return _private(self.get_object().image)

    @extend_schema(responses=_JPEG)
    @action(detail=True)
    def thumbnail(self, request: Request, pk: str) -> FileResponse:
        return _private(self.get_object().thumbnail)

    @extend_schema(responses={(200, "image/*"): OpenApiTypes.BINARY})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> FileResponse:
        return _private(self.get_object().original, as_attachment=True)


def _private(file: Any, as_attachment: bool = False) -> FileResponse:
    headers = {"Cache-Control": "private, max-age=3600"}
    return FileResponse(file.open("rb"), as_attachment=as_attachment, headers=headers)


class DefectFilters(Filters):
    state = filters.ChoiceFilter(choices=[("open", "open"), ("closed", "closed")])

    class Meta:
        model = Defect
        fields = ["bridge", "component", "deficiency", "severity"]


class Defects(ReadOnlyRecords):
    queryset = with_state()
    serializer_class = forms.DefectSerializer
    filterset_class = DefectFilters


class BridgeInspections(Endpoint):
    """Further routes under `bridges/{id}/`."""

    queryset = Bridge.objects.all()
    pagination_class = None

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True, url_path="field-pack")
    def field_pack(self, request: Request, pk: str) -> Response:
        """Components, open alerts and defects, what to measure, a checklist and the catalogue."""
        return Response(field_pack(self.get_object()))

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True)
    def condition(self, request: Request, pk: str) -> Response:
        """Ratings and health index over time, oldest first."""
        return Response({"history": condition_history(self.get_object())})
