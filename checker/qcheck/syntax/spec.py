"""Read a spec, and cut from it the statement of each claim."""

import re
import unicodedata
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from importlib import import_module
from pathlib import Path
from time import perf_counter

from qcheck.errors import InputError, Place, did_you_mean
from qcheck.syntax.document import Item, read_document
from qcheck.syntax.expressions import parse
from qcheck.syntax.source import (
    Atom,
    File,
    PerhapsName,
    Span,
    located,
    names_in,
    node,
    read_file,
    span_of,
)
from qcheck_kernel.display import COMPARISONS
from qcheck_kernel.errors import Invalid
from qcheck_kernel.languages import LANGUAGES
from qcheck_kernel.rules.claims import CONNECTIVES
from qcheck_kernel.statement import KINDS, Statement
from qcheck_kernel.trees import Tree
from qcheck_kernel.values import CONSTANTS

KEYS = ("qcheck", "title", "parameters", "assume", "define", "programs", "claims")
NAME_BYTES = 200  # leaves room for a suffix within a file system's 255
OTHER_NAMES = {"CNOT": "CX", "Id": "I", "Toffoli": "CCX", "j": "i", "e": "exp(i*a)"}


@dataclass(frozen=True)
class Claim:
    name: Atom
    tree: Tree
    expect: str = "proved"
    assume: list[Tree] = field(default_factory=list)
    note: str = ""


@dataclass
class Spec:
    path: Path
    title: str = ""
    parameters: dict[str, Tree] = field(default_factory=dict)
    assume: list[Tree] = field(default_factory=list)
    define: dict[str, Tree] = field(default_factory=dict)
    programs: dict[str, Tree] = field(default_factory=dict)
    claims: list[Claim] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on how it was read, for the user
    sources: dict[str, str] = field(default_factory=dict)  # each program, as it was written
    seconds: float = 0.0  # spent reading it

    def check_names(self, tree: Tree, later: tuple[str, ...] = ()) -> None:
        known = [*self.parameters, *self.define, *self.programs, *CONSTANTS]
        for name in names_in(tree):
            if name in later:
                hint = "a definition may use only earlier ones"
                raise name.span.error(f"`{name}` is not defined yet", hint)
            if name not in known and not isinstance(name, PerhapsName):
                hint = "declare it under `parameters`, `define` or `programs`"
                hint = did_you_mean(name, known, hint)
                if name in OTHER_NAMES:
                    hint = f"did you mean `{OTHER_NAMES[name]}`?"
                raise name.span.error(f"unknown name `{name}`", hint)

    def _uses(self, trees: list[Tree]) -> set[str]:
        pending = {str(name) for name in names_in(tuple(trees))}
        used: set[str] = set()
        while pending:
            used.add(name := pending.pop())
            pending |= self._mentions.get(name, set()) - used
        return used

    @cached_property
    def _mentions(self) -> dict[str, set[str]]:
        bodies = self.define | self.programs
        return {name: set(map(str, names_in(body))) for name, body in bodies.items()}

    def statement(
        self, tree: Tree, assume: list[Tree], every_assumption: bool = False
    ) -> Statement:
        """With the file's assumptions that bear on the claim's parameters, or on none at all."""
        about = [self._uses([condition]) & set(self.parameters) for condition in self.assume]
        kept: list[Tree] = []
        while True:
            used = self._uses([tree, *assume, *kept])
            bearing = [
                condition
                for condition, names in zip(self.assume, about, strict=True)
                if every_assumption or not names or names & used
            ]
            if len(bearing) == len(kept):
                break
            kept = bearing
        parameters, define, programs = (
            {name: body for name, body in table.items() if name in used}
            for table in (self.parameters, self.define, self.programs)
        )
        return Statement(tree, parameters, [*kept, *assume], define, programs)


def read_spec(path: Path, claims_needed: bool = True) -> Spec:
    return parse_spec(read_file(path), path, claims_needed)


def parse_spec(file: File, path: Path, claims_needed: bool = True) -> Spec:
    """Programs' files are found relative to `path`."""
    began = perf_counter()
    if path.suffix.lower() == ".qasm":
        hint = "compare two circuits with `qcheck equiv`, or name this one in a spec, under `file`"
        raise InputError(Place(str(path)), "this is a circuit, not a spec", hint)
    root = read_document(file)
    fields = root.fields("the spec", KEYS)

    def section(key: str) -> dict[Atom, Item]:
        return fields[key].entries(f"`{key}`") if key in fields else {}

    if "qcheck" in fields and fields["qcheck"].word() != "1":
        raise fields["qcheck"].error("unknown format version", "this qcheck reads `qcheck: 1`")
    notes = [file.note] if file.note else []
    programs = {name: _program(item, path, notes) for name, item in section("programs").items()}
    spec = Spec(
        path,
        str(fields["title"].word()) if "title" in fields else "",
        {name: item.choice("kind", KINDS) for name, item in section("parameters").items()},
        _assumptions(fields.get("assume")),
        {name: _value(item) for name, item in section("define").items()},
        {name: tree for name, (tree, _) in programs.items()},
        [_claim(name, item) for name, item in section("claims").items()],
        notes,
        {name: source for name, (_, source) in programs.items()},
    )
    if claims_needed and not spec.claims:
        raise fields.get("claims", root).error("the spec has no claims", "add some under `claims:`")
    _check(spec)
    spec.seconds = perf_counter() - began
    return spec


def as_file_name(name: str) -> str:
    """Some file systems tell neither cases nor spellings of an accent apart."""
    return unicodedata.normalize("NFC", name).casefold()


def _check(spec: Spec) -> None:
    try:
        Statement((), spec.parameters, [], spec.define, spec.programs)
    except Invalid as error:
        raise located(error, ()) from None
    for k, tree in enumerate(spec.define.values()):
        spec.check_names(tree, later=tuple(spec.define)[k:])
    for tree in [*spec.assume, *spec.programs.values()]:
        spec.check_names(tree)
    files: dict[str, str] = {}
    for claim in spec.claims:
        spec.check_names((claim.tree, *claim.assume))
        other = files.setdefault(as_file_name(claim.name), claim.name)
        if other != claim.name:
            message = f"`{claim.name}` and `{other}` would be one file on some systems"
            raise claim.name.span.error(message, "rename one")


def _value(item: Item) -> Tree:
    if not item.is_list:
        return parse_value(item.text())
    span = item.file.text().span().part(item.node.start_mark.index, item.node.end_mark.index)
    if not item.items() or not all(row.is_list and row.items() for row in item.items()):
        raise item.error("a matrix is a list of rows", "write [[a, b], [c, d]]")
    rows = [[parse_value(entry.text()) for entry in row.items()] for row in item.items()]
    return node(("matrix", *(node(row, span_of(row[0])) for row in rows)), span)


def parse_value(span: Span) -> Tree:
    tree: Tree = parse(span, "value")
    return tree


def parse_argument(text: str) -> Tree:
    """An expression given on the command line."""
    span = File("<expression>", text).text().span()
    tree: Tree = parse(span, "claim")
    if isinstance(tree, tuple) and tree[0] in CONNECTIVES:
        raise span.error(
            "this is a claim, not a value", "put it in the spec, and run `qcheck verify`"
        )
    return tree


def parse_start(text: str) -> Tree:
    tree: Tree = parse(File("<start>", text).text().span(), "outcome")
    return tree


def _assumptions(item: Item | None) -> list[Tree]:
    found: list[Tree] = []
    for entry in item.items() if item else []:
        tree = parse(entry.text(), "claim")
        for part in tree[1:] if tree[:1] == ("and",) else [tree]:
            if isinstance(part, str) or part[0] not in COMPARISONS:
                raise entry.error("an assumption is a comparison", "write, say, `0 <= p`")
            found.append(part)
    return found


def _program(item: Item, spec_path: Path, notes: list[str]) -> tuple[Tree, str]:
    entries = {str(key): value for key, value in item.entries("a program", True).items()}
    if "language" not in entries:
        for key in (k for k in item.entries("a program") if get_close_matches(k, ["language"])):
            raise key.span.error(f"unknown key `{key}` in a program", "did you mean `language`?")
        raise item.error("a program needs a `language`", did_you_mean("", LANGUAGES))
    reader = import_module(
        f"qcheck.syntax.{LANGUAGES[entries['language'].choice('language', LANGUAGES)]}"
    )
    fields = item.fields("this program", ("language", "source", "file", *reader.KEYS))
    if ("source" in fields) == ("file" in fields):
        raise item.error("a program needs either `source` or `file`", "give exactly one of them")
    if "file" in fields:
        name = fields["file"].word()
        file = read_file(spec_path.parent / name.replace("\\", "/"), name.span.place())
        source = file.text().span()
        notes += [file.note] if file.note and file.note not in notes else []
    else:
        source = fields["source"].text()
    return reader.read(source, fields, notes), str(source)


def _claim(name: Atom, item: Item) -> Claim:
    is_path = re.search(r"[/\\]", name) or Path(name).drive
    if not name or name[0] == "." or is_path or not name.isprintable():
        hint = "it becomes a file name: leave out `/` and `\\`, and do not start with `.`"
        raise name.span.error(f"`{name}` cannot name a claim", hint)
    if len(name.encode()) > NAME_BYTES:
        raise name.span.error("this name is too long for a file name", "shorten it")
    keys = ("claim", "expect", "assume", "note")
    fields = {"claim": item} if item.is_text or item.is_list else item.fields("a claim", keys)
    if "claim" not in fields:
        raise item.error("this has no `claim`", "add `claim: ...`")
    tree = parse(fields["claim"].text(), "claim")
    if isinstance(tree, str) or tree[0] not in CONNECTIVES:
        hint = "compare two things with `==` or `<=`, or write, say, terminates(P)"
        raise span_of(tree).error("this is a value, not a claim", hint)
    expect = fields["expect"].choice("verdict", ("proved", "refuted")) if "expect" in fields else ""
    note = str(fields["note"].word()) if "note" in fields else ""
    return Claim(name, tree, str(expect or "proved"), _assumptions(fields.get("assume")), note)
