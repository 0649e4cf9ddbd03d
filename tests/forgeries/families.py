"""Families of small claims. Each truth comes from numpy or from how the claim was built.

Siblings have the same names and shapes and differ in one place, so that a proof of one gets far
into the check of another.
"""

import operator
import tempfile
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from pathlib import Path

import numpy as np
import yaml

import path_cases
import random_terms
import reference_lambda
import reference_process
from qcheck.syntax.spec import read_spec
from qcheck.tactics.search import Effort
from qcheck_kernel.statement import Statement
from support import process

PLAIN = ""
ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
QASM = 'OPENQASM 3; include "stdgates.inc";'
HADAMARD = np.array([[1, 1], [1, -1]]) / 2**0.5
KETS = {"|0>": [1, 0], "|+>": HADAMARD[0], "(3*|0> + 4*i*|1>)/5": [0.6, 0.8j]}
TURNS = {"0": 0, "pi/2": np.pi / 2, "pi/4": np.pi / 4, "pi": np.pi, "-pi/3": -np.pi / 3, "0.3": 0.3}
COINS = [("3/5", "4/5"), ("4/5", "3/5"), ("5/13", "12/13"), ("1", "0"), ("0", "1")]


@dataclass(frozen=True)
class Case:
    statement: Statement
    true: bool
    effort: Effort


def cases(claims, method=PLAIN, **sections):
    """From (claim, truth) pairs, and the rest of a spec."""
    claims = list(claims)
    named = {f"c{k}": claim for k, (claim, _) in enumerate(claims)}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "spec.yaml")
        path.write_text(yaml.safe_dump({**sections, "claims": named}, sort_keys=False), "utf-8")
        spec = read_spec(path)
    pairs = zip(spec.claims, claims, strict=True)
    effort = Effort(method=method)
    return [Case(spec.statement(c.tree, c.assume), bool(true), effort) for c, (_, true) in pairs]


def near(rng, quantity, low, high=None):
    """A true and a false bound on a quantity that ranges from low to high."""
    relation, gap = rng.choice(list(ORDERS)), rng.choice([1e-2, 1e-5, 1e-8])
    edge = high if high is not None and relation[0] == "<" else low
    for bound in (edge - gap, edge + gap):
        yield f"{quantity} {relation} {bound:.12f}", ORDERS[relation](edge, bound)


def exactly(rng, quantity, value):
    """The same for a known fraction, where strictness and the last digit decide."""
    relation, holds = rng.choice([*ORDERS.items(), ("==", operator.eq)])
    for bound in (value, value + Fraction(1, 10**30), value - Fraction(1, 10**30)):
        yield f"{quantity} {relation} {bound}", holds(value, bound)


def spelled(language, angles):
    """The product of the gates H·Phase(a), as a program."""
    last, steps = len(angles) + 1, list(enumerate(angles, 1))
    if language == "process":
        lines = (f"s{k} = [H*Phase({a})].s{k + 1}" for k, a in steps)
        return process("\n".join(lines), f"s{last}")
    if language == "pattern":
        words = (f"N({k + 1}) E({k},{k + 1}) M({k},-({a})) X({k + 1},{{{k}}})" for k, a in steps)
        return {"language": language, "inputs": "1", "source": " ".join(words)}
    if language == "qasm":
        gates = " ".join(f"p({a}) q; h q;" for a in angles)
        return {"language": language, "source": f"{QASM} qubit q; {gates}"}
    term = "x"
    for k, a in steps:
        measured = f"X[{k + 1}] !s{k} meas[{k}] s{k} (-({a})) E[{k},{k + 1}] prep[{k + 1}] {term}"
        term = measured if language == "mcdata" else f"H ([Phase({a})] ({term}))"
    source = {"mcdata": term, "lambda": f"\\x: qbit. {term}", "vantonder": f"\\x. {term}"}[language]
    return {"language": language, "source": source} | (
        {} if language == "lambda" else {"inputs": "1"}
    )


def unitary(angles):
    gates = [HADAMARD @ np.diag([1, np.exp(1j * TURNS[a])]) for a in angles]
    return reduce(np.matmul, reversed(gates))


def gate_words(rng, language, method=PLAIN):
    """One word in this language, against itself and a changed one in another."""
    word = rng.choices(list(TURNS), k=rng.randint(1, 2))
    changed = [rng.choice([a for a in TURNS if a != word[0]]), *word[1:]]
    others = ["qasm", "pattern"] if method == "paths" else ["process", "lambda", "qasm", language]
    other, (name, ket), found = rng.choice(others), rng.choice(list(KETS.items())), []
    chance = abs((unitary(word) @ ket)[0]) ** 2
    for angles in (word, changed):
        overlap = abs(np.trace(unitary(word).conj().T @ unitary(angles))) / 2
        distance = 0 if angles == word else 2 * np.sqrt(max(0, 1 - overlap**2))
        claims = [("P == Q", angles == word), ("P <= Q", angles == word)]
        if method == "paths":
            claims += [(f"distance(P, Q) <= {b}", distance <= b) for b in (0.01, 2.01)]
        elif method:
            claims += near(rng, "distance(P, Q)", distance)
            claims += near(rng, f"prob(then(P, <0|), input={name})", chance)
        else:
            claims += near(rng, f"<0|*state(P, input={name})*|0>", chance)
            claims += [(f"state(P, input={name}) <= {c}*I", c == "1") for c in ("1", "0.999")]
            always = {"vantonder": "reversible", "mcdata": "adequate", "lambda": "adequate"}
            predicate = rng.choice(["terminates", "deterministic", "wellformed", "normalised"])
            claims.append((f"{rng.choice([always.get(language, predicate), predicate])}(P)", True))
        programs = {"P": spelled(language, word), "Q": spelled(other, angles)}
        found += cases(claims, method, programs=programs)
    return found


def retrying(language, c, s):
    """Each round ends with probability c², and no data is kept."""
    if language == "process":
        return process(f"s = [{c}].f + [{s}].s")
    if language == "qasm":
        body = f"while (b) {{ reset a; ry(2*arccos({c})) a; b = measure a; }}"
        source = f"{QASM} qubit a; bit b = 1; {body}"
        return {"language": language, "inputs": [], "outputs": [], "source": source}
    coin = f"meas ([[[{c}, -{s}], [{s}, {c}]]] (new ff))"
    source = f"letrec f (u: 1): 1 = if {coin} then f skip else skip in f skip"
    return {"language": language, "source": source}


def retries(rng, language, method=PLAIN):
    found = []
    for c, s in [*rng.sample(COINS[:-1], 2), COINS[-1]]:
        p = Fraction(c) ** 2
        claims = [("terminates(P)", p > 0), ("P == channel(1)", p > 0), ("steps(P) <= 9", p > 0)]
        claims += near(rng, "prob(P)", float(p > 0))
        if p:
            claims += (near if method else exactly)(rng, "steps(P)", 1 / p)
        found += cases(claims, method, programs={"P": retrying(language, c, s)})
    return found


def processes(rng, method=PLAIN):
    sample = reference_process.Sampler(rng)
    p = sample.process({"s": 2}, {"f": 2}, size=rng.choice([1, 1, 2]), largest=2)
    (target, first), *rest = p.edges["s"]
    lossy = p.with_edges("s", [(target, first * reference_process.Exact("0.6", 0.6)), *rest])
    given, rho = sample.input(2)
    found = []
    for q in (p, lossy):
        effect = q.effect("s")
        claims = [("terminates(P)", q.terminates), ("normalised(P)", q.normalised)]
        claims += near(rng, "prob(P)", *np.linalg.eigvalsh(effect))
        claims += near(rng, f"prob(P, input={given})", np.trace(effect @ rho).real)
        if q.terminates:
            claims += near(rng, "steps(P)", *np.linalg.eigvalsh(q.cost("s")))
        else:
            claims.append(("steps(P) <= 1000", False))
        found += cases(claims, method, programs={"P": q.spec()})
    return found


def circuits(rng, method):
    kind, dynamic = rng.choice(list(path_cases.GATE_SETS)), rng.random() < 0.5
    while True:
        p, q = path_cases.random_pair(rng, kind, dynamic)
        if len(p[1]) <= (4 if method == "paths" else 3) and len(p) + len(q) <= 20:
            break
    pairs = [(p, q), (q, p), (p, p), (p, (*p, ("t", "q0"))), (p, (*q, ("x", "q0"))), (q[:-1], q)]
    whole = [pair for pair in pairs if len(pair[0]) >= 5]
    effort = Effort(method=method)
    return [Case(path_cases.statement_of(*ab), path_cases.equal(*ab), effort) for ab in whole]


def typed_terms(rng):
    """The chance that a random closed term ends."""
    while (sample := random_terms.random_term(rng.getrandbits(32), size=2)).takes is not None:
        pass
    (maps,) = reference_lambda.denotation(sample.term).values()
    chance = sum(np.trace(matrix).real for matrix in maps.values())
    claims = [*near(rng, "prob(P)", chance), *near(rng, "prob(P)", chance), ("wellformed(P)", True)]
    return cases(claims, programs={"P": {"language": "lambda", "source": sample.source}})


def branching(rng):
    """Two calls with probability s², so the chance of ending is the least root of x = c² + s²x²."""
    found, effort = [], Effort(8, summarise=True)
    for c, s in rng.sample(COINS[:3], 2):
        program = retrying("lambda", c, s)
        program["source"] = program["source"].replace("then f skip", "then (f skip; f skip)")
        chance, gap = min(1, (Fraction(c) / Fraction(s)) ** 2), Fraction(1, 99)
        claims = [(f"prob(P) >= {chance + d}", d < 0) for d in (gap, -gap)]
        claims += [(f"prob(P) <= {chance - gap}", False)]
        claims += [(f"adequate(P, unfold={rng.randint(1, 2)})", True)]
        found += cases(claims, programs={"P": program})
    return [replace(case, effort=effort) for case in found]


def untyped_terms(rng):
    """A coin, after which the term ends, loops, is stuck or is ill-formed."""
    c, s = rng.choice(COINS[:3])
    tossed, found = f"(M1 [{c}*|0> + {s}*|1>])", []
    loop = "(\\!x. x !x) !(\\!x. x !x)"
    for body, ends in (("!b", 1), (loop, 0), ("(\\!y. !y) |0>", 0), ("(\\y. (y, y)) |0>", None)):
        claims = [("wellformed(P)", ends is not None)]
        if ends is not None:
            claims += [("terminates(P)", ends), *exactly(rng, "prob(P)", Fraction(ends))]
        if ends:
            claims += exactly(rng, 'prob(P, outcome="!|0>")', Fraction(c) ** 2)
        program = {"language": "vantonder", "source": f"(\\!b. {body}) {tossed}"}
        found += cases(claims, programs={"P": program})
    return found


def signals(rng, language):
    """Teleportation with and without its correction, and on a node that is measured."""
    angle, found = rng.choice(list(TURNS)), []
    whole = spelled(language, [angle])
    fix, wrong = ("X(2,{1})", "X(1,{1})") if language == "pattern" else ("X[2] !s1", "X[1] !s1")
    for correction in (fix, fix.replace("X", "Z"), "", wrong):
        claims = [("wellformed(P)", correction != wrong)]
        if correction != wrong:
            claims += [(f"P == H*Phase({angle})", correction == fix)]
            claims += [("deterministic(P)", correction == fix)]
            claims += exactly(rng, 'prob(P, outcome="s1=0")', Fraction(1, 2))
        program = whole | {"source": whole["source"].replace(fix, correction)}
        found += cases(claims, programs={"P": program})
    return found


def answering(*weights):
    """One question, with conflicting answers of these weights."""
    lines = ["move q -", "move a + after q", "event e = q"]
    for k, weight in enumerate(weights):
        lines += [f"event r{k} = a after e", *(f"conflict r{j} r{k}" for j in range(k))]
        lines.append(f"value {{e, r{k}}} = {weight}")
    return {"language": "strategy", "source": "\n".join(lines)}


def strategies(rng):
    a, b, c = (Fraction(rng.randint(1, 5), 8) for _ in range(3))
    found = []
    for x, y in ((b, a), (a + b, c), (a, b - Fraction(1, 99))):
        fits = a + b <= max(x, y) or (min(a, b) <= min(x, y) and max(a, b) <= max(x, y))
        claims = [("A <= U", fits), ("isomorphic(A, U)", sorted([a, b]) == sorted([x, y]))]
        claims += [("A == U", a + b == x + y), ("monotone(U)", x + y <= 1), ("sequential(U)", True)]
        claims.append(("superoperator(U)", max(x, y) <= 1))
        found += cases(claims, programs={"A": answering(a, b), "U": answering(x, y)})
    return found


def term_strategies(rng):
    word, found = [rng.choice(list(TURNS))], []
    for other in (word, [rng.choice([a for a in TURNS if a != word[0]])]):
        sides = "strategy(P, uncurry=1)", "strategy(Q, uncurry=1)"
        claims = [(form.format(*sides), other == word) for form in ("{} == {}", "{} <= {}")]
        claims += [("isomorphic({}, {})".format(*sides), other == word)]
        claims += [(f"{rng.choice(['oblivious', 'thunkable', 'symmetric'])}(strategy(Q))", True)]
        programs = {"P": spelled("lambda", word), "Q": spelled("lambda", other)}
        found += cases(claims, programs=programs)
    return found


def parametric_words(rng, language):
    found = []
    for angle, assume, true in (
        ("t", [], True),
        ("t + 2*pi", [], True),
        ("-t", [], False),
        ("-t", ["t == pi"], True),
        ("-t", ["t >= pi"], False),
        (f"t + {rng.choice(['pi', '1e-9'])}", [], False),
    ):
        program = spelled(language, ["t"])
        if language == "qasm":
            program["source"] = program["source"].replace("qubit q;", "input angle t; qubit q;")
        sections = {"parameters": {"t": "angle"}, "assume": assume, "programs": {"P": program}}
        found += cases([(f"P == H*Phase({angle})", true)], **sections)
    return found


def thresholds(rng):
    """Claims that hold exactly while k ≥ 0, or k > 0, for all allowed values."""
    unit = ["0 <= p", "p <= 1"]
    claim, assume, closed = rng.choice(
        [
            ("4*p*(1 - p) <= 1 + {k}", unit, True),
            ("p^2 - 2*p + 1 + {k} > 0", [], False),
            ("cos(t) + sin(t) <= sqrt(2) + {k}", [], True),
            ("p^2 <= p", ["{k} <= p", "p <= 1"], True),
            ("sqrt(p) >= p - {k}", unit, True),
            ("[[1, p], [p, 1]] >= 0", ["0 <= p", "p <= 1 - {k}"], True),
            ("[[1, z], [conj(z), 1]] > 0", ["z*conj(z) <= 1 - {k}"], False),
            ("superoperator(channel(sqrt(p)*I, sqrt(1/2)*X))", ["0 <= p <= 1/2 - {k}"], True),
            ("terminates(P)", ["0 <= p <= 1", "p >= {k}"], False),
            ("prob(P) <= 1 + {k}", unit, True),
            ("steps(P) <= 2 + {k}", ["1/2 <= p <= 1"], True),
        ]
    )
    common = {
        "parameters": {"p": "real", "t": "angle", "z": "complex"},
        "programs": {"P": retrying("process", "sqrt(p)", "sqrt(1 - p)")},
    }
    gap, claims = rng.choice([Fraction(1, 8), Fraction(1, 1000)]), []
    for k in (gap, 0, -gap):
        own, *assumed = (text.format(k=f"({k})") for text in (claim, *assume))
        claims.append(({"claim": own, "assume": assumed}, k > 0 or (closed and k == 0)))
    return cases(claims, **common)


def matrices(rng):
    """The Löwner order, next to the least eigenvalue."""
    d, unit = rng.randint(2, 3), rng.choice([("1", 1), ("sqrt(2)", 2**0.5), ("cos(1)", np.cos(1))])
    m = np.array(
        [[complex(rng.randint(-2, 2), rng.randint(-1, 1)) for _ in range(d)] for _ in "abc"]
    )
    m = m[:d] + m[:d].conj().T
    rows = (", ".join(f"{x.real:.0f} + {x.imag:.0f}*i" for x in row).join("[]") for row in m)
    spectrum = np.linalg.eigvalsh(m) * unit[1]
    claims = [*near(rng, "M", spectrum[0], spectrum[-1]), *near(rng, "M", *spectrum[[0, -1]])]
    claims = [(f"{claim}*eye({d})", true) for claim, true in claims]
    return cases(claims, define={"M": f"{unit[0]}*[{', '.join(rows)}]"})


WIRED = ("process", "pattern", "mcdata", "lambda", "vantonder", "qasm")
# Each is a maker, and its arguments.
FAMILIES = [
    *((gate_words, name) for name in WIRED),
    *((gate_words, name, "enclosures") for name in ("process", "pattern", "qasm")),
    *((gate_words, name, "paths") for name in ("pattern", "qasm")),
    *((parametric_words, name) for name in WIRED),
    *((retries, name) for name in ("process", "lambda", "qasm")),
    *((retries, name, "ranking") for name in ("process", "qasm")),
    *((processes, method) for method in (PLAIN, "ranking")),
    *((circuits, method) for method in (PLAIN, "paths", "enclosures")),
    *((signals, name) for name in ("pattern", "mcdata")),
    (typed_terms,),
    (branching,),
    (untyped_terms,),
    (strategies,),
    (term_strategies,),
    (thresholds,),
    (thresholds,),
    (matrices,),
]
