import re
import signal
from typing import Any

from django.conf import settings
from django.core.management.base import CommandParser

from core.commands import KingpostCommand, chosen_authority
from core.errors import Refused
from core.models import Authority
from monitoring.mqtt.authorities import Subscribers


class Command(KingpostCommand):
    help = "Take in readings from the MQTT broker at MQTT_URL, until stopped."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--authority", metavar="CODE", help="Without it, every authority.")
        parser.add_argument("--topic", action="append", help="Instead of MQTT_TOPICS. Repeatable.")
        parser.add_argument(
            "--share-as",
            metavar="NAME",
            help="Share the messages with other subscribers. Each needs a lasting name of its own.",
        )

    def run(self, **options: Any) -> None:
        code = options["authority"] or settings.MQTT_AUTHORITY or None
        topics = options["topic"] or settings.MQTT_TOPICS
        if not all(topics):
            raise Refused("A topic cannot be empty.")
        share_as = options["share_as"] or settings.MQTT_SHARE_AS
        if not re.fullmatch(r"[\w.-]{0,40}", share_as, re.ASCII):
            raise Refused("The name to share as takes up to 40 letters, digits, dots and hyphens.")
        names_topics = bool(topics or settings.MQTT_CLIENT_ID)
        if names_topics and not code and Authority.objects.count() > 1:
            raise Refused(
                "The topics or the client id that you set can be one authority's only. "
                "Name it in MQTT_AUTHORITY, or with --authority."
            )
        authorities = Authority.objects.all()
        if code or names_topics or not authorities.exists():
            authorities = authorities.filter(pk=chosen_authority(code).pk)
        subscribers = Subscribers(authorities, topics, share_as)
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: subscribers.stopping.set())
        subscribers.run()
