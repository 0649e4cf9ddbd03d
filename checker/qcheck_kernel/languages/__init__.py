"""One module for each language, loaded only when a statement uses it.

A program is a tree `(language ...)`. Its module's `lower(name, tree, values)` checks the formation
rules, raising `IllFormed`, and returns the graph; `describe(tree)` gives lines for a reader.
Where the graph may be out of reach, `check`, with the same arguments, applies those rules alone.
"""

from importlib import import_module
from types import ModuleType

from qcheck_kernel.errors import Invalid
from qcheck_kernel.trees import Tree

# By the name of each one's module.
LANGUAGES = {
    "process": "process",
    "pattern": "pattern",
    "lambda": "quantum_lambda",
    "vantonder": "vantonder",
    "mcdata": "mcdata",
    "strategy": "strategy",
    "qasm": "qasm",
}


def language_of(tree: Tree) -> ModuleType:
    if isinstance(tree, str) or not tree or tree[0] not in LANGUAGES:
        raise Invalid("expected a program in a known language", tree)
    return import_module(f"{__name__}.{LANGUAGES[str(tree[0])]}")
