"""Machines against the composition of whole strategies: Proposition 3.4 and section 4.2.1."""

from collections import Counter
from graphlib import CycleError, TopologicalSorter

import numpy as np
import pytest

from qcheck.tactics.vectors import to_numpy
from qcheck_kernel import verdicts
from qcheck_kernel.games.claims import strategy_of
from qcheck_kernel.games.structures import members
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.witnesses import Witnesses
from support import spec_of


def placed(label, games):
    """A move as the game that it lies in, and the way to it there."""
    above, step, value = label
    return (*placed(above, games), step, value) if above else (games[step == "right"], value)


def configurations(s, games):
    """Each as its moves with their causes, and its value with two named axes for each move."""
    for x in s.events.configurations:
        move = {e: placed(s.move(e).label, games) for e in members(x)}
        causes = {move[e]: {move[c] for c in members(s.events.causes[e])} for e in move}
        dims = [s.move(e).dimension for e in move]
        axes = [(m, side) for side in (0, 1) for m in move.values()]
        yield x, causes, (to_numpy(s.valuation(x)).reshape(dims * 2), axes)


def contracted(*values):
    """Row with row and column with column over B, leaving the other axes in a fixed order."""
    axes = sorted({axis for _, own in values for axis in own}, key=str)
    operands = [part for tensor, own in values for part in (tensor, list(map(axes.index, own)))]
    result = np.einsum(*operands, [k for k, (move, _) in enumerate(axes) if move[0] != "B"])
    return str((np.round(result, 9) + 0j + 0.0).tolist())


def visible(causes, order):
    below = {}
    for move in order:
        below[move] = set().union(*({c} | below[c] for c in causes[move]))
    return frozenset(
        (m, frozenset(c for c in below[m] if c[0] != "B")) for m in order if m[0] != "B"
    )


def composed(s, t):
    """The minimal causally compatible pairs of configurations."""
    pairs, right = [], list(configurations(t, "BC"))
    for x, ours, v in configurations(s, "AB"):
        for y, theirs, w in right:
            if {m for m in ours if m[0] == "B"} == {m for m in theirs if m[0] == "B"}:
                causes = {m: ours.get(m, set()) | theirs.get(m, set()) for m in ours | theirs}
                try:
                    shown = visible(causes, list(TopologicalSorter(causes).static_order()))
                except CycleError:
                    continue
                pairs.append((x, y, shown, (v, w)))
    for x, y, shown, values in pairs:
        inside = (p for p in pairs if p[:2] != (x, y) and not p[0] & ~x and not p[1] & ~y)
        if all(len(smaller[2]) < len(shown) for smaller in inside):
            yield shown, contracted(*values)


PAIR = "(qbit -o qbit) * (1 -o bit)"
BELL = "let (a, b) = CX (H (new ff), new ff) in"


@pytest.mark.parametrize("order", ["left-to-right", "right-to-left", "parallel"])
@pytest.mark.parametrize(
    ("first", "second"),
    [
        (
            r"\q: qbit. CX ([S*H] q, T (H (new ff)))",
            r"\x: qbit * qbit. let (a, b) = x in (b, meas a)",
        ),
        (r"\q: qbit. meas (H q)", r"\b: bit. if b then skip else skip"),
        (
            rf"\u: 1. {BELL} (\q: qbit. let (q, a) = CX (q, S a) in a, \u: 1. meas (H b))",
            rf"\x: {PAIR}. let (f, g) = x in (f (T (H (new ff))), g skip)",
        ),
        (
            rf"\x: {PAIR}. let (f, g) = x in \q: qbit. (f (S q), g skip)",
            r"\h: qbit -o qbit * bit. \q: qbit. let (a, b) = h (H q) in if b then Y a else bot",
        ),
        (  # a measurement that only one of two calls depends on
            r"\q: qbit. (\u: 1. meas q, \u: 1. tt)",
            r"\x: (1 -o bit) * (1 -o bit). let (f, g) = x in (g, f)",
        ),
    ],
)
def test_machines_compose_as_strategies_do(first, second, order):
    sources = {"s": first, "t": second}
    programs = {name: {"language": "lambda", "source": text} for name, text in sources.items()}
    parts = ", ".join(f'strategy({name}, uncurry=1, order="{order}")' for name in sources)
    spec = spec_of(f"wellformed(then({parts}))", programs=programs)
    statement = spec.statement(spec.claims[0].tree, spec.claims[0].assume)
    scope, whole = verdicts.assuming(statement, Facts(Witnesses({}))), statement.claim[1]
    found = [
        (frozenset((m, frozenset(below)) for m, below in causes.items()), contracted(value))
        for _, causes, value in configurations(strategy_of(whole, scope), "AC")
    ]
    expected = composed(*(strategy_of(part, scope) for part in whole[1:]))
    assert Counter(found) == Counter(expected)
