"""Search for a schedule by driving the kernel's own `Overlap`, and noting each step."""

from collections.abc import Iterator
from heapq import merge
from itertools import accumulate

from qcheck_kernel.errors import Limit
from qcheck_kernel.paths.circuits import Circuit
from qcheck_kernel.paths.overlaps import Applied, Overlap
from qcheck_kernel.trees import Tree

SIDES = ("left", "right")


class Plan:
    """Effort is counted, not timed, so that a rerun writes the same certificate. A unit of it is
    one look at a wire or a term: some tens of nanoseconds."""

    def __init__(self, sides: tuple[Circuit, Circuit], given: str, coherent: bool, budget: int):
        self.overlap = Overlap(sides, given, coherent)
        self.steps: list[tuple[Tree, ...]] = []
        self.budget, self.spent = budget, 0
        self.tolerance = 0.0  # within which an angle is rounded

    def spend(self, effort: int) -> None:
        if self.spent + effort > self.budget:
            raise Limit("the sum over paths grew too large")
        self.spent += effort

    def do(self, name: str, *numbers: int) -> None:
        step = (name, *[f"{n:x}" for n in numbers])
        self.overlap.step(step)
        if name in SIDES and self.steps and self.steps[-1][0] == name:
            step = (name, f"{int(str(self.steps.pop()[1]), 16) + numbers[0]:x}")
        self.steps.append(step)

    def gates(self) -> Iterator[tuple[int, Applied]]:
        """Both sides' gates, in step by their shares of what is not Clifford.

        Rotations that cancel then meet early, and the sum stays small.
        """
        quarter = self.overlap.sum.turn // 4

        def weight(gate: Applied) -> int:
            _, wires, angle = gate
            step = quarter * len(wires) if len(wires) < 3 else 4 * quarter
            hard = any(unit or multiple % step for unit, multiple in angle)
            return 1000 * min(7, 2 ** len(wires) - 1) if hard else 1

        def timed(side: int) -> Iterator[tuple[float, int, int]]:
            ends = list(accumulate(map(weight, self.overlap.gates[side])))
            return ((end / ends[-1], side, k) for k, end in enumerate(ends))

        for _, side, k in merge(timed(0), timed(1)):
            yield side, self.overlap.gates[side][k]


def place(v: int) -> int:
    return v.bit_length() - 1
