"""The rules that a certificate is said to use, and the numbers behind a plot."""

import pytest

from qcheck.audit.rules import BY_KEY, QUANTITIES, glossary, rules_of
from qcheck.derive.endings import endings
from qcheck.syntax.spec import parse_argument
from qcheck_kernel.rules.claims import GAME_CLAIMS, METHODS, PREDICATES
from qcheck_kernel.statement import read_statement
from support import process, spec_of


@pytest.mark.parametrize(
    "claim, proof, rules",
    [
        ("(== 1 1)", {}, "scalars or matrices"),
        ("(and (== (channel X) X) (normalized X))", {}, "maps; normalised"),
        ("(== (channel X) X)", {"everywhere": {"method": "paths"}}, "maps; paths"),
        (
            "(<= (distance X Y) 2)",
            {"everywhere": {"method": "enclosures", "positive": {"a": "(dominant B)"}}},
            "scalars or matrices; distance; enclosures; dominant",
        ),
        (
            "(<= (copycat 1) (copycat 1))",
            {"at": {"counterexample": {}, "maps": {"(cases a)": "()"}}},
            "strategies; counterexample; no event map",
        ),
        (
            "(terminates X)",
            {
                "everywhere": {
                    "split": "p",
                    "zero": {"method": "ranking"},
                    "nonzero": {"signs": ["(> x (strict))", "(>= x (states E (characteristic)))"]},
                }
            },
            "terminates; split; ranking; strict; states; characteristic",
        ),
    ],
)
def test_rules(claim, proof, rules):
    assert "; ".join(rules_of(read_statement({"claim": claim}), proof)) == rules


def test_every_claim_and_method_of_the_kernel_is_explained():
    named = {*PREDICATES, *GAME_CLAIMS, *METHODS, *QUANTITIES, *BY_KEY.values()}
    assert named - set(glossary()) == {"normalized"}


def plotted(program):
    return endings(spec_of("1 == 1", programs={"p": program}).statement(parse_argument("p"), []))


def test_the_worst_and_the_best_input():
    # |0> ends at once. |1> comes back as I/2 in two transitions, so half ends by the third.
    found = plotted(process("i = [|0><0|].f + [|1><1|].q\nq = [|+><+|, |-><-|].i"))
    assert found.least[:6] == pytest.approx([0, 0, 0, 1 / 2, 1 / 2, 3 / 4])
    assert found.most[:3] == pytest.approx([0, 1, 1])


def test_a_terms_steps_are_its_calls():
    source = "letrec go (u: 1): 1 = if meas (H (new ff)) then skip else go skip in go skip"
    found = plotted({"language": "lambda", "source": source})
    assert found.least[:4] == pytest.approx([0, 1 / 2, 3 / 4, 7 / 8])


@pytest.mark.parametrize(
    "program",
    [
        process("q = [H].f"),
        process("q = [H].f + [2*I].q"),  # it has no denotation
        {"language": "lambda", "source": "if meas (H (new ff)) then skip else bot"},
    ],
)
def test_nothing_to_plot(program):
    assert plotted(program) is None
