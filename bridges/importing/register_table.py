"""Reads bridges from a table or a map layer: which column is which field."""

import re
from collections import Counter
from dataclasses import replace
from typing import Any

from django.db import models

from bridges.importing import positions
from bridges.importing.dated import EFFECTIVE_ON
from bridges.importing.nbi import usual_name
from bridges.models import RATINGS, Bridge
from bridges.models.register_warnings import WARNING_FIELDS
from core.validators import not_in_future
from imports import records as reading
from imports.cells import Bad, checked
from imports.kinds import Run
from imports.records import Column, Record
from imports.report import RecordReport
from tabular import geojson, wkt
from tabular.errors import RowError, quoted
from tabular.headers import key
from tabular.layers.writing import SHORT_NAME
from tabular.registers import SHAPEFILE
from tabular.table import Table

FIELDS = (
    "code", "name", "status", "owner", "road", "crosses", "location", "latitude", "longitude",
    "material", "system", "use", "year_built", "design_life_years", "span_count", "span_m",
    "length_m", "deck_width_m", "deck_material", "daily_traffic", "heavy_traffic_percent",
    "traffic_year", "detour_km", "climate_zone", "reference_dose_days", "weather_station",
    "inspection_interval_months", "last_inspected_on", *RATINGS, "rated_on", "simulated",
    "notes", "extra", "year_reconstructed", *WARNING_FIELDS, "evidence_only",
)  # fmt: skip
# Registers give the bridge's name under the header "structure".
STRUCTURE_COLUMN = "structural_model"
_ALIASES = {
    "name": "bridge_name structure_name structure",
    "road": "road_name hwy_name highway route",
    "crosses": "crossing feature_crossed obstacle",
    "system": "structural_system",
    "year_built": "built construction_year year",
    "year_reconstructed": "reconstructed year_rebuilt",
    "span_count": "spans of_spans number_of_spans",
    "span_m": "span longest_span max_span",
    "length_m": "length deck_length total_length",
    "deck_width_m": "width width_m deck_width",
    "daily_traffic": "adt aadt traffic",
    "climate_zone": "zone",
    "last_inspected_on": "last_inspection_date last_inspection last_inspected",
    "condition_index": "bci current_bci bridge_condition_index",
    "notes": "note comment comments remarks",
}
COLUMNS = reading.columns_of(Bridge, FIELDS, _ALIASES) | {
    "code": Column(
        Bridge._meta.get_field("code"),
        ("bridge_code", "bridge_id", "bridge_number", "structure_number", "id", "number"),
        required=True,
    ),
    # Their range is checked once they are degrees.
    "latitude": Column(models.FloatField(), ("lat",)),
    "longitude": Column(models.FloatField(), ("lon", "long", "lng")),
    "x": Column(models.FloatField(), ("easting", "east")),
    "y": Column(models.FloatField(), ("northing", "north")),
    "geometry": Column(models.TextField()),  # as WKT; found by its cells, not by its name
    "rated_on": Column(models.DateField(validators=[not_in_future])),
    "weather_station": reading.reference(),
    STRUCTURE_COLUMN: Column(Bridge._meta.get_field("structure")),
    **EFFECTIVE_ON,
}
# The headers of other registers, such as Norway's, Sweden's, Finland's and Germany's.
_NATIONAL_ALIASES = {
    "code": "br_no bridge_no nummer brunummer bronummer konstruktionsnummer tunnus",
    "name": "navn brunavn namn nimi bauwerksname",
    "status": "tila",
    "year_built": "byggeår byggår baujahr",
    "material": "materialtype baustoffklasse",
    "length_m": "lengde längd länge",
    "span_m": "lengste_spenn",
}
NATIONAL_HEADERS = " ".join(_NATIONAL_ALIASES.values()).split()
_KIND_OF_STRUCTURE = re.compile(
    "timber|wood|steel|conc(rete)?|prestressed|reinforced|masonry|stone|iron|alumini?um|metal|"
    "composite|precast|frame|girder|beam|slab|truss|arch|box|culvert|pipe|stringer|glulam|"
    "other|unknown|and"
)
_CODE_JOINT = "-"


def read(run: Run, table: Table, report: RecordReport) -> list[Record]:
    """Columns that are no field of a bridge are kept as its extra fields."""
    mapping = dict(run.options.map)
    if positions.has_geometry(table):
        mapping = {"x": geojson.X, "y": geojson.Y} | mapping
    mapping |= (code_parts := _code_parts(table, mapping.get("code", "")))
    text = Column(models.TextField())
    columns = _columns_for(run, table)
    columns |= {name: text for name in mapping if name.startswith(("extra.", "code."))}
    assigned = reading.assign(table, columns, mapping)
    if "name" not in mapping and _is_a_material(table, assigned.get("name")):
        label = quoted(table.label(assigned.pop("name")))
        run.read_as.assume(f"Column {label} holds materials or types, so it is not the name.")
    _find_wkt(run, table, assigned, report)
    if "geometry" in assigned or positions.has_geometry(table):
        columns |= dict.fromkeys(positions.DEGREES, text)
    others = _other_columns(table, assigned, report)
    columns |= dict.fromkeys(others, text)
    records = reading.read_records(run, table, columns, assigned | others, report)
    if any(name.startswith("extra.") for name in (*assigned, *others)):
        for _, values in records:
            reading.grouped(values, "extra")
    if STRUCTURE_COLUMN in assigned:
        for _, values in records:
            if STRUCTURE_COLUMN in values:
                values["structure"] = values.pop(STRUCTURE_COLUMN)
    if code_parts:
        records = _with_joined_codes(records, list(code_parts), report)
    return list(positions.to_degrees(run, table, records, assigned, report))


def _columns_for(run: Run, table: Table) -> dict[str, Column]:
    more: dict[str, list[str]] = {}
    # A file that names its own columns, and no translation, keeps the others as extra fields.
    has_code = "code" in run.options.map or any(map(table.find, ("code", *COLUMNS["code"].aliases)))
    if run.options.translate or not has_code:
        more = {name: headers.split() for name, headers in _NATIONAL_ALIASES.items()}
    if table.stated.format == SHAPEFILE.name:  # whose names are cut short
        shared = Counter(name[:SHORT_NAME] for name in FIELDS)
        for name in FIELDS:
            if shared[name[:SHORT_NAME]] == 1 and name[:SHORT_NAME] not in (name, "inspection"):
                more.setdefault(name, []).append(name[:SHORT_NAME])
    return {
        name: replace(column, aliases=(*column.aliases, *more.get(name, ())))
        for name, column in COLUMNS.items()
    }


def _code_parts(table: Table, reference: str) -> dict[str, str]:
    """For `--map code=county+number`: the first column as `code`, the next as `code.2`."""
    if "+" not in reference or reference in table.header:
        return {}
    first, *others = reference.split("+")
    return {"code": first} | {f"code.{n}": column for n, column in enumerate(others, 2)}


def _with_joined_codes(
    records: list[Record], parts: list[str], report: RecordReport
) -> list[Record]:
    """An empty part after the first is left out, since a bridge in one piece often has none."""
    joined = []
    for row, values in records:
        code = _CODE_JOINT.join(values.pop(part) for part in parts if part in values)
        if isinstance(fault := checked(COLUMNS["code"].field, code), Bad):
            report.errors.append(RowError(row, report.columns["code"], fault.cause, "code"))
        else:
            joined.append((row, values | {"code": code}))
    return joined


def _is_a_material(table: Table, at: int | None) -> bool:
    """A column `Structure` holds names in one register, and `T - Timber` in the next."""
    if at is None or key(table.header[at]) != "structure":
        return False
    words = [re.findall(r"[^\W\d_]{3,}", row[at].lower()) for row in table.sample if row[at]]
    kinds = [each for each in words if each and all(map(_KIND_OF_STRUCTURE.fullmatch, each))]
    return 2 * len(kinds) > len(words)


def _find_wkt(run: Run, table: Table, assigned: dict[str, int], report: RecordReport) -> None:
    """A column of WKT gives the position, where no other does."""
    if "geometry" in run.options.map:
        return
    assigned.pop("geometry", None)
    if assigned.keys() & {"x", "latitude"}:
        return
    for at in reading.unused(table, assigned):
        cells = [row[at] for row in table.sample if row[at]]
        if 2 * sum(map(wkt.is_wkt, cells)) <= len(cells):
            continue
        if run.options.crs or all(map(_places_itself, cells)):
            assigned["geometry"] = at
        else:
            report.warnings.append(
                f"Column {quoted(table.label(at))} holds positions in a national grid. "
                "To read them, name their system, as in --crs EPSG:25833."
            )
        return


def _places_itself(cell: str) -> bool:
    """It is in degrees, or names its system. What is no WKT is left for its row's error."""
    try:
        point, system = wkt.middle_of(cell)
    except ValueError:
        return True
    return not point or bool(system) or (abs(point[0]) <= 180 and abs(point[1]) <= 90)


def _other_columns(table: Table, assigned: dict[str, int], report: RecordReport) -> dict[str, int]:
    others = {f"extra.{table.header[at]}": at for at in reading.unused(table, assigned)}
    if (at := assigned.get("condition_index")) is not None and "bci" in table.header[at].lower():
        others[f"extra.{table.header[at]}"] = at  # where programs written for 0.1.0 look for it
    if others.pop("extra.condition", None) is not None:
        report.warnings.append("The column condition was not read: it follows from the ratings.")
    if others:
        names = ", ".join(name.removeprefix("extra.") for name in others)
        report.warnings.append(f"These columns are kept as extra fields: {names}.")
    return others


def name_the_nameless(run: Run, records: list[Record], stored: dict[str, Any]) -> None:
    """Many map layers have no names. A file with neither names nor positions only updates."""
    for _, values in records:
        if values["code"] not in stored and "latitude" in values:
            values["name"] = usual_name(values)
            run.read_as.assume(
                "No column is the name, so a new bridge is named after what it carries and "
                "crosses, or after its code. To choose one, give --map name=COLUMN."
            )
