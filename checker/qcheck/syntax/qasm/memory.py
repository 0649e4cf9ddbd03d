"""Declare, index, read and assign classical variables."""

from functools import partial

from qcheck.syntax.qasm import angles, integers, reals
from qcheck.syntax.qasm.angles import as_real
from qcheck.syntax.qasm.faults import BITS, Fault, counted, unsupported
from qcheck.syntax.qasm.flow import Flow
from qcheck.syntax.qasm.integers import Int, Term, combine, tree
from qcheck.syntax.qasm.places import (
    BitOf,
    Cell,
    Pick,
    Qubit,
    RealCell,
    Row,
    Type,
    Value,
    cells,
    is_array,
    is_quantum,
)
from qcheck.syntax.qasm.reals import Real
from qcheck_kernel.trees import Tree

BIT = Type("bit")


def as_truth(x: Int | Real) -> Term:
    return abs(x.sign()) if isinstance(x, Real) else integers.nonzero(x)


def converted(x: Int | Real, kind: Type) -> Int | Real:
    """As C99 converts: a real loses its fraction, and an integer its higher bits."""
    if kind.kind == "real":
        return angles.to_real(x, kind.size)
    if kind.kind == "bool":
        return integers.truth(as_truth(x))
    if isinstance(x, Real):
        if kind.kind == "bit":
            raise angles.no_bits()
        x = Int(x.truncated())
    signed = kind.kind == "int"
    width = kind.width if kind.kind == "bit" else kind.size
    return Int(integers.wrapped(x, kind.width, signed), width, signed, kind.kind == "bit")


def _changed_in_loop() -> Fault:
    hint = "count in an integer, and multiply the angle by it"
    return unsupported("a real variable that a `while` loop changes", hint)


class Memory(Flow):
    in_gate = False  # whose loop variables must leave no statement among the gates

    def allocate(self, name: str, kind: Type) -> Value:
        """It holds 0. With no name, it can hold only what is known while reading."""
        self.spend()
        if kind.shape:
            inner = kind._replace(shape=kind.shape[1:])
            names = (name and f"{name}<{k}>" for k in range(kind.shape[0]))
            return Row("array", [self.allocate(each, inner) for each in names])
        if kind.kind == "bit" and kind.size:
            return Row(
                "bit", [self.allocate(name and f"{name}[{k}]", BIT) for k in range(kind.size)]
            )
        if kind.kind == "real":
            cell = RealCell(self.tick(), kind.size, flags=[] if self.loops and name else None)
            self.out += [] if cell.flags is None else [cell.flags]
            return cell
        if name:
            self.variables.append(name)
            self.out += [("set", name, "0")] if self.loops else []
        return Cell(name, kind, self.tick())

    def scalar(self, value: Value) -> Int | Real:
        """What it holds now."""
        if isinstance(value, Int | Real):
            return value
        if isinstance(value, Cell):
            kind = value.type
            width = kind.width if kind.kind in ("bit", "bool") else kind.size
            if value.known is None:
                self.needed.add(value.name)
            return Int(
                value.name if value.known is None else value.known, width, kind.kind == "int"
            )
        if isinstance(value, RealCell):
            if value.known is None:
                raise _changed_in_loop()
            return value.known
        if isinstance(value, BitOf):
            return integers.truth(integers.bit(self.pattern(value.whole), value.index))
        if isinstance(value, Pick):
            return self._picked(value)
        if isinstance(value, Qubit) or value.kind == "qubit":
            raise Fault("a qubit is not a classical value", "measure it into a bit")
        if value.kind == "array":
            raise Fault("an array is not one value", "take an element, as in a[0]")
        self.spend(len(value.items))
        bits = [self.integer(item).term for item in value.items]
        known = [bit << k for k, bit in enumerate(bits) if isinstance(bit, int)]
        whole = sum(known) if len(known) == len(bits) else ("bits", *map(tree, bits))
        if isinstance(whole, int) and whole.bit_length() > BITS:
            raise reals.too_large()
        return Int(whole, len(bits), False, True)

    def _picked(self, pick: Pick) -> Int | Real:
        self.spend(len(pick.choices))
        choices = [self.scalar(choice) for choice in pick.choices]
        if isinstance(choices[0], Int):
            terms = [choice.term for choice in choices if isinstance(choice, Int)]
            return choices[0]._replace(term=integers.chosen(pick.index, terms))
        tests = (as_real(Int(("==", pick.index, str(k)))) for k in range(len(choices)))
        return sum((t * as_real(x) for t, x in zip(tests, choices, strict=True)), reals.ZERO)

    def integer(self, value: Value) -> Int:
        x = self.scalar(value)
        if isinstance(x, Real):
            raise Fault("expected an integer, but this is a real number", "cast it, with int(...)")
        return x

    def pattern(self, value: Value) -> Int:
        """An integer as it is, and an `angle[n]` as its bits."""
        x = self.scalar(value)
        width = value.width if isinstance(value, RealCell) else 0
        return x if isinstance(x, Int) else angles.to_bits(x, width)

    def snapshot(self, value: Value) -> Value:
        """Its value, safe from later assignments."""
        if isinstance(value, Row) and value.kind == "array":
            return Row("array", [self.snapshot(item) for item in value.items])
        if is_quantum(value):
            return value
        x = self.scalar(value)
        if isinstance(x, Int):
            return x._replace(term=self.frozen(x.term))
        return x if x.is_constant() else x.substituted(lambda term: tree(self.frozen(term)))

    def elements(self, value: Value) -> Row:
        """A register or an array as it is; an integer as its bits."""
        if isinstance(value, Row):
            return value
        if isinstance(value, Qubit):
            raise Fault("a single qubit has no index", "leave the index out")
        if isinstance(value, Pick):
            rows = [self.elements(choice) for choice in value.choices]
            return self.elements(self.picked(value.index, list(rows)))
        x = self.pattern(value)
        if not x.width:
            raise Fault("an integer of no given width has no bits", "give it one, as in uint[8]")
        self.spend(x.width)
        if isinstance(value, Cell | RealCell):
            return Row("bit", [BitOf(value, k) for k in range(x.width)])
        x = x._replace(term=self.frozen(x.term))
        return Row("bit", [integers.truth(integers.bit(x, k)) for k in range(x.width)])

    def picked(self, index: Tree, choices: list[Value]) -> Value:
        self.spend(len(choices))
        rows = [choice for choice in choices if isinstance(choice, Row)]
        if not rows:
            return Pick(index, choices)
        columns = zip(*(row.items for row in rows), strict=True)
        return Row(rows[0].kind, [self.picked(index, list(column)) for column in columns])

    def assign(self, target: Value, value: Value) -> None:
        if is_array(target) or is_array(value):
            self._assign_array(target, self.snapshot(value))
            return
        x = self.scalar(value)
        if isinstance(target, RealCell):
            self._assign_real(target, angles.to_real(self.scalar(self.snapshot(x)), target.width))
        elif isinstance(target, Pick):
            kept = self.snapshot(x)
            for k, choice in enumerate(target.choices):
                test = ("==", target.index, str(k))
                self.choose(test, partial(self.assign, choice, kept), lambda: None)
        elif isinstance(target, Cell) and target.type.kind != "bit":
            self._assign_cell(target, self.integer(converted(x, target.type)).term)
        elif isinstance(target, Cell | BitOf) or (isinstance(target, Row) and target.kind == "bit"):
            self._assign_bits(target.items if isinstance(target, Row) else [target], x)
        else:
            raise Fault("this cannot be assigned to", "assign to a classical variable")

    def _assign_array(self, target: Value, value: Value) -> None:
        rows = [row.items for row in (target, value) if isinstance(row, Row) and is_array(row)]
        if len(rows) < 2 or len(rows[0]) != len(rows[1]):
            raise Fault("the two sides have different shapes", "give one value for each element")
        self.spend(len(rows[0]))
        for place, item in zip(*rows, strict=True):
            self.assign(place, item)

    def _assign_bits(self, bits: list[Value], x: Int | Real) -> None:
        n = len(bits)
        self.spend(n)
        if isinstance(x, Int) and x.register and x.width != n:
            message = f"{counted(x.width, 'bit')} cannot be assigned to {counted(n, 'bit')}"
            raise Fault(message, "take a slice, so that the sizes agree")
        literal = isinstance(x, Int) and not x.width and isinstance(x.term, int)
        if literal and isinstance(x, Int) and x.term not in range(-(1 << n - 1), 1 << n):
            raise Fault(f"{x.term} does not fit in {counted(n, 'bit')}", "cast it, to cut it short")
        x = self.integer(converted(x, Type("bit", n)))
        if n > 1 and not self._is_apart(x.term, bits):
            x = x._replace(term=self.frozen(x.term))
        for k, place in enumerate(bits):
            term = integers.bit(x, k)
            if isinstance(place, Cell):
                self._assign_cell(place, term)
            elif isinstance(place, BitOf):
                old, mask = self.pattern(place.whole), ~(1 << place.index)
                new = combine("|", combine("&", old.term, mask), combine("<<", term, place.index))
                is_angle = isinstance(place.whole, RealCell)
                self.assign(place.whole, old._replace(term=new) if is_angle else Int(new))
            else:
                self.assign(place, integers.truth(term))

    def _is_apart(self, term: Term, bits: list[Value]) -> bool:
        """Whether these are plain bits, none of which is about to be assigned."""
        names = {cell.name for bit in bits for cell in cells(bit) if isinstance(cell, Cell)}
        plain = isinstance(term, tuple) and term[0] == "bits"
        return plain and all(isinstance(b, str) and b not in names for b in tree(term)[1:])

    def _assign_cell(self, cell: Cell, term: Term) -> None:
        cell.known = term if isinstance(term, int) and self.is_sure(cell.born) else None
        if cell.name:
            self.out.append(("set", cell.name, tree(term)))
        elif cell.known is None:
            hint = "compute it from literals and constants only"
            raise Fault("this value must be known before the program runs", hint)

    def _assign_real(self, cell: RealCell, x: Real) -> None:
        """Where a run may skip the assignment, a flag records whether it did."""
        if cell.known is None:
            raise _changed_in_loop()
        if not self.is_sure(cell.born):
            self.out.append(("set", flag := self.temporary("flag"), "1"))
            if cell.flags is not None:
                cell.flags.append(("set", flag, "0"))
            x = cell.known + as_real(Int(flag)) * (x - cell.known)
        cell.known = x

    def measure(self, qubit: Tree, target: Value) -> None:
        if isinstance(target, Cell) and target.type.kind in ("bit", "bool") and target.name:
            self.out.append(("measure", qubit, target.name))
            self.needed.add(target.name)
            target.known = None
        else:
            self.out.append(("measure", qubit, name := self.temporary()))
            self.assign(target, integers.truth(name))
