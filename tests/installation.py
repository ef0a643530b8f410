"""A whole Kingpost as an operator runs it: real processes, with a data folder of their own."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import psutil

from tests.loopback import eventually, free_port

KINGPOST = str(Path(sys.executable).parent / "kingpost")


class Installation:
    def __init__(self, folder, **settings):
        self.folder, self.port, self.process = Path(folder), free_port(), None
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = {**os.environ, "KINGPOST_DATA_DIR": str(self.folder / "data")}
        for name in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL"):
            self.env.pop(name, None)
        self.env |= settings

    def run(self, *arguments, check=True, **settings):
        done = subprocess.run(
            [KINGPOST, *map(str, arguments)],
            env=self.env | settings,
            capture_output=True,
            text=True,
        )
        assert not (check and done.returncode), done.stderr
        return done

    def json(self, *arguments):
        return json.loads(self.run(*arguments, "--json").stdout)

    def spawn(self, log, *arguments, **settings):
        with (self.folder / log).open("w") as output:
            return subprocess.Popen(
                [KINGPOST, *map(str, arguments)],
                env=self.env | settings,
                stdout=output,
                stderr=output,
            )

    @property
    def log(self):
        return (self.folder / "serve.log").read_text()

    def start(self, *flags):
        self.process = self.spawn("serve.log", "serve", "--port", self.port, *flags)
        eventually(lambda: "Ctrl-C" in self.log or self.process.poll() is not None)
        assert self.process.poll() is None, self.log
        self.banner = dict(re.findall(r"^  (\w+): +(\S+)", self.log, re.M))

    def children(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def child(self, word):
        own = psutil.Process(self.process.pid).children()
        return next(
            (c for c in own if c.status() != "zombie" and word in " ".join(c.cmdline())), None
        )

    def stop(self):
        if self.process and self.process.poll() is None:
            self.process.terminate()
            self.process.wait(60)

    def authority(self, code):
        self.run("authority", "create", code, "--alert-email", f"{code}@example.org")
        token = self.run("token", "create", "--authority", code, "--role", "admin").stdout
        return Remote(self.url, token.strip())


class Remote:
    """The API over real HTTP."""

    def __init__(self, url, token):
        self.url, self.token = url, token

    def send(self, path, data=None, content_type="application/json", method=None):
        if data is not None and not isinstance(data, bytes):
            data = json.dumps(data, default=str).encode()
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": content_type}
        request = Request(f"{self.url}/api/v1/{path}", data, headers, method=method)
        try:
            with build_opener(ProxyHandler({})).open(request, timeout=300) as response:
                return json.loads(response.read() or "null")
        except HTTPError as error:
            error.add_note(error.read().decode())
            raise

    def list(self, path):
        return self.send(path)["results"]
