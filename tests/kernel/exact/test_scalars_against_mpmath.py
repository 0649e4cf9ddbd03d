"""Exact scalars, their enclosures and the zero test, against mpmath at 100 digits."""

import contextlib
from fractions import Fraction

import mpmath
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from qcheck_kernel.exact.enclosure import Enclosure, TooWide
from qcheck_kernel.exact.functions import is_zero
from qcheck_kernel.trees import parse
from qcheck_kernel.values import Values

mp = mpmath.mp.clone()
mp.dps = 100
NOISE = mp.mpf(10) ** -85
seeded = settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=80,
    suppress_health_check=list(HealthCheck),
)


class InDomain:
    """The expressions below keep to each function's domain, so nothing needs a proof."""

    def require(self, relation, x, condition=None):
        pass


def exact(text):
    return Values({}, InDomain()).scalar(parse(text))


MEANINGS = {
    "+": lambda *terms: mp.fsum(terms),
    "*": lambda *factors: mp.fprod(factors),
    "-": lambda x: -x,
    "/": lambda x, y: x / y,
    "^": lambda x, y: x**y,
    "arccos": mp.acos,
    "arcsin": mp.asin,
    "arctan": mp.atan,
    **{name: getattr(mp, name) for name in ("sqrt", "conj", "exp", "cos", "sin")},
}


def true_value(text):
    def walk(tree):
        if isinstance(tree, tuple):
            return MEANINGS[tree[0]](*map(walk, tree[1:]))
        if tree in ("i", "pi"):
            return mp.j if tree == "i" else +mp.pi
        return mp.mpf(Fraction(tree).numerator) / Fraction(tree).denominator

    return walk(parse(text))


def form(template, *parts):
    return st.builds(template.format, *parts)


def one_of_forms(templates, *parts):
    return st.builds(str.format, st.sampled_from(templates), *parts)


def minus(a, b):
    return f"(+ {a} (- {b}))"


def signed(text):
    """The expression or its negative, whichever is positive; 2 if it is too near 0 to tell."""
    value = true_value(text).real
    return "2" if abs(value) < 1e-6 else text if value > 0 else f"(- {text})"


def divisor(text):
    return text if abs(true_value(text)) > 1e-4 else "3"


def cosine(text):
    """A real number scaled to lie well inside (-1, 1)."""
    return f"(/ {text} {int(abs(true_value(text)) * 1.01 + 0.01) + 1})"


rationals = st.one_of(
    form("{}/{}", st.integers(-30, 30), st.integers(1, 12)),
    st.sampled_from(["0.1", "-2.75", "1e-9", "1.5e2", "0.333", "1103", "1217/1223"]),
)
# Prime powers, products of primes, and primes on both sides of the kernel's factoring limit.
denominators = st.sampled_from(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 16, 25, 97, 1024, 1103, 2206, 2**40, 3**20, 10**9 + 7]
)
turns = form("(* {}/{} pi)", st.integers(-50, 50), denominators)
cosines = st.sampled_from(["1/3", "-3/5", "0.9", "(sqrt 1/3)", "(- (sqrt 1/2))", "1/2", "0"])
arcs = one_of_forms(["(arccos {})", "(arcsin {})", "(arctan {})"], cosines)
multiples = st.sampled_from(["1", "-1", "2", "3", "1/2", "-3/2", "2/3"])
simple_angles = st.one_of(turns, rationals, form("(* {} {})", multiples, arcs))
angles = simple_angles | form("(+ {} {})", simple_angles, simple_angles)


def arithmetic(inner):
    return st.one_of(
        one_of_forms(["(+ {} {})", "(* {} {})", "(+ {} (- {}))"], inner, inner),
        form("(/ {} {})", inner, inner.map(divisor)),
        form("(^ {} {})", inner.map(divisor), st.sampled_from([-2, -1, 0, 2, 3])),
    )


def real_functions(inner):
    return st.one_of(
        one_of_forms(["(sqrt {})", "(sqrt {})", "(^ {} -1/2)", "(^ {} 3/2)"], inner.map(signed)),
        one_of_forms(["(arccos {})", "(arcsin {})", "(arctan (* 3 {}))"], inner.map(cosine)),
    )


def nested(leaves, grow, depth):
    for _ in range(depth):
        leaves = st.one_of(leaves, grow(leaves))
    return leaves


real_leaves = st.one_of(
    rationals,
    st.just("pi"),
    form("(sqrt {})", rationals.map(signed)),
    one_of_forms(["(cos {})", "(sin {})"], angles),
)
reals = nested(real_leaves, lambda x: arithmetic(x) | real_functions(x), 2)
complex_leaves = st.one_of(
    reals, form("(exp (* i {}))", angles), form("(+ {} (* i {}))", real_leaves, real_leaves)
)
scalars = nested(complex_leaves, lambda x: arithmetic(x) | form("(conj {})", x), 1)
small = st.one_of(
    real_leaves, form("(+ {} (exp (* i {})))", rationals, simple_angles), real_functions(rationals)
)


def assert_encloses(text, bits):
    ball, value = Enclosure(bits)(exact(text)), true_value(text)
    centre, radius = mp.mpc(ball.re, ball.im) / 2**bits, mp.mpf(ball.radius) / 2**bits
    assert abs(centre - value) <= radius + NOISE * (1 + abs(value))
    return radius / (1 + abs(value))


@seeded
@given(scalars)
def test_a_precise_enclosure_holds_the_value_and_is_tight(text):
    # Cancellation in the normal form costs bits, but only a fixed number of them.
    assert assert_encloses(text, 256) < 2.0**-128
    assert assert_encloses(text, 700) < 2.0**-572


@seeded
@given(scalars, st.integers(1, 64))
def test_a_coarse_enclosure_holds_the_value_or_declines(text, bits):
    # Here a rounding in the wrong direction is as large as the radius.
    with contextlib.suppress(TooWide):
        assert_encloses(text, bits)


@pytest.mark.parametrize("bits", [4, 20, 64, 200])
@pytest.mark.parametrize(
    "text",
    [
        "(arccos (+ 1 -1e-20))",
        "(arccos (+ -1 1e-20))",
        "(arctan -1e12)",
        "(sqrt (+ 1 (- (cos (/ pi (^ 2 40))))))",
        "(sin 1e12)",
        "(exp (* i -1001/2 (arccos 1/3)))",
        "(/ 1 (+ pi -355/113))",
    ],
)
def test_enclosures_at_the_edge_of_a_domain(text, bits):
    try:
        assert_encloses(text, bits)
    except TooWide:
        assert bits < 200


@seeded
@given(scalars, small)
def test_only_zero_is_called_zero(a, b):
    for text in (a, minus(a, b), minus(a, f"(conj {a})"), f"(+ {a} (conj {a}))"):
        if is_zero(exact(text)):
            assert abs(true_value(text)) < NOISE * (1 + abs(true_value(a)))


def assert_identity(left, right):
    """The identity is real, the zero test sees it, and it sees no near miss."""
    difference = minus(left, right)
    assert abs(true_value(difference)) < NOISE * (1 + abs(true_value(left))) * 1e20
    assert is_zero(exact(difference))
    assert not is_zero(exact(f"(+ {difference} 1e-200)"))
    if abs(true_value(left)) > 1e-40:
        assert not is_zero(exact(f"(+ {left} {right})"))


def root(k, n):
    return f"(exp (* {2 * k}/{n} pi i))"


@seeded
@given(st.integers(2, 60), simple_angles)
def test_the_corners_of_a_regular_polygon_sum_to_zero(n, offset):
    corners = (f"(exp (* i (+ {offset} (* {2 * k}/{n} pi))))" for k in range(1, n))
    assert_identity(f"(+ {' '.join(corners)})", f"(- (exp (* i {offset})))")


@pytest.mark.parametrize("n", range(2, 20))
def test_a_product_of_sines(n):
    sines = " ".join(f"(sin (* {k}/{n} pi))" for k in range(1, n))
    assert_identity(f"(* {sines})", f"{n}/{2 ** (n - 1)}")


@pytest.mark.parametrize("n", [*range(1, 41), 97, 105, 120])
def test_gauss_sums(n):
    factor = ["(+ 1 i)", "1", "0", "i"][n % 4]
    terms = " ".join(root(k * k, n) for k in range(n))
    assert_identity(f"(+ {terms})", f"(* {factor} (sqrt {n}))")


# The zero test does not split a product of primes that are past its factoring limit.
radicands = form("{}/{}", st.integers(1, 1000), st.integers(1, 100))


@seeded
@given(radicands, radicands)
def test_radicals(a, b):
    assert_identity(f"(* (sqrt {a}) (sqrt {b}))", f"(sqrt (* {a} {b}))")
    total, difference = f"(+ (sqrt {a}) (sqrt {b}))", minus(f"(sqrt {a})", f"(sqrt {b})")
    assert_identity(f"(/ {minus(a, b)} {total})", difference)
    assert_identity(f"(^ (sqrt (+ 1 (sqrt {total}))) 2)", f"(+ 1 (sqrt {total}))")


@seeded
@given(angles, angles)
def test_angle_addition(a, b):
    cc, ss = f"(* (cos {a}) (cos {b}))", f"(* (sin {a}) (sin {b}))"
    sc, cs = f"(* (sin {a}) (cos {b}))", f"(* (cos {a}) (sin {b}))"
    assert_identity(f"(cos (+ {a} {b}))", minus(cc, ss))
    assert_identity(f"(sin (+ {a} {b}))", f"(+ {sc} {cs})")


@seeded
@given(real_leaves.map(cosine))
def test_inverse_functions_invert(x):
    assert_identity(f"(cos (arccos {x}))", x)
    assert_identity(f"(sin (arcsin {x}))", x)
    assert_identity(f"(* 2 (^ (cos (/ (arccos {x}) 2)) 2))", f"(+ 1 {x})")


@seeded
@given(small, small, small.map(divisor))
def test_field_laws(a, b, c):
    assert_identity(f"(* (/ {a} {c}) {c})", a)
    assert_identity(f"(* (+ {a} {b}) {c})", f"(+ (* {c} {b}) (* {a} {c}))")
    assert_identity(f"(conj (/ {a} {c}))", f"(/ (conj {a}) (conj {c}))")
