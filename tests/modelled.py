"""Bridges with a structural model, and their visits."""

from tests.office import ago

# Quick to rate, and strong enough for the design traffic.
TWO_GIRDERS = {
    "spans_m": [6], "girders": 2, "spacing_m": 2, "strength_class": "GL30c", "service_class": 2,
    "width_mm": 500, "depth_mm": 1400, "carriageway_m": 3, "permanent_kn_per_m": 5,
}  # fmt: skip


def modelled(office, inputs=TWO_GIRDERS, code="B1", calculation="girder-rating", **fields):
    return office.bridge(code, structure={calculation: inputs}, **fields)


def girder(office, bridge, number, **fields):
    return office.component(bridge, f"G{number}", name=f"Girder {number}", kind="beam", **fields)


def drill(office, part, sound_mm, days_ago=3, approve=True, **fields):
    drilled = {"component": part["id"], "method": "drilling", "face": "left", "value": sound_mm}
    when = ago(days=days_ago)
    return office.inspect(
        {"id": part["bridge"]}, when, (), approve, measurements=[drilled | fields]
    )


def find_rot(office, bridge, part=None, days_ago=5, **fields):
    finding = {"component": part and part["id"], "deficiency": "brown_rot", "decay_rating": 2}
    return office.inspect(bridge, ago(days=days_ago), [finding | fields])


def rating_of(office, bridge):
    return office.assessment(bridge)["rating"]
