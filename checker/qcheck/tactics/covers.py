"""Cover the allowed values by boxes on which a scalar's enclosure is positive."""

from fractions import Fraction
from math import ceil, floor

from qcheck.tactics.constants import ordered, scalar_of
from qcheck.tactics.hypotheses import bearing_on, periods
from qcheck.tactics.notation import scalar_tree
from qcheck.tactics.region import Region
from qcheck_kernel.exact.scalar import Generator, Scalar, number
from qcheck_kernel.rules.covers import TURN, Box, has_period, positive_on
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import Tree, parse

BOXES, DEPTH, VARIABLES, BITS = 6000, 60, 4, 64


class _NoCover(Exception):
    pass


def cover(x: Scalar, region: Region, facts: Facts) -> Tree | None:
    values = region.values(x).real
    if len(values) and values.min() < 1e-9:
        return None  # boxes never settle a point where x is zero
    assumed = [(r, y) for r, y in bearing_on(x, facts.assumed) if r != "!=" and y == y.conj()]
    known = [y for _, y in assumed] + [-y for relation, y in assumed if relation == "=="]
    variables = ordered(x.variables().union(*(y.variables() for y in known)))
    if len(variables) > VARIABLES or not all(facts.holds(">=", y) for y in known):
        return None
    box: Box = {}
    ranges: list[Tree] = []
    try:
        for g in variables:
            turns = periods([x, *known]).get(g, 1).numerator
            if all(has_period(y, g, turns) for y in [x, *known]):
                box[g] = Fraction(0), turns * TURN
                ranges.append((parse(g.name), "turns", str(turns)))
            else:
                box[g] = -_bound(g, -1, region, facts), _bound(g, 1, region, facts)
                ranges.append((parse(g.name), *map(str, box[g])))
        boxes = _Cutter([x, *(-y for y in known)], box).cut(box, 0)
    except _NoCover:
        return None
    return ("cover", tuple(ranges), tuple(map(scalar_tree, known)), boxes)


def _bound(g: Generator, side: int, region: Region, facts: Facts) -> Fraction:
    """A provable upper bound on side·g."""
    value = scalar_of(g).scaled(side)
    seen = region.values(value).real
    most = float(seen.max()) if len(seen) else 0.0
    for bound in (Fraction(ceil(most * 4), 4), floor(most) + 1, 4 * abs(floor(most)) + 8, 1000):
        if facts.holds(">=", number(bound) - value):
            return Fraction(bound)
    raise _NoCover


class _Cutter:
    def __init__(self, targets: list[Scalar], whole: Box) -> None:
        self.targets, self.count = targets, 0
        self.widths = {g: (high - low) or Fraction(1) for g, (low, high) in whole.items()}

    def cut(self, box: Box, depth: int) -> Tree:
        self.count += 1
        for k, target in enumerate(self.targets):
            if positive_on(box, target, BITS):
                return str(k)
        if depth > DEPTH or self.count > BOXES:
            raise _NoCover
        g = max(box, key=lambda g: (box[g][1] - box[g][0]) / self.widths[g])
        low, high = box[g]
        halves = (low, (low + high) / 2), ((low + high) / 2, high)
        pieces = ((str(a), str(b), self.cut({**box, g: (a, b)}, depth + 1)) for a, b in halves)
        return (parse(g.name), *pieces)
