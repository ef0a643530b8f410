from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema_field
from rest_framework import serializers

from bridges.api.changes import DatedSerializer
from bridges.component_templates import TEMPLATES
from bridges.models import (
    RATINGS,
    Bridge,
    Component,
    ComponentChange,
    ConditionRating,
    Document,
    ElementState,
    Replacement,
    TrafficChange,
)
from calcs.durability.design import Durability
from calcs.fatigue.detail import SteelLoaded, TimberLoaded
from web.api.serializers import MergedJSON, RecordSerializer, Strict


class StructureField(MergedJSON):
    """A bridge has one model, so naming a calculation replaces the one that it had."""

    def to_internal_value(self, data: Any) -> Any:
        merged = super().to_internal_value(data)
        return {name: inputs for name, inputs in merged.items() if name in data} or merged


class BridgeSerializer(DatedSerializer):
    structure = StructureField(
        required=False, allow_null=True, help_text=Bridge._meta.get_field("structure").help_text
    )

    class Meta:
        model = Bridge
        exclude = ["authority", "register_date"]
        read_only_fields = RATINGS


@extend_schema_field(Durability)  # type: ignore[arg-type]
class DurabilityField(MergedJSON):
    pass


_DETAILS: Any = [SteelLoaded, TimberLoaded]


@extend_schema_field(PolymorphicProxySerializer("FatigueDetail", _DETAILS, None))
class FatigueField(MergedJSON):
    pass


class ComponentSerializer(DatedSerializer):
    fatigue = FatigueField(required=False, allow_null=True)
    durability = DurabilityField(required=False, allow_null=True)

    class Meta:
        model = Component
        exclude = ["authority"]
        extra_kwargs = {"protected_by": {"max_length": 1000}, "members": {"max_length": 1000}}


class ComponentChangeSerializer(RecordSerializer):
    class Meta:
        model = ComponentChange
        exclude = ["authority"]


class TrafficChangeSerializer(RecordSerializer):
    class Meta:
        model = TrafficChange
        exclude = ["authority", "register_date"]


class ElementStateSerializer(RecordSerializer):
    class Meta:
        model = ElementState
        exclude = ["authority"]


class TemplateChoice(Strict):
    template = serializers.ChoiceField(
        list(TEMPLATES), default=None, help_text="Left out: the one that fits each bridge."
    )


class TemplateReport(serializers.Serializer):
    bridges = serializers.IntegerField()
    created = serializers.IntegerField()
    without_template = serializers.IntegerField()


class ReplacementSerializer(RecordSerializer):
    class Meta:
        model = Replacement
        exclude = ["authority"]


class RatingSerializer(RecordSerializer):
    condition = serializers.CharField(read_only=True)

    class Meta:
        model = ConditionRating
        exclude = ["authority", "register_date"]
        read_only_fields = ["source"]


class DocumentSerializer(RecordSerializer):
    url = serializers.HyperlinkedIdentityField("document-file")

    class Meta:
        model = Document
        exclude = ["authority"]
        extra_kwargs = {"file": {"write_only": True, "max_length": 255}}
