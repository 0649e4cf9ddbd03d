"""The circuit that an expression of programs, gates and kets stands for."""

from collections.abc import Callable
from functools import cache, reduce

from qcheck_kernel.circuits.gates import ARITIES, basic, inverse
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.gates import GATES, ROTATIONS
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.paths import sources
from qcheck_kernel.paths.circuits import Circuit, beside, prepared, then
from qcheck_kernel.scope import Scope
from qcheck_kernel.trees import Tree
from qcheck_kernel.values import DIRAC

NAMED = {name: name.lower() for name in [*GATES, *ROTATIONS]} | {"I": "id", "Phase": "p"}


def _gate(name: str, angles: list[Scalar]) -> Circuit:
    base = name.lstrip("c")
    controls = len(name) - len(base)
    wires = tuple(range(controls + ARITIES[base][1]))
    return Circuit(
        len(wires), wires, basic(base, angles, wires[controls:], wires[:controls]), wires
    )


def _built(tree: Tree, scope: Scope, part: Callable[[Tree], Circuit]) -> Circuit:
    """A matrix must be a product of gates and kets: an isometry, so fixed up to a phase."""
    match tree:
        case str() if tree in scope.statement.define:
            with scope.inside(tree):
                return part(scope.statement.define[tree])
        case str() if tree in scope.statement.programs:
            with scope.inside(tree):
                return sources.circuit(scope.statement.programs[tree], scope)
        case ("then" | "kron" as builder, _, _, *_):
            return reduce(then if builder == "then" else beside, map(part, tree[1:]))
        case ("forget", inner):
            return part(inner).forgetful()
        case str() if tree in GATES:
            return _gate(NAMED[tree], [])
        case str() if (dirac := DIRAC.fullmatch(tree)) and dirac[1]:
            return prepared(dirac[1])
        case (str(name), angle) if name in ROTATIONS:
            return _gate(NAMED[name], [scope.angle(angle)])
        case ("eye", size) if (d := scope.whole(size, 1)) & (d - 1) == 0:
            wires = tuple(range(d.bit_length() - 1))
            return Circuit(len(wires), wires, [], wires)
        case ("*" | "dagger", *operands) if any(map(scope.is_program, operands)):
            raise Invalid("expected a scalar or a matrix, but this holds a program", tree)
        case ("*", _, *_):
            return reduce(then, map(part, tree[:0:-1]))
        case ("dagger", inner) if len((c := part(inner)).inputs) == c.width:
            return Circuit(c.width, c.outputs, inverse(c.gates), c.inputs)
    raise Limit("a sum over paths needs circuits, patterns or products of gates")


def circuit_of(tree: Tree, scope: Scope) -> Circuit:
    """Raises `Limit` for a program that has no such form. Each definition is built once."""
    part: Callable[[Tree], Circuit] = cache(lambda inner: _built(inner, scope, part))
    return part(tree)
