"""A state as a sum over paths: √2^halves · Σ e^(i·phase(v)) |wires(v)⟩, up to a global phase.

The sum runs over Boolean variables, each named by one bit of a whole number: 2, 4, 8, and so on.
An angle is a whole multiple of each of some units. Unit 0 is a fraction of π, `turn` to the circle.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from itertools import compress, count

from qcheck_kernel import limits
from qcheck_kernel.errors import Rejected

Angle = tuple[tuple[int, int], ...]  # each unit with its multiple
VARIABLES = 2**15  # in use at once
AS_BYTES = bytes.maketrans(b"01", b"\0\1")


def places(mask: int) -> Iterable[int]:
    """Where the bits are 1."""
    if mask.bit_count() * 12 > mask.bit_length():
        return compress(count(), f"{mask:b}".encode()[::-1].translate(AS_BYTES))
    found = []
    while mask:
        found.append(mask.bit_length() - 1)
        mask ^= 1 << found[-1]
    return found


class Sum(ABC):
    """A wire that is not listed holds 0."""

    def __init__(self, turn: int) -> None:
        self.turn = turn
        self.halves = 0
        self.variables = 0
        self.vanished = False  # the sum is known to be 0

    def new(self) -> int:
        """The first variable that is not in use."""
        v = (self.variables + 2) & ~(self.variables | 1)
        limits.within(v.bit_length(), VARIABLES, "the number of path variables")
        self.variables |= v
        return v

    def change(self, v: int, rest: list[int]) -> None:
        """Put v ⊕ rest for v. Sound because that permutes the paths, if `rest` is free of v."""
        if not all(part & ~(self.variables & ~v | 1) == 0 for part in rest):
            raise Rejected("change", "a variable may be changed only by others that are in use")
        self._change(v, rest)

    def sum_out(self, v: int, pivot: int) -> None:
        """Sum over a variable that no wire holds, and whose part of the phase is v·(k·π/2 + π·Q).

        For an odd k, 1 + iᵏ·(-1)^Q is √2·(-i)^(k·Q) times a constant phase. For an even k, it is 2
        where Q = k/2 and 0 elsewhere, so that equation can be solved for the pivot.
        """
        if self._held(v):
            raise Rejected("held", "a variable that a wire holds cannot be summed")
        self.variables ^= v
        self._sum_out(v, pivot)

    def forget(self, wire: int) -> None:
        """Remove a discarded wire that is a factor by itself: a constant, or |+⟩ up to a phase."""
        v = self.bare(wire)
        if v is None:
            raise Rejected("entangled", "this wire holds more than one variable")
        self.drop(wire)
        if v:
            self.rephase(v)
            if self._held(v) or self._in_phase(v):
                raise Rejected("entangled", "this wire's variable occurs elsewhere")
            self.variables ^= v
            self.halves += 1

    @abstractmethod
    def hadamard(self, wire: int) -> None:
        """|x⟩ ↦ Σ (-1)^(x·y) |y⟩ / √2."""

    @abstractmethod
    def flip(self, wires: tuple[int, ...]) -> None:
        """X on the last of one or two wires, controlled by the other."""

    @abstractmethod
    def rotate(self, wires: tuple[int, ...], angle: Angle) -> None:
        """Add the angle, times the product of the wires, to the phase."""

    @abstractmethod
    def drop(self, wire: int) -> None:
        """Apply ⟨0| + ⟨1|."""

    @abstractmethod
    def bare(self, wire: int) -> int | None:
        """The one variable that the wire holds, negated or not; 0 for a constant; else None."""

    @abstractmethod
    def rephase(self, variables: int) -> None:
        """Remove the terms of the phase that depend on no other variables."""

    @abstractmethod
    def mirror(self) -> None:
        """Put the complex conjugate beside the state, each wire w's twin being ~w."""

    @abstractmethod
    def _held(self, v: int) -> bool: ...

    @abstractmethod
    def _in_phase(self, v: int) -> bool: ...

    @abstractmethod
    def _change(self, v: int, rest: list[int]) -> None: ...

    @abstractmethod
    def _sum_out(self, v: int, pivot: int) -> None: ...
