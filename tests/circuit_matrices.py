"""What a list of the kernel's three basic gates does, according to numpy."""

import numpy as np

from qcheck.tactics.constants import approximate

H = np.array([[1, 1], [1, -1]]) / np.sqrt(2)


def operator_of(circuit):
    """Its axes are each hidden wire, each result, each output, and last the input."""
    width, inputs = circuit.width, circuit.inputs
    state = np.zeros((2,) * width + (2 ** len(inputs),), dtype=complex)
    for k, bits in enumerate(np.ndindex((2,) * len(inputs))):
        given = dict(zip(inputs, bits, strict=True))
        state[*(given.get(wire, 0) for wire in range(width)), k] = 1
    for kind, wires, angle in circuit.gates:
        controls = wires if kind == "p" else wires[:-1]
        part = tuple(slice(1, 2) if wire in controls else slice(None) for wire in range(width))
        if kind == "p":
            state[part] *= np.exp(1j * approximate(angle))
        elif kind == "x":
            state[part] = np.flip(state[part], wires[-1]).copy()
        else:
            (wire,) = wires
            state = np.moveaxis(np.tensordot(H, state, (1, wire)), 0, wire)
    return state.transpose(*sorted(circuit.hidden), *circuit.results, *circuit.outputs, width)
