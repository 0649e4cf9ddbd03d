"""Two assignments of a pattern's signals that apply different operators."""

import random
from collections.abc import Iterator

from qcheck.derive.runs import Run, parallel
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.trees import Tree

LISTED = 12  # up to so many signals are all named, and flipped one by one
RANDOM_TRIES = 24


def _run(program: Program, commands: list[Tree], ones: set[Tree]) -> Run:
    """The outcomes are 1 at these nodes and 0 elsewhere, but where that cannot happen."""
    node = program.starts[NOTHING]
    operator, signals = eye(program.dimension(node)), dict[Tree, int]()
    pending = iter(command for command in commands if command[0] in ("M", "S"))

    def next_measured() -> Tree:
        for command in pending:
            if command[0] == "M":
                return command[1]
            signals[command[1]] ^= sum(signals[other] for other in command[2]) % 2
        return ()

    while node not in program.finals:
        edges = program.edges[node]
        measured = next_measured() if edges[0].cost else None
        choice = int(measured in ones)
        if (following := program.carry(node, edges[choice], operator)).is_zero():
            choice = 1 - choice
            following = program.carry(node, edges[choice], operator)
        if measured is not None:
            signals[measured] = choice
        node, operator = edges[choice].target, following
    next_measured()
    named = [f"s{v}={bit}" for v, bit in signals.items() if bit or len(signals) <= LISTED]
    rest = (
        [] if len(named) == len(signals) else ["all other signals 0" if named else "all signals 0"]
    )
    return Run(", ".join(named + rest), NOTHING, operator)


def differing_runs(program: Program, tree: Tree) -> tuple[Run, Run] | None:
    """All zeros against as few ones as a short search finds."""
    commands = list(tree[3:])
    nodes = [command[1] for command in commands if command[0] == "M"]
    first = _run(program, commands, set())

    def differs(ones: list[Tree]) -> bool:
        return not parallel(first.operator, _run(program, commands, set(ones)).operator)

    def guesses() -> Iterator[list[Tree]]:
        yield from ([v] for v in nodes if len(nodes) <= LISTED)
        rng = random.Random(0)
        yield from ([v for v in nodes if rng.random() < 0.5] for _ in range(RANDOM_TRIES))

    ones = next(filter(differs, guesses()), None)
    if ones is None:
        return None
    while len(ones) > 1:
        smaller = next(filter(differs, (ones[: len(ones) // 2], ones[len(ones) // 2 :])), None)
        if smaller is None:
            break
        ones = smaller
    return first, _run(program, commands, set(ones))
