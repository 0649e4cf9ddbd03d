"""Past a limit, the answer names it. Each of these would otherwise run for years."""

import subprocess
import sys

import pytest

from commands import claims, files, qcheck, verify, write
from qcheck.syntax import source

pytestmark = pytest.mark.usefixtures("empty_folder")
CAPPED = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
from qcheck import cli
cli.main()
"""
LOOP = "programs: {p: {language: process, final: f, source: 'q = [I/2].q + [I/2].f'}}\n"
WIDE = "programs: {p: {language: qasm, source: 'include \"stdgates.inc\"; qubit[%d] q; %s'}}\n"


def doubling(first, step):
    later = (f"  a{k + 1}: {step.replace('@', f'a{k}')}\n" for k in range(60))
    return f"define:\n  a0: {first}\n{''.join(later)}"


UNKNOWN = {
    "tower": (claims("9^(9^(9^9)) == 1"), "exponent"),
    "squares": (doubling("3", "@*@") + claims("a60 == 1"), "digits"),
    "matrices": (doubling("H + 2*I", "@*@") + claims("a60 == I"), "digits"),
    "roots": (doubling("3", "sqrt(@ + 1) + @") + claims("a60 == 1"), "radicand"),
    "krons": (doubling("H", "kron(@, @)") + claims("a60 == I"), "size of a matrix"),
    "dimension": (claims("eye(10^9) == I"), "dimension"),
    "ket": (claims(f"'|{'+' * 99}> == 0'"), "dimension"),
    "angle": (claims("cos(1e99999) > 0"), "bits of an angle"),
    "approximant": (LOOP + claims("approx(p, 10^9) == I"), "approximant"),
    "qubits": (WIDE % (40, "h q;") + claims("deterministic(p)"), "dimension"),
    "gates": (WIDE % (12, "h q; t q; " * 200) + claims("deterministic(p)"), "number of gates"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_work_past_a_limit_is_unknown_within_4_gb():
    for name, (text, _) in UNKNOWN.items():
        write(f"specs/{name}.yaml", text)
    command = [sys.executable, "-c", CAPPED, "verify", "specs", "--jobs", "1"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (3, "")
    said = dict(part.split(".yaml\n") for part in done.stdout.split("specs/")[1:])
    for name, (_, what) in UNKNOWN.items():
        assert what in said[name] and "past the limit" in said[name], said[name]


LAUGHS = "".join(f"  a{k + 1}: &a{k + 1} [*a{k}, *a{k}, *a{k}]\n" for k in range(40))


@pytest.mark.parametrize(
    "text, cause",
    [
        (f"define:\n  a0: &a0 [1]\n{LAUGHS}", "aliases stand for"),
        ("define: &a {x: *a}", "aliases stand for"),
        ("claims: " + "[" * 500, "nested too deeply"),
        (claims("-" * 500 + "1 == 1"), "nested over"),
        (claims("1 == 1").replace("c0", "c" * 300), "too long"),
        (claims("1 == 1").replace("c0", "../c"), "cannot name a claim"),
        (claims("1 == 1").replace("c0", "'..'"), "cannot name a claim"),
        (claims("1 == 1", "2 == 2").replace("c0", "é").replace("c1", "e\u0301"), "one file"),
        (claims("1 == 1", "2 == 2").replace("c1", "C0"), "one file"),
    ],
    ids=range(9),
)
def test_text_past_a_limit_is_bad_input(text, cause):
    run = verify(text)
    assert run.status == 2
    assert cause in run.err
    assert list(files(".")) == ["s.yaml"]


def test_an_alias_within_the_limit_is_read():
    assert verify("define: {a: &two 1 + 1, b: *two}\n" + claims("a + b == 4")).status == 0


def test_a_file_past_the_limit(monkeypatch):
    monkeypatch.setattr(source, "FILE_BYTES", 20)
    assert "over 20 bytes" in verify(claims("1 + 1 + 1 == 3")).err


def test_two_specs_never_share_a_folder():
    write("a/s.yaml", claims("1 == 1"))
    write("b/S.yaml", claims("2 == 2"))
    run = qcheck("verify", "a", "b")
    assert run.status == 2
    assert "a folder of their own" in run.err
    assert list(files()) == ["s/c0.yaml"]
