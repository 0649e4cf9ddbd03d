"""Terms as trees: a variable, a qubit such as `#0`, or `(head part ...)`.

Every binder is written `(bind (name ...) body)`. Only closed terms are ever substituted, and a
qubit is no variable, so nothing can be captured.
"""

import re
from collections.abc import Callable, Mapping

from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import Tree, subtrees

Path = tuple[int, ...]


def variable(name: Tree, reserved: str) -> str:
    """A name in a statement must not look like a qubit, an index or a word of the language."""
    if not isinstance(name, str) or not re.fullmatch(rf"(?!({reserved})$)[^\W\d]\w*'*", name):
        raise Invalid("expected the name of a variable", name)
    return name


def binder(tree: Tree, reserved: str, count: int | None = None) -> tuple[list[str], Tree]:
    match tree:
        case ("bind", (*listed,), body) if count in (None, len(listed)):
            names = [variable(name, reserved) for name in listed]
            for name in (n for k, n in enumerate(names) if n != "_" and n in names[:k]):
                raise IllFormed(f"`{name}` is bound twice at once", name, "rename one")
            return names, body
    raise Invalid("expected (bind (name ...) term)", tree)


def substitute(term: Tree, values: Mapping[Tree, Tree]) -> Tree:
    if isinstance(term, str):
        return values.get(term, term)
    if term[0] == "bind":
        free = {name: value for name, value in values.items() if name not in term[1]}
        return ("bind", term[1], substitute(term[2], free)) if free else term
    return (term[0], *[substitute(part, values) for part in term[1:]])


def instantiate(bound: Tree, *values: Tree) -> Tree:
    """The body of a `bind`, with values for its names."""
    return substitute(bound[2], dict(zip(bound[1], values, strict=True)))


def is_qubit(term: Tree) -> bool:
    return isinstance(term, str) and term[0] == "#"


def qubits(term: Tree) -> list[Tree]:
    """In the order in which they first appear."""
    return list(dict.fromkeys(filter(is_qubit, subtrees(term))))


def numbered(count: int) -> list[Tree]:
    return [f"#{k}" for k in range(count)]


def nested(parts: list[Tree], head: str = "pair") -> Tree:
    return parts[0] if len(parts) == 1 else (head, parts[0], nested(parts[1:], head))


def at(term: Tree, path: Path) -> Tree:
    for k in path:
        term = term[k]
    return term


def replaced(term: Tree, path: Path, part: Tree) -> Tree:
    if not path:
        return part
    k = path[0]
    return (*term[:k], replaced(term[k], path[1:], part), *term[k + 1 :])


def focus(term: Tree, strict: Mapping[Tree, Path], values: set[str]) -> Path | None:
    """The way to the next redex, by value and from left to right; None for a value.

    `strict` lists the parts that each form evaluates first, and `values` the forms that are then
    values.
    """
    if isinstance(term, str):
        return None
    for k in strict.get(term[0], ()):
        if (rest := focus(term[k], strict, values)) is not None:
            return (k, *rest)
    return None if term[0] in values else ()


def qubit_count(matrix: Matrix, tree: Tree, facts: Facts, kets: bool = False) -> int:
    """The n of a unitary on n ≥ 1 qubits, or if allowed, of a unit ket."""
    n = matrix.height.bit_length() - 1
    ket = kets and matrix.width == 1
    if n < 1 or matrix.height != 2**n or not (ket or matrix.width == matrix.height):
        what = "a ket or a unitary" if kets else "a unitary"
        raise IllFormed(f"this is {matrix.height} × {matrix.width}, not {what} on qubits", tree)
    fault = "this ket does not have norm 1" if ket else "this is not unitary"
    for _, _, x in (matrix.dagger() @ matrix - eye(matrix.width)).entries():
        facts.require_formed(x, (fault, tree))
    return n


FORMS = {
    "app": (3, "{3} {4}"),
    "pair": (4, "({0}, {0})"),
    "!": (4, "!{4}"),
    "inl": (3, "inl {4}"),
    "inr": (3, "inr {4}"),
    "cons": (3, "cons {4} {4}"),
    "seq": (0, "{1}; {0}"),
    "if": (0, "if {0} then {0} else {0}"),
}


def render_term(term: Tree, special: Callable[[Tree], str | None], context: int = 0) -> str:
    """`special` writes the forms that are a language's own; those reach to the right."""
    if isinstance(term, str):
        return str(term)
    if (text := special(term)) is not None:
        level = 0 if " " in text and text[0] not in "[(" else 4
    elif len(term) == 1:
        level, text = 4, str(term[0])
    else:
        level, template = FORMS[str(term[0])]
        parts = iter(term[1:])
        text = re.sub(r"{(\d)}", lambda m: render_term(next(parts), special, int(m[1])), template)
    return f"({text})" if level < context else text
