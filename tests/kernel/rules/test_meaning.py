"""What has no meaning gets no verdict, and builders keep what steps say."""

import pytest

from by_hand import HIDDEN_ZERO, proof, real, refutation
from support import process, rejection, verdict_of

LOOK = "(prob look (= outcome zero))"


@pytest.mark.parametrize("shape", ["0 0", "0 1", "1 0"])
def test_an_empty_matrix_is_not_vacuously_positive(shape):
    d = "(+ (sqrt (+ 3 (* 2 (sqrt 2)))) 1 (sqrt 2))"
    lemma = f"(> (+ (* {d} (/ 1 {d})) -1) (states (sparse {shape}) (characteristic)))"
    assert rejection(proof(f"(> {HIDDEN_ZERO} 0)", signs=[lemma], precision="64")) == "invalid"


@pytest.mark.parametrize("value", ["(var (share a))", "(var (rho 2 1 1))", "(var q)"])
def test_a_split_is_on_parameters_alone(value):
    assert rejection(proof("(== p p)", real(p="0"), split="(var p)", zero={}, nonzero={})) is None
    assert rejection(proof("(== p p)", real(p="0"), split=value, zero={}, nonzero={})) == "split"


def test_a_counterexample_is_constant():
    assert rejection(refutation(f"(== {LOOK} 0)", state="|0>")) is None
    turning = "(* (exp (* i (var t))) |0>)"
    assert rejection(refutation(f"(== {LOOK} 0)", state=turning)) == "not-constant"


@pytest.mark.parametrize(
    "claim, context, keys, reason",
    [
        ("(== (/ (prob look (= input |0>)) 2) x)", real(x="1"), {}, None),
        ("(== (/ (prob look (= input |0>)) x) 7)", real(x="1"), {}, "side-condition"),
        (f"(== (^ {LOOK} 2) 7)", {}, {"state": "|0>"}, None),
        (f"(== (/ 1 {LOOK}) 7)", {}, {"state": "|0>"}, "side-condition"),
        (f"(== (^ {LOOK} -1) 7)", {}, {"state": "|0>"}, "side-condition"),
        (f"(== (sqrt (+ {LOOK} -1)) 7)", {}, {"state": "|0>"}, "side-condition"),
        ("(<= z 1)", {"parameters": {"z": "complex"}, "point": {"z": "2"}}, {}, "side-condition"),
        ("(and (== 1 2) (== 1 1))", {}, {"goal": "(0 (values ()))"}, None),
        ("(and (== 1 2) (== (/ 1 0) 1))", {}, {"goal": "(0 (values ()))"}, "side-condition"),
        (
            "(and (== 1 2) (terminates growing))",
            {},
            {"goal": "(0 (values ()))"},
            "not-superoperator",
        ),
        ("(== (steps) 1)", {}, {}, "invalid"),
    ],
)
def test_a_refuted_statement_has_a_meaning_throughout(claim, context, keys, reason):
    assert rejection(refutation(claim, context, **keys)) == reason


@pytest.mark.parametrize(
    "claim, verdict",
    [
        ('prob(one, outcome="f") == 1', "proved"),
        ('prob(forget(look), input=|1>, outcome="zero") == 1', "error"),
        ('prob(branch(look, outcome="one"), input=|1>, outcome="zero") == 1', "error"),
        ('prob(H, outcome="out") == 1', "error"),
        ("wellformed(anything)", "error"),
        ("normalised(then(spare, I))", "proved"),
        ("normalised(kron(spin, 2*I))", "refuted"),
        ("normalised(kron(2*I, spin))", "refuted"),
        ("normalised(kron(spin, H))", "proved"),
        ("<1|X|0> + <0|(X + Z)|0> == 2", "proved"),
    ],
)
def test_names_and_steps_through_builders(claim, verdict):
    programs = {
        "one": process("s = [H].f"),
        "look": process("s = [<0|].zero + [<1|].one", "zero, one"),
        "anything": process("s = [H]._", "_"),
        "spare": process("s = [I].f\nt = [I].g", "f, g"),
        "spin": process("s = [I].s"),
    }
    assert verdict_of(claim, programs=programs) == verdict
