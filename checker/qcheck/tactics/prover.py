"""Decide a statement: look for a proof, and follow its failure to a refutation."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from qcheck import clock
from qcheck.syntax.source import span_of
from qcheck.tactics import counterexamples, failures, inputs, methods
from qcheck.tactics.constants import Point
from qcheck.tactics.failures import Values
from qcheck.tactics.notation import matrix_tree, scalar_tree
from qcheck.tactics.search import Effort, Search, Used, block
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.rules import claims
from qcheck_kernel.rules.facts import Facts, Undecided
from qcheck_kernel.rules.survey import survey
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.verdicts import Case

Block = dict[str, object]
EFFORTS = (Effort(32), Effort(64, summarise=True), Effort(256), Effort(2048))
SPLITS = 5
SUSPECTS, SAMPLES = 8, 10
MANY_VARIABLES = 4


@dataclass(frozen=True)
class Decision:
    """A proof that the kernel has yet to see."""

    verdict: str
    proof: Block
    detail: str = ""


class Unknown(Exception):
    """No verdict was found. `leads` are points at which the claim may fail."""

    def __init__(self, reason: str, leads: list[Point] | None = None) -> None:
        super().__init__(reason)
        self.leads = leads or []


def decide(statement: Statement) -> Decision:
    """Raises `Unknown`, or for bad input `InputError` or `Invalid`."""
    reasons: list[str] = []
    for method in methods.plan(statement):
        try:
            if method != methods.PLAIN:
                return Attempt(statement, Effort(method=method)).decide()
            # Where no method bounded a distance, the plain one could only call it misused.
            if not (reasons and methods.has_distance(statement)):
                return _plainly(statement)
        except (Unknown, Limit) as reason:
            reasons.append(str(reason))
    raise Unknown("\n".join(dict.fromkeys(reasons)))


def _plainly(statement: Statement) -> Decision:
    reasons: list[str] = []
    searches: list[Search] = []
    terms = any(tree[0] == "lambda" for tree in statement.programs.values())
    for effort in (effort for effort in EFFORTS if terms or not effort.summarise):
        # The deepest unfolding takes ten times as long as all the other efforts together.
        if effort == EFFORTS[-1] and any(search.squeezed for search in searches):
            break
        attempt = Attempt(statement, effort)
        try:
            return attempt.decide()
        except Unknown as unknown:
            reasons.append(str(unknown))
            searches += attempt.searches
            if not any("explore" in search.options for search in attempt.searches):
                break
    raise Unknown(failures.intervals([search.facts for search in searches]) or reasons[0])


def _tidied(search: Search, run: Callable[[Facts], object], always: bool = False) -> Block:
    if not (search.lemmas or (always and (search.loops or search.factors))):
        return block(search)
    used = Used(search)
    run(Facts(used))
    return block(used)


def _named(values: Values) -> dict[str, Tree]:
    return {str(name): scalar_tree(x) for name, x in values.items()}


def _written(key: str, trees: dict[str, Tree]) -> Block:
    return {key: {name: write(tree) for name, tree in trees.items()}} if trees else {}


def _proof(everywhere: Block, at: Block) -> Block:
    return {key: part for key, part in (("everywhere", everywhere), ("at", at)) if part}


class Attempt:
    def __init__(self, statement: Statement, effort: Effort = EFFORTS[0]) -> None:
        self.statement, self.effort = statement, effort
        self.searches: list[Search] = []

    def search(self, symbolic: bool) -> Search:
        search = Search(self.statement, self.effort, symbolic)
        if self.searches and not self.statement.parameters:
            search.loops = dict(self.searches[-1].loops)  # the same loops, so solve them once
            search.summaries = dict(self.searches[-1].summaries)
        self.searches.append(search)
        return search

    def failed(self, error: Rejected, search: Search) -> Unknown:
        failures.raise_if_bad_input(error, search)
        point = failures.failing_point(error, search)
        leads = ([] if point is None else [point]) + search.suspects[:SUSPECTS]
        return Unknown("" if point else failures.reason(error, search), leads)

    def assumed(self, cases: tuple[Case, ...] = ()) -> Search:
        search = self.search(symbolic=True)
        try:
            verdicts.assuming(self.statement, search.facts, cases)
        except Rejected as error:
            raise self.failed(error, search) from None
        return search

    def allowed_point(self) -> Block:
        """The `at` block of a proof."""
        statement, region = self.statement, self.assumed().region()
        point, none = region.some_point()
        if none:
            hint = "a claim under them would be empty: correct or remove one"
            raise span_of(*reversed(statement.assume)).error("nothing meets the assumptions", hint)
        if point is None:
            raise Unknown("no exact point was found that meets the assumptions")
        named, search = _named(failures.values_at(statement, point)), self.search(symbolic=False)
        try:
            verdicts.at_point(statement, named, search.facts)
        except Rejected as error:
            raise self.failed(error, search) from None
        return _written("point", named) | block(search)

    def decide(self) -> Decision:
        at = self.allowed_point()
        surveyed = None
        try:
            surveyed = self.survey()
            for point in self.early_points():
                if found := self.refute(point, surveyed):
                    return found
            return Decision("proved", _proof(self.by_cases(()), at))
        except (Unknown, Limit) as unknown:
            leads = unknown.leads if isinstance(unknown, Unknown) else []
            points = [*leads, *islice(self.assumed().region().samples(), SAMPLES)]
            every = [failures.values_at(self.statement, point) for point in points]
            for values in (v for k, v in enumerate(every) if v not in every[:k]):
                if found := self.refute(values, surveyed):
                    return found
            raise Unknown(
                str(unknown) or "it seems false, but no counterexample was certified"
            ) from None

    def early_points(self) -> Iterator[Values]:
        """With many parameters the formulas are long, so try for a cheap refutation first."""
        if len(self.statement.parameters) > MANY_VARIABLES and not self.effort.method:
            region = self.assumed().region()
            yield from (failures.values_at(self.statement, p) for p in region.generic_samples())

    def survey(self) -> Block:
        def run(facts: Facts) -> None:
            survey(self.statement.claim, verdicts.assuming(self.statement, facts))

        if not self.statement.parameters:
            return {}
        search = self.search(symbolic=True)
        try:
            run(search.facts)
        except Rejected as error:
            raise self.failed(error, search) from None
        return _tidied(search, run)

    def by_cases(self, cases: tuple[Case, ...]) -> Block:
        def run(facts: Facts) -> None:
            verdicts.prove(verdicts.assuming(self.statement, facts, cases))

        search = self.search(symbolic=True)
        try:
            run(search.facts)
        except Rejected as error:
            unknown = self.failed(error, search)
            value = self.split_value(error, search) if len(cases) < SPLITS else None
            if value is None or failures.failing_point(error, search) is not None:
                raise unknown from None
        else:
            return _tidied(search, run)
        tree = scalar_tree(value)
        nonzero, zero = (self.by_cases((*cases, (relation, tree))) for relation in ("!=", "=="))
        return {"split": write(tree), "zero": zero, "nonzero": nonzero}

    def split_value(self, error: Rejected, search: Search) -> Scalar | None:
        """A value in the way that is zero at some allowed points and not at others."""
        root = failures.cause(error)
        for x in [root.x] if isinstance(root, Undecided) else search.pivots:
            if x.variables() and not inputs.input_variables(x) and not failures.has_share(x):
                sides = (search.region(x).failing_point(relation, x) for relation in ("!=", "=="))
                if not any(none for _, none in sides):
                    return x
        return None

    def refute(self, values: Values, surveyed: Block | None) -> Decision | None:
        """With no survey there can be no refutation, but the point may still show bad input."""
        statement, named, search = self.statement, _named(values), self.search(symbolic=False)
        try:
            scope = verdicts.at_point(statement, named, search.facts)
            if surveyed is None or not statement.parameters:
                survey(statement.claim, scope)
            if surveyed is None:
                return None
            for label, goal in list(claims.goals(statement.claim, scope)):
                if (vectors := counterexamples.find(goal(), search.facts)) is not None:
                    example = {"goal": label} | {k: matrix_tree(v) for k, v in vectors.items()}
                    with suppress(Rejected):  # bounds may overlap here, and not on a later goal
                        verdicts.refute(scope, example)
                        break
            else:
                return None
        except Rejected as error:
            failures.raise_if_bad_input(error, search, values)
            return None
        except Limit:
            return None

        def run(facts: Facts) -> None:
            fresh = verdicts.at_point(statement, named, facts)
            if not statement.parameters:
                survey(statement.claim, fresh)
            verdicts.refute(fresh, example)

        at = _written("point", named) | _written("counterexample", example)
        at |= _tidied(search, run, always=True)
        with clock.importing():
            from qcheck.derive.explanations import explain
        return Decision("refuted", _proof(surveyed, at), explain(scope, values, label, vectors))
