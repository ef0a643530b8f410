"""Where a table lies in its file, and what the file's format states about it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from typing import Protocol

from tabular.rows import Batch, Shape


class Source(Protocol):
    typed: bool  # whether its numbers always have a decimal point
    separator: str

    @property
    def head(self) -> list[list[str]]: ...

    def rows(self) -> Iterator[list[str]]: ...

    def batches(self, shape: Shape) -> Iterator[Batch]: ...


@dataclass
class Stated:
    """The dictionaries go by a column's index."""

    format: str = "delimited text"
    zone: tzinfo | None = None
    time_column: int | None = None
    missing: list[str] = field(default_factory=list)
    units: dict[int, str] = field(default_factory=dict)
    rates_hz: dict[int, float] = field(default_factory=dict)
    starts: dict[int, datetime] = field(default_factory=dict)
    assumed: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    position: tuple[float, float] | None = None  # latitude and longitude, of weather


@dataclass
class Layout:
    source: Source
    header: list[str]
    header_row: int | None  # from 1; 0 or None where the names stand in no row
    skip: int  # how many rows come before the data
    stated: Stated = field(default_factory=Stated)
    preamble: list[list[str]] = field(default_factory=list)  # the rows above the header
