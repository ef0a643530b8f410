"""Writes a list of records to a file, in the columns that its importer reads."""

from collections.abc import Iterator, Mapping, Sequence
from tempfile import TemporaryFile
from typing import IO, Any

from django.db.models import Model, QuerySet
from django.http import FileResponse

from core.errors import Refused
from core.imports.kinds import KINDS, Export
from tabular.writing import FORMATS, write_table


def export_of(model: type[Model], lookups: Mapping[str, str]) -> Export:
    """`lookups` gives, for each column, the path to its value."""

    def rows(queryset: QuerySet[Any]) -> Iterator[Sequence[Any]]:
        return queryset.values_list(*lookups.values()).iterator(5000)

    return Export(model, list(lookups), rows)


def write(kind: str, queryset: QuerySet[Any], form: str) -> IO[bytes]:
    """A temporary file, ready to be read."""
    if form not in FORMATS:
        raise Refused(f"The format is one of {', '.join(FORMATS)}, not {form!r}.")
    export, target = KINDS[kind].exporter(), TemporaryFile()  # noqa: SIM115 - the caller closes it
    write_table(target, form, export.header, export.rows(queryset))
    target.seek(0)
    return target


def download(kind: str, queryset: QuerySet[Any], form: str) -> FileResponse:
    file = write(kind, queryset, form)
    return FileResponse(
        file, as_attachment=True, filename=f"{kind}.{form}", content_type=FORMATS[form]
    )
