"""What each claim means: a table of goals, all of which hold exactly when the claim does.

A goal has a label, by which a counterexample names it, and is worked out only when asked for.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from importlib import import_module

from qcheck_kernel.display import COMPARISONS, classical
from qcheck_kernel.errors import IllFormed, Invalid, Limit, Rejected
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import ZERO, Scalar, number
from qcheck_kernel.languages import language_of
from qcheck_kernel.programs import builders
from qcheck_kernel.programs.graph import NOTHING, UNKNOWN, Program
from qcheck_kernel.quantities import Every, Extended, Quantities
from qcheck_kernel.rules import positive, theorems
from qcheck_kernel.rules.bounds import BoundedMaps
from qcheck_kernel.rules.facts import Unformed, Unproved
from qcheck_kernel.rules.goals import Goal, Goals, Maps, Matrices, Numbers, truth
from qcheck_kernel.semantics import observable, operational
from qcheck_kernel.trees import Tree, arguments, subtrees
from qcheck_kernel.values import as_matrix, size


def goals(claim: Tree, scope: Quantities, state: Matrix | None = None) -> Goals:
    """`state` is the input that a counterexample puts where the claim leaves one out."""
    scope.about(None)
    match claim:
        case ("and", _, *_):
            for k, part in enumerate(claim[1:]):
                yield from (((str(k), label), goal) for label, goal in goals(part, scope, state))
        case (">=" | ">" as relation, left, right):
            yield from goals((relation.replace(">", "<"), right, left), scope, state)
        case _ if (own := by_method(claim, scope) or in_games(claim, scope)) is not None:
            yield from own
        case (str(relation), left, right) if relation in COMPARISONS:
            if scope.is_program(left) or scope.is_program(right):
                yield from _programs(relation, left, right, scope)
                return
            for start in scope.starts(claim):
                every = Every(start, state)
                yield ("values", start), partial(comparison, relation, left, right, scope, every)
        case (str(name), *_) if name in PREDICATES and isinstance(claim, tuple):
            bounds = ("depth",) if name in ("adequate", "exact_abstraction") else ()
            (subject,), named = arguments(claim, 1, *bounds)
            yield from PREDICATES[name](subject, scope, *map(scope.whole, named.values()))
        case _:
            raise Invalid("expected a claim", claim, "compare two things, or write terminates(P)")


def by_method(claim: Tree, scope: Quantities) -> Goals | None:
    """The goals that the proof's method gives, if the claim has a form that it knows.

    These too hold only if the claim does, and fail only if it fails. Listing them checks every
    side condition. The claim has no `and`, `>=` or `>` on top.
    """
    method = scope.facts.witnesses.method()
    if method is None:
        return None
    scope.about(None)
    if method not in METHODS:
        raise Rejected("unknown-rule", "no such method")
    own: Goals | None = import_module(f"qcheck_kernel.{METHODS[method]}").goals(claim, scope)
    return own


def in_games(claim: Tree, scope: Quantities) -> Goals | None:
    """The goals of a claim that is about one of the game semantics."""
    if isinstance(claim, str) or len(claim) < 2 or claim[0] in ("wellformed", "and"):
        return None
    language = scope.language(claim[1]) if claim[0] == "adequate" else None
    if claim[0] == "consistent" or language == "mcdata":
        from qcheck_kernel.games import delbecque

        return (delbecque.adequate if language else delbecque.consistent)(claim, scope)
    if claim[0] in GAME_CLAIMS or language == "lambda" or any(map(scope.is_strategy, claim[1:3])):
        from qcheck_kernel.games import claims

        return (claims.adequate if language == "lambda" else claims.goals)(claim, scope)
    return None


def comparison(
    relation: str, left: Tree, right: Tree, scope: Quantities, every: Every | None
) -> Goal:
    """Of two scalars or two matrices. A plain 0 may stand for a zero matrix."""
    scope.about(every)
    sides: list[Extended | Matrix] = []
    for tree in (left, right):
        value = scope.extended(tree) if scope.counts_steps(tree) else scope.value(tree)
        sides.append(Extended(value) if isinstance(value, Scalar) else value)
    a, b = (side if isinstance(side, Matrix) else as_matrix(side.value) for side in sides)
    a, b = b.scaled(ZERO) if left == "0" else a, a.scaled(ZERO) if right == "0" else b
    if a.shape != b.shape:
        hint = "write channel(M) for a map, psi*dagger(psi) for a state, and c*eye(d) for c"
        raise Invalid(f"cannot compare {size(a)} with {size(b)}", right, hint)
    for side, tree in ((a, left), (b, right)) if relation in ("<", "<=") else ():
        require_ordered(side, tree, scope)
    if isinstance(sides[0], Extended) and isinstance(sides[1], Extended):
        return Numbers(relation, sides[0], sides[1])
    if relation == "!=":
        raise Invalid("`!=` compares scalars", right, "write `==`, with `expect: refuted`")
    return Matrices(relation, a, b)


def require_ordered(side: Matrix, tree: Tree, scope: Quantities) -> None:
    what = "real" if side.shape == (1, 1) else "Hermitian"
    if side.height != side.width:
        raise Invalid(f"only square matrices are ordered, but this is {size(side)}", tree)
    positive.require_hermitian(side, scope.facts, (f"this is not {what}, so has no order", tree))


def _programs(relation: str, left: Tree, right: Tree, scope: Quantities) -> Goals:
    """One map for each classical input and result. A result with no path has the zero map."""
    if relation not in ("==", "<="):
        raise Invalid("programs are compared by `==`, `<=` or `>=`", right)
    pairs, outputs = interfaces(left, right, scope)
    # With a side left open there must be a goal, even if no result is in sight.
    if not outputs and (scope.program(left).open or scope.program(right).open):
        outputs = {UNKNOWN: 1}
    for start, (p, q) in pairs.items():
        for result, d in outputs.items():
            zero = Map(p.dimension(p.starts[NOTHING]), d)
            yield ("maps", start, result), partial(_maps, relation, (p, q), result, zero, scope)


def interfaces(
    left: Tree, right: Tree, scope: Quantities
) -> tuple[dict[Tree, tuple[Program, Program]], dict[Tree, int]]:
    """Both programs from each start, and each result's dimension, if they can be compared."""
    p, q = scope.program(left), scope.program(right)
    if NOTHING in p.results or NOTHING in q.results:
        p, q = builders.without_sole_result(p), builders.without_sole_result(q)
    for what, ours, theirs, hint in (
        ("starts", p.starts, q.starts, 'branch(P, start="...") picks one'),
        ("results", p.results, q.results, builders.FORGET_HINT),
    ):
        # A term with no value in sight fits any results.
        untyped = what == "results" and any(
            s.results == (UNKNOWN,) and not s.finals for s in (p, q)
        )
        if set(ours) != set(theirs) and not untyped:
            if any(s.open and UNKNOWN in subtrees(s.results) for s in (p, q)):
                raise Limit("too little is known of a term's results to match them")
            a, b = (", ".join(classical(v) for v in vs if v) or "none" for vs in (ours, theirs))
            raise Invalid(f"the sides have different {what}: {a} against {b}", right, hint)
    outputs: dict[Tree, int] = {}
    for program in (p, q):
        for node, result in builders.require_data(program).items():
            _same("outputs", outputs.setdefault(result, program.dimension(node)), program, node)
    pairs = {}
    for start, node in p.starts.items():
        _same("inputs", p.dimension(node), q, q.starts[start])
        pairs[start] = p.entered(start), q.entered(start)
        for program in pairs[start]:
            observable.require_denotation(program, scope.facts)
    return pairs, outputs


def _same(what: str, d: int, program: Program, node: Tree) -> None:
    if program.dimension(node) != d:
        detail = f"the sides' {what} differ in dimension: {d} against {program.dimension(node)}"
        raise Invalid(detail, program.name)


def _maps(
    relation: str, sides: tuple[Program, Program], result: Tree, zero: Map, scope: Quantities
) -> Goal:
    left, right = (observable.denotation(side, scope.facts).get(result, zero) for side in sides)
    if not any(side.open for side in sides):
        return Maps(relation, left, right)
    a, b = (observable.gap(side, scope.facts) for side in sides)
    return BoundedMaps(relation, left, right, (a, b))


def check_formation(tree: Tree, scope: Quantities) -> None:
    name = str(scope.resolve(tree))
    source = scope.statement.programs[name] if scope.language(tree) else None
    if scope.is_strategy(tree):
        from qcheck_kernel.games.claims import strategy_of

        strategy_of(tree, scope).check_formation()
    elif source is not None and hasattr(language_of(source), "check"):
        language_of(source).check(name, source, scope)
    else:
        scope.program(tree)


def _wellformed(subject: Tree, scope: Quantities) -> Goals:
    try:
        check_formation(subject, scope)
    except Unformed as unsettled:  # here it is the claim itself, not a side condition
        raise Unproved(unsettled.relation, unsettled.x, None) from None
    except IllFormed:
        yield "formation", partial(truth, False)


def _completeness(relation: str, program: Program, node: Tree) -> Goal:
    return Matrices(relation, observable.step_effect(program, node), eye(program.dimension(node)))


def _normalised(subject: Tree, scope: Quantities) -> Goals:
    """Definition 2.1's completeness. Only `state(...)` is read as a state; a matrix is a step."""
    if scope.resolve(subject)[:1] == ("state",):
        yield "trace", partial(comparison, "==", ("trace", subject), "1", scope, None)
        return
    program = scope.program(subject)
    if program.partial and any("outcome" in subtrees(c) for c in scope.calls(subject, ["branch"])):
        raise Limit("the runs that were not explored may end in an outcome that is left out")
    for node in program.known_steps():
        yield ("complete", node), partial(_completeness, "==", program, node)


def _monotone(subject: Tree, scope: Quantities) -> Goals:
    program = scope.program(subject)
    for node in program.known_steps():
        for target, step in program.step(node).items():
            yield ("positive", node, target), partial(Maps, "<=", step - step, step)


def _superoperator(subject: Tree, scope: Quantities) -> Goals:
    yield from _monotone(subject, scope)
    program = scope.program(subject)
    for node in program.known_steps():
        yield ("bounded", node), partial(_completeness, "<=", program, node)


def _measurement_only(subject: Tree, scope: Quantities) -> Goals:
    """Definition 2.3. M†M = M makes M a projector, and projectors that sum to I are orthogonal."""
    program = scope.process(subject)
    operational.require_pure(program)
    for node, edges in program.edges.items():
        for k, edge in enumerate(edges):
            m = program.carry(node, edge, eye(program.dimension(node)))
            if m.height == m.width:
                yield ("projector", node, str(k)), partial(Matrices, "==", m.dagger() @ m, m)
            else:
                yield ("square", node, str(k)), partial(truth, False)
        yield ("complete", node), partial(_completeness, "==", program, node)


def _terminates(subject: Tree, scope: Quantities) -> Goals:
    """With only bounds to go by, ask about I/d: every state is below a multiple of it."""

    def ends(program: Program) -> Goal:
        effect, d = (
            observable.effect(program, scope.facts),
            program.dimension(program.starts[NOTHING]),
        )
        if not program.open:
            return Matrices("==", effect, eye(d))
        mixed = eye(d).scaled(number(Fraction(1, d)))
        chance = scope.probability(
            program, mixed, ("prob", subject, ("=", "input", ("/", ("eye", str(d)), str(d))))
        )
        return Numbers("==", Extended(chance), Extended(number(1)))

    program = scope.program(subject)
    for start in program.starts:
        yield ("ends", start), partial(ends, program.entered(start))


def _reversible(subject: Tree, scope: Quantities) -> Goals:
    if scope.language(subject) != "vantonder":
        raise Invalid("only a `vantonder` term has a history track", subject)
    from qcheck_kernel.terms.history import reversible

    return reversible(scope.resolve(subject), scope)


def _deterministic(subject: Tree, scope: Quantities) -> Goals:
    """A positive Choi matrix J has rank at most 1 exactly when tr(J²) = tr(J)²."""

    def whole(start: Tree) -> Map:
        maps = observable.denotation(program.entered(start), scope.facts)
        return maps.get(NOTHING, Map(1, 1)).merged()

    def positive_map(start: Tree) -> Goal:
        value = whole(start)
        return Maps("<=", Map(value.inputs, value.outputs), value)

    def rank_one(start: Tree) -> Goal:
        value = whole(start)
        if len(value.terms) == 1 and value.terms[0].pure:
            return truth(True)
        return Numbers("==", Extended(value.norm2()), Extended(value.effect().trace() ** 2))

    program = builders.forget(("forget", subject), scope.program(subject))
    observable.require_known(program, scope.facts)
    for start in program.starts:
        if not all(edge.pure for edges in program.edges.values() for edge in edges):
            yield ("kraus", start), partial(positive_map, start)
        yield ("rank", start), partial(rank_one, start)


PREDICATES: dict[str, Callable[..., Goals]] = {
    "wellformed": _wellformed,
    "normalised": _normalised,
    "normalized": _normalised,
    "monotone": _monotone,
    "superoperator": _superoperator,
    "measurement_only": _measurement_only,
    "terminates": _terminates,
    "deterministic": _deterministic,
    "reversible": _reversible,
    "adequate": theorems.adequate,
    "exact_abstraction": theorems.exact_abstraction,
}
METHODS: dict[Tree, str] = {
    "paths": "paths.claims",
    "enclosures": "enclosed.claims",
    "ranking": "rules.ranking",
}
GAME_CLAIMS = ("oblivious", "sequential", "thunkable", "symmetric", "isomorphic", "consistent")
CONNECTIVES = (*PREDICATES, *GAME_CLAIMS, *COMPARISONS, "and")
# These look at single steps, so they apply to a loop that has no denotation.
STEPWISE = ("normalised", "normalized", "monotone", "superoperator", "measurement_only")
