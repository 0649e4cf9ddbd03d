"""Changes to the data of a certificate, and to its bytes. None alters what it is given."""

import re
from functools import lru_cache

NUMBERS = ["0", "1", "-1", "2", "3", "1/2", "-1/2", "1e-30", "1/0", "0.5", "-0", "007", "64", "٣"]
LARGE = ["4096", "65536", "1e9", "1e30", "1e99999", "9" * 40, "ffffffff"]
WORDS = [
    *["()", "(())", "x", "i", "pi", "I", "H", "CX", "|0>", "<1|", "|>", "|01>", "_", "?", "..."],
    *["==", "!=", "<", "<=", ">", ">=", "=", "+", "-", "*", "/", "^", "and", "any", "list", "pair"],
    *["(+)", "(*)", "(matrix)", "(matrix ())", "(eye 0)", "(sparse 0 0)", "(var p)"],
    *["(copycat ())", "(copycat (a b c))", "(list)", "(where x)", "(= outcome ())"],
    *["(sqrt -1)", "(/ 1 0)", "(var (rho 2 0 0))", "(channel)", "(kron)", "(then)", "(= input I)"],
    *["(by (+))", "(by (*))", "(strict)", "(characteristic)", "(equal)", "(channels)", "(norm)"],
]
NODES = ["", "x", "()", "1", [], {}, [[]], ["x"], [{}], {"x": "x"}, {"": ""}, {"x": []}]
KEYS = ["method", "precision", "explore", "weight", "split", "zero", "signs", "point", "everywhere"]
OPTIONS = ["paths", "enclosures", "ranking", "0", "1", "8", "64", "-1", "1e9", "()"]
SYNTAX = [
    *[b"(", b")", b"[", b"]", b"{", b"}", b": ", b"- ", b"? ", b"\n", b"\n---\n", b"\t", b"\r"],
    *[b"#", b"&a ", b"*a", b"!!int ", b"!!python/none ", b"<<: ", b"|", b">", b"'", b'"'],
    *[b"%YAML ", b"\x00", b"\xff", b"\xef\xbb\xbf", b"\xe2\x80\xae", b"\xc2\x85", b'"\\ud800"'],
    *[b'"\\UFFFFFFFF"', b"[" * 500, b"(" * 5000, b"(- " * 900 + b"1" + b")" * 900],
]
TOKEN = re.compile(r"[()]|[^\s()]+")
NUMBER = re.compile(r"-?[0-9]+")


def places(data, path=()):
    """The path to each node of the data, and the node."""
    yield path, data
    if not isinstance(data, str):
        for key, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from places(part, (*path, key))


def replaced(data, path, new):
    if not path:
        return new
    copy = data.copy()
    copy[path[0]] = replaced(data[path[0]], path[1:], new)
    return copy


@lru_cache(maxsize=4096)
def _tree(text):
    """As lists, so that a tree is changed in the same ways as the data around it."""
    stack = [[]]
    for token in TOKEN.findall(text):
        if token == "(":
            stack[-1].append(inner := [])
            stack.append(inner)
        elif token != ")":
            stack[-1].append(token)
        elif len(stack) > 1:
            stack.pop()
    return stack[0][0] if stack[0] else []


def _text(tree):
    return tree if isinstance(tree, str) else f"({' '.join(map(_text, tree))})"


def _pick(rng, data, fits):
    """Each depth is as likely, or the entries of one matrix would take all the changes."""
    levels = {}
    for path, node in places(data):
        if fits(node):
            levels.setdefault(len(path), []).append((path, node))
    return rng.choice(rng.choice(list(levels.values()))) if levels else None


def _change(rng, data, fits, change):
    found = _pick(rng, data, fits)
    return data if found is None else replaced(data, found[0], change(found[1]))


def _in_tree(rng, data, fits, change):
    """Change a node of one of the syntax trees in the data."""
    texts = [(path, _tree(node)) for path, node in places(data) if isinstance(node, str)]
    rng.shuffle(texts)
    for path, tree in texts:
        if found := _pick(rng, tree, fits):
            return replaced(data, path, _text(replaced(tree, found[0], change(found[1]))))
    return data


def _anything(_):
    return True


def _has_parts(node):
    return not isinstance(node, str) and len(node) > 0


def _is_numeric(node):
    return isinstance(node, str) and NUMBER.search(node) is not None


def _in_parts(rng, data, change):
    """Change the list of a node's parts, in a syntax tree or in the YAML."""

    def changed(node):
        parts = list(node.items() if isinstance(node, dict) else node)
        change(parts, rng.randrange(len(parts)))
        return type(node)(parts)

    return (_in_tree if rng.random() < 0.75 else _change)(rng, data, _has_parts, changed)


def number(rng, data, donor):
    def nudged(atom):
        digits = rng.choice(list(NUMBER.finditer(atom)))
        n = int(digits[0])
        new = rng.choice([n + 1, n - 1, -n, 2 * n, n // 2, 0])
        return f"{atom[: digits.start()]}{new}{atom[digits.end() :]}"

    return _in_tree(rng, data, _is_numeric, nudged)


def extreme(rng, data, donor):
    return _in_tree(rng, data, _is_numeric, lambda _: rng.choice(rng.choice([NUMBERS, LARGE])))


def word(rng, data, donor):
    return _in_tree(rng, data, _anything, lambda _: rng.choice(WORDS))


def wrap(rng, data, donor):
    def wrapped(node):
        head = rng.choice(["-", "conj", "sqrt", "dagger", "forget", "!"])
        return rng.choice([[node], [head, node], ["*", "0", node], ["kron", node, "I"], *node[-1:]])

    return _in_tree(rng, data, _anything, wrapped)


def drop(rng, data, donor):
    return _in_parts(rng, data, list.pop)


def truncate(rng, data, donor):
    return _in_parts(rng, data, lambda parts, k: parts.__delitem__(slice(k, None)))


def repeat(rng, data, donor):
    return _in_parts(rng, data, lambda parts, k: parts.insert(k, rng.choice(parts)))


def reorder(rng, data, donor):
    return _in_parts(rng, data, lambda parts, k: parts.insert(k, parts.pop()))


def graft(rng, data, donor):
    """A subtree from elsewhere in the data, or from the donor."""
    source = _pick(rng, rng.choice([data, donor]), lambda node: isinstance(node, str))
    _, part = _pick(rng, _tree(source[1] if source else "()"), _anything)
    return _in_tree(rng, data, lambda node: type(node) is type(part), lambda _: part)


def retype(rng, data, donor):
    return _change(rng, data, _anything, lambda node: rng.choice([*NODES, [node], {"x": node}]))


def option(rng, data, donor):
    def extended(node):
        if rng.random() < 0.15:
            return {"split": rng.choice(["0", "1", *WORDS]), "zero": node, "nonzero": node}
        return node | {rng.choice(KEYS[: rng.choice([4, None])]): rng.choice(OPTIONS)}

    return _change(rng, data, lambda node: isinstance(node, dict), extended)


def rekey(rng, data, donor):
    def renamed(node):
        old = rng.choice(list(node))
        new = rng.choice([number, word, drop, repeat])(rng, old, donor)
        return {new if key == old else key: part for key, part in node.items()}

    return _change(rng, data, lambda node: isinstance(node, dict) and node, renamed)


OF_DATA = [
    number,
    extreme,
    word,
    wrap,
    drop,
    truncate,
    repeat,
    reorder,
    graft,
    retype,
    option,
    rekey,
]


def of_bytes(rng, data):
    start = rng.randrange(len(data) + 1)
    end = start + rng.choice([0, 1, 1, 8, len(data)])
    new = rng.choice([b"", rng.randbytes(1), rng.choice(SYNTAX), 2 * data[start:end]])
    return data[:start] + new + data[end:]


def of_tokens(rng, data):
    tokens = re.findall(rb"[()]|\s+|[^\s()]+", data)
    k = rng.choice([k for k, token in enumerate(tokens) if not token.isspace()])
    words = [rng.choice(source).encode() for source in (WORDS, NUMBERS, LARGE)]
    tokens[k] = rng.choice([b"", rng.choice(tokens), rng.choice(SYNTAX), *words])
    return b"".join(tokens)


def each_place(data, seen):
    """The data with one node of a tree broken, for each kind of place that is not yet `seen`."""
    for outer, text in places(data):
        tree = _tree(text) if isinstance(text, str) else ""
        nodes = dict(places(tree))
        for path, node in nodes.items():
            if not path:
                continue
            heads = (part[0] for part in (tree, nodes[path[:-1]]))
            words = [h if isinstance(h, str) and not NUMBER.search(h) else "" for h in heads]
            place = (outer[0], *words, min(path[-1], 6), isinstance(node, str))
            if place not in seen:
                seen.add(place)
                parent, k = nodes[path[:-1]], path[-1]
                for new in ([], [[]], ["x"], ["0"], [[node]], [node, node], [["x", "x", "x"]]):
                    parts = [*parent[:k], *new, *parent[k + 1 :]]
                    yield replaced(data, outer, _text(replaced(tree, path[:-1], parts)))
