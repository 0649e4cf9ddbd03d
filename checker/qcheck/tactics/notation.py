"""Exact values as the trees that a proof holds. The same value always gives the same tree."""

from fractions import Fraction
from functools import cache

from qcheck_kernel.exact.functions import is_zero, root_of_unity, sqrt
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import ONE, Exponent, Generator, Monomial, Scalar, number
from qcheck_kernel.trees import Tree, parse

ROOT_TWO = sqrt(number(2))


def _joined(head: str, parts: list[Tree], empty: str) -> Tree:
    return empty if not parts else parts[0] if len(parts) == 1 else (head, *parts)


def scalar_tree(x: Scalar) -> Tree:
    if len(x.terms) == 2 and (multiple := (x * ROOT_TWO).rational()) is not None:
        return ("*", str(multiple / 2), ("sqrt", "2"))
    terms: list[Tree] = []
    for monomial in sorted(x.terms, key=lambda m: m.key):
        coefficient = Fraction(x.terms[monomial], x.den)
        front = [] if coefficient == 1 else [str(coefficient)]
        terms.append(_joined("*", [*front, *_factors(monomial)], "1"))
    return _joined("+", terms, "0")


@cache
def _factors(monomial: Monomial) -> tuple[Tree, ...]:
    turns = Fraction(sum(e for g, e in monomial.powers if g.kind == "root"))
    factors = [_power(g, e) for g, e in monomial.powers if g.kind != "root"]
    if root_of_unity(turns) != ONE:
        factors.insert(0, "i" if turns * 4 == 1 else ("exp", ("*", "i", "pi", str(2 * turns))))
    return tuple(factors)


def _power(g: Generator, e: Exponent) -> Tree:
    if g.kind == "phase":
        return ("exp", ("*", "i", scalar_tree(g.base.scaled(e))))
    base: Tree
    if g.kind == "variable":
        base = ("var", parse(g.name))
    elif g.kind == "pi":
        base = "pi"
    elif g.kind == "inverse":
        base = ("/", "1", scalar_tree(g.base))
    else:
        base = (g.kind, scalar_tree(g.base))
    return base if e == 1 else ("^", base, str(e))


def matrix_tree(matrix: Matrix) -> Tree:
    entries = sorted((e for e in matrix.entries() if not is_zero(e[2])), key=lambda e: e[:2])
    listed = ((str(r), str(c), scalar_tree(x)) for r, c, x in entries)
    return ("sparse", str(matrix.height), str(matrix.width), *listed)
