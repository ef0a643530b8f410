from monitoring.models.readings import DailySummary, Reading, UnreadMessage
from monitoring.models.sensor import Calibration, Exclusion, Quantity, Sensor

__all__ = [
    "Calibration",
    "DailySummary",
    "Exclusion",
    "Quantity",
    "Reading",
    "Sensor",
    "UnreadMessage",
]
