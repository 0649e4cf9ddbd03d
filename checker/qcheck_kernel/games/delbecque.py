"""Delbecque's games: strategies in the qbit arena (section 2), and the meaning of MCdata (4).

A strategy answers a question, which is a projective measurement, with the index of a projector.
One from qbit to qbit is a function of the strategy that it may question in turn, so composing is
applying. Only a state has a choice to make; a play's weight sums over the runs that show it.
"""

from collections.abc import Callable
from functools import cache, partial, reduce
from itertools import combinations, product
from math import prod
from typing import NamedTuple, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.functions import HALF, IMAGINARY, PI
from qcheck_kernel.exact.gates import GATES, KETS, ROTATIONS
from qcheck_kernel.exact.maps import Map, kraus
from qcheck_kernel.exact.matrix import Matrix, eye, ket
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, number, total
from qcheck_kernel.games.runs import Choose, each_run
from qcheck_kernel.languages import mcdata
from qcheck_kernel.programs.graph import NOTHING, transport
from qcheck_kernel.quantities import Extended, Quantities
from qcheck_kernel.rules import positive
from qcheck_kernel.rules.goals import Goal, Goals, Matrices, Numbers
from qcheck_kernel.semantics import observable
from qcheck_kernel.terms.configurations import acting, layout
from qcheck_kernel.trees import Tree, arguments


class Question(NamedTuple):
    """P?, on the qubits with these labels. It leaves the others alone."""

    projectors: list[Matrix]
    labels: list[Tree]

    def on(self, labels: list[Tree]) -> list[Matrix]:
        """Each P ⊗ I, on these labels and in their order."""
        return [_widened(p, self.labels, labels) for p in self.projectors]


Qubits: TypeAlias = Callable[[Question], int]  # a strategy in the qbit arena
TRIVIAL = Question([eye(1)], [])  # {I}


def _widened(matrix: Matrix, own: list[Tree], labels: list[Tree]) -> Matrix:
    if own == labels:
        return matrix
    return transport(
        eye(2 ** len(labels)), layout(labels), acting(matrix, own, own), layout(labels)
    )


class State:
    """ρ̄: every question is put to the same system, and collapses it. ρ̂ if `fresh`: each to a copy.

    `held` is not renormalised, so its trace is the weight of the answers so far.
    """

    def __init__(
        self, prepared: Map, labels: list[Tree], choose: Choose, fresh: bool = False
    ) -> None:
        self.prepared, self.labels, self.choose, self.fresh = prepared, labels, choose, fresh
        self.held = prepared

    def __call__(self, question: Question) -> int:
        if self.fresh:
            self.held = self.prepared @ _trace(self.prepared.outputs) @ self.held
        if len(question.projectors) == 1:
            return 0
        answer = self.choose(len(question.projectors))
        projector = _widened(question.projectors[answer], question.labels, self.labels)
        self.held = (kraus(projector) @ self.held).compact()
        return answer


def _trace(d: int) -> Map:
    return sum((kraus(ket(k, d).dagger()) for k in range(d)), Map(d, 1))


def unitary(matrix: Matrix, labels: list[Tree], argument: Qubits) -> Qubits:
    """Asked P, ask U†PU."""

    def ask(question: Question) -> int:
        both = [*question.labels, *(label for label in labels if label not in question.labels)]
        if len(both) == len(question.labels) + len(labels):
            return argument(question)  # U and P act on different qubits
        u = _widened(matrix, labels, both)
        return argument(Question([u.dagger() @ p @ u for p in question.on(both)], both))

    return ask


def partial_trace(label: Tree, argument: Qubits) -> Qubits:
    """Asked P, ask P ⊗ I."""

    def ask(question: Question) -> int:
        both = [*question.labels, label]
        return argument(Question(question.on(both), both))

    return ask


def measurement(
    own: Callable[[], Question], tell: Callable[[int], None], argument: Qubits
) -> Qubits:
    """Asked P, first ask one's own question, once only; then ask P."""
    measured = cache(lambda: tell(argument(own())))

    def ask(question: Question) -> int:
        measured()
        return argument(question)

    return ask


def conditional(
    gate: Matrix, label: Tree, condition: Callable[[], bool], argument: Qubits
) -> Qubits:
    """condX and condZ. The condition is asked once, since the argument may be asked again."""
    decided = cache(condition)
    return lambda question: (unitary(gate, [label], argument) if decided() else argument)(question)


class Denotation:
    """⟦Σ, M⟧ for one run, from the store in which every signal is false."""

    def __init__(self, term: mcdata.Term, given: Map, choose: Choose) -> None:
        self.term, self.signals = term, dict[Tree, bool]()
        # ⟨+|P|+⟩ need not be a projector, so the state holds each `prep` qubit from the start.
        prepared = [c.labels[0] for c in term.commands if c.kind == "prep"]
        start = reduce(Matrix.kron, [KETS["+"]] * len(prepared), term.state)
        self.state = State(kraus(start) @ given, term.held + prepared, choose)
        self.ask: Qubits = self.state
        for command in term.commands:
            self.ask = self._command(self.ask, command)

    def boolean(self, b: Tree) -> bool:
        """The constants, deref and xor."""
        if isinstance(b, str):
            return b == "true"
        if b[0] == "!":
            return self.signals.get(b[1], False)
        return self.boolean(b[1]) ^ self.boolean(b[2])

    def angle(self, w: Tree) -> Scalar:
        """The constants, addAngle and rot."""
        if w[0] != "rot":
            return self.term.angles[w] if w[0] == "angle" else total(map(self.angle, w[1:]))
        turned = -self.angle(w[1]) if self.boolean(w[2]) else self.angle(w[1])
        return turned + PI if self.boolean(w[3]) else turned

    def _command(self, argument: Qubits, command: mcdata.Command) -> Qubits:
        kind, labels, classical, signal = command

        def force() -> None:
            """The question {I} learns nothing, but makes the argument set its signals."""
            if self.term.qubits_first:
                argument(TRIVIAL)

        def basis() -> Question:
            force()
            states = [ROTATIONS["Phase"](self.angle(classical)) @ KETS[sign] for sign in "+-"]
            return Question([state @ state.dagger() for state in states], labels)

        def condition() -> bool:
            force()
            return self.boolean(classical)

        def write(answer: int) -> None:
            self.signals[signal] = answer != self.term.plus_signal

        if kind == "meas":
            return partial_trace(labels[0], measurement(basis, write, argument))
        if kind == "E":
            return unitary(GATES["CZ"], labels, argument)
        if kind == "prep":
            return argument
        return conditional(GATES[kind], labels[0], condition, argument)


Player: TypeAlias = Callable[[Choose], tuple[Qubits, State]]


def _of_term(term: mcdata.Term, given: Map) -> Player:
    def start(choose: Choose) -> tuple[Qubits, State]:
        denotation = Denotation(term, given, choose)
        return denotation.ask, denotation.state

    return start


def weights(player: Player, questions: list[Question]) -> dict[tuple[int, ...], Matrix]:
    """The weight of each list of answers, as an observable on whatever input is left open."""

    def run(choose: Choose) -> tuple[tuple[int, ...], Matrix]:
        ask, state = player(choose)
        return tuple(ask(question) for question in questions), state.held.effect()

    found: dict[tuple[int, ...], Matrix] = {}
    for answers, weight in each_run(run):
        found[answers] = found[answers] + weight if answers in found else weight
    return found


def _listed(tree: Tree, scope: Quantities) -> list[Tree]:
    if scope.resolve(tree)[:1] != ("list",):
        raise Invalid("expected a list", tree, "write [a, b]")
    return list(scope.resolve(tree)[1:])


def _projector(tree: Tree, d: int, scope: Quantities) -> Matrix:
    p = scope.matrix(tree)
    if p.shape != (d, d):
        raise Invalid(f"expected a {d} × {d} projector", tree, "widen it by kron(P, I)")
    positive.require_zero(p.dagger() @ p - p, scope.facts, ("this is not a projector", tree))
    return p


def _measurement(tree: Tree, d: int, scope: Quantities) -> list[Matrix]:
    """Projectors that sum to I are orthogonal."""
    if (call := scope.resolve(tree))[:1] != ("measurement",):
        raise Invalid("expected a measurement", tree, "write measurement(|0><0|, |1><1|)")
    projectors = [_projector(part, d, scope) for part in call[1:]]
    rest = reduce(Matrix.__sub__, projectors, eye(d))
    positive.require_zero(rest, scope.facts, ("these projectors do not sum to I", call))
    return projectors


def _term(subject: Tree, scope: Quantities) -> mcdata.Term:
    scope.program(subject)  # which refuses a term that depends on the claim's own input
    return mcdata.check(subject, scope.statement.programs[str(scope.resolve(subject))], scope)


def _player(
    subject: Tree, named: dict[str, Tree], scope: Quantities
) -> tuple[Player, list[Tree], int]:
    """With the labels and the dimension of what it is asked about."""
    threads = named.get("threads", "shared")
    if scope.language(subject) != "mcdata":
        if "input" in named or threads not in ("shared", "fresh"):
            raise Invalid("a state takes no input, and `shared` or `fresh` threads", subject)
        prepared = observable.preparation(scope.input(subject))

        def start(choose: Choose) -> tuple[Qubits, State]:
            state = State(prepared, [], choose, threads == "fresh")
            return state, state

        return start, [], prepared.outputs
    term, given = _term(subject, scope), scope.input(named.get("input", "1"))
    if threads != "shared" or given.height != 2 ** len(term.inputs):
        detail = f"this term has shared threads, and needs an input of {len(term.inputs)} qubit(s)"
        raise Invalid(detail, named.get("input", subject), "add input=..., and leave `threads` out")
    return _of_term(term, observable.preparation(given)), term.outputs, 2 ** len(term.outputs)


def play(call: tuple[Tree, ...], scope: Quantities) -> Scalar:
    """The weight of a play. S1 and S2 are checked on the plays that lead to it."""
    (subject,), named = arguments(call, 1, "input", "ask", "answers", "threads")
    player, labels, d = _player(subject, named, scope)
    asked, answers = (_listed(named.get(key, call), scope) for key in ("ask", "answers"))
    questions = [Question(_measurement(tree, d, scope), labels) for tree in asked]
    given = tuple(map(scope.whole, answers))
    sizes = [len(question.projectors) for question in questions]
    if len(given) != len(sizes) or any(a >= n for a, n in zip(given, sizes, strict=True)):
        hint = "give one index for each, from 0"
        raise Invalid("these are not answers to the questions", named["answers"], hint)
    tables = [weights(player, questions[:n]) for n in range(len(questions) + 1)]
    along = [table.get(given[:n], eye(1).scaled(ZERO))[0, 0] for n, table in enumerate(tables)]
    scope.facts.require("==", along[0] - ONE)
    for n, table in enumerate(tables[1:]):
        following = total(w[0, 0] for said, w in table.items() if said[:n] == given[:n])
        scope.facts.require(">=", along[n] - following)
    return along[-1]


def _density(tree: Tree, scope: Quantities) -> Matrix:
    return observable.preparation(scope.input(tree))(eye(1))


def _functional(state: Matrix, ours: list[Matrix], theirs: list[Matrix]) -> Scalar:
    """tr(Pₙ…P₁·ρ·Q₁…Qₙ)."""
    for p, q in zip(ours, theirs, strict=True):
        state = p @ state @ q
    return state.trace()


def decoherence(call: tuple[Tree, ...], scope: Quantities) -> Scalar:
    (subject, *lists), _ = arguments(call, 3)
    state = _density(subject, scope)
    ours, theirs = ([_projector(p, state.height, scope) for p in _listed(h, scope)] for h in lists)
    if len(ours) != len(theirs):
        raise Invalid("the two histories differ in length", lists[1], "pad one with the identity")
    return _functional(state, ours, theirs)


def consistent(claim: tuple[Tree, ...], scope: Quantities) -> Goals:
    """Swapping two histories conjugates the functional, so each pair is needed once."""
    scope.about(None)  # an earlier comparison's input means nothing here
    (subject,), named = arguments(claim, 1, "ask")
    state = _density(subject, scope)
    asked = [_measurement(m, state.height, scope) for m in _listed(named.get("ask", claim), scope)]

    def vanishes(*pair: tuple[int, ...]) -> Goal:
        ours, theirs = ([m[k] for m, k in zip(asked, history, strict=True)] for history in pair)
        return Numbers("==", Extended(_functional(state, ours, theirs)), Extended(ZERO))

    limits.within(prod(map(len, asked)) ** 2 // 2, limits.NODES, "the number of pairs of histories")
    for pair in combinations(product(*(range(len(m)) for m in asked)), 2):
        yield ("histories", *(tuple(map(str, h)) for h in pair)), partial(vanishes, *pair)


def adequate(claim: tuple[Tree, ...], scope: Quantities) -> Goals:
    """Propositions 4.1 and 4.2. A one-question play weighs tr(P·E(ρ)), which is linear in P and in
    ρ. So it is enough to ask {P, I - P} for projectors P that span, and leave the input open."""
    (subject,), _ = arguments(claim, 1)
    term = _term(subject, scope)
    player, d = _of_term(term, kraus(eye(2 ** len(term.inputs)))), 2 ** len(term.outputs)
    reduced = observable.denotation(scope.program(subject), scope.facts)[NOTHING].adjoint()

    def agree(j: int, k: int) -> Goal:
        v = ket(j, d) if j == k else ket(j, d) + ket(k, d).scaled(ONE if j < k else IMAGINARY)
        p = (v @ v.dagger()).scaled(number(1 if j == k else HALF))
        played = weights(player, [Question([p, eye(d) - p], term.outputs)])
        return Matrices("==", reduced(p), played[0,])

    for j, k in product(range(d), repeat=2):
        yield ("question", str(j), str(k)), partial(agree, j, k)
