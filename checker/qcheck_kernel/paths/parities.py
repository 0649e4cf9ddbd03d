"""A sum over paths in which each wire holds a parity: a mask of variables, and 1 for negation.

The phase is Σ angle·parity over the `gadgets`, plus a Clifford part: π/2 for each variable in
`odd`, π for each in `two`, and π·u·v for each pair that `links` joins. Clifford gates make no
gadget, so their sums stay quadratic in size, and `change` and `sum` evaluate them in full.
"""

from collections import defaultdict
from functools import reduce
from operator import xor

from qcheck_kernel import limits
from qcheck_kernel.errors import Rejected
from qcheck_kernel.paths.sums import Angle, Sum, places

FACTORS = 7  # of a product that is written as parities; `turn` is a multiple of 2 to this power


class Parities(Sum):
    def __init__(self, turn: int) -> None:
        super().__init__(turn)
        self.wires: dict[int, int] = {}
        self.gadgets: dict[int, dict[int, int]] = {}  # never negated; each angle is by unit
        self.odd = self.two = 0
        self.links = defaultdict[int, int](int)  # by a variable's place; symmetric

    def quarters(self, k: int, parity: int) -> None:
        """Add k·π/2 times a parity, which modulo 4 is Σ u - 2·Σ u·v over its variables."""
        k, parity = (-k, parity ^ 1) if parity & 1 else (k, parity)
        if k & 1:
            self.two ^= self.odd & parity
            self.odd ^= parity
            for u in places(parity):
                self.links[u] ^= parity ^ 1 << u
        if k & 2:
            self.two ^= parity

    def _product(self, a: int, b: int) -> None:
        """Add π times a product of two parities."""
        links, first, second = self.links, a & ~1, b & ~1
        self.two ^= first & second ^ first * (b & 1) ^ second * (a & 1)
        for mine, theirs in ((first, second), (second, first)) if first and second else ():
            for u in places(mine):
                links[u] ^= theirs

    def _gadget(self, parity: int, unit: int, multiple: int) -> None:
        multiple, parity = (-multiple, parity ^ 1) if parity & 1 else (multiple, parity)
        if not parity:
            return
        angle = self.gadgets.setdefault(parity, {})
        multiple += angle.pop(unit, 0)
        if unit == 0:
            k, multiple = divmod(multiple, self.turn // 4)
            self.quarters(k, parity)
        if multiple:
            angle[unit] = multiple
        elif not angle:
            del self.gadgets[parity]

    def _substitute(self, v: int, rest: int, keep: bool) -> None:
        """Put v ⊕ rest for v; or, unless it is kept, just `rest`."""
        place = v.bit_length() - 1
        linked, odd = self.links[place], self.odd & v
        k = bool(odd) + 2 * bool(self.two & v)
        if not keep:
            self._detach(v)
        self.quarters(k, rest)
        self._product(rest, linked | odd if keep else linked)
        delta = rest if keep else rest | v
        self.wires.update([(w, parity ^ delta) for w, parity in self.wires.items() if parity & v])
        for parity, angle in [(p, self.gadgets.pop(p)) for p in [*filter(v.__and__, self.gadgets)]]:
            if (moved := parity ^ delta) & 1 or not moved or moved in self.gadgets:
                for unit, multiple in angle.items():
                    self._gadget(moved, unit, multiple)
            else:
                self.gadgets[moved] = angle

    def _detach(self, v: int) -> None:
        links = self.links
        for u in places(links.pop(v.bit_length() - 1, 0)):
            links[u] ^= v
        self.odd &= ~v
        self.two &= ~v

    def hadamard(self, wire: int) -> None:
        v = self.new()
        self._product(self.wires.get(wire, 0), v)
        self.wires[wire] = v
        self.halves -= 1

    def flip(self, wires: tuple[int, ...]) -> None:
        control = self.wires.get(wires[0], 0) if len(wires) == 2 else 1
        self.wires[wires[-1]] = self.wires.get(wires[-1], 0) ^ control

    def rotate(self, wires: tuple[int, ...], angle: Angle) -> None:
        """A product of n bits is Σ ±(parity of a subset)/2ⁿ⁻¹, with + for the odd subsets."""
        factors = sorted({self.wires.get(wire, 0) for wire in wires} - {1})
        if not factors or not factors[0]:
            return
        if len(factors) == 2 and angle == ((0, self.turn // 2),):
            self._product(*factors)
            return
        limits.within(
            len(factors), FACTORS, "the number of qubits of one gate, outside a polynomial,"
        )
        limits.within(len(self.gadgets), limits.PATH_TERMS, "the size of a sum over paths")
        subsets = [(0, -1)]
        for factor in factors:
            subsets += [(parity ^ factor, -sign) for parity, sign in subsets]
        for unit, multiple in angle:
            for parity, sign in subsets[1:]:
                self._gadget(parity, unit, sign * multiple >> len(factors) - 1)

    def drop(self, wire: int) -> None:
        self.wires.pop(wire, None)

    def bare(self, wire: int) -> int | None:
        parity = self.wires.get(wire, 0) & ~1
        return parity if parity.bit_count() <= 1 else None

    def rephase(self, variables: int) -> None:
        for parity in [parity for parity in self.gadgets if parity & variables == parity]:
            del self.gadgets[parity]
        self.odd &= ~variables
        self.two &= ~variables
        for u in places(variables):
            self.links[u] &= ~variables

    def mirror(self) -> None:
        shift = self.variables.bit_length()
        self.wires |= {~w: (parity & ~1) << shift | parity & 1 for w, parity in self.wires.items()}
        self.links |= {u + shift: self.links[u] << shift for u in places(self.variables)}
        self.two |= (self.two ^ self.odd) << shift
        self.odd |= self.odd << shift
        self.variables |= self.variables << shift
        self.halves *= 2
        for parity, angle in list(self.gadgets.items()):
            for unit, multiple in angle.items():
                self._gadget(parity << shift, unit, -multiple)

    def _held(self, v: int) -> bool:
        return any(map(v.__and__, self.wires.values()))

    def _in_gadget(self, v: int) -> bool:
        return any(map(v.__and__, self.gadgets))

    def _in_phase(self, v: int) -> bool:
        return self._in_gadget(v) or bool(self.links[v.bit_length() - 1])

    def _change(self, v: int, rest: list[int]) -> None:
        self._substitute(v, reduce(xor, rest, 0), keep=True)

    def _sum_out(self, v: int, pivot: int) -> None:
        if self._in_gadget(v):
            raise Rejected("not-clifford", "the variable has an angle that the rule does not cover")
        linked, odd, two = self.links[v.bit_length() - 1], self.odd & v, bool(self.two & v)
        self._detach(v)
        self.halves += 1 if odd else 2
        if odd:
            self.quarters(1 if two else -1, linked)
        elif not linked:
            self.vanished |= two
        elif not linked & pivot:
            raise Rejected("pivot", "the equation cannot be solved for this variable")
        else:
            self.variables ^= pivot
            self._substitute(pivot, linked ^ pivot | two, keep=False)
