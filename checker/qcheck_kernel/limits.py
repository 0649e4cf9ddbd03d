"""Bounds that turn runaway work into a prompt refusal."""

import gc
import sys

from qcheck_kernel.errors import Limit

FILE_BYTES = 2**28
NESTING = 1000  # of brackets in a tree
YAML_NESTING = 100
DIGITS = 200_000  # of a numeral, or of the result of a power
WHOLE_BITS = 2**15  # of a count, an index, or an entry of an enclosed witness
EXPONENT = 100_000
DIMENSION = 2**16
ENTRIES = 2**21  # non-zero entries in one matrix
PRODUCTS = 2**25  # of entries, to multiply two matrices, or to apply an edge's gates to one
PRODUCT_TERMS = 2**20  # pairs of terms in one product of scalars
PRECISION = 2**13  # bits of an enclosure, or of the denominator of a multiple of π
NODES = 200_000  # of a process graph
EXPLORE = 2**12  # expansions that a proof may ask for
CIRCUIT_NODES = 20_000  # a circuit's places, with its classical values there
INTEGER_BITS = 8192  # of a circuit's classical values
GATES = 2**22  # of a circuit whose loops are run out
PATH_TERMS = 2**18  # of a sum over paths
PATH_WIDTH = 18  # variables in one table, when such a sum is finished
EVENTS = 2000  # of a strategy, or moves of a game
BRANCHES = 20_000  # of the operational or pure semantics; runs and configurations of a game


def within(size: int, limit: int, what: str) -> None:
    if size > limit:
        raise Limit(f"{what} is past the limit of {limit}")


def configure_interpreter() -> None:
    """Let Python's own limits admit what the bounds above do."""
    gc.set_threshold(100_000)  # large trees hold no cycles, and looking for some costs a quarter
    sys.set_int_max_str_digits(0)
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 20 * NESTING))
