"""The routes of vehicles, signed ratings and permits."""

from typing import Any

import msgspec
from django.db import transaction
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from pydantic import ValidationError as SchemaError
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.calculations import SheetSerializer
from assessments.api.serializers import field_of
from assessments.methods import rating
from assessments.models import Result
from assessments.rating import documents, permits, services, summary
from assessments.rating.analyses import with_diagrams
from assessments.rating.library import vehicle_named
from assessments.rating.modelling import NO_MODEL, entered_structure
from assessments.rating.models import Analysis, Permit, SignedRating, Vehicle
from assessments.rating.ties import ties_of
from bridges.models import Bridge
from calcs.rating import vehicles
from core.access import required_access
from core.errors import Conflict, nested
from pipeline.progress import progress_of
from pipeline.table import Kind
from web.api.serializers import FiniteFloat, OwnRelation, RecordSerializer, Strict
from web.api.views import Endpoint, ReadOnlyRecords, Records, filters_on

_PDF = {(200, "application/pdf"): OpenApiTypes.BINARY}


class LibraryVehicleSerializer(RecordSerializer):
    axle_loads_kn = serializers.ListField(child=FiniteFloat(), min_length=1, max_length=40)
    axle_spacings_m = serializers.ListField(child=FiniteFloat(), max_length=39, required=False)
    gross_t = serializers.FloatField(read_only=True)

    class Meta:
        model = Vehicle
        exclude = ["authority"]


class Vehicles(Records):
    """The authority's own. With no legal one, fatigue load model 4's five decide the posting."""

    queryset = Vehicle.objects.all()
    serializer_class = LibraryVehicleSerializer
    filterset_class = filters_on(Vehicle, "kind", "name")
    store = staticmethod(services.save_vehicle)
    remove = staticmethod(services.delete_vehicle)


class MemberSerializer(serializers.Serializer):
    key = serializers.CharField()
    name = serializers.CharField()
    role = serializers.CharField()
    material = serializers.CharField()
    components = serializers.ListField(child=serializers.UUIDField())


class BridgeRatings(Endpoint):
    """Further routes under `bridges/{id}/`."""

    queryset = Bridge.objects.all()

    def _modelled(self) -> Bridge:
        bridge: Bridge = self.get_object()
        if not bridge.structure:
            raise Conflict(f"Not assessed: {NO_MODEL}.")
        return bridge

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True)
    def rating(self, request: Request, pk: str) -> Response:
        """The whole rating: each load and member, the governing lanes, and the envelopes.

        While a large model is analysed, `rating` is null and `progress` runs from 0 to 1.
        """
        bridge = self.get_object()
        result = Result.objects.filter(bridge=bridge, kind=rating.KIND).first()
        answer = result.answer_as(rating.RatingAnswer) if result else None
        whole = None
        if result and result.inputs:
            stored = msgspec.convert(result.inputs, rating.StoredInputs)
            analysis = Analysis.objects.filter(pk=bridge.pk, digest=stored.analysis_digest).first()
            whole = with_diagrams(stored.read()[1], analysis.diagrams if analysis else {})
        signature = summary.signature_of(bridge, answer)
        return Response(
            {
                "answer": msgspec.to_builtins(answer),
                "rating": msgspec.to_builtins(whole),
                "progress": progress_of(Kind.RATE, bridge.pk),
                "signed": signature and signature.signed.pk,
                "signature_is_current": bool(signature and signature.is_current),
            }
        )

    @extend_schema(responses=MemberSerializer(many=True))
    @action(detail=True, pagination_class=None)
    def members(self, request: Request, pk: str) -> Response:
        """The members of its model, each with the components that are tied to it."""
        bridge = self.get_object()
        return Response(_members_of(bridge) if bridge.structure else [])

    @extend_schema(request=None, responses=MemberSerializer(many=True))
    @action(detail=True, methods=["post"], url_path="make-components", pagination_class=None)
    def make_components(self, request: Request, pk: str) -> Response:
        """Adds a component for each member that has none of its own."""
        bridge = self._modelled()
        services.add_components(bridge)
        return Response(_members_of(bridge))


def _members_of(bridge: Bridge) -> Any:
    members = entered_structure(bridge)[1].members()
    ties = ties_of(list(bridge.components.all()), members)
    listed = [
        vars(member) | {"components": [pk for pk, tie in ties.items() if member in tie.members]}
        for member in members
    ]
    return MemberSerializer(listed, many=True).data


class SignedRatingSerializer(RecordSerializer):
    out_of_date = serializers.SerializerMethodField(
        help_text="Something that went into it has changed since."
    )
    sheet = SheetSerializer(read_only=True)

    class Meta:
        model = SignedRating
        exclude = ["authority", "diagrams"]

    def get_out_of_date(self, signed: SignedRating) -> bool:
        return bool(signed.current_digest != signed.digest)  # type: ignore[attr-defined]


class SigningSerializer(Strict):
    bridge = OwnRelation(queryset=Bridge.objects.all())
    note = serializers.CharField(default="", allow_blank=True, max_length=2000)
    digest = serializers.CharField(
        required=False, max_length=64, help_text="Of the rating that you read. Another is refused."
    )


class SignedRatings(ReadOnlyRecords):
    """Each is kept unchanged, with its inputs and its sheet. The newest comes first."""

    queryset = summary.signed_with_current_digest()
    serializer_class = SignedRatingSerializer
    filterset_class = filters_on(SignedRating, "bridge")

    @extend_schema(request=SigningSerializer, responses={201: SignedRatingSerializer})
    def create(self, request: Request) -> Response:
        """Signs a bridge's current rating."""
        signed = services.sign_rating(**self.validated(SigningSerializer, request.data))
        return Response(self.get_serializer(self.get_queryset().get(pk=signed.pk)).data, 201)

    @extend_schema(responses=_PDF)
    @action(detail=True)
    def report(self, request: Request, pk: str) -> FileResponse:
        signed = self.get_object()
        pdf = documents.signed_rating(signed, is_current=signed.current_digest == signed.digest)
        return pdf.response(f"{signed.bridge.code} signed rating")


@extend_schema_field(
    {
        "oneOf": [
            {"type": "string", "description": "The id or the name of a vehicle in the library."},
            vehicles.Vehicle.model_json_schema(),
        ]
    }
)
class ChosenVehicle(serializers.Field):
    def to_internal_value(self, data: Any) -> vehicles.Vehicle:
        if isinstance(data, str):
            return vehicle_named(required_access(self.context["request"]).authority, data)
        try:
            return vehicles.Vehicle.model_validate(data)
        except SchemaError as error:
            raise nested("vehicle", error).error_dict["vehicle"][0] from error


class PermitRequestSerializer(Strict):
    vehicle = ChosenVehicle()
    bridges = serializers.ListField(
        child=serializers.UUIDField(), min_length=1, max_length=services.MOST_BRIDGES_ON_A_ROUTE
    )
    reference = serializers.CharField(default="", allow_blank=True, max_length=200)


class PermitSerializer(RecordSerializer):
    bridges = field_of(list[permits.Crossing], source="crossings", read_only=True)
    worst_bridge = serializers.SerializerMethodField()
    progress = serializers.SerializerMethodField(help_text="From 0 to 1, while a job is at it.")

    class Meta:
        model = Permit
        exclude = ["authority", "crossings"]

    def get_worst_bridge(self, permit: Permit) -> str | None:
        worst = permits.worst_of(permits.crossings_of(permit))
        return str(worst.bridge) if worst else None

    def get_progress(self, permit: Permit) -> float | None:
        return None if permit.answered_at else progress_of(Kind.PERMIT, permit.pk)


class PermitDetailSerializer(PermitSerializer):
    changed_bridges = serializers.SerializerMethodField(
        help_text="Those whose facts have changed since. With any, the answer is out of date."
    )

    def get_changed_bridges(self, permit: Permit) -> list[str]:
        return [str(crossing.bridge) for crossing in permits.changed_since(permit)]


class Permits(mixins.DestroyModelMixin, ReadOnlyRecords):
    """Whether a vehicle may cross each bridge of a route. "Not assessed" is never a yes."""

    queryset = Permit.objects.all()
    filterset_class = filters_on(Permit, "allowed", "reference")

    def get_serializer_class(self) -> Any:
        return PermitDetailSerializer if self.action == "retrieve" else PermitSerializer

    @extend_schema(
        request=PermitRequestSerializer, responses={201: PermitSerializer, 202: PermitSerializer}
    )
    def create(self, request: Request) -> Response:
        """A long route gets 202, and `allowed` is false until a job has set `answered_at`."""
        asked = self.validated(PermitRequestSerializer, request.data)
        permit = services.request_permit(
            self.access.authority, asked["vehicle"], asked["bridges"], asked["reference"]
        )
        return Response(self.get_serializer(permit).data, 201 if permit.answered_at else 202)

    def destroy(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """Only one that is not signed."""
        with transaction.atomic():
            services.delete_permit(self.get_object())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def sign(self, request: Request, pk: str) -> Response:
        """Refused unless it is allowed and still up to date."""
        return Response(self.get_serializer(services.sign_permit(self.get_object())).data)

    @extend_schema(responses=_PDF)
    @action(detail=True)
    def report(self, request: Request, pk: str) -> FileResponse:
        permit = self.get_object()
        return documents.permit(permit).response(f"permit {permit}")
