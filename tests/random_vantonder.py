"""Seeded well-formed terms of van Tonder's calculus, as plain trees, and their source text."""

import random
from functools import cache

import numpy as np

from random_terms import GATES, NAMES, QBIT, TWO, app
from reference_lambda import I2, H, S

BIT = "bit"  # the type of !|0> and !|1>
KETS = {
    "|0>": I2[0],
    "|1>": I2[1],
    "[|+>]": H[0],
    "[(3*|0> + 4*i*|1>)/5]": np.array([3, 4j]) / 5,
}
PAIR = "[(3*|01> + 4*i*|10>)/5]"
STATES = {**KETS, PAIR: np.array([0, 3, 4j, 0]) / 5}
# Values built from the bits {0} and {1}. Each is valid for all of them.
CONTROLLED = {
    "[S*H*(|0>*dagger({0}) + |1>*dagger(X*{0}))]": lambda a: S @ H @ I2[[a, 1 - a]],
    "[{0}*dagger(H*{1}) + i*X*{0}*dagger(H*X*{1})]": lambda a, b: (
        np.outer(I2[a], H[b]) + 1j * np.outer(I2[1 - a], H[1 - b])
    ),
}


class Generator:
    """Simple types keep most terms from getting stuck. `linear` names must each be used once."""

    def __init__(self, seed):
        self.rng = random.Random(seed)

    def type(self, depth=1):
        kind = self.rng.choice([QBIT, QBIT, BIT] + ["*", "*", "-o", "!"] * bool(depth))
        if kind in (QBIT, BIT):
            return kind
        if kind == "!":
            return ("!", self.rng.choice([QBIT, ("-o", self.type(0), self.type(0))]))
        return (kind, self.type(depth - 1), self.type(depth - 1))

    def halves(self, linear):
        left = {x: a for x, a in linear.items() if self.rng.random() < 0.5}
        return left, {x: a for x, a in linear.items() if x not in left}

    def pattern(self, a, linear, shared, taken, whole=True):
        """Adds its names to `linear` or `shared`. Any name but a pending one may be shadowed."""
        whole = whole and self.rng.random() < 0.3
        if a[0] == "*" and not whole:
            return ("pair", *(self.pattern(b, linear, shared, taken) for b in a[1:]))
        names = [x for x in (*NAMES[:4], *"abcdefgh") if x not in (*linear, *taken)]
        taken.append(x := self.rng.choice(names[:2]))
        shared.pop(x, None)
        if (a == BIT or a[0] == "!") and not whole:
            shared[x] = a
            return ("!", x)
        linear[x] = a
        return x

    def bind(self, term, a, goal, linear, shared, size, whole=True):
        linear, shared = dict(linear), dict(shared)
        pattern = self.pattern(a, linear, shared, [], whole)
        body = self.term(goal, linear, shared, size)
        if pattern[0] != "pair" and self.rng.random() < 0.4:
            return app(("lam", pattern, body), term)
        return ("let", pattern, term, body)

    def term(self, goal, linear, shared, size):
        rng = self.rng
        if size > 0 and rng.random() < 0.85:
            mine, rest = self.halves(linear)
            if rng.random() < 0.02:  # stuck: a qubit has no `!`
                return self.bind(
                    self.term(QBIT, mine, shared, 0), BIT, goal, rest, shared, 0, False
                )
            a = rng.choice([TWO, BIT, ("*", BIT, BIT), self.type(), self.type(2)])
            return self.bind(self.term(a, mine, shared, size // 3), a, goal, rest, shared, size - 1)
        if list(linear.values()) == [goal] and rng.random() < 0.4:
            return next(iter(linear))
        for x, a in linear.items():
            rest = {y: b for y, b in linear.items() if y != x}
            if a[0] == "-o":
                mine, rest = self.halves(rest)
                return self.bind(
                    app(x, self.term(a[1], mine, shared, 0)), a[2], goal, rest, shared, 0
                )
            if a != QBIT:
                return self.bind(x, a, goal, rest, shared, 0, whole=False)
        for x, a in shared.items():
            if a[:1] == ("!",) and rng.random() < 0.6:
                if a[1] == goal and not linear:
                    return x
                if a[1][0] == "-o" and a[1][2] == goal:
                    others = {y: b for y, b in shared.items() if y != x}
                    return app(x, self.term(a[1][1], linear, others, 0))
        return self.value(goal, linear, shared)

    def value(self, goal, linear, shared):
        """Only qubits are left to use."""
        rng, bits = self.rng, [x for x, a in shared.items() if a == BIT]
        if goal == QBIT and len(linear) < 2:
            known = [("ket", k) for k in KETS] + [("!", ("ket", "|1>"))] + [("!", x) for x in bits]
            argument = next(iter(linear), None) or rng.choice(known + bits)
            if bits and rng.random() < 0.7:
                k = rng.randrange(2)
                return app(("built", list(CONTROLLED)[k], *rng.choices(bits, k=k + 1)), argument)
            return app(("gate", rng.choice(GATES[QBIT])), argument)
        if goal == BIT:
            if bits and not linear and rng.random() < 0.6:
                return ("!", rng.choice(bits))
            return app(("M", "1"), self.term(QBIT, linear, shared, 0))
        if goal == ("*", BIT, BIT) and rng.random() < 0.7:
            return app(("M", "2"), self.value(TWO, linear, shared))
        if goal == TWO and not linear and rng.random() < 0.3:
            return ("ket", PAIR)
        if goal[0] == "*":
            left, right = self.halves(linear)
            pair = (
                "pair",
                self.term(goal[1], left, shared, 0),
                self.term(goal[2], right, shared, 0),
            )
            return app(("gate", rng.choice(GATES[TWO])), pair) if goal == TWO else pair
        if goal[0] == "-o":
            linear, shared = dict(linear), dict(shared)
            pattern = self.pattern(goal[1], linear, shared, [])
            return ("lam", pattern, self.term(goal[2], linear, shared, 0))
        if linear:  # a qubit too many is measured
            x, *rest = linear
            return self.bind(
                app(("M", "1"), x), BIT, goal, dict.fromkeys(rest, QBIT), shared, 0, False
            )
        return ("!", self.term(goal[1], {}, shared, 0))


@cache
def random_term(seed):
    """A term, and its number of inputs."""
    generator = Generator(seed)
    inputs = generator.rng.choice([0, 1, 1, 2])
    goal = generator.rng.choice(
        [QBIT, TWO, TWO, BIT, ("*", BIT, QBIT), ("*", BIT, ("*", QBIT, BIT))]
    )
    body = generator.term(goal, {"x": [QBIT, TWO][inputs - 1]} if inputs else {}, {}, 4)
    return ("lam", "x", body) if inputs else body, inputs


def source(term, context=0):
    level = 2
    match term:
        case str(text) | ("ket" | "gate", text):
            pass
        case ("M", n):
            text = f"M{n}"
        case ("built", template, *bits):
            text = template.format(*bits)
        case ("!", t):
            text = f"!{source(t, 2)}"
        case ("pair", t, u):
            text = f"({source(t)}, {source(u)})"
        case ("app", t, u):
            level, text = 1, f"{source(t, 1)} {source(u, 2)}"
        case ("lam", pattern, t):
            level, text = 0, f"\\{source(pattern)}. {source(t)}"
        case ("let", pattern, t, u):
            level, text = 0, f"let {source(pattern)} = {source(t)} in {source(u)}"
    return f"({text})" if level < context else text
