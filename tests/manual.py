"""Runs the commands on a page of the manual, as a reader would."""

import re
import subprocess
from pathlib import Path


def follow(page, served, folder):
    text = (Path(__file__).parents[1] / f"docs/{page}.md").read_text()
    script = "\n".join(re.findall(r"```sh\n(.*?)```", text, re.S))
    env = served.env | {"KINGPOST": served.url, "TOKEN": served.demo.token, "no_proxy": "*"}
    env["PATH"] = f"{Path(served.program).parent}:{env['PATH']}"
    command = ["bash", "-euo", "pipefail", "-c", script]
    done = subprocess.run(command, env=env, cwd=folder, capture_output=True, text=True)
    assert not done.returncode, done.stderr
    return done.stdout
