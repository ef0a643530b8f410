from typing import Any

from django.http import FileResponse
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from alerts.attention.entries import entries
from alerts.attention.filters import AttentionFilters
from alerts.models import Ranking
from alerts.models.alert import Basis, Kind, Severity
from alerts.models.ranking import Concern
from assessments import register_age
from web import exports
from web.api.pagination import Pages
from web.api.views import Endpoint, as_spreadsheet


class ReasonSerializer(serializers.Serializer):
    text = serializers.CharField(source="message")
    basis = serializers.ChoiceField(Basis.choices)
    severity = serializers.ChoiceField(Severity.choices)
    kind = serializers.ChoiceField(Kind.choices)
    advice = serializers.CharField()
    alert = serializers.UUIDField(source="pk")


class AttentionSerializer(serializers.Serializer):
    place = serializers.IntegerField(help_text="From 1, among those that the filters select.")
    bridge = serializers.UUIDField(source="bridge.pk")
    code = serializers.CharField(source="bridge.code")
    name = serializers.CharField(source="bridge.name")
    simulated = serializers.BooleanField(source="bridge.simulated")
    severity = serializers.ChoiceField(Severity.choices, source="ranking.severity")
    basis = serializers.ChoiceField(Basis.choices, source="ranking.basis")
    concern = serializers.ChoiceField(Concern.choices, source="ranking.concern")
    weight = serializers.FloatField(source="ranking.weight")
    daily_traffic = serializers.IntegerField(source="bridge.daily_traffic", allow_null=True)
    detour_km = serializers.FloatField(source="bridge.detour_km", allow_null=True)
    reasons = ReasonSerializer(many=True)
    standing = serializers.CharField(help_text="The facts that its place follows from.")
    above_next = serializers.CharField(allow_null=True, help_text="Why it is above the next one.")


class PagesWithNotice(Pages):
    def get_paginated_response_schema(self, schema: Any) -> Any:
        page = super().get_paginated_response_schema(schema)
        page["properties"]["notice"] = {"type": ["string", "null"]}
        return page


class Attention(Endpoint):
    """Each bridge with an open alert that is not snoozed, the gravest first.

    `notice` says so if the register looks out of date.
    """

    queryset = Ranking.objects.all()
    serializer_class = AttentionSerializer
    filterset_class = AttentionFilters
    pagination_class = PagesWithNotice

    def list(self, request: Request) -> Response:
        rankings = self.filter_queryset(self.get_queryset())
        pages: Any = self.paginator
        pages.paginate_queryset(rankings.values_list("pk"), request)
        shown = entries(rankings, pages.limit, pages.offset)
        response = self.get_paginated_response(self.get_serializer(shown, many=True).data)
        response.data["notice"] = register_age.notice(self.access.authority.pk)
        return response

    @as_spreadsheet
    @action(detail=False, pagination_class=None)
    def export(self, request: Request) -> FileResponse:
        """The filtered list, whole and in its order."""
        rankings = self.filter_queryset(self.get_queryset())
        return exports.download("attention", rankings, request.query_params.get("format", "xlsx"))
