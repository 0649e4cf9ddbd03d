"""Random claims with parameters, whose truth is known by construction.

A family yields (claim, truth, the spec's other sections). The search for a proof is incomplete
here, so `unknown` is allowed now and then, but a wrong verdict or an error never is.
"""

import random
from fractions import Fraction

import pytest

from support import process, result_of

SEEDS = range(4)


def ratio(rng, low=-3, high=3):
    denominator = rng.choice([1, 2, 3, 5])
    return Fraction(rng.randint(low * denominator, high * denominator), denominator)


def positive(rng):
    return Fraction(rng.randint(1, 9), rng.randint(1, 4))


def chance(rng):
    return Fraction(rng.randint(1, 6), 7)


def small(rng):
    return rng.choice(["1/10", "1e-3", "1e-9"])


def triangle(rng):
    """a, b and √(a² + b²), all rational: a tight irrational bound takes seconds to search."""
    a, b, c = rng.choice([(3, 4, 5), (4, -3, 5), (-5, 12, 13), (-15, -8, 17)])
    scale = positive(rng)
    return a * scale, b * scale, c * scale


def least_is(rng, expression, least):
    """Claims on an expression that attains its least value, `least`."""
    yield f"{expression} >= {least}", True
    yield f"{expression} > {least} - 1/10", True
    yield f"{expression} > {least}", False
    yield f"{expression} >= {least} + {small(rng)}", False


def under(claims, parameters, *assume, **sections):
    sections = {"parameters": parameters, **sections} | ({"assume": list(assume)} if assume else {})
    return ((claim, truth, sections) for claim, truth in claims)


def squares(rng):
    # Each square vanishes at (a, b).
    x, y, least = f"(x - ({ratio(rng)}))", f"(y - ({ratio(rng)}))", ratio(rng)
    forms = rng.sample([x, y, f"{x}*y", f"{y}*x", f"{x}*{y}", f"{x}^2"], 4)
    terms = (f"{positive(rng)}*({a} + ({ratio(rng)})*{b})^2" for a, b in (forms[:2], forms[2:]))
    claims = least_is(rng, f"{' + '.join(terms)} + ({least})", least)
    yield from under(claims, {"x": "real", "y": "real"})


def interval(rng):
    # Positive inside the interval, zero at its ends and negative outside.
    low = ratio(rng)
    high = low + positive(rng)
    bump = f"(x - ({low}))*({high} - x)*((x - ({ratio(rng)}))^2 + {positive(rng)})"
    real = {"x": "real"}
    yield from under(least_is(rng, bump, 0), real, f"{low} <= x", f"x <= {high}")
    yield from under([(f"{bump} > 0", True)], real, f"{low} < x", f"x < {high}")
    yield from under([(f"{bump} >= 0", False)], real, f"{low} <= x", f"x <= {high} + {small(rng)}")


def disc(rng):
    # By Cauchy-Schwarz, on the circle and on the disc alike.
    (a, b, length), radius = triangle(rng), positive(rng)
    relation, r, least = rng.choice(["<=", "=="]), radius**2, -length * radius
    if rng.random() < 0.5:
        claims = least_is(rng, f"{a}*x + ({b})*y", least)
        yield from under(claims, {"x": "real", "y": "real"}, f"x^2 + y^2 {relation} {r}")
    else:
        w = f"({a} + ({b})*i)*z"
        claims = least_is(rng, f"({w} + conj({w}))/2", least)
        yield from under(claims, {"z": "complex"}, f"z*conj(z) {relation} {r}")


def roots_and_quotients(rng):
    # The arithmetic mean is at least the geometric one, and equal to it where the terms are.
    a, b = positive(rng), positive(rng)
    x = rng.choice(["x", "sqrt(x)", "x^2"])
    claims = least_is(rng, f"{a}*{x} + ({b})/{x}", f"2*sqrt({a * b})")
    yield from under(claims, {"x": "real"}, "x > 0")
    identity = f"sqrt((x - {a})^2) == x - {a}"
    yield from under([(identity, True)], {"x": "real"}, f"x >= {a}")
    yield from under([(identity, False)], {"x": "real"}, f"x >= {a} - {small(rng)}")


def wave(rng):
    a, b, amplitude = triangle(rng)
    angle = rng.choice(["t", "2*t", "t/2", "t + pi/4", "t/3 + pi/3"])
    claims = least_is(rng, f"{a}*cos({angle}) + ({b})*sin({angle})", -amplitude)
    yield from under(claims, {"t": "angle"})


def harmonics(rng):
    # This is 2(cos t - c)² + k(1 - cos 2u), written so that no square shows.
    c, k = chance(rng) * rng.choice([1, -1]), rng.choice([0, positive(rng)])
    expression = f"cos(2*t) - ({4 * c})*cos(t) - ({k})*cos(2*u)"
    yield from under(least_is(rng, expression, -1 - 2 * c * c - k), {"t": "angle", "u": "angle"})


def periods(rng):
    # An angle is a real number, so a fraction of it does not have the period 2π.
    n, k = rng.randint(1, 4), rng.randint(1, 4)
    claims = [
        (f"cos((t + {2 * k}*pi)/{n}) == cos(t/{n})", k % n == 0),
        (f"Rx(t + {2 * k}*pi)*Rx(u) == Rx(u + t)", k % 2 == 0),
        (f"channel(Ry(t + {k}*pi)) == Ry(t)", k % 2 == 0),
    ]
    angles = {"t": "angle", "u": "angle"}
    yield from under(claims, angles)
    yield from under([(f"cos(t/{n}) == 1", n == 1)], angles, "cos(t) == 1")
    yield from under([(f"sin(t/{n}) >= 0", k <= 2 * n)], angles, "0 <= t", f"t <= {k}*pi/2")


def retry(rng):
    # Each round ends with probability c·p. A failure applies V, which matters unless it is a phase.
    c = rng.choice([1, chance(rng)])
    u, v = rng.choice(["H", "S*H", "Rx(t)"]), rng.choice(["I", "i*I", "Z", "X"])
    source = f"s = [sqrt({c}*p)*{u}].f + [sqrt(1 - {c}*p)*{v}].s"
    names, programs = {"p": "real", "t": "angle"}, {"P": process(source)}
    claims = [("terminates(P)", True), (f"P == {u}", v in ("I", "i*I"))]
    claims += [(f"steps(P) == 1/({c}*p)", True), ("steps(P) <= 1000", False)]
    yield from under(claims, names, "0 < p", "p <= 1", programs=programs)
    claims = [("terminates(P)", False), ("normalised(P)", True), ("prob(P) <= 1", True)]
    yield from under(claims, names, "0 <= p", "p <= 1", programs=programs)
    low = chance(rng)
    claims = [(f"steps(P) <= {1 / (c * low)}", True), (f"steps(P) < {1 / (c * low)}", False)]
    yield from under(claims, names, f"{low} <= p", "p <= 1", programs=programs)


def race(rng):
    # Each round ends in f with probability a·p and in g with b·q. At p = q = 0 it never ends.
    a, b = chance(rng) / 2, chance(rng) / 2
    rest = f"sqrt(1 - {a}*p - {b}*q)*{rng.choice(['I', 'S', 'X'])}"
    source = f"s = [sqrt({a}*p)*I].f + [sqrt({b}*q)*Y].g + [{rest}].s"
    programs, reals = {"P": process(source, "f, g")}, {"p": "real", "q": "real"}
    box, won = ["0 <= p", "p <= 1", "0 <= q", "q <= 1"], 'prob(P, input=|+>, outcome="f")'
    claims = [(f"{won} == {a}*p/({a}*p + {b}*q)", True), (f"{won} == p/(p + q)", a == b)]
    yield from under(claims, reals, *box, "p + q > 0", programs=programs)
    claims = [(f"{won} <= {a / (a + b)}", True), (f"{won} < {a / (a + b)}", False)]
    yield from under(claims, reals, *box, "p <= q", "q > 0", programs=programs)
    yield from under([("prob(P, input=|0>) == 1", False)], reals, *box, programs=programs)


def nudge(rng):
    # From |1>, each round reaches |0> with probability sin²(angle/2).
    angle = rng.choice(["t", "t/2", "t + pi/2", "t - pi/3"])
    turn = f"{rng.choice(['I', 'S', 'T'])}*{rng.choice(['Rx', 'Ry'])}({angle})"
    programs, c = {"P": process(f"s = [|0><0|].f + [{turn}*|1><1|].s")}, chance(rng)
    worst = 1 + 2 / (1 - c)
    claims = [
        (f"steps(P, input=|1>) == 1 + 2/(1 - cos({angle}))", True),
        ("P == channel(|0><0|, |0><1|)", True),
        (f"steps(P) <= {worst}", True),
        (f"steps(P) <= {worst} - 1/10", False),
    ]
    yield from under(claims, {"t": "angle"}, f"cos({angle}) <= {c}", programs=programs)
    claims = [("terminates(P)", False), ("prob(P, input=|+>) >= 1/2", True)]
    yield from under(claims, {"t": "angle"}, programs=programs)


FAMILIES = [
    squares,
    interval,
    disc,
    roots_and_quotients,
    wave,
    harmonics,
    periods,
    retry,
    race,
    nudge,
]


def cases(family, seed):
    return list(family(random.Random(f"{family.__name__} {seed}")))


@pytest.mark.parametrize("family", FAMILIES)
def test_no_verdict_is_wrong_and_most_claims_are_decided(family):
    sample = [case for seed in SEEDS for case in cases(family, seed)]
    undecided = []
    for claim, truth, sections in sample:
        result = result_of(claim, **sections)
        allowed = ("proved" if truth else "refuted", "unknown")
        assert result.verdict in allowed, (claim, sections, result.detail)
        if result.verdict == "unknown":
            undecided.append((claim, sections, result.detail))
    # A quartic in two variables is the hardest shape here.
    assert len(undecided) < len(sample) * (0.5 if family is squares else 0.25), undecided
