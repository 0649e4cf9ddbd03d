"""Check each name and each count of arguments, even in code that is never inlined or reached."""

from collections import ChainMap, Counter
from collections.abc import Iterable, Iterator

from qcheck.errors import did_you_mean
from qcheck.syntax.qasm.faults import GATES, Broken, Fault, Syntax, counted, unsupported
from qcheck.syntax.qasm.library import BASIC, BUILT_IN, LIBRARIES, STRAYS, Gate
from qcheck.syntax.qasm.powers import too_many_gates
from qcheck.syntax.qasm.reals import PI, TAU
from qcheck.syntax.qasm.sources import Sources

CONSTANTS = {"pi": PI, "π": PI, "tau": TAU, "τ": TAU}
EULER = ("euler", "ℇ")
REAL_FUNCTIONS = ("sqrt", "cos", "sin", "tan", "arccos", "arcsin", "arctan", "exp", "log", "ln")
OTHER_NAMES = {"acos": "arccos", "asin": "arcsin", "atan": "arctan"}  # Qiskit writes these
FUNCTIONS = {
    **dict.fromkeys((*REAL_FUNCTIONS, *OTHER_NAMES, "floor", "ceiling", "popcount"), (1,)),
    **dict.fromkeys(("mod", "pow", "rotl", "rotr"), (2,)),
    "sizeof": (1, 2),
}
IN_GATES = ("apply", "for", "barrier", "block", "jump")


def inside(parts: Iterable[object]) -> Iterator[Syntax]:
    for part in parts:
        if isinstance(part, Syntax):
            yield part
        elif isinstance(part, list | tuple):
            yield from inside(part)


def roots(place: Syntax) -> list[Syntax]:
    """The variables of which an expression is a part or an alias."""
    if place.kind in ("index", "group"):
        return roots(place.parts[0])
    if place.kind == "binary" and place.parts[0] == "++":
        return roots(place.parts[1]) + roots(place.parts[2])
    return [place] if place.kind in ("name", "item") else []


class Names:
    """Gates and subroutines share one space of names; qubits and variables have another."""

    def __init__(self, sources: Sources, version: int) -> None:
        self.sources = sources
        self.library: dict[str, Gate] = dict(BUILT_IN)
        self.library |= {"CX": LIBRARIES["qelib1.inc"]["CX"]} if version == 2 else {}
        self.routines: dict[str, Syntax] = {}  # the file's own gates, defs and externs
        self.physical: set[str] = set()
        self._scopes: ChainMap[str, str] = ChainMap()  # qubit, const, readonly or variable
        self._globals = self._scopes.maps[0]
        self._borrowed: set[str] = set()  # library gates and constants that have been used
        self._sizes: dict[str, int] = {}  # at least how many gates one call inlines
        self._routine: Syntax | None = None
        self._loops = 0

    def check(self, node: Syntax) -> None:
        if self._routine and self._routine.kind == "gate" and node.kind not in IN_GATES:
            hint = "use `def` for a subroutine that measures or computes"
            raise Fault("a gate's body holds only gates and `for` loops", hint, node)
        match node.kind, node.parts:
            case "apply", (name, modifiers, angles, operands):
                self._gate(node, name, modifiers, len(angles), len(operands))
                self._expressions((modifiers, angles) if modifiers or angles else ())
                self._qubits(operands)
                if self._routine and len(operands) > 1:
                    self._repeats(node, operands)
            case "reset" | "barrier", operands:
                self._qubits(operands)
            case "include", (name,):
                self._include(node, name)
            case "qubits", (name, size):
                self._expressions([size])
                self._declare(name, "qubit")
            case "declare", (name, kind, value, role):
                self._expressions([kind, value])
                self._declare(name, {"const": "const", "input": "const"}.get(role, "variable"))
            case "let", (name, value):
                self._expression(value)
                writable = all(map(self._writable, roots(value)))
                quantum = all(self._scopes.get(r.parts[0]) == "qubit" for r in roots(value))
                self._declare(name, "qubit" if quantum else "variable" if writable else "readonly")
            case "assign", (target, _, value):
                self._expressions([value, target])
                self._assigned(target)
            case "gate" | "def" | "extern", _:
                self._define(node)
            case "block", _:
                self._block(node, [])
            case "if" | "while" | "switch", (subject, *rest):
                self._expression(subject)
                self._loops += node.kind == "while"
                for part in inside(rest):
                    self.check(part)
                self._loops -= node.kind == "while"
            case "case", (labels, body):
                self._expressions(labels)
                self.check(body)
            case "for", (name, kind, values, body):
                self._expressions([kind, values])
                self._loops += 1
                self._block(body, [(name, "variable")])
                self._loops -= 1
            case "jump", ("end",) if self._routine and self._routine.kind == "gate":
                raise Fault("a gate cannot `end` the program", "use `def`", node)
            case "jump", (word,) if word != "end" and not self._loops:
                raise Fault(f"this `{word}` is not in a loop", "remove it", node)
            case "return", (value,):
                self._return(node, value)
            case _:
                self._expressions(node.parts)

    def _block(self, body: Syntax, names: list[tuple[Syntax, str]]) -> None:
        self._scopes = self._scopes.new_child()
        for name, kind in names:
            self._declare(name, kind)
        for statement in body.parts:
            self.check(statement)
        self._scopes = self._scopes.parents

    def _declare(self, name: Syntax, kind: str) -> None:
        scope, word = self._scopes.maps[0], name.parts[0]
        used = scope is self._globals and word in CONSTANTS and word in self._borrowed
        if word in scope or used or word in ("pi", "π"):
            raise Fault(f"`{word}` is already declared", "choose another name", name)
        scope[word] = kind

    def _include(self, node: Syntax, file: str) -> None:
        if "u3" in self.library and self.library["u3"] is not LIBRARIES[file]["u3"]:
            hint = "they give u2 and u3 different phases: keep one"
            raise Fault("both stdgates.inc and qelib1.inc are included", hint, node)
        self.library |= LIBRARIES[file]

    def _define(self, node: Syntax) -> None:
        name, *parts = node.parts
        word = name.parts[0]
        if word in self.routines or word in BUILT_IN:
            raise Fault(f"`{word}` is already defined", "choose another name", name)
        if word in self._borrowed and word in (*FUNCTIONS, *self.library):
            hint = "move the definition up, so that it is clear which is meant"
            raise Fault(f"`{word}` is defined here, after the library's was used", hint, name)
        self.routines[word], self._routine = node, node
        if node.kind == "gate":
            angles, qubits, body = parts
            self._block(body, [(a, "readonly") for a in angles] + [(q, "qubit") for q in qubits])
            calls = (part.parts[0].parts[0] for part in body.parts if part.kind == "apply")
            self._sizes[word] = min(GATES + 1, sum(self._sizes.get(call, 1) for call in calls))
        elif node.kind == "def":
            parameters, result, body = parts
            self._expressions([result, *(parameter.parts[1] for parameter in parameters)])
            self._block(body, [(p.parts[0], _kind_of(*p.parts[1:])) for p in parameters])
        self._routine = None

    def _return(self, node: Syntax, value: Syntax | None) -> None:
        if self._routine is None:
            raise Fault("this `return` is not in a subroutine", "`end;` stops a program", node)
        if (value is None) != (self._routine.parts[2] is None):
            hint = "return a value exactly if the `def` has `-> type`"
            raise Fault("this `return` does not match the subroutine's signature", hint, node)
        self._expressions([value])

    def _gate(
        self, node: Syntax, name: Syntax, modifiers: tuple[Syntax, ...], angles: int, qubits: int
    ) -> None:
        word = name.parts[0]
        own = self.routines.get(word)
        if own is None and word not in self.library and word in STRAYS and "u3" in self.library:
            self.library[word] = LIBRARIES["qelib1.inc"][word]
            self.sources.note(name, f"warning: stdgates.inc has no `{word}`; read as in qelib1.inc")
        if own is None and word not in self.library:
            raise Broken("gate", name, word, note=self._where(word))
        if own is None:
            self._borrowed.add(word)
            wanted = self.library[word][:2]
        elif own.kind == "extern":
            raise _bodiless(own, name)
        elif own.kind == "def":
            raise Fault(f"`{word}` is a subroutine, not a gate", f"write {word}(a, b);", name)
        elif own is self._routine:
            raise Fault(f"the gate `{word}` is defined by itself", "use only earlier gates", name)
        else:
            wanted = len(own.parts[1]), len(own.parts[2])
            if self._routine is None and self._sizes[word] > GATES:
                raise Fault(too_many_gates().message, too_many_gates().hint, node)
        controls = sum(modifier.kind.endswith("ctrl") for modifier in modifiers)
        # The count in ctrl(n) is known only later, and gphase may name qubits that it ignores.
        loose = word == "gphase" or any(m.parts for m in modifiers if m.kind.endswith("ctrl"))
        if angles != wanted[0] or (not loose and qubits != wanted[1] + controls):
            plain = own is None and not modifiers and word.lstrip("c") in BASIC and word != "cu"
            if plain:
                raise Broken("arity", node, word)
            raise arity(word, wanted[0], wanted[1] + controls, node)

    def _repeats(self, node: Syntax, operands: tuple[Syntax, ...]) -> None:
        """Inlining finds the rest, but only in what is called."""
        counts = Counter(q.parts for q in operands if q.kind in ("name", "item", "physical"))
        for (name, *index), count in counts.items():
            if count > 1:
                raise Broken("repeat", node, f"{name}{index or ''}")

    def _where(self, gate: str) -> str:
        files = [file for file, gates in LIBRARIES.items() if gate in gates]
        if files:
            return f"`{gate}` is in {' and '.join(files)}, which this program does not include"
        return did_you_mean(gate, [*self.library, *self.routines], " ").strip()

    def _qubits(self, operands: Iterable[Syntax]) -> None:
        for operand in operands:
            self._expression(operand, "qubit")

    def _expressions(self, parts: Iterable[object]) -> None:
        for part in inside(parts):
            self._expression(part)

    def _expression(self, node: Syntax, expected: str = "variable") -> None:
        kind = node.kind
        if kind in ("name", "item"):
            if self._routine or node.parts[0] not in self._globals:
                self._use(node, expected)
        elif kind == "index":
            self._expression(node.parts[0], expected)
            self._expressions(node.parts[1:])
        elif kind == "measure":
            self._qubits(node.parts)
        elif kind == "physical":
            if self._routine and self._routine.kind == "gate":
                raise Fault("a gate acts only on its own qubits", "make it an operand", node)
            self.physical.add(node.parts[0])
        elif kind not in ("whole", "decimal"):
            if kind == "call":
                self._call(node)
            self._expressions(node.parts)

    def _is_outer(self, word: str) -> bool:
        return bool(self._routine) and not any(word in scope for scope in self._scopes.maps[:-1])

    def _use(self, node: Syntax, expected: str) -> None:
        word = node.parts[0]
        if word in self._scopes:
            if self._routine and self._scopes[word] != "const" and self._is_outer(word):
                problem = f"the global `{word}` is not visible in a `{self._routine.kind}`"
                if self._routine.kind == "gate":
                    raise Fault(problem, "pass it as an argument, or make it `const`", node)
                self.sources.note(node, f"warning: {problem}; qcheck reads it as if it were")
        elif word in CONSTANTS:
            self._borrowed.add(word)
        elif word in EULER:
            raise unsupported(
                f"`{word}`, which has no exact form in qcheck,", "write a decimal", node
            )
        elif word in self.routines:
            raise Fault(f"`{word}` is not a value", "give it its arguments or its qubits", node)
        else:
            raise Broken(expected, Syntax("name", node.start, node.start + len(word)), word)

    def _writable(self, root: Syntax) -> bool:
        word = root.parts[0]
        return self._scopes.get(word) == "variable" and not self._is_outer(word)

    def _assigned(self, target: Syntax) -> None:
        for root in roots(target):
            if not self._writable(root):
                hint = "qubits, constants, inputs, read-only arrays and, in a `def`, globals cannot"
                raise Fault(f"`{root.parts[0]}` cannot be assigned to", hint + " change", root)

    def _call(self, node: Syntax) -> None:
        word, *arguments = node.parts
        name, own = node._replace(end=node.start + len(word)), self.routines.get(word)
        if own is not None and own.kind == "extern":
            raise _bodiless(own, name)
        if own is not None and own.kind == "def":
            counts: tuple[int, ...] = (len(own.parts[1]),)
            for parameter, argument in zip(own.parts[1], arguments, strict=False):
                if parameter.parts[2]:
                    self._expression(argument)
                    self._assigned(argument)
        elif word in FUNCTIONS:
            counts = FUNCTIONS[word]
            self._borrowed.add(word)
        elif own is not None or word in self.library:
            raise Fault(f"the gate `{word}` is given no qubits", "name them after it", node)
        elif word in ("real", "imag"):
            raise unsupported(f"`{word}`, of a complex number,", "use two floats", name)
        else:
            raise Broken("variable", name, word)
        if len(arguments) not in counts:
            message = f"`{word}` takes {counted(counts[0], 'argument')}, not {len(arguments)}"
            raise Fault(message, "check its signature", node)


def _kind_of(kind: Syntax, mutable: bool) -> str:
    if kind.kind == "array":
        return "variable" if mutable else "readonly"
    return "qubit" if kind.parts[0] == "qubit" else "variable"


def _bodiless(declared: Syntax, call: Syntax) -> Fault:
    name, keyword = declared.parts
    instead = "def" if keyword == "extern" else "gate"
    hint = f"it has no body, so no meaning: define it with `{instead}`"
    return unsupported(f"a call of `{keyword} {name.parts[0]}`", hint, call)


def arity(gate: str, angles: int, qubits: int, at: Syntax) -> Fault:
    message = f"`{gate}` takes {counted(angles, 'angle')} and {counted(qubits, 'qubit')} here"
    return Fault(message, "each control adds a qubit, which comes first", at)
