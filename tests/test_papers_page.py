"""Each module, spec, claim and row of `qcheck theorems` that docs/papers.md names exists."""

import re
from functools import cache

import pytest
import yaml

from qcheck.theorems import trials
from support import ROOT

LINES = (ROOT / "docs/papers.md").read_text(encoding="utf-8").splitlines()
CELLS = [[cell.strip() for cell in line[1:-1].split("|")] for line in LINES if line[:2] == "| "]
ROWS = [row for row in CELLS if row[1] != "Module"]


@cache
def claims_of(spec):
    text = (ROOT / "specs" / spec).read_text(encoding="utf-8")
    return yaml.load(text, yaml.BaseLoader)["claims"]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_what_a_row_names_exists(row):
    _, modules, specs, _ = row
    for module in modules.split(", "):
        assert (ROOT / "checker/qcheck_kernel" / module.strip("`")).is_file(), module
    for part in specs.split("; "):
        spec, *claims = re.findall(r"`([^`]+)`", part)
        assert claims and [name for name in claims if name not in claims_of(spec)] == []


def test_the_random_instances_are_those_of_the_command():
    named = {name for row in ROWS for name in re.findall(r"\*([^*]+)\*", row[3])}
    assert named == {row.theorem.name for row in trials.rows()}
