"""The damage that a detail takes from its traffic model, and from its strain gauges."""

from dataclasses import dataclass

import numpy as np

from calcs.fatigue import equivalence
from calcs.fatigue.detail import STEEL_MODULUS_GPA, Detail, SteelLoaded, TimberLoaded
from calcs.fatigue.miner import Tally, damages, spectrum_cycles, tally
from calcs.fatigue.rainflow import Cycles
from calcs.inputs import NotAssessed
from calcs.sheet import Sheet
from calcs.traffic import vehicles
from calcs.traffic.vehicles import Fleet

# A gauge that reports stress is counted as if it were strain in a material of this stiffness.
STRESS_GAUGE_GPA = 10.0
_WEIGHT_CLASS_KN = 100
_LISTED_LORRIES = 15


@dataclass(frozen=True)
class Lorry:
    """A kind of lorry, with its largest effect and its share of the traffic and of the damage."""

    label: str
    effect_range: float
    traffic_share: float
    damage_share: float


@dataclass(frozen=True)
class Modelled:
    """The damage of one lorry under a load model, else of one year."""

    tally: Tally
    lorries: tuple[Lorry, ...] = ()


@dataclass(frozen=True)
class Measured:
    sensor: str
    covered_days: float
    tally: Tally
    warning: str = ""


def modelled(
    detail: Detail, weighed: Fleet | None = None, limit_kn: float | None = None
) -> Modelled | None:
    """None for a detail with gauges only."""
    if detail.load_model:
        return _rolled(detail, weighed, limit_kn)
    if limit_kn:
        raise NotAssessed("a weight limit needs a load_model")
    if detail.spectrum:
        return Modelled(tally(detail, spectrum_cycles(detail.spectrum)))
    if isinstance(detail, SteelLoaded) and detail.equivalence:
        strength = detail.category / detail.gamma_mf
        found = equivalence.write_check(
            Sheet("", ""), detail.equivalence, strength, detail.gamma_ff
        )
        return Modelled(Tally(found["yearly_damage"]))
    return None


def _rolled(detail: Detail, weighed: Fleet | None, limit_kn: float | None) -> Modelled:
    line = detail.line
    if detail.load_model == 5:
        if weighed is None:
            raise NotAssessed("load model 5 needs weighed vehicles on the bridge")
        fleet, shares = weighed, np.full(len(weighed.axles), 1 / len(weighed.axles))
    elif detail.load_model == 4:
        fleet = Fleet.of(vehicles.MODEL_4)
        shares = np.array(vehicles.MODEL_4_PERCENT[detail.traffic_type]) / 100
    else:
        fleet, shares = Fleet.of([vehicles.MODEL_3]), np.ones(1)
    if limit_kn:
        fleet = fleet.limited_to(limit_kn)
    if detail.load_model == 3:
        fleet = vehicles.model_3(line, fleet)
    low, high, owner = fleet.cross(line)
    effects = Cycles(low, high, shares[owner])
    stresses = effects.scaled(detail.stress_per_effect, detail.permanent_mpa)

    if detail.load_model == 5:
        classes = np.c_[fleet.axles, fleet.gross_kn // _WEIGHT_CLASS_KN * _WEIGHT_CLASS_KN]
        kinds, kind = np.unique(classes, axis=0, return_inverse=True)
        labels = [
            f"{n:g} axles, {kn:g} to {kn + _WEIGHT_CLASS_KN:g} kN" for n, kn in kinds.tolist()
        ]
    else:
        kind = np.arange(len(shares))
        labels = [
            f"lorry {at + 1}: {axles} axles, {gross:g} kN"
            for at, (axles, gross) in enumerate(zip(fleet.axles, fleet.gross_kn, strict=True))
        ]
    kind, widest = kind.ravel(), np.zeros(len(labels))
    np.maximum.at(widest, kind[owner], effects.range)
    damage = np.bincount(kind[owner], damages(detail, stresses), len(labels))
    traffic, total = np.bincount(kind, shares), damage.sum() or 1.0
    lorries = tuple(
        Lorry(labels[at], float(widest[at]), float(traffic[at]), float(damage[at] / total))
        for at in np.sort(np.argsort(-damage, kind="stable")[:_LISTED_LORRIES])
    )
    return Modelled(tally(detail, stresses), lorries)


def measured(
    detail: Detail,
    sensor: str,
    continuous: Cycles,
    triggered: Cycles,
    covered_days: float,
    *,
    is_stress: bool,
) -> Measured:
    """From counts in µm/m. A triggered record was zeroed on its own median."""
    modulus = detail.modulus_gpa or (STEEL_MODULUS_GPA if isinstance(detail, SteelLoaded) else None)
    if modulus is None and not is_stress:
        raise NotAssessed(f"gauge {sensor} needs modulus_gpa")
    modulus = modulus or STRESS_GAUGE_GPA
    to_strain = STRESS_GAUGE_GPA / modulus if is_stress else 1.0
    steady = continuous.scaled(to_strain, -detail.zero_microstrain)
    strains = Cycles.joined(steady, triggered.scaled(to_strain))
    strains = strains.where(strains.range >= detail.gate_microstrain * (1 - 1e-12))
    stresses = strains.scaled(modulus / 1000 * detail.stress_factor, detail.permanent_mpa)
    warning = ""
    if isinstance(detail, TimberLoaded) and len(steady.count):
        level = float(np.average(steady.mean, weights=steady.count))
        if abs(level) * modulus / 1000 > 0.05 * detail.strength_mpa:
            warning = (
                f"Gauge {sensor} swings about {level:,.0f} µm/m, which counts as stress. "
                "If that is its offset, enter zero_microstrain."
            )
    return Measured(sensor, covered_days, tally(detail, stresses), warning)
