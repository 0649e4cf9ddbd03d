"""Parse values, claims and outcomes into the kernel's trees."""

from __future__ import annotations

import re
from functools import cache
from importlib import import_module
from importlib.resources import files
from itertools import pairwise
from typing import Any

from lark import Lark, Token, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError
from lark.tree import Meta
from lark.visitors import Transformer_NonRecursive, v_args

from qcheck.errors import InputError, did_you_mean
from qcheck.syntax.source import Atom, Name, Node, Span, atom, node, span_of
from qcheck_kernel.quantities import KEYWORDS
from qcheck_kernel.rules.claims import GAME_CLAIMS, PREDICATES
from qcheck_kernel.scope import BUILDERS
from qcheck_kernel.trees import Tree, subtrees
from qcheck_kernel.values import FUNCTIONS

CALLS = [*FUNCTIONS, "kron", "ket", *KEYWORDS, *BUILDERS, *PREDICATES, *GAME_CLAIMS]
CALLS += ["strategy", "copycat", "play", "decoherence", "measurement", "distance"]
SIGNS = {"-": "−", ">": "⟩", "<": "⟨", "<=": "≤⩽⊑", ">=": "≥⩾", "!=": "≠"}
PLAIN = {ord(sign): plain for plain, signs in SIGNS.items() for sign in signs}
OTHER_NAMES = {"tr": "trace", "adjoint": "dagger", "acos": "arccos", "asin": "arcsin"}
WORDED = {"order": ("left-to-right", "right-to-left", "parallel"), "threads": ("shared", "fresh")}
WORDS = ("_", "skip", "ff", "tt", "nil")
EXPECTED = {
    "IDENT": "a name",
    "BASE": "a type",
    "COLON": "`:` and a type",
    "IN": "`in`",
    "THEN": "`then`",
    "ELSE": "`else`",
    "WITH": "`with`",
    "NUMBER": "a value",
    "LABEL": "a name",
    "RPAR": "`)`",
    "RSQB": "`]`",
    "LSQB": "`[`",
    "DOT": "`.`",
    "EQUAL": "`=`",
    "COMMA": "`,`",
    "ADD": "an operator",
    "PLUS": "`+`",
    "NODE": "a node's number",
    "DOMAIN": "a domain, such as {1,2}",
    "SHIFTED": "a command: N, E, M, X, Z, C or S",
    "CLOSING": "`]`, and a domain that touches only this measurement",
}


@cache
def _parser(start: str) -> Lark:
    """The rule that a language starts from is in a file of that name, which extends the rest."""
    parts = [
        files(__package__).joinpath(f"{name}.lark")
        for name in ("grammar", "lambda" if start == "type" else start)
    ]
    grammar = "".join(part.read_text(encoding="utf-8") for part in parts if part.is_file())
    return Lark(grammar, parser="lalr", start=start, propagate_positions=True)


def parse(span: Span, start: str, builder: type[Expressions] | None = None) -> Any:
    """`start` is a rule of the grammar: claim, value, outcome, or a language."""
    try:
        return (builder or Expressions)(span).transform(_parser(start).parse(str(span)))
    except UnexpectedInput as error:
        raise _syntax_error(span, error, start) from None
    except VisitError as error:
        raise error.orig_exc from None


def _syntax_error(span: Span, error: UnexpectedInput, rule: str) -> InputError:
    source = str(span)
    start = error.pos_in_stream or 0
    found = str(error.token) if isinstance(error, UnexpectedToken) else source[start : start + 1]
    parser = getattr(error, "interactive_parser", None)
    allowed = parser.accepts() if parser else set()
    wanted = [text for kind, text in EXPECTED.items() if kind in allowed]
    if "NUMBER" in allowed:
        wanted = ["a value"]
    hint = f"expected {' or '.join(wanted)}" if wanted else ""
    if not found:
        end = len(source.rstrip())
        return span.part(end, end).error("the text ends too early", hint)
    if rule == "outcome" and re.match(r"[\d|]|b[01]", found):
        hint = 'write bits in decimal, as in "c=3" or "a=1, b=0"; a term\'s are tt, ff, !|0>, !|1>'
    elif rule == "claim" and {"and", "or", "not"} & {found, *source[:start].split()[-1:]}:
        hint = "state each claim by itself; to deny one, add `expect: refuted`"
    elif found == "j" and source[:start][-1:].isdigit():
        hint = "the imaginary unit is `i`"
    elif found == "=" and "RELATION" in allowed:
        hint = "equality is written `==`"
    elif found == "⊗" or (found in "*×·/" and "TENSOR" in allowed):
        hint = "`⊗` needs brackets beside `*` or `/`"
    elif found[0] in "|<⟨":
        hint = "a ket is written |0>, |01>, |+> or ket(k, d), and a bra <0|"
    elif re.match(r"[\w(√]", found) and "TIMES" in allowed:
        hint = "write `*` between factors"
    return span.part(start, start + len(found)).error(f"unexpected `{found}`", hint)


@v_args(meta=True)
class Expressions(Transformer_NonRecursive[Token, Any]):
    """One method for each rule of the grammar."""

    def __init__(self, span: Span) -> None:
        super().__init__(visit_tokens=False)
        self.span = span

    def at(self, where: Meta | Token) -> Span:
        return self.span.part(where.start_pos or 0, where.end_pos or 0)

    def atom(self, token: Token) -> Atom:
        return atom(str(token), self.at(token))

    def node(self, meta: Meta, *parts: Tree) -> Node:
        return node(parts, self.at(meta))

    def value(self, meta: Meta, parts: list[Tree]) -> Tree:
        return parts[0]

    def bracketed(self, meta: Meta, parts: list[Tree]) -> Tree:
        return parts[0]

    def claim(self, meta: Meta, parts: list[Any]) -> Tree:
        links = zip(parts[1::2], pairwise(parts[::2]), strict=True)
        chain = [self.node(meta, relation.translate(PLAIN), *sides) for relation, sides in links]
        if len(chain) > 1:
            return self.node(meta, "and", *chain)
        return chain[0] if chain else self.value(meta, parts)

    def _signed(self, sign: Token, term: Tree) -> Tree:
        span = Span(self.span.text, self.at(sign).start, span_of(term).end)
        return term if sign == "+" else node(("-", term), span)

    def sum(self, meta: Meta, parts: list[Any]) -> Tree:
        return self.node(meta, "+", parts[0], *map(self._signed, parts[1::2], parts[2::2]))

    def sign(self, meta: Meta, parts: list[Any]) -> Tree:
        return self._signed(*parts)

    def times(self, meta: Meta, parts: list[Tree]) -> Tree:
        """Flat, so that a long product is not a deep one."""
        left = parts[0]
        before = left[1:] if left[:1] == ("*",) else (left,)
        return self.node(meta, "*", *before, parts[-1])

    def multiple(self, meta: Meta, parts: list[Tree]) -> Tree:
        if parts[0][:1] in (("/",), ("^",), ("sqrt",)):
            raise self.at(meta).error("this product is ambiguous", "write `*`, or add brackets")
        return self.node(meta, "*", *parts)

    def tensor(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "kron", *parts[::2])

    def divide(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "/", parts[0], parts[2])

    def power(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "^", parts[0], parts[2])

    def root(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "sqrt", parts[1])

    def dagger(self, meta: Meta, parts: list[Tree]) -> Tree:
        return self.node(meta, "dagger", parts[0])

    def number(self, meta: Meta, parts: list[Token]) -> Tree:
        return atom(numeral(parts[0]), self.at(meta))

    def name(self, meta: Meta, parts: list[Token]) -> Tree:
        return atom("pi" if parts[0] == "π" else str(parts[0]), self.at(meta), Name)

    def unit(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.name(meta, parts)

    def dirac(self, meta: Meta, parts: list[Token]) -> Tree:
        bra, _, ket = parts[0].translate(PLAIN).partition("|")
        sides = [atom(side, self.at(meta)) for side in (f"{bra}|", f"|{ket}") if side != "|"]
        return sides[0] if len(sides) == 1 else self.node(meta, "*", *sides)

    def call(self, meta: Meta, parts: list[Any]) -> Tree:
        name = self.atom(parts[0])
        if name not in CALLS:
            hint = did_you_mean(OTHER_NAMES.get(name, name), CALLS, "write `*` between factors")
            hint = "write sin(a)/cos(a)" if name == "tan" else hint
            raise name.span.error(f"unknown function `{name}`", hint)
        arguments = [part for part in parts[1:] if part is not None]
        for k, part in enumerate(arguments):
            if isinstance(part, Span):
                if name != "copycat":
                    raise part.error("a text cannot stand here", 'name it, as in outcome="..."')
                arguments[k] = import_module("qcheck.syntax.quantum_lambda").read_type(part)
        return self.node(meta, name, *arguments)

    def listed_values(self, meta: Meta, parts: list[Tree]) -> Tree:
        """A list of lists is a matrix."""
        if parts and all(part[:1] == ("list",) and part[1:] for part in parts):
            return self.node(meta, "matrix", *(node(row[1:], span_of(row)) for row in parts))
        return self.node(meta, "list", *parts)

    def string(self, meta: Meta, parts: list[Token]) -> Span:
        return self.at(meta).part(1, len(parts[0]) - 1)

    def keyword(self, meta: Meta, parts: list[Any]) -> Tree:
        key, value = self.atom(parts[0]), parts[1]
        if key in ("outcome", "start"):
            value = parse(value if isinstance(value, Span) else span_of(value), "outcome")
        elif key in WORDED:
            word = value if isinstance(value, Span) else span_of(value)
            if str(word) not in WORDED[key]:
                raise word.error(f"unknown {key} `{word}`", did_you_mean(str(word), WORDED[key]))
            value = atom(str(word), word)
        elif isinstance(value, Span):
            value = parse(value, "value")
        return self.node(meta, "=", key, value)

    def outcome(self, meta: Meta, parts: list[Any]) -> Tree:
        if not isinstance(parts[0], list):
            return self.value(meta, parts)
        return self.node(meta, "where", *(self.node(meta, *setting) for setting in parts))

    def setting(self, meta: Meta, parts: list[Token]) -> list[Tree]:
        name = atom("".join(parts[0].split()), self.at(parts[0]))
        if re.fullmatch("0[01]+", parts[1]):
            hint = f"values are decimal: for these bits, write {int(parts[1], 2)}"
            raise self.at(parts[1]).error(f"`{parts[1]}` could be binary or decimal", hint)
        return [name, atom(numeral(parts[1]), self.at(parts[1]))]

    def label(self, meta: Meta, parts: list[Token]) -> Tree:
        return self.atom(parts[0])

    def bit(self, meta: Meta, parts: list[Token]) -> Tree:
        return atom(f"!|{parts[0][-2]}>", self.at(meta))

    def constructed(self, meta: Meta, parts: list[Any]) -> Tree:
        if {"inl": 2, "inr": 2, "cons": 3}.get(parts[0]) != len(parts):
            hint = "write a name, a tuple, `inl a`, `inr a` or `cons a b`, with brackets inside"
            raise self.at(meta).error("this is no classical value", hint)
        for word in (p for part in parts[1:] for p in subtrees(part) if isinstance(p, Atom)):
            if word not in WORDS:
                raise word.span.error(f"unknown value `{word}`", did_you_mean(word, WORDS))
        return self.node(meta, str(parts[0]), *parts[1:])

    def pair(self, meta: Meta, parts: list[Tree]) -> Tree:
        result = parts[-1]
        for part in reversed(parts[:-1]):
            result = self.node(meta, "pair", part, result)
        return result


def numeral(text: str) -> str:
    """In the kernel's one spelling: digits on both sides of a point, and no `+`."""
    digits, e, exponent = text.lower().replace("+", "").partition("e")
    return ("0" if digits[0] == "." else "") + digits.rstrip(".") + e + exponent
