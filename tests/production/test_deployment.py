"""The commands of compose.yaml, with the example settings and the Caddyfile, as plain processes."""

import json
import os
import re
import secrets
import signal
import ssl
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.error import URLError

import psycopg
import pytest
import yaml
from prometheus_client.parser import text_string_to_metric_families

from tests.backups import contents
from tests.installation import Installation, Remote
from tests.loopback import eventually, free_port, is_listening
from tests.office import ago

pytestmark = pytest.mark.production
DEPLOY = Path(__file__).parents[2] / "deploy"
SERVICES = yaml.safe_load((DEPLOY / "compose.yaml").read_text())["services"]
EXAMPLE = dict(re.findall(r"^(\w+)=(.*)", (DEPLOY / "kingpost.env.example").read_text(), re.M))


class Deployment(Installation):
    def __init__(self, folder, **settings):
        filled = {
            name: value.replace("CHANGE_ME", secrets.token_hex(32))
            for name, value in EXAMPLE.items()
        }
        super().__init__(folder, **filled | settings, HEARTBEAT_LIMIT_SECONDS="6")
        self.url = self.env["SITE_URL"] = f"https://localhost:{self.port}"
        self.running, self.web_ports = {}, []

    def up(self, name):
        service = SERVICES[name]
        for number in range(service.get("deploy", {}).get("replicas", 1)):
            if name == "web":
                self.web_ports.append(free_port())
            here = {"0.0.0.0": "127.0.0.1", "8000": self.web_ports[-1]}
            arguments = [here.get(part, part) for part in service["command"][1:]]
            self.running[f"{name}-{number}"] = self.spawn(f"{name}-{number}.log", *arguments)

    def up_proxy(self, caddy):
        """Gives the TLS context that trusts the certificate which Caddy makes for localhost."""
        env = {
            "SITE_URL": self.url, "HOME": str(self.folder), "PROXY_BIND": "127.0.0.1",
            "PROXY_HTTP_PORT": str(free_port()),
            "PROXY_UPSTREAMS": " ".join(f"127.0.0.1:{port}" for port in self.web_ports),
        }  # fmt: skip
        self.running["proxy"] = subprocess.Popen(
            [caddy, "run", "--config", DEPLOY / "Caddyfile"],
            env=env,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        eventually(lambda: list(self.folder.rglob("localhost.crt")) and is_listening(self.port))
        return ssl.create_default_context(cafile=next(self.folder.rglob("root.crt")))

    def kill(self, prefix=""):
        for name in [name for name in self.running if name.startswith(prefix)]:
            process = self.running.pop(name)
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


@pytest.fixture
def deployment(tmp_path, redis_server, smtp):
    server = os.environ.get("KINGPOST_TEST_DATABASE_URL") or pytest.skip("needs TimescaleDB")
    name = f"kingpost_{secrets.token_hex(4)}"
    with psycopg.connect(server, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        url = f"{server.rpartition('/')[0]}/{name}"
        made = Deployment(
            tmp_path / "site", DATABASE_URL=url, REDIS_URL=redis_server.url, EMAIL_URL=smtp.url
        )
        yield made
        made.kill()
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def database_closed(deployment):
    name = deployment.env["DATABASE_URL"].rpartition("/")[2]
    with psycopg.connect(os.environ["KINGPOST_TEST_DATABASE_URL"], autocommit=True) as admin:
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        ended = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s"
        admin.execute(ended, [name])
        yield
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


def readiness(api):
    with suppress(URLError, ValueError):
        answer = json.loads(api.get("/readyz")[2])
        return answer.get("stopped", answer["status"])
    return None


def test_two_web_servers_and_two_workers_run_the_loop_behind_tls(deployment, program, smtp):
    assert "no issues" in deployment.run("check", "--deploy", "--fail-level", "WARNING").stdout
    for name in ("web", "worker", "scheduler"):  # all at once, on an empty database
        deployment.up(name)
    tls = deployment.up_proxy(program("caddy"))
    api = Remote(deployment.url, deployment.authority("north").token, tls)
    eventually(lambda: readiness(api) == "ready")
    assert deployment.json("status")["timescale"]

    bridge = api.send("bridges/", {"code": "B", "name": "Mill"})
    api.send("sensors/", {"code": "M", "quantity": "moisture", "bridge": bridge["id"]})
    rows = [{"sensor": "M", "time": ago(hours=hour), "value": 30} for hour in range(48)]
    assert [api.send("readings/", rows)["accepted"] for _ in range(2)] == [48, 0]
    [mail] = eventually(lambda: smtp.messages)
    assert f"{deployment.url}/admin/" in mail.get_content()

    status, headers, _ = api.get("/admin/login/")
    assert (status, "Secure" in headers["Set-Cookie"]) == (200, True)
    assert "max-age" in headers["Strict-Transport-Security"]
    logs = [(deployment.folder / f"web-{n}.log").read_text().splitlines() for n in range(2)]
    lines = [json.loads(line) for log in logs for line in log]
    assert all(logs)
    assert api.token not in str(lines)
    assert any(line["request_id"] and line.get("authority") == "north" for line in lines)

    assert api.get("/metrics")[0] == 401
    text = api.get("/metrics", Authorization=f"Bearer {deployment.env['METRICS_TOKEN']}")[2]
    samples = [s for family in text_string_to_metric_families(text) for s in family.samples]
    values = {(s.name, *s.labels.values()): s.value for s in samples}
    assert values["kingpost_readings_total", "accepted"] == 48
    assert values["kingpost_readings_total", "duplicates"] == 48
    assert values["kingpost_failed_deliveries",] == 0
    assert ("kingpost_pending_work_age_seconds", "assess") in values

    with database_closed(deployment):
        cookie = {"Cookie": "sessionid=" + "a" * 32, "Authorization": f"Bearer {api.token}"}
        for address in ("/api/v1/bridges/", "/admin/", "/readyz"):
            status, headers, _ = api.get(address, **cookie)
            assert (status, headers["Retry-After"]) == (503, "5"), address
        assert api.get("/healthz")[0] == 200
    eventually(lambda: readiness(api) == "ready")

    deployment.kill("web-0")
    assert [api.send("bridges/")["count"] for _ in range(4)] == [1] * 4
    for name in ("worker", "scheduler"):
        deployment.kill(name)
        eventually(lambda name=name: readiness(api) == name)


def test_the_embedded_database_moves_to_timescaledb(deployment, fresh):
    fresh.run("shell", "--command", "from kingpost.demo.load import load_demo; load_demo()")
    fresh.run("backup", fresh.folder / "move.zip")
    deployment.run("restore", fresh.folder / "move.zip")
    with fresh.database() as url:
        before = contents(url, fresh.folder / "data/files")
    assert len(before["monitoring_reading"]) > 1000
    assert contents(deployment.env["DATABASE_URL"], deployment.folder / "data/files") == before
    assert deployment.json("status")["timescale"]

    back = Installation(fresh.folder / "back")
    deployment.run("backup", fresh.folder / "back.zip")
    back.run("restore", fresh.folder / "back.zip")
    with back.database() as url:
        assert contents(url, back.folder / "data/files") == before


def test_unsafe_settings_stop_the_start_and_are_all_named(fresh):
    unsafe = EXAMPLE | {"DEBUG": "true", "ALLOWED_HOSTS": "*", "SITE_URL": "http://localhost"}
    del unsafe["PRODUCTION"]  # the services assume it
    for name in ("web", "worker", "scheduler"):
        [line] = fresh.run(name, check=False, **unsafe).stderr.splitlines()
        for setting in ("DEBUG", "ALLOWED_HOSTS", "SITE_URL", "SECRET_KEY", "DATABASE_URL"):
            assert setting in line
