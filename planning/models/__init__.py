from planning.models.budget import Scenario, ScenarioLine
from planning.models.care import Care
from planning.models.forecast import Forecast
from planning.models.prices import UnitRate
from planning.models.work import WorkItem

__all__ = ["Care", "Forecast", "Scenario", "ScenarioLine", "UnitRate", "WorkItem"]
