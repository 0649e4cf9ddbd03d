"""The method `ranking`: claims about loops, from witnesses of the size of a density matrix."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from qcheck_kernel.enclosed import observables
from qcheck_kernel.enclosed.observables import Observable
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map, Term, kraus
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import ONE, Scalar
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.quantities import KEYWORDS, Every, Quantities
from qcheck_kernel.rules import claims
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goals, Maps
from qcheck_kernel.rules.rounds import Rounds
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree, arguments


def goals(claim: Tree, scope: Quantities) -> Goals | None:
    match claim:
        case ("terminates", subject) if _fits(scope, subject):
            program = scope.program(subject)
            observable.require_denotation(program, scope.facts)
            entered = {start: program.entered(start) for start in program.starts}
            return ((("ends", s), partial(Ends, claim, p, None)) for s, p in entered.items())
        case ("==", left, right) if _fits(scope, left, right):
            pairs, outputs = claims.interfaces(left, right, scope)
            return (
                (("maps", start, result), partial(Same, (claim, result), sides, result, d))
                for start, sides in pairs.items()
                for result, d in outputs.items()
            )
        case ("==" | "<=" | "<", left, right):
            return _bounds(claim, left, right, scope) or _bounds(claim, right, left, scope)
    return None


def _fits(scope: Quantities, *trees: Tree) -> bool:
    """Whether these are whole graphs of Kraus operators, with a loop among them."""
    if any(map(scope.is_strategy, trees)) or not any(map(scope.is_program, trees)):
        return False
    programs = [scope.program(tree) for tree in trees]
    edges = (edge for program in programs for own in program.edges.values() for edge in own)
    if any(p.open or p.partial for p in programs) or not all(edge.pure for edge in edges):
        return False
    return any(p.is_loop(part) for p in programs for part in p.components(p.starts.values()))


def _bounds(claim: Tree, side: Tree, other: Tree, scope: Quantities) -> Goals | None:
    """Of one `steps` or `prob` against a constant."""
    call, at_most = scope.resolve(side), side == claim[1]
    if isinstance(call, str) or scope.calls(side) != [call] or call[0] == "state":
        return None
    (subject,), named = arguments(call, 1, *KEYWORDS[str(call[0])])
    if "reaches" in named or scope.calls(other) or scope.is_program(other):
        return None
    if not _fits(scope, subject):
        return None
    bound, counted = scope.scalar(other), call[0] == "steps"
    reached = claim[0] == "==" or (claim[0] == "<=" and not at_most)
    certain = reached and bound == ONE and not counted  # no probability exceeds 1
    if claim[0] == "==" and not certain:
        return None
    claims.require_ordered(scope.matrix(other), other, scope)
    found = []
    for start in scope.starts(claim):
        # An input that is left out is not used; any matrix of its size spares making variables.
        entered = scope.program(subject).entered(named.get("start", start))
        scope.about(Every(start, eye(entered.dimension(entered.starts[NOTHING]))))
        program, state, _ = scope.asked(call)
        observable.require_denotation(program, scope.facts)
        if counted:
            observable.require_superoperators(program, program.reachable(), scope.facts)
        ends = partial(Ends, claim, program, state if "input" in named else None)
        bounded = partial(Bounded, ends(), counted, bound, at_most)
        found.append((("values", start), ends if certain else bounded))
    return iter(found)


def _short_ket(tree: Tree, d: int, facts: Facts) -> Matrix:
    ket = facts.values.matrix(tree)
    if ket.shape != (d, 1) or not facts.holds(">=", ONE - ket.inner(ket)):
        raise Rejected("wrong-ket", f"expected a ket of dimension {d} and of norm at most 1")
    return ket


@dataclass(frozen=True)
class Ends:
    """The program ends with probability 1: on `state`, or if that is None on every input."""

    claim: Tree
    program: Program
    state: Matrix | None

    def excess(self, rounds: Rounds, counted: bool, bound: Scalar, sign: int) -> Observable:
        """sign·(X - bound), for X the cost of all runs if `counted`, else the chance of ending."""
        finals = () if counted else self.program.reached()
        ends = {node: eye(self.program.dimension(node)) for node in finals}
        value = rounds.estimate("cost" if counted else "ends", ends, counted)
        value = value.plus(observables.enclose(eye(value.dimension).scaled(bound)), -1)
        value = observables.diagonal(value.dimension, 0).plus(value, sign)
        return value if self.state is None else value.mean(self.state)

    def prove(self, address: Tree, facts: Facts) -> None:
        """Sound because no run gets stuck, and Tⁿ(1), the chance of going on, has a finite sum."""
        rounds = Rounds(self.program, facts)
        rounds.require_complete()
        _ = rounds.horizon

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        rounds = Rounds(self.program, facts)
        self.require_failure(rounds, rounds.offer("failure", self.claim, self))

    def require_failure(self, rounds: Rounds, witness: Tree) -> None:
        """Accept only a chance of ending below 1, or a trap that an allowed input overlaps.

        That chance is the mean of some E ⪯ 1, which is 0 on the trap, so below 1 on such an input.
        """
        match witness:
            case ("stuck", ket):
                _require_positive_on(ket, self.excess(rounds, False, ONE, -1), rounds.facts)
            case ("trap", trap):
                basis = rounds.require_trap(trap)
                overlap = basis if self.state is None else basis.dagger() @ self.state
                if not rounds.facts.holds(">", overlap.inner(overlap)):
                    raise Rejected("no-counterexample", "no input is shown to meet the trap")
            case _:
                raise Rejected("unknown-rule", "no such witness for a failure")


def _require_positive_on(ket: Tree, value: Observable, facts: Facts) -> None:
    mean = value.mean(_short_ket(ket, value.dimension, facts))
    if mean.centre.re[0] <= mean.radius:
        raise Rejected("no-counterexample", "the enclosure does not show a failure on that input")


@dataclass(frozen=True)
class Bounded:
    """`steps` if `counted`, else `prob`, is below the bound if `at_most`, else above it.

    Both verdicts show a strict inequality. `steps` is the cost of all runs where they end with
    probability 1, and infinite elsewhere: so only an upper bound on it needs complete steps.
    """

    ends: Ends
    counted: bool
    bound: Scalar
    at_most: bool

    def slack(self, rounds: Rounds, below: bool) -> Observable:
        if self.counted and below:
            rounds.require_complete()
        return self.ends.excess(rounds, self.counted, self.bound, -1 if below else 1)

    def prove(self, address: Tree, facts: Facts) -> None:
        rounds = Rounds(self.ends.program, facts)
        slack = self.slack(rounds, self.at_most)
        observables.require_definite(slack, rounds.offer("definite", self.ends.claim, slack))

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        rounds = Rounds(self.ends.program, facts)
        match rounds.offer("failure", self.ends.claim, self):
            case ("beyond", ket):
                _require_positive_on(ket, self.slack(rounds, not self.at_most), facts)
            case failure if self.counted and self.at_most:
                self.ends.require_failure(rounds, failure)
            case _:
                raise Rejected("unknown-rule", "a run that fails to end does not refute this bound")


@dataclass(frozen=True)
class Same:
    """Two programs have the same map to one result, whose dimension is `outputs`."""

    about: Tree
    sides: tuple[Program, Program]
    result: Tree
    outputs: int

    def finals(self, program: Program) -> list[Tree]:
        return [node for node, result in program.reached().items() if result == self.result]

    def prove(self, address: Tree, facts: Facts) -> None:
        """Accept only if Q's map, and Q after ρ ↦ w·RρR† at each head, solve P's equations.

        Sound because with a ranking function the powers of T go to 0, so there is one solution.
        """
        q, p = sorted(self.sides, key=lambda side: observable.require_denotation(side, facts))
        rounds, inputs = Rounds(p, facts), q.dimension(q.starts[NOTHING])
        _ = rounds.horizon
        offered = rounds.at_heads(rounds.offer("returns", self.about, self))
        whole = observable.denotation(q, facts).get(self.result, Map(inputs, self.outputs))
        given = dict.fromkeys(self.finals(p), kraus(eye(self.outputs)))
        for head, witness in offered.items():
            if isinstance(witness, str) or len(witness) != 2:
                raise Rejected("malformed", "a head's witness is (w R)")
            weight, back = facts.values.scalar(witness[0]), facts.values.matrix(witness[1])
            if back.shape != (inputs, p.dimension(head)):
                raise Rejected("wrong-shape", "R takes a head's states to the start's")
            given[head] = whole @ Map(back.width, inputs, (Term(weight, back, back),))
        equations = [(rounds.start, whole), *((c, given[h]) for h, c in rounds.copies.items())]
        for source, value in equations:
            found = rounds.substituted(source, given, Map(value.inputs, self.outputs))
            Maps("==", found, value).prove(address, facts)

    def chances(self, ket: Tree, test: Tree, facts: Facts) -> list[Observable]:
        """On each side, of giving the result and then passing the test."""
        found, passed = [], _short_ket(test, self.outputs, facts)
        for side in self.sides:
            ends = dict.fromkeys(self.finals(side), passed @ passed.dagger())
            value = Rounds(side, facts).estimate(self.about, ends, counted=False)
            found.append(value.mean(_short_ket(ket, value.dimension, facts)))
        return found

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        """Sound because equal maps give each test the same chance on each input."""
        match Rounds(self.sides[0], facts).offer("failure", self.about, self):
            case ("differ", ket, test):
                left, right = self.chances(ket, test, facts)
                if abs(left.centre.re[0] - right.centre.re[0]) > left.radius + right.radius:
                    return
        raise Rejected("no-counterexample", "the two sides do not differ there as claimed")
