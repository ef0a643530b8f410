"""What would give a component its required life: changes of detail, cover, ground or material."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import product
from typing import Any

from pydantic import Field

from calcs.durability import tables
from calcs.durability.design import Design, Durability, ServiceLife, design, write_design
from calcs.inputs import Number
from calcs.sheet import Outcome, Sheet

VERSION = "1"
_MOST_COMBINATIONS = 10


@dataclass(frozen=True)
class Remedy:
    text: str
    changes: dict[str, Any]  # to the component's durability; null clears an override
    life_years: float
    reaches_required_life: bool


_Change = tuple[str, dict[str, Any]]


def _changes(now: Design) -> Iterator[list[_Change]]:
    """The improvements open to the component, one list for each lever, mildest first."""
    yield [
        (f"{name} detail", {"detail_class": name, "k_e4": None})
        for name, factor in reversed(tables.DETAIL_FACTOR.items())
        if factor < now.k_e4
    ]
    cover = ("an overhang of e/d = 1", {"overhang_ratio": 1.0, "k_e2": None})
    yield [cover] if now.k_e2 > 0.8 and not now.protected else []
    lift = ("400 mm from the ground", {"ground_distance_mm": 400.0, "k_e3": None})
    yield [lift] if now.k_e3 > 1 else []
    own = dict.fromkeys(("resistance_days", "k_wa", "k_inh"))
    yield [
        (material.label, {"material": code, **own})
        for code, material in sorted(tables.MATERIALS.items(), key=lambda m: m[1].resistance_days)
        if material.table == "2.6" and material.resistance_days > now.resistance_days
    ]


def remedies(detail: Durability, reference_dose_days: float, required_years: float) -> list[Remedy]:
    """Every single change with the life it gives, then the leanest combinations that suffice."""
    now = design(detail, reference_dose_days)
    if now.life_years >= required_years:
        return []
    singles, enough = [], []
    levers: list[list[_Change | None]] = [[None, *lever] for lever in _changes(now)]
    for choice in product(*levers):
        chosen = [change for change in choice if change]
        changes = {name: value for _, fields in chosen for name, value in fields.items()}
        life = design(detail.model_copy(update=changes), reference_dose_days).life_years
        texts = [text for text, _ in chosen]
        remedy = Remedy(" + ".join(texts), changes, life, life >= required_years)
        if len(chosen) == 1:
            singles.append(remedy)
        if remedy.reaches_required_life:
            enough.append((set(texts), remedy))
    lean = [
        (len(texts), remedy)
        for texts, remedy in enough
        if len(texts) > 1 and not any(other < texts for other, _ in enough)
    ]
    lean.sort(key=lambda entry: (entry[0], entry[1].life_years))
    return singles + [remedy for _, remedy in lean[:_MOST_COMBINATIONS]]


class ServiceLifeOptions(ServiceLife):
    """The changes that would bring a timber component to its required life."""

    required_life_years: Number = Field(gt=0, le=1000)


def service_life_options(inputs: ServiceLifeOptions) -> Outcome:
    sheet = Sheet("Ways to reach the required life", VERSION)
    now = write_design(sheet, inputs, inputs.climate)
    options = remedies(inputs, inputs.climate.dose_days, inputs.required_life_years)
    for option in options:
        sheet.step("life with", option.text, option.life_years, "years", "DuraTB 2.5")
    cladding = None
    if options and not now.protected:
        clad = design(
            inputs.model_copy(update={"protection": "protected"}), inputs.climate.dose_days
        )
        cladding = (
            "Cladding or a roof stops the dose for as long as it is tight. It then needs an "
            f"inspection at least every {clad.life_years:.1f} years (DuraTB 2.6)."
        )
        sheet.warnings.append(cladding)
    return Outcome(
        {
            "life_years": now.life_years,
            "meets_required_life": now.life_years >= inputs.required_life_years,
            "options": [asdict(option) for option in options],
            "protection": cladding,
        },
        sheet,
    )
