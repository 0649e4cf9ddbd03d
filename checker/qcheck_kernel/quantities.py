"""What can be asked of a program: `prob`, `state` and `steps`."""

from collections.abc import Container
from dataclasses import dataclass
from typing import NamedTuple

from qcheck_kernel.errors import Invalid, Limit, Rejected
from qcheck_kernel.exact.functions import is_zero
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, total
from qcheck_kernel.programs import builders
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.rules import positive
from qcheck_kernel.scope import Scope, only_start
from qcheck_kernel.semantics import observable, operational
from qcheck_kernel.trees import Tree, arguments, subtrees, write
from qcheck_kernel.values import Value, any_state, size

KEYWORDS = {
    "prob": ("input", "outcome", "start", "reaches"),
    "state": ("input", "outcome", "start"),
    "steps": ("input", "start"),
}
COUNTED = ("lambda", "qasm")  # the languages, besides `process`, that have `steps`


class Extended(NamedTuple):
    """A number that is `value` where `divergence` is zero, and infinite where it is positive."""

    value: Scalar
    divergence: Scalar = ZERO


class NotAState(Rejected):
    """Nothing shows that the matrix at `tree` is positive, as an input must be."""

    def __init__(self, tree: Tree, cause: Rejected) -> None:
        super().__init__("not-a-state", str(cause))
        self.tree, self.cause = tree, cause


@dataclass
class Every:
    """The one input that a claim means wherever it leaves `input` or `start` out."""

    start: Tree = NOTHING
    state: Matrix | None = None  # set by a counterexample; otherwise a matrix of variables


class Quantities(Scope):
    every: Every | None = None  # None outside a comparison, where no input may be left out

    def about(self, every: Every | None) -> None:
        """Fix the input that is meant from now on. Definitions may depend on it."""
        self.every = every
        self._values.clear()

    def program(self, tree: Tree) -> Program:
        every, values = self.every, self._values
        if every is not None:  # a program cannot depend on its own input
            self.every, self._values = None, {}
        try:
            return super().program(tree)
        finally:
            self.every, self._values = every, values

    def calls(self, tree: Tree, heads: Container[Tree] = KEYWORDS) -> list[tuple[Tree, ...]]:
        """The quantities that an expression uses, through its definitions too."""
        found, pending, seen = [], [tree], set()
        while pending:
            for part in subtrees(pending.pop()):
                if isinstance(part, tuple) and part and part[0] in heads:
                    found.append(part)
                elif isinstance(part, str) and part in self.statement.define and part not in seen:
                    seen.add(part)
                    pending.append(self.statement.define[part])
        return found

    def starts(self, tree: Tree) -> list[Tree]:
        """The classical inputs that a comparison is about."""
        starts = [NOTHING]
        for call in self.calls(tree):
            (inner,), named = arguments(call, 1, *KEYWORDS[write(call[0])])
            own = list(self.program(inner).starts)
            if call[0] != "state" and "start" not in named and own != [NOTHING]:
                if starts != [NOTHING] and set(own) != set(starts):
                    hint = 'pick one of each with start="..."'
                    raise Invalid("the programs have different starts", call, hint)
                starts = own
        return starts

    def _apply(self, tree: tuple[Tree, ...]) -> Value:
        if tree[:1] in (("play",), ("decoherence",)):
            from qcheck_kernel.games import delbecque

            return (delbecque.play if tree[0] == "play" else delbecque.decoherence)(tree, self)
        if tree[:1] == ("distance",):
            hint = "write distance(P, Q) <= bound, or distance(P, Q) >= bound"
            raise Invalid("`distance` is known only between bounds", tree, hint)
        if not tree or tree[0] not in KEYWORDS:
            if self.is_program(tree):
                raise Invalid("expected a scalar or a matrix, but this is a program", tree)
            return super()._apply(tree)
        if tree[0] == "steps":
            steps = self.extended(tree)
            if not self.facts.holds("==", steps.divergence):
                raise Limit("`steps` may be infinite here, and can then only be added and scaled")
            return steps.value
        program, state, named = self.asked(tree)
        if tree[0] == "state":
            return self._output(builders.forget(tree, program), state, tree)
        if "reaches" in named:
            return self._reaches(program, state, named["reaches"], tree)
        return self.probability(program, state, tree)

    def asked(self, call: tuple[Tree, ...]) -> tuple[Program, Matrix, dict[str, Tree]]:
        """The program with its start and outcome chosen, and its input."""
        (inner,), named = arguments(call, 1, *KEYWORDS[write(call[0])])
        program = self.process(inner, *COUNTED) if call[0] == "steps" else self.program(inner)
        every = None if call[0] == "state" else self.every
        if "outcome" in named:
            program = program.selected(named["outcome"])
        if "start" in named:
            program = program.entered(named["start"])
        elif every is not None and NOTHING not in program.starts:
            program = program.entered(every.start)
        else:
            program = only_start(program, call)
        d = program.dimension(program.starts[NOTHING])
        if "input" in named:
            state, source = self.input(named["input"]), named["input"]
        elif d == 1:
            state, source = eye(1), call
        elif every is None or "reaches" in named:
            raise Invalid("this needs an input", call, f"add input=..., of dimension {d}")
        else:
            every.state = every.state or any_state(d)
            state, source = every.state, call
        if state.height != d:
            detail = f"the input has dimension {state.height}, but the program takes {d}"
            shared = "an input that is left out is one throughout the claim"
            raise Invalid(detail, source, shared if source is call else "")
        return program, state, named

    def input(self, tree: Tree) -> Matrix:
        return self.as_input(self.matrix(tree), tree)

    def as_input(self, state: Matrix, tree: Tree) -> Matrix:
        """Accept only a unit ket or a density matrix."""
        if state.width == 1:
            condition = ("this ket does not have norm 1", tree)
            self.facts.require("==", state.inner(state) - ONE, condition)
            return state
        if state.width != state.height:
            raise Invalid(f"expected a ket or a density matrix, but this is {size(state)}", tree)
        self.facts.require("==", state.trace() - ONE, ("this matrix does not have trace 1", tree))
        try:
            positive.require(state, False, ("input", tree), self.facts)
        except Rejected as cause:
            raise NotAState(tree, cause) from None
        return state

    def _lower_bound(self, program: Program, state: Matrix) -> Scalar:
        if state.width == 1 and not observable.require_denotation(program, self.facts):
            maps = observable.denotation(program, self.facts, state).values()
            return total(value.effect()[0, 0] for value in maps)
        return mean(observable.effect(program, self.facts), state)

    def probability(self, program: Program, state: Matrix, call: Tree) -> Scalar:
        low = self._lower_bound(program, state)
        gap = self._lower_bound(program.unexplored(), state) if program.open else ZERO
        return low if is_zero(gap) else self.facts.bounded((call, program.name), low, gap)

    def _output(self, program: Program, state: Matrix, call: Tree) -> Matrix:
        observable.require_known(program, self.facts)
        maps = observable.denotation(program, self.facts, state)
        if NOTHING in maps:
            return maps[NOTHING](eye(1))
        sizes = {program.dimension(node) for node in program.finals}
        if len(sizes) != 1:
            raise Invalid("no run leads to this outcome, so its dimension is not known", call)
        return eye(sizes.pop()).scaled(ZERO)

    def _reaches(self, program: Program, state: Matrix, target: Tree, call: Tree) -> Scalar:
        builders.require_data(program)
        observable.require_known(program, self.facts)
        goal = self.input(target)
        if state.width != 1 or goal.width != 1:
            hint = "a density matrix does not say which pure states it mixes"
            raise Invalid("`reaches` and its input must be kets", call, hint)
        if all(program.dimension(node) != goal.height for node in program.finals):
            raise Invalid(f"the program never ends in dimension {goal.height}", target)
        observable.require_denotation(program, self.facts)
        chain = operational.chain(program, state, goal, (call, program.name), self.facts)
        if chain.open:  # else an open node bounds nothing
            observable.require_superoperators(program, program.reachable(), self.facts)
        return self.probability(chain.selected("hit"), eye(1), call)

    def extended(self, tree: Tree) -> Extended:
        """A scalar that may be infinite: `steps`, sums of such, and positive multiples."""
        tree = self.resolve(tree)
        if not self.counts_steps(tree):
            return Extended(self.scalar(tree))
        match tree:
            case ("steps", *_) if isinstance(tree, tuple):
                program, state, _ = self.asked(tree)
                divergence = ONE - self.probability(program, state, ("prob", *tree[1:]))
                if program.open and self.facts.holds(">", divergence):
                    return Extended(ZERO, divergence)
                observable.require_known(program, self.facts)
                value = mean(observable.cost(program, self.facts), state)
                return Extended(value, divergence)
            case ("+", *terms):
                parts = [self.extended(term) for term in terms]
                return Extended(total(p.value for p in parts), total(p.divergence for p in parts))
            case ("*", *factors) if sum(map(self.counts_steps, factors)) == 1:
                factors.sort(key=self.counts_steps)
                return self._scaled(factors[-1], ("*", "1", *factors[:-1]), tree)
            case ("/", top, bottom) if not self.counts_steps(bottom):
                return self._scaled(top, ("/", "1", bottom), tree)
        return Extended(self.scalar(tree))

    def _scaled(self, inner: Tree, factor: Tree, whole: Tree) -> Extended:
        (value, divergence), scale = self.extended(inner), self.scalar(factor)
        if self.facts.holds("==", divergence) or self.facts.holds(">", scale):
            return Extended(value * scale, divergence)
        return Extended(self.scalar(whole))

    def counts_steps(self, tree: Tree) -> bool:
        return any(call[0] == "steps" for call in self.calls(tree))


def mean(observable: Matrix, state: Matrix) -> Scalar:
    """⟨ψ|E|ψ⟩ for a ket, or tr(ρ·E) for a density matrix."""
    return state.inner(observable @ state if state.width == 1 else observable)
