"""What the tests share: specs from text, and the verdicts and certificates that they get."""

import tempfile
from pathlib import Path

import pytest
import yaml

from qcheck.syntax.spec import read_spec
from qcheck.worker import settle
from qcheck_kernel import documents, verdicts
from qcheck_kernel.errors import Rejected

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the shared files are absent")


def process(source, final="f", **keys):
    return {"language": "process", "final": final, "source": source, **keys}


def spec_of(claim, **sections):
    """A spec of one claim, with these other sections."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "spec.yaml")
        text = yaml.safe_dump({**sections, "claims": {"c": claim}}, sort_keys=False, width=10**6)
        path.write_text(text, encoding="utf-8")
        return read_spec(path)


def result_of(claim, **sections):
    spec = spec_of(claim, **sections)
    (claim,) = spec.claims
    return settle(*(spec.statement(claim.tree, claim.assume, whole) for whole in (False, True)))


def verdict_of(claim, **sections):
    return result_of(claim, **sections).verdict


def certificate_of(claim, **sections):
    """As plain data, in which every scalar is text."""
    result = result_of(claim, **sections)
    assert result.text, result.detail
    return documents.load(result.text.encode())


def rejection(certificate):
    """The kernel's reason for rejecting a certificate, or None if it accepts."""
    try:
        verdicts.check(certificate)
    except Rejected as error:
        return error.reason
    return None
