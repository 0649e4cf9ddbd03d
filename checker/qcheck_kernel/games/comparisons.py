"""Two strategies on one game: `==`, isomorphism (Definition 6.5) and simulation (3.10, 6.7).

All three go by labels and justifiers, which is to say by moves up to Player's copy numbers.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import permutations, product

from qcheck_kernel import limits
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map, from_choi
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.games.structures import Move, Strategy, members, set_of
from qcheck_kernel.rules import positive
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goal, Goals, Maps, Matrices
from qcheck_kernel.trees import Tree, natural

Table = dict[frozenset[int], list[Callable[[], Matrix]]]
Images = dict[int, int]
Label = Callable[[Move], Tree]


def own_label(move: Move) -> Tree:
    """Without the way to the move, which its justifier tells."""
    return move.label if move.parent is None else move.label[1:]


class Naming:
    """Names an event by its label and the names of its justifier and causes, so that configurations
    have the same names exactly when they have the same moves and causal order."""

    def __init__(self) -> None:
        self._names: dict[Hashable, int] = {}
        self.examples: dict[frozenset[int], tuple[Strategy, int]] = {}

    def _orders(self, s: Strategy, rest: list[int], names: Images, by: Label) -> Iterator[Images]:
        """Events that would share a name differ only in Player's copy number: try each order."""
        alike: dict[Hashable, list[int]] = {}
        for e in rest:
            causes, justifier = members(s.events.causes[e]), s.justifier(e)
            if all(c in names for c in causes):
                above = None if justifier is None else names[justifier]
                key = by(s.move(e)), above, frozenset(names[c] for c in causes)
                alike.setdefault(key, []).append(e)
        if not alike:
            yield names
            return
        for orders in product(*map(permutations, alike.values())):
            more = {
                e: self._names.setdefault((key, k), len(self._names))
                for key, order in zip(alike, orders, strict=True)
                for k, e in enumerate(order)
            }
            yield from self._orders(s, [e for e in rest if e not in more], names | more, by)

    def table(self, s: Strategy, by: Label = own_label) -> Table:
        """The values of the configurations with each set of names, factors in the names' order."""
        table: Table = {}
        for x in s.events.configurations:
            for names in self._orders(s, members(x), {}, by):
                key, order = frozenset(names.values()), sorted(names, key=names.__getitem__)
                table.setdefault(key, []).append(partial(s.value, x, order))
                limits.within(len(table[key]), limits.BRANCHES, "the number of numberings")
                self.examples.setdefault(key, (s, x))
        return table


def equal(s: Strategy, t: Strategy) -> Goals:
    """Equal sums over the configurations with the same moves and order; absent means zero."""
    naming = Naming()
    tables = naming.table(s), naming.table(t)

    def sums(key: frozenset[int]) -> Goal:
        left, right = ([value() for value in table.get(key, [])] for table in tables)
        zero = Matrix(*(left + right)[0].shape, {})
        return Matrices("==", sum(left, zero), sum(right, zero))

    for k, (key, (owner, x)) in enumerate(naming.examples.items()):
        side = "left" if owner is s else "right"
        yield ("sums", str(k), side, owner.named(x)), partial(sums, key)


@dataclass(frozen=True)
class EventMap:
    """The goal that some map of events is a simulation, or if `iso`, an isomorphism."""

    source: Strategy
    target: Strategy
    iso: bool
    address: Tree

    def candidates(self, f: Images, e: int) -> list[int]:
        """The images that e can have, given images for its causes and perhaps other events.

        A rigid map of event structures sends [e] onto [f(e)], and consistent events to distinct
        consistent ones. An isomorphism also reflects that.
        """
        s, t = self.source, self.target
        causes, justifier = set_of(f[c] for c in members(s.events.causes[e])), s.justifier(e)

        def fits(image: int, other: int) -> bool:
            together = not s.events.conflicts[e] >> other & 1
            apart, same = t.events.conflicts[image] >> f[other] & 1, image == f[other]
            return not (same or apart) if together else not self.iso or bool(apart)

        return [
            image
            for image in range(len(t.plays))
            if t.move(image).label == s.move(e).label
            and t.events.causes[image] == causes
            and t.justifier(image) == (None if justifier is None else f[justifier])
            and all(fits(image, other) for other in f)
        ]

    def preimages(self, f: Images) -> dict[int, list[int]]:
        """The configurations of the source that lie within f's domain, by their images."""
        found: dict[int, list[int]] = {}
        domain = set_of(f)
        for x in (x for x in self.source.events.configurations if not x & ~domain):
            found.setdefault(set_of(f[e] for e in members(x)), []).append(x)
        return found

    def at(self, f: Images, y: int, preimages: list[int]) -> Maps:
        """Σ Q(x) over the preimages, against Q′(y)."""
        d = self.target.size(members(y))
        values = (self.source.value(x, sorted(members(x), key=f.__getitem__)) for x in preimages)
        total = sum((from_choi(value, 1) for value in values), Map(1, d))
        return Maps("==" if self.iso else "<=", total, from_choi(self.target.valuation(y), 1))

    def sizes_differ(self) -> bool:
        return self.iso and len(self.source.plays) != len(self.target.plays)

    def prove(self, address: Tree, facts: Facts) -> None:
        """The witness lists each event's image.

        Sound because `candidates` checks every pair of events once, and `at` every configuration
        of the target. A map that reflects conflict is one to one, so onto if the sizes are equal.
        """
        images = facts.witnesses.game(self, False, facts)
        if isinstance(images, str) or len(images) != len(self.source.plays) or self.sizes_differ():
            raise Rejected("wrong-shape", "the map must give one image to each event")
        f: Images = {}
        for e, image in enumerate(map(natural, images)):
            if image not in self.candidates(f, e):
                raise Rejected("not-a-map", f"event {e} cannot go to event {image}")
            f[e] = image
        preimages = self.preimages(f)
        for y in self.target.events.configurations:
            self.at(f, y, preimages.get(y, [])).prove((address, self.target.named(y)), facts)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        if not self.sizes_differ():
            self._rule_out(facts.witnesses.game(self, True, facts), {}, facts)

    def _rule_out(self, cases: Tree, f: Images, facts: Facts) -> None:
        """Accept only if no map extends f: `(event e case ...)` has a case for each of e's possible
        images, and `(fails (event ...) test)` names a configuration whose values are wrong.

        Sound because every map's image of e is among the candidates. An isomorphism has no other
        preimage to offer, and a simulation's others only add to a sum of positive values.
        """
        s, t = self.source, self.target
        match cases:
            case ("event", chosen, *subtrees) if (e := natural(chosen)) < len(s.plays):
                if e in f or s.events.causes[e] & ~set_of(f):
                    raise Rejected("cases", "an event gets its image once, after its causes")
                images = self.candidates(f, e)
                if len(images) != len(subtrees):
                    raise Rejected("cases", f"event {e} has {len(images)} possible images")
                for image, subtree in zip(images, subtrees, strict=True):
                    self._rule_out(subtree, f | {e: image}, facts)
            case ("fails", (*events,), test) if all(natural(e) < len(t.plays) for e in events):
                y, preimages = set_of(map(natural, events)), self.preimages(f)
                if not t.events.is_configuration(y) or (self.iso and y not in preimages):
                    raise Rejected("cases", "that is no configuration with a value to compare")
                if not self.iso and s.types is None and len(f) < len(s.plays):
                    for x in s.events.configurations:  # a term's values are positive by their form
                        positive.require(s.valuation(x), False, (self.address, s.named(x)), facts)
                vectors = {"input": facts.values.matrix("1"), "test": facts.values.matrix(test)}
                self.at(f, y, preimages.get(y, [])).refute(vectors, facts)
            case _:
                raise Rejected("cases", "expected (event e case ...) or (fails (event ...) test)")
