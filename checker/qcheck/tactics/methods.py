"""Which of the kernel's methods to try on a statement, and in what order.

A method's tactic is the module of its name in this package, and has:

priority(statement)               None to stay out; below 0 to go before the plain exact method
find(problem, search)             the witness that the kernel's rule asks for; or raises `Rejected`
explain(claim, label, goal, scope)  the lines of a counterexample that the kernel has accepted
"""

from importlib import import_module
from types import ModuleType

from qcheck import clock
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, subtrees

PLAIN = ""


def tactic(method: str) -> ModuleType:
    with clock.importing():
        return import_module(f"qcheck.tactics.{method}")


def languages(statement: Statement) -> set[Tree]:
    return {tree[0] for tree in statement.programs.values()}


def has_distance(statement: Statement) -> bool:
    parts = subtrees((statement.claim, *statement.define.values()))
    return any(part[:1] == ("distance",) for part in parts)


def plan(statement: Statement) -> list[str]:
    used, distance = languages(statement), has_distance(statement)
    circuits = bool(used & {"qasm", "pattern"})
    # This first sifting spares most claims the import of tactics that cannot help them.
    sifted = {
        "paths": circuits,
        "enclosures": circuits or distance,
        "ranking": bool(used & {"qasm", "process", "lambda"}),
    }
    ranks = {name: tactic(name).priority(statement) for name, fits in sifted.items() if fits}
    ranks[PLAIN] = 0
    return sorted((name for name in ranks if ranks[name] is not None), key=ranks.__getitem__)
