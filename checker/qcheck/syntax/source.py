"""Text that knows its place in a file, and syntax trees that know their place in a text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from qcheck.errors import InputError, Place
from qcheck.syntax.decoding import decoded
from qcheck.syntax.hints import hint_for
from qcheck_kernel.errors import Invalid
from qcheck_kernel.trees import Tree, subtrees

FILE_BYTES = 2**26
DEPTH = 100  # of an expression; the kernel's own limit leaves room for what wraps it


@dataclass(frozen=True)
class File:
    path: str
    content: str
    note: str = ""  # on how it was decoded, if that took a guess

    def place(self, start: int, end: int = 0) -> Place:
        start = min(start, len(self.content))
        begins = self.content.rfind("\n", 0, start) + 1
        line = self.content[begins:].partition("\n")[0]
        number = self.content.count("\n", 0, start) + 1
        return Place(self.path, number, start - begins + 1, max(1, end - start), line)

    def text(self) -> Text:
        return Text(self.content, self, 0)


@dataclass(frozen=True)
class Text:
    """`value` is written in `file` from `start` on, give or take YAML's quoting and folding."""

    value: str
    file: File
    start: int
    escapes: bool = False  # in double quotes

    def offsets(self, start: int, end: int) -> tuple[int, int]:
        """Where a stretch of the value lies in the file."""
        return self._offset(start), self._offset(max(start, end - 1)) + 1

    def _offset(self, index: int) -> int:
        """Walk the value and the file together. YAML changes only blanks, quotes and escapes."""
        raw, at, found = self.file.content, self.start, self.start - 1
        for character in self.value[: index + 1]:
            if character.isspace():
                continue
            while at < len(raw) and raw[at] != character:
                if self.escapes and raw[at] == "\\" and raw[at + 1 : at + 2] not in "nt \n":
                    break
                at += 2 if self.escapes and raw[at] == "\\" else 1
            found = at
            escape = raw[at + 1 : at + 2] if self.escapes and raw[at : at + 1] == "\\" else None
            at += 1 if escape is None else {"x": 4, "u": 6, "U": 10}.get(escape, 2)
        exact = index < len(self.value) and not self.value[index].isspace()
        return found if exact else found + 1

    def span(self) -> Span:
        return Span(self, 0, len(self.value))


@dataclass(frozen=True)
class Span:
    text: Text
    start: int
    end: int

    def __str__(self) -> str:
        return self.text.value[self.start : self.end]

    def part(self, start: int, end: int) -> Span:
        return Span(self.text, self.start + start, self.start + end)

    def place(self) -> Place:
        return self.text.file.place(*self.text.offsets(self.start, self.end))

    def written(self) -> str:
        """As the file has it, before YAML's unquoting and folding."""
        return self.text.file.content[slice(*self.text.offsets(self.start, self.end))]

    def error(self, message: str, hint: str = "") -> InputError:
        return InputError(self.place(), message, hint)


class Atom(str):
    span: Span


class Name(Atom):
    """An atom that refers to a parameter, a definition, a program or a constant."""


class PerhapsName(Name):
    """A term's free variable. If nothing has that name, the term is ill-formed."""


class Node(tuple[Tree, ...]):
    span: Span
    depth: int


def atom(text: str, span: Span, kind: type[Atom] = Atom) -> Atom:
    result = kind(text)
    result.span = span
    return result


def node(parts: Iterable[Tree], span: Span, limit: int = DEPTH) -> Node:
    result = Node(parts)
    result.span = span
    result.depth = 1 + max((part.depth for part in result if isinstance(part, Node)), default=0)
    if result.depth > limit:
        raise span.error(f"this is nested over {limit} deep", "give some parts names of their own")
    return result


def names_in(tree: Tree) -> list[Name]:
    return [part for part in subtrees(tree) if isinstance(part, Name)]


def span_of(*trees: Tree) -> Span:
    """Of the first of these trees, or of their parts, that came from a text."""
    return next(p.span for tree in trees for p in subtrees(tree) if isinstance(p, Atom | Node))


def located(error: Invalid, fallback: Tree) -> InputError:
    """The kernel's complaint about a tree, at that tree's place."""
    also = error.also and (error.also[0], span_of(error.also[1], fallback).place())
    detail = error.detail.replace("?`", "`")  # the mark on an OpenQASM name that is out of scope
    return InputError(span_of(error.tree, fallback).place(), detail, hint_for(error), also)


def read_file(path: Path, wanted_at: Place | None = None) -> File:
    try:
        with path.open("rb") as stream:
            data = stream.read(FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        message = f"cannot read {path}: {getattr(error, 'strerror', error)}"
        raise InputError(wanted_at or Place(str(path)), message, "check the path") from None
    if len(data) > FILE_BYTES:
        raise InputError(Place(str(path)), f"the file is over {FILE_BYTES} bytes", "split it")
    return File(str(path), *decoded(data, str(path)))
