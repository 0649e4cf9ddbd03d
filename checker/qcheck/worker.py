"""Decide one claim, and have the kernel check the certificate's very bytes."""

from qcheck import clock
from qcheck.certificates import certificate_text
from qcheck.errors import InputError
from qcheck.results import Result
from qcheck.syntax.source import located
from qcheck.tactics.prover import Attempt, Unknown, decide
from qcheck_kernel import documents, limits, verdicts
from qcheck_kernel.errors import Invalid, Limit, Rejected
from qcheck_kernel.statement import Statement

UNDECIDED = (Unknown, Limit, MemoryError, RecursionError)


def why_unknown(reason: Exception) -> str:
    if isinstance(reason, RecursionError):
        return "the definitions are nested too deeply"
    return "it ran out of memory" if isinstance(reason, MemoryError) else str(reason)


def settle(statement: Statement, whole: Statement | None = None) -> Result:
    """`whole` also has the assumptions that the statement leaves out: they too must be possible."""
    limits.configure_interpreter()
    began = clock.now()
    try:
        result = _settle(statement, whole)
    except InputError as error:
        result = Result("error", str(error), error=error)
    except Invalid as error:
        placed = located(error, statement.claim)
        result = Result("error", str(placed), error=placed)
    except UNDECIDED as reason:
        result = Result("unknown", why_unknown(reason))
    except Exception as error:  # one claim's fault must not stop the others
        result = Result("fault", f"internal fault: {error!r}")
    result.prove_seconds = clock.now() - began - result.check_seconds
    return result


def _settle(statement: Statement, whole: Statement | None) -> Result:
    if whole is not None and whole.assume != statement.assume:
        Attempt(whole).allowed_point()
    decision = decide(statement)
    text = certificate_text(statement, decision.verdict, decision.proof)
    began = clock.now()
    try:
        _, verdict = verdicts.check(documents.load(text.encode()))
    except Rejected as error:
        return Result("unknown", f"the kernel rejected the proof that was found ({error})")
    return Result(verdict, decision.detail, text, check_seconds=clock.now() - began)
