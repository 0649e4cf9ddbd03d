"""A Qiskit `QuantumCircuit`, written out as OpenQASM 3.

Qiskit's own exporters round angles to multiples of π, drop global phases inside definitions, and
write its U for OpenQASM 3's. Under a control each of those changes the meaning. This module reads
the objects that it is given, and imports nothing from Qiskit.
"""

import math
import re
from collections.abc import Iterator, Mapping
from numbers import Integral, Real
from typing import Any

from qcheck.errors import InputError, Place
from qcheck.syntax.qasm import names, tokens
from qcheck_kernel.values import CONSTANTS

RESERVED = {*tokens.KEYWORDS_3, *names.CONSTANTS, *names.EULER}
# Qiskit's classes, and the gates of qelib1.inc that have their matrices.
GATES = {
    **{
        f"{name}Gate": name.lower()
        for family in (
            ("X", "Y", "Z", "H", "S", "Sdg", "T", "Tdg", "SX", "SXdg", "RX", "RY", "RZ", "Swap"),
            ("U", "U1", "U2", "U3", "RXX", "RZZ", "RCCX", "RC3X"),
            ("R", "RYY", "RZX", "XXPlusYY", "XXMinusYY", "ECR", "DCX", "iSwap"),
        )
        for name in family
    },
    "IGate": "id",
    "PhaseGate": "p",
    "GlobalPhaseGate": "gphase",
}
# Qiskit defines these with floats for π/2, which would make them inexact.
DEFINITIONS = {
    "r": "gate r(a, b) x { rz(-b) x; rx(a) x; rz(b) x; }",
    "ryy": "gate ryy(a) x, y { s x; s y; rxx(a) x, y; sdg y; sdg x; }",
    "rzx": "gate rzx(a) x, y { h y; rzz(a) x, y; h y; }",
    "xxplusyy": "gate xxplusyy(a, b) x, y { p(b) x; cx x, y; crx(a) y, x; cx x, y; p(-b) x; }",
    "xxminusyy": "gate xxminusyy(a, b) x, y"
    " { p(-b) y; cx x, y; negctrl @ rx(a) y, x; cx x, y; p(b) y; }",
    "ecr": "gate ecr x, y { s x; sx y; cx x, y; x x; gphase(-pi/4); }",
    "dcx": "gate dcx x, y { cx x, y; cx y, x; }",
    "iswap": "gate iswap x, y { cx x, y; crx(-pi) y, x; cx x, y; }",
}
# Their definitions only approximate them.
SYNTHESISED = {"PauliEvolutionGate", "HamiltonianGate", "UnitaryGate", "DiagonalGate", "UCGate"}
SYNTHESISED |= {"StatePreparation", "Initialize", "Isometry"}
SIGNS = """BIT_NOT ~  LOGIC_NOT !  NEGATE -  LOGIC_AND &&  LOGIC_OR ||  BIT_AND &  BIT_OR |
    BIT_XOR ^  SHIFT_LEFT <<  SHIFT_RIGHT >>  EQUAL ==  NOT_EQUAL !=  LESS <  LESS_EQUAL <=
    GREATER >  GREATER_EQUAL >=  ADD +  SUB -  MUL *  DIV /"""
OPERATORS = dict(re.findall(r"(\w+) (\S+)", SIGNS))
Wires = Mapping[Any, str]


def _refused(what: str, hint: str) -> InputError:
    return InputError(Place("<dict>"), f"the circuit has {what}, which is not supported", hint)


def _is_qiskits(kind: type) -> bool:
    return str(kind.__module__).startswith("qiskit.")  # that of a singleton's class is None


def _classes(thing: object) -> list[str]:
    """Those of Qiskit that it is an instance of. A user's class may reuse a name."""
    return [c.__name__ for c in type(thing).__mro__ if _is_qiskits(c)]


def _class(operation: Any) -> str:
    """Its own class, if that is Qiskit's. A subclass may have another meaning."""
    own = getattr(operation, "base_class", type(operation))
    return own.__name__ if _is_qiskits(own) else ""


def is_circuit(thing: object) -> bool:
    return "QuantumCircuit" in _classes(thing)


def _identifier(name: str, reserved: Any) -> str:
    name = re.sub(r"\W", "_", name.removesuffix("]"))
    name = name if name.isidentifier() else f"_{name}"
    while name in reserved:
        name += "_"
    return name


def program_of(circuit: Any, keys: Mapping[str, Any], parameters: dict[str, str]) -> dict[str, Any]:
    """`parameters` gains the spec's name and Qiskit's name of each parameter."""
    writer = _Writer(circuit, parameters)
    defaults: dict[str, Any] = {}
    if circuit.layout is not None:
        defaults["inputs"] = circuit.layout.initial_index_layout(filter_ancillas=True)
        ends = circuit.layout.final_index_layout(filter_ancillas=True)
        defaults["outputs"] = [*ends, *circuit.clbits]
    program = {"language": "qasm", **defaults, **keys}
    for key in ("inputs", "outputs"):
        if key in program and not isinstance(program[key], str):
            program[key] = writer.listed(program[key])
    if "source" in program or "file" in program:
        raise _refused("a `source` or a `file` beside it", "give the circuit alone")
    return {**program, "source": writer.text()}


class _Writer:
    def __init__(self, circuit: Any, parameters: dict[str, str]) -> None:
        self.circuit = circuit
        self.names: dict[Any, str] = {}  # of parameters, loop counters and variables
        self.head = ["OPENQASM 3;", 'include "qelib1.inc";']
        self.definitions: dict[str, str] = {}
        for parameter in circuit.parameters:
            name = self.names[parameter] = _identifier(parameter.name, {*RESERVED, *CONSTANTS})
            if parameters.setdefault(name, parameter.name) != parameter.name:
                clash = f"the parameters `{parameter.name}` and `{parameters[name]}`"
                raise _refused(f"{clash}, both read as `{name}`", "rename one")
            self.head.append(f"input angle {name};")
        self.taken = {*RESERVED, *self.names.values()}
        self.wires: dict[Any, str] = {}
        self.registers: dict[tuple[str, ...], str] = {}
        self._declare("qubit", "q", circuit.qubits, circuit.qregs)
        self._declare("bit", "c", circuit.clbits, circuit.cregs)

    def _fresh(self, wanted: str) -> str:
        self.taken.add(name := _identifier(wanted, self.taken))
        return name

    def _declare(self, kind: str, default: str, bits: Any, registers: Any) -> None:
        """Registers may overlap, or leave bits out. Then one register holds all, in order."""
        groups = [(register.name, list(register)) for register in registers]
        if [bit for _, members in groups for bit in members] != list(bits):
            groups = [(default, list(bits))]
        for wanted, members in (group for group in groups if group[1]):
            name = self._fresh(wanted)
            self.head.append(f"{kind}[{len(members)}] {name};")
            self.wires |= {bit: f"{name}[{k}]" for k, bit in enumerate(members)}
            self.registers[tuple(self.wires[bit] for bit in members)] = name

    def listed(self, wires: Any) -> list[str]:
        """Names, indices of qubits, or Qiskit's bits and registers."""
        if isinstance(wires, Integral) and 0 <= int(wires) < self.circuit.num_qubits:
            return [self.wires[self.circuit.qubits[wires]]]
        if isinstance(wires, str) or not hasattr(wires, "__getitem__"):
            return [self.wires.get(wires, str(wires))]
        return [name for wire in wires for name in self.listed(wire)]

    def text(self) -> str:
        if self.circuit.num_input_vars or self.circuit.num_captured_vars:
            raise _refused("a classical input variable", "give it a value, with add_var")
        body = self._block(self.circuit, self.wires)
        return "\n".join([*self.head, *self.definitions.values(), *body, ""])

    def _name(self, parameter: Any) -> str:
        if parameter not in self.names:
            what = f"a definition that uses `{parameter.name}`, not a parameter of its gate"
            raise _refused(what, "decompose that gate")
        return self.names[parameter]

    def _angle(self, angle: Any) -> str:
        if not getattr(angle, "parameters", None):
            value = angle.numeric() if hasattr(angle, "numeric") else angle
            if isinstance(value, Integral):
                return str(int(value))
            if not isinstance(value, Real) or not math.isfinite(value):
                raise _refused(f"the angle {value!r}", "an angle is a finite real number")
            return repr(float(value))
        # Qiskit prints each coefficient in full, and each name as it is.
        plain = {parameter.name: self._name(parameter) for parameter in angle.parameters}
        if hasattr(angle, "name"):
            return plain[angle.name]
        if odd := [name for name in plain if not re.fullmatch(r"[^\W\d]\w*(\[\d+\])?", name)]:
            if len(plain) > 1 or re.fullmatch(r"[-+*/().\de\s]*", odd[0]):
                raise _refused(f"an expression in `{odd[0]}`", "name it with letters and digits")
            return str(angle).replace(odd[0], plain[odd[0]])
        word = r"(?<![\w.])[^\W\d]\w*+(\[\d+\])?(?!\()"
        return re.sub(word, lambda found: plain.get(found[0], found[0]), str(angle))

    def _block(self, circuit: Any, wires: Wires) -> list[str]:
        lines = []
        for variable in circuit.iter_declared_vars():
            self.names[variable] = self._fresh(variable.name)
            lines.append(f"{_type(variable.type)} {self.names[variable]};")
        for instruction in circuit.data:
            qubits = [wires[qubit] for qubit in instruction.qubits]
            bits = [wires[bit] for bit in instruction.clbits]
            lines += self._instruction(instruction.operation, qubits, bits, wires)
        return lines

    def _inner(self, circuit: Any, qubits: list[str], bits: list[str]) -> list[str]:
        own = [*circuit.qubits, *circuit.clbits]
        return self._block(circuit, dict(zip(own, qubits + bits, strict=True)))

    def _instruction(self, op: Any, qubits: list[str], bits: list[str], wires: Wires) -> list[str]:
        def braced(head: str, block: Any) -> list[str]:
            return [f"{head} {{", *(f"  {line}" for line in self._inner(block, qubits, bits)), "}"]

        if getattr(op, "condition", None) is not None and not hasattr(op, "blocks"):
            raise _refused("a condition set by `c_if`", "use `if_test`")
        match _class(op):
            case "Measure":
                return [f"{bits[0]} = measure {qubits[0]};"]
            case "Reset" | "Barrier" as kind:
                return [f"{kind.lower()} {', '.join(qubits)};"]
            case "BreakLoopOp" | "ContinueLoopOp" as kind:
                return [kind.removesuffix("LoopOp").lower() + ";"]
            case "Store":
                return [f"{self._value(op.lvalue, wires)} = {self._value(op.rvalue, wires)};"]
            case "IfElseOp":
                heads = f"if ({self._value(op.condition, wires)})", "else"
                return [
                    line for pair in zip(heads, op.blocks, strict=False) for line in braced(*pair)
                ]
            case "WhileLoopOp":
                return braced(f"while ({self._value(op.condition, wires)})", op.blocks[0])
            case "ForLoopOp":
                return self._for(op, braced)
            case "SwitchCaseOp":
                lines = [f"switch ({self._value(op.target, wires)}) {{"]
                for labels, block in op.cases_specifier():
                    numbers = [str(int(label)) for label in labels if isinstance(label, Integral)]
                    default = len(numbers) < len(labels)
                    lines += braced("default" if default else f"case {', '.join(numbers)}", block)
                return [*lines, "}"]
            case "BoxOp" if op.duration is None and not getattr(op, "annotations", None):
                return braced("", op.blocks[0])
            case "BoxOp" | "Delay":
                raise _refused(f"timing (`{op.name}`)", "qcheck has no model of time: remove it")
        return self._gate(op, qubits, bits, "")

    def _for(self, op: Any, braced: Any) -> list[str]:
        values, counter, body = op.params
        if not isinstance(values, range | tuple):
            raise _refused("a loop over a run-time range", "use a Python range, or `while_loop`")
        outer, name = self.names, self._fresh("k")
        self.names = {**outer, counter: name}
        if isinstance(values, range):
            last = values.stop - (1 if values.step > 0 else -1)
            written = f"[{values.start}:{values.step}:{last}]"
        else:
            written = "{" + ", ".join(str(int(value)) for value in values) + "}"
        lines: list[str] = braced(f"for int {name} in {written}", body)
        self.names = outer
        return lines

    def _gate(self, op: Any, qubits: list[str], bits: list[str], modifiers: str) -> list[str]:
        kind = _class(op)
        if kind == "AnnotatedOperation":
            for modifier in reversed(op.modifiers):
                modifiers += self._modifier(modifier)
            return self._gate(op.base_op, qubits, bits, modifiers)
        if kind in GATES or (kind == "CUGate" and op.ctrl_state == 1):
            name = GATES.get(kind, "cu")
            if name in DEFINITIONS:
                self.definitions[name] = DEFINITIONS[name]
            return [_applied(modifiers + name, [*map(self._angle, op.params)], qubits)]
        if kind == "PermutationGate" and not modifiers:
            return [_applied("swap", [], [qubits[j], qubits[k]]) for j, k in _swaps(op.pattern)]
        if kind and _is_plainly_controlled(op):
            return self._gate(op.base_gate, qubits, bits, modifiers + _controls(op))
        if SYNTHESISED.intersection(_classes(op)):
            hint = "Qiskit only approximates it with gates: transpile the circuit, to check those"
            raise _refused(f"the operation `{op.name}`", hint)
        definition = getattr(op, "definition", None)
        if definition is None:
            raise _refused(
                f"the operation `{op.name}` with no definition", "decompose it into gates"
            )
        if not modifiers:
            return self._inner(definition, qubits, bits)
        own = [self._fresh(f"w{len(self.taken)}") for _ in definition.qubits]
        angles = [self._name(parameter) for parameter in definition.parameters]
        body = [
            f"gphase({self._angle(definition.global_phase)});",
            *self._inner(definition, own, bits),
        ]
        name = f"g{len(self.definitions)}_{_identifier(op.name, ())}"
        signature = _applied(name, angles, own).removesuffix(";")
        self.definitions[name] = f"gate {signature} {{ {' '.join(body)} }}"
        return [_applied(modifiers + name, angles, qubits)]

    def _modifier(self, modifier: Any) -> str:
        if hasattr(modifier, "power"):
            return f"pow({self._angle(modifier.power)}) @ "
        return _controls(modifier) if hasattr(modifier, "ctrl_state") else "inv @ "

    def _value(self, value: Any, wires: Wires) -> str:
        """A classical expression. Qiskit's arithmetic wraps at each step."""
        if isinstance(value, tuple):
            return f"{self._value(value[0], wires)} == {int(value[1])}"
        match type(value).__name__:
            case "Clbit":
                return wires[value]
            case "ClassicalRegister":
                members = tuple(wires[bit] for bit in value)
                return self.registers.get(members) or f"({' ++ '.join(members)})[:]"
            case "Var":
                return self.names[value] if value.standalone else self._value(value.var, wires)
            case "Index":
                return f"{self._value(value.target, wires)}[{self._value(value.index, wires)}]"
            case "Value":
                kind = _type(value.type)
                inner = self._angle(value.value)
            case "Cast":
                kind, inner = _type(value.type), self._value(value.operand, wires)
            case "Unary" if value.op.name in OPERATORS:
                kind = _type(value.type)
                inner = OPERATORS[value.op.name] + self._value(value.operand, wires)
            case "Binary" if value.op.name in OPERATORS:
                kind, sides = _type(value.type), (value.left, value.right)
                inner = f" {OPERATORS[value.op.name]} ".join(self._value(s, wires) for s in sides)
            case _:
                raise _refused(f"the expression {value!r}", "use bits, registers and variables")
        return f"{kind}({inner})"


def _type(kind: Any) -> str:
    name = type(kind).__name__
    if name not in ("Bool", "Uint"):
        raise _refused(f"a classical value of type {name}", "use Bool and Uint")
    return "bool" if name == "Bool" else f"uint[{kind.width}]"


def _is_plainly_controlled(op: Any) -> bool:
    """Some controlled gates have ancillas or several targets, and CUGate has a phase of its own."""
    if "ControlledGate" not in _classes(op) or op.base_gate is None:
        return False
    fits = op.num_qubits == op.num_ctrl_qubits + op.base_gate.num_qubits
    phased = _class(op.base_gate) == "UGate" and len(op.params) != 3
    # Binding parameters changes this gate's definition, but not its base gate's.
    base = None if _class(op.base_gate) in GATES else op.base_gate.definition
    stale = base is not None and base.parameters and list(base.parameters) != list(op.params)
    return bool(fits and not phased and not stale)


def _swaps(pattern: Any) -> Iterator[tuple[int, int]]:
    """Those that bring qubit pattern[k] to place k."""
    held = list(range(len(pattern)))
    for k, wanted in enumerate(pattern):
        if (j := held.index(wanted)) != k:
            held[j], held[k] = held[k], held[j]
            yield j, k


def _controls(op: Any) -> str:
    bits = (op.ctrl_state >> k & 1 for k in range(op.num_ctrl_qubits))
    return "".join("ctrl @ " if bit else "negctrl @ " for bit in bits)


def _applied(gate: str, angles: list[str], qubits: list[str]) -> str:
    return f"{gate}{'(' + ', '.join(angles) + ')' if angles else ''} {', '.join(qubits)};"
