PYTHON ?= python3
BIN := .venv/bin

.PHONY: build superset test test-superset lint bench dictionary clean

build: .venv/installed
	$(BIN)/dbt build

superset: .venv/installed
	$(BIN)/credit-spreads dashboard

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

test-superset: .venv/installed-dev
	SUPERSET_TEST_HOME=$(CURDIR)/.superset/test $(BIN)/pytest tests/python/dashboard

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 models analyses tests

bench: .venv/installed-bench
	$(BIN)/python -m benchmarks $(ARGS)

dictionary: .venv/installed
	$(BIN)/python -m credit_spreads.results.dictionary > docs/dictionary.md

clean:
	rm -rf target logs

.venv/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if (3, 11) <= sys.version_info < (3, 14) else "Python 3.11 to 3.13 is needed: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@

# The second DuckDB is the old client that a test opens the published file with.
.venv/installed-dev: requirements-dev.txt .venv/installed
	$(BIN)/pip install --quiet --requirement requirements-dev.txt
	$(BIN)/pip install --quiet --no-warn-conflicts --upgrade --target .venv/duckdb-1.4 duckdb==1.4.5
	touch $@

.venv/installed-bench: requirements-bench.txt .venv/installed-dev
	$(BIN)/pip install --quiet --requirement requirements-bench.txt
	touch $@
