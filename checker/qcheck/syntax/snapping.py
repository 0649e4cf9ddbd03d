"""`snap_angles`: read a decimal angle as the multiple of π that it was rounded from."""

from fractions import Fraction

from qcheck.syntax.source import Atom, Node, node
from qcheck_kernel.display import render
from qcheck_kernel.exact.enclosure import at_precision
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.trees import NUMERAL, Tree, rational

TOLERANCE, DENOMINATOR, BITS = Fraction(1, 10**12), 1024, 256
LONGEST = 60  # characters of a numeral; what a float prints is far shorter


def snapped(angle: Tree, notes: list[str]) -> Tree:
    """Each decimal that is the angle, or a term of it, within 1e-12 of kπ/n for n ≤ 1024."""
    if isinstance(angle, Node) and angle[0] in ("+", "-"):
        return node((angle[0], *(snapped(term, notes) for term in angle[1:])), angle.span)
    if not isinstance(angle, Atom) or angle.isdigit() or not NUMERAL.fullmatch(angle):
        return angle
    if len(angle) > LONGEST or len(angle.partition("e")[2]) > 4:
        return angle
    value, pi = rational(angle), Fraction(at_precision(BITS)(PI).re, 2**BITS)
    multiple = (value / pi).limit_denominator(DENOMINATOR)
    if not value or abs(value) > 2 ** (BITS // 2) or abs(value - multiple * pi) > TOLERANCE:
        return angle
    exact = node(("/", ("*", str(multiple.numerator), "pi"), str(multiple.denominator)), angle.span)
    at = angle.span.place()
    notes.append(f"{at.path}:{at.line}:{at.column}: note: read {angle} as {render(exact)}")
    return exact
