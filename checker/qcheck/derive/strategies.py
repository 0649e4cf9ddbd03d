"""Strategies in words: what `show` prints, and why a claim about a game fails."""

from collections.abc import Iterator

from qcheck.derive.formulas import brief, ket_text, matrix_lines
from qcheck.tactics.quotients import divide
from qcheck_kernel.display import classical, render, render_type
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.games.claims import strategy_of
from qcheck_kernel.games.comparisons import EventMap
from qcheck_kernel.games.structures import Strategy, members
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.goals import Goal, Maps, Matrices, Numbers, tested
from qcheck_kernel.trees import Tree, write


def move_text(label: Tree) -> str:
    """A term's move is told by the way to it: `right.call 0[1].return tt`."""
    if isinstance(label, str):
        return label

    def way(label: Tree) -> str:
        above, step, _ = tuple(label)
        if isinstance(step, str):
            return f"{way(above)}.return" if above else step
        return f"{way(above)}.call{step[1]}" + (f"[{step[2]}]" if step[2] else "")

    return f"{way(label)} {value_text(label[2])}"


def value_text(shape: Tree) -> str:
    return classical(shape).replace("fn", "λ").replace("_", "q")


def _event(s: Strategy, e: int) -> str:
    move = s.move(e)
    return f"{write(s.events.names[e])} {'+' if move.positive else '-'} {move_text(move.label)}"


def _set(names: Tree) -> str:
    return "{" + ", ".join(map(write, names)) + "}"


def follows(s: Strategy, x: int) -> bool:
    """Whether the value is that of a smaller configuration, beside the identity."""
    smaller = (x ^ 1 << e for e in members(x) if not s.move(e).positive)
    below = next((y for y in smaller if s.events.is_configuration(y)), None)
    return below is not None and (s.value(below, members(x)) - s.valuation(x)).is_zero()


def describe(tree: Tree, scope: Quantities) -> Iterator[str]:
    s = strategy_of(tree, scope)
    game = "from {} to {}".format(*map(render_type, s.types)) if s.types else "written by hand"
    yield f"{render(tree)}, {game}"
    yield "events (- Opponent, + Player):"
    for e in range(len(s.plays)):
        causes = ", ".join(write(s.events.names[c]) for c in s.events.immediate(e))
        yield f"  {_event(s, e)}" + (f"  after {causes}" if causes else "")
    pairs = [
        " ~ ".join(write(s.events.names[e]) for e in pair) for pair in s.events.minimal_conflicts()
    ]
    yield f"conflicts: {', '.join(pairs) or 'none'}"
    yield "values (one factor for each event; a further Opponent event adds the identity):"
    for x in (x for x in s.events.configurations if not follows(s, x)):
        label, (first, *rest) = f"  {_set(s.named(x))} = ", matrix_lines(s.valuation(x))
        yield from [label + first, *(" " * len(label) + line for line in rest)]


def _key(s: Strategy, names: Tree) -> Iterator[str]:
    """What a term's events are, since their names are only numbers."""
    for e in (s.events.names.index(name) for name in names if s.types):
        causes = [s.events.names[c] for c in s.events.immediate(e)]
        yield f"  {_event(s, e)}" + (f"  after {', '.join(map(write, causes))}" if causes else "")


def _weight(goal: Maps, vectors: dict[str, Matrix]) -> str:
    v = vectors["test"]
    value = brief(divide(tested(goal.right, vectors["input"], v), v.inner(v)))
    return f"is {value}" if v.height == 1 else f"has the mean {value} on the vector {ket_text(v)}"


def explain(
    claim: Tree,
    label: Tree,
    goal: Goal,
    vectors: dict[str, Matrix],
    sides: list[Scalar],
    scope: Quantities,
) -> Iterator[str]:
    """`sides` are the values of a goal's two sides on the vectors."""
    where = (
        ""
        if "test" not in vectors or vectors["test"].height == 1
        else (f" between {ket_text(vectors['test'])} and {ket_text(vectors['input'])}")
    )
    values = " against ".join(map(brief, sides)) + where
    match label, goal:
        case ("histories", ours, theirs), Numbers():
            pair = " and ".join(f"[{', '.join(map(write, h))}]" for h in (ours, theirs))
            yield f"the histories {pair} interfere: the functional is {brief(goal.left.value)}"
        case ("adequate" | "question", *_), _:
            yield f"reduction and the game disagree at {write(label[1:])}: {values}"
        case "map", EventMap():
            yield from _no_map(goal, scope)
        case ("sums", _, side, names), _:
            yield f"at {_set(names)} of the {side} side, and all with its moves and causal order:"
            yield from _key(strategy_of(claim[1 if side == "left" else 2], scope), names)
            yield f"the values sum to {values}"
        case _:
            yield from _condition(strategy_of(claim[1], scope), label, goal, vectors, values)


def _condition(
    s: Strategy, label: Tree, goal: Goal, vectors: dict[str, Matrix], values: str
) -> Iterator[str]:
    names: Tree = ()
    match label, goal:
        case ("drop" | "value" | "trace" as kind, names), Maps():
            what = {"drop": "the drop over all Player's next events", "value": "the value"}
            what["trace"] = "the identity less the trace over Player's factors"
            yield f"at the configuration {_set(names)}, {what[kind]} {_weight(goal, vectors)}"
        case ("oblivious", before, event), Matrices():
            names = (*before, event)
            yield f"Opponent's {event} changes the value of {_set(before)}: {values}"
        case ("merges", event), _:
            causes = s.events.immediate(s.events.names.index(event))
            names = (*(s.events.names[c] for c in causes), event)
            yield f"{event} waits for {_set(names[:-1])}, which are not ordered"
        case ("spawns", names), _:
            yield f"Player can play both of {_set(names)}, in either order"
        case ("answers" | "certain" as kind, event), _:
            names = (event,)
            fault = (
                "exactly one answer, on the right" if kind == "answers" else "its answer for sure"
            )
            yield f"the initial {event} is not followed by {fault}"
        case "empty", _:
            yield f"the value of the empty configuration is {values}"
        case _:
            yield "exchanging two of Opponent's copies changes the strategy"
    yield from _key(s, names)


def _no_map(goal: EventMap, scope: Quantities) -> Iterator[str]:
    s, t = goal.source, goal.target
    if goal.sizes_differ():
        yield f"the one has {len(s.plays)} event(s), and the other {len(t.plays)}"
        return
    cases = scope.facts.witnesses.game(goal, True, scope.facts)
    while cases[0] == "event" and len(cases) > 2:
        cases = cases[2]
    yield "every map of events fails; in the first case:"
    if cases[0] == "event":
        yield f"nothing on the right can be the image of {_event(s, int(write(cases[1])))}"
        return
    names = tuple(t.events.names[int(write(e))] for e in cases[1])
    fault = "differs from" if goal.iso else "does not bound the sum of"
    test = scope.facts.values.matrix(cases[2])
    vector = f", on the vector {ket_text(test)}" if test.height > 1 else ""
    yield f"the value of {_set(names)} on the right {fault} what is sent there{vector}"
    yield from _key(t, names)
