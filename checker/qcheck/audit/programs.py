"""A program's entry. Its drawing, denotation and plot are illustrations, which may be left out."""

from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from qcheck.audit.mathematics import Meaning, meaning
from qcheck.derive.endings import endings
from qcheck.derive.scopes import symbolic
from qcheck.draw import plots
from qcheck.draw.pictures import picture
from qcheck.errors import InputError
from qcheck.pool import Lost, Waiting, Workers
from qcheck.syntax.spec import Spec, parse_argument
from qcheck.worker import UNDECIDED, why_unknown
from qcheck_kernel import limits
from qcheck_kernel.display import render
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.games.arenas import choices_in
from qcheck_kernel.languages.quantum_lambda import Term
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, subtrees, write

SECONDS = 15.0  # for each illustration, unless a claim has less
BOUNDS = {"copies": "2", "length": "1", "unfold": "2"}  # where only a strategy can be shown
STEPS = {"process": "transition", "qasm": "run of a while body", "lambda": "recursive call"}


class Figure(NamedTuple):
    svg: str
    caption: str

    @property
    def width(self) -> int:
        return int(fromstring(self.svg).attrib["width"])


class Omitted(NamedTuple):
    reason: str


Illustration = Figure | Meaning | Omitted | None


@dataclass(frozen=True)
class ProgramEntry:
    anchor: str
    name: str
    source: str
    statement: Statement  # whose claim is the program's name
    parts: dict[str, Illustration] = field(default_factory=dict)

    @property
    def language(self) -> str:
        return write(self.statement.programs[self.name][0])

    @property
    def reading(self) -> str:
        """In the kernel's words, after the definitions that it uses."""
        own = {self.name: self.statement.programs[self.name]}
        lines = replace(self.statement, parameters={}, assume=[], programs=own).describe()[1:]
        return "\n".join(line.removeprefix("  ").removeprefix("where ") for line in lines)


def program_entry(anchor: str, spec: Spec, name: str) -> ProgramEntry:
    statement = spec.statement(parse_argument(name), [])
    return ProgramEntry(anchor, str(name), spec.sources[name].rstrip(), statement)


def _term(statement: Statement) -> tuple[Statement | None, bool]:
    """A λ-term's strategy, bounded if need be, and whether the term has no map instead."""
    name = statement.claim
    if statement.programs[write(name)][0] != "lambda":
        return None, False
    with symbolic(statement) as (scope, _):
        term = Term(name, scope)
        try:
            takes, higher = term.signature(name)[0], False
        except Invalid:
            takes, higher = None, True
    recursive = any(part[:1] == ("rec",) for part in subtrees(term.term))
    keys = sorted(choices_in(term.type, False)) + ["unfold"] * recursive
    if keys and not higher:
        return None, False
    # Configurations multiply with the copies, and much faster if those carry qubits.
    table = BOUNDS | ({"copies": "1"} if "qbit" in subtrees(term.type) else {})
    bounds: list[Tree] = [("=", key, table[key]) for key in keys]
    bounds += [("=", "uncurry", "1")] if takes else []
    return replace(statement, claim=("strategy", name, *bounds)), higher


def _drawing(statement: Statement) -> Figure:
    strategy, higher = _term(statement)
    if strategy is not None:
        try:
            return Figure(picture(strategy), render(strategy.claim))
        except Limit:
            if higher:
                raise
    return Figure(picture(statement), "")


def _denotation(statement: Statement) -> Meaning:
    strategy, higher = _term(statement)
    return meaning(strategy if strategy and higher else statement)


def _plot(statement: Statement) -> Figure | None:
    step = STEPS.get(write(statement.programs[write(statement.claim)][0]))
    found = step and endings(statement)
    if not found:
        return None
    caption = f"The probability of having ended by step n, a step being one {step}"
    caption += f", at {found.point}." if found.point else "."
    caption += " Not every run was explored, so these are lower bounds." * found.partial
    return Figure(plots.draw(found).svg(), caption)


MAKERS: dict[str, Callable[[Statement], Illustration]] = {
    "drawing": _drawing,
    "denotation": _denotation,
    "plot": _plot,
}


def _illustration(kind: str, statement: Statement) -> Illustration:
    limits.configure_interpreter()
    try:
        return MAKERS[kind](statement)
    except InputError as error:
        return Omitted(f"it has no meaning: {error.message}")
    except Invalid as error:
        return Omitted(f"it has no meaning: {error.detail}")
    except UNDECIDED as reason:
        return Omitted(why_unknown(reason))
    except Exception as error:  # the verdicts stand without it
        return Omitted(f"internal fault: {error!r}")


def illustrate(entries: list[ProgramEntry], workers: Workers, waiting: Waiting | None) -> None:
    seconds = min(SECONDS, workers.timeout or SECONDS)
    work = [(entry, kind) for entry in entries for kind in MAKERS]
    jobs = [(kind, entry.statement) for entry, kind in work]
    with closing(Workers(workers.jobs, seconds).map(_illustration, jobs, waiting)) as outcomes:
        for (entry, kind), outcome in zip(work, outcomes, strict=True):
            if isinstance(outcome, Lost):
                slow = f"too large to work out in {seconds:g} s"
                outcome = Omitted(slow if outcome.seconds else outcome.reason)
            entry.parts[kind] = outcome
