"""Parse the statements of OpenQASM 2 and 3, with those of the files that they include."""

from collections.abc import Callable
from pathlib import Path

from qcheck.syntax.qasm.faults import Fault, Syntax, unsupported
from qcheck.syntax.qasm.library import LIBRARIES
from qcheck.syntax.qasm.phrases import NO_TIMING, Phrases
from qcheck.syntax.qasm.sources import Sources
from qcheck.syntax.qasm.tokens import MODIFIERS, TYPES
from qcheck.syntax.source import Span, read_file

ASSIGNMENTS = {op + "=" for op in ("", "+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>")}
GLOBAL = {"include", "qubit", "qreg", "gate", "def", "extern", "input", "output"}
NO_PULSES = "give the gate's matrix with a `gate` definition"
NO_DIRECTIVES = "it may change what the program does; if it does not, remove it"
REFUSED = {
    **{word: (f"timing (`{word}`)", NO_TIMING) for word in ("delay", "box")},
    **{w: (f"pulse-level code (`{w}`)", NO_PULSES) for w in ("cal", "defcal", "defcalgrammar")},
    **dict.fromkeys(("pragma", "#pragma"), ("a `pragma`", NO_DIRECTIVES)),
    "@": ("an annotation", NO_DIRECTIVES),
}


class Parser(Phrases):
    def __init__(self, source: Span, sources: Sources, included: set[Path] | None = None) -> None:
        super().__init__(str(source), sources.add(source))
        self.sources, self.folder = sources, Path(source.text.file.path).parent
        self.included = set() if included is None else included
        self.rules: dict[str, Callable[[int], Syntax]] = {
            "include": self._include,
            "qubit": self._qubit,
            "qreg": self._qreg,
            "creg": self._creg,
            "const": lambda start: self._declaration(start, "const"),
            "input": lambda start: self._declaration(start, "input"),
            "output": lambda start: self._declaration(start, "output"),
            "let": self._let,
            "gate": self._gate,
            "def": self._def,
            "extern": self._extern,
            "measure": self._measure,
            "reset": lambda start: self._ended("reset", start, self.operand()),
            "barrier": lambda start: self.made("barrier", start, *self.listed(self.operand, ";")),
            "if": self._if,
            "switch": self._switch,
            "for": self._for,
            "while": lambda start: self.made("while", start, self.bracketed(), self._body()),
            "break": lambda start: self._ended("jump", start, "break"),
            "continue": lambda start: self._ended("jump", start, "continue"),
            "end": lambda start: self._ended("jump", start, "end"),
            "return": self._return,
        }

    def program(self) -> list[Syntax]:
        if self.take("OPENQASM"):
            if self.word not in ("2", "2.0", "3", "3.0", "3.1"):
                hint = "qcheck reads `OPENQASM 2.0;`, `OPENQASM 3.0;` and `OPENQASM 3.1;`"
                raise Fault("unknown version of OpenQASM", hint, self.here())
            self.version = int(self.advance()[0])
            self._ended("version", 0)
        found: list[Syntax] = []
        while self.kind != "end":
            statement = self._statement()
            found += statement.parts if statement.kind == "file" else [statement]
        return found

    def _ended(self, kind: str, start: int, *parts: object) -> Syntax:
        made = self.made(kind, start, *parts)
        if self.word != ";" and self.kind in ("name", "end"):
            at = Syntax("gap", made.end, made.end)
            raise Fault(
                "expected `;` here", "end each statement with `;`; part operands by `,`", at
            )
        self.expect(";")
        return made

    def _statement(self) -> Syntax:
        start, word = self.start(), self.word
        if self.at_name():
            if word == "opaque" and self.version != 3 and self.kinds[self.index + 1] == "name":
                return self._opaque(start)
            if self.kinds[self.index + 1] in ("name", "physical") or word == "gphase":
                return self._application(start)
        elif word in self.rules:
            if word in GLOBAL and self.depth:
                hint = "move it out of the braces"
                raise Fault(f"`{word}` belongs at the top level of a program", hint, self.here())
            return self.rules[self.advance()](start)
        elif word in TYPES:
            return self._declaration(start, "")
        elif word in MODIFIERS:
            return self._application(start)
        elif word in REFUSED:
            raise unsupported(*REFUSED[word], self.here())
        elif word == "{":
            return self._body()
        elif word == ";" and self.version == 2:
            self.advance()
            return self.made("block", start)
        elif word == "OPENQASM":
            raise Fault("the version must come first", "move it, or remove it", self.here())
        elif word in (";", "}") or self.kind == "name":
            raise self.unexpected("a statement")
        target = self.expression()
        if target.kind == "call" and (self.at_name() or self.kind == "physical"):
            name = Syntax("name", start, start + len(target.parts[0]), target.parts[:1])
            return self._ended("apply", start, name, (), target.parts[1:], self._operands())
        if self.word not in ASSIGNMENTS:
            return self._ended("evaluate", start, target)
        if target.kind not in ("name", "item", "index"):
            raise Fault("this cannot be assigned to", "equality is written `==`", target)
        return self._ended("assign", start, target, self.advance()[:-1], self.value())

    def _body(self) -> Syntax:
        start, found = self.start(), []
        self.deeper()
        if self.take("{"):
            while not self.take("}"):
                if self.kind == "end":
                    at = Syntax("token", start, start + 1)
                    raise Fault("this `{` is never closed", "add a `}`", at)
                found.append(self._statement())
        else:
            found.append(self._statement())
        self.depth -= 1
        return self.made("block", start, *found)

    def _braced(self) -> Syntax:
        if self.word != "{":
            raise self.unexpected("`{`")
        return self._body()

    def _operands(self) -> tuple[Syntax, ...]:
        found = []
        while self.word != ";":
            found.append(self.operand())
            if not self.take(","):
                break
        return tuple(found)

    def _application(self, start: int) -> Syntax:
        modifiers = []
        while self.word in MODIFIERS and self.word in self.keywords:
            at, word = self.start(), self.advance()
            takes = word == "pow" or (word != "inv" and self.word == "(")
            modifiers.append(self.made(word, at, *([self.bracketed()] if takes else [])))
            self.expect("@")
        if not self.at_name():
            raise self.unexpected("a gate")
        name = self.made("name", self.start(), self.advance())
        angles = self.listed(self.expression, ")") if self.take("(") else []
        if self.word == "[":
            raise unsupported("timing (a gate's duration)", NO_TIMING, self.here())
        return self._ended("apply", start, name, tuple(modifiers), tuple(angles), self._operands())

    def _include(self, start: int) -> Syntax:
        if self.kind != "string":
            raise self.unexpected("a file's name in quotes")
        at, name = self.here(), self.advance()[1:-1]
        statement = self._ended("include", start, name)
        if name in LIBRARIES:
            self.caret_is_unclear |= name == "qelib1.inc" and not self.version
            return statement
        path = self.folder / name
        if "\0" in name or len(name) > 200 or not path.is_file():
            hint = f"qcheck has {' and '.join(LIBRARIES)}, and finds others beside this file"
            raise Fault(f"cannot find the file `{name}`", hint, at)
        if path.resolve() in self.included:
            raise Fault(f"`{name}` is included twice", "include each file once", at)
        self.included.add(path.resolve())
        inner = Parser(read_file(path).text().span(), self.sources, self.included)
        inner.version, inner.keywords = self.version, self.keywords
        inner.caret_is_unclear = self.caret_is_unclear
        return self.made("file", start, *inner.program())

    def _qubit(self, start: int) -> Syntax:
        size, name = self.size(), self.new_name()
        self._no_size(name, "qubit")
        return self._ended("qubits", start, name, size)

    def _no_size(self, name: Syntax, kind: str) -> None:
        if self.word == "[":
            hint = f"write `{kind}[n] {name.parts[0]};`"
            raise Fault("the size belongs after the type", hint, self.here())

    def _qreg(self, start: int) -> Syntax:
        return self._ended("qubits", start, self.new_name(), self.size())

    def _creg(self, start: int) -> Syntax:
        name = self.new_name()
        kind = self.made("type", start, "bit", self.size())
        return self._ended("declare", start, name, kind, None, "")

    def _declaration(self, start: int, role: str) -> Syntax:
        kind, name = self.type(), self.new_name()
        self._no_size(name, kind.parts[0] if kind.kind == "type" else "bit")
        if role == "const" and self.word != "=":
            raise self.unexpected("`=` and the constant's value")
        value = self.value() if role in ("", "const") and self.take("=") else None
        return self._ended("declare", start, name, kind, value, role)

    def _let(self, start: int) -> Syntax:
        name = self.new_name()
        self.expect("=")
        return self._ended("let", start, name, self.expression())

    def _signature(self) -> tuple[Syntax, list[Syntax], list[Syntax]]:
        name = self.new_name()
        angles = self.listed(self.new_name, ")") if self.take("(") else []
        qubits = [self.new_name()]
        while self.take(",") and self.word != "{":
            qubits.append(self.new_name())
        return name, angles, qubits

    def _gate(self, start: int) -> Syntax:
        return self.made("gate", start, *self._signature(), self._braced())

    def _opaque(self, start: int) -> Syntax:
        self.advance()
        return self._ended("extern", start, self._signature()[0], "opaque")

    def _extern(self, start: int) -> Syntax:
        """Only a call needs its meaning, so its signature is passed over."""
        name = self.new_name()
        while self.word not in (";", "{", "") and self.kind != "other":
            self.advance()
        return self._ended("extern", start, name, "extern")

    def _parameter(self) -> Syntax:
        start = self.start()
        access = self.advance() if self.word in ("readonly", "mutable", "const") else ""
        if self.word in ("qreg", "creg"):
            word, name = {"qreg": "qubit", "creg": "bit"}[self.advance()], self.new_name()
            kind = self.made("type", start, word, self.size())
        else:
            quantum = self.take("qubit")
            kind = self.made("type", start, "qubit", self.size()) if quantum else self.type()
            name = self.new_name()
        if bool(access) != (kind.kind == "array"):
            hint = "write `readonly` or `mutable` before an array, and before nothing else"
            raise Fault("an array, and only an array, is passed by reference", hint, name)
        return self.made("parameter", start, name, kind, access == "mutable")

    def _def(self, start: int) -> Syntax:
        name = self.new_name()
        self.expect("(")
        parameters = self.listed(self._parameter, ")")
        result = self.type() if self.take("->") else None
        return self.made("def", start, name, parameters, result, self._braced())

    def _return(self, start: int) -> Syntax:
        return self._ended("return", start, None if self.word == ";" else self.value())

    def _measure(self, start: int) -> Syntax:
        measured = self.made("measure", start, self.operand())
        if self.take("->"):
            return self._ended("assign", start, self.operand(), "", measured)
        return self._ended("evaluate", start, measured)

    def _if(self, start: int) -> Syntax:
        condition, body = self.bracketed(), self._body()
        otherwise = self._body() if self.keyword("else") else self.made("block", start)
        return self.made("if", start, condition, body, otherwise)

    def _switch(self, start: int) -> Syntax:
        subject, cases, default = self.bracketed(), [], None
        self.expect("{")
        while not self.take("}"):
            at = self.start()
            if default is None and self.take("default"):
                default = self._braced()
            elif default is None and self.take("case"):
                labels = [self.expression()]
                while self.take(",") and self.word != "{":
                    labels.append(self.expression())
                cases.append(self.made("case", at, labels, self._braced()))
            else:
                raise self.unexpected("`}`" if default else "`case`, `default` or `}`")
        return self.made("switch", start, subject, cases, default or self.made("block", start))

    def _for(self, start: int) -> Syntax:
        """Early versions of OpenQASM 3, and Qiskit's exports of that time, give no type."""
        kind = self.type() if self.word in TYPES else None
        name = self.new_name()
        self.expect("in")
        if self.take("["):
            values = self.selector()
            if values.kind != "range" or None in (values.parts[0], values.parts[2]):
                hint = "write [first:last] or [first:step:last]; a set is written {a, b}"
                raise Fault("a loop's range needs both ends", hint, values)
            self.expect("]")
        else:
            values = self.braces() if self.word == "{" else self.expression()
        return self.made("for", start, name, kind, values, self._body())
