"""Delbecque's propositions, and the composition laws of his section 2.3."""

from itertools import product

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators import one_way, values
from qcheck.theorems.instances import Instance, Paper, Theorem


def _question(draw: Choices, instance: Instance, name: str, qubits: int) -> list[str]:
    """Defines a measurement, and returns the names of its projectors."""
    parts = values.projectors(draw, qubits)
    names = [instance.define(f"{name}{k}", part) for k, part in enumerate(parts)]
    instance.define(name, f"measurement({', '.join(names)})")
    return names


def _state(draw: Choices, instance: Instance, qubits: int) -> list[int]:
    """Defines Rho, and returns the labels of its qubits."""
    instance.define("Rho", values.density(draw, qubits), subject=True)
    return list(range(1, qubits + 1))


def _behaves_as(instance: Instance, term: str, state: str, questions: list[str]) -> None:
    """The term on Rho, and the state, weigh these questions' plays alike. The last answer is 0,
    since the other has the weight that is left."""
    instance.define("Sigma", state)
    for answers in product(*["01"] * (len(questions) - 1), "0"):
        play = f"ask=[{', '.join(questions)}], answers=[{', '.join(answers)}]"
        claim = f"play({term}, input=Rho, {play}) == play(Sigma, {play})"
        instance.claims[f"answers-{''.join(answers)}"] = claim


def soundness(draw: Choices, instance: Instance) -> None:
    """A play weighs what it does in the values, summed over the reductions."""
    t = one_way.mcdata(draw, instance)
    given = ""
    if t.inputs:
        given = f", input={instance.define('Psi', values.ket(draw, t.inputs), subject=True)}"
    answer = draw.below(2)
    projector = _question(draw, instance, "P", t.outputs)[answer]
    stores = product(*([f"{signal}=0", f"{signal}=1"] for signal in t.signals))
    outcomes = (f', outcome="{", ".join(store)}"' if store else "" for store in stores)
    total = " + ".join(f"trace({projector}*state({t.name}{given}{o}))" for o in outcomes)
    instance.claims["sound"] = f"play({t.name}{given}, ask=[P], answers=[{answer}]) == {total}"


def adequacy(draw: Choices, instance: Instance) -> None:
    instance.claims["adequate"] = f"adequate({one_way.mcdata(draw, instance).name})"


def unitary_law(draw: Choices, instance: Instance) -> None:
    """U;ρ behaves as UρU†, for the unitaries that MCdata has."""
    labels = _state(draw, instance, draw.pick((1, 2, 2, 3)))
    commands, factors, n = ["x"], [], len(labels)
    for _ in (0, *draw.rounds(3)):
        if (kind := draw.pick("XZEE" if n > 1 else "XZ")) == "E":
            k = draw.below(n - 1)
            commands.append(f"E{draw.several(labels[k : k + 2], 2)}")
            factors.append(values.placed("CZ", k, n, 2))
        else:
            k = draw.below(n)
            commands.append(f"{kind}[{labels[k]}] true")
            factors.append(values.placed(kind, k, n))
    t = instance.program("t", " ".join(reversed(commands)), inputs=labels)
    instance.define("U", "*".join(reversed(factors)))
    questions = ["P", "Q"][: 1 + draw.below(2 if n < 3 else 1)]
    for name in questions:
        _question(draw, instance, name, n)
    _behaves_as(instance, t, "U*Rho*dagger(U)", questions)


def _mixture(operators: list[str]) -> str:
    return " + ".join(f"{k}*Rho*dagger({k})" for k in operators)


def partial_trace_law(draw: Choices, instance: Instance) -> None:
    """tr;ρ behaves as Tr(ρ). MCdata discards by measuring, in a basis that must not matter."""
    labels = _state(draw, instance, draw.pick((2, 2, 3)))
    k, n = draw.below(len(labels)), len(labels)
    t = instance.program("t", f"meas[{k + 1}] s ({draw.pick(values.ANGLES)}) x", inputs=labels)
    _question(draw, instance, "P", n - 1)
    _behaves_as(instance, t, _mixture([values.placed(f"<{b}|", k, n) for b in "01"]), ["P"])


def measurement_law(draw: Choices, instance: Instance) -> None:
    """Q;ρ behaves as Σ QρQ: for any Q by its plays, and for `meas`, whose answer is then used."""
    labels = _state(draw, instance, draw.pick((2, 2, 3)))
    k, n = draw.below(len(labels)), len(labels)
    angle, gate, target = draw.pick(values.ANGLES), draw.pick("XZ"), draw.below(n - 1)
    rest = [label for label in labels if label != k + 1]
    source = f"{gate}[{rest[target]}] !s meas[{k + 1}] s ({angle}) x"
    plus, minus = (values.placed(f"dagger(Phase({angle})*|{sign}>)", k, n) for sign in "+-")
    corrected = _mixture([plus, f"{values.placed(gate, target, n - 1)}*{minus}"])
    _question(draw, instance, "P", n - 1)
    _behaves_as(instance, instance.program("t", source, inputs=labels), corrected, ["P"])
    collapsed = _mixture(_question(draw, instance, "Q", n))
    _question(draw, instance, "R", n)
    hidden = " + ".join(f"play(Rho, ask=[Q, R], answers=[{b}, 0])" for b in "01")
    instance.claims["any-measurement"] = f"{hidden} == play({collapsed}, ask=[R], answers=[0])"


PAPER = Paper(
    "Delbecque",
    (
        Theorem("soundness-4.1", "4.1 soundness", ("mcdata",), soundness),
        Theorem("adequacy-4.2", "4.2 adequacy", ("mcdata",), adequacy),
        Theorem("unitary-law", "2.3 unitary law", ("mcdata",), unitary_law),
        Theorem("partial-trace-law", "2.3 partial trace law", ("mcdata",), partial_trace_law),
        Theorem("measurement-law", "2.3 measurement law", ("mcdata",), measurement_law),
    ),
)
