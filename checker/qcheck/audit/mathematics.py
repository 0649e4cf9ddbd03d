"""A denotation as equations between matrices, ready to be set as tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

from qcheck.derive import denotations
from qcheck.derive.formulas import WIDE, decimal, matrix_lines, matrix_rows, text, without_constant
from qcheck.derive.scopes import NoFormula, symbolic
from qcheck.derive.strategies import describe, follows
from qcheck.tactics.notation import scalar_tree
from qcheck.tactics.quotients import divide
from qcheck.tactics.search import Search
from qcheck_kernel.display import classical
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.functions import is_zero, sqrt
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import ONE, Scalar
from qcheck_kernel.games.claims import strategy_of
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.semantics import observable
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.verdicts import Case

DIMENSION = 32  # of an input or an output
TABLE, ENTRIES = 8, 256  # the rows of a table that is mostly zeros, and the entries of any
MATRICES, EVENTS, CHARACTERS = 32, 40, 6000
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Equation(NamedTuple):
    """name = factor · rows. A scalar, or a sum of kets and bras, is a single entry."""

    name: str
    factor: str
    rows: list[list[str]]


class Branch(NamedTuple):
    case: str  # its classical input and result
    formula: str
    equations: list[Equation]


@dataclass(frozen=True)
class Meaning:
    branches: list[Branch] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)  # a strategy's events


def _too_large(why: str) -> Limit:
    return Limit(f"too large to show: {why}; `qcheck show` may print it")


def meaning(statement: Statement, cases: tuple[Case, ...] = ()) -> Meaning:
    try:
        with symbolic(statement, cases=cases) as (scope, search):
            if scope.is_strategy(statement.claim):
                found = _valuation(statement.claim, scope)
            else:
                found = Meaning(list(_branches(scope.program(statement.claim), search)))
    except NoFormula as error:
        found = Meaning()
        for relation, sign in (("!=", "≠"), ("==", "=")):
            inner = meaning(statement, (*cases, (relation, scalar_tree(error.pole))))
            where = f"where {without_constant(error.pole)} {sign} 0"
            found.branches.extend(
                b._replace(case=f"{where}, {b.case}".removesuffix(", ")) for b in inner.branches
            )
            found.lines[:] = inner.lines
    rows = (row for branch in found.branches for e in branch.equations for row in e.rows)
    if sum(len(x) for row in rows for x in row) > CHARACTERS:
        raise _too_large("its formulas would fill over a page")
    return found


def _valuation(tree: Tree, scope: Quantities) -> Meaning:
    s = strategy_of(tree, scope)
    if len(s.plays) > EVENTS:
        raise _too_large(f"it has over {EVENTS} events")
    given = [x for x in s.events.configurations if not follows(s, x)]
    if len(given) > MATRICES:
        raise _too_large(f"it has over {MATRICES} values")
    equations = []
    for x in given:
        name, value = f"Q({{{', '.join(map(write, s.named(x)))}}})", s.valuation(x)
        factor = _common_factor(value) if value.height > 1 else ONE
        equations.append(_equation(name, value.scaled(divide(ONE, factor)), factor))
    events = takewhile(lambda line: not line.startswith("values"), describe(tree, scope))
    note = "a factor for each event; a further Opponent event adds the identity"
    return Meaning([Branch("values", note, equations)], list(events))


def _branches(program: Program, search: Search) -> Iterator[Branch]:
    if max(map(program.dimension, [*program.starts.values(), *program.reached()])) > DIMENSION:
        raise _too_large(f"its dimension is past {DIMENSION}")
    count = 0
    for start in program.starts:
        entered, given = program.entered(start), _case("input", start)
        maps = observable.denotation(entered, search.facts)
        shown = {result: value for result, value in maps.items() if value.merged().terms}
        for result in sorted(shown, key=lambda r: (len(classical(r)), classical(r))):
            weighted = denotations.kraus_form(shown[result], program, start, result, search)
            if count + len(weighted or [0]) > MATRICES:
                raise _too_large(f"it has over {MATRICES} matrices")
            formula, equations = _map(shown[result], weighted, count)
            count += len(equations)
            yield Branch(", ".join(given + _case("result", result)), formula, equations)
        if not is_zero(gap := observable.gap(entered, search.facts).trace()):
            bound = text(gap) if gap.variables() else f"about {decimal(gap)}"
            yield Branch(", ".join([*given, "runs not explored"]), f"probability ≤ {bound}", [])
        elif not shown:
            yield Branch("".join(given), "ρ ↦ 0: no run ends", [])


def _case(word: str, value: Tree) -> list[str]:
    return [] if value in (NOTHING, "_") else [f"{word} {classical(value)}"]


def _map(
    value: Map, weighted: denotations.Weighted | None, count: int
) -> tuple[str, list[Equation]]:
    if weighted is None:
        name = f"J{count + 1}".translate(SUBSCRIPTS)
        return f"the map with the Choi matrix {name}", [_equation(name, value.choi())]
    if value.inputs == value.outputs == 1:
        return f"probability {text(value.choi()[0, 0])}", []
    terms, equations = [], []
    for k, (weight, operator) in enumerate(weighted, count + 1):
        name = f"K{k}".translate(SUBSCRIPTS)
        factor = _common_factor(operator)
        weight, operator = weight * factor.norm2(), operator.scaled(divide(ONE, factor))
        term = f"{name}{' ρ ' * (value.inputs > 1)}{name}†"
        if not weight.variables() and (weight.rational() or 0) > 0:
            equations.append(_equation(name, operator, sqrt(weight)))
        else:
            term = f"({text(weight)})·{term}" if " " in text(weight) else f"{text(weight)}·{term}"
            equations.append(_equation(name, operator))
        terms.append(term)
    return ("ρ ↦ " if value.inputs > 1 else "the state ") + (" + ".join(terms) or "0"), equations


def _common_factor(matrix: Matrix) -> Scalar:
    """The modulus of an entry, if taking it out makes the matrix shorter to write."""
    squares = (x.norm2() for _, _, x in matrix.entries() if len(x.terms) <= 8)
    rational = [x for x in squares if x.rational()]
    if not rational:
        return ONE
    factors = ONE, sqrt(min(rational, key=lambda x: x.rational() or 0))
    scaled = {f: matrix.scaled(divide(ONE, f)) for f in factors}
    return min(scaled, key=lambda f: sum(len(text(x)) for _, _, x in scaled[f].entries()))


def _equation(name: str, matrix: Matrix, factor: Scalar = ONE) -> Equation:
    """A large matrix that is mostly zeros is written in kets and bras."""
    size = matrix.height * matrix.width
    mostly_zero = 4 * sum(1 for _ in matrix.entries()) <= size
    if mostly_zero and max(matrix.shape) > (WIDE if 1 in matrix.shape else TABLE):
        return Equation(name, "", [matrix_lines(matrix.scaled(factor))])
    if size > ENTRIES:
        raise _too_large("it has a dense {} × {} matrix".format(*matrix.shape))
    return Equation(name, "" if factor == ONE else text(factor), matrix_rows(matrix))
