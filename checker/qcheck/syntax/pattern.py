"""Read a program of the `pattern` language."""

import re
import unicodedata
from typing import Any

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.errors import did_you_mean
from qcheck.syntax.document import Item
from qcheck.syntax.expressions import Expressions, parse
from qcheck.syntax.snapping import snapped
from qcheck.syntax.source import Node, Span, atom, node, span_of
from qcheck_kernel.languages.pattern import CLIFFORDS
from qcheck_kernel.programs.one_way import PLANES
from qcheck_kernel.trees import Tree

KEYS = ("inputs", "outputs", "order", "snap_angles")
ORDERS = ("left-to-right", "right-to-left")
HALF_PI = ("/", "pi", "2")
PAULIS: dict[Tree, tuple[str, Tree]] = {
    "X": ("XY", "0"),
    ("-", "X"): ("XY", "pi"),
    "Y": ("XY", HALF_PI),
    ("-", "Y"): ("XY", ("-", HALF_PI)),
    "Z": ("XZ", "0"),
    ("-", "Z"): ("XZ", "pi"),
}


def node_number(span: Span) -> Tree:
    """A node, in plain, raised or lowered digits."""
    digits = unicodedata.normalize("NFKC", str(span))
    if not re.fullmatch("[0-9]{1,18}", digits):
        raise span.error(f"`{span}` is not a node", "a node is a whole number, such as 3")
    return atom(str(int(digits)), span)


@v_args(meta=True)
class _Commands(Expressions):
    def site(self, token: Token) -> Tree:
        return node_number(self.at(token))

    def domain(self, token: Token | None) -> Tree:
        if token is None:
            return ()
        span = self.at(token)
        found = re.finditer(r"[^\s,⁺₊{}\[\]]+", token)
        return node((node_number(span.part(*signal.span())) for signal in found), span)

    def pattern(self, meta: Meta, parts: list[Node | None]) -> list[Node]:
        return [part for part in parts if part is not None]

    def prepare(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.node(meta, "N", self.site(parts[0]))

    def entangle(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.node(meta, "E", *map(self.site, parts))

    def dependent(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.node(meta, str(parts[0]), self.site(parts[1]), self.domain(parts[2]))

    def clifford(self, meta: Meta, parts: list[Token]) -> Tree:
        for gate in parts[1:]:
            if gate not in CLIFFORDS:
                hint = did_you_mean(gate, CLIFFORDS)
                raise self.at(gate).error(f"unknown Clifford gate `{gate}`", hint)
        return self.node(meta, "C", self.site(parts[0]), *map(self.atom, parts[1:]))

    def tick(self, meta: Meta, parts: list[Token]) -> None:
        """graphix's T marks time for its noise models, and does nothing else."""

    def measurement(self, meta: Meta, parts: list[Any]) -> Tree:
        match parts[1:] or ["X"]:
            case [pauli] if pauli in PAULIS:
                plane, angle = PAULIS[pauli]
            case [angle] if angle not in PLANES:
                plane = "XY"
            case [plane, angle] if plane in PLANES:
                plane = str(plane)
            case _:
                hint = "write M(v,a), M(v,-Y), or M(v,P,a) with the plane P one of XY, YZ and XZ"
                raise self.at(meta).error("this is no measurement", hint)
        return self.node(meta, "M", self.site(parts[0]), plane, angle, (), ())

    def adaptive(self, meta: Meta, parts: list[Any]) -> Tree:
        return self.node(meta, *parts[1][:4], self.domain(parts[2]), self.domain(parts[0]))


def nodes_under(key: str, fields: dict[str, Item], default: list[Tree]) -> Tree:
    if key not in fields:
        return (key, *default)
    marks = fields[key].node.start_mark.index, fields[key].node.end_mark.index
    return node(
        (key, *(node_number(name.span) for name in fields[key].names())),
        fields[key].file.text().span().part(*marks),
    )


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    if cut := re.search(r"(\.\.\.|…)\s*\(\d+ more commands?\)", str(source)):
        hint = "print all of it, with pattern.to_ascii(limit=None)"
        raise source.part(*cut.span()).error("graphix cut this pattern short", hint)
    commands: list[Node] = parse(source, "pattern", _Commands)
    if "order" in fields and fields["order"].choice("order", ORDERS) == "right-to-left":
        commands.reverse()
    if (
        "snap_angles" in fields
        and fields["snap_angles"].choice("setting", ("true", "false")) == "true"
    ):
        for k, command in enumerate(commands):
            if command[0] == "M":
                parts = (*command[:3], snapped(command[3], notes), *command[4:])
                commands[k] = node(parts, span_of(command))
    ends = nodes_under("inputs", fields, []), nodes_under("outputs", fields, ["ascending"])
    return node(("pattern", *ends, *commands), source)
