"""Installed from a wheel and from git, and run far from the source.

The dependencies are borrowed from this environment, and only Kingpost is installed.
"""

import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from tests.installation import Installation, Remote
from tests.variants import mostly_thorough

pytestmark = pytest.mark.system
ROOT = Path(__file__).parents[2]
PACKAGES = [
    path.parent.name for path in ROOT.glob("*/__init__.py") if path.parent.name != "benchmarks"
]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert not done.returncode, done.stderr


def shipped(folder):
    paths = (path for name in PACKAGES for path in (folder / name).rglob("*") if path.is_file())
    return {path.relative_to(folder) for path in paths if "__pycache__" not in path.parts}


@pytest.mark.parametrize("source", mostly_thorough(["wheel", "git"], "wheel"))
def test_the_demo_runs_outside_the_checkout(source, tmp_path, program):
    copy, venv = tmp_path / "source", tmp_path / "venv"
    shutil.copytree(
        ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build")
    )
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
    alone = ["--no-deps", "--no-build-isolation", "--no-index"]
    if source == "wheel":
        run(*pip, "wheel", *alone, "--wheel-dir", tmp_path, copy)
        [wanted] = tmp_path.glob("*.whl")
    else:
        author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "Copy"]):
            run(program("git"), *step, cwd=copy)
        wanted = f"git+{copy.as_uri()}"
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    [packages] = venv.glob("lib/*/site-packages")
    # A bare path is not searched for further .pth files, so the editable Kingpost stays unseen.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    run(venv / "bin/python", *pip[1:], "install", *alone, "--ignore-installed", wanted)
    shutil.rmtree(copy)
    assert shipped(packages) == shipped(ROOT)

    installation = Installation(tmp_path / "elsewhere", venv / "bin/kingpost")
    try:
        installation.start("--demo")
        api = Remote(installation.url, installation.banner["Token"])
        for page in ("/admin/login/", "/api/v1/docs/"):
            files = re.findall(r'"(/static/[^"]+)"', api.get(page)[2])
            assert {api.get(file)[0] for file in files} == {200}
        report = f"/api/v1/bridges/{api.list('bridges/')[0]['id']}/report/"
        assert api.get(report, Authorization=f"Bearer {api.token}")[2].startswith("%PDF")
    finally:
        installation.stop()
