"""The theorems of Jorrand and Perdrix. A measurement pattern is read as a process without loops."""

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators import one_way, processes, values
from qcheck.theorems.instances import Instance, Paper, Theorem, scope_of
from qcheck_kernel.programs import builders
from qcheck_kernel.semantics import pure

LONGEST_PATTERN = 2 * (one_way.MOST_ROUNDS + one_way.MOST_NODES)  # in transitions, at most


def _agreement(claim: str, draw: Choices, instance: Instance) -> tuple[str, int]:
    """Step by step, which covers every depth; and on whole runs, by separate code."""
    if instance.language == "process":
        p, depth = processes.process(draw, instance), 3 + draw.below(3)
    else:
        p, depth = one_way.pattern(draw, instance).name, LONGEST_PATTERN
    instance.claims["each-step"] = f"{claim}({p})"
    instance.claims["whole-runs"] = f"{claim}({p}, depth={depth})"
    return p, depth


def adequacy(draw: Choices, instance: Instance) -> None:
    _agreement("adequate", draw, instance)


def abstraction(draw: Choices, instance: Instance) -> None:
    """`exact_abstraction` works on a ket of variables, so where it is false it is only unknown.
    The last claim can be refuted: it writes out α of the pure denotation of one input."""
    p, depth = _agreement("exact_abstraction", draw, instance)
    scope = scope_of(instance.read())
    program = builders.approx(p, scope.program(p), depth)
    start = next(iter(program.starts.values()))
    qubits = program.dimension(start).bit_length() - 1
    instance.define("Psi", values.ket(draw, qubits), subject=True)
    if ends := list(pure.denotation(program, start).items()):
        end, valuation = draw.pick(ends)
        state = pure.alpha(valuation, scope_of(instance.read()).matrix("Psi"))
        observed = f"state({p}, input=Psi)"
        if instance.language == "process":
            first = ', start="q0"' if len(program.starts) > 1 else ""
            observed = f'state(approx({p}, {depth}), input=Psi{first}, outcome="{end}")'
        instance.claims["one-input"] = f"{observed} == {values.written(state)}"


def approximants(draw: Choices, instance: Instance) -> None:
    p, n = processes.process(draw, instance), 1 + draw.below(3)
    later = f"approx({p}, {n + 1 + draw.below(2)})"
    instance.claims["increase"] = f"approx({p}, {n}) <= {later}"
    instance.claims["stay-below"] = f"{later} <= {p}"


def superoperators(draw: Choices, instance: Instance) -> None:
    """`superoperator` speaks of the steps, and the other two claims of the whole denotation."""
    if instance.language == "process":
        p = processes.process(draw, instance)
        zero = f"approx({p}, 0)"
    else:
        p, inputs, outputs, _ = one_way.pattern(draw, instance)
        zero = f"0*|{'0' * outputs}><{'0' * inputs}|"
    instance.claims["each-step"] = f"superoperator({p})"
    instance.claims["completely-positive"] = f"{zero} <= {p}"
    instance.claims["trace-non-increasing"] = f"prob({p}) <= 1"


_BOTH = ("process", "pattern")
PAPER = Paper(
    "Jorrand and Perdrix",
    (
        Theorem("adequacy-3.5", "3.5 adequacy", _BOTH, adequacy),
        Theorem("abstraction-3.9", "3.9 exact abstraction", _BOTH, abstraction),
        Theorem("approximants", "approximants increase", ("process",), approximants),
        Theorem("superoperators", "denotes superoperators", _BOTH, superoperators),
    ),
)
