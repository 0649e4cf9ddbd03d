"""Read a program of the `process` language."""

import re
from typing import Any

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.syntax.document import Item
from qcheck.syntax.expressions import Expressions, parse
from qcheck.syntax.source import Atom, Node, Span, node
from qcheck_kernel.trees import Tree

KEYS = ("initial", "final")


@v_args(meta=True)
class _Definitions(Expressions):
    def process(self, meta: Meta, parts: list[Node]) -> list[Node]:
        return parts

    def definition(self, meta: Meta, parts: list[Any]) -> Tree:
        return self.node(meta, self.atom(parts[0]), *parts[1:])

    def action(self, meta: Meta, parts: list[Any]) -> Tree:
        target: Token = parts[-1]
        return self.node(meta, self.atom(target), *parts[:-1])


def _processes(item: Item) -> list[Atom]:
    names = item.names()
    for name in names:
        if not re.fullmatch(r"[^\W\d]\w*'*", name):
            hint = "separate names with commas; a name is letters, digits and `_`"
            raise name.span.error(f"`{name}` cannot name a process", hint)
    return names


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    definitions: list[Node] = parse(source, "process", _Definitions)
    if "final" not in fields:
        raise fields["language"].error("a process needs `final`", "add `final: [done]`")
    first = [definition[0] for definition in definitions[:1]]
    initial = _processes(fields["initial"]) if "initial" in fields else first
    if not initial:
        raise source.error("the program has no initial process", "define one: q = [H].done")
    final = _processes(fields["final"])
    return node(("process", ("initial", *initial), ("final", *final), *definitions), source)
