"""Parse expressions and types.

Expressions: (whole n), (decimal x), (truth n), (string bits), (name x), (physical $n), (item x k)
for x[k], (index base selector...), (unary op a), (binary op a b), (call f a...), (cast type a),
(measure a), (list a...). A selector is an expression, a list, or (range first step last).
"""

from collections.abc import Callable
from fractions import Fraction

from qcheck.syntax.qasm.faults import BITS, Fault, Syntax, unsupported
from qcheck.syntax.qasm.tokens import TYPES, Cursor

LEVELS = (
    "++",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== !=",
    "< <= > >= in",
    "<< >>",
    "+ -",
    "* / %",
    "",
    "**",
)
PRECEDENCE = {op: level for level, ops in enumerate(LEVELS, 1) for op in ops.split()}
POWER = PRECEDENCE["**"]
UNITS = ("dt", "ns", "us", "µs", "μs", "ms", "s")
NO_TIMING = "qcheck has no model of time: remove it"
NO_COMPLEX = "keep the real and imaginary parts in two floats"


class Phrases(Cursor):
    caret_is_unclear = False  # qelib1.inc suggests OpenQASM 2, but no version is given

    def listed(self, item: Callable[[], Syntax], closing: str) -> list[Syntax]:
        """Up to and including `closing`. A last comma is allowed."""
        found = []
        while self.word != closing:
            found.append(item())
            if not self.take(","):
                break
        if not self.take(closing):
            raise self.unexpected(f"`,` or `{closing}`")
        return found

    def expression(self, least: int = 1) -> Syntax:
        depth, start = self.depth, self.start()
        self.deeper()
        if self.word in ("-", "!", "~") or (self.word == "+" and self.version == 2):
            left = self.made("unary", start, self.advance(), self.expression(POWER))
        else:
            left = self._indexed(self._primary())
        while self.word in PRECEDENCE:
            if self.word == "^" and self.caret_is_unclear:
                hint = "start the file with `OPENQASM 2.0;` for a power, or `OPENQASM 3;` for xor"
                raise Fault("the meaning of `^` depends on the version", hint, self.here())
            op = "**" if self.word == "^" and self.version == 2 else self.word
            if PRECEDENCE[op] < least:
                break
            self.advance()
            self.deeper()
            right = self.braces() if op == "in" else self.expression(PRECEDENCE[op] + (op != "**"))
            left = self.made("binary", start, op, left, right)
        self.depth = depth
        return left

    def bracketed(self, opening: str = "(", closing: str = ")") -> Syntax:
        self.expect(opening)
        inner = self.expression()
        self.expect(closing)
        return inner

    def braces(self) -> Syntax:
        start = self.start()
        self.expect("{")
        self.deeper()
        items = self.listed(lambda: self.braces() if self.word == "{" else self.expression(), "}")
        self.depth -= 1
        return self.made("list", start, *items)

    def value(self) -> Syntax:
        """What may be assigned or returned."""
        start = self.start()
        if self.take("measure"):
            return self.made("measure", start, self.operand())
        return self.braces() if self.word == "{" else self.expression()

    def operand(self) -> Syntax:
        if self.kind == "physical":
            return self._primary()
        if not self.at_name():
            raise self.unexpected("a qubit or a register")
        return self._indexed(self._name())

    def _name(self) -> Syntax:
        k, words, start = self.index, self.words, self.start()
        # Nearly every operand is q[3].
        plain = words[k + 1] == "[" and words[k + 3] == "]" and self.kinds[k + 2] == "whole"
        if plain and len(words[k + 2]) < 10:
            return Syntax("item", start, self.ends[k + 3], (self.advance(4), int(words[k + 2])))
        return Syntax("name", start, self.ends[k], (self.advance(),))

    def _indexed(self, base: Syntax) -> Syntax:
        depth = self.depth
        while self.take("["):
            self.deeper()
            if self.word == "]":
                raise self.unexpected("an index")
            base = self.made("index", base.start, base, *self.listed(self.selector, "]"))
        self.depth = depth
        return base

    def selector(self) -> Syntax:
        if self.word == "{":
            return self.braces()
        start = self.start()
        parts = [None if self.word == ":" else self.expression()]
        while len(parts) < 3 and self.take(":"):
            parts.append(None if self.word in (":", "]", ",") else self.expression())
        if len(parts) == 1 and parts[0] is not None:
            return parts[0]
        return self.made("range", start, parts[0], parts[1] if parts[2:] else None, parts[-1])

    def _primary(self) -> Syntax:
        start, word, kind = self.start(), self.word, self.kind
        if kind in ("whole", "decimal", "based"):
            return self._number()
        if self.at_name() or (word == "pow" and self.words[self.index + 1] == "("):
            if self.words[self.index + 1] != "(":
                return self._name()
            self.advance(2)
            return self.made("call", start, word, *self.listed(self.expression, ")"))
        if word == "(":
            return self.made("group", start, self.bracketed())
        if kind == "physical" and len(word) < 10:
            return self.made("physical", start, f"${int(self.advance()[1:])}")
        if kind == "string":
            bits = word[1:-1].replace("_", "")
            if not bits or bits.strip("01") or len(bits) > BITS:
                raise Fault("this is no bit string", 'write, say, "0110"', self.here())
            self.advance()
            return self.made("string", start, bits)
        if word in ("true", "false"):
            return self.made("truth", start, int(self.advance() == "true"))
        if word in TYPES:
            return self.made("cast", start, self.type(), self.bracketed())
        if word == "durationof":
            raise unsupported("timing (`durationof`)", NO_TIMING, self.here())
        if word == "measure":
            hint = "assign it to a bit first"
            raise Fault("a measurement cannot be part of an expression", hint, self.here())
        raise self.unexpected("a value")

    def _number(self) -> Syntax:
        at, kind = self.here(), self.kind
        word = self.advance().replace("_", "").lower()
        if self.word in UNITS:
            raise unsupported(f"timing (`{word}{self.word}`)", NO_TIMING, at)
        if self.word == "im":
            raise unsupported("a complex number", NO_COMPLEX, at)
        digits, _, exponent = word.partition("e") if kind == "decimal" else (word, "", "")
        if len(word) > BITS // 4 or abs(int(exponent or 0)) > BITS // 4:
            raise Fault(f"this number has over {BITS // 4} digits", "shorten it", at)
        if kind != "decimal":
            return Syntax("whole", at.start, at.end, (int(word, 0 if kind == "based" else 10),))
        before, _, after = digits.partition(".")
        shift = int(exponent or 0) - len(after)
        value = Fraction(int(before + after) * 10 ** max(shift, 0), 10 ** max(-shift, 0))
        return Syntax("decimal", at.start, at.end, (value,))

    def size(self) -> Syntax | None:
        return self.bracketed("[", "]") if self.word == "[" else None

    def type(self) -> Syntax:
        """(type kind width), or (array element rank size...) with a rank only for `#dim`."""
        start, word = self.start(), self.word
        if word in ("duration", "stretch"):
            raise unsupported(f"timing (`{word}`)", NO_TIMING, self.here())
        if word == "complex":
            raise unsupported("the type `complex`", NO_COMPLEX, self.here())
        if word not in TYPES:
            raise self.unexpected("a type")
        self.advance()
        if word != "array":
            return self.made("type", start, word, None if word == "bool" else self.size())
        self.expect("[")
        if self.word == "array":
            raise self.unexpected("the type of one element")
        element = self.type()
        self.expect(",")
        if self.take("#dim"):
            return self.made("array", start, element, self.bracketed("=", "]"))
        if self.word == "]":
            raise self.unexpected("a size")
        return self.made("array", start, element, None, *self.listed(self.expression, "]"))
