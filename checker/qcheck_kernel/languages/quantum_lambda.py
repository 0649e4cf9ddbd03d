"""The quantum λ-calculus of Clairambault, de Visme and Winskel: reduction (Figures 2 and 3).

(lambda term), where a term is a name, or one of these; `terms/types` has the types A and B:

(skip) (ff) (tt) (nil) (bot) (new) (meas) (split)   (gate value)   (as t A)   (app t u)
(seq t u)   (pair t u)   (inl t)   (inr t)   (cons t u)   (if t u v)   (lam (bind (x) t) A)
(let t (bind (x) u))   (let t (bind (x) u) A)   (unpair t (bind (x y ...) u))
(match t (bind (x) u) (bind (y) v))   (letrec (bind (f x) t) (bind (f) u) A B)
"""

from collections.abc import Callable, Iterator
from functools import partial

from qcheck_kernel import limits
from qcheck_kernel.display import BIT, render, render_type
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.matrix import ket
from qcheck_kernel.programs.graph import NOTHING, UNKNOWN, Program
from qcheck_kernel.scope import Scope
from qcheck_kernel.terms import syntax
from qcheck_kernel.terms.configurations import Configurations, Reduction, acting, bra, fresh_qubits
from qcheck_kernel.terms.summaries import Calls
from qcheck_kernel.terms.syntax import Path, instantiate
from qcheck_kernel.terms.types import SKIP, Typing, unfolded
from qcheck_kernel.trees import Tree, natural, subtrees

STRICT: dict[Tree, Path] = {"app": (1, 2), "pair": (1, 2)}
STRICT |= dict.fromkeys(("inl", "inr", "seq", "let", "unpair", "if", "match"), (1,))
VALUES = {"skip", "pair", "inl", "inr", "lam", "rec", "gate", "new", "meas", "split"}
INPUT_LENGTH, FEW_INPUTS = 4, 24  # of the lists that are tried as inputs; longer ones are left open


class Term:
    """A closed, well-typed term, and how terms reduce."""

    def __init__(self, name: Tree, scope: Scope) -> None:
        typing = Typing(scope)
        wanted = typing.unknown()
        self.term = typing.check(scope.source(name, "lambda")[0], wanted, {})
        self.type, self.gates = typing.solved(wanted, default="1"), typing.gates

    def focus(self, term: Tree) -> Path | None:
        return syntax.focus(term, STRICT, VALUES)

    def recurs(self, redex: Tree) -> bool:
        return redex[0] == "app" and redex[1][0] == "rec"

    def contract(self, redex: Tree, fresh: Iterator[Tree]) -> list[Reduction]:
        match redex:
            case ("app", ("lam", bound), value) | ("let", value, bound):
                return [Reduction(instantiate(bound, value))]
            case ("app", ("rec", bound) as itself, value):
                return [Reduction(instantiate(bound, itself, value))]
            case ("seq", _, rest) | ("app", ("split",), rest):
                return [Reduction(rest)]
            case ("if", (side, _), yes, no):
                return [Reduction(yes if side == "inr" else no)]
            case ("match", (side, value), left, right):
                return [Reduction(instantiate(left if side == "inl" else right, value))]
            case ("unpair", value, bound):
                parts = [syntax.at(value, (2,) * k) for k in range(len(bound[1]))]
                return [Reduction(instantiate(bound, *(p[1] for p in parts[:-1]), parts[-1]))]
            case ("app", ("new",), (side, _)):
                wire = next(fresh)
                return [Reduction(wire, acting(ket(int(side == "inr"), 2), [], [wire]))]
            case ("app", ("meas",), wire):
                return [
                    Reduction((side, SKIP), bra(k, wire)) for k, side in enumerate(("inl", "inr"))
                ]
            case ("app", ("gate", index), value):
                wires = syntax.qubits(value)
                return [Reduction(value, acting(self.gates[natural(index)][1], wires, wires))]
        return []

    def signature(self, name: Tree) -> tuple[Tree | None, Tree]:
        """The types of the input, if there is one, and of the result."""
        a = self.type[1] if self.type[0] == "!" else self.type
        takes, gives = (a[1], a[2]) if a[0] == "-o" else (None, a)
        if "-o" in subtrees((takes or "1", gives)):
            hint = "a program has type A or A -o B, with no arrow inside A or B: apply it further"
            raise Invalid(f"a term of type {render_type(self.type)} is no program", name, hint)
        return takes, gives


def values_of(a: Tree, length: int) -> list[Tree]:
    """The values of a type, with its qubits and functions blanked. Longer lists end in UNKNOWN."""

    def of(a: Tree, room: int) -> list[Tree]:
        if isinstance(a, str):
            return ["_" if a == "qbit" else SKIP]
        if a[0] in ("-o", "!"):
            return [("fn",)]
        if a[0] == "+":
            return [(side, v) for k, side in ((1, "inl"), (2, "inr")) for v in of(a[k], length)]
        heads = of(a[1], length)
        tails = of(a[2], length) if a[0] == "*" else of(a, room - 1) if room else [(UNKNOWN,)]
        limits.within(len(heads) * len(tails), limits.DIMENSION, "the number of classical values")
        pairs: list[Tree] = [("pair", head, tail) for head in heads for tail in tails]
        return pairs if a[0] == "*" else [("inl", SKIP), *(("inr", pair) for pair in pairs)]

    return of(a, length)


def whole_values(a: Tree, length: int) -> list[Tree]:
    return [value for value in values_of(a, length) if UNKNOWN not in subtrees(value)]


def inputs_of(a: Tree) -> list[Tree]:
    """With lists as long as keeps them few."""
    length = 0
    while length < INPUT_LENGTH and len(values_of(a, length)) <= FEW_INPUTS:
        length += 1
    return values_of(a, length)


def shape(a: Tree, term: Tree) -> Tree:
    """The classical part of a term of type A, in the words of an outcome."""
    match term, unfolded(a):
        case str(), _:
            return "_"
        case ("skip" | "fn" as word, *_), _:
            return word
        case ("pair", left, right), (_, first, second):
            return ("pair", shape(first, left), shape(second, right))
        case ("inl" | "inr" as side, value), (_, first, second):
            inner = shape(first if side == "inl" else second, value)
            if a == BIT:
                return "ff" if side == "inl" else "tt"
            if a[0] == "list" and (side == "inl" or inner != UNKNOWN):
                return "nil" if side == "inl" else ("cons", *inner[1:])
            return (side, inner)
    return UNKNOWN


def with_qubits(value: Tree, fresh: Iterator[Tree]) -> Tree:
    if isinstance(value, str):
        return next(fresh)
    return (value[0], *(with_qubits(part, fresh) for part in value[1:]))


def check(name: Tree, tree: Tree, scope: Scope) -> Term:
    return Term(name, scope)


def lower(name: Tree, tree: Tree, scope: Scope) -> Program:
    term = Term(name, scope)
    takes, gives = term.signature(name)
    graph, starts = Configurations(term), dict[Tree, Tree]()
    inputs = [] if takes is None else inputs_of(takes)
    for value in inputs:
        start = shape(takes or "1", value) if len(inputs) > 1 else NOTHING
        if UNKNOWN in subtrees(value):
            starts[start], graph.wires["longer"] = "longer", ()
        else:
            starts[start] = graph.node(("app", term.term, with_qubits(value, fresh_qubits(0))))
    starts = starts or {NOTHING: graph.node(term.term)}
    roots = [node for node in starts.values() if node in graph.terms]
    witnesses = scope.facts.witnesses
    if witnesses.summarises(name):
        graph = Calls(name, graph, roots, witnesses.option("explore")).bounded(scope.facts)
    else:
        for root in roots:
            graph.explore(root, partial(witnesses.option, "explore"))
    results = tuple(shape(gives, value) for value in values_of(gives, 0))
    return graph.program(name, "lambda", starts, partial(shape, gives), results)


def special(term: Tree, text: Callable[[Tree], str]) -> str | None:
    """The forms of statements, and those of running terms, which have no types."""

    def typed(types: list[Tree]) -> str:
        return "".join(f": {render_type(a)}" for a in types)

    match term:
        case ("gate", value):
            return f"[{render(value)}]"
        case ("as", inner, a):
            return f"({text(inner)} {typed([a])})"
        case ("lam", (_, (x,), body), *a):
            return f"\\{x}{typed(a)}. {text(body)}"
        case ("let" | "unpair", value, (_, (*names,), body), *a):
            bound = ", ".join(map(str, names)).join("()" if names[1:] else ("", ""))
            return f"let {bound}{typed(a)} = {text(value)} in {text(body)}"
        case ("match", value, (_, (x,), left), (_, (y,), right)):
            return f"match {text(value)} with inl {x} -> {text(left)} | inr {y} -> {text(right)}"
        case ("letrec", (_, (f, x), body), (_, (g,), rest), a, b) if f == g:
            return f"letrec {f} ({x}{typed([a])}){typed([b])} = {text(body)} in {text(rest)}"
    return None


def _text(term: Tree) -> str:
    return syntax.render_term(term, partial(special, text=_text))


def describe(tree: Tree) -> list[str]:
    return ["a closed term", _text(tree[1])]
