"""What it means when the kernel's rules fail during a search: bad input, or a lead to follow."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

import numpy as np

from qcheck import clock
from qcheck.errors import InputError
from qcheck.syntax.source import Atom, Node, span_of
from qcheck.tactics import inputs
from qcheck.tactics.constants import Point, substitute
from qcheck.tactics.positive import NotPositive
from qcheck.tactics.search import Search
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.display import classical, render
from qcheck_kernel.errors import Invalid, Rejected
from qcheck_kernel.exact.matrix import dense
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.quantities import NotAState
from qcheck_kernel.rules.facts import Facts, Undecided, Unproved
from qcheck_kernel.semantics.observable import NoDenotation
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, subtrees

INTERVALS = 4  # that a reason lists
Values = dict[str, Scalar]  # of the parameters


def cause(error: Rejected) -> Rejected:
    return error.cause if isinstance(error, NoDenotation | NotAState) else error


def values_at(statement: Statement, point: Point) -> Values:
    return {name: substitute(x, point) for name, x in statement.unknowns().items()}


def has_share(x: Scalar) -> bool:
    """Whether x depends on a quantity that is known only to lie between two bounds."""
    return any(g.name.startswith("(share ") for g in x.variables())


def failing_point(error: Rejected, search: Search) -> Point | None:
    """Allowed values at which what could not be shown is in fact false."""
    root = cause(error)
    if isinstance(root, Unproved) and not has_share(root.x):
        return search.failing_point(root.relation, root.x)
    return root.point if isinstance(root, NotPositive) else None


def _is_users(tree: Tree) -> bool:
    return any(isinstance(part, Atom | Node) for part in subtrees(tree))


def raise_if_bad_input(error: Rejected, search: Search, fixed: Values | None = None) -> None:
    """A side condition that is false, not merely unproved, is the spec's fault."""
    if isinstance(cause(error), Invalid):
        raise cause(error)
    tree: Tree
    if isinstance(error, NoDenotation):
        tree, message = (
            (error.node, error.program.name),
            "the probabilities here sum to more than 1",
        )
        hint = "a loop, or `steps`, needs every step to be a superoperator: try superoperator(P)"
    elif isinstance(error, NotAState):
        tree, message = error.tree, "this matrix is not positive, so is no density matrix"
        hint = "an input is a unit ket, or a positive matrix of trace 1"
    elif isinstance(error, Unproved) and error.condition is not None:
        message, tree = error.condition
        hint = (
            "rule that out under `assume`" if search.statement.parameters else "correct the value"
        )
    else:
        return
    point = failing_point(error, search) if _is_users(tree) else None
    if point is not None:
        raise _bad_input(tree, message, hint, fixed or values_at(search.statement, point))


def _bad_input(tree: Tree, message: str, hint: str, values: Values) -> InputError:
    if values:
        with clock.importing():
            from qcheck.derive.formulas import assignments
        message += f" when {assignments(values)}"
    return span_of(tree).error(message, hint)


def reason(error: Rejected, search: Search) -> str:
    """Why a claim stays unknown."""
    root = cause(error)
    if isinstance(root, Undecided):
        return "it depends on whether a value is zero, and no split into cases settled that"
    if not isinstance(root, Unproved):
        return f"no witness was found ({root.detail})"
    if has_share(root.x):
        return "the certified bounds do not settle it"
    what = f"that this never happens: {root.condition[0]}" if root.condition else "for it"
    if root.x.variables() and not inputs.input_variables(root.x):
        _, none = search.region(root.x).failing_point(root.relation, root.x)
        if none:
            return f"z3 says that there is no counterexample, but no witness was found {what}"
    return f"no counterexample was found, and no witness {what}"


def intervals(attempts: list[Facts]) -> str:
    """The best bounds that any attempt had on each quantity, if there were any."""
    best: dict[str, tuple[float, float]] = {}
    for facts in attempts:
        for quantity, (low, high) in facts.bounds.items():
            ends = _range(low), _range(high)
            if ends[0] and ends[1]:
                starts = [p[2] for p in subtrees(quantity[1]) if p[:1] == ("start",) and p[2]]
                label = render(quantity[0]) + "".join(f" from {classical(s)}" for s in starts[:1])
                old = best.get(label, (-math.inf, math.inf))
                least, most = ends[0][0], ends[1][1]
                if least == most != 0:  # apart by less than a float can show
                    least = math.nextafter(least, -math.inf)
                best[label] = max(old[0], least), min(old[1], most)
    shown = [
        f"{label} lies in [{_outwards(low, ROUND_FLOOR)}, {_outwards(high, ROUND_CEILING)}]"
        for label, (low, high) in list(best.items())[:INTERVALS]
    ]
    return "\n".join(["the certified bounds do not settle it:", *shown]) if shown else ""


def _outwards(x: float, rounding: str) -> str:
    return f"{Decimal(x).quantize(Decimal('1e-12'), rounding).normalize():f}"


def _range(x: Scalar) -> tuple[float, float] | None:
    """Over every input, if x depends on one; None if it depends on parameters."""
    matrix = inputs.observable_of(x) if inputs.input_variables(x) else dense([[x]])
    if matrix is None or any(entry.variables() for _, _, entry in matrix.entries()):
        return None
    values = np.linalg.eigvalsh(to_numpy(matrix))
    return float(values[0]), float(values[-1])
