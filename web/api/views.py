"""The conventions of every route: roles, scoping, strict filters, and writes through services."""

from collections.abc import Callable
from contextlib import ExitStack
from datetime import UTC, datetime
from typing import Any

from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import FileResponse
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, viewsets
from rest_framework.decorators import action
from rest_framework.exceptions import ValidationError
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from core import audit, services
from core.access import Access, access_of, required_access, restrict
from core.models import Role
from core.validators import plausible_date
from tabular.writing import FORMATS
from web import exports

UUID_PATTERN = "[0-9a-fA-F-]{32,36}"
_REPEATABLE = ("map", "column_unit", "translate", "ignore", "missing")  # options of a file


class Filters(filters.FilterSet):
    """A related record is filtered by its id, with no lookup that could reveal a foreign one."""

    @classmethod
    def filter_for_lookup(cls, field: Any, lookup_type: str) -> Any:
        if field.is_relation:
            return filters.UUIDFilter, {}
        if field.get_internal_type() == "BooleanField":
            return filters.TypedChoiceFilter, {
                "choices": [("true", "true"), ("false", "false")],
                "coerce": lambda text: text == "true",
            }
        return super().filter_for_lookup(field, lookup_type)


class Since(filters.IsoDateTimeFilter):
    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, "gte", validators=[plausible_date])

    def filter(self, records: QuerySet[Any], value: datetime | None) -> Any:
        """In UTC, since ISO 8601 allows offsets that PostgreSQL does not."""
        return super().filter(records, value and value.astimezone(UTC))


def filters_on(model: type[Model], *fields: str) -> type[Filters]:
    meta = type("Meta", (), {"model": model, "fields": list(fields)})
    return type(f"{model.__name__}Filters", (Filters,), {"Meta": meta})


class Endpoint(viewsets.GenericViewSet):
    read_role: str = Role.VIEWER
    write_role: str = Role.ENGINEER
    # The query parameters that an action takes, besides a list's filters and paging.
    parameters: dict[str, tuple[str, ...]] = {}
    names_its_actor = False  # to the audit trail, only where a write needs it
    lookup_value_regex = UUID_PATTERN

    @property
    def access(self) -> Access:
        return required_access(self.request)

    def needed_role(self) -> str:
        return self.read_role if self.request.method in SAFE_METHODS else self.write_role

    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        with ExitStack() as self._scope:
            return super().dispatch(request, *args, **kwargs)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        known = self.known_parameters()
        if unknown := sorted(set(request.query_params) - known):
            cause = f"Unknown parameter. This route takes: {', '.join(sorted(known)) or 'none'}."
            raise ValidationError(dict.fromkeys(unknown[:100], cause))
        for name, values in request.query_params.lists():
            if len(values) > 1 and name not in _REPEATABLE:
                raise ValidationError({name: "Give this parameter once."})
            if "\0" in "".join(values):
                raise ValidationError({name: "Holds a NUL character."})
        if request.method not in SAFE_METHODS and not self.names_its_actor:
            self._scope.enter_context(audit.acting(self.access.actor))

    def known_parameters(self) -> set[str]:
        known = set(self.parameters.get(self.action, ()))
        if self.action in ("list", "export") and hasattr(self, "filterset_class"):
            known |= set(self.filterset_class.base_filters)
        if self.action == "list" and self.paginator is not None:
            known |= {"limit", "offset"}
        return known | ({"format", "crs"} if self.action == "export" else set())

    def get_queryset(self) -> QuerySet[Any]:
        queryset = restrict(super().get_queryset(), access_of(self.request))
        if self.action in ("update", "partial_update", "destroy"):
            return queryset.select_for_update(of=["self"], no_key=True)
        return queryset

    def validated(self, serializer: Any, data: Any) -> Any:
        form = serializer(data=data, context=self.get_serializer_context())
        form.is_valid(raise_exception=True)
        return form.validated_data


class ReadOnlyRecords(mixins.ListModelMixin, mixins.RetrieveModelMixin, Endpoint):
    pass


class _StoredRecords(ReadOnlyRecords):
    store: Callable[[Any], Any] = staticmethod(services.save)


class AddOnlyRecords(mixins.CreateModelMixin, _StoredRecords):
    def perform_create(self, serializer: Any) -> None:
        record = serializer.Meta.model(authority=self.access.authority, **serializer.validated_data)
        self.store(record)
        serializer.instance = self.get_queryset().get(pk=record.pk)


class RemovableRecords(mixins.DestroyModelMixin, AddOnlyRecords):
    remove: Callable[[Any], Any] = staticmethod(services.delete)

    @transaction.atomic
    def destroy(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        self.remove(self.get_object())
        return Response(status=204)


class EditableRecords(mixins.UpdateModelMixin, _StoredRecords):
    @transaction.atomic
    def update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return super().update(request, *args, **kwargs)

    def perform_update(self, serializer: Any) -> None:
        for name, value in serializer.validated_data.items():
            setattr(serializer.instance, name, value)
        self.store(serializer.instance)


class Records(EditableRecords, RemovableRecords):
    pass


# Describes an `export` action that gives a filtered list to read, and not to import again.
as_spreadsheet = extend_schema(
    parameters=[OpenApiParameter("format", enum=["xlsx", "csv"], default="xlsx")],
    responses={(200, FORMATS[form].split(";")[0]): OpenApiTypes.BINARY for form in ("xlsx", "csv")},
    filters=True,
)


class Exportable(Endpoint):
    export_kind: str

    @extend_schema(
        parameters=[
            OpenApiParameter(
                "format",
                enum=[*FORMATS, *exports.LAYERS, "snbi", "snbi-gaps", "xml"],
                default="csv",
                description="Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements: xml.",
            ),
            OpenApiParameter("crs", description="For gpkg and shp, as EPSG:3006."),
        ],
        responses={
            (200, media.split(";")[0]): OpenApiTypes.OBJECT
            if "json" in media
            else OpenApiTypes.BINARY
            for media in FORMATS.values()
        },
        filters=True,
    )
    @action(detail=False, pagination_class=None)
    def export(self, request: Request) -> FileResponse:
        """The filtered list as a file that imports again unchanged."""
        records = self.filter_queryset(self.get_queryset())
        return exports.download(
            self.export_kind,
            records,
            request.query_params.get("format", "csv"),
            request.query_params.get("crs"),
        )
