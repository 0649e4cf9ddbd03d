"""Expressions and claims as a person would write them."""

from qcheck_kernel.trees import Tree, write

COMPARISONS = ("==", "!=", "<=", "<", ">=", ">")
BIT: Tree = ("+", "1", "1")
QUOTES = ('"', '"')


def render(tree: Tree, context: int = 0) -> str:
    """Infix text, bracketed if it binds more loosely than `context`."""
    text, level = _render(tree)
    return f"({text})" if level < context else text


def _render(tree: Tree) -> tuple[str, int]:
    match tree:
        case str():
            return str(tree), 1 if tree.startswith("-") else 2 if "/" in tree else 5
        case ("and", _, _, *_):
            return " and ".join(map(render, tree[1:])), 0
        case (str(relation), left, right) if relation in COMPARISONS:
            return f"{render(left, 1)} {relation} {render(right, 1)}", 0
        case ("+", first, *rest):
            terms = [render(term, 2) for term in rest]
            signed = (f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in terms)
            return render(first, 1) + "".join(signed), 1
        case ("-", operand):
            return f"-{render(operand, 2)}", 2
        case ("*", str(ket), str(bra)) if ket[0] + bra[0] == "|<":
            return ket + bra, 2
        case ("*", first, *rest):
            return "*".join([render(first, 2), *(render(factor, 3) for factor in rest)]), 2
        case ("/", top, bottom):
            return f"{render(top, 2)}/{render(bottom, 3)}", 2
        case ("^", base, exponent):
            return f"{render(base, 5)}^{render(exponent, 5)}", 4
        case ("matrix", *rows):
            return f"[{', '.join(_list(row).join('[]') for row in rows)}]", 5
        case ("=", "outcome" | "start" as key, value):
            return f'{key}="{classical(value)}"', 5
        case ("=", "order" | "threads" as key, word):
            return f'{key}="{write(word)}"', 5
        case ("list", *items):
            return f"[{_list(tuple(items))}]", 5
        case ("copycat", a, *bounds):
            return f"copycat({', '.join([render_type(a).join(QUOTES), *map(render, bounds)])})", 5
        case ("=", str(key), value):
            return f"{key}={render(value)}", 5
        case (str(name), *_):
            return f"{name}({_list(tree[1:])})", 5
    return write(tree), 5


def _list(trees: Tree) -> str:
    return ", ".join(map(render, trees))


def render_type(a: Tree, context: int = 0) -> str:
    if a == BIT or isinstance(a, str):
        return "bit" if a == BIT else "_" if a[0] == "?" else str(a)
    if len(a) == 2:
        return ("list " if a[0] == "list" else "!") + render_type(a[1], 3)
    if len(a) != 3 or a[0] not in ("-o", "+", "*"):
        return write(a)  # a definition that the claim does not use is printed unchecked
    level = ["-o", "+", "*"].index(str(a[0]))
    text = f"{render_type(a[1], level + 1)} {a[0]} {render_type(a[2], level)}"
    return f"({text})" if level < context else text


def classical(value: Tree) -> str:
    """A classical input, result or outcome."""
    match value:
        case ("pair", first, second):
            return f"({classical(first)}, {classical(second)})"
        case ("inl" | "inr" | "cons" as head, *parts):
            texts = (
                classical(p).join("()")
                if p[:1] in (("inl",), ("inr",), ("cons",))
                else classical(p)
                for p in parts
            )
            return " ".join([head, *texts])
        case ("bits", *bits):
            return f"{len(bits)} bit(s)" if "..." in bits else f"bits {''.join(map(write, bits))}"
        case ("function", _):
            return "a function"
        case ("where", *settings):
            return ", ".join("=".join(map(write, setting)) for setting in settings)
    return write(value)
