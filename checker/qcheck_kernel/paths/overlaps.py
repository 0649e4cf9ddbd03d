"""The overlap tr(ρ·σ) of two circuits' outputs on one input, evaluated by a schedule of steps.

One sum holds the left circuit's state on the even wires, and the conjugate of the right one's on
the odd wires. Joining their outputs leaves an amplitude T(e) for each setting e of the classical
wires: the results, and what either side discards. The overlap is Σ |T(e)|².

(left n) (right n)  apply that side's next n gates
(change v m ...) (sum v pivot) (expand)  rewrite the sum, whose value stays as it is
(round m k)  only if coherent: move the angle on the parity m to k·π/2, and note the error
(forget w)  remove a discarded wire that has no gates left
(join)  after all the gates
(pair w w')  only between `join` and `close`, and only if coherent: join two discarded wires
(rephase)  there too: a phase on T(e) changes nothing
(close)  sum over the classical wires
(finish v ...)  add up what is left
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from math import lcm

from qcheck_kernel.circuits.gates import Gate, basic
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.functions import IMAGINARY, PI, phase, sqrt
from qcheck_kernel.exact.scalar import ZERO, Scalar
from qcheck_kernel.paths.circuits import PREPARATIONS, Circuit
from qcheck_kernel.paths.parities import FACTORS, Parities
from qcheck_kernel.paths.polynomials import Polynomials
from qcheck_kernel.paths.sums import Angle
from qcheck_kernel.trees import Tree

ENTANGLED = "e"  # an input qubit that is half of a Bell pair; the rest are in PREPARATIONS
DIGITS = set("0123456789abcdef")
Applied = tuple[str, tuple[int, ...], Angle]


def _number(tree: Tree) -> int:
    if not isinstance(tree, str) or not tree or not set(tree) <= DIGITS:
        raise Rejected("malformed", "a schedule's numbers are hexadecimal")
    return int(tree, 16)


class Overlap:
    """If `coherent`, the value is |Σ T(e)|² instead, with a |+⟩ to match each discarded wire that
    has no partner. By Cauchy and Schwarz, whatever phases the T(e) are given, that is 1 only if for
    each e the sides' outputs are parallel and equally likely: so only if the channels are equal."""

    def __init__(self, sides: tuple[Circuit, Circuit], given: str, coherent: bool) -> None:
        if len(given) != len(sides[0].inputs) or not set(given) <= {ENTANGLED, *PREPARATIONS}:
            raise Rejected("wrong-shape", "the input must have one known symbol for each qubit")
        self.sides, self.coherent = sides, coherent
        angles = {id(gate.angle): gate.angle for side in sides for gate in side.gates}.values()
        self.denominator = lcm(2, *(angle.den for angle in angles)) << FACTORS
        units = dict.fromkeys([*PI.terms, *(unit for angle in angles for unit in angle.terms)])
        self.monomials, self.units = list(units), {unit: k for k, unit in enumerate(units)}
        self.sum: Parities | Polynomials = Parities(2 * self.denominator)
        self.gates = [self._translated(given, side) for side in (0, 1)]
        self.done, self.stage = [0, 0], "open"
        self.value: Scalar | None = None
        self.errors: list[Scalar] = []
        # Each discarded wire, with the number of its side's gates after which it is finished.
        self.hidden = {2 * wire + k: 0 for k in (0, 1) for wire in sides[k].hidden}
        for gates in self.gates:
            self.hidden |= {w: n for n, g in enumerate(gates, 1) for w in g[1] if w in self.hidden}
        self.joined: list[int] = []
        self.mirrored = False
        for symbol, a, b in zip(given, sides[0].inputs, sides[1].inputs, strict=True):
            if symbol == ENTANGLED:  # with the references joined, Σ |x⟩|x⟩ / 2
                self.sum.hadamard(2 * a)
                self.sum.flip((2 * a, 2 * b + 1))
                self.sum.halves -= 1

    def _translated(self, given: str, side: int) -> list[Applied]:
        """With each X that has several controls as H, a phase and H."""
        circuit, turn = self.sides[side], self.sum.turn
        symbols = zip(given, circuit.inputs, strict=True)
        names = ((name, w) for symbol, w in symbols for name in PREPARATIONS.get(symbol, ""))
        gates: list[Gate] = [gate for name, w in names for gate in basic(name, [], (w,))]
        angles: dict[int, Angle] = {id(ZERO): ()}
        found: list[Applied] = []
        for kind, own, x in gates + circuit.gates:
            wires = tuple([2 * wire + side for wire in own])
            if id(x) not in angles:
                scale = (-1) ** side * self.denominator // x.den
                parts = ((self.units[unit], c * scale) for unit, c in x.terms.items())
                angles[id(x)] = tuple((unit, c if unit else c % turn) for unit, c in parts)
            if kind == "x" and len(wires) > 2:
                hadamard = ("h", wires[-1:], ())
                found += [hadamard, ("p", wires, ((0, turn // 2),)), hadamard]
            else:
                found.append((kind, wires, angles[id(x)]))
        return found

    def _variable(self, tree: Tree) -> int:
        if not self.sum.variables >> (place := _number(tree)) & 1:
            raise Rejected("no-such-variable", "a step names a variable that is not in use")
        return 1 << place

    def _discarded(self, tree: Tree) -> int:
        wire = _number(tree)
        if wire not in self.hidden or self.hidden.pop(wire) > self.done[wire % 2]:
            raise Rejected("not-discarded", "this wire is not discarded, or has gates to come")
        return wire

    def _advance(self, side: int, count: int) -> None:
        start, self.done[side] = self.done[side], self.done[side] + count
        for kind, wires, angle in self.gates[side][start : start + count]:
            if kind == "h":
                self.sum.hadamard(wires[0])
            elif kind == "x":
                self.sum.flip(wires)
            else:
                self.sum.rotate(wires, angle)

    def _join(self, kept: int, other: int) -> int:
        """Keep the paths on which two wires agree: (⟨0| + ⟨1|)·H is √2·⟨0|."""
        self.sum.flip((kept, other))
        self.sum.hadamard(other)
        self.sum.drop(other)
        self.sum.halves -= 1
        return kept

    def _join_ends(self) -> None:
        if self.done != [len(gates) for gates in self.gates]:
            raise Rejected("schedule", "each gate must be applied, once, before the join")
        p, q = self.sides
        for a, b in zip(p.outputs, q.outputs, strict=True):
            self.sum.drop(self._join(2 * a, 2 * b + 1))
        pairs = zip(p.results, q.results, strict=True)
        self.joined = [self._join(2 * a, 2 * b + 1) for a, b in pairs]

    def _close(self) -> None:
        classical = [*self.joined, *self.hidden]
        self.mirrored = bool(classical) and not self.coherent
        if self.mirrored:
            self.sum.mirror()
        else:
            self.sum.halves -= len(self.hidden)
        for wire in classical:
            self.sum.drop(self._join(wire, ~wire) if self.mirrored else wire)

    def angle(self, parts: Iterable[tuple[int, int]]) -> Scalar:
        return Scalar(
            {self.monomials[unit]: multiple for unit, multiple in parts}, self.denominator
        )

    def _round(self, paths: Parities, parity: int, k: int) -> None:
        """A gadget descends from a gate, and no rewrite depends on its angle. So this is the sum
        of circuits with one more rotation, by δ, which moves a channel by at most |e^(iδ) - 1|."""
        if parity not in paths.gadgets:
            raise Rejected("no-such-gadget", "there is no rotation on this parity")
        turned = phase(self.angle(paths.gadgets.pop(parity).items()))
        paths.quarters(k, parity)
        self.errors.append(turned - IMAGINARY ** (k % 4))

    def _finish(self, order: list[int]) -> Scalar:
        """Only the modulus is known; a mirrored sum is Σ |T(e)|², so is its own modulus."""
        if self.sum.vanished:
            return ZERO
        if isinstance(self.sum, Parities):
            self.sum = Polynomials(self.sum)
        amplitude = self.sum.finish(order, cache(lambda *part: phase(self.angle([part]))))
        squared = amplitude.norm2().scaled(Fraction(2) ** self.sum.halves)
        return sqrt(squared) if self.mirrored else squared

    def step(self, step: Tree) -> None:
        match step, self.stage:
            case _, "finished":
                raise Rejected("schedule", "nothing follows `finish`")
            case ("left" | "right" as side, count), "open":
                self._advance(side == "right", _number(count))
            case ("change", v, *rest), _:
                self.sum.change(self._variable(v), [_number(part) for part in rest])
            case ("sum", v, *pivot), _ if len(pivot) <= 1:
                self.sum.sum_out(self._variable(v), sum(map(self._variable, pivot)))
            case ("expand",), _ if isinstance(self.sum, Parities):
                self.sum = Polynomials(self.sum)
            case ("round", parity, k), _ if self.coherent and isinstance(self.sum, Parities):
                self._round(self.sum, _number(parity), _number(k))
            case ("forget", wire), "open" | "joined":
                self.sum.forget(self._discarded(wire))
            case ("join",), "open":
                self._join_ends()
                self.stage = "joined"
            case ("pair", a, b), "joined" if self.coherent and (_number(a) + _number(b)) % 2:
                self.joined.append(self._join(self._discarded(a), self._discarded(b)))
            case ("rephase",), "joined":
                self.sum.rephase(sum({self.sum.bare(w) or 0 for w in [*self.joined, *self.hidden]}))
            case ("close",), "joined":
                self._close()
                self.stage = "closed"
            case ("finish", *order), "closed":
                self.value = self._finish([self._variable(v) for v in order])
                self.stage = "finished"
            case _:
                raise Rejected("schedule", "a step is unknown, or out of place")

    def replay(self, steps: Iterable[Tree]) -> Scalar:
        for step in steps:
            self.step(step)
        if self.value is None:
            raise Rejected("unfinished", "a schedule ends with `finish`")
        return self.value
