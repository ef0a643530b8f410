from inspections.models.defect import Defect
from inspections.models.visit import Finding, Inspection, Measurement, Photo

__all__ = ["Defect", "Finding", "Inspection", "Measurement", "Photo"]
