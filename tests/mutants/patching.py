"""Put a changed syntax tree in force in the running interpreter, with no file touched."""

import __future__

import ast
import gc
import sys
from importlib import import_module
from pathlib import Path
from types import CodeType, FunctionType

from mutants.mutations import heading, units

PACKAGE = "qcheck_kernel"


class Kernel:
    """The named modules, each with its tree and its live functions."""

    def __init__(self, names):
        self.modules = {name: import_module(f"{PACKAGE}.{name}") for name in names}
        self.trees = {
            name: ast.parse(Path(module.__file__).read_bytes())
            for name, module in self.modules.items()
        }
        self.units = {name: dict(units(tree)) for name, tree in self.trees.items()}
        self.live = {
            (f.__code__.co_filename, f.__code__.co_qualname): f
            for f in gc.get_objects()
            if type(f) is FunctionType
        }
        # The scalars' caches make equal things identical, so must stay.
        values = (x for module in self.modules.values() for x in vars(module).values())
        caches = {x for x in values if hasattr(x, "cache_clear")}
        self.caches = [x for x in caches if x.__module__ != f"{PACKAGE}.exact.scalar"]
        # Constants that a function computes on import must be computed again when it changes.
        self.users = {}
        for name, own in self.units.items():
            for unit, root in own.items():
                if not isinstance(root, ast.FunctionDef):
                    for used in {n.id for n in ast.walk(root.value) if isinstance(n, ast.Name)}:
                        self.users.setdefault((name, used), []).append(unit)

    def install(self, name, unit):
        module, root = self.modules[name], self.units[name][unit]
        if not isinstance(root, ast.FunctionDef):
            _assign(module, root)
        else:
            *owner, _ = unit.split(".")
            function = self.live[module.__file__, unit]
            if function.__closure__:  # the class, which must stay even if `super()` is dropped
                root.body.append(ast.Expr(ast.Name("__class__", ast.Load())))
            code = _compile(ast.ClassDef(*owner, [], [], [root], []) if owner else root, module)
            for part in unit.split("."):
                code = next(c for c in code.co_consts if type(c) is CodeType and c.co_name == part)
            function.__code__ = code
        for user in self.users.get((name, unit), ()):
            self.install(name, user)

    def probe(self, reached):
        """Make each statement add its place to `reached`, which is far cheaper than tracing."""
        for name, module in self.modules.items():
            module._reached = reached.add
            for unit, root in self.units[name].items():
                if isinstance(root, ast.FunctionDef):
                    _probe(root, name, unit)
                    self.install(name, unit)

    def forget(self):
        """Empty the caches, which hide a function from the tests."""
        for cache in self.caches:
            cache.cache_clear()


def place(module, unit, statement):
    return f"{module} {unit} {heading(statement)}"


def _probe(root, module, unit):
    for node in list(ast.walk(root)):
        for field in ("body", "orelse", "finalbody"):
            if isinstance(block := getattr(node, field, None), list):
                marks = (ast.parse(f"_reached({place(module, unit, s)!r})").body[0] for s in block)
                block[:] = [s for pair in zip(marks, block, strict=True) for s in pair]


def _compile(statement, module):
    tree = ast.Module([statement], [])
    for node in ast.walk(tree):
        node.lineno = node.end_lineno = node.col_offset = node.end_col_offset = 1
    return compile(tree, module.__file__, "exec", __future__.annotations.compiler_flag)


def _assign(module, statement):
    """Run an assignment again, and pass its values on to the modules that imported them."""
    before = dict(vars(module))
    exec(_compile(statement, module), vars(module))
    for key, old in before.items():
        if (new := vars(module)[key]) is not old:
            for other in list(sys.modules.values()):
                if getattr(other, "__dict__", {}).get(key, new) is old:
                    setattr(other, key, new)
