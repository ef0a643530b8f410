from inspections.models.defect import Defect, Repair
from inspections.models.visit import Finding, Inspection, Measurement, Photo

__all__ = ["Defect", "Finding", "Inspection", "Measurement", "Photo", "Repair"]
