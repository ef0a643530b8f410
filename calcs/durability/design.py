"""Design service life: the time to the onset of decay. DuraTB 2.2 to 2.6."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from calcs.durability import tables
from calcs.inputs import Inputs, Number, Whole
from calcs.sheet import OWN_RULE, Origin, Outcome, Sheet, figure, origin_of

VERSION = "1"
ONSET_NOTE = "Life is the time to the onset of decay (EN 252 rating 1), not to failure."

Zone = Literal["a", "b", "c", "d", "e", "f", "g", "h", "i", "k", "m"]
Factor = Annotated[Number, Field(ge=0.1, le=10)]
MaterialFactor = Annotated[Number, Field(ge=0.05, le=5)]  # DuraTB II.4 caps both at 5
ReferenceDose = Annotated[Number, Field(ge=0.1, le=366)]


class Durability(Inputs):
    """What a component is made of and how the weather reaches it."""

    material: str | None = Field(
        None,
        max_length=60,
        description="A DuraTB material, or your own name together with k_wa and k_inh.",
        examples=list(tables.MATERIALS),
    )
    severity_class: Whole = Field(3, ge=1, le=3, description="1 low to 3 high (load bearing).")
    protection: Literal["exposed", "protected"] = Field(
        "exposed", description="Protected: cladding, a roof or a membrane keeps the rain off."
    )
    detail_class: Literal["excellent", "good", "medium", "fair", "poor"] | None = Field(
        None, description="How well the detail sheds water and dries (DuraTB Table 2.5)."
    )
    local_exposure: Literal["light", "medium", "severe"] = Field(
        "severe", description="Driving rain on a vertical face. Horizontal faces are severe."
    )
    overhang_ratio: Number = Field(
        0, ge=0, le=100, description="Overhang e over its height d above the detail."
    )
    ground_distance_mm: Number | None = Field(
        None, ge=0, le=1e6, description="Empty means more than 400 mm."
    )
    required_life_years: Number | None = Field(
        None, gt=0, le=1000, description="Empty means the bridge's design life."
    )
    inspectable: bool = Field(True, description="Can an inspector see a leak here?")
    k_e1: Factor | None = Field(None, description="Overrides the local exposure.")
    k_e2: Factor | None = Field(None, description="Overrides the overhang.")
    k_e3: Factor | None = Field(None, description="Overrides the ground distance.")
    k_e4: Factor | None = Field(None, description="Overrides the detail class.")
    k_wa: MaterialFactor | None = Field(None, description="Wetting ability of your own material.")
    k_inh: MaterialFactor | None = Field(None, description="Its inherent resistance.")
    resistance_days: Number | None = Field(
        None, ge=1, le=1e5, description="Overrides the material's D_Rd."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.k_inh is not None and self.k_wa is None:
            raise ValueError("k_inh needs k_wa as well.")
        if self.resistance_days is None and self.k_inh is None:
            if self.material is None:
                raise ValueError("Needs material, or resistance_days, or k_wa and k_inh.")
            if self.material not in tables.MATERIALS:
                raise ValueError(
                    f"Unknown material {self.material!r}. Give its k_wa and k_inh, or choose "
                    f"from: {', '.join(tables.MATERIALS)}."
                )
        if self.detail_class is None and self.k_e4 is None:
            raise ValueError("Needs detail_class or k_e4.")
        return self

    @property
    def is_protected(self) -> bool:
        return protects(vars(self))


def protects(durability: Mapping[str, Any]) -> bool:
    """An overhang of e/d > 2 keeps all rain off. DuraTB Figure 2.9."""
    return durability.get("protection") == "protected" or durability.get("overhang_ratio", 0) > 2


class ServiceLife(Durability):
    """Design service life of a timber component (DuraTB)."""

    climate_zone: Zone | None = Field(None, description="DuraTB Figures 2.5 and 2.6.")
    reference_dose_days: ReferenceDose | None = Field(
        None, description="D_E0 in days a year. Takes precedence over the zone."
    )

    @model_validator(mode="after")
    def _has_climate(self) -> Self:
        if self.climate_zone is None and self.reference_dose_days is None:
            raise ValueError("Needs climate_zone or reference_dose_days.")
        return self

    @property
    def climate(self) -> "Climate":
        found = entered_climate(self.climate_zone, self.reference_dose_days)
        assert found is not None
        return found


@dataclass(frozen=True)
class Climate:
    """The yearly reference dose D_E0 of a site, and where it comes from."""

    dose_days: float
    source: str
    origin: Origin = "entered"
    kind: str = ""  # the source as one word, such as `zone`
    note: str = ""  # a credit or a caution, for wherever the dose is shown


def entered_climate(zone: str | None, dose_days: float | None) -> Climate | None:
    if dose_days is not None:
        return Climate(dose_days, "entered", kind="entered")
    if not zone:
        return None
    return Climate(tables.ZONE_DOSE_DAYS[zone], f"zone {zone}, Table 2.3", kind="zone")


def shelter_factor(overhang_ratio: float) -> float:
    """k_E2 for an overhang e at height d above the detail. DuraTB eq. (2.3)."""
    return 1 - 0.2 * min(overhang_ratio, 1)


def ground_factor(distance_mm: float | None) -> float:
    """k_E3. DuraTB eq. (2.4); 2 at 100 mm or less, as in Annexe III."""
    return 1.0 if distance_mm is None else (700 - min(max(distance_mm, 100), 400)) / 300


@dataclass(frozen=True)
class Design:
    """The factors of one component. For a protected one they describe a leaking barrier."""

    gamma_d: float
    k_e1: float
    k_e2: float
    k_e3: float
    k_e4: float
    k_wa: float
    dose_days: float  # D_Ed, a year
    resistance_days: float  # D_Rd
    protected: bool

    @property
    def life_years(self) -> float:
        return self.resistance_days / self.dose_days


def design(detail: Durability, reference_dose_days: float) -> Design:
    """D_Ed by DuraTB eq. (2.2) and D_Rd by eq. (2.5) or its tables."""
    material = tables.MATERIALS.get(detail.material or "")
    k_wa = detail.k_wa or (material and material.k_wa) or 1.0
    if detail.resistance_days is not None:
        resistance = detail.resistance_days
    elif detail.k_inh is not None:
        resistance = tables.CRITICAL_DOSE_DAYS * k_wa * detail.k_inh
    else:
        resistance = float(tables.MATERIALS[detail.material or ""].resistance_days)
    gamma_d = tables.SEVERITY_FACTOR[detail.severity_class]
    k_e1 = detail.k_e1 or tables.LOCAL_EXPOSURE_FACTOR[detail.local_exposure]
    k_e2 = 1.0 if detail.is_protected else detail.k_e2 or shelter_factor(detail.overhang_ratio)
    k_e3 = detail.k_e3 or ground_factor(detail.ground_distance_mm)
    k_e4 = detail.k_e4 or tables.DETAIL_FACTOR[detail.detail_class or ""]
    dose = gamma_d * tables.CALIBRATION_FACTOR * k_e1 * k_e2 * k_e3 * k_e4 * reference_dose_days
    return Design(gamma_d, k_e1, k_e2, k_e3, k_e4, k_wa, dose, resistance, detail.is_protected)


def write_design(sheet: Sheet, detail: Durability, climate: Climate) -> Design:
    """Add the inputs, steps and warnings of the design life to a sheet."""
    found = design(detail, climate.dose_days)
    for name, unit in _SHOWN.items():
        if (value := getattr(detail, name)) is not None:
            sheet.given(name, value, unit, origin_of(detail, name))
    sheet.given("reference_dose_days", climate.dose_days, "days/year", climate.origin)

    def factor(symbol: str, value: float, formula: str, clause: str) -> None:
        overridden = getattr(detail, symbol.lower()) == value
        sheet.step(symbol, "entered" if overridden else formula, value, "", clause)

    distance = detail.ground_distance_mm
    clause = "DuraTB 2.3.2" if climate.origin == "entered" else OWN_RULE
    sheet.step("D_E0", climate.source, climate.dose_days, "days/year", clause)
    sheet.step("γ_d", f"class {detail.severity_class}", found.gamma_d, "", "DuraTB Table 2.2")
    factor("k_E1", found.k_e1, f"{detail.local_exposure} exposure", "DuraTB Table 2.4")
    if found.protected:
        factor("k_E2", found.k_e2, "as if the barrier leaked", "DuraTB 2.6")
    else:
        shelter = f"1 − 0.2 · min({figure(detail.overhang_ratio)}, 1)"
        factor("k_E2", found.k_e2, shelter, "DuraTB (2.3)")
    if distance is None or distance > 400:
        factor("k_E3", found.k_e3, "a > 400 mm", "DuraTB (2.4)")
    else:
        factor("k_E3", found.k_e3, f"(700 − {figure(max(distance, 100))}) / 300", "DuraTB (2.4)")
    factor("k_E4", found.k_e4, f"{detail.detail_class} detail", "DuraTB Table 2.5")
    factors = (found.gamma_d, tables.CALIBRATION_FACTOR, found.k_e1, found.k_e2, found.k_e3)
    numbers = " · ".join(map(figure, (*factors, found.k_e4, climate.dose_days)))
    sheet.step(
        "D_Ed",
        f"γ_d · c_a · k_E1 · k_E2 · k_E3 · k_E4 · D_E0 = {numbers}",
        found.dose_days,
        "days/year",
        "DuraTB (2.2), 2.5",
    )
    _write_resistance(sheet, detail, found)
    sheet.step(
        "design life",
        f"D_Rd / D_Ed = {figure(found.resistance_days)} / {figure(found.dose_days)}",
        found.life_years,
        "years",
        "DuraTB 2.5",
    )
    sheet.warnings.append(ONSET_NOTE)
    if found.protected:
        sheet.warnings.append(
            "The component is protected. Its design life counts from the start of a leak."
        )
    if distance is not None and distance <= 100:
        sheet.warnings.append(
            "The method does not apply at 100 mm or less from the ground. "
            "Without an entered k_E3 it is taken as 2, as in DuraTB Annexe III."
        )
    if climate.note:
        sheet.warnings.append(climate.note)
    if not 6 <= climate.dose_days <= 69:
        sheet.warnings.append("The reference dose is outside DuraTB's zones (6 to 69 days a year).")
    for name, (low, high) in _TABULATED.items():
        if not low <= getattr(found, name) <= high:
            sheet.warnings.append(f"{name} is outside DuraTB's range of {low} to {high}.")
    return found


def _write_resistance(sheet: Sheet, detail: Durability, found: Design) -> None:
    if detail.resistance_days is not None:
        formula, clause = "entered", "DuraTB 2.4"
    elif detail.k_inh is not None:
        formula = f"D_crit · k_wa · k_inh = 325 · {figure(found.k_wa)} · {figure(detail.k_inh)}"
        clause = "DuraTB (2.5)"
    else:
        material = tables.MATERIALS[detail.material or ""]
        formula, clause = material.label, f"DuraTB Table {material.table}"
    sheet.step("D_Rd", formula, found.resistance_days, "days", clause)


def service_life(inputs: ServiceLife) -> Outcome:
    sheet = Sheet("Design service life", VERSION)
    found = write_design(sheet, inputs, inputs.climate)
    required = inputs.required_life_years
    return Outcome(
        {
            "life_years": found.life_years,
            "design_dose_days": found.dose_days,
            "resistance_days": found.resistance_days,
            "protected": found.protected,
            "meets_required_life": None if required is None else found.life_years >= required,
        },
        sheet,
    )


_SHOWN = {
    "material": "", "severity_class": "", "protection": "", "detail_class": "",
    "local_exposure": "", "overhang_ratio": "", "ground_distance_mm": "mm",
    "k_e1": "", "k_e2": "", "k_e3": "", "k_e4": "", "k_wa": "", "k_inh": "",
    "resistance_days": "days", "required_life_years": "years",
}  # fmt: skip
_TABULATED = {"k_e1": (0.8, 1.0), "k_e2": (0.8, 1.0), "k_e3": (1.0, 2.0), "k_e4": (0.8, 2.0)}
