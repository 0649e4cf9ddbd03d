"""A program and the files that it includes, laid end to end so that a position is one number."""

from bisect import bisect_right

from qcheck.syntax.qasm.faults import Syntax
from qcheck.syntax.source import Span, Text


class Sources:
    def __init__(self) -> None:
        self._bases: list[int] = []
        self._spans: list[Span] = []
        self._size = 0
        self._notes: dict[tuple[int, str], None] = {}

    def add(self, span: Span) -> int:
        """The position at which this text starts."""
        self._bases.append(self._size)
        self._spans.append(span)
        self._size += span.end - span.start + 1
        return self._bases[-1]

    def span(self, at: Syntax) -> Span:
        k = bisect_right(self._bases, at.start) - 1
        return self._spans[k].part(at.start - self._bases[k], at.end - self._bases[k])

    def note(self, at: Syntax, message: str) -> None:
        """Once, however often a loop comes back to it."""
        self._notes[at.start, message] = None

    def notes(self) -> list[str]:
        """Each is placed from the one before, as thousands of `Span.place` would be quadratic."""
        found, text = [], None
        for position, message in sorted(self._notes):
            span = self.span(Syntax("note", position, position))
            if span.text is not text:
                text, index, offset = span.text, 0, span.text.start
                line, begins, counted = 1, 0, 0
            stretch = Text(text.value[index : span.start + 1], text.file, offset, text.escapes)
            offset = stretch.offsets(span.start - index, span.start - index)[0]
            line += text.file.content.count("\n", counted, offset)
            begins = text.file.content.rfind("\n", counted, offset) + 1 or begins
            index, counted = span.start, offset
            found.append(f"{text.file.path}:{line}:{offset - begins + 1}: {message}")
        return found
