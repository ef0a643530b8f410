"""The routes that look at a whole stock: the search and the yearly report."""

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from alerts.models.alert import Severity
from kingpost.search import find
from kingpost.yearly.figures import FIRST_YEAR, YearlyFigures, figures_of, local_today
from kingpost.yearly.report import printed, yearly_report
from web.api.views import Endpoint

_MOST_OF_A_KIND = 20
_YEAR = OpenApiParameter("year", int, description="This year, if it is left out.")


class HitSerializer(serializers.Serializer):
    kind = serializers.CharField(help_text="bridge, road, sensor or work.")
    id = serializers.UUIDField(allow_null=True, help_text="Null for a road.")
    title = serializers.CharField()
    detail = serializers.CharField()
    page = serializers.CharField(source="address", help_text="The path of the page that shows it.")
    severity = serializers.ChoiceField(
        Severity.choices, allow_null=True, help_text="Of a bridge's gravest alert."
    )


class FoundSerializer(serializers.Serializer):
    results = HitSerializer(many=True)
    has_more = serializers.BooleanField(help_text="A kind has more than the 20 that are given.")


class Search(Endpoint):
    parameters = {"find": ("q",)}

    @extend_schema(parameters=[OpenApiParameter("q", str)], responses=FoundSerializer)
    def find(self, request: Request) -> Response:
        """The bridges, roads, sensors and work items that have all the words of `q`."""
        groups = find(self.access, request.query_params.get("q", ""), _MOST_OF_A_KIND)
        found = {
            "results": [hit for group in groups for hit in group.hits],
            "has_more": any(group.more_address for group in groups),
        }
        return Response(FoundSerializer(found).data)


class YearlyReports(Endpoint):
    parameters = {"figures": ("year",), "file": ("year",)}

    def _year(self) -> int:
        latest = local_today(self.access.authority).year
        asked = self.request.query_params.get("year", str(latest))
        if asked not in map(str, range(FIRST_YEAR, latest + 1)):
            raise ValidationError({"year": f"Give a year from {FIRST_YEAR} to {latest}."})
        return int(asked)

    @extend_schema(parameters=[_YEAR], responses=YearlyFigures)
    def figures(self, request: Request) -> Response:
        """The condition, inspections, work, backlog and budgets of one year."""
        return Response(figures_of(self.access.authority, self._year()).model_dump(mode="json"))

    @extend_schema(parameters=[_YEAR], responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def file(self, request: Request) -> FileResponse:
        """The same report as a PDF, with charts."""
        authority, year = self.access.authority, self._year()
        return printed(yearly_report(authority, year)).response(f"{authority.code} report {year}")


urlpatterns = [
    path("search/", Search.as_view({"get": "find"}), name="search-api"),
    path("yearly-report/", YearlyReports.as_view({"get": "figures"}), name="yearly-report-figures"),
    path("yearly-report/file/", YearlyReports.as_view({"get": "file"}), name="yearly-report-file"),
]
