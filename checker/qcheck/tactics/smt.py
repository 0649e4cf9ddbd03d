"""z3 as a finder: of points, and of the multipliers in a linear combination."""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import z3

from qcheck.tactics.constants import Point, approximate, separated
from qcheck.tactics.hypotheses import arcs, periods
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.scalar import (
    ONE,
    ZERO,
    Exponent,
    Generator,
    Monomial,
    Scalar,
    number,
    power_product,
)

if TYPE_CHECKING:
    from qcheck.tactics.region import Region

# Work is counted, not timed, so that a rerun finds the same proof; the time is only a backstop.
EFFORT, BACKSTOP_MS = 5_000_000, 3_000
MAX_DEGREE = 64
Pair = tuple[Any, Any]  # real and imaginary parts


def _check(solver: Any) -> Any:
    solver.set(rlimit=EFFORT, timeout=BACKSTOP_MS)
    return solver.check()


def _times(a: Pair, b: Pair) -> Pair:
    return a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]


class _Reals:
    """Scalars as polynomials over z3's reals. What is not algebraic is only bounded."""

    def __init__(self, scalars: list[Scalar]) -> None:
        self.context = z3.Context()
        self.solver = z3.SolverFor("QF_NRA", ctx=self.context)
        self.periods = periods(scalars)
        self.atoms: dict[object, Any] = {}

    def number(self, value: Exponent) -> Any:
        return z3.RealVal(str(value), self.context)

    def fresh(self, key: object) -> Any:
        self.atoms[key] = z3.Real(f"x{len(self.atoms)}", self.context)
        return self.atoms[key]

    def condition(self, relation: str, x: Scalar) -> Any:
        re, im = self.pair(x)
        if relation == "!=":
            return z3.Or(re != 0, im != 0)
        holds = {"==": re == 0, ">=": re >= 0, ">": re > 0}[relation]
        return holds if x == x.conj() else z3.And(holds, im == 0)

    def pair(self, x: Scalar) -> Pair:
        terms = []
        for monomial in sorted(x.terms, key=lambda m: m.key):
            term = self.number(Fraction(x.terms[monomial], x.den)), self.number(0)
            for power in monomial.powers:
                term = _times(term, self.power(*power))
            terms.append(term)
        re, im = (z3.simplify(sum((t[k] for t in terms), self.number(0)), som=True) for k in (0, 1))
        return re, im

    def power(self, g: Generator, e: Exponent) -> Pair:
        if g.kind in ("root", "phase") and not g.variables:
            value = power_product({g: e})
            return self.constant(value.real()), self.constant(fn.imaginary_part(value))
        if g.kind == "phase":
            angle = g.base.generators()[0]
            count = int(e * self.periods[angle]) if angle in self.periods else e.numerator
            cos, sin = self.circle(angle if angle in self.periods else (g, e.denominator))
            base = cos, sin if count > 0 else -sin
        else:
            count, base = int(e), (self.real(g), self.number(0))
        if abs(count) > MAX_DEGREE:
            raise Limit("the degree is too high for z3")
        result = base
        for _ in range(abs(count) - 1):
            result = _times(result, base)
        return result

    def circle(self, key: object) -> Pair:
        if (key, "cos") not in self.atoms:
            cos, sin = self.fresh((key, "cos")), self.fresh((key, "sin"))
            self.solver.add(cos * cos + sin * sin == 1)
        return self.atoms[key, "cos"], self.atoms[key, "sin"]

    def real(self, g: Generator) -> Any:
        if g.kind in ("pi", "arccos") and not g.variables:
            return self.constant(power_product({g: 1}))
        if g not in self.atoms:
            atom, base = self.fresh(g), self.pair(g.base)[0]
            if g.kind == "sqrt":
                self.solver.add(atom >= 0, atom * atom == base)
            elif g.kind == "inverse":
                self.solver.add(atom * base == 1)
        return self.atoms[g]

    def constant(self, x: Scalar) -> Any:
        if (value := x.rational()) is not None:
            return self.number(value)
        if x not in self.atoms and -x in self.atoms:
            return -self.atoms[-x]
        if x not in self.atoms:
            atom, ball = self.fresh(x), separated(x)
            ends = (
                (Fraction(end, 2**ball.bits) for end in (ball.low, ball.high)) if ball else (0, 0)
            )
            low, high = map(self.number, ends)
            self.solver.add(low <= atom, atom <= high)
            if (square := (x * x).rational()) is not None:
                self.solver.add(atom * atom == self.number(square))
        return self.atoms[x]


def failing_points(region: Region, relation: str, x: Scalar) -> tuple[Iterator[Point], bool]:
    """Guesses at an allowed point where the relation fails, and whether z3 says there is none."""
    known = [*region.assumed, *((h.relation, h.value) for h in arcs(x, region.assumed))]
    reals = _Reals([x, *(y for _, y in known)])
    try:
        conditions = [reals.condition(*sign) for sign in known]
        reals.solver.add(*conditions, z3.Not(reals.condition(relation, x)))
    except Limit:
        return iter(()), False
    answer = _check(reals.solver)
    return _guesses(region, reals) if answer == z3.sat else iter(()), answer == z3.unsat


def _guesses(region: Region, reals: _Reals) -> Iterator[Point]:
    """Roundings of z3's model; then the model itself, pushed towards rational coordinates."""
    model = reals.solver.model()
    floats = {g: _float_value(g, reals, model) for g in region.variables}
    for denominator in (4, 12, 100, 10**4, 10**7, 10**12):
        for unit in (fn.PI, ONE):
            units = {g: unit if g.name in region.angles else ONE for g in floats}
            yield {
                g: u.scaled(
                    Fraction(floats[g] / approximate(u).real).limit_denominator(denominator)
                )
                for g, u in units.items()
            }
    exact = {g: _exact_value(g, reals, model, floats[g]) for g in region.variables}
    if all(exact.values()):
        yield {g: value for g, value in exact.items() if value}


def _float(value: Any) -> float:
    return float((value.approx(30) if z3.is_algebraic_value(value) else value).as_fraction())


def _float_value(g: Generator, reals: _Reals, model: Any) -> float:
    own = _float(model.eval(reals.atoms[g], True)) if g in reals.atoms else 0.0
    if (g, "cos") not in reals.atoms:
        return own
    cos, sin = (_float(model.eval(part, True)) for part in reals.circle(g))
    period = 2 * math.pi * reals.periods[g]
    angle = math.atan2(sin, cos) * reals.periods[g]
    return angle + period * round((own - angle) / period)


def _exact_value(g: Generator, reals: _Reals, model: Any, near: float) -> Scalar | None:
    if (g, "cos") not in reals.atoms:
        return _exact(model.eval(reals.atoms[g], True)) if g in reals.atoms else ZERO
    cos, sin = (model.eval(part, True) for part in reals.circle(g))
    cosine = _exact(cos)
    if cosine is None:
        return None
    n = reals.periods[g]
    angle = fn.arccos(cosine).scaled(n if _float(sin) >= 0 else -n)
    turns = round((near - approximate(angle).real) / (2 * math.pi * n))
    return angle + fn.PI.scaled(2 * n * turns)


def _exact(value: Any) -> Scalar | None:
    """A rational, a root of a quadratic, or the square root of one."""
    if not z3.is_algebraic_value(value):
        return number(value.as_fraction())
    coefficients = [c.as_fraction() for c in value.poly()]
    nested = len(coefficients) == 5 and not any(coefficients[1::2])
    if len(coefficients) != 3 and not nested:
        return None
    c, b, a = coefficients[:: 2 if nested else 1]
    root = fn.sqrt(number(b * b - 4 * a * c))
    roots = [(number(-b) + side).scaled(1 / (2 * a)) for side in (root, -root)]
    if nested:
        halves = [fn.sqrt(r) for r in roots if approximate(r).real > 0]
        roots = [*halves, *(-half for half in halves)]
    return min(roots, key=lambda r: abs(approximate(r).real - _float(value)))


def multipliers(
    target: Scalar, columns: list[tuple[str, Scalar]], strict: bool
) -> list[Fraction] | None:
    """Rational c with Σ c·column = target, where c ≥ 0 unless the column's relation is `==`.

    If strict, some column whose relation is `>` gets a positive multiplier.
    """

    def literal(value: Fraction) -> str:
        text = f"(/ {abs(value.numerator)}.0 {value.denominator}.0)"
        return text if value >= 0 else f"(- {text})"

    rows: dict[Monomial, list[str]] = {monomial: [] for monomial in target.terms}
    lines = []
    for k, (relation, column) in enumerate(columns):
        lines.append(f"(declare-const c{k} Real)")
        lines += [] if relation == "==" else [f"(assert (>= c{k} 0.0))"]
        for monomial, c in column.terms.items():
            rows.setdefault(monomial, []).append(f"(* {literal(Fraction(c, column.den))} c{k})")
    if not all(rows.values()):
        return None
    for monomial in sorted(rows, key=lambda m: m.key):
        wanted = literal(Fraction(target.terms.get(monomial, 0), target.den))
        lines.append(f"(assert (= (+ 0.0 {' '.join(rows[monomial])}) {wanted}))")
    if strict:
        positive = (f"c{k}" for k, (relation, _) in enumerate(columns) if relation == ">")
        lines.append(f"(assert (> (+ 0.0 0.0 {' '.join(positive)}) 0.0))")
    context = z3.Context()
    solver = z3.SolverFor("QF_LRA", ctx=context)
    solver.from_string("\n".join(lines))
    if _check(solver) != z3.sat:
        return None
    model = solver.model()
    values = {declared.name(): model[declared].as_fraction() for declared in model.decls()}
    return [values.get(f"c{k}", Fraction(0)) for k in range(len(columns))]
