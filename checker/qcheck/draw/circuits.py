"""A circuit diagram, of the statements as the kernel has them: inlined and unrolled."""

from collections import defaultdict
from typing import NamedTuple

from qcheck.draw import canvas as c
from qcheck.draw.canvas import Box, Canvas, clipped, formula, require_small, text_width
from qcheck_kernel.circuits.gates import ARITIES
from qcheck_kernel.trees import Tree, subtrees, write

QUBITS, GATES = 24, 300
ROW, ACROSS = 38, 780  # pixels between wires, and before the circuit goes on below
NAMES = {"id": "I", "sx": "√X", "sxdg": "√X†", "sdg": "S†", "tdg": "T†", "U": "U", "u": "u"}


class Item(NamedTuple):
    """A gate; or with the kind `mark`, where classical control begins or ends."""

    kind: str
    text: str
    targets: tuple[Tree, ...] = ()
    controls: tuple[tuple[Tree, bool], ...] = ()  # each with the value that it asks for

    @property
    def width(self) -> float:
        return max(28, text_width(self.text, c.SMALL) + 10)


def _test(tree: Tree, inner: bool = False) -> str:
    match tree:
        case (str(sign), _, _, *_) if not sign.isidentifier() or sign in ("and", "or", "xor"):
            text = f" {sign} ".join(_test(part, True) for part in tree[1:])
            return f"({text})" if inner else text
        case (str(name), *operands):
            return f"{name}({', '.join(map(_test, operands))})"
    return write(tree)


def _gate(tree: Tree) -> Item:
    match tree:
        case ("ctrl" | "negctrl" as kind, qubit, inner):
            gate = _gate(inner)
            return gate._replace(controls=((qubit, kind == "ctrl"), *gate.controls))
        case ("inv", inner):
            gate = _gate(inner)
            return gate._replace(text=gate.text + "⁻¹")
    name = write(tree[0])
    base = name.lstrip("c") if name.lstrip("c") in ARITIES else name
    count = ARITIES.get(base, (0, 0))[0]
    angles, qubits = tree[1 : 1 + count], tuple(tree[1 + count :])
    text = NAMES.get(base, clipped(base.capitalize(), 16))
    text += f"({', '.join(formula(angle, 14) for angle in angles)})" if angles else ""
    more = len(name) - len(base)
    return Item(base, text, qubits[more:], tuple((qubit, True) for qubit in qubits[:more]))


def _items(statement: Tree) -> list[Item]:
    def body(statements: Tree) -> list[Item]:
        return [item for each in statements for item in _items(each)]

    match statement:
        case ("measure", qubit, *into):
            return [Item("measure", "".join(clipped(write(v), 16) for v in into), (qubit,))]
        case ("reset", qubit):
            return [Item("reset", "|0⟩", (qubit,))]
        case ("set", name, value):
            return [Item("mark", clipped(f"{write(name)} := {_test(value)}"))]
        case ("if", test, yes, no):
            otherwise = [Item("mark", "} else {"), *body(no)] if no else []
            opening = Item("mark", f"if {clipped(_test(test))} {{")
            return [opening, *body(yes), *otherwise, Item("mark", "}")]
        case ("while" | "block" as word, first, *rest):
            opening = Item("mark", f"{word} {clipped(_test(first))} {{")
            return [opening, *body(tuple(rest)), Item("mark", "}")]
        case ("exit", label):
            return [Item("mark", clipped(f"exit {write(label)}"))]
    return [_gate(statement)]


def _rows(operand: Tree, rows: dict[Tree, int]) -> list[int]:
    """Several, for a qubit that is chosen at run time."""
    return [rows[part] for part in subtrees(operand) if part in rows]


def _columns(items: list[Item], rows: dict[Tree, int]) -> list[list[Item]]:
    """Each item as far left as its wires, and those between them, allow."""
    columns = defaultdict[int, list[Item]](list)
    free, written = [0] * len(rows), dict[str, int]()
    for item in items:
        used = _rows((*item.targets, *(qubit for qubit, _ in item.controls)), rows)
        span = range(min(used), max(used) + 1) if used else range(len(rows))
        column = max(free[row] for row in span)
        if item.kind == "measure" and item.text:  # two writes to one bit keep their order
            column = max(column, written.get(item.text, 0))
            written[item.text] = column + 1
        columns[column].append(item)
        for row in span:
            free[row] = column + 1
    return [columns[k] for k in sorted(columns)]


def _put(canvas: Canvas, item: Item, top: complex, rows: dict[Tree, int]) -> None:
    def at(operand: Tree) -> list[complex]:
        return [top + 1j * ROW * row for row in _rows(operand, rows)]

    targets, controls = at(item.targets), at(tuple(qubit for qubit, _ in item.controls))
    if not targets + controls:
        ends = [top - 16j, top + 1j * (ROW * (len(rows) - 1) + 16)]
        canvas.line(ends, c.RED, stroke_dasharray="4 3")
        canvas.text(top - 26j, item.text, c.SMALL, c.RED)
        return
    # Dashes say that only one of these wires is meant, and that a variable chooses it.
    chosen = len(targets + controls) > len(item.targets + item.controls)
    dashes = "3 2" if chosen else "none"
    ends = sorted(targets + controls, key=lambda point: point.imag)
    canvas.line([ends[0], ends[-1]], stroke_dasharray=dashes)
    for qubit, value in item.controls:
        for point in at(qubit):
            canvas.dot(point, 4, c.INK if value else "white")
    for point in targets:
        if item.kind == "x" and item.controls:
            canvas.dot(point, 9, "white")
            for arm in (9, 9j):
                canvas.line([point - arm, point + arm])
        elif item.kind == "swap":
            for arm in (5 + 5j, 5 - 5j):
                canvas.line([point - arm, point + arm])
        elif item.kind == "measure":
            canvas.box(Box(point, 28, 22), radius=3, stroke_dasharray=dashes, class_="measure")
            canvas.line([point + 6j - 9 * 1j ** (k / 4) for k in range(9)])
            canvas.line([point + 6j, point + 8 - 7j])
            canvas.text(point + 19j, item.text, 10, c.RED)
        else:
            box = Box(point, item.width, 26)
            canvas.box(box, c.PALE, c.BLUE, 3, stroke_dasharray=dashes, class_="gate")
            canvas.text(point, item.text, c.SMALL)


def draw(tree: Tree, title: str) -> Canvas:
    qubits, _, inputs, outputs, *body = tuple(tree[1:])
    rows: dict[Tree, int] = {qubit: row for row, qubit in enumerate(qubits[1:])}
    require_small(len(rows), QUBITS, "qubits")
    items = [item for statement in body for item in _items(statement)]
    require_small(len(items), GATES, "gates")
    bands: list[list[tuple[float, list[Item]]]] = [[]]
    for column in _columns(items, rows or {(): 0}):
        width = max(item.width for item in column) + 10
        if width + sum(w for w, _ in bands[-1]) > ACROSS:
            bands.append([])
        bands[-1].append((width, column))
    canvas = Canvas(title)
    for k, band in enumerate(bands):
        top, length = 1j * k * (ROW * len(rows) + 44), sum(w for w, _ in band) + 20
        for qubit, row in rows.items():
            left, name = top + 1j * ROW * row, clipped(write(qubit), 20)
            canvas.line([left, left + length], c.GREY)
            fresh = k == 0 and qubit not in inputs[1:]
            canvas.text(left - 4, name + " = |0⟩" * fresh, c.SMALL, anchor="end")
            if k + 1 < len(bands) or qubit not in outputs[1:]:
                word = "…" if k + 1 < len(bands) else "discarded"
                canvas.text(left + length + 4, word, 11, c.GREY, "start")
        for width, column in band:
            for item in column:
                _put(canvas, item, top + 10 + width / 2, rows)
            top += width
    return canvas
