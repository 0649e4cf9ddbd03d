"""Witnesses for the method `enclosures`. Floats only guess: the kernel checks in whole numbers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from qcheck.tactics import methods
from qcheck.tactics.enclosures import bounds, plans, telling, words
from qcheck.tactics.enclosures.nearness import closeness
from qcheck.tactics.enclosures.words import explain
from qcheck_kernel.enclosed.claims import Bound, Chances, Related
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.quantities import KEYWORDS
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, subtrees

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

__all__ = ["closeness", "explain", "find", "priority"]
WIDE = 7  # qubits, from which one state is far cheaper to follow than a matrix


def priority(statement: Statement) -> int | None:
    """Exact arithmetic goes first where it is cheap, since it shows exact values."""
    if methods.has_distance(statement):
        return -1
    claim = statement.claim
    if not all(_fits(part, statement) for part in (claim[1:] if claim[0] == "and" else [claim])):
        return None
    circuits = (tree for tree in statement.programs.values() if tree[0] == "qasm")
    wide = any(len(tree[1]) > WIDE for tree in circuits)
    return -1 if wide or plans.decimals(statement) > plans.FEW_DECIMALS else 1


def _fits(claim: Tree, statement: Statement) -> bool:
    if claim[0] not in ("==", "!=", "<", "<=", ">", ">="):
        return False
    sides = [statement.define.get(s, s) if isinstance(s, str) else s for s in claim[1:]]
    asked = [part for part in subtrees(tuple(sides)) if part and part[0] in KEYWORDS]
    known = ("prob", "state") if claim[0] == "==" else ("prob",)
    return all(part[0] in known and part in sides for part in asked)


def find(problem: object, search: Search) -> Tree:
    try:
        with np.errstate(over="raise", invalid="raise"):
            return _find(problem, search)
    except (ArithmeticError, np.linalg.LinAlgError):
        raise Limit(
            "the values are too large or too small for the search, which uses floats"
        ) from None


def _find(problem: object, search: Search) -> Tree:
    if isinstance(problem, Bound):
        return (bounds.below if problem.below else bounds.above)(problem, search)
    if isinstance(problem, Related):
        return telling.differ(problem, search)
    if isinstance(problem, Chances):
        return _chances(problem, search)
    raise Rejected("unknown-rule", "no search for this on enclosures")


def _chances(problem: Chances, search: Search) -> Tree:
    programs = [side[0] for side in problem.sides if isinstance(side, tuple)]
    for plan in plans.plans(programs, plans.FINE, search.statement):
        if problem.decided(plan, search.facts) is not None:
            words.remember(search, problem.address, words.chances(problem, plan))
            return plan
        if all(ball.radius.bit_length() < plans.FINE // 3 for ball in problem.balls[plan]):
            break
    raise Rejected("no-slack", "the two sides are too close for enclosures to tell apart")
