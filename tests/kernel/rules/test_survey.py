"""A refutation by one conjunct still needs each other conjunct to have a meaning."""

import pytest

from by_hand import PROGRAMS, real, refutation
from support import rejection

BAD = "(/ 1 x)"  # defined at the point, but not for every x
TURN = f"(Phase (* 0 {BAD}))"
LOOP = "(process (initial s) (final f) (s (f 0) (s x)))"  # bounded at the point only
CONTEXT = real(x="1") | {"programs": PROGRAMS | {"loop": LOOP}}
UNSOLVED = "(prob coin)"  # no witness is given for it


@pytest.mark.parametrize(
    ("conjunct", "reason"),
    [
        *((f"({relation} x 0)", None) for relation in ("==", "!=", "<", "<=", ">", ">=")),
        *((f"({relation} {BAD} 0)", "side-condition") for relation in ("<", ">", ">=")),
        *((f"({relation} (* i x) 0)", None) for relation in ("==", "!=")),
        ("(>= (* i (+ x -1)) 0)", "side-condition"),
        ("(== loop 1)", "not-superoperator"),
        ("(== 1 loop)", "not-superoperator"),
        ("(== (prob loop) 1)", "not-superoperator"),
        ("(normalised loop)", None),
        ("(normalised (state H (= input |0>)))", None),
        ("(normalised (state coin))", None),  # with no witness for the loop
        (f"(normalised (state {TURN} (= input |0>)))", "side-condition"),
        (f"(wellformed {TURN})", "side-condition"),
        ("(adequate 1 (= depth 1))", None),
        ("(adequate 1 (= depth (/ x x)))", "side-condition"),
        ("(== (prob I (= input |0>) (= reaches |1>)) 0)", None),
        ("(== (prob I (= input |0>) (= reaches (* x |1>))) 0)", "side-condition"),
        (f"(== (+ {UNSOLVED} x) 0)", None),
        (f"(== (+ {UNSOLVED} {BAD}) 0)", "side-condition"),
        (f"(== (/ {UNSOLVED} 2) 0)", None),
        (f"(== (/ (* {UNSOLVED} {BAD}) 2) 0)", "side-condition"),
        (f"(== (^ {UNSOLVED} 2) 0)", None),
        (f"(== (^ (* {UNSOLVED} {BAD}) 2) 0)", "side-condition"),
    ],
)
def test_the_conjunct_that_is_not_refuted(conjunct, reason):
    assert rejection(refutation(f"(and (== 1 2) {conjunct})", CONTEXT, "(0 (values ()))")) == reason


def test_an_input_that_is_left_out_does_not_reach_the_next_conjunct():
    claim = "(and (== (prob I) 2) (adequate 1 (= depth (prob I))))"
    assert rejection(refutation(claim, goal="(0 (values ()))", state="|0>")) == "invalid"


@pytest.mark.parametrize("relation", [">=", ">"])
def test_a_method_is_asked_about_a_claim_in_either_direction(relation):
    """No distance is below -1, and only the method gives `distance` a meaning."""
    claim = f"({relation} -1 (distance I X))"
    address = f"(above ({relation.replace('>', '<')} (distance I X) -1))"
    at = {"method": "enclosures", "offers": {address: "(norm)"}}
    assert rejection(refutation(claim, goal="(distance)", at=at)) is None
