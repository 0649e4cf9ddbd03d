"""The probability of having ended by step n."""

from qcheck.derive.endings import Endings
from qcheck.draw import canvas as c
from qcheck.draw.canvas import Canvas

WIDTH, HEIGHT = 330, 120


def draw(endings: Endings) -> Canvas:
    canvas, last = Canvas("The probability of having ended by step n"), len(endings.least) - 1

    def at(n: float, p: float) -> complex:
        return complex(WIDTH * n / last, -HEIGHT * p)

    for p in (0, 0.25, 0.5, 0.75, 1):
        canvas.line([at(0, p), at(last, p)], c.FAINT if p else c.GREY)
        canvas.text(at(0, p) - 8, f"{p:g}", 11, c.GREY, "end")
    for n in range(0, last + 1, next(k for k in (1, 2, 5, 10) if last <= 12 * k)):
        canvas.text(at(n, 0) + 13j, str(n), 11, c.GREY)
    canvas.text(at(last, 0) + 18 + 13j, "n", c.SMALL)
    series = [("worst input", endings.least, c.BLUE), ("best input", endings.most, "white")]
    if max(b - a for a, b in zip(endings.least, endings.most, strict=True)) < 1e-9:
        series = [("every input", endings.least, c.BLUE)]
    for k, (name, values, fill) in reversed(list(enumerate(series))):
        points = [at(n, p) for n, p in enumerate(values)]
        canvas.line(points, c.BLUE, stroke_opacity="0.35")
        for point in [*points, complex(110 * k, 34)]:
            canvas.dot(point, 3 if last < 40 else 2, fill, c.BLUE)
        canvas.text(complex(110 * k + 8, 34), name, 11, c.GREY, "start")
    return canvas
