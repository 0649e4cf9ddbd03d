PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: setup verify check test lint bench forgeries mutants

setup: $(READY)

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

verify: $(READY)
	$(BIN)/qcheck verify specs

# The committed certificates, as they are, against the specs as they read now.
check: $(READY)
	for spec in specs/*.yaml; do $(BIN)/qcheck check certificates --spec $$spec >/dev/null || \
		{ $(BIN)/qcheck check certificates --spec $$spec; exit 1; }; done

test: $(READY)
	$(BIN)/pytest --quiet --numprocesses auto

forgeries: $(READY)
	PYTHONPATH=tests $(BIN)/python -m forgeries --count $(or $(COUNT),100000) --seed $(or $(SEED),1)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(READY)
	$(BIN)/pip install --quiet --editable '.[bench]'
	OPENBLAS_NUM_THREADS=1 PYTHONPATH=tests $(BIN)/python -m benchmarks $(ROWS)

# ARGS="rules.signs --sample 200 --seed 1" narrows it; ARGS=--help lists the options.
mutants: $(READY)
	PYTHONPATH=tests $(BIN)/python -m mutants $(ARGS)
