"""Each bound against numpy, or against its argument worked out in real numbers."""

import math
import random
from fractions import Fraction

import numpy as np
import pytest

from by_hand import knowing, reason_of
from qcheck_kernel.enclosed import maps, observables, vectors
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.enclosed.observables import BITS, UNIT, Observable, diagonal
from qcheck_kernel.enclosed.vectors import Vector
from qcheck_kernel.exact.enclosure import GUARD, Ball
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.programs.graph import Operator
from qcheck_kernel.trees import parse

WIRE = (("w", 1),)


def matrix(text):
    return knowing().values.matrix(parse(text))


def array(v):
    return np.array(v.re, dtype=float) + 1j * np.array(v.im, dtype=float)


def drawn(count, size, most=99):
    draw = random.Random(count * size)
    return [Vector(*(draw.choices(range(-most, most), k=size) for _ in "ri")) for _ in range(count)]


def outer(terms):
    return sum(np.outer(array(a), array(b).conj()) for a, b in terms)


def test_lengths_and_norms_are_rounded_up():
    for v in drawn(9, 3):
        assert 0 < vectors.length(v) - np.linalg.norm(array(v)) <= 1
        assert list(array(v.negated())) == list(-array(v))
    columns = [Vector([1, 0], [0, 0]), Vector([1, 0], [1, 0])]
    assert vectors.norm2(columns) > 2 + math.sqrt(2)  # the larger row sum
    assert vectors.norm2([]) == 0


@pytest.mark.parametrize("size", [1, 2, 3, 50])
def test_a_rounding_may_lose_a_unit_in_both_parts_of_every_entry(size):
    assert 0 < vectors.rounding(size) - math.sqrt(2 * size) <= 1


@pytest.mark.parametrize(
    "factors",
    [[], [16], [1], [5], [5, 5], [5, -5], [-5, 5], [5, 3], [16, 3j], [2 + 3j, -1j, 7]],
    ids=str,
)
def test_a_combination_is_rounded_down_once(factors):
    parts = list(zip(factors, drawn(len(factors), 4), strict=True))
    true = sum((c * array(v) for c, v in parts), np.zeros(4)) / 16
    found = vectors.combination([((int(c.real), int(c.imag)), v) for c, v in parts], 4, 4)
    assert found == (list(np.floor(true.real)), list(np.floor(true.imag)))


def test_an_entry_may_lose_most_of_a_unit_in_both_parts_and_in_its_radius(monkeypatch):
    most = 2**GUARD - 1
    monkeypatch.setattr(vectors, "at_precision", lambda bits: lambda x: Ball(most, -most, most, 0))
    centres, error = vectors.enclose(eye(1), 0)
    assert centres == {0: (0, 0)}
    assert error > math.sqrt(2) + 1
    assert vectors.enclose(matrix("0"), 0) == ({}, 0)


@pytest.mark.parametrize("order", ["a", "b", "c", "d", "ca", "db", "cdab"])
def test_splitting_by_wires(order):
    sizes = {"a": 3, "b": 5, "c": 2, "d": 3}
    v = Vector(list(range(90)), list(range(90, 180)))
    parts, rest = vectors.split(v, tuple(sizes.items()), order)
    axes = ["abcd".index(wire) for wire in [*order, *dict(rest)]]
    expected = array(v).reshape(3, 5, 2, 3).transpose(axes).ravel()
    assert list(array(vectors.joined(parts))) == list(expected)


@pytest.mark.parametrize(("count", "size", "error"), [(1, 0, 1), (3, 1000, 70), (5, 7, 900)])
def test_the_spread_of_terms_whose_errors_all_point_outwards(count, size, error):
    worst = Fraction(count * ((size + error) ** 2 - size**2), 16)
    assert 0 < maps._spread(count, size, error, 4) - worst <= 1


def test_pairing():
    ours, theirs = (tuple(zip(vs[::2], vs[1::2], strict=True)) for vs in (drawn(4, 3), drawn(6, 3)))
    assert maps.pairing(ours, theirs) == np.vdot(outer(ours), outer(theirs)).real


def test_compacting_rounds_every_column():
    size = 25
    term = Vector([1023] * size, [1023] * size), Vector([1] * size, [0] * size)
    few = Enclosed((term, *[(vectors.zeros(size),) * 2] * (2 * size - 1)))
    assert maps.compact(few, 10) is few
    terms, radius = maps.compact(few.plus(Enclosed(few.terms[-1:])), 10)
    assert len(terms) == size
    assert np.linalg.norm(outer(terms) - outer([term]), "nuc") / 2**10 <= radius


@pytest.mark.parametrize(
    ("text", "norm", "slack"),
    [
        ("(* 1/3 H)", 1 / 3, 1.001),
        ("(eye 32)", 1, 1.001),
        ("(sparse 33 33 (0 0 (+ 3 (* 4 i))))", 5, 1.001),
        ("(eye 64)", 1, 8.001),
    ],
)
def test_the_norm_of_a_gate_covers_its_error(text, norm, slack):
    gate = maps.gate(matrix(text), 20)
    centre = np.zeros((len(gate.rows),) * 2, dtype=complex)
    for r, row in enumerate(gate.rows):
        for c, x in row:
            centre[r, c] = complex(*x)
    assert np.linalg.norm(centre, 2) + gate.error < gate.norm < norm * slack * 2**20


@pytest.mark.parametrize("old", [0, 10**9 + 1])
@pytest.mark.parametrize("length", [0, 10, 10**7])
@pytest.mark.parametrize("sides", [("(* 9/7 H)", "(/ I 3)"), ("(/ I 3)", "(* 9/7 H)")])
def test_following_gates_keeps_every_term_of_the_bound(sides, length, old):
    bits, wires, (left, right) = 6, (("w", 2),), map(matrix, sides)
    gates = [maps.gate(side, bits) for side in (left, right)]
    norm, delta = (max(getattr(g, field) for g in gates) / 2**bits for field in ("norm", "error"))
    v, rounding = Vector([length, 0], [0, 0]), math.sqrt(2 * vectors.SIZE)
    size, error = length, 0
    for _ in range(3):
        size, error = norm * size + rounding, norm * error + delta * size + rounding
    bound = norm**6 * old + error * (2 * size + error) / 2**bits
    steps = [Operator(left, ("w",), wires, right)] * 3
    assert bound <= maps.follow(Enclosed(((v, v),), old), wires, steps, wires, bits).radius


def test_a_radius_is_never_rounded_down_to_nothing():
    small = Operator(matrix("1/1000"), ("w",), WIRE)
    assert maps.follow(Enclosed((), 1), WIRE, [small], WIRE, 30).radius == 2


def test_one_operator_with_a_right_side_among_others():
    v = Vector([0, 2**30], [0, 0])
    wires = (("w", 2),)
    steps = [
        Operator(matrix("(* i I)"), ("w",), wires),
        Operator(eye(2), ("w",), wires, matrix("Z")),
    ]
    terms, _ = maps.follow(Enclosed(((v, v),)), wires, steps, wires, 30)
    assert np.allclose(outer(terms) / 4**30, [[0, 0], [0, -1]])


def test_observables_of_three_dimensions():
    m = observables.enclose(matrix("(matrix (2 i 0) ((- i) 2 0) (0 0 3))"))
    total = m.plus(Observable(diagonal(3).centre, 10), -3)
    assert list(array(total.centre) / UNIT) == [-1, 1j, 0, -1j, -1, 0, 0, 0, 0]
    assert (total.dimension, total.radius) == (3, m.radius + 30)
    assert diagonal(1, 5) == (([5], [0]), 0)


def test_pulling_back_counts_each_error():
    d, a = 3, Vector([UNIT] * 3 + [0] * 6, [0] * 9)  # |0⟩·(1 1 1)
    after = Observable(Vector([0] * 9, [3 * UNIT // 2] + [0] * 8), 1000)
    branches = [(Enclosed(((a, a),), 501), after), (Enclosed(), Observable(vectors.zeros(1), 7))]
    centre, radius = observables.pulled_back(branches, d)
    assert list(array(centre) / UNIT) == [1.5j] * 9
    assert 0 <= radius - (1000 + 501 * 1.5 + vectors.rounding(9)) <= 2
    assert observables.pulled_back([], d) == (vectors.zeros(9), vectors.rounding(9))


@pytest.mark.parametrize("d", [1, 3, 6])
@pytest.mark.parametrize(("spare", "reason"), [(0, "not-definite"), (1, None)])
def test_the_margin_must_exceed_every_error(d, spare, reason):
    # M = 1 + μ and B = 1, so what is left is M's radius, the rounding of B†B, and that of a length.
    margin = 100 + vectors.rounding(d * d) + 1 + spare
    root = ("0", *(part for x in np.eye(d, dtype=int).ravel() for part in (str(x), "0")))
    value = Observable(diagonal(d, (1 << BITS) + margin).centre, 100)
    assert reason_of(observables.require_definite, value, (str(margin), root)) == reason
