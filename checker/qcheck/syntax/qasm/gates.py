"""Apply gates: evaluate their angles, broadcast over registers, inline, and apply modifiers."""

from collections import ChainMap, Counter
from collections.abc import Sequence

from qcheck.syntax.qasm import powers
from qcheck.syntax.qasm.angles import as_real, to_real
from qcheck.syntax.qasm.evaluation import Evaluation
from qcheck.syntax.qasm.faults import GATES, NESTING, Broken, Fault, Syntax, unsupported
from qcheck.syntax.qasm.flow import Jump
from qcheck.syntax.qasm.integers import Int
from qcheck.syntax.qasm.library import Op
from qcheck.syntax.qasm.names import Names, arity
from qcheck.syntax.qasm.places import Qubit, Row, Value
from qcheck.syntax.qasm.reals import Real
from qcheck.syntax.qasm.snapping import is_decimal, snapped
from qcheck.syntax.source import node
from qcheck_kernel.display import render
from qcheck_kernel.trees import Tree


class Gates(Evaluation):
    def __init__(self, names: Names, version: int, snap: bool) -> None:
        super().__init__(names, version)
        self.snap = snap
        self._ops: list[Op] = []  # of the gate being inlined
        self._calls = 0
        self._count = 0

    def statement(self, at: Syntax) -> None:
        raise NotImplementedError

    def angle(self, at: Syntax, exact: bool = True) -> Int | Real:
        """With `snap_angles`, each term that is written with decimals may be snapped."""
        if not self.snap:
            return self.number(at, exact)
        if at.kind == "group":
            return self.angle(at.parts[0], exact)
        if at.kind == "unary" and at.parts[0] == "-":
            return self.operate("-", Int(0), self.angle(at.parts[1], exact), at)
        if at.kind == "binary" and at.parts[0] in ("+", "-"):
            a, b = (self.angle(side, exact) for side in at.parts[1:])
            return self.operate(at.parts[0], a, b, at)
        x = self.number(at, exact)
        if isinstance(x, Real) and is_decimal(at) and (near := snapped(x)) != x:
            written = " ".join(str(self.sources.span(at)).split())
            self.sources.note(at, f"note: read {written} as {render(near.tree())}")
            return near
        return x

    def qubits(self, at: Syntax) -> tuple[list[Tree], bool]:
        """The operands, and whether they are a register."""
        value = self.value(at)
        if isinstance(value, Qubit):
            return [value.operand], False
        if not isinstance(value, Row) or value.kind != "qubit":
            raise Fault("expected qubits, but this is classical", "check the name", at)
        self.spend(len(value.items))
        return [item.operand for item in value.items if isinstance(item, Qubit)], True

    def apply(self, at: Syntax) -> None:
        name, written, arguments, operands = at.parts
        word = name.parts[0]
        modifiers = [(modifier, self._argument(modifier)) for modifier in written]
        angles = [to_real(self.angle(argument), 0) for argument in arguments]
        registers = [self.qubits(operand) for operand in operands]
        controls = sum(n for _, n in modifiers if isinstance(n, int)) if modifiers else 0
        own = self.names.routines.get(word)
        width = controls + (len(own.parts[2]) if own else self.names.library[word].qubits)
        if len(registers) < width or (len(registers) > width and word != "gphase"):
            raise arity(word, len(angles), width, at)
        for qubits in _broadcast(registers[:width]):
            self.apart(qubits, at)
            if own is None:
                ops = self.names.library[word].expand(angles, qubits[controls:])
            else:
                ops = self._inlined(own, angles, qubits[controls:])
            if modifiers:
                ops = self._modified(ops, modifiers, qubits[:controls])
            self._emit(ops, at)

    def apart(self, qubits: Sequence[Tree], at: Syntax) -> None:
        """Inlining could hide that a qubit is given twice."""
        if len(qubits) < 2:
            return
        fixed = [qubit for qubit in qubits if isinstance(qubit, str)]
        if len(set(fixed)) < len(fixed):
            raise Broken("repeat", at, Counter(fixed).most_common(1)[0][0])
        if len(fixed) < len(qubits) and not self._calls:
            check = ("c" * (len(qubits) - 1) + "id", *qubits)
            self.out.append(node(check, self.sources.span(at)))

    def _argument(self, modifier: Syntax) -> int | Int | Real | None:
        """How many controls it adds, or the exponent."""
        if modifier.kind == "pow":
            return self.number(modifier.parts[0], True)
        if modifier.kind == "inv" or not modifier.parts:
            return None if modifier.kind == "inv" else 1
        count = self.constant(modifier.parts[0], "a number of controls", True)
        if count < 1:
            raise Fault("the number of controls must be at least 1", "change it", modifier)
        return count

    def _modified(
        self,
        ops: list[Op],
        modifiers: list[tuple[Syntax, int | Int | Real | None]],
        free: list[Tree],
    ) -> list[Op]:
        for modifier, argument in reversed(modifiers):
            self.spend(len(ops))
            if argument is None:
                ops = powers.inverse(ops)
            elif isinstance(argument, int):
                added = tuple((qubit, modifier.kind == "ctrl") for qubit in free[-argument:])
                ops = [gate._replace(controls=added + gate.controls) for gate in ops]
                free = free[:-argument]
                if any(len(gate.controls) > NESTING for gate in ops):
                    raise Fault(f"a gate has over {NESTING} controls", "use fewer", modifier)
            else:
                try:
                    ops = powers.power(ops, as_real(argument), isinstance(argument, Int))
                except Fault as fault:
                    fault.at = modifier
                    raise
        return ops

    def _inlined(self, gate: Syntax, angles: list[Real], qubits: list[Tree]) -> list[Op]:
        _, angle_names, qubit_names, body = gate.parts
        if self._calls >= NESTING:
            raise Fault(f"gates are nested over {NESTING} deep", "flatten their definitions")
        values: list[Value] = [*angles, *map(Qubit, qubits)]
        scope = {n.parts[0]: v for n, v in zip(angle_names + qubit_names, values, strict=True)}
        outer = self.scopes, self._ops, self.in_gate, len(self.out)
        self.scopes, self._ops, self.in_gate = ChainMap(scope, self.globals), [], True
        self._calls += 1
        try:
            for statement in body.parts:
                self.statement(statement)
        except Jump:
            raise Fault("a gate cannot `end` the program", "use `def`") from None
        self._calls -= 1
        ops = self._ops
        self.scopes, self._ops, self.in_gate, written = outer
        if len(self.out) > written:
            raise unsupported("classical work at run time inside a gate", "do it before the gate")
        return ops

    def _emit(self, ops: list[Op], at: Syntax) -> None:
        self.spend(len(ops))
        if self._count + len(self._ops) + len(ops) > GATES:
            raise powers.too_many_gates()
        if self._calls:
            self._ops += ops
            return
        self._count += len(ops)
        for gate in ops:
            self.out.append(gate.tree([self._written(angle, at) for angle in gate.angles]))

    def _written(self, angle: Real, at: Syntax) -> Tree:
        """With a place, if the kernel could have something to say about it."""
        tree = angle.tree()
        if isinstance(tree, str) or all(not f and k in (0, 1) for k, f in angle.terms):
            return tree
        return node(tree, self.sources.span(at))


def _broadcast(registers: list[tuple[list[Tree], bool]]) -> list[list[Tree]]:
    sizes = sorted({len(qubits) for qubits, whole in registers if whole})
    if len(sizes) > 1:
        message = f"these registers have {sizes[0]} and {sizes[1]} qubits"
        raise Fault(message, "a gate is broadcast over registers of one size")
    rounds = range(sizes[0] if sizes else 1)
    return [[qubits[k if whole else 0] for qubits, whole in registers] for k in rounds]
