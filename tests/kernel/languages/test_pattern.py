"""Patterns against a plain simulation of every branch, one command at a time."""

import itertools
import random

import numpy as np
import pytest

from qcheck.errors import InputError
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel import verdicts
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics import observable
from qcheck_kernel.witnesses import Witnesses
from support import certificate_of, rejection, result_of, spec_of, verdict_of

X, Y, Z = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
S = np.diag([1, 1j])
GATES = {"X": X, "Y": Y, "Z": Z, "H": (X + Z) / np.sqrt(2), "S": S, "Sdg": S.conj()}
AXES = {"XY": (X, Y), "YZ": (Z, Y), "XZ": (Z, X)}


def pattern(source, inputs=(), **keys):
    return {"p": {"language": "pattern", "inputs": list(inputs), "source": source, **keys}}


def random_commands(rng, nodes):
    """Any well-formed sequence: most have no flow, and many depend on stale signals."""
    free, measured, commands = list(range(nodes)), [], []
    for _ in range(22):
        v, kind = rng.choice(free), rng.choice("EEEEMMXZCS")
        s, t = ([u for u in measured if rng.random() < 0.5] for _ in range(2))
        if kind == "E":
            commands.append(("E", *rng.sample(free, 2)))
        elif kind == "M" and len(free) > 2:
            commands.append(("M", v, rng.choice(list(AXES)), rng.randrange(-8, 8), s, t))
            free.remove(v)
            measured.append(v)
        elif kind in "XZ":
            commands.append((kind, v, s))
        elif kind == "C":
            commands.append(("C", v, rng.choices(list(GATES), k=2)))
        elif kind == "S" and measured:
            commands.append(("S", rng.choice(measured), s))
    rng.shuffle(free)
    return commands + [("Z", v, []) for v in free], free, measured


def text_of(command):
    def domain(signals):
        return "{" + ",".join(map(str, signals)) + "}"

    match command:
        case ("E", u, v):
            return f"E({u},{v})"
        case ("M", v, plane, quarters, s, t):
            return f"{domain(t)}[M({v},{plane},{quarters}*pi/4)]{domain(s)}"
        case ("C", v, word):
            return f"C({v},{' '.join(word)})"
    return f"{command[0]}({command[1]},{domain(command[2])})"


def simulate(commands, nodes, inputs, outputs, outcomes):
    """One branch's operator, and its final signals. Axis v is node v; the last is the input."""
    state = np.ones((2,) * nodes + (2 ** len(inputs),), dtype=complex)
    for index in np.ndindex(state.shape):
        state[index] = int("0" + "".join(str(index[v]) for v in inputs), 2) == index[-1]
    state /= np.sqrt(2) ** (nodes - len(inputs))
    signals = {}

    def apply(matrix, v):
        return np.moveaxis(np.tensordot(matrix, state, (1, v)), 0, v)

    def power(matrix, domain):
        return np.linalg.matrix_power(matrix, sum(signals[u] for u in domain))

    for kind, v, *rest in commands:
        if kind == "E":
            state[tuple(1 if k in (v, rest[0]) else slice(None) for k in range(nodes))] *= -1
        elif kind == "M":
            plane, quarters, s, t = rest
            axis = np.cos(quarters * np.pi / 4) * AXES[plane][0]
            axis = axis + np.sin(quarters * np.pi / 4) * AXES[plane][1]
            bra = np.linalg.eigh(axis)[1][:, 1 - outcomes[v]].conj()
            state, signals[v] = apply(bra[None, :] @ power(Z, t) @ power(X, s), v), outcomes[v]
        elif kind == "C":
            state = apply(GATES[rest[0][0]] @ GATES[rest[0][1]], v)
        elif kind == "S":
            signals[v] = (signals[v] + sum(signals[u] for u in rest[0])) % 2
        else:
            state = apply(power(GATES[kind], rest[0]), v)
    return np.moveaxis(state, outputs, range(len(outputs))).reshape(2 ** len(outputs), -1), signals


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_simulation(seed):
    rng = random.Random(seed)
    commands, outputs, measured = random_commands(rng, 6)
    used = sorted({*outputs, *measured})
    inputs = rng.sample(used, rng.randint(0, 2))
    wanted = {v: rng.randint(0, 1) for v in measured if seed % 2 and rng.random() < 0.5}
    expected = 0
    for bits in itertools.product((0, 1), repeat=len(measured)):
        outcomes = dict(zip(measured, bits, strict=True))
        operator, signals = simulate(commands, 6, inputs, outputs, outcomes)
        vector = operator.T.reshape(-1, 1) * all(signals[v] == bit for v, bit in wanted.items())
        expected = expected + vector @ vector.conj().T
    outcome = ", ".join(f"s{v}={bit}" for v, bit in wanted.items())
    subject = f'branch(p, outcome="{outcome}")' if wanted else "p"
    programs = pattern(" ".join(map(text_of, commands)), inputs, outputs=outputs)
    spec = spec_of(f"wellformed({subject})", programs=programs)
    facts, claim = Facts(Witnesses({})), spec.claims[0].tree
    program = verdicts.assuming(spec.statement(claim, []), facts).program(claim[1])
    maps = observable.denotation(program, facts)
    assert np.allclose(to_numpy(maps[NOTHING].choi()) if maps else 0, expected)


@pytest.mark.parametrize(
    "source, keys, command, condition",
    [
        ("X(2,{1}) M(1,0)", {}, "X(2,{1})", "D0"),
        ("[M(1,0)]{1}", {}, "[M(1,0)]{1}", "D0"),
        ("{2}[M(1,0)] M(2,0)", {}, "{2}[M(1,0)]", "D0"),
        ("M(1,0) S(2,{1}) M(2,0)", {}, "S(2,{1})", "D0"),
        ("M(1,0) M(1,YZ,0)", {}, "M(1,YZ,0)", "D1"),
        ("M(1,0) N(1)", {}, "N(1)", "D1"),
        ("M(1,0) C(1,H)", {}, "C(1,H)", "D1"),
        ("N(1)", {"inputs": [1]}, "N(1)", "D2"),
        ("E(1,2) N(2)", {}, "N(2)", "D2"),
        ("E(1,2)", {"inputs": [1, 1]}, "listed twice", "D2"),
        ("E(1,2)", {"outputs": [1]}, "outputs", "D3"),
        ("E(1,2)", {"outputs": [1, 2, 2]}, "outputs", "D3"),
        ("E(1,2) M(1,0)", {"outputs": [1, 2]}, "outputs", "D3"),
        ("E(1,1)", {}, "E(1,1)", "D4"),
    ],
)
def test_ill_formed(source, keys, command, condition):
    programs = pattern(source, **keys)
    for claim, verdict in (("wellformed(p)", "refuted"), ("terminates(p)", "error")):
        result = result_of(claim, programs=programs)
        assert result.verdict == verdict
        assert command in result.detail.splitlines()[0]
        assert condition in result.detail.splitlines()[0]
    certificate = certificate_of("wellformed(p)", programs=programs)
    assert rejection({**certificate, "verdict": "proved", "proof": {}}) == "sign"


@pytest.mark.parametrize(
    "measurement, state",
    [
        ("M(1)", "|+>"),
        ("M(1,+X)", "|+>"),
        ("M(1,-X)", "|->"),
        ("M(1,+Y)", "S*|+>"),
        ("M(1,-Y)", "S*|->"),
        ("M(1,+Z)", "|0>"),
        ("M(1,-Z)", "|1>"),
        ("M₁", "|+>"),
        ("M₁(-Y)", "S*|->"),
        ("M₁(YZ,π/2)", "S*|+>"),
        ("T M(1,XY,pi)", "|->"),
    ],
)
def test_signal_zero_is_the_plus_eigenvector(measurement, state):
    claim = f'prob(p, input={state}, outcome="s1=0") == 1'
    assert verdict_of(claim, programs=pattern(measurement, [1])) == "proved"


@pytest.mark.parametrize(
    "source, chance",
    [
        # s1 is 1. On |+>, an s-domain's X changes nothing, and a t-domain's Z flips the signal.
        ("M(1,pi) [M(2,0)]{1} [M(3,0)]", 0),
        ("M(1,pi) [M(2,0)] {1}[M(3,0)]", 1),
        ("M₁(π) [M₂(0)] ₁[M₃(0)]", 1),
        ("M(1,pi) M(2,0) M(3,0) S(3,{1,2})", 1),
    ],
)
def test_a_domain_belongs_to_the_measurement_that_it_touches(source, chance):
    assert verdict_of(f'prob(p, outcome="s3=1") == {chance}', programs=pattern(source)) == "proved"


@pytest.mark.parametrize(
    "source, message",
    [
        ("M(1,0) E(1,2) N(2)...(63 more commands)", "to_ascii(limit=None)"),
        ("M(1,0) [M(2,0)]{1}[M(3,0)]", "touches only this measurement"),
        ("C(1,T)", "unknown Clifford gate `T`"),
        ("M(1,ZX,0)", "this is no measurement"),
        ("X(1,{a})", "`a` is not a node"),
        ("Q(1)", "a command"),
    ],
)
def test_unreadable(source, message):
    with pytest.raises(InputError) as error:
        spec_of("wellformed(p)", programs=pattern(source))
    assert message in str(error.value)


@pytest.mark.parametrize(
    "claim, message",
    [
        ('prob(p, outcome="s2=0") == 1', "no signal `s2`"),
        ('prob(p, outcome="s1=2") == 1', "0 or 1"),
        ('prob(p, outcome="done") == 1', "outcomes are signals"),
        ("steps(p) == 1", "only to processes"),
    ],
)
def test_bad_questions(claim, message):
    result = result_of(claim, programs=pattern("E(1,2) M(1,0)"))
    assert (result.verdict, message in result.detail) == ("error", True)


@pytest.mark.parametrize(
    "angle, snap, verdict, notes",
    [
        ("-0.7853981633974483", "true", "proved", 1),
        ("-0.7853981633974483", "false", "refuted", 0),
        ("-0.78539816339", "true", "refuted", 0),  # 7e-12 away
    ],
)
def test_snap_angles(angle, snap, verdict, notes):
    programs = pattern(f"E(1,2) M(1,{angle}) X(2,{{1}})", [1], snap_angles=snap)
    assert verdict_of("p == H*T", programs=programs) == verdict
    assert len(spec_of("p == H*T", programs=programs).notes) == notes
