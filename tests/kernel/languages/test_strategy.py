"""Strategies written by hand: each formation rule has a near miss, and values their order."""

import numpy as np
import pytest

from by_hand import assert_rejected, proof, refutation
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.languages import strategy
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import parse
from qcheck_kernel.witnesses import Witnesses
from support import rejection

PLAYER, OPPONENT = "(move a + () 1) (move b + () 1)", "(move a - () 1) (move b - () 1)"
CALL = "(move q - () 2) (move r + (q) 3) (event s q ()) (event t r (s))"
BOTH = "(event s a ()) (event t b ())"
ONE_BY_ONE = "(event s a ()) (event t b (s))"


def written(lines):
    return {"programs": {"s": f"(strategy {lines})"}}


@pytest.mark.parametrize(
    ("lines", "detail"),
    [
        ("(move a + () 1) (move a + () 1)", "declared twice"),
        ("(move a + () 1) (event a a ()) (value (a) 1)", "declared twice"),
        ("(move a + (b) 1) (move b + () 1)", "no move `b`"),
        ("(move a + (a) 1)", "no move `a`"),
        ("(event s a ())", "no move `a`"),
        ("(move a + () 1) (event s a (s))", "no event `s`"),
        ("(move a + () 1) (event s a ()) (conflict s a)", "no event `a`"),
        ("(move a + () 1) (event s a ()) (conflict a s)", "no move `s`"),
        ("(move a + () 1) (value (a) 1)", "no event `a`"),
        ("(move a + () 1) (conflict a a)", "its own history"),
        ("(move a + () 1) (move b + (a) 1) (conflict a b)", "its own history"),
        (f"{PLAYER} (move c + (a b) 1) (conflict a b)", "`c` is in conflict with its own"),
        (f"{PLAYER} {BOTH} (conflict t t) (value (s) 1)", "`t` is in conflict with its own"),
        ("(move a + () 1) (move b - () 1) (conflict a b) (event t b ())", "race"),
        ("(move a + () 1) (event s a ()) (event t a ())", "not locally injective"),
        ("(move a + () 1) (move b + (a) 1) (event t b ()) (value (t) 1)", "not rule-abiding"),
        (f"{OPPONENT} (conflict a b) {BOTH}", "not rule-abiding"),
        ("(move a - () 1)", "0 events play"),
        ("(move a - () 1) (event s a ()) (event t a ()) (conflict s t)", "2 events play"),
        (f"{OPPONENT} {BOTH} (conflict s t)", "after {s}, 0 events play"),
        (f"{PLAYER} {ONE_BY_ONE} (value (s) 1) (value (s t) 1)", "not courteous"),
        (CALL, "{s, t} has no value"),
        (f"{CALL} (value (s t) (eye 5))", "not 6 × 6"),
        (f"{CALL} (value (s t) (ket 0 6))", "not 6 × 6"),
        (f"{CALL} (value (s t) (eye 6)) (value (t s) (eye 6))", "has a value already"),
        (f"{CALL} (value (s t) (eye 6)) (value (t) (eye 3))", "is no configuration"),
        (f"{OPPONENT} (conflict a b) {BOTH} (conflict s t) (value (s t) 1)", "is no configuration"),
    ],
)
def test_each_formation_rule(lines, detail):
    assert_rejected(proof("(normalised s)", written(lines)), "invalid", detail)
    assert rejection(proof("(wellformed s)", written(lines))) == "sign"
    assert rejection(refutation("(wellformed s)", written(lines), "formation")) is None


@pytest.mark.parametrize(
    "lines",
    [
        "",
        PLAYER,
        f"{CALL} (value (s t) (- (eye 6)))",  # positivity is no formation rule
        f"{PLAYER} (move c - (a) 1) (conflict a b)",  # an inherited conflict is no race
        "(move a - () 1) (move b + () 1) (event s a ()) (event t b (s)) (value (s t) 1)",
        f"(move a + () 1) (move b + (a) 1) {ONE_BY_ONE} (value (s) 1) (value (s t) 1)",
    ],
)
def test_what_is_well_formed(lines):
    assert rejection(proof("(wellformed s)", written(lines))) is None
    assert rejection(refutation("(wellformed s)", written(lines), "formation")) == "no-such-goal"


@pytest.mark.parametrize(
    "line",
    [
        "move",
        "()",
        "(move)",
        "(move a * () 1)",
        "(move a + () 0)",
        "(move a + () -1)",
        "(move a + b 1)",
        "(move (a) + () 1)",
        "(value s 1)",
        "(conflict a)",
    ],
)
def test_a_line_with_no_meaning_gets_neither_verdict(line):
    assert rejection(proof("(wellformed s)", written(line))) == "invalid"
    assert rejection(refutation("(wellformed s)", written(line), "formation")) == "invalid"


def value(lines, x):
    """With one factor for each event, in the order of the `event` lines."""
    checked = strategy.check("s", parse(f"(strategy {lines})"), Facts(Witnesses({})).values)
    return to_numpy(checked.valuation(x))


def test_factors_are_given_in_the_order_of_the_moves():
    lines = "(move a - () 2) (move b - () 3) (event t b ()) (event s a ())"
    given = "(value (t s) (kron Y (* (ket 0 3) (dagger (ket 2 3)))))"
    corner, y = np.eye(3, k=2), np.array([[0, -1j], [1j, 0]])
    assert np.allclose(value(f"{lines} {given}", 0b11), np.kron(corner, y))


def test_an_omitted_value_drops_the_last_declared_opponent_event():
    lines = "(move b - () 2) (move a - () 2) (event s a ()) (event t b ())"
    lines += " (value (s) Z) (value (t) X)"
    assert np.allclose(value(lines, 0), 1)
    assert np.allclose(value(lines, 0b11), np.diag([1, 1, -1, -1]))


def test_only_a_maximal_event_is_dropped():
    lines = "(move a - () 1) (move b - () 1) (move c + (b) 1)"
    lines += " (event s a ()) (event t b ()) (event u c (t)) (value (t u) 1/4)"
    assert np.allclose(value(lines, 0b111), 1 / 4)


def test_a_strategy_is_no_program():
    assert_rejected(proof("(== (prob s) 1)", written(PLAYER)), "invalid", "not a program")
