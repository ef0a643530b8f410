"""EnergyPlus weather files, by the data dictionary in EnergyPlus's Auxiliary Programs."""

import calendar
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta
from itertools import islice
from pathlib import Path

from tabular.delimited import Delimited
from tabular.errors import TableError
from tabular.layout import Layout, Stated
from tabular.rows import Grid
from tabular.stated_zones import zone_named

# Each field's name, its unit, and the value from which on it is missing.
_FIELDS: tuple[tuple[str, str, float | None], ...] = (
    ("Year", "", None), ("Month", "", None), ("Day", "", None), ("Hour", "", None),
    ("Minute", "", None), ("Source Flags", "", None),
    ("Dry Bulb Temperature", "°C", 99.9), ("Dew Point Temperature", "°C", 99.9),
    ("Relative Humidity", "%", 999), ("Station Pressure", "Pa", 999_999),
    ("Extraterrestrial Horizontal Radiation", "Wh/m2", 9999),
    ("Extraterrestrial Direct Normal Radiation", "Wh/m2", 9999),
    ("Horizontal Infrared Radiation", "Wh/m2", 9999),
    ("Global Horizontal Radiation", "Wh/m2", 9999), ("Direct Normal Radiation", "Wh/m2", 9999),
    ("Diffuse Horizontal Radiation", "Wh/m2", 9999),
    ("Global Horizontal Illuminance", "lux", 999_900),
    ("Direct Normal Illuminance", "lux", 999_900),
    ("Diffuse Horizontal Illuminance", "lux", 999_900), ("Zenith Luminance", "cd/m2", 9999),
    ("Wind Direction", "degrees", 999), ("Wind Speed", "m/s", 999),
    ("Total Sky Cover", "tenths", 99), ("Opaque Sky Cover", "tenths", 99),
    ("Visibility", "km", 9999), ("Ceiling Height", "m", 99_999),
    ("Present Weather Observation", "", None), ("Present Weather Codes", "", None),
    ("Precipitable Water", "mm", 999), ("Aerosol Optical Depth", "", 0.999),
    ("Snow Depth", "cm", 999), ("Days Since Last Snowfall", "days", 99), ("Albedo", "", 999),
    ("Liquid Precipitation Depth", "mm", 999), ("Liquid Precipitation Quantity", "h", 99),
)  # fmt: skip
_DATE_FIELDS = 5
_ZONE_FIELD = 8  # of the LOCATION line
_MOST_ROWS_OF_A_YEAR = 8784


def layout(path: Path, lines: list[str]) -> Layout | None:
    periods = [at for at, line in enumerate(lines[:20]) if line.upper().startswith("DATA PERIODS")]
    if not lines[0].upper().startswith("LOCATION,") or not periods:
        return None
    text = Delimited(path, ",")
    location = [cell.strip() for cell in lines[0].split(",")]
    if len(location) <= _ZONE_FIELD:
        raise TableError("The LOCATION line of this EPW file lacks its time zone.")
    per_hour = [*lines[periods[0]].split(","), "", ""][2].strip()
    hours = _Hours(text, periods[0] + 1, is_hourly=per_hour in ("", "1"))
    stated = Stated("EPW", zone_named(location[_ZONE_FIELD], UTC), time_column=len(_FIELDS))
    stated.units = {at: unit for at, (_, unit, _) in enumerate(_FIELDS) if unit}
    with suppress(ValueError):
        stated.position = float(location[_ZONE_FIELD - 2]), float(location[_ZONE_FIELD - 1])
    if hours.year:
        stated.assumed.append(
            f"This typical year has months of several years. All were put in {hours.year}."
        )
    return Layout(hours, [*(name for name, _, _ in _FIELDS), "Time"], None, hours.skip, stated)


class _Hours(Grid):
    """The file's rows, with missing values blank, and with the end of each hour added."""

    def __init__(self, text: Delimited, skip: int, is_hourly: bool) -> None:
        self.text, self.skip, self.is_hourly = text, skip, is_hourly
        self.year = self._one_year()

    def _one_year(self) -> int | None:
        """For a typical year, whose months must follow each other to make a whole one."""
        rows = islice(self.text.rows(), self.skip, self.skip + _MOST_ROWS_OF_A_YEAR + 1)
        days = list(dict.fromkeys(tuple(parts[:3]) for row in rows if (parts := _date(row))))
        months = list(dict.fromkeys(day[:2] for day in days))
        numbers = [month for _, month in months]
        if len({year for year, _ in months}) < 2 or numbers != sorted(set(numbers)):
            return None
        has_leap_day = any(day[1:] == (2, 29) for day in days)
        year = months[0][0]
        while calendar.isleap(year) != has_leap_day:
            year -= 1
        return year

    def rows(self) -> Iterator[list[str]]:
        for number, row in enumerate(self.text.rows()):
            if number < self.skip or not any(row):
                yield []
                continue
            padded = row + [""] * len(_FIELDS)
            cells = [_known(cell, field[2]) for cell, field in zip(padded, _FIELDS, strict=False)]
            yield [*cells, self._end(row)]

    def _end(self, row: list[str]) -> str:
        try:
            year, month, day, hour, minute = _date(row)
            minutes = 60 if self.is_hourly else minute or 60
            since_midnight = timedelta(hours=hour - 1, minutes=minutes)
            midnight = datetime.combine(date(self.year or year, month, day), time())
            return (midnight + since_midnight).isoformat()
        except (ValueError, OverflowError):
            return ",".join(row[:_DATE_FIELDS])


def _date(row: list[str]) -> list[int]:
    cells = [cell.strip() for cell in row[:_DATE_FIELDS]]
    is_whole = len(cells) == _DATE_FIELDS and all(c.isdecimal() and len(c) < 5 for c in cells)
    return list(map(int, cells)) if is_whole else []


def _known(cell: str, missing_from: float | None) -> str:
    try:
        return "" if missing_from is not None and float(cell) >= missing_from else cell
    except ValueError:
        return cell
