from fractions import Fraction

import pytest

from by_hand import reason_of
from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid, Limit, Rejected
from qcheck_kernel.trees import arguments, natural, parse, rational, subtrees, write


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("|0>", "|0>"),
        ("()", ()),
        ("(θ)", ("θ",)),
        (" (+\n1\t(- x)())", ("+", "1", ("-", "x"), ())),
    ],
)
def test_parse_and_write(text, tree):
    assert parse(text) == tree
    assert parse(write(tree)) == tree


@pytest.mark.parametrize(
    ("text", "detail"),
    [
        ("", "exactly one"),
        ("a b", "exactly one"),
        ("(a) (b)", "exactly one"),
        ("(a", "exactly one"),
        ("a (", "exactly one"),
        ("(a))", "never opened"),
        (")(", "never opened"),
        ("a\x1b[2K", "printable"),  # could rewrite the line that shows the statement
        ("a\u202eb", "printable"),  # could reverse it
        (None, "printable"),
        (["a"], "printable"),
    ],
)
def test_what_is_not_a_tree(text, detail):
    with pytest.raises(Rejected, match=detail) as caught:
        parse(text)
    assert caught.value.reason == "malformed"


def test_subtrees():
    assert list(map(write, subtrees(parse("(a (b) ())")))) == ["(a (b) ())", "a", "(b)", "b", "()"]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("010", 10),
        ("0.1", Fraction(1, 10)),
        ("-0.25", Fraction(-1, 4)),
        ("1e-9", Fraction(1, 10**9)),
        ("-1.5e2", -150),
        ("-5/8", Fraction(-5, 8)),
        ("9007199254740993", 2**53 + 1),  # no float holds it
    ],
)
def test_numerals_are_exact(text, value):
    assert rational(text) == value


@pytest.mark.parametrize(
    "tree", ["1/0", "1/00", "1/-2", "1e", "1.", "1_0", "0x1", "nan", "٣", "1\n", ("1",)]
)
def test_what_is_not_a_numeral(tree):
    assert reason_of(rational, tree) == "invalid"


def test_natural():
    assert [natural(text) for text in ("0", "4/2", "1e2")] == [0, 2, 100]
    assert [reason_of(natural, text) for text in ("-1", "1/2")] == ["invalid", "invalid"]


@pytest.mark.parametrize(
    ("read", "text"),
    [
        (parse, "(" * (limits.NESTING + 1) + ")" * (limits.NESTING + 1)),
        (rational, "1e999999999"),
        (rational, "1e-999999999"),
        (rational, "1" * (limits.DIGITS + 1)),
    ],
    ids=["nesting", "large", "small", "long"],
)
def test_limits(read, text):
    with pytest.raises(Limit):
        read(text)


def test_arguments():
    assert arguments(parse("(f (= k 1) a)"), 1, "k", "other") == (["a"], {"k": "1"})


@pytest.mark.parametrize(
    ("call", "detail"),
    [
        ("(f)", "not 0"),
        ("(f a b)", "not 2"),
        ("(f a (= j 1))", "no argument `j`"),
        ("(f a (= k 1) (= k 1))", "given twice"),
    ],
)
def test_wrong_arguments(call, detail):
    with pytest.raises(Invalid, match=detail):
        arguments(parse(call), 1, "k")


def test_a_count_or_an_index_has_a_longest_length():
    assert natural("1e9864") == 10**9864  # 2^32768 is 1.4e9864
    with pytest.raises(Limit, match="length in bits"):
        natural("2e9864")
