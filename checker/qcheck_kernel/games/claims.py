"""The claims about strategies of the quantum λ-calculus, and what their arguments denote."""

from functools import partial
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.display import render_type
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.maps import Map, from_choi
from qcheck_kernel.games import comparisons, machines
from qcheck_kernel.games.arenas import Interaction, choices_in
from qcheck_kernel.games.conditions import CONDITIONS
from qcheck_kernel.games.interpretation import Interpretation, bounded
from qcheck_kernel.games.structures import Strategy, members
from qcheck_kernel.languages import strategy as by_hand
from qcheck_kernel.languages.quantum_lambda import Term, shape, whole_values, with_qubits
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.goals import Goals, Maps
from qcheck_kernel.scope import Scope
from qcheck_kernel.semantics import observable
from qcheck_kernel.terms.configurations import Configurations, fresh_qubits
from qcheck_kernel.terms.types import written
from qcheck_kernel.trees import Tree, arguments, subtrees

BOUNDS = ("copies", "length")
UNFOLD = 200


class Played(NamedTuple):
    machine: machines.Machine
    types: tuple[Tree, Tree]
    bounds: frozenset[tuple[str, int]] = frozenset()  # all that its parts give


def _term(tree: Tree, named: dict[str, Tree], scope: Scope) -> Term:
    """With its recursion bounded, if `unfold` is given."""
    if scope.language(tree) != "lambda":
        raise Invalid("expected the name of a `lambda` program", tree)
    term = Term(scope.resolve(tree), scope)
    if "unfold" in named:
        limits.within(scope.whole(named["unfold"]), UNFOLD, "`unfold`")
        term.term = bounded(term.term, scope.whole(named["unfold"]))
    return term


def _recurs(term: Term) -> bool:
    """A variable may be called `rec`, but only the recursive form holds a `bind`."""
    return any(p[:1] == ("rec",) and p[1:] and p[1][:1] == ("bind",) for p in subtrees(term.term))


def _of_term(term: Term, uncurry: bool, order: Tree, at: Tree) -> Played:
    a = term.type[1] if uncurry and term.type[0] == "!" else term.type
    if uncurry and a[0] != "-o":
        raise Invalid(f"a term of type {render_type(a)} cannot be uncurried", at, "drop `uncurry`")
    if order not in machines.TENSORS:
        raise Invalid("unknown order", order, known=map(str, machines.TENSORS))
    machine = Interpretation([gate for _, gate in term.gates], order).closed(term.term, uncurry)
    return Played(machine, (a[1], a[2]) if uncurry else ("1", a))


def _played(tree: Tree, scope: Scope) -> Played:
    match tree := scope.resolve(tree):
        case ("then", first, second, *more):
            a = _played(first, scope)
            b = _played(("then", second, *more) if more else second, scope)
            if a.types[1] != b.types[0]:
                ours, theirs = render_type(a.types[1]), render_type(b.types[0])
                raise Invalid(f"the first plays to {ours}, but the second from {theirs}", tree)
            types = a.types[0], b.types[1]
            return Played(machines.then(a.machine, b.machine), types, a.bounds | b.bounds)
        case ("copycat", *_) if isinstance(tree, tuple):
            (a_type,), named = arguments(tree, 1, *BOUNDS)
            played = Played(machines.COPYCAT, (written(a_type), written(a_type)))
        case ("strategy", *_) if isinstance(tree, tuple):
            (name,), named = arguments(tree, 1, *BOUNDS, "unfold", "uncurry", "order")
            term, uncurry = _term(name, named, scope), scope.whole(named.get("uncurry", "0"))
            if _recurs(term):
                raise Invalid("a recursive term's strategy is infinite", tree, "add unfold=3")
            if uncurry > 1:
                raise Invalid("`uncurry` is 0 or 1", named["uncurry"])
            played = _of_term(term, uncurry == 1, named.get("order", "left-to-right"), tree)
        case _:
            raise Invalid("expected strategy(t), copycat(...) or then(...) of those", tree)
    bounds = frozenset((key, scope.whole(named[key])) for key in BOUNDS if key in named)
    return played._replace(bounds=bounds)


def _needed(types: tuple[Tree, Tree]) -> set[str]:
    return choices_in(types[0], True) | choices_in(types[1], False)


def _finite(played: Played, tree: Tree) -> Strategy:
    bounds = {}
    for key in sorted(_needed(played.types)):
        given = [bound for name, bound in played.bounds if name == key]
        if len(given) != 1:
            hint = "the parts disagree: give it once" if given else f"bound it: add {key}=2"
            raise Invalid(f"this type lets Opponent choose the {key}", tree, hint)
        limits.within(given[0], UNFOLD, f"`{key}`")
        bounds[key] = given[0]
    return Interaction(played.machine, played.types, bounds).finish()


def strategy_of(tree: Tree, scope: Scope) -> Strategy:
    if scope.language(tree) == "strategy":
        name = str(scope.resolve(tree))
        return by_hand.check(name, scope.statement.programs[name], scope)
    return _finite(_played(tree, scope), tree)


def goals(claim: tuple[Tree, ...], scope: Quantities) -> Goals:
    scope.about(None)  # an earlier comparison's input means nothing here
    name = claim[0]
    if name in ("<", "!="):
        raise Invalid("strategies are compared by `==`, `<=` or `isomorphic`", claim)
    subjects, _ = arguments(claim, 2 if name in ("==", "<=", "isomorphic") else 1)
    if name in CONDITIONS:
        yield from CONDITIONS[name](strategy_of(subjects[0], scope))
    elif len(subjects) == 1:
        raise Invalid("this claim does not apply to strategies", claim)
    else:
        s, t = (strategy_of(subject, scope) for subject in subjects)
        if s.signature != t.signature:
            hint = "they need equal types and bounds, or equal moves by name"
            raise Invalid("the two strategies play on different games", subjects[1], hint)
        if name == "==":
            yield from comparisons.equal(s, t)
        else:
            yield "map", partial(comparisons.EventMap, s, t, name == "isomorphic", claim)


def adequate(claim: tuple[Tree, ...], scope: Quantities) -> Goals:
    """Theorems 5.11 and 6.10, for each classical input and result. The game's side sums the values
    that answer the one with the other; the operational side reduces the term by substitution."""
    scope.about(None)
    (name,), named = arguments(claim, 1, "unfold", "length")
    term = _term(name, named, scope)
    takes, gives = term.signature(name)
    played = _of_term(term, takes is not None, "left-to-right", claim)
    if _recurs(term) or (_needed(played.types) and "length" not in named):
        raise Limit("the strategy is infinite: bound it with `unfold=n`, and `length=n` for a list")
    length = scope.whole(named.get("length", "0"))
    s = _finite(played._replace(bounds=frozenset([("length", length)])), claim)
    game: dict[tuple[Tree, Tree], Map] = {}
    for x in (x for x in s.events.configurations if x.bit_count() == 2):
        question, answer = map(s.move, members(x))
        value = from_choi(s.valuation(x), question.dimension)
        key = question.label[2], answer.label[2]
        game[key] = game[key] + value if key in game else value
    graph, starts = Configurations(term), dict[Tree, Tree]()
    for given in whole_values(takes or "1", length):
        applied = ("app", term.term, with_qubits(given, fresh_qubits(0))) if takes else term.term
        node = starts[shape(takes or "1", given)] = graph.node(applied)
        graph.explore(node, lambda: 0)
    program = graph.program(claim, "lambda", starts, partial(shape, gives), (NOTHING,))
    runs = {
        (start, result): value
        for start in starts
        for result, value in observable.denotation(program.entered(start), scope.facts).items()
    }
    for key, value in (game | runs).items():
        zero = Map(value.inputs, value.outputs)
        yield ("adequate", *key), partial(Maps, "==", runs.get(key, zero), game.get(key, zero))
