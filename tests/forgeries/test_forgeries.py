"""A quick run of the forgeries, kernels that must fail it, and what longer runs found."""

from itertools import islice

import pytest

from by_hand import proof
from forgeries.families import FAMILIES
from forgeries.trials import FOLDERS, Forgery, forgeries, judge, run, sweep
from qcheck_kernel import verdicts
from qcheck_kernel.languages import LANGUAGES
from qcheck_kernel.rules.claims import METHODS
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.statement import read_statement
from written_terms import terms

EACH = 18


@pytest.fixture(scope="module")
def forged():
    return list(forgeries(EACH * (len(FAMILIES) + len(FOLDERS)), "quick", EACH, proofs=2))


def fooled(tally, heading):
    return {row for row in tally.rows(heading) if tally.counts[heading, row, "wrong verdict"]}


def test_no_forgery_fools_the_kernel(forged):
    assert run(forged).faults == []
    false = [forgery.false for _, forgery in forged if forgery.kind != "genuine"]
    assert sum(false) > len(false) / 2


def test_a_kernel_that_accepts_everything_fails(forged):
    tally = run(forged, lambda data: (read_statement(data["statement"]), data["verdict"]))
    assert fooled(tally, "language") >= set(LANGUAGES)
    assert fooled(tally, "method") == {"plain", *METHODS}
    assert fooled(tally, "kind") >= {"sibling", "verdict", "stranger", "edited"}


def test_so_does_one_that_only_takes_signs_on_trust(forged, monkeypatch):
    monkeypatch.setattr(Facts, "require", lambda *_: None)
    assert any(judge(f)[0] == "wrong verdict" for _, f in forged if f.kind == "sibling")


@pytest.mark.parametrize("error", [KeyError, RecursionError])
def test_an_unclean_rejection_is_a_fault(error):
    def check(_):
        raise error

    assert judge(Forgery({}, (), "proof"), check)[0] == "crash"


def test_broken_places_get_clean_answers():
    tally = run(islice(sweep(), 0, None, 29))
    assert tally.faults == []
    assert tally.counts["kind", "sweep", "rejected"] > 150


@pytest.mark.parametrize("text", ["()", "(a)", "(a b c)", "(* a b c)", "(! ())", "(* a (b))"])
def test_an_unused_definition_is_printed_whatever_it_holds(text):
    statement, _ = verdicts.check(proof("(== 1 1)", {"define": {"A": f"(copycat {text})"}}))
    assert statement.describe()[1].startswith("  where A = copycat(")


@pytest.mark.parametrize(
    "claim, outcome",
    [
        ("(== (Phase (/ pi 1e99999)) I)", "limit"),
        ("(== (Phase (/ pi 1e300)) (Phase (* pi 1e-300)))", "accepted"),
        ("(== (sqrt 1e40000) 1e20000)", "accepted"),
    ],
)
def test_numbers_with_many_factors_are_quick(claim, outcome):
    assert judge(Forgery(proof(claim), (), "proof"))[0] == outcome


def test_a_proof_cannot_ask_for_endless_exploration():
    source = "letrec f (u: 1): 1 = if meas (H (new ff)) then skip else (f skip; skip) in f skip"
    certificate = proof("(>= (prob p) 1/2)", terms(p=source), explore="1e30")
    assert judge(Forgery(certificate, (), "proof"))[0] == "limit"
