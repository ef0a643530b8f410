from typing import Any

from kingpost.management.service import ServiceCommand
from kingpost.servers import services
from kingpost.servers.children import Child


class Command(ServiceCommand):
    help = "Run only the scheduler, for production. A second one does no harm."

    def service(self, **options: Any) -> Child:
        return services.scheduler()
