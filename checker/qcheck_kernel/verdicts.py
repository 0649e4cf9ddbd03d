"""The two verdicts, and what each needs. A proof has up to two blocks of witnesses:

everywhere  for the parameters as variables, under the assumptions
at          for the one `point` that it names
"""

from collections.abc import Mapping, Sequence

from qcheck_kernel.display import COMPARISONS
from qcheck_kernel.errors import Invalid, Rejected
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules import claims, goals
from qcheck_kernel.rules.facts import Facts, Unproved
from qcheck_kernel.rules.survey import survey
from qcheck_kernel.statement import Statement, read_statement
from qcheck_kernel.trees import Tree, parse, write
from qcheck_kernel.witnesses import KEYS, Witnesses, mapping, named_trees

FORMAT = "1"
Case = tuple[str, Tree]  # a relation to 0, and the value that is assumed to stand in it


def check(certificate: object) -> tuple[Statement, str]:
    """Return the statement and its verdict, or raise `Rejected` or `Limit`."""
    keys = ("certificate", "statement", "verdict", "proof")
    fields = mapping(certificate, "a certificate", keys)
    if len(fields) != len(keys):
        raise Rejected("malformed", f"a certificate has the keys {', '.join(keys)}")
    if fields["certificate"] != FORMAT:
        raise Rejected("version", f"this kernel reads certificates of format {FORMAT}")
    statement = read_statement(fields["statement"])
    proof = mapping(fields["proof"], "the proof", ("everywhere", "at"))
    verdict, everywhere = fields["verdict"], proof.get("everywhere", {})
    if verdict not in ("proved", "refuted"):
        raise Rejected("malformed", "a verdict is `proved` or `refuted`")
    extra = ("point", "counterexample") if verdict == "refuted" else ("point",)
    at = mapping(proof.get("at", {}), "`at`", (*KEYS, *extra))
    # For `proved`, the point shows that the assumptions do not contradict each other.
    scope = at_point(statement, named_trees(at.get("point", {}), "the point"), Facts(Witnesses(at)))
    if verdict == "proved":
        _by_cases(statement, everywhere, ())
        return statement, "proved"
    facts = _facts(everywhere)
    survey(statement.claim, assuming(statement, facts) if statement.parameters else scope)
    refute(scope, named_trees(at.get("counterexample", {}), "the counterexample"))
    return statement, "refuted"


def _facts(block: object) -> Facts:
    return Facts(Witnesses(mapping(block, "a block of the proof", KEYS)))


def _by_cases(statement: Statement, block: object, cases: tuple[Case, ...]) -> None:
    """Sound because the value that is split on is zero or is not."""
    if "split" not in mapping(block, "a block of the proof"):
        prove(assuming(statement, _facts(block), cases))
        return
    fields = mapping(block, "a split", ("split", "zero", "nonzero"))
    value = parse(fields["split"])
    for relation, key in (("==", "zero"), ("!=", "nonzero")):
        _by_cases(statement, fields.get(key), (*cases, (relation, value)))


def condition(tree: Tree, scope: Quantities) -> tuple[str, Scalar]:
    """An assumption, as a relation to 0 and a value."""
    match tree:
        case (">=" | ">" as relation, left, right):
            return condition((relation.replace(">", "<"), right, left), scope)
        case (str(relation), left, right) if relation in COMPARISONS and not scope.calls(tree):
            goal = claims.comparison(relation, left, right, scope, None)
            if isinstance(goal, goals.Numbers):
                return goals.SIGN[relation], goal.right.value - goal.left.value
    raise Invalid("an assumption compares two scalars, made without programs", tree)


def assuming(statement: Statement, facts: Facts, cases: Sequence[Case] = ()) -> Quantities:
    """The scope of all allowed values. An assumption's side conditions rest only on others."""
    scope = Quantities(statement, statement.unknowns(), facts)
    waiting = list(statement.assume)
    failures = 0
    while waiting:
        tree = waiting.pop(0)
        try:
            facts.assume(*condition(tree, scope))
            failures = 0
        except Unproved:
            waiting.append(tree)
            failures += 1
            if failures >= len(waiting):
                raise
    for relation, value in cases:
        split = facts.values.scalar(value)
        # Other variables mean something only within one block of the proof.
        if not split.variables() <= {g for x in scope.parameters.values() for g in x.variables()}:
            raise Rejected("split", "a split may depend only on the parameters")
        facts.assume(relation, split)
    return scope


def at_point(statement: Statement, point: Mapping[str, Tree], facts: Facts) -> Quantities:
    """The scope of one point. Accept only if it is of constants that meet the assumptions."""
    if set(point) != set(statement.parameters):
        raise Rejected("point", "the point must give a value to each parameter, and nothing else")
    values = {name: facts.values.scalar(tree) for name, tree in point.items()}
    for name, value in values.items():
        real = facts.holds("==", value - value.conj())
        if value.variables() or not (real or statement.parameters[name] == "complex"):
            raise Rejected("point", f"`{name}` must be a constant of its kind")
    scope = Quantities(statement, values, facts)
    for tree in statement.assume:
        if not facts.holds(*condition(tree, scope)):
            raise Rejected("assumption", f"nothing shows that the point meets {write(tree)}")
    return scope


def prove(scope: Quantities) -> None:
    for label, goal in claims.goals(scope.statement.claim, scope):
        goal().prove(("goal", label), scope.facts)


def refute(scope: Quantities, counterexample: Mapping[str, Tree]) -> None:
    """Accept only if the goal that is named is one of the claim's, and fails."""
    if "goal" not in counterexample:
        raise Rejected("missing-witness", "a refutation names the goal that fails")
    mapping(counterexample, "the counterexample", ("goal", "state", "input", "test"))
    witness = {k: scope.facts.values.matrix(v) for k, v in counterexample.items() if k != "goal"}
    state: Matrix | None = None
    if "state" in counterexample:
        if any(x.variables() for _, _, x in witness["state"].entries()):
            raise Rejected("not-constant", "a counterexample's state holds no variables")
        state = scope.as_input(witness["state"], counterexample["state"])
    for label, goal in list(claims.goals(scope.statement.claim, scope, state)):
        if label == counterexample["goal"]:
            goal().refute(witness, scope.facts)
            return
    raise Rejected("no-such-goal", write(counterexample["goal"]))
