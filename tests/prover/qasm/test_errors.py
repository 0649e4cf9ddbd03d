"""Bad input is named and placed; ill-formed programs refute `wellformed`; nothing hangs."""

import random
import re
import time

import pytest

from prover.qasm.reading import QELIB, STD, error_of, program, result, spec_from, tree_of, verdict
from prover.qasm.test_syntax import PROGRAMS
from qcheck.errors import InputError
from qcheck.syntax import qasm
from qcheck.syntax.qasm import flow
from qcheck.syntax.source import read_file

HEAD = f"{STD}qubit[2] q; bit[2] c; c = measure q;\n"

# `§` marks where the error should point.
UNSUPPORTED = [
    ("extern vote(bit[2]) -> bit; def f(bit[2] b) -> bit { return §vote(b); }", "`extern vote`"),
    ("§delay[10ns] q;", "timing (`delay`)"),
    ("§box { x q; }", "timing (`box`)"),
    ("§duration d = 1ns;", "timing (`duration`)"),
    ("§stretch s;", "timing (`stretch`)"),
    ("rx(§10 ns) q;", "timing (`10ns`)"),
    ("rx(§durationof({x q;})) q;", "timing (`durationof`)"),
    ('§defcalgrammar "openpulse";', "pulse-level code (`defcalgrammar`)"),
    ("§defcal x $0 { play(d0, ?!); }", "pulse-level code (`defcal`)"),
    ("§cal { }", "pulse-level code (`cal`)"),
    ("§#pragma braket noise bit_flip(0.1) q[0]", "`pragma`"),
    ("§pragma noise", "`pragma`"),
    ("§@bind $1\nx q;", "annotation"),
    ("§complex z;", "`complex`"),
    ("rx(§2im) q;", "complex number"),
    ("input int §n;", "`input`"),
    ("rx(§exp(1)) q;", "`exp`"),
    ("rx(§euler) q;", "`euler`"),
    ("angle[4] a = pi/3; §a[0] = 1;", "bits of a real"),
    ("float[32] a; §a <<= 1;", "bits of a real"),
    ("angle[4] a; §a ^= a;", "`^` on a real"),
    ("rx(§angle[3](c)) q;", "bits as a real"),
    ("§float f = c;", "bits as a real"),
    ("§rx(c) q;", "bits as a real"),
    ("for int k in [0:§int(c)] x q;", "known only at run time"),
    ("float a; while (c) { §a += 1; }", "`while` loop changes"),
    ("input angle a; if (§a > 0) x q;", "depends on an input"),
    ("for bit b in §c c[1] = b;", "changes what it runs over"),
]
WRONG = [
    ("x q[0]§\nx q[1];", "expected `;`"),
    ("cx q[0]§ q[1];", "expected `;`"),
    ("rz(2§pi) q;", "`*` between factors"),
    ("rz(§pi/2^3) q;", "a power is written `**`"),
    ("if (c) §{ x q;", "never closed"),
    ("§/* x q;", "never closed"),
    ('include §"nothing.inc";', "cannot find"),
    ('§include "qelib1.inc";', "both"),
    ("§OPENQASM 3;", "must come first"),
    ("§# comment", "`//`"),
    ("qubit r§[2];", "after the type"),
    ("qubit §input;", "reserved"),
    ("bit §q;", "already declared"),
    ("x q; gate §x a { }", "after the library's"),
    ("gate g a { } gate §g a { }", "already defined"),
    ("gate g a { §g a; }", "defined by itself"),
    ("gate g a { §reset a; }", "only gates"),
    ("gate g a { x §q; }", "not visible"),
    ("gate g(a) b { } §g q;", "takes 1 angle and 1 qubit"),
    ("§ctrl(2) @ x q[0], q[1];", "3 qubits"),
    ("§ctrl(0) @ x q;", "at least 1"),
    ("qubit[3] r; §cx q, r;", "2 and 3 qubits"),
    ("§c[0] = measure q;", "2 qubits cannot be measured into 1 bit"),
    ('§c = "101";', "3 bits cannot be assigned to 2 bits"),
    ("§c = 4;", "does not fit"),
    ("x §c;", "classical"),
    ("if (§q) x q;", "not a classical value"),
    ("x q[§0:2];", "past the end"),
    ("x q[§1:0];", "selects nothing"),
    ("x q[§0.5];", "expected an integer"),
    ("for int k in [§0:0:1] x q;", "step"),
    ("let r = §q ++ q[0];", "part of itself"),
    ("const int n = 1; §n = 2;", "cannot be assigned"),
    ("§const int n = c;", "known before"),
    ("def f() { §c = 0; }", "cannot be assigned"),
    ("def f(readonly array[int, 1] a) { §a[0] = 1; }", "cannot be assigned"),
    ("def §f(bit b) -> int { if (b) return 1; } int n = f(c[0]);", "without returning"),
    ("def f(qubit a) { } §f q[0];", "not a gate"),
    ("def f(qubit a) { } f(§q);", "expected 1 qubit"),
    ("{ §qubit r; }", "top level"),
    ("§break;", "not in a loop"),
    ("§return;", "not in a subroutine"),
    ("switch (c) { case 1 { } §case 1 { } }", "repeats"),
    ("rx(§1/0) q;", "division by zero"),
    ("input angle §T;", "cannot name"),
    ("rx(§–1) q;", "EN DASH"),
    ("x§\u200b q;", "ZERO WIDTH SPACE"),
    ("rx(2§×pi) q;", "MULTIPLICATION SIGN"),
]
HUGE = [
    ("rx(9**§9**9**9) q;", "bits"),
    ("rx(§9.5**999999999) q;", "bits"),
    ("int n = §1 << 99999999999;", "bits"),
    ("rx(§1e999999999) q;", "digits"),
    ("qubit[§99999999999] r;", "between 1 and"),
    ("int[§99999999] n;", "between 1 and"),
    ("§array[int, 60000, 60000] a;", "at most"),
    ("for int k in [§0:10**12] x q;", "rounds"),
    ("gate g a { h a; t a; } §pow(10**12) @ g q;", "gates"),
]


@pytest.mark.parametrize("marked, words", UNSUPPORTED + WRONG + HUGE)
def test_errors(marked, words):
    error = error_of(HEAD + marked.replace("§", ""))
    assert words in f"{error.message} {error.hint}" and error.hint
    assert (error.place.line, error.place.column) == (3, marked.index("§") + 1)
    assert ("not supported" in error.message) >= ((marked, words) in UNSUPPORTED)


def test_an_opaque_gate_is_an_error_only_if_it_is_used():
    tree_of(f"{QELIB} opaque delay(t) a; qreg q[1];")
    assert (
        "`opaque delay`" in error_of(f"{QELIB} opaque delay(t) a; qreg q[1]; delay(1) q;").message
    )


def test_a_caret_needs_a_version_if_the_library_suggests_2():
    assert "version" in error_of('include "qelib1.inc"; qreg q[1]; rz(2^3) q;').message


DOUBLING = "".join(f"gate g{k + 1} a {{ g{k} a; g{k} a; }}" for k in range(60))


@pytest.mark.parametrize(
    "source, words",
    [
        ("rx(" + "(" * 10_000, "nested"),
        ("rx(" + "-" * 10_000, "nested"),
        ("rx(1" + "+1" * 10_000, "nested"),
        ("x q" + "[0]" * 10_000, "nested"),
        ("{" * 10_000, "nested"),
        ("if (c) " * 10_000, "nested"),
        ("/* " * 10_000, "never closed"),
        (f"gate g0 a {{ x a; }} {DOUBLING} g60 q;", "gates"),
        (f"gate g0 a {{ }} {DOUBLING} g60 q;", "steps"),
        ("def f() { f(); } f();", "nested"),
        ("def f(int n) { if (n > 0) { f(n - 1); f(n - 1); } } f(50);", "steps"),
        ("for int j in [0:9999] for int k in [0:9999] { }", "steps"),
        ("float a = 3; for int k in [0:99] a *= a;", "bits"),
        ("float a = 3; for int k in [0:99] a = sin(a) + cos(a);", "too long"),
        ("input float a; rx((a + pi + 1)**999) q;", "too long"),
    ],
    ids=lambda case: case[:30],
)
def test_limits(source, words, monkeypatch):
    monkeypatch.setattr(flow, "STEPS", 20_000)
    assert words in error_of(HEAD + source).message


@pytest.mark.parametrize(
    "marked, words",
    [
        ("§foo q;", "`foo` is not a declared gate"),
        ("x §r[0];", "`r` is not a declared qubit"),
        ("x §q[2];", "`q[2]` is not a declared qubit"),
        ("§c[2] = measure q[0];", "`c[2]` is not a declared variable"),
        ("rx(§theta) q;", "`theta` is not a declared variable"),
        ("{ int n; } §n = 1;", "`n` is not"),
        ("if (false) §foo q;", "`foo` is not"),
        ("end; §foo q;", "`foo` is not"),
        ("gate unused a { x §b; }", "`b` is not"),
        ("gate g a { §later a; } gate later a { }", "`later` is not"),
        ("§c3x q;", "`c3x` is not"),
        ("§cs q[0], q[1];", "is not a declared gate"),
        ("def f(qubit[1] q) { x §q[1]; } f(q[0]);", "is not a declared qubit"),
        ("§cx q[0];", "takes 0 angle(s) and 2 qubit(s)"),
        ("§rx q[0], q[1];", "takes 1 angle(s)"),
        ("§cx q, q;", "twice"),
        ("gate g a, b { x a; } §g q[0], q[0];", "twice"),
        ("gate unused a { §cx a, a; }", "twice"),
    ],
)
def test_ill_formed(marked, words, tmp_path):
    (tmp_path / "p.qasm").write_text(HEAD + marked.replace("§", ""))
    p = {"language": "qasm", "file": tmp_path / "p.qasm", "outputs": "q, later"}
    found = result("wellformed(p)", p=p)
    assert found.verdict == "refuted" and words in found.detail
    assert f"p.qasm:3:{marked.index('§') + 1}:" in found.detail
    assert result("terminates(p)", p=p).verdict == "error"


def test_a_library_gate_needs_its_include():
    notes = []
    tree_of("qubit q; h q;", notes)
    assert "stdgates.inc" in notes[0]
    assert verdict("wellformed(p)", p="qubit q; h q;") == "refuted"


@pytest.mark.parametrize(
    "source, words",
    [
        ("rx(1/2) q;", "3:4: warning: `/` divides exactly"),
        ("rx(2^3) q;", "3:4: warning: `^` is xor"),
        ("if (int[2](c) == 3) x q;", "3:5: warning: an int[2] runs from -2 to 1"),
        ("sxdg q;", "3:1: warning: stdgates.inc has no `sxdg`"),
        ("output int n;", "3:12: warning: only bits are results"),
        ("def f() { x q; }", "3:13: warning: the global `q`"),
        ("c == 1;", "3:1: warning: this value is not used"),
        ("for int k in [1:9] rx(k/16) q;", "3:23: warning"),
    ],
)
def test_warnings(source, words):
    notes = []
    tree_of(HEAD + source + " rx(pi/2 + 4/2) q;", notes)
    assert len(notes) == 1 and words in notes[0]


def test_pasted_text_reads():
    pasted = "OPENQASM\u00a03;\ninclude “stdgates.inc”;\u2003qubit\u202fq; rz(−0.5) q;"
    assert tree_of(pasted) == tree_of(f"{STD} qubit q; rz(-0.5) q;")


@pytest.mark.parametrize(
    "keys, words",
    [
        ({"inputs": "c"}, "`c` is not a qubit"),
        ({"outputs": "q[2]"}, "not a qubit or a bit"),
        ({"outputs": "q, q[1]"}, "listed twice"),
        ({"snap_angles": "yes"}, "unknown setting"),
    ],
)
def test_bad_keys(keys, words):
    with pytest.raises(InputError, match=words):
        spec_from("wellformed(p)", p=program(HEAD, **keys))


def test_an_input_must_be_a_parameter():
    with pytest.raises(InputError, match="unknown name `a`"):
        spec_from("wellformed(p)", p=f"{HEAD} input angle a; rx(a) q;")


def test_included_files(tmp_path):
    def read(library):
        (tmp_path / "own.inc").write_text(library)
        (tmp_path / "p.qasm").write_text(f'{QELIB} include "own.inc"; qreg q[1]; g q;')
        return qasm.read(read_file(tmp_path / "p.qasm").text().span(), {}, [])

    assert read("gate g a { rz(2^3) a; }")[5] == ("rz", "8", "q[0]")
    with pytest.raises(InputError, match=r"own\.inc:2:15"):
        read("\ngate g a { rz(1/0) a; }")
    with pytest.raises(InputError, match="included twice"):
        read('include "own.inc";')


def mutants(seed, count):
    rng = random.Random(seed)
    texts = [re.findall(r'"[^"]*"|[\w.$#]+|[-+*<>=&|!]+|\S', text) for text in PROGRAMS]
    pool = sorted({word for text in texts for word in text})
    for _ in range(count):
        words = list(rng.choice(texts))
        for _ in range(rng.randrange(1, 3)):
            k = rng.randrange(len(words))
            alike = [word for word in words if word[0].isalnum() == words[k][0].isalnum()]
            words[k : k + (rng.random() < 0.9)] = rng.choice(
                [[], [rng.choice(pool)], *[[rng.choice(alike)]] * 4]
            )
        yield " ".join(words)


def test_mutants_are_read_or_get_an_error_with_a_hint():
    for source in mutants(0, 600):
        try:
            tree_of(source)
        except InputError as error:
            assert error.hint and error.place.path == "p.qasm", source


def test_ten_thousand_gates_take_about_a_second():
    rng = random.Random(0)
    lines = (f"cx q[{k % 7}],q[7];\nrz({rng.random()}) q[{k % 8}];\n" for k in range(5000))
    began = time.process_time()
    assert len(tree_of(f"{QELIB} qreg q[8]; {''.join(lines)}")) == 10_005
    assert time.process_time() - began < 3


def test_many_notes_in_a_long_text_are_not_quadratic():
    notes, began = [], time.process_time()
    tree_of(f"{STD} qubit q;\n" + f"rx(1/2) q; // {'.' * 500}\n" * 2000, notes)
    assert notes[-1].startswith("p.qasm:2002:4:") and time.process_time() - began < 3
