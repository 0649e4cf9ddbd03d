"""Well-formed terms of van Tonder's calculus with measurement, which never get stuck."""

from itertools import count
from typing import NamedTuple

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators.values import ENTANGLING, GATES, ket
from qcheck.theorems.instances import Instance

MOST_QUBITS, MOST_BITS, MOST_LINES = 3, 3, 7


class Term(NamedTuple):
    name: str
    ends: bool


def tupled(parts: list[str]) -> str:
    return parts[0] if len(parts) == 1 else f"({', '.join(parts)})"


class _Writer:
    """A chain of `let`, each of which uses up some linear variables and binds others."""

    def __init__(self, draw: Choices) -> None:
        self.draw, self.serial = draw, count()
        self.qubits: list[str] = []
        self.bits: list[str] = []

    def name(self, letter: str) -> str:
        return f"{letter}{next(self.serial)}"

    def bind(self, size: int) -> str:
        self.qubits += [self.name("q") for _ in range(size)]
        return tupled(self.qubits[-size:])

    def take(self, size: int) -> str:
        return tupled([self.qubits.pop(self.draw.below(len(self.qubits))) for _ in range(size)])

    def function(self, depth: int = 2) -> str:
        """From a qubit to a qubit, with no linear variable, so that it may stand under `!`."""
        kinds = ["gate", "gate", *["controlled"] * 3 * bool(self.bits)]
        kind = self.draw.pick(kinds + ["compose", "apply", "twice", "ignore"] * bool(depth))
        if kind == "gate":
            return self.draw.pick(GATES)
        if kind == "controlled":
            b = self.draw.pick(self.bits)
            return f"[<0|*{b}*I + <1|*{b}*{self.draw.pick(GATES)}]"
        f, x, inner = self.name("f"), self.name("x"), self.function(depth - 1)
        if kind == "compose":
            return f"(\\{x}. {self.function(depth - 1)} ({inner} {x}))"
        if kind == "apply":
            return f"((\\{f}. \\{x}. {f} {x}) {inner})"
        if kind == "twice":
            return f"((\\!{f}. \\{x}. {f} ({f} {x})) !{inner})"
        return f"((\\!{f}. {inner}) !(M1 |1>))"

    def state(self, size: int) -> str:
        if size == 1 and self.draw.below(2):
            bit = self.draw.pick(["|0>", "|1>", *self.bits])
            return self.draw.pick((bit, f"H !{bit}"))
        return f"[{ket(self.draw, size)}]"

    def line(self) -> str:
        held, room = len(self.qubits), MOST_BITS - len(self.bits)
        kinds = ["apply"] * 2 * (held > 0) + ["new"] * (3 - held) * (held < MOST_QUBITS)
        kinds += ["entangle"] * 2 * (held > 1) + ["measure"] * 2 * (min(held, room) > 0)
        match self.draw.pick(kinds):
            case "apply":
                value = f"{self.function()} {self.take(1)}"
                return f"let {self.bind(1)} = {value} in"
            case "new":
                size = 1 + self.draw.below(min(2, MOST_QUBITS - held))
                value = self.state(size)
                return f"let {self.bind(size)} = {value} in"
            case "entangle":
                value = f"{self.draw.pick(ENTANGLING)} ({self.function(0)} {self.take(1)}, "
                value += f"{self.take(1)})"
                return f"let {self.bind(2)} = {value} in"
        size = 1 + self.draw.below(min(2, held, room))
        self.bits += [self.name("b") for _ in range(size)]
        return f"let {tupled([f'!{b}' for b in self.bits[-size:]])} = M{size} {self.take(size)} in"


def term(draw: Choices, instance: Instance) -> Term:
    """With no conditional, a run cannot leave a loop: so a term has one only at its end."""
    writer, inputs = _Writer(draw), draw.pick((1, 0, 2))
    lines = [f"\\{writer.bind(inputs)}."] if inputs else []
    lines += [writer.line() for _ in draw.rounds(MOST_LINES)]
    parts, ends = [f"!{bit}" for bit in draw.subset(writer.bits)], True
    if writer.qubits and draw.one_in(5):
        loop = f"(\\!w. \\y. w !w ({writer.function(1)} y))"
        parts, ends = [*parts, f"{loop} !{loop} {writer.take(1)}"], False
    source = "\n".join([*lines, tupled([*writer.qubits, *parts] or ["!|0>"])])
    return Term(instance.program("t", source, inputs=inputs), ends)
