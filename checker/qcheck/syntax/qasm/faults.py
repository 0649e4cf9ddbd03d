"""Syntax, what can be wrong with it, and the bounds on reading it."""

from typing import Any, NamedTuple

NESTING = 200  # of blocks, of expressions, and of calls
REGISTER = 2**16  # elements of one register or array
BITS = 8192  # of a number
GATES = 500_000  # after inlining and unrolling
ROUNDS = 100_000  # of one `for` loop
STEPS = 2_000_000  # of the work on the way; an expression or a statement is about one


class Syntax(NamedTuple):
    """A statement or an expression. `start` and `end` are positions in the `Sources`."""

    kind: str
    start: int
    end: int
    parts: tuple[Any, ...] = ()


class Fault(Exception):
    """Bad input. If it has no place, the innermost syntax being read supplies one."""

    def __init__(self, message: str, hint: str, at: Syntax | None = None) -> None:
        super().__init__(message)
        self.message, self.hint, self.at = message, hint, at


class Broken(Exception):
    """The program is ill-formed, which is for the kernel to say.

    `kind` is gate, qubit or variable for an undeclared name; else arity or repeat.
    """

    def __init__(self, kind: str, at: Syntax, *words: str, note: str = "") -> None:
        super().__init__(kind)
        self.kind, self.at, self.words, self.note = kind, at, words, note


def unsupported(feature: str, hint: str, at: Syntax | None = None) -> Fault:
    return Fault(f"{feature} is not supported", hint, at)


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'' if count == 1 else 's'}"
