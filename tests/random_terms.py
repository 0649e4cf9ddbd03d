"""Seeded well-typed terms of the quantum λ-calculus, as plain trees, and their source text.

A type is "qbit", "1", ("*" | "+" | "-o", A, B), ("list", A) or ("!", ("-o", A, B)). A term is a
variable's name, a constant such as ("skip",), or one of the forms that `source` prints.
"""

import random
from dataclasses import dataclass

QBIT, UNIT, BIT = "qbit", "1", ("+", "1", "1")
TWO = ("*", QBIT, QBIT)
# So few that most binders shadow another.
NAMES = ("x", "y", "z", "f", "i")
# Mostly neither real nor symmetric, so that a transpose or a wrong order of qubits shows.
GATES = {
    QBIT: ("H", "H", "S", "[S*H]", "[H*T]", "[[[3/5, 4*i/5], [4/5, -3*i/5]]]"),
    TWO: ("CX", "[CX*kron(H, S)]", "[kron(S*H, I)*CX]"),
}


def arrow(a, b):
    return ("-o", a, b)


def app(function, argument):
    return ("app", function, argument)


def parts(tree):
    yield tree
    for part in tree[1:] if isinstance(tree, tuple) else ():
        yield from parts(part)


def heads(tree):
    return {part[0] for part in parts(tree) if isinstance(part, tuple)}


def type_source(a, context=0):
    """With no more parentheses than the contract's precedences need."""
    if a == BIT or isinstance(a, str):
        return "bit" if a == BIT else a
    if len(a) == 2:
        return ("list " if a[0] == "list" else "!") + type_source(a[1], 3)
    level = ("-o", "+", "*").index(a[0])
    text = f"{type_source(a[1], level + 1)} {a[0]} {type_source(a[2], level)}"
    return f"({text})" if level < context else text


def source(term, context=0):
    """Level 0 reaches to the right, 1 is an application, and 2 is an atom."""
    s, typed, level = source, type_source, 0
    match term:
        case str(text) | (text,) | ("gate", text):
            level = 2
        case ("as", t, a):
            level, text = 2, f"({s(t)} : {typed(a)})"
        case ("pair", t, ("pair", u, v)):
            level, text = 2, f"({s(t)}, {s(u)}, {s(v)})"
        case ("pair", t, u):
            level, text = 2, f"({s(t)}, {s(u)})"
        case ("app", t, u):
            level, text = 1, f"{s(t, 1)} {s(u, 2)}"
        case ("inl" | "inr" | "cons" as head, *rest):
            level, text = 1, " ".join([head, *(s(t, 2) for t in rest)])
        case ("seq", t, u):
            text = f"{s(t, 1)}; {s(u)}"
        case ("lam", x, a, t):
            text = f"\\{x}: {typed(a)}. {s(t)}"
        case ("let", x, t, u, *a):
            text = f"let {': '.join([x, *map(typed, a)])} = {s(t)} in {s(u)}"
        case ("unpair", x, y, t, u):
            text = f"let ({x}, {y}) = {s(t)} in {s(u)}"
        case ("if", t, u, v):
            text = f"if {s(t)} then {s(u)} else {s(v)}"
        case ("match", t, x, u, y, v):
            text = f"match {s(t)} with inl {x} -> {s(u)} | inr {y} -> {s(v)}"
        case ("letrec", f, x, a, b, t, u):
            text = f"letrec {f} ({x}: {typed(a)}): {typed(b)} = {s(t)} in {s(u)}"
    return f"({text})" if level < context else text


@dataclass(eq=False)
class Variable:
    type: object

    @property
    def reusable(self):
        return self.type[0] == "!"

    @property
    def plain(self):
        return self.type[1] if self.reusable else self.type


class Generator:
    """A scope maps names to variables, or to None for a name that is not on offer."""

    def __init__(self, seed, affine=False):
        self.rng, self.affine, self.used = random.Random(seed), affine, set()

    def chance(self, p):
        return self.rng.random() < p

    def type(self, depth=1, arrows=True, lists=True):
        kinds = ["qbit"] * 4 + ["bit", "bit", "1"]
        if depth:
            kinds += ["*"] * 4 + ["+"] + ["list"] * lists + ["-o"] * 3 * arrows
            kinds += ["!"] * 2 * (arrows and not self.affine)
        kind = self.rng.choice(kinds)
        if kind in ("qbit", "bit", "1"):
            return BIT if kind == "bit" else kind
        a, b = (self.type(depth - 1, arrows, lists) for _ in range(2))
        return {"list": ("list", a), "!": ("!", arrow(a, b))}.get(kind, (kind, a, b))

    def available(self, scope):
        return [(x, v) for x, v in scope.items() if v and v not in self.used]

    def use(self, name, scope):
        self.used |= set() if scope[name].reusable else {scope[name]}
        return name

    def names(self, scope, count=1, avoid=()):
        """Spent names are likelier, or few qubits would live long enough to matter."""
        live, chosen = dict(self.available(scope)), []
        for _ in range(count):
            free = [x for x in NAMES if x not in (*avoid, *chosen)]
            chosen += self.rng.choices(free, [1 if x in live else 8 for x in free])
        return chosen

    def reusable(self, scope):
        return {x: v for x, v in scope.items() if v and v.reusable}

    def arms(self, *makers):
        """Only one arm runs, so each may spend the same variables."""
        before, after, made = self.used, set(), []
        for make in makers:
            self.used = set(before)
            made.append(make())
            after |= self.used
        self.used = after
        return made

    def inferred(self, a, scope, size):
        """For a place with no annotation: only an annotation promotes."""
        term = self.term(a, scope, size)
        return ("as", term, a) if "!" in heads(a) else term

    def term(self, a, scope, size):
        if size > 0 and self.chance(0.75):
            return self.step(scope, size, lambda inner, left: self.term(a, inner, left))
        if self.chance(0.012):
            return ("bot",)
        for x, v in self.rng.sample(found := self.available(scope), len(found)):
            if a in (v.type, v.plain) and self.chance(0.6 if a in GATES else 0.85):
                return self.use(x, scope)
            if v.plain[0] == "-o" and v.plain[2] == a and self.chance(0.7):
                self.use(x, scope)
                return app(x, self.term(v.plain[1], {**scope, x: None}, size - 1))
        return self.value(a, scope, size)

    def value(self, a, scope, size):
        def sub(b):
            return self.term(b, scope, size // 2)

        qubits = [x for x, v in self.available(scope) if v.type == QBIT]
        if a == QBIT:
            if qubits:
                return app(self.gate(a), self.use(self.rng.choice(qubits), scope))
            bits = [x for x, v in self.available(scope) if v.type == BIT]
            bit = self.use(bits[0], scope) if bits else (self.rng.choice(["ff", "tt"]),)
            return app(self.gate(a), app(("new",), bit))
        if a == BIT:
            if qubits or self.chance(0.4):
                return app(("meas",), sub(QBIT))
            return (self.rng.choice(["ff", "tt"]),)
        match a:
            case ("*", left, right):
                pair = ("pair", sub(left), sub(right))
                return app(self.gate(a), pair) if a == TWO and self.chance(0.8) else pair
            case ("+", left, right):
                return ("inl", sub(left)) if self.chance(0.5) else ("inr", sub(right))
            case ("list", item):
                items = ("nil",)
                for _ in range(self.rng.choice([0, 1, 1, 2])):
                    items = ("cons", sub(item), items)
                return items
            case ("!", function):
                return self.value(function, self.reusable(scope), size)
            case ("-o", takes, gives):
                if takes == gives and takes in GATES and self.chance(0.3):
                    return self.gate(takes)
                if {takes, gives} == {QBIT, BIT} and self.chance(0.3):
                    return ("meas" if takes == QBIT else "new",)
                (x,) = self.names(scope)
                return ("lam", x, takes, self.term(gives, {**scope, x: Variable(takes)}, size))
        return ("skip",)

    def gate(self, a):
        return ("gate", self.rng.choice(GATES[a]))

    def bind(self, term, a, scope, size, rest):
        (x,) = self.names(scope)
        body = rest({**scope, x: Variable(a)}, size)
        if self.chance(0.3):
            return app(("lam", x, a, body), term)
        return ("let", x, term, body, *([a] if "!" in heads(a) or self.chance(0.3) else []))

    def step(self, scope, size, rest):
        """One binding or test, after which `rest(scope, size)` goes on in tail position."""
        small, size = size // 3, size - 1
        found = [x for x, v in self.available(scope) if v.type != QBIT]
        if found and self.chance(0.65):
            x = self.use(self.rng.choice(found), scope)
            return self.eliminate(x, scope[x].plain, scope, size, rest)
        if not self.affine and size > 1 and self.chance(0.3):
            return self.loop(scope, size, rest)
        a = self.rng.choice(
            [TWO, BIT, ("list", self.type(0)), self.type(), self.type(), self.type(2)]
        )
        if self.chance(0.5) and a != QBIT and a[0] != "!":
            return self.eliminate(self.inferred(a, scope, small), a, scope, size, rest)
        return self.bind(self.term(a, scope, small), a, scope, size, rest)

    def eliminate(self, term, a, scope, size, rest):
        if a == BIT:
            return ("if", term, *self.arms(*[lambda: rest(scope, size // 2)] * 2))
        match a:
            case ("*", left, right):
                x, y = self.names(scope, 2)
                inner = {**scope, x: Variable(left), y: Variable(right)}
                return ("unpair", x, y, term, rest(inner, size))
            case ("+", left, right):
                x, y = self.names(scope) + self.names(scope)
                u, v = self.arms(
                    lambda: rest({**scope, x: Variable(left)}, size // 2),
                    lambda: rest({**scope, y: Variable(right)}, size // 2),
                )
                return ("match", term, x, u, y, v)
            case ("list", item):
                unfolded = ("+", UNIT, ("*", item, a))
                return self.eliminate(app(("split",), term), unfolded, scope, size, rest)
            case ("-o", takes, gives):
                call = app(term, self.term(takes, scope, size // 3))
                return self.bind(call, gives, scope, size, rest)
        return ("seq", term, rest(scope, size))

    def loop(self, scope, size, rest, outer=None, gives=None):
        """A tail-recursive function and a call of it, with finitely many configurations.

        Its argument holds no list, and a function in it is handed on unchanged. An inner loop in
        tail position may go on with the `outer` one.
        """
        data = self.rng.choice([QBIT, QBIT, self.type(1, arrows=False, lists=False)])
        gives = gives or self.rng.choice([data, self.type()])
        passed = self.rng.choice([None, None, arrow(data, gives), ("!", arrow(data, data))])
        takes = ("*", passed, data) if passed else data
        kept = outer[0] if outer else ()
        f, x, g = self.names(scope, 3, avoid=kept)
        # Hidden from other uses, which might not be tail calls. Binders may still shadow them.
        own = {name: Variable(UNIT) for name in ([f, g] if passed else [f])}
        self.used |= set(own.values())
        inside = {**self.reusable(scope), **{y: scope[y] for y in kept}, **own, x: Variable(data)}

        def again(inner):
            if any(inner.get(name) is not own[name] for name in own):
                return self.term(gives, inner, 0)
            argument = self.term(data, inner, 0)
            if passed and passed[0] == "!":
                argument = app(g, argument)
            return app(f, ("pair", g, argument) if passed else argument)

        def leave(inner):
            if outer and self.chance(0.5):
                return outer[1](inner)
            if passed and passed[0] == "-o" and inner[g] is own[g]:
                return app(g, self.term(data, inner, 0))
            return self.term(gives, inner, 0)

        def body(inner, left):
            if left and not (outer or passed) and inner[f] is own[f] and self.chance(0.5):
                return self.loop(inner, 1, None, ([f], again), gives)
            if left > 0:
                return self.step(inner, left, body)
            z, y = self.names(inner, 2, avoid=[*kept, *own])
            pair = self.value(TWO, inner, 0)
            inner = {**inner, y: Variable(QBIT), z: None}
            arms = self.arms(lambda: again(inner), lambda: leave(inner))
            self.rng.shuffle(arms)
            return ("unpair", y, z, pair, ("if", app(("meas",), z), *arms))

        code = body(inside, self.rng.randint(0, min(3, size)))
        code = ("unpair", g, x, x, code) if passed else code
        after = {**scope, f: None}
        call = app(f, self.term(takes, after, 0))
        if rest:
            after[f] = Variable(("!", arrow(takes, gives)))
            call = self.bind(call, gives, after, size // 2, rest)
        return ("letrec", f, x, takes, gives, code, call)


@dataclass(frozen=True)
class Sample:
    term: tuple
    takes: object  # None if the term is not a function of an input
    gives: object

    @property
    def type(self):
        return arrow(self.takes, self.gives) if self.takes else self.gives

    @property
    def source(self):
        return source(self.term)


def random_term(seed, size=5, affine=False, higher_order=False):
    """`affine` leaves out `!` and `letrec`. Unless `higher_order`, the term is a program."""
    generator = Generator(seed, affine)
    takes = generator.type(1, higher_order, lists=False) if generator.chance(0.75) else None
    # Two qubits often, since only they can show entanglement.
    gives = TWO if generator.chance(0.2) else generator.type(1 + higher_order, higher_order)
    while higher_order and "-o" not in heads(gives):
        gives = generator.type(2)
    body = ("as", generator.term(gives, {"x": Variable(takes)} if takes else {}, size), gives)
    return Sample(("lam", "x", takes, body) if takes else body, takes, gives)
