"""Verify specs: each claim in a worker process with a time limit, its certificate kept in step."""

import multiprocessing
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from pathlib import Path

import pebble

from qcheck import certificates
from qcheck.errors import InputError, Place
from qcheck.results import Result
from qcheck.syntax.spec import Claim, Spec, read_spec
from qcheck.worker import settle
from qcheck_kernel.documents import yaml_files

TICK = 0.2  # seconds between redraws of the progress line


def read_specs(paths: list[Path]) -> tuple[list[Spec], list[InputError]]:
    """Certificates that lie in a folder of specs are passed over."""
    specs: dict[str, Spec] = {}
    errors = []
    for path in yaml_files(paths):
        if path not in paths and certificates.is_certificate(path):
            continue
        try:
            spec = read_spec(path)
            other = specs.setdefault(path.stem.casefold(), spec)
            if other is not spec or path.stem.strip(".") == "":
                message = f"its certificates need a folder of their own, apart from {other.path}'s"
                raise InputError(Place(str(path)), message, "rename the file")
        except InputError as error:
            errors.append(error)
    return list(specs.values()), errors


def verify(
    work: list[tuple[Spec, Claim]],
    out: Path,
    jobs: int,
    timeout: float,
    waiting: Callable[[int, Claim], None],
) -> Iterator[Result]:
    """In the order given. `waiting` is told how many are done and which is awaited."""
    pebble.CONSTS.sleep_unit = 0.01
    # Forked workers start with the imports done.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    pool = pebble.ProcessPool(max(1, min(jobs, len(work))), context=context)
    try:
        futures = []
        for spec, claim in work:
            statements = [
                spec.statement(claim.tree, claim.assume, whole) for whole in (False, True)
            ]
            futures.append(pool.schedule(settle, statements, timeout=timeout))
        for (spec, claim), future in zip(work, futures, strict=True):
            while not wait([future], TICK).done:
                waiting(sum(each.done() for each in futures), claim)
            result = _outcome(future, timeout)
            result.spec, result.claim, result.expected = (
                str(spec.path),
                str(claim.name),
                claim.expect,
            )
            result.prove_seconds += spec.seconds / len(spec.claims)
            _keep(result, out / spec.path.stem / f"{claim.name}.yaml")
            yield result
    finally:
        pool.stop()
        pool.join()


def _outcome(future: Future[Result], timeout: float) -> Result:
    try:
        return future.result()
    except TimeoutError:
        detail = f"timed out after {timeout:g} s; --timeout allows more"
        return Result("unknown", detail, prove_seconds=timeout)
    except pebble.ProcessExpired as error:
        return Result("unknown", f"its worker died, with status {error.exitcode}")
    except BrokenExecutor:  # a worker died between claims, or none could be started
        return Result("unknown", "the workers stopped; try fewer --jobs")


def _keep(result: Result, path: Path) -> None:
    """Bad input leaves the folder as it is; an undecided claim loses its old certificate."""
    try:
        if result.text:
            certificates.store(path, result.text)
            result.certificate = str(path)
        elif result.verdict != "error":
            certificates.discard(path)
    except OSError as error:
        message = f"cannot write the certificate: {error.strerror}"
        result.verdict = "error"
        result.detail = str(InputError(Place(str(path)), message, "choose a folder with --out"))


def remove_orphans(spec: Spec, out: Path) -> None:
    """Certificates of claims that the spec no longer has."""
    names = {claim.name for claim in spec.claims}
    for path in (out / spec.path.stem).glob("*.yaml"):
        if path.stem not in names:
            certificates.discard(path)
