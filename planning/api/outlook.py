"""Condition forecasts and life-cycle comparisons."""

from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.calculations import OutcomeSerializer
from bridges.models import Bridge
from core.models import Role
from planning import exports
from planning.forecasting import Outlook
from planning.life_cycle import compare_bridges
from tabular.writing import FORMATS
from web.api.serializers import FiniteFloat, OwnRelation, Strict
from web.api.views import Endpoint

_WORKBOOK = {(200, FORMATS["xlsx"]): OpenApiTypes.BINARY}


class BackTest(serializers.Serializer):
    pairs = serializers.IntegerField()
    rmse = serializers.FloatField()
    no_change_rmse = serializers.FloatField()
    ratio = serializers.FloatField()


class ForecastTerms(serializers.Serializer):
    """Rates are multiplied by ((age + 5) / 40) ^ age_exponent · exp(gap_coefficient · gap)."""

    age_exponent = serializers.FloatField()
    gap_coefficient = serializers.FloatField()


class MarkovModel(serializers.Serializer):
    element = serializers.CharField()
    pairs = serializers.IntegerField()
    rates = serializers.DictField(
        allow_null=True, help_text="By material: the yearly rates out of ratings 9 to 4."
    )
    not_assessed = serializers.CharField(allow_null=True)
    back_test = BackTest(allow_null=True)
    not_tested = serializers.CharField(allow_null=True)
    terms = ForecastTerms(allow_null=True, help_text="Null unless they won the back-test.")
    back_test_without_terms = BackTest(allow_null=True)
    back_test_with_terms = BackTest(allow_null=True)


class StockYear(serializers.Serializer):
    year = serializers.IntegerField()
    expected_poor = serializers.FloatField()
    share = serializers.FloatField()


class StockForecast(serializers.Serializer):
    fitted_at = serializers.DateTimeField(allow_null=True)
    not_assessed = serializers.CharField(allow_null=True)
    models = MarkovModel(many=True)
    rated_bridges = serializers.IntegerField()
    years = StockYear(many=True)


class BridgeYear(serializers.Serializer):
    year = serializers.IntegerField()
    chance_of_poor = serializers.FloatField()
    expected_ratings = serializers.DictField(child=serializers.FloatField())


class BridgeForecast(serializers.Serializer):
    rated_on = serializers.DateField(allow_null=True)
    not_assessed = serializers.CharField(allow_null=True)
    pooled = serializers.BooleanField(
        allow_null=True, help_text="Its material has too little data."
    )
    back_test = BackTest(allow_null=True)
    years = BridgeYear(many=True)


class Forecasts(Endpoint):
    serializer_class = StockForecast

    def retrieve(self, request: Request) -> Response:
        """How many bridges will be poor at the end of each year, if nothing is repaired."""
        return Response(StockForecast(Outlook(self.access.authority.pk).of_stock()).data)

    @extend_schema(responses=_WORKBOOK)
    def workbook(self, request: Request) -> Any:
        return exports.forecast_workbook(Outlook(self.access.authority.pk).of_stock())


class BridgeForecasts(Endpoint):
    queryset = Bridge.objects.all()
    serializer_class = BridgeForecast

    @action(detail=True)
    def forecast(self, request: Request, pk: str) -> Response:
        outlook = Outlook(self.access.authority.pk)
        return Response(BridgeForecast(outlook.of_bridge(self.get_object())).data)


class LifeCycleQuestion(Strict):
    bridges = serializers.ListField(
        child=OwnRelation(queryset=Bridge.objects.all()), min_length=1, max_length=8
    )
    as_new = serializers.BooleanField(required=False, help_text="As if all were built today.")
    discount_rate = FiniteFloat(min_value=0, max_value=0.3, required=False)
    period_years = serializers.IntegerField(min_value=1, max_value=1000, required=False)
    demolition_percent = FiniteFloat(min_value=0, max_value=1000, required=False)


class LifeCycle(Endpoint):
    """Cost and CO2-equivalents of one bridge, or of several side by side. Nothing is stored."""

    write_role = Role.VIEWER

    @extend_schema(request=LifeCycleQuestion, responses=OutcomeSerializer)
    def compare(self, request: Request) -> Response:
        return Response(
            compare_bridges(**self.validated(LifeCycleQuestion, request.data)).as_dict()
        )

    @extend_schema(request=LifeCycleQuestion, responses=_WORKBOOK)
    def workbook(self, request: Request) -> Any:
        outcome = compare_bridges(**self.validated(LifeCycleQuestion, request.data))
        return exports.life_cycle_workbook(outcome.result)
