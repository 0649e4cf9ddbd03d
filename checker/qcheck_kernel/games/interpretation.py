"""⟦Γ ⊢ t⟧: the machine of a term with no recursion, by the clauses of Figure 16.

A context is played as one move, `(context v ...)`, with a value for each free variable.
"""

from collections.abc import Callable
from functools import lru_cache

from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.games import machines
from qcheck_kernel.games.machines import COPYCAT, TENSORS, Machine, tensor, then, wire
from qcheck_kernel.terms.types import SKIP
from qcheck_kernel.trees import Tree, natural


@lru_cache(maxsize=2**14)
def free(term: Tree) -> list[Tree]:
    if isinstance(term, str):
        return [term]
    if term[0] == "bind":
        return [name for name in free(term[2]) if name not in term[1]]
    parts = () if term[0] == "gate" else term[1:]
    return list(dict.fromkeys(name for part in parts for name in free(part)))


def bounded(term: Tree, n: int) -> Tree:
    """Each letrec as letrecₙ of section 6.2.4: Y₀ is λx.⊥, and Yₙ₊₁ is the body with Yₙ for f."""
    if isinstance(term, str) or term[0] == "gate":
        return term
    if term[0] == "bind":
        return ("bind", term[1], bounded(term[2], n))
    if term[0] != "rec":
        return (term[0], *(bounded(part, n) for part in term[1:]))
    (f, x), body = tuple(term[1][1]), bounded(term[1][2], n)
    function: Tree = ("lam", ("bind", (x,), ("bot",)))
    for _ in range(n):
        function = ("let", function, ("bind", (f,), ("lam", ("bind", (x,), body))))
    return function


def _projection(names: list[Tree], wanted: list[Tree]) -> Callable[[Tree], Tree]:
    """Weakening and exchange. The last binding of a name is the one in scope."""
    places = {name: k for k, name in enumerate(names, 1)}
    return lambda context: ("context", *(context[places[name]] for name in wanted))


class Interpretation:
    def __init__(self, gates: list[Matrix], order: Tree) -> None:
        self.gates, self.order = gates, order

    def _split(self, term: Tree, left: Tree, right: Tree) -> Machine:
        """Share the context out. A variable on both sides has a `!` type: that is contraction."""
        a, b = (_projection(free(term), free(part)) for part in (left, right))
        return wire(lambda context: ("pair", a(context), b(context)))

    def _under(self, outer: list[Tree], bound: Tree) -> Machine:
        """From a context for `outer` paired with a value, which the bound names take apart."""
        project = _projection([*outer, *bound[1]], free(bound[2]))

        def extend(pair: Tree) -> Tree:
            value, parts = pair[2], list(pair[1])
            for _ in bound[1][1:]:
                parts, value = [*parts, value[1]], value[2]
            return project((*parts, value))

        return then(wire(extend), self.machine(bound[2]))

    def _after(self, term: Tree, first: Tree, *bounds: Tree) -> Machine:
        """Run `first` beside the rest of the context; then the only body, or one of the two."""
        rest = ("arms", *bounds)
        bodies = [self._under(free(rest), bound) for bound in bounds]
        body = bodies[0] if len(bodies) == 1 else machines.case(*bodies)
        return then(self._split(term, rest, first), tensor(COPYCAT, self.machine(first)), body)

    def _both(self, term: Tree, order: Tree) -> Machine:
        parts = TENSORS[order](self.machine(term[1]), self.machine(term[2]))
        return then(self._split(term, term[1], term[2]), parts)

    def machine(self, term: Tree) -> Machine:
        """From the context of the term's free variables."""
        match term:
            case str():
                return wire(lambda context: context[1])
            case ("skip",):
                return wire(lambda context: SKIP)
            case ("lam", bound):
                return machines.curry(self._under(free(term), bound))
            case ("new" | "meas" | "split" | "gate" as name, *index):
                gates = (machines.unitary(self.gates[natural(k)]) for k in index)
                primitive = next(gates, None) or machines.PRIMITIVES[name]
                return machines.curry(then(wire(lambda pair: pair[2]), primitive))
            case ("pair", _, _):
                return self._both(term, self.order)
            case ("app", _, _):
                return then(self._both(term, self.order), machines.evaluation)
            case ("seq", _, _):
                return then(self._both(term, "left-to-right"), wire(lambda pair: pair[2]))
            case ("inl" | "inr" as side, inner):
                return then(self.machine(inner), wire(lambda value: (side, value)))
            case ("let" | "unpair" | "match", first, *bounds):
                return self._after(term, first, *bounds)
            case ("if", condition, yes, no):
                return self._after(term, condition, ("bind", (), no), ("bind", (), yes))
        return machines.bottom

    def closed(self, term: Tree, uncurry: bool) -> Machine:
        """From 1 to the term's type; or from A to B, as ev after the term beside A."""
        nothing = ("context",)
        if not uncurry:
            return then(wire(lambda unit: nothing), self.machine(term))
        beside = wire(lambda argument: ("pair", nothing, argument))
        return then(beside, tensor(self.machine(term), COPYCAT), machines.evaluation)
