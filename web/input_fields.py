"""Form fields for a calculation's lists and named choices, so that nobody has to type JSON."""

import csv
import io
import json
import re
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from web.forms import SuggestingInput
from web.labels import choice_label

_REPEATED = re.compile(r"([1-9]\d?)x(.+)")
_LONGEST_WITH_REPEATS = 1000


class OptionalJSON(forms.JSONField):
    def prepare_value(self, value: Any) -> Any:
        return "" if value is None else super().prepare_value(value)


class _TypedList(OptionalJSON):
    """A list in a plainer notation. JSON is read too."""

    def read(self, text: str) -> list[Any]:
        raise NotImplementedError

    def write(self, values: list[Any]) -> str:
        raise NotImplementedError

    def to_python(self, value: Any) -> Any:
        if isinstance(value, str) and value.strip() and not value.lstrip().startswith(("[", "{")):
            return self.read(value.strip())
        return super().to_python(value)

    def bound_data(self, data: Any, initial: Any) -> Any:
        return data

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, str):
            return value
        return self.write(value) if isinstance(value, list) else super().prepare_value(value)


class NumberList(_TypedList):
    """As "12, 14.5, 12", or "80, 4 x 120".

    A bare comma is refused, because "12,5" may be one number or two.
    """

    def read(self, text: str) -> list[Any]:
        text = re.sub(r" ?[x×] ?", "x", text.rstrip(",;"))
        numbers = []
        for cell in filter(None, re.split(r",?\s+|\s*;\s*", text)):
            if len(text) < _LONGEST_WITH_REPEATS and (repeated := _REPEATED.fullmatch(cell)):
                numbers += [_number(repeated[2]) for _each in range(int(repeated[1]))]
            else:
                numbers.append(_number(cell))
        return numbers

    def write(self, values: list[Any]) -> str:
        return ", ".join(_text(value) or "null" for value in values)


class RowList(_TypedList):
    """One record on each line, with its values in the order of `columns`."""

    def __init__(self, columns: dict[str, bool], **options: Any) -> None:
        """`columns` says of each name whether it holds a number."""
        super().__init__(**options)
        self.columns = columns

    def read(self, text: str) -> list[Any]:
        try:
            lines = list(csv.reader(text.replace("\t", ",").splitlines(), skipinitialspace=True))
        except csv.Error as error:
            raise forms.ValidationError(_("These lines cannot be read as a table.")) from error
        rows = []
        for at, cells in enumerate(lines, 1):
            if len(cells) > len(self.columns):
                cause = _("Line %(line)s has too many values. Write decimals with a point.")
                raise forms.ValidationError(cause % {"line": at})
            given = zip(self.columns.items(), map(str.strip, cells), strict=False)
            row = {
                name: _number(cell) if is_number else cell
                for (name, is_number), cell in given
                if cell
            }
            if row:
                rows.append(row)
        return rows

    def write(self, values: list[Any]) -> str:
        if not all(isinstance(row, dict) and row.keys() <= self.columns.keys() for row in values):
            return json.dumps(values)
        written = io.StringIO()
        table = csv.writer(written, lineterminator="\n")
        table.writerows([_text(row.get(name)) for name in self.columns] for row in values)
        return written.getvalue().rstrip("\n")


class NamedChoice(forms.CharField):
    """Shows "Norway spruce" and keeps `norway_spruce`. A name of one's own is kept as typed."""

    def __init__(self, codes: list[str], **options: Any) -> None:
        super().__init__(**options)
        self.names = {code: choice_label(code) for code in codes}
        self.widget = SuggestingInput(list(self.names.values()))

    def prepare_value(self, value: Any) -> Any:
        return self.names.get(value, value)

    def to_python(self, value: Any) -> Any:
        typed = super().to_python(value) or ""
        codes = {name.casefold(): code for code, name in self.names.items()}
        return codes.get(typed.casefold(), typed)


def _number(cell: str) -> float | int | None:
    if cell == "null":
        return None
    if not re.fullmatch(r"[-+]?(\d{1,15}\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", cell):
        cause = _(
            "“%(text)s” is not a number. Write decimals with a point, and a space after each comma."
        )
        raise forms.ValidationError(cause % {"text": cell[:40]})
    return int(cell) if cell.lstrip("+-").isdecimal() else float(cell)


def _text(value: Any) -> str:
    return "" if value is None else str(value).removesuffix(".0")
