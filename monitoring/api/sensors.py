from typing import Any

from django.db.models import QuerySet
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from bridges.api.changes import Changes, DatedRecords, DatedSerializer
from core.errors import Refused
from monitoring import services
from monitoring.changes import SensorHistories
from monitoring.health import STATES, Health, health_of, in_state
from monitoring.ingest import unread
from monitoring.ingest.offers import offers_of
from monitoring.models import (
    Calibration,
    Exclusion,
    OffsetReset,
    Sensor,
    SensorChange,
    UnreadMessage,
)
from web.api.serializers import RecordSerializer
from web.api.views import (
    Exportable,
    Filters,
    ReadOnlyRecords,
    RemovableRecords,
    Since,
    filters_on,
)


class LatestSerializer(serializers.Serializer):
    time = serializers.DateTimeField()
    value = serializers.FloatField(allow_null=True, help_text="Null for a strain record.")
    unit = serializers.CharField()


class SensorSerializer(DatedSerializer):
    health = serializers.SerializerMethodField()
    latest = serializers.SerializerMethodField()

    class Meta:
        model = Sensor
        exclude = ["authority", "series"]

    @extend_schema_field(serializers.ChoiceField(STATES))
    def get_health(self, sensor: Sensor) -> str:
        return self._health(sensor).state

    @extend_schema_field(LatestSerializer(allow_null=True))
    def get_latest(self, sensor: Sensor) -> dict[str, Any] | None:
        health = self._health(sensor)
        latest = {"time": health.time, "value": health.value, "unit": sensor.value_unit}
        return latest if health.time else None

    def _health(self, sensor: Sensor) -> Health:
        if "health" not in self.context:
            page: Any = self.parent.instance if self.parent else [sensor]
            self.context["health"] = health_of(page)  # type: ignore[index]
        found: Health = self.context["health"][sensor.pk]
        return found


class SensorFilters(Filters):
    changed_since = Since("updated_at")
    health = filters.ChoiceFilter(choices=[(state, state) for state in STATES], method="_health")

    class Meta:
        model = Sensor
        fields = ["code", "bridge", "component", "quantity", "device", "topic", "active"]

    def _health(self, sensors: QuerySet[Sensor], _: str, state: str) -> QuerySet[Sensor]:
        return in_state(sensors, state)


class Sensors(Exportable, DatedRecords):
    queryset = Sensor.objects.all()
    serializer_class = SensorSerializer
    filterset_class = SensorFilters
    store = staticmethod(services.save_sensor)
    remove = staticmethod(services.delete_sensor)
    dated_fields = SensorHistories.fields
    export_kind = "sensors"


class SensorChangeSerializer(RecordSerializer):
    class Meta:
        model = SensorChange
        exclude = ["authority"]


class SensorChanges(Changes):
    queryset = SensorChange.objects.all()
    serializer_class = SensorChangeSerializer
    filterset_class = filters_on(SensorChange, "sensor")
    remove = staticmethod(services.take_back_sensor_change)


class CalibrationSerializer(RecordSerializer):
    class Meta:
        model = Calibration
        exclude = ["authority"]


class Calibrations(RemovableRecords):
    queryset = Calibration.objects.all()
    serializer_class = CalibrationSerializer
    filterset_class = filters_on(Calibration, "sensor")
    store = staticmethod(services.save_calibration)
    remove = staticmethod(services.delete_calibration)


class ExclusionSerializer(RecordSerializer):
    class Meta:
        model = Exclusion
        exclude = ["authority"]


class Exclusions(RemovableRecords):
    queryset = Exclusion.objects.all()
    serializer_class = ExclusionSerializer
    filterset_class = filters_on(Exclusion, "sensor")
    store = staticmethod(services.exclude)
    remove = staticmethod(services.undo_exclusion)


class OffsetResetSerializer(RecordSerializer):
    class Meta:
        model = OffsetReset
        exclude = ["authority"]


class OffsetResets(RemovableRecords):
    """From each one's day, the leak warning measures a probe's offset from the model afresh."""

    queryset = OffsetReset.objects.all()
    serializer_class = OffsetResetSerializer
    filterset_class = filters_on(OffsetReset, "sensor")
    store = staticmethod(services.reset_offset)
    remove = staticmethod(services.undo_offset_reset)


class UnreadSerializer(RecordSerializer):
    class Meta:
        model = UnreadMessage
        fields = ["id", "source", "device", "retained", "text", "cause", "received_at"]


class OfferSerializer(serializers.Serializer):
    field = serializers.CharField(help_text="Empty for a bare number.")
    value = serializers.CharField()
    sensor = serializers.UUIDField(
        source="sensor.pk", default=None, allow_null=True, help_text="The one that takes it now."
    )
    proposal = serializers.DictField(
        child=serializers.CharField(), help_text="Add a bridge, and post it to sensors/."
    )


class RetryCounts(serializers.Serializer):
    read = serializers.IntegerField()
    unread = serializers.IntegerField()
    not_tried = serializers.IntegerField(help_text="Left for another call, for lack of time.")


class UnreadMessages(ReadOnlyRecords):
    queryset = UnreadMessage.objects.all()
    serializer_class = UnreadSerializer

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Read the message again, once its cause is put right."""
        message = self.get_object()
        if not unread.retry(message):
            raise Refused(message.cause)
        return Response(status=204)

    @extend_schema(request=None, responses=RetryCounts)
    @action(detail=True, methods=["post"], url_path="retry-sender")
    def retry_sender(self, request: Request, pk: str) -> Response:
        """Read again all kept messages of this one's device or topic."""
        return Response(unread.retry_many(unread.from_same_sender(self.get_object())))

    @extend_schema(responses=OfferSerializer(many=True))
    @action(detail=True, pagination_class=None)
    def proposals(self, request: Request, pk: str) -> Response:
        """For each number in the message, the sensor that would take it."""
        return Response(OfferSerializer(offers_of(self.get_object()), many=True).data)
