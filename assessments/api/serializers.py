from collections.abc import Sequence
from typing import Any

import msgspec
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessments.api.calculations import SheetSerializer
from assessments.method import Method
from assessments.models import PastResult, Plan
from assessments.registry import BRIDGE_METHODS, COMPONENT_METHODS
from assessments.screening import ClimateUsed, ShownScreening
from web.api.serializers import PersonField, RecordSerializer, Strict


def _inlined(schema: Any, definitions: dict[str, Any]) -> Any:
    if isinstance(schema, list):
        return [_inlined(each, definitions) for each in schema]
    if not isinstance(schema, dict):
        return schema
    if "$ref" in schema:
        return _inlined(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    return {name: _inlined(inner, definitions) for name, inner in schema.items()}


def field_of(annotation: Any, **options: Any) -> serializers.Field:
    schema = msgspec.json.schema(annotation)
    described = extend_schema_field(_inlined(schema, schema.pop("$defs", {})))
    field: serializers.Field = described(type("Typed", (serializers.JSONField,), {}))(**options)
    return field


def _answer_fields(methods: Sequence[Method[Any]]) -> dict[str, serializers.Field]:
    """Under each method's kind, a description of its answer."""
    fields = {}
    for method in methods:
        own = {field.name: field_of(field.type) for field in msgspec.structs.fields(method.answer)}
        for name in method.answer.left_out_when_null:
            own[name] = type(own[name])(required=False)
        own["summary"] = serializers.CharField(help_text="The answer in words.")
        own["sheet"] = SheetSerializer(allow_null=True)
        serializer = type(method.answer.__name__, (serializers.Serializer,), own)
        fields[method.kind] = serializer(allow_null=True)
    return fields


class ComponentAnswer(serializers.Serializer):
    id = serializers.UUIDField()
    code = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | _answer_fields(COMPONENT_METHODS)


class SeriesVisitSerializer(serializers.Serializer):
    series = serializers.CharField()
    due_on = serializers.DateField()
    last_on = serializers.DateField(allow_null=True)
    reason = serializers.CharField()


class AssessmentSerializer(serializers.Serializer):
    """Describes the answer for OpenAPI."""

    as_of = serializers.DateField(allow_null=True)
    stale = serializers.BooleanField(help_text="A newer assessment is on its way.")
    next_inspection_due = serializers.DateField(allow_null=True)
    governed_by = serializers.CharField(allow_null=True)
    next_routine_due = serializers.DateField(allow_null=True)
    next_special_due = serializers.DateField(allow_null=True, help_text="The earliest in `series`.")
    series = SeriesVisitSerializer(many=True)
    not_assessed = serializers.CharField(allow_null=True)
    advice = serializers.ListField(child=serializers.CharField())
    climate = field_of(ClimateUsed | None)
    screening = field_of(ShownScreening | None)
    sheet = SheetSerializer(allow_null=True)
    components = ComponentAnswer(many=True)

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | _answer_fields(BRIDGE_METHODS)


class StretchSerializer(serializers.Serializer):
    first_day = serializers.DateField()
    last_day = serializers.DateField()
    state = serializers.CharField(
        help_text="measured, interpolated, modelled, leaking, unwatched or assumed."
    )
    protected = serializers.BooleanField()
    sources = serializers.ListField(child=serializers.CharField(), help_text="Sensors and pins.")
    measured_days = serializers.IntegerField()
    modelled_days = serializers.IntegerField()
    dose_days = serializers.FloatField(help_text="What the stretch adds to the design dose.")


class EvidenceSerializer(serializers.Serializer):
    stretches = StretchSerializer(many=True)


class PlanSerializer(RecordSerializer):
    series = SeriesVisitSerializer(many=True, read_only=True)
    code = serializers.CharField(source="bridge.code", read_only=True)
    simulated = serializers.BooleanField(source="bridge.simulated", read_only=True)
    assignee = serializers.CharField(
        source="bridge.arrangement.assignee", allow_null=True, read_only=True
    )
    override_due_on = serializers.DateField(
        source="bridge.arrangement.override_due_on", allow_null=True, read_only=True
    )
    override_reason = serializers.CharField(
        source="bridge.arrangement.override_reason", allow_null=True, read_only=True
    )

    class Meta:
        model = Plan
        exclude = ["authority", "climate", "screening"]


class ArrangementSerializer(Strict):
    assignee = PersonField(required=False, allow_null=True)
    override_due_on = serializers.DateField(required=False, allow_null=True)
    override_reason = serializers.CharField(required=False, allow_blank=True, max_length=500)


class PastResultSerializer(RecordSerializer):
    class Meta:
        model = PastResult
        exclude = ["authority", "fingerprint"]
