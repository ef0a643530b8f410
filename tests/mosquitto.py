"""Mosquitto on loopback, and many messages sent to it at once."""

import getpass
import subprocess

from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from tests.loopback import eventually, free_port, is_listening


class Mosquitto:
    """With its defaults, except that it keeps any number of messages for a session."""

    def __init__(self, folder, program):
        self.folder, self.program, self.port = folder, program, free_port()
        self.url = f"mqtt://127.0.0.1:{self.port}"
        (folder / "open.conf").write_text(
            f"user {getpass.getuser()}\nlistener {self.port} 127.0.0.1\nallow_anonymous true\n"
            "max_queued_messages 1000000\n"
        )

    def __enter__(self):
        command = [self.program, "-c", "open.conf"]
        self.process = subprocess.Popen(command, cwd=self.folder, stderr=subprocess.DEVNULL)
        eventually(lambda: is_listening(self.port))
        self.sender = Client(CallbackAPIVersion.VERSION2)
        self.sender.max_inflight_messages = 0
        self.sender.connect("127.0.0.1", self.port)
        self.sender.loop_start()
        eventually(self.sender.is_connected)
        return self

    def __exit__(self, *_):
        self.sender.disconnect()
        self.sender.loop_stop()
        self.process.kill()
        self.process.wait()

    def publish(self, topic, payloads):
        """Returns once the broker has acknowledged them all."""
        for start in range(0, len(payloads), 500):
            sent = [self.sender.publish(topic, each, 1) for each in payloads[start : start + 500]]
            sent[-1].wait_for_publish(60)
            assert sent[-1].is_published()
