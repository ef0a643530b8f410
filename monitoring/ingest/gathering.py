"""Lets the requests that reach one process at the same time share a transaction.

Nobody waits for a group to fill. A request that finds its authority idle is stored at once. Those
that come meanwhile gather, and the first of them to get its turn stores them all.
"""

import threading
from dataclasses import dataclass, field
from uuid import UUID

from core.models import Authority
from monitoring.ingest.groups import Message, store_messages

_PATIENCE_SECONDS = 0.1  # a group that waits for a sensor's lock does not hold up the next


@dataclass
class _Group:
    messages: list[Message] = field(default_factory=list)
    done: threading.Event = field(default_factory=threading.Event)


_changing = threading.Lock()
_gathering: dict[UUID, _Group] = {}
_under_way: dict[UUID, _Group] = {}  # the newest, which may be done


def store_with_others(authority: Authority, message: Message) -> None:
    """Returns once the message is committed or has its error. Call it in no transaction."""
    with _changing:
        ahead = _under_way.get(authority.pk)
        group = _gathering.setdefault(authority.pk, _Group())
        group.messages.append(message)
        is_first = len(group.messages) == 1
    if not is_first:
        group.done.wait()
        return
    if ahead:
        ahead.done.wait(_PATIENCE_SECONDS)
    with _changing:
        _under_way[authority.pk] = _gathering.pop(authority.pk)
    try:
        store_messages(authority, group.messages)
    except Exception as error:
        for each in group.messages:
            if each.intake is None:
                each.error = error
    finally:
        group.messages.clear()
        group.done.set()
