"""Figure 16 of Clairambault, de Visme and Winskel, on whole event structures.

It reads the affine trees of `random_terms`. An `as` must give the type of each `bot`, `inl`, `inr`
and list. A context is a tuple of (name, type), and its arena is A₁ ⊗ (A₂ ⊗ ... 1).
"""

from functools import cache

import reference_games as games
import reference_strategies as basic
from random_terms import BIT, UNIT
from reference_games import SKIP, tensor, then
from reference_lambda import MATRICES, free
from reference_strategies import copycat, curry


def arena(context):
    return ("*", context[0][1], arena(context[1:])) if context else UNIT


def pattern(context, hidden=()):
    """A pattern is a name, a pair of patterns, or None: dropped in a source, `skip` in a target."""
    if not context:
        return None
    return None if context[0][0] in hidden else context[0][0], pattern(context[1:], hidden)


def _ways(names):
    if isinstance(names, tuple):
        return {x: (k, *way) for k in (1, 2) for x, way in _ways(names[k - 1]).items()}
    return {names: ()} if names else {}


@cache
def rearrangement(a, old, new):
    """Weakening, with the associativity, symmetry and unit of ⊗."""
    ways = _ways(old)

    def build(tree, names, head, unit):
        if isinstance(names, tuple):
            return (head, *(build(tree, part, head, unit) for part in names))
        return games.at(tree, ways[names]) if names else unit

    routes = [(ways[x], way) for x, way in _ways(new).items()]
    b = build(a, new, "*", UNIT)
    return basic.structural(a, b, lambda v: (build(v, new, "pair", SKIP), routes))


def restricted(context, names):
    return tuple((x, a) for x, a in context if x in names)


def weakening(context):
    return rearrangement(arena(context), None, None)


def splitting(context, left, right):
    return rearrangement(arena(context), pattern(context), (pattern(left), pattern(right)))


def constant(s, context):
    return then(
        weakening(context), curry(then(rearrangement(("*", UNIT, s.source), (None, "x"), "x"), s))
    )


class Interpretation:
    def __init__(self, order="left-to-right"):
        self.order = order

    def under(self, a, names, bound, context, body):
        """From an arena A in which `names` finds the bound variables and the context's."""
        inner = restricted(
            [*bound, *(item for item in context if item[0] not in dict(bound))], free(body)
        )
        return then(rearrangement(a, names, pattern(inner)), self.strategy(body, inner))

    def both(self, t, u, context, order, wanted=None):
        left, right = (restricted(context, free(part)) for part in (t, u))
        parts = self.strategy(t, left), self.strategy(u, right, wanted)
        return then(splitting(context, left, right), basic.TENSORS[order](*parts))

    def beside(self, t, context):
        """⟦t⟧ ⊗ Ω, and the rest Ω of the context. An affine term cannot need t's part again."""
        own = restricted(context, free(t))
        rest = tuple(item for item in context if item not in own)
        pair = tensor(self.strategy(t, own), copycat(arena(rest)))
        return then(splitting(context, own, rest), pair), rest

    def strategy(self, term, context=(), wanted=None):
        """⟦Γ ⊢ t⟧. Only the types that a term does not show are taken from `wanted`."""
        match term:
            case str():
                return rearrangement(arena(context), pattern(context), term)
            case ("as", t, a):
                return self.strategy(t, context, a)
            case ("skip",):
                return weakening(context)
            case ("bot",):
                return then(weakening(context), basic.bottom(wanted))
            case ("ff" | "tt" as bit,):
                return self.strategy(("inl" if bit == "ff" else "inr", SKIP), context, BIT)
            case ("new" | "meas" as name,):
                return constant(basic.NEW if name == "new" else basic.MEAS, context)
            case ("gate", name):
                return constant(basic.unitary(MATRICES[name]), context)
            case ("inl" | "inr" as side, t):
                return then(self.strategy(t, context), basic.injection(side, wanted))
            case ("nil",) | ("cons", _, _):
                a = games.unfolded(wanted)
                if term[0] == "nil":
                    inner = then(weakening(context), basic.injection("inl", a))
                else:
                    pair = self.both(*term[1:], context, self.order, wanted)
                    inner = then(pair, basic.injection("inr", a))
                return then(inner, copycat(a, wanted))
            case ("app", ("split",), t):
                # `split` is a value, so applying it is composing with it (Proposition 5.7).
                items = self.strategy(t, context)
                return then(items, copycat(items.target, games.unfolded(items.target)))
            case ("lam", x, a, t):
                names = pattern(context, [x]), x
                return curry(self.under(("*", arena(context), a), names, [(x, a)], context, t))
            case ("pair", t, u):
                return self.both(t, u, context, self.order)
            case ("app", t, u):
                pair = self.both(t, u, context, self.order)
                return then(pair, basic.evaluation(*pair.target[1][1:]))
            case ("seq", t, u):
                pair = self.both(t, u, context, "left-to-right")
                return then(pair, rearrangement(pair.target, (None, "x"), "x"))
            case ("let", x, t, u, *_):
                first, rest = self.beside(t, context)
                names, bound = (x, pattern(rest, [x])), [(x, first.target[1])]
                return then(first, self.under(first.target, names, bound, rest, u))
            case ("unpair", x, y, t, u):
                first, rest = self.beside(t, context)
                names = (x, y), pattern(rest, [x, y])
                bound = list(zip((x, y), first.target[1][1:], strict=True))
                return then(first, self.under(first.target, names, bound, rest, u))
            case ("if", t, yes, no):
                return self.strategy(("match", t, "unused", no, "unused", yes), context)
            case ("match", t, x, u, y, v):
                first, rest = self.beside(t, context)
                _, (_, a, b), others = first.target
                arms = [
                    self.under(("*", c, others), (z, pattern(rest, [z])), [(z, c)], rest, body)
                    for z, c, body in ((x, a, u), (y, b, v))
                ]
                return then(first, basic.distribution(a, b, others), basic.copairing(*arms))
        raise ValueError(f"not an affine term: {term}")


def uncurried(s):
    """A → B, from 1 → (A ⊸ B)."""
    _, a, b = s.target
    return then(rearrangement(a, "x", (None, "x")), tensor(s, copycat(a)), basic.evaluation(a, b))
