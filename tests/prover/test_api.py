"""qcheck from Python. Expected matrices are worked out by hand."""

import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import sympy
import yaml
from graphix import Pattern
from graphix.command import E, M, N, X
from graphix.measurements import Measurement
from graphix.parameter import Placeholder
from graphix.states import BasicStates

import qcheck
from commands import COIN, PAST_A_LIMIT, claims, files, write
from pages import read_html, words
from support import process

pytestmark = pytest.mark.usefixtures("empty_folder")


def verdicts(*texts, **sections):
    report = qcheck.verify({**sections, "claims": dict(enumerate(texts))})
    return [result.verdict for result in report]


@pytest.mark.parametrize("source", ["s.yaml", Path("s.yaml"), COIN, yaml.safe_load(COIN)], ids=type)
def test_a_spec_from_a_path_text_or_dict(source):
    write("s.yaml", COIN)
    report = qcheck.verify(source, claims=["cost", "sum"])
    assert report and len(report) == 2 and report["cost"].verdict == "proved"
    assert list(files(".")) == ["s.yaml"]


def test_text_of_one_line():
    assert qcheck.verify("claims: {c: 1 == 1}")


def test_a_report_is_false_unless_all_is_as_expected():
    assert not qcheck.verify(claims("1 == 1", "1 == 2"))
    report = qcheck.verify(claims("1 == 1", PAST_A_LIMIT))
    assert not report and (report["c1"].verdict, report["c1"].certificate) == ("unknown", None)


def test_chosen_claims_and_their_certificates():
    (result,) = qcheck.verify(COIN, claims=["cost"], out="c")
    assert files("c") == {"spec/cost.yaml": result.certificate.encode()}
    for certificate in (result.certificate, "c/spec/cost.yaml"):
        checked = qcheck.check(certificate)
        assert checked.verdict == "proved" and checked.statement.startswith("steps(coin) == 2\n")
    with pytest.raises(qcheck.CertificateRejected):
        qcheck.check(result.certificate.replace("(steps coin) 2", "(steps coin) 3"))


@pytest.mark.parametrize(
    "call, error, message",
    [
        (lambda: qcheck.verify("absent.yaml"), qcheck.InputError, "check the path"),
        (lambda: qcheck.check("absent.yaml"), qcheck.InputError, "check the path"),
        (lambda: qcheck.verify(claims("1/0 == 1")), qcheck.InputError, "zero"),
        (lambda: qcheck.verify(COIN, claims="cots"), qcheck.InputError, "did you mean `cost`"),
        (lambda: qcheck.verify(COIN, claims=[]), ValueError, "empty"),
        (lambda: qcheck.verify(COIN, timeout=0), ValueError, "positive"),
        (lambda: qcheck.denotation(COIN, "cion"), qcheck.InputError, "did you mean `coin`"),
        (lambda: qcheck.denotation(COIN, 'copycat("1")'), qcheck.InputError, "a strategy has no"),
        (lambda: qcheck.denotation(COIN, "eye(64)"), qcheck.Undecided, "1024 rows"),
    ],
)
def test_errors(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_python_values():
    define = {
        "A": np.array([[0, -1j], [1j, 0]]),
        "B": sympy.Matrix([[1, 0], [0, sympy.exp(sympy.I * sympy.pi / 4)]]),
        "unit": sympy.I,  # not the identity matrix
        "x": sympy.acos(sympy.Rational(3, 5)) ** 2,
        "third": Fraction(1, 3),
        "tiny": 1e-20,
    }
    texts = "A == Y", "B == T", "unit == i", "x == arccos(3/5)^2", "3*third == 10^20*tiny"
    assert verdicts(*texts, define=define) == ["proved"] * 5


def step(angle):
    """J(α) = H·Phase(α) for α = -π·angle, on node 5; node 7 passes by."""
    commands = [N(2), E((5, 2)), M(5, Measurement.XY(angle)), X(2, {5})]
    return Pattern(input_nodes=[7, 5], cmds=commands, output_nodes=[7, 2])


def test_graphix_counts_angles_in_units_of_pi():
    t = Placeholder("t")
    angles = {"pi/3": 1 / 3, "pi/2048": 1 / 2048, "pi*t": t, "pi/2 - 2*pi*t": 0.5 - 2 * t}
    programs = {f"p{k}": step(angle) for k, angle in enumerate(angles.values())}
    texts = [f"p{k} == kron(I, H*Phase(-({radians})))" for k, radians in enumerate(angles)]
    found = verdicts(*texts, "p0 == kron(I, H*Phase(-1/3))", programs=programs)
    assert found == ["proved"] * 4 + ["refuted"]


def test_a_pattern_keeps_the_order_of_its_outputs():
    pattern = step(0)
    pattern.reorder_output_nodes([2, 7])
    texts = "p == SWAP*kron(I, H)", "p == kron(I, H)"
    assert verdicts(*texts, programs={"p": pattern}) == ["proved", "refuted"]


def test_another_preparation_is_refused():
    with pytest.raises(qcheck.InputError, match=r"N of \|\+>"):
        verdicts("p == |+>", programs={"p": Pattern(cmds=[N(0, BasicStates.ZERO)])})


def test_the_denotation_of_a_loop():
    # An even number of X has the probability 1/2 + 1/8 + ... = 2/3.
    found = qcheck.denotation(COIN, "coin")
    choi = sympy.Matrix([[2, 0, 0, 2], [0, 1, 1, 0], [0, 1, 1, 0], [2, 0, 0, 2]]) / 3
    assert found.choi == {("", ""): choi}
    rho = sympy.Matrix(2, 2, sympy.symbols("a:d"))
    output = sum((k * rho * k.H for k in found.kraus["", ""]), sympy.zeros(2))
    assert sympy.expand(output - (2 * rho + rho[::-1, ::-1]) / 3).is_zero_matrix


def test_denotations_by_start_and_outcome():
    found = qcheck.denotation({"programs": {"m": {"language": "lambda", "source": "meas"}}}, "m")
    assert found.choi == {("", "ff"): sympy.diag(1, 0), ("", "tt"): sympy.diag(0, 1)}
    found = qcheck.denotation({"programs": {"n": {"language": "lambda", "source": "new"}}}, "n")
    assert found.choi == {("ff", ""): sympy.diag(1, 0), ("tt", ""): sympy.diag(0, 1)}


def test_denotations_with_parameters():
    p = sympy.Symbol("p", real=True)
    programs = {"once": process("q = [sqrt(p)*|0><1|].f")}
    programs["loop"] = process("q = [sqrt(p)*I].f + [sqrt(1 - p)*I].q")
    spec = {"parameters": {"p": "real"}, "assume": ["0 <= p <= 1"], "programs": programs}
    assert qcheck.denotation(spec, "once").choi["", ""] == sympy.diag(0, 0, p, 0)
    with pytest.raises(qcheck.Undecided, match="assume"):  # the identity, but 0 at p = 0
        qcheck.denotation(spec, "loop")


def test_in_a_notebook():
    report = qcheck.verify({"claims": {"<b>&": "1 == 2"}})
    for shown in (report, report["<b>&"]):
        cells = [words(cell) for cell in read_html(shown._repr_html_()).iter("td")]
        assert cells[:3] == ["<b>&", "refuted", "proved"]
    latex = qcheck.denotation(COIN, "X")._repr_latex_()
    assert latex.startswith("$$") and r"0 & 1\\1 & 0" in latex


@pytest.mark.parametrize("spawned", [False, True])
def test_a_script_needs_no_guard(spawned):
    script = "import multiprocessing, types, qcheck, qcheck.api, qcheck.pool, sys\n"
    if spawned:  # as on macOS and Windows
        script += """multiprocessing.set_start_method("spawn")
qcheck.api.sys = qcheck.pool.sys = types.SimpleNamespace(platform="darwin", modules=sys.modules)
"""
    write("script.py", script + 'print("begun")\nprint(qcheck.verify("claims: {c: 1 == 1}"))')
    done = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("begun\nc: proved\n", "")


@pytest.mark.parametrize("call, said", [(qcheck.check, "certificate"), (qcheck.verify, "a dict")])
def test_an_argument_of_another_type_is_told_what_is_wanted(call, said):
    with pytest.raises(TypeError, match=said):
        call(None)


def test_a_gate_that_was_not_included_is_named_with_its_library():
    program = {"language": "qasm", "source": "OPENQASM 3; qubit q; h q;"}
    with pytest.raises(qcheck.InputError, match="`h` is not a declared gate") as caught:
        qcheck.verify({"programs": {"p": program}, "claims": {"c": "p == H"}})
    assert "stdgates.inc" in caught.value.hint
