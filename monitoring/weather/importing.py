"""Imports a file of weather for a position, in place of fetching it."""

import re
from itertools import pairwise

from django.db import transaction

from bridges.models import Bridge
from calcs.durability.rain_doubts import doubt_about_rain
from core import audit
from core.errors import Refused
from imports.kinds import Report, Run
from imports.report import RecordReport
from monitoring.models import WeatherCell
from monitoring.site_air import air_of
from monitoring.weather import services
from monitoring.weather.cells import ENOUGH_YEARS, days_of, position_of
from monitoring.weather.credits import credit_of
from monitoring.weather.days import DailyWeather
from monitoring.weather.grids import FILE_REACH, GRIDS, Position, Source
from monitoring.weather.tables import read_days, recogniser
from tabular.errors import quoted
from tabular.table import Table

_NUMBER = r"[-+]?\d{1,3}(?:\.\d+)?"
_PUBLISHERS = {"NASA POWER": Source.POWER, "Open-Meteo": Source.OPEN_METEO}


def import_weather(run: Run) -> Report:
    report = RecordReport()
    with run.open_table(recogniser(run.options.map)) as table:
        arrived = read_days(run, table, report)
        publisher = _PUBLISHERS.get(table.stated.format, "")
        position = _position(run, table, report)
    if publisher == Source.POWER:  # its values are those of the whole cell around the point
        position = GRIDS[publisher].centre(*position)
    with transaction.atomic():
        cell = services.cell_at(run.authority.pk, Source.FILE, position)
        _count_days(days_of([cell]).get(cell.pk), arrived, report)
        report.refuse_if_invalid(run.options)
        if not len(arrived):
            raise Refused("The file holds no whole day of weather.")
        cell = services.store_days(cell, arrived, publisher=publisher, edition=run.name)
        bridges = services.bridges_in(cell)
        if report.created or report.updated:
            ids = list(map(str, bridges))
            facts = {"file_name": run.name, "position": cell.position, "bridges": ids}
            audit.record(run.authority.pk, "weather", cell.pk, "imported", facts)
        if not run.glimpse:  # which has seen only the first rows
            report.warnings += _outcome(cell, len(bridges))
            if doubt := doubt_about_rain(air_of(days_of([cell])[cell.pk])):
                report.warnings.append(doubt)
        transaction.set_rollback(run.options.dry_run)
    return report.as_dict(run.options) | {
        "weather": {
            "latitude": cell.latitude,
            "longitude": cell.longitude,
            "first_day": str(cell.first_day),
            "last_day": str(cell.last_day),
            "reference_dose_days": cell.dose_days,
            "years": len(cell.yearly_doses),
            "bridges": len(bridges),
            "credit": credit_of(cell).text,
        }
    }


def _position(run: Run, table: Table, report: RecordReport) -> Position:
    """What the user gives counts before what the file states."""
    stated, options = table.stated.position or _position_above(table), run.options
    if options.bridge and options.position:
        raise Refused("Give --bridge or --position, not both.")
    given = _position_of_bridge(run, options.bridge) if options.bridge else None
    if options.position:
        found = re.fullmatch(rf"\s*({_NUMBER})\s*[,; ]\s*({_NUMBER})\s*", options.position)
        if not found:
            raise Refused("Write --position as latitude and longitude in degrees: 59.33,18.07.")
        given = float(found[1]), float(found[2])
    if (position := given or stated) is None:
        raise Refused(
            "The file does not say where its weather is from. Give --position as latitude and "
            "longitude, or --bridge with the code of a bridge at that place."
        )
    if not (abs(position[0]) <= 90 and abs(position[1]) <= 180):
        raise Refused("A latitude lies between -90 and 90, and a longitude between -180 and 180.")
    if given and stated and not FILE_REACH.covers(stated, given):
        report.warnings.append(
            f"The file says that it is from {stated[0]:g}, {stated[1]:g}. It was stored at the "
            f"position that you gave, {given[0]:g}, {given[1]:g}."
        )
    return round(position[0], 3), round(position[1], 3)


def _position_of_bridge(run: Run, code: str) -> Position:
    bridge = Bridge.objects.filter(authority=run.authority, code=code).first()
    if bridge is None:
        raise Refused(f"No bridge is {quoted(code)}.")
    if (position := position_of(bridge)) is None:
        raise Refused(f"Bridge {quoted(code)} has no position. Enter it, or give --position.")
    return position


def _position_above(table: Table) -> Position | None:
    """In a sentence above the table, or in a small table of its own there."""
    rows = [[cell.strip(" \"'").replace("−", "-") for cell in row] for row in table.preamble[:100]]
    text = "\n".join(" ".join(row) for row in rows)
    number = r"([-+]?\d{1,3}(?:[.,]\d+)?)"
    if said := re.search(rf"(?i)latitude[ :=]+{number}[ ,;\t]+longitude[ :=]+{number}", text):
        return float(said[1].replace(",", ".")), float(said[2].replace(",", "."))
    for names, values in pairwise(rows):
        below = {name.lower()[:7]: value for name, value in zip(names, values, strict=False)}
        north, east = (below.get(name, "").replace(",", ".") for name in ("latitud", "longitu"))
        if re.fullmatch(_NUMBER, north) and re.fullmatch(_NUMBER, east):
            return float(north), float(east)
    return None


def _count_days(stored: DailyWeather | None, arrived: DailyWeather, report: RecordReport) -> None:
    before = stored or DailyWeather.on_days([], [[], [], []])
    report.created, report.updated, report.unchanged = before.count_changes(arrived)


def _outcome(cell: WeatherCell, bridges: int) -> list[str]:
    notes, years = [], len(cell.yearly_doses)
    if cell.dose_days is None:
        notes.append(
            "This gives no reference dose yet. That needs a year in which 90 % of the days have "
            "temperature, humidity and rain."
        )
    else:
        notes.append(
            f"The reference dose at {cell.position} is {cell.dose_days:.1f} days a year. "
            f"{credit_of(cell).text}"
        )
        if years < ENOUGH_YEARS:
            notes.append(
                f"It rests on {years} of the ten years that are advised. Single years stray by up "
                "to a third."
            )
    if not bridges:
        notes.append(f"No timber bridge lies near {cell.position}, so nothing uses this weather.")
    return notes
