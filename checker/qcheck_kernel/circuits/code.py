"""A circuit's statements, checked and laid out as numbered instructions.

(gate tree)   (measure qubit variable?)   (reset qubit)   (set variable E)
(unless E skip)   (jump skip)   (tick)

A skip is the number of an instruction, and `tick` opens the body of a `while`.
"""

from collections import Counter
from collections.abc import Mapping

from qcheck_kernel.circuits.gates import ARITIES, Gate, Wires, basic, inverse, within
from qcheck_kernel.circuits.integers import WHOLE, evaluate, reads
from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.exact.scalar import ZERO, Scalar
from qcheck_kernel.trees import Tree, subtrees, write
from qcheck_kernel.values import FUNCTIONS, Values

Store = Mapping[Tree, int]
Instruction = tuple[str, Tree, Tree, int]  # its kind, two operands and a skip


def _filled(tree: Tree, store: Store) -> Tree:
    if tree[:1] == ("int",) and len(tree) == 2:
        return str(evaluate(tree[1], store))
    varies = ("int",) in (part[:1] for part in subtrees(tree))  # else errors keep their places
    return tuple(_filled(part, store) for part in tree) if varies else tree


class Code:
    def __init__(self, tree: Tree, values: Values) -> None:
        match tree:
            case (_, ("qubits", *q), ("variables", *v), ("inputs", *i), ("outputs", *o), *body):
                self.qubits = {name: k for k, name in enumerate(q)}
                self.variables, self.body = dict.fromkeys(v), body
            case _:
                raise Invalid("expected (qasm (qubits) (variables) (inputs) (outputs) ...)", tree)
        for names in (q + v, i, o):
            for name in (name for name, count in Counter(names[::-1]).items() if count > 1):
                raise IllFormed(f"`{write(name)}` is listed twice", name)
        if not all(isinstance(name, str) and not WHOLE.fullmatch(name) for name in q + v):
            raise Invalid("a qubit or a variable needs a name", tree[1])
        self.results = [name for name in o if name in self.variables]
        self.inputs = [self._declared(name) for name in i]
        self.outputs = [self._declared(name) for name in o if name not in self.variables]
        self.values, self._angles = values, dict[Tree, Scalar]()
        self.fixed: dict[Tree, list[Gate]] = {}  # the gates that depend on no variable
        self.instructions: list[Instruction] = []
        self._lay(body, {})

    def _declared(self, name: Tree) -> int:
        if name not in self.qubits:
            known = map(write, self.qubits)
            raise IllFormed(f"`{write(name)}` is not a declared qubit", name, "declare it", known)
        return self.qubits[name]

    def reads(self, expression: Tree) -> set[str]:
        for name in sorted(reads(expression) - self.variables.keys()):
            raise IllFormed(f"`{name}` is not a declared variable", name, "declare it")
        return reads(expression)

    def uses(self, tree: Tree) -> set[str]:
        """The variables that a gate or an operand reads, in its parts (int E) and (at E ...)."""
        parts = (p for p in subtrees(tree) if p[:1] in (("int",), ("at",)) and len(p) > 1)
        return set().union(*(self.reads(part[1]) for part in parts))

    def qubit(self, operand: Tree, store: Store | None) -> int:
        """With no store, an operand that is chosen at run time is -1."""
        if operand[:1] != ("at",) or len(operand) < 2:
            return self._declared(operand)
        choices = [self._declared(name) for name in operand[2:]]
        if store is None:
            self.reads(operand[1])
            return -1
        if not 0 <= (index := evaluate(operand[1], store)) < len(choices):
            raise Invalid(f"this index can be {index}, outside its register", operand)
        return choices[index]

    def _angle(self, tree: Tree, store: Store | None) -> Scalar:
        if tree not in self._angles:
            if store is None and self.uses(tree):
                self._check_varying(tree)
                return ZERO
            tree = _filled(tree, store or {})
        if tree not in self._angles:
            self._angles[tree] = self.values.angle(tree)
        return self._angles[tree]

    def _check_varying(self, tree: Tree) -> None:
        """All of an angle that can be checked before its variables have values."""
        if not self.uses(tree):
            self.values.value(_filled(tree, {}))
        elif tree[0] in ("+", "-", "*", "/", "^", *FUNCTIONS):
            for part in tree[1:]:
                self._check_varying(part)
        elif tree[0] != "int" or len(tree) != 2:
            raise Invalid("expected an angle", tree)

    def gates(self, tree: Tree, store: Store | None, controls: Wires = ()) -> list[Gate]:
        """With no store, what it would fill in is a dummy: that is for checking the form."""
        if not controls and tree in self.fixed:
            return self.fixed[tree]
        match tree:
            case ("inv", inner):
                return inverse(self.gates(inner, store, controls))
            case ("ctrl" | "negctrl" as kind, operand, inner):
                control = (self.qubit(operand, store),)
                flip = [Gate("x", control)] if kind == "negctrl" else []
                return within(flip, self.gates(inner, store, controls + control))
            case (str(name), *operands) if (base := name.lstrip("c")) in ARITIES:
                (count, width), more = ARITIES[base], len(name) - len(base)
                if len(operands) != count + more + width:
                    detail = f"`{name}` takes {count} angle(s) and {more + width} qubit(s)"
                    raise IllFormed(detail, tree)
                wires = controls + tuple(self.qubit(operand, store) for operand in operands[count:])
                if len(known := [w for w in wires if w >= 0]) != len(set(known)):
                    fault = IllFormed if store is None else Invalid
                    raise fault("this gate is given one qubit twice", tree)
                angles = [self._angle(angle, store) for angle in operands[:count]]
                return basic(base, angles, wires[len(wires) - width :], wires[: len(wires) - width])
            case (str(name), *_):
                raise IllFormed(f"`{name}` is not a declared gate", name)
        raise Invalid("expected a statement", tree)

    def _emit(self, kind: str, first: Tree = (), second: Tree = (), skip: int = 0) -> int:
        self.instructions.append((kind, first, second, skip))
        return len(self.instructions) - 1

    def _land(self, *jumps: int) -> None:
        for k in jumps:
            self.instructions[k] = (*self.instructions[k][:3], len(self.instructions))

    def _target(self, name: Tree) -> Tree:
        if name not in self.variables:
            raise IllFormed(f"`{write(name)}` is not a declared variable", name, "declare it")
        return name

    def _lay(self, statements: list[Tree], exits: dict[Tree, list[int]]) -> None:
        for statement in statements:
            match statement:
                case ("measure" | "reset" as kind, operand, *into) if len(into) <= (
                    kind != "reset"
                ):
                    self.qubit(operand, None)
                    self._emit(kind, operand, self._target(into[0]) if into else ())
                case ("set", name, value):
                    self.reads(value)
                    self._emit("set", value, self._target(name))
                case ("if", test, (*yes,), (*no,)):
                    self.reads(test)
                    branch = self._emit("unless", test)
                    self._lay(yes, exits)
                    over = self._emit("jump")
                    self._land(branch)
                    self._lay(no, exits)
                    self._land(over)
                case ("while", test, *body):
                    self.reads(test)
                    head = self._emit("unless", test)
                    self._emit("tick")
                    self._lay(body, exits)
                    self._emit("jump", skip=head)
                    self._land(head)
                case ("block", label, *body):
                    leaving: list[int] = []
                    self._lay(body, {**exits, label: leaving})
                    self._land(*leaving)
                case ("exit", label) if label in exits:
                    exits[label].append(self._emit("jump"))
                case _:
                    if statement not in self.fixed:
                        gates = self.gates(statement, None)
                        if not self._varies(statement):
                            self.fixed[statement] = gates
                    self._emit("gate", statement)

    def _varies(self, gate: Tree) -> bool:
        parts = (part for part in gate if not isinstance(part, str) and part not in self._angles)
        return any(self.uses(part) or ("at",) in (p[:1] for p in subtrees(part)) for part in parts)
