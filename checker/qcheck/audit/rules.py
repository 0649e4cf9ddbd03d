"""The kernel's rules that a certificate calls on, by its claim and by its proof."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from qcheck_kernel.display import COMPARISONS
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.scope import Scope
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, parse, subtrees, write
from qcheck_kernel.witnesses import Witnesses

QUANTITIES = ("prob", "state", "steps", "distance", "play", "decoherence")
BY_KEY = {
    "point": "point",
    "counterexample": "counterexample",
    "split": "split",
    "loops": "least solution",
    "explore": "exploration",
    "summaries": "summaries",
    "weight": "divergence weight",
    "precision": "constant sign",
}


@cache
def glossary() -> dict[str, str]:
    meanings: dict[str, str] = yaml.safe_load((files(__package__) / "rules.yaml").read_bytes())
    return meanings


def rules_of(statement: Statement, proof: Mapping[str, Any]) -> list[str]:
    scope = Scope(statement, {}, Facts(Witnesses({})))
    parts = subtrees((statement.claim, *statement.define.values()))
    found = [*_of_claim(statement.claim, scope)]
    found += [write(p[0]) for p in parts if isinstance(p, tuple) and p and p[0] in QUANTITIES]
    found += [rule for block in proof.values() for rule in _of_block(block)]
    return list(dict.fromkeys(found))


def _of_claim(claim: Tree, scope: Scope) -> Iterator[str]:
    if claim[0] == "and":
        yield from (rule for part in claim[1:] for rule in _of_claim(part, scope))
    elif claim[0] not in COMPARISONS:
        yield write(claim[0]).replace("normalized", "normalised")
    elif any(map(scope.is_strategy, claim[1:])):
        yield "strategies"
    else:
        yield "maps" if any(map(scope.is_program, claim[1:])) else "scalars or matrices"


def _of_block(block: Mapping[str, Any]) -> Iterator[str]:
    if "method" in block:
        yield block["method"]
    yield from (rule for key, rule in BY_KEY.items() if key in block)
    for address in block.get("maps", ()):
        yield "event map" if parse(address)[0] == "map" else "no event map"
    yield from (write(parse(witness)[0]) for witness in block.get("positive", {}).values())
    for lemma in block.get("signs", ()):
        argument = parse(lemma)[2]
        yield write(argument[0])
        if argument[0] == "states":
            yield write(argument[2][0])
    for case in ("zero", "nonzero"):
        yield from _of_block(block[case]) if case in block else ()
