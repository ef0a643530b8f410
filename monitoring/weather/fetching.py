"""The jobs that decide which cells need weather, fetch it, and keep it up to date."""

import logging
from collections.abc import Sequence
from datetime import date, timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from calcs.durability import weather as reference
from core.models import Authority
from core.validators import today
from monitoring.models import WeatherCell, WeatherService
from monitoring.weather import allowance, client, services
from monitoring.weather.cells import ENOUGH_YEARS, days_of
from monitoring.weather.grids import GRIDS, key_of
from monitoring.weather.providers import provider_of
from monitoring.weather.replies import Reply
from pipeline import queue

logger = logging.getLogger(__name__)
_FETCH_EVERY = timedelta(days=1)
# Both services replace their first figures with final ones within about three months.
_REVISED_FOR = timedelta(days=120)
_LATE_AFTER = timedelta(days=30)  # they are two to five days late


def plan_fetches(authority_ids: Sequence[UUID]) -> None:
    """Each cell that holds a timber bridge becomes due. Other cells keep what they have."""
    for authority in Authority.objects.filter(pk__in=authority_ids):
        source, cells = authority.weather_source, WeatherCell.objects.filter(authority=authority)
        centres = services.centres_for(authority.pk, source) if source in GRIDS else set()
        wanted = {key_of(source, centre): centre for centre in centres}
        _stop_fetching(cells.exclude(key__in=wanted).exclude(due_at=None))
        WeatherCell.objects.bulk_create(
            [
                WeatherCell(
                    authority=authority, source=source, key=key, latitude=north, longitude=east
                )
                for key, (north, east) in sorted(wanted.items())
            ],
            ignore_conflicts=True,
        )
        cells.filter(key__any=wanted, due_at=None).update(due_at=timezone.now())


def _stop_fetching(cells: QuerySet[WeatherCell]) -> None:
    cells.filter(first_day=None).delete()
    cells.update(due_at=None, failures=0, error="")


def fetch_next() -> bool:
    """Fetches one cell, if any is due. A service is never sent two requests at once."""
    for source in GRIDS:
        with queue.alone(f"weather from {source}") as got:
            if got and _fetch_next_from(source):
                return True
    return False


def _fetch_next_from(source: str) -> bool:
    now = timezone.now()
    due = WeatherCell.objects.filter(source=source, due_at__lte=now).defer("days")
    # Cells without weather go first, and those that keep failing last.
    cell = due.order_by("failures", F("received_at").asc(nulls_first=True), "due_at").first()
    if cell is None:
        return False
    if cell.authority.weather_source != source or not services.bridges_in(cell):
        _stop_fetching(WeatherCell.objects.filter(pk=cell.pk))
        return True
    if shared := _fetched_for_another_authority(cell):
        _keep(cell, shared)
        return True
    service = WeatherService.objects.get_or_create(source=source)[0]
    provider, first, last = provider_of(source), _first_day_wanted(cell), today() - timedelta(1)
    if service.paused_until and service.paused_until > now:
        return False
    if not allowance.spend(service, provider, provider.cost((last - first).days + 1)):
        return False
    try:
        reply = client.fetch(provider, (cell.latitude, cell.longitude), first, last)
    except client.FetchFailed as failure:
        _put_off(cell, service, failure)
    else:
        allowance.note_success(service)
        _keep(cell, reply)
    return True


def _first_day_wanted(cell: WeatherCell) -> date:
    """Ten whole years, until the cell has them. From then on, the months that may be revised."""
    stored = days_of([cell]).get(cell.pk) if len(cell.yearly_doses) >= ENOUGH_YEARS else None
    if stored and (last_whole_day := stored.last_whole_day):
        return last_whole_day - _REVISED_FOR
    return date(today().year - ENOUGH_YEARS, 1, 1)


def _fetched_for_another_authority(cell: WeatherCell) -> Reply | None:
    """The same cell of the same service, if it has newer days that arrived within hours."""
    twins = WeatherCell.objects.filter(
        key=cell.key,
        received_at__gt=timezone.now() - _FETCH_EVERY / 2,
        last_day__gt=cell.last_day or date.min,
        error="",
    )
    twin = twins.defer("days").order_by("-last_day").first()
    if twin and (weather := days_of([twin]).get(twin.pk)):
        return Reply(weather, twin.edition)
    return None


@transaction.atomic
def _keep(cell: WeatherCell, reply: Reply) -> None:
    own = WeatherCell.objects.filter(pk=cell.pk).exclude(due_at=None)
    if not own.select_for_update().exists():  # fetching was turned off in the meantime
        return
    services.store_days(cell, reply.weather, publisher=cell.source, edition=reply.version)
    error, whole_until = "", reply.weather.last_whole_day or reply.weather.first_day
    if reply.weather.last_day < today() - _LATE_AFTER:
        error = f"The reply had no weather after {reply.weather.last_day}."
    elif whole_until < today() - _LATE_AFTER:
        error = f"After {whole_until}, each day of the reply lacked temperature, humidity or rain."
    own.update(due_at=timezone.now() + _FETCH_EVERY, failures=0, error=error)


@transaction.atomic
def _put_off(cell: WeatherCell, service: WeatherService, failure: client.FetchFailed) -> None:
    logger.warning("Weather could not be fetched: %s", failure)
    allowance.note_failure(service, failure)
    WeatherCell.objects.filter(pk=cell.pk).exclude(due_at=None).update(
        due_at=timezone.now() + allowance.backoff(cell.failures + 1),
        failures=cell.failures + 1,
        error=str(failure),
    )


def renew_doses() -> None:
    """For the cells whose dose an earlier version of the method worked out."""
    outdated = WeatherCell.objects.exclude(first_day=None).exclude(dose_version=reference.VERSION)
    for cell in outdated.only("pk"):
        services.renew_dose(cell)
