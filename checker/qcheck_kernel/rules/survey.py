"""A counterexample touches one goal at one point, but the whole statement must have a meaning.

This checks the side conditions everywhere else, and solves a loop only if one depends on it.
"""

from contextlib import suppress

from qcheck_kernel.display import COMPARISONS
from qcheck_kernel.errors import IllFormed
from qcheck_kernel.quantities import KEYWORDS, Every, Quantities
from qcheck_kernel.rules import claims
from qcheck_kernel.rules.facts import Unformed
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree, arguments

# Defined on all values of the right shape.
TOTAL = ("+", "-", "*", "kron", "trace", "dagger", "conj", "re", "im", "abs")


def survey(claim: Tree, scope: Quantities) -> None:
    scope.about(None)
    match claim:
        case ("and", *parts):
            for part in parts:
                survey(part, scope)
        case (">=" | ">" as relation, left, right):
            survey((relation.replace(">", "<"), right, left), scope)
        case _ if own := claims.by_method(claim, scope) or claims.in_games(claim, scope):
            list(own)  # listing the goals evaluates all that they are about
        case (relation, left, right) if relation in COMPARISONS:
            if scope.is_program(left) or scope.is_program(right):
                for side in (left, right):
                    observable.require_denotation(scope.program(side), scope.facts)
                return
            for start in scope.starts(claim):
                scope.about(Every(start))
                for side in (left, right):
                    _value(side, scope)
                    if relation not in ("==", "!=") and not scope.calls(side):
                        claims.require_ordered(scope.matrix(side), side, scope)
        case (name, subject, *_) if scope.resolve(subject)[:1] == ("state",):
            _value(subject, scope)
        case ("wellformed", subject):
            with suppress(IllFormed, Unformed):
                claims.check_formation(subject, scope)
        case (name, subject, *bounds):
            for bound in bounds:
                scope.value(bound[2] if isinstance(bound, tuple) and len(bound) == 3 else bound)
            program = scope.program(subject)
            if name not in claims.STEPWISE:
                observable.require_denotation(program, scope.facts)


def _value(tree: Tree, scope: Quantities) -> None:
    tree = scope.resolve(tree)
    match tree if scope.calls(tree) else ():
        case (str(name), *_) if name in KEYWORDS and isinstance(tree, tuple):
            _, named = arguments(tree, 1, *KEYWORDS[name])
            program, _, _ = scope.asked(tree)
            observable.require_denotation(program, scope.facts)
            if "reaches" in named:
                scope.input(named["reaches"])
        case (name, *parts) if name in TOTAL:
            for part in parts:
                _value(part, scope)
        case ("/", top, bottom):
            _value(top, scope)
            scope.value(("/", "1", bottom))
        case ("^", base, str(exponent)) if exponent.isdigit():
            _value(base, scope)
        case _:
            scope.value(tree)
