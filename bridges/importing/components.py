"""Imports and exports components, with each durability input in a column of its own."""

from django.db import models

from bridges import services
from bridges.changes.components import ComponentHistories
from bridges.importing import protectors, references
from bridges.importing.dated import EFFECTIVE_ON, DatedUpsert, oldest_first
from bridges.models import Component
from calcs.durability.design import Durability
from calcs.durability.tables import MATERIALS
from core.schemas import flat_fields
from imports import records as reading
from imports.kinds import Report, Run
from imports.records import Column, Record
from imports.report import RecordReport
from imports.upsert import Upsert, in_dependency_order, lock_inventory
from tabular.errors import quoted
from tabular.headers import key
from tabular.table import Table
from web.exports import export_of

_FIELDS = (
    "bridge", "code", "name", "parent", "kind", "material", "quantity", "quantity_unit",
    "width_mm", "depth_mm", "replacement_value", "installed_on", "assumed", "fatigue",
    "capacity", "element_number",
)  # fmt: skip
_DURABILITY = {
    f"durability.{name}": Column(field, ("species", "wood") if name == "material" else (name,))
    for name, field in flat_fields(Durability).items()
}
_COLUMNS = {
    **reading.columns_of(
        Component, _FIELDS, {"quantity_unit": "unit", "installed_on": "installed"}
    ),
    "bridge": references.BRIDGE,
    "code": Column(Component._meta.get_field("code"), ("component", "component_code"), True),
    "parent": reading.reference("parent_code"),
    **_DURABILITY,
    "protected_by": Column(models.TextField()),
    "members": Column(models.JSONField()),
}
_SPECIES = {key(name): code for code, each in MATERIALS.items() for name in (code, each.label)}
EXPORT = export_of(
    Component,
    {name: name.replace(".", "__") for name in _COLUMNS}
    | {"bridge": "bridge__code", "parent": "parent__code", "protected_by": protectors.CODES},
)


def run_import(run: Run) -> Report:
    report = RecordReport()
    columns = _COLUMNS | EFFECTIVE_ON
    with reading.opened(run, columns) as table:
        assigned = reading.assign(table, columns, run.options.map)
        if "durability.material" not in assigned and _names_species(table, assigned):
            assigned["durability.material"] = assigned.pop("material")
        reading.warn_of_unused(table, assigned, report)
        records = reading.read_records(run, table, columns, assigned, report)
    lock_inventory(run)
    records = references.with_bridges(run, records, report)
    stored = references.components_of(records)
    by_id = {component.pk: component for component in stored.values()}
    for component in stored.values():  # so that the check for a loop sees this file's changes
        if component.parent_id:
            component.parent = by_id[component.parent_id]
    upsert = Upsert(run, Component, stored, report, merged=["durability"])
    dated = DatedUpsert(upsert, ComponentHistories(stored.values()))
    records = oldest_first(protectors.with_protectors(records, stored, upsert))
    for row, values in in_dependency_order(records, _own_key, _parent_key):
        own_key, parent_key = _own_key((row, values)), _parent_key((row, values))
        if parent_key and parent_key not in upsert.known:
            upsert.reject(row, "parent", f"The bridge has no component {quoted(values['parent'])}.")
            continue
        if parent_key:
            values["parent"] = upsert.known[parent_key]
        values["bridge_id"] = values.pop("bridge").pk
        if species := values.get("durability.material"):
            values["durability.material"] = _SPECIES.get(key(species), species)
        reading.grouped(values, "durability")
        dated.add(row, own_key, values)
    protectors.drop_skipped_protectors(upsert)
    report.refuse_if_invalid(run.options)
    if not run.options.dry_run:
        services.save_components(upsert.created, upsert.updated)
        dated.histories.save()
    return report.as_dict(run.options)


def _names_species(table: Table, assigned: dict[str, int]) -> bool:
    """A column `material` that holds `norway_spruce` is the durability's material."""
    at = assigned.get("material")
    return at is not None and any(key(row[at]) in _SPECIES for row in table.sample)


def _own_key(record: Record) -> tuple[str, str]:
    return record[1]["bridge"].code, record[1]["code"]


def _parent_key(record: Record) -> tuple[str, str] | None:
    values = record[1]
    return (values["bridge"].code, values["parent"]) if "parent" in values else None
