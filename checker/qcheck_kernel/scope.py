"""The names of a statement: its parameters, its definitions and its programs."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache, partial, reduce

from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.gates import GATES
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.languages import language_of
from qcheck_kernel.programs import builders
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics.observable import require_superoperators
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, arguments
from qcheck_kernel.values import Value, Values

BUILDERS = ("channel", "choi", "then", "forget", "branch", "approx")


class Scope(Values):
    """Evaluates values and programs. `Quantities` adds what can be asked of a program."""

    facts: Facts

    def __init__(
        self, statement: Statement, parameters: Mapping[str, Scalar], facts: Facts
    ) -> None:
        super().__init__(parameters, facts)
        self.statement = statement
        self._values: dict[str, Value] = {}
        self._programs: dict[Tree, Program] = {}
        self._open: set[str] = set()
        # Definitions may use each other many times over, so each is looked at once.
        self.is_program, self.is_strategy = cache(self._is_program), cache(self._is_strategy)

    @contextmanager
    def inside(self, name: str) -> Iterator[None]:
        if name in self._open:
            raise Invalid(f"`{name}` is defined in terms of itself", name)
        self._open.add(name)
        try:
            yield
        finally:
            self._open.remove(name)

    def resolve(self, tree: Tree) -> Tree:
        """What a name stands for, if it is a definition."""
        if isinstance(tree, str) and tree in self.statement.define:
            with self.inside(tree):
                return self.resolve(self.statement.define[tree])
        return tree

    def _is_program(self, tree: Tree) -> bool:
        match self.resolve(tree):
            case str(name):
                return name in self.statement.programs
            case ("kron", *factors):
                return any(map(self.is_program, factors))
            case (head, *_):
                return head in BUILDERS
        return False

    def language(self, tree: Tree) -> Tree | None:
        """Of the program that the tree names, if it names one."""
        name = self.resolve(tree)
        source = self.statement.programs.get(name) if isinstance(name, str) else None
        return source[0] if source else None

    def _is_strategy(self, tree: Tree) -> bool:
        match self.resolve(tree):
            case ("then", *parts):
                return any(map(self.is_strategy, parts))
            case ("strategy" | "copycat", *_):
                return True
        return self.language(tree) == "strategy"

    def _atom(self, atom: str) -> Value:
        if atom in self.statement.programs:
            hint = "ask for prob(...) or state(...), or compare it with `==` or `<=`"
            raise Invalid(f"`{atom}` is a program, not a scalar or a matrix", atom, hint)
        if atom not in self.statement.define:
            return super()._atom(atom)
        if atom not in self._values:
            with self.inside(atom):
                self._values[atom] = self.value(self.statement.define[atom])
        return self._values[atom]

    def _angle(self, x: Scalar, tree: Tree) -> Scalar:
        """An angle parameter stands alone, and a real one counts half turns: pi*t."""
        for *factors, (g, _) in (monomial.powers for monomial in x.terms if monomial.powers):
            kind = "real" if factors else "angle"
            if g.kind == "variable" and self.statement.parameters.get(g.name) != kind:
                hint = "declare the parameter as `angle`; or as `real`, and multiply it by pi"
                raise Invalid("this is not an angle", tree, hint)
        return super()._angle(x, tree)

    def gate_names(self) -> list[str]:
        return [*GATES, *self.statement.define]

    def source(self, name: Tree, language: str) -> tuple[Tree, ...]:
        """The parts of a term's tree, after its language."""
        tree = self.statement.programs[str(name)]
        if tree[:1] != (language,) or len(tree) != {"lambda": 2, "vantonder": 3}[language]:
            raise Invalid(f"`{name}` is not a `{language}` term", name, "compose with then(P, Q)")
        return tuple(tree[1:])

    @contextmanager
    def body(self, name: str, language: str) -> Iterator[tuple[Tree, ...]]:
        with self.inside(name):
            yield self.source(name, language)

    def program(self, tree: Tree) -> Program:
        """A matrix M stands for the one step ρ ↦ MρM†."""
        if tree not in self._programs:
            self._programs[tree] = self._program(tree)
        return self._programs[tree]

    def _program(self, tree: Tree) -> Program:
        if not self.is_program(tree):
            return builders.channel(tree, [self.matrix(tree)])
        if isinstance(tree, str):
            with self.inside(tree):
                if tree in self.statement.define:
                    return self.program(self.statement.define[tree])
                source = self.statement.programs[tree]
                lowered: Program = language_of(source).lower(tree, source, self)
                return lowered
        return self._build(tree)

    def _build(self, tree: tuple[Tree, ...]) -> Program:
        match tree[0]:
            case "channel":
                return builders.channel(tree, [self.matrix(operator) for operator in tree[1:]])
            case "choi":
                (matrix, inputs), _ = arguments(tree, 2)
                return builders.choi(tree, self.matrix(matrix), self.whole(inputs, 1))
            case "then" | "kron":
                parts, _ = arguments(tree, max(2, len(tree) - 1))
                programs = [self.program(part) for part in parts]
                if any(program.open for program in programs):  # else an open node bounds nothing
                    for program in programs:
                        require_superoperators(program, program.known_steps(), self.facts)
                if tree[0] == "then":
                    return reduce(partial(builders.then, tree), programs)
                return reduce(lambda b, a: builders.beside(tree, a, b), reversed(programs))
            case "forget":
                (inner,), _ = arguments(tree, 1)
                return builders.forget(tree, self.program(inner))
            case "approx":
                (inner, bound), _ = arguments(tree, 2)
                return builders.approx(tree, self.process(inner), self.whole(bound))
        (inner,), named = arguments(tree, 1, "outcome", "start")
        if not named:
            raise Invalid("`branch` needs an outcome or a start", tree, 'add outcome="..."')
        program = self.program(inner)
        if "start" in named:
            program = program.entered(named["start"])
        if "outcome" in named:
            return builders.forget(tree, program.selected(named["outcome"]))
        return program

    def process(self, tree: Tree, *also: str) -> Program:
        """A program whose edges are the transitions that its author wrote."""
        program = self.program(tree)
        if not program.languages <= {"process", "matrix", *also}:
            others = "".join(f", `{language}` programs" for language in also)
            raise Invalid(f"this applies only to processes{others} and matrices", tree)
        return program


def only_start(program: Program, tree: Tree) -> Program:
    if NOTHING not in program.starts:
        raise Invalid("the program has several starts", tree, 'pick one with start="..."')
    return program.entered(NOTHING)
