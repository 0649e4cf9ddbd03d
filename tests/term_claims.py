"""Claims about terms that are given as text. `keys` are those of each program but its source."""

import numpy as np

from qcheck.tactics.search import Effort, Search
from qcheck_kernel import verdicts
from support import result_of, spec_of

LAMBDA, VANTONDER = {"language": "lambda"}, {"language": "vantonder"}


def programs(keys, **sources):
    return {name: {**keys, "source": text} for name, text in sources.items()}


def settled(claim, keys=LAMBDA, **sources):
    return result_of(claim, programs=programs(keys, **sources))


def check(claim, holds, keys=LAMBDA, **sources):
    result = settled(claim, keys, **sources)
    assert result.verdict == ("proved" if holds else "refuted"), (claim, result.detail, sources)


def scope_of(text, keys=LAMBDA):
    """The kernel's scope, in which the term is called `p`."""
    spec = spec_of("wellformed(p)", programs=programs(keys, p=text))
    statement = spec.statement(spec.claims[0].tree, [])
    return verdicts.assuming(statement, Search(statement, Effort(256), True).facts)


def distance(left, right):
    """The largest difference between two tables of results."""
    gaps = (np.abs(left.get(key, 0) - right.get(key, 0)).max() for key in {*left, *right})
    return max(gaps, default=0)
