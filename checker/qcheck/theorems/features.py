"""What a sample has in it. This is read from the parsed programs, not asked of their generators."""

from qcheck.syntax.spec import Spec
from qcheck.theorems.generators.values import ENTANGLING
from qcheck.theorems.instances import Instance, scope_of
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.trees import Tree, subtrees

FEATURES = ("loops", "measurement", "entanglement", "higher order")


def _of_graph(program: Program) -> set[str]:
    parts = program.components(program.starts.values())
    found = {"loops"} if any(map(program.is_loop, parts)) else set()
    branches = any(len(program.targets(node)) > 1 for node in program.reachable())
    return found | ({"measurement"} if branches else set())


def _calls(names: Tree, body: Tree) -> bool:
    return any(part[:1] == ("app",) and part[1] in tuple(names) for part in subtrees(body))


def _of_part(part: Tree) -> str | None:
    match part:
        case ("E", _, _, *_):
            return "entanglement"
        case str() if part in ENTANGLING:
            return "entanglement"
        case ("meas",):
            return "measurement"
        case ("letrec", ("bind", (f, _), body), *_) if _calls((f,), body):
            return "loops"
        case ("lam", ("bind", _, _), a) if "-o" in subtrees(a):
            return "higher order"
        case ("lam", _, ("bind", names, body)) if _calls(names, body):
            return "higher order"
    return None


def features(instance: Instance, spec: Spec) -> frozenset[str]:
    """A `lambda` term may have no finite graph, so only its text is read."""
    found: set[str | None] = set()
    scope = scope_of(spec)
    for name in instance.subjects:
        found |= set(map(_of_part, subtrees((spec.define | spec.programs)[name])))
        if name in spec.programs and instance.language != "lambda":
            found |= _of_graph(scope.program(name))
    return frozenset(feature for feature in FEATURES if feature in found)
