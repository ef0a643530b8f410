from typing import Any

from core.commands import KingpostCommand
from core.errors import Refused
from monitoring import timescale


class Command(KingpostCommand):
    help = "Turn the readings of a plain database into a hypertable. Writers wait meanwhile."

    def run(self, **options: Any) -> None:
        if obstacle := timescale.convert():
            raise Refused(obstacle)
        self.stdout.write("The readings are a TimescaleDB hypertable.")
        if timescale.compress_old_chunks():
            self.stdout.write("Chunks are compressed 30 days after their end.")
