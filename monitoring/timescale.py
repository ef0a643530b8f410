"""Makes the readings table a TimescaleDB hypertable, where the server has the extension."""

from typing import Any

from django.db import DatabaseError, OperationalError, connection, transaction

TABLE = "monitoring_reading"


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
            " chunk_time_interval => interval '90 days',"
            " create_default_indexes => false, migrate_data => true, if_not_exists => true)"
        )
    return None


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
