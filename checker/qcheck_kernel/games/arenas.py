"""The game A⊥ ‖ B of two types, and the finite strategy that a machine plays on it.

A move is a value with its qubits and functions blanked; two at one address are in conflict.
Opponent plays every move that it can, within the bounds. One run for each choice of its values
and of the measurements' outcomes meets every event, an event being a move with its past.
"""

from collections import deque
from collections.abc import Hashable, Iterator
from functools import cache
from itertools import combinations, count
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.games.machines import LEFT, RETURN, Machine, Message, Port, Step
from qcheck_kernel.games.runs import Choose, each_run
from qcheck_kernel.games.structures import EventStructure, Move, Strategy, members
from qcheck_kernel.languages.quantum_lambda import shape, whole_values, with_qubits
from qcheck_kernel.programs.graph import Operator, transport
from qcheck_kernel.terms.configurations import after, layout
from qcheck_kernel.terms.syntax import qubits
from qcheck_kernel.terms.types import unfolded
from qcheck_kernel.trees import Tree


def choices_in(a: Tree, by_opponent: bool) -> set[str]:
    """The bounds that a type needs, if its root is played by Opponent, or else by Player."""
    if isinstance(a, str):
        return set()
    if a[0] == "-o":
        return choices_in(a[1], not by_opponent) | choices_in(a[2], by_opponent)
    own = {("list", True): {"length"}, ("!", False): {"copies"}}.get(
        (str(a[0]), by_opponent), set()
    )
    return own.union(*(choices_in(part, by_opponent) for part in a[1:]))


def function_types(a: Tree, value: Tree) -> Iterator[Tree]:
    """Of the functions in a value, in order."""
    a = unfolded(a)
    if a[0] in ("-o", "!"):
        yield a
    elif a[0] in ("*", "+"):
        types = a[1:] if a[0] == "*" else [a[1 + (value[0] == "inr")]]
        for part_type, part in zip(types, value[1:], strict=True):
            yield from function_types(part_type, part)


def _arrow(a: Tree) -> Tree:
    return a[1] if a[0] == "!" else a


class Seen(NamedTuple):
    """A visible move of the current run."""

    move: int
    functions: list[Tree]
    returns: Tree  # the type of the answer, if it is a call


class Interaction:
    """All the runs of one machine against Opponent. Whatever recurs gets the same number."""

    def __init__(self, machine: Machine, types: tuple[Tree, Tree], bounds: dict[str, int]) -> None:
        self.machine, self.types, self.bounds = machine, types, bounds
        self.game, self.events = EventStructure(), EventStructure()
        self.moves: list[Move] = []
        self.plays: list[int] = []
        self.carried: list[list[Tree]] = []  # each event's qubits
        self.pasts: list[frozenset[int]] = []  # events by number, operations by negative number
        self.operations: dict[int, tuple[int, tuple[Operator, ...]]] = {}  # with a rank in time
        self.choices: dict[int, tuple[Hashable, Hashable]] = {}  # a question, and its answer
        self._numbers: dict[Hashable, int] = {}
        self._moves: dict[tuple[Hashable, Tree], int] = {}
        self._events: dict[Hashable, int] = {}
        for _ in each_run(self._run):
            pass

    def _number(self, key: Hashable) -> int:
        return self._numbers.setdefault(key, len(self._numbers) + 1)

    def place(self, parent: int, part: Hashable) -> int:
        return self._number((parent, part))

    def post(self, port: Port, side: str, message: Message) -> None:
        self._queue.append((port, side, message))

    def measure(self, place: int) -> int:
        self._outcomes[place] = self._choose(2)
        return self._outcomes[place]

    def operate(self, place: int, operators: tuple[Operator, ...], m: Message) -> frozenset[int]:
        operation = -self._number((place, self._outcomes.get(place), m.past))
        self.operations[operation] = len(m.past), operators
        if place in self._outcomes:
            self.choices[operation] = place, self._outcomes[place]
        return m.past | {operation}

    def _run(self, choose: Choose) -> None:
        self._choose, self._outcomes = choose, dict[int, int]()
        self._queue = deque[tuple[Port, str, Message]]()
        self._seen: dict[tuple[str, tuple[Step, ...]], Seen] = {}
        self._port = self.machine(self, 0, self._player)
        self._opponent(LEFT, (), frozenset())
        for delivered in count():
            limits.within(delivered, 10 * limits.NODES, "the number of messages in a run")
            if not self._queue:
                return
            port, side, message = self._queue.popleft()
            port(side, message)

    def _context(
        self, side: str, address: tuple[Step, ...]
    ) -> tuple[Seen | None, Tree, Tree, Tree]:
        """The enabling move, the type of the value, that of the answer, and the copy number."""
        if not address:
            return None, self.types[side != LEFT], (), ()
        parent = self._seen[side, address[:-1]]
        if address[-1] == RETURN:
            return parent, parent.returns, (), ()
        function = parent.functions[address[-1][0]]
        copy = str(self._number(address[-1])) if function[0] == "!" else ()
        return parent, _arrow(function)[1], _arrow(function)[2], copy

    def _move(self, side: str, address: tuple[Step, ...], value: Tree, positive: bool) -> int:
        parent, a, _, copy = self._context(side, address)
        above = None if parent is None else parent.move
        step: Tree = side
        if address:
            shown = str(address[-1][1]) if copy and not positive else "*" if copy else ()
            step = "ret" if address[-1] == RETURN else ("call", str(address[-1][0]), shown)
        key = (above, step, copy), shape(a, value)
        if key not in self._moves:
            label = (() if above is None else self.moves[above].label, step, key[1])
            self._moves[key] = self.game.add(
                f"m{len(self.moves)}", [] if above is None else [above]
            )
            self.moves.append(Move(positive, 2 ** len(qubits(value)), label, above))
        return self._moves[key]

    def _event(self, side: str, m: Message, positive: bool) -> tuple[frozenset[int], Seen]:
        move = self._move(side, m.address, m.value, positive)
        if (move, m.past) not in self._events:
            causes = [e for e in m.past if e >= 0]
            self._events[move, m.past] = self.events.add(f"e{len(self.plays)}", causes)
            self.plays.append(move)
            self.pasts.append(m.past)
            self.carried.append(qubits(m.value))
        _, a, returns, _ = self._context(side, m.address)
        seen = self._seen[side, m.address] = Seen(move, list(function_types(a, m.value)), returns)
        return m.past | {self._events[move, m.past]}, seen

    def _player(self, side: str, m: Message) -> None:
        past, seen = self._event(side, m, True)
        for position, function in enumerate(seen.functions):
            for copy in range(self.bounds["copies"] if function[0] == "!" else 1):
                self._opponent(side, (*m.address, (position, copy)), past)
        if seen.returns:
            self._opponent(side, (*m.address, RETURN), past)

    def _opponent(self, side: str, address: tuple[Step, ...], past: frozenset[int]) -> None:
        parent, a, _, _ = self._context(side, address)
        values = whole_values(a, self.bounds.get("length", 0))
        question = self._number((parent and parent.move, address[-1:]))
        named = [with_qubits(v, (f"#{question}.{k}" for k in count())) for v in values]
        for value in named:  # the game has these moves, whether or not a run takes them
            self._move(side, address, value, False)
        value = named[self._choose(len(named))]
        later, seen = self._event(side, Message(address, value, past), False)
        self.choices[max(later - past)] = question, seen.move
        self.post(self._port, side, Message(address, value, later))

    def valuation(self, x: int) -> Matrix:
        """Entangle each of Opponent's qubits with a reference, apply the operations that the events
        depend on, and trace out the qubits that Player has not shown. This gives V·V†."""
        sides = [[e for e in members(x) if self.moves[self.plays[e]].positive == p] for p in (0, 1)]
        given, shown = ([wire for e in side for wire in self.carried[e]] for side in sides)
        done = {operation for e in members(x) for operation in self.pasts[e] if operation < 0}
        steps = sorted(done, key=lambda operation: (self.operations[operation][0], operation))
        operators = tuple(each for step in steps for each in self.operations[step][1])
        hidden = [wire for wire in after(given, operators) if wire not in shown]
        state = transport(eye(2 ** len(given)), layout(given), operators, layout(shown + hidden))
        lost, d = 2 ** len(hidden), 2 ** len(shown)
        entries = ((c * d + r // lost, r % lost, z) for r, c, z in state.entries())
        root = sparse(state.width * d, lost, entries)
        return self.strategy.reordered(root @ root.dagger(), sides[0] + sides[1], members(x))

    def finish(self) -> Strategy:
        """Two events are in conflict if their pasts answer some question differently."""
        moves = ((a, b) for (p, a), (q, b) in combinations(self._moves.items(), 2) if p[0] == q[0])
        self.game.inherit(moves)
        answers = [
            dict(self.choices[k] for k in past | {e} if k in self.choices)
            for e, past in enumerate(self.pasts)
        ]
        self.events.inherit(
            (a, b)
            for a, b in combinations(range(len(answers)), 2)
            if any(answers[b].get(question, said) != said for question, said in answers[a].items())
        )
        signature = self.types, self.bounds
        parts = self.game, self.moves, self.events, self.plays, cache(self.valuation)
        self.strategy = Strategy(*parts, signature, self.types)
        return self.strategy
