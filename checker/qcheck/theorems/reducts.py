"""Reduce a term by the kernel's rules, and write what it becomes as a program again."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from qcheck.theorems.choices import Choices
from qcheck_kernel.display import render, render_type
from qcheck_kernel.languages import quantum_lambda, vantonder
from qcheck_kernel.programs.graph import Operator
from qcheck_kernel.terms import syntax
from qcheck_kernel.terms.configurations import after, fresh_qubits
from qcheck_kernel.trees import Tree, natural

MOST_STEPS = 60
Term = quantum_lambda.Term | vantonder.Term


class Reduct(NamedTuple):
    term: Tree
    live: list[Tree]  # by the operators so far, so a qubit that the term has lost is still here
    operators: tuple[Operator, ...] = ()


class Step(NamedTuple):
    source: Reduct
    reducts: list[Reduct]

    @property
    def kind(self) -> str:
        if len(self.reducts) > 1:
            return "measurement"
        return "quantum" if self.reducts[0].operators else "classical"


def _run(draw: Choices, term: Term) -> Iterator[Step]:
    here = Reduct(term.term, syntax.qubits(term.term))
    fresh = fresh_qubits(len(here.live))
    for _ in range(MOST_STEPS):
        if (path := term.focus(here.term)) is None:
            return
        reducts = [
            Reduct(syntax.replaced(here.term, path, part), after(here.live, operators), operators)
            for part, operators in term.contract(syntax.at(here.term, path), fresh)
        ]
        if not reducts:
            return
        yield Step(here, reducts)
        here = draw.pick(reducts) if len(reducts) > 1 else reducts[0]


def steps(draw: Choices, term: Term, each: int) -> list[Step]:
    """Some steps of one run: so many of each kind, since most steps are classical."""
    kinds: dict[str, list[Step]] = {}
    for step in _run(draw, term):
        kinds.setdefault(step.kind, []).append(step)
    return [step for own in kinds.values() for step in draw.several(own, min(each, len(own)))]


def variables(live: list[Tree]) -> list[str]:
    return [f"r{wire[1:]}" for wire in live]


def _text(reduct: Reduct, special: Callable[[Tree, Callable[[Tree], str]], str | None]) -> str:
    def text(term: Tree) -> str:
        return syntax.render_term(term, lambda part: special(part, text))

    names = dict(zip(reduct.live, variables(reduct.live), strict=True))
    return text(syntax.substitute(reduct.term, names))


def vantonder_text(term: vantonder.Term, reduct: Reduct) -> str:
    def special(part: Tree, text: Callable[[Tree], str]) -> str | None:
        if part[0] not in ("gate", "ket"):
            return vantonder.special(part, text)
        value, names, _ = term.brackets[natural(part[1])]
        bits: dict[Tree, Tree] = {x: text(bit) for x, bit in zip(names, part[2:], strict=True)}
        return f"[{render(syntax.substitute(value, bits))}]"

    return _text(reduct, special)


def lambda_text(term: quantum_lambda.Term, reduct: Reduct, types: Mapping[str, Tree]) -> str:
    """Running terms carry no types, so those of the binders are put back. Not for `letrec`."""

    def special(part: Tree, text: Callable[[Tree], str]) -> str | None:
        match part:
            case ("gate", index):
                part = ("gate", term.gates[natural(index)][0])
            case ("lam", (_, (x,), _)) | ("let", _, (_, (x,), _)):
                part = (*part, types[str(x)])
            case ("match", value, (_, (x,), left), (_, (y,), right)):
                sides = render_type(("+", types[str(x)], types[str(y)]))
                arms = f"inl {x} -> ({text(left)}) | inr {y} -> ({text(right)})"
                return f"match ({text(value)} : {sides}) with {arms}"
        return quantum_lambda.special(part, text)

    return _text(reduct, special)
