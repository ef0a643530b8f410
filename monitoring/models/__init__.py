from monitoring.models.changes import SensorChange
from monitoring.models.fatigue import StrainRecord, StrainTotal, WeighedTraffic
from monitoring.models.moisture import MoistureStage, OffsetReset
from monitoring.models.readings import DailySummary, EditMark, Reading, SeriesChange, UnreadMessage
from monitoring.models.sensor import Calibration, Exclusion, Quantity, Sensor
from monitoring.models.weather import WeatherCell, WeatherService

__all__ = [
    "Calibration",
    "DailySummary",
    "EditMark",
    "Exclusion",
    "MoistureStage",
    "OffsetReset",
    "Quantity",
    "Reading",
    "Sensor",
    "SensorChange",
    "SeriesChange",
    "StrainRecord",
    "StrainTotal",
    "UnreadMessage",
    "WeatherCell",
    "WeatherService",
    "WeighedTraffic",
]
