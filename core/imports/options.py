"""What a user can say about a file: the same options by command, API and admin."""

from collections.abc import Iterable
from datetime import tzinfo

from django.conf import settings
from pydantic import Field, field_validator

from calcs.inputs import Inputs
from core.errors import Refused
from tabular.options import DateOrder, DecimalMark, Options
from tabular.zones import named_zone

# These belong to one run. The others describe the file, and are what a saved mapping keeps.
RUN_OPTIONS = ("dry_run", "skip_invalid", "overwrite")


class ImportOptions(Inputs):
    map: dict[str, str] = {}
    timezone: str | None = Field(
        None, description="For times with no offset, as Europe/Oslo or +01:00."
    )
    date_order: DateOrder | None = Field(None, description="Where 01/02/2024 is ambiguous.")
    decimal: DecimalMark | None = Field(None, description="Where 1,234 is ambiguous.")
    encoding: str | None = Field(None, description="A code page, as cp1250.")
    sheet: str | None = Field(None, description="The workbook's sheet to read.")
    crs: str | None = Field(None, description="The coordinate system, as EPSG:3006.")
    dry_run: bool = Field(False, description="Report what would happen, and store nothing.")
    skip_invalid: bool = Field(False, description="Store the good rows although some are bad.")
    overwrite: bool = Field(False, description="Readings: replace stored values that differ.")

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str | None) -> str | None:
        if name:
            named_zone(name)
        return name

    @property
    def zone(self) -> tzinfo | None:
        return named_zone(self.timezone) if self.timezone else None

    def for_table(self) -> Options:
        return Options(
            encoding=self.encoding,
            decimal=self.decimal,
            date_order=self.date_order,
            sheet=self.sheet,
            most_bytes=settings.MAX_FILE_BYTES,
            most_columns=settings.MAX_COLUMNS,
            most_workbook_cells=settings.MAX_WORKBOOK_CELLS,
        )


def parse_map(pairs: Iterable[str]) -> dict[str, str]:
    mapping: dict[str, str] = {}
    for pair in filter(str.strip, pairs):
        field, _, column = (part.strip() for part in pair.partition("="))
        if not field or not column:
            raise Refused(f"A mapping is written FIELD=COLUMN, not {pair!r}.")
        if mapping.setdefault(field, column) != column:
            raise Refused(f"{field!r} is mapped twice.")
    return mapping
