"""Measurement patterns, and terms of MCdata. Nothing makes them deterministic."""

from collections.abc import Iterator
from typing import NamedTuple

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators.values import ANGLES, ket
from qcheck.theorems.instances import Instance

MOST_NODES, MOST_OUTPUTS, MOST_ROUNDS = 5, 2, 6
MOST_LABELS = 3  # Delbecque's games ask 4^outputs questions, each on all the qubits ever used


class Step(NamedTuple):
    kind: str
    nodes: list[int]
    measured: list[int]  # before it


class Term(NamedTuple):
    name: str
    inputs: int
    outputs: int
    signals: list[str]


def _kinds(draw: Choices, live: list[int], measured: list[int], nodes: int) -> Iterator[str]:
    """A measurement is most often followed by a correction, which can read its signal."""
    measurement = ("M", "MX", "MZ", "MX", "MZ")
    for _ in draw.rounds(MOST_ROUNDS):
        room = len(live) + len(measured) < nodes
        kind = draw.pick("XZ" + "NNNN" * room + "EMMM" * (len(live) > 1))
        yield from draw.pick(measurement) if kind == "M" else kind
    while len(live) > MOST_OUTPUTS:
        yield from draw.pick(measurement)


def _signals(draw: Choices, measured: list[int]) -> list[int]:
    return draw.subset(measured[:-1]) + (measured[-1:] if measured and draw.below(5) else [])


def _steps(draw: Choices, live: list[int], most: int) -> Iterator[Step]:
    """`live` is kept up to date. A new node is entangled at once, or it would hardly matter."""
    measured: list[int] = []
    for kind in _kinds(draw, live, measured, most):
        nodes = draw.several(live, 2 if kind == "E" else 1)
        if kind == "N":
            live.append(len(live) + len(measured) + 1)
            yield Step("N", live[-1:], measured)
            kind, nodes = "E", [*nodes, live[-1]]
        yield Step(kind, nodes, measured)
        if kind == "M":
            live.remove(nodes[0])
            measured += nodes


def pattern(draw: Choices, instance: Instance) -> Term:
    def domain(measured: list[int]) -> str:
        chosen = _signals(draw, measured)
        return "{" + ",".join(map(str, chosen)) + "}" if chosen else ""

    inputs = [1, 2][: 1 + draw.below(2)]
    live, commands = list(inputs), []
    for kind, nodes, measured in _steps(draw, live, MOST_NODES):
        if kind == "M":
            plain = f"M({nodes[0]},{draw.pick(('', '', 'YZ,', 'XZ,'))}{draw.pick(ANGLES)})"
            s, t = domain(measured), domain(measured)
            commands.append(f"{t}[{plain}]{s}" if s or t else plain)
        elif kind in "NE":
            commands.append(f"{kind}({','.join(map(str, nodes))})")
        elif signals := domain(measured):
            commands.append(f"{kind}({nodes[0]},{signals})")
        else:
            commands.append(f"C({nodes[0]},{draw.pick('HSY')})")
    source, outputs = " ".join(commands) or "C(1,I)", draw.several(live, len(live))
    name = instance.program("p", source, inputs=inputs, outputs=outputs)
    return Term(name, len(inputs), len(live), [])


def _boolean(draw: Choices, measured: list[int]) -> str:
    parts = [f"!s{node}" for node in _signals(draw, measured)] or [draw.pick(("true", "false"))]
    return parts[0] if len(parts) == 1 else f"({' xor '.join(parts)})"


def mcdata(draw: Choices, instance: Instance) -> Term:
    """Under either reading of `plus_signal`, and of `order`."""
    live, closed = [1, 2][: 1 + draw.below(2)], draw.one_in(4)
    inputs, signals = [] if closed else list(live), []
    term = f"state{live} ({ket(draw, len(live))})" if closed else "x"
    for kind, nodes, measured in _steps(draw, live, MOST_LABELS):
        if kind == "M":
            angle = f"({draw.pick(ANGLES)})"
            if measured and draw.below(3):
                angle = f"(rot {angle} {_boolean(draw, measured)} {_boolean(draw, measured)})"
            signals.append(f"s{nodes[0]}")
            term = f"meas{nodes} {signals[-1]} {angle}\n{term}"
        elif kind in "NE":
            term = f"{'prep' if kind == 'N' else 'E'}{nodes}\n{term}"
        else:
            term = f"{kind}{nodes} {_boolean(draw, measured)}\n{term}"
    name = instance.program(
        "t",
        term,
        inputs=inputs,
        outputs=draw.several(live, len(live)),
        plus_signal=draw.pick((0, 0, 1)),
        order="conditions-first" if draw.one_in(4) else "qubits-first",
    )
    return Term(name, len(inputs), len(live), signals)
