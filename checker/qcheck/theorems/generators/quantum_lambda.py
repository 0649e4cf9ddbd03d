"""Well-typed terms of the quantum λ-calculus, built from the type that is wanted."""

from itertools import count

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators.values import ENTANGLING, GATES
from qcheck_kernel.display import BIT, render_type
from qcheck_kernel.trees import Tree

QBIT: Tree = "qbit"
TWO: Tree = ("*", QBIT, QBIT)
SMALL: tuple[Tree, ...] = ("1", QBIT, BIT, QBIT, QBIT)
DATA: tuple[Tree, ...] = (*SMALL, TWO, ("*", BIT, QBIT), ("+", QBIT, "1"), ("list", QBIT))
MOST_MEASUREMENTS = 2  # in the text: each doubles the events of a strategy, each time that it runs
Context = list[str]  # the variables that are still free to use


def function_type(draw: Choices) -> Tree:
    return ("-o", draw.pick(SMALL), draw.pick(SMALL))


def any_type(draw: Choices, replicable: bool = True) -> Tree:
    match draw.pick(("data", "data", "function", "pair", "!")[: 4 + replicable]):
        case "function":
            return function_type(draw)
        case "pair":
            return ("*", draw.pick(SMALL), function_type(draw))
        case "!":
            return ("!", ("-o", "1", draw.pick(SMALL)))
    return draw.pick(DATA)


class Writer:
    """Every binder gets a name of its own, so `types` can restore what reduction erases."""

    def __init__(self, draw: Choices, size: int, replication: bool, recursion: bool) -> None:
        self.draw, self.size, self.measurements = draw, size, MOST_MEASUREMENTS
        self.replication, self.recursion = replication, recursion
        self.types: dict[str, Tree] = {}
        self._serial, self._called = count(), set[str]()

    def bind(self, a: Tree, context: Context) -> str:
        name = f"{'q' if a == QBIT else 'f' if a[0] in ('-o', '!') else 'x'}{next(self._serial)}"
        self.types[name] = a
        context.append(name)
        return name

    def use(self, name: str, context: Context) -> str:
        if self.types[name][0] != "!":
            context.remove(name)
        return name

    def under(self, bound: list[Tree], a: Tree, context: Context) -> tuple[list[str], str]:
        """The names for some new variables, and a term in their scope."""
        names = [self.bind(b, context) for b in bound]
        body = self.term(a, context)
        context[:] = [name for name in context if name not in names]
        return names, body

    def function(self, a: Tree, context: Context) -> str:
        """A λ. One that may be called again sees only the variables that may be used again."""
        if a[0] == "!":
            return self.function(a[1], [x for x in context if self.types[x][0] == "!"])
        (x,), body = self.under([a[1]], a[2], context)
        return f"(\\{x}: {render_type(a[1])}. {body})"

    def simple(self, a: Tree, context: Context) -> str:
        """A variable if there is one, so that what was computed is used; else a constructor."""
        if found := [name for name in reversed(context) if self.types[name] == a]:
            return self.use(self.draw.pick(found), context)
        if a == "1":
            return "skip"
        if a == QBIT:
            fresh = f"(new {self.draw.pick(('ff', 'tt'))})"
            return f"({self.draw.pick('HV')} {fresh})" if self.draw.below(4) else fresh
        if a == BIT:
            if self.measurements and self.draw.below(4):
                return self.measured(context)
            return self.draw.pick(("ff", "tt"))
        if a[0] == "*":
            pair = f"({self.simple(a[1], context)}, {self.simple(a[2], context)})"
            entangled = a == TWO and self.draw.below(3)
            return f"({self.draw.pick(ENTANGLING)} {pair})" if entangled else pair
        if a[0] == "+":
            side = self.draw.below(2)
            return f"({('inl', 'inr')[side]} {self.simple(a[1 + side], context)})"
        if a[0] == "list":
            return f"(cons {self.simple(a[1], context)} nil)" if self.draw.below(3) else "nil"
        return self.function(a, context)

    def measured(self, context: Context) -> str:
        self.measurements -= 1
        return f"(meas {self.simple(QBIT, context)})"

    def term(self, a: Tree, context: Context) -> str:
        """A variable that can only be taken apart or called is dealt with first, as a rule."""
        waiting = [x for x in context if self.types[x] not in (QBIT, "1", a)]
        if waiting and self.size > -4 and self.draw.below(5):
            self.size -= 1
            return self.eliminate(self.use(self.draw.pick(waiting), context), a, context)
        if self.size <= 0 or not self.draw.below(8):
            return self.simple(a, context)
        self.size -= 1
        kinds = ["gate", "entangle", "entangle", "apply", "apply"]
        kinds += ["branch", "branch"] * bool(self.measurements) + ["replicate"] * self.replication
        match self.draw.pick(kinds + ["letrec"] * 2 * self.recursion):
            case "gate":
                value = f"{self.draw.pick(GATES)} {self.simple(QBIT, context)}"
                return self.let(value, QBIT, a, context)
            case "entangle":
                pair = f"({self.simple(QBIT, context)}, {self.simple(QBIT, context)})"
                return self.unpair(f"{self.draw.pick(ENTANGLING)} {pair}", TWO, a, context)
            case "apply":
                b = function_type(self.draw) if self.draw.below(3) else self.draw.pick(DATA)
                argument = self.simple(b, context)
                return f"({self.function(('-o', b, a), context)} {argument})"
            case "branch":
                return self.conditional(self.measured(context), a, context)
            case "replicate":
                b = ("!", function_type(self.draw))
                return self.let(self.function(b, context), b, a, context)
        return self.letrec(a, context)

    def let(self, value: str, b: Tree, a: Tree, context: Context) -> str:
        (x,), body = self.under([b], a, context)
        return f"(let {x}: {render_type(b)} = {value} in\n{body})"

    def unpair(self, value: str, b: Tree, a: Tree, context: Context) -> str:
        (x, y), body = self.under([b[1], b[2]], a, context)
        return f"(let ({x}, {y}) = {value} in\n{body})"

    def arms(self, bound: list[list[Tree]], a: Tree, context: Context) -> list[tuple[str, str]]:
        """Both arms may use a variable, and after them it is gone."""
        copies = [list(context) for _ in bound]
        found = [self.under(own, a, copy) for own, copy in zip(bound, copies, strict=True)]
        context[:] = [name for name in context if all(name in copy for copy in copies)]
        return [("".join(names), body) for names, body in found]

    def conditional(self, test: str, a: Tree, context: Context) -> str:
        if self.draw.one_in(6):
            return f"(if {test} then {self.term(a, context)} else bot)"
        (_, yes), (_, no) = self.arms([[], []], a, context)
        return f"(if {test} then {yes}\nelse {no})"

    def eliminate(self, name: str, a: Tree, context: Context) -> str:
        b = self.types[name]
        if b == BIT:
            return self.conditional(name, a, context)
        if b[0] == "*":
            return self.unpair(name, b, a, context)
        if b[0] in ("+", "list"):
            sides: list[Tree] = ["1", ("*", b[1], b)] if b[0] == "list" else [b[1], b[2]]
            (x, left), (y, right) = self.arms([[side] for side in sides], a, context)
            value = f"split {name}" if b[0] == "list" else name
            return f"(match {value} with inl {x} -> {left}\n| inr {y} -> {right})"
        if b[0] == "!" and (name in self._called or not self.draw.below(3)):
            context.remove(name)  # twice is enough to need a copy
        self._called.add(name)
        arrow = b[1] if b[0] == "!" else b
        return self.let(f"{name} {self.simple(arrow[1], context)}", arrow[2], a, context)

    def letrec(self, a: Tree, context: Context) -> str:
        """One recursion in a term, which goes round again on one outcome of a measurement."""
        self.recursion, self.measurements = False, max(0, self.measurements - 1)
        takes, gives = self.draw.pick(SMALL), self.draw.pick(SMALL)
        inside: Context = []
        f, x = self.bind(("!", ("-o", takes, gives)), []), self.bind(takes, inside)
        pair = f"({self.simple(QBIT, [])}, {self.simple(QBIT, inside)})"
        probe, kept = self.bind(QBIT, []), self.bind(QBIT, inside)
        leave, again = self.simple(gives, list(inside)), f"{f} {self.simple(takes, inside)}"
        if gives == QBIT and self.draw.one_in(2):
            again = f"{self.draw.pick(GATES)} ({again})"  # so that it is not a tail call
        body = f"let ({probe}, {kept}) = {self.draw.pick(ENTANGLING)} {pair} in\n"
        body += f"if meas ({self.draw.pick('HV')} {probe}) then {leave} else {again}"
        rest = self.let(f"{f} {self.simple(takes, context)}", gives, a, context)
        return f"(letrec {f} ({x}: {render_type(takes)}): {render_type(gives)} = {body} in\n{rest})"

    def value(self, context: Context, depth: int = 2) -> tuple[str, Tree]:
        """With its type. Only under a λ does anything happen."""
        kinds = ["function", "function", *["variable"] * 2 * bool(context)]
        match self.draw.pick(["constant", *kinds, *["pair", "pair", "pair", "inl"] * bool(depth)]):
            case "constant":
                constants = ("tt", BIT), ("meas", ("-o", QBIT, BIT)), ("CX", ("-o", TWO, TWO))
                return self.draw.pick(constants)
            case "variable":
                name = self.use(self.draw.pick(context), context)
                return name, self.types[name]
            case "pair":
                (v, a), (w, b) = self.value(context, depth - 1), self.value(context, 0)
                return f"({v}, {w})", ("*", a, b)
            case "inl":
                v, a = self.value(context, depth - 1)
                return f"(inl {v})", ("+", a, "1")
        a = function_type(self.draw)
        return self.function(a, context), a


def ascribed(term: str, a: Tree) -> str:
    """A term alone may leave its type open, as `nil` and `bot` do."""
    return f"({term}\n: {render_type(a)})"
