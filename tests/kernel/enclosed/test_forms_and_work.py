"""Which claims the method `enclosures` takes, and how its work is counted against the limits."""

import pytest

from by_hand import HALF, PROGRAMS, assert_limit, proof, real, reason_of, refutation
from qcheck_kernel import limits
from qcheck_kernel.enclosed import claims, differences, maps, observables, runs, vectors
from qcheck_kernel.enclosed.differences import Difference
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.enclosure import Ball
from qcheck_kernel.exact.maps import kraus
from qcheck_kernel.exact.matrix import eye, ket
from qcheck_kernel.programs.graph import Operator
from qcheck_kernel.trees import parse
from support import rejection
from written_terms import scope_of

PLAN = ("60", "0")
CONTEXT = {
    "programs": PROGRAMS
    | {
        "mixed": "(process (initial a b) (final f) (a (f 1)) (b (f <0|)))",
        "ring": f"(process (initial a) (final f) (a (b 1)) (b (c 1)) (c (f {HALF}) (a {HALF})))",
    }
}


def program(text, **witnesses):
    scope = scope_of(CONTEXT, **witnesses)
    return scope.program(parse(text)).entered(()), scope.facts


def difference(left, right, outputs):
    (p, facts), (q, _) = program(left), program(right)
    return Difference((p, q), {(): outputs}, facts)


def entries(*places):
    return f"(entries 60 {' '.join(f'({k} 1 0)' for k in places)})"


@pytest.mark.parametrize(
    "claim",
    [
        "(terminates coin)",
        "(adequate coin (prob coin))",
        "(== coin (copycat 1))",
        "(== (state 1) 0)",
        "(== (state 1) (* 2 (state 1)))",
        "(< (steps 1) (prob 1))",
        "(< (prob 1) (* 2 (prob 1)))",
        "(< (prob (then 1 (choi 1 1))) 2)",
        "(< (prob mixed) 2)",  # one start leaves an input out
        "(< (+ 1 1) 3)",
    ],
)
def test_other_forms_are_left_to_the_exact_rules(claim):
    assert claims.goals(parse(claim), scope_of(CONTEXT)) is None


def chances(claim, context=None, starts=("()",)):
    offers = {f"(chances ({claim} {start}))": "(60 0)" for start in starts}
    return rejection(proof(claim, context, method="enclosures", offers=offers))


def test_a_probability_from_each_start():
    assert chances("(< 1/4 (prob either (= input |+>)))", starts="ab") is None
    assert chances("(< 3/4 (prob either (= input |+>)))", starts="ab") == "no-slack"


def test_the_other_side_is_a_real_constant():
    assert chances("(<= (prob 1) (+ 9 i))") == "side-condition"
    assert chances("(< (prob 1) x)", real(x="2")) == "too-wide"


@pytest.mark.parametrize(
    ("relation", "centre", "verdict"),
    [("<", 9, None), ("<", 10, True), ("<", -9, None), ("<", -10, False), ("==", 13, False)],
)
def test_enclosures_that_touch_decide_nothing(relation, centre, verdict):
    goal = claims.Chances((), relation, [])
    goal.balls[PLAN] = [Ball(0, 0, 4, 60), Ball(centre, 0, 5, 60)]
    assert goal.decided(PLAN, None) is verdict


def test_a_chance_is_real_and_its_trace_is_rounded():
    ending, facts = program("1/3")
    ball = claims._enclosed((ending, eye(1)), PLAN, facts)
    (output,) = runs.run(ending, kraus(eye(1)), {()}, PLAN, facts).values()
    assert (ball.im, ball.radius) == (0, output.radius + 1)


def test_a_difference_that_is_only_as_large_as_its_error(monkeypatch):
    monkeypatch.setattr(differences, "tested", lambda *_: (1, 1))
    claim = "(== (channel I) X)"
    at = {"method": "enclosures", "offers": {f"(differ ({claim} ()))": "(|0> (60 0) () ())"}}
    assert rejection(refutation(claim, goal="(maps ())", at=at)) == "no-counterexample"


def test_a_state_from_a_density_matrix():
    claim = "(== (state X (= input (matrix (1/4 0) (0 3/4)))) (matrix ({} 0) (0 1/4)))"
    for corner, reason in (("1/4", None), ("3/4", "no-counterexample")):
        offers = {f"(differ ({claim.format(corner)} ()))": f"(1 (60 0) () {entries(0)})"}
        at = {"method": "enclosures", "offers": offers}
        assert rejection(refutation(claim.format(corner), goal="(maps ())", at=at)) == reason


@pytest.mark.parametrize(("bound", "reason"), [("-1", None), ("1", "sign")])
def test_a_norm_is_above_only_what_is_not_positive(bound, reason):
    claim = f"(<= {bound} (distance I I))"
    offers = {f"(above {claim})": "(norm)"}
    assert rejection(proof(claim, method="enclosures", offers=offers)) == reason


def test_a_loop_that_is_solved_exactly_comes_after_the_input():
    looping, facts = program("(kron coin <1|)", loops={})
    facts.witnesses.solution = lambda loop, facts: dict.fromkeys(loop.exits, parse("(* 2 |1> <1|)"))
    for k in (0, 1):
        terms, _ = runs.run(looping, kraus(ket(k, 2)), {()}, ("20", "solved"), facts)[()]
        assert sum(vectors.inner(b, a)[0] for a, b in terms) == k * 4**20
    assert runs.run(looping, kraus(ket(1, 2)), set(), ("20", "solved"), facts) == {}


def test_the_last_run_is_reused_only_for_the_same_question():
    delta = difference("I", "X", 2)
    assert delta.run("|0>", PLAN, []) == [{}, {}]
    first = delta.run("|0>", PLAN, [()])
    assert all(first)
    assert delta.run("|0>", PLAN, [()]) is first
    assert delta.run("|1>", PLAN, [()]) == first[::-1]


@pytest.mark.parametrize("table", ["(ab)", "((()))", "((() () ()))"])
def test_a_table_has_pairs(table):
    assert reason_of(difference("I", "X", 2).by_result, parse(table)) == "malformed"


@pytest.mark.parametrize("tree", ["ab", "(())", "(() () ())"])
def test_a_signed_sum_has_two_lists(tree):
    assert reason_of(differences.signed, parse(tree), Enclosed(), 1, 60) == "malformed"


def test_a_mix_is_of_the_left_vectors():
    left, right = vectors.Vector([1], [2]), vectors.Vector([3], [4])
    assert differences.vector(parse("(mix 0 (0 1 0))"), Enclosed(((left, right),)), 1, 0) == left


def test_witnesses_for_three_dimensions():
    # ‖Δ‖⋄ is 1 for the identity against 0, and Σ |k⟩|k⟩ has squared length 3.
    delta, table = difference("(eye 3)", "(* 0 (eye 3))", 3), f"((() (({entries(0, 4, 8)}) ())))"
    assert differences.upper(delta, PLAN, parse(table), ()) == pytest.approx(1)
    assert differences.tested(delta, ("eye", "3"), PLAN, parse(table))[0] == pytest.approx(3)
    assert differences.tested(delta, ("eye", "3"), PLAN, parse("((() (() ())))"))[0] == 0


def test_each_round_after_the_first_goes_once_around_a_ring():
    looping, facts = program("ring")
    lost = [runs.run(looping, kraus(eye(1)), {()}, ("60", n), facts)[()].radius for n in "023"]
    assert [radius / 2**60 for radius in lost] == pytest.approx([1, 1 / 2, 1 / 4])


V, W = vectors.zeros(3), vectors.zeros(3)
WIRES = (("w", 3),)
WIDEN = Operator(ket(0, 5), (), (("v", 5),))


def running(text, bits, rounds="0"):
    subject, facts = program(text)
    first = kraus(eye(subject.dimension(subject.starts[()])))
    return lambda: runs.run(subject, first, {()}, (str(bits), rounds), facts)


def bounding():
    table = f"((() (({entries()} {entries()} {entries()}) ({entries()}))))"
    padding = parse(f"({entries() * 14})")
    differences.upper(difference("(* 0 |00>)", "(* 0 |00>)", 4), PLAN, parse(table), padding * 2)


@pytest.mark.parametrize(
    ("owner", "name", "size", "work"),
    [
        # Each product of complex numbers is four of whole ones.
        (vectors, "WORK", 4 * 5 * 2 * 3, lambda: maps.pairing([(V, W)] * 5, [(V, W)] * 2)),
        (vectors, "WORK", 4 * 7 * 3 * 3, lambda: maps.compact(Enclosed([(V, W)] * 7), 9)),
        (vectors, "WORK", 3 * 3 * 2, lambda: vectors.norm2([vectors.Vector([1, 1], [0, 0])] * 3)),
        (vectors, "SIZE", 15, lambda: maps.follow(Enclosed([(V, V)]), WIRES, [WIDEN], WIRES, 9)),
        # Two entries in a row and the sum, on 4 × 2 amplitudes, and 32 for the one term.
        (vectors, "WORK", 3 * (8 + 32), lambda: running("(kron H |+>)", 9)()),
        (runs, "HELD", 9, lambda: running("(then (eye 3) (eye 3))", 255)()),
        (runs, "HELD", 2 * 9, lambda: running("(eye 3)", 256)()),
        (runs, "HELD", 2 * 3, lambda: running("(choi (* (ket 0 3) (dagger (ket 1 3))) 1)", 9)()),
        (runs, "ROUNDS", 5, lambda: running("coin", 9, "5")()),
        (runs, "HELD", (4 * 4 + 28) // 2, bounding),
        (
            runs,
            "HELD",
            4 * 5,
            lambda: differences.signed(parse(f"(({entries() * 3}) ({entries()}))"), (), 5, 9),
        ),
        (limits, "PRECISION", 25, lambda: differences.vector(("entries", "100"), (), 1, 9)),
    ],
)
def test_work_is_counted(owner, name, size, work):
    assert_limit(owner, name, size, work)


@pytest.mark.parametrize(
    "read",
    [
        lambda x: differences.vector(("entries", "0", ("0", x, "0")), Enclosed(), 1, 60),
        lambda x: differences.vector(("entries", "0", ("0", "0", x)), Enclosed(), 1, 60),
        lambda x: observables.read(("0", x, "0"), 1),
    ],
)
def test_a_witness_entry_has_a_longest_length(read):
    read("1e9864")  # 2^32768 is 1.4e9864
    with pytest.raises(Limit, match="length in bits"):
        read("2e9864")
