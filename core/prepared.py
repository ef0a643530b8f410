"""Statements that run for every request or message, planned once for each connection.

Building a query with Django and planning it take several times as long as running it.
"""

import struct
from typing import Any

import numpy as np
import psycopg
from django.db import connection
from numpy.typing import NDArray
from psycopg.adapt import Dumper
from psycopg.pq import Format


class Array(bytes):
    """An array in PostgreSQL's binary form. The statement must cast it, as in `%s::int[]`."""


class _ArrayDumper(Dumper):
    format = Format.BINARY

    def dump(self, obj: Array) -> Array:
        return obj


def array_of(values: NDArray[Any], type_name: str) -> Array:
    """The values must have that type's size, and count from its epoch."""
    cells = np.empty(len(values), [("size", ">i4"), ("value", values.dtype.newbyteorder(">"))])
    cells["size"], cells["value"] = values.itemsize, values
    oid = psycopg.postgres.types[type_name].oid
    return Array(struct.pack(">5i", 1, 0, oid, len(values), 1) + cells.tobytes())


def run(statement: str, *values: Any) -> list[tuple[Any, ...]]:
    """On Django's connection, in its transaction, and with its exceptions."""
    connection.close_if_health_check_failed()
    connection.ensure_connection()
    own = connection.connection
    if own.prepare_threshold is None:  # Django turns it off, and its own cursors never prepare
        own.prepare_threshold = 5
        own.adapters.register_dumper(Array, _ArrayDumper)
    with connection.wrap_database_errors, psycopg.Cursor(own) as cursor:
        cursor.execute(statement, values, prepare=True, binary=True)
        return cursor.fetchall() if cursor.rownumber is not None else []
