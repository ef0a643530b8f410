"""Every write to stored weather."""

from datetime import date
from uuid import UUID

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.db.models.functions import Floor
from django.utils import timezone

from bridges.models import Bridge, Component
from bridges.models.bridge import TIMBER_MATERIALS
from calcs.durability import weather as reference
from calcs.inputs import NotAssessed
from core import audit
from core.errors import Conflict
from core.models import Authority
from core.validators import today
from monitoring.models import WeatherCell, WeatherService
from monitoring.moisture_runs import reference_doses
from monitoring.site_air import air_of
from monitoring.weather.days import DailyWeather
from monitoring.weather.grids import FILE_REACH, GRIDS, Position, key_of
from pipeline.queue import Kind, enqueue, mark_changed

_CHANGES_KEPT = 40


def timber_bridges(authority_id: UUID) -> QuerySet[Bridge]:
    """Those with a position that are of timber, or have a component with a timber life."""
    wooden = Component.objects.filter(bridge=OuterRef("pk"), durability__isnull=False)
    placed = Bridge.objects.filter(authority=authority_id, latitude__isnull=False)
    is_timber = Q(material__in=TIMBER_MATERIALS) | Exists(wooden)
    return placed.filter(is_timber).exclude(status=Bridge.Status.RETIRED)


def centres_for(authority_id: UUID, source: str) -> set[Position]:
    """All that a service is told: the centres of the cells that hold a timber bridge."""
    grid, bridges = GRIDS[source], timber_bridges(authority_id).order_by()
    row, column = F("latitude") / grid.height + 0.5, F("longitude") / grid.width + 0.5
    cells = bridges.values_list(Floor(row), Floor(column)).distinct()
    return {grid.centre_of(*cell) for cell in cells}


def bridges_in(cell: WeatherCell) -> list[UUID]:
    grid, centre = GRIDS.get(cell.source, FILE_REACH), (cell.latitude, cell.longitude)
    band = (cell.latitude - grid.height, cell.latitude + grid.height)
    near = timber_bridges(cell.authority_id).filter(latitude__range=band).order_by()
    return [
        pk
        for pk, latitude, longitude in near.values_list("pk", "latitude", "longitude")
        if latitude is not None
        and longitude is not None
        and grid.covers(centre, (latitude, longitude))
    ]


def cell_at(authority_id: UUID, source: str, position: Position) -> WeatherCell:
    """The stored cell of that source, made if there is none. A file's is centred on `position`."""
    centre = GRIDS[source].centre(*position) if source in GRIDS else position
    cell, _ = WeatherCell.objects.get_or_create(
        authority_id=authority_id,
        key=key_of(source, centre),
        defaults={"source": source, "latitude": centre[0], "longitude": centre[1]},
    )
    return cell


@transaction.atomic
def store_days(
    cell: WeatherCell, arrived: DailyWeather, *, publisher: str = "", edition: str = ""
) -> WeatherCell:
    """Add and revise days. If any changes, the dose is renewed and the bridges are assessed."""
    cell = WeatherCell.objects.select_for_update().get(pk=cell.pk)
    stored = DailyWeather.unpacked(cell.first_day or arrived.first_day, cell.days)
    merged, first_changed = stored.revised_by(arrived)
    cell.publisher, cell.edition, cell.received_at = publisher, edition[:200], timezone.now()
    if first_changed:
        cell.first_day, cell.last_day = merged.first_day, merged.last_day
        cell.days = merged.packed()
        _note_change(cell, first_changed)
        _work_out_dose(cell, merged)
        mark_changed(bridges_in(cell), bulk=True)
    cell.save()
    return cell


@transaction.atomic
def renew_dose(cell: WeatherCell) -> None:
    """After an upgrade that changes how the reference dose is worked out."""
    cell = WeatherCell.objects.select_for_update().get(pk=cell.pk)
    if cell.first_day:
        _work_out_dose(cell, DailyWeather.unpacked(cell.first_day, cell.days))
        cell.save(update_fields=["dose_days", "yearly_doses", "dose_version"])
        mark_changed(bridges_in(cell), bulk=True)


@transaction.atomic
def delete_cell(cell: WeatherCell) -> None:
    if cell.due_at:
        raise Conflict("This weather is kept up to date. Turn fetching off before you remove it.")
    bridges = bridges_in(cell)
    mark_changed(bridges)
    facts = {"position": cell.position, "bridges": list(map(str, bridges))}
    audit.record(cell.authority_id, "weather", cell.pk, "deleted", facts)
    cell.delete()


@transaction.atomic
def fetch_soon(authority: Authority) -> None:
    """Try every cell again now, unless the service's limits say otherwise."""
    source, now = authority.weather_source, timezone.now()
    if source not in GRIDS:
        raise Conflict("No weather is fetched. Choose the authority's weather_source first.")
    WeatherCell.objects.filter(authority=authority, due_at__gt=now).update(due_at=now)
    WeatherService.objects.filter(source=source, is_limited=False).update(paused_until=None)
    enqueue(Kind.PLAN_WEATHER, [authority.pk])


def _note_change(cell: WeatherCell, first_changed: date) -> None:
    """A change that reaches further back than an earlier one makes that one's entry needless."""
    cell.revision += 1
    day = first_changed.isoformat()
    changes = [*(change for change in cell.changes if change[1] < day), [cell.revision, day]]
    if len(changes) > _CHANGES_KEPT:  # the two oldest become one, which errs towards more repair
        (_, oldest_day), (revision, _) = changes[:2]
        changes[:2] = [[revision, oldest_day]]
    cell.changes = changes


def _work_out_dose(cell: WeatherCell, weather: DailyWeather) -> None:
    cell.dose_version = reference.VERSION
    doses = reference_doses({cell.pk: air_of(weather)}, keep=True)[cell.pk]
    try:
        years = reference.yearly_doses(doses, weather.first_day)
    except NotAssessed:
        cell.dose_days, cell.yearly_doses = None, []
        return
    if len(years) > 1:  # the running year would move every life a little on each day of December
        years.pop(str(today().year), None)
    cell.yearly_doses = [[label, dose] for label, dose in years.items()]
    cell.dose_days = max(sum(years.values()) / len(years), 0.1)
