"""The kernel's view of a statement, for reports: the search answers its side conditions."""

from collections.abc import Iterator
from contextlib import contextmanager

from qcheck.tactics.prover import EFFORTS, SPLITS, Attempt, Unknown
from qcheck.tactics.search import Effort, Search
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.statement import Statement
from qcheck_kernel.verdicts import Case


class NoFormula(Unknown):
    """No one formula was found. There may be one where `pole` is 0, and one where it is not."""

    def __init__(self, pole: Scalar) -> None:
        super().__init__("no one formula holds for all values: rule out the poles with `assume`")
        self.pole = pole


@contextmanager
def symbolic(
    statement: Statement, effort: Effort = EFFORTS[0], cases: tuple[Case, ...] = ()
) -> Iterator[tuple[Quantities, Search]]:
    """For all allowed values of the parameters. Raises `Unknown`, or `InputError` or `Invalid`."""
    attempt = Attempt(statement, effort)
    attempt.allowed_point()
    search = attempt.search(symbolic=True)
    try:
        yield verdicts.assuming(statement, search.facts, cases), search
    except Rejected as error:
        unknown = attempt.failed(error, search)
        pole = attempt.split_value(error, search) if len(cases) < SPLITS else None
        raise (unknown if pole is None else NoFormula(pole)) from None
