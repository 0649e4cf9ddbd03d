"""A YAML file as mappings, lists and texts, each with its place. Every scalar is text."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import yaml

from qcheck.errors import InputError, Place, did_you_mean
from qcheck.syntax.source import Atom, File, Span, Text, atom
from qcheck_kernel.limits import YAML_NESTING

ALIASED = 2**18
QUOTE_HINT = "put the whole value in single quotes"


class _Loader(yaml.BaseLoader):
    depth = 0
    repeated = 0  # characters that aliases stand for, those inside them included

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.sizes: dict[str, int] = {}

    def compose_node(self, parent: Any, index: Any) -> Any:
        event = self.peek_event()  # type: ignore[no-untyped-call]
        if getattr(event, "tag", None) is not None:
            raise yaml.MarkedYAMLError(None, None, "`!` starts a tag", event.start_mark)
        is_alias, before = isinstance(event, yaml.AliasEvent), self.repeated
        if is_alias and event.anchor in self.anchors:  # one with no size yet holds itself
            self.repeated += self.sizes.get(event.anchor, ALIASED + 1)
            if self.repeated > ALIASED:
                problem = f"its aliases stand for over {ALIASED} characters"
                raise yaml.MarkedYAMLError(None, None, problem, event.start_mark)
        self.depth += 1
        if self.depth > YAML_NESTING:
            raise RecursionError
        node: Any = super().compose_node(parent, index)
        self.depth -= 1
        if event.anchor is not None and not is_alias:
            written = node.end_mark.index - node.start_mark.index
            self.sizes[event.anchor] = written + self.repeated - before
        return node

    def scan_flow_scalar(self, style: Any) -> Any:
        start = self.get_mark()
        try:
            return super().scan_flow_scalar(style)
        except (ValueError, OverflowError):  # PyYAML passes any \U escape to chr()
            raise yaml.MarkedYAMLError(None, None, "an escape names no character", start) from None


def read_document(file: File) -> Item:
    try:
        root = yaml.compose(file.content, Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        raise _yaml_error(file, error) from None
    except yaml.reader.ReaderError as error:
        message = f"the character U+{ord(file.content[error.position]):04X} is not allowed in YAML"
        raise InputError(file.place(error.position), message, "save the file as UTF-8") from None
    except RecursionError:
        raise InputError(file.place(0), "the YAML is nested too deeply", "flatten it") from None
    if root is None:
        raise InputError(file.place(0), "the spec has no claims", "add some under `claims:`")
    return Item(root, file)


def _yaml_error(file: File, error: yaml.MarkedYAMLError) -> InputError:
    # A value that went wrong is shown where it starts: an open quote fails only at the file's end.
    in_value = re.search(r"scanning a (block scalar|quoted scalar|tag)", error.context or "")
    mark = error.context_mark if in_value else error.problem_mark
    index = mark.index if mark else 0
    place = file.place(index)
    problem = str(error.problem or error.context).removeprefix("but ")
    return InputError(place, f"not valid YAML: {problem}", _yaml_hint(place, problem))


def _yaml_hint(place: Place, problem: str) -> str:
    starts = r"(?:^|- |: |[{,\[])\s*(?=([|!>*&@`%\[{'\"]|-(?= )))"
    found = [m[1] for m in re.finditer(starts, place.text) if m.end() < place.column]
    special = found[-1] if found and (found[-1] != "-" or "sequence" in problem) else ""
    if "aliases stand for" in problem:
        return "name the value under `define`, or put the program in a `file`"
    if "another document" in problem or place.text.startswith("```"):
        return "a spec is one YAML document, with nothing around it: remove this line"
    if blank := re.search(r"[^\S ]", place.text):
        return "use plain spaces, not " + ("tabs" if blank[0] == "\t" else ascii(blank[0]))
    if special in ("'", '"') and re.search("end of stream|document separator", problem):
        return "this quote is never closed"
    if "escape" in problem:
        return f"in double quotes `\\` starts an escape: {QUOTE_HINT}"
    if special in ("[", "{"):
        hint = "inside `{ }` or `[ ]`, quote a value that holds commas or brackets; "
        return hint + f"if the bracket is part of the value, {QUOTE_HINT}"
    if special:
        return f"YAML gives `{special}` a meaning at the start of a value: {QUOTE_HINT}"
    return "check the indentation; quote a value that holds `: ` or ` #`"


@dataclass(frozen=True)
class Item:
    node: yaml.Node
    file: File

    def error(self, message: str, hint: str = "") -> InputError:
        marks = self.node.start_mark.index, self.node.end_mark.index
        return InputError(self.file.place(*marks), message, hint)

    @property
    def is_text(self) -> bool:
        return isinstance(self.node, yaml.ScalarNode)

    @property
    def is_list(self) -> bool:
        return isinstance(self.node, yaml.SequenceNode)

    def text(self) -> Span:
        """Text to parse. YAML may join its lines, and a comment would then hide the later ones."""
        span = self._span()
        joined = getattr(self.node, "style", None) != "|"
        for found in re.finditer(r"(#|//).*\S", str(span)) if joined else ():
            comment = span.part(*found.span())
            if re.search(r"\n\s*(?!#|//)\S", comment.written()):
                message = "YAML joins these lines, so this comment would hide the next one"
                raise comment.error(message, "write the text as a block, after `|`")
        return span

    def _span(self) -> Span:
        if not isinstance(self.node, yaml.ScalarNode):
            raise self.error("expected text, but YAML reads a list or a mapping here", QUOTE_HINT)
        start, style = self.node.start_mark.index, self.node.style
        anchor = re.compile(r"&\S+\s+").match(self.file.content, start)
        start = anchor.end() if anchor else start
        if style in ("|", ">") and self.node.value.strip():
            start = self.file.content.find("\n", start) + 1 or len(self.file.content)
        elif style in ("'", '"'):
            start += 1
        return Text(self.node.value, self.file, start, style == '"').span()

    def word(self) -> Atom:
        span = self._span()
        return atom(str(span).strip(), span)

    def choice(self, what: str, choices: Iterable[str]) -> Atom:
        word = self.word()
        if word.lower() not in choices:
            raise word.span.error(f"unknown {what} `{word}`", did_you_mean(word, choices))
        return atom(word.lower(), word.span)

    def items(self) -> list[Item]:
        """A list; a lone value is a list of one, and no value a list of none."""
        if self.is_list:
            return [Item(node, self.file) for node in self.node.value]
        return [] if self.node.value == "" else [self]

    def names(self) -> list[Atom]:
        """A list of names, or one line of them with commas between."""
        return [
            atom(found[0], span.part(*found.span()))
            for span in (item.text() for item in self.items())
            for found in re.finditer(r"[^,\s](?:[^,]*[^,\s])?", str(span))
        ]

    def entries(self, what: str, fold_case: bool = False) -> dict[Atom, Item]:
        if self.node.value == "":
            return {}
        if not isinstance(self.node, yaml.MappingNode):
            raise self.error(f"{what} must be a mapping", "write `name: value`, one to a line")
        found: dict[Atom, Item] = {}
        for key_node, value in self.node.value:
            key = Item(key_node, self.file).word()
            key = atom(key.lower(), key.span) if fold_case else key
            if key in found:
                raise key.span.error(f"the key `{key}` is repeated", "remove or rename one")
            found[key] = Item(value, self.file)
        return found

    def fields(self, what: str, keys: Iterable[str]) -> dict[str, Item]:
        """A mapping whose keys are among those given."""
        found = self.entries(what, fold_case=True)
        for key, value in found.items():
            if key not in keys:
                hint = did_you_mean(key, keys)
                if getattr(self.node, "flow_style", False) and value.node.value == "":
                    hint = f"inside `{{ }}` a comma ends the value: {QUOTE_HINT}"
                raise key.span.error(f"unknown key `{key}` in {what}", hint)
        return {str(key): value for key, value in found.items()}
