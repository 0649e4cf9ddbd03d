"""Recorded random choices, and simpler records to try in their place.

Any list of numbers replays as some valid program, and smaller numbers as simpler ones. So one
shrinker serves every language, and never leaves the well-formed programs.
"""

from collections.abc import Iterator, Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")
Record = tuple[int, ...]


class Choices:
    def __init__(self, source: str | Record) -> None:
        """From a seed; or from a record, which is followed by zeros."""
        self._random = Random(source) if isinstance(source, str) else None
        self._given = iter(() if isinstance(source, str) else source)
        self._made: list[int] = []

    @property
    def record(self) -> Record:
        return tuple(self._made)

    def below(self, count: int) -> int:
        # Only `random()` is promised to give the same sequence in every version of Python.
        drawn = int(self._random.random() * count) if self._random else next(self._given, 0)
        self._made.append(min(drawn, count - 1))
        return self._made[-1]

    def pick(self, options: Sequence[T]) -> T:
        """An option that is listed twice is twice as likely."""
        return options[self.below(len(options))]

    def one_in(self, count: int) -> bool:
        return self.below(count) == count - 1

    def several(self, options: Sequence[T], count: int) -> list[T]:
        left = list(options)
        return [left.pop(self.below(len(left))) for _ in range(count)]

    def subset(self, options: Sequence[T]) -> list[T]:
        return [option for option in options if self.one_in(2)]

    def rounds(self, most: int) -> Iterator[int]:
        """Each round opens with its own choice to go on, so that it can be cut from the record."""
        for k in range(most):
            if not self.below(2 * most):
                return
            yield k


def simpler(record: Record) -> list[Record]:
    """The boldest first: cut off the end, cut out a stretch, then lower one choice."""
    n = len(record)
    found = [record[: n * eighths // 8] for eighths in range(8)]
    for size in (8, 5, 4, 3, 2, 1):
        found += [record[:k] + record[k + size :] for k in range(0, n, 1 + size // 8)]
    for k, value in enumerate(record):
        found += [(*record[:k], lower, *record[k + 1 :]) for lower in (0, 1) if lower < value]
    return [other for other in dict.fromkeys(found) if other != record]
