"""How to reach the broker and log in, by MQTT 5 or 3.1.1."""

import socket
import ssl
from typing import Any
from urllib.parse import unquote, urlsplit

from django.conf import settings
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion, MQTTProtocolVersion
from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties

from core.errors import Refused

_PORTS = {"mqtt": 1883, "mqtts": 8883}
_PROTOCOLS = {"5": MQTTProtocolVersion.MQTTv5, "3.1.1": MQTTProtocolVersion.MQTTv311}
_KEEP_ALIVE_SECONDS = 60
_NEVER = 0xFFFFFFFF  # as a session's expiry: MQTT 5.0, 3.1.2.11.2
WINDOW = 5000  # unacknowledged messages. Under 3.1.1 only the broker can set it.


class Broker:
    def __init__(self, url: str) -> None:
        try:
            self._address = address = urlsplit(url)
            host, port = address.hostname, address.port or _PORTS[address.scheme]
        except (KeyError, ValueError):
            host = None
        if not host or "@" in address.path + address.query + address.fragment:
            raise Refused(
                "Set MQTT_URL to mqtt://USER:PASSWORD@HOST:PORT, or mqtts:// for TLS. "
                "In a password, write / as %2F, ? as %3F and # as %23."
            )
        if settings.MQTT_VERSION not in ("", *_PROTOCOLS):
            raise Refused("MQTT_VERSION must be 5 or 3.1.1, or empty to try both.")
        self.host, self.port = host, port
        self.versions = [settings.MQTT_VERSION] if settings.MQTT_VERSION else list(_PROTOCOLS)
        self._tls = None
        if address.scheme == "mqtts":
            self._tls = ssl.create_default_context(cafile=settings.MQTT_CA_FILE or None)
            if settings.MQTT_CERT_FILE:
                self._tls.load_cert_chain(settings.MQTT_CERT_FILE, settings.MQTT_KEY_FILE or None)

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"

    def connect(self, client_id: str, version: str) -> Client:
        """A client whose request is on its way. The broker keeps a session under that id."""
        client = Client(
            CallbackAPIVersion.VERSION2,
            client_id,
            clean_session=None if version == "5" else False,
            protocol=_PROTOCOLS[version],
            manual_ack=True,
        )
        if name := self._address.username:
            client.username_pw_set(unquote(name), unquote(self._address.password or ""))
        if self._tls:
            client.tls_set_context(self._tls)
        client.on_socket_open = _send_without_delay
        if version == "5":
            wishes = Properties(PacketTypes.CONNECT)
            wishes.SessionExpiryInterval, wishes.ReceiveMaximum = _NEVER, WINDOW
            client.connect(
                self.host, self.port, _KEEP_ALIVE_SECONDS, clean_start=False, properties=wishes
            )
        else:
            client.connect(self.host, self.port, _KEEP_ALIVE_SECONDS)
        return client


def _send_without_delay(client: Client, _: Any, line: Any) -> None:
    line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
