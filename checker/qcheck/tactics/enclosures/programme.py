"""The diamond norm's semidefinite programme, in floats, on the span of the Kraus operators.

With Δ = Σ λᵢ·Kᵢ·Kᵢ† for orthonormal Kᵢ, the dual asks for S ⪰ ±diag(λ) that makes the effect
Σ Sᵢⱼ·Kⱼ†Kᵢ small. Any guess at S, or at the best input, is turned into a feasible point.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from qcheck import clock
from qcheck.tactics.enclosures.spectra import Array, Spectrum

MARGIN = 1e-10  # relative: nearer to the bound than this, floats say nothing
SUBSPACE = 16  # the most input dimensions that the solver is given
RANK, UNKNOWNS = 24, 1200  # the most eigenvalues of one result, and entries of all S


class Split(NamedTuple):
    """The block is Σ sign·c·c† over the columns c."""

    columns: Array
    signs: Array


class Programme:
    """Keeps the best bounds so far, and what attains them."""

    def __init__(self, spectra: Sequence[Spectrum], inputs: int) -> None:
        self.inputs = inputs
        self.scale = sum(float(abs(s.values).sum()) for s in spectra) / inputs
        self.values = [s.values / self.scale for s in spectra]
        stacks = (s.basis.T.reshape(len(s.values), -1, inputs) for s in spectra)
        self.operators = [k[:, abs(k).max(axis=(0, 2)) > 0] for k in stacks]
        self.lower = 0.0
        self.factor: Array = np.eye(inputs) + 0j
        self.upper = np.inf if spectra else 0.0
        self.effect: Array = np.zeros((inputs, inputs)) + 0j
        self.splits: list[Split] = []

    def _grams(self, factor: Array) -> Iterator[Array]:
        for operators in self.operators:
            outputs = (operators @ factor).reshape(len(operators), -1) / np.linalg.norm(factor)
            yield outputs.conj() @ outputs.T

    def value(self, factor: Array) -> float:
        """The trace norm of the output on an input with a column for each state of a reference."""
        total = 0.0
        for values, gram in zip(self.values, self._grams(factor), strict=True):
            root = _power(gram, 0.5, 0)
            total += abs(np.linalg.eigvalsh(root * values @ root)).sum()
        return total * self.scale

    def _try_input(self, factor: Array) -> None:
        if (value := self.value(factor)) > self.lower:
            self.lower, self.factor = value, factor

    def _try_covers(self, covers: Sequence[Array], exponent: float) -> Array:
        """Each cover to twice this power is a guess at S. Returns the effect, rescaled."""
        splits, effect = [], np.zeros_like(self.effect)
        for values, operators, cover in zip(self.values, self.operators, covers, strict=True):
            root, inverse = _power(cover, exponent), _power(cover, -exponent)
            weights, turn = np.linalg.eigh(inverse * values @ inverse)
            columns = root @ turn * np.sqrt(abs(weights))
            stack = np.tensordot(columns.T, operators, 1).reshape(-1, self.inputs)
            effect += stack.conj().T @ stack
            splits.append(Split(columns * np.sqrt(self.scale), weights > 0))
        if (value := np.linalg.eigvalsh(effect)[-1] * self.scale) < self.upper:
            self.upper, self.splits, self.effect = value, splits, effect * self.scale
        return effect

    def settles(self, target: float | None) -> bool:
        if target is None:
            return self.upper <= 1.02 * self.lower
        met = self.upper <= self.lower * (1 + MARGIN)
        return met or not self.lower * (1 - MARGIN) <= target <= self.upper * (1 + MARGIN)

    def iterate(self, target: float | None, steps: int) -> None:
        """From the maximally entangled input, lean each time towards the effect's top."""
        factor: Array = np.eye(self.inputs) + 0j
        for _ in range(steps if self.values else 0):
            self._try_input(factor)
            effect = self._try_covers(list(self._grams(factor)), -0.5)
            if self.settles(target):
                return
            factor = effect @ factor
            factor /= np.linalg.norm(factor)

    def solve(self, target: float) -> None:
        self.iterate(target, 3)
        ranks = [len(values) for values in self.values]
        if (
            not self.settles(target)
            and max(ranks) <= RANK
            and sum(k * k for k in ranks) <= UNKNOWNS
        ):
            self._by_solver(target)
        if not self.settles(target):
            work = sum(k.size * (self.inputs + len(k)) for k in self.operators)
            self.iterate(target, min(1000, 10**9 // (work + 10**5 * len(ranks))))

    def _by_solver(self, target: float) -> None:
        """For a large input, on a subspace that grows by the inputs that the last answer missed."""
        whole = self.inputs <= SUBSPACE // 2
        space = np.linalg.eigh(self.effect)[1][:, 0 if whole else -2 :]
        for _ in range(1 if whole else SUBSPACE):
            covers, state = _solved(self.values, self.operators, space)
            if not all(np.isfinite(matrix).all() for matrix in (*covers, state)):
                return
            self._try_input(space @ _power(state, 0.5, 0) + 1e-30)
            effect = self._try_covers(covers, 0.5)
            if self.settles(target):
                return
            kept = space @ np.linalg.eigh(state)[1][:, 2 - SUBSPACE :]
            space = np.linalg.qr(np.hstack([kept, np.linalg.eigh(effect)[1][:, -2:]]))[0]


def _power(matrix: Array, exponent: float, floor: float = 1e-10) -> Array:
    values, turn = np.linalg.eigh(matrix)
    values = np.maximum(values, floor * max(values[-1], 1e-12))
    power: Array = turn * values**exponent @ turn.conj().T
    return power


def _hermitian_basis(k: int) -> Array:
    units = np.eye(k * k).reshape(-1, k, k)
    mirrored = units.transpose(0, 2, 1)
    basis: Array = (units + mirrored + 1j * (units - mirrored)) / 2
    return basis


def _packed(matrices: Array) -> Array:
    """Hermitian matrices as real symmetric ones, in the solver's order and scaling."""
    re, im = matrices.real, matrices.imag
    doubled = np.block([[re, -im], [im, re]])
    r, c = np.tril_indices(doubled.shape[-1])
    packed: Array = doubled[..., r, c] * np.where(r == c, 1, np.sqrt(2))
    return packed


def _unpacked(packed: Array, d: int) -> Array:
    r, c = np.tril_indices(2 * d)
    full = np.zeros((2 * d, 2 * d))
    full[r, c] = full[c, r] = packed / np.where(r == c, 1, np.sqrt(2))
    return full[:d, :d] + full[d:, d:] + 1j * (full[d:, :d] - full[:d, d:])


def _solved(values: list[Array], operators: list[Array], space: Array) -> tuple[list[Array], Array]:
    """Minimise t with S ⪰ ±λ, and the effect at most t on the subspace and on average."""
    with clock.importing():
        import clarabel
        from scipy import sparse
    inputs, d = space.shape
    bases = [_hermitian_basis(len(own)) for own in values]
    effects, means, covers, constants = [-_packed(np.eye(d))[None]], [-np.ones(1)], [], []
    for own, stack, basis in zip(values, operators, bases, strict=True):
        products = np.einsum("joa,iob->ijab", (stack @ space).conj(), stack @ space, optimize=True)
        effects.append(_packed(np.tensordot(basis, products, 2)))
        means.append(np.trace(basis, axis1=1, axis2=2).real / inputs)
        covers.append(sparse.csc_matrix(-np.hstack([_packed(basis)] * 2).T))
        constants += [_packed(np.diag(own)), -_packed(np.diag(own))]
    top = np.vstack([np.concatenate(means), np.vstack(effects).T])
    lower = sparse.block_diag(covers)
    matrix = sparse.vstack([top, sparse.hstack([sparse.csc_matrix((lower.shape[0], 1)), lower])])
    sizes = [d, *(len(own) for own in values for _ in "+-")]
    cones = [clarabel.NonnegativeConeT(1), *(clarabel.PSDTriangleConeT(2 * k) for k in sizes)]
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.chordal_decomposition_enable = False, False
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-10
    count = top.shape[1]
    solution = clarabel.DefaultSolver(
        sparse.csc_matrix((count, count)),
        np.eye(1, count)[0],
        matrix.tocsc(),
        np.concatenate([np.zeros(len(top)), *constants]),
        cones,
        settings,
    ).solve()
    parts = np.split(np.array(solution.x[1:]), np.cumsum([len(basis) for basis in bases])[:-1])
    found = [np.tensordot(part, basis, 1) for part, basis in zip(parts, bases, strict=True)]
    return found, _unpacked(np.array(solution.z[1 : len(top)]), d)
