"""`qcheck show`: loops in closed form, and quantities, in exact notation."""

import os

import pytest

from commands import qcheck, write

SPEC = """\
parameters: {theta: angle}
programs:
  rus:
    language: process
    final: [done]
    source: try = [sqrt(5/8)*(I + 2*i*Z)/sqrt(5)].done + [sqrt(3/8)*I].try
  trap: {language: process, final: [f], source: 'q = [|0><0|].f + [|1><1|].q'}
  never: {language: process, final: [f], source: 'q = [X].q'}
  coin: {language: process, final: [f], source: 'q = [I/sqrt(2)].f + [X/sqrt(2)].q'}
  meter: {language: process, final: [a, b], source: 'q = [<0|].a + [<1|].b'}
  both: {language: process, initial: [x, z], final: [f], source: 'x = [X].f  z = [Z].f'}
  growing: {language: process, final: [f], source: 'q = [2*I].q + [I].f'}
  broken: {language: process, final: [f], source: 'q = [I].f + [CX].f'}
claims:
  c: 1 == 1
"""


@pytest.fixture(autouse=True)
def spec(empty_folder):
    write("s.yaml", SPEC)


@pytest.mark.parametrize(
    "expression, parts",
    [
        # The weights 5/8·(3/8)^n sum to 1, which leaves the unitary.
        ("rus", ["[K1].end", "[[(1 + 2i)/√5, 0], [0, (1 - 2i)/√5]]"]),
        ("trap", ["[K1].end", "[[1, 0], [0, 0]]"]),  # the least fixed point
        ("never", ["no run ends"]),
        ("meter", ["[K1].a + [K2].b", "K1 = [[1, 0]]", "K2 = [[0, 1]]"]),
        ("both", ["from x = [K1]", "K1 = [[0, 1], [1, 0]]", "K2 = [[1, 0], [0, -1]]"]),
        ("steps(rus)", ["= 8/5"]),
        ("steps(trap, input=|0>)", ["= 1"]),
        ("steps(trap, input=|+>)", ["= ∞"]),
        ("prob(trap, input=|+>)", ["= 1/2"]),
        ("prob(trap)", ["tr(E·ρ)", "E = [[1, 0], [0, 0]]"]),
        ("prob(approx(rus, 2), input=|0>)", ["= 55/64"]),  # 1 - (3/8)^2
        ('prob(meter, input=[[3/5], [4/5]], outcome="b")', ["= 16/25"]),
        # An even number of flips has probability 1/2 + 1/8 + ... = 2/3.
        ("state(coin, input=|0>)", ["= [[2/3, 0], [0, 1/3]]"]),
        ("H*Z*H", ["= [[0, 1], [1, 0]]"]),
        ("-1/2", ["= -1/2"]),  # not an option
        ("-theta + theta", ["= 0"]),  # nor is its `h` a call for help
    ],
)
def test_shown(expression, parts):
    run = qcheck("show", "s.yaml", expression)
    assert (run.status, run.err) == (0, "")
    assert [p for p in parts if "".join(p.split()) not in "".join(run.out.split())] == []
    assert os.listdir() == ["s.yaml"]


@pytest.mark.parametrize(
    "expression, status, message",
    [
        ("rsu", 2, "did you mean `rus`?"),
        ("steps(rsu)", 2, "<expression>:1:7: error: unknown name"),
        ("", 2, "<expression>:1:1: error"),
        ("1/0", 2, "<expression>:1:3: error"),
        ("state(rus)", 2, "input="),
        ("growing", 2, "s.yaml:12:"),  # a loop that is no superoperator has no denotation
        ("broken", 2, "s.yaml:13:"),
        ("1e999999999", 3, "unknown: "),
    ],
)
def test_not_shown(expression, status, message):
    run = qcheck("show", "s.yaml", expression)
    assert (run.status, run.out) == (status, "")
    assert message in run.err


@pytest.mark.parametrize("error", [RecursionError, MemoryError])
def test_running_out_of_room_is_not_a_fault(monkeypatch, error):
    def fail(*arguments):
        raise error

    monkeypatch.setattr("qcheck.derive.denotations.show", fail)
    assert qcheck("show", "s.yaml", "rus").status == 3


def test_a_spec_needs_no_claims_to_be_shown(tmp_path):
    write(path := tmp_path / "s.yaml", "programs: {p: {language: pattern, source: N(1)}}")
    assert qcheck("show", path, "prob(p)").status == 0
    run = qcheck("show", path, "p", "--trace", 2)
    assert run.status == 2 and "no reduction tree" in run.err
