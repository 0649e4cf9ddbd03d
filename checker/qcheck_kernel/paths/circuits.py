"""A program without loops, as one isometry: measuring copies a qubit, and discarding hides it."""

from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.circuits.gates import Gate, Wires, basic
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.trees import Tree

PREPARATIONS = {"0": "", "1": "x", "+": "h", "-": "xh", "i": "hs"}


class Circuit(NamedTuple):
    """Wires that are not inputs start in |0⟩. At the end, `results` are measured and reported,
    and any wire that is neither that nor an output is discarded."""

    width: int
    inputs: Wires
    gates: list[Gate]
    outputs: Wires
    results: Wires = ()
    definite: bool = True  # the results are the same in every run

    @property
    def hidden(self) -> set[int]:
        return set(range(self.width)) - {*self.outputs, *self.results}

    @property
    def pure(self) -> bool:
        return len(self.outputs) == self.width

    def forgetful(self) -> "Circuit":
        return self._replace(results=(), definite=True)


def _after(a: Circuit, b: Circuit, inputs: Wires = ()) -> Circuit:
    """a's gates, then b's: with b's inputs on the given wires, if any, and the rest on new ones."""
    size = max(a.width + b.width, len(a.gates) + len(b.gates))
    limits.within(size, limits.GATES, "the number of a circuit's gates or wires")
    place = dict(zip(b.inputs, inputs, strict=bool(inputs)))
    rest = [wire for wire in range(b.width) if wire not in place]
    place |= {wire: a.width + k for k, wire in enumerate(rest)}

    def at(wires: Wires) -> Wires:
        return tuple(place[wire] for wire in wires)

    gates = a.gates + [Gate(kind, at(wires), angle) for kind, wires, angle in b.gates]
    ends = at(b.outputs), at(b.results)
    return Circuit(a.width + len(rest), at(b.inputs), gates, *ends, b.definite)


def beside(a: Circuit, b: Circuit) -> Circuit:
    b = _after(a, b)
    ends = a.outputs + b.outputs, a.results + b.results
    return Circuit(b.width, a.inputs + b.inputs, b.gates, *ends, a.definite & b.definite)


def then(a: Circuit, b: Circuit) -> Circuit:
    if len(a.outputs) != len(b.inputs) or not a.definite:
        raise Limit("the first program's qubits and results are not what the second takes")
    return _after(a, b, a.outputs)._replace(inputs=a.inputs)


def prepared(symbols: str) -> Circuit:
    gates = [
        basic(g, [], (k,))[0] for k, symbol in enumerate(symbols) for g in PREPARATIONS[symbol]
    ]
    return Circuit(len(symbols), (), gates, tuple(range(len(symbols))))


def comparable(p: Circuit, q: Circuit, tree: Tree) -> tuple[Circuit, Circuit]:
    """As for graphs, a sole possible result is dropped if the other side has none."""
    if not (p.results and q.results):
        if not (p.definite and q.definite):
            raise Limit("only one side has results: forget(P) sums over them")
        p, q = p.forgetful(), q.forgetful()
    for what in ("inputs", "outputs", "results"):
        a, b = (len(getattr(side, what)) for side in (p, q))
        if a != b:
            unit = "bits" if what == "results" else "qubits"
            raise Invalid(f"the sides' {what} differ: {a} {unit} against {b}", tree)
    return p, q
