"""Exact values as sympy expressions, and those as text such as (1 + 2i)/√5."""

import cmath
from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import gcd, lcm
from typing import Any

import sympy
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from qcheck.tactics.constants import approximate, looks_zero
from qcheck.tactics.quotients import as_fraction, simplify
from qcheck_kernel.exact.functions import IMAGINARY, imaginary_part, is_zero, root_of_unity
from qcheck_kernel.exact.gates import KETS
from qcheck_kernel.exact.maps import ratio
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Exponent, Generator, Monomial, Scalar, power_product, total

TIDY_TERMS = 40  # past this, sympy's rewriting is slow and the result unreadable anyway
ORDER = 400  # of a root of unity that is looked for by name
WIDE = 4  # rows or columns; a wider matrix that is mostly zeros is written in kets and bras
SHORT = 160  # characters of an exact value in a one-line report


def _rational(value: Exponent) -> Any:
    return sympy.Rational(value.numerator, value.denominator)


def _real_power(g: Generator, e: Exponent) -> Any:
    if g.kind == "variable":
        part, _, name = g.name.strip("()").partition(" ")
        return sympy.Symbol(f"{part}({name})" if name else part, real=True) ** int(e)
    if g.kind == "pi":
        return sympy.pi ** int(e)
    base = expression(g.base)
    value = 1 / base if g.kind == "inverse" else sympy.sqrt(base) if g.kind == "sqrt" else None
    return (sympy.acos(base) if value is None else value) ** int(e)


def _turns(monomial: Monomial) -> Any:
    return 2 * sympy.pi * _rational(Fraction(sum(e for _, e in monomial.powers)))


def _cosines(x: Scalar) -> Any:
    """The real part of a rational combination of roots of unity."""
    terms = (sympy.Rational(c, x.den) * sympy.cos(_turns(m)) for m, c in x.terms.items())
    plain = sympy.expand(sympy.Add(*terms))
    if len(x.terms) > 1 and plain.has(sympy.cos):  # the basis may have split one cosine into many
        for k in range(1, min(order := _order(x), ORDER) // 2):
            cosine = root_of_unity(Fraction(k, 2 * order)).real()
            if (scale := _multiple(x.real(), cosine)) is not None:
                return scale * sympy.cos(sympy.pi * k / order)
    return plain


def _order(x: Scalar) -> int:
    return lcm(4, *(e.denominator for m in x.terms for _, e in m.powers))


def _multiple(x: Scalar, unit: Scalar) -> Any:
    """The rational c with x = c·unit, or None."""
    if unit.terms and x.terms.keys() == unit.terms.keys():
        monomial = next(iter(unit.terms))
        c = Fraction(x.terms[monomial] * unit.den, x.den * unit.terms[monomial])
        return _rational(c) if unit.scaled(c) == x else None
    return None


def _cyclotomic(x: Scalar) -> Any:
    """A rational combination of roots of unity: in radicals if those are short."""
    order = _order(x)
    if 24 % order and x != x.conj():
        turns = Fraction(round(cmath.phase(approximate(x)) / cmath.tau * order), order)
        turns = (
            Fraction(sum(e for m in x.terms for _, e in m.powers)) if len(x.terms) == 1 else turns
        )
        if (scale := _multiple(x, root_of_unity(turns))) is not None:
            return scale * sympy.exp(2 * sympy.pi * sympy.I * _rational(turns))
    return _cosines(x.real()) + sympy.I * _cosines(imaginary_part(x))


def _sum(x: Scalar) -> Any:
    """Opposite phases become a cosine and a sine, once a common phase is taken out."""
    common = {}
    for g in (g for g in x.generators() if g.kind == "phase" and g.turn is None):
        exponents = x.by_power(g)
        common[g] = Fraction(max(exponents) + min(exponents), 2)
    x *= power_product(common).conj()
    groups: dict[tuple[Any, Any], list[Scalar]] = {}
    for monomial, c in x.terms.items():
        reals = [_real_power(g, e) for g, e in monomial.powers if g.kind not in ("phase", "root")]
        root = power_product({g: e for g, e in monomial.powers if g.kind == "root"})
        key = sympy.Mul(*reals), _angle(monomial.powers)
        groups.setdefault(key, []).append(root.scaled(Fraction(c, x.den)))
    terms = []
    for (factor, angle), parts in groups.items():
        own = total(parts)
        if angle == 0 or (factor, -angle) not in groups:
            terms.append(factor * _cyclotomic(own) * sympy.exp(sympy.I * angle))
        elif not angle.could_extract_minus_sign():
            other = total(groups[factor, -angle])
            cosine, sine = _cyclotomic(own + other), _cyclotomic(IMAGINARY * (own - other))
            terms.append(factor * (cosine * sympy.cos(angle) + sine * sympy.sin(angle)))
    return sympy.Add(*terms) * sympy.exp(sympy.I * _angle(common.items()))


def _angle(powers: Iterable[tuple[Generator, Exponent]]) -> Any:
    return sympy.Add(*(expression(g.base) * _rational(e) for g, e in powers if g.kind == "phase"))


def _tidy(x: Scalar) -> Any:
    plain = _sum(x)
    if len(x.terms) > TIDY_TERMS or plain.is_Rational:
        return plain
    forms = [sympy.factor_terms(sympy.expand(plain, power_exp=False)), plain]
    if plain.free_symbols and not plain.has(sympy.I):
        forms.append(sympy.factor(plain))
    return _shortest(forms)


def _shortest(forms: list[Any]) -> Any:
    return min(forms, key=lambda form: len(_Printer().doprint(form)))


def expression(x: Scalar) -> Any:
    if is_zero(x) or (not x.variables() and looks_zero(x)):
        return sympy.Integer(0)
    top, bottom = as_fraction(simplify(x))
    content = Fraction(gcd(*top.terms.values(), *bottom.terms.values()), lcm(top.den, bottom.den))
    if bottom.rational() is None:
        forms = [
            _tidy(top.scaled(c)) / _tidy(bottom.scaled(c)) for c in (1 / content, 1 / (2 * content))
        ]
        return _shortest(forms)
    return _tidy(top) / _tidy(bottom)


class _Printer(StrPrinter):  # type: ignore[misc]
    """Mathematical notation. The method names are sympy's."""

    def _print_ImaginaryUnit(self, expr: Any) -> str:
        return "i"

    def _print_Pi(self, expr: Any) -> str:
        return "π"

    def _print_acos(self, expr: Any) -> str:
        return f"arccos({self.doprint(expr.args[0])})"

    def _print_Add(self, expr: Any, order: object = None) -> str:
        def rank(term: Any) -> tuple[bool, bool, bool]:
            return term.has(sympy.I), term.could_extract_minus_sign(), not term.is_Rational

        first, *rest = (self.doprint(term) for term in sorted(expr.as_ordered_terms(), key=rank))
        return str(first) + "".join(f" - {t[1:]}" if t[0] == "-" else f" + {t}" for t in rest)

    def _print_Pow(self, expr: Any, rational: bool = False) -> str:
        base, exponent = expr.args
        if exponent.is_negative:
            return self._print_Mul(expr)
        inner = self.parenthesize(base, PRECEDENCE["Pow"])
        if exponent == sympy.S.Half:
            return f"√{inner}"
        return f"{inner}^{self.parenthesize(exponent, PRECEDENCE['Pow'])}"

    def _print_Mul(self, expr: Any) -> str:
        """√n/n is written 1/√n."""
        coefficient, rest = expr.as_coeff_Mul()
        top, bottom, den = [], [], coefficient.q
        for factor in sorted(rest.as_ordered_factors(), key=lambda f: f != sympy.I):
            base, exponent = factor.as_base_exp() if factor.is_Pow else (factor, sympy.S.One)
            if exponent == sympy.S.Half and base.is_Integer and den % base == 0:
                den //= base
                bottom.append(factor)
            elif exponent.is_negative:
                bottom.append(base**-exponent)
            elif factor != 1:
                top.append(factor)
        above, below = self._product(abs(coefficient.p), top), self._product(den, bottom)
        below = f"({below})" if len(bottom) + (den != 1) > 1 else below
        return ("-" if coefficient < 0 else "") + above + ("" if below == "1" else f"/{below}")

    def _product(self, whole: int, factors: list[Any]) -> str:
        texts = [self.parenthesize(factor, PRECEDENCE["Mul"]) for factor in factors]
        if whole != 1 and texts and (texts[0] in ("i", "π") or texts[0][0] == "√"):
            return "·".join([f"{whole}{texts[0]}", *texts[1:]])
        return "·".join([str(whole)] * (whole != 1 or not texts) + texts)


def text(x: Scalar) -> str:
    return str(_Printer().doprint(expression(x)))


def without_constant(x: Scalar) -> str:
    """For a value that matters only up to a rational factor."""
    return str(_Printer().doprint(sympy.factor_terms(expression(x)).as_coeff_Mul()[1]))


def decimal(x: Scalar) -> str:
    z = approximate(x)
    real, imaginary = (0 if abs(part) < 1e-15 * abs(z) else part for part in (z.real, z.imag))
    return f"{real:.10g}" + (f" {'-+'[imaginary > 0]} {abs(imaginary):.10g}i" if imaginary else "")


def brief(x: Scalar) -> str:
    """A constant, with its decimal value if that helps, and only that if it is long."""
    exact = text(x) if len(x.terms) <= TIDY_TERMS and x.den < 10**SHORT else ""
    if not exact or len(exact) > SHORT:
        return f"≈ {decimal(x)}"
    return exact if x.rational() is not None and len(exact) < 10 else f"{exact} ≈ {decimal(x)}"


def assignments(values: Mapping[str, Scalar]) -> str:
    return ", ".join(f"{name} = {text(x)}" for name, x in values.items())


def matrix_rows(matrix: Matrix) -> list[list[str]]:
    return [[text(matrix[r, c]) for c in range(matrix.width)] for r in range(matrix.height)]


def matrix_text(matrix: Matrix) -> str:
    """On one line."""
    return "[" + ", ".join(f"[{', '.join(row)}]" for row in matrix_rows(matrix)) + "]"


def _basis(k: int, dimension: int) -> str:
    qubits = dimension.bit_length() - 1
    return f"|{k:0{qubits}b}⟩" if dimension == 2**qubits > 1 else f"ket({k}, {dimension})"


def _combination(terms: list[tuple[Scalar, str]]) -> str:
    parts = []
    for x, name in terms:
        c = text(x)
        parts.append({"1": "", "-1": "-"}.get(c, f"({c})·" if " " in c else f"{c}·") + name)
    return " + ".join(parts).replace("+ -", "- ") or "0"


def matrix_lines(matrix: Matrix) -> list[str]:
    entries = sorted((e for e in matrix.entries() if not is_zero(e[2])), key=lambda e: e[:2])
    height, width = matrix.shape
    if height == width == 1:
        return [text(matrix[0, 0])]
    if max(height, width) > WIDE and 4 * len(entries) <= height * width:
        bras = [_basis(c, width) for _, c, _ in entries]
        bras = [f"⟨{b[1:-1]}|" if b[0] == "|" else f"·{b}†" * (width > 1) for b in bras]
        kets = [_basis(r, height) * (height > 1) for r, _, _ in entries]
        names = [(ket + bra).lstrip("·") for ket, bra in zip(kets, bras, strict=True)]
        return [_combination([(e[2], name) for e, name in zip(entries, names, strict=True)])]
    rows = matrix_rows(matrix)
    widths = [max(len(row[c]) for row in rows) for c in range(matrix.width)]
    lines = [", ".join(x.rjust(w) for x, w in zip(row, widths, strict=True)) for row in rows]
    last = len(lines) - 1
    return [f"{' ['[k == 0]}[{line}]{',]'[k == last]}" for k, line in enumerate(lines)]


def ket_text(ket: Matrix) -> str:
    """Up to a scalar, with its norm written as a divisor."""
    for name in "+-" if ket.height == 2 else "":
        if ratio(ket, KETS[name]) is not None:
            return f"|{name}⟩"
    terms = [(ket[k, 0], _basis(k, ket.height)) for k in sorted(ket.rows)]
    if len(terms) == 1:
        return terms[0][1]
    body, norm = _combination(terms), text(ket.inner(ket))
    return body if norm == "1" else f"({body})/√{norm if norm.isdigit() else f'({norm})'}"
