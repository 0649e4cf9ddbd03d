"""One spec and one circuit, saved and typed as people do, give one certificate."""

import codecs

import pytest

from commands import files, qcheck, verify, write

pytestmark = pytest.mark.usefixtures("empty_folder")
SPEC = """\
title: Café
programs:
  p:
    language: qasm
    file: turn.qasm
claims:
  turn: p == S*dagger(T)
  size: sqrt(2) - 1 <= 2*trace(kron(|0><1|, X))/3 + 1/2
"""
CIRCUIT = 'OPENQASM 2.0;\ninclude "qelib1.inc"; // déjà vu\nqreg q[1];\nrz(pi/2 - pi/4) q[0];\n'
SAVED = {
    "utf-8 with a mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16, big end first": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "no-break spaces in windows-1252": lambda text: text.replace(" ", "\u00a0").encode("cp1252"),
    "thin spaces": lambda text: text.replace(" ", "\u2009").encode(),
    "minus signs": lambda text: text.replace(" - ", " − ").encode(),
}


def certificates(spec, circuit, out):
    write("turn.qasm", circuit)
    run = verify(spec, "--out", out)
    assert run.status == 0, run
    return files(out)


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_encodings_and_line_ends(save):
    assert certificates(save(SPEC), save(CIRCUIT), "saved") == certificates(SPEC, CIRCUIT, "plain")


@pytest.mark.parametrize(
    "plain, typed",
    [
        ("language: qasm", "Language: QASM"),
        ("claims:", "CLAIMS:"),
        ("|0><1|", "|0⟩⟨1|"),
        ("sqrt(2)", "√2"),
        ("dagger(T)", "T†"),
        ("kron(|0><1|, X)", "(|0><1|) ⊗ X"),
        ("2*", "2 × "),
        ("2*", "2⋅"),
        (" - ", " – "),
        ("<=", "≤"),
        ("<=", "⩽"),
        ("turn.qasm", ".\\turn.qasm"),
    ],
)
def test_other_ways_to_type_it(plain, typed):
    other = SPEC.replace(plain, typed)
    assert other != SPEC
    assert certificates(other, CIRCUIT, "typed") == certificates(SPEC, CIRCUIT, "plain")


def test_a_guess_at_the_encoding_is_reported():
    write("turn.qasm", CIRCUIT.encode("cp1252"))
    notes = verify(SPEC.encode("cp1252")).err.splitlines()
    assert [note.split(": ")[0] for note in notes] == ["s.yaml:1:11", "turn.qasm:2:27"]
    assert all("Windows-1252" in note for note in notes)


@pytest.mark.parametrize(
    "data, place",
    [
        ("title: Café\n".encode("cp1252") + "claims: {c: 1 ≤ 2}".encode(), "1:11"),
        (b"claims: {c: 1 == 1}\ntitle: \x81", "2:8"),
        ("claims: {c: 1 == 1}".encode("utf-16")[:-1], "1:19"),
    ],
    ids=["two encodings", "no letter in Windows-1252", "cut short"],
)
def test_where_no_encoding_fits(data, place):
    write("s.yaml", data)
    run = qcheck("verify", "s.yaml")
    assert run.status == 2
    assert run.err.startswith(f"s.yaml:{place}: error: this byte is not UTF-")
