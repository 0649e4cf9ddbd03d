"""The sign of a scalar over all allowed parameter values, by enclosing it on small boxes."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, TypeAlias

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.enclosure import Enclosure, TooWide, interval
from qcheck_kernel.exact.scalar import Generator, Scalar, number
from qcheck_kernel.trees import Tree, natural, rational, write

if TYPE_CHECKING:
    from qcheck_kernel.rules.facts import Facts

Box: TypeAlias = dict[Generator, tuple[Fraction, Fraction]]
TURN = Fraction(44, 7)  # a little over 2π


def by_cover(x: Scalar, ranges: list[Tree], outside: list[Tree], boxes: Tree, facts: Facts) -> None:
    """Accept only if the real x is positive on each box of a cover that holds an allowed point.

    Sound because every allowed point lies within the ranges, or has the same values of x and of
    `outside` as a point that does; the boxes leave no hole; and a box is passed over only if
    something known to be non-negative is negative all over it.
    """
    known = [facts.values.scalar(tree) for tree in outside]
    for value in known:
        facts.require(">=", value)
    box = dict(_range(entry, [x, *known], facts) for entry in ranges)
    bits = facts.witnesses.precision(fn.PI)
    if bits is None:
        raise Rejected("missing-witness", "a cover needs a `precision`")
    _check_boxes(boxes, box, [x, *(-value for value in known)], bits)


def _variable(name: Tree) -> Generator:
    return fn.variable(write(name)).generators()[0]


def _range(
    entry: Tree, used: list[Scalar], facts: Facts
) -> tuple[Generator, tuple[Fraction, Fraction]]:
    match entry:
        case (name, "turns", count):
            turns = natural(count)
            if not (turns and all(has_period(x, _variable(name), turns) for x in used)):
                raise Rejected("not-periodic", f"in {write(name)}, with that many turns")
            return _variable(name), (Fraction(0), turns * TURN)
        case (name, low, high):
            facts.require(">=", fn.variable(write(name)) - number(rational(low)))
            facts.require(">=", number(rational(high)) - fn.variable(write(name)))
            return _variable(name), (rational(low), rational(high))
    raise Rejected("malformed", "a range is (variable low high) or (variable turns count)")


def has_period(x: Scalar, angle: Generator, turns: int) -> bool:
    """True only if adding 2π·turns to the angle leaves x as it is."""
    for g, e in {power for monomial in x.terms for power in monomial.powers}:
        if g.kind == "phase" and g.base.generators() == [angle]:
            if (e * turns).denominator != 1:
                return False
        elif g is angle or (angle in g.variables and not has_period(g.base, angle, turns)):
            return False
    return True


def positive_on(box: Box, x: Scalar, bits: int) -> bool:
    try:
        return Enclosure(bits, {g: interval(*ends, bits) for g, ends in box.items()})(x).low > 0
    except TooWide:
        return False


def _check_boxes(tree: Tree, box: Box, targets: list[Scalar], bits: int) -> None:
    """A leaf k says that target k is positive on the box: 0 is x, the rest rule the box out."""
    if isinstance(tree, str):
        if natural(tree) >= len(targets) or not positive_on(box, targets[natural(tree)], bits):
            raise Rejected("box", "the enclosure on a box does not show its sign")
        return
    if len(tree) < 2 or _variable(tree[0]) not in box:
        raise Rejected("malformed", "a box is cut along a variable that has a range")
    variable = _variable(tree[0])
    reached, end = box[variable]
    for piece in tree[1:]:
        if isinstance(piece, str) or len(piece) != 3:
            raise Rejected("malformed", "a piece is (low high boxes)")
        low, high = rational(piece[0]), rational(piece[1])
        if not low <= reached <= high:
            raise Rejected("hole", f"nothing covers {write(tree[0])} just after {reached}")
        _check_boxes(piece[2], {**box, variable: (low, high)}, targets, bits)
        reached = high
    if reached < end:
        raise Rejected("hole", f"nothing covers {write(tree[0])} just after {reached}")
