"""A finite quantum strategy, written by hand.

(strategy line ...), each line being one of:

(move name polarity (cause ...) dimension)   (event name move (cause ...))
(conflict name name)   (value (event ...) matrix)
"""

from qcheck_kernel import limits
from qcheck_kernel.display import render
from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.games.structures import EventStructure, Move, Strategy, members, set_of
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.trees import Tree, natural, write
from qcheck_kernel.values import Values, size


def _find(structure: EventStructure, name: Tree, what: str) -> int:
    if name not in structure.names:
        known = map(write, structure.names)
        raise IllFormed(f"no {what} `{write(name)}` is declared above", name, "declare it", known)
    return structure.names.index(name)


def check(name: Tree, tree: Tree, values: Values) -> Strategy:
    game, events = EventStructure(), EventStructure()
    moves: list[Move] = []
    plays: list[int] = []
    clashes: tuple[list[tuple[int, int]], list[tuple[int, int]]] = [], []
    given: list[tuple[Tree, int, Matrix]] = []
    for line in tree[1:]:
        declares = line[:1] in (("move",), ("event",)) and line[1:]
        if declares and line[1] in game.names + events.names:
            raise IllFormed(f"`{write(line[1])}` is declared twice", line[1], "rename one")
        match line:
            case ("move", str(move), "+" | "-" as polarity, (*after,), d) if natural(d):
                limits.within(natural(d), limits.DIMENSION, "a dimension")
                game.add(move, [_find(game, cause, "move") for cause in after])
                moves.append(Move(polarity == "+", natural(d), str(move)))
            case ("event", str(event), move, (*after,)):
                plays.append(_find(game, move, "move"))
                events.add(event, [_find(events, cause, "event") for cause in after])
            case ("conflict", a, b):
                among, what = (events, "event") if a in events.names else (game, "move")
                clashes[among is events].append((_find(among, a, what), _find(among, b, what)))
            case ("value", (*listed,), matrix):
                x = set_of(_find(events, event, "event") for event in listed)
                given.append((line, x, values.matrix(matrix)))
            case _:
                raise Invalid("expected a move, an event, a conflict or a value", line)
    game.inherit(clashes[0])
    events.inherit(clashes[1])
    table: dict[int, Matrix] = {}
    signature = {
        move.label: (
            move,
            *({game.names[m] for m in members(s[k])} for s in (game.causes, game.conflicts)),
        )
        for k, move in enumerate(moves)
    }
    strategy = Strategy(game, moves, events, plays, table.__getitem__, signature)
    strategy.check_formation()
    _fill(strategy, table, given, tree)
    return strategy


def _fill(
    strategy: Strategy, table: dict[int, Matrix], given: list[tuple[Tree, int, Matrix]], tree: Tree
) -> None:
    """One value for each configuration. Those given have factors in the order of the moves."""
    events = strategy.events
    for line, x, matrix in given:
        if not events.is_configuration(x) or x in table:
            fault = "has a value already" if x in table else "is no configuration"
            raise IllFormed(f"this set {fault}", line, "a configuration holds each event's causes")
        d = strategy.size(members(x))
        if matrix.shape != (d, d):
            hint = "it has one factor for the `dim` of each event's move"
            raise IllFormed(f"this value is {size(matrix)}, not {d} × {d}", line, hint)
        factors = sorted(members(x), key=strategy.plays.__getitem__)
        table[x] = strategy.reordered(matrix, factors, members(x))
    table.setdefault(0, eye(1))
    for x in (x for x in events.configurations if x not in table):
        opponent = [e for e in members(x) if not strategy.move(e).positive]
        last = [e for e in opponent if events.is_configuration(x ^ 1 << e)]
        if not last:
            shown = ", ".join(map(write, strategy.named(x)))
            detail = f"the configuration {{{shown}}} has no value"
            raise IllFormed(detail, strategy.named(x)[-1], f"add `value {{{shown}}} = ...`")
        table[x] = strategy.value(x ^ 1 << last[-1], members(x))


def lower(name: Tree, tree: Tree, values: Values) -> Program:
    check(name, tree, values)
    raise Invalid(f"`{name}` is a strategy, not a program", name, "claim, say, monotone(S)")


def describe(tree: Tree) -> list[str]:
    def after(causes: Tree) -> str:
        return f" after {', '.join(map(write, causes))}" if causes else ""

    def text(line: Tree) -> str:
        match line:
            case ("move", name, polarity, causes, d):
                return f"move {name} {polarity}{after(causes)} dim {d}"
            case ("event", name, move, causes):
                return f"event {name} = {move}{after(causes)}"
            case ("value", events, matrix):
                return f"value {{{', '.join(map(write, events))}}} = {render(matrix)}"
        return " ".join(map(write, line))

    return ["written by hand", *map(text, tree[1:])]
