"""The ways in which a check ends without a verdict."""

from collections.abc import Iterable
from typing import TypeAlias

# Defined here so that errors can point at syntax; `trees` holds its operations.
Tree: TypeAlias = str | tuple["Tree", ...]


class Rejected(Exception):
    """The certificate does not establish its verdict. `reason` is a short fixed code."""

    def __init__(self, reason: str, detail: str) -> None:
        super().__init__(f"{reason}: {detail}")
        self.reason, self.detail = reason, detail


class Invalid(Rejected):
    """The text at `tree` has no meaning. `known` lists the names that could stand there."""

    def __init__(
        self, detail: str, tree: Tree = (), hint: str = "", known: Iterable[str] = ()
    ) -> None:
        super().__init__("invalid", detail)
        self.tree, self.hint, self.known = tree, hint, tuple(known)
        self.also: tuple[str, Tree] | None = None  # a second place that the fault involves


class IllFormed(Invalid):
    """A program breaks its language's formation rules, which refutes `wellformed`."""


class Limit(Exception):
    """The work is beyond the kernel's reach. This says nothing about the claim."""
