"""Circuits and schedules written by hand, and random schedules, for sums over paths."""

import copy
import pickle

from qcheck.tactics.constants import approximate
from qcheck_kernel.errors import Rejected
from qcheck_kernel.paths.sums import places


def qasm(body="", inputs="a", outputs="a", qubits="a b", variables="c k"):
    head = f"(qubits {qubits}) (variables {variables}) (inputs {inputs}) (outputs {outputs})"
    return f"(qasm {head} {body})"


def variables(overlap):
    return [f"{u:x}" for u in places(overlap.sum.variables)]


def finished(overlap):
    """The value of a closed overlap, by adding up all that is left."""
    return approximate(overlap.replay([("finish", *variables(overlap))]))


def attempt(overlap, step):
    """The overlap after the step if that is accepted; else None, and the overlap is untouched."""
    trial = copy.copy(overlap)
    parts = pickle.dumps((overlap.sum, overlap.hidden, overlap.joined, overlap.done))
    trial.sum, trial.hidden, trial.joined, trial.done = pickle.loads(parts)
    try:
        trial.step(step)
    except Rejected:
        return None
    return trial


def random_step(rng, overlap):
    """Legal or not: it may name any wire, and variables that are not in use."""
    names = variables(overlap) * 4 + ["0", "1", "2"]
    wires = [f"{w:x}" for w in [*overlap.hidden] * 4 + [0, 1, 2, 3]]
    masks = [
        f"{rng.getrandbits(12) & rng.getrandbits(12) & (overlap.sum.variables | 1):x}"
        for _ in range(rng.randint(0, 2))
    ]
    steps = {
        ("change", rng.choice(names), *masks): 4,
        ("sum", rng.choice(names), rng.choice(names)): 10,
        ("sum", rng.choice(names)): 2,
        ("forget", rng.choice(wires)): 3,
        ("pair", rng.choice(wires), rng.choice(wires)): 3,
        ("rephase",): 1,
        ("expand",): 0.2,
        (rng.choice(["left", "right"]), str(rng.randint(0, 2))): 2,
    }
    return rng.choices(list(steps), list(steps.values()))[0]


def walk(rng, overlap, tries, accepted):
    """Close the overlap, with random steps tried all the way. Counts those that are accepted."""

    def wander(overlap):
        for _ in range(tries):
            step = random_step(rng, overlap)
            if step[0] in ("left", "right"):
                side = step[0] == "right"
                if overlap.done[side] + int(step[1]) > len(overlap.gates[side]):
                    continue
            if (after := attempt(overlap, step)) is not None:
                accepted[step[0], type(overlap.sum).__name__] += 1
                overlap = after
        return overlap

    overlap = wander(overlap)
    for side, name in enumerate(["left", "right"]):
        overlap.step((name, f"{len(overlap.gates[side]) - overlap.done[side]:x}"))
    for name in ("join", "close"):
        (overlap := wander(overlap)).step((name,))
    return wander(overlap)
