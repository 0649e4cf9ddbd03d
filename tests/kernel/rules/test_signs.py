import operator
from itertools import product

import pytest

from by_hand import knowing, reason_of
from qcheck_kernel.rules import signs
from qcheck_kernel.trees import parse

X, Y, RHO = "(var x)", "(var y)", "(var (rho 2 1 1))"
XX, SQUARE = f"(^ {X} 2)", f"(square (any {X}))"
# Enough values of each sign to break any rule of signs that is false.
SAMPLES = {"==": [0], ">": [1], ">=": [0, 1], "!=": [1, -1, 1j], "any": [0, 1, -1, 1j]}
RELATIONS = ("==", "!=", ">=", ">")


def rejection(relation, value, argument, *given):
    facts = knowing(*given, precision="32")
    return reason_of(
        signs.check, relation, facts.values.scalar(parse(value)), parse(argument), facts
    )


def stands(relation, z):
    positive = z.imag == 0 and z.real > 0
    return {"==": z == 0, "!=": z != 0, ">": positive, ">=": positive or z == 0}[relation]


@pytest.mark.parametrize(("head", "operation"), [("+", operator.add), ("*", operator.mul)])
@pytest.mark.parametrize(("a", "b"), list(product(SAMPLES, repeat=2)))
def test_sums_and_products_get_exactly_the_true_signs(head, operation, a, b):
    parts = f"({a} {X})", f"({b} {Y})"
    for relation in RELATIONS:
        true = all(stands(relation, operation(x, y)) for x in SAMPLES[a] for y in SAMPLES[b])
        found = rejection(relation, f"({head} {X} {Y})", f"(by ({head} {' '.join(parts)}))", *parts)
        assert found == (None if true else "wrong-sign")


@pytest.mark.parametrize("sign", SAMPLES)
@pytest.mark.parametrize(
    ("head", "value", "function", "domain"),
    [
        ("square", XX, lambda z: abs(z) ** 2, None),
        ("conj", X, lambda z: z.conjugate(), None),
        ("sqrt", f"(sqrt (abs {X}))", lambda z: z**0.5, ">="),
        ("inverse", f"(/ 1 (+ 1 {XX}))", lambda z: 1 / z, "!="),
    ],
)
def test_functions_get_exactly_the_true_signs(sign, head, value, function, domain):
    # The operands of `sqrt` and `inverse` are ones for which the stated value needs no assumption.
    operand = {"sqrt": f"(abs {X})", "inverse": f"(+ 1 {XX})"}.get(head, X)
    part = f"({sign} {operand})"
    facts = knowing(part)
    x = knowing(f"(>= {operand})", f"(!= {operand})").values.scalar(parse(value))
    defined = domain is None or all(stands(domain, z) for z in SAMPLES[sign])
    for relation in RELATIONS:
        true = defined and all(stands(relation, function(z)) for z in SAMPLES[sign])
        found = reason_of(signs.check, relation, x, parse(f"(by ({head} {part}))"), facts)
        assert found == (None if true else "wrong-sign")


@pytest.mark.parametrize(
    ("relation", "value", "term", "reason"),
    [
        (">=", f"(* 2 {XX})", f"(* (>= 2) {SQUARE})", None),
        (">=", f"(* -2 {XX})", f"(* (>= -2) {SQUARE})", "sign"),  # a negative multiplier
        (
            ">=",
            f"(* -2 {XX})",
            f"(* (any -2) {SQUARE})",
            "wrong-sign",
        ),  # the same, declared as such
        (">=", f"(+ {XX} -1e-30)", SQUARE, "wrong-value"),
        (">=", X, f"(>= {X})", "sign"),  # not among the assumptions
        (">=", XX, f"(square (any (* i {X})))", None),  # a square is a squared modulus
        (">=", f"(- {XX})", f"(square (any (* i {X})))", "wrong-value"),
        ("!=", "(- i)", "(conj (!= i))", None),
        ("!=", "i", "(conj (!= i))", "wrong-value"),
        ("==", X, "(+)", "wrong-value"),  # the empty sum is 0
        (">", X, "(*)", "wrong-value"),  # the empty product is 1
        ("==", "0", f"(* (== 0) (any (/ 1 {X})))", "side-condition"),
        (">=", XX, f"(cube (any {X}))", "unknown-rule"),
    ],
)
def test_by(relation, value, term, reason):
    assert rejection(relation, value, f"(by {term})") == reason


@pytest.mark.parametrize(
    ("relation", "sign", "above_zero", "below_pi", "reason"),
    [
        (">", ">", ">", ">", None),
        (">=", ">=", ">=", ">=", None),
        (">", ">=", ">", ">", "wrong-sign"),
        (">", ">", ">=", ">", "sign"),  # sin 0 = 0
        (">", ">", ">", ">=", "sign"),  # sin π = 0
        (">=", ">=", "any", ">", "sign"),
        (">=", ">=", ">", "any", "sign"),
        ("!=", "!=", "!=", "!=", "unknown-rule"),  # sin 2π = 0
    ],
)
def test_sine(relation, sign, above_zero, below_pi, reason):
    given = f"({above_zero} {X})", f"({below_pi} (+ pi (- {X})))"
    assert rejection(relation, f"(sin {X})", f"(by (sin {sign} {X}))", *given) == reason


@pytest.mark.parametrize(
    ("relation", "argument", "given", "reason"),
    [
        (">", "(strict)", [f"(>= {X})", f"(!= {X})"], None),
        (">", "(strict)", [f"(>= {X})"], "sign"),
        (">", "(strict)", [f"(!= {X})"], "sign"),
        ("==", "(strict)", [f"(> {X})"], "unknown-rule"),
        ("!=", f"(divides {Y})", [f"(!= (* {X} {Y}))"], None),
        ("!=", f"(divides {Y})", [f"(>= (* {X} {Y}))"], "sign"),
        ("!=", f"(divides (/ 1 {X}))", [], "side-condition"),  # x·(1/x) = 1 begs the question
        (">", f"(divides {Y})", [f"(> (* {X} {Y}))"], "unknown-rule"),  # both may be negative
        ("==", "(squeeze)", [f"(>= (- {XX}))"], None),
        ("==", "(squeeze)", [f"(>= {XX})"], "sign"),
        (">", "(squeeze)", [f"(>= (- {XX}))"], "unknown-rule"),
    ],
)
def test_strict_divides_and_squeeze(relation, argument, given, reason):
    assert rejection(relation, X, argument, *given) == reason


@pytest.mark.parametrize(
    ("relation", "of_squares", "other", "reason"),
    [
        (">=", ">=", f"(>= {X})", None),
        (">", ">", f"(>= {X})", None),
        (">", ">=", f"(> {X})", "sign"),  # x = y = 1
        (">=", ">=", f"(>= {Y})", "sign"),  # x = -2, y = 1
        (">=", "any", f"(>= {X})", "sign"),
        ("==", "==", f"(>= (* {X} {Y}))", None),
        ("==", "==", f"(>= {X})", "sign"),  # x = 1, y = -1
        ("==", ">=", f"(>= (* {X} {Y}))", "sign"),
        ("!=", "!=", f"(>= {X})", "unknown-rule"),
    ],
)
def test_squares(relation, of_squares, other, reason):
    given = f"({of_squares} (+ {XX} (- (^ {Y} 2))))", other
    assert rejection(relation, f"(+ {X} (- {Y}))", f"(squares {X})", *given) == reason


def test_squares_conjugates_one_side():
    # a = i and b = -i have equal squares and a·b = 1, but differ.
    assert rejection("==", "(* 2 i)", "(squares i)") == "sign"


@pytest.mark.parametrize(
    ("value", "multiple", "reason"),
    [
        ("(+ (arccos 3/5) (arccos 4/5) (* -1/2 pi))", "1", None),  # a right triangle's acute angles
        ("(+ (* 1/2 (arccos 3/5)) (* 1/2 (arccos 4/5)) (* -1/4 pi))", "2", None),
        (
            "(+ (arccos 3/5) (arccos 5/13) (* -1/2 pi))",
            "1",
            "sign",
        ),  # small, but its phase is not 1
        ("(* 2 pi)", "1", "sign"),  # its phase is 1, but it is not small
        ("pi", "2", "sign"),  # the bound is on the multiple
        ("pi", "0", "invalid"),  # zero times anything would pass
    ],
)
def test_angle(value, multiple, reason):
    assert rejection("==", value, f"(angle {multiple})") == reason


@pytest.mark.parametrize(
    ("relation", "value", "observable", "reason"),
    [
        (">=", RHO, "(* |1> <1|)", None),
        (">", RHO, "(* |1> <1|)", "sign"),  # zero at |0⟩
        (">", f"(+ 1 {RHO})", "(matrix (1 0) (0 2))", None),
        (">=", f"(+ 1 (* -2 {RHO}))", "Z", "sign"),
        (">=", f"(- {RHO})", "(* |1> <1|)", "wrong-value"),
        (">=", X, "(* |1> <1|)", "wrong-value"),  # only the input's variables are constrained
        (">=", "(+ 1 (* 2 (var (rho 2 0 1))))", "(+ I Y)", None),
        (">=", "(+ 1 (* 9 (var (rho 2 1 0))))", "(matrix (1 9) (0 1))", "sign"),  # not Hermitian
        (">=", RHO, "|1>", "wrong-shape"),
        ("==", RHO, "(* |1> <1|)", "unknown-rule"),
    ],
)
def test_states(relation, value, observable, reason):
    assert rejection(relation, value, f"(states {observable} (characteristic))") == reason
