"""Scalars that depend on the input that a claim leaves out."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

from qcheck.tactics.constants import Point, ordered
from qcheck.tactics.quotients import divide
from qcheck.tactics.vectors import small_kets
from qcheck_kernel.exact.functions import IMAGINARY, imaginary_part
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.exact.scalar import ZERO, Generator, Scalar
from qcheck_kernel.values import any_state


def input_variables(x: Scalar) -> list[Generator]:
    return ordered(g for g in x.variables() if g.name.startswith("(rho "))


def place(g: Generator) -> tuple[int, int, int]:
    """The dimension, row and column that a variable of `any_state` stands for."""
    d, j, k = map(int, g.name.strip("()").split()[1:])
    return d, j, k


def observable_of(x: Scalar) -> Matrix | None:
    """E with x = tr(E·ρ), if x is linear in the input ρ."""
    variables = input_variables(x)
    d, rest = place(variables[0])[0], x
    entries = []
    for g in variables:
        parts = rest.by_power(g)
        c, rest = parts.get(1, ZERO), parts.get(0, ZERO)
        if not set(parts) <= {0, 1} or input_variables(c):
            return None
        _, j, k = place(g)
        if j == k:
            entries.append((j, j, c))
        else:
            below = (c if j > k else IMAGINARY * c).scaled(Fraction(1, 2))
            entries += [(max(j, k), min(j, k), below), (min(j, k), max(j, k), below.conj())]
    return None if input_variables(rest) else sparse(d, d, entries) + eye(d).scaled(rest)


def density(ket: Matrix) -> Matrix:
    norm = ket.inner(ket)
    return (ket @ ket.dagger()).map(lambda x: divide(x, norm))


def as_point(state: Matrix) -> Point:
    """The values that a density matrix gives to the variables of `any_state`."""
    point = {}
    for _, _, x in any_state(state.height).entries():
        for g in x.variables():
            _, j, k = place(g)
            point[g] = state[j, k].real() if j >= k else imaginary_part(state[k, j])
    return point


def small_states(d: int) -> Iterator[Matrix]:
    """Kets, and then mixtures of basis states."""
    yield from islice(small_kets(d), d + 60)
    mixed = eye(d).map(lambda x: x.scaled(Fraction(1, d)))
    yield mixed
    for ket in islice(small_kets(d), 8):
        yield (mixed + density(ket)).map(lambda x: x.scaled(Fraction(1, 2)))
