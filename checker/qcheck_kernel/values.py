"""The value language: what an expression of scalars and matrices denotes."""

import re
from collections.abc import Callable, Mapping
from functools import reduce
from math import prod
from typing import Protocol, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.gates import GATES, KETS, ROTATIONS
from qcheck_kernel.exact.matrix import Matrix, dense, eye, ket, sparse
from qcheck_kernel.exact.scalar import ONE, Scalar, number, total
from qcheck_kernel.trees import NUMERAL, Tree, arguments, natural, rational, write

Value: TypeAlias = Scalar | Matrix
Condition: TypeAlias = tuple[str, Tree]  # what goes wrong without a side condition, and where

CONSTANTS: dict[str, Value] = {"i": fn.IMAGINARY, "pi": fn.PI, **GATES}
DIRAC = re.compile(r"\|([-+01]+)>|<([-+01]+)\|")


class Known(Protocol):
    def require(self, relation: str, x: Scalar, condition: Condition | None = None) -> None: ...


def as_matrix(value: Value) -> Matrix:
    return value if isinstance(value, Matrix) else dense([[value]])


def size(value: Value) -> str:
    return "a scalar" if isinstance(value, Scalar) else f"{value.height} × {value.width}"


class Values:
    """Evaluates expressions, proving each divisor non-zero and each radicand non-negative."""

    def __init__(self, parameters: Mapping[str, Scalar], facts: Known) -> None:
        self.parameters, self.facts = parameters, facts

    def value(self, tree: Tree) -> Value:
        try:
            value = self._atom(tree) if isinstance(tree, str) else self._apply(tree)
        except Invalid as error:
            error.tree = error.tree or tree
            raise
        return value[0, 0] if isinstance(value, Matrix) and value.shape == (1, 1) else value

    def matrix(self, tree: Tree) -> Matrix:
        return as_matrix(self.value(tree))

    def scalar(self, tree: Tree) -> Scalar:
        value = self.value(tree)
        if isinstance(value, Matrix):
            raise Invalid(f"expected a scalar, but this is {size(value)}", tree)
        return value

    def whole(self, tree: Tree, least: int = 0) -> int:
        value = self.scalar(tree).rational()
        if value is None or value.denominator != 1 or value < least:
            raise Invalid(f"expected a whole number that is at least {least}", tree)
        return int(value)

    def angle(self, tree: Tree) -> Scalar:
        return self._angle(self.scalar(tree), tree)

    def _angle(self, x: Scalar, tree: Tree) -> Scalar:
        try:
            fn.phase(x)
        except Invalid as error:
            raise Invalid(error.detail, tree, error.hint) from None
        return x

    def _atom(self, atom: str) -> Value:
        if NUMERAL.fullmatch(atom):
            return number(rational(atom))
        if dirac := DIRAC.fullmatch(atom):
            limits.within(1 << len(atom) - 2, limits.DIMENSION, "a dimension")
            state = reduce(Matrix.kron, (KETS[symbol] for symbol in dirac[1] or dirac[2]))
            return state if dirac[1] else state.dagger()
        if atom in self.parameters:
            return self.parameters[atom]
        if atom in CONSTANTS:
            return CONSTANTS[atom]
        raise Invalid(f"unknown name `{atom}`", atom)

    def _apply(self, tree: tuple[Tree, ...]) -> Value:
        match tree:
            case ("+", _, *_):
                return self._sum(tree)
            case ("*", first, *rest):
                product = self.value(first)
                for factor in rest:
                    product = _product(product, self.value(factor), factor)
                return product
            case ("-", operand):
                return _product(-ONE, self.value(operand), tree)
            case ("/", top, bottom):
                return _product(self.value(top), self._inverse(self.scalar(bottom), bottom), tree)
            case ("^", base, exponent):
                return self._power(base, exponent)
            case ("kron", _, _, *_):
                factors = [self.matrix(factor) for factor in tree[1:]]
                entries = prod(sum(map(len, factor.rows.values())) for factor in factors)
                limits.within(entries, limits.ENTRIES, "the size of a matrix")
                return reduce(Matrix.kron, factors)
            case ("matrix", (_, *_) as first, *_):
                return dense([self._row(row, len(first)) for row in tree[1:]])
            case ("ket", *_):
                (k, d), _ = arguments(tree, 2)
                limits.within(self.whole(d, 1), limits.DIMENSION, "a dimension")
                if self.whole(k) >= self.whole(d):
                    raise Invalid("no such basis vector", k, "ket(k, d) counts k from 0 to d - 1")
                return ket(self.whole(k), self.whole(d))
            case (str(name), *_) if name in FUNCTIONS:
                (argument,), _ = arguments(tree, 1)
                return FUNCTIONS[name](self, argument)
        raise Invalid("expected a scalar or a matrix", tree)

    def _row(self, row: Tree, width: int) -> list[Scalar]:
        if isinstance(row, str) or len(row) != width:
            raise Invalid("the rows differ in length", row, f"the first has {width} entries")
        return [self.scalar(entry) for entry in row]

    def _sum(self, tree: tuple[Tree, ...]) -> Value:
        terms = [self.value(term) for term in tree[1:]]
        for term, at in zip(terms, tree[1:], strict=True):
            if size(term) != size(terms[0]):
                hint = "a multiple of the identity is written c*eye(d)"
                raise Invalid(f"cannot add {size(term)} to {size(terms[0])}", at, hint)
        if isinstance(terms[0], Scalar):
            return total(term for term in terms if isinstance(term, Scalar))
        return sparse(*terms[0].shape, (e for term in terms for e in as_matrix(term).entries()))

    def _inverse(self, x: Scalar, tree: Tree) -> Scalar:
        if fn.reciprocal(x) is None:
            self.facts.require("!=", x, ("this divisor is zero", tree))
        return fn.inverse(x)

    def _root(self, x: Scalar, tree: Tree) -> Scalar:
        self.facts.require(">=", x, ("this radicand is negative, or not real", tree))
        return fn.sqrt(x)

    def _arccos(self, x: Scalar, tree: Tree) -> Scalar:
        self.facts.require(">=", ONE - x * x, ("this is not between -1 and 1", tree))
        self.facts.require("==", x - x.conj(), ("this is not real", tree))
        return fn.arccos(x)

    def _arcsin(self, x: Scalar, tree: Tree) -> Scalar:
        return fn.PI.scaled(fn.HALF) - self._arccos(x, tree)

    def _arctan(self, tree: Tree) -> Scalar:
        """For a real x, 1 + x² is positive and x/√(1 + x²) lies in (-1, 1)."""
        x = self.scalar(tree)
        self.facts.require("==", x - x.conj(), ("this is not real", tree))
        return fn.PI.scaled(fn.HALF) - fn.arccos(x * fn.sqrt(ONE + x * x) * fn.inverse(ONE + x * x))

    def _square(self, tree: Tree) -> Matrix:
        matrix = self.matrix(tree)
        if matrix.height != matrix.width:
            raise Invalid(f"expected a square matrix, but this is {size(matrix)}", tree)
        return matrix

    def _power(self, base: Tree, exponent: Tree) -> Value:
        x = self._square(base)
        if x.height > 1:
            n, result = self.whole(exponent), eye(x.height)
            limits.within(n, limits.EXPONENT, "an exponent")
            for digit in f"{n:b}":
                result = _short(result @ result @ x if digit == "1" else result @ result)
            return result
        power, scalar = self.scalar(exponent).rational(), x[0, 0]
        if power is None or power.denominator > 2:
            hint = "write a phase as exp(i*a), and a fourth root as sqrt(sqrt(x))"
            raise Invalid("an exponent must be a whole number or half of one", exponent, hint)
        if power.denominator == 2:
            scalar = self._root(scalar, base)
        return (scalar if power >= 0 else self._inverse(scalar, base)) ** abs(power.numerator)


def _short(matrix: Matrix) -> Matrix:
    for _, _, x in matrix.entries():
        x.short()
    return matrix


def _product(a: Value, b: Value, tree: Tree) -> Value:
    if isinstance(a, Scalar):
        return a.short() * b.short() if isinstance(b, Scalar) else b.scaled(a.short())
    if isinstance(b, Scalar):
        return a.scaled(b.short())
    if a.width != b.height:
        hint = "`*` is the matrix product; kron(A, B) puts two systems side by side"
        raise Invalid(f"cannot multiply {size(a)} by {size(b)}", tree, hint)
    product = _short(a @ b)
    return product[0, 0] if product.shape == (1, 1) else product


def _rotation(name: str) -> Callable[[Values, Tree], Value]:
    return lambda v, t: ROTATIONS[name](v.angle(t))


FUNCTIONS: dict[str, Callable[[Values, Tree], Value]] = {
    "sqrt": lambda v, t: v._root(v.scalar(t), t),
    "abs": lambda v, t: fn.sqrt(v.scalar(t).norm2()),
    "re": lambda v, t: v.scalar(t).real(),
    "im": lambda v, t: fn.imaginary_part(v.scalar(t)),
    "conj": lambda v, t: v.matrix(t).map(Scalar.conj),
    "exp": lambda v, t: fn.phase(v._angle(-fn.IMAGINARY * v.scalar(t), t)),
    "cos": lambda v, t: fn.cos(v.angle(t)),
    "sin": lambda v, t: fn.sin(v.angle(t)),
    "arccos": lambda v, t: v._arccos(v.scalar(t), t),
    "arcsin": lambda v, t: v._arcsin(v.scalar(t), t),
    "arctan": Values._arctan,
    "trace": lambda v, t: v._square(t).trace(),
    "dagger": lambda v, t: v.matrix(t).dagger(),
    "eye": lambda v, t: eye(v.whole(t, 1)),
    **{name: _rotation(name) for name in ROTATIONS},
}


class WitnessValues(Values):
    """The value language of proofs, which can also name a variable and list a sparse matrix."""

    def __init__(self, facts: Known) -> None:
        super().__init__({}, facts)
        self._seen: dict[Tree, Value] = {}

    def _apply(self, tree: tuple[Tree, ...]) -> Value:
        match tree:
            case ("var", name):
                return fn.variable(write(name))
            case ("sparse", height, width, *entries) if natural(height) and natural(width):
                shape = natural(height), natural(width)
                return sparse(*shape, (self._entry(entry, *shape) for entry in entries))
            case ("exp" | "sqrt", _) if tree not in self._seen:
                self._seen[tree] = super()._apply(tree)
        return self._seen.get(tree) or super()._apply(tree)

    def _entry(self, entry: Tree, height: int, width: int) -> tuple[int, int, Scalar]:
        match entry:
            case (row, column, value) if natural(row) < height and natural(column) < width:
                return natural(row), natural(column), self.scalar(value)
        raise Invalid("expected (row column value), inside the matrix", entry)


def any_state(dimension: int) -> Matrix:
    """A Hermitian matrix of trace 1 in variables, which stands for every density matrix."""
    limits.within(dimension**2, limits.DIMENSION, "the number of entries of an unknown input")

    def entry(j: int, k: int) -> Scalar:
        return fn.variable(f"(rho {dimension} {j} {k})")

    entries = [(0, 0, ONE - total(entry(j, j) for j in range(1, dimension)))]
    for j in range(1, dimension):
        entries.append((j, j, entry(j, j)))
        for k in range(j):
            below = entry(j, k) + fn.IMAGINARY * entry(k, j)
            entries += [(j, k, below), (k, j, below.conj())]
    return sparse(dimension, dimension, entries)
