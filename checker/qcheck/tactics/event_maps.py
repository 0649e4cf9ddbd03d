"""Find a simulation or an isomorphism with z3, or a case tree which shows that there is none."""

from __future__ import annotations

from itertools import combinations
from typing import TYPE_CHECKING, Any

import z3

from qcheck.tactics import counterexamples
from qcheck.tactics.notation import matrix_tree
from qcheck.tactics.positive import NotPositive, find_factors
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.games.comparisons import EventMap, Images
from qcheck_kernel.games.structures import members, set_of
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

ROUNDS, CASES = 2000, 20_000


def _holds(problem: EventMap, f: Images, y: int, preimages: list[int], search: Search) -> bool:
    goal, facts = problem.at(f, y, preimages), search.facts
    difference = (goal.right - goal.left).choi()
    wanted_zero = difference if problem.iso else difference - difference.dagger()
    for _, _, x in wanted_zero.entries():
        if not facts.holds("==", x):
            return False
    try:
        return problem.iso or bool(find_factors(difference, False, search, facts))
    except NotPositive:
        return False


def _structure(problem: EventMap, context: Any) -> tuple[Any, list[dict[int, Any]]]:
    """A solver that knows what a map of events is, and for each event its possible images."""
    s, t, solver = problem.source, problem.target, z3.Solver(ctx=context)
    goes: list[dict[int, Any]] = []
    for e in range(len(s.plays)):
        causes, justifier = members(s.events.causes[e]), s.justifier(e)
        alike = (i for i in range(len(t.plays)) if t.move(i).label == s.move(e).label)
        images = [i for i in alike if t.events.causes[i].bit_count() == len(causes)]
        goes.append({i: z3.Bool(f"{e}>{i}", context) for i in images})
        solver.add(z3.PbEq([(v, 1) for v in goes[e].values()], 1) if images else False)
        for image, chosen in goes[e].items():
            for c in causes:
                below = [t.justifier(image)] if c == justifier else members(t.events.causes[image])
                solver.add(z3.Or(z3.Not(chosen), *(goes[c][i] for i in below if i in goes[c])))
    for a, b in combinations(range(len(goes)), 2):
        together = not s.events.conflicts[a] >> b & 1
        for i, first in goes[a].items():
            for j, second in goes[b].items():
                apart = bool(t.events.conflicts[i] >> j & 1)
                if (i == j or apart) if together else (problem.iso and not apart):
                    solver.add(z3.Or(z3.Not(first), z3.Not(second)))
    return solver, goes


def find_map(problem: EventMap, search: Search) -> Tree:
    """z3 proposes maps. Where the values fail, that choice of preimages is ruled out."""
    solver, goes = _structure(problem, z3.Context())
    for _ in range(ROUNDS):
        if problem.sizes_differ() or solver.check() != z3.sat:
            raise Rejected("no-map", "no map of events fits")
        model = solver.model()
        f = {
            e: next(i for i, v in own.items() if model.eval(v, True)) for e, own in enumerate(goes)
        }
        preimages = problem.preimages(f)
        configurations = problem.target.events.configurations
        wrong = [
            y for y in configurations if not _holds(problem, f, y, preimages.get(y, []), search)
        ]
        if not wrong:
            return tuple(str(image) for image in f.values())
        for y in wrong:
            involved = sorted({e for x in preimages.get(y, []) for e in members(x)})
            solver.add(z3.Or(*(z3.Not(goes[e][f[e]]) for e in involved)) if involved else False)
    raise Limit("too many maps of events were tried")


class _MapExists(Exception):
    pass


class _Cases:
    """Branch on the event with the fewest images that do not fail at once."""

    def __init__(self, problem: EventMap, search: Search) -> None:
        self.problem, self.search, self.count = problem, search, 0
        self.tests: dict[object, Matrix | None] = {}
        source = problem.source
        # A sum over some preimages says something only if the others are positive.
        self.early = (
            problem.iso
            or source.types is not None
            or all(
                counterexamples.not_positive(source.valuation(x)) is None
                for x in source.events.configurations
            )
        )

    def _test(self, f: Images, y: int, preimages: list[int]) -> Matrix | None:
        key = y, tuple(tuple((e, f[e]) for e in members(x)) for x in preimages)
        if key not in self.tests:
            found = counterexamples.find(self.problem.at(f, y, preimages), self.search.facts)
            self.tests[key] = (found and found["test"]) or None
        return self.tests[key]

    def failure(self, f: Images, latest: int | None) -> Tree | None:
        whole = len(f) == len(self.problem.source.plays)
        preimages = self.problem.preimages(f)
        if whole:
            suspects = self.problem.target.events.configurations
        else:
            suspects = [
                y for y in preimages if self.early and (latest is None or y >> f[latest] & 1)
            ]
        for y in suspects:
            if (test := self._test(f, y, preimages.get(y, []))) is not None:
                return ("fails", tuple(map(str, members(y))), matrix_tree(test))
        return None

    def tree(self, f: Images) -> Tree:
        self.count += 1
        if self.count > CASES:
            raise Limit("ruling out every map of events takes too many cases")
        events = self.problem.source.events
        options = []
        for e in range(len(events.names)):
            if e not in f and not events.causes[e] & ~set_of(f):
                leaves = {i: self.failure(f | {e: i}, e) for i in self.problem.candidates(f, e)}
                options.append(
                    (sum(leaf is None for leaf in leaves.values()), -events.causes[e], e, leaves)
                )
        if not options:
            raise _MapExists
        _, _, e, leaves = min(options, key=lambda option: option[:3])
        return ("event", str(e), *(leaf or self.tree(f | {e: i}) for i, leaf in leaves.items()))


def find_cases(problem: EventMap, search: Search) -> Tree:
    cases = _Cases(problem, search)
    try:
        return cases.failure({}, None) or cases.tree({})
    except _MapExists:
        raise Rejected("no-counterexample", "some map of events fits") from None
