"""Tells the audit triggers who is acting, and records what no trigger can see."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any
from uuid import UUID

from django.db import Error, connection

from core.models import AuditEntry

_actor: ContextVar[str] = ContextVar("actor", default="system")


@contextmanager
def acting(actor: str) -> Iterator[None]:
    """Every change inside the block, in however many transactions, is put down to `actor`."""
    _announce(actor)
    earlier = _actor.set(actor)
    try:
        yield
    finally:
        _actor.reset(earlier)
        # A lost connection or a rollback has taken the name away already.
        with suppress(Error):
            _announce(_actor.get())


def current_actor() -> str:
    return _actor.get()


def record(authority_id: UUID, subject: str, object_id: UUID, action: str, changes: Any) -> None:
    AuditEntry.objects.create(
        authority_id=authority_id,
        actor=_actor.get(),
        subject=subject,
        object_id=object_id,
        action=action,
        changes=changes,
    )


def _announce(actor: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT set_config('kingpost.actor', %s, false)", [actor])
