"""Handles many rows at once, and writes them at the speed of COPY."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import attrgetter
from typing import Any, TypeVar

import msgspec
from django.db import connection, models
from django.db.models.base import ModelState
from django.utils import timezone

M = TypeVar("M")
Record = TypeVar("Record", bound=models.Model)


def json_text(value: Any) -> str:
    return msgspec.json.encode(value).decode()


def grouped(records: Iterable[M], name: str) -> dict[Any, list[M]]:
    groups: dict[Any, list[M]] = {}
    for record in records:
        groups.setdefault(getattr(record, name), []).append(record)
    return groups


def maker(model: type[Record], **shared: Any) -> Callable[[Mapping[str, Any]], Record]:
    """As `model(**shared, **values)`, but the fixed defaults are worked out only once."""
    usual = vars(model(**shared))
    fresh = [
        (f.attname, f.default)
        for f in model._meta.concrete_fields
        if f.has_default() and callable(f.default)
    ]

    def make(values: Mapping[str, Any]) -> Record:
        record = model.__new__(model)
        record.__dict__ = {**usual, **{name: new() for name, new in fresh}, "_state": ModelState()}
        for name, value in values.items():
            setattr(record, name, value)
        return record

    return make


def copy_rows(table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """`table` and `columns` come from models, never from users."""
    names = ", ".join(map(connection.ops.quote_name, columns))
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(f"COPY {table} ({names}) FROM STDIN") as copy,
    ):
        for row in rows:
            copy.write_row(row)


def insert(records: Sequence[models.Model]) -> None:
    if records:
        _copy(records[0]._meta.db_table, records, adding=True)
        for record in records:
            record._state.adding = False


def update(records: Sequence[models.Model]) -> None:
    """Inside a transaction. One statement, so the audit trigger runs once."""
    if not records:
        return
    table, key = records[0]._meta.db_table, records[0]._meta.pk.column
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE TEMP TABLE staged AS SELECT * FROM {table} WITH NO DATA")
        columns = map(connection.ops.quote_name, _copy("staged", records, adding=False))
        changes = ", ".join(f"{name} = staged.{name}" for name in columns if name != f'"{key}"')
        cursor.execute(f"UPDATE {table} t SET {changes} FROM staged WHERE t.{key} = staged.{key}")
        cursor.execute("DROP TABLE staged")


def _copy(table: str, records: Sequence[models.Model], adding: bool) -> list[str]:
    fields = [
        field
        for field in records[0]._meta.concrete_fields
        if not field.has_db_default() and not isinstance(field, models.AutoField)
    ]
    values, now = attrgetter(*(field.attname for field in fields)), timezone.now()
    as_json = [at for at, field in enumerate(fields) if isinstance(field, models.JSONField)]
    stamped = [
        at
        for at, field in enumerate(fields)
        if getattr(field, "auto_now", False) or (adding and getattr(field, "auto_now_add", False))
    ]

    def row(record: models.Model) -> list[Any]:
        cells = list(values(record))
        for at in as_json:
            cells[at] = None if cells[at] is None else json_text(cells[at])
        for at in stamped:
            cells[at] = now
        return cells

    columns = [str(field.column) for field in fields]
    copy_rows(table, columns, map(row, records))
    return columns
