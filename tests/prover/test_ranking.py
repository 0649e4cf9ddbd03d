"""The method `ranking` agrees with an iteration in numpy, and with the exact method.

Run as a script with a count, this tries that many seeds.
"""

import random
import sys
from collections import Counter
from functools import reduce
from pathlib import Path

import numpy as np
import pytest

sys.path.insert(0, str(Path(__file__).parent.parent))

from qcheck.certificates import certificate_text
from qcheck.tactics import methods
from qcheck.tactics.prover import Attempt, Unknown
from qcheck.tactics.search import Effort
from qcheck_kernel import documents, verdicts
from support import certificate_of, process, result_of, spec_of, verdict_of

H, T = np.array([[1, 1], [1, -1]]) / 2**0.5, np.diag([1, np.exp(0.25j * np.pi)])
GATES = {"I": np.eye(2), "H": H, "T": T, "S": T @ T, "X": np.eye(2)[::-1]}
SPLITS = [  # complete measurements, as text and as numbers
    [("|0><0|", np.diag([1, 0])), ("|1><1|", np.diag([0, 1]))],
    [("I/sqrt(2)", np.eye(2) / 2**0.5)] * 2,
    [("[[3/5,0],[0,0]]", np.diag([0.6, 0])), ("[[4/5,0],[0,1]]", np.diag([0.8, 1]))],
    [("[[3/5,0],[0,4/5]]", np.diag([0.6, 0.8])), ("[[4/5,0],[0,3/5]]", np.diag([0.8, 0.6]))],
]
INPUTS = {"": None, "|1>": np.diag([0, 1]), "|+>": np.ones((2, 2)) / 2, "I/2": np.eye(2) / 2}


def statement_of(claim, **sections):
    spec = spec_of(claim, **sections)
    return spec.statement(spec.claims[0].tree, spec.claims[0].assume, False)


def by_ranking(claim, **sections):
    """The kernel's verdict on what this method alone finds."""
    statement = statement_of(claim, **sections)
    try:
        decision = Attempt(statement, Effort(method="ranking")).decide()
    except Unknown:
        return "unknown"
    text = certificate_text(statement, decision.verdict, decision.proof)
    assert "loops:" not in text
    return verdicts.check(documents.load(text.encode()))[1]


def random_loop(rng):
    """A process on a qubit, and its branches as (node, operator, target). Some lose runs."""
    nodes = [f"q{k}" for k in range(rng.randint(1, 3))]
    branches, lines = [], []
    for k, node in enumerate(nodes):
        actions, shrink = [], rng.random() < 0.12
        targets = [[*nodes, "q0"][k + 1], rng.choice([*nodes, "f", "f", "g"] if k else "f")]
        for (text, matrix), target in zip(rng.choice(SPLITS), rng.sample(targets, 2), strict=True):
            word = rng.choices(list(GATES), k=rng.randint(1, 2))
            operator = reduce(np.matmul, [*(GATES[g] for g in word), matrix])
            actions.append(f"[{'*'.join(word)}*{text}{'/2' * shrink}].{target}")
            branches.append((node, operator / (1 + shrink), target))
        lines.append(f"{node} = {' + '.join(actions)}")
    return process("\n".join(lines), "f, g"), branches


def iterated(branches):
    """At the start: the chances of ending in f and of ending, the steps, and if all runs stop."""
    nodes = ["q0", "q1", "q2", "f", "g"]
    step = np.zeros((20, 20), dtype=complex)
    for node, k, target in branches:
        r, c = 4 * nodes.index(node), 4 * nodes.index(target)
        step[r : r + 4, c : c + 4] += np.kron(k.conj().T, k.T)
    series, power = np.eye(20), step
    for _ in range(16):
        series, power = series + power @ series, power @ power
    ones = ([0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [1, 1, 1, 0, 0])
    values = [(series @ np.kron(at, [1, 0, 0, 1]))[:4].reshape(2, 2) for at in ones]
    return *values, np.abs(power).max() < 1e-9


def extremes(value, state):
    means = np.linalg.eigvalsh(value) if state is None else [np.trace(value @ state).real]
    return means[0], means[-1]


def cases(seed):
    """The program; and claims, each with its truth and whether it must be decided."""
    rng = random.Random(seed)
    program, branches = random_loop(rng)
    in_f, ends, steps, stops = iterated(branches)
    complete = "/2]" not in program["source"]
    certain = extremes(ends, None)[0] > 1 - 1e-9
    found = [("terminates(P)", certain, stops and (complete or not certain))]
    name, state = rng.choice(list(INPUTS.items()))
    given = f", input={name}" if name else ""
    least, most = extremes(ends, state)
    counts = extremes(steps, state) if least > 1 - 1e-9 else (None, np.inf)
    for call, (low, high), decided in (
        (f'prob(P, outcome="f"{given})', extremes(in_f, state), stops),
        (f"steps(P{given})", counts, stops and complete),
    ):
        gap, below, above = rng.choice((1e-3, 1e-7)), *map(rng.choice, (["<", "<="], [">", ">="]))
        for off in (gap, -gap):
            truth = off > 0 and high < np.inf
            found.append((f"{call} {below} {min(high, 99) + off:.12f}", truth, decided))
            if low is not None:
                found.append((f"{call} {above} {low + off:.12f}", off < 0, decided))
            elif most < 1 - 1e-9:
                found.append((f"{call} {above} {2 + off:.12f}", True, False))
    return program, found


def compare(seed):
    program, found = cases(seed)
    seen = Counter()
    for claim, truth, decided in found:
        verdict, right = (
            by_ranking(claim, programs={"P": program}),
            ("refuted", "proved")[int(truth)],
        )
        assert verdict == right or (verdict == "unknown" and not decided), (seed, claim)
        seen[verdict] += 1
    claim, truth, _ = found[seed % len(found)]
    assert verdict_of(claim, programs={"P": program}) == ("proved" if truth else "refuted")
    return seen


@pytest.mark.parametrize("seed", range(6))
def test_random_loops(seed):
    compare(seed)


def qasm(body, qubits=1, before="", **keys):
    head = f'OPENQASM 3; include "stdgates.inc"; qubit[{qubits}] q; qubit a; bit c = 1; bit d;'
    source = f"{head} {before} while (c) {{ reset a; {body} c = measure a; }}"
    return {"language": "qasm", "source": source, "inputs": "q", "outputs": "q", **keys}


PROGRAMS = {
    "rus": process("q = [sqrt(5/8)*(I + 2*i*Z)/sqrt(5)].f + [sqrt(3/8)*I].q"),
    "undo": process("s = [T*H/sqrt(2)].r + [S/sqrt(2)].f\nr = [H*dagger(T)].s"),
    "late": process("s = [H].q\nq = [S/sqrt(2)].f + [I/sqrt(2)].q"),
    "trap": process("q = [|+><+|].f + [|-><-|].q"),
    "rare": process("q = [sqrt(1e-6)*kron(H, eye(32))].f + [sqrt(1 - 1e-6)*kron(T, eye(32))].q"),
    "coin": qasm("h a;"),
    "held": qasm("cx q[0], a; t q[1]; h q[1];", 2),
    "nested": qasm("d = 1; while (d) { reset a; h a; d = measure a; } reset a; h a;"),
    "starts": process("a = [I].f\nb = [I/sqrt(2)].b + [I/sqrt(2)].f", initial="a, b"),
}


@pytest.mark.parametrize(
    "claim, verdict",
    [
        ("rus == (I + 2*i*Z)/sqrt(5)", "proved"),
        ("(I - 2*i*Z)/sqrt(5) == rus", "refuted"),
        ("undo == S", "proved"),
        ("undo == rus", "refuted"),
        ("late == S*H", "proved"),
        ("late == H*S", "refuted"),
        ("coin == I", "proved"),
        ("coin == T", "refuted"),
        ("trap == |+><+|", "unknown"),  # true, but its equation has other solutions
        ("trap == I", "unknown"),  # one of those
        ("terminates(trap)", "refuted"),
        ("terminates(held)", "refuted"),
        ("steps(trap, input=|0>) <= 1000", "refuted"),
        ("steps(trap, input=|+>) <= 1000", "unknown"),
        ("prob(rus) == 1", "proved"),
        ("prob(trap, input=|0>) >= 1", "refuted"),
        ("steps(rus) <= 8/5", "unknown"),  # no slack
        ("1.999 < steps(coin) < 2.001", "proved"),
        ("5.999 < steps(nested) < 6.001", "proved"),  # 2 outer rounds, each with 2 inner ones
        ("steps(starts) <= 1.5", "refuted"),
        ('steps(starts, start="a") <= 1.5', "proved"),
        ("steps(rare) <= 1000001", "proved"),
    ],
)
def test_known_loops(claim, verdict):
    assert by_ranking(claim, programs=PROGRAMS) == verdict


def test_many_decimal_angles():
    """Turns of the data alone leave each round the chance cos²(0.35) of success."""
    turns = " ".join(f"rx(0.{k}1) q[{k % 3}]; cx q[{k % 3}], q[{(k + 1) % 3}];" for k in range(30))
    programs, steps = {"P": qasm(f"{turns} ry(0.7) a;", 3)}, 1 / np.cos(0.35) ** 2
    assert verdict_of(f"steps(P) <= {steps + 1e-9:.12f}", programs=programs) == "proved"
    tight = result_of("steps(P) <= 1/cos(0.35)^2", programs=programs)
    assert tight.verdict == "unknown"
    assert "too many decimal angles" in tight.detail
    result = result_of(f"steps(P) <= {steps - 1e-4:.12f}", programs=programs)
    assert (result.verdict, result.detail) == (
        "refuted",
        f"input: |000⟩\nsteps(P) is about {steps:.6f}",
    )


def test_several_operators_in_a_large_round():
    """Past the size at which the round is written down as a matrix."""
    again = "[kron(H, eye(20))/2, kron(T, eye(20))/2].q"
    programs = {"P": process(f"q = [eye(40)/sqrt(2)].f + {again}")}
    assert verdict_of("1.999 < steps(P) < 2.001", programs=programs) == "proved"


def test_small_loops_stay_exact():
    statement = statement_of("steps(rus) <= 2", programs=PROGRAMS)
    assert methods.plan(statement)[0] == methods.PLAIN
    assert (
        "method" not in certificate_of("steps(rus) <= 2", programs=PROGRAMS)["proof"]["everywhere"]
    )


def test_a_loop_that_grows_is_bad_input():
    result = result_of("terminates(P)", programs={"P": process("q = [eye(32)].f + [eye(32)].q")})
    assert result.verdict == "error"
    assert "sum to more than 1" in result.detail


def test_too_large_a_loop_is_named():
    programs = {"P": process("q = [eye(512)/sqrt(2)].f + [eye(512)/sqrt(2)].q")}
    statement = statement_of("terminates(P)", programs=programs)
    with pytest.raises(Unknown, match="the work of a ranking function"):
        Attempt(statement, Effort(method="ranking")).decide()


def test_the_exact_method_refuses_a_dense_circuit_early():
    layer = "h q; t q; " + " ".join(f"cx q[{k}], q[{k + 1}];" for k in range(7))
    result = result_of(
        "steps(P, input=ket(0, 256)) == 2", programs={"P": qasm(f"{layer * 2} h a;", 8)}
    )
    assert result.verdict == "unknown"
    assert "terms for one round's operator" in result.detail


if __name__ == "__main__":
    print(sum(map(compare, range(int(sys.argv[1]))), Counter()))
