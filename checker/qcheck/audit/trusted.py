"""The trusted base: the files of the kernel that is running."""

import ast
import platform
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

import yaml

import qcheck_kernel

RECIPE = "find . -type f ! -name '*.pyc' | LC_ALL=C sort | xargs sha256sum | sha256sum"


class Module(NamedTuple):
    name: str
    lines: int
    purpose: str
    digest: str


class Base(NamedTuple):
    version: str
    python: str
    pyyaml: str
    modules: list[Module]
    lines: int
    digest: str
    recipe: str = RECIPE


def lines_of_code(source: str) -> int:
    """Without blank lines, comments and docstrings."""
    prose: set[int] = set()
    pending = list(_parsed(source).body)
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            prose.update(range(node.lineno, (node.end_lineno or 0) + 1))
        pending += getattr(node, "body", [])
    numbered = enumerate(source.split("\n"), 1)
    return sum(k not in prose and line.strip()[:1] not in ("", "#") for k, line in numbered)


@cache
def _module(name: str, data: bytes) -> Module:
    source = data.decode() if name.endswith(".py") else ""
    purpose = (ast.get_docstring(_parsed(source)) or "").split("\n\n")[0]
    purpose = " ".join(purpose.split()).split(". ")[0].rstrip(".:").replace("`", "")
    return Module(name, lines_of_code(source), purpose, sha256(data).hexdigest())


@lru_cache(maxsize=1)
def _parsed(source: str) -> ast.Module:
    return ast.parse(source)


def trusted_base() -> Base:
    root = Path(qcheck_kernel.__file__).parent
    paths = (path for path in root.rglob("*") if path.is_file() and path.suffix != ".pyc")
    names = sorted(path.relative_to(root).as_posix() for path in paths)
    modules = [_module(name, (root / name).read_bytes()) for name in names]
    listing = "".join(f"{module.digest}  ./{module.name}\n" for module in modules)
    versions = qcheck_kernel.__version__, platform.python_version(), yaml.__version__
    lines = sum(module.lines for module in modules)
    return Base(*versions, modules, lines, sha256(listing.encode()).hexdigest())
