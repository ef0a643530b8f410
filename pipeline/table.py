"""Every background job, and so the way from a reading to a mail:

    a write calls mark_changed -> assess -> rules -> write_messages -> deliver
                                                  -> propose

Celery's tasks and routes, the schedule, the sweep, `kingpost status`, the metrics and the table
in docs/architecture.md all follow from JOBS. This module imports nothing of Kingpost or Django.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

MINUTE, HOUR = 60, 3600
SWEEP = 10  # seconds after which the scheduler makes up for a lost wake-up


@dataclass(frozen=True)
class Lane:
    """A Celery queue with worker processes of its own."""

    name: str
    processes: int
    niceness: int = 0
    runs_per_authority: int | None = None  # of one job at a time


# Takes seconds, and an alert may be waiting for it.
URGENT = Lane("urgent", processes=3, runs_per_authority=2)
# The same jobs for many bridges at once, and housekeeping.
BULK = Lane("bulk", processes=2, niceness=2)
# Takes minutes.
LONG = Lane("long", processes=3, niceness=5, runs_per_authority=1)
# Waits for others' servers, many at a time.
DELIVERY = Lane("delivery", processes=1)
LANES = {lane.name: lane for lane in (URGENT, BULK, LONG, DELIVERY)}


def share_out(processes: int, lanes: Sequence[Lane]) -> list[Lane]:
    """A lane for each process: one each, and the rest in proportion to their usual numbers."""
    places = list(lanes)
    while len(places) < processes:
        # Further waiting needs no further process, so delivery gets more only when it is alone.
        wanting = [lane for lane in lanes if lane != DELIVERY] or lanes
        places.append(min(wanting, key=lambda lane: places.count(lane) / lane.processes))
    return places


class Key(StrEnum):
    """What a queued key is the id of. The value is a query for its `id` and `authority_id`."""

    BRIDGE = "SELECT id, authority_id FROM bridges_bridge"
    AUTHORITY = "SELECT id, id AS authority_id FROM core_authority"
    SCENARIO = "SELECT id, authority_id FROM planning_scenario"
    PERMIT = "SELECT id, authority_id FROM assessments_permit"


class Kind(StrEnum):
    """The names by which other packages queue or wake a job."""

    RUN_IMPORTS = "run_imports"
    ASSESS_AUTHORITY = "assess_authority"
    ASSESS = "assess"
    RATE = "rate"
    PERMIT = "permit"
    RULES = "rules"
    PROPOSE = "propose"
    PLAN_WEATHER = "plan_weather"
    FETCH_WEATHER = "fetch_weather"
    FORECAST = "forecast"
    BUDGET = "budget"
    DEPARTURES = "departures"
    WRITE_MESSAGES = "write_messages"
    UPGRADE_SUMMARY = "upgrade_summary"
    DELIVER = "deliver"


@dataclass(frozen=True)
class Job:
    """There are three sorts.

    With a `key`, the work is rows in the queue. The handler gets up to `batch` keys of one
    authority, in a transaction. The jobs in `then` are queued in that transaction for the same
    keys or, if theirs are of another sort, for the keys that the handler returns.

    With `waits_in`, the work is rows elsewhere, and this query gives the time since when each
    has waited. The handler returns whether it did any. If so it runs again, and `then` is woken.

    With neither, the handler just runs `every` so many seconds.
    """

    name: str
    handler: str
    lane: Lane
    time_limit: float  # seconds for one run
    every: float = SWEEP
    then: tuple[str, ...] = ()
    key: Key | None = None
    batch: int = 1
    waits_in: str = ""
    gather: float = 0  # seconds for which a wake-up waits, so that a burst causes one run

    @property
    def lanes(self) -> tuple[Lane, ...]:
        """Keys that were queued in bulk stay out of the urgent lane."""
        if self.key and self.lane == URGENT:
            return (URGENT, BULK)
        return (self.lane,)

    @property
    def has_backlog(self) -> bool:
        return bool(self.key or self.waits_in)


_JOBS = (
    Job(
        Kind.RUN_IMPORTS,
        "imports.jobs.run_next",
        LONG,
        time_limit=4 * HOUR,
        waits_in="SELECT created_at FROM core_importjob WHERE finished_at IS NULL",
    ),
    Job(
        Kind.ASSESS_AUTHORITY,
        "assessments.services.bridges_of",
        BULK,
        time_limit=5 * MINUTE,
        key=Key.AUTHORITY,
        then=(Kind.ASSESS,),
    ),
    Job(
        Kind.ASSESS,
        "assessments.engine.assess_and_store",
        URGENT,
        time_limit=2 * MINUTE,
        key=Key.BRIDGE,
        batch=250,
        gather=2,
        then=(Kind.RULES, Kind.PLAN_WEATHER),
    ),
    Job(
        Kind.RATE,
        "assessments.rating.services.rate",
        LONG,
        time_limit=30 * MINUTE,
        key=Key.BRIDGE,
        batch=5,
        then=(Kind.ASSESS,),
    ),
    Job(
        Kind.PERMIT,
        "assessments.rating.services.answer_permits",
        LONG,
        time_limit=HOUR,
        key=Key.PERMIT,
    ),
    Job(
        Kind.RULES,
        "alerts.evaluation.evaluate",
        URGENT,
        time_limit=2 * MINUTE,
        key=Key.BRIDGE,
        batch=250,
        then=(Kind.PROPOSE, Kind.WRITE_MESSAGES),
    ),
    Job(
        Kind.PROPOSE,
        "planning.proposals.propose",
        URGENT,
        time_limit=2 * MINUTE,
        key=Key.BRIDGE,
        batch=250,
        gather=0.2,
    ),
    Job(
        Kind.WRITE_MESSAGES,
        "alerts.delivery.writing.write_waiting",
        URGENT,
        time_limit=2 * MINUTE,
        waits_in="SELECT created_at FROM alerts_notification",
        then=(Kind.DELIVER,),
    ),
    Job(
        Kind.UPGRADE_SUMMARY,
        "alerts.upgrade.summary.write_summaries",
        BULK,
        time_limit=5 * MINUTE,
        waits_in="SELECT started_at FROM alerts_upgrade WHERE finished_at IS NULL",
        then=(Kind.DELIVER,),
    ),
    Job(
        Kind.DELIVER,
        "alerts.delivery.sending.deliver",
        DELIVERY,
        time_limit=2 * MINUTE,
        every=5,
        waits_in="SELECT created_at FROM alerts_message WHERE sent_at IS NULL"
        " AND given_up_at IS NULL AND NOT EXISTS"
        " (SELECT FROM alerts_webhook hook WHERE hook.id = webhook_id AND NOT active)",
    ),
    Job(
        Kind.PLAN_WEATHER,
        "monitoring.weather.fetching.plan_fetches",
        BULK,
        time_limit=5 * MINUTE,
        key=Key.AUTHORITY,
        gather=1,
        then=(Kind.FETCH_WEATHER,),
    ),
    Job(
        Kind.FETCH_WEATHER,
        "monitoring.weather.fetching.fetch_next",
        LONG,
        time_limit=5 * MINUTE,
        waits_in="SELECT greatest(due_at, paused_until) FROM monitoring_weathercell"
        " LEFT JOIN monitoring_weatherservice USING (source)"
        " WHERE due_at IS NOT NULL AND greatest(due_at, paused_until) <= statement_timestamp()",
    ),
    Job(
        Kind.FORECAST,
        "planning.forecasting.fit_models",
        LONG,
        time_limit=30 * MINUTE,
        every=MINUTE,
        key=Key.AUTHORITY,
        gather=10,
    ),
    Job(Kind.BUDGET, "planning.budgeting.solve", LONG, time_limit=30 * MINUTE, key=Key.SCENARIO),
    Job(
        Kind.DEPARTURES,
        "kingpost.departures.end_mail_and_assignments",
        BULK,
        time_limit=5 * MINUTE,
        every=MINUTE,
        key=Key.AUTHORITY,
    ),
    Job("heartbeat", "kingpost.operations.heartbeats.note_worker", URGENT, MINUTE),
    Job("watch_the_clock", "alerts.evaluation.wake_watched", URGENT, MINUTE, every=30),
    Job("write_digests", "alerts.delivery.digest.write_digests", BULK, 10 * MINUTE, every=30),
    Job("mark_outdated", "assessments.services.mark_outdated", BULK, 5 * MINUTE, every=MINUTE),
    Job("count_overviews", "kingpost.pages.overview.count_again", BULK, 10 * MINUTE, every=MINUTE),
    Job("apply_retention", "monitoring.retention.apply_retention", LONG, 4 * HOUR, every=HOUR),
    Job("renew_doses", "monitoring.weather.fetching.renew_doses", LONG, HOUR, every=HOUR),
    Job("drop_old_messages", "alerts.delivery.outbox.drop_old", BULK, 10 * MINUTE, every=HOUR),
    Job("drop_old_sessions", "accounts.sessions.drop_expired", BULK, 10 * MINUTE, every=HOUR),
    Job(
        "drop_moisture_runs", "monitoring.moisture_runs.drop_unused", BULK, 10 * MINUTE, every=HOUR
    ),
    Job("drop_import_files", "imports.jobs.drop_old_files", BULK, 10 * MINUTE, every=HOUR),
)
JOBS = {str(job.name): job for job in _JOBS}
