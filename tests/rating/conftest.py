import pytest

from assessments.rating import analyses


@pytest.fixture
def solved(monkeypatch):
    """The structures that the solver has rated during the test."""
    structures, rate = [], analyses.rate

    def counting(structure, progress):
        structures.append(structure)
        return rate(structure, progress)

    monkeypatch.setattr(analyses, "rate", counting)
    return structures
