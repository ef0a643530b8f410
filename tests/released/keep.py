"""`make keep-release`: records this version's data and contract, for later versions to meet."""

import gzip
import json
from importlib.metadata import version
from pathlib import Path

import pytest
from django.utils import timezone

from kingpost.operations.backup import write_backup
from tests.every_record import fill
from tests.released.answers import answers
from tests.released.surface import names, openapi


@pytest.mark.django_db(transaction=True)
def test_keep_this_version(office, settings, tmp_path, monkeypatch):
    settings.MEDIA_ROOT = tmp_path
    monkeypatch.setenv("SECRET_KEY", "given, so that no key goes into the backup")
    fill(office, "Åby bro")
    folder = Path(__file__).parent / version("kingpost")
    folder.mkdir(exist_ok=True)
    kept = {"answers": answers(office), "at": timezone.now().isoformat()}
    kept |= {"openapi": openapi(), "names": names()}
    kept["token"] = office.token  # it opens only this sample; a new one would change its lists
    assert write_backup(folder / "backup.zip")["secret_key"] is None
    (folder / "contract.json.gz").write_bytes(gzip.compress(json.dumps(kept).encode()))
