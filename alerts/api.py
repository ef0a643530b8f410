from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from alerts import services
from alerts.models import Alert
from core.api.serializers import RecordSerializer
from core.api.views import ReadOnlyRecords, filters_on
from core.models import Role


class AlertSerializer(RecordSerializer):
    simulated = serializers.BooleanField(source="bridge.simulated", read_only=True)

    class Meta:
        model = Alert
        exclude = ["authority", "key"]


class Alerts(ReadOnlyRecords):
    queryset = Alert.objects.select_related("bridge")
    serializer_class = AlertSerializer
    filterset_class = filters_on(
        Alert, "bridge", "kind", "state", "severity", "component", "sensor"
    )
    write_role = Role.INSPECTOR

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def acknowledge(self, request: Request, pk: str) -> Response:
        services.acknowledge(self.get_queryset().filter(pk=self.get_object().pk))
        return self.retrieve(request)
