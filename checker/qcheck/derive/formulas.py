"""Exact values as sympy expressions, and those as text such as (1 + 2i)/√5."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import sympy
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from qcheck.tactics.constants import approximate, looks_zero
from qcheck.tactics.quotients import as_fraction, simplify
from qcheck_kernel.exact.functions import imaginary_part, is_zero
from qcheck_kernel.exact.gates import KETS
from qcheck_kernel.exact.maps import ratio
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Exponent, Generator, Scalar, power_product, total

TIDY_TERMS = 40  # past this, sympy's rewriting is slow and the result unreadable anyway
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


def _cyclotomic(x: Scalar) -> Any:
    """A rational combination of roots of unity: in radicals if those are short."""
    turns = {m: Fraction(sum(e for _, e in m.powers)) for m in x.terms}
    roots = [
        (sympy.Rational(c, x.den), 2 * sympy.pi * _rational(turns[m])) for m, c in x.terms.items()
    ]
    if len(roots) == 1 and 24 % next(iter(turns.values())).denominator:
        return roots[0][0] * sympy.exp(sympy.I * roots[0][1])
    real = sympy.Add(*(c * sympy.cos(angle) for c, angle in roots)) if x.real().terms else 0
    imaginary = sympy.Add(*(c * sympy.sin(a) for c, a in roots)) if imaginary_part(x).terms else 0
    return sympy.expand(real + sympy.I * imaginary)


def _sum(x: Scalar) -> Any:
    """Opposite phases become a cosine and a sine."""
    groups: dict[tuple[Any, Any], list[Scalar]] = {}
    for monomial, c in x.terms.items():
        phases = [
            expression(g.base) * _rational(e) for g, e in monomial.powers if g.kind == "phase"
        ]
        reals = [_real_power(g, e) for g, e in monomial.powers if g.kind not in ("phase", "root")]
        root = power_product({g: e for g, e in monomial.powers if g.kind == "root"})
        key = sympy.Mul(*reals), sympy.Add(*phases)
        groups.setdefault(key, []).append(root.scaled(Fraction(c, x.den)))
    terms = []
    for (factor, angle), parts in groups.items():
        own = total(parts)
        if angle == 0 or (factor, -angle) not in groups:
            terms.append(factor * _cyclotomic(own) * sympy.exp(sympy.I * angle))
        elif not angle.could_extract_minus_sign():
            other = total(groups[factor, -angle])
            sine = _cyclotomic(own - other) * sympy.I * sympy.sin(angle)
            terms.append(
                factor * (_cyclotomic(own + other) * sympy.cos(angle) + sympy.expand(sine))
            )
    return sympy.Add(*terms)


def _tidy(x: Scalar) -> Any:
    plain = _sum(x)
    if len(x.terms) > TIDY_TERMS or plain.is_Rational:
        return plain
    forms = [sympy.factor_terms(sympy.expand(plain, power_exp=False)), plain]
    if plain.free_symbols:
        forms.append(sympy.factor(plain))
    return min(forms, key=lambda form: len(_Printer().doprint(form)))


def expression(x: Scalar) -> Any:
    if is_zero(x) or (not x.variables() and looks_zero(x)):
        return sympy.Integer(0)
    top, bottom = as_fraction(simplify(x))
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
        if whole != 1 and texts[:1] in (["i"], ["π"]):
            return "·".join([f"{whole}{texts[0]}", *texts[1:]])
        return "·".join([str(whole)] * (whole != 1 or not texts) + texts)


def text(x: Scalar) -> str:
    return str(_Printer().doprint(expression(x)))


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


def matrix_lines(matrix: Matrix) -> list[str]:
    rows = matrix_rows(matrix)
    widths = [max(len(row[c]) for row in rows) for c in range(matrix.width)]
    lines = [", ".join(x.rjust(w) for x, w in zip(row, widths, strict=True)) for row in rows]
    last = len(lines) - 1
    return [f"{' ['[k == 0]}[{line}]{',]'[k == last]}" for k, line in enumerate(lines)]


def ket_text(ket: Matrix) -> str:
    """Up to its norm, which is written as a divisor."""

    def basis(k: int) -> str:
        qubits = ket.height.bit_length() - 1
        return f"|{k:0{qubits}b}⟩" if ket.height == 2**qubits > 1 else f"ket({k}, {ket.height})"

    for name in "+-" if ket.height == 2 else "":
        if ratio(ket, KETS[name]) is not None:
            return f"|{name}⟩"
    entries = sorted(ket.entries(), key=lambda entry: entry[0])
    if len(entries) == 1:
        return basis(entries[0][0])
    terms = [(text(x), basis(k)) for k, _, x in entries]
    signs = {"1": "", "-1": "-"}
    parts = [
        signs.get(c, f"({c})" if " " in c else c) + ("·" if c not in signs else "") + b
        for c, b in terms
    ]
    body = " + ".join(parts).replace("+ -", "- ")
    norm = text(ket.inner(ket))
    return body if norm == "1" else f"({body})/√{norm if norm.isdigit() else f'({norm})'}"
