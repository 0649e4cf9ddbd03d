"""The classical expressions of a circuit. Every value is a whole number, and non-zero is true."""

import operator
import re
from collections.abc import Callable, Mapping

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.trees import Tree

WHOLE = re.compile("-?[0-9]+")


def _quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _count(n: int) -> int:
    if n < 0:
        raise ArithmeticError
    limits.within(n, limits.INTEGER_BITS, "an exponent, a shift or a width")
    return n


def _power(a: int, b: int) -> int:
    least = (a.bit_length() - 1) * _count(b)
    limits.within(least, limits.INTEGER_BITS, "the number of bits of an integer")
    return int(a**b)


BINARY: dict[Tree, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "%": lambda a, b: a - b * _quotient(a, b),
    "**": _power,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": lambda a, b: a << _count(b),
    ">>": lambda a, b: a >> _count(b),
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "unsigned": lambda n, a: a % (1 << _count(n)),
    "signed": lambda n, a: (a + (1 << _count(n - 1))) % (1 << n) - (1 << n - 1),
}


def reads(tree: Tree) -> set[str]:
    """The variables of an expression. This also checks its form."""
    match tree:
        case str():
            return set() if WHOLE.fullmatch(tree) else {tree}
        case ("bits", *parts):
            return set().union(*map(reads, parts))
        case ("if", a, b, c):
            return reads(a) | reads(b) | reads(c)
        case (head, a, b) if head in BINARY:
            return reads(a) | reads(b)
    raise Invalid("expected an integer expression", tree)


def evaluate(tree: Tree, store: Mapping[Tree, int]) -> int:
    """Of an expression that `reads` accepts. A variable that is not in the store is 0."""
    if isinstance(tree, str):
        limits.within(len(tree), limits.INTEGER_BITS, "the length of an integer or a name")
        return int(tree) if WHOLE.fullmatch(tree) else store.get(tree, 0)
    if tree[0] == "if":
        return evaluate(tree[2] if evaluate(tree[1], store) else tree[3], store)
    values = [evaluate(part, store) for part in tree[1:]]
    bits = (value << k for k, value in enumerate(values))
    try:
        value = sum(bits) if tree[0] == "bits" else int(BINARY[tree[0]](*values))
    except ArithmeticError:
        detail = "this can divide by zero, or shift or raise by a negative number"
        raise Invalid(detail, tree, "guard it with `if`") from None
    limits.within(value.bit_length(), limits.INTEGER_BITS, "the number of bits of an integer")
    return value
