"""DuraTB's tables, each beside its number."""

from dataclasses import dataclass

CALIBRATION_FACTOR = 1.4  # c_a, section 2.7
CRITICAL_DOSE_DAYS = 325.0  # D_crit, section 2.4.1

SEVERITY_FACTOR = {1: 0.6, 2: 0.8, 3: 1.0}  # gamma_d, Table 2.2

# D_E0 in days a year, Table 2.3 (the zone's mean). The map has no zones j and l.
ZONE_DOSE_DAYS = {
    "a": 66.0, "b": 60.0, "c": 55.0, "d": 49.0, "e": 43.0, "f": 37.0,
    "g": 32.0, "h": 26.0, "i": 20.0, "k": 15.0, "m": 9.0,
}  # fmt: skip

LOCAL_EXPOSURE_FACTOR = {"light": 0.8, "medium": 0.9, "severe": 1.0}  # k_E1, Table 2.4

# k_E4, Table 2.5
DETAIL_FACTOR = {"excellent": 0.8, "good": 1.0, "medium": 1.25, "fair": 1.5, "poor": 2.0}


@dataclass(frozen=True)
class Material:
    label: str
    resistance_days: float  # D_Rd
    table: str
    k_wa: float | None  # Table II.1
    k_inh: float | None  # Table II.2


# Where a material is in both tables, Table 2.6 holds the design value.
MATERIALS = {
    "norway_spruce": Material("Norway spruce", 325, "2.6", 1.00, 1.00),
    "scots_pine_sapwood": Material("Scots pine sapwood", 300, "2.6", 0.73, 1.28),
    "scots_pine_heartwood": Material("Scots pine heartwood", 850, "2.6", 1.01, 2.61),
    "european_larch": Material("European larch heartwood", 1900, "2.6", 1.29, 4.56),
    "douglas_fir": Material("Douglas fir heartwood", 1700, "2.6", 1.15, 4.60),
    "ntr_ab": Material("Preservative-treated, NTR AB", 1700, "2.6", None, None),
    "ntr_a": Material("Preservative-treated, NTR A", 2600, "2.6", None, None),
    "norway_maple": Material("Norway maple", 344, "II.3", 0.87, 1.22),
    "aspen": Material("Aspen", 373, "II.3", 0.95, 1.21),
    "birch": Material("Birch", 284, "II.3", 0.86, 1.01),
    "english_oak": Material("English oak", 1670, "II.3", 1.03, 5.00),
    "beech": Material("Beech", 313, "II.3", 0.82, 1.17),
    "teak": Material("Teak", 3027, "II.3", 1.86, 5.00),
    "black_locust": Material("Black locust", 2298, "II.3", 1.83, 3.86),
    "southern_yellow_pine": Material("Southern yellow pine", 727, "II.3", 0.98, 2.28),
    "western_red_cedar": Material("Western red cedar", 1049, "II.3", 0.93, 3.48),
    "juniper": Material("Juniper", 1909, "II.3", 1.17, 5.00),
    "siberian_larch": Material("Siberian larch", 1136, "II.3", 0.93, 3.76),
    # Table II.1's four tests average 2.04, but its mean, and Table II.3, use 1.73.
    "oil_heat_treated_spruce": Material("Oil-heat treated spruce", 2691, "II.3", 1.73, 4.79),
    "oil_heat_treated_ash": Material("Oil-heat treated ash", 3314, "II.3", 2.04, 5.00),
    "thermally_modified_scots_pine": Material(
        "Thermally modified Scots pine", 2850, "II.3", 1.87, 4.70
    ),
    "acetylated_southern_yellow_pine": Material(
        "Acetylated southern yellow pine", 3305, "II.3", 2.03, 5.00
    ),
    "acetylated_radiata_pine": Material("Acetylated radiata pine", 3119, "II.3", 2.19, 4.38),
    "furfurylated_southern_yellow_pine": Material(
        "Furfurylated southern yellow pine", 3049, "II.3", 1.97, 4.75
    ),
    "furfurylated_scots_pine": Material("Furfurylated Scots pine", 4886, "II.3", 3.01, 5.00),
}
