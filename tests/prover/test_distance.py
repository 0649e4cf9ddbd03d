"""Verdicts on enclosures, against closed forms, Qiskit's matrices and a search over inputs."""

import random

import numpy as np
import pytest
from qiskit import qasm2
from qiskit.quantum_info import Operator, Statevector
from scipy.optimize import minimize

from qcheck.tactics import methods
from support import process, result_of, verdict_of

DEFINE = {
    "noise": "channel(sqrt(7/10)*I, sqrt(1/10)*X, sqrt(1/10)*Y, sqrt(1/10)*Z)",
    "damp": "channel([[1, 0], [0, sqrt(7/10)]], [[0, sqrt(3/10)], [0, 0]])",
    "transpose": "choi(SWAP, 2)",
    "far": "distance(I, X)",
}
PROGRAMS = {
    "flip": process("s = [sqrt(1/2)*I].f + [sqrt(1/2)*X].s"),
    "slow": process("s = [sqrt(1e-6)*H].f + [sqrt(1 - 1e-6)*I].s"),
    "trap": process("s = [|0><0|].f + [|1><1|].s"),
    "look": process("s = [<0|].a + [<1|].b", final="a, b"),
    "tilted": process("s = [<0|*Ry(0.2)].a + [<1|*Ry(0.2)].b", final="a, b"),
    "plain": process("a = [I].f\nb = [I].f", initial="a, b"),
    "turned": process("a = [Rz(0.1)].f\nb = [Rz(0.3)].f", initial="a, b"),
    "j": {"language": "pattern", "inputs": [1], "source": "E(1,2) M(1,0.1) X(2,{1})"},
}


@pytest.fixture(autouse=True)
def without_paths(monkeypatch):
    """Sums over paths go first on large circuits, and have tests of their own."""
    plan = methods.plan
    monkeypatch.setattr(methods, "plan", lambda s: [name for name in plan(s) if name != "paths"])


def verdict(claim):
    return verdict_of(claim, define=DEFINE, programs=PROGRAMS)


def assert_near(quantity, value, margin=1e-5, **sections):
    low, high = (f"{value * factor:.12e}" for factor in (1 - margin, 1 + margin))
    assert verdict_of(f"{low} < {quantity} < {high}", **sections) == "proved"
    assert verdict_of(f"{quantity} <= {low}", **sections) == "refuted"
    assert verdict_of(f"{quantity} >= {high}", **sections) == "refuted"


@pytest.mark.parametrize(
    ("sides", "value"),
    [
        ("I, Rz(1)", 2 * np.sin(0.5)),
        ("I, Rx(1e-11)", 1e-11),
        ("I, Rz(pi/2^40)", np.pi / 2**40),
        ("CCX, CCX*kron(H*Rz(1e-30)*H, eye(4))", 1e-30),
        ("I, Ry(1e-100)", 1e-100),
        ("kron(I, |0>), kron(I, Ry(0.2)*|0>)", 2 * np.sin(0.1)),
        ("3*I, I", 8),
        ("damp, I", 0.6),
        ("kron(damp, CX), kron(I, CX)", 0.6),
        ("then(noise, Rz(1e-20)), noise", 0.6e-20),
        ("transpose, 0*I", 2),
        ("flip, I", 2 / 3),
        ("slow, H*Rz(0.2)", 2 * np.sin(0.1)),
        ("trap, I", 2 / np.sqrt(3)),
        ("look, tilted", 2 * np.sin(0.1)),
        ("plain, turned", 2 * np.sin(0.15)),
        ("j, H", 2 * np.sin(0.05)),
    ],
)
def test_closed_forms(sides, value):
    assert_near(f"distance({sides})", value, define=DEFINE, programs=PROGRAMS)


@pytest.mark.parametrize(
    ("quantity", "value"),
    [
        ("far", "2"),
        ("distance(I, S)", "sqrt(2)"),
        ("distance(noise, I)", "3/5"),
        ("distance(H*H, I)", "0"),
        ("distance(trap, |0><0|)", "0"),
    ],
)
def test_bounds_that_are_attained(quantity, value):
    found = [verdict(f"{quantity} {relation} {value}") for relation in ("<=", ">=", "<", ">")]
    assert found == ["proved", "proved", "refuted", "refuted"]


@pytest.mark.parametrize(
    ("claim", "expected"),
    [
        ("distance(Rz(t)*Rz(-t), I) <= 0", "proved"),
        ("distance(Rz(t), I) <= 2", "proved"),
        ("distance(Rz(t), I) <= 1", "refuted"),
        ("distance(Rz(t), I) > 0", "refuted"),
        ("2*p <= distance(channel(sqrt(1 - p)*I, sqrt(p)*Z), I) <= 2*p", "proved"),
        ("distance(channel(sqrt(1 - p)*I, sqrt(p)*Z), I) <= p", "refuted"),
    ],
)
def test_parameters(claim, expected):
    parameters = {"t": "angle", "p": "real"}
    assert verdict_of(claim, parameters=parameters, assume=["0 <= p <= 1"]) == expected


@pytest.mark.parametrize(
    "claim",
    ["distance(I, CX) <= 1", "distance(I) <= 1", "far == 2", "far <= I", "distance(look, I) <= 1"],
)
def test_bad_input(claim):
    assert verdict(claim) == "error"


def circuit(seed, qubits, gates, nudge=0.0, tail=""):
    draw, lines = random.Random(seed), [f'OPENQASM 2.0; include "qelib1.inc"; qreg q[{qubits}];']
    for k in range(gates):
        a, b = draw.sample(range(qubits), 2)
        angle = draw.uniform(-3, 3) + nudge * np.cos(k)
        lines.append(f"r{draw.choice('xyz')}({angle:.15f}) q[{a}]; cx q[{a}], q[{b}];")
    return "\n".join([*lines, tail])


def circuits(**sources):
    return {name: {"language": "qasm", "source": text} for name, text in sources.items()}


@pytest.mark.parametrize(("seed", "qubits", "nudge"), [(0, 2, 0.05), (1, 3, 1e-7), (2, 4, 1e-3)])
def test_random_circuits(seed, qubits, nudge):
    a, b = circuit(seed, qubits, 20), circuit(seed, qubits, 20, nudge)
    u, v = (Operator(qasm2.loads(text)).data for text in (a, b))
    values = np.linalg.eigvals(u.conj().T @ v)
    value = 2 * np.sin(np.ptp(np.angle(values / values[0])) / 2)
    assert_near("distance(a, b)", value, programs=circuits(a=a, b=b))


@pytest.mark.parametrize("seed", range(4))
def test_random_channels(seed):
    """The trace norm is concave in the input's density matrix, so a local search finds its top."""
    rng, d = np.random.default_rng(seed), 2 + seed % 2
    sides = [rng.integers(-4, 5, (2, 2, d, 2)) @ [1 / 8, 1j / 8] for _ in "ab"]

    def loss(x):
        state = (x[::2] + 1j * x[1::2]).reshape(d, d) / np.linalg.norm(x)
        a, b = ((side @ state).reshape(2, -1) for side in sides)
        return -abs(np.linalg.eigvalsh(a.T @ a.conj() - b.T @ b.conj())).sum()

    def written(side):
        entries = [[[f"{z.real} + {z.imag}*i" for z in row] for row in k] for k in side]
        return f"channel({str(entries)[1:-1]})".replace("'", "")

    value = -minimize(loss, rng.normal(size=2 * d * d)).fun
    assert_near(f"distance({written(sides[0])}, {written(sides[1])})", value, 1e-4)


def test_many_decimals_are_refuted_on_one_state():
    result = result_of("a == b", programs=circuits(a=circuit(3, 9, 40), b=circuit(3, 9, 40, 1e-14)))
    assert result.verdict == "refuted"
    assert "input: |000000000⟩" in result.detail


def test_a_refutation_shows_both_probabilities_and_how_close():
    a, b = circuit(4, 3, 20), circuit(4, 3, 20, 1e-5)
    tail = "creg c[3]; measure q -> c;"
    result = result_of("a == b", programs=circuits(a=a + tail, b=b + tail))
    lines = dict(line.split(" has probability ≈ ") for line in result.detail.splitlines()[3:5])
    outcome = int(result.detail.split("is the output |")[1][:3][::-1], 2)
    for name, text in (("a", a), ("b", b)):
        expected = Statevector(qasm2.loads(text)).probabilities()[outcome]
        assert float(lines[name]) == pytest.approx(expected, abs=1e-9)
    assert "the programs are close" in result.detail
    assert "--within" in result.detail


@pytest.mark.parametrize("claim", ["a == b", "a <= b", "a >= b"])
def test_a_phase_that_no_basis_input_shows(claim):
    head, body = circuit(5, 3, 15).split("\n", 1)
    programs = circuits(a=head + body, b=f"{head} rz(0.001) q[1]; {body}")
    result = result_of(claim, programs=programs)
    assert result.verdict == "refuted"


def test_probabilities_with_many_decimals():
    source = circuit(6, 4, 40)
    value = Statevector(qasm2.loads(source)).probabilities([0])[1]
    programs = circuits(a=source + "creg c[1]; measure q[0] -> c[0];")
    assert_near('prob(a, input=|0000>, outcome="c=1")', value, 1e-9, programs=programs)


def test_states_with_many_decimals():
    programs = circuits(a=circuit(7, 3, 40), b=circuit(7, 3, 40, 1e-9))
    for other in ("state(b, input=|000>)", "eye(8)/8"):
        assert verdict_of(f"state(a, input=|000>) == {other}", programs=programs) == "refuted"


def test_a_rounded_angle_suggests_snapping():
    head = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[1];'
    for angle, suggested in (("1.5707963267949", True), ("1.5707963267", False)):
        programs = circuits(a=f"{head} rz({angle}) q[0];")
        assert ("snap_angles" in result_of("a == S", programs=programs).detail) == suggested


def test_a_loop_with_many_decimals():
    """Each round turns q by the same angle, and is the last with probability 1/2."""
    angles = [0.0123, 0.0456, -0.0789, 0.0321, 0.0654, 0.0987]
    turns = " ".join(f"rz({angle}) q;" for angle in angles)
    source = f"""OPENQASM 3; include "stdgates.inc"; qubit q; qubit coin; bit c = 1;
        while (c) {{ {turns} reset coin; h coin; c = measure coin; }}"""
    program = {"language": "qasm", "source": source, "inputs": ["q"], "outputs": ["q"]}
    phase = np.exp(1j * sum(angles))
    assert_near("distance(p, I)", abs(phase / (2 - phase) - 1), programs={"p": program})


def test_values_beyond_floats():
    assert verdict("distance(1e400*I, I) <= 1") == "unknown"


def test_what_is_too_large_is_named():
    result = result_of("distance(kron(CCX, CCX, CCX, Rz(1e-9)), kron(CCX, CCX, CCX, I)) <= 1e-3")
    assert result.verdict == "unknown"
    assert "amplitudes" in result.detail
