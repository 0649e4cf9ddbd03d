"""Sign arguments that are linear in their unknown multipliers, which z3 finds."""

from collections.abc import Iterator
from itertools import islice

from qcheck.tactics import smt
from qcheck.tactics.hypotheses import Hypothesis, stated
from qcheck.tactics.polynomials import TRUE, Problem, canonical, times
from qcheck_kernel.exact.scalar import ONE, Scalar, number, total
from qcheck_kernel.trees import Tree

COLUMNS = 2500


def _any(x: Scalar) -> Hypothesis:
    return Hypothesis(">=", x, stated("any", x))  # only ever multiplies an equation


def vanishing(problem: Problem, degree: int) -> Iterator[Hypothesis]:
    """Multiples of the assumed equations."""
    for equation in problem.equations:
        for monomial in problem.monomials(degree - problem.degree(equation.value)):
            for constant in [ONE, *problem.constants]:
                yield times(equation, _any(monomial * constant))


def _signed(problem: Problem, degree: int, most: int) -> Iterator[Hypothesis]:
    """Products of inequalities, times squares of monomials, times positive constants."""
    scales = problem.scales(bounds=True)
    for product in problem.products(degree, most):
        for root in problem.monomials((degree - problem.degree(product.value)) // 2):
            square = Hypothesis(">=", root * root, ("square", stated("any", root)))
            base = times(product, TRUE if root == ONE else square)
            yield from (times(base, scale) for scale in scales)


def combination(problem: Problem, relation: str, degree: int, most: int) -> Tree | None:
    """The target as a combination of `vanishing` and, for an order, of `_signed` values."""
    columns = list(islice(vanishing(problem, degree), COLUMNS))
    if relation != "==":
        columns += islice(_signed(problem, degree, most), COLUMNS)
    found = smt.multipliers(problem.target, [h[:2] for h in columns], relation == ">")
    if found is None:
        return None
    terms = (
        ("*", stated("any" if h.relation == "==" else ">", number(c)), h.term)
        for c, h in zip(found, columns, strict=True)
        if c
    )
    return ("+", *terms)


def cofactor(problem: Problem, nonzero: Scalar, degree: int) -> tuple[Scalar, Tree] | None:
    """y with target·y = nonzero + a multiple of the equations, and that multiple as a term."""
    room = degree - problem.degree(problem.target)
    monomials = islice(problem.monomials(room), COLUMNS // 8)
    factors = [m * constant for m in monomials for constant in [ONE, *problem.constants]]
    zeros = list(islice(vanishing(problem, degree), COLUMNS))
    columns = [canonical(y * problem.target) for y in factors] + [-h.value for h in zeros]
    found = smt.multipliers(canonical(nonzero), [("==", x) for x in columns], False)
    if found is None:
        return None
    y = total(x.scaled(c) for x, c in zip(factors, found, strict=False))
    rest = zip(zeros, found[len(factors) :], strict=True)
    return y, ("+", *(("*", stated("any", number(c)), h.term) for h, c in rest if c))
