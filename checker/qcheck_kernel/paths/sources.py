"""Circuits from `qasm` and `pattern` programs, by the principle of deferred measurement."""

from qcheck_kernel import limits
from qcheck_kernel.circuits.code import Code
from qcheck_kernel.circuits.gates import Gate, Wires, basic
from qcheck_kernel.circuits.integers import evaluate
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.languages import pattern
from qcheck_kernel.paths.circuits import Circuit
from qcheck_kernel.trees import Tree
from qcheck_kernel.values import Values

# An integer that depends on measured wires: those, and its value for each setting of them.
Table = tuple[Wires, list[int]]
MEASURED = 8  # wires that one integer may depend on


def circuit(tree: Tree, values: Values) -> Circuit:
    if tree[:1] == ("qasm",):
        deferred = _Deferred(Code(tree, values))
        try:
            return deferred.circuit()
        except Invalid as fault:  # perhaps in a value that no run reads, or a branch none takes
            raise Limit(f"a sum over paths works out every branch, and {fault.detail}") from None
    if tree[:1] == ("pattern",):
        return _of_pattern(tree, values)
    raise Limit("a sum over paths needs circuits, patterns or products of gates")


def _of_pattern(tree: Tree, values: Values) -> Circuit:
    """A measured node is turned to the standard basis, controls its Paulis, and is hidden.

    A Z on a node that is yet to be prepared waits for it.
    """
    read = pattern.read(tree, values)
    commands = read.lazily()
    effects = read.effects(commands)
    wire = {node: k for k, node in enumerate(read.inputs)}
    gates: list[Gate] = []
    owed: dict[int, list[int]] = {}
    for command in commands:
        v = command.nodes[0]
        if command.kind == "N":
            wire[v] = len(wire)
            gates += basic("h", [], (wire[v],))
            gates += [g for w in owed.pop(v, []) for g in basic("z", [], (wire[v],), (w,))]
        elif command.kind == "E":
            gates += basic("z", [], (wire[v],), (wire[command.nodes[1]],))
        for name, *angles in command.word:
            gates += basic(name, angles, (wire[v],))
        for pauli, node in effects[v] if command.kind == "M" else ():
            if node in wire:
                gates += basic(pauli.lower(), [], (wire[node],), (wire[v],))
            else:
                owed.setdefault(node, []).append(wire[v])
    inputs, outputs = (tuple(wire[v] for v in nodes) for nodes in (read.inputs, read.outputs))
    return Circuit(len(wire), inputs, gates, outputs)


class _Deferred:
    """A wire that holds a measured bit is only ever a control, so may as well be measured last."""

    def __init__(self, code: Code) -> None:
        self.code, self.wire = code, list(range(len(code.qubits)))
        self.width, self.gates = len(self.wire), list[Gate]()
        self.tables: dict[Tree, Table] = {}
        self.rounds = self.statements = 0

    def circuit(self) -> Circuit:
        self._run(self.code.body, ())
        tables, results = [self._table(name) for name in self.code.results], list[int]()
        for wires, table in tables:
            if not set(table) <= {0, 1}:
                raise Limit("a result is not a bit")
            if table == [0, 1] and wires[0] not in results:
                results.append(wires[0])
            else:
                results.append(self._fresh())
                self.gates += _computed((wires, table), results[-1])
        outputs = tuple(self.wire[k] for k in self.code.outputs)
        definite = not any(wires for wires, _ in tables)
        return Circuit(self.width, (*self.code.inputs,), self.gates, outputs, (*results,), definite)

    def _fresh(self) -> int:
        self.width += 1
        return self.width - 1

    def _table(self, expression: Tree) -> Table:
        read = {name: self.tables.get(name, ((), [0])) for name in self.code.reads(expression)}
        wires = tuple(sorted({wire for own, _ in read.values() for wire in own}))
        limits.within(len(wires), MEASURED, "the number of measured bits in one expression")

        def value(setting: int) -> int:
            store: dict[Tree, int] = {
                name: table[sum((setting >> wires.index(w) & 1) << k for k, w in enumerate(own))]
                for name, (own, table) in read.items()
            }
            return evaluate(expression, store)

        table = [value(setting) for setting in range(2 ** len(wires))]
        return (wires, table) if len(set(table)) > 1 else ((), table[:1])

    def _constant(self, expression: Tree) -> int:
        wires, table = self._table(expression)
        if wires:
            raise Limit("a sum over paths takes no loop, angle or index that a measurement decides")
        return table[0]

    def _store(self, tree: Tree) -> dict[Tree, int]:
        used = () if tree in self.code.fixed else self.code.uses(tree)
        return {name: self._constant(name) for name in used}

    def _run(self, statements: list[Tree], controls: Wires) -> Tree | None:
        """Returns the label of the block that is being left, if one is."""
        self.statements += len(statements)
        limits.within(max(self.statements, len(self.gates)), limits.GATES, "the number of gates")
        for statement in statements:
            leaving = None
            match statement:
                case ("if", test, (*yes,), (*no,)):
                    leaving = self._branch(self._table(test), yes, no, controls)
                case ("measure" | "reset" | "set" | "while" | "exit", *_) if controls:
                    raise Limit("in a sum over paths, a measured bit can control only gates")
                case ("measure" | "reset", operand, *into):
                    k, fresh = self.code.qubit(operand, self._store(operand)), self._fresh()
                    if statement[0] == "reset":
                        self.wire[k] = fresh
                    else:
                        self.gates.append(Gate("x", (self.wire[k], fresh)))
                    self.tables |= {name: ((fresh,), [0, 1]) for name in into}
                case ("set", name, value):
                    self.tables[name] = self._table(value)
                case ("while", test, *body):
                    while leaving is None and self._constant(test):
                        self.rounds += 1
                        limits.within(self.rounds, limits.CIRCUIT_NODES, "the number of rounds")
                        leaving = self._run(body, controls)
                case ("block", label, *body):
                    leaving = None if (left := self._run(body, controls)) == label else left
                case ("exit", label):
                    leaving = label
                case _:
                    # Until it is placed, a control is a negative number that no operand has.
                    marks = tuple(-2 - wire for wire in controls)
                    for kind, wires, angle in self.code.gates(
                        statement, self._store(statement), marks
                    ):
                        placed = tuple([self.wire[k] if k >= 0 else -2 - k for k in wires])
                        self.gates.append(Gate(kind, placed, angle))
            if leaving is not None:
                return leaving
        return None

    def _branch(self, test: Table, yes: list[Tree], no: list[Tree], controls: Wires) -> Tree | None:
        """A spare wire holds the test's value while it is needed."""
        if not test[0]:
            return self._run(yes if test[1][0] else no, controls)
        flag = self._fresh()
        compute, negate = _computed(test, flag), [Gate("x", (flag,))]
        for before, body in ((compute, yes), (negate, no)):
            self.gates += before
            self._run(body, (*controls, flag))
        self.gates += negate + compute
        return None


def _computed(test: Table, target: int) -> list[Gate]:
    """Flip the target where the table is not 0: one gate for each monomial of that function."""
    wires, present = test[0], [int(value != 0) for value in test[1]]
    for k in range(len(wires)):
        present = [x ^ present[m - 2**k] if m >> k & 1 else x for m, x in enumerate(present)]
    monomials = (m for m, there in enumerate(present) if there)
    return [Gate("x", (*(w for k, w in enumerate(wires) if m >> k & 1), target)) for m in monomials]
