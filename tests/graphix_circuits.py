"""Random circuits, as graphix's pattern and as a product of matrices in the value language."""

from fractions import Fraction

from graphix import Circuit


def on_wire(gate, wire, width):
    return f"kron(eye({2**wire}), {gate}, eye({2 ** (width - wire - 1)}))"


def random_circuit(rng, width, depth, denominators=(2, 4, 8, 3)):
    """graphix's circuit, whose angles count half turns, and its matrix as text."""
    circuit, factors = Circuit(width), []
    for _ in range(depth):
        kind = rng.choice(["h", "s", "x", "y", "rx", "ry", "rz", "rz"] + ["cnot"] * 2 * (width > 1))
        wire = rng.randrange(width)
        if kind == "cnot":
            target = rng.choice([other for other in range(width) if other != wire])
            circuit.cnot(wire, target)
            zero, one = (on_wire(p, wire, width) for p in ("|0><0|", "|1><1|"))
            factors.append(f"({zero} + {one}*{on_wire('X', target, width)})")
        elif kind[0] == "r":
            turns = Fraction(rng.randint(1, 7), rng.choice(denominators))
            getattr(circuit, kind)(wire, float(turns))
            factors.append(on_wire(f"R{kind[1]}({turns}*pi)", wire, width))
        else:
            getattr(circuit, kind)(wire)
            factors.append(on_wire(kind.upper(), wire, width))
    return circuit, "*".join(reversed(factors))


def program_of(pattern, printer="to_ascii", left_to_right=False):
    return {
        "language": "pattern",
        "order": "left-to-right" if left_to_right else "right-to-left",
        "inputs": list(pattern.input_nodes),
        "outputs": list(pattern.output_nodes),
        "source": getattr(pattern, printer)(limit=None, left_to_right=left_to_right),
    }
