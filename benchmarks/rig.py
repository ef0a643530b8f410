"""What the benchmarks share: a throwaway installation, clocks, and the table of results."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django
import psutil
import psycopg
from django.db import connection

from kingpost import home
from kingpost.servers.postgres import EmbeddedPostgres

missed: list[str] = []
_NAME = "kingpost_bench"
_server_url = ""


def set_up(folder: str) -> None:
    """On the server in KINGPOST_TEST_DATABASE_URL, else on an embedded one."""
    global _server_url
    for name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL"):
        os.environ.pop(name, None)
    os.environ |= {"KINGPOST_DATA_DIR": folder, "DJANGO_SETTINGS_MODULE": "kingpost.settings"}
    _server_url = os.environ.get("KINGPOST_TEST_DATABASE_URL") or home.database_url()
    os.environ["DATABASE_URL"] = urlsplit(_server_url)._replace(path=f"/{_NAME}").geturl()
    os.environ["ALLOWED_HOSTS"] = "*"
    django.setup()


@contextmanager
def database() -> Iterator[None]:
    """Empty and migrated."""
    from kingpost import startup

    with ExitStack() as stack:
        if not os.environ.get("KINGPOST_TEST_DATABASE_URL"):
            stack.enter_context(EmbeddedPostgres())
        server = stack.enter_context(psycopg.connect(_server_url, autocommit=True))
        server.execute(f"CREATE DATABASE {_NAME}")
        stack.callback(server.execute, f"DROP DATABASE {_NAME} WITH (FORCE)")
        stack.callback(connection.close)
        startup.migrate()
        yield


@contextmanager
def serving(*flags: str) -> Iterator[str]:
    """The address of `kingpost serve` on the benchmark's database."""
    command = [sys.executable, "-m", "kingpost", "serve", "--port", "0", *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout is not None
            url = server.stdout.readline().split()[-1].rstrip("/")
            time.sleep(8)  # the worker and the scheduler are still starting, and take both cores
            yield url
        finally:
            server.terminate()


def scratch(name: str) -> Path:
    return home.data_dir() / name


def sql(statement: str, *values: Any) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(statement, values or None)
        return cursor.fetchall() if cursor.description else []


def copy_out(source: str) -> bytes:
    with connection.cursor() as cursor, cursor.copy(f"COPY {source} TO STDOUT") as copy:
        return b"".join(map(bytes, copy))


def copy_in(table: str, content: bytes, options: str = "") -> None:
    with connection.cursor() as cursor, cursor.copy(f"COPY {table} FROM STDIN {options}") as copy:
        copy.write(content)


def bare_copy_seconds(*tables: str) -> float:
    """What COPY needs to write these tables' rows into twins with the same indexes."""
    total = 0.0
    for table in tables:
        content = copy_out(table)
        sql(f"CREATE TABLE twin (LIKE {table} INCLUDING INDEXES)")
        total += seconds(copy_in, "twin", content)
        sql("DROP TABLE twin")
    return total


def seconds(work: Callable[..., object], *arguments: Any) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def measured(*arguments: object) -> tuple[float, float]:
    """The seconds and the peak megabytes of a new Python process."""
    start, peak = time.perf_counter(), 0
    child = psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    while child.poll() is None:
        status = Path(f"/proc/{child.pid}/status").read_text().partition("VmHWM:")[2]
        peak = int(status.split()[0]) if status else peak
        time.sleep(0.02)
    if child.returncode:
        raise RuntimeError(f"{arguments} failed")
    return time.perf_counter() - start, peak * 1024 / 1e6


def report(
    what: str, value: float, detail: str = "", *, least: float = 0, most: float = float("inf")
) -> None:
    target = f"at least {least:g}" if least else f"at most {most:g}"
    met = least <= value <= most
    if not met:
        missed.append(what)
    verdict = "ok" if met else "MISSED"
    print(f"  {what:58}{value:8.2f}  {target:14}{verdict:8}{detail}", flush=True)


def note(what: str, value: float, detail: str = "") -> None:
    """A figure with no target."""
    print(f"  {what:58}{value:8.2f}  {'':22}{detail}", flush=True)
