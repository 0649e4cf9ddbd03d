"""One module for each language, loaded only when a statement uses it.

A program is a tree `(language ...)`. Its module's `lower(name, tree, values)` checks the formation
rules, raising `IllFormed`, and returns the graph; `describe(tree)` gives lines for a reader.
"""

from importlib import import_module
from types import ModuleType

from qcheck_kernel.errors import Invalid
from qcheck_kernel.trees import Tree

LANGUAGES = ("process", "pattern")


def language_of(tree: Tree) -> ModuleType:
    if isinstance(tree, str) or not tree or tree[0] not in LANGUAGES:
        raise Invalid("expected a program in a known language", tree)
    return import_module(f"{__name__}.{tree[0]}")
