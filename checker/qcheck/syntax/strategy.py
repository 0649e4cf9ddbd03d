"""Read a strategy that is written by hand."""

from typing import Any

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.syntax.document import Item
from qcheck.syntax.expressions import PLAIN, Expressions, parse
from qcheck.syntax.source import Span, node
from qcheck_kernel.trees import Tree

KEYS = ()


@v_args(meta=True)
class _Lines(Expressions):
    def causes(self, meta: Meta, parts: list[Token]) -> Tree:
        return tuple(map(self.atom, parts))

    def configuration(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.causes(meta, parts)

    def move(self, meta: Meta, parts: list[Any]) -> Tree:
        name, polarity, causes, d = parts
        if d is not None and not (d.isdigit() and d.strip("0")):
            raise self.at(d).error("a dimension is a whole number, at least 1", "write `dim 2`")
        return self.node(
            meta, "move", self.atom(name), polarity.translate(PLAIN), causes, str(d or 1)
        )

    def event(self, meta: Meta, parts: list[Any]) -> Tree:
        return self.node(meta, "event", self.atom(parts[0]), self.atom(parts[1]), parts[2])

    def conflict(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.node(meta, "conflict", *map(self.atom, parts))

    def valued(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "value", *parts)


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    return node(("strategy", *parse(source, "strategy", _Lines).children), source)
