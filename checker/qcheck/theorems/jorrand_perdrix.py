"""The theorems of Jorrand and Perdrix. A measurement pattern is read as a process without loops."""

from functools import partial

from qcheck.theorems.choices import Choices
from qcheck.theorems.generators import one_way, processes
from qcheck.theorems.instances import Instance, Paper, Theorem


def _agreement(claim: str, draw: Choices, instance: Instance) -> None:
    """Step by step, which covers every depth; and on whole runs, by separate code."""
    if instance.language == "process":
        p, depth = processes.process(draw, instance), 3 + draw.below(3)
    else:
        p, depth = one_way.pattern(draw, instance).name, 2 * one_way.MOST_COMMANDS + 2
    instance.claims["each-step"] = f"{claim}({p})"
    instance.claims["whole-runs"] = f"{claim}({p}, depth={depth})"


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
        Theorem("adequacy-3.5", "3.5 adequacy", _BOTH, partial(_agreement, "adequate")),
        Theorem(
            "abstraction-3.9",
            "3.9 exact abstraction",
            _BOTH,
            partial(_agreement, "exact_abstraction"),
        ),
        Theorem("approximants", "approximants increase", ("process",), approximants),
        Theorem("superoperators", "denotes superoperators", _BOTH, superoperators),
    ),
)
