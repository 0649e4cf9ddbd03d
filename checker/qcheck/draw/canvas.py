"""An SVG picture that grows to fit what is drawn on it.

It has no ids and no style sheet, so any number of them can stand in one HTML page.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from unicodedata import east_asian_width
from xml.etree.ElementTree import Element, ParseError, SubElement, iterparse, tostring

from qcheck_kernel.cli import printable
from qcheck_kernel.display import render
from qcheck_kernel.errors import Limit
from qcheck_kernel.trees import Tree

NAMESPACE = "http://www.w3.org/2000/svg"
INK, GREY, FAINT, BLUE, RED, PALE = "#1c2330", "#5d6675", "#dde1e7", "#1d56a8", "#b3261e", "#eef3fa"
SIZE, SMALL, MARGIN = 14, 12, 12
LINE = 1.25  # the height of a line, in units of the font's size
GREEK = "alpha α beta β gamma γ delta δ theta θ lambda λ phi φ psi ψ pi π".split()  # noqa: SIM905
SIGNS = {"sqrt": "√", **dict(zip(GREEK[::2], GREEK[1::2], strict=True))}


def require_small(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise Limit(f"too large to draw: it has {count} {what}, and a picture holds {limit}")


def is_svg(path: Path) -> bool:
    try:
        with path.open("rb") as stream:
            _, root = next(iterparse(stream, ["start"]))
    except (ParseError, ValueError, LookupError):
        return False
    return root.tag in ("svg", f"{{{NAMESPACE}}}svg")


def formula(tree: Tree, longest: int = 36) -> str:
    text = re.sub(r"\w+", lambda word: SIGNS.get(word[0], word[0]), render(tree))
    text = re.sub(r"√\((\w+)\)", r"√\1", text).replace("*", "·")
    return clipped(text.replace(">", "⟩").replace("<", "⟨"), longest)


def clipped(text: str, longest: int = 36) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"


def text_width(text: str, size: float = SIZE) -> float:
    """A generous guess, since the reader's fonts are not known."""

    def ems(c: str) -> float:
        if east_asian_width(c) in "WF" or c in "mwMW⊸⊗⊕→…":
            return 1.0
        return 0.36 if c in " .,:;|()[]/il1·⟨⟩!'" else 0.72 if c.isupper() else 0.62

    return size * sum(map(ems, printable(text)))


class Box(NamedTuple):
    """Points are complex numbers, with the imaginary axis pointing down."""

    centre: complex
    width: float
    height: float

    def holds(self, point: complex, margin: float = 0) -> bool:
        d = point - self.centre
        return abs(d.real) < self.width / 2 + margin and abs(d.imag) < self.height / 2 + margin

    def meets(self, other: "Box") -> bool:
        grown = Box(self.centre, self.width + other.width, self.height + other.height)
        return grown.holds(other.centre)


def text_box(at: complex, lines: Sequence[str], size: float = SMALL) -> Box:
    widest = max((text_width(line, size) for line in lines), default=0)
    return Box(at, widest + 6, LINE * size * len(lines) + 2)


class Canvas:
    def __init__(self, title: str) -> None:
        self.title = title
        self._parts = Element("g")
        self._points = [0j]

    def _add(self, tag: str, **attributes: object) -> Element:
        written = {
            key.rstrip("_").replace("_", "-"): f"{x:.1f}" if isinstance(x, float) else str(x)
            for key, x in attributes.items()
        }
        return SubElement(self._parts, tag, written)

    def _fit(self, box: Box) -> None:
        corner = complex(box.width, box.height) / 2
        self._points += [box.centre - corner, box.centre + corner]

    def text(
        self, at: complex, text: str, size: float = SIZE, fill: str = INK, anchor: str = "middle"
    ) -> Element:
        box = text_box(at, [text], size)
        shift = {"start": 0.5, "middle": 0, "end": -0.5}[anchor] * box.width
        self._fit(box._replace(centre=at + shift))
        y = at.imag + 0.35 * size
        element = self._add("text", x=at.real, y=y, font_size=size, fill=fill, text_anchor=anchor)
        element.text = printable(text)
        return element

    def label(self, at: complex, lines: Sequence[str], fill: str = INK) -> None:
        """Small lines of text, which hide what lies below them."""
        self.box(text_box(at, lines), stroke="none", radius=3)
        for k, line in enumerate(lines):
            self.text(at + 1j * LINE * SMALL * (k - (len(lines) - 1) / 2), line, SMALL, fill)

    def box(
        self, box: Box, fill: str = "white", stroke: str = INK, radius: float = 0, **more: object
    ) -> None:
        self._fit(box)
        x, y = box.centre.real - box.width / 2, box.centre.imag - box.height / 2
        shape = {"x": x, "y": y, "width": box.width, "height": box.height, "rx": radius}
        self._add("rect", **shape, fill=fill, stroke=stroke, **more)

    def dot(self, at: complex, radius: float, fill: str = INK, stroke: str = INK) -> None:
        self._fit(Box(at, 2 * radius, 2 * radius))
        self._add("circle", cx=at.real, cy=at.imag, r=radius, fill=fill, stroke=stroke)

    def line(
        self, points: Sequence[complex], stroke: str = INK, fill: str = "none", **more: object
    ) -> None:
        self._points += points
        written = " ".join(f"{p.real:.1f},{p.imag:.1f}" for p in points)
        self._add("polyline", points=written, fill=fill, stroke=stroke, **more)

    def arrow(self, points: Sequence[complex], stroke: str = INK, **more: object) -> None:
        tip = points[-1]
        back = next((p for p in reversed(points) if abs(p - tip) > 6), tip - 1) - tip
        back /= abs(back)
        self.line(points, stroke, "none", **more)
        self.line([tip, tip + back * (8 + 3j), tip + back * (8 - 3j), tip], stroke, stroke)

    def caption(self, *lines: str) -> None:
        """Below all that is drawn so far."""
        low, high = self._extent()
        for k, line in enumerate(lines):
            self.text(complex(low.real, high.imag + 20 + 15 * k), line, 11, GREY, "start")

    def _extent(self) -> tuple[complex, complex]:
        xs, ys = [p.real for p in self._points], [p.imag for p in self._points]
        return complex(min(xs), min(ys)), complex(max(xs), max(ys))

    def svg(self) -> str:
        low, high = self._extent()
        x, y = round(low.real - MARGIN), round(low.imag - MARGIN)
        width, height = round(high.real + MARGIN) - x, round(high.imag + MARGIN) - y
        size = {"width": str(width), "height": str(height)}
        root = Element("svg", {"xmlns": NAMESPACE, **size, "viewBox": f"{x} {y} {width} {height}"})
        root.attrib |= {"role": "img", "stroke-width": "1.2", "stroke-linejoin": "round"}
        root.set("font-family", "Helvetica, Arial, sans-serif")
        SubElement(root, "title").text = printable(self.title)
        SubElement(root, "rect", {"x": str(x), "y": str(y), **size, "fill": "white"})
        root.extend(self._parts)
        return tostring(root, "unicode") + "\n"
