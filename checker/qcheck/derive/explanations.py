"""A counterexample in words: the parameters, the input, the outcome, and both sides' values."""

import re
from collections.abc import Iterator
from itertools import islice

from qcheck.derive.formulas import assignments, brief, decimal, ket_text, matrix_text
from qcheck.derive.runs import parallel, runs
from qcheck.derive.signals import differing_runs
from qcheck.syntax.source import located
from qcheck.tactics import methods
from qcheck.tactics.constants import approximate, looks_zero, substitute
from qcheck.tactics.quotients import divide
from qcheck.tactics.vectors import form, small_kets
from qcheck_kernel.display import classical, render
from qcheck_kernel.errors import IllFormed
from qcheck_kernel.exact.functions import sqrt
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, number
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.quantities import Extended, Quantities
from qcheck_kernel.rules import claims
from qcheck_kernel.rules.bounds import BoundedMaps
from qcheck_kernel.rules.goals import Goal, Maps, Matrices, Numbers, tested
from qcheck_kernel.trees import Tree, write

SMALL = 16  # entries of an operator that is worth printing


def explain(
    scope: Quantities, values: dict[str, Scalar], label: Tree, vectors: dict[str, Matrix]
) -> str:
    claim, state = scope.statement.claim, vectors.get("state")
    goal = dict(claims.goals(claim, scope, state))[label]()
    if claim[0] == "and":
        claim, label = claim[1 + int(write(label[0]))], label[1]
    lines = [f"at {assignments(values)}"] if values else []
    if label[0] in ("values", "maps", "ends", "rank") and label[1] != NOTHING:
        lines.append(f"start: {classical(label[1])}")
    if state is not None:
        lines.append(f"input: {ket_text(state) if state.width == 1 else matrix_text(state)}")
    turned = (
        (write(claim[0]).replace(">", "<"), *claim[:0:-1]) if claim[0] in (">", ">=") else claim
    )
    if claims.by_method(turned, scope) is not None:
        tactic = methods.tactic(write(scope.facts.witnesses.method() or ()))
        lines += tactic.explain(turned, label, goal, scope)
    elif claims.in_games(claim, scope) is not None:
        from qcheck.derive import strategies

        sides = _sides(goal, vectors) if isinstance(goal, Matrices | Maps) else []
        lines += strategies.explain(claim, label, goal, vectors, sides, scope)
    elif label[0] in ("values", "maps") and isinstance(goal, Numbers | Matrices | Maps):
        lines += _comparison(claim, label, goal, vectors)
    else:
        lines += _property(claim[1], label, goal, vectors, scope)
    if claim[0] == "==" and methods.languages(scope.statement) & {"qasm", "pattern"}:
        lines += methods.tactic("enclosures").closeness(claim, scope)
    return "\n".join(lines)


def _number(side: Extended) -> str:
    if side.divergence.variables() or not looks_zero(side.divergence):
        return f"∞, since it ends with probability {_number(Extended(ONE - side.divergence))}"
    if shares := side.value.variables():
        low, high = (decimal(substitute(side.value, dict.fromkeys(shares, x))) for x in (ZERO, ONE))
        return f"about {low}" if low == high else f"between {low} and {high}"
    return brief(side.value)


def _sides(goal: Matrices | Maps, vectors: dict[str, Matrix]) -> list[Scalar]:
    """The two sides' values on the vectors, as if those had norm 1."""
    given, test = vectors["input"], vectors.get("test", vectors["input"])
    norms = given.inner(given) * test.inner(test)
    if isinstance(goal, Maps):
        return [divide(tested(side, given, test), norms) for side in (goal.left, goal.right)]
    return [divide(test.inner(side @ given), sqrt(norms)) for side in (goal.left, goal.right)]


def _test(goal: Maps, vectors: dict[str, Matrix], outcome: Tree = NOTHING) -> Iterator[str]:
    entangled = vectors["input"].height != goal.left.inputs
    if vectors["input"].height > 1:
        remark = " (its first half is a reference, left alone)" if entangled else ""
        yield f"input: {ket_text(vectors['input'])}{remark}"
    if outcome != NOTHING:
        yield f"outcome: {classical(outcome)}"
    if vectors["test"].height > 1:
        yield f"test: is the output {ket_text(vectors['test'])}?"


def _comparison(
    claim: Tree, label: Tree, goal: Numbers | Matrices | Maps, vectors: dict[str, Matrix]
) -> Iterator[str]:
    if isinstance(goal, Numbers):
        values, verb = [goal.left.value, goal.right.value], "is"
        shown = [_number(goal.left), _number(goal.right)]
    else:
        values = _sides(goal, vectors)
        shown, verb = [brief(x) for x in values], "gives"
    if isinstance(goal, Maps):
        verb = "has probability"
        if isinstance(goal, BoundedMaps):
            shown = [
                f"at least {s}" if gap.rows else s for s, gap in zip(shown, goal.gaps, strict=True)
            ]
        yield from _test(goal, vectors, label[2])
    elif isinstance(goal, Matrices):
        v, u = vectors["input"], vectors.get("test", vectors["input"])
        if len(v.rows) == len(u.rows) == 1:
            yield f"entry: row {min(u.rows)}, column {min(v.rows)}, counting from 0"
        else:
            yield f"⟨v|M|v⟩ for v = {ket_text(v)}"
    order = reversed(shown) if claim[0] in (">", ">=") else shown
    for side, value in zip(claim[1:], order, strict=True):
        if verb != "is" or not _is_literal(side):
            yield f"{render(side)} {verb} {value}"
    difference = values[0] - values[1]
    if not any("∞" in text for text in shown) and not difference.variables():
        sizes = [abs(approximate(x)) for x in (difference, values[0])]
        if 0 < sizes[0] < 1e-6 * sizes[1]:
            yield f"the sides differ by about {sizes[0]:.3g}"


def _is_literal(tree: Tree) -> bool:
    return re.fullmatch(r"[-0-9./]+", render(tree)) is not None


def _node(node: Tree) -> str:
    if node == "in":
        return "the step"
    return f"process `{node}`" if isinstance(node, str) else _node(node[-1]) if node else "a step"


def _property(
    subject: Tree, label: Tree, goal: Goal, vectors: dict[str, Matrix], scope: Quantities
) -> Iterator[str]:
    match label, goal:
        case "formation", _:
            try:
                claims.check_formation(subject, scope)
            except IllFormed as error:
                yield from str(located(error, subject)).replace(": error:", ":", 1).splitlines()
        case ("ends", _), Numbers():
            program = scope.program(subject).entered(label[1])
            mixed = program.dimension(program.starts[NOTHING]) > 1
            yield from ["input: the maximally mixed state"] * mixed
            yield f"it ends with probability {_number(goal.left)}"
        case "trace", Numbers():
            yield f"the trace is {brief(goal.left.value)}"
        case ("ends" | "complete" | "bounded" as kind, where), Matrices():
            v = vectors["input"]
            yield from [f"input: {ket_text(v)}"] if v.height > 1 else []
            chance = brief(divide(form(goal.left, v), v.inner(v)))
            if kind == "ends":
                yield f"it ends with probability {chance}"
            else:
                yield f"the probabilities of {_node(where)} sum to {chance}"
        case ("projector" | "square", where, str(k)), _:
            yield f"operator {int(k) + 1} of {_node(where)} is not a projector"
        case ("rank", start), _:
            yield from _two_runs(subject, start, scope)
        case _, Maps():
            yield from _test(goal, vectors)
            yield f"that has weight {brief(_sides(goal, vectors)[1])}, which is no probability"
        case _:
            yield f"the semantics disagree at {write(label)}"


def _two_runs(subject: Tree, start: Tree, scope: Quantities) -> Iterator[str]:
    """Two ways through the program whose operators are not multiples of each other."""
    yield "the output can be mixed: it takes more than one Kraus operator"
    program, source = scope.program(subject), scope.statement.programs.get(write(subject), ())
    if source[:1] == ("pattern",):
        pair = differing_runs(program, source)
    else:
        found = list(islice(runs(program, start), 200))
        pairs = ((found[0], other) for other in found)
        pair = next(((a, b) for a, b in pairs if not parallel(a.operator, b.operator)), None)
    if pair is None:
        return
    (height, width), probe = pair[0].operator.shape, None
    if height * width > SMALL:
        kets = islice(small_kets(width), 4 * width)
        probe = next((v for v in kets if not parallel(*(run.operator @ v for run in pair))), None)
    for run in pair:
        m = run.operator if probe is None else run.operator @ probe
        scaled = m.scaled(sqrt(divide(number(m.width), m.inner(m))))
        if probe is None:
            yield f"{run.name}: applies a multiple of {matrix_text(scaled)}"
        else:
            yield f"{run.name}: applies an operator taking {ket_text(probe)} to {ket_text(scaled)}"
