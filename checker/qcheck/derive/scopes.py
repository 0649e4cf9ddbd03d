"""The kernel's view of a statement, for reports: the search answers its side conditions."""

from collections.abc import Iterator
from contextlib import contextmanager

from qcheck.tactics.prover import EFFORTS, Attempt, Unknown
from qcheck.tactics.search import Effort, Search
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Rejected
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.statement import Statement


class NoFormula(Unknown):
    """The answer may need cases, as at a pole."""


@contextmanager
def symbolic(
    statement: Statement, effort: Effort = EFFORTS[0]
) -> Iterator[tuple[Quantities, Search]]:
    """For all allowed values of the parameters. Raises `Unknown`, or `InputError` or `Invalid`."""
    attempt = Attempt(statement, effort)
    attempt.allowed_point()
    search = attempt.search(symbolic=True)
    try:
        yield verdicts.assuming(statement, search.facts), search
    except Rejected as error:
        unknown = attempt.failed(error, search)
        if not statement.parameters:
            raise unknown from None
        reason = "no one formula holds for all values: rule out the poles with `assume`"
        raise NoFormula(reason) from None
