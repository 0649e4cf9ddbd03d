"""Which claims the method `ranking` takes, and the error bounds of its rounds."""

import pytest

from by_hand import HALF, PROGRAMS, assert_limit, assert_rejected, proof, refutation
from qcheck_kernel.enclosed.observables import UNIT, diagonal
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.exact.scalar import ONE
from qcheck_kernel.rules import ranking, rounds
from qcheck_kernel.rules.rounds import Rounds
from qcheck_kernel.trees import parse
from support import rejection
from written_terms import COIN, scope_of, terms

FAIR = f"(* {HALF} I)"
LOOPS = {
    "programs": PROGRAMS
    | {
        name: f"(process (initial s) (final f) {definitions})"
        for name, definitions in {
            "leaky": "(s (f 1/2) (s 1/2))",
            "lucky": f"(s (f (* {HALF} H)) (s {FAIR}))",
            "turned": f"(s (t S)) (t (f (* {HALF} H)) (t {FAIR}))",
            "swell": f"(s (t 2)) (t (f {HALF}) (t {HALF}))",
            # The loop at s lasts 25/16 rounds on average, and that at t 25/9.
            "two": "(s (t 4/5) (s 3/5)) (t (f 3/5) (t 4/5))",
        }.items()
    }
}
TWO, TWICE = "((0 2 0))", "((0 2 0 0 0 0 0 2 0))"
MARGIN = UNIT // 4


def offers(program, heads="(s)", **given):
    """Each witness is given with what it is about."""
    table = {f"(heads (start {program} ()) ())": heads}
    for kind, (about, witness) in given.items():
        table[f"({kind} (start {program} ()) {about})"] = witness
    return {"method": "ranking", "precision": "64", "offers": table}


@pytest.mark.parametrize(
    "claim",
    [
        "(== (state coin) 1)",
        "(<= (prob coin) (prob coin (= input 1)))",
        "(<= (prob coin (= reaches 1)) 2)",
        "(<= (prob coin) (channel 2))",
        "(== coin (choi 1 1))",
    ],
)
def test_other_forms_are_left_to_the_exact_rules(claim):
    assert ranking.goals(parse(claim), scope_of(LOOPS)) is None


def test_so_are_strategies_and_terms_that_are_known_in_part():
    source = f"letrec f (u: 1): 1 = u in if {COIN} then f skip else skip"
    context = {"programs": PROGRAMS | terms(p=source)["programs"]}
    for claim in ("(== coin p)", "(== coin (copycat 1))"):
        assert ranking.goals(parse(claim), scope_of(context, explore="0")) is None


@pytest.mark.parametrize(
    ("conjunct", "reason"),
    [
        ("(terminates coin)", None),
        ("(<= (prob swell) 9)", None),
        ("(terminates growing)", "not-superoperator"),
        ("(<= (prob growing) 9)", "not-superoperator"),
        ("(<= (steps swell) 9)", "not-superoperator"),
    ],
)
def test_listing_the_goals_checks_their_meaning(conjunct, reason):
    claim, at = f"(and (== 1 2) {conjunct})", {"method": "ranking"}
    assert rejection(refutation(claim, LOOPS, "(0 (values ()))", at)) == reason


def test_a_probability_of_at_least_one_is_termination():
    assert rejection(proof("(<= 1 (prob coin))", **offers("coin", ranking=("()", TWO)))) is None


@pytest.mark.parametrize(
    ("claim", "reason"), [("(<= 1 (prob leaky))", None), ("(<= (prob leaky) 1)", "unknown-rule")]
)
def test_runs_that_get_stuck_refute_only_a_lower_bound(claim, reason):
    given = {"ranking": ("()", "((2 5 0))"), "estimate": ("ends", "((12 1365 0))")}
    at = offers("leaky", failure=(claim, "(stuck 1)"), **given)
    assert rejection(refutation(claim, LOOPS, at=at)) == reason


@pytest.mark.parametrize(("bound", "reason"), [("9/4", None), ("2", "not-definite")])
def test_a_bound_on_every_input(bound, reason):
    claim, root = f"(<= (steps lucky) {bound})", f"(0{' 0' * 8})"
    given = {"ranking": ("()", TWICE), "estimate": ("cost", TWICE)}
    block = offers("lucky", definite=(claim, f"({MARGIN} {root})"), **given)
    assert rejection(proof(claim, LOOPS, **block)) == reason


@pytest.mark.parametrize(
    ("other", "back", "reason"),
    [("(* H S)", "(dagger S)", None), ("(* S H)", "(dagger S)", "sign")],
)
def test_steps_that_do_not_commute(other, back, reason):
    claim = f"(== turned {other})"
    given = {"ranking": ("()", TWICE), "returns": (f"({claim} ())", f"((1 {back}))")}
    assert rejection(proof(claim, LOOPS, **offers("turned", "(t)", **given))) == reason


@pytest.mark.parametrize("form", ["(== lucky {})", "(== {} lucky)"])
@pytest.mark.parametrize(
    ("other", "guess", "reason"),
    [
        ("I", "((1 1 0 -1 0 -1 0 1 0))", None),  # H·|1⟩⟨1|·H
        ("H", "((1 1 0 -1 0 -1 0 1 0))", "no-counterexample"),
        ("H", f"((0{' 0' * 8}))", "no-counterexample"),  # the centres differ, as the guess is bad
    ],
)
def test_each_side_has_its_own_error(form, other, guess, reason):
    claim = form.format(other)
    about = f"({claim} ())"
    failure = (about, "(differ |0> |1>)")
    at = offers("lucky", ranking=("()", TWICE), estimate=(about, guess), failure=failure)
    plain = offers(other, "()", ranking=("()", "()"), estimate=(about, "()"), failure=failure)
    at["offers"] |= plain["offers"]
    assert rejection(refutation(claim, LOOPS, "(maps () ())", at)) == reason


def test_a_trap_need_not_be_an_orthogonal_projector():
    claim = "(terminates trap)"
    at = offers("trap", "(q)", failure=(claim, "(trap (|1> ((matrix (0 0) (1 1)))))"))
    assert rejection(refutation(claim, goal="(ends ())", at=at)) is None


def rounds_of(program, heads, **given):
    scope = scope_of(LOOPS, **offers(program, heads, **given))
    return Rounds(scope.program(program).entered(()), scope.facts)


def test_the_horizon_is_four_times_the_largest_rank():
    found = rounds_of("two", "(s t)", ranking=("()", "((0 4 0) (0 3 0))")).horizon
    assert 0 <= found - 16 * UNIT <= 4
    assert rounds_of("H", "()", ranking=("()", "()")).horizon == 0


@pytest.mark.parametrize("guess", ["((0 0 0) (0 1 0))", "((0 0 0) (0 0 0))", "((0 2 0) (0 2 0))"])
def test_a_guess_that_fits_one_head_only(guess):
    both = rounds_of("two", "(s t)", ranking=("()", "((0 4 0) (0 3 0))"), estimate=("e", guess))
    centre, radius = both.estimate("e", {"f": eye(1)}, counted=False)
    assert UNIT == abs(centre.re[0] - UNIT) <= radius


def test_a_good_guess_gives_the_value_itself():
    coin = rounds_of("coin", "(s)", ranking=("()", TWO), estimate=("cost", TWO))
    centre, radius = ranking.Ends((), coin.program, None).excess(coin, True, ONE, -1)
    assert centre.re == [-UNIT]
    assert radius < UNIT >> 64


def test_an_enclosure_that_touches_zero_shows_no_failure():
    facts = scope_of({}).facts
    radius = diagonal(1, 9).mean(eye(1)).radius
    ranking._require_positive_on("1", diagonal(1, radius + 1), facts)
    with pytest.raises(Rejected, match="no-counterexample"):
        ranking._require_positive_on("1", diagonal(1, radius), facts)


def test_the_work_of_a_sweep():
    # Two edges of one operator each, at the least dimension that is counted.
    program = scope_of(LOOPS).program("trap")
    assert_limit(rounds, "WORK", 2 * 8 * 8 * (8 + 1), lambda: rounds.work(program))


def test_a_step_outside_the_loop_is_named():
    certificate = proof("(terminates swell)", LOOPS, **offers("swell", "(t)"))
    assert_rejected(certificate, "not-superoperator", "at s")
