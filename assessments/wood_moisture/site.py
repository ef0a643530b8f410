"""One bridge's facts and air, for what is worked out on request."""

from dataclasses import dataclass
from uuid import UUID

from django.utils.translation import gettext as _

from assessments import stock
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.inputs import NotAssessed
from core.validators import today
from monitoring.site_air import SiteAir, air_at
from monitoring.weather.cells import cells_of
from monitoring.weather.credits import credit_of


@dataclass(frozen=True)
class Site:
    record: BridgeRecord
    air: SiteAir
    source: str  # of the air, in whole sentences, with any credit

    def part(self, component_id: UUID | None) -> ComponentRecord | None:
        return next((part for part in self.record.parts if part.id == component_id), None)


def site_of(bridge_id: UUID) -> Site:
    """Raises NotAssessed, with the way to mend it, where the air is not known."""
    (record,) = stock.load([bridge_id], today())
    if not record.bridge.is_assessed:
        raise NotAssessed(_("The moisture model runs only for bridges that are in service."))
    cells = cells_of([record.bridge])
    air = air_at([record.bridge], cells, record.as_of).get(bridge_id)
    if air is None or not air.air.is_known(with_rain=False).any():
        raise NotAssessed(
            _(
                "The moisture model needs the air's temperature and humidity. Add those sensors to "
                "the bridge with no component, name a weather station, or turn on fetched weather."
            )
        )
    first, *others = air.sources
    sentences = [
        {
            "own_sensors": _("The air is measured at the bridge."),
            "weather_station": _("The air is measured at the bridge's weather station."),
            "stored_weather": _("The air is that of the weather for the bridge's position."),
        }[first]
    ]
    if "weather_station" in others:
        sentences.append(_("The weather station fills the gaps."))
    if "stored_weather" in others:
        sentences.append(_("The weather for its position fills the gaps."))
    if air.uses_stored_weather:
        sentences.append(credit_of(cells[bridge_id]).text)
    return Site(record, air, " ".join(filter(None, sentences)))
