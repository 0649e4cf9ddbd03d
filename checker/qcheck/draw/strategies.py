"""A strategy as Clairambault, de Visme and Winskel draw one: each move under its part of the type.

Time runs down the page. An arrow is immediate causality, and a wavy line minimal conflict.
"""

from collections import defaultdict
from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

from qcheck.derive.formulas import text
from qcheck.derive.strategies import value_text
from qcheck.draw import canvas as c
from qcheck.draw.canvas import Box, Canvas, clipped, require_small, text_width
from qcheck.draw.routes import Router, thinned, wavy
from qcheck_kernel.display import BIT
from qcheck_kernel.games.machines import LEFT
from qcheck_kernel.games.structures import Strategy, members
from qcheck_kernel.trees import Tree, write

EVENTS = 64
POINTERS = 20  # with more events than this, dotted lines to the enabling moves are only clutter
GAP = 34
OPERATORS = {"-o": "⊸", "+": "⊕", "*": "⊗"}
Part = tuple[int, ...]  # the way to a part of the pair of types


class Heading(NamedTuple):
    text: str
    part: Part | None = None  # a bracket stands for none


def _headings(a: Tree, part: Part, context: int = 0) -> list[Heading]:
    if a == BIT or isinstance(a, str):
        return [Heading("bit" if a == BIT else "_" if a[0] == "?" else str(a), part)]
    if len(a) == 2:
        return [Heading(str(a[0]), part), *_headings(a[1], (*part, 1), 3)]
    level = list(OPERATORS).index(str(a[0]))
    left, right = _headings(a[1], (*part, 1), level + 1), _headings(a[2], (*part, 2), level)
    inner = [*left, Heading(OPERATORS[str(a[0])], part), *right]
    return [Heading("("), *inner, Heading(")")] if level < context else inner


def _functions(a: Tree, part: Part, value: Tree) -> Iterator[tuple[Tree, Part]]:
    """The arrow of each function in a value, in order."""
    match a, value:
        case ("!", arrow), _:
            yield arrow, (*part, 1)
        case ("-o", _, _), _:
            yield a, part
        case ("*", first, second), (_, x, y):
            yield from _functions(first, (*part, 1), x)
            yield from _functions(second, (*part, 2), y)
        case ("+", _, _), ("inl" | "inr" as side, x):
            k = 1 + (side == "inr")
            yield from _functions(a[k], (*part, k), x)
        case ("list", item), ("cons", head, tail):
            yield from _functions(item, (*part, 1), head)
            yield from _functions(a, part, tail)


def _place(types: Tree, label: Tree, returning: bool = False) -> tuple[Tree, Part]:
    """The type of a move's value, and where it stands; or those of the answer to the move."""
    above, step, _ = tuple(label)
    if not above:
        side = int(step != LEFT)
        return types[side], (side,)
    if step == "ret":
        return _place(types, above, True)
    arrow, part = list(_functions(*_place(types, above), above[2]))[int(write(step[1]))]
    return arrow[1 + returning], (*part, 1 + returning)


def _columns(s: Strategy) -> tuple[list[Heading], list[Part]]:
    """The headings, and the part under which each event stands."""
    if s.types is None:
        order = sorted(range(len(s.moves)), key=lambda m: members(s.game.history(m)))
        headings = [Heading(clipped(write(s.moves[m].label)), (m,)) for m in order]
        return headings, [(m,) for m in s.plays]
    headings = [*_headings(s.types[0], (0,), 1), Heading(" → "), *_headings(s.types[1], (1,))]
    places = [_place(s.types, s.move(e).label) for e in range(len(s.plays))]
    return headings, [(*part, 1) if a[0] == "!" else part for a, part in places]


class Event(NamedTuple):
    name: str
    mark: str  # its polarity, as a superscript
    copy: str  # its copy number, as a subscript
    weight: str

    @property
    def width(self) -> float:
        return text_width(self.name) + text_width(self.weight, 11) + 16


def _event(s: Strategy, e: int) -> Event:
    move, history = s.move(e), s.events.history(e)
    name, copy = write(s.events.names[e]), ""
    if s.types:
        name, step = value_text(move.label[2]).replace("skip", "sk"), move.label[1]
        copy = write(step[2]) if step[:1] == ("call",) and step[2] not in ((), "*") else ""
    weight = ""
    if move.positive and s.size(members(history)) == 1:
        weight = clipped(text(s.valuation(history)[0, 0]), 16)
    return Event(clipped(name), "−+"[move.positive], copy, "" if weight == "1" else weight)


def _layout(s: Strategy, events: list[Event], canvas: Canvas) -> list[Box]:
    """Draw the headings, and give each event its place."""
    headings, parts = _columns(s)
    rows: list[int] = []
    cells = defaultdict[tuple[int, Part], list[int]](list)
    for e, part in enumerate(parts):
        rows.append(1 + max((rows[cause] for cause in s.events.immediate(e)), default=0))
        cells[rows[e], part].append(e)

    def room(e: int) -> float:
        return events[e].width + GAP

    needed = defaultdict[Part | None, float](float)
    for (_, part), cell in cells.items():
        needed[part] = max(needed[part], sum(map(room, cell)))
    widths = [max(text_width(heading.text, 16) + 6, needed[heading.part]) for heading in headings]
    pitch = min(96, max(52, sum(widths) / 12))  # so that long arrows still slope
    x, centres, height = 0.0, {}, pitch * (max(rows, default=1) - 1) + 52
    for heading, width in zip(headings, widths, strict=True):
        centres[heading.part] = x + width / 2
        if needed[heading.part]:
            lane = Box(complex(x + width / 2, 18 + height / 2), width - 10, height)
            canvas.box(lane, "#f6f7f9", "none", 6)
        canvas.text(x + width / 2, heading.text, 16)
        x += width
    boxes: dict[int, Box] = {}
    for (row, part), cell in sorted(cells.items()):
        x = centres[part] - sum(map(room, cell)) / 2
        above = {e: [boxes[d].centre.real for d in s.events.immediate(e)] or [0] for e in cell}
        for *_, e in sorted((fmean(above[e]), events[e].copy, e) for e in cell):
            boxes[e] = Box(complex(x + room(e) / 2, 44 + pitch * (row - 1)), events[e].width, 20)
            x += room(e)
    return [boxes[e] for e in range(len(events))]


def draw(s: Strategy, title: str) -> Canvas:
    require_small(len(s.plays), EVENTS, "events")
    canvas, events = Canvas(title), [_event(s, e) for e in range(len(s.plays))]
    boxes = _layout(s, events, canvas)
    router, key = Router(boxes), ["− Opponent,  + Player,  → causality"]
    for e, box in enumerate(boxes):
        for cause in s.events.immediate(e):
            canvas.arrow(thinned(router.descent(boxes[cause], box)), class_="cause")
    conflicts = list(s.events.minimal_conflicts())
    for a, b in conflicts:
        canvas.line(wavy(router.underpass(boxes[a], boxes[b])), c.RED, class_="conflict")
    key += ["∿ conflict"] if conflicts else []
    for e in range(len(boxes) if len(boxes) <= POINTERS else 0):
        if (enabling := s.justifier(e)) is not None and enabling not in s.events.immediate(e):
            points = thinned(router.route(boxes[enabling], boxes[e])[0])
            canvas.line(points, c.GREY, stroke_dasharray="1 4", stroke_linecap="round")
            key.append("⋯ enabling move")
    for event, box in zip(events, boxes, strict=True):
        colour = c.BLUE if event.mark == "+" else c.INK
        corner = box.centre + box.width / 2 - text_width(event.weight, 11) - 13
        canvas.text(corner, event.name, fill=colour, anchor="end").set("class", "event")
        canvas.text(corner + 1 - 6j, event.mark, 11, colour, "start")
        if event.copy:
            canvas.text(corner + 1 + 6j, event.copy, 10, colour, "start")
        if event.weight:
            canvas.text(corner + 11 + 2j, event.weight, 11, c.GREY, "start")
    weights = ["A grey number is the value of the event's history."]
    canvas.caption(",  ".join(dict.fromkeys(key)), *weights * any(e.weight for e in events))
    return canvas
