"""Each condition of the method `ranking`, on certificates written by hand."""

import pytest

from by_hand import HALF, P0, P1, PROGRAMS, proof, real, refutation
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from qcheck_kernel.rules import ranking
from qcheck_kernel.trees import parse
from support import rejection
from written_terms import COIN, scope_of, terms

FAIR, WIDE = f"(* {HALF} I)", f"(* {HALF} (eye 512))"
LOOPS = PROGRAMS | {
    "leaky": "(process (initial s) (final f) (s (f 1/2) (s 1/2)))",
    "lucky": f"(process (initial s) (final f) (s (f (* {HALF} H)) (s {FAIR})))",
    "late": f"(process (initial a) (final f) (a (s H)) (s (f {FAIR}) (s {FAIR})))",
    "swell": f"(process (initial a) (final f) (a (s 2)) (s (f {HALF}) (s {HALF})))",
    "flip": f"(process (initial q) (final f) (q (f {P0}) (q (* X {P1}))))",
    "wide": f"(process (initial s) (final f) (s (f {WIDE}) (s {WIDE})))",
    "stuck": "(qasm (qubits q) (variables c d) (inputs) (outputs d) (set c 1)"
    " (while c (reset q) (h q) (measure q c)) (h q) (measure q d))",
}
TWO, ONE, ZERO = "(0 2 0)", "(0 1 0)", "(0 0 0)"  # 1 × 1 matrices
TWICE = "(0 2 0 0 0 0 0 2 0)"
QUARTER = 2**94  # in the units of a margin


def offers(claim, program, head, **given):
    name = f"(start {program} ())"
    abouts = {"heads": "()", "ranking": "()", "cost": "cost", "ends": "ends"}
    abouts["returns"] = f"({claim} ())"
    table = {}
    for key, witness in ({"heads": f"({head})"} | given).items():
        kind = "estimate" if key in ("cost", "ends") else key
        table[f"({kind} {name} {abouts.get(key, claim)})"] = witness
    return {"method": "ranking", "precision": "64", "offers": table}


def proved(claim, program, head="s", **given):
    return rejection(proof(claim, {"programs": LOOPS}, **offers(claim, program, head, **given)))


def refuted(claim, program, head="s", **given):
    goal = "(ends ())" if "terminates" in claim else "(values ())"
    at = offers(claim, program, head, **given)
    return rejection(refutation(claim, {"programs": LOOPS}, goal, at))


@pytest.mark.parametrize(
    "program, given, reason",
    [
        ("coin", {"ranking": f"({TWO})"}, None),
        ("coin", {"ranking": "((2 5 0))"}, None),  # W - T(W) = 5/8
        ("coin", {"ranking": "((2 3 0))"}, "not-ranking"),  # 3/8
        ("coin", {"ranking": "()"}, "wrong-shape"),
        ("coin", {"ranking": f"({TWICE})"}, "wrong-shape"),
        ("coin", {"heads": "()", "ranking": "()"}, "uncut-loop"),
        ("coin", {"heads": "(s f)", "ranking": f"({TWO} {ONE})"}, "no-such-node"),
        ("coin", {"heads": "s", "ranking": f"({TWO})"}, "no-such-node"),
        ("trap", {"head": "q", "ranking": "((0 1 0 0 0 0 0 99 0))"}, "not-ranking"),
        ("leaky", {"ranking": "((2 5 0))"}, "incomplete"),
        ("growing", {"ranking": "((0 -1 0))"}, "not-superoperator"),  # W - 2W = 1
    ],
)
def test_terminates(program, given, reason):
    assert proved(f"(terminates {program})", program, **given) == reason


@pytest.mark.parametrize("outcome, reason", [(False, None), (True, "incomplete")])
def test_a_circuit_is_complete_unless_an_outcome_is_left_out(outcome, reason):
    subject = "(branch stuck (= outcome (where (d 0))))" if outcome else "stuck"
    assert proved(f"(terminates {subject})", subject, "n0", ranking=f"({TWO})") == reason


@pytest.mark.parametrize(
    "claim, program, given, reason",
    [
        ("(<= (steps coin) 9/4)", "coin", {}, None),
        ("(< 7/4 (steps coin))", "coin", {}, None),
        ("(<= (steps coin) 7/4)", "coin", {}, "not-definite"),
        ("(< (steps coin) 2)", "coin", {"definite": f"(0 {ZERO})"}, "not-definite"),
        # The guess 3/2 fits this bound, but not the equation.
        ("(<= (steps coin) 7/4)", "coin", {"cost": "((1 3 0))"}, "not-definite"),
        # Nor is its error only the residual, 1/4.
        (
            "(<= (steps coin) 1.9)",
            "coin",
            {"cost": "((1 3 0))", "definite": f"({2**96 * 2 // 5} {ZERO})"},
            "not-definite",
        ),
        ("(<= (steps coin) 13/4)", "coin", {"definite": f"({QUARTER} {ONE})"}, None),
        ("(<= (steps coin) 5/4)", "coin", {"definite": f"({QUARTER} (0 0 1))"}, "not-definite"),
        ("(<= (steps coin) 9/4)", "coin", {"definite": "()"}, "malformed"),
        ("(<= (steps coin) 9/4)", "coin", {"ranking": f"({ZERO})"}, "not-ranking"),
        ("(<= (steps coin) (+ 9/4 i))", "coin", {}, "side-condition"),
        # Its runs cost 2/3 on average, but `steps` is infinite.
        ("(<= (steps leaky) 11/12)", "leaky", {"ranking": "((2 5 0))"}, "incomplete"),
        (
            "(<= 5/12 (steps leaky))",
            "leaky",
            {"ranking": "((2 5 0))", "cost": "((12 2731 0))"},
            None,
        ),
        ("(<= (prob coin) 5/4)", "coin", {"ends": f"({ONE})"}, None),
        ("(<= (prob swell) 17/4)", "swell", {"ends": f"({ONE})"}, "not-superoperator"),
        ("(== (prob coin) 1)", "coin", {}, None),
        ("(== (prob coin) 3/4)", "coin", {}, "missing-witness"),  # left to the exact rule
        ("(< 1 (prob coin))", "coin", {"ends": f"({ONE})"}, "not-definite"),
        ("(== (steps coin) 1)", "coin", {}, "missing-witness"),
    ],
)
def test_bounds(claim, program, given, reason):
    usual = {"ranking": f"({TWO})", "cost": f"({TWO})", "definite": f"({QUARTER} {ZERO})"}
    assert proved(claim, program, **usual | given) == reason


@pytest.mark.parametrize(
    "claim, program, failure, reason",
    [
        ("(<= (steps coin) 7/4)", "coin", "(beyond 1)", None),
        ("(<= 9/4 (steps coin))", "coin", "(beyond 1)", None),
        ("(<= (steps coin) 2)", "coin", "(beyond 1)", "no-counterexample"),
        ("(<= 2 (steps coin))", "coin", "(beyond 1)", "no-counterexample"),
        ("(<= (steps coin) 7/4)", "coin", "(beyond 0)", "no-counterexample"),
        ("(<= (steps coin) 7/4)", "coin", "(beyond 2)", "wrong-ket"),
        ("(<= (steps coin) 7/4)", "coin", "(beyond |0>)", "wrong-ket"),
        ("(<= 99 (steps leaky))", "leaky", "(beyond 1)", "incomplete"),
        ("(<= (steps leaky) 99)", "leaky", "(stuck 1)", None),
        ("(<= 99 (steps leaky))", "leaky", "(stuck 1)", "unknown-rule"),
        ("(<= (prob leaky) 1/2)", "leaky", "(stuck 1)", "unknown-rule"),
        ("(terminates leaky)", "leaky", "(stuck 1)", None),
        ("(terminates leaky)", "leaky", "(beyond 1)", "unknown-rule"),
        ("(terminates coin)", "coin", "(stuck 1)", "no-counterexample"),
    ],
)
def test_failures(claim, program, failure, reason):
    given = {"ranking": f"({TWO})", "cost": f"({TWO})", "ends": f"({ONE})"}
    if program == "leaky":
        given = {"ranking": "((2 5 0))", "cost": "((12 2731 0))", "ends": "((12 1365 0))"}
    assert refuted(claim, program, failure=failure, **given) == reason


@pytest.mark.parametrize(
    "claim, program, trap, reason",
    [
        ("(terminates trap)", "trap", f"(|1> ({P1}))", None),
        ("(terminates trap)", "trap", f"(|+> ({P1}))", "not-a-trap"),
        ("(terminates trap)", "trap", f"((* 0 |1>) ({P1}))", "no-counterexample"),
        ("(terminates trap)", "trap", f"(|11> ({P1}))", "wrong-shape"),
        ("(terminates trap)", "trap", "(|1> (|1>))", "wrong-shape"),
        ("(terminates trap)", "trap", "(|1>)", "malformed"),
        ("(terminates flip)", "flip", f"(|1> ({P1}))", "not-a-trap"),  # it leaves the range
        ("(terminates flip)", "flip", "(|1> (I))", "not-a-trap"),  # it reaches a final
        ("(<= (steps trap (= input |+>)) 9)", "trap", f"(|1> ({P1}))", None),
        ("(<= (steps trap (= input |0>)) 9)", "trap", f"(|1> ({P1}))", "no-counterexample"),
    ],
)
def test_traps(claim, program, trap, reason):
    assert refuted(claim, program, "q", failure=f"(trap {trap})") == reason


@pytest.mark.parametrize(
    "program, other, given, reason",
    [
        ("lucky", "H", {}, None),
        ("lucky", "I", {}, "sign"),
        ("late", "H", {"returns": "((1 H))"}, None),
        ("late", "I", {}, "sign"),  # right at the head, wrong at the start
        ("late", "X", {"returns": "((1 H))"}, "sign"),  # the other way round
        ("lucky", "H", {"returns": "((1 |0>))"}, "wrong-shape"),
        ("lucky", "H", {"returns": "((1))"}, "malformed"),
        # The measurement solves the equation, but is not the least solution.
        ("trap", f"(channel {P0} {P1})", {"head": "q"}, "not-ranking"),
    ],
)
def test_substitution(program, other, given, reason):
    usual = {"ranking": f"({TWICE})", "returns": "((1 I))"}
    assert proved(f"(== {program} {other})", program, **usual | given) == reason


@pytest.mark.parametrize(
    "other, test, reason",
    [("I", "|0>", None), ("H", "|0>", "no-counterexample"), ("I", "(* 2 |0>)", "wrong-ket")],
)
def test_programs_differ(other, test, reason):
    claim = f"(== lucky {other})"
    at, about = offers(claim, "lucky", "s", ranking=f"({TWICE})"), f"({claim} ())"
    at["offers"] |= {
        f"(failure (start lucky ()) {about})": f"(differ |0> {test})",
        f"(estimate (start lucky ()) {about})": "((1 1 0 1 0 1 0 1 0))",
        f"(heads (start {other} ()) ())": "()",
        f"(ranking (start {other} ()) ())": "()",
        f"(estimate (start {other} ()) {about})": "()",
    }
    assert rejection(refutation(claim, {"programs": LOOPS}, "(maps () ())", at)) == reason


def test_a_bound_with_a_parameter_has_no_enclosure():
    claim = "(<= (steps coin) x)"
    given = offers(claim, "coin", "s", ranking=f"({TWO})", cost=f"({TWO})")
    assert rejection(proof(claim, real(x="3"), **given)) == "too-wide"


def test_a_map_given_by_its_choi_matrix_is_left_to_the_exact_rule():
    subject = "(then coin (choi 1 1))"
    assert proved(f"(terminates {subject})", subject) == "missing-witness"


def test_too_large_a_program_is_refused():
    with pytest.raises(Limit, match="the work of a ranking function"):
        verdicts.check(proof("(terminates wide)", {"programs": LOOPS}, method="ranking"))


def test_a_term_that_is_known_in_part_is_left_to_the_rules_for_bounds():
    """Its outcome rules the open node out, but the graph is still not whole."""
    source = f"""letrec f (u: 1): bit = if {COIN} then tt else f skip in
        letrec g (u: 1): bit = if {COIN} then tt else (if g skip then ff else tt) in
        if {COIN} then (ff, f skip) else (tt, g skip)"""
    scope = scope_of(terms(p=source), explore="3")
    claim = parse("(terminates (branch p (= outcome (pair ff _))))")
    assert ranking.goals(claim, scope) is None
