"""Complete patterns of Jorrand and Perdrix's calculus, on one qubit and on two."""

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators.values import ENTANGLING, placed, unitary
from qcheck.theorems.instances import Instance

MOST_PROCESSES = 3
FINALS = {1: ("f", "g"), 2: ("h",)}  # by their number of qubits


def _operators(draw: Choices, qubits: int) -> tuple[list[str], int]:
    """Operators with Σ M†M = I, and the number of qubits that they leave."""
    u = unitary(draw, qubits)
    match draw.pick(("unitary", "measure", "measure", "mix", "damp", "resize", "resize")):
        case "unitary":
            return [u], qubits
        case "measure":
            k = draw.below(qubits)
            return [f"{placed(f'|{b}><{b}|', k, qubits)}*{u}" for b in "01"], qubits
        case "mix":
            return [f"sqrt(1/3)*{u}", f"sqrt(2/3)*{unitary(draw, qubits)}"], qubits
        case "damp":
            parts = "|0><0| + 3/5*|1><1|", "4/5*|0><1|"
            return [f"({placed(part, 0, qubits)})*{u}" for part in parts], qubits
    if qubits == 1:
        return [f"{draw.pick(ENTANGLING)}*kron(|+>, {u})"], 2
    return [f"kron(<{b}|, I)*{u}" for b in "+-"], 1


def process(draw: Choices, instance: Instance) -> str:
    """Each definition leads to the next, so all are reached. Any other action may go back."""
    sizes, lines, used = {"q0": draw.pick((1, 1, 2))}, [], set[str]()
    for k in range(MOST_PROCESSES):
        operators, size = _operators(draw, sizes[f"q{k}"])
        goes_on = k + 1 < MOST_PROCESSES and draw.below(4) > 0
        sizes |= {f"q{k + 1}": size} if goes_on else {}
        targets = [f"q{k + 1}" if goes_on else FINALS[size][0]]
        fitting = [name for name in sizes if sizes[name] == size]
        targets += [draw.pick([*FINALS[size], *fitting, *fitting]) for _ in operators[1:]]
        actions: dict[str, list[str]] = {}
        for target, operator in zip(targets, draw.several(operators, len(targets)), strict=True):
            actions.setdefault(target, []).append(operator)
        lines.append(f"q{k} = " + " + ".join(f"[{', '.join(a)}].{t}" for t, a in actions.items()))
        used |= set(targets)
        if not goes_on:
            break
    initial = "q0, q1" if len(lines) > 1 and draw.one_in(5) else "q0"
    finals = ", ".join(sorted(used - set(sizes)))
    return instance.program("p", "\n".join(lines), initial=initial, final=finals)
