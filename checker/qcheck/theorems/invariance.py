"""Lemma 5.10 of Clairambault, de Visme and Winskel: ⟦[q, ℓ, t]⟧ = Σ pᵢ·⟦[qᵢ, ℓᵢ, tᵢ]⟧.

Both sides become closed terms. A configuration prepares its state and goes on as t; the sum tosses
a coin with the weights pᵢ. Those, and the qᵢ, come from the operational semantics.
"""

from qcheck.theorems import reducts
from qcheck.theorems.choices import Choices
from qcheck.theorems.generators import values
from qcheck.theorems.generators.quantum_lambda import Writer, any_type, ascribed
from qcheck.theorems.instances import Instance, scope_of
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.languages.quantum_lambda import Term
from qcheck_kernel.programs.graph import transport
from qcheck_kernel.terms.configurations import layout
from qcheck_kernel.terms.syntax import qubits
from qcheck_kernel.trees import Tree

MOST_QUBITS = 3


def _prepared(instance: Instance, state: str, wires: list[Tree], body: str) -> str:
    """With a spare qubit, the reflection that swaps |0, 0…0⟩ and |1, q⟩ needs no division."""
    if not wires:
        return body
    n = len(wires) + 1
    normal = instance.define(f"{state}n", f"|{'0' * n}> - kron(|1>, {state})")
    gate = instance.define(f"{state}u", f"eye({2**n}) - {values.projector(normal)}")
    names = ", ".join(["spare", *reducts.variables(wires)])
    return f"let ({names}) = {gate} ({', '.join(['new ff'] * n)}) in\n{body}"


def _sides(
    draw: Choices, instance: Instance, term: Term, step: reducts.Step, writer: Writer
) -> tuple[str, str]:
    """The lemma is for any q, so q is drawn afresh, on the qubits that the term still holds."""
    held, name = qubits(step.source.term), step.kind.title()
    instance.define(name, values.ket(draw, len(held)) if held else "1", subject=True)
    state = scope_of(instance.read()).matrix(name) if held else eye(1)
    source = reducts.lambda_text(term, step.source, writer.types)
    branches, weights = [], []
    for k, reduct in enumerate(step.reducts):
        live = [wire for wire in reduct.live if wire in held or wire not in step.source.live]
        image = transport(state, layout(held), reduct.operators, layout(live))
        if image.is_zero():
            continue
        vector = instance.define(f"{name}{k}", values.written(image))
        weights.append(instance.define(f"{vector}p", f"dagger({vector})*{vector}"))
        unit = instance.define(f"{vector}q", f"{vector}/sqrt({weights[-1]})")
        body = reducts.lambda_text(term, reduct, writer.types)
        branches.append(_prepared(instance, unit, live, body))
    total = branches[0]
    if len(branches) == 2:
        a, b = (f"sqrt({weight})" for weight in weights)
        coin = instance.define("Coin", f"[[{a}, -{b}], [{b}, {a}]]")
        total = f"if meas ({coin} (new ff)) then ({branches[1]})\nelse ({branches[0]})"
    return _prepared(instance, name, held, source), total


def invariance(draw: Choices, instance: Instance) -> None:
    writer, a = Writer(draw, 4, replication=True, recursion=False), any_type(draw, False)
    # The `let` makes sure of a step, even if the term that is drawn is a value.
    t = instance.program("t", ascribed(writer.let("skip", "1", a, []), a), subject=False)
    instance.claims["typed"] = f"wellformed({t})"
    term = Term(t, scope_of(instance.read()))
    for step in reducts.steps(draw, term, 1):
        if len(qubits(step.source.term)) <= MOST_QUBITS:
            left, right = _sides(draw, instance, term, step, writer)
            before = instance.program(f"before_{step.kind}", ascribed(left, a))
            after = instance.program(f"after_{step.kind}", ascribed(right, a), subject=False)
            instance.claims[f"{step.kind}-step"] = f"strategy({before}) == strategy({after})"
