"""Evaluate expressions as far as can be done before the program runs."""

from collections import ChainMap
from fractions import Fraction

from qcheck.syntax.qasm import integers, reals
from qcheck.syntax.qasm.angles import as_real, from_bits
from qcheck.syntax.qasm.faults import BITS, REGISTER, Broken, Fault, Syntax, unsupported
from qcheck.syntax.qasm.integers import Int, Term, combine, tree, truth
from qcheck.syntax.qasm.memory import Memory, as_truth, converted
from qcheck.syntax.qasm.names import CONSTANTS, OTHER_NAMES, REAL_FUNCTIONS, Names
from qcheck.syntax.qasm.places import Cell, Qubit, RealCell, Row, Type, Value, is_array, is_quantum
from qcheck.syntax.qasm.reals import Real
from qcheck.syntax.source import node
from qcheck_kernel.display import COMPARISONS

RANK = 7  # of an array, as in the specification
KINDS = {"float": "real", "angle": "real"}
EXACT = "warning: `/` divides exactly here; OpenQASM 3 would divide integers and drop the remainder"


class Evaluation(Memory):
    """`exact` is set in the argument of a gate, a modifier or a real function."""

    def __init__(self, names: Names, version: int) -> None:
        super().__init__()
        self.names, self.sources, self.version = names, names.sources, version
        self.globals: dict[str, Value] = {}
        self.scopes: ChainMap[str, Value] = ChainMap(self.globals)
        self.mutating = False  # whether a call can change what an earlier operand read

    def call(self, definition: Syntax, at: Syntax) -> Value | None:
        raise NotImplementedError

    def value(self, at: Syntax, exact: bool = False) -> Value:
        try:
            self.spend()
            return self._value(at, exact)
        except Fault as fault:
            fault.at = fault.at or at
            raise

    def number(self, at: Syntax, exact: bool = False) -> Int | Real:
        try:
            value = self.value(at, exact)
            return self.scalar(self.snapshot(value) if self.mutating else value)
        except Fault as fault:
            fault.at = fault.at or at
            raise

    def whole(self, at: Syntax, exact: bool = False) -> Int:
        x = self.number(at, exact)
        if isinstance(x, Real):
            raise Fault(
                "expected an integer, but this is a real number", "cast it, with int(...)", at
            )
        return x

    def constant(self, at: Syntax, what: str, exact: bool = False) -> int:
        term = self.whole(at, exact).term
        if not isinstance(term, int):
            hint = "use `while` or `if` for what depends on a measurement or on a `while`'s counter"
            raise unsupported(f"{what} that is known only at run time", hint, at)
        return term

    def size(self, at: Syntax, limit: int = REGISTER) -> int:
        size = self.constant(at, "a size")
        if not 1 <= size <= limit:
            raise Fault(f"a size must be between 1 and {limit}", "change it", at)
        return size

    def type(self, at: Syntax) -> Type:
        if at.kind == "type":
            kind, size = at.parts
            limit = REGISTER if kind in ("bit", "qubit") else BITS // 2
            width = self.size(size, limit) if size else 0
            return Type(KINDS.get(kind, kind), 0 if kind == "float" else width)
        element, rank, *sizes = at.parts
        if rank is not None:
            raise Fault("`#dim` belongs in a subroutine's signature", "give each size", at)
        kind, shape = self.type(element), tuple(map(self.size, sizes))
        count = kind.size if kind.kind == "bit" and kind.size else 1
        for size in shape:
            count *= size
        if len(shape) > RANK or count > REGISTER:
            message = f"an array has at most {RANK} dimensions and {REGISTER} elements"
            raise Fault(message, "make it smaller", at)
        return kind._replace(shape=shape)

    def _value(self, at: Syntax, exact: bool) -> Value:
        kind, parts = at.kind, at.parts
        if kind in ("name", "item"):
            scope = self.scopes.maps[0]
            found = scope.get(parts[0]) or self.scopes.get(parts[0]) or CONSTANTS[parts[0]]
            return found if kind == "name" else self._item(self.elements(found), parts[1], at)
        match kind:
            case "whole":
                return Int(parts[0])
            case "decimal":
                return reals.number(parts[0])
            case "binary":
                return self._binary(at, exact)
            case "unary":
                return self._unary(parts[0], self.number(parts[1], exact))
            case "group":
                return self.value(parts[0], exact)
            case "truth":
                return truth(parts[0])
            case "string":
                return Int(int(parts[0], 2), len(parts[0]), False, True)
            case "physical":
                return Qubit(parts[0])
            case "index":
                return self._indexed(self.value(parts[0]), parts[1:], at)
            case "list":
                return Row("array", [self.snapshot(self.value(part)) for part in parts])
            case "cast":
                return self._cast(self.type(parts[0]), self.value(parts[1], exact))
            case "call":
                return self._call(at, exact)
        raise Fault("expected a value", "a range belongs in an index or a `for` loop")

    def _cast(self, kind: Type, x: Value) -> Int | Real:
        if kind.shape:
            raise Fault("nothing can be cast to an array", "assign it element by element")
        return converted(self.pattern(x) if kind.kind == "bit" else self.scalar(x), kind)

    def _item(self, row: Row, index: int, at: Syntax) -> Value:
        if -len(row.items) <= index < len(row.items):
            return row.items[index]
        base = at.parts[0] if at.kind == "item" else at.parts[0].parts[0]
        name = base if isinstance(base, str) else "_"
        note = f"the indices here run from 0 to {len(row.items) - 1}"
        raise Broken(
            "qubit" if row.kind == "qubit" else "variable", at, f"{name}[{index}]", note=note
        )

    def _indexed(self, base: Value, selectors: tuple[Syntax, ...], at: Syntax) -> Value:
        """Each selector is evaluated once, though a slice applies the later ones many times."""
        evaluated: list[Term | list[Term] | range] = []
        shape = base
        for selector in selectors:
            if evaluated and not is_array(shape):
                raise Fault("there are too many indices", "write a[i][k] for a bit of an element")
            row = self.elements(shape)
            evaluated.append(self._selector(selector, row))
            shape = row.items[0]

        def select(value: Value, depth: int) -> Value:
            if depth == len(evaluated):
                return value
            row, index = self.elements(value), evaluated[depth]
            if isinstance(index, list | range):
                self.spend(len(index))
                items = [select(self._element(row, k, at), depth + 1) for k in index]
                return Row(row.kind, items)
            return select(self._element(row, index, at), depth + 1)

        return select(base, 0)

    def _element(self, row: Row, index: Term, at: Syntax) -> Value:
        if isinstance(index, int):
            return self._item(row, index, at)
        if row.kind != "qubit":
            return self.picked(index, row.items)
        self.spend(len(row.items))
        operands = [item.operand for item in row.items if isinstance(item, Qubit)]
        if not all(isinstance(operand, str) for operand in operands):
            raise unsupported("a run-time index into qubits chosen at run time", "use one index")
        return Qubit(node(("at", index, *operands), self.sources.span(at)))

    def _selector(self, at: Syntax, row: Row) -> Term | list[Term] | range:
        size = len(row.items)
        if at.kind not in ("list", "range"):
            return self._index(at, row)
        if at.kind == "list":
            indices: list[Term] | range = [self._index(part, row) for part in at.parts]
        else:
            first, step, last = self.ends(at, "a slice's end")
            ends = (0, size - 1) if step > 0 else (size - 1, 0)
            first, last = (e if n is None else n for n, e in zip((first, last), ends, strict=True))
            if not (-size <= first < size and -size <= last < size):
                hint = f"both ends are included, and the last index is {size - 1}"
                raise Fault("this slice runs past the end", hint, at)
            indices = range(first % size, last % size + (1 if step > 0 else -1), step)
        if not indices:
            raise Fault("this selects nothing", "to count down, write first:-1:last", at)
        return indices

    def ends(self, at: Syntax, what: str) -> tuple[int | None, int, int | None]:
        first, step, last = (part and self.constant(part, what) for part in at.parts)
        if step == 0:
            raise Fault("a range's step cannot be 0", "leave it out, for 1", at)
        return first, step or 1, last

    def _index(self, at: Syntax, row: Row) -> Term:
        x, size = self.whole(at), str(len(row.items))
        if isinstance(x.term, int):
            return x.term
        index = tree(self.frozen(x.term))
        if x.signed:
            index = tree(self.frozen(("if", ("<", index, "0"), ("+", index, size), index)))
        if row.kind != "qubit" and (x.signed or not x.width or 1 << x.width > len(row.items)):
            # No index fits an empty `at`, so the kernel reports this one if a run can reach it.
            fault = ("id", node(("at", index), self.sources.span(at)))
            self.out.append(("if", ("|", ("<", index, "0"), (">=", index, size)), (fault,), ()))
        return index

    def _unary(self, op: str, x: Int | Real) -> Int | Real:
        if isinstance(x, Int):
            return integers.unary(op, x)
        if op == "~":
            raise _no_bits(op)
        return truth(1 - abs(x.sign())) if op == "!" else -x if op == "-" else x

    def _binary(self, at: Syntax, exact: bool) -> Value:
        op, left, right = at.parts
        if op == "++":
            return self._joined(self.value(left), self.value(right))
        if op in ("<<", ">>"):
            return self.shifted(op, self.value(left, exact), right, exact)
        a = self.number(left, exact)
        if op in ("&&", "||"):
            return truth(self._logical(op == "||", as_truth(a), right, exact))
        if op == "in":
            a = self.scalar(self.snapshot(a))
            tests = [self.operate("==", a, self.number(part), at) for part in right.parts]
            return truth(integers.balanced("|", [0, *map(as_truth, tests)]))
        return self.operate(op, a, self.number(right, exact), at, exact)

    def shifted(self, op: str, value: Value, by: Syntax, exact: bool = False) -> Int | Real:
        bits = self.pattern(value)
        bits = bits._replace(term=self.frozen(bits.term)) if self.mutating else bits
        result = integers.binary(op, bits, self.whole(by, exact))
        return from_bits(result, bits.width) if isinstance(value, RealCell) else result

    def _logical(self, settles: bool, a: Term, right: Syntax, exact: bool) -> Term:
        """The right side, with its side effects, runs only if the left does not settle it."""
        if isinstance(a, int):
            return a if a == settles else as_truth(self.number(right, exact))
        found: list[Term] = []
        statements, _ = self.branch(lambda: found.append(as_truth(self.number(right, exact))))
        b = tree(found[0]) if found else "0"
        if not statements:
            return ("if", a, "1", b) if settles else ("if", a, b, "0")
        self.out.append(("set", name := self.temporary(), a))
        self.out.append(
            ["if", ("!=", name, str(int(settles))), [*statements, ("set", name, b)], []]
        )
        return name

    def _joined(self, *sides: Value) -> Row:
        rows = [
            Row("qubit", [side]) if isinstance(side, Qubit) else self.elements(side)
            for side in sides
        ]
        items = [item for row in rows for item in row.items]
        self.spend(len(items))
        if rows[0].kind != rows[1].kind:
            raise Fault("`++` joins registers or arrays of one kind", "check both sides")
        if len(items) > REGISTER:
            raise Fault(f"this has over {REGISTER} elements", "make it smaller")
        own = [item for item in items if isinstance(item, Qubit | Cell)]
        if rows[0].kind != "array" and len(set(own)) < len(own):
            raise Fault("a register is joined with a part of itself", "join parts that are apart")
        return Row(rows[0].kind, items)

    def operate(
        self, op: str, a: Int | Real, b: Int | Real, at: Syntax, exact: bool = False
    ) -> Int | Real:
        if isinstance(a, Int) and isinstance(b, Int):
            known = isinstance(a.term, int) and isinstance(b.term, int)
            if exact and op == "/" and not (known and combine("%", a.term, b.term) == 0):
                if self.version != 2:
                    self.sources.note(at, EXACT)
            elif not (exact and op == "**" and _may_be_negative(b)):
                self._warn(op, a, b, at, exact)
                return integers.binary(op, a, b)
        x, y = as_real(a), as_real(b)
        match op:
            case "+":
                return x + y
            case "-":
                return x - y
            case "*":
                return x * y
            case "/":
                return x / y
            case "**":
                return x**y
            case "%":
                return x - y * reals.number((x / y).truncated())
        if op not in COMPARISONS:
            raise _no_bits(op)
        return truth(combine(op, (x - y).sign(), 0))

    def _warn(self, op: str, a: Int, b: Int, at: Syntax, exact: bool) -> None:
        if op == "^" and exact:
            self.sources.note(at, "warning: `^` is xor in OpenQASM 3; a power is written `**`")
        if op in ("==", "!=") and a.width and a.signed and isinstance(b.term, int):
            values = integers.limits_of(a.width, True)
            if b.term not in values:
                reach = f"an int[{a.width}] runs from {values[0]} to {values[-1]}"
                self.sources.note(at, f"warning: {reach}, so this is never {b.term}")

    def _call(self, at: Syntax, exact: bool) -> Value:
        name, *arguments = at.parts
        own = self.names.routines.get(name)
        if own is not None and own.kind == "def":
            result = self.call(own, at)
            if result is None:
                raise Fault(f"`{name}` returns nothing", "call it as a statement of its own")
            return result
        name = OTHER_NAMES.get(name, name)
        if name in REAL_FUNCTIONS:
            return reals.function(name, as_real(self.number(arguments[0], True)))
        if name in ("floor", "ceiling"):
            x = as_real(self.number(arguments[0], True))
            return reals.number(Fraction(x.floor() if name == "floor" else -(-x).floor()))
        if name in ("mod", "pow"):
            a, b = (self.number(argument, exact) for argument in arguments)
            return self.operate("%" if name == "mod" else "**", a, b, at, exact)
        if name == "sizeof":
            return self._sizeof(*arguments)
        bits = self.whole(arguments[0])
        if not bits.width:
            raise Fault(f"`{name}` needs a value of a given width", "cast it, as in uint[8](n)")
        if name == "popcount":
            terms = [self.integer(bit).term for bit in self.elements(bits).items]
            return Int(integers.balanced("+", terms))
        bits, by = bits._replace(term=self.frozen(bits.term)), self.whole(arguments[1]).term
        return integers.rotated(bits, self.frozen(by if name == "rotl" else combine("-", 0, by)))

    def _sizeof(self, array: Syntax, dimension: Syntax | None = None) -> Int:
        value = self.value(array)
        depth = self.constant(dimension, "a dimension") if dimension else 0
        while depth > 0 and isinstance(value, Row) and not is_quantum(value):
            value, depth = value.items[0], depth - 1
        if depth or not isinstance(value, Row):
            raise Fault("`sizeof` needs an array with this dimension", "dimensions count from 0")
        return Int(len(value.items))


def _may_be_negative(x: Int) -> bool:
    return x.term < 0 if isinstance(x.term, int) else x.signed


def _no_bits(op: str) -> Fault:
    hint = "a power is written `**` in OpenQASM 3" if op == "^" else "qcheck never rounds an angle"
    return unsupported(f"`{op}` on a real number", hint)
