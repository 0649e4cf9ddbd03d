"""A clock that stands still while a large library loads, so that timings leave imports out."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter

_paused = 0.0


def now() -> float:
    return perf_counter() - _paused


@contextmanager
def importing() -> Iterator[None]:
    global _paused
    before, began = _paused, perf_counter()
    try:
        yield
    finally:
        _paused = before + perf_counter() - began
