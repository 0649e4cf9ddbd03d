"""Event structures, games and finite quantum strategies (Definitions 3.1, 3.2, 4.1 and 4.2).

Events are numbered so that causes come first, and a set of events is the bits of an integer.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from math import prod
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.errors import IllFormed
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.programs.graph import indices
from qcheck_kernel.trees import Tree


def members(events: int) -> list[int]:
    found = []
    while events:
        found.append((events & -events).bit_length() - 1)
        events &= events - 1
    return found


def set_of(events: Iterable[int]) -> int:
    return sum(1 << e for e in set(events))


@dataclass
class EventStructure:
    names: list[Tree] = field(default_factory=list)
    causes: list[int] = field(default_factory=list)  # all that is strictly below each event
    conflicts: list[int] = field(default_factory=list)  # closed upwards by `inherit`

    def add(self, name: Tree, after: Iterable[int]) -> int:
        limits.within(len(self.names), limits.EVENTS, "the number of events")
        self.causes.append(set_of(c for e in after for c in members(self.history(e))))
        self.names.append(name)
        self.conflicts.append(0)
        return len(self.names) - 1

    def history(self, e: int) -> int:
        """[e]."""
        return self.causes[e] | 1 << e

    def inherit(self, pairs: Iterable[tuple[int, int]]) -> None:
        above = [0] * len(self.names)
        for e in range(len(self.names)):
            for c in members(self.history(e)):
                above[c] |= 1 << e
        for a, b in pairs:
            self.conflicts[a] |= above[b]
            self.conflicts[b] |= above[a]
        for e, causes in enumerate(self.causes):
            for c in members(causes):
                self.conflicts[e] |= self.conflicts[c]

    def consistent(self, events: int) -> bool:
        return not any(self.conflicts[e] & events for e in members(events))

    def is_configuration(self, x: int) -> bool:
        return self.consistent(x) and not any(self.causes[e] & ~x for e in members(x))

    def extensions(self, x: int) -> list[int]:
        """The events that a configuration can grow by."""
        pairs = enumerate(zip(self.causes, self.conflicts, strict=True))
        return [e for e, (causes, clash) in pairs if not (x >> e & 1 or causes & ~x or clash & x)]

    def immediate(self, e: int) -> list[int]:
        """The c with c ⇾ e."""
        below = members(self.causes[e])
        return [c for c in below if not any(self.causes[d] >> c & 1 for d in below)]

    def minimal_conflicts(self) -> Iterator[tuple[int, int]]:
        for a, b in combinations(range(len(self.names)), 2):
            inherited = self.conflicts[a] & self.causes[b] or self.conflicts[b] & self.causes[a]
            if self.conflicts[a] >> b & 1 and not inherited:
                yield a, b

    @cached_property
    def configurations(self) -> list[int]:
        """Smallest first. Each is found once, from itself without its last event."""
        found = [0]
        for x in found:  # grows as it is read
            found += [x | 1 << e for e in self.extensions(x) if e >= x.bit_length()]
            limits.within(len(found), limits.BRANCHES, "the number of configurations")
        return found


class Move(NamedTuple):
    positive: bool
    dimension: int
    label: Tree  # what comparisons see of it: its name, or its place without Player's copy numbers
    parent: int | None = None  # the move that enables it, in the game of a type


@dataclass
class Strategy:
    """`valuation(x)` has one factor for each event of x, in the order of their numbers."""

    game: EventStructure
    moves: list[Move]
    events: EventStructure
    plays: list[int]  # σ: the move of each event
    valuation: Callable[[int], Matrix]
    signature: object  # equal for strategies on the same game
    types: tuple[Tree, Tree] | None = None  # from and to, unless it is written by hand

    def move(self, e: int) -> Move:
        return self.moves[self.plays[e]]

    def named(self, x: int) -> tuple[Tree, ...]:
        return tuple(self.events.names[e] for e in members(x))

    def size(self, events: Iterable[int]) -> int:
        return prod(self.move(e).dimension for e in events)

    def justifier(self, e: int) -> int | None:
        """The earlier event whose move enables this one's."""
        earlier = members(self.events.causes[e])
        return next((c for c in earlier if self.plays[c] == self.move(e).parent), None)

    def reordered(self, matrix: Matrix, given: list[int], wanted: list[int]) -> Matrix:
        """From some factors to others: traced over those lost, the identity on those new."""
        new = [e for e in wanted if e not in given]
        matrix, given = matrix.kron(eye(self.size(new))) if new else matrix, given + new
        if given == wanted:
            return matrix
        layout = tuple((str(e), self.move(e).dimension) for e in given)
        kept = indices(layout, map(str, wanted))
        lost = indices(layout, (str(e) for e in given if e not in wanted))
        entries = ((kept[r], kept[c], x) for r, c, x in matrix.entries() if lost[r] == lost[c])
        return sparse(self.size(wanted), self.size(wanted), entries)

    def value(self, x: int, factors: list[int]) -> Matrix:
        return self.reordered(self.valuation(x), members(x), factors)

    def check_formation(self) -> None:
        """A race-free game, and Definition 3.2."""
        game, events = self.game, self.events
        for structure in (game, events):
            for e, name in enumerate(structure.names):
                if structure.conflicts[e] >> e & 1:
                    raise IllFormed(f"`{name}` is in conflict with its own history", name)
        for a, b in game.minimal_conflicts():
            if self.moves[a].positive != self.moves[b].positive:
                detail = f"the game has a race between `{game.names[a]}` and `{game.names[b]}`"
                raise IllFormed(detail, game.names[b], "moves in minimal conflict share a polarity")
        for x in events.configurations:
            self._check_configuration(x)
        for e, name in enumerate(events.names):
            for c in events.immediate(e):
                waits = self.move(e).positive and not self.move(c).positive
                if not waits and self.plays[c] not in game.immediate(self.plays[e]):
                    detail = f"not courteous: `{name}` waits for `{events.names[c]}`"
                    raise IllFormed(
                        detail, name, "beyond the game, only Player waits, for Opponent"
                    )

    def _check_configuration(self, x: int) -> None:
        played, names = set_of(self.plays[e] for e in members(x)), self.named(x)
        shown = "{" + ", ".join(map(str, names)) + "}"
        if played.bit_count() != x.bit_count():
            raise IllFormed(f"not locally injective: {shown} plays a move twice", names[-1])
        if not self.game.is_configuration(played):
            detail = f"not rule-abiding: the moves of {shown} are no configuration of the game"
            raise IllFormed(detail, names[-1], "events inherit no order or conflict from moves")
        offered = [self.plays[e] for e in self.events.extensions(x)]
        for move in self.game.extensions(played):
            if not self.moves[move].positive and offered.count(move) != 1:
                name, count = self.game.names[move], offered.count(move)
                detail = f"not receptive: after {shown}, {count} events play Opponent's `{name}`"
                raise IllFormed(detail, name, "there must be exactly one")
