"""Bad input: where it is, what is wrong, and what to do next."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from qcheck_kernel.cli import printable

EXCERPT = 120  # characters of a long line that an error shows


@dataclass(frozen=True)
class Place:
    """A stretch of one line of a file. Lines and columns count from 1."""

    path: str
    line: int = 1
    column: int = 1
    width: int = 1
    text: str = ""

    def lines(self, message: str) -> list[str]:
        lines = [f"{self.path}:{self.line}:{self.column}: {message}"]
        if self.text.strip():
            skip = max(0, self.column - EXCERPT // 2) if len(self.text) > EXCERPT else 0
            shown = self.text[skip : skip + EXCERPT].replace("\t", " ")
            indent = len(printable(shown[: self.column - 1 - skip]))
            carets = "^" * max(1, min(self.width, len(shown) - indent))
            margin = " " * len(str(self.line))
            lines += [f"{self.line} | {shown}", f"{margin} | {' ' * indent}{carets}"]
        return lines


class InputError(Exception):
    """`also` is a second place that the fault involves, with a few words on it."""

    def __init__(
        self, place: Place, message: str, hint: str = "", also: tuple[str, Place] | None = None
    ) -> None:
        super().__init__(place, message, hint, also)
        self.place, self.message, self.hint, self.also = place, message, hint, also

    def __str__(self) -> str:
        lines = self.place.lines(f"error: {self.message}")
        if self.also is not None:
            lines += self.also[1].lines(f"note: {self.also[0]}")
        if self.hint:
            lines.append(f"hint: {self.hint}")
        return "\n".join(map(printable, lines))


def did_you_mean(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A hint with the nearest known name; failing that, `otherwise`, or the choices."""
    choices = list(dict.fromkeys(known))
    near = [choice for choice in choices if choice.lower() == name.lower()]
    near += get_close_matches(name, choices, n=1)
    if near:
        return f"did you mean `{near[0]}`?"
    if otherwise or not choices:
        return otherwise
    return "choose from " + ", ".join(choices[:12]) + (", …" if len(choices) > 12 else "")
