"""Terms on which a wrong verdict is easy: unbounded recursion, odd names and odd outcomes."""

import re

import pytest

from qcheck.tactics import prover
from qcheck.tactics.search import Effort
from term_claims import VANTONDER, check, settled

SUMMARIES = Effort(32, summarise=True)


@pytest.fixture(autouse=True)
def shallow_unfolding(monkeypatch):
    """Both unfolding and summaries are still tried. Deeper unfolding only delays `unknown`."""
    monkeypatch.setattr(prover, "EFFORTS", (Effort(8), SUMMARIES))


def never_wrong(claim, holds, **sources):
    result = settled(claim, **sources)
    assert result.verdict in ("unknown", "proved" if holds else "refuted"), result.detail


@pytest.mark.parametrize(
    "text",
    [r"((\!H. [H]) !|0>, H |0>)", r"(H |0>, (\!H. [H]) !|0>)", r"([H] |0>, (\!H. [H]) !|0>)"],
)
def test_a_bracket_is_read_anew_where_its_name_is_bound(text):
    """One `H` is the gate, and the other is the bit |0⟩."""
    check("prob(p) == 1", True, VANTONDER, p=text)
    ket = "kron(|0>, |+>)" if text.startswith("((") else "kron(|+>, |0>)"
    check(f"state(p) == {ket}*dagger({ket})", True, VANTONDER, p=text)


def test_a_term_that_grows_for_ever_is_unknown():
    assert (
        settled("prob(p) == 0", VANTONDER, p=r"(\!x. x !x) !(\!x. H (x !x))").verdict == "unknown"
    )


def branching(stop, calls):
    """Stops with probability `stop`, or else calls itself so many times."""
    c, s = f"sqrt({stop})", f"sqrt(1 - {stop})"
    return (
        f"letrec f (u: 1): 1 = if meas ([[[{c}, -{s}], [{s}, {c}]]] (new ff)) "
        f"then ({'; '.join(['f skip'] * calls)}) else skip in f skip"
    )


@pytest.mark.parametrize("stop, calls", [(0.36, 2), (0.36, 4)])
def test_branching_recursion(stop, calls):
    truth = 0
    for _ in range(2000):  # up to the least fixed point
        truth = stop + (1 - stop) * truth**calls
    low, high, text = f"{truth - 1e-5:.9f}", f"{truth + 1e-5:.9f}", branching(stop, calls)
    check(f"{low} <= prob(p) <= {high}", True, p=text)
    check(f"prob(p) <= {low}", False, p=text)
    check(f"prob(p) >= {high}", False, p=text)


def test_bounds_that_do_not_settle_give_an_interval():
    """x = 1/2 + x³/2 has an irrational least solution, so no rational bounds meet at it."""
    text = (
        "letrec f (u: 1): 1 = if meas (H (new ff)) then skip else (f u; f skip; f skip) in f skip"
    )
    result = settled("prob(p) == (sqrt(5) - 1)/2", p=text)
    assert result.verdict == "unknown"
    low, high = map(float, re.findall(r"0\.\d+", result.detail)[:2])
    assert high - 1e-4 < low <= (5**0.5 - 1) / 2 <= high


@pytest.mark.parametrize("claim", ["steps(p) == 25/7", "steps(p) <= 1", "steps(p) >= 4"])
def test_summaries_do_not_count_steps(claim):
    """The mean is n = 1 + 2·(9/25)·n, or 25/7. A summary hides the calls that it stands for."""
    assert settled(claim, p=branching(0.64, 2)).verdict == "unknown"


def test_summaries_do_not_count_the_steps_of_a_finite_term(monkeypatch):
    """There are three calls, of which a summary would leave one in sight."""
    text = "letrec f (b: bit): 1 = if b then (f ff; f ff) else skip in f tt"
    check("steps(p) == 3", True, p=text)
    monkeypatch.setattr(prover, "EFFORTS", [SUMMARIES])
    check("prob(p) >= 0.999", True, p=text)
    for n in (0, 1, 3):
        never_wrong(f"steps(p) == {n}", n == 3, p=text)


def test_summaries_can_show_steps_infinite():
    """It ends with probability 9/16."""
    check("steps(p) <= 10^6", False, p=branching(0.36, 2))


def walking(yes, no):
    """Not tail recursive: tt on `nil`, and otherwise one of two bits, by the tail's answer."""
    return (
        "letrec f (l: list bit): bit = match split l with inl u -> tt "
        f"| inr c -> let (h, t) = c in if f t then {yes} else {no} in f"
    )


def tossing(yes, no):
    """The same, with a coin to say when to stop."""
    return (
        "letrec f (u: 1): bit = if meas (H (new ff)) then tt "
        f"else (if f u then {yes} else {no}) in f skip"
    )


# It gives ff only after 40 calls, which is further than is explored.
LATE = (
    "letrec f (l: list 1): bit = match split l with inl u -> ff "
    "| inr c -> let (h, t) = c in if meas (H (new ff)) then tt else (if f t then tt else ff) "
    f"in f {'(cons skip ' * 40}nil{')' * 40}"
)


@pytest.mark.parametrize(
    "text, selection, holds",
    [
        # Every step of a term is complete, whichever start is taken.
        (walking("ff", "tt"), 'start="nil"', True),
        (walking("ff", "tt"), 'start="cons ff nil"', True),
        (f"\\l: list 1. ({tossing('ff', 'tt')})", 'start="nil"', True),
        # An outcome that is left out is a stuck end, if any run reaches it.
        (walking("ff", "tt"), 'outcome="tt"', False),
        (walking("ff", "tt"), 'start="nil", outcome="ff"', False),
        (walking("tt", "tt"), 'outcome="tt"', True),
        (walking("tt", "tt"), 'start="nil", outcome="tt"', True),
        (tossing("tt", "tt"), 'outcome="tt"', True),
        (tossing("tt", "tt"), 'outcome="ff"', False),
        (tossing("ff", "tt"), 'outcome="tt"', False),
        (LATE, 'outcome="tt"', False),
    ],
    ids=range(11),
)
def test_a_branch_of_an_unfinished_graph_is_normalised_or_not(text, selection, holds):
    never_wrong(f"normalised(branch(p, {selection}))", holds, p=text)


@pytest.mark.parametrize(
    "outcome, chance", [("cons _ nil", 1), ("cons _ _", 1), ("cons ff _", 0), ("nil", 0)]
)
def test_list_outcomes(outcome, chance):
    check(f'prob(p, outcome="{outcome}") == {chance}', True, p="cons tt nil")


@pytest.mark.parametrize(
    "outcome", ["ff", "cons skip nil", "cons _ ff", "cons _ tt", "cons _ skip"]
)
def test_an_outcome_that_is_no_list_is_an_input_error(outcome):
    assert settled(f'prob(p, outcome="{outcome}") == 1', p="cons tt nil").verdict == "error"


# The heads of the kernel's trees, and the names of its nodes and moves.
TAGS = (
    *("bind", "rec", "lam", "app", "pair", "unpair", "seq", "gate", "fn", "context", "arms"),
    *("body", "drop", "more", "longer", "value", "linear", "ket", "function", "matrix", "outcome"),
)


@pytest.mark.parametrize("name", TAGS)
def test_lambda_variables_named_like_tags(name):
    """In a binder's list of names, a tag stands first as it would in a tree."""
    other = "bind" if name != "bind" else "rec"
    plain = (
        f"let ({name}, {other}) = (new tt, skip) in {other}; (\\{name}: qbit. meas {name}) {name}"
    )
    check('prob(p, outcome="tt") == 1', True, p=plain)
    check("strategy(p) == strategy(q)", True, p=plain, q="tt")
    loop = f"letrec {name} ({other}: bit): bit = if {other} then {name} ff else tt in {name} tt"
    check("steps(p) == 2", True, p=loop)
    check("adequate(p, unfold=2)", True, p=loop)
    check("wellformed(p)", False, p=f"\\{name}: qbit. ({name}, {name})")


@pytest.mark.parametrize("name", TAGS)
def test_vantonder_variables_named_like_tags(name):
    text = f"let (!{name}, q) = (!|1>, |0>) in (\\{name}. M2 ({name}, q)) [H*H*{name}]"
    check('prob(p, outcome="(!|1>, !|0>)") == 1', True, VANTONDER, p=text)
    check("reversible(p)", True, VANTONDER, p=text)
    check("wellformed(p)", False, VANTONDER, p=f"\\{name}. ({name}, {name})")
