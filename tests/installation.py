"""A whole Kingpost as an operator runs it: real processes, with a data folder of their own."""

import json
import os
import re
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import HTTPSHandler, ProxyHandler, Request, build_opener

import psutil

from tests.loopback import eventually, free_port

KINGPOST = str(Path(sys.executable).parent / "kingpost")


class Installation:
    def __init__(self, folder, program=KINGPOST, **settings):
        self.folder, self.port, self.process = Path(folder), free_port(), None
        self.folder.mkdir(exist_ok=True)
        self.program = program
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = {**os.environ, "KINGPOST_DATA_DIR": str(self.folder / "data")}
        for name in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL"):
            self.env.pop(name, None)
        self.env |= settings

    def run(self, *arguments, check=True, **settings):
        done = subprocess.run(
            [self.program, *map(str, arguments)],
            env=self.env | settings,
            cwd=self.folder,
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
                [self.program, *map(str, arguments)],
                env=self.env | settings,
                cwd=self.folder,
                start_new_session=True,
                stdout=output,
                stderr=output,
            )

    @property
    def log(self):
        return (self.folder / "serve.log").read_text()

    def start(self, *flags):
        self.process = self.spawn("serve.log", "serve", "--port", self.port, *flags)
        eventually(lambda: "Ctrl-C" in self.log or self.process.poll() is not None, 300)
        assert self.process.poll() is None, self.log
        self.banner = dict(re.findall(r"^  (\w+): +(\S+)", self.log, re.M))

    def children(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def child(self, word):
        for child in psutil.Process(self.process.pid).children():
            with suppress(psutil.NoSuchProcess):  # it was killed a moment ago
                if child.status() != "zombie" and word in " ".join(child.cmdline()):
                    return child
        return None

    def stop(self):
        if self.process and self.process.poll() is None:
            self.process.terminate()
            self.process.wait(60)

    @contextmanager
    def database(self):
        """Keeps the embedded database running, and gives its address."""
        hold = "from kingpost import home; print(home.database_url(), flush=True); input()"
        command = [self.program, "shell", "--no-imports", "--command", hold]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, env=self.env, **pipes) as holder:
            try:
                yield holder.stdout.readline().strip()
            finally:
                holder.communicate("\n")

    def authority(self, code):
        self.run("authority", "create", code, "--alert-email", f"{code}@example.org")
        token = self.run("token", "create", "--authority", code, "--role", "admin").stdout
        return Remote(self.url, token.strip())


class Remote:
    """The API over real HTTP."""

    def __init__(self, url, token, tls=None):
        self.url, self.token = url, token
        self.opener = build_opener(ProxyHandler({}), HTTPSHandler(context=tls))

    def send(self, path, data=None, content_type="application/json", method=None):
        if data is not None and not isinstance(data, bytes):
            data = json.dumps(data, default=str).encode()
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": content_type}
        request = Request(f"{self.url}/api/v1/{path}", data, headers, method=method)
        try:
            with self.opener.open(request, timeout=300) as response:
                return json.loads(response.read() or "null")
        except HTTPError as error:
            error.add_note(error.read().decode())
            raise

    def get(self, address, **headers):
        """The status, the headers and the text, whatever the status."""
        try:
            response = self.opener.open(Request(self.url + address, headers=headers), timeout=300)
        except HTTPError as error:
            response = error
        with response:
            return response.status, response.headers, response.read().decode(errors="replace")

    def list(self, path):
        return self.send(path)["results"]
