"""Reads DATABASE_URL as libpq does, so that the same address works in psql."""

from typing import Any

from psycopg import ProgrammingError
from psycopg.conninfo import conninfo_to_dict

from kingpost.home import StartError

_FORM = "postgresql://USER:PASSWORD@HOST:PORT/NAME"


def database_settings(url: str) -> dict[str, Any]:
    try:
        parts = conninfo_to_dict(url) if url.startswith(("postgres://", "postgresql://")) else {}
    except ProgrammingError:  # its message would repeat the password
        parts = {}
    if not parts.get("dbname"):
        raise StartError(f"DATABASE_URL must have the form {_FORM}.")
    named = {key.upper(): parts.pop(key, "") for key in ("user", "password", "host", "port")}
    return {
        "ENGINE": "django.db.backends.postgresql",
        "NAME": parts.pop("dbname"),
        **named,
        "CONN_MAX_AGE": 300,
        "CONN_HEALTH_CHECKS": True,
        "OPTIONS": {"connect_timeout": 5, **parts},
    }
