import pytest


@pytest.fixture
def site(office):
    """A bridge with a moisture sensor M1 and a thermometer T1."""
    bridge = office.bridge()
    return {
        "bridge": bridge,
        "M1": office.sensor(bridge),
        "T1": office.sensor(bridge, "T1", "temperature"),
    }
