"""Syntax trees, written as S-expressions: an atom, or a bracketed list of trees."""

import re
from collections.abc import Iterator
from fractions import Fraction

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid, Rejected
from qcheck_kernel.errors import Tree as Tree

NUMERAL = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?)(?:e(-?[0-9]+)|/(0*[1-9][0-9]*))?")


def parse(text: object) -> Tree:
    if not isinstance(text, str) or not "".join(text.split()).isprintable():
        raise Rejected("malformed", "expected a syntax tree, as printable text")
    stack: list[list[Tree]] = [[]]
    for token in text.replace("(", " ( ").replace(")", " ) ").split():
        if token == "(":
            stack.append([])
            limits.within(len(stack), limits.NESTING, "the nesting of brackets")
        elif token != ")":
            stack[-1].append(token)
        elif len(stack) > 1:
            closed = stack.pop()
            stack[-1].append(tuple(closed))
        else:
            raise Rejected("malformed", "a bracket closes that never opened")
    if len(stack) != 1 or len(stack[0]) != 1:
        raise Rejected("malformed", "expected exactly one syntax tree")
    return stack[0][0]


def write(tree: Tree) -> str:
    return str(tree) if isinstance(tree, str) else f"({' '.join(map(write, tree))})"


def subtrees(tree: Tree) -> Iterator[Tree]:
    """In the order in which they are written."""
    pending = [tree]
    while pending:
        yield (tree := pending.pop())
        if isinstance(tree, tuple):
            pending += reversed(tree)


def rational(tree: Tree) -> Fraction:
    """The exact value of a numeral such as 3, -0.25, 1e-9 or 5/8."""
    found = NUMERAL.fullmatch(tree) if isinstance(tree, str) else None
    if found is None:
        raise Invalid("expected a number", tree)
    limits.within(len(tree), limits.DIGITS, "the length of a numeral")
    exponent = int(found[2] or 0)
    limits.within(abs(exponent), limits.EXPONENT, "an exponent")
    return Fraction(found[1]) * Fraction(10) ** exponent / int(found[3] or 1)


def natural(tree: Tree) -> int:
    if isinstance(tree, str) and len(tree) < 20 and tree.isascii() and tree.isdigit():
        return int(tree)
    value = rational(tree)
    if value.denominator != 1 or value < 0:
        raise Invalid("expected a whole number", tree)
    return truncated(value)


def truncated(value: Fraction) -> int:
    """Its whole part. No count or witness needs a longer one, and it would slow every step."""
    whole = int(value)
    limits.within(whole.bit_length(), limits.WHOLE_BITS, "the length in bits of a number")
    return whole


def arguments(
    call: tuple[Tree, ...], count: int, *keywords: str
) -> tuple[list[Tree], dict[str, Tree]]:
    """Split a call into `count` positional arguments and those written `(= keyword value)`."""
    name = write(call[0])
    positional: list[Tree] = []
    named: dict[str, Tree] = {}
    for argument in call[1:]:
        match argument:
            case ("=", str(key), value):
                if key not in keywords:
                    hint = f"it takes {', '.join(keywords) or 'no named arguments'}"
                    raise Invalid(f"`{name}` has no argument `{key}`", key, hint, keywords)
                if key in named:
                    raise Invalid(f"`{key}` is given twice", key, "remove one of them")
                named[key] = value
            case _:
                positional.append(argument)
    if len(positional) != count:
        hint = f"write these with their names: {', '.join(keywords)}" if keywords else ""
        raise Invalid(f"`{name}` takes {count} argument(s), not {len(positional)}", call, hint)
    return positional, named
