"""Makes the readings table a TimescaleDB hypertable, where the server has the extension."""

import logging
import re
from typing import Any

from django.db import DatabaseError, OperationalError, connection, transaction

logger = logging.getLogger(__name__)
TABLE = "monitoring_reading"
CHUNK_DAYS = 90


def is_available(cursor: Any) -> bool:
    """Installed and loaded. The setting exists only once the server has preloaded the library."""
    cursor.execute(
        "SELECT EXISTS (SELECT FROM pg_available_extensions WHERE name = 'timescaledb')"
        " AND current_setting('timescaledb.disable_load', true) IS NOT NULL"
    )
    return bool(cursor.fetchone()[0])


def is_hypertable() -> bool:
    with connection.cursor() as cursor:
        cursor.execute("SELECT to_regclass('timescaledb_information.hypertables') IS NOT NULL")
        if not cursor.fetchone()[0]:
            return False
        cursor.execute(
            "SELECT FROM timescaledb_information.hypertables WHERE hypertable_name = %s", [TABLE]
        )
        return bool(cursor.rowcount)


def convert(using: Any = connection) -> str | None:
    """Moves the stored readings into chunks, in one transaction. Returns why not, if it cannot."""
    with using.cursor() as cursor:
        if not is_available(cursor):
            return "This server does not load TimescaleDB (shared_preload_libraries)."
        try:
            with transaction.atomic(using=using.alias):
                cursor.execute("CREATE EXTENSION IF NOT EXISTS timescaledb")
        except DatabaseError as error:
            return f"The extension could not be created: {str(error).splitlines()[0]}"
        cursor.execute(
            f"SELECT create_hypertable('{TABLE}', 'time',"
            f" chunk_time_interval => interval '{CHUNK_DAYS} days',"
            " create_default_indexes => false, migrate_data => true, if_not_exists => true)"
        )
    return None


def compress_old_chunks() -> bool:
    """Turns compression on, where the edition has it. Returns whether it is on.

    The Apache edition has none. Before version 2.11, a compressed chunk takes no late reading.
    An operator's own settings and policy are left as they are.
    """
    if not is_hypertable():
        return False
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT current_setting('timescaledb.license'), extversion, compression_enabled"
            " FROM pg_extension, timescaledb_information.hypertables"
            " WHERE extname = 'timescaledb' AND hypertable_name = %s",
            [TABLE],
        )
        edition, version, is_on = cursor.fetchone()
        if is_on or not offers_compression(edition, version):
            return bool(is_on)
        try:
            with transaction.atomic():
                cursor.execute("SET LOCAL lock_timeout = '1s'")  # writers queue up behind it
                cursor.execute(
                    f"ALTER TABLE {TABLE} SET (timescaledb.compress,"
                    " timescaledb.compress_segmentby = 'series',"
                    " timescaledb.compress_orderby = 'time')"
                )
                cursor.execute(
                    f"SELECT add_compression_policy('{TABLE}',"
                    " compress_after => interval '30 days', if_not_exists => true)"
                )
        except DatabaseError as error:
            logger.warning("Compression could not be turned on, and is tried again: %s", error)
            return False
    return True


def offers_compression(edition: str, version: str) -> bool:
    major, minor = (int(number) for number in re.findall(r"\d+", version)[:2])
    return edition == "timescale" and (major, minor) >= (2, 11)


def allow_unpacking() -> None:
    """Lets this transaction delete any number of compressed readings. Elsewhere it does nothing."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT set_config(name, '0', true) FROM"
            " (VALUES ('timescaledb.max_tuples_decompressed_per_dml_transaction')) setting(name)"
            " WHERE current_setting(name, true) IS NOT NULL"
        )


def drop_empty_chunks() -> None:
    """Gives back the space of chunks that retention has emptied. A busy one waits for next time."""
    if not is_hypertable():
        return
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT show_chunks('{TABLE}', older_than => interval '30 days')::text")
        for (chunk,) in cursor.fetchall():
            cursor.execute(f"SELECT FROM {chunk} LIMIT 1")
            if cursor.rowcount:
                continue
            try:
                with transaction.atomic():
                    cursor.execute(f"LOCK TABLE ONLY {TABLE}, {chunk} NOWAIT")
                    cursor.execute(f"SELECT FROM {chunk} LIMIT 1")
                    if not cursor.rowcount:
                        cursor.execute(f"DROP TABLE {chunk}")
            except OperationalError:
                return
