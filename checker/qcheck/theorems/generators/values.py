"""Gates, states and measurements, in the value language."""

from qcheck.tactics.notation import scalar_tree
from qcheck.theorems.choices import Choices
from qcheck_kernel.display import render
from qcheck_kernel.exact.matrix import Matrix

# V is neither real, symmetric nor its own inverse, so a stray transpose or conjugate shows.
NAMED = {"V": "[[1 + 4*i, 2*i - 2], [2 + 2*i, 1 - 4*i]]/5"}
RATIONAL = ("X", "H", "V", "S", "V", "V")  # these keep every probability rational
GATES = ("X", "H", "V", "S", "H", "V", "T", "Y")
ENTANGLING = ("CX", "CZ")
ANGLES = ("0", "pi/2", "pi/4", "pi", "3*pi/4", "-pi/4", "-pi/2")


def written(matrix: Matrix) -> str:
    columns, rows = range(matrix.width), range(matrix.height)
    return render(("matrix", *(tuple(scalar_tree(matrix[r, c]) for c in columns) for r in rows)))


def kron(factors: list[str]) -> str:
    return factors[0] if len(factors) == 1 else f"kron({', '.join(factors)})"


def placed(matrix: str, first: int, qubits: int, size: int = 1) -> str:
    """On `size` neighbouring qubits, from number `first`."""
    return kron(["I"] * first + [matrix] + ["I"] * (qubits - first - size))


def unitary(draw: Choices, qubits: int, gates: tuple[str, ...] = GATES) -> str:
    """A gate on each qubit, and then most often an entangling one on each neighbouring pair."""
    layers = [kron([draw.pick(gates) for _ in range(qubits)])]
    for k in range(qubits - 1):
        layers += [placed(draw.pick(ENTANGLING), k, qubits, 2)] if draw.below(4) else []
    return "*".join(reversed(layers))


def ket(draw: Choices, qubits: int) -> str:
    basis = "".join(draw.pick("01+") for _ in range(qubits))
    return f"{unitary(draw, qubits, RATIONAL)}*|{basis}>"


def projector(vector: str) -> str:
    return f"{vector}*dagger({vector})"


def density(draw: Choices, qubits: int) -> str:
    pure = projector(ket(draw, qubits))
    return f"{pure}/3 + 2*{projector(ket(draw, qubits))}/3" if draw.one_in(2) else pure


def projectors(draw: Choices, qubits: int) -> list[str]:
    """A projective measurement: of one state against the rest, or of one qubit in some basis."""
    if not draw.below(2):
        first = projector(ket(draw, qubits))
        return [first, f"eye({2**qubits}) - {first}"]
    turn, k = unitary(draw, qubits), draw.below(qubits)
    return [f"{turn}*{placed(f'|{b}><{b}|', k, qubits)}*dagger({turn})" for b in "01"]
