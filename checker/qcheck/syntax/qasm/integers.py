"""Integers, bits and truth values: folded if they are known, else expressions for the kernel."""

from typing import NamedTuple, TypeAlias

from qcheck.syntax.qasm.faults import BITS, Fault
from qcheck.syntax.qasm.reals import too_large
from qcheck_kernel.circuits.integers import BINARY
from qcheck_kernel.display import COMPARISONS
from qcheck_kernel.errors import Limit
from qcheck_kernel.trees import Tree

Term: TypeAlias = int | Tree
WORD = 64  # the width of a variable whose type gives none


class Int(NamedTuple):
    """Arithmetic is exact and has no width. A width says which bits `~` and `<<` keep."""

    term: Term
    width: int = 0
    signed: bool = True
    register: bool = False  # of bits, which fits only a register of its own size


def tree(term: Term) -> Tree:
    return str(term) if isinstance(term, int) else term


def combine(op: str, a: Term, b: Term) -> Term:
    if op in ("/", "%") and b == 0:
        raise Fault("division by zero", "check the divisor")
    if op in ("**", "<<", ">>") and isinstance(b, int) and b < 0:
        hint = (
            "for a fraction, write the base as a decimal" if op == "**" else "shift the other way"
        )
        raise Fault(f"an integer's `{op}` needs a count that is not negative", hint)
    if b == 0 and op in ("+", "-", "|", "^", "<<", ">>"):
        return a
    if not (isinstance(a, int) and isinstance(b, int)):
        return (op, tree(a), tree(b))
    try:
        result = int(BINARY[op](a, b))
    except Limit:
        raise too_large() from None
    if result.bit_length() > BITS:
        raise too_large()
    return result


def limits_of(width: int, signed: bool) -> range:
    return range(-(1 << width - 1), 1 << width - 1) if signed else range(1 << width)


def wrapped(x: Int, width: int, signed: bool) -> Term:
    if isinstance(x.term, int):
        least = limits_of(width, signed).start
        return (x.term - least) % (1 << width) + least
    if x.width and (x.width <= width if x.signed == signed else signed and x.width < width):
        return x.term
    return ("signed" if signed else "unsigned", str(width), x.term)


def truth(term: Term) -> Int:
    return Int(term, 1, False)


def nonzero(x: Int) -> Term:
    return x.term if (x.width, x.signed) == (1, False) else combine("!=", x.term, 0)


def bit(x: Int, k: int) -> Term:
    if isinstance(x.term, tuple) and x.term[0] == "bits":
        return x.term[k + 1] if k + 1 < len(x.term) else 0
    if (x.width, x.signed, k) == (1, False, 0):
        return x.term
    return combine("&", combine(">>", x.term, k), 1)


def balanced(op: str, terms: list[Term]) -> Term:
    """So that a long sum is not a deep one."""
    if len(terms) == 1:
        return terms[0]
    half = len(terms) // 2
    return combine(op, balanced(op, terms[:half]), balanced(op, terms[half:]))


def chosen(index: Tree, terms: list[Term], first: int = 0) -> Tree:
    """terms[index], for an index that is in range."""
    if len(terms) == 1:
        return tree(terms[0])
    half = len(terms) // 2
    sides = chosen(index, terms[:half], first), chosen(index, terms[half:], first + half)
    return ("if", ("<", index, str(first + half)), *sides)


def unary(op: str, x: Int) -> Int:
    if op == "!":
        return truth(combine("==", x.term, 0))
    if op == "~":
        ones = -1 if x.signed else (1 << (x.width or WORD)) - 1
        return x._replace(term=combine("-", ones, x.term))
    return Int(combine("-", 0, x.term)) if op == "-" else x


def binary(op: str, a: Int, b: Int) -> Int:
    term = combine(op, a.term, b.term)
    if op in COMPARISONS:
        return truth(term)
    if op in ("<<", ">>"):
        shifted_out = op == "<<" and a.width
        return a._replace(term=wrapped(Int(term), a.width, a.signed) if shifted_out else term)
    if op in ("&", "|", "^"):
        if a.register and b.register and a.width != b.width:
            hint = "take slices of one size, or cast both to `uint`"
            raise Fault(f"`{op}` is given registers of {a.width} and {b.width} bits", hint)
        for x, y in ((a, b), (b, a)):
            if x.width and _fits(y, x):
                return x._replace(term=term)
    return Int(term)


def _fits(x: Int, room: Int) -> bool:
    if not x.width:
        return isinstance(x.term, int) and x.term in limits_of(room.width, room.signed)
    return (
        x.width <= room.width if x.signed == room.signed else room.signed and x.width < room.width
    )


def rotated(x: Int, left: Term) -> Int:
    """`x` and `left` are each written twice, so they should be numbers or variables."""
    n, pattern = x.width, wrapped(x, x.width, False)
    by = combine("%", combine("+", combine("%", left, n), n), n)
    halves = combine("<<", pattern, by), combine(">>", pattern, combine("-", n, by))
    return x._replace(term=wrapped(Int(combine("|", *halves)), n, x.signed))
