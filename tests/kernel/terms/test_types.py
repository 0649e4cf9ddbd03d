"""Each typing rule of the quantum λ-calculus, with a term that only just breaks it."""

import pytest

from by_hand import assert_rejected, proof, refutation
from qcheck_kernel.errors import IllFormed
from qcheck_kernel.languages.quantum_lambda import Term
from qcheck_kernel.terms.types import render_type
from support import rejection, result_of
from written_terms import scope_of, terms

TWICE = "`q`, of type qbit, is used twice"
PROMOTED = "a `!` function uses the affine `q`"

# A rule, a term that it accepts, that term's type, a near miss, and what is wrong with that.
RULES = {
    "variable": (r"\q: qbit. q", "qbit -o qbit", r"\q: qbit. r", "unknown variable `r`"),
    "weakening": (r"\q: qbit. skip", "qbit -o 1", r"\q: qbit. q; skip", "qbit, but 1 is"),
    "pair": (r"\q: qbit. (q, new ff)", "qbit -o qbit * qbit", r"\q: qbit. (q, q)", TWICE),
    "affine bit": (
        r"\b: bit. if b then (tt, tt) else (ff, ff)",
        "bit -o bit * bit",
        r"\b: bit. (b, b)",
        "`b`, of type bit, is used twice",
    ),
    "application": ("meas (new tt)", "bit", "meas tt", "but qbit is wanted"),
    "function": ("new ff", "qbit", "skip ff", "this has type 1, but"),
    "abstraction": (
        r"(\q: qbit. skip : qbit -o 1)",
        "qbit -o 1",
        r"(\q: qbit. skip : bit -o 1)",
        "but bit -o",
    ),
    "gate's width": ("CX (new ff, new ff)", "qbit * qbit", "CX (new ff)", "qbit, but qbit * qbit"),
    "unitary": ("[S*H]", "qbit -o qbit", "[S + X]", "this is not unitary"),
    "gate on qubits": ("[eye(2)]", "qbit -o qbit", "[eye(3)]", "3 × 3, not a unitary on qubits"),
    "no isometry": ("[|0><0| + |1><1|]", "qbit -o qbit", "[|0>]", "2 × 1, not a unitary"),
    "let": (r"\q: qbit. let r = q in r", "qbit -o qbit", r"\q: qbit. let r = q in (r, q)", TWICE),
    "tuple": (
        "let (a, b) = (tt, ff, skip) in b",
        "bit * 1",
        "let (a, b, c) = (tt, ff) in b",
        "* _ is wanted",
    ),
    "distinct names": (
        "let (_, _) = (tt, ff) in skip",
        "1",
        "let (a, a) = (tt, ff) in skip",
        "`a` is bound twice",
    ),
    "shadowing": (
        r"\q: qbit. (let q = new ff in q, q)",
        "qbit -o qbit * qbit",
        r"\q: qbit. (let q = H q in q, q)",
        TWICE,
    ),
    "condition": ("if tt then ff else tt", "bit", "if new tt then ff else tt", "qbit, but bit"),
    "arms share": (
        r"\q: qbit. if tt then q else X q",
        "qbit -o qbit",
        r"\q: qbit. if meas q then q else new ff",
        TWICE,
    ),
    "first arm uses": (
        r"\q: qbit. (if tt then q else new ff, skip)",
        "qbit -o qbit * 1",
        r"\q: qbit. (if tt then q else new ff, q)",
        TWICE,
    ),
    "second arm uses": (
        r"\q: qbit. (if tt then new ff else q, skip)",
        "qbit -o qbit * 1",
        r"\q: qbit. (if tt then new ff else q, q)",
        TWICE,
    ),
    "arms agree": ("if tt then skip else bot", "1", "if tt then skip else new ff", "qbit, but 1"),
    "match": (
        r"\s: qbit + bit. match s with inl q -> q | inr b -> new b",
        "qbit + bit -o qbit",
        r"\s: bit + qbit. match s with inl q -> q | inr b -> new b",
        "qbit, but bit",
    ),
    "injection": ("(inr tt : qbit + bit)", "qbit + bit", "(inl tt : qbit + bit)", "but qbit"),
    "list": ("cons (new ff) nil", "list qbit", "cons (new ff) (cons skip nil)", "1, but qbit"),
    "split": (
        r"\l: list qbit. match split l with inl u -> ff | inr c -> tt",
        "list qbit -o bit",
        r"\l: list qbit. match l with inl u -> ff | inr c -> tt",
        "this has type list qbit",
    ),
    "contraction": (
        r"\f: !(1 -o 1). f (f skip)",
        "!(1 -o 1) -o 1",
        r"\f: 1 -o 1. f (f skip)",
        "`f`, of type 1 -o 1, is used twice",
    ),
    "dereliction": (
        r"\f: !(1 -o 1). (f : 1 -o 1)",
        "!(1 -o 1) -o 1 -o 1",
        r"\f: 1 -o 1. (f : !(1 -o 1))",
        "a `!` function uses the affine `f`",
    ),
    "only functions have !": (r"\f: !(1 -o 1). skip", "!(1 -o 1) -o 1", r"\q: !qbit. skip", "only"),
    "annotated let promotes": (
        r"let f: !(1 -o 1) = \u: 1. u in f (f skip)",
        "1",
        r"let f = \u: 1. u in f (f skip)",
        "`f`, of type 1 -o 1, is used twice",
    ),
    "promotion is closed": (
        r"\q: qbit. (\q: qbit. q : !(qbit -o qbit)) q",
        "qbit -o qbit",
        r"\q: qbit. (\r: qbit. q : !(qbit -o qbit))",
        PROMOTED,
    ),
    "promotion through an arm": (
        r"\q: qbit. (\b: bit. if b then new ff else new tt : !(bit -o qbit))",
        "qbit -o !(bit -o qbit)",
        r"\q: qbit. (\b: bit. if b then q else new tt : !(bit -o qbit))",
        PROMOTED,
    ),
    "promotion of an argument": (
        r"(\f: !(1 -o qbit). f skip) (\u: 1. new ff)",
        "qbit",
        r"\q: qbit. (\f: !(1 -o qbit). f skip) (\u: 1. q)",
        PROMOTED,
    ),
    # The near miss has no free variable, but its value holds a qubit.
    "only values are promoted": (
        r"(\u: 1. let q = new ff in q : !(1 -o qbit))",
        "!(1 -o qbit)",
        r"(let q = new ff in \u: 1. q : !(1 -o qbit))",
        PROMOTED,
    ),
    "letrec is closed": (
        r"\q: qbit. letrec f (q: qbit): qbit = f q in f (f q)",
        "qbit -o qbit",
        r"\q: qbit. letrec f (u: 1): qbit = q in f skip",
        "a recursive function uses the affine `q`",
    ),
    "letrec's result": (
        "letrec f (u: 1): 1 = u in f",
        "!(1 -o 1)",
        "letrec f (u: 1): qbit = u in f",
        "1, but qbit",
    ),
}


def fault(**sources):
    with pytest.raises(IllFormed) as caught:
        Term("p", scope_of(terms(**sources)))
    return caught.value.detail


@pytest.mark.parametrize(("good", "its_type", "bad", "detail"), RULES.values(), ids=RULES)
def test_rule(good, its_type, bad, detail):
    assert render_type(Term("p", scope_of(terms(p=good))).type) == its_type
    assert detail in fault(p=bad)


def test_an_earlier_program_is_reusable_but_sees_no_variables():
    assert rejection(proof("(wellformed p)", terms(fresh="new ff", p="(fresh, fresh)"))) is None
    assert fault(loose="q", p=r"\q: qbit. loose") == "unknown variable `q`"
    # A variable that hides a program's name is as affine as any other.
    hidden = {"q": "(lambda (app (new) (ff)))", "p": "(lambda (lam (bind (q) (pair q q)) qbit))"}
    assert_rejected(proof("(normalised p)", {"programs": hidden}), "invalid", TWICE)


@pytest.mark.parametrize(
    "claim", ["(normalised p)", "(terminates p)", "(== p (+ (* |00> <0|) (* |11> <1|)))"]
)
def test_the_kernel_gives_an_ill_typed_term_no_verdict(claim):
    clone = terms(p=r"\q: qbit. (q, q)")
    assert_rejected(proof(claim, clone), "invalid", TWICE)
    assert_rejected(refutation(claim, clone), "invalid", TWICE)


@pytest.mark.parametrize(
    ("source", "proved", "refuted"),
    [(r"\q: qbit. (q, skip)", None, "no-such-goal"), (r"\q: qbit. (q, q)", "sign", None)],
)
def test_wellformed_has_one_verdict(source, proved, refuted):
    assert rejection(proof("(wellformed p)", terms(p=source))) == proved
    assert rejection(refutation("(wellformed p)", terms(p=source), goal="formation")) == refuted


@pytest.mark.parametrize(
    "tree",
    [
        "()",
        "(pair (skip))",
        "(rec (bind (f x) x))",  # exists only while a term runs
        "(lam (bind (#0) #0) qbit)",  # would pass for a qubit
        "(lam (bind (0) (app H 0)) qbit)",  # would capture a gate's number
        "(lam (bind (x y) x) qbit)",
        "(lam (bind (x) x) ?0)",  # would pass for a type yet to be inferred
        "(unpair (skip) (bind (x) x))",
        "p",
    ],
)
def test_a_tree_that_is_no_term_is_not_even_ill_typed(tree):
    context = {"programs": {"p": f"(lambda {tree})"}}
    assert rejection(proof("(wellformed p)", context)) == "invalid"
    assert rejection(refutation("(wellformed p)", context, goal="formation")) == "invalid"


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("\\q: qbit.\n(H q,\nX q)\n", [TWICE, "(H q,", "X q)", "its first use"]),
        (r"\b: bit. (b, b)", ["`b`", "if b then (tt, tt) else (ff, ff)"]),
        (r"\b: bit. H b", ["this has type bit, but qbit is wanted"]),
    ],
)
def test_what_the_user_is_told(source, shown):
    result = result_of("wellformed(p)", programs={"p": {"language": "lambda", "source": source}})
    assert result.verdict == "refuted"
    assert [part for part in shown if part not in result.detail] == []
