"""Builds a PDF from text, tables and pictures. Typst gets them as data, never as markup."""

import io
import re
import shutil
from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import typst
from django.core.files import File
from django.http import FileResponse
from django.utils.text import slugify
from django.utils.translation import gettext as _

from calcs.sheet import Sheet
from core.bulk import json_text
from web.charts import Chart
from web.sheets import readable
from web.templatetags.figures import figure

_TEMPLATE = Path(__file__).parent / "templates" / "web" / "document.typ"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Marked(NamedTuple):
    """A table's cell with a sign before its text: critical, warning, sound or unknown."""

    state: str
    text: str


class Signer(NamedTuple):
    """What is empty is left for a pen."""

    role: str
    name: str = ""
    day: str = ""


class Pdf:
    def __init__(self, title: str, running_head: str, subtitle: str = "") -> None:
        self.title, self.running_head, self.subtitle = title, running_head, subtitle
        self._blocks: list[dict[str, Any]] = []
        self._files: dict[str, File | str] = {}

    def _add(self, kind: str, **content: Any) -> None:
        self._blocks.append({"kind": kind, **content})

    def _attach(self, content: File | str, suffix: str) -> str:
        name = f"{len(self._files)}.{suffix}"
        self._files[name] = content
        return name

    def heading(self, text: str, level: int = 1) -> None:
        self._add("heading", text=_wrappable(text), level=level)

    def text(self, text: str, *, note: bool = False) -> None:
        if text:
            self._add("note" if note else "text", text=_wrappable(text))

    def banner(self, state: str, text: str, detail: str = "") -> None:
        """The one sentence that a reader must not miss."""
        self._add("banner", state=str(state), text=_wrappable(text), detail=_wrappable(detail))

    def bullets(self, lines: Iterable[str]) -> None:
        if items := [_wrappable(line) for line in dict.fromkeys(lines) if line]:
            self._add("bullets", items=items)

    def page_break(self) -> None:
        self._add("page_break")

    def facts(self, facts: dict[str, Any], columns: int = 1) -> None:
        """Name and value side by side. Empty values are left out."""
        pairs = [pair for pair in facts.items() if pair[1] not in (None, "")]
        if cells := [_cell(cell) for pair in pairs for cell in pair]:
            self._add("facts", columns=columns, cells=cells)

    def table(
        self, header: Sequence[str], widths: Sequence[float], rows: Iterable[Sequence[Any]]
    ) -> None:
        if cells := [_cell(cell) for row in rows for cell in row]:
            self._add("table", header=list(map(str, header)), widths=widths, cells=cells)

    def photos(self, photos: Iterable[tuple[File, str]]) -> None:
        entries = [
            {"path": self._attach(file, "jpg"), "caption": _wrappable(caption)}
            for file, caption in photos
        ]
        self._add("photos", photos=entries)

    def picture(self, svg: str, caption: str = "", most_height_mm: float = 100) -> None:
        """An SVG of our own, in which users' text is escaped."""
        path = self._attach(_NOT_IN_XML.sub("", svg), "svg")
        self._add("picture", path=path, caption=_wrappable(caption), height=most_height_mm)

    def chart(self, chart: Chart | None, caption: str = "", height_mm: float = 58) -> None:
        if chart:
            from web.printed_charts import svg_of  # matplotlib takes half a second to import

            self.picture(svg_of(chart, height_mm), caption, height_mm)

    def signatures(self, signers: Iterable[Signer]) -> None:
        labels = [_("Name"), _("Date"), _("Signature")]
        listed = [[_wrappable(text) for text in signer] for signer in signers]
        self._add("signatures", signers=listed, labels=labels)

    def sheet(self, sheet: Sheet) -> None:
        sheet = readable(sheet)
        words = {"title": sheet.title, "version": sheet.version}
        self.heading(_("%(title)s (method version %(version)s)") % words, 3)
        for warning in sheet.warnings:
            self.text(warning, note=True)
        inputs = [(i.name, f"{figure(i.value)} {i.unit}", i.origin) for i in sheet.inputs]
        self.table((_("Input"), _("Value"), _("Origin")), (2, 2, 1), inputs)
        steps = [
            (
                s.symbol,
                s.formula,
                "" if s.value is None else f"{figure(s.value)} {s.unit}",
                s.clause,
            )
            for s in sheet.steps
        ]
        self.table((_("Step"), _("Working"), _("Value"), _("Source")), (2, 5, 2, 2.2), steps)

    def render(self) -> bytes:
        content = {
            "title": _wrappable(self.title),
            "subtitle": _wrappable(self.subtitle),
            "head": str(self.running_head),
            "blocks": self._blocks,
        }
        with TemporaryDirectory(prefix="kingpost-pdf-") as name:
            folder = Path(name)
            shutil.copy(_TEMPLATE, folder)
            (folder / "content.json").write_text(json_text(content), encoding="utf-8")
            for path, attached in self._files.items():
                if isinstance(attached, str):
                    (folder / path).write_text(attached, encoding="utf-8")
                    continue
                with attached.open("rb") as source:
                    (folder / path).write_bytes(source.read())
            return typst.compile(str(folder / _TEMPLATE.name), root=name, font_paths=_font_paths())

    def response(self, name: str) -> FileResponse:
        return FileResponse(
            io.BytesIO(self.render()),
            filename=f"{slugify(name)}.pdf",
            content_type="application/pdf",
        )


def _font_paths() -> list[str]:
    """matplotlib brings DejaVu Sans, so a PDF looks the same on a server with no fonts."""
    package = find_spec("matplotlib")
    assert package and package.origin
    return [str(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf")]


def _cell(value: Any) -> str | dict[str, str]:
    if isinstance(value, Marked):
        return {"state": str(value.state), "text": _wrappable(value.text)}
    return _wrappable(figure(value))


def _wrappable(text: str) -> str:
    """A very long word would run off the page, so it gets places where it may break."""
    return re.sub(r"(\S{24})(?=\S{8})", "\\1\u200b", str(text))
