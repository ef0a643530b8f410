PYTHON ?= python3
BIN := .venv/bin
ARGS ?=

.PHONY: run install test test-timescale check bench

run: install
	exec $(BIN)/kingpost serve --demo $(ARGS)

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Kingpost needs Python 3.11 or later.")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[embedded,dev]'
	touch $@

test: install
	$(BIN)/pytest $(ARGS)

test-timescale: install
	deploy/with-timescale $(BIN)/pytest -m 'not system' --ignore tests/calcs --ignore tests/tabular $(ARGS)

check: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: install
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[bench]'
	$(BIN)/python -m benchmarks $(ARGS)
