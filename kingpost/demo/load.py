"""Loads the demo authority, once."""

from django.db import transaction

from accounts.services import save_authority
from assessments.services import assess_now
from bridges.models import Bridge
from core.models import Authority
from kingpost.demo import (
    exchange,
    histories,
    humid_deck,
    logger_file,
    loose_gauge,
    maintenance,
    members,
    published,
    ratings,
    register,
    report,
    review,
    rotted,
    screened,
    simulated,
)
from kingpost.services import end_first_steps
from pipeline import queue, runner


@transaction.atomic
def load_demo() -> Authority:
    queue.lock("demo")
    if loaded := Authority.objects.filter(code="demo").first():
        return loaded
    authority = save_authority(Authority(code="demo", name="Demo authority"))
    published.load(authority)
    simulated.load(authority)
    rotted.load(authority)
    humid_deck.load(authority)
    members.load(authority)
    ratings.load(authority)
    loose_gauge.load(authority)
    logger_file.load(authority)
    register.load(authority)
    screened.load(authority)
    exchange.load(authority)
    histories.load(authority)
    review.load(authority)
    maintenance.load_prices(authority)
    # So that the first page is complete before the worker has started.
    ids = list(Bridge.objects.filter(authority=authority).values_list("pk", flat=True))
    assess_now(ids)
    runner.run_now(queue.Kind.RULES, ids)
    maintenance.load_budgets(authority)
    report.load(authority)
    end_first_steps(authority)
    return authority
