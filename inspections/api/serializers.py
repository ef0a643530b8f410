from typing import Any

from django.utils import timezone
from rest_framework import serializers

from core.access import required_access
from inspections.marks import MOST_MARKS, SHAPES, Mark
from inspections.models import Defect, Finding, Inspection, Measurement, Photo
from inspections.visits import FINDING, HEAD, MEASUREMENT
from web.api.serializers import FiniteFloat, OwnRelation, RecordSerializer, Strict

MOST_ENTRIES = 2000


class FindingSerializer(RecordSerializer):
    id = serializers.UUIDField(required=False, help_text="Choose one to attach photos by.")

    class Meta:
        model = Finding
        fields = ["id", *FINDING]


class MeasurementSerializer(RecordSerializer):
    id = serializers.UUIDField(required=False)
    unit = serializers.CharField(read_only=True)
    corrected_value = serializers.FloatField(read_only=True)

    class Meta:
        model = Measurement
        fields = ["id", *MEASUREMENT, "unit", "corrected_value"]

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        """PATCH replaces the whole list, so each entry must be complete then too."""
        if lacking := {"method", "value"} - values.keys():
            raise serializers.ValidationError(dict.fromkeys(lacking, "This field is required."))
        return values


class PhotoSerializer(RecordSerializer):
    image = serializers.HyperlinkedIdentityField("photo-image")
    thumbnail = serializers.HyperlinkedIdentityField("photo-thumbnail")
    original = serializers.HyperlinkedIdentityField("photo-original")

    class Meta:
        model = Photo
        exclude = ["authority", "digest"]


class MarkSerializer(Strict):
    """From (x1, y1) to (x2, y2), as shares of the upright photo's width and height."""

    shape = serializers.ChoiceField(SHAPES)
    x1 = FiniteFloat(min_value=0, max_value=1)
    y1 = FiniteFloat(min_value=0, max_value=1)
    x2 = FiniteFloat(min_value=0, max_value=1)
    y2 = FiniteFloat(min_value=0, max_value=1)


class PhotoUpload(Strict):
    file = serializers.FileField(help_text="JPEG, PNG, WebP or HEIC.")
    finding = OwnRelation(queryset=Finding.objects.all(), required=False, allow_null=True)
    caption = serializers.CharField(max_length=500, default="", allow_blank=True)
    marks = serializers.JSONField(
        required=False,
        binary=True,
        help_text="A JSON list of marks to draw: `shape` (`ring` or `arrow`), from `x1`, `y1` to"
        " `x2`, `y2`, each 0 to 1. The original stays unmarked.",
    )

    def validate_marks(self, given: Any) -> list[Mark]:
        marks = MarkSerializer(data=given, many=True, max_length=MOST_MARKS)  # type: ignore[call-arg]
        marks.is_valid(raise_exception=True)
        return [Mark(**values) for values in marks.validated_data]


class InspectionSerializer(RecordSerializer):
    id = serializers.UUIDField(required=False, help_text="Choose it, and a replay adds nothing.")
    findings = FindingSerializer(many=True, required=False, max_length=MOST_ENTRIES)  # type: ignore[call-arg]
    measurements = MeasurementSerializer(many=True, required=False, max_length=MOST_ENTRIES)  # type: ignore[call-arg]
    photos = PhotoSerializer(many=True, read_only=True)
    superseded_by = serializers.UUIDField(
        source="superseded_by.pk", read_only=True, allow_null=True
    )
    submit = serializers.BooleanField(write_only=True, required=False, help_text="Submit it too.")

    class Meta:
        model = Inspection
        fields = [
            "id", *HEAD, "findings", "measurements", "photos", "submit", "status", "inspected_on",
            "submitted_by", "submitted_at", "approved_by", "approved_at", "return_reason",
            "superseded_by", "version", "updated_at",
        ]  # fmt: skip

    def to_internal_value(self, data: Any) -> Any:
        with timezone.override(required_access(self.context["request"]).authority.zone):
            return super().to_internal_value(data)


class Reason(Strict):
    reason = serializers.CharField(max_length=2000)


class ReportOptions(Strict):
    working_copy = serializers.BooleanField(
        default=False, help_text="Made from today's records, with the photos that came later."
    )


class Amendment(Strict):
    id = serializers.UUIDField(default=None, help_text="The amendment's own.")


class DefectSerializer(RecordSerializer):
    state = serializers.ChoiceField(["open", "closed"], read_only=True)
    replaced = serializers.BooleanField(read_only=True, help_text="Closed by a replacement.")

    class Meta:
        model = Defect
        exclude = ["authority"]
