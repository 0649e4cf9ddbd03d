"""An input, a result and a test that tell two programs apart."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from qcheck.tactics.enclosures import plans, probes, spectra, words
from qcheck.tactics.enclosures.probes import Probe
from qcheck_kernel.enclosed import differences, maps, runs, vectors
from qcheck_kernel.enclosed.claims import Related
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.errors import Rejected
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

SUSPECTS = 8  # results that are looked at closely
ENTANGLED = 16  # the largest input that is tried with a reference


class Found(NamedTuple):
    witness: Tree
    lines: list[str]


def differ(problem: Related, search: Search) -> Tree:
    """Sides that look equal cost two runs each: on |0…0⟩, and on a generic input."""
    d = problem.delta.inputs
    best = _on(probes.basis(0, d), problem, search)
    if best is None and d > 1:
        best = _on(probes.generic(d), problem, search)
        if best is None and problem.relation == "<=" and d <= ENTANGLED:
            best = _on(probes.entangled(d), problem, search)
        elif best is not None:
            best = next(filter(None, (_on(p, problem, search) for p in probes.simple(d))), best)
    if best is None:
        raise Rejected("no-counterexample", "enclosures do not tell the sides apart")
    words.remember(search, problem.address, best.lines)
    return best.witness


def _on(probe: Probe, problem: Related, search: Search) -> Found | None:
    delta = problem.delta
    wanted = probes.results(delta, probe.tree)
    for plan in plans.plans(delta.sides, plans.FINE, search.statement):
        bits, outputs = runs.precision(plan), delta.enclosed(probe.tree, plan, wanted)
        gaps = {r: maps.trace_norm(v, bits) // (v.radius + 1) for r, v in outputs.items()}
        sizes = {r: gaps[r] * (outputs[r].radius + 1) for r in gaps if gaps[r] > 3}
        order = sorted(sizes, key=lambda r: -sizes[r].bit_length())
        if problem.relation == "<=":
            order.sort(key=lambda r: sum(vectors.inner(b, a)[0] for a, b in outputs[r].terms) <= 0)
        for result in order[:SUSPECTS]:
            if found := _tested(probe, plan, result, outputs[result], problem):
                return found
        if all(v.radius.bit_length() < bits // 2 for v in outputs.values()):
            break
    return None


def _tested(probe: Probe, plan: Tree, result: Tree, value: Enclosed, goal: Related) -> Found | None:
    """A basis state, if it shows a fair share of the difference; else the top eigenvector."""
    bits, delta = runs.precision(plan), goal.delta
    spectrum = spectra.spectrum(value, bits)
    diagonal = abs(spectrum.basis) ** 2 @ spectrum.values
    tops, diagonal = (abs(x) if goal.relation == "==" else x for x in (spectrum.values, diagonal))
    noise = 2 * spectra.real(value.radius, bits)
    if tops.max(initial=0) <= noise:
        return None
    k = int(np.argmax(diagonal >= 0.999 * diagonal.max()))
    size, width = len(diagonal), delta.input(probe.tree).width
    if width == 1 and diagonal[k] > max(noise, 1e-6 * tops.max()):
        test: Tree = ("entries", str(bits), (str(k), "1", "0"))
        name = probes.basis(k, size).text
    else:
        top = int(tops.argmax())
        test, name = spectrum.tree(np.eye(len(tops))[top]), words.ket(spectrum.basis[:, top])
    t = differences.vector(test, value, size, bits)
    norms = vectors.inner(t, t)[0] * words.weight(delta.input(probe.tree))
    sides = (side.get(result, Enclosed()) for side in delta.run(probe.tree, plan, [result]))
    chances = [maps.pairing(((t, t),), side.terms) / norms / 4**bits for side in sides]
    lines = words.test(probe.text, result, name if size > 1 else "", chances)
    return Found((probe.tree, plan, result, test), lines)
