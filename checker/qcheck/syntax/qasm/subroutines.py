"""Inline calls of `def` subroutines."""

from collections import ChainMap

from qcheck.syntax.qasm.evaluation import RANK
from qcheck.syntax.qasm.faults import Fault, Syntax, counted
from qcheck.syntax.qasm.flow import Frame
from qcheck.syntax.qasm.gates import Gates
from qcheck.syntax.qasm.names import Names
from qcheck.syntax.qasm.places import Qubit, RealCell, Row, Type, Value, cells, is_array


class Subroutines(Gates):
    def __init__(self, names: Names, version: int, snap: bool) -> None:
        super().__init__(names, version, snap)
        self._targets: dict[str, Frame] = {}  # of break, continue, return and end
        self._result: Value | None = None

    def _scoped(self, body: Syntax, scope: dict[str, Value]) -> None:
        outer, self.scopes = self.scopes, self.scopes.new_child(scope)
        try:
            for statement in body.parts:
                self.statement(statement)
        finally:
            self.scopes = outer

    def _local(self, name: str, kind: Type) -> Value:
        return self.allocate("" if self.in_gate else self.fresh(name), kind)

    def call(self, definition: Syntax, at: Syntax) -> Value | None:
        name, parameters, returns, body = definition.parts
        caller = self.scopes, self._targets, self._result
        given = []
        for parameter, argument in zip(parameters, at.parts[1:], strict=True):
            kind = parameter.parts[1]
            real = kind.kind == "type" and kind.parts[0] in ("float", "angle")
            value = self.angle(argument, False) if real else self.value(argument)
            given.append(self.snapshot(value) if self.mutating and not is_array(value) else value)
        self.scopes = ChainMap({}, self.globals)
        try:
            scope = {
                parameter.parts[0].parts[0]: self._passed(parameter, value, argument)
                for parameter, value, argument in zip(parameters, given, at.parts[1:], strict=True)
            }
            self._apart(parameters, list(scope.values()), at)
            result = self._local(name.parts[0], self.type(returns)) if returns else None

            def run(frame: Frame) -> None:
                self._targets = {"end": self._targets["end"], "return": frame}
                self._result = result
                self._scoped(body, scope)
                if result is not None:
                    message = f"`{name.parts[0]}` may end without returning a value"
                    raise Fault(message, "end it with `return`", name)

            self.block(run)
        finally:
            self.scopes, self._targets, self._result = caller
        return None if result is None else self.snapshot(result) if is_array(result) else result

    def _passed(self, parameter: Syntax, value: Value, at: Syntax) -> Value:
        """Qubits and arrays go by reference, and the rest by value."""
        name, written, _ = parameter.parts
        if written.kind == "array":
            element, rank, *sizes = written.parts
            wanted = [*map(self.size, sizes)] or [0] * self.size(rank, RANK)
            inner = value
            for size in wanted:
                if not (
                    isinstance(inner, Row) and is_array(inner) and size in (0, len(inner.items))
                ):
                    raise Fault("this is not an array of the right shape", "see the `def`", at)
                inner = inner.items[0]
            if is_array(inner) or not _is_of(inner, self.type(element)):
                raise Fault("this array's elements are of another type", "see the `def`", at)
            return value
        kind = self.type(written)
        if kind.kind != "qubit":
            place = self._local(name.parts[0], kind)
            try:
                self.assign(place, value)
            except Fault as fault:
                fault.at = at
                raise
            return place
        qubits: list[Value] = value.items if isinstance(value, Row) else [value]
        if len(qubits) != (kind.size or 1) or not isinstance(qubits[0], Qubit):
            raise Fault(f"expected {counted(kind.size or 1, 'qubit')}", "see the `def`", at)
        return Row("qubit", qubits) if kind.size else qubits[0]

    def _apart(self, parameters: list[Syntax], values: list[Value], at: Syntax) -> None:
        """No qubit, and nothing that may be changed, is passed twice."""
        items = [item for v in values for item in (v.items if isinstance(v, Row) else [v])]
        self.spend(len(items))
        self.apart([item.operand for item in items if isinstance(item, Qubit)], at)
        for k in (k for k, parameter in enumerate(parameters) if parameter.parts[2]):
            others = {cell for j, value in enumerate(values) if j != k for cell in cells(value)}
            if others & set(cells(values[k])):
                raise Fault("a `mutable` array overlaps another argument", "pass a copy", at)


def _is_of(element: Value, kind: Type) -> bool:
    first = next(iter(cells(element)), None)
    if first is None or isinstance(first, RealCell):
        return first is None or kind.kind == "real"
    if kind.kind == "bit":
        size = len(element.items) if isinstance(element, Row) else 0
        return first.type.kind == "bit" and size == kind.size
    return (first.type.kind, first.type.width) == (kind.kind, kind.width)
