"""Gets a database that is running and up to date."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.core.management import call_command
from django.db import OperationalError, connection, connections
from django.db.migrations.executor import MigrationExecutor

from kingpost import home
from kingpost.home import StartError
from kingpost.servers.postgres import EmbeddedPostgres


@contextmanager
def database() -> Iterator[EmbeddedPostgres | None]:
    """The embedded server, for as long as the block lasts, unless DATABASE_URL names another."""
    with ExitStack() as stack:
        server = stack.enter_context(EmbeddedPostgres()) if home.is_embedded() else None
        stack.callback(connections.close_all)
        try:
            connection.ensure_connection()
        except OperationalError as error:
            raise unreachable(error) from error
        yield server


def unreachable(error: OperationalError) -> StartError:
    which = "The embedded database" if home.is_embedded() else "The database at DATABASE_URL"
    return StartError(f"{which} cannot be used: {str(error).strip().splitlines()[0]}")


def migrate() -> None:
    executor = MigrationExecutor(connection)
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return
    with migrating():
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)


@contextmanager
def migrating() -> Iterator[None]:
    """Several processes may start at once, so one migrates while the others wait."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(hashtext('kingpost migrations'))")
        yield
        cursor.execute("SELECT pg_advisory_unlock(hashtext('kingpost migrations'))")
