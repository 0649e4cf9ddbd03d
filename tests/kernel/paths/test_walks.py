"""Whatever steps the kernel accepts, in whatever order, the value is numpy's."""

import random
from collections import Counter

import numpy as np
import pytest

import path_cases as cases
from path_schedules import finished, walk
from qcheck_kernel.paths.overlaps import Overlap

FEW = 14  # variables that are quick to add up


def small_pair(rng):
    while True:
        p, q = cases.random_pair(rng, rng.choice(list(cases.GATE_SETS)), rng.random() < 0.7)
        if len(p[1]) <= 3 and max(len(p), len(q)) <= 10:
            return p, q


def fidelity(p, q, given):
    def root(state):
        values, vectors = np.linalg.eigh(np.atleast_2d(state))
        return vectors * np.sqrt(values.clip(0)) @ vectors.conj().T

    a, b = cases.output(p, given), cases.output(q, given)
    both = [result for result in a if np.ndim(a[result]) and np.ndim(b[result])]
    return sum(np.linalg.norm(root(a[r]) @ root(b[r]), "nuc") for r in both) ** 2


@pytest.mark.parametrize("coherent", [False, True], ids=["plain", "coherent"])
@pytest.mark.parametrize("form", ["Parities", "Polynomials"])
def test_random_schedules(form, coherent):
    accepted, values = Counter(), []
    for seed in range(90):
        rng = random.Random(f"{form} {coherent} {seed}")
        p, q = small_pair(rng)
        given = "".join(rng.choices("01+-ieee", k=len(p[3]) - 1))
        sides = cases.circuits_of(p, q)
        overlap = Overlap(sides, given, coherent)
        if form == "Polynomials":
            overlap.step(("expand",))
        overlap = walk(rng, overlap, 20, accepted)
        if overlap.sum.variables.bit_count() > FEW:
            continue
        values.append(value := finished(overlap))
        if coherent and not all(side.pure for side in sides):
            assert value.real <= fidelity(p, q, given) + 1e-6, seed
        else:
            assert value == pytest.approx(cases.overlap(p, q, given), abs=1e-9), seed
    assert len(values) > 50
    assert len({round(value.real, 6) for value in values}) > 4
    steps = ["change", "sum", "forget", "rephase"] + ["pair"] * coherent
    assert min(accepted[step, form] for step in steps) >= 5
