"""Terms in their own syntax, as the context of a certificate that is written by hand."""

from functools import cache

from qcheck_kernel import verdicts
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.statement import read_statement
from qcheck_kernel.trees import parse, write
from qcheck_kernel.witnesses import Witnesses
from support import spec_of

COIN = "meas (H (new ff))"


@cache
def terms(language="lambda", **sources):
    """Only the parser is used. The last term must mention the others."""
    programs = {name: {"language": language, "source": text} for name, text in sources.items()}
    spec = spec_of(f"wellformed({[*sources][-1]})", programs=programs)
    statement = spec.statement(spec.claims[0].tree, [])
    return {"programs": {name: write(tree) for name, tree in statement.programs.items()}}


def scope_of(context, **witnesses):
    statement = read_statement({"claim": "(wellformed p)", **context})
    return verdicts.at_point(statement, {}, Facts(Witnesses(witnesses)))


def interval(quantity, context, **witnesses):
    """The least and the greatest value that the kernel allows a quantity, as text."""
    scope = scope_of(context, **witnesses)
    value = scope.scalar(parse(quantity))
    (ends,) = scope.facts.bounds.values() or [(value, value)]
    return tuple(str(end.rational()) for end in ends)
