"""Whether two circuits are one channel, from the overlaps of their outputs."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.enclosure import TooWide, at_precision
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, number
from qcheck_kernel.paths.circuits import Circuit, comparable
from qcheck_kernel.paths.expressions import circuit_of
from qcheck_kernel.paths.overlaps import ENTANGLED, Overlap
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goals
from qcheck_kernel.trees import Tree, arguments


@dataclass(frozen=True)
class Channels:
    """The diamond distance is at most `slack`: for 0, the two are equal."""

    p: Circuit
    q: Circuit
    slack: Scalar = ZERO

    def prove(self, address: Tree, facts: Facts) -> None:
        """Accept only if the outputs ρ and σ are equal when every input is half of a Bell pair.

        Those are the Choi states. Two states with overlap 1 are one pure state, and discarding
        the same wires of it keeps them equal. Otherwise tr((ρ - σ)²) = 0 must come from all three.
        If angles were rounded, the equal circuits are within the errors' sum of these.
        """
        p, q, given = self.p, self.q, ENTANGLED * len(self.p.inputs)
        facts.require(">=", self.slack)
        match facts.witnesses.offer(("equal", address), (self, True), facts):
            case ("unit", (*steps,)):
                overlap = Overlap((p, q), given, True)
                facts.require("==", overlap.replay(steps) - ONE)
                facts.require(">=", self.slack - _above(overlap.errors, facts))
            case ("overlaps", (*both,), (*left,), (*right,)):
                across = Overlap((p, q), given, False).replay(both)
                for side, steps in ((p, left), (q, right)):
                    facts.require("==", across - _purity(side, given, steps))
            case _:
                raise Rejected("unknown-rule", "no such witness for equal circuits")

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        """Accept only if, on some input, tr(ρ·σ) is further than the slack from tr(ρ²) or tr(σ²).

        Sound because |tr(ρ·(ρ - σ))| ≤ ‖ρ - σ‖₁. For two pure states, ‖ρ - σ‖₁² = 4·(1 - tr(ρ·σ)).
        """
        match facts.witnesses.offer("different", (self, False), facts):
            case (("input", *symbols), (*both,), "left" | "right" as side, (*own,)):
                given = "".join(symbol if isinstance(symbol, str) else "?" for symbol in symbols)
                across = Overlap((self.p, self.q), given, False).replay(both)
                gap = _purity(self.p if side == "left" else self.q, given, own) - across
            case _:
                raise Rejected("unknown-rule", "no such witness for different circuits")
        squared = gap.scaled(4) if self.p.pure and self.q.pure else gap * gap
        if not facts.holds(">", squared - self.slack * self.slack):
            raise Rejected("no-counterexample", "the outputs do not differ there as claimed")


def _above(errors: list[Scalar], facts: Facts) -> Scalar:
    """A rational that is at least the sum of their moduli."""
    bits = facts.witnesses.precision(PI) if errors else 0
    if bits is None or any(x.variables() for x in errors):
        raise Rejected("rounding", "only constant angles are rounded, and at a `precision`")
    try:
        return number(Fraction(sum(at_precision(bits)(x).size() for x in errors), 2**bits))
    except TooWide:
        raise Rejected("rounding", "the precision is too low to enclose an angle") from None


def _purity(circuit: Circuit, given: str, steps: list[Tree]) -> Scalar:
    return ONE if circuit.pure else Overlap((circuit, circuit), given, False).replay(steps)


def goals(claim: Tree, scope: Quantities) -> Goals | None:
    """Both sides keep the trace, so one is below the other only if they are equal."""
    match claim:
        case ("<=", ("distance", *_) as call, bound) if isinstance(call, tuple) and not scope.calls(
            bound
        ):
            (left, right), _ = arguments(call, 2)
            slack = scope.scalar(bound)
            scope.facts.require("==", slack - slack.conj(), ("this is not real", bound))
        case ("==" | "<=", left, right) if scope.is_program(left) or scope.is_program(right):
            slack = ZERO
        case _:
            return None
    goal = Channels(*comparable(circuit_of(left, scope), circuit_of(right, scope), right), slack)
    return iter([("channels", lambda: goal)])
