"""OpenQASM, after inlining and unrolling.

(qasm (qubits q ...) (variables v ...) (inputs q ...) (outputs q-or-v ...) statement ...)

(gate angle ... qubit ...)   (ctrl qubit gate)   (negctrl qubit gate)   (inv gate)
(measure qubit v)   (measure qubit)   (reset qubit)   (set v E)
(if E (statement ...) (statement ...))   (while E statement ...)
(block label statement ...)   (exit label)

An angle may hold (int E), and a qubit may be (at E q ...). Variables start at 0, and so do the
qubits that are not inputs. The variables `c[0]`, `c[1]`, … in the order declared are register `c`.
"""

from collections.abc import Iterator

from qcheck_kernel.circuits.code import Code
from qcheck_kernel.circuits.gates import ARITIES
from qcheck_kernel.display import render
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.values import Values


def check(name: Tree, tree: Tree, values: Values) -> None:
    Code(tree, values)


def lower(name: Tree, tree: Tree, values: Values) -> Program:
    from qcheck_kernel.circuits.lowering import Lowering

    return Lowering(Code(tree, values)).graph(name)


def _show(statement: Tree) -> str:
    match statement:
        case ("if", test, yes, no):
            otherwise = f" else {{ {' '.join(map(_show, no))} }}" if no else ""
            return f"if {write(test)} {{ {' '.join(map(_show, yes))} }}{otherwise}"
        case ("while" | "block" as head, first, *body):
            return f"{head} {write(first)} {{ {' '.join(map(_show, body))} }}"
        case ("ctrl" | "negctrl" | "inv", *_, gate):
            return f"{' '.join(map(write, statement[:-1]))} @ {_show(gate)}"
    count = ARITIES.get(write(statement[0]).lstrip("c"), (0, 0))[0]
    angles = f"({', '.join(map(render, statement[1 : 1 + count]))})" if count else ""
    return f"{write(statement[0])}{angles} {', '.join(map(write, statement[1 + count :]))};"


def describe(tree: Tree) -> Iterator[str]:
    yield "; ".join(f"{p[0]} {', '.join(map(write, p[1:])) or 'none'}" for p in tree[1:5])
    yield from (" ".join(map(_show, tree[k : k + 6])) for k in range(5, len(tree), 6))
