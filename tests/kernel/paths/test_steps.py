"""Each condition on a step, with a near miss, in both forms of the sum.

Left wires are even and right ones odd. Each H takes the first free variable, counting from 1.
"""

from math import cos, pi

import pytest

from path_cases import circuits_of
from path_schedules import finished, qasm
from qcheck.tactics.constants import approximate
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.paths.overlaps import Overlap
from qcheck_kernel.trees import parse

FORMS = pytest.mark.parametrize("form", ["", "(expand)"], ids=["parities", "polynomials"])
END = "(join) (close)"
TURNED = cos(pi / 8) ** 2  # |⟨0|H·T·H|0⟩|²


def outcome(left, schedule, right="", coherent=False, given="", outputs="a", inputs=""):
    """The value, or the reason for rejection. A `finish` is added to a schedule that is closed."""
    sides = circuits_of(*(parse(qasm(body, inputs, outputs, "a b d")) for body in (left, right)))
    try:
        overlap = Overlap(sides, given, coherent)
        for step in parse(f"({schedule})"):
            overlap.step(step)
        value = finished(overlap) if overlap.stage == "closed" else approximate(overlap.replay([]))
    except Rejected as error:
        return error.reason
    return pytest.approx(value)


@FORMS
@pytest.mark.parametrize(
    "schedule, expected",
    [
        (f"(left 2) {END}", 1 / 4),
        (f"(left 1) (left 0) (right 0) (left 1) {END}", 1 / 4),
        (f"(left 1) {END}", "schedule"),
        (f"(left 3) {END}", "schedule"),
        (f"(left 2) (right 1) {END}", "schedule"),
        (f"(left {'f' * 10**5}) {END}", "schedule"),
        ("(left 2) (join) (left 0) (close)", "schedule"),
        ("(left 2) (close)", "schedule"),
        ("(left 2) (join) (join) (close)", "schedule"),
        (f"(left 2) {END} (close)", "schedule"),
        ("(left 2) (join) (finish 1 2)", "schedule"),
        ("(left 2) (join)", "unfinished"),
        ("", "unfinished"),
        ("(left 2) (rephase)", "schedule"),
        (f"(left 2) {END} (rephase)", "schedule"),
        ("(left -1)", "malformed"),
        ("(left 0x1)", "malformed"),
        ("(left 1_0)", "malformed"),
        ("(left ())", "malformed"),
        ("(left)", "schedule"),
        ("()", "schedule"),
        ("join", "schedule"),
        ("((join))", "schedule"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_order_and_form_of_steps(form, schedule, expected):
    assert outcome("(h a) (h b)", form + schedule, outputs="a b d") == expected


def test_a_sum_is_expanded_once():
    assert outcome("", f"(expand) (expand) {END}") == "schedule"


@FORMS
@pytest.mark.parametrize(
    "steps, expected",
    [
        ("(change 1 4)", TURNED),
        ("(change 1 1)", TURNED),
        ("(change 2 3 2 1)", TURNED),
        ("(change 1)", TURNED),
        ("(change 1 2)", "change"),  # itself
        ("(change 1 4 6)", "change"),
        ("(change 1 8)", "change"),  # not in use
        ("(change 1 (4))", "malformed"),
        ("(change 0 4)", "no-such-variable"),  # the constant
        ("(change 3 4)", "no-such-variable"),
        (f"(change {'f' * 40} 4)", "no-such-variable"),
    ],
)
def test_change(form, steps, expected):
    assert outcome("(h a) (t a) (h a)", f"{form} (left 3) {steps} {END}") == expected


@FORMS
@pytest.mark.parametrize(
    "middle, steps, expected",
    [
        ("(id a)", "(left 2) (sum 1 2)", 1),
        ("(z a)", "(left 3) (sum 1 2)", 0),
        ("(s a)", "(left 3) (sum 1)", 1 / 2),
        ("(s a) (h a) (s a)", "(left 5) (sum 1) (sum 2 3)", 1),  # (H·S)³ is a phase
        ("(sdg a) (h a) (s a)", "(left 5) (sum 1) (sum 2 3)", 0),
        ("(id a)", "(left 2) (sum 2 1)", "held"),
        ("(id a)", "(left 1) (sum 1)", "held"),
        ("(cx a b)", "(left 3) (sum 1 2)", "held"),  # by a discarded wire
        ("(t a)", "(left 3) (sum 1 2)", "not-clifford"),
        ("(p 1 a)", "(left 3) (sum 1 2)", "not-clifford"),
        ("(h b) (cs a b)", "(left 4) (sum 1 3)", "not-clifford"),
        ("(id a)", "(left 2) (sum 1)", "pivot"),
        ("(id a)", "(left 2) (sum 1 1)", "pivot"),
        ("(h b)", "(left 3) (sum 1 2)", "pivot"),  # not in the equation
        ("(id a)", "(left 2) (sum 1 0)", "no-such-variable"),
        ("(id a)", "(left 2) (sum 1 2) (sum 2)", "no-such-variable"),
        ("(id a)", "(left 2) (sum 1 2 2)", "schedule"),
    ],
)
def test_sum(form, middle, steps, expected):
    assert outcome(f"(h a) {middle} (h a)", f"{form} {steps} {END}") == expected


@pytest.mark.parametrize("pivot, expected", [("4", 3 / 4), ("2", "pivot")])
def test_a_pivot_occurs_in_no_product(pivot, expected):
    """The equation is v2·v3 + v2 + v4 = 0, and a ends as b·¬d."""
    left = "(h a) (h b) (h d) (ccz a b d) (cz a b) (h a)"
    assert outcome(left, f"(expand) (left 6) (sum 1 {pivot}) {END}") == expected


@FORMS
@pytest.mark.parametrize("coherent", [False, True])
@pytest.mark.parametrize(
    "left, steps, expected",
    [
        ("(x b)", "(left 1) (forget 2)", 1),
        ("(h b) (t b)", "(left 2) (forget 2)", 1),
        ("(h b) (x b)", "(left 2) (forget 2)", 1),
        ("(h b) (t b)", "(left 1) (forget 2)", "not-discarded"),
        ("(x b) (cx b a)", "(forget 2)", "not-discarded"),
        ("(h a)", "(left 1) (forget 0)", "not-discarded"),
        ("(x b)", "(left 1) (forget 2) (forget 2)", "not-discarded"),
        ("", "(forget 6)", "not-discarded"),
        ("(h b) (cx b a)", "(left 2) (forget 2)", "entangled"),
        ("(h b) (cx b d)", "(left 2) (forget 2)", "entangled"),
        ("(h b) (h a) (cz a b)", "(left 3) (forget 2)", "entangled"),
        ("(h b) (h a) (cp 1 a b)", "(left 3) (forget 2)", "entangled"),
        ("(h b) (h b)", "(left 2) (forget 2)", "entangled"),
        ("(h b) (h a) (cx a b)", "(left 3) (forget 2)", "entangled"),  # two variables
    ],
)
def test_forget(form, coherent, left, steps, expected):
    rest = "(forget 3) (forget 4) (forget 5)"
    assert outcome(left, f"{form} {steps} {rest} {END}", coherent=coherent) == expected


@FORMS
def test_a_result_is_not_discarded(form):
    schedule = f"{form} (left 2) (join) (forget 6) (close)"
    assert outcome("(h b) (measure b c)", schedule, outputs="a c") == "not-discarded"


@FORMS
@pytest.mark.parametrize(
    "coherent, steps, expected",
    [
        (False, END, 1 / 2),
        (True, END, 1 / 4),  # ⟨+|⟨+| on Σ |x⟩|x⟩ / 2
        (True, "(join) (pair 2 3) (close)", 1),
        (True, "(join) (pair 3 2) (close)", 1),
        (False, "(join) (pair 2 3) (close)", "schedule"),
        (True, f"(pair 2 3) {END}", "schedule"),
        (True, f"{END} (pair 2 3)", "schedule"),
        (True, "(join) (pair 2 2) (close)", "schedule"),
        (True, "(join) (pair 2 4) (close)", "schedule"),  # one side
        (True, "(join) (pair 2 1) (close)", "not-discarded"),
        (True, "(join) (pair 2 3) (pair 2 3) (close)", "not-discarded"),
        (True, f"(forget 2) {END}", "entangled"),
        (True, f"{END} (forget 2)", "schedule"),
    ],
)
def test_a_discarded_input(form, coherent, steps, expected):
    """Its reference is left maximally mixed, with purity 1/2."""
    schedule = f"{form} (forget 4) (forget 5) {steps}"
    assert outcome("", schedule, "", coherent, "e", inputs="b") == expected


@FORMS
@pytest.mark.parametrize(
    "left, step, expected",
    [
        ("(h a) (h b) (z b)", "", 0),
        ("(h a) (h b) (z b)", "(rephase)", 1),
        ("(h a) (h b) (z a)", "(rephase)", 0),  # an output's phase stays
        ("(h a) (h b) (cz a b)", "(rephase)", 1 / 4),
        ("(h a) (h b) (t a)", "(rephase)", TURNED),
    ],
)
def test_rephase(form, left, step, expected):
    schedule = f"{form} (left 3) (right 2) (forget 4) (forget 5) (join) {step} (close)"
    assert outcome(left, schedule, "(h a) (h b)", coherent=True) == expected


@pytest.mark.parametrize(
    "left, steps, expected",
    [
        ("(h a) (z a) (h b) (cx a b)", "(left 4)", 0),
        ("(h a) (z a) (h b) (cx a b)", "(expand) (left 4)", 0),
        ("(h a) (z a) (h d) (ccx a d b) (h d)", "(expand) (left 7) (sum 3 4)", 1 / 4),
    ],
)
def test_a_discarded_sum_or_product_frees_none_of_its_variables(left, steps, expected):
    assert outcome(left, f"{steps} (right 1) (join) (rephase) (close)", "(h a)") == expected


@FORMS
@pytest.mark.parametrize(
    "order, expected",
    [
        ("1 2 3 4)", 1 / 2),
        ("4 2 1 3)", 1 / 2),
        ("1 2 3)", "unfinished"),
        ("1 2 3 3)", "unfinished"),
        ("1 2 3 4 4)", "unfinished"),
        ("1 2 3 4 5)", "no-such-variable"),
        ("1 2 3 4) (finish 1 2 3 4)", "schedule"),
        ("1 2 3 4) (change 1)", "schedule"),
    ],
)
def test_finish(form, order, expected):
    assert outcome("(h a)", f"{form} (left 1) {END} (finish {order}", outputs="a b d") == expected


@pytest.mark.parametrize("given", ["", "ee", "?", "2"])
def test_the_input_has_one_symbol_for_each_qubit(given):
    assert outcome("", END, given=given, inputs="a") == "wrong-shape"


@pytest.mark.parametrize("limit, value", [("paths.sums.VARIABLES", 9), ("limits.PATH_WIDTH", 1)])
def test_work_is_bounded(monkeypatch, limit, value):
    """A chain, in which each table has one variable: it is their number that is too great."""
    monkeypatch.setattr(f"qcheck_kernel.{limit}", value)
    with pytest.raises(Limit):
        outcome("(h a)" * 10, f"(left a) {END}", outputs="a b d")
