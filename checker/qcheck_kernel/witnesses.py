"""One block of a proof: the witnesses that the rules ask for. None of them is trusted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from qcheck_kernel import limits
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.functions import is_zero
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.trees import Tree, natural, parse, write
from qcheck_kernel.values import Condition, WitnessValues

if TYPE_CHECKING:
    from qcheck_kernel.games.comparisons import EventMap
    from qcheck_kernel.programs.graph import Program
    from qcheck_kernel.rules.facts import Facts
    from qcheck_kernel.rules.loops import Loop
    from qcheck_kernel.terms.summaries import Calls

OPTIONS = ("method", "precision", "explore", "weight")
KEYS = (*OPTIONS, "signs", "loops", "positive", "summaries", "maps", "offers")


def mapping(data: object, what: str, keys: tuple[str, ...] | None = None) -> Mapping[str, object]:
    if not isinstance(data, dict):
        raise Rejected("malformed", f"{what} must be a mapping")
    for key in data:
        if keys is not None and key not in keys:
            raise Rejected("malformed", f"{what} has an unknown key {key!r}")
    return data


def trees(data: object, what: str) -> list[Tree]:
    if not isinstance(data, list):
        raise Rejected("malformed", f"{what} must be a list")
    return [parse(item) for item in data]


def named_trees(data: object, what: str) -> dict[str, Tree]:
    named = {write(parse(key)): parse(text) for key, text in mapping(data, what).items()}
    if len(named) != len(mapping(data, what)):
        raise Rejected("malformed", f"{what} repeats a key")
    return named


class _Unchecked:
    def require(self, relation: str, x: Scalar, condition: Condition | None = None) -> None:
        """Lemmas are looked up by a value that is not relied on, so it needs no side condition."""


class Witnesses:
    """Looks witnesses up by what they are about, so their order carries no meaning.

    A prover overrides these methods with searches, which is why they are told the problem.
    """

    def __init__(self, block: Mapping[str, object]) -> None:
        self.options = {k: parse(block[k]) for k in OPTIONS if k in block}
        self.loops = named_trees(block.get("loops", {}), "loops")
        self.factors = named_trees(block.get("positive", {}), "positive")
        self.summaries = named_trees(block.get("summaries", {}), "summaries")
        self.maps = named_trees(block.get("maps", {}), "maps")
        self.offers = named_trees(block.get("offers", {}), "offers")
        self.lemmas: list[tuple[Tree, Scalar, Tree, Tree]] = []
        unchecked = WitnessValues(_Unchecked())
        for lemma in trees(block.get("signs", []), "signs"):
            if isinstance(lemma, str) or len(lemma) != 3:
                raise Rejected("malformed", "a sign lemma is (relation value argument)")
            self.lemmas.append((lemma[0], unchecked.scalar(lemma[1]), lemma[1], lemma[2]))

    def option(self, name: str) -> int:
        if name not in self.options:
            raise Rejected("missing-witness", f"the proof gives no `{name}`")
        if name == "explore":
            limits.within(natural(self.options[name]), limits.EXPLORE, "`explore`")
        return natural(self.options[name])

    def method(self) -> Tree | None:
        """The name of another table of goals for the claim, if the proof asks for one."""
        return self.options.get("method")

    def offer(self, address: Tree, problem: object, facts: Facts) -> Tree:
        """A witness that the method asks for."""
        return _find(self.offers, address)

    def precision(self, x: Scalar) -> int | None:
        """The bits with which to enclose the constant x, if the proof names any."""
        if "precision" not in self.options:
            return None
        limits.within(self.option("precision"), limits.PRECISION, "the precision")
        return self.option("precision")

    def lemma(self, relation: str, x: Scalar, facts: Facts) -> tuple[Tree, Tree] | None:
        """An expression for x, and an argument that it stands in this relation to 0."""
        for said, value, expression, argument in self.lemmas:
            if said == relation and is_zero(value - x):
                return expression, argument
        return None

    def before_solving(self, program: Program) -> None:
        """A prover's chance to give up on loops before their steps are written down."""

    def solution(self, loop: Loop, facts: Facts) -> dict[Tree, Tree]:
        return {node: _find(self.loops, (*loop.address, node)) for node in loop.exits}

    def positive(self, address: Tree, matrix: Matrix, strict: bool, facts: Facts) -> Tree:
        return _find(self.factors, address)

    def game(self, problem: EventMap, against: bool, facts: Facts) -> Tree:
        """A map of events; or if `against`, the cases that rule all of them out."""
        return _find(self.maps, ("cases" if against else "map", problem.address))

    def summarises(self, name: Tree) -> bool:
        """Whether a term's calls are to be summarised, rather than entered."""
        return write(name) in self.summaries

    def summary(self, calls: Calls) -> Tree:
        return _find(self.summaries, calls.name)


def _find(table: dict[str, Tree], address: Tree) -> Tree:
    if write(address) not in table:
        raise Rejected("missing-witness", f"the proof has nothing for {write(address)}")
    return table[write(address)]
