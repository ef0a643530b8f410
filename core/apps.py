from django.apps import AppConfig
from django.db.models import Field, ForeignKey

from core import trigger_migrations
from core.lookups import AnyOf


class CoreConfig(AppConfig):
    name = "core"
    verbose_name = "Administration"

    def ready(self) -> None:
        Field.register_lookup(AnyOf)
        ForeignKey.register_lookup(AnyOf)
        trigger_migrations.speed_up()
