"""Van Tonder's calculus with Díaz-Caro's measurement: formation and reduction.

(vantonder term inputs), where a term is a name, or one of these:

(|0>) (|1>)   (M n)   (value expression)   (! t)   (app t u)   (pair t u)
(lam pattern (bind (x ...) t))   (let t pattern (bind (x ...) u))

A pattern is `(linear)`, `(!)` or `(pair pattern pattern)`, with one name for each of its leaves.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import product

from qcheck_kernel import limits
from qcheck_kernel.display import render
from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.exact.matrix import Matrix, ket
from qcheck_kernel.programs.graph import NOTHING, UNKNOWN, Operator, Program
from qcheck_kernel.scope import Scope
from qcheck_kernel.terms import syntax
from qcheck_kernel.terms.configurations import Configurations, Reduction, acting, bra
from qcheck_kernel.terms.syntax import Path, binder, is_qubit, nested
from qcheck_kernel.trees import Tree, natural

STRICT: dict[Tree, Path] = {"app": (1, 2), "pair": (1, 2), "let": (1,)}
VALUES = {"pair", "lam", "!", "M", "gate"}
BITS: tuple[Tree, Tree] = (("|0>",), ("|1>",))
RESERVED = "let|in|M[1-9][0-9]*"
MOST_BITS = 12  # in one bracket, or measured at once
Context = Mapping[str, list[Tree] | None]  # the uses of each linear variable; None if non-linear


def leaves(tree: Tree) -> list[Tree]:
    return leaves(tree[1]) + leaves(tree[2]) if tree[:1] == ("pair",) and len(tree) == 3 else [tree]


def refilled(tree: Tree, parts: Iterator[Tree]) -> Tree:
    """The same tuple, with other leaves."""
    if tree[:1] == ("pair",):
        return ("pair", refilled(tree[1], parts), refilled(tree[2], parts))
    return next(parts)


def _renamed(expression: Tree, values: Mapping[str, Tree], seen: list[str]) -> Tree:
    """A value's expression with trees for some of its names, which are listed in `seen`."""
    if isinstance(expression, str):
        seen += [expression] if expression in values else []
        return values.get(expression, expression)
    if expression[:1] == ("matrix",):
        return ("matrix", *(_renamed(("", *row), values, seen)[1:] for row in expression[1:]))
    return (*expression[:1], *(_renamed(part, values, seen) for part in expression[1:]))


def matched(pattern: Tree, value: Tree) -> list[Tree] | None:
    """What a pattern's names stand for; None if the value has another form."""
    if pattern[0] == "pair":
        sides = [matched(pattern[k], value[k]) for k in (1, 2)] if value[0] == "pair" else [None]
        return None if None in sides else [part for side in sides for part in side or ()]
    return [value] if pattern[0] == "linear" else [value[1]] if value[0] == "!" else None


class Term:
    """A well-formed term. As it runs, a bracket is `(gate k bit ...)` or `(ket k bit ...)`."""

    def __init__(self, name: Tree, scope: Scope) -> None:
        self.scope = scope
        # Each with the variables in it, and its matrix for each of their bits.
        self.brackets: list[tuple[Tree, list[str], dict[Tree, Matrix]]] = []
        match scope.source(name, "vantonder"):
            case (term, inputs) if natural(inputs) <= limits.DIMENSION.bit_length():
                self.term = self._formed(term, {}, {})
            case _:
                raise Invalid("expected (vantonder term inputs), with up to 16 inputs", name)
        if natural(inputs):
            self.term = ("app", self.term, nested(syntax.numbered(natural(inputs))))

    def _formed(self, term: Tree, context: Context, outside: Context) -> Tree:
        """`outside` has the linear variables that a `!` puts out of reach."""
        form = partial(self._formed, context=context, outside=outside)
        match term:
            case str(name) if name in context:
                if (uses := context[name]) is not None:
                    self._use(name, uses, outside.get(name) is uses)
                return str(name)
            case str(name) if name in self.scope.statement.programs:
                with self.scope.body(name, "vantonder") as (body, _):
                    return self._formed(body, {}, {})
            case str(name):
                if syntax.variable(name, RESERVED) not in self.scope.gate_names():
                    known = [*context, *self.scope.gate_names()]
                    raise IllFormed(f"unknown variable `{name}`", name, "bind it first", known)
                return self._bracket(name, {})
            case ("|0>" | "|1>" as bit,):
                return (bit,)
            case ("M", n) if natural(n):
                limits.within(natural(n), MOST_BITS, "the number of qubits measured at once")
                return ("M", str(natural(n)))
            case ("value", expression):
                return self._bracket(expression, context)
            case ("!", inner):
                return ("!", self._formed(inner, context, context))
            case ("app" | "pair" as head, left, right):
                return (head, form(left), form(right))
            case ("lam", pattern, bound):
                return ("lam", pattern, self._under(pattern, bound, context, outside))
            case ("let", value, pattern, bound):
                return ("let", form(value), pattern, self._under(pattern, bound, context, outside))
        raise Invalid("expected a term of van Tonder's calculus", term)

    def _use(self, name: str, uses: list[Tree], banged: bool) -> None:
        if banged or uses:
            fault = "stands under `!`" if banged else "is used twice"
            error = IllFormed(f"the linear `{name}` {fault}", name, f"bind it as `!{name}`")
            error.also = ("its first use", uses[0]) if uses else None
            raise error
        uses.append(name)

    def _under(self, pattern: Tree, bound: Tree, context: Context, outside: Context) -> Tree:
        kinds = leaves(pattern)
        if any(kind not in (("linear",), ("!",)) for kind in kinds):
            raise Invalid("expected a pattern", pattern)
        names, body = binder(bound, RESERVED, len(kinds))
        own = [list[Tree]() if kind == ("linear",) else None for kind in kinds]
        checked = self._formed(body, {**context, **dict(zip(names, own, strict=True))}, outside)
        for name in (name for name, uses in zip(names, own, strict=True) if uses == []):
            raise IllFormed(f"the linear `{name}` is never used", name, "use it exactly once")
        return ("bind", tuple(names), checked)

    def _bracket(self, expression: Tree, context: Context) -> Tree:
        """Díaz-Caro's rules Superpos and Gate, for every value of the bits inside."""
        seen: list[str] = []
        _renamed(expression, dict.fromkeys(context, "0"), seen)
        for name in (name for name in seen if context[name] is not None):
            raise IllFormed(
                f"the linear `{name}` stands in brackets", name, f"bind it as `!{name}`"
            )
        names, matrices = list(Counter(map(str, seen))), dict[Tree, Matrix]()
        limits.within(len(names), MOST_BITS, "the number of bits in one bracket")
        for bits in product(BITS, repeat=len(names)):
            kets = {name: bit[0] for name, bit in zip(names, bits, strict=True)}
            matrix = matrices[bits] = self.scope.matrix(
                _renamed(expression, kets, []) if kets else expression
            )
            syntax.qubit_count(matrix, expression, self.scope.facts, kets=True)
        keys = [(tree, bits) for tree, bits, _ in self.brackets]
        if (expression, names) not in keys:
            self.brackets.append((expression, names, matrices))
        index = [*keys, (expression, names)].index((expression, names))
        return ("ket" if matrix.width == 1 else "gate", str(index), *names)

    def matrix(self, bracket: Tree) -> Matrix | None:
        """None if something other than a bit stands for one of its variables."""
        if bracket in BITS:
            return ket(BITS.index(bracket), 2)
        return self.brackets[natural(bracket[1])][2].get(bracket[2:])

    def focus(self, term: Tree) -> Path | None:
        return syntax.focus(term, STRICT, VALUES)

    def recurs(self, redex: Tree) -> bool:
        """Without a non-linear binding each step uses up part of the term."""
        return (parts := binding(redex)) is not None and ("!",) in leaves(parts[0])

    def contract(self, redex: Tree, fresh: Iterator[Tree]) -> list[Reduction]:
        if (parts := binding(redex)) is not None:
            values = matched(parts[0], parts[2])
            return [] if values is None else [Reduction(syntax.instantiate(parts[1], *values))]
        if redex[0] != "app":
            if (state := self.matrix(redex)) is None:
                return []
            wires = [next(fresh) for _ in range(state.height.bit_length() - 1)]
            return [Reduction(nested(wires), acting(state, [], wires))]
        function, argument = redex[1], redex[2]
        wires, prepared = [], tuple[Operator, ...]()
        for leaf in leaves(argument):
            if not is_qubit(leaf) and not (leaf[0] == "!" and leaf[1] in BITS):
                return []
            wires.append(leaf if is_qubit(leaf) else next(fresh))
            prepared += (
                () if is_qubit(leaf) else acting(ket(BITS.index(leaf[1]), 2), [], wires[-1:])
            )
        if function == ("M", str(len(wires))):
            return [
                Reduction(
                    refilled(argument, (("!", BITS[bit]) for bit in bits)),
                    prepared + tuple(bra(*read)[0] for read in zip(bits, wires, strict=True)),
                )
                for bits in product((0, 1), repeat=len(wires))
            ]
        gate = self.matrix(function) if function[0] == "gate" else None
        if gate is None or gate.height != 2 ** len(wires):
            return []
        return [Reduction(refilled(argument, iter(wires)), prepared + acting(gate, wires, wires))]


def binding(redex: Tree) -> tuple[Tree, Tree, Tree] | None:
    """The pattern, the bound body and the value of a β-redex."""
    match redex:
        case ("app", ("lam", pattern, bound), value) | ("let", value, pattern, bound):
            return pattern, bound, value
    return None


def shape(term: Tree) -> Tree:
    """The classical part, in the words of an outcome. A value that is not data is a `function`."""
    if isinstance(term, str):
        return "_"
    if term[0] == "pair":
        return ("pair", shape(term[1]), shape(term[2]))
    if term[0] == "!" and term[1] in BITS:
        return f"!{term[1][0]}"
    return ("function", term) if term[0] in VALUES else UNKNOWN


def _variants(result: Tree) -> Iterator[Tree]:
    """The results of the same form, with any bits."""
    choices = [("!|0>", "!|1>") if leaf[0] == "!" else (leaf,) for leaf in leaves(result)]
    limits.within(sum(len(choice) - 1 for choice in choices), 16, "the number of bits returned")
    return (refilled(result, iter(chosen)) for chosen in product(*choices))


def check(name: Tree, tree: Tree, scope: Scope) -> Term:
    return Term(name, scope)


def explored(term: Term, scope: Scope) -> tuple[Configurations, Tree]:
    graph = Configurations(term)
    root = graph.node(term.term)
    graph.explore(root, partial(scope.facts.witnesses.option, "explore"))
    return graph, root


def lower(name: Tree, tree: Tree, scope: Scope) -> Program:
    graph, root = explored(Term(name, scope), scope)
    program = graph.program(name, "vantonder", {NOTHING: root}, shape, (UNKNOWN,))
    if program.open or not program.finals:
        return program
    results: dict[Tree, None] = {}
    for result in program.finals.values():
        results |= {} if result in results else dict.fromkeys(_variants(result))
    return replace(program, results=tuple(results))


def special(term: Tree, text: Callable[[Tree], str]) -> str | None:

    def bound(pattern: Tree, names: Tree) -> str:
        marked = (
            "!" * (k == ("!",)) + str(x) for k, x in zip(leaves(pattern), names, strict=False)
        )
        return text(refilled(pattern, marked))

    match term:
        case ("value", expression):
            return f"[{render(expression)}]"
        case ("M", n):
            return f"M{n}"
        case ("lam", pattern, (_, names, body)):
            return f"\\{bound(pattern, names)}. {text(body)}"
        case ("let", value, pattern, (_, names, body)):
            return f"let {bound(pattern, names)} = {text(value)} in {text(body)}"
    return None


def _text(term: Tree) -> str:
    return syntax.render_term(term, partial(special, text=_text))


def describe(tree: Tree) -> list[str]:
    return [f"on {tree[2]} input qubit(s)", _text(tree[1])]
