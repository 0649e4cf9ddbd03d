"""A pattern's open graph: its inputs, its outputs, and how each node is measured or corrected."""

from collections import defaultdict

from qcheck.draw import canvas as c
from qcheck.draw.canvas import Box, Canvas, clipped, formula, require_small, text_box
from qcheck.draw.routes import Router, thinned
from qcheck_kernel.trees import Tree, natural, write

NODES, EDGES = 80, 200
RADIUS = 14


def _signals(letter: str, nodes: Tree) -> str:
    return clipped(f"{letter}{{{','.join(map(write, nodes))}}}", 18) if nodes else ""


class OpenGraph:
    def __init__(self, tree: Tree) -> None:
        inputs, outputs, *commands = tuple(tree[1:])
        self.inputs = [natural(node) for node in inputs[1:]]
        self.nodes = dict.fromkeys(self.inputs)
        self.edges: list[tuple[int, int]] = []  # one for each E, so a repeated one shows twice
        self.measured: list[int] = []
        self.notes = defaultdict[int, list[str]](list)
        self.flips = defaultdict[int, set[int]](set)  # the signals that act on a node as X
        for command in commands:
            self._read(command[0], natural(command[1]), command[2:])
        unmeasured = sorted(node for node in self.nodes if node not in self.measured)
        self.outputs = unmeasured if "ascending" in outputs else list(map(natural, outputs[1:]))

    def _read(self, kind: Tree, node: int, rest: Tree) -> None:
        self.nodes[node] = None
        match kind, rest:
            case "E", (other,):
                self.nodes[natural(other)] = None
                self.edges.append((node, natural(other)))
            case "M", (plane, angle, s, t):
                self.measured.append(node)
                self.flips[node].update(map(natural, s))
                domains = f"{_signals('s', s)} {_signals('t', t)}".strip()
                self.notes[node] += [f"{write(plane)} {formula(angle, 18)}", domains]
            case "X" | "Z" | "S", (signals,):
                self.flips[node].update(map(natural, signals if kind == "X" else ()))
                self.notes[node].append(_signals(write(kind), signals))
            case "C", word:
                self.notes[node].append(clipped("C " + " ".join(map(write, word)), 18))

    def grid(self) -> dict[int, tuple[int, int]]:
        """Columns and rows. A measured node hands its row on to a neighbour, as in a flow."""
        places = {node: (0, row) for row, node in enumerate(self.inputs)}
        for node in [*self.measured, *self.nodes]:
            near = [a + b - node for a, b in self.edges if node in (a, b)]
            column = max((places[n][0] for n in near if n in places), default=0)
            column += bool(near) and all(n in places for n in near)
            new_row = 1 + max((row for _, row in places.values()), default=-1)
            own, row = places.setdefault(node, (column, new_row))
            free = [n for n in near if n not in places]
            if free and node in self.measured:
                heir = next((n for n in free if node in self.flips[n]), free[0])
                beside = [a + b - heir for a, b in self.edges if heir in (a, b)]
                places[heir] = max(own + 1, *(places[n][0] for n in beside if n in places)), row
        return places


def _annotate(canvas: Canvas, centre: complex, lines: list[str], column: int, last: int) -> None:
    """Outside the graph at its two ends; elsewhere, right of the edges that run down a column."""
    corner, anchor = complex(6, RADIUS + 13), "start"
    if column in (0, last):
        side, anchor = (1, "start") if column else (-1, "end")
        corner = complex(side * (RADIUS + 9), -7.5 * (len(lines) - 1))
    for k, line in enumerate(lines):
        canvas.text(centre + corner + 15j * k, line, c.SMALL, anchor=anchor)


def draw(tree: Tree, title: str) -> Canvas:
    graph, canvas = OpenGraph(tree), Canvas(title)
    require_small(len(graph.nodes), NODES, "nodes")
    require_small(len(graph.edges), EDGES, "edges")
    notes = {node: [line for line in graph.notes[node] if line] for node in graph.nodes}
    notes = {node: [*lines[:3], "…"] if lines[4:] else lines for node, lines in notes.items()}
    sizes = [text_box(0, lines) for lines in notes.values()]
    across = max([48, *(size.width for size in sizes)]) + 26
    down = max([0, *(size.height for size in sizes)]) + 56
    grid = graph.grid()
    boxes = {
        node: Box(complex(column * across, row * down), 2 * RADIUS, 2 * RADIUS)
        for node, (column, row) in grid.items()
    }
    last = max((column for column, _ in grid.values()), default=0)
    router = Router(list(boxes.values()), gap=-RADIUS / 2)
    for a, b in (edge for edge in graph.edges if edge[0] != edge[1]):
        canvas.line(thinned(router.route(boxes[a], boxes[b])[0]), c.GREY, class_="edge")
    for node, box in boxes.items():
        if node in graph.inputs:
            canvas.box(Box(box.centre, 2 * RADIUS + 7, 2 * RADIUS + 7), class_="input")
        is_output = node in graph.outputs
        canvas.dot(box.centre, RADIUS, "white" if is_output else c.BLUE, c.BLUE)
        canvas.text(box.centre, str(node), c.SMALL, c.INK if is_output else "white")
        _annotate(canvas, box.centre, notes[node], grid[node][0], last)
    ends = (", ".join(map(str, nodes)) or "none" for nodes in (graph.inputs, graph.outputs))
    canvas.caption(
        "Inputs, in squares: {}.  Outputs, hollow: {}.".format(*ends),
        "By each node: plane and angle, signals read, corrections.",
    )
    return canvas
