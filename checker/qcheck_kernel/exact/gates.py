"""The named gates and one-qubit states of the value language."""

from collections.abc import Callable
from fractions import Fraction

from qcheck_kernel.exact.functions import HALF, IMAGINARY, PI, cos, phase, sin, sqrt
from qcheck_kernel.exact.matrix import Matrix, dense, eye, ket, sparse
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, number


def _permutation(*images: int) -> Matrix:
    return sparse(len(images), len(images), ((r, c, ONE) for c, r in enumerate(images)))


def _phase_gate(angle: Scalar) -> Matrix:
    return dense([[ONE, ZERO], [ZERO, phase(angle)]])


def _rotation(pauli: str) -> Callable[[Scalar], Matrix]:
    def rotate(angle: Scalar) -> Matrix:
        half = angle.scaled(HALF)
        return eye(2).scaled(cos(half)) - GATES[pauli].scaled(IMAGINARY * sin(half))

    return rotate


GATES = {
    "I": eye(2),
    "X": _permutation(1, 0),
    "Y": dense([[ZERO, -IMAGINARY], [IMAGINARY, ZERO]]),
    "Z": _phase_gate(PI),
    "H": dense([[ONE, ONE], [ONE, -ONE]]).scaled(sqrt(number(HALF))),
    "S": _phase_gate(PI.scaled(HALF)),
    "T": _phase_gate(PI.scaled(Fraction(1, 4))),
    "CX": _permutation(0, 1, 3, 2),
    "CZ": sparse(4, 4, ((k, k, -ONE if k == 3 else ONE) for k in range(4))),
    "SWAP": _permutation(0, 2, 1, 3),
    "CCX": _permutation(0, 1, 2, 3, 4, 5, 7, 6),
}
ROTATIONS = {"Rx": _rotation("X"), "Ry": _rotation("Y"), "Rz": _rotation("Z"), "Phase": _phase_gate}
KETS = {"0": ket(0, 2), "1": ket(1, 2), "+": GATES["H"] @ ket(0, 2), "-": GATES["H"] @ ket(1, 2)}
