"""Each named gate as a sequence of three basic ones, exact up to the whole program's phase."""

from fractions import Fraction
from typing import NamedTuple

from qcheck_kernel.exact.functions import HALF, PI
from qcheck_kernel.exact.scalar import ZERO, Scalar

Wires = tuple[int, ...]

PHASES = {
    name: PI.scaled(Fraction(1, n))
    for name, n in {"z": 1, "s": 2, "sdg": -2, "t": 4, "tdg": -4}.items()
}
# How many angles and qubits each takes. A leading `c` adds a control.
ARITIES = {
    **dict.fromkeys(["id", "x", "y", "h", "sx", "sxdg", *PHASES], (0, 1)),
    **dict.fromkeys(["p", "rx", "ry", "rz"], (1, 1)),
    "u": (3, 1),
    "U": (3, 1),
    "swap": (0, 2),
    "gphase": (1, 0),
}


class Gate(NamedTuple):
    """`h`; `x` on the last wire if the others are all 1; or `p`, e^(i·angle) if all are 1."""

    kind: str
    wires: Wires
    angle: Scalar = ZERO


def inverse(gates: list[Gate]) -> list[Gate]:
    return [g._replace(angle=-g.angle) if g.kind == "p" else g for g in reversed(gates)]


def within(basis: list[Gate], gates: list[Gate]) -> list[Gate]:
    """A control on the whole is needed only on `gates`: without them, the rest cancels."""
    return [*basis, *gates, *inverse(basis)]


def basic(name: str, angles: list[Scalar], qubits: Wires, controls: Wires = ()) -> list[Gate]:
    """In the order in which they run."""
    if name == "x":
        return [Gate("x", controls + qubits)]
    if name == "h" and not controls:
        return [Gate("h", qubits)]
    if name in PHASES or name in ("p", "gphase"):
        wires = controls + qubits
        return [Gate("p", wires, PHASES.get(name) or angles[0])] if wires else []

    def free(name: str, *angles: Scalar) -> list[Gate]:
        return basic(name, list(angles), qubits)

    def under(name: str, *angles: Scalar) -> list[Gate]:
        return basic(name, list(angles), () if name == "gphase" else qubits, controls)

    match name, angles:
        case "rz", [theta]:
            return (under("gphase", theta.scaled(-HALF)) if controls else []) + under("p", theta)
        case "rx", [theta]:
            return within(free("h"), under("rz", theta))
        case "ry", [theta]:
            return within(free("sdg"), under("rx", theta))
        case "y", _:
            return within(free("sdg"), under("x"))
        case "h", _:
            return within(free("ry", PHASES["tdg"]), under("z"))
        case "sx" | "sxdg", _:
            return within(free("h"), under(name.replace("x", "")))
        case "swap", _:
            return within([Gate("x", qubits[::-1])], under("x"))
        case "u", [theta, phi, lam]:
            return under("p", lam) + under("ry", theta) + under("p", phi)
        case "U", [theta, _, _]:
            return under("u", *angles) + under("gphase", theta.scaled(HALF))
    return []  # id
