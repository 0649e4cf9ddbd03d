"""Two strategies: maps of events, the cases that rule them out, and equal sums."""

import pytest

from by_hand import HIDDEN_ZERO, assert_rejected, proof, refutation
from support import rejection, verdict_of

ONE = "(move x + () 1)"
TWO = "(move x + () 1) (move y + () 1)"
ASKED = "(move q - () 1) (move x + () 1) (event o q ())"


def choice(*values, d=1):
    """Events that all play one move, in conflict."""
    lines = [f"(move x + () {d})", *(f"(event e{k} x ())" for k in range(len(values)))]
    lines += [f"(conflict e{j} e{k})" for k in range(len(values)) for j in range(k)]
    return " ".join([*lines, *(f"(value (e{k}) {v})" for k, v in enumerate(values))])


X, Y = (f"{TWO} (event a {move} ()) (value (a) 0)" for move in "xy")
APART = f"{TWO} (event a x ()) (event b y ()) (conflict a b) (value (a) 0) (value (b) 0)"
TOGETHER = APART.replace("(conflict a b)", "(value (a b) 0)")
EAGER = f"{ASKED} (event a x ()) (value (a) 0)"
WAITING = f"{ASKED} (event a x (o)) (value (o a) 0)"


def both(s, t):
    return {"programs": {"s": f"(strategy {s})", "t": f"(strategy {t})"}}


@pytest.mark.parametrize(
    ("relation", "s", "t", "images", "reason"),
    [
        ("<=", choice("1/2", "1/2"), choice(1), "(0 0)", None),
        ("<=", choice("1/2", "2/3"), choice(1), "(0 0)", "sign"),  # only the sum is too big
        ("<=", choice(1), choice(0, 1), "(1)", None),
        ("<=", choice(1), choice(0, 1), "(0)", "sign"),
        ("<=", choice(1), choice(1, -1), "(0)", "sign"),  # where nothing is sent
        ("<=", choice(1, 1), choice(1), "(0)", "wrong-shape"),
        ("<=", choice(1), choice(1), "(0 0)", "wrong-shape"),
        ("<=", choice(1), choice(1), "()", "wrong-shape"),
        ("<=", choice(1), choice(1), "0", "wrong-shape"),
        ("<=", choice(1), choice(1), "(-1)", "invalid"),
        ("<=", choice(0), choice(1), "(1)", "not-a-map"),
        ("<=", X, Y, "(0)", "not-a-map"),  # another move
        ("<=", APART, TOGETHER, "(0 1)", None),
        ("<=", TOGETHER, APART, "(0 1)", "not-a-map"),  # consistency is lost
        ("<=", WAITING, EAGER, "(0 1)", "not-a-map"),  # not rigid
        ("<=", EAGER, WAITING, "(0 1)", "not-a-map"),  # the image is no configuration
        ("isomorphic", choice(0, 1), choice(1, 0), "(1 0)", None),
        ("isomorphic", choice("1/2"), choice(1), "(0)", "sign"),
        ("isomorphic", choice(1), choice(1, 0), "(0)", "wrong-shape"),  # not onto
        ("isomorphic", choice(0, 1), choice(1, 0), "(0 0)", "not-a-map"),  # not one to one
        ("isomorphic", APART, TOGETHER, "(0 1)", "not-a-map"),  # conflict is lost
    ],
)
def test_a_map(relation, s, t, images, reason):
    claim = f"({relation} s t)"
    assert rejection(proof(claim, both(s, t), maps={f"(map {claim})": images})) == reason


FIRST, SECOND = "(fails (0) 1)", "(fails (1) 1)"
HALF = choice("1/2", "1/2")


@pytest.mark.parametrize(
    ("relation", "s", "t", "cases", "reason"),
    [
        ("<=", choice(1), HALF, f"(event 0 {FIRST} {SECOND})", None),
        ("<=", choice(1), choice(0, 1), f"(event 0 {FIRST})", "cases"),  # one image is left out
        ("<=", choice(1), choice(0, 1), "(event 0)", "cases"),
        ("<=", choice(1), choice(0, 1), f"(event 0 {FIRST} {SECOND})", "no-counterexample"),
        ("<=", choice(1), choice(0, 1), f"(event 0 {FIRST} {FIRST})", "no-counterexample"),
        ("<=", X, Y, "(event 0)", None),
        ("<=", choice(1), choice(1), "(event 1)", "cases"),
        ("<=", choice(1), choice(1), "(event -1)", "invalid"),
        ("<=", choice(1), choice(1), "(event 0 (event 0))", "cases"),  # it would clash with itself
        ("<=", WAITING, WAITING, "(event 1)", "cases"),  # before its cause
        ("<=", choice(1), choice(1), "()", "cases"),
        ("<=", choice(1), choice(1), "(fails (7) 1)", "cases"),
        ("<=", choice(1), choice(1), "(fails 0 1)", "cases"),
        ("<=", HALF, HALF, "(fails (0 1) 1)", "cases"),  # no configuration
        ("<=", choice(1), choice(0), "(event 0 (fails (0) 0))", "no-counterexample"),
        ("<=", choice(1), choice(0), "(event 0 (fails (0) |0>))", "wrong-shape"),
        ("<=", choice(HIDDEN_ZERO), choice(0), f"(event 0 {FIRST})", "no-counterexample"),
        ("<=", choice("Z", d=2), choice("X", d=2), "(event 0 (fails (0) |0>))", None),
        (
            "<=",
            choice("Z", d=2),
            choice("X", d=2),
            "(event 0 (fails (0) |1>))",
            "no-counterexample",
        ),
        ("<=", choice(2, 0), choice(1), f"(event 0 {FIRST})", None),
        ("<=", choice(2, -1), choice(1), f"(event 0 {FIRST})", "sign"),  # the rest makes up for it
        ("<=", choice(3, -1), choice(1), f"(event 0 (event 1 {FIRST}))", None),
        ("isomorphic", choice(1), choice(1), FIRST, "cases"),  # nothing is sent there yet
        ("isomorphic", choice(0), choice(1), f"(event 0 {FIRST})", None),
        ("isomorphic", choice(1), choice(1), f"(event 0 {FIRST})", "no-counterexample"),
        ("isomorphic", choice(1), choice(1, 0), "()", None),
        ("isomorphic", APART, TOGETHER, "(event 0 (event 1))", None),
        ("<=", APART, TOGETHER, "(event 0 (event 1))", "cases"),
    ],
)
def test_the_cases_against_every_map(relation, s, t, cases, reason):
    claim = f"({relation} s t)"
    at = {"maps": {f"(cases {claim})": cases}, "precision": "64"}
    assert rejection(refutation(claim, both(s, t), "map", at)) == reason


@pytest.mark.parametrize(
    ("s", "t", "reason"),
    [
        (HALF, choice(1), None),
        (HALF, choice("1/2"), "sign"),
        (choice(0), ONE, None),  # absent means zero
        (choice(1), ONE, "sign"),
        (ONE, choice(1), "sign"),
        (X.replace("0", "1"), Y.replace("0", "1"), "sign"),
        (f"{ASKED} (event a x ()) (value (a) 0) (value (o a) 1)", WAITING[:-2] + "1)", "sign"),
    ],
)
def test_equal_sums(s, t, reason):
    assert rejection(proof("(== s t)", both(s, t))) == reason


@pytest.mark.parametrize(("value", "reason"), [("(kron Z X)", None), ("(kron X Z)", "sign")])
def test_factors_are_matched_by_move(value, reason):
    x, y = "(move x - () 2) (event a x ())", "(move y - () 2) (event b y ())"
    context = both(f"{x} {y} (value (a b) (kron X Z))", f"{y} {x} (value (a b) {value})")
    assert rejection(proof("(== s t)", context)) == reason
    maps = {"(map (isomorphic s t))": "(1 0)"}
    assert rejection(proof("(isomorphic s t)", context, maps=maps)) == reason


@pytest.mark.parametrize(
    "other",
    [
        ONE,
        "(move x + () 1) (move z + () 1)",
        "(move x + () 1) (move y + () 2)",
        "(move x + () 1) (move y - () 1) (event b y ())",
        "(move x + () 1) (move y + (x) 1)",
        f"{TWO} (conflict x y)",
    ],
)
def test_the_games_must_be_the_same(other):
    assert_rejected(proof("(== s t)", both(TWO, other)), "invalid", "different games")


CURRIED = r"\f: !(1 -o (1 -o 1)). let g = f skip in let h = f skip in "
CALLS = r"\x: !(qbit -o 1) * qbit. let (f, q) = x in let (a, b) = "
LATE = "(X (X (X (X q))))"  # so that the two calls are numbered the other way round


@pytest.mark.parametrize("relation", ["{} == {}", "{} <= {}", "isomorphic({}, {})"])
@pytest.mark.parametrize(
    ("s", "t", "verdict"),
    [
        # Player's copy numbers do not count, but the call that a move belongs to does.
        (CURRIED + "g skip", CURRIED + "h skip", "refuted"),
        (CURRIED + "g skip", CURRIED + r"(\k: 1 -o 1. k skip) g", "proved"),
        (CALLS + "(f q, f (new ff)) in a; b", CALLS + f"(f (new ff), f {LATE}) in a; b", "proved"),
        (CALLS + "(f q, f (new ff)) in a; b", CALLS + "(f (new tt), f q) in a; b", "refuted"),
    ],
)
def test_terms_are_compared_up_to_copy_numbers(relation, s, t, verdict):
    programs = {"s": {"language": "lambda", "source": s}, "t": {"language": "lambda", "source": t}}
    claim = relation.format(*(f'strategy({name}, order="parallel")' for name in "st"))
    assert verdict_of(claim, programs=programs) == verdict


def test_two_calls_cannot_share_an_image():
    call = "(app f (skip))"
    bodies = {"s": f"(pair {call} {call})", "t": call}
    programs = {
        name: f"(lambda (lam (bind (f) (let {body} (bind (u) (bot)))) (! (-o 1 1))))"
        for name, body in bodies.items()
    }
    claim = "(<= (strategy s (= uncurry 1) (= order parallel)) (strategy t (= uncurry 1)))"
    certificate = proof(claim, {"programs": programs}, maps={f"(map {claim})": "(0 1 2 1 2)"})
    assert_rejected(certificate, "not-a-map", "event 3")
