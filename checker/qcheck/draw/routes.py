"""Lines between boxes, bent where a straight one would run into something."""

from collections.abc import Sequence
from itertools import pairwise
from math import sin, tau

from qcheck.draw.canvas import Box, text_box

BENDS = (0, 18, -18, 32, -32, 50, -50, 75, -75, 110, -110, 160, -160)  # of a line's middle
STEP, WAVE = 4, 9  # pixels between the points of a curve, and the length of one wave
Route = list[complex]


def _curve(a: Box, b: Box, bend: float, gap: float) -> Route:
    """The part of a parabola that lies outside both boxes."""
    chord = b.centre - a.centre
    count = int((abs(chord) + 2 * abs(bend)) / STEP) + 2
    aside = -4j * bend * chord / abs(chord)
    times = (k / count for k in range(count + 1))
    points = [a.centre + t * chord + t * (1 - t) * aside for t in times]
    return [p for p in points if not a.holds(p, gap) and not b.holds(p, gap)] or points


class Router:
    def __init__(self, boxes: Sequence[Box], gap: float = 1) -> None:
        self.boxes, self.gap = list(boxes), gap
        self._taken: set[complex] = set()  # the cells of a coarse grid that lines run through

    def route(self, a: Box, b: Box, label: Sequence[str] = ()) -> tuple[Route, complex]:
        """A line, and a place on it for its label, which later lines then avoid."""
        options = []
        for bend in BENDS:
            points = _curve(a, b, bend, self.gap)
            others = (box for box in self.boxes if box not in (a, b) and _near(box, a, b, bend))
            cost = abs(bend) / 12 + sum(
                30 for box in others if any(box.holds(p, 2) for p in points)
            )
            shared = sum(_cell(p) in self._taken for p in points) / len(points)
            cost += 14 * shared if shared > 0.5 else 0  # lines may cross, but not coincide
            for share in (0.5, 0.35, 0.65) if label else (0.5,):
                at = points[int(share * len(points))]
                crowded = self._crowding(text_box(at, label)) if label else 0
                options.append((cost + crowded + abs(share - 0.5), points, at))
            if options[0][0] < 1:
                break
        _, points, at = min(options, key=lambda option: option[0])
        self._taken.update(map(_cell, points))
        self.boxes += [text_box(at, label)] if label else []
        return points, at

    def descent(self, a: Box, b: Box) -> Route:
        """To a lower row: straight if there is room, or else from below `a` to above `b`."""
        start, end = a.centre + 0.5j * a.height, b.centre - 0.5j * b.height
        pull = 0.6j * (end - start).imag
        falling = [
            (1 - t) ** 2 * (start + t * (2 * start + 3 * pull))
            + t**2 * (end + (1 - t) * (2 * end - 3 * pull))
            for t in (k / 72 for k in range(73))
        ]
        others = [box for box in self.boxes if box not in (a, b) and _near(box, a, b, 0)]
        rows = [Box(end.centre, end.width + 80, 1) for end in (a, b)]
        alone = sum(row.meets(box) for row in rows for box in self.boxes) == 2
        for points in [_curve(a, b, 0, self.gap)] * alone + [falling]:
            if not any(box.holds(p, 2) for box in others for p in points):
                return points
        return self.route(a, b)[0]

    def underpass(self, a: Box, b: Box) -> Route:
        """Within a row, below the boxes in between, since arrows arrive from above."""
        between = sum(_near(box, a, b, 0) for box in self.boxes) - 2
        if a.centre.imag != b.centre.imag or not between:
            return self.route(a, b)[0]
        depth = 14 + 12 * between
        return _curve(a, b, depth if a.centre.real > b.centre.real else -depth, self.gap)

    def _crowding(self, box: Box) -> float:
        hidden = any(box.holds(cell * 2 * STEP, -2) for cell in self._taken)
        return 40 * sum(map(box.meets, self.boxes)) + 12 * hidden


def _near(box: Box, a: Box, b: Box, bend: float) -> bool:
    span, room = b.centre - a.centre, 2 * abs(bend) + 4
    return box.meets(Box(a.centre + span / 2, abs(span.real) + room, abs(span.imag) + room))


def _cell(point: complex) -> complex:
    return complex(round(point.real / (2 * STEP)), round(point.imag / (2 * STEP)))


def thinned(points: Route) -> Route:
    """As few points as look the same."""
    chord = points[-1] - points[0]
    if all(abs(((p - points[0]) * chord.conjugate()).imag) <= 0.1 * abs(chord) for p in points):
        return [points[0], points[-1]]
    return [*points[:-1:3], points[-1]]


def wavy(points: Route) -> Route:
    found, travelled = [], 0.0
    for a, b in pairwise(points):
        for t in (0, 1 / 3, 2 / 3):
            height = 2.2 * sin(tau * (travelled + t * abs(b - a)) / WAVE)
            found.append(a + (b - a) * (t + 1j * height / abs(b - a)))
        travelled += abs(b - a)
    return found
