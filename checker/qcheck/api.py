"""qcheck from Python. Everything public here is exported by the package itself."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from qcheck import runner
from qcheck.errors import InputError, Place, did_you_mean
from qcheck.pool import Workers
from qcheck.syntax.decoding import plain
from qcheck.syntax.objects import spec_text
from qcheck.syntax.source import File, located, read_file
from qcheck.syntax.spec import Spec, parse_argument, parse_spec
from qcheck.worker import UNDECIDED, why_unknown
from qcheck_kernel import documents, limits, verdicts
from qcheck_kernel.errors import Invalid, Limit, Rejected

if TYPE_CHECKING:
    import sympy

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]
Verdict: TypeAlias = Literal["proved", "refuted", "unknown"]


class CertificateRejected(Exception):
    """The kernel does not accept the certificate. The message says why."""


class Undecided(Exception):
    """The answer is beyond qcheck's reach. The message says why."""


@dataclass(frozen=True)
class ClaimResult:
    claim: str
    verdict: Verdict
    expected: Verdict
    detail: str  # a counterexample, or why the verdict is unknown
    certificate: str | None  # the text that the kernel accepted

    @property
    def ok(self) -> bool:
        return self.verdict == self.expected

    def __repr__(self) -> str:
        remark = "" if self.ok else f" (expected {self.expected})"
        return "\n  ".join([f"{self.claim}: {self.verdict}{remark}", *self.detail.splitlines()])

    def _repr_html_(self) -> str:
        return Report((self,))._repr_html_()


@dataclass(frozen=True)
class Report:
    """True if every claim is as expected. Index it by a claim's name."""

    results: tuple[ClaimResult, ...]

    @property
    def ok(self) -> bool:
        return all(result.ok for result in self.results)

    def __bool__(self) -> bool:
        return self.ok

    def __len__(self) -> int:
        return len(self.results)

    def __iter__(self) -> Iterator[ClaimResult]:
        return iter(self.results)

    def __getitem__(self, claim: str) -> ClaimResult:
        return {result.claim: result for result in self.results}[claim]

    def __repr__(self) -> str:
        return "\n".join(map(repr, self.results))

    def _repr_html_(self) -> str:
        rows = (
            f"<tr><td>{escape(r.claim)}</td><td style='color:{'green' if r.ok else 'crimson'}'>"
            f"{r.verdict}</td><td>{r.expected}</td>"
            f"<td style='text-align:left'><pre>{escape(r.detail)}</pre></td></tr>"
            for r in self.results
        )
        head = "".join(f"<th>{name}</th>" for name in ("Claim", "Verdict", "Expected", "Detail"))
        return f"<table><tr>{head}</tr>{''.join(rows)}</table>"


@dataclass(frozen=True)
class Checked:
    """What the kernel verified."""

    verdict: Verdict
    statement: str

    def __repr__(self) -> str:
        return f"{self.verdict}: {self.statement}"


@dataclass(frozen=True)
class Denotation:
    """Maps by (start, outcome), each "" where the program has none. Symbols are real."""

    choi: Mapping[tuple[str, str], sympy.ImmutableMatrix]
    kraus: Mapping[tuple[str, str], tuple[sympy.ImmutableMatrix, ...]]  # where some were found

    def _repr_latex_(self) -> str:
        from qcheck.derive.matrices import latex_of

        return latex_of(self.choi, self.kraus)


def _is_text(source: object) -> bool:
    if not isinstance(source, str):
        return False
    return "\n" in source or (": " in source and not os.path.exists(source))


@contextmanager
def _main_hidden() -> Iterator[None]:
    """A worker that is not forked would run the user's script again, unless it has a guard."""
    main = sys.modules["__main__"]
    if sys.platform != "linux":
        sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _spec(source: Source, claims_needed: bool = True) -> Spec:
    if not isinstance(source, str | os.PathLike | Mapping):
        raise TypeError("a spec is a path, YAML text or a dict; a circuit goes under `programs`")
    limits.configure_interpreter()
    if isinstance(source, Mapping):
        file = File("<dict>", spec_text(source))
    else:
        file = File("<text>", plain(str(source))) if _is_text(source) else read_file(Path(source))
    return parse_spec(file, Path("spec" if file.path[0] == "<" else file.path), claims_needed)


def _verdict(word: str) -> Verdict:
    return "proved" if word == "proved" else "refuted" if word == "refuted" else "unknown"


def verify(
    spec: Source,
    *,
    claims: Iterable[str] | None = None,
    out: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    timeout: float | None = 60.0,
) -> Report:
    """Decide the claims of a spec: a path, YAML text, or a dict.

    In a dict, a program may be a graphix `Pattern`. Certificates are also written to the folder
    `out`, if one is given. Raises `InputError` for bad input.
    """
    if (jobs is not None and jobs < 1) or (timeout is not None and not timeout > 0):
        raise ValueError("`jobs` and `timeout` are positive, or None")
    read = _spec(spec)
    known = [claim.name for claim in read.claims]
    wanted = known if claims is None else [claims] if isinstance(claims, str) else list(claims)
    if not wanted:  # an empty report would be true
        raise ValueError("`claims` is empty; leave it out to verify every claim")
    for name in (name for name in wanted if name not in known):
        raise InputError(
            Place(str(read.path)), f"no claim is called `{name}`", did_you_mean(name, known)
        )
    work = [(read, claim) for claim in read.claims if claim.name in wanted]
    folder = None if out is None else Path(out)
    with _main_hidden():
        results = list(runner.verify(work, folder, Workers(jobs, timeout)))
    for result in results:
        if result.error is not None:
            raise result.error
        if result.verdict == "fault":
            raise RuntimeError(result.detail)
    return Report(
        tuple(
            ClaimResult(
                r.claim, _verdict(r.verdict), _verdict(r.expected), r.detail, r.text or None
            )
            for r in results
        )
    )


def check(certificate: str | os.PathLike[str]) -> Checked:
    """Have the kernel check a certificate: a path, or its text.

    Raises `CertificateRejected`; `Undecided` past a limit of the kernel; `InputError` for a path.
    """
    if not isinstance(certificate, str | os.PathLike):
        raise TypeError("expected a path, or a result's `certificate`; an unknown claim has none")
    limits.configure_interpreter()
    try:
        if _is_text(certificate):
            document = documents.load(str(certificate).encode())
        else:
            document = documents.read(Path(certificate))
        statement, verdict = verdicts.check(document)
    except OSError as error:
        message = f"cannot read the certificate: {error.strerror}"
        raise InputError(Place(str(certificate)), message, "check the path") from None
    except Rejected as error:
        raise CertificateRejected(str(error)) from None
    except (Limit, RecursionError) as reason:
        raise Undecided(why_unknown(reason)) from None
    return Checked(_verdict(verdict), "\n".join(statement.describe()))


def denotation(spec: Source, program: str) -> Denotation:
    """The exact maps of a program of the spec, or of a builder such as "then(p, q)".

    The spec needs no claims. Raises `InputError`, or `Undecided` if there is no single formula.
    """
    from qcheck.derive.matrices import matrices_of

    read, tree = _spec(spec, claims_needed=False), parse_argument(program)
    read.check_names(tree)
    try:
        return Denotation(*matrices_of(read.statement(tree, [])))
    except Invalid as error:
        raise located(error, tree) from None
    except UNDECIDED as reason:
        raise Undecided(why_unknown(reason)) from None
