"""Put instances to the prover and the kernel, and shrink those that fail."""

from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

from qcheck.pool import Lost, Waiting, Workers
from qcheck.syntax.source import File
from qcheck.syntax.spec import parse_spec
from qcheck.theorems import concurrent_games, delbecque, diaz_caro, jorrand_perdrix
from qcheck.theorems.choices import Choices, Record, simpler
from qcheck.theorems.features import features
from qcheck.theorems.instances import Instance, Theorem
from qcheck.worker import settle
from qcheck_kernel import limits

PAPERS = (jorrand_perdrix.PAPER, delbecque.PAPER, diaz_caro.PAPER, concurrent_games.PAPER)
SHRINKS = 400  # instances that one failure may cost
BATCH = 16  # fixed, so that the result does not depend on --jobs


@dataclass(frozen=True)
class Trial:
    """`verdict` is `proved` if every claim was; else that of the claim which `spec` holds."""

    verdict: str
    detail: str = ""
    spec: str = ""
    record: Record = ()
    features: frozenset[str] = frozenset()

    @property
    def status(self) -> str:
        """The programs are meant to be well formed, so an input error is a failure too."""
        return {"proved": "certified", "unknown": "unknown"}.get(self.verdict, "failed")

    @property
    def size(self) -> tuple[int, int, Record]:
        return len(self.spec), len(self.record), self.record


@dataclass
class Row:
    authors: str
    theorem: Theorem
    language: str
    trials: list[Trial] = field(default_factory=list)

    def having(self, status: str) -> list[Trial]:
        return [trial for trial in self.trials if trial.status == status]


def rows(languages: tuple[str, ...] = ()) -> list[Row]:
    """For these languages; with none, for all."""
    return [
        Row(paper.authors, theorem, language)
        for paper in PAPERS
        for theorem in paper.theorems
        for language in theorem.languages
        if language in languages or not languages
    ]


def attempt(theorem: Theorem, language: str, source: str | Record) -> Trial:
    """Runs in a worker, drawing included: finding reducts calls on the semantics under test."""
    limits.configure_interpreter()
    draw, instance = Choices(source), Instance(language)
    worst: tuple[str, str, str] = "proved", "", ""
    found = frozenset[str]()
    try:
        theorem.state(draw, instance)
    except Exception as error:  # the claims so far may yet show why
        worst = "fault", f"internal fault: {error!r}", instance.text()
        if not instance.claims:
            return Trial("fault", worst[1], record=draw.record)
    try:
        spec = instance.read()
        with suppress(Exception):  # if the program has no graph, a claim will say so
            found = features(instance, spec)
        for claim in spec.claims:
            result = settle(spec.statement(claim.tree, claim.assume))
            if result.verdict != "proved" and (result.verdict != "unknown" or not worst[2]):
                detail = result.error.message if result.error else result.detail
                worst = result.verdict, detail, instance.text(claim.name)
            if result.verdict not in ("proved", "unknown"):
                break
    except Exception as error:
        worst = "fault", f"internal fault: {error}", instance.text()
    return Trial(*worst, draw.record, found)


def _attempts(
    jobs: list[tuple[Row, str | Record]], workers: Workers, waiting: Waiting | None = None
) -> Iterator[Trial]:
    arguments = [(row.theorem, row.language, source) for row, source in jobs]
    with closing(workers.map(attempt, arguments, waiting)) as outcomes:
        for outcome in outcomes:
            yield Trial("unknown", outcome.reason) if isinstance(outcome, Lost) else outcome


def fill(
    table: list[Row], seed: int, count: int, workers: Workers, waiting: Waiting | None = None
) -> None:
    """Each instance has a seed of its own, so no other option changes what it is."""
    jobs: list[tuple[Row, str | Record]] = [
        (row, f"{seed} {row.theorem.name} {row.language} {k}")
        for row in table
        for k in range(count)
    ]
    for (row, _), trial in zip(jobs, _attempts(jobs, workers, waiting), strict=True):
        row.trials.append(trial)


def shrink(row: Row, workers: Workers) -> Trial:
    """From the row's smallest failure to a smaller one with the same verdict, while there is one.

    A refutation is preferred, since it is the one failure that the kernel vouches for.
    """
    best = min(row.having("failed"), key=lambda trial: (trial.verdict != "refuted", trial.size))
    _load(row, best)
    tried = {best.record}
    while len(tried) < SHRINKS:
        batch = [record for record in simpler(best.record) if record not in tried][:BATCH]
        if not batch:
            break
        tried.update(batch)
        trials = _attempts([(row, record) for record in batch], workers)
        best = min([best, *(t for t in trials if t.verdict == best.verdict)], key=lambda t: t.size)
    return best


def _load(row: Row, trial: Trial) -> None:
    """Each batch forks new workers, which should find the parser and the explanations ready."""
    import_module("qcheck.derive.explanations")
    with suppress(Exception):
        parse_spec(File(row.theorem.name, trial.spec), Path(row.theorem.name))
