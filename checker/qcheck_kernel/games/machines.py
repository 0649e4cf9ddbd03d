"""Strategies as machines that pass moves to each other (Figures 16, 18 and 20).

A machine plays from a left type to a right one. It is started by the left root, whose address is
empty. A call on the p-th function in a move adds (p, copy) to that move's address, and the
return adds RETURN to the call's. A message carries its past: the visible events and the quantum
operations that it depends on. Composition delivers messages between machines and hides them.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import reduce
from itertools import count
from typing import Any, NamedTuple, Protocol, TypeAlias

from qcheck_kernel.exact.matrix import Matrix, ket
from qcheck_kernel.programs.graph import Operator
from qcheck_kernel.terms import syntax
from qcheck_kernel.terms.configurations import acting, bra
from qcheck_kernel.terms.types import SKIP
from qcheck_kernel.trees import Tree, natural, subtrees

LEFT, RIGHT = "left", "right"
Step: TypeAlias = tuple[int, Any]
RETURN: Step = (-1, "ret")
FUNCTION: Tree = ("fn",)  # a function in a value; a wire adds where it came from


class Message(NamedTuple):
    address: tuple[Step, ...]
    value: Tree
    past: frozenset[int]

    def at(self, *address: Step) -> "Message":
        return self._replace(address=address)


Port: TypeAlias = Callable[[str, Message], None]


class Run(Protocol):
    def post(self, port: Port, side: str, message: Message) -> None: ...

    def place(self, parent: int, part: Hashable) -> int:
        """A name for a part of a machine, the same in every run."""

    def measure(self, place: int) -> int: ...

    def operate(self, place: int, operators: tuple[Operator, ...], m: Message) -> frozenset[int]:
        """The message's past, with this operation added."""


Machine: TypeAlias = Callable[[Run, int, Port], Port]  # from where it sends to where it receives


def functions(value: Tree) -> list[Tree]:
    return [part for part in subtrees(value) if part[:1] == FUNCTION]


def _marked(value: Tree, serial: Iterator[int]) -> Tree:
    if isinstance(value, str):
        return value
    if value[:1] == FUNCTION:
        return (*FUNCTION, str(next(serial)))
    return (value[0], *(_marked(part, serial) for part in value[1:]))


def wire(rearrange: Callable[[Tree], Tree]) -> Machine:
    """Copycat, weakening, contraction and the injections: rearrange the root, forward the rest.

    A forwarded call's copy number says where it came from, so that its answers find the way back.
    """

    def start(run: Run, place: int, out: Port) -> Port:
        origins: list[int] = []

        def receive(side: str, m: Message) -> None:
            if not m.address:
                value = rearrange(_marked(m.value, count()))
                origins.extend(natural(function[1]) for function in functions(value))
                out(RIGHT, m._replace(value=value))
            elif side == RIGHT:
                out(LEFT, m.at((origins[m.address[0][0]], m.address[0]), *m.address[1:]))
            else:
                out(RIGHT, m.at(m.address[0][1], *m.address[1:]))

        return receive

    return start


COPYCAT = wire(lambda value: value)


def _compose(first: Machine, second: Machine) -> Machine:
    def start(run: Run, place: int, out: Port) -> Port:
        def from_first(side: str, m: Message) -> None:
            run.post(ports[RIGHT] if side == RIGHT else out, LEFT, m)

        def from_second(side: str, m: Message) -> None:
            run.post(ports[LEFT] if side == LEFT else out, RIGHT, m)

        ports = {
            LEFT: first(run, run.place(place, LEFT), from_first),
            RIGHT: second(run, run.place(place, RIGHT), from_second),
        }
        return lambda side, m: ports[side](side, m)

    return start


def then(*machines: Machine) -> Machine:
    return reduce(_compose, machines)


def _shifted(m: Message, by: int) -> Message:
    return m.at((m.address[0][0] + by, m.address[0][1]), *m.address[1:])


def tensor(first: Machine, second: Machine) -> Machine:
    """In parallel: split the root, and play the pair of results once both are there."""

    def start(run: Run, place: int, out: Port) -> Port:
        results: dict[int, Message] = {}
        own = {LEFT: 0, RIGHT: 0}  # how many of each side's functions are the first machine's

        def sender(k: int) -> Port:
            def send(side: str, m: Message) -> None:
                if m.address:
                    out(side, _shifted(m, k * own[side]))
                    return
                results[k] = m
                if len(results) == 2:
                    a, b = results[0], results[1]
                    own[RIGHT] = len(functions(a.value))
                    out(RIGHT, Message((), ("pair", a.value, b.value), a.past | b.past))

            return send

        ports = [
            part(run, run.place(place, k), sender(k)) for k, part in enumerate((first, second))
        ]

        def receive(side: str, m: Message) -> None:
            if m.address:
                k = int(m.address[0][0] >= own[side])
                ports[k](side, _shifted(m, -k * own[side]))
                return
            own[LEFT] = len(functions(m.value[1]))
            for port, part in zip(ports, m.value[1:], strict=True):
                port(LEFT, m._replace(value=part))

        return receive

    return start


TENSORS: dict[Tree, Callable[[Machine, Machine], Machine]] = {
    "left-to-right": lambda a, b: then(tensor(a, COPYCAT), tensor(COPYCAT, b)),
    "right-to-left": lambda a, b: then(tensor(COPYCAT, b), tensor(a, COPYCAT)),
    "parallel": tensor,
}


def curry(body: Machine) -> Machine:
    """Answer with a function at once, and start a fresh body for each call: also promotion."""

    def start(run: Run, place: int, out: Port) -> Port:
        context: list[Tree] = []
        calls: dict[Step, Port] = {}

        def sender(call: Step) -> Port:
            def send(side: str, m: Message) -> None:
                shared = len(functions(context[0]))
                if side == RIGHT:
                    out(RIGHT, m.at(call, RETURN, *m.address))
                elif m.address[0][0] >= shared:
                    out(RIGHT, m.at(call, *_shifted(m, -shared).address))
                else:
                    out(LEFT, m.at((m.address[0][0], (call, m.address[0][1])), *m.address[1:]))

            return send

        def receive(side: str, m: Message) -> None:
            if not m.address:
                context.append(m.value)
                out(RIGHT, m._replace(value=FUNCTION))
                return
            head, *rest = m.address
            if side == LEFT:
                calls[head[1][0]](LEFT, m.at((head[0], head[1][1]), *rest))
            elif not rest:
                calls[head] = body(run, run.place(place, head), sender(head))
                calls[head](LEFT, Message((), ("pair", context[0], m.value), m.past))
            elif rest[0] == RETURN:
                calls[head](RIGHT, m.at(*rest[1:]))
            else:
                calls[head](LEFT, _shifted(m.at(*rest), len(functions(context[0]))))

        return receive

    return start


def evaluation(run: Run, place: int, out: Port) -> Port:
    """ev: call the pair's function on its argument, and forward between the three parts."""
    call = (0, 0)

    def receive(side: str, m: Message) -> None:
        if side == RIGHT:
            out(LEFT, m.at(call, RETURN, *m.address))
        elif not m.address:
            out(LEFT, Message((call,), m.value[2], m.past))
        elif m.address[0] != call:
            out(LEFT, m.at(call, *_shifted(m, -1).address))
        elif m.address[1] == RETURN:
            out(RIGHT, m.at(*m.address[2:]))
        else:
            out(LEFT, _shifted(m.at(*m.address[1:]), 1))

    return receive


def case(left: Machine, right: Machine) -> Machine:
    """The copairing, from a context paired with a sum."""

    def start(run: Run, place: int, out: Port) -> Port:
        chosen: list[Port] = []

        def receive(side: str, m: Message) -> None:
            if not m.address:
                tag, inner = m.value[2][0], m.value[2][1]
                chosen.append((left if tag == "inl" else right)(run, run.place(place, tag), out))
                m = m._replace(value=("pair", m.value[1], inner))
            chosen[0](side, m)

        return receive

    return start


def bottom(run: Run, place: int, out: Port) -> Port:
    return lambda side, m: None


def _quantum(act: Callable[[Run, int, Tree], tuple[Tree, tuple[Operator, ...]]]) -> Machine:
    def start(run: Run, place: int, out: Port) -> Port:
        def receive(side: str, m: Message) -> None:
            value, operators = act(run, place, m.value)
            out(RIGHT, Message((), value, run.operate(place, operators, m)))

        return receive

    return start


def _new(run: Run, place: int, bit: Tree) -> tuple[Tree, tuple[Operator, ...]]:
    return f"#{place}", acting(ket(int(bit[0] == "inr"), 2), [], [f"#{place}"])


def _meas(run: Run, place: int, qubit: Tree) -> tuple[Tree, tuple[Operator, ...]]:
    outcome = run.measure(place)
    return ("inr" if outcome else "inl", SKIP), bra(outcome, qubit)


def unitary(matrix: Matrix) -> Machine:
    return _quantum(lambda _, __, v: (v, acting(matrix, syntax.qubits(v), syntax.qubits(v))))


PRIMITIVES = {"new": _quantum(_new), "meas": _quantum(_meas), "split": COPYCAT}
