"""Witnesses that a distance is below a bound, or above it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from math import log2
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from qcheck.tactics.constants import approximate, sign
from qcheck.tactics.enclosures import attained, plans, probes, spectra, words
from qcheck.tactics.enclosures.probes import Probe
from qcheck.tactics.enclosures.programme import MARGIN, Programme
from qcheck.tactics.enclosures.spectra import Array, Spectrum
from qcheck.tactics.notation import matrix_tree
from qcheck.tactics.vectors import rounded
from qcheck_kernel import limits
from qcheck_kernel.enclosed import maps, runs, vectors
from qcheck_kernel.enclosed.claims import Bound
from qcheck_kernel.enclosed.differences import Difference, Outputs
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

FINEST = 2**-900  # a smaller bound is treated as 0 by the search


class Estimate(NamedTuple):
    """The norm is between the programme's bounds, give or take `radius`."""

    spectra: dict[Tree, Spectrum]
    programme: Programme
    radius: float


def estimate(outputs: Outputs, bits: int, inputs: int) -> Estimate:
    found = {result: spectra.spectrum(value, bits) for result, value in outputs.items()}
    found = {result: own for result, own in found.items() if len(own.values)}
    return Estimate(found, Programme(list(found.values()), inputs), _radius(outputs, bits))


def _radius(outputs: Outputs, bits: int) -> float:
    return spectra.real(sum(value.radius for value in outputs.values()), bits)


def _target(problem: Bound) -> float:
    if problem.bound.variables():
        raise Rejected("too-wide", "the bound has a parameter")
    return approximate(problem.bound).real


def _runs(
    delta: Difference, state: Tree | None, wanted: Collection[Tree], target: float, search: Search
) -> Iterator[tuple[Tree, Outputs]]:
    """Ever finer, until the radius is as nothing beside the bound."""
    if state is None:
        size = delta.inputs * max(delta.outputs.values(), default=1)
        limits.within(size, vectors.SIZE, f"a matrix of {size} amplitudes")
    spare = 70 if plans.looping(delta.sides) else 45  # without loops, more bits are tried next
    needed = spare + max(0, -int(log2(target))) if target > FINEST else plans.FINE
    for plan in plans.plans(delta.sides, needed // 30 * 30 + 29, search.statement):
        outputs = delta.enclosed(state, plan, wanted)
        yield plan, outputs
        if _radius(outputs, runs.precision(plan)) < target * MARGIN:
            return


def below(problem: Bound, search: Search) -> Tree:
    (delta,) = problem.deltas.values()
    known = "the programs or the bound have parameters, and no exact bound was found"
    try:
        target = _target(problem)
        for plan, outputs in _runs(delta, None, delta.outputs, target, search):
            bits = runs.precision(plan)
            cheap = spectra.real(sum(maps.trace_norm(v, bits) for v in outputs.values()), bits)
            if cheap < target * (1 - MARGIN):
                words.at_most(search, cheap)
                return ("split", plan, (), ())
            found = estimate(outputs, bits, delta.inputs)
            room, programme = target - 4 * found.radius, found.programme
            if room > 0:
                programme.solve(room)
                if programme.upper < room * (1 - MARGIN / 2):
                    words.at_most(search, programme.upper + found.radius)
                    return _split(plan, found, room)
            programme.iterate(target, 1)
            known = words.interval(programme.lower - found.radius, programme.upper + found.radius)
            if programme.lower - found.radius > target * (1 + MARGIN):
                raise Rejected("too-far", known)
    except Rejected as error:
        if error.reason != "too-wide":
            raise
    except Limit:
        if (witness := attained.evident(problem, search)) is not None:
            return witness
        raise
    return attained.below(problem, search, known)


def _split(plan: Tree, found: Estimate, room: float) -> Tree:
    table: list[Tree] = []
    programme = found.programme
    for (result, own), (columns, signs) in zip(
        found.spectra.items(), programme.splits, strict=True
    ):
        sides = (tuple(map(own.tree, columns.T[chosen])) for chosen in (signs, ~signs))
        table.append((result, tuple(sides)))
    level, rows = (programme.upper + room) / 2, []
    if abs(programme.effect).sum(axis=1).max() > level:
        # These rows raise the effect to a multiple of the identity.
        root = np.linalg.cholesky(np.eye(programme.inputs) - programme.effect / level)
        rows = [spectra.entries(row, int(str(plan[0]))) for row in root.conj().T * np.sqrt(level)]
    return ("split", plan, tuple(table), tuple(rows))


def above(problem: Bound, search: Search) -> Tree:
    if not problem.bound.variables() and sign(problem.bound) < (0 if problem.strict else 1):
        words.remember(search, "distance", ["a distance is never negative"])
        return ("norm",)
    limit, known = None, list[str]()
    for start, delta in problem.deltas.items():
        try:
            if witness := _far(start, delta, problem, search, known):
                return witness
        except Limit as error:
            limit = error
    if limit is not None:
        raise limit
    raise Rejected("too-close", "; ".join(known[-1:]) or "no input attains the bound")


def _far(
    start: Tree, delta: Difference, problem: Bound, search: Search, known: list[str]
) -> Tree | None:
    """One state costs far less than the whole matrix, so a few are tried first."""
    d = delta.inputs
    try:
        target = _target(problem)
        first = [probes.basis(0, d), *probes.simple(d)[: 8 if d <= 8 else 1]]
        for probe in first + [probes.generic(d)] * (d > 8):
            if witness := _tests(start, delta, probe, target, search):
                return witness
        for plan, outputs in _runs(delta, None, delta.outputs, target, search):
            _, programme, radius = estimate(outputs, runs.precision(plan), d)
            programme.solve(target + 4 * radius)
            known.append(words.interval(programme.lower - radius, programme.upper + radius))
            if programme.upper + radius < target * (1 - MARGIN):
                return None
            for probe in _inputs(programme, (target + 2 * radius) * (1 + MARGIN / 2)):
                if witness := _tests(start, delta, probe, target, search, delta.outputs):
                    return witness
    except Rejected as error:
        if error.reason != "too-wide":
            raise
    return attained.above(start, delta, problem, search)


def _inputs(programme: Programme, target: float) -> Iterator[Probe]:
    """The simplest form of the best input that still passes the target."""
    if programme.lower <= target:
        return
    left, weights, _ = np.linalg.svd(programme.factor, full_matrices=False)
    factor: Array = left * weights
    ranks = [2**k for k in range((factor.shape[1] - 1).bit_length() + 1)]
    for guess in [factor.sum(axis=1, keepdims=True), *(factor[:, :rank] for rank in ranks)]:
        scaled = guess / guess.flat[abs(guess).argmax()]
        for denominator in (1, 10, 1000, 10**6, 10**12):
            if programme.value(np.round(scaled * denominator)) > target:
                text = words.ket(np.round(scaled * denominator)[:, 0])
                if scaled.shape[1] > 1:
                    text = "a state that is entangled with a reference, given in the certificate"
                yield Probe(matrix_tree(rounded(scaled, denominator)), text)
                return


def _tests(
    start: Tree,
    delta: Difference,
    probe: Probe,
    target: float,
    search: Search,
    wanted: Collection[Tree] | None = None,
) -> Tree | None:
    """The best observables on an input have the signs of the output's eigenvalues."""
    weight = float(words.weight(delta.input(probe.tree)))
    wanted = wanted or probes.results(delta, probe.tree)
    for plan, outputs in _runs(delta, probe.tree, wanted, target, search):
        found, _, radius = estimate(outputs, runs.precision(plan), 1)
        value = sum(float(abs(own.values).sum()) for own in found.values())
        if value - radius > target * weight * (1 + MARGIN / 4):
            lines = words.apart(start, probe.text, (value - radius) / weight)
            words.remember(search, "distance", lines)
            table = tuple((result, _signs(own)) for result, own in found.items())
            return ("tests", start, probe.tree, plan, table)
        if value + radius < target * weight or radius < 2**-plans.FINE:
            break
    return None


def _signs(spectrum: Spectrum) -> Tree:
    units, plus = np.eye(len(spectrum.values)), spectrum.values > 0
    return tuple(tuple(map(spectrum.tree, units[chosen])) for chosen in (plus, ~plus))
