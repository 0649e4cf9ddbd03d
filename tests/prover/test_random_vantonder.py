"""Van Tonder's calculus against an evaluator with environments, closures and thunks."""

import random
from collections import Counter
from functools import cache, reduce
from itertools import product

import numpy as np
import pytest

import term_claims
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.semantics import observable
from random_terms import app, heads, parts
from random_vantonder import CONTROLLED, PAIR, STATES, random_term, source
from reference_lambda import I2, MATRICES, Store, choi, fresh, gathered, output, qubits
from term_claims import distance, scope_of

SEEDS = range(80)


class Thunk:
    def __init__(self, term, env):
        self.term, self.env = term, env


BITS = ("!|0>", "!|1>")


def bindings(pattern, value):
    """None if the value is stuck on the pattern. A non-linear name holds its value's `!`."""
    if isinstance(pattern, str):
        return {pattern: ("linear", value)}
    if pattern[0] == "!":
        return {pattern[1]: ("!", value)} if value in BITS or isinstance(value, Thunk) else None
    left, right = bindings(pattern[1], value[1]), bindings(pattern[2], value[2])
    return None if left is None or right is None else left | right


def prepared(state, store):
    wires = [next(fresh) for _ in range(len(state) // 2)]
    return ("pair", *wires) if wires[1:] else wires[0], store.apply(state, [], wires)


def run(term, env, store):
    """The branches that end, as (value, store)."""
    match term:
        case str():
            kind, value = env[term]
            if kind == "linear":
                yield value, store
            elif value in BITS:
                yield prepared(I2[BITS.index(value)], store)
            else:
                yield from run(value.term, value.env, store)
        case ("ket", name):
            yield prepared(STATES[name], store)
        case ("!", str(x)):
            yield env[x][1], store
        case ("!", ("ket", "|0>" | "|1>" as name)):
            yield f"!{name}", store
        case ("!", t):
            yield Thunk(t, env), store
        case ("gate", name):
            yield ("unitary", MATRICES[name]), store
        case ("built", template, *bits):
            yield ("unitary", CONTROLLED[template](*(BITS.index(env[x][1]) for x in bits))), store
        case ("M", _):
            yield term, store
        case ("lam", pattern, body):
            yield ("closure", pattern, body, env), store
        case ("let", pattern, t, u):
            yield from run(app(("lam", pattern, u), t), env, store)
        case ("pair" | "app" as head, t, u):
            for v, between in run(t, env, store):
                for w, after in run(u, env, between):
                    yield from call(v, w, after) if head == "app" else [(("pair", v, w), after)]


def call(function, value, store):
    if function[0] == "closure":
        if (bound := bindings(function[1], value)) is not None:
            yield from run(function[2], function[3] | bound, store)
        return
    if value in BITS:
        value, store = prepared(I2[BITS.index(value)], store)
    wires = qubits(value)
    if function[0] == "unitary":
        yield value, store.apply(function[1], wires, wires)
        return
    for bits, bra in zip(product(BITS, repeat=len(wires)), np.eye(2 ** len(wires)), strict=True):
        if (after := store.apply(bra, wires, [])).possible:
            yield ("pair", *bits) if bits[1:] else bits[0], after


@cache
def expected(term, inputs):
    """A Choi matrix for each result."""
    wires = [next(fresh) for _ in range(inputs)]
    env = {"input": ("linear", ("pair", *wires) if wires[1:] else wires[0])} if inputs else {}
    branches = run(app(term, "input") if inputs else term, env, Store.identity(wires))
    return {result: choi(total) for result, total in gathered(branches).items()}


def check(claim, holds, inputs=0, **sources):
    term_claims.check(claim, holds, {"language": "vantonder", "inputs": inputs}, **sources)


@pytest.mark.parametrize("seed", SEEDS)
def test_denotation(seed):
    term, inputs = random_term(seed)
    scope = scope_of(source(term), {"language": "vantonder", "inputs": inputs})
    maps = observable.denotation(scope.program("p"), scope.facts)
    found = {result: to_numpy(value.choi()) for result, value in maps.items()}
    assert distance(found, expected(term, inputs)) < 1e-9


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_claims(seed):
    rng, (term, inputs) = random.Random(seed), random_term(seed)
    maps, p = expected(term, inputs), source(term)
    check("wellformed(p)", True, inputs, p=p)
    check("reversible(p)", True, inputs, p=p)
    # No term can branch on a bit, so all of its runs get stuck or none does.
    check("terminates(p)", bool(maps), inputs, p=p)
    if not maps:
        check("prob(p) == 0", True, inputs, p=p)
        return
    check("normalised(p)", True, inputs, p=p)
    name = [None, "[(3*|0> + 4*i*|1>)/5]", PAIR][inputs]
    ket, result = STATES.get(name, np.ones(1)), rng.choice(list(maps))
    state = output(maps[result], np.outer(ket, ket.conj()))
    chosen = f'p, outcome="{source(result)}"' + (f", input={name[1:-1]}" if name else "")
    values = {f"prob({chosen})": np.trace(state).real}
    if len(state) > 1:
        name = PAIR if len(state) == 4 else "[(3*|0> + 4*i*|1>)/5]"
        mean = reduce(np.dot, [STATES[name].conj(), state, STATES[name]]).real
        values[f"dagger({name[1:-1]})*state({chosen})*({name[1:-1]})"] = mean
    for quantity, value in values.items():
        check(f"{value - 1e-6:.9f} <= {quantity} <= {value + 1e-6:.9f}", True, inputs, p=p)
        check(f"{quantity} >= {value + 1e-6:.9f}", False, inputs, p=p)


def changed(term, old, new):
    if term == old:
        return new
    return tuple(changed(part, old, new) for part in term) if isinstance(term, tuple) else term


def test_equality():
    """Changing one gate may or may not show, so both verdicts occur."""
    seen = Counter()
    for term, inputs in map(random_term, SEEDS[:30]):
        other = changed(term, ("gate", "S"), ("gate", "[S*H]"))
        if other != term and expected(term, inputs):
            same = distance(expected(term, inputs), expected(other, inputs)) < 1e-9
            check("p == q", same, inputs, p=source(term), q=source(other))
            seen[bool(same)] += 1
    assert seen[True] and seen[False], seen


@pytest.mark.parametrize("seed", SEEDS[:20])
def test_a_misused_linear_variable_is_refuted(seed):
    term, inputs = random_term(seed)
    constants = [t for t in parts(term) if t[0] in ("gate", "M", "ket")]
    part = random.Random(seed).choice(constants or [term])
    misuse = [("pair", "q", "q"), ("ket", "|0>"), ("!", "q"), ("built", "[H*{0}]", "q")][seed % 4]
    for body, holds in ((misuse, False), ("q", True)):
        mutant = changed(term, part, app(("lam", "q", body), part))
        check("wellformed(p)", holds, inputs, p=source(mutant))


def test_the_sample_is_varied():
    seen = Counter()
    for term, inputs in map(random_term, SEEDS):
        maps, rho = expected(term, inputs), np.diag(np.eye(2**inputs)[0])
        seen.update(
            heads(term) | {f"{inputs} inputs", ("stuck", "one", "several")[min(len(maps), 2)]}
        )
        seen["M2"] += ("M", "2") in parts(term)
        seen["suspended"] += any(t[0] == "!" and t[1][0] in ("app", "lam") for t in parts(term))
        for state in (
            output(matrix, rho) for matrix in maps.values() if len(matrix) == 4 << inputs
        ):
            transposed = state.reshape(2, 2, 2, 2).transpose(0, 3, 2, 1).reshape(4, 4)
            seen["entangled"] += np.linalg.eigvalsh(transposed)[0] < -0.01
    wanted = ["built", "M2", "suspended", "entangled", "several", "stuck", "0 inputs", "2 inputs"]
    assert all(seen[feature] >= 3 for feature in wanted), seen


@pytest.mark.parametrize(
    "text, result, probability",
    [
        (r"(\!x. \!x. !x) !|0> !|1>", "!|1>", "1"),
        (r"let !y = !|0> in (\!x. \!y. !x) !y !|1>", "!|0>", "1"),
        (r"let !x = !|0> in let !f = !(M1 x) in let !x = !|1> in (f, !x)", "(!|0>, !|1>)", "1"),
        (r"let x = |1> in let x = X x in M1 x", "!|0>", "1"),
        # A name in brackets is the nearest binding of it, even if it is also a constant's.
        (r"let !x = !|0> in let !x = !|1> in M1 [x]", "!|1>", "1"),
        (r"let !i = !|1> in M1 [i]", "!|1>", "1"),
        (r"let !X = !|1> in (!X, M1 (flip |1>))", "(!|1>, !|0>)", "1"),
        # A suspension runs anew at each use, and not at all if it has none.
        (r"let !c = !(M1 (H |0>)) in (c, c)", "(!|0>, !|1>)", "1/4"),
        (r"(\!x. !|1>) !((\!x. x !x) !(\!x. x !x))", "!|1>", "1"),
        (r"M3 (!|1>, H |0>, |0>)", "(!|1>, !|1>, !|0>)", "1/2"),
    ],
)
def test_shadowing_and_suspensions(text, result, probability):
    check(f'prob(p, outcome="{result}") == {probability}', True, flip=r"\q. X q", p=text)


@pytest.mark.parametrize(
    "text",
    [
        r"(\!x. x !x) !(\!x. x !x)",
        r"(\!x. \q. x !x (H q)) !(\!x. \q. x !x (T (H q))) |0>",
        r"(\!x. x !x) !(\!x. let !b = M1 (H |0>) in x !x)",
        r"(\!x. !x) |0>",
        r"(\!x. !x) (\y. y)",
    ],
)
def test_loops_and_stuck_terms_never_end(text):
    check("prob(p) == 0", True, p=text)
    check("terminates(p)", False, p=text)
