"""With how many bits, and for how many rounds of each loop, to run programs."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from qcheck_kernel.programs.graph import Program
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import NUMERAL, Tree, rational, subtrees

FINE = 149  # bits that show a difference of 1e-30, and fill five of Python's digits
ROUNDS = (16, 64, 256, 1024, 4096)
FEW_DECIMALS = 4  # each may double the length of an exact amplitude
SOLVABLE = 4  # the dimension up to which a loop is solved exactly in about a second


def rounded_numerals(statement: Statement) -> list[Fraction]:
    """The numerals of the programs that look like rounded angles."""
    atoms = (part for part in subtrees(tuple(statement.programs.values())) if isinstance(part, str))
    values = (rational(atom) for atom in atoms if not atom.isdigit() and NUMERAL.fullmatch(atom))
    return [value for value in values if value.denominator > 4]


def decimals(statement: Statement) -> int:
    return len(rounded_numerals(statement))


def looping(programs: Sequence[Program]) -> list[int]:
    """The dimension of each node that lies on a loop."""
    parts = ((p, part) for p in programs for part in p.components(p.starts.values()))
    return [p.dimension(node) for p, part in parts if p.is_loop(part) for node in part]


def plans(programs: Sequence[Program], bits: int, statement: Statement) -> Iterator[Tree]:
    """Ever finer. The caller stops as soon as the radius is no longer what is in the way."""
    loops = looping(programs)
    if not loops:
        yield from ((str(bits * factor), "0") for factor in (1, 2, 8))
        return
    solvable = max(loops) <= SOLVABLE and decimals(statement) <= FEW_DECIMALS
    # A loop that is slow, or that some runs never leave, has to be solved.
    yield from ((str(bits), str(rounds)) for rounds in (ROUNDS[:2] if solvable else ROUNDS))
    if solvable:
        yield from ((str(bits * factor), "solved") for factor in (1, 8))
