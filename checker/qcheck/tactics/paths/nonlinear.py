"""Rewrite a sum of polynomials, as Amy does, and order what is left for adding up."""

from collections.abc import Collection
from functools import reduce

from qcheck.tactics.paths.plans import Plan, place
from qcheck_kernel import limits
from qcheck_kernel.errors import Limit
from qcheck_kernel.paths.polynomials import Polynomials
from qcheck_kernel.paths.sums import places

FINE_ANGLES = 9  # each can double the length of an exact sum


def _union(masks: Collection[int]) -> int:
    return reduce(int.__or__, masks, 0)


def _solvable(monomials: Collection[int]) -> int:
    """The variables that occur in a polynomial only as a term of their own."""
    alone = _union([m for m in monomials if not m & (m - 1)])
    return alone & ~_union([m for m in monomials if m & (m - 1)])


class Nonlinear:
    def __init__(self, plan: Plan, paths: Polynomials) -> None:
        self.plan, self.paths = plan, paths

    def before(self, kind: str, wires: tuple[int, ...]) -> None:
        """Nothing is kept from one gate to the next."""

    def unsettle(self) -> None:
        """As above."""

    def settle(self) -> None:
        while not self.paths.vanished and (self._sum() or self._change()):
            pass

    def _pinned(self) -> tuple[int, int]:
        """The variables that some wire holds alone, and those of them on the right side."""
        bare = [
            (w, self.paths.bare(w) or 0) for w, value in self.paths.wires.items() if len(value) < 3
        ]
        return _union([v for _, v in bare]), _union([v for wire, v in bare if wire % 2])

    def _change(self) -> bool:
        """Make a wire hold one variable. The right side has first choice, so that the left one
        holds only what the two sides have not yet both done."""
        pinned, right = self._pinned()
        for wire, value in self.paths.wires.items():
            if len(value) > 1 and self.paths.bare(wire) is None:
                free = _solvable(value)
                if choice := free & ~pinned or (free & ~right if wire % 2 else 0):
                    v = 1 << place(choice)
                    self._spend(v, len(value))
                    self.plan.do("change", place(v), *sorted(value - {v, 0}))
                    return True
        return False

    def _spend(self, v: int, size: int) -> None:
        """For putting a polynomial of this size in place of v."""
        turn, effort = self.paths.turn, 0
        for (monomial, unit), multiple in self.paths.phase.items():
            if monomial & v:
                # π times a polynomial has its terms, π/2 times it their pairs, and so on.
                degree = next(
                    (k for k in (1, 2, 3) if not unit and not (multiple << k) % turn), size
                )
                effort += min(size ** min(degree, 40), 2**size)
        self.plan.spend(20 * effort + 4 * len(self.paths.phase))

    def _sum(self) -> bool:
        paths, half = self.paths, self.paths.turn // 2
        held = _union([m for value in paths.wires.values() for m in value])
        self.plan.spend(300 + 30 * len(paths.wires) + 5 * len(paths.phase))
        if not paths.variables & ~held:
            return False
        blocked, odd = held, 0
        for (m, unit), multiple in paths.phase.items():
            if unit or multiple % (half if m & (m - 1) else half // 2):
                blocked |= m
            elif multiple != half:
                odd |= m
        options, free = [], paths.variables & ~blocked
        near = [m for m, _ in paths.phase if m & free]
        for u in places(free):
            v = 1 << u
            self.plan.spend(len(near))
            equation = [m ^ v for m in near if m & v and m != v]
            if odd & v or not equation:
                options.append((len(equation) ** 2, u, 0, len(equation)))
            elif pivots := _solvable(equation):
                pivots = pivots & ~held or pivots & ~self._pinned()[1] or pivots
                options.append((len(equation), u, 1 << place(pivots), len(equation)))
            if options and options[-1][0] <= 3:
                break
        if not options:
            return False
        _, u, pivot, size = min(options)
        self._spend(pivot, size)
        self.plan.spend(20 * size * size * (not pivot))
        self.plan.do("sum", u, *[place(pivot)] * bool(pivot))
        return True

    def is_factor(self, wire: int) -> bool:
        paths, v = self.paths, self.paths.bare(wire)
        if not v:
            return v == 0
        others = [m for w, value in paths.wires.items() if w != wire for m in value]
        return not _union(others + [m for m, _ in paths.phase if m != v]) & v

    def order(self) -> list[int]:
        """At each turn, the variable with the fewest neighbours."""
        paths = self.paths
        fine = [c for (_, unit), c in paths.phase.items() if unit or c * 48 % paths.turn]
        left = f"{paths.variables.bit_count()} variables are left in the sum over paths"
        if len(fine) > FINE_ANGLES:
            hint = "if angles were rounded, try --within, distance(...) or snap_angles"
            raise Limit(f"{left}, with {len(fine)} angles that do not cancel\n{hint}")
        near = {u: 1 << u for u in places(paths.variables)}
        for monomial, _ in paths.phase:
            for u in places(monomial):
                near[u] |= monomial
        order = []
        while near:
            u = min(near, key=lambda u: near[u].bit_count())
            scope = near.pop(u) ^ 1 << u
            effort = (1200 + len(paths.phase) // 4 << scope.bit_count()) + len(near)
            if scope.bit_count() > limits.PATH_WIDTH or effort > self.plan.budget - self.plan.spent:
                raise Limit(f"{left}, too entangled to add up")
            self.plan.spend(effort)
            for w in places(scope):
                near[w] = (near[w] | scope) ^ 1 << u
            order.append(u)
        return order
