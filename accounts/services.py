"""Every write to an authority."""

from django.db import transaction

from core.models import Authority
from core.services import save, stored
from pipeline import queue


@transaction.atomic
def save_authority(authority: Authority) -> Authority:
    before = stored(authority)
    is_new_source = before is not None and before.weather_source != authority.weather_source
    if is_new_source:
        authority.weather_offer_answered = True
    save(authority)
    if is_new_source:
        queue.enqueue(queue.Kind.PLAN_WEATHER, [authority.pk])
    if before and any(getattr(before, n) != getattr(authority, n) for n in Authority.CHOICES):
        queue.enqueue(queue.Kind.ASSESS_AUTHORITY, [authority.pk])
    return authority
