"""Routes for the stored weather, and for how its fetching stands."""

import numpy as np
from django.db import transaction
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from monitoring.models import WeatherCell
from monitoring.weather import services
from monitoring.weather.cells import days_of
from monitoring.weather.credits import credit_of
from monitoring.weather.status import status_of
from web.api.serializers import RecordSerializer
from web.api.views import ReadOnlyRecords, filters_on

_LISTS = ("temperature_c", "humidity_percent", "rain_mm")


class WeatherCellSerializer(RecordSerializer):
    reference_dose_days = serializers.FloatField(source="dose_days", allow_null=True)
    years = serializers.SerializerMethodField(help_text="The dose of each whole year.")
    credit = serializers.SerializerMethodField(help_text="Show it wherever the data is shown.")

    class Meta:
        model = WeatherCell
        fields = [
            "id", "source", "latitude", "longitude", "first_day", "last_day",
            "reference_dose_days", "years", "credit", "received_at", "due_at", "error",
        ]  # fmt: skip

    def get_years(self, cell: WeatherCell) -> dict[str, float]:
        return dict(cell.yearly_doses)

    def get_credit(self, cell: WeatherCell) -> str | None:
        return credit_of(cell).text if cell.first_day else None


def _daily_values() -> serializers.ListField:
    return serializers.ListField(child=serializers.FloatField(allow_null=True))


class WeatherDaysSerializer(serializers.Serializer):
    first_day = serializers.DateField(allow_null=True)
    temperature_c = _daily_values()
    humidity_percent = _daily_values()
    rain_mm = _daily_values()
    credit = serializers.CharField(allow_null=True)


class WeatherStatusSerializer(serializers.Serializer):
    weather_source = serializers.CharField(source="source")
    host = serializers.CharField(allow_null=True)
    cells = serializers.IntegerField(help_text="Those that are kept up to date.")
    cells_with_dose = serializers.IntegerField()
    cells_failing = serializers.IntegerField()
    last_received_at = serializers.DateTimeField(allow_null=True)
    next_fetch_at = serializers.DateTimeField(allow_null=True)
    waits_for_limit = serializers.BooleanField()
    error = serializers.CharField(allow_null=True)


class WeatherCells(ReadOnlyRecords):
    """The daily weather of each grid cell that was fetched, and of each file that was imported."""

    queryset = WeatherCell.objects.defer("days")
    serializer_class = WeatherCellSerializer
    filterset_class = filters_on(WeatherCell, "source")

    @transaction.atomic
    def destroy(self, request: Request, pk: str) -> Response:
        """Remove weather that is not kept up to date."""
        services.delete_cell(self.get_object())
        return Response(status=204)

    @extend_schema(responses=WeatherDaysSerializer)
    @action(detail=True)
    def days(self, request: Request, pk: str) -> Response:
        """One value for each day from `first_day` on. Null is a value that is not known."""
        cell = self.get_object()
        weather = days_of([cell]).get(cell.pk)
        rows = weather.values if weather else np.empty((len(_LISTS), 0))
        lists = np.where(np.isnan(rows), np.array(None), rows).tolist()
        return Response(
            {
                "first_day": weather.first_day if weather else None,
                **dict(zip(_LISTS, lists, strict=True)),
                "credit": credit_of(cell).text if weather else None,
            }
        )

    @extend_schema(responses=WeatherStatusSerializer)
    @action(detail=False, pagination_class=None)
    def status(self, request: Request) -> Response:
        """How far fetching has come, and why the last try failed."""
        return Response(WeatherStatusSerializer(status_of(self.access.authority)).data)

    @extend_schema(request=None, responses={202: WeatherStatusSerializer})
    @action(detail=False, methods=["post"], pagination_class=None)
    def fetch(self, request: Request) -> Response:
        """Fetch every cell again as soon as the service's limits allow."""
        services.fetch_soon(self.access.authority)
        return Response(WeatherStatusSerializer(status_of(self.access.authority)).data, 202)
