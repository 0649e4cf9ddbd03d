"""A sum over paths in which each wire holds a Boolean polynomial: a set of monomials, added
modulo 2. A monomial is a mask of variables, and the phase has one angle for each monomial.

This form is unique, so identities between Toffoli gates show; but a long parity is costly in it.
"""

from collections.abc import Callable, Iterable
from functools import reduce

from qcheck_kernel import limits
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.scalar import ONE, Scalar, total
from qcheck_kernel.paths.parities import Parities
from qcheck_kernel.paths.sums import Angle, Sum, places

Polynomial = frozenset[int]
FALSE, TRUE = Polynomial(), Polynomial([0])


def times(a: Polynomial, b: Polynomial) -> Polynomial:
    limits.within(len(a) * len(b), limits.PATH_TERMS, "the size of a sum over paths")
    product: set[int] = set()
    for m in a:
        for n in b:
            product ^= {m | n}
    return Polynomial(product)


def _of_parity(parity: int) -> Polynomial:
    return Polynomial(1 << u & ~1 for u in places(parity))


class Polynomials(Sum):
    def __init__(self, start: Parities) -> None:
        """The same sum as `start`."""
        super().__init__(start.turn)
        self.halves, self.variables, self.vanished = start.halves, start.variables, start.vanished
        self.wires = {wire: _of_parity(parity) for wire, parity in start.wires.items()}
        self.phase: dict[tuple[int, int], int] = {}  # by monomial and unit
        for u in places(start.variables):
            k = (start.odd >> u & 1) + 2 * (start.two >> u & 1)
            self._term(1 << u, 0, k * self.turn // 4)
            for w in places(start.links[u] >> u << u):
                self._term(1 << u | 1 << w, 0, self.turn // 2)
        for parity, angle in start.gadgets.items():
            self._add(angle.items(), _of_parity(parity))

    def _term(self, monomial: int, unit: int, multiple: int) -> None:
        multiple += self.phase.pop((monomial, unit), 0)
        multiple = multiple if unit else multiple % self.turn
        if multiple and monomial:
            self.phase[monomial, unit] = multiple

    def _add(self, angle: Iterable[tuple[int, int]], value: Polynomial, factor: int = 0) -> None:
        """Add angle·value·factor, by a ⊕ b = a + b - 2ab. Whole turns drop out on the way."""
        for unit, multiple in angle:
            lifted: dict[int, int] = {}
            for m in value:
                doubled = (item for item in lifted.items() if unit or 2 * item[1] % self.turn)
                for n, c in list(doubled) if unit or 2 * multiple % self.turn else ():
                    lifted[m | n | factor] = lifted.get(m | n | factor, 0) - 2 * c
                lifted[m | factor] = lifted.get(m | factor, 0) + multiple
                limits.within(len(lifted), limits.PATH_TERMS, "the size of a sum over paths")
            for monomial, c in lifted.items():
                self._term(monomial, unit, c)
        limits.within(len(self.phase), limits.PATH_TERMS, "the size of a sum over paths")

    def _take(self, v: int) -> list[tuple[int, int, int]]:
        """Remove the terms that hold v, and return them without it."""
        keys = [key for key in self.phase if key[0] & v]
        return [(key[0] ^ v, key[1], self.phase.pop(key)) for key in keys]

    def _substitute(self, v: int, value: Polynomial) -> None:
        for wire, old in self.wires.items():
            if inner := [m for m in old if m & v]:
                cofactor = Polynomial(m ^ v for m in inner)
                self.wires[wire] = old.difference(inner) ^ times(cofactor, value)
        for rest, unit, multiple in self._take(v):
            self._add([(unit, multiple)], value, rest)

    def hadamard(self, wire: int) -> None:
        v = self.new()
        self._add([(0, self.turn // 2)], self.wires.get(wire, FALSE), v)
        self.wires[wire] = Polynomial([v])
        self.halves -= 1

    def flip(self, wires: tuple[int, ...]) -> None:
        control = self.wires.get(wires[0], FALSE) if len(wires) == 2 else TRUE
        self.wires[wires[-1]] = self.wires.get(wires[-1], FALSE) ^ control

    def rotate(self, wires: tuple[int, ...], angle: Angle) -> None:
        self._add(angle, reduce(times, (self.wires.get(wire, FALSE) for wire in wires), TRUE))

    def drop(self, wire: int) -> None:
        self.wires.pop(wire, None)

    def bare(self, wire: int) -> int | None:
        monomials = self.wires.get(wire, FALSE) - TRUE
        return sum(monomials) if sum(map(int.bit_count, monomials)) <= 1 else None

    def rephase(self, variables: int) -> None:
        self.phase = {key: c for key, c in self.phase.items() if key[0] & ~variables}

    def mirror(self) -> None:
        shift = self.variables.bit_length()
        self.wires |= {~w: Polynomial(m << shift for m in p) for w, p in self.wires.items()}
        for (monomial, unit), multiple in list(self.phase.items()):
            self._term(monomial << shift, unit, -multiple)
        self.variables |= self.variables << shift
        self.halves *= 2

    def _held(self, v: int) -> bool:
        return any(m & v for value in self.wires.values() for m in value)

    def _in_phase(self, v: int) -> bool:
        return any(monomial & v for monomial, _ in self.phase)

    def _change(self, v: int, rest: list[int]) -> None:
        self._substitute(v, Polynomial([v, *(monomial & ~1 for monomial in rest)]))

    def _sum_out(self, v: int, pivot: int) -> None:
        k, monomials = 0, []
        for monomial, unit, multiple in self._take(v):
            if unit or multiple % (self.turn // (2 if monomial else 4)):
                detail = "the variable has an angle that the rule does not cover"
                raise Rejected("not-clifford", detail)
            if monomial:
                monomials.append(monomial)
            else:
                k = multiple * 4 // self.turn
        self.halves += 1 if k & 1 else 2
        if k & 1:
            self._add([(0, -k * self.turn // 4)], Polynomial(monomials))
        elif not monomials:
            self.vanished |= k == 2
        elif [m for m in monomials if m & pivot] != [pivot]:
            raise Rejected("pivot", "the equation cannot be solved for this variable")
        else:
            self.variables ^= pivot
            self._substitute(pivot, Polynomial(monomials) ^ {pivot} ^ (TRUE if k else FALSE))

    def finish(self, order: list[int], phase: Callable[[int, int], Scalar]) -> Scalar:
        """The sum itself, with no wires and without its factor, one variable after another.

        Summing a variable turns the terms and tables that hold it into one table over the rest.
        """
        if sorted(order) != [1 << u for u in sorted(places(self.variables))]:
            raise Rejected("unfinished", "the order must list each variable that is left, once")
        tables: list[tuple[int, dict[int, Scalar]]] = []
        entries = 0
        for v in order:
            terms, used = self._take(v), [table for table in tables if table[0] & v]
            scope = reduce(int.__or__, [t[0] for t in terms] + [t[0] for t in used], 0) & ~v
            limits.within(scope.bit_count(), limits.PATH_WIDTH, "the width of what is left to sum")
            entries += 1 << scope.bit_count()
            limits.within(entries, 4 << limits.PATH_WIDTH, "the size of what is left to sum")
            settings = [0]
            for u in places(scope):
                settings += [setting | 1 << u for setting in settings]
            summed = {}
            for s in settings:
                angle: dict[int, int] = {}
                for _, unit, multiple in (term for term in terms if term[0] & s == term[0]):
                    angle[unit] = angle.get(unit, 0) + multiple
                off = [table[s & mask] for mask, table in used]
                on = [table[(s | v) & mask] for mask, table in used]
                on += [phase(*part) for part in angle.items()]
                summed[s] = total(reduce(Scalar.__mul__, f) if f else ONE for f in (off, on))
            tables = [table for table in tables if not table[0] & v] + [(scope, summed)]
        return reduce(Scalar.__mul__, (table[0] for _, table in tables), ONE)
