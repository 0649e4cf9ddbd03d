"""Inputs that are cheap to follow and easy to read."""

import random
from collections.abc import Collection
from typing import NamedTuple

from qcheck_kernel.enclosed import maps, vectors
from qcheck_kernel.enclosed.differences import Difference
from qcheck_kernel.exact.maps import kraus
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.trees import Tree

ALL_RESULTS = 2**16  # amplitudes over all results, up to which every one is followed
STEPS = 2000
ENTANGLED = "maximally entangled with a reference that is left alone"


class Probe(NamedTuple):
    tree: Tree
    text: str  # empty if there is no input


def _qubits(d: int) -> int:
    return d.bit_length() - 1 if d & (d - 1) == 0 else 0


def basis(k: int, d: int) -> Probe:
    text = f"|{k:0{_qubits(d)}b}⟩" if _qubits(d) else f"ket({k}, {d})"
    return Probe(("ket", str(k), str(d)), text if d > 1 else "")


def simple(d: int) -> list[Probe]:
    """After |0…0⟩. Fewer are tried where each costs more."""
    n = _qubits(d)
    others = range(1, d) if d <= 8 else [d - 1, *(1 << k for k in range(n) if n <= 8)]
    plus = [Probe(f"|{'+' * n}>", f"|{'+' * n}⟩")] if n else []
    kets = [basis(k, d) for k in others]
    return kets + plus if d <= 8 else plus + kets


def generic(d: int) -> Probe:
    """Maps that differ do so on almost every product state."""
    draw = random.Random(d).randint
    pairs = [[(draw(1, 9), draw(1, 9)) for _ in range(k)] for k in [2] * _qubits(d) or [d]]
    factors: list[Tree] = [
        ("matrix", *((("+", f"{a}/8", ("*", f"{b}/8", "i")),) for a, b in own)) for own in pairs
    ]
    shown = " ⊗ ".join(f"({', '.join(f'{a}+{b}i' for a, b in own)})" for own in pairs)
    text = (
        f"{shown}, normalised" if len(shown) < 80 else "a product state, given in the certificate"
    )
    return Probe(("kron", *factors) if len(factors) > 1 else factors[0], text)


def entangled(d: int) -> Probe:
    return Probe(("eye", str(d)), ENTANGLED)


def results(delta: Difference, state: Tree) -> Collection[Tree]:
    """All of them if that is cheap; otherwise one that is likely on each side."""
    if len(delta.outputs) <= 2 or sum(delta.outputs.values()) <= ALL_RESULTS:
        return delta.outputs
    found = (_likely(side, delta.input(state)) for side in delta.sides)
    return list(dict.fromkeys(result for own in found for result in own))


def _likely(program: Program, state: Matrix) -> list[Tree]:
    bits, draw, wires = 59, random.Random(0), program.wires
    node, value = program.starts[NOTHING], maps.enclose(kraus(state), bits)
    for _ in range(STEPS):
        edges = program.edges.get(node, [])
        after = [maps.follow(value, wires[node], e.operators, wires[e.target], bits) for e in edges]
        weights = [sum(vectors.length(a) ** 2 for a, _ in own.terms) for own in after]
        if not any(weights):
            break
        (k,) = draw.choices(range(len(edges)), [w / max(weights) for w in weights])
        node, value = edges[k].target, maps.Enclosed(after[k].terms)
    return [program.finals[node]] if node in program.finals else []
