"""The conditions on one strategy: Definitions 4.2, 5.4, 5.8 and 6.4, and Proposition 4.3."""

from collections.abc import Callable
from functools import partial
from itertools import combinations

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.maps import Map, from_choi
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.games.comparisons import Label, Naming, own_label
from qcheck_kernel.games.structures import Move, Strategy, members, set_of
from qcheck_kernel.rules.goals import Goal, Goals, Maps, Matrices, truth
from qcheck_kernel.trees import Tree, natural


def is_positive(matrix: Matrix) -> Goal:
    """As a map from nothing, so that a matrix which is not even Hermitian can be refuted too."""
    return Maps("<=", Map(1, matrix.height), from_choi(matrix, 1))


def _player(s: Strategy, events: list[int]) -> list[int]:
    return [e for e in events if s.move(e).positive]


def normalised(s: Strategy) -> Goals:
    yield "empty", partial(Matrices, "==", s.valuation(0), eye(1))


def oblivious(s: Strategy) -> Goals:
    """One Opponent event at a time is enough, since x ⊆⁻ y is a chain of such steps."""

    def unchanged(x: int, y: int) -> Goal:
        return Matrices("==", s.value(x, members(y)), s.valuation(y))

    for x in s.events.configurations:
        for e in s.events.extensions(x):
            if not s.move(e).positive:
                label = "oblivious", s.named(x), s.events.names[e]
                yield label, partial(unchanged, x, x | 1 << e)


def drop(s: Strategy, y: int, extensions: list[int]) -> Matrix:
    """d[y; y + e₁, …, y + eₙ]. Sets of events that are not consistent contribute nothing."""
    subsets = [0]
    for e in extensions:
        subsets += [subset | 1 << e for subset in subsets if not s.events.conflicts[e] & subset]
        limits.within(len(subsets), limits.BRANCHES, "the number of terms of a drop")
    result = s.valuation(y)
    for subset in subsets[1:]:
        traced = s.value(y | subset, members(y))
        result = result - traced if subset.bit_count() % 2 else result + traced
    return result


def monotone(s: Strategy) -> Goals:
    """Only stop(y), the drop over all of y's one-event Player extensions, need be positive.

    Inclusion and exclusion inverts to Q(y) = Σ Tr stop(z) over the z ⊇⁺ y, and any drop at y is
    that sum over the z that contain none of its sets. So every drop, and Q, is then positive.
    """

    def stop(y: int) -> Goal:
        return is_positive(drop(s, y, _player(s, s.events.extensions(y))))

    for y in s.events.configurations:
        yield ("drop", s.named(y)), partial(stop, y)


def superoperator(s: Strategy) -> Goals:
    """Each value is positive, and its trace over Player's factors is at most the identity."""

    def bounded(x: int) -> Goal:
        traced = s.value(x, [e for e in members(x) if not s.move(e).positive])
        return is_positive(eye(traced.height) - traced)

    for x in s.events.configurations:
        yield ("value", s.named(x)), partial(is_positive, s.valuation(x))
        yield ("trace", s.named(x)), partial(bounded, x)


def sequential(s: Strategy) -> Goals:
    """No event merges two threads, and Player spawns none: after an event, or at the start."""
    events = s.events
    for e, name in enumerate(events.names):
        yield ("merges", name), partial(truth, len(events.immediate(e)) <= 1)
    for x in (0, *map(events.history, range(len(events.names)))):
        for pair in map(set_of, combinations(_player(s, events.extensions(x)), 2)):
            yield ("spawns", s.named(pair)), partial(truth, not events.consistent(pair))


def thunkable(s: Strategy) -> Goals:
    """An initial event is Opponent's, so by courtesy those right after it are Player's."""
    if s.types is None:
        raise Invalid("`thunkable` needs the strategy of a term", hint="write strategy(t)")
    events = s.events
    for first in (e for e, causes in enumerate(events.causes) if not causes):
        following = [e for e in range(len(events.names)) if first in events.immediate(e)]
        answers = len(following) == 1 and s.move(following[0]).label[:2] == ((), "right")
        yield ("answers", events.names[first]), partial(truth, answers)
        if answers:
            lost = drop(s, 1 << first, following)
            yield ("certain", events.names[first]), partial(Matrices, "==", lost, lost - lost)


def _swapped(site: int | None, position: Tree, k: int) -> Label:
    """Exchange Opponent's calls k - 1 and k of one function of one move."""
    calls = [("call", position, str(copy)) for copy in (k - 1, k)]

    def swap(move: Move) -> Tree:
        if move.parent == site and move.label[1] in calls:
            return calls[move.label[1] == calls[0]], move.label[2]
        return own_label(move)

    return swap


def symmetric(s: Strategy) -> Goals:
    """Exchanges of neighbouring copies, below one move at a time, generate all permutations. Each
    must keep the table: for the same moves and causal order, as many configurations of each value.
    """
    naming = Naming()
    table = naming.table(s)
    steps = [(m.parent, m.label[1]) for m in s.moves if s.types and not m.positive]
    later = (call for call in steps if call[1][0] == "call" and call[1][2] not in ((), "0"))
    for n, (site, step) in enumerate(dict.fromkeys(later)):
        other = naming.table(s, _swapped(site, step[1], natural(step[2])))
        counts = [{key: len(values) for key, values in t.items()} for t in (table, other)]
        yield ("copies", str(n)), partial(truth, counts[0] == counts[1])
        for k, key in enumerate(table if counts[0] == counts[1] else ()):
            yield ("swap", str(n), str(k)), partial(_same_values, table[key], other[key])


def _same_values(ours: list[Callable[[], Matrix]], theirs: list[Callable[[], Matrix]]) -> Goal:
    """Values are paired off only where they cancel. Those left are not thereby unequal."""
    left, right = [value() for value in ours], [value() for value in theirs]
    for value in list(left):
        twin = next((other for other in right if (other - value).is_zero()), None)
        if twin is not None:
            left.remove(value)
            right.remove(twin)
    if len(left) > 1:
        raise Limit("the values of duplicate configurations could not be paired up")
    return Matrices("==", left[0], right[0]) if left else truth(True)


_ALL = normalised, oblivious, monotone, superoperator, sequential, thunkable, symmetric
CONDITIONS: dict[Tree, Callable[[Strategy], Goals]] = {rule.__name__: rule for rule in _ALL}
CONDITIONS["normalized"] = normalised
