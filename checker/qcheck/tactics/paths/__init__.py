"""The tactic for sums over paths."""

from collections.abc import Iterator
from contextlib import suppress

from qcheck import clock
from qcheck.tactics import methods
from qcheck.tactics.constants import approximate
from qcheck.tactics.paths.comparisons import EFFORT, Comparison
from qcheck.tactics.paths.plans import Plan
from qcheck.tactics.paths.schedules import run_gates
from qcheck_kernel.display import render
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.scalar import ONE
from qcheck_kernel.paths.circuits import Circuit
from qcheck_kernel.paths.claims import Channels
from qcheck_kernel.quantities import KEYWORDS, Quantities
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, subtrees

# Within all of these, matrices are quick, and their counterexamples are plainer.
QUBITS, STATEMENTS, ANGLES = 5, 150, 5
NARROW = 7  # qubits
QUANTITIES = [(name,) for name in KEYWORDS]
_last: list[Comparison] = []


def _is_large(program: Tree) -> bool:
    if program[0] not in ("qasm", "pattern"):
        return False
    if len(program) > STATEMENTS or len(program[1]) > QUBITS + 1:
        return True
    parts = {part for part in subtrees(program[3:]) if isinstance(part, str)}
    return sum("." in part for part in parts) > ANGLES


def priority(statement: Statement) -> float | None:
    claim = statement.claim
    if claim[0] not in ("==", "<=", ">=") or any(p[:1] in QUANTITIES for p in subtrees(claim)):
        return None
    if methods.has_distance(statement) and claim[1 if claim[0] == "<=" else 2][:1] != ("distance",):
        return None
    programs = statement.programs.values()
    if len(statement.parameters) <= ANGLES and not any(map(_is_large, programs)):
        return 2
    # On few qubits, enclosures refute or bound at once, and give way if the sides look equal.
    return -0.5 if all(p[0] == "qasm" and len(p[1]) <= NARROW + 1 for p in programs) else -2


def _comparison(goal: Channels) -> Comparison:
    if not _last or _last[0].sides != (goal.p, goal.q):
        _last[:] = [Comparison((goal.p, goal.q))]
    return _last[0]


def find(problem: tuple[Channels, bool], search: object) -> Tree:
    goal, equal = problem
    if not equal:
        return _comparison(goal).different(goal.slack)
    return _comparison(goal).close(goal.slack) if goal.slack.terms else _comparison(goal).equal()


def _basis_output(circuit: Circuit, given: str) -> str | None:
    """The output and the results, if they are plain bits."""
    plan = Plan(
        (circuit, Circuit(len(given), tuple(range(len(given))), [], ())), given, False, EFFORT
    )
    wires = run_gates(plan).paths.wires
    qubits, bits = (
        [wires.get(2 * w, 0) for w in own] for own in (circuit.outputs, circuit.results)
    )
    if not all(value in (0, 1) for value in qubits + bits):
        return None
    shown = [f"|{''.join(map(str, qubits))}⟩"] * bool(qubits)
    return " and ".join(shown + [f"bits {''.join(map(str, bits))}"] * bool(bits))


def explain(claim: Tree, label: Tree, goal: Channels, scope: Quantities) -> Iterator[str]:
    with clock.importing():
        from qcheck.derive.formulas import brief

    found = _comparison(goal).found
    if found is None:
        return
    left, right = map(render, claim[1][1:] if claim[1][:1] == ("distance",) else claim[1:])
    if "e" in found.given:
        yield "input: each qubit is half of a Bell pair, whose other half is left alone"
    elif found.given:
        yield f"input: |{found.given}⟩" + (", where i is (|0⟩ + i|1⟩)/√2" * ("i" in found.given))
    if set(found.given) <= {"0", "1"} and not found.across.value.terms:
        with suppress(Limit):
            outputs = [_basis_output(side, found.given) for side in (goal.p, goal.q)]
            if all(outputs):
                yield from (f"{left} gives {outputs[0]}", f"{right} gives {outputs[1]}")
                return
    names, value = ((left, right), (right, left))[found.side], found.across.value
    if (goal.p, goal.q)[found.side].pure:
        yield f"test: is the output the state that {names[0]} gives?"
        yield f"{names[0]} has probability 1"
        short = approximate(ONE - value).real
        chance = f"1 - {short:.3g}, roughly" if short < 1e-6 else brief(value)
        yield f"{names[1]} has probability {chance}"
        if short < 1e-6 and not goal.slack.terms:
            yield "if an angle was rounded, try --within, distance(...) or snap_angles"
    else:
        yield f"test: the observable that is the density matrix which {names[0]} gives"
        yield f"{names[0]} has mean {brief(found.own.value)}"
        yield f"{names[1]} has mean {brief(value)}"
