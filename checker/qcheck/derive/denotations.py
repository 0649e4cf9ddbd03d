"""What `qcheck show` prints: a program without its loops, or the value of an expression."""

from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from qcheck.derive import strategies
from qcheck.derive.formulas import brief, decimal, matrix_lines, text, without_constant
from qcheck.derive.runs import runs
from qcheck.derive.traces import trace
from qcheck.tactics import failures, inputs
from qcheck.tactics.constants import approximate, looks_true, ordered, substitute
from qcheck.tactics.notation import scalar_tree
from qcheck.tactics.positive import divisors
from qcheck.tactics.prover import EFFORTS, SPLITS, Attempt, Unknown
from qcheck.tactics.quotients import divide, simplify
from qcheck.tactics.search import Search
from qcheck.tactics.vectors import eliminated
from qcheck_kernel import verdicts
from qcheck_kernel.display import classical, render
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.functions import is_zero, sqrt
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix, sparse
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.quantities import Every, Quantities
from qcheck_kernel.semantics import observable
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree
from qcheck_kernel.verdicts import Case

Weighted = list[tuple[Scalar, Matrix]]  # ρ ↦ Σ weight·KρK†
AS_WRITTEN = 8  # up to so many operators are shown as the program has them


class Tracing(NamedTuple):
    levels: int
    start: Tree | None
    state: Tree | None


def show(statement: Statement, tracing: Tracing | None = None) -> list[str]:
    """The statement's claim is the expression. Bounds are shown only if nothing exact is found."""
    found: list[tuple[float, list[str]]] = []
    for effort in EFFORTS[:3]:
        attempt = Attempt(statement, effort)
        try:
            lines = _by_cases(attempt, tracing, ())
        except (Limit, Unknown):
            explored = any("explore" in search.options for search in attempt.searches)
            if not found and (effort == EFFORTS[2] or not explored):
                raise
            continue
        gaps = [high - low for s in attempt.searches for low, high in s.facts.bounds.values()]
        if not gaps:
            return lines
        found.append(
            (sum(1.0 if gap.variables() else approximate(gap).real for gap in gaps), lines)
        )
    return min(found)[1]


def _by_cases(attempt: Attempt, tracing: Tracing | None, cases: tuple[Case, ...]) -> list[str]:
    """A pole gives a case of its own."""
    statement, search = attempt.statement, attempt.search(symbolic=True)
    try:
        scope = verdicts.assuming(statement, search.facts, cases)
        if tracing is not None:
            return list(trace(statement.claim, *tracing, scope, search))
        if scope.is_strategy(statement.claim):
            return list(strategies.describe(statement.claim, scope))
        if scope.is_program(statement.claim):
            return list(_program(scope.program(statement.claim), search))
        return list(_value(statement.claim, scope))
    except Rejected as error:
        unknown = attempt.failed(error, search)
        pole = attempt.split_value(error, search) if len(cases) < SPLITS else None
        if pole is None:
            raise unknown from None
    lines = []
    for relation, symbol in (("!=", "≠"), ("==", "=")):
        inner = _by_cases(attempt, tracing, (*cases, (relation, scalar_tree(pole))))
        lines += [f"where {without_constant(pole)} {symbol} 0:", *(f"  {line}" for line in inner)]
    return lines


def _labelled(label: str, matrix: Matrix) -> list[str]:
    lines = matrix_lines(matrix)
    return [label + lines[0], *(" " * len(label) + line for line in lines[1:])]


def _value(tree: Tree, scope: Quantities) -> Iterator[str]:
    for start in scope.starts(tree):
        scope.about(Every(start))
        name = render(tree) + ("" if start == NOTHING else f" from {classical(start)}")
        value = scope.extended(tree) if scope.counts_steps(tree) else scope.value(tree)
        if isinstance(value, Matrix):
            yield from _labelled(f"{name} = ", value)
        elif isinstance(value, Scalar) or scope.facts.holds("==", value.divergence):
            yield from _scalar(name, value if isinstance(value, Scalar) else value.value)
        elif scope.facts.holds(">", value.divergence):
            yield f"{name} = ∞"
        else:
            yield from _scalar(name, value.value)
            yield "but it is ∞ wherever this is not 0:"
            yield from _scalar("the probability of not ending", value.divergence)


def _scalar(name: str, x: Scalar) -> Iterator[str]:
    x = simplify(x)
    linear = inputs.observable_of(x) if inputs.input_variables(x) else None
    if linear is not None:
        yield f"{name} = tr(E·ρ) on the input ρ, for"
        yield from _labelled("  E = ", linear)
    elif failures.has_share(x):
        shares = [g for g in ordered(x.variables()) if g.name.startswith("(share ")]
        ends = [substitute(x, dict.fromkeys(shares, end)) for end in (ZERO, ONE)]
        low, gap = (text(v) if v.variables() else decimal(v) for v in (ends[0], ends[1] - ends[0]))
        yield f"{name} is at least about {low}, and at most about {gap} more"
    elif x.variables() or (exact := text(x)) == brief(x):
        yield f"{name} = {text(x)}"
    else:
        yield f"{name} = {exact} ≈ {decimal(x)}"


def _program(program: Program, search: Search) -> Iterator[str]:
    """As a process that ends in one transition."""
    count = 0
    matrices: list[str] = []
    for start in program.starts:
        name = render(program.name) + ("" if start == NOTHING else f" from {classical(start)}")
        actions = []
        maps = observable.denotation(program.entered(start), search.facts)
        for result, value in sorted(maps.items(), key=lambda item: _rank(program, item[0])):
            weighted = kraus_form(value, program, start, result, search)
            target = "end" if result in (NOTHING, "_") else classical(result)
            target = f"({target})" if " " in target and target[0] != "(" else target
            if weighted is None:
                count += 1
                actions.append(f"[choi(J{count}, {value.inputs})].{target}")
                matrices += _labelled(f"J{count} = ", value.choi())
                continue
            names = []
            for weight, operator in weighted:
                count += 1
                if weight.variables() or len(sqrt(weight).generators()) > 2:
                    names.append(f"√({text(weight)})·K{count}")
                else:
                    names.append(f"K{count}")
                    operator = operator.scaled(sqrt(weight))
                matrices += _labelled(f"K{count} = ", operator)
            actions += [f"[{', '.join(names)}].{target}"] if names else []
        gap = observable.gap(program.entered(start), search.facts).trace()
        if not is_zero(gap):
            search.facts.bounds[program.name, start] = ZERO, gap
            bound = text(gap) if gap.variables() else decimal(gap)
            actions.append(f"other runs, of probability at most {bound}")
        yield f"{name} = {' + '.join(actions) or '0: no run ends'}"
    yield from (f"  {line}" for line in matrices)


def _rank(program: Program, result: Tree) -> tuple[int, int]:
    """As declared; and of the rest, the shortest first."""
    declared = program.results
    return declared.index(result) if result in declared else len(declared), len(classical(result))


def kraus_form(
    value: Map, program: Program, start: Tree, result: Tree, search: Search
) -> Weighted | None:
    weighted = _kraus(value, search)
    return None if weighted is None else _in_phase(weighted, program, start, result)


def _kraus(value: Map, search: Search) -> Weighted | None:
    """Kraus operators from the Choi matrix's factors; None if it has none that always divide."""
    terms = value.merged().terms
    if len(terms) <= AS_WRITTEN and all(term.pure for term in terms):
        return [(term.weight, term.left) for term in terms]
    vanishes = cache(search.always_zero)
    rest, found = value.choi().map(simplify), []
    if not all(vanishes(x) for _, _, x in (rest - rest.dagger()).entries()):
        return None
    while (rest := rest.map(lambda x: ZERO if vanishes(x) else x)).rows:
        k = min(rest.rows, key=lambda k: (bool(rest[k, k].variables()), k))
        weight = rest[k, k]
        if weight == ZERO or not (weight.variables() or looks_true(">", weight)):
            return None
        column, rest = eliminated(rest, k)
        if not all(search.facts.holds("!=", d) for d in divisors([column])):
            return None
        d = value.outputs
        entries = ((r % d, r // d, x) for r, _, x in column.entries())
        found.append((weight, sparse(d, value.inputs, entries)))
    return found


def _in_phase(weighted: Weighted, program: Program, start: Tree, result: Tree) -> Weighted:
    """An operator's phase is arbitrary, so take that of a run which applies a multiple of it."""
    written = [run.operator for run in islice(runs(program, start), 16) if run.result == result]
    chosen = []
    for weight, operator in weighted:
        norm = operator.inner(operator)
        for other in written:
            size = other.inner(other)
            if not size.variables() and is_zero(other.inner(operator).norm2() - size * norm):
                weight, operator = divide(weight * norm, size), other
                break
        chosen.append((weight, operator))
    return chosen
