"""Keep a sum of parities as small as Clifford rewriting can.

Each variable is kept pinned: some wire or gadget holds it alone. The wires and gadgets then fix
every variable, so no direction is left along which the sum could be taken, and two rotations that
can be merged have the same parity. A variable that loses its pin gets another by a change of
variable; if nothing holds it, it is summed.
"""

from fractions import Fraction
from math import pi

from qcheck.tactics.constants import approximate
from qcheck.tactics.paths.plans import Plan, place
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.paths.parities import Parities
from qcheck_kernel.paths.sums import places


class _Watched(dict[int, dict[int, int]]):
    """Gadgets, with a note of the variables that those which cancel had pinned."""

    loose = 0
    touched: tuple[int, ...] = ()  # the parities whose angles have changed, if `noting`
    noting = False

    def setdefault(self, parity: int, default: dict[int, int]) -> dict[int, int]:
        self.touched += (parity,) if self.noting else ()
        return super().setdefault(parity, default)

    def __delitem__(self, parity: int) -> None:
        super().__delitem__(parity)
        self.loose |= 0 if parity & (parity - 1) else parity


class Linear:
    def __init__(self, plan: Plan, paths: Parities) -> None:
        self.plan, self.paths = plan, paths
        self.watched = paths.gadgets = _Watched(paths.gadgets)
        self.watched.noting = plan.tolerance > 0

    def before(self, kind: str, wires: tuple[int, ...]) -> None:
        if kind == "h" or (kind == "x" and len(wires) == 2):
            self.watched.loose |= self.paths.bare(wires[-1]) or 0

    def unsettle(self) -> None:
        self.watched.loose = self.paths.variables

    def settle(self) -> None:
        paths, watched = self.paths, self.watched
        while not paths.vanished:
            if watched.touched:
                self._round()
            if not (loose := watched.loose & paths.variables):
                break
            v = 1 << place(loose)
            watched.loose = loose ^ v
            held = paths.wires.values()
            if v in watched or v in held or v | 1 in held:
                continue
            linked = paths.links[place(v)]
            self.plan.spend(100 + 2 * len(held) + 2 * len(watched) + 4 * linked.bit_count())
            holders = [*filter(v.__and__, held)] or [*filter(v.__and__, watched)]
            if holders:
                self.plan.do("change", place(v), min(holders, key=int.bit_count) & ~(v | 1))
            elif paths.odd & v or not linked:
                self.plan.spend(4 * linked.bit_count())
                self.plan.do("sum", place(v))
            else:
                self.plan.spend(8 * linked.bit_count())
                self.plan.do("sum", place(v), self._pivot(linked))
        watched.loose = 0
        self.plan.spend(60)

    def _round(self) -> None:
        """Make Clifford each rotation that is nearly so."""
        watched = self.watched
        touched, watched.touched = watched.touched, ()
        for parity in (parity for parity in touched if parity in watched):
            self.plan.spend(500)
            if not (angle := self.plan.overlap.angle(watched[parity].items())).variables():
                k = round(2 * approximate(angle).real / pi)
                if abs(approximate(angle - PI.scaled(Fraction(k, 2)))) <= self.plan.tolerance:
                    self.plan.do("round", parity, k % 4)
                    watched.loose |= 0 if parity & (parity - 1) else parity

    def _pivot(self, linked: int) -> int:
        """A variable that has no pin to lose; or else the one with the fewest links to move."""
        links = self.paths.links
        return min(
            places(linked & self.watched.loose or linked), key=lambda u: links[u].bit_count()
        )

    def is_factor(self, wire: int) -> bool:
        paths, v = self.paths, self.paths.bare(wire)
        if not v:
            return v == 0
        holders = [*filter(v.__and__, paths.wires.values()), *filter(v.__and__, paths.gadgets)]
        return not paths.links[place(v)] and len(holders) == 1 + (v in paths.gadgets)

    def expansion(self) -> int:
        """Roughly, the effort of writing the phase in monomials."""
        eighth, terms = self.paths.turn // 8, self.paths.variables.bit_count() ** 2
        for parity, angle in self.paths.gadgets.items():
            n = parity.bit_count()
            terms += n**3 // 4 if angle == {0: eighth} else 2 ** min(n, 40)
        return 20 * terms
