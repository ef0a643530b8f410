"""The alert rules, in the order in which they run. Each sees what those before it raised."""

from alerts.rules import (
    capacity,
    corrections,
    decay,
    elements,
    fatigue,
    findings,
    moisture,
    rating,
    register,
    sensor_health,
    thresholds,
    visits_due,
)

# These also record the episodes that are over. They run first.
EPISODE_RULES = (moisture.episodes, thresholds.episodes)

RULES = (
    findings.triggers,
    capacity.triggers,
    rating.triggers,
    fatigue.triggers,
    corrections.triggers,
    moisture.pin_triggers,
    decay.triggers,  # after moisture: what follows from water is told in the water's alert
    register.triggers,
    elements.triggers,
    sensor_health.triggers,
    visits_due.triggers,  # last: an overdue visit is critical beside any other critical alert
)
