"""The rows of `qcheck theorems`, as plain text."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from qcheck.theorems.features import FEATURES
from qcheck.theorems.trials import Row

STATUSES = ("certified", "unknown", "failed")
HEADINGS = (*STATUSES, "loops", "measure", "entangle", "higher")
CAVEAT = "These are instances on random programs. They do not prove the general theorems."


def _line(first: str, language: str, cells: tuple[object, ...]) -> str:
    aligned = (str(cell).rjust(len(heading)) for cell, heading in zip(cells, HEADINGS, strict=True))
    return f"{first:26}{language:10}{' '.join(aligned)}"


def lines(table: list[Row], seed: int) -> Iterator[str]:
    yield _line("theorem", "language", HEADINGS)
    for authors, own in groupby(table, lambda row: row.authors):
        yield authors
        for row in own:
            counts = [len(row.having(status)) for status in STATUSES]
            counts += [sum(f in trial.features for trial in row.trials) for f in FEATURES]
            yield _line(f"  {row.theorem.title}", row.language, tuple(counts))
    total = Counter(trial.status for row in table for trial in row.trials)
    parts = ", ".join(f"{total[status]} {status}" for status in STATUSES)
    yield f"{total.total()} instances from seed {seed}: {parts}"
    yield CAVEAT
