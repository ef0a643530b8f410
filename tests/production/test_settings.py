"""Settings as operators write them, with a real Caddy and a real Redis."""

import os
import re
import socket
import subprocess
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest
import yaml
from django.core.management import CommandError, call_command
from django.test import Client
from kombu import Connection
from redis import RedisError

from core.errors import Refused
from kingpost.environment import Environment, database_settings, email_settings, redis_url
from kingpost.home import StartError
from kingpost.servers.web_worker import KEEP_ALIVE_SECONDS
from monitoring.mqtt.broker import Broker
from pipeline import broker
from tests.loopback import eventually, free_port, is_listening

DEPLOY = Path(__file__).parents[2] / "deploy"


@pytest.mark.parametrize("password", ["hun/ter", "4711/ter", "hun?ter", "4711#ter", "hun[ter"])
def test_a_password_that_breaks_its_address_is_one_line_and_is_not_shown(password):
    readers = {
        "EMAIL_URL": lambda: email_settings(f"smtp+tls://me:{password}@localhost:587"),
        "REDIS_URL": lambda: redis_url(f"redis://:{password}@localhost/0"),
    }
    if "/" in password:  # libpq reads the other characters as they were meant
        readers["DATABASE_URL"] = lambda: database_settings(f"postgres://me:{password}@db/name")
    for name, read in readers.items():
        with pytest.raises(StartError, match=f"^{name} must have the form .*%2F") as refusal:
            read()
        assert not re.search(r"hun|4711|ter@|\n", str(refusal.value))
    with pytest.raises(Refused, match="^Set MQTT_URL"):
        Broker(f"mqtt://localhost:{password}@localhost")


def test_an_escaped_password_and_an_at_in_a_user_name_are_read():
    assert email_settings("smtp://me@a.org:a%2Fb@localhost:25")["EMAIL_HOST_PASSWORD"] == "a/b"
    assert database_settings("postgres://db/name?user=me@a.org")["USER"] == "me@a.org"
    with pytest.raises(StartError, match="DATABASE_URL"):
        database_settings("postgres://me:hun@ter@db/name")


def test_a_setting_that_is_no_number_is_named(monkeypatch):
    monkeypatch.setenv("MAX_FILE_BYTES", "500 MB")
    with pytest.raises(StartError, match="MAX_FILE_BYTES must be a number"):
        Environment().int("MAX_FILE_BYTES", 1)


def test_one_set_of_mqtt_topics_is_never_given_to_two_authorities(office, other, settings):
    settings.MQTT_TOPICS = ["loggers/#"]
    with pytest.raises(CommandError, match="MQTT_AUTHORITY"):
        call_command("mqtt")


@pytest.mark.parametrize("host", ["web:8000", "kingpost_web_1", "127.0.0.1:8000", "10.1.2.3"])
def test_probes_answer_under_any_name_and_nothing_else_does(db, settings, host):
    settings.ALLOWED_HOSTS, settings.METRICS_TOKEN = ["bridges.example.org"], "scraper"
    client = Client(headers={"Host": host, "Authorization": "Bearer scraper"})
    statuses = [client.get(path).status_code for path in ("/healthz", "/metrics", "/admin/login/")]
    assert statuses == [200, 200, 400]
    assert client.get("/readyz").json()["stopped"]
    assert Client(headers={"Host": host}).get("/metrics").status_code == 401


def adapt(caddy, site_url):
    command = [caddy, "adapt", "--config", DEPLOY / "Caddyfile"]
    return subprocess.run(command, env={"SITE_URL": site_url}, capture_output=True, text=True)


def test_caddy_gives_up_an_idle_connection_before_the_web_server_does(program):
    adapted = adapt(program("caddy"), "https://localhost").stdout
    [nanoseconds] = re.findall(r'"idle_timeout":(\d+)', adapted)
    assert int(nanoseconds) / 1e9 < KEEP_ALIVE_SECONDS / 2


def test_a_final_slash_is_taken_off_by_compose_and_else_stops_caddy(program):
    assert adapt(program("caddy"), "https://localhost/").returncode
    shell, flag, line = yaml.safe_load((DEPLOY / "compose.yaml").read_text())["services"]["proxy"][
        "command"
    ]
    line = line.replace("$$", "$").replace("/etc/caddy", str(DEPLOY)).replace(" run ", " adapt ")
    env = {"SITE_URL": "https://localhost/", "PATH": os.environ["PATH"]}
    adapted = subprocess.run([shell, flag, line], env=env, capture_output=True, check=True).stdout
    assert b'"host":["localhost"]' in adapted
    assert b'"path"' not in adapted


@pytest.fixture(scope="module")
def tls_redis(tmp_path_factory, program):
    """Its port and its certificate, which names 127.0.0.1 and not localhost."""
    folder, port = tmp_path_factory.mktemp("rediss"), free_port()
    make = "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=redis"
    make += " -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([program("openssl"), *make.split()], cwd=folder, check=True, capture_output=True)
    flags = f"--bind 127.0.0.1 --port 0 --tls-port {port} --tls-auth-clients no"
    flags += " --tls-cert-file cert.pem --tls-key-file key.pem"
    command = [program("redis-server"), *flags.split()]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as server:
        eventually(lambda: is_listening(port))
        yield port, folder / "cert.pem"
        server.kill()


@pytest.mark.parametrize(
    ("address", "is_trusted"),
    [
        ("127.0.0.1:{port}/0?ssl_ca_certs={ca}", True),
        ("127.0.0.1:{port}/0?ssl_ca_certs={ca}&ssl_cert_reqs=CERT_REQUIRED", True),
        ("127.0.0.1:{port}/0?ssl_cert_reqs=CERT_NONE", True),
        ("127.0.0.1:{port}/0", False),
        ("localhost:{port}/0?ssl_ca_certs={ca}", False),
    ],
)
def test_both_clients_check_the_certificate_of_redis(tls_redis, settings, address, is_trusted):
    port, certificate = tls_redis
    url = settings.CELERY_BROKER_URL = redis_url(
        "rediss://" + address.format(port=port, ca=certificate)
    )
    waits = [broker.seconds_to_wait(url, per_minute=1) for _ in range(3)]
    assert any(waits) == is_trusted
    with Connection(url) as celery:
        if is_trusted:
            assert celery.channel().client.ping()
        else:
            with pytest.raises(RedisError, match="certificate verify failed"):
                celery.channel()


@contextmanager
def unprivileged():
    is_root = os.geteuid() == 0
    if is_root:
        os.seteuid(65534)
    try:
        yield
    finally:
        if is_root:
            os.seteuid(0)


def tls_failure(home, monkeypatch):
    """What libpq says to a server that agrees to TLS and then hangs up."""
    monkeypatch.setenv("HOME", str(home))
    with socket.create_server(("127.0.0.1", 0)) as listener:

        def agree():
            with listener.accept()[0] as peer:
                peer.recv(8)
                peer.sendall(b"S")
                peer.recv(1)

        threading.Thread(target=agree, daemon=True).start()
        port = listener.getsockname()[1]
        with unprivileged(), pytest.raises(psycopg.OperationalError) as failure:
            psycopg.connect(host="127.0.0.1", port=port, sslmode="require", gssencmode="disable")
    return str(failure.value)


def test_the_units_give_libpq_a_home_that_it_may_look_in(monkeypatch):
    with tempfile.TemporaryDirectory() as home:
        Path(home).chmod(0)  # as ProtectHome leaves /home
        assert "Permission denied" in tls_failure(home, monkeypatch)
        Path(home).chmod(0o755)
        assert "Permission denied" not in tls_failure(home, monkeypatch)
    for unit in DEPLOY.glob("systemd/*.service"):
        assert re.search(r"^Environment=.*\bHOME=/var/lib/kingpost$", unit.read_text(), re.M)
        assert re.search(r"^StateDirectory=kingpost\b", unit.read_text(), re.M)
