"""A repeat-until-success loop whose round is four dense Clifford+T layers on data and an ancilla.

Targets: its exact `steps` on 3 data qubits in a third of sympy's time; on 6, 60 s for each bound.
"""

import random
import time
from functools import reduce

import numpy as np
import sympy
from sympy.polys.matrices import DomainMatrix

from benchmarks.measure import Measured, measured, qcheck, row
from support import process

LAYERS = 4
CX = np.eye(4, dtype=int)[[0, 1, 3, 2]]


def layers(data, seed=1):
    """In each layer every qubit gets H and then T^k, and a ladder of CX follows: these k."""
    rng = random.Random(seed)
    return [[rng.choice((1, 1, 2, 3)) for _ in range(data + 1)] for _ in range(LAYERS)]


def as_process(data):
    """The sections of a spec. The ancilla is the last qubit, and 0 on it means success."""
    rungs = [f"kron(eye({2**k}), CX, eye({2 ** (data - 1 - k)}))" for k in range(data)]
    turns = [f"kron({', '.join(f'T^{k}*H' for k in layer)})" for layer in layers(data)]
    define = {
        "ladder": " * ".join(reversed(rungs)),
        "U": " * ".join(f"ladder * {turn}" for turn in reversed(turns)),
        "V": f"U * kron(eye({2**data}), |0>)",
    }
    yes, no = (f"[kron(eye({2**data}), <{bit}|) * V]" for bit in "01")
    return {"define": define, "programs": {"P": process(f"try = {yes}.f + {no}.try")}}


def as_qasm(data):
    gates = []
    for layer in layers(data):
        names = [*(f"q[{k}]" for k in range(data)), "a"]
        for name, k in zip(names, layer, strict=True):
            gates += [f"h {name};", *[f"t {name};"] * k]
        gates += [f"cx {names[k]}, {names[k + 1]};" for k in range(data)]
    body = " ".join(["reset a;", *gates, "again = measure a;"])
    head = f'OPENQASM 3; include "stdgates.inc"; qubit[{data}] q; qubit a; bit again = 1;'
    source = f"{head}\nwhile (again) {{ {body} }}\n"
    return {"programs": {"P": {"language": "qasm", "source": source, "inputs": "q"}}}


def failure(data, hadamard, eighth, one):
    """The operator of a failed round, in whichever numbers these constants are given."""
    state = np.kron(np.eye(2**data, dtype=int), [[1], [0]]) * one
    for layer in layers(data):
        gates = [np.array([[one, one], [eighth**k, -(eighth**k)]]) * hadamard for k in layer]
        state = reduce(np.kron, gates) @ state
        for k in range(data):
            rung = reduce(np.kron, [np.eye(2**k), CX, np.eye(2 ** (data - 1 - k))])
            state = state[rung.argmax(axis=1)]
    return state[1::2]


def most_steps(data):
    """Over all inputs, by iteration in floats."""
    again = failure(data, 0.5**0.5, np.exp(0.25j * np.pi), 1.0)
    cost = np.eye(2**data)
    for _ in range(40):
        cost, again = cost + again.conj().T @ cost @ again, again @ again
    return np.linalg.eigvalsh(cost)[-1]


def by_sympy(data):
    """The steps from |0...0> in the spec's notation, and the seconds that `lu_solve` took."""
    field, d = sympy.QQ.cyclotomic_field(8), 2**data
    z, half = field([1, 0]), field.convert(sympy.Rational(1, 2))
    again, conjugate = (failure(data, (z - z**3) * half, w, field.one) for w in (z, z**7))
    system = np.eye(d * d, dtype=int) * field.one - np.kron(conjugate.T, again.T)
    ones = np.eye(d, dtype=int).reshape(-1, 1) * field.one
    left, right = (DomainMatrix(m.tolist(), m.shape, field) for m in (system, ones))
    began = time.process_time()
    steps = left.lu_solve(right).to_list()[0][0]
    seconds = time.process_time() - began
    terms = (f"({c})*exp(i*pi*{k}/4)" for k, c in enumerate(reversed(steps.to_list())))
    return " + ".join(terms), seconds


def main():
    value, seconds = by_sympy(3)
    ours = measured(qcheck, f"steps(P, input=|000>) == {value}", as_process(3))
    row("exact steps, 3 data qubits", ours, sympy=Measured("solved", seconds))
    most = most_steps(6)
    for language, sections in (("process", as_process(6)), ("qasm", as_qasm(6))):
        bounds = (f"steps(P) <= {most + gap:.7f}" for gap in (1e-6, -1e-6))
        for claim in ("terminates(P)", *bounds):
            row(
                f"6 data qubits, as {language}: {claim}",
                measured(qcheck, claim, sections, limit=120),
            )
