"""Readings in, and series out."""

from collections.abc import Iterator
from datetime import UTC, datetime, time, timedelta
from itertools import islice
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

from django.conf import settings
from django.http import Http404, StreamingHttpResponse
from django.utils.dateparse import parse_date
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import UnsupportedMediaType
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from core import audit, bulk
from core.access import Access
from core.json_input import check_size, parse_json
from core.models import Role
from core.validators import plausible_date
from imports import jobs
from imports.api.views import ReadingOptions
from imports.kinds import Report, Run
from imports.mappings import resolve_options
from imports.options import ImportOptions
from monitoring import series
from monitoring.ingest.groups import USUAL_OPTIONS
from monitoring.ingest.messages import names_its_sensors
from monitoring.ingest.service import ingest_document, ingest_file
from monitoring.ingest.unread import ingest_uplink
from monitoring.ingest.uplinks import is_uplink
from monitoring.models import Sensor
from monitoring.storage import micros
from tabular.formats.weather_json import is_download
from tabular.geojson import is_json
from tabular.writing import FORMATS, csv_chunks
from web.api.bodies import json_body, receive
from web.api.pagination import MOST_ROWS
from web.api.serializers import Strict
from web.api.views import Endpoint

_RAW = ("sensor", "time", "value", "raw_value", "flag")
_BUCKETED = ("sensor", "time", "value", "count", "mean", "min", "max", "flagged")


class Instant(serializers.DateTimeField):
    """A time, or a UTC date. As the end of a period, a date includes its whole day."""

    def __init__(self, *, ends: bool = False, **options: Any) -> None:
        super().__init__(required=False, default_timezone=UTC, **options)
        self.ends = ends

    def to_internal_value(self, value: Any) -> datetime:
        # A plus sign that was not escaped in the address arrives as a space.
        text = value.replace(" ", "+") if "T" in value else value
        moment = super().to_internal_value(text)
        plausible_date(moment)
        whole_day = self.ends and len(text) <= 10 and parse_date(text)
        return datetime.combine(whole_day, time(), UTC) + timedelta(1) if whole_day else moment


class SeriesQuery(Strict):
    sensor = serializers.CharField(help_text="The sensor's code.")
    to = Instant(ends=True, help_text="Before this time, or through this date.")
    bucket = serializers.ChoiceField(["hour", "day"], required=False)
    format = serializers.ChoiceField(["json", "csv"], default="json", help_text="CSV is unpaged.")
    limit = serializers.IntegerField(min_value=1, max_value=MOST_ROWS, default=MOST_ROWS)
    cursor = serializers.IntegerField(
        min_value=series.BEGINNING, max_value=series.END, required=False
    )

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "from": Instant(help_text="From this time or date on.")}


class ReadingSerializer(serializers.Serializer):
    sensor = serializers.CharField()
    time = serializers.DateTimeField()
    value = serializers.FloatField(allow_null=True)


class SeriesPage(serializers.Serializer):
    next = serializers.URLField(allow_null=True)
    unit = serializers.CharField()
    results = ReadingSerializer(many=True)


class IngestReportSerializer(serializers.Serializer):
    accepted = serializers.IntegerField()
    duplicates = serializers.IntegerField()
    conflicts = serializers.IntegerField()
    missing = serializers.IntegerField()
    rejected = serializers.IntegerField()
    flagged = serializers.IntegerField()
    overwritten = serializers.IntegerField()
    errors = serializers.ListField(child=serializers.DictField())  # type: ignore[assignment]
    conflicting = serializers.ListField(child=serializers.DictField())
    unknown_sensors = serializers.ListField(child=serializers.CharField())
    warnings = serializers.ListField(child=serializers.CharField())
    kept_as_unread = serializers.BooleanField(required=False, help_text="Only for an uplink.")


class Readings(Endpoint):
    queryset = Sensor.objects.all()
    pagination_class = None
    filter_backends = []
    write_role = Role.DEVICE
    names_its_actor = True
    parameters = {
        "page": tuple(SeriesQuery().fields),
        "create": (*ReadingOptions().fields, "event"),
    }

    @extend_schema(
        parameters=[SeriesQuery],
        responses={(200, "application/json"): SeriesPage, (200, "text/csv"): OpenApiTypes.STR},
    )
    def page(self, request: Request) -> Any:
        """One sensor's readings, oldest first. Rain is summed in a bucket, the rest averaged."""
        query = self.validated(SeriesQuery, request.query_params)
        if (sensor := self.get_queryset().filter(code=query["sensor"]).first()) is None:
            raise Http404(f"No sensor has the code {query['sensor']!r}.")
        start = micros(query["from"]) if "from" in query else series.BEGINNING
        stop = micros(query["to"]) if "to" in query else series.END
        start, limit = max(start, query.get("cursor", start)), query["limit"]
        rows: Iterator[dict[str, Any]]
        if bucket := query.get("bucket"):
            rows = (series.hourly_rows if bucket == "hour" else series.daily_rows)(
                sensor, start, stop
            )
        elif query["format"] == "csv":
            rows = series.raw_rows(sensor, start, stop)
        else:
            rows = series.raw_rows(sensor, start, stop, limit + 1)
        if query["format"] == "csv":
            lines = csv_chunks(_BUCKETED if bucket else _RAW, (list(row.values()) for row in rows))
            return StreamingHttpResponse(lines, content_type=FORMATS["csv"])
        page, following = list(islice(rows, limit)), next(rows, None)
        link = following and replace_query_param(
            request.build_absolute_uri(), "cursor", micros(following["time"])
        )
        return Response({"next": link, "unit": sensor.value_unit, "results": page})

    @extend_schema(
        parameters=[ReadingOptions, OpenApiParameter("event", description="Added by ChirpStack.")],
        request={
            "application/json": ReadingSerializer(many=True),
            "application/senml+json": OpenApiTypes.ANY,
            "text/csv": OpenApiTypes.BINARY,
        },
        responses={200: IngestReportSerializer},
    )
    def create(self, request: Request) -> Response:
        """A JSON list, SenML, an uplink of The Things Stack or ChirpStack, or any table."""
        options = USUAL_OPTIONS
        if request.query_params.keys() - {"event"}:
            given = request.query_params.copy()
            given.pop("event", None)
            chosen = self.validated(ReadingOptions, given)
            options = resolve_options(self.access.authority, "readings", chosen)
            if options.overwrite:
                jobs.check_rights(self.access, "readings", options)
        media_type = request.content_type.partition(";")[0].strip().lower()
        if media_type.endswith("json"):
            return Response(take_json(self.access, json_body(request), options))
        if media_type.startswith("multipart/"):
            raise UnsupportedMediaType(media_type, "Send the file as the body, or to imports/.")
        with NamedTemporaryFile() as body:
            receive(request, body, settings.MAX_FILE_BYTES)
            body.flush()
            path = Path(body.name)
            if is_json(path) and not is_download(path):
                check_size(path.stat().st_size)
                return Response(take_json(self.access, parse_json(path.read_bytes()), options))
            return Response(_take_file(self.access, path, options))


def take_json(access: Access, document: Any, options: ImportOptions) -> Report:
    if is_uplink(document):
        return ingest_uplink(access.authority, access.actor, document, options)
    if isinstance(document, dict) and not names_its_sensors(document):
        with NamedTemporaryFile() as file:  # it may be a weather service's download
            file.write(bulk.json_text(document).encode())
            file.flush()
            return _take_file(access, Path(file.name), options)
    return ingest_document(access.authority, document, options, actor=access.actor)


def _take_file(access: Access, path: Path, options: ImportOptions) -> Report:
    with audit.acting(access.actor):
        return ingest_file(Run(access.authority, path, options), is_awaited=True)
