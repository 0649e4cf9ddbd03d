"""The words of OpenQASM, and a cursor over them."""

import re
import unicodedata

from qcheck.syntax.qasm.faults import NESTING, Fault, Syntax

DIGITS = r"[0-9]+(?:_[0-9]+)*"
TOKEN = re.compile(
    rf"""(?:\s+|//[^\n]*|/\*.*?\*/)*+
    (?: (?P<name>[^\W\d]\w*)
      | (?P<based>0[xX][0-9a-fA-F](?:_?[0-9a-fA-F])*|0[bB][01](?:_?[01])*|0o[0-7](?:_?[0-7])*)
      | (?P<decimal>(?:{DIGITS}\.(?:{DIGITS})?|\.{DIGITS})(?:[eE][-+]?{DIGITS})?
                   |{DIGITS}[eE][-+]?{DIGITS})
      | (?P<whole>{DIGITS})
      | (?P<unclosed>/\*.*)
      | (?P<mark>[][(){{}},;:@]|->|\+\+|&&|\|\||(?:\*\*|<<|>>|[-+*/%&|^~<>=!])=?|\#dim\b)
      | (?P<physical>\$[0-9]+)
      | (?P<string>"[^"\n]*"|'[^'\n]*')
      | (?P<end>\Z)
      | (?P<other>\#pragma\b|.)
    )""",
    re.VERBOSE | re.DOTALL,
)
# What a word processor makes of a program. One for one, so that positions hold.
PASTED = str.maketrans("−“”‘’", "-\"\"''")
TYPES = {"bit", "bool", "int", "uint", "float", "angle", "complex", "duration", "stretch", "array"}
MODIFIERS = {"ctrl", "negctrl", "inv", "pow"}
KEYWORDS_2 = {"OPENQASM", "include", "qreg", "creg", "gate", "measure", "reset", "barrier", "if"}
KEYWORDS_3 = {
    *(KEYWORDS_2 | TYPES | MODIFIERS),
    *("qubit", "const", "input", "output", "let", "def", "return", "extern", "else", "for", "in"),
    *("while", "break", "continue", "end", "switch", "case", "default", "true", "false", "box"),
    *("delay", "durationof", "cal", "defcal", "defcalgrammar", "pragma", "readonly", "mutable"),
}


class Cursor:
    """`word` and `kind` are those of the next token."""

    def __init__(self, text: str, base: int) -> None:
        self.words: list[str] = []
        self.kinds: list[str] = []
        self.ends: list[int] = []
        for found in TOKEN.finditer(text.translate(PASTED)):
            kind = found.lastgroup or "end"
            self.words.append(found[kind])
            self.kinds.append(kind)
            self.ends.append(base + found.end())
            if kind == "end":
                break
        # Padding, so that looking ahead needs no test.
        self.words += [""] * 4
        self.kinds += ["end"] * 4
        self.ends += self.ends[-1:] * 4
        self.keywords = set(KEYWORDS_3)
        self.version = 0  # until the file says
        self.depth = 0
        self.index = 0
        self.word, self.kind = self.words[0], self.kinds[0]

    def advance(self, count: int = 1) -> str:
        word = self.word
        self.index += count
        self.word, self.kind = self.words[self.index], self.kinds[self.index]
        return word

    def start(self) -> int:
        return self.ends[self.index] - len(self.word)

    def here(self) -> Syntax:
        return Syntax("token", self.start(), self.ends[self.index])

    def made(self, kind: str, start: int, *parts: object) -> Syntax:
        """Syntax that ends with the token just read."""
        return Syntax(kind, start, self.ends[self.index - 1], parts)

    def take(self, word: str) -> bool:
        if self.word != word:
            return False
        self.advance()
        return True

    def keyword(self, word: str) -> bool:
        return word in self.keywords and self.take(word)

    def expect(self, word: str) -> None:
        if self.word != word:
            raise self.unexpected(f"`{word}`")
        self.advance()

    def at_name(self) -> bool:
        return self.kind == "name" and self.word not in self.keywords

    def new_name(self) -> Syntax:
        """OpenQASM 2 is free to use the words that OpenQASM 3 reserves."""
        if self.version == 2 and self.word not in KEYWORDS_2:
            self.keywords.discard(self.word)
        if self.word in self.keywords:
            raise Fault(f"`{self.word}` is a reserved word", "choose another name", self.here())
        if self.kind != "name":
            raise self.unexpected("a name")
        return self.made("name", self.start(), self.advance())

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > NESTING:
            hint = "give some parts names of their own"
            raise Fault(f"this is nested over {NESTING} deep", hint, self.here())

    def unexpected(self, wanted: str) -> Fault:
        at, word = self.here(), self.word
        if self.kind == "end":
            end = self.ends[max(0, self.index - 1)]
            return Fault("the text ends too early", f"expected {wanted}", Syntax("end", end, end))
        if self.kind == "unclosed":
            return Fault("this comment is never closed", "end it with `*/`", at)
        if word in ("'", '"'):
            return Fault("this quote is never closed", "close it on the same line", at)
        if word == "#":
            return Fault("unexpected `#`", "a comment starts with `//`", at)
        if self.kind == "other" and not (word.isascii() and word.isprintable()):
            name = f"U+{ord(word):04X} {unicodedata.name(word, '')}".strip()
            plain = "-" if unicodedata.category(word) == "Pd" else "*" if word in "×·∗" else ""
            hint = f"write a plain `{plain}`" if plain else "remove it, or retype the line"
            return Fault(f"unexpected character {name}", hint, at)
        before = self.kinds[self.index - 1]
        if before in ("whole", "decimal") and (self.kind == "name" or word == "("):
            wanted += ", or `*` between factors"
        return Fault(f"unexpected `{word[:40]}`", f"expected {wanted}", at)
