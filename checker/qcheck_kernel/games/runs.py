"""Run a deterministic interaction once for each way in which its choices can fall."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from qcheck_kernel import limits

T = TypeVar("T")
Choose = Callable[[int], int]  # one of so many alternatives


def each_run(play: Callable[[Choose], T]) -> Iterator[T]:
    """The choices advance like an odometer, the last one fastest."""
    made: list[list[int]] = []  # each choice, and how many alternatives it had
    position = 0

    def choose(count: int) -> int:
        nonlocal position
        if position == len(made):
            made.append([0, count])
        position += 1
        return made[position - 1][0]

    for runs in range(limits.BRANCHES + 1):
        limits.within(runs + 1, limits.BRANCHES, "the number of runs of a game")
        position = 0
        yield play(choose)
        while made and made[-1][0] + 1 == made[-1][1]:
            made.pop()
        if not made:
            return
        made[-1][0] += 1
