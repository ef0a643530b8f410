"""What an inspector can report and measure, after DuraTB chapter 6."""

from django.db import models


class Deficiency(models.TextChoices):
    # DuraTB Table 6.1
    BROWN_ROT = "brown_rot", "Brown rot"
    WHITE_ROT = "white_rot", "White rot"
    SOFT_ROT = "soft_rot", "Soft rot"
    STAINING = "staining"
    CHECKS = "checks"
    SPLITTING = "splitting"
    WEATHERING = "weathering"
    SWELLING = "swelling"
    SHRINKAGE = "shrinkage"
    PLANT_GROWTH = "plant_growth", "Plant or moss growth"
    LOOSE_PARTS = "loose_parts", "Loose parts or fasteners"
    FLAKING_PAINT = "flaking_paint", "Flaking paint"
    # Kingpost's additions
    DECAY = "decay", "Decay of unknown type"
    CORROSION = "corrosion"
    FATIGUE_CRACK = "fatigue_crack", "Fatigue crack"
    LEAK = "leak"
    IMPACT = "impact"
    SCOUR = "scour"
    LAMINATION_SLIP = "lamination_slip", "Lamination slip"
    VEGETATION = "vegetation"
    OTHER = "other"


ROT = (Deficiency.BROWN_ROT, Deficiency.WHITE_ROT, Deficiency.SOFT_ROT, Deficiency.DECAY)


class Severity(models.TextChoices):
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"
    CRITICAL = "critical"


DECAY_RATINGS = [
    (0, "0 sound"),
    (1, "1 slight"),
    (2, "2 moderate"),
    (3, "3 severe"),
    (4, "4 failed"),
]


class Method(models.TextChoices):
    PIN_MOISTURE = "pin_moisture", "Pin moisture"
    SOUNDING = "sounding", "Sounding: share that rings hollow"
    PROBING = "probing", "Probing: penetration"
    DRILLING = "drilling", "Drilling: sound depth"
    CORING = "coring", "Coring: sound depth"
    MICRO_DRILL = "micro_drill", "Micro-drill: sound depth"
    STRESS_WAVE = "stress_wave", "Stress-wave time"
    ROD_FORCE = "rod_force", "Rod force"
    CRACK_WIDTH = "crack_width", "Crack width"
    CUPPING = "cupping", "Cupping"
    THICKNESS = "thickness", "Steel: remaining thickness"


SOUND_DEPTH = (Method.DRILLING, Method.CORING, Method.MICRO_DRILL)


class Face(models.TextChoices):
    TOP = "top"
    BOTTOM = "bottom"
    LEFT = "left"
    RIGHT = "right"


# The unit of each method's value, and its lowest and highest possible value.
SCALES: dict[str, tuple[str, float, float]] = {
    Method.PIN_MOISTURE: ("%", 0, 300),
    Method.SOUNDING: ("%", 0, 100),
    Method.PROBING: ("mm", 0, 5000),
    Method.DRILLING: ("mm", 0, 5000),
    Method.CORING: ("mm", 0, 5000),
    Method.MICRO_DRILL: ("mm", 0, 5000),
    Method.STRESS_WAVE: ("µs/m", 0, 100_000),
    Method.ROD_FORCE: ("kN", 0, 10_000),
    Method.CRACK_WIDTH: ("mm", 0, 1000),
    Method.CUPPING: ("mm", -1000, 1000),
    Method.THICKNESS: ("mm", 0, 300),
}
