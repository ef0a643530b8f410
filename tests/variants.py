"""Which variants of a slow test `make test` runs. `make test-all` runs them all."""

import pytest


def mostly_thorough(variants, *always):
    return [
        pytest.param(each, marks=() if each in always else pytest.mark.thorough)
        for each in variants
    ]
