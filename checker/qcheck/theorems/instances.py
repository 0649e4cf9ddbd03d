"""An instance of a theorem, written as a spec."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from textwrap import indent

from qcheck.syntax.source import File
from qcheck.syntax.spec import Spec, parse_spec
from qcheck.theorems.choices import Choices
from qcheck.theorems.generators.values import NAMED
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.statement import Statement
from qcheck_kernel.witnesses import Witnesses

EXPLORE = "256"  # calls, in the graph of a term


@dataclass
class Instance:
    """Each name is set once, after the names that it uses."""

    language: str
    definitions: dict[str, str] = field(default_factory=NAMED.copy)
    programs: dict[str, str] = field(default_factory=dict)
    claims: dict[str, str] = field(default_factory=dict)
    subjects: list[str] = field(default_factory=list)  # what was drawn, without the scaffolding

    def define(self, name: str, value: str, subject: bool = False) -> str:
        self.definitions[name] = value
        self.subjects += [name] * subject
        return name

    def program(self, name: str, source: str, subject: bool = True, **keys: object) -> str:
        fields = [f"{key}: {value}" for key, value in ({"language": self.language} | keys).items()]
        self.programs[name] = "\n".join([*fields, "source: |", indent(source, "  ")])
        self.subjects += [name] * subject
        return name

    def text(self, only: str | None = None) -> str:
        """With just what the claims use; or just what the claim `only` does."""
        claims = {name: claim for name, claim in self.claims.items() if only in (None, name)}
        bodies, used = self.definitions | self.programs, set[str]()
        pending = [*claims.values(), *(self.subjects if only is None else ())]
        while pending:
            words = set(re.findall(r"\w+", pending.pop())) & bodies.keys() - used
            used |= words
            pending += [bodies[word] for word in words]
        sections = {
            "define": [f"{k}: '{v}'" for k, v in self.definitions.items() if k in used],
            "programs": [f"{k}:\n{indent(v, '  ')}" for k, v in self.programs.items() if k in used],
            "claims": [f"{k}: '{v}'" for k, v in claims.items()],
        }
        filled = ((key, "\n".join(entries)) for key, entries in sections.items() if entries)
        return "".join(f"{key}:\n{indent(entries, '  ')}\n" for key, entries in filled)

    def read(self) -> Spec:
        return parse_spec(File("<instance>", self.text()), Path("instance"), claims_needed=False)


def scope_of(spec: Spec) -> Quantities:
    """The instances' values are constants whose side conditions need no witness."""
    whole = Statement((), {}, [], spec.define, spec.programs)
    return Quantities(whole, {}, Facts(Witnesses({"explore": EXPLORE})))


@dataclass(frozen=True)
class Theorem:
    name: str  # also that of the file in which a failure is saved
    title: str
    languages: tuple[str, ...]
    state: Callable[[Choices, Instance], None]  # draws programs, and makes the claims


@dataclass(frozen=True)
class Paper:
    authors: str
    theorems: tuple[Theorem, ...]
