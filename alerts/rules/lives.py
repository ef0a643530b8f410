"""A service life or a fatigue life that is near its end."""

from collections.abc import Iterator, Mapping
from uuid import UUID

from django.urls import reverse
from django.utils import timezone

from alerts.models import Alert
from alerts.rules.condition import Condition, midnight
from assessments.models import Result
from bridges.models import Bridge

# A measured life moves a little every day, so an alert clears only this far past its limit.
_CLEARS_ABOVE = 1.1
_KINDS = {
    "service_life": (
        Alert.Kind.LIFE_EXPIRY,
        "the onset of decay",
        "Sound, probe or drill it at the next visit. Then protect, repair or replace it.",
    ),
    "fatigue": (
        Alert.Kind.FATIGUE,
        "a fatigue damage of 1",
        "Inspect it for cracks. Consider strain gauges, a weight limit or strengthening.",
    ),
}


def conditions(bridges: Mapping[UUID, Bridge]) -> Iterator[Condition]:
    horizon = max((bridge.authority.life_warning_years for bridge in bridges.values()), default=0)
    ending = Result.objects.filter(
        bridge__in=list(bridges), remaining_years__lte=horizon * _CLEARS_ABOVE
    )
    alerts = Alert.objects.filter(bridge__in=list(bridges), state=Alert.State.OPEN)
    held = {
        (kind, key): severity
        for kind, key, severity in alerts.values_list("kind", "key", "severity")
    }
    for result in ending.select_related("component").defer("inputs"):
        if result.component is None or result.remaining_years is None:
            continue
        kind, end, advice = _KINDS[result.kind]
        authority, was = (
            bridges[result.bridge_id].authority,
            held.get((kind, str(result.component_id))),
        )
        critical = authority.life_critical_years * (_CLEARS_ABOVE if was == "critical" else 1)
        warning = authority.life_warning_years * (_CLEARS_ABOVE if was else 1)
        # Wood that is wet today has its moisture alert. A second one would say the same.
        lasting = result.answer.get("remaining_if_dried_years", result.remaining_years)
        if result.remaining_years < critical or result.remaining_years == 0:
            severity = Alert.Severity.CRITICAL
        elif lasting is not None and lasting < warning:
            severity = Alert.Severity.WARNING
        else:
            continue
        name = f"{result.component.code} {result.component.name}"
        if found := result.answer.get("decay_found_on"):
            message = f"Decay was found in {name} on {found}."
        elif result.remaining_years == 0:
            message = f"{name} was predicted to reach {end} on {result.expires_on}."
        else:
            message = f"{name} is predicted to reach {end} on {result.expires_on}."
        over = result.remaining_years == 0 and result.expires_on
        yield Condition(
            result.bridge_id,
            kind,
            str(result.component_id),
            severity,
            midnight(over) if over else timezone.now(),
            message + " Its inputs are assumed." * bool(result.answer.get("assumed")),
            advice,
            reverse("component", args=[result.component_id]),
            result.component_id,
        )
