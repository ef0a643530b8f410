from inspections.models.defect import Defect, Repair
from inspections.models.report import KeptReport
from inspections.models.visit import Finding, Inspection, Measurement, Photo

__all__ = ["Defect", "Finding", "Inspection", "KeptReport", "Measurement", "Photo", "Repair"]
