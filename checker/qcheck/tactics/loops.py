"""Find the witness Y with (1 - T)²·Y = A for a loop."""

from collections import defaultdict
from collections.abc import Callable
from math import lcm
from typing import Any, TypeAlias

import flint

from qcheck.tactics.quotients import (
    FreeRing,
    Quotient,
    as_fraction,
    is_algebraic,
    simplify,
)
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.matrix import Matrix, ket, sparse
from qcheck_kernel.exact.scalar import ONE, UNIT, Monomial, Scalar, dot
from qcheck_kernel.programs.graph import Program, transport
from qcheck_kernel.rules.loops import Loop
from qcheck_kernel.trees import Tree

UNKNOWNS = 4096  # rational ones; past this, exact solving takes minutes and gigabytes
SYMBOLIC_UNKNOWNS = 600
COEFFICIENTS = 2**20
OPERATOR_TERMS = 2**14
INEXACT_COEFFICIENTS = 2**16  # of T, times the distinct phases of decimal angles in them
WORTH_HALVING = 32  # entries
TERM_PRODUCTS = 2**23  # in writing down one round

Entry: TypeAlias = tuple[Tree, int, int]  # a node, and a place in an observable there
Vector: TypeAlias = dict[Entry, Scalar]
Column: TypeAlias = tuple[defaultdict[int, Any], int]  # numerators by row, and their denominator
Systems: TypeAlias = dict[Tree, "RationalSystem"]  # by program and nodes


def solve(loop: Loop, vanishes: Callable[[Scalar], bool], systems: Systems) -> dict[Tree, Matrix]:
    """Each Y[q] as a Choi matrix. T acts on each block of it separately."""
    blocks: dict[tuple[int, int], Vector] = {}
    for node, value in loop.exits.items():
        d = value.outputs
        for r, c, x in value.choi().entries():
            blocks.setdefault((r // d, c // d), {})[node, r % d, c % d] = simplify(x)
    solutions = _solutions(loop, list(blocks.values()), vanishes, systems) if blocks else []
    entries: dict[Tree, list[tuple[int, int, Scalar]]] = {node: [] for node in loop.exits}
    for (j, k), solution in zip(blocks, solutions, strict=True):
        for (node, r, c), x in solution.items():
            d = loop.exits[node].outputs
            entries[node].append((j * d + r, k * d + c, x))
    sizes = {node: value.inputs * value.outputs for node, value in loop.exits.items()}
    return {node: sparse(size, size, entries[node]) for node, size in sizes.items()}


def require_within_reach(program: Program) -> None:
    """Refuse a dense circuit after one column of each round, as all d of them can take minutes."""
    parts = program.components(program.starts.values())
    for node in (node for part in parts if program.is_loop(part) for node in part):
        for edge in (edge for edge in program.edges[node] if len(edge.operators) > 1):
            layout, d = program.wires[node], program.dimension(node)
            column = ket(d - 1, d)
            for operator in edge.operators:
                after = (*(w for w in layout if w[0] not in operator.inputs), *operator.outputs)
                column, layout = transport(column, layout, [operator], after), after
                if d * sum(len(x.terms) for *_, x in column.entries()) > OPERATOR_TERMS:
                    raise _too_large(OPERATOR_TERMS, "terms for one round's operator")
            entries = [x for *_, x in column.entries()]
            _require_few_angles(entries, (d * len(entries)) ** 2)


def _require_few_angles(scalars: list[Scalar], coefficients: int) -> None:
    powers = {power for x in scalars for m in x.terms for power in m.powers}
    angles = sum(g.kind == "phase" and not (g.variables or g.turn) for g, _ in powers)
    if angles * coefficients > INEXACT_COEFFICIENTS:
        raise Limit("this loop has too many decimal angles for its size to be solved exactly")


def _solutions(
    loop: Loop, exits: list[Vector], vanishes: Callable[[Scalar], bool], systems: Systems
) -> list[Vector]:
    """`steps` asks twice about each loop, with other exits, so its system is kept."""
    key = loop.address[0], tuple(loop.steps)
    if key in systems and systems[key].covers(exits) and (found := systems[key].solve(exits)):
        return found
    images = _round(loop, exits)
    monomials = {m for image in images.values() for x in image.values() for m in x.terms}
    if is_algebraic(Scalar(dict.fromkeys(monomials, 1))):
        halved = len(images) >= WORTH_HALVING and all(map(_is_hermitian, exits))
        for kind in (HermitianSystem, RationalSystem) if halved else (RationalSystem,):
            system = systems[key] = kind()
            if system.build(images, exits) and (found := system.solve(exits)):
                return found
    return _over_fractions(images, exits, vanishes)


def _too_large(limit: int, what: str = "unknowns") -> Limit:
    return Limit(f"solving this loop exactly takes over {limit} {what}")


def _round(loop: Loop, exits: list[Vector]) -> dict[Entry, Vector]:
    """T's image of each entry that the exits can lead to."""
    into: dict[Tree, list[tuple[Tree, Scalar, Matrix, Matrix]]] = {node: [] for node in loop.steps}
    for node, steps in loop.steps.items():
        for target, step in steps.items():
            into[target] += [(node, w, a.dagger(), b.dagger()) for w, a, b in step.terms]
    images: dict[Entry, Vector] = {}
    pending = [entry for vector in exits for entry in vector]
    seen, work = set(pending), 0
    while pending:
        target, r, c = entry = pending.pop()
        if entry in images:
            continue
        image: Vector = {}
        for node, weight, left, right in into[target]:
            work += _terms(left, r) * _terms(right, c)
            # Judged by the mean so far, a dense round is refused on its second image.
            if work * len(seen) > TERM_PRODUCTS * (len(images) + 1):
                raise _too_large(TERM_PRODUCTS, "products")
            for j, x in left.rows.get(r, {}).items():
                factor = weight * x.conj()
                for k, y in right.rows.get(c, {}).items():
                    place = node, j, k
                    image[place] = image[place] + factor * y if place in image else factor * y
        images[entry] = {place: simplify(x) for place, x in image.items() if x.terms}
        pending += images[entry]
        seen.update(images[entry])
        if len(seen) > UNKNOWNS:
            raise _too_large(UNKNOWNS)
    return images


def _terms(matrix: Matrix, row: int) -> int:
    return sum(len(x.terms) for x in matrix.rows.get(row, {}).values())


class RationalSystem:
    """Algebraic coefficients have finitely many monomials: each gets its own rational unknown."""

    def __init__(self) -> None:
        self.index: dict[Entry, dict[Monomial, int]] = defaultdict(dict)
        self.order: list[tuple[Entry, Monomial]] = []
        self.residual: Any = None  # 1 - T
        self.last: tuple[Any, Any] | None = None  # X and Y, if 1 - T was found invertible

    def build(self, images: dict[Entry, Vector], exits: list[Vector]) -> bool:
        """Write down 1 - T on all that the exits lead to, unless that has too many unknowns."""
        for vector in exits:
            self._column(vector, UNIT)
        columns, size = [], 0
        for k, (entry, monomial) in enumerate(self.order):  # grows as it is read
            column, den = self._image(images, entry, monomial)
            column[k] -= den
            columns.append((column, den))
            size += len(column)
            if len(self.order) > UNKNOWNS:
                return False
            if size > COEFFICIENTS:
                raise _too_large(COEFFICIENTS, "coefficients")
        self.residual = -self._matrix(columns)
        return True

    def covers(self, exits: list[Vector]) -> bool:
        """Whether it gives the one solution for other exits too."""
        wanted = ((entry, m) for vector in exits for entry, x in vector.items() for m in x.terms)
        return bool(self.last) and all(m in self.index[entry] for entry, m in wanted)

    def _image(self, images: dict[Entry, Vector], entry: Entry, monomial: Monomial) -> Column:
        return self._column(images[entry], monomial)

    def _column(self, vector: Vector, factor: Monomial) -> Column:
        """The vector times a monomial. This is the inner loop, so it makes no scalars."""
        den, column = lcm(*(x.den for x in vector.values())), defaultdict[int, Any](int)
        for entry, x in vector.items():
            rows, scale = self.index[entry], den // x.den
            for m, c in x.terms.items():
                product = m.products.get(factor) or m.times(factor)
                value = c * scale if product.den == 1 else flint.fmpq(c * scale, product.den)
                for monomial, n in product.terms.items():
                    if monomial not in rows:
                        rows[monomial] = len(self.order)
                        self.order.append((entry, monomial))
                    column[rows[monomial]] += value * n
        return column, den

    def _matrix(self, columns: list[Column]) -> Any:
        den = lcm(*(d for _, d in columns))
        result = flint.fmpq_mat(len(self.order), len(columns))
        for c, (column, d) in enumerate(columns):
            for r, n in column.items():
                result[r, c] = n * (den // d)
        return result / den

    def solve(self, exits: list[Vector]) -> list[Vector] | None:
        right = self._matrix([self._column(vector, UNIT) for vector in exits])
        try:
            # Where each round costs 1, the exits of `steps` are the solution for ending.
            once = self.last[1] if self.last and self.last[0] == right else None
            once = self.residual.solve(right) if once is None else once
            solved = self.residual.solve(once)
            self.last = once, solved
        except ZeroDivisionError:
            solved = solve_singular(self.residual * self.residual, right)
        if solved is None:
            return None
        solutions: list[Vector] = [{} for _ in exits]
        for (entry, monomial), row in zip(self.order, solved.tolist(), strict=True):
            for solution, value in zip(solutions, row, strict=True):
                if value:
                    term = Scalar({monomial: int(value.p)}, int(value.q))
                    solution[entry] = solution[entry] + term if entry in solution else term
        return solutions


class HermitianSystem(RationalSystem):
    """For Hermitian exits: only the upper triangles are unknown, which is five times faster."""

    def build(self, images: dict[Entry, Vector], exits: list[Vector]) -> bool:
        mirrored = all(_mirror(entry) in images for entry in images)
        return mirrored and super().build(images, list(map(_upper, exits)))

    def covers(self, exits: list[Vector]) -> bool:
        return all(map(_is_hermitian, exits)) and super().covers(list(map(_upper, exits)))

    def _image(self, images: dict[Entry, Vector], entry: Entry, monomial: Monomial) -> Column:
        x = Scalar({monomial: 1})
        pairs: dict[Entry, list[tuple[Scalar, Scalar]]] = {}
        for source, factor in {_mirror(entry): x.conj(), entry: x}.items():
            for place, y in _upper(images[source]).items():
                pairs.setdefault(place, []).append((y, factor))
        return self._column({place: dot(pair) for place, pair in pairs.items()}, UNIT)

    def solve(self, exits: list[Vector]) -> list[Vector] | None:
        halves = super().solve(list(map(_upper, exits))) or []
        whole = [{_mirror(entry): x.conj() for entry, x in half.items()} | half for half in halves]
        return whole if whole and all(map(_is_hermitian, whole)) else None


def _mirror(entry: Entry) -> Entry:
    return entry[0], entry[2], entry[1]


def _upper(vector: Vector) -> Vector:
    return {entry: x for entry, x in vector.items() if entry[1] <= entry[2]}


def _is_hermitian(vector: Vector) -> bool:
    return all(vector.get(_mirror(entry)) == x.conj() for entry, x in vector.items())


def solve_singular(left: Any, right: Any) -> Any:
    """Some X with left·X = right, its free entries zero; None if there is none."""
    n = left.ncols()
    rows = [a + b for a, b in zip(left.tolist(), right.tolist(), strict=True)]
    reduced, rank = flint.fmpq_mat(rows).rref()
    solved = [[0] * right.ncols() for _ in range(n)]
    for row in reduced.tolist()[:rank]:
        pivot = next(k for k, value in enumerate(row) if value)
        if pivot >= n:
            return None
        solved[pivot] = row[n:]
    return flint.fmpq_mat(solved)


def _over_fractions(
    images: dict[Entry, Vector], exits: list[Vector], vanishes: Callable[[Scalar], bool]
) -> list[Vector]:
    """Solve (1 - T)·X = A and (1 - T)·Y = X together, by sparse elimination."""
    if len(images) > SYMBOLIC_UNKNOWNS:
        raise _too_large(SYMBOLIC_UNKNOWNS)
    scalars = [x for vector in [*images.values(), *exits] for x in vector.values()]
    ring = FreeRing(part for x in scalars for part in as_fraction(x))
    _require_few_angles(scalars, len(scalars))

    def lift(x: Scalar) -> Quotient:
        top, bottom = as_fraction(x)
        return ring.quotient(top) / ring.quotient(bottom)

    n, index = len(images), {entry: k for k, entry in enumerate(images)}
    rows: list[dict[int, Quotient]] = [{} for _ in range(2 * n)]
    for entry, c in index.items():
        column = {place: -x for place, x in images[entry].items()}
        column[entry] = column[entry] + ONE if entry in column else ONE
        for place, x in column.items():
            rows[index[place]][c] = rows[n + index[place]][n + c] = lift(x)
        rows[n + c][c] = lift(-ONE)
    for k, vector in enumerate(exits):
        for entry, x in vector.items():
            rows[index[entry]][2 * n + k] = lift(x)
    solved = _eliminate(rows, 2 * n, lambda x: vanishes(ring.polynomial(x.top)))
    return [
        {
            entry: ring.scalar(solved[n + c][2 * n + k])
            for entry, c in index.items()
            if 2 * n + k in solved.get(n + c, {})
        }
        for k in range(len(exits))
    ]


def _eliminate(
    rows: list[dict[int, Quotient]], unknowns: int, vanishes: Callable[[Quotient], bool]
) -> dict[int, dict[int, Quotient]]:
    """Gauss and Jordan: the reduced row of each unknown that is not free.

    An entry may be zero only because of the generators' relations or the assumptions, so each
    pivot is tested at its true value.
    """
    solved: dict[int, dict[int, Quotient]] = {}
    for column in range(unknowns):
        holding = [row for row in rows if column in row]
        holding.sort(key=lambda row: (row[column].size(), len(row)))
        while holding and vanishes(holding[0][column]):
            del holding.pop(0)[column]
        if not holding:
            continue
        rows = [row for row in rows if row is not holding[0]]
        pivot = holding[0].pop(column)
        reduced = {c: x / pivot for c, x in holding[0].items() if not vanishes(x)}
        for row in [*holding[1:], *(row for row in solved.values() if column in row)]:
            factor = row.pop(column)
            for c, x in reduced.items():
                row[c] = (row[c] if c in row else x - x) - factor * x
                if row[c].top.is_zero():
                    del row[c]
        solved[column] = reduced
    return solved
