"""What is known about the variables, and the one way to learn more."""

from qcheck_kernel.errors import IllFormed, Rejected
from qcheck_kernel.exact.enclosure import TooWide, at_precision
from qcheck_kernel.exact.functions import is_zero, variable
from qcheck_kernel.exact.scalar import ONE, Scalar
from qcheck_kernel.rules import signs
from qcheck_kernel.rules.signs import IMPLIES
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.values import Condition, WitnessValues
from qcheck_kernel.witnesses import Witnesses


class Unproved(Rejected):
    """Nothing shows `x relation 0`. `condition` is set if it is a side condition."""

    def __init__(self, relation: str, x: Scalar, condition: Condition | None) -> None:
        what = f"a value is {relation} 0"
        if condition is not None:
            what = f"this cannot happen: {condition[0]}"
        super().__init__("side-condition" if condition else "sign", f"nothing shows that {what}")
        self.relation, self.x, self.condition = relation, x, condition


class Unformed(Unproved):
    """Nothing shows whether a formation rule holds."""


class Facts:
    """Statements `x relation 0` that hold at every value of the variables under consideration.

    The relations are ==, !=, >= and >; the last two also say that x is real.
    """

    def __init__(self, witnesses: Witnesses) -> None:
        self.witnesses = witnesses
        self.values = WitnessValues(self)
        self.assumed: list[tuple[str, Scalar]] = []
        self.bounds: dict[Tree, tuple[Scalar, Scalar]] = {}  # for a prover's report
        self._proved: set[tuple[str, Scalar]] = set()
        self._open: set[tuple[str, Scalar]] = set()

    def assume(self, relation: str, x: Scalar) -> None:
        self.assumed.append((relation, x))

    def holds(self, relation: str, x: Scalar) -> bool:
        """True only if `x relation 0`. False means that the proof does not show it."""
        if is_zero(x):
            return relation in IMPLIES["=="]
        value = x.rational()
        if value is not None:
            return relation in IMPLIES[">" if value > 0 else "!="]
        if (relation, x) in self._proved:
            return True
        if any(relation in IMPLIES[known] and is_zero(x - y) for known, y in self.assumed):
            return True
        if relation in (">", ">=") and not self.holds("==", x - x.conj()):
            return False
        sign = self._enclosed(x) if relation != "==" else None
        if sign is not None:
            return relation in IMPLIES[sign]
        return self._by_lemma(relation, x)

    def _enclosed(self, x: Scalar) -> str | None:
        """The sign of a constant, if its enclosure misses zero. `>` is about the real part."""
        bits = None if x.variables() else self.witnesses.precision(x)
        try:
            ball = None if bits is None else at_precision(bits)(x)
        except TooWide:
            return None
        if ball is None or not ball.excludes_zero():
            return None
        return ">" if ball.low > 0 else "!="

    def _by_lemma(self, relation: str, x: Scalar) -> bool:
        """A lemma counts only once its argument is checked, so none can support itself."""
        if (relation, x) in self._open:
            return False
        self._open.add((relation, x))
        try:
            lemma = self.witnesses.lemma(relation, x, self)
            if lemma is None:
                return False
            stated = self.values.scalar(lemma[0])
            if not is_zero(stated - x):
                raise Rejected("lemma", "a lemma is about another value")
            signs.check(relation, stated, lemma[1], self)
        finally:
            self._open.remove((relation, x))
        self._proved.add((relation, x))
        return True

    def require(self, relation: str, x: Scalar, condition: Condition | None = None) -> None:
        if not self.holds(relation, x):
            raise Unproved(relation, x, condition)

    def require_formed(self, x: Scalar, condition: Condition) -> None:
        """A formation rule that x = 0. Only a proof that x ≠ 0 makes a program ill-formed."""
        if not self.holds("==", x):
            raise IllFormed(*condition) if self.holds("!=", x) else Unformed("==", x, condition)

    def bounded(self, name: Tree, low: Scalar, gap: Scalar) -> Scalar:
        """A quantity between low and low + gap, as an unknown share of the way.

        Nothing is known of that share but its range, so a verdict holds for the true one.
        """
        share = variable(write(("share", name, str(self.witnesses.option("explore")))))
        self.assumed += [s for s in ((">=", share), (">=", ONE - share)) if s not in self.assumed]
        self.bounds[name] = low, low + gap
        return low + share * gap

    def vanishes(self, x: Scalar) -> bool:
        """Whether x = 0. Either answer is proved: a form that does not cancel may still be 0."""
        if self.holds("!=", x):
            return False
        if self.holds("==", x):
            return True
        raise Undecided(x)


class Undecided(Rejected):
    """The check depends on whether x is zero, and the proof shows neither."""

    def __init__(self, x: Scalar) -> None:
        super().__init__("sign", "nothing shows whether a value is zero")
        self.x = x
