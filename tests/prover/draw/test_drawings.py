"""`qcheck show -o`. What a picture must hold is read off the program, or the paper's figure."""

import os
from pathlib import Path
from xml.etree import ElementTree

import pytest

from commands import COIN, qcheck, write
from qcheck.draw import circuits
from qcheck_kernel.trees import parse
from support import ROOT

pytestmark = pytest.mark.usefixtures("empty_folder")
FIGURES = ROOT / "specs" / "concurrent-games.yaml"


def drawn(spec, expression):
    if isinstance(spec, str):
        write("s.yaml", spec + ("" if "claims:" in spec else "\nclaims: {c: 1 == 1}"))
    run = qcheck("show", "s.yaml" if isinstance(spec, str) else spec, expression, "-o", "p.svg")
    assert run == (0, "wrote p.svg\n", "")
    return ElementTree.parse("p.svg").getroot()


def of_class(svg, name):
    return svg.findall(f".//*[@class='{name}']")


def texts(svg):
    return [element.text for element in svg.findall("{*}text") if element.text]


def place(element):
    return float(element.get("x")), float(element.get("y"))


def columns(svg):
    """Each event, with the index among the headings of the one that it stands under."""
    headings = [e for e in svg.findall("{*}text") if e.get("font-size") == "16"]
    lanes = [(place(r)[0], float(r.get("width"))) for r in svg.findall("{*}rect[@stroke='none']")]

    def under(event):
        ((left, width),) = [(x, w) for x, w in lanes if x < place(event)[0] < x + w]
        return next(k for k, h in enumerate(headings) if left < place(h)[0] < left + width)

    events = sorted(of_class(svg, "event"), key=lambda e: place(e)[::-1])
    return "".join(h.text for h in headings), [(e.text, under(e)) for e in events]


def test_figure_7_has_its_moves_under_the_parts_of_its_type():
    heading, events = columns(drawn(FIGURES, "strategy(figure7)"))
    assert heading == "1 → (1⊸1)⊗(1⊸1)⊸1"
    # The headings by index: 1 0, → 1, ( 2, 1 3, ⊸ 4, 1 5, ) 6, ⊗ 7, ( 8, 1 9, ⊸ 10, 1 11, ) 12, ...
    calls = [("sk", 3), ("sk", 5), ("sk", 9), ("sk", 11)]
    assert events == [("sk", 0), ("λ", 13), ("(λ, λ)", 7), *calls, ("sk", 14)]


@pytest.mark.parametrize(
    "expression, events, causes, conflicts",
    [
        ("strategy(figure7)", 8, 7, 0),  # a chain
        ('strategy(figure17, order="parallel")', 8, 8, 0),  # a fork and a join
        ("strategy(coin)", 5, 4, 1),
        ('copycat("bit * bit")', 8, 4, 6),  # each two of Opponent's four values
        ('copycat("!(1 -o 1)", copies=2)', 10, 9, 0),
        ('copycat("list (1 -o 1)", length=1)', 8, 6, 1),
        ('copycat("1 + (1 -o 1)")', 8, 6, 1),
    ],
)
def test_strategies(expression, events, causes, conflicts):
    svg = drawn(FIGURES, expression)
    counts = [len(of_class(svg, name)) for name in ("event", "cause", "conflict")]
    assert counts == [events, causes, conflicts]


def test_a_fair_coin_shows_its_weights():
    assert texts(drawn(FIGURES, "strategy(coin)")).count("1/2") == 2


def test_a_strategy_by_hand_stands_under_its_moves():
    qcheck("init", "h.yaml", "--language", "strategy")
    assert columns(drawn(Path("h.yaml"), "wire")) == ("questionanswer", [("q", 0), ("a", 1)])


def test_the_manual_has_the_current_picture():
    drawn(FIGURES, 'strategy(figure17, order="parallel")')
    assert Path("p.svg").read_bytes() == (ROOT / "docs" / "parallel.svg").read_bytes()


def test_a_process_keeps_its_operators_as_written():
    svg = drawn(COIN, "coin")
    assert sorted(texts(svg)) == ["Again", "I/√2", "f", "q"]
    assert len(of_class(svg, "edge")) == 2


def test_a_pattern():
    source = "E(1,2) E(2,3) M(1,-alpha) [M(2,YZ,pi/4)]{1} X(3,{2})"
    program = f"{{language: pattern, inputs: [1], source: '{source}'}}"
    svg = drawn(f"parameters: {{alpha: angle}}\nprograms:\n  p: {program}", "p")
    assert {"XY -α", "YZ π/4", "s{1}", "X{2}"} <= set(texts(svg))
    assert [len(of_class(svg, name)) for name in ("edge", "input")] == [2, 1]
    assert [dot.get("fill") == "white" for dot in svg.findall("{*}circle")] == [False, False, True]


def test_any_other_program_is_drawn_from_its_graph():
    shown = texts(drawn(FIGURES, "coin"))
    assert {"|0⟩ #0", "H #0", "⟨0| #0", "⟨1| #0", "ff", "tt"} <= set(shown)
    assert "end" in texts(drawn(COIN, "then(coin, approx(coin, 2))"))


def test_a_circuit_runs_from_left_to_right():
    tree = parse(
        "(qasm (qubits a b) (variables c) (inputs a) (outputs b) (h a) (rz (/ pi 4) b) (cx a b)"
        " (measure a c) (while (== c 1) (inv (s b)) (reset a) (set c 0)))"
    )
    svg = ElementTree.fromstring(circuits.draw(tree, "t").svg())
    at = {element.text: place(element) for element in svg.findall("{*}text")}
    assert at["H"][0] == at["Rz(π/4)"][0] < at["c"][0] < at["while c == 1 {"][0]
    assert at["while c == 1 {"][0] < at["S⁻¹"][0] < at["c := 0"][0] < at["}"][0]
    assert at["a"][1] == at["H"][1] < at["b = |0⟩"][1] == at["S⁻¹"][1]
    assert "discarded" in at and len(of_class(svg, "measure")) == 1


def test_too_large():
    chain = "\n".join(f"      q{k} = [H].q{k + 1}" for k in range(50))
    program = f"programs:\n  p:\n    language: process\n    final: q50\n    source: |\n{chain}\n"
    write("s.yaml", program + "claims: {c: 1 == 1}")
    run = qcheck("show", "s.yaml", "p", "-o", "p.svg")
    assert run.status == 3 and "too large to draw: it has 51 nodes" in run.err
    assert not Path("p.svg").exists()


@pytest.mark.parametrize(
    "arguments, message",
    [
        (["coin", "-o", "s.yaml"], "ends in .svg"),
        (["coin", "-o", "notes.svg"], "is not an SVG file"),
        (["coin", "-o", "page.svg"], "is not an SVG file"),
        (["coin", "-o", "folder.svg"], "is not an SVG file"),
        (["coin", "-o", "notes.svg/p.svg"], "cannot write"),
        (["coin", "-o", "old.svg", "--trace", "1"], "not drawn"),
        (["steps(coin)", "-o", "old.svg"], "a value cannot be drawn"),
        (["cion", "-o", "old.svg"], "did you mean `coin`"),
    ],
)
def test_bad_input_damages_nothing(arguments, message):
    before = {"s.yaml": COIN, "notes.svg": "mine", "page.svg": "<p><svg/></p>", "old.svg": "<svg/>"}
    for name, text in before.items():
        write(name, text)
    os.mkdir("folder.svg")
    run = qcheck("show", "s.yaml", *arguments)
    assert run.status == 2 and message in run.err
    assert {path.name: path.read_text() for path in Path().iterdir() if path.is_file()} == before


def test_an_svg_is_replaced_whole_or_not_at_all(monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    write("s.yaml", COIN)
    write("p.svg", '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>')
    old = Path("p.svg").read_bytes()
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        assert "No space" in qcheck("show", "s.yaml", "coin", "-o", "p.svg").err
    assert Path("p.svg").read_bytes() == old and sorted(os.listdir()) == ["p.svg", "s.yaml"]
    assert "Again" in texts(drawn(COIN, "coin"))
