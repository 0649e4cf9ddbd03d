"""Read a program of the `lambda` language."""

from typing import Any

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.errors import did_you_mean
from qcheck.syntax.document import Item
from qcheck.syntax.expressions import parse
from qcheck.syntax.source import PerhapsName, Span, atom, node
from qcheck.syntax.terms import DEPTH, Terms, scoped
from qcheck_kernel.display import BIT
from qcheck_kernel.terms.types import RESERVED
from qcheck_kernel.trees import Tree

KEYS = ()
CONSTANTS = ("skip", "ff", "tt", "nil", "bot", "new", "meas", "split")
BASES: dict[str, Tree] = {"qbit": "qbit", "1": "1", "bit": BIT}


@v_args(meta=True)
class _Terms(Terms):
    KEYWORDS = RESERVED

    def variable(self, meta: Meta, parts: list[Token]) -> Tree:
        if parts[0] in CONSTANTS:
            return self.term(meta, str(parts[0]))
        return atom(self.identifier(parts[0]), self.at(meta), PerhapsName)

    def embedded(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "gate", *parts)

    def seq(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "seq", *parts)

    def lam(self, meta: Meta, parts: list[Any]) -> Tree:
        name, a, body = parts
        return self.term(meta, "lam", self.bind(meta, [name], body), a)

    def let(self, meta: Meta, parts: list[Any]) -> Tree:
        name, a, value, body = parts
        return self.term(meta, "let", value, self.bind(meta, [name], body), *([a] if a else []))

    def names(self, meta: Meta, parts: list[Token]) -> list[Token]:
        return parts

    def unpair(self, meta: Meta, parts: list[Any]) -> Tree:
        names, value, body = parts
        return self.term(meta, "unpair", value, self.bind(meta, names, body))

    def letrec(self, meta: Meta, parts: list[Any]) -> Tree:
        f, x, a, b, body, rest = parts
        bound = self.bind(meta, [f, x], body), self.bind(meta, [f], rest)
        return self.term(meta, "letrec", *bound, a, b)

    def conditional(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "if", *parts)

    def side(self, meta: Meta, parts: list[Token]) -> str:
        return str(parts[0])

    def arm(self, meta: Meta, parts: list[Any]) -> dict[str, Tree]:
        return {parts[0]: self.bind(meta, [parts[1]], parts[2])}

    def match(self, meta: Meta, parts: list[Any]) -> Tree:
        arms = parts[1] | parts[2]
        if len(arms) != 2:
            raise self.at(meta).error("both arms match the same side", "write one `inl`, one `inr`")
        return self.term(meta, "match", parts[0], arms["inl"], arms["inr"])

    def inject(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, *parts)

    def cons(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "cons", *parts)

    def ascribed(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "as", *parts)

    def base(self, meta: Meta, parts: list[Token]) -> Tree:
        if parts[0] not in BASES:
            raise self.at(meta).error(f"unknown type `{parts[0]}`", did_you_mean(parts[0], BASES))
        return BASES[parts[0]]

    def arrow(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "-o", *parts)

    def either(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "+", *parts)

    def both(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "*", *parts)

    def listed(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "list", *parts)

    def banged(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "!", *parts)


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    (term,) = parse(source, "lambda", _Terms).children
    return node(("lambda", scoped(term, in_brackets=False)), source, DEPTH)


def read_type(source: Span) -> Tree:
    tree: Tree = parse(source, "type", _Terms)
    return tree
