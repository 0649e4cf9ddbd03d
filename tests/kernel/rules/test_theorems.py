"""The theorems hold of every program, so they test something only if a wrong semantics fails."""

from fractions import Fraction

import pytest

from by_hand import HALF, assert_rejected, knowing, proof, refutation
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar, number
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.semantics import observable, operational, pure
from qcheck_kernel.trees import parse
from support import rejection

# Complex operators that do not commute, two of them on one action, in a loop.
SOURCE = "(s (f (* 3/5 S H)) (s (* 12/25 H) (* 16/25 T)))"
CONTEXT = {"programs": {"p": f"(process (initial s) (final f) {SOURCE})"}}
HALF_WEIGHT = number(Fraction(1, 2))
DEPTHS = pytest.mark.parametrize("depth", ["", "(= depth 3)"])


def outcome(theorem, depth):
    return rejection(proof(f"({theorem} p {depth})", CONTEXT))


def distort(monkeypatch, owner, name, change):
    original = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *args, **keys: change(original(*args, **keys)))


def conjugate(matrix):
    return matrix.map(Scalar.conj)


def each_map(change):
    return lambda maps: {
        end: Map(value.inputs, value.outputs, tuple(change(value.terms)))
        for end, value in maps.items()
    }


MAP_FAULTS = {
    "conjugated": each_map(lambda terms: (term.map(conjugate) for term in terms)),
    "daggered": each_map(lambda terms: (term.map(Matrix.dagger) for term in terms)),
    "a branch is lost": each_map(lambda terms: terms[:-1]),
    "halved": each_map(lambda terms: (t._replace(weight=t.weight * HALF_WEIGHT) for t in terms)),
    "an ending is lost": lambda maps: {end: value for end, value in maps.items() if end != "f"},
}
RUN_FAULTS = {
    "conjugated": lambda runs: [run._replace(state=conjugate(run.state)) for run in runs],
    "a branch is lost": lambda runs: runs[:-1],
    "counted twice": lambda runs: runs * 2,
    "no transitions": lambda runs: [],
}


@DEPTHS
@pytest.mark.parametrize("theorem", ["adequate", "exact_abstraction"])
def test_the_theorems_hold(theorem, depth):
    assert outcome(theorem, depth) is None


@DEPTHS
@pytest.mark.parametrize("fault", RUN_FAULTS)
def test_a_broken_operational_semantics(monkeypatch, fault, depth):
    distort(monkeypatch, operational, "transitions", RUN_FAULTS[fault])
    assert outcome("adequate", depth) == "valuations"
    assert outcome("exact_abstraction", depth) is None


@DEPTHS
@pytest.mark.parametrize("fault", MAP_FAULTS)
def test_a_broken_pure_semantics(monkeypatch, fault, depth):
    distort(monkeypatch, pure, "chi", MAP_FAULTS[fault])
    assert outcome("adequate", depth) == "valuations"
    assert outcome("exact_abstraction", depth) == "sign"


@DEPTHS
@pytest.mark.parametrize("fault", MAP_FAULTS)
def test_a_broken_observable_semantics(monkeypatch, fault, depth):
    owner, name = (observable, "forward") if depth else (Program, "step")
    distort(monkeypatch, owner, name, MAP_FAULTS[fault])
    assert outcome("adequate", depth) is None
    assert outcome("exact_abstraction", depth) == "sign"


@DEPTHS
def test_a_broken_abstraction(monkeypatch, depth):
    distort(monkeypatch, pure, "alpha", conjugate)
    assert outcome("exact_abstraction", depth) == "sign"


@DEPTHS
def test_adequacy_tells_apart_mixtures_with_one_density_matrix(monkeypatch, depth):
    def remix(runs):
        if len(runs) != 2:
            return runs
        (node, a), (_, b) = runs
        return [operational.Configuration(node, state.scaled(root)) for state in (a + b, a - b)]

    root = knowing().values.scalar(parse(HALF))
    claim = f"(adequate (channel (* 3/5 I) (* 4/5 Z)) {depth})"
    assert rejection(proof(claim)) is None
    distort(monkeypatch, operational, "transitions", remix)
    assert rejection(proof(claim)) == "valuations"


@pytest.mark.parametrize(
    ("claim", "goal", "reason"),
    [
        ("(adequate p)", "(runs s f)", "no-counterexample"),
        ("(exact_abstraction p)", "(abstraction s f)", "no-counterexample"),
    ],
)
def test_the_theorems_are_not_refuted(claim, goal, reason):
    assert rejection(refutation(claim, CONTEXT, goal, input="|0>", test="|0>")) == reason


@pytest.mark.parametrize("theorem", ["adequate", "exact_abstraction"])
def test_what_the_theorems_apply_to(theorem):
    # A growing loop has approximants, but no limit.
    assert rejection(proof(f"({theorem} growing (= depth 2))")) is None
    assert rejection(proof(f"({theorem} growing)")) == "not-superoperator"
    assert_rejected(proof(f"({theorem} (choi 1 1))"), "invalid", "no pure transitions")
    assert_rejected(proof(f"({theorem} trap (= depth -1))"), "invalid", "whole number")
