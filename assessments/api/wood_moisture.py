"""The moisture model's answers for a stored sensor or component."""

from typing import get_args

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.wood_moisture.probe import Finding, expected_moisture
from assessments.wood_moisture.profile import profile_of
from bridges.models import Component
from calcs.inputs import NotAssessed
from calcs.transport.profile import listed
from core.errors import Conflict
from monitoring.models import Sensor
from web.api.views import Endpoint


def _daily(help_text: str, *, allow_null: bool = False) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.FloatField(allow_null=True), help_text=help_text, allow_null=allow_null
    )


class OffsetSerializer(serializers.Serializer):
    points = serializers.FloatField(allow_null=True, help_text="Null until it has 30 days.")
    days = serializers.IntegerField()
    first_day = serializers.DateField(allow_null=True)
    last_day = serializers.DateField(allow_null=True)
    reset_on = serializers.DateField(allow_null=True)


class LeakWarningSerializer(serializers.Serializer):
    finding = serializers.ChoiceField(get_args(Finding))
    text = serializers.CharField()
    offset = OffsetSerializer(allow_null=True)
    excess_points = serializers.FloatField(
        allow_null=True, help_text="The reading less the expected moisture and the offset."
    )
    compared_on = serializers.DateField(allow_null=True)


class ExpectedMoistureSerializer(serializers.Serializer):
    depth_mm = serializers.FloatField()
    first_day = serializers.DateField()
    expected_percent = _daily("Daily means from first_day, without the offset. Null: no weather.")
    air_source = serializers.CharField(source="source", help_text="With any credit that is due.")
    cautions = serializers.ListField(child=serializers.CharField())
    leak_warning = LeakWarningSerializer()


class ModelledProfileSerializer(serializers.Serializer):
    first_day = serializers.DateField()
    depths_mm = serializers.ListField(child=serializers.FloatField())
    moisture_percent = serializers.ListField(child=_daily("Daily means at one depth."))
    indicative_edge_lift_mm = _daily("Only for a deck with a sealed top.", allow_null=True)
    air_source = serializers.CharField(source="source", help_text="With any credit that is due.")
    cautions = serializers.ListField(child=serializers.CharField())


class SensorMoisture(Endpoint):
    """Further routes under `sensors/{id}/`."""

    queryset = Sensor.objects.all()

    @extend_schema(responses=ExpectedMoistureSerializer)
    @action(detail=True, url_path="expected-moisture")
    def expected_moisture(self, request: Request, pk: str) -> Response:
        """What the air alone would give at the sensor's depth, and what the leak warning finds."""
        try:
            found = expected_moisture(self.get_object())
        except NotAssessed as reason:
            raise Conflict(str(reason)) from None
        daily = {"expected_percent": listed(found.daily_percent)}
        return Response(ExpectedMoistureSerializer(vars(found) | daily).data)


class ComponentMoisture(Endpoint):
    """Further routes under `components/{id}/`."""

    queryset = Component.objects.all()

    @extend_schema(responses=ModelledProfileSerializer)
    @action(detail=True, url_path="moisture-profile")
    def moisture_profile(self, request: Request, pk: str) -> Response:
        """Two years of modelled moisture through the component, and a deck's cupping."""
        try:
            found = profile_of(self.get_object())
        except NotAssessed as reason:
            raise Conflict(str(reason)) from None
        lift = found.edge_lift_mm
        daily = {
            "moisture_percent": [listed(layer) for layer in found.moisture_percent],
            "indicative_edge_lift_mm": None if lift is None else listed(lift),
        }
        return Response(ModelledProfileSerializer(vars(found) | daily).data)
