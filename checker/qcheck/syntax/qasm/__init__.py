"""Read a program of the `qasm` language: OpenQASM 2 or 3.

`parser` gives syntax, `names` checks it, and `statements` runs as much of it as can be run before
the program is: what is left is the tree that `qcheck_kernel.languages.qasm` gives a meaning.
"""

import re

from qcheck.errors import did_you_mean
from qcheck.syntax.document import Item
from qcheck.syntax.qasm.faults import Broken, Fault
from qcheck.syntax.qasm.library import BASIC
from qcheck.syntax.qasm.names import Names
from qcheck.syntax.qasm.parser import Parser
from qcheck.syntax.qasm.sources import Sources
from qcheck.syntax.qasm.statements import Statements
from qcheck.syntax.source import Atom, Span, atom, node
from qcheck_kernel import limits
from qcheck_kernel.trees import Tree

KEYS = ("inputs", "outputs", "snap_angles")


def read(source: Span, fields: dict[str, Item], notes: list[str]) -> Tree:
    limits.configure_interpreter()
    setting = fields.get("snap_angles")
    snap = setting is not None and setting.choice("setting", ("true", "false")) == "true"
    sources = Sources()
    try:
        parser = Parser(source, sources)
        statements = parser.program()
        reader = Statements(Names(sources, parser.version), parser.version, snap)
        try:
            reader.program(statements)
        except Broken as broken:
            tree = _ill_formed(broken, reader)
        else:
            tree = _program(reader, fields)
    except Fault as fault:
        raise (sources.span(fault.at) if fault.at else source).error(
            fault.message, fault.hint
        ) from None
    except RecursionError:
        raise source.error("calls and blocks are nested too deeply", "flatten them") from None
    notes += sources.notes()
    return node(tree, source)


def _qubits(reader: Statements) -> list[str]:
    return reader.all_qubits + sorted(reader.names.physical, key=lambda name: int(name[1:]))


def _program(reader: Statements, fields: dict[str, Item]) -> tuple[Tree, ...]:
    qubits = _qubits(reader)
    inputs = _listed(fields.get("inputs"), reader, qubits, "a qubit")
    outputs = _listed(fields.get("outputs"), reader, qubits + reader.all_bits, "a qubit or a bit")
    reader.needed.update(reader.all_bits)
    body = reader.finished(reader.out)
    return (
        "qasm",
        ("qubits", *qubits),
        ("variables", *(name for name in reader.variables if name in reader.needed)),
        ("inputs", *inputs),
        ("outputs", *outputs),
        *body,
    )


def _listed(item: Item | None, reader: Statements, allowed: list[str], what: str) -> list[str]:
    """By default, all that are allowed."""
    if item is None:
        return allowed
    known, found = set(allowed), dict[str, None]()
    for name in item.names():
        wires = _wires(name, reader.wires)
        if not known.issuperset(wires):
            registers = [r for r, members in reader.wires.items() if members[0] in known]
            hint = did_you_mean(name, [*registers, *allowed[:1000]]) or "it declares none"
            raise name.span.error(f"`{name}` is not {what} of this program", hint)
        for wire in wires:
            if wire in found:
                raise name.span.error(f"`{wire}` is listed twice", "remove the repeat")
            found[wire] = None
    return list(found)


def _wires(name: Atom, registers: dict[str, list[str]]) -> list[str]:
    """A register, one wire, or a slice q[first:last] with both ends included."""
    word = "".join(name.split())
    if found := re.fullmatch(r"(\w+)\[([0-9]{1,5}):([0-9]{1,5})\]", word):
        return [f"{found[1]}[{k}]" for k in range(int(found[2]), int(found[3]) + 1)] or [word]
    return registers.get(word, [word])


def _ill_formed(broken: Broken, reader: Statements) -> tuple[Tree, ...]:
    """The declarations so far, and one statement that has the program's fault."""
    span, qubits, name = reader.sources.span(broken.at), _qubits(reader), broken.words[0]
    if broken.note:
        reader.sources.note(broken.at, f"note: {broken.note}")
    if broken.kind == "repeat":
        statement: tuple[Tree, ...] = ("cx", name, name)
        qubits += [name] * (name not in qubits + reader.all_bits)  # it may be a gate's own
    elif broken.kind == "arity":
        statement = (name,)
    else:
        # The kernel knows every library gate, included or not, and knows no scopes.
        gate = broken.kind == "gate"
        taken = name.lstrip("c") in BASIC if gate else name in qubits + reader.all_bits
        word = atom(name + "?" * taken, span)
        statement = (
            (word,) if gate else ("reset", word) if broken.kind == "qubit" else ("set", word, "0")
        )
    ends = ("inputs", *qubits), ("outputs", *qubits, *reader.all_bits)
    return (
        "qasm",
        ("qubits", *qubits),
        ("variables", *reader.all_bits),
        *ends,
        node(statement, span),
    )
