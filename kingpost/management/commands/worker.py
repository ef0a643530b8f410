from typing import Any

from django.core.management.base import CommandParser

from kingpost.management.service import ServiceCommand
from kingpost.servers import services
from kingpost.servers.children import Child


class Command(ServiceCommand):
    help = "Run only a worker, for production."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--processes", type=int, default=services.WORKER_PROCESSES)

    def service(self, **options: Any) -> Child:
        return services.worker(options["processes"])
