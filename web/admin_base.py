"""The conventions of every admin page: scoping, roles, and writes through services."""

from collections.abc import Callable, Mapping
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy
from unfold.admin import ModelAdmin

from core import services
from core.access import access_of, may, required_access, restrict
from core.errors import REFUSALS, as_refusal
from core.models import Owned, Role
from web import exports
from web.authorities import FORM_FIELD
from web.forms import show_refusal
from web.lists.paging import IdsFirstPaginator
from web.lists.words import containing, words_of
from web.templatetags.figures import in_words
from web.versions import merge_changes, version_of


class VersionedAdmin(ModelAdmin):
    """Its edit form carries its version, and keeps what was typed when a service refuses it."""

    change_form_template = "web/change_form.html"
    page_name: str | None = None  # a page that shows a record better than its form does

    # The list
    quick_filters: list[tuple[Any, str]] = []  # a label, and the query that a click adds
    column_labels: dict[str, Any] = {}  # where the field's own label will not do
    column_formats: dict[str, Callable[[Any], Any]] = {}  # from a value to what its cell shows
    number_columns: tuple[str, ...] = ()  # set to the right
    row_names: tuple[Any, ...] = ()  # for one row and for many, if not the model's names
    add_label: Any = ""
    empty_text: Any = gettext_lazy("There is nothing in this list yet.")
    show_facets = admin.ShowFacets.NEVER
    show_full_result_count = False
    list_per_page = 50
    paginator = IdsFirstPaginator

    def page_of(self, record: Model) -> str | None:
        return reverse(self.page_name, args=[record.pk]) if self.page_name else None

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        fields, words = self.get_search_fields(request), words_of(search_term)
        return containing(queryset, fields, words) if fields and words else queryset, False

    def get_object(self, request: Any, object_id: str, from_field: Any = None) -> Any:
        record = super().get_object(request, object_id, from_field)
        if record is not None and request.method == "POST" and connection.in_atomic_block:
            return services.stored(record)
        return record

    def get_form(self, request: HttpRequest, obj: Any = None, **options: Any) -> Any:
        base: Any = super().get_form(request, obj, **options)

        class VersionedForm(base):
            def full_clean(self) -> None:
                conflicts = merge_changes(self)
                super().full_clean()
                for name, message in conflicts.items():
                    self.add_error(name, message)
                if refusal := getattr(request, "refusal", None):
                    show_refusal(self, refusal)

        return VersionedForm

    def render_change_form(self, request: HttpRequest, context: Any, **options: Any) -> Any:
        if options["obj"] is not None and self.has_change_permission(request, options["obj"]):
            context["version"] = version_of(context["adminform"].form)
        return super().render_change_form(request, context, **options)

    def changeform_view(self, request: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        if FORM_FIELD not in request.POST:
            return _explaining(super().changeform_view, request, *args, **kwargs)
        try:
            return super().changeform_view(request, *args, **kwargs)
        except REFUSALS as error:
            request.refusal = as_refusal(error)  # the form is now invalid, and is shown again
            return super().changeform_view(request, *args, **kwargs)


class ScopedAdmin(VersionedAdmin):
    read_role: str = Role.VIEWER
    write_role: str | None = Role.ENGINEER  # None: these records are only read here
    store: Callable[[Any], Any] = staticmethod(services.save)
    remove: Callable[[Any], Any] = staticmethod(services.delete)
    export_kind: str | None = None
    fixed_fields: tuple[str, ...] = ()  # set when the record is made, and then read-only
    warn_unsaved_form = True

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return restrict(super().get_queryset(request), access_of(request))

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        everything = options.get("queryset", db_field.related_model._default_manager.all())
        options["queryset"] = restrict(everything, access_of(request))
        return super().formfield_for_foreignkey(db_field, request, **options)

    def has_module_permission(self, request: HttpRequest) -> bool:
        return may(request, self.read_role)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return may(request, self.read_role)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.write_role is not None and may(request, self.write_role)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.has_change_permission(request, obj)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return (*super().get_readonly_fields(request, obj), *(self.fixed_fields if obj else ()))

    def get_form(self, request: HttpRequest, obj: Any = None, **options: Any) -> Any:
        base: Any = super().get_form(request, obj, **options)

        prepare = self.prepare

        class OwnedForm(base):
            def __init__(self, *args: Any, **kwargs: Any) -> None:
                super().__init__(*args, **kwargs)
                prepare(request, self.instance)

        return OwnedForm

    def prepare(self, request: HttpRequest, record: Any) -> None:
        """Set what the form does not ask for."""
        if isinstance(record, Owned):
            record.authority = required_access(request).authority

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        self.store(obj)

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        self.remove(obj)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Results and alerts go with their record, although nobody may delete them by hand."""
        _listed, counts, _needed, protected = super().get_deleted_objects(objs, request)
        return [str(record) for record in objs], counts, set(), protected

    def delete_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return _explaining(super().delete_view, request, *args, **kwargs)

    def changelist_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return _explaining(super().changelist_view, request, *args, **kwargs)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> Any:
        if not self.has_view_permission(request):
            raise PermissionDenied
        if (record := self.get_object(request, object_id)) is None:
            raise Http404
        return redirect(f"{reverse('admin:core_auditentry_changelist')}?object_id={record.pk}")

    def _get_obj_does_not_exist_redirect(self, *_: Any) -> HttpResponse:
        raise Http404

    def response_post_save_change(self, request: HttpRequest, obj: Any) -> Any:
        """Back to the record's own page, which shows what the edit has led to."""
        if own_page := self.page_of(obj):
            return redirect(own_page)
        return super().response_post_save_change(request, obj)

    def response_post_save_add(self, request: HttpRequest, obj: Any) -> Any:
        if own_page := self.page_of(obj):
            return redirect(own_page)
        return super().response_post_save_add(request, obj)

    def view_on_site(self, record: Model) -> str | None:
        return self.page_of(record)

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        actions = super().get_actions(request)
        actions.pop("delete_selected", None)  # records go one at a time, never by a slip
        formats = exports.formats_of(self.export_kind) if self.export_kind else {}
        for form, file_format in formats.items():
            name = f"export_{form}"
            actions[name] = (_export(form), name, f"Export as {file_format.label}")
        return dict(actions)


class AddOnlyAdmin(ScopedAdmin):
    """A record that is entered once, from the page of what it belongs to."""

    owner = "bridge"  # the field, and the name of that record's page

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return obj is None and super().has_change_permission(request)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request)

    def response_add(self, request: HttpRequest, obj: Any, *_: Any) -> HttpResponse:
        return redirect(self.owner, obj.serializable_value(self.owner))


def _export(form: str) -> Callable[..., Any]:
    def export(page: ScopedAdmin, request: HttpRequest, queryset: QuerySet[Any]) -> Any:
        return exports.download(page.export_kind or "", queryset, form)

    return export


def _explaining(view: Callable[..., Any], request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
    try:
        return view(request, *args, **kwargs)
    except REFUSALS as error:
        if request.method != "POST":
            raise
        messages.error(request, in_words(as_refusal(error).detail))
        return redirect(request.get_full_path())


def choice_filter(
    name: str, choices: Mapping[str, tuple[Any, Callable[[Any], Any]]], title: Any = None
) -> Any:
    """A list filter from {value: (label, function that narrows the queryset)}.

    `name` is its parameter in the address.
    """

    class Filter(admin.SimpleListFilter):
        parameter_name = name.replace(" ", "_")

        def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
            return [(value, label) for value, (label, _) in choices.items()]

        def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> Any:
            chosen = choices.get(self.value() or "")
            return chosen[1](queryset) if chosen else queryset

    Filter.title = title or name
    return Filter
