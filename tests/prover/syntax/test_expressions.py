"""The parser is trusted to say what the user wrote: precedence, and other spellings."""

import pytest

from qcheck.errors import InputError
from qcheck.syntax.spec import parse_argument
from support import verdict_of


@pytest.mark.parametrize(
    "text, meant, misread",
    [
        ("1 + 2*3", "7", "9"),
        ("8 - 4 - 2", "2", "6"),
        ("8/4/2", "1", "4"),
        ("8/4*2", "4", "1"),
        ("2^3^2", "512", "64"),
        ("-2^2", "-4", "4"),
        ("2^-1*4", "2", "1/16"),
        ("2*-3 + 1", "-5", "-4"),
        ("√4*9", "18", "6"),
        ("7pi/4", "(7*pi)/4", "7/(4*pi)"),
        ("010", "10", "8"),
        ("0.1", "1/10", "3602879701896397/2^55"),  # the nearest float
        ("1e-9", "1/1000000000", "0"),
        (".5E+1", "5", "1/2"),
        ("|01>", "ket(1, 4)", "ket(2, 4)"),
        ("|0><1|", "[[0, 1], [0, 0]]", "[[0, 0], [1, 0]]"),
        ("<1|*X|0>", "1", "0"),
        ("S*S†", "I", "Z"),
    ],
)
def test_reading(text, meant, misread):
    assert verdict_of(f"{text} == {meant}") == "proved"
    assert verdict_of(f"{text} == {misread}") == "refuted"


@pytest.mark.parametrize(
    "text, plain",
    [
        ("7π/4", "7*pi/4"),
        ("2**3", "2^3"),
        ("1 − 2·3 × 4", "1 - 2*3*4"),
        ("|−⟩⟨0|", "|-><0|"),
        ("X ⊗ Y ⊗ Z", "kron(X, Y, Z)"),
        ("((1))  # a comment", "1"),
        ("prob(P, outcome='a')", 'prob(P, outcome="a")'),
        ("prob(P, outcome=“a”)", 'prob(P, outcome="a")'),
    ],
)
def test_spellings(text, plain):
    assert parse_argument(text) == parse_argument(plain)


@pytest.mark.parametrize(
    "claim, verdict",
    [
        ("1 < 2 <= 2", "proved"),
        ("1 < 3 < 2", "refuted"),  # every link counts
        ("1 ≤ 2 ≠ 3 ≥ 3", "proved"),
        ("0 <1", "proved"),  # not the start of a bra
        ("normalized(H)", "proved"),
    ],
)
def test_claims(claim, verdict):
    assert verdict_of(claim) == verdict


@pytest.mark.parametrize(
    "text", ["1/2pi", "2^2i", "2i^2", "√2i", "X⊗Y*Z", "X*Y⊗Z", "2 3", "1,5", "0x10"]
)
def test_what_could_be_misread_is_refused(text):
    with pytest.raises(InputError):
        parse_argument(text)
