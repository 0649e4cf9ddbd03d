"""The properties of van Tonder's calculus that Díaz-Caro's measurement is to keep."""

from qcheck.theorems import reducts
from qcheck.theorems.choices import Choices
from qcheck.theorems.generators import vantonder
from qcheck.theorems.instances import Instance, Paper, Theorem, scope_of
from qcheck_kernel.languages.vantonder import Term


def preservation(draw: Choices, instance: Instance) -> None:
    """A reduct's qubits are bound as linear variables, so one that is lost or copied shows."""
    t = vantonder.term(draw, instance).name
    instance.claims["term"] = f"wellformed({t})"
    term = Term(t, scope_of(instance.read()))
    for k, reduct in enumerate(r for step in reducts.steps(draw, term, 2) for r in step.reducts):
        source, qubits = reducts.vantonder_text(term, reduct), reducts.variables(reduct.live)
        source = f"\\{vantonder.tupled(qubits)}. {source}" if qubits else source
        name = instance.program(f"reduct{k}", source, subject=False, inputs=len(qubits))
        instance.claims[f"reduct-{k}"] = f"wellformed({name})"


def probabilities(draw: Choices, instance: Instance) -> None:
    t, ends = vantonder.term(draw, instance)
    instance.claims["each-step"] = f"normalised({t})"
    if ends:
        instance.claims["all-results"] = f"prob({t}) == 1"


def reversibility(draw: Choices, instance: Instance) -> None:
    instance.claims["reversible"] = f"reversible({vantonder.term(draw, instance).name})"


PAPER = Paper(
    "Díaz-Caro",
    (
        Theorem("preservation", "reducts are well formed", ("vantonder",), preservation),
        Theorem("probabilities", "probabilities sum to 1", ("vantonder",), probabilities),
        Theorem("reversibility", "steps are reversible", ("vantonder",), reversibility),
    ),
)
