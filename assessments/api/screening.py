"""The ranking of timber bridges by screening."""

from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments import screening, screening_list
from assessments.models import Plan
from bridges.api.serializers import TemplateReport
from bridges.component_templates import TEMPLATES
from web import exports
from web.api.serializers import Strict
from web.api.views import Endpoint, Filters, as_spreadsheet

FITTING = "fitting"


class ScreenedBridge(serializers.Serializer):
    bridge = serializers.UUIDField(source="bridge_id")
    code = serializers.CharField(source="bridge.code")
    name = serializers.CharField(source="bridge.name")
    simulated = serializers.BooleanField(source="bridge.simulated")
    superstructure_rating = serializers.IntegerField(
        source="bridge.superstructure_rating", allow_null=True
    )
    reference_dose_days = serializers.FloatField(
        source="screening.reference_dose_days", allow_null=True, help_text="Null: a stand-in."
    )
    climate_source = serializers.CharField(source="screening.climate_source")
    credit = serializers.CharField(source="climate.credit", allow_null=True)
    age_years = serializers.FloatField(source="screening.age_years", allow_null=True)
    onset_probability = serializers.FloatField(source="screening_probability", allow_null=True)
    assumed = serializers.BooleanField(source="screening.assumed")
    matters_most = serializers.SerializerMethodField()
    has_components = serializers.BooleanField(help_text="Some with durability inputs.")

    def get_matters_most(self, plan: Plan) -> str | None:
        return screening.screening_of(plan.screening or {}).weightiest_assumption


class ComponentsToAdd(Strict):
    template = serializers.ChoiceField(
        [*TEMPLATES, FITTING],
        default=screening_list.USUAL_TEMPLATE,
        help_text="`fitting` is the one that fits each bridge's system, with covered spruce.",
    )
    bridges = serializers.ListField(
        child=serializers.UUIDField(),
        required=False,
        max_length=50_000,
        help_text="Left out: all that the filters select.",
    )


class AddedComponents(TemplateReport):
    had_components = serializers.IntegerField(help_text="These bridges were left as they are.")


class ScreeningFilters(Filters):
    band = filters.ChoiceFilter(choices=list(screening.BANDS.items()), method="_band")
    code = filters.CharFilter("bridge__code")

    class Meta:
        model = Plan
        fields = ["bridge"]

    def _band(self, plans: QuerySet[Plan], _: str, band: str) -> QuerySet[Plan]:
        return screening_list.in_band(plans, band)


class Screening(mixins.ListModelMixin, Endpoint):
    """Timber bridges by the chance that decay has begun, on stated assumptions."""

    queryset = Plan.objects.all()
    serializer_class = ScreenedBridge
    filterset_class = ScreeningFilters
    parameters = {"add_components": tuple(ScreeningFilters.base_filters)}

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return screening_list.ranked(super().filter_queryset(queryset)).select_related("bridge")

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=False, pagination_class=None)
    def summary(self, request: Request) -> Response:
        """The assumptions, how far each moves the result, and the back-test on this stock."""
        return Response(screening_list.summary(self.get_queryset()))

    @as_spreadsheet
    @action(detail=False, pagination_class=None)
    def export(self, request: Request) -> FileResponse:
        """The filtered ranking, whole and in its order."""
        plans = self.filter_queryset(self.get_queryset())
        return exports.download("screening", plans, request.query_params.get("format", "xlsx"))

    @extend_schema(request=ComponentsToAdd, responses=AddedComponents, filters=True)
    @action(detail=False, methods=["post"], url_path="add-components", pagination_class=None)
    def add_components(self, request: Request) -> Response:
        """Give the usual components to screened bridges that have no timber life yet."""
        given = self.validated(ComponentsToAdd, request.data)
        plans = self.filter_queryset(self.get_queryset())
        if "bridges" in given:
            plans = plans.filter(bridge__any=given["bridges"])
        template = None if given["template"] == FITTING else given["template"]
        return Response(screening_list.add_components(plans, template))
