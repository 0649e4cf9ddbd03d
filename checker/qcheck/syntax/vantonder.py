"""Read a program of the `vantonder` language."""

import re
from typing import Any

from lark import Token
from lark.tree import Meta
from lark.visitors import v_args

from qcheck.syntax.document import Item
from qcheck.syntax.expressions import parse
from qcheck.syntax.source import PerhapsName, Span, atom, node
from qcheck.syntax.terms import DEPTH, Terms, scoped
from qcheck_kernel.languages.vantonder import RESERVED
from qcheck_kernel.terms.syntax import nested
from qcheck_kernel.trees import Tree

KEYS = ("inputs",)
Pattern = tuple[Tree, list[Token]]  # its form, and its names
MEASUREMENT = re.compile(r"M([1-9][0-9]*)")


@v_args(meta=True)
class _Terms(Terms):
    KEYWORDS = RESERVED

    def variable(self, meta: Meta, parts: list[Token]) -> Tree:
        if measured := MEASUREMENT.fullmatch(parts[0]):
            return self.term(meta, "M", measured[1])
        return atom(self.identifier(parts[0]), self.at(meta), PerhapsName)

    def qubits(self, meta: Meta, parts: list[Token]) -> Tree:
        ket = self.dirac(meta, parts)
        return self.term(meta, str(ket)) if ket in ("|0>", "|1>") else self.embedded(meta, [ket])

    def embedded(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "value", *parts)

    def banged(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.term(meta, "!", *parts)

    def linear(self, meta: Meta, parts: list[Token]) -> Pattern:
        return ("linear",), parts

    def nonlinear(self, meta: Meta, parts: list[Token]) -> Pattern:
        return ("!",), self.linear(meta, parts)[1]

    def patterns(self, meta: Meta, parts: list[Pattern]) -> Pattern:
        return nested([form for form, _ in parts]), [name for _, names in parts for name in names]

    def lam(self, meta: Meta, parts: list[Any]) -> Tree:
        (form, names), body = parts
        return self.term(meta, "lam", form, self.bind(meta, names, body))

    def let(self, meta: Meta, parts: list[Any]) -> Tree:
        (form, names), value, body = parts
        return self.term(meta, "let", value, form, self.bind(meta, names, body))


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    inputs = fields["inputs"].word() if "inputs" in fields else "0"
    if not re.fullmatch("[0-9]|1[0-6]", inputs):
        raise fields["inputs"].error("`inputs` is a number of qubits", "write one from 0 to 16")
    (term,) = parse(source, "vantonder", _Terms).children
    return node(("vantonder", scoped(term, in_brackets=True), inputs), source, DEPTH)
