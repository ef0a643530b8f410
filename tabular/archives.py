"""Takes a table out of its zip or gzip wrapping, and stops at the size limit."""

import gzip
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from tabular.errors import TableError, TooLarge

_MOST_WRAPPINGS = 3
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def too_large(most_bytes: int) -> TooLarge:
    return TooLarge(f"The limit is {most_bytes / 1e6:g} MB, also once unpacked.")


def copy_limited(source: IO[bytes] | gzip.GzipFile, target: IO[bytes], most_bytes: int) -> int:
    size = 0
    while block := source.read(1 << 20):
        size += len(block)
        if size > most_bytes:
            raise too_large(most_bytes)
        target.write(block)
    return size


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError) as error:
        raise TableError(f"The archive is damaged, cut short or encrypted: {error}") from error


def unpack(path: Path, scratch: Path, most_bytes: int) -> tuple[Path, bool]:
    """The innermost file, and whether it is a workbook. Content decides, not the file's name."""
    for depth in range(_MOST_WRAPPINGS + 1):
        if path.stat().st_size > most_bytes:
            raise too_large(most_bytes)
        with path.open("rb") as file:
            magic = file.read(4)
        if magic == _OLD_EXCEL:
            raise TableError("This is an old or password-protected Excel file. Save it as .xlsx.")
        if not magic.startswith((b"\x1f\x8b", b"PK\x03\x04", b"PK\x05\x06")):
            return path, False
        inner = scratch / f"unpacked-{depth}"
        with damage_reported(), inner.open("wb") as target:
            if magic.startswith(b"\x1f\x8b"):
                with gzip.open(path) as packed:
                    copy_limited(packed, target, most_bytes)
            else:
                with zipfile.ZipFile(path) as archive:
                    if sum(entry.file_size for entry in archive.infolist()) > most_bytes:
                        raise too_large(most_bytes)
                    if "xl/workbook.xml" in archive.namelist():
                        return path, True
                    with archive.open(_only_table(archive)) as member:
                        copy_limited(member, target, most_bytes)
        path = inner
    raise TableError(f"The file is packed more than {_MOST_WRAPPINGS} times over.")


def _only_table(archive: zipfile.ZipFile) -> str:
    if "content.xml" in archive.namelist():
        raise TableError("This is an OpenDocument file. Save it as .xlsx or .csv.")
    names = [
        name
        for name in archive.namelist()
        if not name.endswith("/")
        and not name.startswith("__MACOSX/")
        and not PurePosixPath(name).name.lower().startswith((".", "readme", "licen", "thumbs.db"))
    ]
    if len(names) != 1:
        listed = f" ({', '.join(names[:5])})" if names else ""
        raise TableError(f"The zip file holds {len(names)} files{listed}. Send one at a time.")
    return names[0]
