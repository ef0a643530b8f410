import pytest

from kingpost.demo.load import load_demo
from tests.office import Office


@pytest.fixture
def demo(db):
    office = Office("unused")
    office.authority = load_demo()
    return office
