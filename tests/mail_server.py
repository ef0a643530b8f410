from email import message_from_bytes, policy

from aiosmtpd.controller import Controller

from tests.loopback import free_port


class MailServer:
    """A real SMTP server on loopback, which keeps what it gets."""

    def __init__(self):
        self.port, self.messages, self.controller = free_port(), [], None
        self.url = f"smtp://127.0.0.1:{self.port}"

    async def handle_DATA(self, server, session, envelope):
        self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"

    def start(self):
        self.controller = Controller(self, hostname="127.0.0.1", port=self.port)
        self.controller.start()

    def stop(self):
        if self.controller:
            self.controller.stop()
        self.controller = None
