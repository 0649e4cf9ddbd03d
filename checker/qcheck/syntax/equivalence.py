"""The spec that `qcheck equiv` stands for."""

import re
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

import yaml

from qcheck.syntax import qasm
from qcheck.syntax.document import Item
from qcheck.syntax.expressions import parse
from qcheck.syntax.source import File, Name, atom, names_in, node, read_file
from qcheck.syntax.spec import Claim, Spec, parse_value
from qcheck_kernel.trees import Tree, subtrees

CLAIM = "<equiv>"  # the file in which an error about the two programs together is placed


class Side(NamedTuple):
    path: Path
    options: dict[str, tuple[str, str]]  # for each key of a program, a flag and its text


def equivalence(first: Side, second: Side, within: str | None) -> tuple[Spec, list[str]]:
    """The spec, whose one claim compares the files, and some lines that say what it claims."""
    began, spec = perf_counter(), Spec(Path("equiv"))
    bound = None if within is None else _bound(within)
    trees = [_program(side, spec.notes) for side in (first, second)]
    used = [_parameters(tree) for tree in trees]
    spec.parameters = {name: kind for kinds in used for name, kind in kinds.items()}
    a, b = (_apart(letter, spec) for letter in "AB")
    spec.programs = {a: trees[0], b: trees[1]}
    text = f"{a} == {b}" if bound is None else f"distance({a}, {b})"
    span = File(CLAIM, text).text().span()
    claim = parse(span, "claim")
    if bound is not None:
        claim, text = node(("<=", claim, bound), span), f"{text} <= {within}"
    name = "-".join(re.sub(r"[^\w.-]|^\.", "_", side.path.stem)[:24] for side in (first, second))
    spec.claims = [Claim(atom(name, span), claim)]
    for name in sorted(used[0].keys() ^ used[1].keys()):
        spec.notes.append(f"note: only {a if name in used[0] else b} depends on the input `{name}`")
    spec.seconds = perf_counter() - began
    every = f", for every {', '.join(spec.parameters)}" if spec.parameters else ""
    files = f"{a} is {first.path}, and {b} is {second.path}; global phase is ignored"
    return spec, [text + every, files]


def _bound(text: str) -> Tree:
    span = File("--within", text).text().span()
    tree = parse_value(span)
    if "#" in text or tree[:1] == ("-",) or any(name != "pi" for name in names_in(tree)):
        raise span.error("the bound is a number that is not negative", "write, say, 1e-6")
    return tree


def _program(side: Side, notes: list[str]) -> Tree:
    fields = {key: _item(flag, text) for key, (flag, text) in side.options.items()}
    file = read_file(side.path)
    notes += [file.note] if file.note else []
    return qasm.read(file.text().span(), fields, notes)


def _item(flag: str, text: str) -> Item:
    """A flag's text as if YAML had read it, so that an error points into the flag."""
    value = "" if text.strip() == "[]" else text
    start, end = (yaml.Mark(flag, index, 0, index, None, 0) for index in (0, len(value)))
    return Item(yaml.ScalarNode("", value, start, end), File(flag, value))


def _parameters(tree: Tree) -> dict[str, Tree]:
    """An input that is multiplied by π counts half turns, which makes it a `real`."""
    kinds: dict[str, Tree] = dict.fromkeys(names_in(tree), "angle")
    for part in subtrees(tree) if kinds else ():
        if part[:1] == ("*",) and "pi" in part:
            kinds |= {factor: "real" for factor in part if isinstance(factor, Name)}
    return kinds


def _apart(name: str, spec: Spec) -> str:
    return _apart(name + "_", spec) if name in spec.parameters else name
