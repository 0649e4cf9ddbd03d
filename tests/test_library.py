"""The library's claims get their expected verdicts, and its certificates are those on file."""

import pytest

from qcheck.syntax.spec import read_spec
from qcheck.worker import settle
from qcheck_kernel import documents, verdicts
from support import ROOT

SPECS = sorted((ROOT / "specs").glob("*.yaml"))


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_spec(path):
    spec = read_spec(path)
    for claim in spec.claims:
        statement = spec.statement(claim.tree, claim.assume)
        result = settle(statement)
        assert result.verdict == claim.expect, (claim.name, result.detail)
        stored = documents.read(ROOT / "certificates" / path.stem / f"{claim.name}.yaml")
        assert verdicts.check(stored) == (statement, claim.expect), claim.name
