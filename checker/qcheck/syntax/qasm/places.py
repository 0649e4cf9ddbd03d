"""What a name or an indexed name refers to."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from qcheck.syntax.qasm.integers import WORD, Int
from qcheck.syntax.qasm.reals import ZERO, Real
from qcheck_kernel.trees import Tree


class Type(NamedTuple):
    kind: str  # qubit, bit, bool, int, uint or real
    size: int = 0  # 0 if none is written, and for a float
    shape: tuple[int, ...] = ()

    @property
    def width(self) -> int:
        return self.size or (1 if self.kind in ("bit", "bool") else WORD)


@dataclass(eq=False, slots=True)
class Cell:
    """A bit, a truth value or an integer: one variable of the kernel, unless it has no name."""

    name: str
    type: Type
    born: int
    known: int | None = 0


@dataclass(eq=False, slots=True)
class RealCell:
    """The kernel has no real variables, so the value is always held here."""

    born: int
    width: int  # of an `angle[n]`, else 0
    known: Real | None = field(default_factory=lambda: ZERO)
    flags: list[Tree] | None = None  # in a `while`, the statements that reset its flags


@dataclass(frozen=True, slots=True)
class BitOf:
    whole: Cell | RealCell
    index: int


@dataclass(frozen=True, slots=True)
class Pick:
    """One of several scalars, by an index that is in range and will not change."""

    index: Tree
    choices: list[Value]


@dataclass(frozen=True, slots=True)
class Qubit:
    operand: Tree


@dataclass(frozen=True, slots=True)
class Row:
    """A register of qubits or of bits, or an array."""

    kind: str  # qubit, bit or array
    items: list[Value]


Value: TypeAlias = Int | Real | Cell | RealCell | BitOf | Pick | Qubit | Row


def cells(value: Value) -> list[Cell | RealCell]:
    """Those that assigning to it may change."""
    if isinstance(value, Row | Pick):
        parts = value.items if isinstance(value, Row) else value.choices
        return [cell for part in parts for cell in cells(part)]
    if isinstance(value, BitOf):
        return [value.whole]
    return [value] if isinstance(value, Cell | RealCell) else []


def is_quantum(value: Value) -> bool:
    return isinstance(value, Qubit) or (isinstance(value, Row) and value.kind == "qubit")


def is_array(value: Value) -> bool:
    return isinstance(value, Row) and value.kind == "array"
