"""Counterexamples on enclosures, in words. The search has the numbers, so it leaves the lines."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction
from weakref import WeakKeyDictionary

import numpy as np

from qcheck.tactics.enclosures import probes
from qcheck.tactics.enclosures.spectra import Array
from qcheck_kernel.display import classical, render
from qcheck_kernel.enclosed.claims import Chances, Distance, Related
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.goals import Goal
from qcheck_kernel.trees import NUMERAL, Tree
from qcheck_kernel.witnesses import Witnesses

LEFT, RIGHT = "\0left", "\0right"  # stand for the claim's sides, which the search does not know
SHOWN = 4  # amplitudes of a ket
_lines: WeakKeyDictionary[Witnesses, dict[Tree, list[str]]] = WeakKeyDictionary()
_highs: WeakKeyDictionary[Witnesses, float] = WeakKeyDictionary()


def remember(search: Witnesses, address: Tree, lines: list[str]) -> None:
    _lines.setdefault(search, {})[address] = lines


def explain(claim: Tree, label: Tree, goal: Goal, scope: Quantities) -> list[str]:
    address = goal.address if isinstance(goal, Related | Chances) else "distance"
    lines = _lines.get(scope.facts.witnesses, {}).get(address, [])
    if isinstance(goal, Distance) and not goal.at_most:
        high = _highs.get(scope.facts.witnesses, 0)
        return [f"the distance is at most {outwards(high, ROUND_CEILING)}"]
    for mark, side in zip((LEFT, RIGHT), claim[1:], strict=True):
        literal = isinstance(goal, Chances) and NUMERAL.fullmatch(render(side))
        lines = [x.replace(mark, render(side)) for x in lines if not (literal and mark in x)]
    return lines


def weight(state: Matrix) -> Fraction:
    """⟨ψ|ψ⟩ for one of the search's own inputs: |+…+⟩, or of Gaussian rationals."""
    return state.inner(state).rational() or Fraction(1)


def outwards(x: float, rounding: str, digits: int = 7) -> str:
    near = Decimal(f"{x:.12g}")
    return f"{float(Context(digits, rounding).plus(near)):.{digits}g}"


def interval(low: float, high: float) -> str:
    ends = outwards(max(low, 0), ROUND_FLOOR, 10), outwards(high, ROUND_CEILING, 10)
    return f"the distance seems to lie in [{ends[0]}, {ends[1]}]"


def at_most(search: Witnesses, high: float) -> None:
    """Each start has a bound of its own, and the largest is the one to show."""
    _highs[search] = max(high, _highs.get(search, 0))


def apart(start: Tree, given: str, low: float) -> list[str]:
    lines = [f"start: {classical(start)}"] if start != NOTHING else []
    lines += [f"input: {given}"] if given else []
    return [*lines, f"the distance is at least {outwards(low, ROUND_FLOOR)}"]


def ket(vector: Array) -> str:
    if len(vector) == 1:
        return ""
    places = np.flatnonzero(abs(vector) > 1e-9 * abs(vector).max())
    if len(places) > SHOWN:
        return "the state that the certificate gives"
    first = vector[places[0]]
    vector = np.round(vector * abs(first) / first / np.linalg.norm(vector), 4) + 0
    parts = []
    for k in places:
        z = complex(vector[k])
        factor = f"({z.real:g}{z.imag:+g}i)" if z.real else f"{z.imag:g}i"
        factor = factor if z.imag else f"{z.real:g}"
        name = probes.basis(int(k), len(vector)).text
        parts += [name if z == 1 else f"{factor}·{name}"] if z else []
    return " + ".join(parts).replace("+ -", "- ")


def _sides(verb: str, values: Sequence[Fraction], digits: int = 10) -> list[str]:
    shown = [f"{float(x) if abs(x) > 1e-35 else 0:.{digits}g}" for x in values]
    lines = [f"{mark} {verb} ≈ {x}" for mark, x in zip((LEFT, RIGHT), shown, strict=True)]
    if 0 < abs(values[0] - values[1]) < abs(values[0]) / 10**6:
        lines.append(f"the sides differ by about {float(abs(values[0] - values[1])):.3g}")
    return lines


def test(given: str, result: Tree, asked: str, values: Sequence[Fraction]) -> list[str]:
    lines = [f"input: {given}"] if given else []
    lines += [f"outcome: {classical(result)}"] if result != NOTHING else []
    lines += [f"test: is the output {asked}?"] if asked else []
    return lines + _sides("has probability", values)


def chances(goal: Chances, plan: Tree) -> list[str]:
    """With no more digits than the radius leaves."""
    balls = goal.balls[plan]
    known = (len(str(abs(b.re) // b.radius)) - 1 for b in balls if b.radius and b.excludes_zero())
    digits = min(known, default=10)
    values = [Fraction(b.re * b.excludes_zero(), 1 << b.bits) for b in balls]
    return _sides("is", values, max(1, min(10, digits)))
