"""Turn statements into the kernel's: unroll `for`, and keep `while`."""

from collections.abc import Iterable
from contextlib import suppress
from functools import partial

from qcheck.syntax.qasm import integers, reals
from qcheck.syntax.qasm.faults import ROUNDS, Fault, Syntax, counted, unsupported
from qcheck.syntax.qasm.flow import Frame, Jump
from qcheck.syntax.qasm.integers import Int, combine, tree
from qcheck.syntax.qasm.memory import as_truth
from qcheck.syntax.qasm.names import Names, inside, roots
from qcheck.syntax.qasm.places import Cell, Qubit, RealCell, Row, Type, Value, cells, is_array
from qcheck.syntax.qasm.subroutines import Subroutines
from qcheck.syntax.source import Name, atom
from qcheck_kernel.trees import Tree
from qcheck_kernel.values import CONSTANTS


class Statements(Subroutines):
    def __init__(self, names: Names, version: int, snap: bool) -> None:
        super().__init__(names, version, snap)
        self.wires: dict[str, list[str]] = {}  # the top-level registers of qubits and of bits
        self.all_qubits: list[str] = []
        self.all_bits: list[str] = []

    def program(self, statements: list[Syntax]) -> None:
        pending = iter(statements)

        def run(frame: Frame) -> None:
            self._targets["end"] = frame
            for statement in pending:
                self.names.check(statement)
                self.statement(statement)

        with suppress(Jump):  # from a loop that never ends
            self.block(run)
        # What is declared after the program's end is still among its wires.
        out, self.out = self.out, []
        for statement in pending:
            self.names.check(statement)
            if statement.kind == "declare" and statement.parts[3] != "const":
                statement = statement._replace(parts=(*statement.parts[:2], None, ""))
            if statement.kind in ("qubits", "declare"):
                self.statement(statement)
        self.out = out

    def statement(self, at: Syntax) -> None:
        try:
            self.spend()
            if at.kind == "apply":
                self.apply(at)
            else:
                self._statement(at)
        except Fault as fault:
            fault.at = fault.at or at
            raise

    def _statement(self, at: Syntax) -> None:
        match at.kind, at.parts:
            case "assign", (target, "", value):
                self._store(self.value(target), value)
            case "assign", (target, op, value):
                self._update(self.value(target), op, value, at)
            case "evaluate", (value,):
                self._evaluate(value)
            case "reset", (operand,):
                self.out += [("reset", qubit) for qubit in self.qubits(operand)[0]]
            case "barrier", operands:
                for operand in operands:
                    self.qubits(operand)
            case "qubits", (name, size):
                self._declare_qubits(name.parts[0], size)
            case "declare", (name, kind, value, role):
                self._declare(name, self.type(kind), value, role)
            case "let", (name, value):
                self.scopes[name.parts[0]] = self._alias(value)
            case "block", _:
                self._scoped(at, {})
            case "if", (test, yes, no):
                sides = (partial(self.statement, side) for side in (yes, no))
                self.choose(as_truth(self.number(test)), *sides)
            case "switch", (subject, cases, default):
                self._switch(self.whole(subject), cases, default)
            case "for", _:
                self.block(partial(self._for, at))
            case "while", _:
                self.block(partial(self._while, at))
            case "jump", (word,):
                raise Jump(self._targets[word])
            case "return", (value,):
                if self._result is not None:
                    self._store(self._result, value)
                raise Jump(self._targets["return"])
            case "def", (_, parameters, _, _):
                self.mutating |= any(parameter.parts[2] for parameter in parameters)

    def _declare_qubits(self, name: str, size: Syntax | None) -> None:
        wires = [f"{name}[{k}]" for k in range(self.size(size))] if size else [name]
        self.spend(len(wires))
        self.globals[name] = Row("qubit", [*map(Qubit, wires)]) if size else Qubit(name)
        self.wires[name] = wires
        self.all_qubits += wires

    def _declare(self, at: Syntax, kind: Type, value: Syntax | None, role: str) -> None:
        name, top = at.parts[0], len(self.scopes.maps) == 1
        if role == "input":
            self.scopes[name] = self._input(at, kind)
            return
        if role == "const":
            place = self.allocate("", kind)
        else:
            place = self.allocate(name, kind) if top else self._local(name, kind)
        if top and role != "const" and kind.kind == "bit" and not kind.shape:
            self.wires[name] = [cell.name for cell in cells(place) if isinstance(cell, Cell)]
            self.all_bits += self.wires[name]
        elif role == "output":
            self.sources.note(at, f"warning: only bits are results, so `{name}` is not compared")
        if value is not None:
            self._store(place, value)
        self.scopes[name] = place

    def _input(self, at: Syntax, kind: Type) -> Value:
        name = at.parts[0]
        if kind.kind != "real" or kind.shape:
            hint = "give it a value with `const`, or use one `input angle` for each element"
            raise unsupported("an `input` that is not one angle or float", hint, at)
        if name in CONSTANTS or not name.isidentifier():
            raise Fault(f"`{name}` cannot name a spec's parameter", "rename this input", at)
        return reals.opaque(atom(name, self.sources.span(at), Name))

    def _alias(self, at: Syntax) -> Value:
        value = self.value(at)
        if not roots(at) and not isinstance(value, Qubit | Row):
            raise Fault("`let` names qubits or bits that exist", "declare a variable instead", at)
        return value

    def _store(self, target: Value, value: Syntax) -> None:
        if value.kind == "measure":
            self._measure(target, value)
        elif value.kind == "list" and isinstance(target, Row) and is_array(target):
            self.assign(target, self._literal(value, isinstance(cells(target)[0], RealCell)))
        else:
            real = isinstance(target, RealCell)
            self.assign(target, self.angle(value, False) if real else self.value(value))

    def _literal(self, at: Syntax, real: bool) -> Value:
        if at.kind == "list":
            return Row("array", [self._literal(part, real) for part in at.parts])
        return self.snapshot(self.angle(at, False) if real and self.snap else self.value(at))

    def _update(self, target: Value, op: str, value: Syntax, at: Syntax) -> None:
        if op in ("<<", ">>") and isinstance(target, RealCell):
            self.assign(target, self.shifted(op, target, value))
            return
        if value.kind == "measure":
            qubits, whole = self.qubits(value.parts[0])
            bits = self._local("m", Type("bit", len(qubits) if whole else 0))
            self._measured(qubits, bits)
            right = self.scalar(bits)
        else:
            adds = op in ("+", "-") and isinstance(target, RealCell)
            right = self.angle(value, False) if adds else self.number(value)
        result = self.operate(op, self.scalar(target), right, at)
        if isinstance(result, Int) and not result.width and isinstance(target, Row):
            size = len(target.items)
            result = Int(integers.wrapped(result, size, False), size, False)
        self.assign(target, result)

    def _measure(self, target: Value, at: Syntax) -> None:
        self._measured(self.qubits(at.parts[0])[0], target)

    def _measured(self, qubits: list[Tree], target: Value) -> None:
        if not isinstance(target, Row | RealCell) and len(qubits) == 1:
            self.measure(qubits[0], target)
            return
        if isinstance(target, RealCell):  # as its bits
            target = self.elements(target)
        if isinstance(target, Cell) and target.type.kind in ("int", "uint"):
            bits = self._local("m", Type("bit", len(qubits)))
            self._measured(qubits, bits)
            self.assign(target, bits)
            return
        places = target.items if isinstance(target, Row) else [target]
        if len(places) != len(qubits):
            message = f"{counted(len(qubits), 'qubit')} cannot be measured into"
            raise Fault(f"{message} {counted(len(places), 'bit')}", "make the sizes agree")
        for qubit, place in zip(qubits, places, strict=True):
            self.measure(qubit, place)

    def _evaluate(self, at: Syntax) -> None:
        own = self.names.routines.get(at.parts[0]) if at.kind == "call" else None
        if at.kind == "measure":
            self.out += [("measure", qubit) for qubit in self.qubits(at.parts[0])[0]]
        elif own is not None and own.kind == "def":
            self.call(own, at)
        else:
            self.value(at)
            self.sources.note(at, "warning: this value is not used")

    def _switch(self, subject: Int, cases: list[Syntax], default: Syntax) -> None:
        """One `if` after another, since nesting hundreds of cases would be too deep."""
        term, seen = self.frozen(subject.term), set[int]()
        arms = []
        for case in cases:
            labels = [self.constant(label, "a case") for label in case.parts[0]]
            if seen & set(labels) or len(set(labels)) < len(labels):
                raise Fault("this case repeats a value", "give each value once", case)
            seen.update(labels)
            arms.append((integers.balanced("|", [combine("==", term, k) for k in labels]), case))
        none = combine("==", integers.balanced("|", [0, *(test for test, _ in arms)]), 0)
        ends = isinstance(term, int)
        for test, body in [*((test, case.parts[1]) for test, case in arms), (none, default)]:
            if not isinstance(test, int):
                statements, reaches = self.branch(partial(self.statement, body))
                self.out += [["if", test, statements, []]] if statements else []
                ends |= reaches
            elif test:
                self.statement(body)
                ends = True
        if not ends:
            raise Jump(None)

    def _round(self, body: Syntax, scope: dict[str, Value], loop: Frame, frame: Frame) -> None:
        outer = self._targets
        self._targets = {**outer, "break": loop, "continue": frame}
        try:
            self._scoped(body, scope)
        finally:
            self._targets = outer

    def _values(self, at: Syntax, real: bool, body: Syntax) -> Iterable[Value]:
        if at.kind == "range":
            first, step, last = self.ends(at, "a `for` loop's end")
            assert first is not None and last is not None
            if (last - first) // step >= ROUNDS:
                raise Fault(f"this loop has over {ROUNDS} rounds to unroll", "use fewer", at)
            return map(Int, range(first, last + (1 if step > 0 else -1), step))
        values = self._literal(at, real) if at.kind == "list" else self.value(at)
        if not isinstance(values, Row) or values.kind == "qubit":
            hint = "write a range [0:3], a set {1, 5}, a register of bits or an array"
            raise Fault("a `for` loop cannot run over this", hint, at)
        if at.kind != "list" and set(cells(values)) & set(self._assigned_in(body)):
            hint = "the specification does not say which values it then takes: loop over a copy"
            raise unsupported("a `for` loop that changes what it runs over", hint, at)
        return values.items

    def _for(self, at: Syntax, loop: Frame) -> None:
        name, written, values, body = at.parts
        kind = self.type(written) if written else None
        for value in self._values(values, kind is not None and kind.kind == "real", body):
            real = kind is None and not isinstance(self.scalar(value), Int)
            place = self._local(name.parts[0], kind or Type("real" if real else "int"))
            self.assign(place, value)
            self.block(partial(self._round, body, {name.parts[0]: place}, loop))

    def _assigned_in(self, at: Syntax) -> list[Cell | RealCell]:
        """At least the cells, of those now in scope, that this code may change."""
        words, pending = set[str](), [at]
        while pending:
            part = pending.pop()
            self.spend()
            pending += inside(part.parts)
            targets = []
            if part.kind in ("assign", "let"):
                targets = [part.parts[part.kind == "let"]]
            elif part.kind == "call" and (own := self.names.routines.get(part.parts[0])):
                pairs = zip(own.parts[1], part.parts[1:], strict=False)
                targets = [given for p, given in pairs if own.kind == "def" and p.parts[2]]
            words.update(root.parts[0] for target in targets for root in roots(target))
        found = [cell for word in words for cell in cells(self.scopes.get(word, Int(0)))]
        self.spend(len(found))
        return [cell for cell in found if isinstance(cell, RealCell) or cell.name]

    def _while(self, at: Syntax, loop: Frame) -> None:
        test, body = at.parts
        for cell in self._assigned_in(at):
            cell.known = None
        self.loops += 1
        try:
            found: list[integers.Term] = []
            hoisted, _ = self.branch(lambda: found.append(as_truth(self.number(test))))
            inner, _ = self.branch(lambda: self.block(partial(self._round, body, {}, loop)))
        finally:
            self.loops -= 1
        # What the condition does is done before each test of it.
        self.out += [*hoisted, ["while", tree(found[0]) if found else "0", inner + hoisted]]
        if found == [1]:
            raise Jump(None)
