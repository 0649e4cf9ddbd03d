"""Run jobs in worker processes, each with a time limit, so that none can stop the others."""

import multiprocessing
import os
import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import BrokenExecutor, Future, wait
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import pebble

T = TypeVar("T")
TICK = 0.2  # seconds between redraws of the progress line
Waiting = Callable[[int, int], None]  # told how many jobs are done, and which one is awaited


_jobs: list[Callable[[], object]] = []  # a worker's; a forked one inherits them, with no copying


def _begin(jobs: list[Callable[[], object]]) -> None:
    parent = os.getppid()

    def watch() -> None:
        """A parent that is killed outright cannot stop its workers."""
        while os.getppid() == parent:
            time.sleep(TICK)
        os._exit(1)

    _jobs[:] = jobs
    threading.Thread(target=watch, daemon=True).start()


def _run(k: int) -> object:
    return _jobs[k]()


@dataclass(frozen=True)
class Lost:
    """A job that gave no answer."""

    reason: str
    seconds: float = 0.0


@dataclass(frozen=True)
class Workers:
    jobs: int | None = None  # by default, one for each core
    timeout: float | None = 60.0

    def map(
        self,
        function: Callable[..., T],
        arguments: Sequence[Sequence[object]],
        waiting: Waiting | None = None,
    ) -> Generator[T | Lost, None, None]:
        """In the order given."""
        pebble.CONSTS.sleep_unit = 0.01
        cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
        # Forked workers start with the imports done.
        context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
        size = max(1, min(self.jobs or cores, len(arguments)))
        given = ([partial(function, *job) for job in arguments],)
        pool = pebble.ProcessPool(size, initializer=_begin, initargs=given, context=context)
        try:
            futures = [
                pool.schedule(_run, [k], timeout=self.timeout) for k in range(len(arguments))
            ]
            for k, future in enumerate(futures):
                while not wait([future], TICK).done:
                    if waiting is not None:
                        waiting(sum(each.done() for each in futures), k)
                yield self._outcome(future)
        finally:
            pool.stop()
            pool.join()

    def _outcome(self, future: Future[T]) -> T | Lost:
        try:
            return future.result()
        except TimeoutError:
            return Lost(
                f"timed out after {self.timeout:g} s; --timeout allows more", self.timeout or 0
            )
        except pebble.ProcessExpired as error:
            return Lost(f"its worker died, with status {error.exitcode}")
        except BrokenExecutor:  # a worker died between jobs, or none could be started
            return Lost("the workers stopped; try fewer --jobs")
