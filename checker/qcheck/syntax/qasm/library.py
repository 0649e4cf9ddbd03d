"""The kernel's gates, and the gates of each include file in terms of them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from qcheck.syntax.qasm.reals import HALF, PI, ZERO, Real
from qcheck_kernel.trees import Tree

# Angles and qubits of the kernel's gates. Each leading `c` on a name adds a control.
BASIC = {
    **dict.fromkeys(("id", "x", "y", "z", "h", "s", "sdg", "t", "tdg", "sx", "sxdg"), (0, 1)),
    **dict.fromkeys(("p", "rx", "ry", "rz"), (1, 1)),
    "swap": (0, 2),
    "u": (3, 1),
    "U": (3, 1),
    "gphase": (1, 0),
}
QUARTER_TURN = PI * HALF


class Op(NamedTuple):
    """A basic gate. Each control is a qubit and the value on which it fires."""

    name: str
    angles: Sequence[Real]
    targets: Sequence[Tree]
    controls: tuple[tuple[Tree, bool], ...] = ()
    inverted: bool = False

    def tree(self, angles: list[Tree]) -> Tree:
        outer, inner = list(self.controls), list[Tree]()
        while outer and outer[-1][1] and self.targets:
            inner.append(outer.pop()[0])
        gate: Tree = ("c" * len(inner) + self.name, *angles, *inner[::-1], *self.targets)
        gate = ("inv", gate) if self.inverted else gate
        for qubit, value in reversed(outer):
            gate = ("ctrl" if value else "negctrl", qubit, gate)
        return gate


class Gate(NamedTuple):
    angles: int
    qubits: int
    expand: Callable[[Sequence[Real], Sequence[Tree]], list[Op]]


def op(name: str, *qubits: Tree, angles: Sequence[Real] = ()) -> Op:
    count = len(name) - len(name.lstrip("c"))
    controls = tuple((qubit, True) for qubit in qubits[:count]) if count else ()
    return Op(name[count:], angles, qubits[count:], controls)


def basic(name: str) -> Gate:
    angles, qubits = BASIC[name.lstrip("c")]
    controls = len(name) - len(name.lstrip("c"))
    return Gate(angles, qubits + controls, lambda a, q: [op(name, *q, angles=a)])


def _cu(a: Sequence[Real], q: Sequence[Tree]) -> list[Op]:
    phase = [] if a[3] == ZERO else [op("cgphase", q[0], angles=a[3:])]
    return [*phase, op("cu", *q, angles=a[:3])]


def _special_u3(a: Sequence[Real], q: Sequence[Tree]) -> list[Op]:
    """OpenQASM 2's U, of determinant 1, which stdgates.inc keeps as u3."""
    return [op("gphase", angles=[-(a[1] + a[2]) * HALF]), op("u", *q, angles=a)]


def _rzz(a: Sequence[Real], q: Sequence[Tree]) -> list[Op]:
    return [op("cx", *q), op("rz", q[1], angles=a), op("cx", *q)]


def _rxx(a: Sequence[Real], q: Sequence[Tree]) -> list[Op]:
    return [op("cx", *q), op("rx", q[0], angles=a), op("cx", *q)]


def _rccx(a: Sequence[Real], q: Sequence[Tree]) -> list[Op]:
    """Z on the target for controls 10, and Y = iXZ for 11."""
    return [op("cz", q[0], q[2]), op("ccx", *q), op("cs", *q[:2])]


def _rc3x(a: Sequence[Real], q: Sequence[Tree]) -> list[Op]:
    """iZ on the target for controls 110, and iY = iX·iZ for 111."""
    return [op("ccz", *q[:2], q[3]), op("cs", *q[:2]), op("cccx", *q), op("ccs", *q[:3])]


BUILT_IN = {"U": basic("U"), "gphase": basic("gphase")}
_SHARED = {
    **{name: basic(name) for name in ("id", "x", "y", "z", "h", "s", "sdg", "t", "tdg", "sx")},
    **{name: basic(name) for name in ("p", "rx", "ry", "rz", "swap", "cx", "cy", "cz", "ch")},
    **{name: basic(name) for name in ("cp", "crx", "cry", "crz", "ccx", "cswap")},
    "CX": basic("cx"),
    "u1": basic("p"),
    "cu": Gate(4, 2, _cu),
}
LIBRARIES = {
    "stdgates.inc": {
        **_SHARED,
        "phase": basic("p"),
        "cphase": basic("cp"),
        "u2": Gate(2, 1, lambda a, q: _special_u3([QUARTER_TURN, *a], q)),
        "u3": Gate(3, 1, _special_u3),
    },
    # OpenQASM 2 cannot observe a global phase. These have those of Qiskit's matrices.
    "qelib1.inc": {
        **_SHARED,
        **{name: basic(name) for name in ("u", "sxdg", "csx", "ccz")},
        "u0": Gate(1, 1, lambda a, q: [op("id", *q)]),
        "u2": Gate(2, 1, lambda a, q: [op("u", *q, angles=[QUARTER_TURN, *a])]),
        "u3": basic("u"),
        "cu1": basic("cp"),
        "cu3": basic("cu"),
        "rxx": Gate(1, 2, _rxx),
        "rzz": Gate(1, 2, _rzz),
        "rccx": Gate(0, 3, _rccx),
        "rc3x": Gate(0, 4, _rc3x),
        "c3x": basic("cccx"),
        "c3sqrtx": basic("cccsx"),
        "c4x": basic("ccccx"),
    },
}
# Cirq and PyZX use these in OpenQASM 3, though stdgates.inc does not define them.
STRAYS = ("sxdg", "csx", "ccz", "cu3", "rxx", "rzz")
