import os
import shutil
from contextlib import nullcontext
from pathlib import Path

import psycopg
import pytest
from django.db import connection
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings
from hypothesis.internal.conjecture import providers

from kingpost import home
from kingpost.servers.postgres import EmbeddedPostgres
from tests.installation import Installation
from tests.mail_server import MailServer
from tests.migrated import copy_migrated_cluster
from tests.office import Office
from tests.redis_server import RedisServer

pytest_plugins = ["tests.browser"]

hypothesis_settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
hypothesis_settings.load_profile("seeded")
# Hypothesis also draws the literals of whichever of our modules are loaded by then. The examples
# would depend on which worker runs a test, and after which others.
providers._get_local_constants = lambda: providers._local_constants


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker takes all tests of the served demo, so that it is started only once.

    The long tests of real processes go first, so that no worker is left with one at the end.
    """
    items.sort(key=lambda item: item.get_closest_marker("system") is None)
    for item in items:
        group = "served" if "served" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))


def pytest_unconfigure():
    shutil.rmtree(home.data_dir(), ignore_errors=True)


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings_parallel_suffix, pytestconfig):
    if home.is_embedded() and hasattr(pytestconfig, "cache"):
        copy_migrated_cluster(pytestconfig.cache.mkdir("cluster"), home.prepared_data_dir())
        connection.settings_dict["TEST"]["TEMPLATE"] = "kingpost"
    with EmbeddedPostgres() if home.is_embedded() else nullcontext():
        if home.is_embedded():  # this one is thrown away; the tests of crashes start their own
            with psycopg.connect(home.database_url(), autocommit=True) as server:
                server.execute("ALTER SYSTEM SET fsync = off")
                server.execute("SELECT pg_reload_conf()")
        yield


@pytest.fixture(scope="session")
def real_data():
    if not os.environ.get("KINGPOST_REAL_DATA"):
        pytest.skip("KINGPOST_REAL_DATA does not name the folder of real files")
    return Path(os.environ["KINGPOST_REAL_DATA"]).resolve()


@pytest.fixture
def office(db):
    return Office("north")


@pytest.fixture
def other(db):
    return Office("south")


@pytest.fixture
def smtp():
    server = MailServer()
    server.start()
    yield server
    server.stop()


@pytest.fixture
def mail(smtp, settings):
    """The real SMTP server, with this process's settings pointing at it."""
    settings.EMAIL_URL = smtp.url
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", smtp.port
    return smtp


@pytest.fixture(scope="session")
def program():
    def find(name):
        path = shutil.which(name) or shutil.which(name, path="/usr/sbin")
        return path or pytest.skip(f"{name} is not installed")

    return find


@pytest.fixture
def redis_server(program):
    server = RedisServer(program("redis-server"))
    server.start()
    yield server
    server.kill()


@pytest.fixture
def redis(redis_server, settings):
    """Debian's Redis, with this process's settings pointing at it."""
    settings.CELERY_BROKER_URL = redis_server.url
    return redis_server


@pytest.fixture
def fresh(tmp_path):
    installation = Installation(tmp_path)
    yield installation
    installation.stop()


def pytest_make_parametrize_id(val):
    """Archives hold the time, and parallel workers must agree on every test's name."""
    return "bytes" if isinstance(val, bytes) else None
