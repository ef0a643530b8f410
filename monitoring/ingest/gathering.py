"""Lets the requests that reach one process at the same time share a transaction.

A request that finds its authority idle is stored at once. Those that come meanwhile gather, and
the first of them stores them all. Senders that were answered a moment ago are likely to come
again, so it gives them a few milliseconds. Otherwise two would take turns, and never share.
"""

import threading
import time
from dataclasses import dataclass, field
from math import inf
from uuid import UUID

from core.models import Authority
from monitoring.ingest.groups import Message, store_messages

_PATIENCE_SECONDS = 0.1  # a group that waits for a sensor's lock does not hold up the next
_MOMENT_SECONDS = 0.005


@dataclass
class _Group:
    messages: list[Message] = field(default_factory=list)
    size: int = 0
    ended_at: float = inf
    done: threading.Event = field(default_factory=threading.Event)


_joining = threading.Condition()
_gathering: dict[UUID, _Group] = {}
_newest: dict[UUID, _Group] = {}  # under way, or done


def store_with_others(authority: Authority, message: Message) -> None:
    """Returns once the message is committed or has its error. Call it in no transaction."""
    with _joining:
        ahead = _newest.get(authority.pk)
        group = _gathering.setdefault(authority.pk, _Group())
        group.messages.append(message)
        group.size += 1
        is_first = group.size == 1
        _joining.notify_all()
    if not is_first:
        group.done.wait()
        return
    senders = _senders_after(ahead, group) if ahead else 1
    with _joining:
        _joining.wait_for(lambda: group.size >= senders, _MOMENT_SECONDS)
        _newest[authority.pk] = _gathering.pop(authority.pk)
    try:
        store_messages(authority, group.messages)
    except Exception as error:
        for each in group.messages:
            if each.intake is None:
                each.error = error
    finally:
        group.messages.clear()
        group.ended_at = time.monotonic()
        group.done.set()


def _senders_after(ahead: _Group, group: _Group) -> int:
    """Waits for the group ahead. Then says how many senders are at work."""
    if not ahead.done.is_set():
        return ahead.size + group.size if ahead.done.wait(_PATIENCE_SECONDS) else 1
    return ahead.size if time.monotonic() - ahead.ended_at < 2 * _MOMENT_SECONDS else 1
