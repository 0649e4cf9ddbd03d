"""The affine typing of the quantum λ-calculus (Clairambault, de Visme and Winskel, Figure 1).

Types are `qbit`, `1`, `(* A B)`, `(+ A B)`, `(list A)`, `(-o A B)` and `(! (-o A B))`. Each term is
checked against the type that its place wants, in which `?n` is a part that is not yet known.
"""

from collections.abc import Mapping
from itertools import count
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.display import BIT, render_type
from qcheck_kernel.errors import IllFormed, Invalid, Limit
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.scope import Scope
from qcheck_kernel.terms.syntax import binder, nested, qubit_count, variable
from qcheck_kernel.trees import Tree, subtrees

SKIP: Tree = ("skip",)
PRIMITIVES: dict[Tree, Tree] = {
    "new": ("-o", BIT, "qbit"),
    "meas": ("-o", "qbit", BIT),
    "skip": "1",
}
RESERVED = "skip|ff|tt|nil|bot|new|meas|split|let|letrec|in|if|then|else|match|with|inl|inr|cons"
COPY_HINT = "a bit is affine too: copy it by `if b then (tt, tt) else (ff, ff)`"


class Variable(NamedTuple):
    key: int
    type: Tree


Context = Mapping[str, Variable]


def written(a: Tree) -> Tree:
    """A type that a statement gives."""
    match a:
        case "qbit" | "1":
            return a
        case ("*" | "+" | "-o", _, _) | ("list", _) | ("!", ("-o", _, _)):
            return (a[0], *map(written, a[1:]))
        case ("!", _):
            raise IllFormed("only a function's type can have `!`", a, "write !(1 -o A)")
    raise Invalid("expected a type", a)


def unfolded(a: Tree) -> Tree:
    return ("+", "1", ("*", a[1], a)) if a[0] == "list" else a


class Typing:
    """Checks a term, and returns it as it runs: with no types or sugar, and gates by number."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.gates: list[tuple[Tree, Matrix]] = []
        self._solved: dict[Tree, Tree] = {}
        self._used: dict[int, Tree] = {}  # where each affine variable was used
        self._serial = count()

    def unknown(self) -> Tree:
        serial = next(self._serial)
        limits.within(serial, 10 * limits.NODES, "the size of a term")
        return f"?{serial}"

    def solved(self, a: Tree, default: Tree | None = None) -> Tree:
        if isinstance(a, tuple):
            return (a[0], *(self.solved(part, default) for part in a[1:]))
        if a in self._solved:
            return self.solved(self._solved[a], default)
        return default if default and a[0] == "?" else a

    def _unify(self, a: Tree, b: Tree) -> bool:
        a, b = self.solved(a), self.solved(b)
        for x, y in ((a, b), (b, a)):
            if x[0] == "?" and x not in subtrees(y):
                self._solved[x] = y
                return True
        if isinstance(a, str) or isinstance(b, str) or a[0] != b[0]:
            return a == b
        return all(map(self._unify, a[1:], b[1:]))

    def _fits(self, found: Tree, wanted: Tree, term: Tree) -> None:
        """A `!` function serves as a plain one, and a sum of the right form as a list."""
        a, b = self.solved(found), self.solved(wanted)
        if (a[0], b[0]) == ("!", "-o"):
            a = a[1]
        if not self._unify(a, unfolded(b) if a[0] == "+" else b):
            if a[0] == b[0] and self._nearly(a, b):
                raise Limit(f"the typing of a {render_type(b)} needs an annotation inside it")
            a, b = (render_type(self.solved(side)) for side in (found, wanted))
            hint = "`split` turns a list into a sum" if a.startswith("list") else ""
            raise IllFormed(f"this has type {a}, but {b} is wanted", term, hint)

    def _nearly(self, a: Tree, b: Tree) -> bool:
        """Whether another choice of `!`, or of list against sum, further in might have fitted."""
        a, b = self.solved(a), self.solved(b)
        if a[0] != b[0]:
            a, b = (side[1] if side[0] == "!" else unfolded(side) for side in (a, b))
        if a[0] != b[0] or isinstance(a, str):
            return self._unify(a, b)
        first = self._unify if a[0] == "-o" else self._nearly
        return first(a[1], b[1]) and all(map(self._nearly, a[2:], b[2:]))

    def _as(self, head: str, wanted: Tree, term: Tree) -> list[Tree]:
        """The two parts of the wanted type, which must have this head."""
        parts = [self.unknown(), self.unknown()]
        self._fits((head, *parts), wanted, term)
        return parts

    def _under(self, bound: Tree, types: list[Tree], wanted: Tree, context: Context) -> Tree:
        names, body = binder(bound, RESERVED, len(types))
        inner = {x: Variable(next(self._serial), a) for x, a in zip(names, types, strict=True)}
        return ("bind", tuple(names), self.check(body, wanted, {**context, **inner}))

    def _closed(self, before: set[int], context: Context, what: str) -> None:
        """What may run many times must not have used an affine variable from outside."""
        for name, (key, _) in context.items():
            if key in self._used and key not in before:
                hint = "pass it as an argument, or give it a `!` type"
                raise IllFormed(f"{what} uses the affine `{name}`", self._used[key], hint)

    def _is_function_value(self, term: Tree, context: Context) -> bool:
        if isinstance(term, str) and term not in context and term in self.scope.statement.programs:
            with self.scope.body(term, "lambda") as (body,):
                return self._is_function_value(body, {})
        if term[:1] == ("as",) and len(term) == 3:
            return self._is_function_value(term[1], context)
        return isinstance(term, str) or term[:1] in [
            (h,) for h in ("lam", "gate", "new", "meas", "split")
        ]

    def check(self, term: Tree, wanted: Tree, context: Context) -> Tree:
        wanted = self.solved(wanted)
        if wanted[0] == "!" and self._is_function_value(term, context):
            before = set(self._used)
            promoted = self.check(term, wanted[1], context)
            self._closed(before, context, "a `!` function")
            return promoted
        if isinstance(term, str):
            return self._name(term, wanted, context)
        return self._data(term, wanted, context) or self._control(term, wanted, context)

    def _name(self, name: str, wanted: Tree, context: Context) -> Tree:
        if name in context:
            key, a = context[name].key, self.solved(context[name].type)
            if a[0] != "!" and key in self._used:
                hint = COPY_HINT if a == BIT else "only a variable with a `!` type may be reused"
                error = IllFormed(f"`{name}`, of type {render_type(a)}, is used twice", name, hint)
                error.also = ("its first use", self._used[key])
                raise error
            self._used |= {} if a[0] == "!" else {key: name}
            self._fits(a, wanted, name)
            return str(name)
        if name in self.scope.statement.programs:
            with self.scope.body(name, "lambda") as (body,):
                return self.check(body, wanted, {})
        if variable(name, RESERVED) in self.scope.gate_names():
            return self.check(("gate", name), wanted, {})
        known = [*context, *self.scope.gate_names()]
        raise IllFormed(f"unknown variable `{name}`", name, "bind it, with `\\` or `let`", known)

    def _data(self, term: tuple[Tree, ...], wanted: Tree, context: Context) -> Tree | None:
        match term:
            case (name,) if name in PRIMITIVES:
                self._fits(PRIMITIVES[name], wanted, term)
            case ("split",):
                items = ("list", self.unknown())
                self._fits(("-o", items, unfolded(items)), wanted, term)
            case ("gate", value):
                matrix = self.scope.matrix(value)
                wires = nested(["qbit"] * qubit_count(matrix, value, self.scope.facts), "*")
                self._fits(("-o", wires, wires), wanted, value)
                self.gates += [] if (value in dict(self.gates)) else [(value, matrix)]
                return ("gate", str([tree for tree, _ in self.gates].index(value)))
            case ("ff" | "tt" | "nil" as name,):
                self._as_list(name == "nil", wanted)
                side = self._as("+", wanted, term)[name == "tt"]
                self._fits("1", side, term)
                return ("inr" if name == "tt" else "inl", SKIP)
            case ("cons", head, tail):
                self._as_list(True, wanted)
                a, b = self._as("*", self._as("+", wanted, term)[1], term)
                return ("inr", ("pair", self.check(head, a, context), self.check(tail, b, context)))
            case ("inl" | "inr" as side, inner):
                return (
                    side,
                    self.check(inner, self._as("+", wanted, term)[side == "inr"], context),
                )
            case ("pair", left, right):
                a, b = self._as("*", wanted, term)
                return ("pair", self.check(left, a, context), self.check(right, b, context))
            case ("lam", bound, a):
                taken, b = self._as("-o", wanted, term)
                self._fits(("-o", written(a), b), ("-o", taken, b), term)
                return ("lam", self._under(bound, [written(a)], b, context))
            case _:
                return None
        return (term[0],)

    def _as_list(self, prefer: bool, wanted: Tree) -> None:
        if prefer and wanted[0] == "?":
            self._unify(wanted, ("list", self.unknown()))

    def _control(self, term: tuple[Tree, ...], wanted: Tree, context: Context) -> Tree:
        a, b = self.unknown(), self.unknown()
        match term:
            case ("bot",):
                return ("bot",)
            case ("as", inner, given):
                checked = self.check(inner, written(given), context)
                self._fits(written(given), wanted, term)
                return checked
            case ("app", function, argument):
                b = wanted if function[:1] == ("lam",) else b
                head = self.check(function, ("-o", a, b), context)
                checked = ("app", head, self.check(argument, a, context))
                self._fits(b, wanted, term)
                return checked
            case ("seq", first, second):
                return ("seq", self.check(first, "1", context), self.check(second, wanted, context))
            case ("let", value, bound, *given) if len(given) <= 1:
                a = written(given[0]) if given else a
                return (
                    "let",
                    self.check(value, a, context),
                    self._under(bound, [a], wanted, context),
                )
            case ("unpair", value, bound) if len(binder(bound, RESERVED)[0]) > 1:
                parts = [self.unknown() for _ in binder(bound, RESERVED)[0]]
                checked = self.check(value, nested(parts, "*"), context)
                return ("unpair", checked, self._under(bound, parts, wanted, context))
            case ("if", condition, yes, no):
                checked = self.check(condition, BIT, context)
                arms = self._arms([("bind", (), yes), ("bind", (), no)], [[], []], wanted, context)
                return ("if", checked, arms[0][2], arms[1][2])
            case ("match", value, left, right):
                checked = self.check(value, ("+", a, b), context)
                return ("match", checked, *self._arms([left, right], [[a], [b]], wanted, context))
            case ("letrec", (_, (f, _), _) as body, (_, (g,), _) as rest, takes, gives) if f == g:
                itself, before = ("!", ("-o", written(takes), written(gives))), set(self._used)
                function = self._under(body, [itself, written(takes)], written(gives), context)
                self._closed(before, context, "a recursive function")
                return ("let", ("rec", function), self._under(rest, [itself], wanted, context))
        raise Invalid("expected a term of the quantum λ-calculus", term)

    def _arms(
        self, arms: list[Tree], types: list[list[Tree]], wanted: Tree, context: Context
    ) -> list[Tree]:
        """Only one arm runs, so both may use a variable. With no type wanted, the wider wins."""
        found = [self.unknown() if wanted[0] == "?" else wanted for _ in arms]
        before, after, checked = self._used, dict(self._used), []
        for arm, given, a in zip(arms, types, found, strict=True):
            self._used = dict(before)
            checked.append(self._under(arm, given, a, context))
            after |= self._used
        self._used = after
        for a, arm in sorted(zip(found, arms, strict=True), key=self._narrow):
            self._fits(a, wanted, arm[2])
        return checked

    def _narrow(self, typed: tuple[Tree, Tree]) -> bool:
        return self.solved(typed[0])[0] in ("!", "+")
