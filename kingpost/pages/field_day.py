"""What the field app asks of the office: who is signed in, and which bridges to take along."""

from typing import Any
from uuid import UUID

from django.db.models import F, QuerySet
from django.db.models.functions import Least
from django.http import HttpRequest, JsonResponse
from django.middleware.csrf import get_token
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from alerts.models import Alert
from assessments.lists import SOON
from assessments.models import Plan
from bridges.models import Bridge
from core.access import required_access, restrict
from core.models import Role
from core.validators import today
from inspections.models import Inspection
from web.pages import page

_MOST_BRIDGES = 12  # of each list
_A_DAYS_BRIDGES = 6  # chosen for someone who has been assigned none
_MOST_VISITS = 200


@page(Role.VIEWER)
def session(request: Any) -> JsonResponse:
    """The person, and what has become of the visits that they handed in."""
    user, access = request.user, required_access(request)
    inspects_for = [each.authority for each in request.accesses if each.may(Role.INSPECTOR)]
    visits = Inspection.objects.filter(authority__in=inspects_for, submitted_by=access.actor)
    states = visits.order_by("-updated_at").values("id", "bridge", "status", "version")
    returned = Inspection.Status.RETURNED
    return JsonResponse({
        "user": user.get_username(),
        "name": user.get_full_name() or user.get_username(),
        # Tells one login from the next, and gives nothing of its key away.
        "login": salted_hmac("field app", request.session.session_key).hexdigest()[:16],
        "authority": access.authority.code,
        "authority_name": access.authority.name,
        "csrf_token": get_token(request),
        "visits": [
            *states.filter(status=returned)[:_MOST_VISITS],
            *states.exclude(status=returned)[:_MOST_VISITS],
        ],
    })  # fmt: skip


@page(Role.INSPECTOR)
def day(request: HttpRequest) -> JsonResponse:
    """The bridges that are the person's own, then those that are due and are nobody's."""
    access = required_access(request)
    plans = _by_next_visit(restrict(Plan.objects.all(), access))
    # A visit that waits for approval has not yet moved the plan, but the bridge has been seen.
    waiting = restrict(Inspection.objects.filter(status=Inspection.Status.SUBMITTED), access)
    plans = plans.exclude(bridge__in=waiting.values("bridge"))
    alerts = restrict(Alert.objects.filter(state=Alert.State.OPEN), access)
    bridges: dict[UUID, dict[str, Any]] = {}

    def offer(bridge: Bridge, reason: str, plan: Any, is_chosen: bool) -> None:
        known = {name: getattr(bridge, name) for name in ("id", "code", "name", "simulated")}
        why = {"reason": reason, "due_on": None, "is_routine": False, "chosen": is_chosen}
        if plan and plan.due_on:
            is_routine = plan.due_on not in (plan.next_inspection_due, plan.next_special_due)
            why |= {"due_on": plan.due_on, "is_routine": is_routine}
        bridges.setdefault(bridge.pk, known | why)

    own_alerts = alerts.filter(assignee=request.user.pk).select_related("bridge")
    for alert in own_alerts[:_MOST_BRIDGES]:
        offer(alert.bridge, _("An alert here is assigned to you."), None, True)
    for plan in plans.filter(bridge__arrangement__assignee=request.user.pk)[:_MOST_BRIDGES]:
        offer(plan.bridge, _("Its inspection is assigned to you."), plan, True)
    has_own = bool(bridges)
    due = plans.filter(bridge__arrangement__assignee=None, due_on__lte=today() + SOON)
    for place, plan in enumerate(due[:_MOST_BRIDGES]):
        offer(plan.bridge, "", plan, not has_own and place < _A_DAYS_BRIDGES)
    return JsonResponse({"bridges": list(bridges.values())})


def _by_next_visit(plans: QuerySet[Plan]) -> QuerySet[Any]:
    first = Least("next_inspection_due", "next_routine_due", "next_special_due")
    dated = plans.annotate(due_on=first).select_related("bridge")
    return dated.order_by(F("due_on").asc(nulls_last=True), "bridge__code")
