"""Specs and certificates that were once accepted still are."""

from hashlib import sha256
from pathlib import Path

import pytest

from qcheck.audit.rules import glossary, rules_of
from qcheck.commands.check import check
from qcheck.syntax.spec import read_spec
from qcheck_kernel import documents, verdicts
from qcheck_kernel.languages import LANGUAGES
from qcheck_kernel.rules.claims import METHODS
from qcheck_kernel.statement import read_statement
from qcheck_kernel.witnesses import KEYS

HERE = Path(__file__).parent
SPECS = sorted(HERE.glob("specs/*"))
CERTIFICATES = sorted(HERE.glob("certificates/*/*"))
# The forms of witnesses and steps that the glossary of rules does not tell apart.
FORMS = {
    "signs": "(square (conj (sqrt (inverse (sin turns",
    "terms": "(lower (upper",
    "games": "(event (fails",
    "paths": "(unit (overlaps different: (left (right (change (sum (expand) (forget (join) (pair"
    " (rephase) (close) (finish",
    "rounding": "(round",
    "enclosures": "(split (exact (equal) (channels) (tests (norm) (differ (chances (entries (mix"
    " solved",
    "ranking": "(heads (ranking (estimate (definite (returns (beyond (stuck (trap (differ",
}


def name(path):
    return path.relative_to(HERE).as_posix()


def test_no_file_has_changed():
    lines = (HERE / "SHA256SUMS").read_text().splitlines()
    found = (f"{sha256(f.read_bytes()).hexdigest()}  {name(f)}" for f in SPECS + CERTIFICATES)
    assert sorted(found) == sorted(lines)


@pytest.mark.parametrize("spec", SPECS, ids=name)
def test_the_kernel_gives_each_its_verdict(spec):
    found = {
        path.stem: verdicts.check(documents.read(path))[1]
        for path in CERTIFICATES
        if path.parent.name == spec.stem
    }
    assert found == {claim.name: claim.expect for claim in read_spec(spec).claims}
    assert set(found.values()) == {"proved", "refuted"}


@pytest.mark.parametrize("spec", SPECS, ids=name)
def test_each_spec_still_matches_its_certificates(spec, capsys):
    status = check.main([str(HERE / "certificates"), "--spec", str(spec)], standalone_mode=False)
    assert status == 0, capsys.readouterr().out


def test_every_rule_key_and_language_has_a_sample():
    rules, keys, languages = set(), set(), set()
    for data in map(documents.read, CERTIFICATES):
        statement = read_statement(data["statement"])
        rules.update(rules_of(statement, data["proof"]))
        keys.update(*data["proof"].values())
        languages.update(tree[0] for tree in statement.programs.values())
    assert rules >= {*glossary(), *METHODS}
    assert keys >= set(KEYS)
    assert languages == set(LANGUAGES)


@pytest.mark.parametrize("folder", FORMS)
def test_every_form_of_witness_has_a_sample(folder):
    texts = (path.read_text("utf-8") for path in CERTIFICATES if path.parent.name == folder)
    proofs = "".join(text.partition("\nproof:")[2] for text in texts)
    assert [form for form in FORMS[folder].split() if form not in proofs] == []
