from collections.abc import Iterable
from uuid import UUID

from django.db import models

from bridges.models import Bridge, Component
from bridges.models.bridge import measure
from core.models import Owned, audited
from core.validators import one_line
from web.labels import choice_label

REHABILITATION = "rehabilitation"
CO2 = ("co2_production_kg", "co2_construction_kg", "co2_end_of_life_kg")


class UnitRate(Owned):
    """The authority's own price and CO2-equivalents for one unit of a material, in place."""

    material = models.CharField(
        max_length=60,
        validators=[one_line],
        help_text="As components name it: `norway_spruce`, or more broadly `timber`. "
        "`rehabilitation`, per m² of deck, prices the work on a poor bridge.",
    )
    unit = models.CharField(max_length=4, choices=Component.Unit)
    price = measure(0, 1e9, help_text="In your currency.")
    co2_production_kg = measure(-1e9, 1e9, verbose_name="kg CO2e, production (A1–A3)")
    co2_construction_kg = measure(-1e9, 1e9, verbose_name="kg CO2e, construction (A4–A5)")
    co2_end_of_life_kg = measure(-1e9, 1e9, verbose_name="kg CO2e, end of life (C1–C4)")
    source = models.CharField(max_length=200, blank=True, help_text="Where the figures are from.")

    NATURAL_KEY = ("material", "unit")

    class Meta:
        ordering = ["material", "unit"]
        triggers = audited("unit rate")
        constraints = [
            models.UniqueConstraint(fields=["authority", "material", "unit"], name="one_rate_each")
        ]

    def __str__(self) -> str:
        return f"{choice_label(self.material)} per {self.get_unit_display()}"

    def clean(self) -> None:
        self.material = _key(self.material)


def _key(material: str) -> str:
    return "_".join(material.lower().split())


class PriceList:
    def __init__(self, authority_ids: Iterable[UUID]) -> None:
        rates = UnitRate.objects.filter(authority__in=authority_ids)
        self._rates = {(rate.authority_id, rate.material, rate.unit): rate for rate in rates}

    def amount(self, component: Component, name: str) -> float | None:
        """The component's quantity times that figure of its species, or else of its material."""
        species = (component.durability or {}).get("material") or ""
        for material in (_key(species), component.material):
            rate = self._rates.get((component.authority_id, material, component.quantity_unit))
            if rate and component.quantity is not None and getattr(rate, name) is not None:
                return component.quantity * float(getattr(rate, name))
        return None

    def cost_of(self, component: Component) -> float | None:
        value = component.replacement_value
        return self.amount(component, "price") if value is None else value

    def rehabilitation(self, bridge: Bridge) -> float | None:
        rate = self._rates.get((bridge.authority_id, REHABILITATION, Component.Unit.SQUARE_METRE))
        area = bridge.deck_area_m2
        return round(rate.price * area, 2) if rate and rate.price is not None and area else None
