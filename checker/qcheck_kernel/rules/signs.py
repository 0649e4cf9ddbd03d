"""Arguments that a scalar x stands in a relation to 0. Each leans on simpler facts."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.scalar import ONE, Scalar, number, total
from qcheck_kernel.rules import positive
from qcheck_kernel.trees import Tree
from qcheck_kernel.values import any_state

if TYPE_CHECKING:
    from qcheck_kernel.rules.facts import Facts

# What each relation to 0 implies. "any" says nothing, and is implied by all.
IMPLIES = {
    "==": {"==", ">=", "any"},
    ">": {">", ">=", "!=", "any"},
    ">=": {">=", "any"},
    "!=": {"!=", "any"},
    "any": {"any"},
}


def check(relation: str, x: Scalar, argument: Tree, facts: Facts) -> None:
    """Accept only if the argument shows `x relation 0`."""
    match relation, argument:
        case _, ("by", term):
            by_term(relation, x, term, facts)
        case ">", ("strict",):
            # Not negative and not zero.
            facts.require(">=", x)
            facts.require("!=", x)
        case "!=", ("divides", other):
            # A product that is not zero has no zero factor.
            facts.require("!=", x * facts.values.scalar(other))
        case "==", ("squeeze",):
            # |x|² is never negative, and zero only at zero.
            facts.require(">=", -x.norm2())
        case "==" | ">=" | ">", ("squares", part):
            by_squares(relation, x, facts.values.scalar(part), facts)
        case "==", ("angle", multiple):
            by_angle(x, facts.values.whole(multiple, 1), facts)
        case ">=" | ">", ("states", observable, factors):
            by_states(relation, x, observable, factors, facts)
        case ">=" | ">", ("cover", (*ranges,), (*outside,), boxes):
            from qcheck_kernel.rules.covers import by_cover

            by_cover(x, ranges, outside, boxes, facts)
        case _:
            raise Rejected("unknown-rule", f"no such argument for `{relation} 0`")


def by_term(relation: str, x: Scalar, term: Tree, facts: Facts) -> None:
    """Accept only if x equals a term whose sign follows from its shape.

    Sound by the rules of signs for sums, products and quotients. Sums of squares times products
    of assumptions, factorisations and multiples of an equation are all such terms.
    """
    sign, value = signed(term, facts)
    if relation not in IMPLIES[sign]:
        raise Rejected("wrong-sign", f"the term shows `{sign} 0`, not `{relation} 0`")
    if not fn.is_zero(x - value):
        raise Rejected("wrong-value", "the term does not equal the value")


def signed(term: Tree, facts: Facts) -> tuple[str, Scalar]:
    """A term's value, and a relation to 0 in which it is sure to stand."""
    match term:
        case (str(relation), expression) if relation in IMPLIES:
            value = facts.values.scalar(expression)
            if relation != "any":
                facts.require(relation, value)
            return relation, value
        case ("square", inner):
            sign, value = signed(inner, facts)
            return {"==": "==", ">": ">", "!=": ">"}.get(sign, ">="), value.norm2()
        case ("conj", inner):
            sign, value = signed(inner, facts)
            return sign, value.conj()
        case ("sqrt", inner):
            sign, value = signed(inner, facts)
            if ">=" not in IMPLIES[sign]:
                raise Rejected("wrong-sign", "a radicand may be negative")
            return sign, fn.sqrt(value)
        case ("inverse", inner):
            sign, value = signed(inner, facts)
            if "!=" not in IMPLIES[sign]:
                raise Rejected("wrong-sign", "a divisor may be zero")
            return sign, fn.inverse(value)
        case ("sin", ">" | ">=" as sign, expression):
            # The sine is positive strictly between 0 and π, and zero at both ends.
            angle = facts.values.angle(expression)
            facts.require(sign, angle)
            facts.require(sign, fn.PI - angle)
            return sign, fn.sin(angle)
        case ("+", *terms):
            parts = [signed(part, facts) for part in terms]
            return reduce(_sum_sign, (s for s, _ in parts), "=="), total(v for _, v in parts)
        case ("*", *terms):
            parts = [signed(part, facts) for part in terms]
            product = reduce(Scalar.__mul__, (v for _, v in parts), ONE)
            return reduce(_product_sign, (s for s, _ in parts), ">"), product
    raise Rejected("unknown-rule", "no such signed term")


def _sum_sign(a: str, b: str) -> str:
    if "==" in (a, b):
        return b if a == "==" else a
    if ">=" in IMPLIES[a] & IMPLIES[b]:
        return ">" if ">" in (a, b) else ">="
    return "any"


def _product_sign(a: str, b: str) -> str:
    if "==" in (a, b):
        return "=="
    return next(sign for sign in (">", ">=", "!=", "any") if sign in IMPLIES[a] & IMPLIES[b])


def by_squares(relation: str, x: Scalar, a: Scalar, facts: Facts) -> None:
    """With x = a - b, accept only if a² - b² stands in the relation, and the signs are right.

    For ==: a = ±b, and a·b̄ ≥ 0 leaves a = -b only when both are zero. For an order: x is real
    and a ≥ 0, so b is real too, and a ≥ |b| ≥ b, strictly if a² > b².
    """
    b = a - x
    facts.require(">=", a * b.conj() if relation == "==" else a)
    facts.require(relation, a * a - b * b)


def by_angle(x: Scalar, multiple: int, facts: Facts) -> None:
    """Accept only if n·x is an angle with e^(i·n·x) = 1 and (n·x)² < 36.

    Sound because the only multiple of 2π between -6 and 6 is 0, and n ≥ 1.
    """
    angle = x.scaled(multiple)
    facts.require("==", fn.phase(angle) - ONE)
    facts.require(">", number(36) - angle * angle)


def by_states(relation: str, x: Scalar, observable: Tree, factors: Tree, facts: Facts) -> None:
    """Accept only if x = tr(E·ρ) for the unknown input ρ, and E is positive (definite, for >).

    Sound because those variables range over density matrices only, which are positive and not 0.
    """
    matrix = facts.values.matrix(observable)
    positive.require_hermitian(matrix, facts)
    positive.check(matrix, relation == ">", factors, facts)
    if not fn.is_zero(x - any_state(matrix.height).inner(matrix)):
        raise Rejected("wrong-value", "the observable does not give the value")
