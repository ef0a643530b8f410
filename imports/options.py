"""What a user can say about a file: the same options by command, API and admin."""

import re
from collections.abc import Collection, Iterable
from datetime import date, datetime, tzinfo

from django.conf import settings
from pydantic import Field, field_validator

from calcs.inputs import Inputs
from core.errors import Refused
from core.validators import today
from tabular.options import SEPARATORS, DateOrder, DecimalMark, Options, check_time_format
from tabular.read_as import ReadAs
from tabular.units import conversion
from tabular.zones import named_zone

# These belong to one run. The others describe the file, and are what a saved mapping keeps.
RUN_OPTIONS = ("dry_run", "skip_invalid", "overwrite", "start", "retire_missing", "rated_on")


class ImportOptions(Inputs):
    map: dict[str, str] = {}
    column_unit: dict[str, str] = {}
    translate: dict[str, dict[str, str]] = {}
    ignore: list[str] = Field([], max_length=2000)
    missing: list[str] = Field([], max_length=20)
    separator: str | None = Field(
        None, description="Between cells: tab, semicolon, comma, bar, space, or any one sign."
    )
    header_row: int | None = Field(
        None, ge=0, le=10_000, description="The row of the column names, from 1. With none, 0."
    )
    time_format: str | None = Field(
        None, max_length=100, description="How times are spelled, as %d.%m.%Y %H:%M."
    )
    length_unit: str | None = Field(
        None, max_length=20, description="For lengths whose column names no unit, as ft."
    )
    timezone: str | None = Field(
        None, description="For times with no offset, as Europe/Oslo or +01:00."
    )
    force_timezone: bool = Field(
        False, description="Use the given time zone although the header states another."
    )
    date_order: DateOrder | None = Field(None, description="Where 01/02/2024 is ambiguous.")
    decimal: DecimalMark | None = Field(None, description="Where 1,234 is ambiguous.")
    encoding: str | None = Field(None, description="A code page, as cp1250.")
    sheet: str | None = Field(None, description="The workbook's sheet, or the map's layer.")
    crs: str | None = Field(None, description="The coordinate system, as EPSG:3006.")
    unit: str | None = Field(
        None, description="Strain: strain, microstrain or MPa. Vehicles: kN, t, kg or kip."
    )
    start: datetime | None = Field(None, description="Strain: when a record with no dates began.")
    rate_hz: float | None = Field(None, ge=1e-3, le=1e6, description="Strain with no time column.")
    stands_for_hours: float | None = Field(
        None,
        gt=0,
        le=1e6,
        description="The period that a triggered record or the vehicles stand for.",
    )
    bridge: str | None = Field(
        None, description="Vehicles: the code of their bridge. Weather: a bridge at its position."
    )
    position: str | None = Field(
        None, max_length=60, description="Weather: its latitude and longitude, as 59.33,18.07."
    )
    rated_on: date | None = Field(None, description="Elements: the day of a file with no dates.")
    retire_missing: bool = Field(
        False, description="Bridges: retire those that the file lacks. A dry run lists them."
    )
    dry_run: bool = Field(False, description="Report what would happen, and store nothing.")
    skip_invalid: bool = Field(False, description="Store the good rows although some are bad.")
    overwrite: bool = Field(False, description="Readings: replace stored values that differ.")

    remembered: ReadAs | None = None  # how an earlier file of the saved mapping was read

    @field_validator("separator")
    @classmethod
    def _one_sign(cls, given: str | None) -> str | None:
        if given is None:
            return None
        sign = (SEPARATORS | {"\\t": "\t", "pipe": "|"}).get(given.lower(), given)
        if not re.fullmatch(r"[\t !#-/:-@\[-`{-~]", sign):
            raise ValueError(f"It is one sign, or one of: {', '.join(SEPARATORS)}.")
        return sign

    @field_validator("time_format")
    @classmethod
    def _known_codes(cls, pattern: str | None) -> str | None:
        if pattern:
            check_time_format(pattern)
        return pattern

    @field_validator("length_unit")
    @classmethod
    def _a_length(cls, unit: str | None) -> str | None:
        if unit and conversion(unit, "m") is None:
            raise ValueError("It is a unit of length, such as m, mm, ft or in.")
        return unit

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str | None) -> str | None:
        if name:
            named_zone(name)
        return name

    @field_validator("rated_on")
    @classmethod
    def _not_ahead(cls, day: date | None) -> date | None:
        if day and not date(1900, 1, 1) <= day <= today():
            raise ValueError("It must lie between 1900 and today.")
        return day

    @field_validator("start")
    @classmethod
    def _past(cls, start: datetime | None) -> datetime | None:
        if start and not 1900 <= start.year <= today().year + 1:
            raise ValueError("The year must lie between 1900 and the next.")
        return start

    @property
    def zone(self) -> tzinfo | None:
        return named_zone(self.timezone) if self.timezone else None

    def translations(self, fields: Collection[str]) -> dict[str, dict[str, str]]:
        """Refuses one for a field that is not among those which are read."""
        if unknown := sorted(set(self.translate) - set(fields)):
            known = f" The fields are: {', '.join(fields)}." if fields else ""
            raise Refused(f"Cannot translate {unknown[0][:100]!r}: no column is read as it.{known}")
        return self.translate

    def for_table(self) -> Options:
        earlier = self.remembered
        return Options(
            separator=self.separator,
            header_row=self.header_row,
            time_format=self.time_format,
            force_timezone=self.force_timezone,
            missing=tuple(self.missing),
            usual_decimal=earlier.decimal if earlier else None,
            usual_date_order=earlier.date_order if earlier else None,
            encoding=self.encoding,
            decimal=self.decimal,
            date_order=self.date_order,
            sheet=self.sheet,
            most_bytes=settings.MAX_FILE_BYTES,
            most_columns=settings.MAX_COLUMNS,
            most_workbook_cells=settings.MAX_WORKBOOK_CELLS,
        )


# Each of these is given once for every entry. The others take one value, or none.
LISTED_OPTIONS = {
    "map": (
        "FIELD=COLUMN",
        "COLUMN is a header or a number from 1. For readings, FIELD may be a sensor.",
    ),
    "column_unit": ("FIELD=UNIT", "The unit of a field's or a sensor's column, whatever it says."),
    "translate": ("FIELD:THEIRS=OURS", "Read a word of the file as one of Kingpost's."),
    "ignore": ("COLUMN", "Do not read this column, whatever its name."),
    "missing": ("VALUE", "A further number or word that marks a missing value."),
}
PLAIN_OPTIONS = {
    name: field
    for name, field in ImportOptions.model_fields.items()
    if name not in (*LISTED_OPTIONS, "remembered")
}


def parse_translations(entries: Iterable[str]) -> dict[str, dict[str, str]]:
    """With nothing after the equals sign, the word is read as an empty cell."""
    words: dict[str, dict[str, str]] = {}
    for entry in filter(str.strip, entries):
        field, _, pair = (part.strip() for part in entry.partition(":"))
        theirs, equals, ours = (part.strip() for part in pair.rpartition("="))
        if not (field and theirs and equals):
            raise Refused(f"A translation is written FIELD:THEIRS=OURS, not {entry!r}.")
        if words.setdefault(field, {}).setdefault(theirs, ours) != ours:
            raise Refused(f"{theirs!r} is translated twice for {field}.")
    return words


def parse_map(pairs: Iterable[str], form: str = "FIELD=COLUMN") -> dict[str, str]:
    mapping: dict[str, str] = {}
    for pair in filter(str.strip, pairs):
        field, _, column = (part.strip() for part in pair.partition("="))
        if not field or not column:
            raise Refused(f"A mapping is written {form}, not {pair!r}.")
        if mapping.setdefault(field, column) != column:
            raise Refused(f"{field!r} is mapped twice.")
    return mapping
