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


class InputError(Exception):
    def __init__(self, place: Place, message: str, hint: str = "") -> None:
        super().__init__(place, message, hint)
        self.place, self.message, self.hint = place, message, hint

    def __str__(self) -> str:
        at = self.place
        lines = [f"{at.path}:{at.line}:{at.column}: error: {self.message}"]
        if at.text.strip():
            skip = max(0, at.column - EXCERPT // 2) if len(at.text) > EXCERPT else 0
            shown = at.text[skip : skip + EXCERPT].replace("\t", " ")
            indent = len(printable(shown[: at.column - 1 - skip]))
            carets = "^" * max(1, min(at.width, len(shown) - indent))
            lines += [f"{at.line} | {shown}", f"{' ' * len(str(at.line))} | {' ' * indent}{carets}"]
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
