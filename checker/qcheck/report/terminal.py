"""Results for a person. Users' text is never read as markup or as control codes."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text

from qcheck.pool import Waiting
from qcheck.results import Result
from qcheck_kernel import cli as statuses
from qcheck_kernel.cli import printable

COLOURS = {statuses.ACCEPTED: "green", statuses.UNKNOWN: "yellow"}


class Terminal:
    def __init__(self, quiet: bool) -> None:
        """If quiet, only errors and progress are shown, both on standard error."""
        self.out = Console(soft_wrap=True, quiet=quiet)
        self.err = Console(soft_wrap=True, stderr=True)
        self._spec = ""
        self._errors: set[str] = set()
        self._clear: Callable[[], None] = lambda: None

    def error(self, message: str) -> None:
        """Once, however many claims share the fault."""
        self._clear()
        if message not in self._errors:
            self._errors.add(message)
            self.err.print(Text(message))

    def result(self, result: Result) -> None:
        self._clear()
        if result.spec != self._spec:
            self._spec = result.spec
            self.out.print(Text(printable(result.spec), "bold"))
        verdict = Text(f"{result.verdict:8}", COLOURS.get(result.status, "red"))
        remark = {statuses.REJECTED: f"  (expected {result.expected})"}.get(result.status, "")
        if result.verdict == result.expected == "refuted":
            remark = "  (as expected)"
        self.out.print(Text.assemble("  ", verdict, " ", result.claim, remark))
        if result.verdict in ("error", "fault"):
            self.error(result.detail)
        elif result.detail:
            for line in result.detail.split("\n"):
                self.out.print(Text(f"{'':13}{printable(line)}"))

    def summary(self, results: list[Result]) -> None:
        counts = Counter(result.verdict for result in results)
        parts = ", ".join(f"{count} {verdict}" for verdict, count in sorted(counts.items()))
        good = sum(result.status == statuses.ACCEPTED for result in results)
        self.out.print(Text(f"{good} of {len(results)} claims as expected: {parts}"))

    @contextmanager
    def progress(self, names: Sequence[str]) -> Iterator[Waiting]:
        """A line that appears on a terminal while a claim keeps the user waiting."""
        if not self.err.is_terminal:
            yield lambda done, awaited: None
            return
        from rich import progress

        columns = progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeElapsedColumn()
        name = progress.TextColumn("{task.description}", markup=False)
        bar = progress.Progress(
            *columns, name, console=self.err, transient=True, auto_refresh=False
        )
        task = bar.add_task("", total=len(names))

        def waiting(done: int, awaited: int) -> None:
            bar.start()
            bar.update(task, completed=done, description=names[awaited], refresh=True)

        self._clear = bar.live.stop
        try:
            yield waiting
        finally:
            bar.live.stop()
