"""Find the vectors on which a goal without parameters fails, preferring small ones."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from qcheck.tactics import inputs
from qcheck.tactics.constants import Undefined, looks_zero, substitute
from qcheck.tactics.vectors import entangled, failing_ket, normalised, small_kets, telling_ket
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix, ket
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.quantities import Extended
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goal, Maps, Matrices, Numbers

Vectors = dict[str, Matrix]


def find(goal: Goal, facts: Facts) -> Vectors | None:
    """What `goal.refute` needs; and `state`, if the claim leaves its input out."""
    if isinstance(goal, Numbers):
        return _numbers(goal, facts)
    if isinstance(goal, Maps):
        return _maps((goal.right - goal.left).merged(), goal.relation)
    # The rest ask for their own witnesses.
    return _matrices(goal) if isinstance(goal, Matrices) else {}


def _fails(goal: Numbers, facts: Facts) -> bool:
    try:
        goal.refute({}, facts)
    except Rejected:
        return False
    return True


def _numbers(goal: Numbers, facts: Facts) -> Vectors | None:
    parts = [goal.right.value - goal.left.value, -goal.left.divergence, -goal.right.divergence]
    free = [g for x in [*goal.left, *goal.right] for g in inputs.input_variables(x)]
    if not free:
        return {} if _fails(goal, facts) else None
    for state in _states(inputs.place(free[0])[0], parts, goal):
        point = inputs.as_point(inputs.density(state) if state.width == 1 else state)
        try:
            left, right = (
                Extended(*(substitute(x, point) for x in side)) for side in (goal.left, goal.right)
            )
        except Undefined:
            continue
        if _fails(Numbers(goal.relation, left, right), facts):
            return {"state": normalised(state) if state.width == 1 else state}
    return None


def _states(d: int, parts: list[Scalar], goal: Numbers) -> Iterator[Matrix]:
    yield from inputs.small_states(d)
    penalised = [parts[0] + goal.right.divergence.scaled(2**k) for k in (10, 40)]
    for x in [*parts, *(penalised if goal.right.divergence.terms else [])]:
        observable = inputs.observable_of(x) if inputs.input_variables(x) else None
        if observable is not None and not _has_variables(observable):
            found = telling_ket(observable), failing_ket(observable, goal.relation == "<")
            yield from (vector for vector in found if vector is not None)


def _has_variables(matrix: Matrix) -> bool:
    return any(x.variables() for _, _, x in matrix.entries())


def _matrices(goal: Matrices) -> Vectors | None:
    difference = goal.right - goal.left
    free = [g for _, _, x in difference.entries() for g in inputs.input_variables(x)]
    for state in inputs.small_states(inputs.place(free[0])[0]) if free else ():
        point = inputs.as_point(inputs.density(state) if state.width == 1 else state)
        sides = (side.map(partial(substitute, point=point)) for side in (goal.left, goal.right))
        if (found := _matrices(Matrices(goal.relation, *sides))) is not None:
            return {"state": normalised(state) if state.width == 1 else state, **found}
    if _has_variables(difference):
        return None
    if goal.relation != "==":
        vector = failing_ket(difference, goal.relation == "<")
        return None if vector is None else {"input": vector}
    if difference.height == difference.width and (vector := telling_ket(difference)) is not None:
        return {"input": vector, "test": vector}
    for r, c, x in sorted(difference.entries(), key=lambda entry: entry[:2]):
        if not looks_zero(x):
            return {"input": ket(c, difference.width), "test": ket(r, difference.height)}
    return None


def _maps(difference: Map, relation: str) -> Vectors | None:
    """Equal maps agree on a spanning set of inputs. An order may fail only on an entangled one."""
    d = difference.inputs
    if not difference.terms:
        return None
    for state in islice(small_kets(d), None if relation == "==" else d + 24):
        output = difference(state @ state.dagger())
        test = telling_ket(output) if relation == "==" else not_positive(output)
        if test is not None:
            return {"input": state, "test": test}
    test = None if relation == "==" else not_positive(difference.choi())
    return None if test is None else {"input": entangled(d), "test": test}


def not_positive(matrix: Matrix) -> Matrix | None:
    skew = matrix - matrix.dagger()
    if not all(looks_zero(x) for _, _, x in skew.entries()):
        return telling_ket(skew)
    return failing_ket(matrix, False)
