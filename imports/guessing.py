"""Says what kind of record a file looks like, and whether its layout has been imported before."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC
from pathlib import Path
from typing import Any

import numpy as np

from core.models import Authority, ImportJob, SavedMapping
from imports.kinds import KINDS
from imports.mappings import reusable
from imports.options import ImportOptions
from tabular.errors import TableError
from tabular.geojson import is_json
from tabular.headers import is_text, key, without_unit
from tabular.registers import GEOPACKAGE, SHAPEFILE, recognise_register
from tabular.table import Table, open_table
from tabular.time_columns import TimeColumns
from tabular.time_names import time_role

# A table is of the first kind for which it has a header from each group.
_TELLTALES = {
    "elements": ("element elementnumber en be01", "cs1 bcs01"),
    "weather": ("t2m temperature2mmean", "prectotcorr prectot precipitationsum"),
    "spectra": (
        "bridge bridgecode bridgeid", "component componentcode", "cycles count cyclesperyear",
    ),
    "inspections": (
        "bridge bridgecode bridgeid", "inspectedat inspectedon inspectiondate date",
        "kind type inspectiontype",
    ),
    "components": (
        "bridge bridgecode bridgeid", "code component componentcode",
        "parent material species quantityunit widthmm durabilitymaterial installedon kind",
    ),
    "sensors": (
        "bridge bridgecode bridgeid", "code sensor sensorcode sensorid", "quantity measures type",
    ),
    "vehicles": (
        "w1 load1 axle1 weight1 axleload1 axleweight1 aw1 p1 w1kn w1t w1kg loads loadskn",
        "s1 spacing1 d1 axlespacing1 dist1 distance1 s1m spacings spacingsm",
    ),
    "readings": ("sensor sensorcode sensorid channel entityid", "value reading measurement state"),
    "bridges": (
        "code id number nummer bridgecode bridgeid bridgenumber structurenumber "
        "structurenumber008 bwnr tunnus",
        "name navn namn nimi bridgename structure structurename bauwerksname yearbuilt027",
    ),
}  # fmt: skip
_GROUPS = {kind: [set(group.split()) for group in groups] for kind, groups in _TELLTALES.items()}
_KNOWN = {name for groups in _GROUPS.values() for group in groups for name in group}
_STRAIN = re.compile(r"strain|[uµμ]m/m|[uµμ]ε|mm/m\b|\bDMS", re.I)
_LAYOUT_OPTIONS = ("separator", "header_row", "encoding", "sheet")
_MOST_OTHER_OPENINGS = 5


@dataclass
class Guess:
    kind: str
    options: dict[str, Any] = field(default_factory=dict)
    recognised_from: str = ""  # as a sentence names it: a saved mapping, or an earlier import


def guess(authority: Authority, path: Path, kind: str | None = None) -> Guess:
    """With `kind`, only the layout is looked for."""
    mappings = SavedMapping.objects.filter(authority=authority, kind__in=[kind] if kind else KINDS)
    saved = list(mappings.order_by("name"))
    fallback = Guess(kind or _kind_of_document(path))
    if (register := recognise_register(path)) and register.kind in KINDS:
        fallback = Guess(kind or register.kind)
        if register not in (GEOPACKAGE, SHAPEFILE):  # those two open as tables
            return fallback
    openings: list[dict[str, Any]] = [{}]
    for mapping in saved:
        opening = {
            name: mapping.options[name] for name in _LAYOUT_OPTIONS if name in mapping.options
        }
        if opening not in openings and len(openings) <= _MOST_OTHER_OPENINGS:
            openings.append(opening)
    for opening in openings:
        options = replace(ImportOptions.model_validate(opening).for_table(), excerpt=True)
        with suppress(TableError), open_table(path, _is_known, options) as table:
            if known := _seen_before(authority, table, saved, kind):
                return known
            if not opening:
                fallback = Guess(kind or _kind_of_table(table))
    return fallback


def _is_known(cell: str) -> bool:
    return bool(time_role(cell)) or key(without_unit(cell)) in _KNOWN


def _seen_before(
    authority: Authority, table: Table, saved: list[SavedMapping], kind: str | None
) -> Guess | None:
    if not any(table.header):
        return None
    layout = table.read_as.layout
    for mapping in saved:
        # A mapping that no import has used yet knows only the names that it maps.
        named = set(mapping.options.get("map", {}).values())
        has_its_names = bool(named) and named <= set(table.header)
        if mapping.read_as.get("layout") == layout if mapping.read_as else has_its_names:
            options = reusable(mapping.options, mapping.read_as)
            return Guess(mapping.kind, options, f"the saved mapping {mapping.name}")
    earlier = ImportJob.objects.filter(
        authority=authority,
        kind__in=[kind] if kind else KINDS,
        status=ImportJob.Status.DONE,
        report__read_as__layout=layout,
        report__dry_run=False,
    )
    if (job := earlier.order_by("-created_at").first()) and job.report:
        options = reusable(job.options, job.report["read_as"])
        return Guess(job.kind, options, f"the import of {job.file_name}")
    return None


def _kind_of_document(path: Path) -> str:
    """For a file that is no table."""
    with path.open("rb") as file:
        start = file.read(1 << 16)
    if not is_json(path):
        return "readings"
    if b'"Feature' in start:
        return "bridges"
    return "strain" if b'"values"' in start and b'"sensor"' in start else "readings"


def _kind_of_table(table: Table) -> str:
    if table.stated.format in (GEOPACKAGE.name, SHAPEFILE.name, "GeoJSON"):
        return "bridges"
    if table.stated.format in ("NASA POWER", "Open-Meteo"):
        return "weather"
    names = {key(without_unit(name)) for name in table.header}
    for kind, groups in _GROUPS.items():
        if not all(group & names for group in groups):
            continue
        if kind == "bridges" and "bridge" in names:
            return "components"
        if kind != "bridges" or not _is_timed(table):
            return kind
    words = " ".join([*table.header, *table.stated.units.values(), *next(iter(table.sample), [])])
    if table.stated.rates_hz or (
        _is_fast(table) and (_STRAIN.search(words) or not _is_wordy(table))
    ):
        return "strain"
    return "readings" if _is_timed(table) or not _is_wordy(table) else "bridges"


def _is_wordy(table: Table) -> bool:
    return any(map(is_text, table.sample[-1])) if table.sample else True


def _steps(table: Table) -> Any:
    """The seconds between the first rows, or None where they have no readable time stamps."""
    with suppress(TableError):
        when = TimeColumns(table, None, UTC, UTC)
        when.reader.usual_order = "dmy"
        for batch in table.batches(when.columns):
            times = when.reader.parse(when.text(batch)[:200]).earlier
            return np.diff(times[times > 0]) / 1e6 if (times > 0).any() else None
    return None


def _is_timed(table: Table) -> bool:
    """A logger's rows are in the order of time. A register's dates are in none."""
    steps = _steps(table)
    if steps is None:
        return False
    is_named = any(map(time_role, table.header))
    in_order = max((steps >= 0).sum(), (steps <= 0).sum()) >= 0.9 * len(steps)
    return bool(in_order and (is_named or len(steps) > 5 or not _is_wordy(table)))


def _is_fast(table: Table) -> bool:
    """A signal has several samples a second, or times that only count from its start."""
    steps = _steps(table)
    if steps is None:
        return not _is_wordy(table)
    return len(steps) > 0 and 0 < np.median(steps) < 1
