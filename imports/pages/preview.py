"""The second step of an import: the file as it is understood, with the means to correct it."""

from collections.abc import Iterator
from datetime import date, datetime, tzinfo
from typing import Any, get_args

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from core.access import may, required_access
from core.errors import REFUSALS, Refused, as_refusal, describe
from core.models import ImportJob, SavedMapping
from imports import drafts, jobs
from imports.kinds import KINDS
from imports.mappings import foreign_options
from imports.options import PLAIN_OPTIONS
from imports.pages import corrections
from imports.pages.wording import (
    for_the_page,
    label_of,
    names_an_option,
    target_label,
    value_in_words,
)
from imports.previews import Preview, PreviewedColumn, preview
from tabular.options import SEPARATORS
from web import charts
from web.pages import render

_SEPARATOR_NAMES = {sign: name for name, sign in SEPARATORS.items()}


def correct(request: HttpRequest, draft: ImportJob) -> HttpResponse:
    access, posted = required_access(request), request.POST
    kind = posted.get("kind", draft.kind)
    if kind not in KINDS:
        raise Refused(f"The kind is one of: {', '.join(KINDS)}.")
    given = corrections.corrected(draft.options, draft.kind, posted)
    if mapping := posted.get("mapping"):
        kind, _, name = mapping.partition(":")
        kind, given = kind if kind in KINDS else draft.kind, {"mapping": name}
    try:
        draft = drafts.revise(access, draft, kind, given)
    except REFUSALS as error:
        # The other corrections are kept, so that one slip does not cost them all.
        wrong = {str(fault.get("field")).split(".")[0] for fault in as_refusal(error).errors}
        if wrong:
            drafts.revise(access, draft, kind, {n: v for n, v in given.items() if n not in wrong})
        raise
    if "create_sensors" in posted:
        try:
            count = drafts.create_sensors(access, corrections.new_sensors(posted))
        except Refused as refusal:
            causes = dict.fromkeys(describe(f | {"row": None}) for f in refusal.errors)
            raise Refused(" ".join(causes) or refusal.detail) from refusal
        messages.success(request, f"New sensors: {count}.")
    if "check" in posted:
        jobs.apply(access, draft, dry_run=True)
    return redirect("import", draft.pk)


def show(request: HttpRequest, draft: ImportJob) -> HttpResponse:
    seen, zone = preview(draft), draft.authority.zone
    glimpse, columns = seen.glimpse, seen.columns()
    names = list(dict.fromkeys(name for row in glimpse.rows for name in row))
    names.sort(key=lambda name: name != "time")
    warnings = seen.report.get("warnings", [])
    stored_as = {each.field: each.stored_as for each in seen.read_as.columns}
    lines = [charts.line(name, points) for name, points in glimpse.points.items()]
    by_unit: dict[str, list[dict[str, Any]]] = {}
    for line in lines:
        by_unit.setdefault(glimpse.stored_units.get(line["label"], ""), []).append(line)
    return render(
        request,
        "imports/preview.html",
        f"Import of {draft.file_name}",
        job=draft,
        preview=seen,
        kinds=list(KINDS),
        problem="" if seen.missing_sensors else for_the_page(seen.problem),
        errors=[fault | {"cause": for_the_page(fault["cause"])} for fault in seen.errors],
        # An assumed unit is marked beside its column.
        assumed=[for_the_page(s) for s in seen.read_as.assumed if "states no unit. It" not in s],
        warnings=[for_the_page(w) for w in warnings if w not in seen.read_as.assumed][:10],
        opens_options=names_an_option(seen.problem)
        or bool(set(draft.options) & set(PLAIN_OPTIONS)),
        needed_role="" if may(request, KINDS[draft.kind].role) else KINDS[draft.kind].role,
        mappings=SavedMapping.objects.filter(authority=draft.authority),
        columns=[_column(draft, seen, each, zone) for each in columns[: corrections.MOST_COLUMNS]],
        hidden_columns=max(len(columns) - corrections.MOST_COLUMNS, 0),
        row_names=[
            _heading(draft.kind, name, stored_as.get(name) or glimpse.stored_units.get(name))
            for name in names
        ],
        rows=[[_cell(name, row.get(name), zone) for name in names] for row in glimpse.rows],
        first=_shown(glimpse.first, zone),
        last=_shown(glimpse.last, zone) if glimpse.reaches_end else "",
        charts=[_chart(unit, own, str(zone)) for unit, own in list(by_unit.items())[:4]],
        words=sorted(_words(seen), key=lambda word: bool(word["ours"]))[: corrections.MOST_WORDS],
        empty=corrections.EMPTY,
        new_sensors=list(_new_sensors(draft, seen, columns))[: corrections.MOST_NEW_SENSORS],
        options=list(_options(draft, seen)),
        missing=" ".join(draft.options.get("missing", [])),
    )


def _chart(unit: str, lines: list[dict[str, Any]], zone: str) -> charts.Chart | None:
    times = [point["x"] for line in lines for point in line["data"]]
    first = min(times)
    if max(times) - first > 600_000:
        return charts.chart(unit, lines, zone=zone)
    for line in lines:
        line["data"] = [point | {"x": (point["x"] - first) / 1000} for point in line["data"]]
    return charts.chart(unit, lines, x="Seconds")


def _heading(kind: str, name: str, unit: str | None) -> str:
    label = target_label(kind, name)
    return f"{label} ({unit})" if unit and not label.endswith(")") else label


def _cell(name: str, value: Any, zone: tzinfo) -> str:
    if isinstance(value, str | bool):
        return value_in_words(name, value)[:80]
    return _shown(value, zone)


def _shown(value: Any, zone: tzinfo) -> str:
    if isinstance(value, datetime):
        local = value.astimezone(zone)
        return local.isoformat(" ", "milliseconds" if local.microsecond else "seconds")
    if isinstance(value, float):
        return f"{value:.7g}"
    if isinstance(value, dict):
        return "; ".join(f"{name}: {each}" for name, each in value.items() if each)[:80]
    if isinstance(value, date):
        return value.isoformat()
    return "" if value is None else str(value)[:80]


def _column(
    draft: ImportJob, seen: Preview, column: PreviewedColumn, zone: tzinfo
) -> dict[str, Any]:
    reading = column.readings[0] if column.readings else None
    field = reading.field if reading else _mapped_field(draft, seen, column)
    given_unit = draft.options.get("column_unit", {}).get(field, "")
    is_values = seen.glimpse.takes_sensors and field not in ("time", "sensor", "unit")
    is_unique = column.name and seen.glimpse.header.count(column.name) == 1
    return {
        "number": column.number,
        "name": column.name,
        # By name, so that a saved mapping still fits when a column is added before it.
        "reference": column.name if is_unique else str(column.number),
        "cells": [cell[:30] for cell in column.cells if cell][:3],
        "field": field,
        "choices": {
            name: target_label(draft.kind, name)
            for name in (*seen.glimpse.fields, *filter(None, [field]))
        }.items(),
        "reading": reading,
        "takes_unit": is_values or bool(given_unit or (reading and reading.stored_as)),
        "given_unit": given_unit,
        "stated_unit": reading.unit if reading else column.stated_unit,
        "range": [_shown(value, zone) for value in column.range or ()],
    }


def _mapped_field(draft: ImportJob, seen: Preview, column: PreviewedColumn) -> str:
    """For a column that was mapped, in a file that was refused before it was read."""
    for field, reference in draft.options.get("map", {}).items():
        numbers = [] if reference in seen.glimpse.header else reference.split("+")
        if reference == column.name or str(column.number) in numbers:
            return str(field)
    return ""


def _words(seen: Preview) -> Iterator[dict[str, Any]]:
    """Those that need no translation are left out."""
    for field, words in seen.glimpse.words.items():
        for theirs, ours in words.items():
            if ours != theirs.lower():
                chosen = corrections.EMPTY if ours == "" else ours or ""
                choices = [*seen.glimpse.choices[field], corrections.EMPTY]
                yield {"field": field, "theirs": theirs, "ours": chosen, "choices": choices}


def _new_sensors(
    draft: ImportJob, seen: Preview, columns: list[PreviewedColumn]
) -> Iterator[dict[str, str]]:
    places = {_mapped_field(draft, seen, column): column.number - 1 for column in columns}
    for code in seen.missing_sensors:
        quantity, unit = seen.glimpse.likely_sensors.get(places.get(code, -1), ("", ""))
        if draft.kind == "strain":
            quantity = "strain"
        yield {"code": code, "quantity": quantity, "unit": unit}


def _options(draft: ImportJob, seen: Preview) -> Iterator[dict[str, Any]]:
    """An empty field shows, in grey, what was found in the file."""
    found = seen.read_as.as_dict()
    for name, option in PLAIN_OPTIONS.items():
        if name in (*corrections.NOT_IN_THE_FORM, *foreign_options(draft.kind)):
            continue
        given, used = draft.options.get(name, ""), found.get(name, "")
        if name == "separator":
            given, used = (_SEPARATOR_NAMES.get(sign, sign) for sign in (given, used))
        yield {
            "name": name,
            "label": label_of(name),
            "help": option.description,
            "value": given,
            "found": used,
            "is_flag": option.annotation is bool,
            "choices": [word for each in get_args(option.annotation) for word in get_args(each)],
        }
