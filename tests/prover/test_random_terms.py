"""The quantum λ-calculus against an evaluator that shares no code with it."""

import random
from collections import Counter
from functools import cache, reduce
from itertools import count

import numpy as np
import pytest

import reference_lambda as reference
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.semantics import observable
from random_terms import (
    BIT,
    GATES,
    QBIT,
    TWO,
    Sample,
    app,
    heads,
    parts,
    random_term,
    source,
)
from term_claims import check, distance, scope_of

SEEDS = range(110)
MARGIN = 1e-6
KETS = {"(3*|0> + 4*i*|1>)/5": np.array([3, 4j]) / 5, "|+>": np.array([1, 1]) / 2**0.5}


def check_value(quantity, value, **sources):
    check(f"{value - MARGIN:.9f} <= {quantity} <= {value + MARGIN:.9f}", True, **sources)
    check(f"{quantity} >= {value + MARGIN:.9f}", False, **sources)


@cache
def expected(sample):
    return reference.denotation(sample.term, sample.takes)


def plain(value):
    """One of qcheck's classical values, as the evaluator has it."""
    if isinstance(value, str):
        words = {"skip": reference.SKIP, "ff": reference.FF, "tt": reference.TT}
        return reference.FF if value == "nil" else words.get(value, value)
    rest = tuple(map(plain, value[1:]))
    return ("inr", ("pair", *rest)) if value[0] == "cons" else (value[0], *rest)


def outcome(a, value):
    if isinstance(a, str):
        return "_" if a == QBIT else "skip"
    if a == BIT:
        return "ff" if value == reference.FF else "tt"
    if a[0] == "*":
        return f"({outcome(a[1], value[1])}, {outcome(a[2], value[2])})"
    if a[0] == "+":
        return f"{value[0]} ({outcome(a[1 + (value[0] == 'inr')], value[1])})"
    if value == reference.FF:
        return "nil"
    return f"cons ({outcome(a[1], value[1][1])}) ({outcome(a, value[1][2])})"


def width(value):
    return len(reference.qubits(reference.filled(value)))


def ending(maps, rho):
    return sum(np.trace(reference.output(matrix, rho)).real for matrix in maps.values())


@pytest.mark.parametrize("options", [{}, {"affine": True}, {"higher_order": True}], ids=str)
@pytest.mark.parametrize("seed", SEEDS[:30])
def test_wellformed(seed, options):
    sample = random_term(seed, **options)
    check("wellformed(p)", True, p=sample.source)
    assert not (options.get("affine") and heads(sample.term) & {"letrec", "!"})
    assert ("-o" in heads(sample.gives)) == ("higher_order" in options)


@pytest.mark.parametrize("seed", SEEDS)
def test_denotation(seed):
    sample = random_term(seed)
    scope, table = scope_of(sample.source), expected(sample)
    program = scope.program("p")
    assert len(program.starts) == len(table)
    for start in program.starts:
        entered = program.entered(start)
        observable.require_known(entered, scope.facts)
        maps = observable.denotation(entered, scope.facts)
        found = {plain(result): to_numpy(value.choi()) for result, value in maps.items()}
        assert distance(found, table[plain(start) if start else next(iter(table))]) < 1e-8


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_claims(seed):
    rng, sample = random.Random(seed), random_term(seed)
    table, p = expected(sample), sample.source
    start = rng.choice(list(table))
    kets = list(KETS)[: width(start)]
    ket = reduce(np.kron, [KETS[k] for k in kets], np.ones(1))
    rho = np.outer(ket, ket.conj())
    run = "p" + (f", input=kron({', '.join(kets)}, eye(1))" if kets else "")
    run += f', start="{outcome(sample.takes, start)}"' if len(table) > 1 else ""
    total = ending(table[start], rho)
    check_value(f"prob({run})", total, p=p)

    if table[start]:
        result = rng.choice(list(table[start]))
        state = reference.output(table[start][result], rho)
        chosen = f'{run}, outcome="{outcome(sample.gives, result)}"'
        check_value(f"prob({chosen})", np.trace(state).real, p=p)
        if kets := rng.choices(list(KETS), k=width(result)):
            test = reduce(np.kron, [KETS[k] for k in kets])
            text = f"kron({', '.join(kets)}, eye(1))"
            mean = (test.conj() @ state @ test).real
            check_value(f"dagger({text})*state({chosen})*{text}", mean, p=p)

    if total < 1 - MARGIN:
        check(f"steps({run}) <= 10^6", False, p=p)
    else:
        # The expected number of calls is the derivative of their generating function.
        tolls = (reference.denotation(sample.term, sample.takes, 1 + h) for h in (1e-6, -1e-6))
        above, below = (ending(tolled[start], rho) for tolled in tolls)
        check_value(f"steps({run})", (above - below) / 2e-6, p=p)

    # No input ends with more than certainty, so the mixed one speaks for all.
    mixed = {start: np.eye(2 ** width(start)) / 2 ** width(start) for start in table}
    check("terminates(p)", all(ending(table[s], mixed[s]) > 1 - MARGIN for s in table), p=p)
    check("normalised(p)", True, p=p)


def mutated(term, fits, change, rng):
    """With one subterm that fits changed; None if there is none."""
    if not (total := sum(map(fits, parts(term)))):
        return None
    chosen, seen = rng.randrange(total), count()

    def walk(tree):
        if fits(tree) and next(seen) == chosen:
            return change(tree)
        return (tree[0], *map(walk, tree[1:])) if isinstance(tree, tuple) else tree

    return walk(term)


def is_gate(tree):
    return tree[:1] == ("gate",)


@pytest.mark.parametrize("seed", SEEDS[:20])
def test_equality(seed):
    """Changing one gate may or may not show, so both verdicts occur."""
    rng, sample = random.Random(seed), random_term(seed)

    def another(gate):
        return ("gate", rng.choice(GATES[QBIT if gate[1] in GATES[QBIT] else TWO]))

    term = mutated(sample.term, is_gate, another, rng) or sample.term
    left, right = expected(sample), expected(Sample(term, sample.takes, sample.gives))
    same = all(distance(left[start], right[start]) < 1e-9 for start in left)
    check("p == q", same, p=sample.source, q=source(term))


@pytest.mark.parametrize("seed", SEEDS[:30])
def test_a_duplicated_qubit_is_refuted(seed):
    """Each mutant is well typed but for the second use, as its twin with a new qubit shows."""
    rng, sample = random.Random(seed), random_term(seed)

    def is_qubit(tree):
        return tree[:1] == ("app",) and is_gate(tree[1]) and tree[1][1] in GATES[QBIT]

    def uses(other):
        return [
            ("unpair", "a", "b", ("pair", "q", other), "a"),
            ("if", app(("meas",), other), "q", app(("new",), ("ff",))),
            ("let", "g", ("lam", "u", "1", other), "q"),
            ("letrec", "g", "u", "1", QBIT, other, app("g", ("skip",))),
        ][seed % 4]

    for other, holds in (("q", False), (app(("new",), ("tt",)), True)):
        rng.seed(seed)
        use = uses(other)
        term = mutated(sample.term, is_qubit, lambda t, use=use: ("let", "q", t, use), rng)
        # A term that applies no gate to one qubit gets the mutation beside it.
        term = term or ("pair", ("let", "q", app(("new",), ("ff",)), use), sample.term)
        check("wellformed(p)", holds, p=source(term))


def features(sample):
    found = heads(sample.term)
    for tree in parts(sample.term):
        match tree:
            case ("letrec", _, _, takes, _, body, _):
                found |= {"nested loops"} if "letrec" in heads(body) else set()
                found |= {"loop on a function"} if "-o" in heads(takes) else set()
            case ("lam", _, takes, _) if "-o" in heads(takes):
                found.add("higher order")
    tolled = reference.denotation(sample.term, sample.takes, toll=0.5)
    for start, maps in expected(sample).items():
        found |= {"loop that runs"} if distance(maps, tolled[start]) > 0.01 else set()
        found |= {"several results"} if len(maps) > 1 else set()
        rho = np.eye(2 ** width(start))[:1].T @ np.eye(2 ** width(start))[:1]
        found |= {"may diverge"} if 0.01 < ending(maps, rho) < 0.99 else set()
        for state in (reference.output(m, rho) for r, m in maps.items() if width(r) == 2):
            # Peres's criterion: the partial transpose is not positive.
            transposed = state.reshape(2, 2, 2, 2).transpose(0, 3, 2, 1).reshape(4, 4)
            found |= {"entangled"} if np.linalg.eigvalsh(transposed)[0] < -0.01 else set()
    return found


def test_the_sample_is_varied():
    seen = Counter(feature for seed in SEEDS for feature in features(random_term(seed)))
    common = ["loop that runs", "meas", "several results", "match", "!", "cons", "split"]
    rare = ["nested loops", "loop on a function", "higher order", "may diverge", "entangled", "bot"]
    assert all(seen[feature] >= 10 for feature in common), seen
    assert all(seen[feature] >= 3 for feature in rare), seen


@pytest.mark.parametrize(
    "text, result",
    [
        (r"(\x: bit. \x: bit. x) ff tt", "tt"),
        (r"(\x: bit. \y: bit. x) ff tt", "ff"),
        (r"let y = ff in (\x: bit. \y: bit. x) y tt", "ff"),
        (r"let x = ff in let f = \u: 1. x in let x = tt in f skip", "ff"),
        (r"let x = ff in (let x = tt in x, x)", "(tt, ff)"),
        (r"let (x, y) = (ff, tt) in let (y, x) = (x, y) in (x, y)", "(tt, ff)"),
        (r"let x = tt in match (inr ff : bit + bit) with inl x -> x | inr y -> x", "tt"),
        (r"let x = tt in match (inl ff : bit + bit) with inl x -> x | inr y -> x", "ff"),
        (r"let f = tt in letrec f (x: bit): bit = if x then f ff else ff in f tt", "ff"),
        (r"letrec f (x: bit): bit = let f = \y: bit. tt in f x in f ff", "tt"),
        (r"letrec f (x: bit): bit = tt in letrec f (x: bit): bit = x in f ff", "ff"),
        (
            r"let g: !(1 -o bit) = \u: 1. ff in letrec f (u: 1): bit = g u in "
            r"let g: !(1 -o bit) = \u: 1. tt in (f skip, g skip)",
            "(ff, tt)",
        ),
        # Bound names win over gates and earlier programs, whose own names they cannot capture.
        (r"let X = \q: qbit. q in meas (X (new ff))", "ff"),
        (r"let X = \q: qbit. q in meas (flip (X (new ff)))", "tt"),
        (r"let flip = \q: qbit. q in meas (flip (new ff))", "ff"),
        (r"let i = tt in (meas ([i*X] (new tt)), i)", "(ff, tt)"),
    ],
)
def test_shadowing_and_capture(text, result):
    check(f'prob(p, outcome="{result}") == 1', True, flip=r"\q: qbit. X q", p=text)
