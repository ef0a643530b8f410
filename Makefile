PYTHON ?= python3
BIN := .venv/bin
ARGS ?=

PYTEST := $(BIN)/pytest --numprocesses 2 --dist loadgroup --no-loadscope-reorder
ON_TIMESCALE := tests/production/test_deployment.py \
	$(patsubst %,tests/monitoring/test_%.py,ingest groups corrections placements)

# The tests start Kingpost some hundred times, and each start would compile it again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run install test test-all test-quick test-timescale soak openapi keep-release messages check bench

run: install
	exec $(BIN)/kingpost serve --demo $(ARGS)

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Kingpost needs Python 3.11 or later.")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[embedded,dev]'
	touch $@

test: install
	$(PYTEST) -m 'not production and not thorough' $(ARGS)

# Also the slow variants: the other roles, the install from git, and damaged backups.
test-all: install
	$(PYTEST) -m 'not production' $(ARGS)

# The formulas and the table readers. They need no database and no server.
test-quick: install
	$(PYTEST) tests/calcs tests/tabular $(ARGS)

test-timescale: install
	deploy/with-timescale $(PYTEST) $(ON_TIMESCALE) $(ARGS)

soak: install
	KINGPOST_SOAK_FAULTS=$(or $(FAULTS),100) $(BIN)/pytest --capture no tests/system/test_soak.py -k nothing_acknowledged

openapi: install
	$(BIN)/kingpost spectacular --fail-on-warn --file docs/openapi.yaml

# `make messages LOCALE=sv` starts or renews a translation, and compiles what is translated.
NOT_TRANSLATED := --ignore tests --ignore benchmarks --ignore docs --ignore build --ignore '.*'
messages: install
	mkdir -p kingpost/locale
	$(BIN)/python manage.py makemessages --locale $(LOCALE) --no-obsolete $(NOT_TRANSLATED)
	$(BIN)/python manage.py compilemessages --locale $(LOCALE) $(NOT_TRANSLATED)
	test -d kingpost/formats/$(LOCALE) || cp -r kingpost/formats/en kingpost/formats/$(LOCALE)

keep-release: install
	$(BIN)/pytest tests/released/keep.py

check: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: install
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[bench]'
	$(BIN)/python -m benchmarks $(ARGS)
