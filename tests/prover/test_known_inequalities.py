from pathlib import Path

import pytest

from qcheck.syntax.spec import read_spec
from qcheck.worker import settle
from support import process, result_of

SPEC = read_spec(Path(__file__).with_name("known_inequalities.yaml"))


@pytest.mark.parametrize("claim", SPEC.claims, ids=lambda claim: str(claim.name))
def test_decided(claim):
    result = settle(SPEC.statement(claim.tree, claim.assume))
    assert result.verdict == claim.expect, result.detail


def test_z3_alone_proves_nothing():
    # Motzkin's polynomial is never negative, but is no sum of squares.
    motzkin = "x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1 >= 0"
    result = result_of(motzkin, parameters={"x": "real", "y": "real"})
    assert result.verdict == "unknown"
    assert "z3 says" in result.detail


@pytest.mark.parametrize(
    "claim, assume, message",
    [
        ("x/x == 1", [], "divisor is zero when x = 0"),
        ("1/(x^2 - 2) == 7", [], "divisor is zero when x = "),
        ("sqrt(x)^2 == x", [], "radicand is negative"),
        ("arccos(x) >= 0", [], "between -1 and 1"),
        ("prob(H, input=x*|0>) == 1", [], "norm 1"),
        ("prob(H, input=[[x, 0], [0, 1 - x]]) == 1", [], "not positive"),
        ("prob(loop) <= 9", ["x >= 0"], "sum to more than 1"),
        ("x == 7", ["x > 1", "x < 1"], "nothing meets the assumptions"),
        ("1 == 1", ["x^2 < 0"], "nothing meets the assumptions"),
        ("x == x", ["1 < 0"], "nothing meets the assumptions"),
        ("cos(x) <= 1", [], "not an angle"),
    ],
)
def test_a_value_without_a_meaning_is_bad_input(claim, assume, message):
    programs = {"loop": process("s = [1/2].f + [sqrt(x)].s")}
    result = result_of(claim, parameters={"x": "real"}, assume=assume, programs=programs)
    assert result.verdict == "error"
    assert message in result.detail
