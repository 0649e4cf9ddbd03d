"""The eigenvectors of an enclosed difference, as floats.

The two sides may agree to hundreds of digits, so they are subtracted before anything is rounded.
"""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from qcheck import clock
from qcheck_kernel.enclosed import vectors
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.enclosed.vectors import Vector
from qcheck_kernel.errors import Limit
from qcheck_kernel.trees import Tree

Array: TypeAlias = NDArray[Any]
DENSE = 256  # the most rows of a Choi matrix that is written out
TERMS = 48  # the most Kraus operators that are made orthogonal instead
MANTISSA = 48


@dataclass(frozen=True)
class Spectrum:
    """The Hermitian part is basis·diag(values)·basis†."""

    values: Array
    basis: Array
    bits: int
    mixing: Array | None = None  # the basis over the enclosure's own vectors, in many digits

    def tree(self, coefficients: Array) -> Tree:
        """The witness for basis·coefficients."""
        if self.mixing is None:
            return entries(self.basis @ coefficients, self.bits)
        rows = enumerate(_whole(self.mixing @ coefficients.astype(object), self.bits))
        return ("mix", "0", *((str(k), str(re), str(im)) for k, (re, im) in rows))


def entries(vector: Array, bits: int) -> Tree:
    exponent = int(np.frexp(np.abs(vector).max())[1])
    shift = max(0, bits + exponent - MANTISSA)
    re, im = (np.rint(np.ldexp(part, bits - shift)) for part in (vector.real, vector.imag))
    rows = ((str(k), str(int(re[k])), str(int(im[k]))) for k in np.flatnonzero(abs(re) + abs(im)))
    return ("entries", str(shift), *rows)


def real(units: int, bits: int) -> float:
    """Capped, since a radius may be huge."""
    return min(units, 1 << (bits + 900)) / (1 << bits)


def floats(vector: Vector, bits: int) -> Array:
    unit = 1 << bits
    re, im = (np.array([x / unit for x in part]) for part in vector)
    return np.asarray(re + 1j * im)


def spectrum(value: Enclosed, bits: int) -> Spectrum:
    """Without the eigenvalues that are lost in the radius or in rounding."""
    if not value.terms:
        return Spectrum(np.zeros(0), np.zeros((0, 0)), bits)
    size, count = value.terms[0][0].size, len(value.terms)
    if size <= 16 or (size <= DENSE and count > 8):
        core, basis, mixing = _dense(value, bits), np.eye(size), None
    elif count <= TERMS:
        core, basis, mixing = _projected(value, bits)
    else:
        raise Limit(f"{count} Kraus operators of {size} entries each are too many to compare")
    values, turn = np.linalg.eigh((core + core.conj().T) / 2)
    kept = abs(values) > max(1e-13 * abs(values).max(initial=0), real(value.radius, bits))
    turn = turn[:, kept]
    mixing = None if mixing is None else mixing @ turn.astype(object)
    return Spectrum(values[kept], basis @ turn, bits, mixing)


def _dense(value: Enclosed, bits: int) -> Array:
    with clock.importing():
        from flint import fmpz_mat
    a, b, c, d = (
        fmpz_mat([t[side][part] for t in value.terms]) for side in (0, 1) for part in (0, 1)
    )
    a, b = a.transpose(), b.transpose()
    parts = ([int(x) for x in part.entries()] for part in (a * c + b * d, b * c - a * d))
    return floats(Vector(*parts), 2 * bits).reshape(a.nrows(), -1)


def _whole(numbers: Array, bits: int) -> list[tuple[int, int]]:
    return [(int(z.real * (1 << bits)), int(z.imag * (1 << bits))) for z in numbers]


def _projected(value: Enclosed, bits: int) -> tuple[Array, Array, Array]:
    """Gram and Schmidt's process on the left vectors, from their exact inner products."""
    with clock.importing():
        import mpmath
    context = mpmath.mp.clone()
    context.prec = 4 * bits
    lefts, count = [a for a, _ in value.terms], len(value.terms)
    gram, cross = (
        np.array([[context.mpc(*vectors.inner(a, t[side])) for t in value.terms] for a in lefts])
        / 4**bits
        for side in (0, 1)
    )
    # A direction below the radius is noise, and another kernel might round it differently.
    noise = context.mpf(max(value.radius, 1) >> 4) ** 2 / 4**bits + context.mpf(4) ** (4 - bits)
    rest, left, chosen = np.eye(count, dtype=object), gram, []
    for _ in range(count):
        k = max(range(count), key=lambda j: left[j, j].real)
        if left[k, k].real <= noise:
            break
        scale = 1 / context.sqrt(left[k, k].real)
        chosen.append(rest[:, k] * scale)
        overlaps = left[k] * scale
        rest = rest - np.outer(chosen[-1], overlaps)
        left = left - np.outer(overlaps.conj(), overlaps)
    mixing = np.array(chosen, dtype=object).reshape(-1, count).T
    core = (mixing.conj().T @ gram) @ (mixing.conj().T @ cross).conj().T
    size = lefts[0].size
    parts = (list(zip(_whole(column, bits), lefts, strict=True)) for column in chosen)
    basis = np.array([floats(vectors.combination(own, size, bits), bits) for own in parts])
    return core.astype(complex), basis.reshape(-1, size).T, mixing
