"""Reduction preserves types, by an inferrer that shares no code with the kernel's typing."""

import random
from collections import Counter
from functools import reduce
from itertools import count

import pytest

from qcheck_kernel.languages.quantum_lambda import Term
from random_terms import (
    BIT,
    QBIT,
    TWO,
    Generator,
    app,
    random_term,
    source,
)
from term_claims import scope_of


class Inferrer:
    """Types for running terms. With annotations gone, `!` is erased and a list is its unfolding.

    A type is a mutable list, so that unification can tie the cycle of a list's type.
    """

    def __init__(self, gates):
        self.gates = gates

    def graph(self, a):
        if isinstance(a, str):
            return [a]
        if a[0] == "list":
            node = ["+", ["1"]]
            node.append(["*", self.graph(a[1]), node])
            return node
        return self.graph(a[1]) if a[0] == "!" else [a[0], *map(self.graph, a[1:])]

    def unify(self, a, b):
        while a[0] == "=":
            a = a[1]
        while b[0] == "=":
            b = b[1]
        if a is b:
            return
        a, b = (b, a) if b[0] == "?" else (a, b)
        assert a[0] in ("?", b[0]), "the types differ"
        pairs = list(zip(a[1:], b[1:], strict=False))
        a[:] = ["=", b]
        for x, y in pairs:
            self.unify(x, y)

    def under(self, bound, types, wanted, context):
        _, names, body = bound
        uses = self.check(body, wanted, {**context, **dict(zip(names, types, strict=True))})
        for name, a in zip(names, types, strict=True):
            if uses.pop(name, 0) > 1:
                self.unify(a, ["-o", ["?"], ["?"]])
        return uses

    def check(self, term, wanted, context):
        """The most uses of each free name on one path. Only a function may have several."""
        a, b, uses = ["?"], ["?"], Counter()
        found = wanted
        match term:
            case str():
                found, uses = ["qbit"] if term[0] == "#" else context[term], Counter([term])
            case ("skip",):
                found = ["1"]
            case ("new",):
                found = self.graph(("-o", BIT, QBIT))
            case ("meas",):
                found = self.graph(("-o", QBIT, BIT))
            case ("split",):
                a[:] = ["+", ["1"], ["*", b, a]]
                found = ["-o", a, a]
            case ("gate", k):
                wires = {2: QBIT, 4: TWO}[self.gates[int(k)][1].height]
                found = self.graph(("-o", wires, wires))
            case ("inl" | "inr" as side, t):
                found, uses = ["+", a, b], self.check(t, a if side == "inl" else b, context)
            case ("pair", t, u):
                found, uses = ["*", a, b], self.check(t, a, context) + self.check(u, b, context)
            case ("lam", bound):
                found, uses = ["-o", a, b], self.under(bound, [a], b, context)
            case ("rec", bound):
                found = ["-o", a, b]
                uses = self.under(bound, [found, a], b, context)
                uses += uses
            case ("app", t, u):
                uses = self.check(t, ["-o", a, wanted], context) + self.check(u, a, context)
            case ("seq", t, u):
                uses = self.check(t, ["1"], context) + self.check(u, wanted, context)
            case ("let", t, bound):
                uses = self.check(t, a, context) + self.under(bound, [a], wanted, context)
            case ("unpair", t, bound):
                uses = self.check(t, ["*", a, b], context)
                uses += self.under(bound, [a, b], wanted, context)
            case ("if", t, u, v):
                uses = self.check(u, wanted, context) | self.check(v, wanted, context)
                uses += self.check(t, self.graph(BIT), context)
            case ("match", t, u, v):
                uses = self.under(u, [a], wanted, context) | self.under(v, [b], wanted, context)
                uses += self.check(t, ["+", a, b], context)
            case _:
                assert term == ("bot",)
        self.unify(found, wanted)
        return uses

    def require(self, term, a):
        uses = self.check(term, self.graph(a), {})
        assert max(uses.values(), default=0) <= 1, "a qubit occurs twice"


@pytest.mark.parametrize(
    "term, a",
    [
        (("pair", "#0", "#0"), TWO),
        (("lam", ("bind", ("x",), ("pair", "x", "x"))), ("-o", QBIT, TWO)),
        (("rec", ("bind", ("f", "x"), "#0")), ("-o", "1", QBIT)),
        (("app", ("meas",), ("skip",)), BIT),
        (("inr", ("skip",)), ("list", QBIT)),
    ],
)
def test_the_inferrer_can_fail(term, a):
    with pytest.raises(AssertionError):
        Inferrer([]).require(term, a)


def stepped(calculus, term, path, fresh):
    """The terms that one step may give."""
    if not path:
        return [reduction.term for reduction in calculus.contract(term, fresh)]
    k = path[0]
    return [(*term[:k], t, *term[k + 1 :]) for t in stepped(calculus, term[k], path[1:], fresh)]


@pytest.mark.parametrize("higher_order", [False, True])
@pytest.mark.parametrize("seed", range(40))
def test_reduction_preserves_types(seed, higher_order):
    rng, sample = random.Random(seed), random_term(seed, higher_order=higher_order)
    text = sample.source
    if sample.takes:
        # `bot` would do for any type, but then nothing would run.
        argument = Generator(seed).value(sample.takes, {}, 1)
        text = source(app(sample.term, argument))
    calculus = Term("p", scope_of(text))
    term, fresh = calculus.term, (f"#{k}" for k in count())
    for _ in range(60):
        Inferrer(calculus.gates).require(term, sample.gives)
        if (path := calculus.focus(term)) is None:
            break
        if not (following := stepped(calculus, term, path, fresh)):
            assert reduce(lambda t, k: t[k], path, term) == ("bot",), "only `bot` makes no progress"
            break
        term = rng.choice(following)
