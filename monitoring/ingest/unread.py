"""Messages from senders that read no answer. What cannot be used is kept, to be read later."""

import hashlib
import logging
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from core import audit, bulk
from core.errors import REFUSALS, Fault, Refused, as_refusal, describe
from core.json_input import parse_json
from core.models import Authority
from imports.kinds import Report, Run
from imports.options import ImportOptions
from monitoring.ingest import senml, topics, uplinks
from monitoring.ingest.devices import DeviceMessage
from monitoring.ingest.groups import DATABASE_AWAY, USUAL_OPTIONS, Message, store_messages
from monitoring.ingest.messages import Arrival, as_records, names_its_sensors
from monitoring.ingest.rain_totals import MAY_BE_TOTAL
from monitoring.ingest.report import IngestReport
from monitoring.ingest.service import ingest_document, ingest_file, is_small
from monitoring.models import UnreadMessage
from tabular.geojson import opens_as_json

logger = logging.getLogger(__name__)
_RETRY_SECONDS = 20  # so that the page or the API answers before a proxy gives up


def ingest_message(authority: Authority, payload: bytes, arrival: Arrival) -> bool:
    """An MQTT message. False if it was kept as unread."""
    return not ingest_messages(authority, [(payload, arrival)], audit.current_actor())[0]


def ingest_messages(
    authority: Authority, received: Sequence[tuple[bytes, Arrival]], actor: str
) -> list[str]:
    """MQTT messages, in as few transactions as they allow. For each, why it was kept as unread."""
    causes = _read(authority, received, actor)
    if any(causes):
        with transaction.atomic():
            for (payload, arrival), cause in zip(received, causes, strict=True):
                if cause:
                    keep_unread(authority, arrival.topic, payload, cause, arrival)
    return causes


def ingest_uplink(
    authority: Authority, sender: str, event: dict[str, Any], options: ImportOptions
) -> Report:
    """A webhook's event. The Things Stack suspends a webhook that keeps answering with errors.

    So an event that cannot be used is kept, and answered with a report. ChirpStack only logs
    an error, which is where the missing decoder of one of its devices is best told.
    """
    arrival, failure = Arrival(timezone.now()), None
    try:
        report = ingest_document(authority, event, options, arrival, actor=sender)
        cause = _fault(report["errors"], report["warnings"])
    except REFUSALS as error:
        failure = refusal = as_refusal(error)
        cause = refusal.detail
        report = IngestReport(dry_run=options.dry_run).as_dict() | refusal.extra
        report |= {"errors": refusal.errors, "warnings": [*report["warnings"], cause]}
    kept = bool(cause) and not options.dry_run
    if kept:
        keep_unread(authority, sender, bulk.json_text(event).encode(), cause, arrival)
    if isinstance(failure, uplinks.NoDecoder) and uplinks.is_from_chirpstack(event):
        raise failure
    return report | {"kept_as_unread": kept}


def parse_payload(payload: bytes, arrival: Arrival) -> Any:
    """A bare number's message, or a JSON document. None for anything else, such as a table."""
    if message := topics.parse_bare_number(arrival.topic, payload, arrival.now):
        return message
    is_list = payload.lstrip().startswith(b"[") and payload.rstrip().endswith(b"]")
    return parse_json(payload) if is_list or opens_as_json(payload) else None


def _read(authority: Authority, received: Sequence[tuple[bytes, Arrival]], actor: str) -> list[str]:
    """For each message, why it or a part of it could not be used. Empty if it could."""
    causes = [""] * len(received)
    group: dict[int, Message] = {}

    def store_group() -> None:
        store_messages(authority, list(group.values()))
        for at, message in group.items():
            try:
                report = message.outcome().report
                if report.errors or report.warnings:
                    causes[at] = _fault(report.as_dict()["errors"], report.warnings)
            except Exception as error:
                causes[at] = _cause(error, message.arrival)
        group.clear()

    for at, (payload, arrival) in enumerate(received):
        if not payload.strip():  # this is how a retained message is cleared
            continue
        try:
            document = parse_payload(payload, arrival)
            if document is not None and is_small(document):
                group[at] = Message(document, arrival, actor)
            elif document is None and not _may_be_table(payload):
                causes[at] = "The payload is neither a number, JSON nor a table."
            else:
                store_group()  # those before it come first
                with audit.acting(actor):
                    causes[at] = _read_alone(authority, payload, document, arrival)
        except Exception as error:
            causes[at] = _cause(error, arrival)
    store_group()
    return causes


def _may_be_table(payload: bytes) -> bool:
    return len(payload.splitlines()) > 1 or payload.startswith((b"\x1f\x8b", b"PK"))


def _read_alone(authority: Authority, payload: bytes, document: Any, arrival: Arrival) -> str:
    authority = Authority.objects.get(pk=authority.pk)  # a subscriber's own is from its start
    if document is not None:
        report = ingest_document(authority, document, arrival=arrival)
    else:
        with NamedTemporaryFile() as file:
            file.write(payload)
            file.flush()
            report = ingest_file(Run(authority, Path(file.name), USUAL_OPTIONS))
    return _fault(report["errors"], report["warnings"])


def _cause(error: Exception, arrival: Arrival) -> str:
    """One message must never block all that follow it. Only a lost database is raised again."""
    if isinstance(error, DATABASE_AWAY):
        raise error
    if isinstance(error, REFUSALS):
        return as_refusal(error).detail
    logger.error("Failed on a message from %r.", arrival.topic, exc_info=error)
    return repr(error)


def _fault(errors: list[Fault], warnings: list[str]) -> str:
    """Nobody reads the answer to a device, so a suspected total of rain is shown as a fault too."""
    if errors:
        return describe(errors[0])
    return next((warning for warning in warnings if warning.endswith(MAY_BE_TOTAL)), "")


def keep_unread(
    authority: Authority, source: str, payload: bytes, cause: str, arrival: Arrival
) -> None:
    """The same message is kept once. One that only its arrival dates is a new one each time."""
    device, identity = "", source.encode() + b"\0" + payload
    with suppress(Exception):  # what kept it from being read must not keep it from being kept
        document = parse_payload(payload, arrival)
        if uplinks.is_uplink(document):
            device, identity = uplinks.device_names(document)[0], payload
        elif (
            document is not None
            and not arrival.retained
            and _is_dated_by_arrival(document, arrival)
        ):
            identity += arrival.at.isoformat().encode()
    UnreadMessage.objects.update_or_create(
        authority=authority,
        digest=hashlib.sha256(identity).hexdigest(),
        defaults={
            "source": _printable(source)[:200],
            "device": _printable(device)[:100],
            "retained": arrival.retained,
            "payload": payload[: settings.MAX_JSON_BYTES + 1],
            "cause": cause.replace("\0", ""),
            "received_at": arrival.at,
        },
    )


def _is_dated_by_arrival(document: Any, arrival: Arrival) -> bool:
    if isinstance(document, DeviceMessage):
        return True
    if not names_its_sensors(document):
        return any(
            v.time is None for v in topics.parse_object(arrival.topic, document, None).values
        )
    records = as_records(document)
    try:
        return senml.is_senml(records) and any(
            e.time is None for e in senml.resolved(records, None)
        )
    except Refused:
        return False


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))


def arrival_of(message: UnreadMessage) -> Arrival:
    return Arrival(message.received_at, message.source, message.retained)


def retry(message: UnreadMessage) -> bool:
    """After the cause was put right, such as by creating the sensor."""
    received = bytes(message.payload), arrival_of(message)
    [cause] = _read(message.authority, [received], audit.current_actor())
    if cause:
        message.cause = cause.replace("\0", "")
        message.save(update_fields=["cause"])
    else:
        message.delete()
    return not cause


def from_same_sender(message: UnreadMessage) -> QuerySet[UnreadMessage]:
    own = UnreadMessage.objects.filter(authority=message.authority_id, device=message.device)
    return own if message.device else own.filter(source=message.source)


def retry_many(messages: QuerySet[UnreadMessage]) -> dict[str, int]:
    """Newest first, for as long as a request may take."""
    deadline, total = time.monotonic() + _RETRY_SECONDS, messages.count()
    outcomes = []
    for message in messages.select_related("authority").iterator(100):
        outcomes.append(retry(message))
        if time.monotonic() > deadline:
            break
    read = sum(outcomes)
    return {
        "read": read,
        "unread": len(outcomes) - read,
        "not_tried": max(total - len(outcomes), 0),
    }
