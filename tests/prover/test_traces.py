"""`show --trace`: the probabilities and states are worked out by hand from the rules."""

import pytest

from qcheck import cli
from support import ROOT


@pytest.mark.parametrize(
    "spec, arguments, lines",
    [
        (
            "processes",
            ["reset", "--trace", "2", "--input", "3/5*|0> + 4/5*|1>"],
            ["  1: [9/25] f  with the state = |0⟩  (end)", "    2: [1/2] i  with the state = |-⟩"],
        ),
        (
            "processes",
            ["leaky", "--trace", "1", "--input", "|1>"],
            ["0: s  with the state = |1⟩  (stuck)"],
        ),
        (
            "jorrand-perdrix",
            ["either", "--trace", "1", "--start", "q"],
            ["  1: [1/2] i  with the state = |+⟩"],
        ),
        ("lambda", ["epr", "--trace", "9"], ["5: (#0, #1)  with #0 #1 = (|00⟩ + |11⟩)/√2  (end)"]),
        ("lambda", ["same_bits", "--trace", "1", "--start", "(tt, ff)"], ["1: (tt, ff)  (end)"]),
        ("lambda", ["maybe", "--trace", "9"], ["  5: bot  (stuck)", "  5: skip  (end)"]),
        ("diaz-caro", ["biased", "--trace", "2"], ["  2: [16/25] (!|1>, !|1>)  (end)"]),
    ],
)
def test_trace(spec, arguments, lines, capsys):
    assert cli.run(["show", str(ROOT / "specs" / f"{spec}.yaml"), *arguments]) == 0
    printed = capsys.readouterr().out.splitlines()
    assert [line for line in lines if line not in printed] == []
    assert max(int(line.split(":")[0]) for line in printed) <= int(arguments[2])


@pytest.mark.parametrize(
    "arguments",
    [
        ["toss", "--input", "|0>"],
        ["toss", "--trace", "1", "--input", "|0>"],
        ["same_bits", "--trace", "1", "--start", "nil"],
        ["clone", "--trace", "1"],
    ],
)
def test_bad_trace(arguments):
    assert cli.run(["show", str(ROOT / "specs" / "lambda.yaml"), *arguments]) == 2
