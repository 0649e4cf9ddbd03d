"""Verify specs: each claim in a worker process with a time limit, its certificate kept in step."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from qcheck import certificates
from qcheck.errors import InputError, Place
from qcheck.pool import Lost, Waiting, Workers
from qcheck.results import Result
from qcheck.syntax.spec import Claim, Spec, as_file_name, read_spec
from qcheck.worker import settle
from qcheck_kernel.documents import yaml_files


def read_specs(paths: list[Path]) -> tuple[list[Spec], list[InputError]]:
    """Certificates that lie in a folder of specs are passed over."""
    specs: dict[str, Spec] = {}
    errors = []
    for path in yaml_files(paths):
        if path not in paths and certificates.is_certificate(path):
            continue
        try:
            spec = read_spec(path)
            other = specs.setdefault(as_file_name(path.stem), spec)
            if other is not spec or path.stem.strip(".") == "":
                message = f"its certificates need a folder of their own, apart from {other.path}'s"
                raise InputError(Place(str(path)), message, "rename the file")
        except InputError as error:
            errors.append(error)
    return list(specs.values()), errors


def verify(
    work: list[tuple[Spec, Claim]],
    out: Path | None,
    workers: Workers,
    waiting: Waiting | None = None,
) -> Iterator[Result]:
    """In the order given. With no folder `out`, nothing is written."""
    jobs = [
        [spec.statement(claim.tree, claim.assume, whole) for whole in (False, True)]
        for spec, claim in work
    ]
    with closing(workers.map(settle, jobs, waiting)) as outcomes:
        for (spec, claim), result in zip(work, outcomes, strict=True):
            if isinstance(result, Lost):
                result = Result("unknown", result.reason, prove_seconds=result.seconds)
            result.spec, result.claim = str(spec.path), str(claim.name)
            result.expected = claim.expect
            result.prove_seconds += spec.seconds / len(spec.claims)
            if out is not None:
                _keep(result, out / spec.path.stem / f"{claim.name}.yaml")
            yield result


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
        result.error = InputError(Place(str(path)), message, "choose a folder with --out")
        result.verdict, result.detail = "error", str(result.error)


def remove_orphans(spec: Spec, out: Path) -> None:
    """Certificates of claims that the spec no longer has."""
    names = {claim.name for claim in spec.claims}
    for path in (out / spec.path.stem).glob("*.yaml"):
        if path.stem not in names:
            certificates.discard(path)
