"""No module needs itself in order to load."""

import ast
from graphlib import CycleError, TopologicalSorter

import pytest

from support import ROOT


def loading_order(sources):
    needs = {}
    for module, source in sources.items():
        imports = (node for node in ast.parse(source).body if isinstance(node, ast.ImportFrom))
        named = ((f"{n.module}.{alias.name}", n.module) for n in imports for alias in n.names)
        needs[module] = {inner if inner in sources else outer for inner, outer in named}
    return list(TopologicalSorter(needs).static_order())


def test_imports_have_no_cycle():
    paths = {path.relative_to(ROOT / "checker"): path for path in ROOT.glob("checker/**/*.py")}
    sources = {
        ".".join(name.with_suffix("").parts).removesuffix(".__init__"): path.read_bytes()
        for name, path in paths.items()
    }
    order = loading_order(sources)
    assert order.index("qcheck_kernel.verdicts") < order.index("qcheck.worker")


def test_a_cycle_is_noticed():
    with pytest.raises(CycleError):
        loading_order({"p.a": "from p import b", "p.b": "from p.a import x"})
