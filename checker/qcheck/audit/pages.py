"""The report as HTML or Markdown. Every value that a template prints is escaped."""

import re
from collections import Counter
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import quote

import jinja2
from markupsafe import Markup, escape

from qcheck import outputs
from qcheck.audit.claims import ClaimEntry, claim_entry
from qcheck.audit.mathematics import Equation, Meaning
from qcheck.audit.programs import Figure, Omitted, ProgramEntry, program_entry
from qcheck.audit.rules import glossary
from qcheck.audit.trusted import trusted_base
from qcheck.draw.canvas import is_svg
from qcheck.errors import InputError
from qcheck.results import Result
from qcheck.syntax.spec import Spec
from qcheck_kernel.cli import printable

MARK = "<!-- Written by qcheck audit. -->"
LINES, CHARACTERS = 200, 12_000  # of one listing


@dataclass(frozen=True)
class SpecEntry:
    anchor: str
    spec: Spec
    claims: list[ClaimEntry]
    programs: dict[str, ProgramEntry]


def spec_entry(number: int, spec: Spec, results: list[Result]) -> SpecEntry:
    """Anchors are numbers, so that no user's text is in one."""
    own = (result for result in results if result.spec == str(spec.path))
    claims = [
        claim_entry(f"s{number}c{k}", spec, claim, result)
        for k, (claim, result) in enumerate(zip(spec.claims, own, strict=True), 1)
    ]
    programs = {
        str(name): program_entry(f"s{number}p{k}", spec, name)
        for k, name in enumerate(spec.programs, 1)
    }
    return SpecEntry(f"s{number}", spec, claims, programs)


def require_replaceable(path: Path) -> None:
    def is_report(path: Path) -> bool:
        with path.open("rb") as stream:
            return MARK.encode() in stream.read(len(MARK) + 20)

    outputs.require_replaceable(path, "an audit report", is_report)


def _plain(value: object) -> str:
    lines = str(value).replace("\r\n", "\n").expandtabs(4).split("\n")
    return "\n".join(map(printable, lines))


def _listing(text: str) -> str:
    kept = "\n".join(text[:CHARACTERS].split("\n")[:LINES])
    return text if kept == text else f"{kept}\n… and {len(text) - len(kept):,} more characters"


def _for_html(value: object) -> object:
    return value if isinstance(value, Markup) else _plain(value)


def _for_markdown(value: object) -> object:
    """On one line, and with nothing that Markdown or GitHub would make into markup or a link."""
    if isinstance(value, Markup):
        return value
    text = " ".join(_plain(value).split())
    return re.sub(r"[\\`*_\[\]<>#|~&$@]|:(?=\S)|(?<=www)\.", r"\\\g<0>", text)


def _math(formula: str) -> Markup:
    """With powers raised. The text is escaped first, and only tags of ours are added."""
    text = str(escape(printable(formula))).replace("-", "−")
    return Markup(re.sub(r"\^(\d+)", r"<sup>\1</sup>", text))


def _ticks(text: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", text))])


def _fenced(value: str) -> Markup:
    text = _plain(_listing(value))
    return Markup(f"{_ticks(text, 3)}text\n{text}\n{_ticks(text, 3)}")


def _code(value: str) -> Markup:
    text = printable(value)
    return Markup(f"{_ticks(text, 1)} {text} {_ticks(text, 1)}" if "`" in text else f"`{text}`")


def _equation_lines(equation: Equation) -> list[str]:
    lead = f"  {equation.name} = " + f"{equation.factor} · " * bool(equation.factor)
    widths = [max(map(len, column)) for column in zip(*equation.rows, strict=True)]
    rows = ["  ".join(map(str.rjust, row, widths)) for row in equation.rows]
    if len(rows) == len(widths) == 1:
        return [lead + rows[0]]
    return [f"{' ' * len(lead) if k else lead}[ {row} ]" for k, row in enumerate(rows)]


def _as_text(meaning: Meaning) -> str:
    lines = list(meaning.lines)
    for branch in meaning.branches:
        lines.append(f"{branch.case}: {branch.formula}".removeprefix(": "))
        lines += [line for equation in branch.equations for line in _equation_lines(equation)]
    return "\n".join(lines)


def _environment(html: bool) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("qcheck.audit", "."),
        autoescape=html,
        finalize=_for_html if html else _for_markdown,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"listing": _listing, "fenced": _fenced, "code": _code, "text": _as_text}
    environment.globals["math"] = _math
    environment.tests["omitted"] = lambda part: isinstance(part, Omitted)
    return environment


def write_report(path: Path, specs: list[SpecEntry], errors: list[InputError]) -> None:
    """Markdown cannot hold a picture, so its pictures go in a folder beside it."""
    claims = [claim for spec in specs for claim in spec.claims]
    used = Counter(rule for claim in claims for rule in claim.rules)
    rules = [rule for rule in dict.fromkeys([*glossary(), *used]) if rule in used]
    figures: dict[Path, str] = {}

    def beside(figure: Figure, name: str) -> Markup:
        relative = f"{path.stem}-figures/{name}.svg"
        figures[path.parent / relative] = figure.svg
        return Markup(quote(relative, errors="surrogateescape"))

    html = path.suffix.lower() == ".html"
    template = _environment(html).get_template(f"page.{'html' if html else 'md'}.jinja")
    text = template.render(
        mark=Markup(MARK),
        date=datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC"),
        specs=specs,
        errors=errors,
        claims=claims,
        attention=sorted((c for c in claims if not c.ok), key=lambda c: c.result.status),
        rules=[(rule, glossary().get(rule, ""), used[rule]) for rule in rules],
        rule_number=rules.index,
        count=lambda among, verdict: sum(c.result.verdict == verdict for c in among),
        base=trusted_base(),
        beside=beside,
    )
    require_replaceable(path)
    for file in figures:
        outputs.require_replaceable(file, "an SVG file", is_svg)
    for file, svg in figures.items():
        outputs.save(file, svg)
    outputs.save(path, text)
