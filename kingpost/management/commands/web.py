from typing import Any

from django.core.management.base import CommandParser

from kingpost.management.service import ServiceCommand
from kingpost.servers import services
from kingpost.servers.children import Child


class Command(ServiceCommand):
    help = "Run only the web server, for production."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--processes", type=int, default=2, help="Each has four threads.")

    def service(self, **options: Any) -> Child:
        self.listener = services.listen(options["host"], options["port"])
        return services.web(self.listener, options["processes"])
