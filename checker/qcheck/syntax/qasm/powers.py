"""The modifiers `inv` and `pow`.

A fractional power is the principal one: each eigenvalue's argument is taken in (-π, π], and then
multiplied. That is done exactly for a gate that is one basic gate in some other basis.
"""

from itertools import takewhile

from qcheck.syntax.qasm.faults import GATES, Fault, unsupported
from qcheck.syntax.qasm.library import QUARTER_TURN, Op, op
from qcheck.syntax.qasm.reals import HALF, ONE, PI, TAU, ZERO, Real, number
from qcheck_kernel.trees import Tree

EIGHTH_TURN = QUARTER_TURN * HALF
INVOLUTIONS = ("id", "x", "y", "z", "h", "swap")
OPPOSITES = {"s": "sdg", "t": "tdg", "sx": "sxdg", "sdg": "s", "tdg": "t", "sxdg": "sx"}
ROTATIONS = ("p", "rx", "ry", "rz", "gphase")
# The axis about which a gate turns, and the argument of its second eigenvalue. The first is 1.
FIXED = {
    **{axis: (axis, PI) for axis in "xyzh"},
    "id": ("z", ZERO),
    "s": ("z", QUARTER_TURN),
    "sdg": ("z", -QUARTER_TURN),
    "t": ("z", EIGHTH_TURN),
    "tdg": ("z", -EIGHTH_TURN),
    "sx": ("x", QUARTER_TURN),
    "sxdg": ("x", -QUARTER_TURN),
}


def too_many_gates() -> Fault:
    hint = "check a smaller instance, or the parts one by one"
    return Fault(f"inlining and unrolling give over {GATES} gates", hint)


def inverse(ops: list[Op]) -> list[Op]:
    return [_inverse(gate) for gate in reversed(ops)]


def _inverse(gate: Op) -> Op:
    if gate.name in INVOLUTIONS:
        return gate
    if gate.name in OPPOSITES:
        return gate._replace(name=OPPOSITES[gate.name])
    if gate.name in ROTATIONS:
        return gate._replace(angles=[-gate.angles[0]])
    return gate._replace(inverted=not gate.inverted)


def power(ops: list[Op], exponent: Real, whole: bool) -> list[Op]:
    """`whole` says that the exponent is an integer, even if only a run will tell which."""
    shared = _shared_controls(ops)
    if shared:  # the eigenvalue 1, which controls add, is 1 in every power
        inner = [gate._replace(controls=gate.controls[len(shared) :]) for gate in ops]
        return [g._replace(controls=(*shared, *g.controls)) for g in power(inner, exponent, whole)]
    phases = [gate for gate in ops if gate.name == "gphase" and not gate.controls]
    rest = [gate for gate in ops if gate.name != "gphase" or gate.controls]
    depth = 0
    while 2 * depth + 1 < len(rest) and _same(rest[depth], _inverse(rest[-1 - depth])):
        depth += 1
    before, core = rest[:depth], rest[depth : len(rest) - depth]
    phase = sum((gate.angles[0] for gate in phases), ZERO)
    count = exponent.rational()
    if count is not None and count.denominator == 1:
        scaled = [op("gphase", angles=[phase * exponent])] if phases else []
        return [*scaled, *before, *_repeated(core, int(count)), *inverse(before)]
    if not core:
        return [op("gphase", angles=[(phase if whole else _principal(phase)) * exponent])]
    if len(core) > 1 or (core[0].controls and phase != ZERO):
        raise _no_power()
    return [*before, *_fractional(core[0], phase, exponent, whole), *inverse(before)]


def _shared_controls(ops: list[Op]) -> list[tuple[Tree, bool]]:
    columns = zip(*(gate.controls for gate in ops), strict=False)
    return [column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns)]


def _same(a: Op, b: Op) -> bool:
    return a._replace(angles=[*a.angles]) == b._replace(angles=[*b.angles])


def _no_power() -> Fault:
    hint = "define the power as a gate of its own; docs/qasm.md lists the powers that are exact"
    return unsupported("a fractional or run-time `pow` of this gate", hint)


def _repeated(ops: list[Op], count: int) -> list[Op]:
    if len(ops) == 1 and ops[0].name in ROTATIONS:
        return [ops[0]._replace(angles=[ops[0].angles[0] * number(count)])]
    if len(ops) == 1 and ops[0].name in INVOLUTIONS:
        return ops * (count % 2)
    if len(ops) == 1 and ops[0].name in OPPOSITES and abs(count) > 1:
        return _fractional(ops[0], ZERO, number(count), True)
    if len(ops) * abs(count) > GATES:
        raise too_many_gates()
    return (ops if count >= 0 else inverse(ops)) * abs(count) if ops else []


def _principal(angle: Real) -> Real:
    if not angle.is_constant():
        hint = "its principal value jumps as the angle grows: scale the angle instead"
        raise unsupported("a fractional `pow` of a gate whose angle is not constant", hint)
    return angle + TAU * number(((PI - angle) / TAU).floor())


def _fractional(gate: Op, phase: Real, exponent: Real, whole: bool) -> list[Op]:
    if gate.name == "gphase":
        angle = gate.angles[0]
        return [gate._replace(angles=[(angle if whole else _principal(angle)) * exponent])]
    if gate.name == "swap":
        if phase != ZERO:
            raise _no_power()
        a, b = gate.targets
        flip = Op("x", (), (a,), (*gate.controls, (b, True)))
        return [op("cx", a, b), *_fractional(flip, phase, exponent, whole), op("cx", a, b)]
    basis, *arguments = _diagonalised(gate)
    shifted = (phase + (-x if gate.inverted else x) for x in arguments)
    first, second = ((x if whole else _principal(x)) * exponent for x in shifted)
    diagonal = [Op("gphase", [first], (), gate.controls)] if first != ZERO else []
    diagonal.append(Op("p", [second - first], gate.targets, gate.controls))
    return [*basis, *diagonal, *inverse(basis)]


def _to_z(axis: str, qubit: Tree) -> list[Op]:
    if axis == "h":
        return [op("ry", qubit, angles=[-EIGHTH_TURN])]
    return {"x": [op("h", qubit)], "y": [op("sx", qubit)], "z": []}[axis]


def _diagonalised(gate: Op) -> tuple[list[Op], Real, Real]:
    """The gates that take its eigenvectors to |0> and |1>, and their eigenvalues' arguments."""
    (qubit,) = gate.targets
    if gate.name in FIXED:
        axis, argument = FIXED[gate.name]
        return _to_z(axis, qubit), ZERO, argument
    half = gate.angles[0] * HALF
    if gate.name == "p":
        return [], ZERO, gate.angles[0]
    if gate.name in ROTATIONS:
        return _to_z(gate.name[1], qubit), -half, half
    theta, phi, lam = gate.angles
    extra = half if gate.name == "U" else ZERO
    turns = ((phi + lam) / PI).rational()
    if theta == ZERO:
        return [], ZERO, phi + lam
    if turns is not None and turns % 2 == 0:  # Ry(θ), about a turned axis
        return [op("p", qubit, angles=[-phi]), *_to_z("y", qubit)], extra - half, extra + half
    if turns is not None and turns % 2 == 1:  # a reflection
        return [op("p", qubit, angles=[-phi]), op("ry", qubit, angles=[-half])], extra, extra + PI
    if theta / PI == ONE:  # X about a turned axis, times a phase
        middle = extra + (phi + lam + PI) * HALF
        return (
            [op("p", qubit, angles=[(lam + PI - phi) * HALF]), op("h", qubit)],
            middle,
            middle + PI,
        )
    raise _no_power()
