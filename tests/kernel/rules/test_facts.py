import pytest

from by_hand import HIDDEN_ZERO, knowing, reason_of
from qcheck_kernel.errors import Limit
from qcheck_kernel.trees import parse

X, Y = "(var x)", "(var y)"
SQUARES = "(squares (sqrt (+ 3 (* 2 (sqrt 2)))))"


def shown(value, facts):
    x = facts.values.scalar(parse(value))
    return {relation for relation in ("==", "!=", ">=", ">") if facts.holds(relation, x)}


def rejection(relation, value, facts):
    return reason_of(lambda: facts.require(relation, facts.values.scalar(parse(value))))


@pytest.mark.parametrize(
    ("value", "relations"),
    [
        ("0", "== >="),
        ("1e-99", "!= >= >"),
        ("-1e-99", "!="),
        ("(+ (* 2 (cos (/ pi 6))) (- (sqrt 3)))", "== >="),
        ("(+ pi -3.14159265358979)", "!= >= >"),
        ("(+ pi -3.14159265358980)", "!="),
        ("(+ 1 i)", "!="),  # a positive real part is not enough
        (f"(+ 1 (* i {X}))", ""),
        (HIDDEN_ZERO, ""),
        (f"(+ {HIDDEN_ZERO} 1e-40)", ""),  # finer than the precision
        (f"(+ 9 {X})", ""),
    ],
)
def test_what_is_evident(value, relations):
    assert shown(value, knowing(precision="80")) == set(relations.split())


@pytest.mark.parametrize("bits", [0, 1, 2, 3, 5, 8, 13, 32, 200])
@pytest.mark.parametrize(
    "zero",
    [
        HIDDEN_ZERO,
        "(+ (* 4 (arctan 1/5)) (- (arctan 1/239)) (* -1/4 pi))",  # Machin
        "(+ (cos (/ (arccos 7/25) 2)) -4/5)",
        "(+ (/ 1 (abs (+ 3 (- pi)))) (/ 1 (+ 3 (- pi))))",
    ],
)
def test_no_precision_separates_a_zero_from_zero(zero, bits):
    x = knowing(precision="64").values.scalar(parse(zero))
    assert not knowing(precision=str(bits)).holds("!=", x)


def test_an_enclosure_needs_a_precision_within_the_limit():
    assert shown("pi", knowing()) == set()
    with pytest.raises(Limit):
        shown("pi", knowing(precision="1e9"))


@pytest.mark.parametrize(
    ("assumed", "relations"),
    [
        (">", "!= >= >"),
        (">=", ">="),
        ("==", "== >="),
        ("!=", "!="),
    ],
)
def test_an_assumption_gives_only_what_it_implies(assumed, relations):
    facts = knowing(f"({assumed} {X})")
    assert shown(X, facts) == set(relations.split())
    assert shown(Y, facts) == set()


@pytest.mark.parametrize(
    ("relation", "lemmas", "reason"),
    [
        (">=", [f"(>= {X} (by (+ (>= {Y}) (>= (+ {X} (- {Y}))))))"], None),
        (">", [f"(>= {X} (by (+ (>= {Y}) (>= (+ {X} (- {Y}))))))"], "sign"),
        (">=", [f"(>= (+ {Y} 1) (by (+ (>= {Y}) (> 1))))"], "sign"),  # about another value
        (">=", [f"(>= {X} (by (>= {X})))"], "sign"),  # leans on itself
        (">", [f"(> {X} (strict))", f"(>= {X} (by (> {X})))", f"(!= {X} (by (> {X})))"], "sign"),
        (">=", [f"(>= {X} (trust))"], "unknown-rule"),
        # Found by its value, but the value's own side condition is then checked.
        (
            ">=",
            [f"(>= (/ (* {X} {Y}) {Y}) (by (+ (>= {Y}) (>= (+ {X} (- {Y}))))))"],
            "side-condition",
        ),
    ],
)
def test_lemmas(relation, lemmas, reason):
    facts = knowing(f"(>= {Y})", f"(>= (+ {X} (- {Y})))", signs=lemmas)
    assert rejection(relation, X, facts) == reason
    assert rejection(relation, X, facts) == reason  # a failed attempt leaves nothing behind


def test_a_lemma_cannot_order_a_complex_value():
    # The cover sees only the real part, which is positive.
    facts = knowing(precision="32", signs=["(> (+ 1 i) (cover () () 0))"])
    assert rejection(">", "(+ 1 i)", facts) == "sign"


@pytest.mark.parametrize(
    ("value", "given", "reason"),
    [
        (f"(/ 1 {X})", f"(!= {X})", None),
        (f"(/ {X} {X})", f"(>= {X})", "side-condition"),
        (f"(^ {X} -1)", f"(>= {X})", "side-condition"),
        (f"(/ 1 {HIDDEN_ZERO})", f"(!= {X})", "side-condition"),
        (f"(sqrt {X})", f"(>= {X})", None),
        (f"(sqrt {X})", f"(!= {X})", "side-condition"),
        (f"(^ {X} 1/2)", f"(!= {X})", "side-condition"),
        (f"(arccos {X})", f"(>= (+ 1 (- (^ {X} 2))))", None),
        (f"(arccos {X})", f"(>= (+ 1 (- {X})))", "side-condition"),
        ("(arccos i)", f"(!= {X})", "side-condition"),  # 1 - i² is positive
        ("(arctan (* 2 i))", f"(!= {X})", "side-condition"),
    ],
)
def test_side_conditions(value, given, reason):
    assert reason_of(knowing(given, precision="64").values.scalar, parse(value)) == reason


def test_vanishing_is_proved_either_way():
    facts = knowing(precision="64")
    zero = facts.values.scalar(parse(HIDDEN_ZERO))
    assert not facts.vanishes(facts.values.scalar("pi"))
    assert reason_of(facts.vanishes, zero) == "sign"
    assert knowing(precision="64", signs=[f"(== {HIDDEN_ZERO} {SQUARES})"]).vanishes(zero)


def test_a_lemma_that_is_handed_over_must_be_about_the_value():
    facts = knowing(f"(> {Y})")
    facts.witnesses.lemma = lambda *_: (parse(Y), parse(f"(by (> {Y}))"))
    assert rejection(">", X, facts) == "lemma"
