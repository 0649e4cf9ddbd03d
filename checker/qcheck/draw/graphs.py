"""A process, or the graph of operators that any program is lowered to."""

from collections import defaultdict
from collections.abc import Mapping
from statistics import fmean
from typing import NamedTuple

from qcheck.derive.formulas import text
from qcheck.draw import canvas as c
from qcheck.draw.canvas import Box, Canvas, clipped, formula, require_small, text_box, text_width
from qcheck.draw.routes import Router, thinned
from qcheck_kernel.display import classical
from qcheck_kernel.exact.gates import GATES, KETS
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.programs.graph import NOTHING, Operator, Program
from qcheck_kernel.trees import Tree, write

NODES, EDGES = 40, 100
LINES = 5  # of one label
ACROSS = 760  # pixels; a wider graph runs down the page instead
NAMED = {
    **GATES,
    **{f"|{name}⟩": ket for name, ket in KETS.items()},
    **{f"⟨{name}|": ket.dagger() for name, ket in KETS.items()},
}


class Graph(NamedTuple):
    names: Mapping[Tree, str]
    edges: Mapping[tuple[Tree, Tree], list[str]]  # with the lines of their labels
    starts: Mapping[Tree, str]  # with the classical input
    finals: set[Tree]
    key: tuple[str, ...] = ()


def of_process(tree: Tree) -> Graph:
    """As it was written, so that its operators keep their names."""
    initial, final, *definitions = tuple(tree[1:])
    edges = defaultdict[tuple[Tree, Tree], list[str]](list)
    for definition in definitions:
        for action in definition[1:]:
            edges[definition[0], action[0]] += map(formula, action[1:])
    nodes = [*initial[1:], *(node for edge in edges for node in edge), *final[1:]]
    names = {node: clipped(write(node), 24) for node in nodes}
    return Graph(names, edges, dict.fromkeys(initial[1:], ""), set(final[1:]))


def _wire(wire: Tree) -> str:
    return wire if isinstance(wire, str) else _wire(wire[-1]) if wire else ""


def _operator(operator: Operator) -> str:
    """Nothing for one that only renames wires."""
    matrix = operator.matrix
    if operator.right is None and matrix.rows == eye(matrix.width).rows and len(matrix.rows) > 1:
        return ""
    alike = (n for n, m in NAMED.items() if m.shape == matrix.shape and m.rows == matrix.rows)
    name = text(matrix[0, 0]) if matrix.shape == (1, 1) else "[{}×{}]".format(*matrix.shape)
    wires = operator.inputs or [wire for wire, _ in operator.outputs]
    return clipped(f"{next(alike, name)} {', '.join(map(_wire, wires))}")


def _bypass(node: Tree, edges: dict[tuple[Tree, Tree], list[str]]) -> bool:
    """Join the one edge into a node with the one out of it, if their labels fit together."""
    match [edge for edge in edges if edge[1] == node], [edge for edge in edges if edge[0] == node]:
        case [(a, _)], [(_, b)] if a != node and (a, b) not in edges:
            lines = edges[a, node] + edges[node, b]
            if len(lines) <= LINES and "or" not in lines:
                del edges[a, node], edges[node, b]
                edges[a, b] = lines
                return True
    return False


def of_program(program: Program) -> Graph:
    nodes = program.reachable()
    if len(nodes) > 10 * NODES:  # too many even once chains are joined
        require_small(len(nodes), NODES, "nodes")
    names = {node: "…" if node in program.open else "" for node in nodes}
    for node, result in program.reached().items():
        names[node] = "end" if result in (NOTHING, "_") else clipped(classical(result), 24)
    edges = defaultdict[tuple[Tree, Tree], list[str]](list)
    for node in nodes:
        for edge in program.edges.get(node, ()):
            lines = [line for line in map(_operator, edge.operators) if line]
            rival = (node, edge.target) in edges
            edges[node, edge.target] += ["or", *(lines or ["I"])] if rival else lines
    starts = {n: "" if v == NOTHING else clipped(classical(v)) for v, n in program.starts.items()}
    for node in (node for node in nodes if not names[node] and node not in starts):
        if _bypass(node, edges):
            del names[node]
    key = ["An edge lists its operators in order, each with its wires."]
    key += ["… marks a configuration that was not explored."] if program.open else []
    return Graph(names, edges, starts, set(program.finals), tuple(key))


def _layers(graph: Graph) -> list[list[Tree]]:
    """By the longest way from a start, leaving out the edges that close a loop."""
    targets = {node: [b for a, b in graph.edges if a == node] for node in graph.names}
    seen: list[Tree] = []
    order: list[Tree] = []

    def visit(node: Tree) -> None:
        if node not in seen:
            seen.append(node)
            for target in targets[node]:
                visit(target)
            order.insert(0, node)

    for node in [*graph.starts, *graph.names]:
        visit(node)
    depth: dict[Tree, int] = {}
    for node in order:
        depth[node] = max((depth[a] + 1 for a in depth if node in targets[a]), default=0)
    layers: list[list[Tree]] = []
    offset: dict[Tree, float] = {}
    for k in range(max(depth.values()) + 1):
        layer = [node for node in seen if depth[node] == k]
        layer.sort(key=lambda n: fmean([offset[a] for a in offset if n in targets[a]] or [0]))
        offset |= {node: j - (len(layer) - 1) / 2 for j, node in enumerate(layer)}
        layers.append(layer)
    return layers


def _layout(graph: Graph, labels: Mapping[tuple[Tree, Tree], Box], down: bool) -> dict[Tree, Box]:
    def along(box: Box) -> float:
        return box.height if down else box.width

    def across(box: Box) -> float:
        return box.width if down else box.height

    sizes = {
        node: Box(0, max(34, text_width(name) + 22), 30) if name else Box(0, 12, 12)
        for node, name in graph.names.items()
    }
    boxes, at = dict[Tree, Box](), 0.0
    for layer in _layers(graph):
        arriving = [box for (a, b), box in labels.items() if b in layer and a in boxes]
        loops = [labels[node, node] for node in layer if (node, node) in labels]
        pitch = max(map(across, [*arriving, *(sizes[node] for node in layer)]))
        pitch = (2 * pitch if len(arriving) > 1 else pitch) + 48
        pitch += max((across(box) + 50 for box in loops), default=0)
        half = max(along(sizes[node]) for node in layer) / 2
        at += half + max(map(along, arriving), default=0) + (48 if down else 64) if boxes else 0
        for j, node in enumerate(layer):
            aside = pitch * (j - (len(layer) - 1) / 2)
            centre = complex(aside, at) if down else complex(at, aside)
            boxes[node] = sizes[node]._replace(centre=centre)
        at += half
    return boxes


def _loop(box: Box, label: Box, down: bool) -> tuple[list[complex], Box]:
    """Beside the node, out of the way of the other edges."""
    out, reach = (1 + 0j, box.width / 2) if down else (-1j, box.height / 2)
    foot = box.centre + out * reach
    times = (k / 16 for k in range(17))
    points = [
        foot + out * (120 * t * (1 - t) + (1 - 2 * t) * (5 + 64 * t * (1 - t)) * -1j) for t in times
    ]
    beyond = 34 + (label.width if down else label.height) / 2
    return points, label._replace(centre=foot + out * beyond)


def draw(graph: Graph, title: str) -> Canvas:
    require_small(len(graph.names), NODES, "nodes")
    require_small(len(graph.edges), EDGES, "edges")
    edges = {
        edge: [*lines[: LINES - 1], f"… {len(lines) - LINES + 1} more"] if lines[LINES:] else lines
        for edge, lines in graph.edges.items()
    }
    labels = {edge: text_box(0, lines) for edge, lines in edges.items()}
    boxes = _layout(graph, labels, False)
    if down := max(box.centre.real for box in boxes.values()) > ACROSS:
        boxes = _layout(graph, labels, True)
    canvas, router = Canvas(title), Router(list(boxes.values()))
    placed = []
    for (a, b), lines in sorted(edges.items(), key=lambda item: item[0][0] != item[0][1]):
        if a == b:
            points, label = _loop(boxes[a], labels[a, b], down)
            router.boxes += [label, Box(points[8], 24, 24)]
            at = label.centre
        else:
            points, at = router.route(boxes[a], boxes[b], lines)
            points = thinned(points)
        canvas.arrow(points, c.GREY, class_="edge")
        placed += [(at, lines)] if lines else []
    for at, lines in placed:
        canvas.label(at, lines)
    for node, box in boxes.items():
        fill = c.PALE if graph.names[node] else c.BLUE
        canvas.box(box, fill, c.BLUE, box.height / 2)
        if node in graph.finals:
            canvas.box(Box(box.centre, box.width - 6, box.height - 6), "white", c.BLUE, 12)
        canvas.text(box.centre, graph.names[node])
        if node in graph.starts:
            back, reach = (-1j, box.height / 2) if down else (-1, box.width / 2)
            canvas.arrow([box.centre + back * (reach + d) for d in (24, 2)], c.BLUE)
            at = box.centre + back * (reach + 32)
            canvas.text(at, graph.starts[node], c.SMALL, c.BLUE, "middle" if down else "end")
    canvas.caption(*graph.key)
    return canvas
