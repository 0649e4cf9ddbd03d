"""Read a program of the `mcdata` language."""

from functools import reduce
from typing import Any

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.syntax.document import Item
from qcheck.syntax.expressions import parse
from qcheck.syntax.pattern import node_number, nodes_under
from qcheck.syntax.source import Span, atom, node, span_of
from qcheck.syntax.terms import DEPTH, Terms
from qcheck_kernel.languages.mcdata import ORDERS
from qcheck_kernel.trees import Tree, subtrees

KEYS = ("inputs", "outputs", "plus_signal", "order")


def _is_rot(tree: Tree) -> bool:
    return tree[:1] == ("rot",) and type(tree[0]) is str


def _angle(tree: Tree) -> Tree:
    """As MCdata's W: sums are split only as far as they hold a `rot`."""
    if _is_rot(tree):
        return tree
    if not any(map(_is_rot, subtrees(tree))):
        return node(("angle", tree), span_of(tree))
    if tree[0] != "+":
        raise span_of(tree).error(
            "`rot` can only be added", "to negate W, write (rot W true false)"
        )
    return reduce(lambda a, b: ("+", a, b), map(_angle, tree[1:]))


@v_args(meta=True)
class _Terms(Terms):
    def labels(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.node(meta, *(node_number(self.at(part)) for part in parts))

    def _command(self, meta: Meta, kind: str, labels: Tree, *rest: Tree) -> Tree:
        if len(labels) != (count := 2 if kind == "E" else 1):
            raise span_of(labels).error(
                f"`{kind}` takes {count} label(s)", "write E[1,2], or prep[1]"
            )
        return self.term(meta, kind, *labels, *rest)

    def given(self, meta: Meta, parts: list[Tree]) -> Tree:
        return atom("x", self.at(meta))

    def state(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "state", *parts)

    def prep(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self._command(meta, "prep", *parts)

    def entangle(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self._command(meta, "E", *parts)

    def meas(self, meta: Meta, parts: list[Any]) -> Tree:
        labels, signal, angle, argument = parts
        return self._command(meta, "meas", labels, self.atom(signal), _angle(angle), argument)

    def correct(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self._command(meta, str(parts[0]), *parts[1:])

    def true(self, meta: Meta, parts: list[Tree]) -> Tree:
        return "true"

    def false(self, meta: Meta, parts: list[Tree]) -> Tree:
        return "false"

    def signal(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.term(meta, "!", self.atom(parts[0]))

    def xor(self, meta: Meta, parts: list[Tree]) -> Tree:
        return reduce(lambda a, b: self.term(meta, "xor", a, b), parts)

    def rot(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "rot", _angle(parts[0]), *parts[1:])


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    (term,) = parse(source, "mcdata", _Terms).children
    plus = fields["plus_signal"].choice("signal", ("0", "1")) if "plus_signal" in fields else "0"
    order = fields["order"].choice("order", ORDERS) if "order" in fields else ORDERS[0]
    ends = nodes_under("inputs", fields, []), nodes_under("outputs", fields, ["ascending"])
    return node(("mcdata", *ends, plus, order, term), source, DEPTH)
