"""The points that the assumptions allow, and among them, points where a sign fails."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from qcheck import clock
from qcheck.tactics.constants import (
    Point,
    Undefined,
    approximate,
    looks_true,
    ordered,
    substitute,
)
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.exact.scalar import Exponent, Generator, Scalar, number, power_product

Sign: TypeAlias = tuple[str, Scalar]  # x relation 0
Floats: TypeAlias = NDArray[np.complex128]

# Simplest first, since these are the counterexamples that a user sees.
REALS = "0 1 1/2 -1 2 1/4 3/4 1/3 2/3 -1/2 3/5 4/5 1/10 9/10 3 -2 5 10 -10 1/100 99/100 100 -100"
TURNS = "0 1/2 1 1/4 3/2 1/3 3/4 2 1/6 2/3 -1/2 5/4 7/4 1/8 -1/4 5/6 3 -1 5/2 1/16 4"
SIMPLE_POINTS, RANDOM_POINTS, EXACT_TRIES = 2000, 1000, 6
TOLERANCE = 1e-10


def evaluate(x: Scalar, values: dict[Generator, Floats], count: int) -> Floats:
    """In floating point, at `count` points at once."""

    def power(g: Generator, e: Exponent) -> NDArray[Any] | complex:
        if g.kind != "variable" and not g.variables:
            return approximate(power_product({g: e}))
        base = values[g] if g.kind == "variable" else evaluate(g.base, values, count).real
        result: NDArray[Any]
        if g.kind == "phase":
            result = np.exp(1j * float(e) * base)
        elif g.kind == "variable":
            result = base ** int(e)
        else:
            base = np.where(abs(base) < TOLERANCE**1.4, 0, base)
            function = {"sqrt": np.sqrt, "inverse": np.reciprocal, "arccos": np.arccos}[g.kind]
            result = function(base) ** int(e)
        return result

    with np.errstate(all="ignore"):
        powers = {p: power(*p) for p in {p for m in x.terms for p in m.powers}}
        result = np.zeros(count, dtype=complex)
        for monomial, c in x.terms.items():
            term = np.full(count, approximate(number(Fraction(c, x.den))))
            for p in monomial.powers:
                term = term * powers[p]
            result += term
    return result


def _might_hold(relation: str, values: Floats) -> NDArray[np.bool_]:
    small, real = abs(values) <= TOLERANCE, abs(values.imag) <= TOLERANCE
    result: NDArray[np.bool_] = {
        "==": small,
        "!=": ~small,
        ">=": real & (values.real >= -TOLERANCE),
        ">": real & (values.real > TOLERANCE),
    }[relation]
    return result & np.isfinite(values)


def _by_total(sizes: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """Index tuples, those with the smallest sum first."""

    def summing_to(total: int, rest: Sequence[int]) -> Iterator[tuple[int, ...]]:
        if not rest:
            yield from [()] if total == 0 else []
        elif total <= sum(rest) - len(rest):
            for first in range(min(total, rest[0] - 1), -1, -1):
                yield from ((first, *tail) for tail in summing_to(total - first, rest[1:]))

    for total in range(sum(sizes) + 1):
        yield from summing_to(total, sizes)


class Region:
    """The values of variables that meet some assumptions. Floats guess; exact values decide."""

    def __init__(
        self, variables: Iterable[Generator], assumed: list[Sign], angles: set[str]
    ) -> None:
        self.variables = ordered([*variables, *(g for _, x in assumed for g in x.variables())])
        self.assumed, self.angles = assumed, angles

    def allows(self, point: Point, *also: Sign) -> bool:
        try:
            return all(looks_true(r, substitute(x, point)) for r, x in [*self.assumed, *also])
        except (Undefined, Limit):
            return False

    def _ends(self, g: Generator) -> Iterator[Scalar]:
        """The constants by which an assumption bounds g."""
        for _, x in self.assumed:
            for end in (power_product({g: 1}) - x, power_product({g: 1}) + x):
                if not end.variables():
                    yield end

    def _choices(self, g: Generator, rng: random.Random) -> tuple[list[Scalar], int]:
        """Values that pass the assumptions about g alone, and how many of them are simple."""
        unit = PI if g.name in self.angles else number(1)
        simple = [Fraction(text) for text in (TURNS if g.name in self.angles else REALS).split()]
        if g.name in self.angles:
            spread = [Fraction(k, 24) for k in range(-48, 97)]
        else:
            spread = [
                Fraction(rng.randint(-200, 400), rng.choice([20, 200, 400])) for _ in range(200)
            ]
        values = [unit.scaled(value) for value in dict.fromkeys(simple + spread)]
        if g.name in self.angles:  # z3 cannot relate an angle to its sine, so would miss these
            values = list(dict.fromkeys([*values, *self._ends(g)]))
        floats = {g: np.array([approximate(value) for value in values])}
        keep = np.ones(len(values), dtype=bool)
        for relation, x in self.assumed:
            if x.variables() == {g}:
                keep &= _might_hold(relation, evaluate(x, floats, len(values)))
        kept = [value for value, good in zip(values, keep, strict=True) if good]
        return kept, max(int(keep[: len(simple)].sum()), min(len(kept), 4))

    @cached_property
    def _cloud(self) -> tuple[list[Point], dict[Generator, Floats]]:
        rng = random.Random(0)
        choices = [self._choices(g, rng) for g in self.variables]
        picks = list(islice(_by_total([simple for _, simple in choices]), SIMPLE_POINTS))
        if all(values for values, _ in choices):
            draws = range(RANDOM_POINTS)
            picks += [tuple(rng.randrange(len(values)) for values, _ in choices) for _ in draws]
        picks = list(dict.fromkeys(picks))
        floats = {
            g: np.array([approximate(v) for v in values])[[pick[k] for pick in picks]]
            for k, (g, (values, _)) in enumerate(zip(self.variables, choices, strict=True))
        }
        keep = np.ones(len(picks), dtype=bool)
        for relation, x in self.assumed:
            keep &= _might_hold(relation, evaluate(x, floats, len(picks)))
        points: list[Point] = [
            {g: choices[k][0][pick[k]] for k, g in enumerate(self.variables)}
            for pick, good in zip(picks, keep, strict=True)
            if good
        ]
        return points, {g: values[keep] for g, values in floats.items()}

    def values(self, x: Scalar) -> Floats:
        """At each of the sample points."""
        points, floats = self._cloud
        return evaluate(x, floats, len(points))

    def samples(self, where: NDArray[np.bool_] | None = None) -> Iterator[Point]:
        points = self._cloud[0]
        chosen = range(len(points)) if where is None else np.flatnonzero(where)
        return (points[k] for k in chosen if self.allows(points[k]))

    def generic_samples(self) -> Iterator[Point]:
        """Two simple points, the second chosen to differ in its coordinates and avoid zero."""
        points = self._cloud[0]
        yield from islice(self.samples(), 1)
        simple = [p for p in points if all(x.den <= 4 for x in p.values())] or points
        varied = sorted(simple, key=lambda p: -sum(x.den > 1 for x in p.values()))
        yield from islice(filter(self.allows, varied), 1)

    def failing_sample(self, relation: str, x: Scalar) -> Point | None:
        values = self.values(x)
        suspects = self.samples(~_might_hold(relation, values) & np.isfinite(values))
        return next((p for p in islice(suspects, EXACT_TRIES) if self._fails(p, relation, x)), None)

    def _fails(self, point: Point, relation: str, x: Scalar) -> bool:
        try:
            return not looks_true(relation, substitute(x, point))
        except (Undefined, Limit):
            return False

    def failing_point(self, relation: str, x: Scalar) -> tuple[Point | None, bool]:
        """An allowed point where `x relation 0` is false; and whether z3 says there is none."""
        sample = self.failing_sample(relation, x)
        if sample is not None:
            return sample, False
        with clock.importing():
            from qcheck.tactics import smt
        guesses, none = smt.failing_points(self, relation, x)
        good = (p for p in guesses if self.allows(p) and self._fails(p, relation, x))
        return next(good, None), none

    def some_point(self) -> tuple[Point | None, bool]:
        """An allowed point; and whether z3 says there is none."""
        sample = next(self.samples(), None)
        if sample is None and self.variables:
            return self.failing_point("!=", number(0))
        return sample, sample is None
