"""Imports and exports bridges."""

from bridges.importing import nbi, register_table
from bridges.importing.merging import RegisterMerge
from bridges.importing.retiring import retire_missing
from bridges.importing.structure_numbers import StructureNumbers
from bridges.models import Bridge
from bridges.register_age import OUTDATED_AFTER, outdated_notice
from bridges.snbi.importing import import_snbi
from core.validators import today
from imports import records as reading
from imports.kinds import Report, Run
from imports.records import Record
from imports.report import RecordReport
from imports.upsert import lock_inventory
from tabular.errors import TableError
from tabular.registers import ELEMENT_XML, SNBI, recognise_register
from web.exports import export_of

_SMALLEST_REGISTER = 10  # a shorter file is taken for a correction
EXPORT = export_of(
    Bridge,
    {name: name for name in (*register_table.FIELDS, "condition")}
    | {"weather_station": "weather_station__code", register_table.STRUCTURE_COLUMN: "structure"},
)


def run_import(run: Run) -> Report:
    report, found = RecordReport(), recognise_register(run.path)
    merge = RegisterMerge(run, report)
    more: Report = {}
    if found == ELEMENT_XML:
        raise TableError(f"This is {found.name}. Import it as {found.kind}.")
    if found == SNBI:
        more |= import_snbi(merge)
    else:
        _import_table(merge)
    newest = merge.newest_inspection
    if len(merge.codes) >= _SMALLEST_REGISTER and newest and newest <= today() - OUTDATED_AFTER:
        report.warnings.insert(0, outdated_notice(newest))
    report.refuse_if_invalid(run.options)
    retired = retire_missing(merge) if run.options.retire_missing and not run.glimpse else {}
    return report.as_dict(run.options) | {"ratings_added": merge.ratings_added} | more | retired


def _import_table(merge: RegisterMerge) -> None:
    run, report = merge.run, merge.report
    headers = (*nbi.HEADERS, *register_table.NATIONAL_HEADERS)
    with reading.opened(run, register_table.COLUMNS, also=headers) as table:
        is_nbi = nbi.is_nbi(table)
        records = (nbi.read if is_nbi else register_table.read)(run, table, report)
    if run.glimpse:  # with codes decoded and positions in degrees
        run.glimpse.see_records([values for _, values in records])
    lock_inventory(run)
    if is_nbi:
        _continue_stored_bridges(run, records, report)
    stored = merge.lock(records)
    if not is_nbi and "name" not in report.columns:
        register_table.name_the_nameless(run, records, stored)
    merge.add(records, stored)


def _continue_stored_bridges(run: Run, records: list[Record], report: RecordReport) -> None:
    """An SNBI file, or a spreadsheet that saved an NBI file again, may have trimmed the zeros."""
    in_file = {values["code"] for _, values in records}
    numbers = StructureNumbers(run.authority, in_file)
    for _, values in records:
        number, state = values["code"], values["extra"]["nbi_state"]
        values["code"] = numbers.code_of(number, state, only_snbi=True) or number
    report.warnings[:0] = numbers.notes()
