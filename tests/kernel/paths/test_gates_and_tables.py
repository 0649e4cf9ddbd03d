"""Products of bits in both forms of the sum, and tests on several measured bits."""

import itertools

import numpy as np
import pytest

import path_cases as cases
from by_hand import assert_limit, assert_rejected, proof, reason_of
from circuit_matrices import operator_of
from path_schedules import finished, qasm
from qcheck_kernel import limits
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.scalar import ONE
from qcheck_kernel.paths import claims, sources
from qcheck_kernel.paths.expressions import circuit_of
from qcheck_kernel.paths.overlaps import Overlap
from qcheck_kernel.paths.parities import Parities
from qcheck_kernel.paths.polynomials import Polynomials, times
from qcheck_kernel.paths.sums import places
from qcheck_kernel.trees import parse
from written_terms import scope_of

FORMS = pytest.mark.parametrize("form", [[], [("expand",)]], ids=["parities", "polynomials"])
TURN = 2**8


def circuit(text, **programs):
    return circuit_of(parse(text), scope_of({"programs": programs}))


def overlap(left, right, given, form):
    trees = [parse(qasm(body, "a b d", "a b d", "a b d", "c0 c1")) for body in (left, right)]
    both = Overlap(cases.circuits_of(*trees), given, False)
    counts = [f"{len(gates):x}" for gates in both.gates]
    for step in [*form, ("left", counts[0]), ("right", counts[1]), ("join",), ("close",)]:
        both.step(step)
    return finished(both), cases.overlap(*trees, given)


@FORMS
@pytest.mark.parametrize("given", ["110", "111", "+1+", "++0", "0++"])
@pytest.mark.parametrize(
    "body",
    [
        "(ccx a b d)",
        "(cx a b) (ccx a b d)",  # the controls share a variable
        "(x a) (cx a d) (ccp 0.3 a b d)",
        "(cx a b) (x b) (cp 0.3 a b) (cs a d)",
        "(ccx a b d) (ccx a d b) (t b) (s d) (p 0.3 d)",
    ],
)
def test_gates_with_controls_against_the_identity(form, given, body):
    found, expected = overlap(body, "(t d)", given, form)
    assert found == pytest.approx(expected, abs=1e-9)


def uniform(count, expand=False):
    """Wire k holds the variable 2 << k."""
    paths = Polynomials(Parities(TURN)) if expand else Parities(TURN)
    for wire in range(count):
        paths.hadamard(wire)
    return paths


def test_polynomials_multiply_modulo_two():
    # (u + v)·(u + v + 1) = 0
    assert times(frozenset([2, 4]), frozenset([2, 4, 0])) == frozenset()


@pytest.mark.parametrize("expand", [False, True])
@pytest.mark.parametrize(("rest", "parity"), [([], {2}), ([4], {2, 4}), ([4, 1], {2, 4, 0})])
def test_a_change_puts_the_sum_for_the_variable(expand, rest, parity):
    paths = uniform(2, expand)
    paths.change(2, rest)
    assert (paths if expand else Polynomials(paths)).wires[0] == parity


@pytest.mark.parametrize("expand", [False, True])
def test_only_the_wires_own_phase_keeps_it_from_being_forgotten(expand):
    paths = uniform(3, expand)
    paths.rotate((1, 2), ((0, TURN // 2),))
    paths.forget(0)
    assert reason_of(paths.forget, 1) == "entangled"
    assert (paths.bare(7), paths.bare(2)) == (0, 8)


def test_rephasing_removes_a_link_between_classical_variables():
    paths = uniform(2)
    paths.rotate((0, 1), ((0, TURN // 2),))
    paths.rephase(2 | 4)
    assert Polynomials(paths).phase == {}


def test_a_constant_phase_is_not_kept():
    paths = Parities(TURN)
    paths.flip((0,))
    paths.flip((1,))
    paths.hadamard(2)
    paths.flip((2, 3))
    paths.flip((3,))
    paths.rotate((0, 1), ((0, 1),))
    paths.rotate((2, 3), ((1, 2),))  # v·¬v
    assert not paths.gadgets


@pytest.mark.parametrize("mask", [0, 1, 0b1011, 1 << 200 | 4, 2**70 - 1])
def test_places(mask):
    assert sorted(places(mask)) == [k for k in range(201) if mask >> k & 1]


def test_wires_of_circuits_side_by_side():
    found = operator_of(circuit("(kron |1> (kron |0> |+>) |->)")).ravel()
    expected = np.kron(np.kron([0, 1], [1, 0]), np.kron([1, 1], [1, -1])) / 2
    assert np.allclose(found, expected)


def test_one_measured_part_makes_the_whole_indefinite():
    measured = qasm("(measure a c)", outputs="c")
    assert not circuit("(kron m I)", m=measured).definite


def test_sides_that_differ_in_their_results():
    programs = {"p": qasm(outputs="a c"), "q": qasm(outputs="a c k")}
    certificate = proof("(== p q)", {"programs": programs}, method="paths")
    assert_rejected(certificate, "invalid", "1 bits against 2")


@pytest.mark.parametrize(
    "source", ["(process (initial s) (final f) (s (f I)))", qasm("(set c (/ 1 0))", outputs="a c")]
)
def test_programs_with_no_circuit(source):
    with pytest.raises(Limit, match="a sum over paths"):
        circuit("p", p=source)


def test_an_equation_has_no_slack_and_a_bound_no_quantity():
    scope = scope_of({})
    ((_, goal),) = claims.goals(parse("(== (forget I) I)"), scope)
    assert not goal().slack.terms
    assert claims.goals(parse("(<= (distance I I) (prob 1))"), scope) is None


THREE = "(measure a c) (measure b k) (measure d m)"


def reading(body):
    return circuit("p", p=qasm(THREE + body, "a b d", "e", "a b d e", "c k m n"))


@pytest.mark.parametrize(
    ("body", "true"),
    [
        ("(if (| c (& k m)) ((x e)) ())", lambda c, k, m: c | k & m),
        (
            "(set n (+ c (* 2 k))) (if (== n (+ m 1)) () ((x e)))",
            lambda c, k, m: c + 2 * k != m + 1,
        ),
        ("(if (| c (- 1 c)) ((x e)) ())", lambda c, k, m: 1),
        ("(set n (- c c)) (while (< n 1) (x e) (set n 1))", lambda c, k, m: 1),
    ],
)
def test_a_test_on_measured_bits(body, true):
    deferred = reading(body)
    amplitudes = operator_of(deferred).reshape(-1, 2, 8)
    for column, bits in enumerate(itertools.product((0, 1), repeat=3)):
        (hidden,), (output,) = np.nonzero(amplitudes[:, :, column])
        assert output == true(*bits)
        # Only the three qubits and their three copies are left dirty.
        assert int(hidden).bit_count() == 2 * sum(bits)


def controlled(count, expand=False):
    paths = uniform(count, expand)
    paths.rotate(tuple(range(count)), ((1, 2**count),))
    return paths


def on_a_parity(times_over):
    """An angle on u ⊕ v ⊕ w has 7 monomials. Each further one is in another unit."""
    paths = uniform(3, expand=True)
    paths.flip((0, 2))
    paths.flip((1, 2))
    for unit in range(times_over):
        paths.rotate((2,), ((unit + 1, 1),))


@pytest.mark.parametrize(
    ("owner", "name", "size", "work"),
    [
        (limits, "PATH_TERMS", 6, lambda: times(frozenset([2, 4]), frozenset([0, 8, 16]))),
        (limits, "PATH_TERMS", 14, lambda: on_a_parity(2)),
        (limits, "PATH_TERMS", 7, lambda: controlled(3).rotate((0,), ((1, 1),))),
        (
            limits,
            "PATH_WIDTH",
            3,
            lambda: controlled(4, True).finish([2, 4, 8, 16], lambda *_: ONE),
        ),
        (limits, "GATES", 3 + 4, lambda: reading("(set n 1) (block e (set n 2) (set n 3))")),
        (sources, "MEASURED", 3, lambda: reading("(set n (+ c (+ k m)))")),
    ],
)
def test_work_is_counted(owner, name, size, work):
    assert_limit(owner, name, size, work)


def test_a_gate_on_parities_has_at_most_seven_qubits():
    controlled(7)
    with pytest.raises(Limit, match="qubits"):
        controlled(8)
