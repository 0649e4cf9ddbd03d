"""`reversible` holds of every well-formed term, so its checks are tested by breaking the track."""

import pytest

from by_hand import proof, refutation
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from qcheck_kernel.terms import history, syntax
from support import rejection
from written_terms import terms

RECORD, UNDO = history.record, history.undo
SWAPPED = r"(\(a, b). (b, a)) (CX (H |0>, !|1>))"


def proved(source):
    return rejection(proof("(reversible p)", terms("vantonder", p=source), explore="8"))


def failing(source):
    """The kinds of goal that can be refuted at one of the first configurations."""
    context, at = terms("vantonder", p=source), {"explore": "8"}
    goals = [(kind, f"({kind} {node})") for kind in ("undone", "definite") for node in range(3)]
    return {
        kind
        for kind, goal in goals
        if rejection(refutation("(reversible p)", context, goal, at)) is None
    }


@pytest.mark.parametrize(
    "source",
    [
        SWAPPED,
        r"(\!x. |0>) !|1>",  # the entry must keep an argument that is dropped
        r"(\!x. (x, \!x. x)) !|1>",
        "let (!b, q) = (M1 (H |0>), |0>) in [|0>*dagger(b) + |1>*dagger(X*b)] q",
        r"(\!x. x !x) !(\!x. x !x)",
    ],
)
def test_the_track_undoes_each_step(source):
    assert proved(source) is None
    assert failing(source) == set()


def forgets_the_gate(redex):
    entry = RECORD(redex)
    return ("applied", ("gate", "0"), entry[2]) if entry[0] == "applied" else entry


def forgets_what_is_dropped(redex):
    entry = RECORD(redex)
    return (*entry[:4], (("|0>",),)) if entry[0] == "app" else entry


def keeps_the_qubits(redex):
    """Enough to undo the step, but it would entangle the track with the state."""
    return ("prepared", redex)


def prepares_the_other_bit(entry, result):
    return ("|1>",) if entry[0] == "prepared" else UNDO(entry, result)


@pytest.mark.parametrize(
    ("name", "broken", "source", "goal"),
    [
        ("record", forgets_the_gate, "X (H |0>)", "undone"),
        ("record", forgets_what_is_dropped, r"(\!x. |0>) !|1>", "undone"),
        ("record", keeps_the_qubits, SWAPPED, "definite"),
        ("undo", prepares_the_other_bit, "H |0>", "undone"),
    ],
)
def test_a_broken_track_is_noticed(monkeypatch, name, broken, source, goal):
    assert proved(source) is None
    monkeypatch.setattr(history, name, broken)
    assert proved(source) == "sign"
    assert failing(source) == {goal}


def test_an_operator_must_be_undone_by_its_adjoint(monkeypatch):
    source = "[|0><0|] |0>"
    assert proved(source) == "invalid"
    monkeypatch.setattr(syntax, "qubit_count", lambda *_, **__: 1)
    assert proved(source) == "sign"
    assert failing(source) == set()


def test_steps_that_were_not_explored_are_not_vouched_for():
    growing = terms("vantonder", p=r"(\!x. H (x !x)) !(\!x. H (x !x))")
    with pytest.raises(Limit):
        verdicts.check(proof("(reversible p)", growing, explore="8"))


def test_other_languages_have_no_track():
    assert rejection(proof("(reversible p)", terms(p="skip"))) == "invalid"
