"""On random processes, each verdict is the one that a plain iteration in numpy gives.

A family yields (claim, truth, programs). Floating point cannot tell 0 from nearly 0, so a
truth is None, and the claim is left out, when it falls between NOISE and GAP.
"""

import random
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

import reference_process as ref
from reference_process import Sampler, apply, choi, floats, text
from support import result_of

NOISE, GAP = 1e-11, 1e-7
SEEDS = range(10)


def vanishes(size):
    return True if size < NOISE else False if size > GAP else None


def decimal(x):
    return f"({x:.9f})"


def fraction(x):
    """The small fraction that x is, if any. A chance match has odds of about one in 10^5."""
    guess = Fraction(float(x)).limit_denominator(2000)
    return guess if abs(guess - x) < 1e-12 else None


def pinned(rng, quantity, value):
    """A true and a false claim that hold the quantity to this value."""
    if (exact := fraction(value)) is not None:
        yield f"{quantity} == {exact}", True
        yield f"{quantity} {rng.choice(['<', '>', '== 1e-30 +'])} {exact}", False
    else:
        low, high = decimal(value - 1e-6), decimal(value + 1e-6)
        above, below = rng.choice([">", ">="]), rng.choice(["<", "<="])
        if rng.random() < 0.5:
            yield from [(f"{quantity} {above} {low}", True), (f"{quantity} {above} {high}", False)]
        else:
            yield from [(f"{quantity} {below} {high}", True), (f"{quantity} {below} {low}", False)]


def bounded(quantity, relation, extreme):
    """A true and a false claim that every input keeps the quantity on one side of a bound."""
    slack = 1e-6 if relation == "<" else -1e-6
    if (exact := fraction(extreme)) is not None:
        yield f"{quantity} {relation}= {exact}", True
        yield f"{quantity} {relation} {exact}", False
    else:
        yield f"{quantity} {relation} {decimal(extreme + slack)}", True
        yield f"{quantity} {relation}= {decimal(extreme - slack)}", False


def pinned_matrix(rng, quantity, value):
    """The Löwner order, with a margin far below the entries, catches a transposed state."""

    def written(matrix):
        rows = (", ".join(f"{decimal(x.real)} + {decimal(x.imag)}*i" for x in r) for r in matrix)
        return "[" + ", ".join(f"[{row}]" for row in rows) + "]"

    value = (value + value.conj().T) / 2
    relation, sign = rng.choice([("<=", 1), ("<", 1), (">=", -1), (">", -1)])
    margin = sign * 1e-6 * np.eye(len(value))
    yield f"{quantity} {relation} {written(value + margin)}", True
    margin[-1, -1] *= -1
    yield f"{quantity} {relation} {written(value + margin)}", False


def about(claims, **programs):
    return ((claim, truth, programs) for claim, truth in claims)


def pick_start(rng, p):
    start = rng.choice(p.starts)
    return start, f', start="{start}"' if len(p.starts) > 1 else ""


def pick_finals(rng, p, same_size=False):
    mixed = len({p.dims[final] for final in p.finals}) > 1
    if rng.random() < 0.5 and not (same_size and mixed):
        return p.finals, ""
    final = rng.choice(p.finals)
    return [final], f', outcome="{final}"'


def probability(rng, sample, p):
    (start, at), (finals, outcome) = pick_start(rng, p), pick_finals(rng, p)
    given, rho = sample.input(p.dims[start])
    value = np.trace(p.effect(start, finals) @ rho).real
    yield from about(pinned(rng, f"prob(P, input={given}{outcome}{at})", value), P=p)


def probability_of_every_input(rng, sample, p):
    finals, outcome = pick_finals(rng, p)
    start, at = pick_start(rng, p)
    starts, at = rng.choice([([start], at), (p.starts, "")])
    spectrum = np.concatenate([np.linalg.eigvalsh(p.effect(s, finals)) for s in starts])
    quantity = f"prob(P{outcome}{at})"
    side = rng.choice([("<", spectrum.max()), (">", spectrum.min())])
    yield from about(bounded(quantity, *side), P=p)
    if (exact := fraction(spectrum.max())) is not None:
        yield f"{quantity} == {exact}", vanishes(np.ptp(spectrum)), {"P": p}


def state(rng, sample, p):
    (start, at), (finals, outcome) = pick_start(rng, p), pick_finals(rng, p, same_size=True)
    given, rho = sample.input(p.dims[start])
    value = sum(apply(p.transfer(start, final), rho) for final in finals)
    yield from about(pinned_matrix(rng, f"state(P, input={given}{outcome}{at})", value), P=p)


def steps(rng, sample, p):
    start, at = pick_start(rng, p)
    given, rho = sample.input(p.dims[start])
    quantity = f"steps(P, input={given}{at})"
    ends = vanishes(1 - np.trace(p.effect(start) @ rho).real)
    if ends:
        yield from about(pinned(rng, quantity, np.trace(p.cost(start) @ rho).real), P=p)
    elif ends is False:
        yield from about([(f"{quantity} <= 10^9", False), (f"{quantity} > 10^9", True)], P=p)


def steps_of_every_input(rng, sample, p):
    # The cost is finite only on the subspace from which the process surely ends.
    finite = []
    for start in p.starts:
        chances, vectors = np.linalg.eigh(p.effect(start))
        sure = vectors[:, chances > 1 - NOISE]
        finite += list(np.linalg.eigvalsh(sure.conj().T @ p.cost(start) @ sure))
    if p.terminates:
        yield from about(bounded("steps(P)", "<", max(finite)), P=p)
    else:
        yield "steps(P) <= 10^9", False, {"P": p}
    claims = bounded("steps(P)", ">", min(finite)) if finite else [("steps(P) >= 10^9", True)]
    yield from about(claims, P=p)


def properties(rng, sample, p):
    yield "terminates(P)", p.terminates, {"P": p}
    yield "normalised(P)", p.normalised, {"P": p}
    yield "superoperator(P)", True, {"P": p}
    name = rng.choice(list(p.edges))
    (target, matrix), *rest = rng.sample(p.edges[name], len(p.edges[name]))
    q = p.with_edges(name, [(target, matrix * ref.Exact("1.001", 1.001)), *rest])
    excess = np.linalg.eigvalsh(q.completeness(name)).max() - 1
    yield "superoperator(P)", vanishes(excess), {"P": q}
    if len({p.dims[final] for final in p.finals}) == 1:
        chois = [sum(choi(p.transfer(s, final)) for final in p.finals) for s in p.starts]
        beyond_rank_one = max(np.linalg.eigvalsh(m)[:-1].sum() for m in chois)
        yield "deterministic(P)", vanishes(beyond_rank_one), {"P": p}


def theorems(rng, sample, p):
    yield from about([("adequate(P)", True), ("exact_abstraction(P, depth=3)", True)], P=p)


def comparisons(left, right, differences):
    """`differences` are the transfer tensors of right minus left, one for each start and final."""
    spectrum = np.concatenate([np.linalg.eigvalsh(choi(t)) for t in differences])
    yield f"{left} == {right}", vanishes(abs(spectrum).max())
    yield f"{left} <= {right}", vanishes(-spectrum.min())
    yield f"{right} <= {left}", vanishes(spectrum.max())


def variant(rng, sample, p):
    """The first two changes keep the meaning; the others mostly do not."""
    name = rng.choice([*p.starts, *p.edges])
    shuffled = rng.sample(p.edges[name], len(p.edges[name]))
    (target, matrix), *rest = sorted(shuffled, key=lambda edge: not floats(edge[1]).any())
    c, s = ref.RATIONAL_TURNS[0]
    inlined = [(after, m @ matrix) for after, m in p.edges.get(target, [])]
    changes = [
        [(target, matrix * c), (target, matrix * (s * ref.IMAGINARY))],
        # The zero operator keeps every process reachable.
        [*inlined, (target, matrix * ref.ZERO)] if inlined else [(target, matrix * ref.MINUS)],
        [(target, matrix * s)],
        [(target, sample.isometry(len(matrix), len(matrix), 1) @ matrix)],
    ]
    conjugated = [(after, np.conjugate(m)) for after, m in p.edges[name]]
    q = p.with_edges(name, rng.choice([*([*change, *rest] for change in changes), conjugated]))
    # Starts and results match by name, so their order must not matter.
    return replace(q, starts=q.starts[::-1], finals=q.finals[::-1])


def order(rng, sample, p):
    q = variant(rng, sample, p)
    if q.converged:
        differences = [q.transfer(s, f) - p.transfer(s, f) for s in p.starts for f in p.finals]
        yield from about(comparisons("P", "Q", differences), P=p, Q=q)


def approximants(rng, sample, p):
    n, (start, at) = rng.randint(0, 4), pick_start(rng, p)
    differences = [p.transfer(s, f) - p.transfer(s, f, n) for s in p.starts for f in p.finals]
    yield from about(comparisons(f"approx(P, {n})", "P", differences), P=p)
    given, rho = sample.input(p.dims[start])
    value = np.trace(p.effect(start, within=n) @ rho).real
    yield from about(pinned(rng, f"prob(approx(P, {n}), input={given}{at})", value), P=p)


def reaches(rng, sample, p):
    start, at = pick_start(rng, p)
    ket = sample.ket(p.dims[start])
    runs = p.pure_runs(start, floats(ket), 3)
    if not runs:
        return
    final, path, wanted = rng.choice(runs)
    image = "*".join(text(m) for m in [*path[::-1], ket])
    unit = f"i*{image}/sqrt(dagger({image})*({image}))"
    program, value = "P", p.pure_limit(start, floats(ket), final, wanted)
    if value is None:
        hits = [v for name, _, v in runs if name == final and ref.same_ray(v, wanted)]
        program, value = "approx(P, 3)", sum(np.linalg.norm(v) ** 2 for v in hits)
    quantity = f'prob({program}, input={text(ket)}, reaches={unit}, outcome="{final}"{at})'
    yield from about(pinned(rng, quantity, value), P=p)


def sequence(rng, sample, p):
    # Q's initial processes bear the names of P's final ones, in the other order.
    starts = {final: p.dims[final] for final in p.finals[::-1]}
    q = sample.process(starts, {"x": 2, "y": rng.randint(1, 3)}, size=2)
    (start, at), final = pick_start(rng, p), rng.choice(q.finals)
    given, rho = sample.input(p.dims[start])
    value = sum(apply(q.transfer(f, final), apply(p.transfer(start, f), rho)) for f in p.finals)
    quantity = f'state(then(P, Q), input={given}, outcome="{final}"{at})'
    yield from about(pinned_matrix(rng, quantity, value), P=p, Q=q)


def side_by_side(rng, sample, _):
    d, e = rng.choice([(1, 2), (2, 2), (2, 3), (3, 2)])
    p = sample.process({"s": d}, {"f": 2, "g": 2}, size=1)
    q = sample.process({"s": e}, {"f": rng.randint(1, 2)}, size=2, largest=2)
    given, rho = sample.input(d * e)
    left, right = p.transfer("s", "f") + p.transfer("s", "g"), q.transfer("s", "f")
    value = np.einsum("abjk,cdlm,jlkm->acbd", left, right, rho.reshape(d, e, d, e))
    value = value.reshape(2 * q.dims["f"], -1)
    yield from about(pinned_matrix(rng, f"state(kron(P, Q), input={given})", value), P=p, Q=q)
    yield "terminates(kron(P, Q))", p.terminates and q.terminates, {"P": p, "Q": q}


def selection(rng, sample, _):
    d = rng.randint(1, 3)
    p = sample.process(finals={"f": d, "g": d})
    differences = [p.transfer(start, "g") for start in p.starts]
    yield from about(comparisons('branch(P, outcome="f")', "forget(P)", differences), P=p)
    start, at = pick_start(rng, p)
    given, rho = sample.input(p.dims[start])
    quantity = f'state(branch(P, outcome="g"{at}), input={given})'
    yield from about(pinned_matrix(rng, quantity, apply(p.transfer(start, "g"), rho)), P=p)


FAMILIES = [
    probability,
    probability_of_every_input,
    state,
    steps,
    steps_of_every_input,
    properties,
    theorems,
    order,
    approximants,
    reaches,
    sequence,
    side_by_side,
    selection,
]


def loops_and_ends(p):
    # With at most three definitions, a run that outlasts three transitions is in a loop.
    return p.terminates and p.alive("s", 3) > GAP


def may_run_for_ever(p):
    return p.alive("s", 1000) > 0.01 and p.effect("s").trace().real > 0.01


def cases(family, seed):
    rng = random.Random(f"{family.__name__} {seed}")
    sample = Sampler(rng)
    # The two kinds of loop each get a third of the seeds, so that a small sample has both.
    wanted = [loops_and_ends, may_run_for_ever, None][seed % 3]
    p = next(filter(wanted, iter(sample.process, None)))
    return [case for case in family(rng, sample, p) if case[1] is not None]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_the_verdict_is_the_truth(family, seed):
    for claim, truth, programs in cases(family, seed):
        specs = {name: p.spec() for name, p in programs.items()}
        result = result_of(claim, programs=specs)
        assert result.verdict == ("proved" if truth else "refuted"), (claim, specs, result.detail)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_sample_has_loops_that_end_and_loops_that_may_not(family):
    sample = [case for seed in SEEDS for case in cases(family, seed)]
    processes = [programs["P"] for _, _, programs in sample]
    assert any(map(loops_and_ends, processes))
    assert any(map(may_run_for_ever, processes))
    assert {truth for _, truth, _ in sample} == ({True} if family is theorems else {True, False})


def test_the_sample_is_varied():
    processes = [ps["P"] for f in FAMILIES for seed in SEEDS for *_, ps in cases(f, seed)[:1]]
    assert any(not p.normalised for p in processes)
    assert any(set(p.dims.values()) == {1, 2, 3} for p in processes)
    assert any(len(p.starts) == len(p.finals) == 2 for p in processes)
    assert any(p.alive("s", 3) < NOISE for p in processes)
