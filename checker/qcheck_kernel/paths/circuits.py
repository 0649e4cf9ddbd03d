"""A program without loops, as one isometry: measuring copies a qubit, and discarding hides it."""

from functools import reduce
from typing import NamedTuple

from qcheck_kernel.circuits.gates import ARITIES, Gate, Wires, basic, inverse
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.gates import GATES, ROTATIONS
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.scope import Scope
from qcheck_kernel.trees import Tree, arguments
from qcheck_kernel.values import DIRAC

NAMED = {name: name.lower() for name in [*GATES, *ROTATIONS]} | {"I": "id", "Phase": "p"}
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


def _moved(circuit: Circuit, offset: int, inputs: Wires = ()) -> Circuit:
    """With its inputs on the given wires, if any, and the rest numbered from `offset`."""
    place = dict(zip(circuit.inputs, inputs, strict=bool(inputs)))
    rest = [wire for wire in range(circuit.width) if wire not in place]
    place |= {wire: offset + k for k, wire in enumerate(rest)}

    def at(wires: Wires) -> Wires:
        return tuple(place[wire] for wire in wires)

    gates = [Gate(kind, at(wires), angle) for kind, wires, angle in circuit.gates]
    ends = at(circuit.outputs), at(circuit.results)
    return Circuit(offset + len(rest), at(circuit.inputs), gates, *ends, circuit.definite)


def beside(a: Circuit, b: Circuit) -> Circuit:
    b = _moved(b, a.width)
    ends = a.outputs + b.outputs, a.results + b.results
    return Circuit(b.width, a.inputs + b.inputs, a.gates + b.gates, *ends, a.definite & b.definite)


def then(a: Circuit, b: Circuit) -> Circuit:
    if len(a.outputs) != len(b.inputs) or not a.definite:
        raise Limit("the first program's qubits and results are not what the second takes")
    b = _moved(b, a.width, a.outputs)
    return b._replace(inputs=a.inputs, gates=a.gates + b.gates)


def prepared(symbols: str) -> Circuit:
    gates = [
        basic(g, [], (k,))[0] for k, symbol in enumerate(symbols) for g in PREPARATIONS[symbol]
    ]
    return Circuit(len(symbols), (), gates, tuple(range(len(symbols))))


def _gate(name: str, angles: list[Scalar]) -> Circuit:
    base = name.lstrip("c")
    controls = len(name) - len(base)
    wires = tuple(range(controls + ARITIES[base][1]))
    return Circuit(
        len(wires), wires, basic(base, angles, wires[controls:], wires[:controls]), wires
    )


def _of_matrix(tree: Tree, scope: Scope) -> Circuit:
    """A product of gates and kets. Each part is an isometry, so is fixed up to a phase."""
    if isinstance(tree, str) and tree in scope.statement.define:
        with scope.inside(tree):
            return _of_matrix(scope.statement.define[tree], scope)
    match tree:
        case str() if tree in GATES:
            return _gate(NAMED[tree], [])
        case str() if (dirac := DIRAC.fullmatch(tree)) and dirac[1]:
            return prepared(dirac[1])
        case (str(name), angle) if name in ROTATIONS:
            return _gate(NAMED[name], [scope.angle(angle)])
        case ("eye", size) if (d := scope.whole(size, 1)) & (d - 1) == 0:
            wires = tuple(range(d.bit_length() - 1))
            return Circuit(len(wires), wires, [], wires)
        case ("kron", _, _, *_):
            return reduce(beside, (_of_matrix(factor, scope) for factor in tree[1:]))
        case ("*", _, *_):
            return reduce(then, (_of_matrix(factor, scope) for factor in tree[:0:-1]))
        case ("dagger", inner) if len((c := _of_matrix(inner, scope)).inputs) == c.width:
            return Circuit(c.width, c.outputs, inverse(c.gates), c.inputs)
    raise Limit("a sum over paths needs circuits, patterns or products of gates")


def circuit_of(tree: Tree, scope: Scope) -> Circuit:
    """Raises `Limit` for a program that has no such form."""
    if not scope.is_program(tree):
        return _of_matrix(tree, scope)
    if isinstance(tree, str):
        with scope.inside(tree):
            if tree in scope.statement.define:
                return circuit_of(scope.statement.define[tree], scope)
            from qcheck_kernel.paths import sources

            return sources.circuit(scope.statement.programs[tree], scope)
    if tree[0] not in ("then", "kron", "forget"):
        raise Limit("a sum over paths takes only the builders `then`, `kron` and `forget`")
    parts, _ = arguments(tree, 1 if tree[0] == "forget" else max(2, len(tree) - 1))
    circuits = [circuit_of(part, scope) for part in parts]
    if tree[0] == "forget":
        return circuits[0].forgetful()
    return reduce(then if tree[0] == "then" else beside, circuits)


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
