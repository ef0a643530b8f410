import json
import threading
import zipfile

import pytest
from django.db import connection

from bridges.models import Document
from bridges.services import delete_document
from kingpost.operations import backup
from tests.backups import contents, own_database_url
from tests.every_record import fill
from tests.installation import Remote

pytestmark = [pytest.mark.system, pytest.mark.django_db(transaction=True)]


@pytest.fixture
def source(office, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "source"
    fill(office, "Åby \\N 橋")
    return tmp_path / "backup.zip"


def test_everything_comes_back_as_of_one_instant(office, source, fresh, settings, monkeypatch):
    before, write_table = contents(own_database_url(), settings.MEDIA_ROOT), backup._write_table

    def change():
        delete_document(Document.objects.get())
        office.bridge("Later")
        connection.close()

    def write_while_changed(cursor, archive, table):
        if table == "alerts_note":
            writer = threading.Thread(target=change)
            writer.start()
            writer.join()
        return write_table(cursor, archive, table)

    monkeypatch.setattr(backup, "_write_table", write_while_changed)
    backup.write_backup(source)
    assert not Document.objects.exists()
    assert source.stat().st_mode & 0o077 == 0

    fresh.run("status")  # it leaves empty tables
    assert fresh.json("restore", source)["files"] == len(before["files"]) == 7
    with fresh.database() as url:
        after = contents(url, fresh.folder / "data/files")
    held, restored = dict(before.pop("sequences")), dict(after.pop("sequences"))
    assert after == before
    assert all(restored[name] >= value for name, value in held.items() if value)

    assert "not empty" in fresh.run("restore", source, check=False).stderr
    fresh.start()
    api = Remote(fresh.url, office.token)
    added = api.send("bridges/", {"code": "After", "name": "After"})
    assert api.list(f"audit/?object_id={added['id']}")[0]["action"] == "created"
    assert fresh.json("backup", fresh.folder / "running.zip")["missing_files"] == []


@pytest.mark.thorough
def test_a_damaged_or_newer_file_is_refused_and_the_target_stays_empty(source, fresh):
    manifest, whole = backup.write_backup(source), source.read_bytes()
    with zipfile.ZipFile(source) as archive:
        at = archive.getinfo("tables/bridges_bridge").header_offset + 100

    def rewritten(**changes):
        with zipfile.ZipFile(source) as old, zipfile.ZipFile(fresh.folder / "x", "w") as new:
            for name in old.namelist()[:-1]:
                new.writestr(name, old.read(name))
            new.writestr("manifest.json", json.dumps(manifest | changes))
        return (fresh.folder / "x").read_bytes()

    with fresh.database():
        for content, cause in (
            (whole[: len(whole) // 2], "damaged"),
            (whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :], "damaged"),
            (rewritten(files=["lost"]), "files/lost is changed or missing"),
            (rewritten(migrations=[["core", "9999_later"]]), "later Kingpost"),
        ):
            (fresh.folder / "bad.zip").write_bytes(content)
            [line] = fresh.run("restore", "bad.zip", check=False).stderr.splitlines()
            assert cause in line
        assert fresh.json("restore", source)["rows"] > 100
