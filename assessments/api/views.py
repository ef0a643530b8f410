from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments import fatigue_insights, insights, services, sheets
from assessments.answers import stored_assessment
from assessments.api import serializers as forms
from assessments.api.calculations import OutcomeSerializer, SheetSerializer
from assessments.fatigue_insights import TrafficChange
from assessments.lists import plan_lists
from assessments.models import EVIDENCE_ONLY, PastResult, Plan, Result
from assessments.onset_curve import onset_curve
from assessments.pages.calendar_feed import calendar_response, feed_address
from assessments.reality import reality_check
from bridges.models import Bridge, Component
from bridges.models.register_warnings import SERIES
from core.access import restrict
from core.errors import Conflict
from core.models import Role
from web.api.serializers import Strict
from web.api.views import Endpoint, Filters, ReadOnlyRecords, filters_on


class BridgeAssessments(Endpoint):
    """Further routes under `bridges/{id}/`."""

    queryset = Bridge.objects.all()

    @extend_schema(responses=forms.AssessmentSerializer)
    @action(detail=True)
    def assessment(self, request: Request, pk: str) -> Response:
        return Response(stored_assessment(self.get_object()))


class ComponentAssessments(Endpoint):
    """Further routes under `components/{id}/`."""

    queryset = Component.objects.all()

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True, url_path="dose-curve")
    def dose_curve(self, request: Request, pk: str) -> Response:
        return Response(insights.dose_curve(self.get_object()))

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True, url_path="onset-curve")
    def onset_curve(self, request: Request, pk: str) -> Response:
        """The chance that decay has begun, over time, with the inspections that changed it."""
        return Response(onset_curve(insights.current_result(self.get_object())))

    @extend_schema(responses=forms.EvidenceSerializer)
    @action(detail=True)
    def evidence(self, request: Request, pk: str) -> Response:
        """For each stretch of days: what is known of its moisture, from where, and what it adds."""
        stretches = insights.stretches(self.get_object())
        return Response(forms.EvidenceSerializer({"stretches": stretches}).data)

    @extend_schema(responses=OutcomeSerializer)
    @action(detail=True, url_path="what-if")
    def what_if(self, request: Request, pk: str) -> Response:
        """The changes that would reach the required life, with the life that each gives."""
        return Response(insights.options(self.get_object()).as_dict())

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True, url_path="fatigue-curves")
    def fatigue_curves(self, request: Request, pk: str) -> Response:
        """A year's spectrum, the S-N curve, each lorry's share, and damage over time."""
        return Response(fatigue_insights.fatigue_curves(self.get_object()))

    @extend_schema(request=TrafficChange, responses=OpenApiTypes.OBJECT)
    @action(detail=True, methods=["post"], url_path="fatigue-what-if", write_role=Role.VIEWER)
    def fatigue_what_if(self, request: Request, pk: str) -> Response:
        """The life with another traffic growth, or with a weight limit. Nothing is stored."""
        return Response(
            fatigue_insights.what_if(self.get_object(), TrafficChange.model_validate(request.data))
        )


class RealityCheck(Endpoint):
    queryset = Result.objects.all()

    @extend_schema(responses=OpenApiTypes.OBJECT)
    def retrieve(self, request: Request) -> Response:
        """Predicted against observed decay in the stock, unsafe misses first, with scores."""
        return Response(reality_check(self.get_queryset(), self.access.authority.onset_scatter))


class PlanFilters(Filters):
    show = filters.ChoiceFilter(choices=[(name, name) for name in plan_lists()], method="_show")
    assignee = filters.CharFilter("bridge__arrangement__assignee__username")
    due_before = filters.DateFilter("next_inspection_due", "lt")
    special_due_before = filters.DateFilter("next_special_due", "lt")
    series = filters.ChoiceFilter(choices=list(SERIES.items()), method="_series")
    code = filters.CharFilter("bridge__code")

    class Meta:
        model = Plan
        fields = ["bridge", "governing_rule"]

    def _series(self, plans: QuerySet[Plan], _: str, name: str) -> QuerySet[Plan]:
        return plans.filter(series__contains=[{"series": name}])

    def _show(self, plans: QuerySet[Plan], _: str, name: str) -> QuerySet[Plan]:
        return plans.filter(plan_lists()[name])


class InspectionPlan(ReadOnlyRecords):
    """One entry for each bridge, under the bridge's id, the earliest first."""

    queryset = Plan.objects.select_related("bridge__arrangement__assignee")
    serializer_class = forms.PlanSerializer
    filterset_class = PlanFilters
    parameters = {"calendar": tuple(PlanFilters.base_filters), "calendar_link": ("assignee",)}

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        plans = super().filter_queryset(queryset)
        return plans if self.detail else plans.exclude(not_assessed=EVIDENCE_ONLY)

    @extend_schema(request=forms.ArrangementSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Assign the inspection, or override its date."""
        bridge = get_object_or_404(restrict(Bridge.objects.all(), self.access), pk=pk)
        services.arrange(bridge, **self.validated(forms.ArrangementSerializer, request.data))
        return Response(self.get_serializer(self.queryset.get(bridge=bridge)).data)

    @extend_schema(responses={(200, "text/calendar"): OpenApiTypes.STR}, filters=True)
    @action(detail=False, pagination_class=None)
    def calendar(self, request: Request) -> HttpResponse:
        return calendar_response(self.filter_queryset(self.get_queryset()))

    @extend_schema(parameters=[OpenApiParameter("assignee")], responses=OpenApiTypes.OBJECT)
    @action(detail=False, url_path="calendar-link")
    def calendar_link(self, request: Request) -> Response:
        """A secret address that a calendar program can subscribe to."""
        holder: Any = request.auth or request.user
        assignee = request.query_params.get("assignee", "")
        return Response({"url": feed_address(request, self.access, holder, assignee)})


class Comparison(Strict):
    earlier = serializers.UUIDField(required=False, help_text="Left out: the result before it.")


class ResultHistory(ReadOnlyRecords):
    """Each result as it stood on the days on which its answer changed, newest first."""

    queryset = PastResult.objects.all()
    serializer_class = forms.PastResultSerializer
    filterset_class = filters_on(PastResult, "bridge", "component", "kind")
    parameters = {"compare": ("earlier",)}

    @extend_schema(responses=SheetSerializer)
    @action(detail=True)
    def sheet(self, request: Request, pk: str) -> Response:
        result = self.get_object()
        if (sheet := sheets.sheet_of(result)) is None:
            raise Conflict(f"Not assessed: {result.not_assessed}.")
        return Response(sheet.as_dict())

    @extend_schema(parameters=[Comparison], responses=OpenApiTypes.OBJECT)
    @action(detail=True)
    def compare(self, request: Request, pk: str) -> Response:
        """Why the date moved: the inputs and steps that differ between two results."""
        later = self.get_object()
        chosen = self.validated(Comparison, request.query_params).get("earlier")
        if chosen:
            earlier = get_object_or_404(self.get_queryset(), pk=chosen, kind=later.kind)
        elif (earlier := later.previous()) is None:
            raise Conflict("This is the first result, so there is none to compare it with.")
        return Response(sheets.compare(earlier, later))
