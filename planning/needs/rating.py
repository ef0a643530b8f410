"""The work that a bridge's rating proposes: its signs or its closure, and what it lacks."""

from collections.abc import Iterator
from datetime import timedelta

from alerts.models.alert import Kind
from alerts.rules.rating import FAULT, INCOMPLETE, RATED_LIMIT, SIGNATURE
from planning.needs.survey import Action, Need, Survey, Task

# By the alert's key: the work's subject, action, title and priority, and the days allowed for it.
# The register's call for a limit has the subject "posting" too, so one piece of work meets both.
_WORK = {
    RATED_LIMIT: (
        "posting",
        Action.REPAIR,
        "Post a load limit, or close the bridge",
        "critical",
        0,
    ),
    FAULT: ("rated fault", Action.REPAIR, "Repair the fault in the structure", "critical", 0),
    INCOMPLETE: ("complete rating", Action.INVESTIGATE, "Complete the load rating", "high", 90),
    SIGNATURE: ("sign rating", Action.INVESTIGATE, "Sign the load rating again", "medium", 90),
}


def needs(survey: Survey) -> Iterator[Need]:
    for alert in survey.alerts_of(Kind.POSTING, Kind.CAPACITY):
        if alert.key not in _WORK:
            continue
        subject, action, title, priority, days = _WORK[alert.key]
        # A limit that falls further proposes the work again, also just after it was done.
        limit = alert.evidence_id if alert.key == RATED_LIMIT else ""
        yield Need(
            Task(alert.bridge_id, subject, action, title),
            f"alert:{alert.pk}:{limit}",
            priority,
            alert.started_at.date() + timedelta(days),
            alert.message,
            alert.evidence,
        )
