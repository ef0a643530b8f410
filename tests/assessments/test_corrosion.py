import pytest

from tests.calcs.test_steel import GIRDER
from tests.office import ago


def test_corrosion_must_be_measured_and_then_thins_the_girder_until_it_is_replaced(office):
    bridge = office.bridge()
    checks = {"steel-section": GIRDER | {"moment_knm": 1000}}
    girder = office.component(bridge, material="steel", capacity=checks)
    rust = {"component": girder["id"], "deficiency": "corrosion", "severity": "low"}
    office.inspect(bridge, ago(days=30), findings=[rust])
    assert office.answer(girder, "capacity")["verdict"] == "passes"

    office.inspect(bridge, ago(days=20), findings=[rust | {"severity": "high"}])
    found = office.answer(girder, "capacity")
    assert found["verdict"] == "incomplete"
    assert "measure the thickness" in found["needs"][0]

    gauge = {"component": girder["id"], "method": "thickness"}
    left = [gauge | {"face": "bottom", "value": 16}, gauge | {"location": "web", "value": 10}]
    office.inspect(bridge, ago(days=10), measurements=left)
    found = office.answer(girder, "capacity")
    assert (found["verdict"], found["needs"]) == ("fails", [])
    assert (found["utilisation"], found["as_built_utilisation"]) == pytest.approx(
        (1000 / 839.7, 1000 / 1132.1), rel=1e-3
    )
    assert [alert["basis"] for alert in office.alerts("kind=capacity&state=open")] == ["found"]

    office.post("replacements/", {"component": girder["id"], "replaced_on": ago(days=1).date()})
    assert office.answer(girder, "capacity")["verdict"] == "passes"
