import pytest

from by_hand import knowing, reason_of
from qcheck_kernel.rules import signs
from qcheck_kernel.trees import parse

X, Y = "(var x)", "(var y)"
UNIT = [f"(>= {X})", f"(>= (+ 1 (- {X})))"]
BOWL = f"(+ (^ {X} 2) (- {X}) 1)"  # at least 3/4, but one enclosure over [0, 1] reaches 0
DIP = f"(+ 0.99 (cos (* 2 pi {X})))"  # negative only near 1/2


def rejection(value, ranges, outside, boxes, given=UNIT, relation=">", precision="32"):
    facts = knowing(*given, **({"precision": precision} if precision else {}))
    argument = parse(f"(cover ({ranges}) ({outside}) {boxes})")
    return reason_of(signs.check, relation, facts.values.scalar(parse(value)), argument, facts)


def cut(end, count):
    """From 0 to `end` in equal pieces."""
    pieces = (f"({k * end}/{count} {(k + 1) * end}/{count} 0)" for k in range(count))
    return f"(x {' '.join(pieces)})"


@pytest.mark.parametrize(
    ("boxes", "reason"),
    [
        ("(x (0 1/2 0) (1/2 1 0))", None),
        ("(x (-1/9 0.6 0) (0.5 1.01 0))", None),  # overlap does no harm
        ("(x (0 1/2 (x (0 1/4 0) (1/4 1/2 0))) (1/2 1 0))", None),
        ("0", "box"),
        ("(x (1e-30 1/2 0) (1/2 1 0))", "hole"),
        ("(x (0 0.499999 0) (1/2 1 0))", "hole"),
        ("(x (0 1/2 0) (1/2 0.999999 0))", "hole"),
        ("(x (0 1/2 (x (0 1/4 0))) (1/2 1 0))", "hole"),
        ("(x (0 1/2 0) (1/2 1/4 0) (1/4 1/2 0) (1/2 1 0))", "hole"),  # a piece runs backwards
        ("(x (0 1/2 0) (1/2 1 1))", "box"),  # no such target
        ("(x (0 1/2 0) (1/2 1 -1))", "invalid"),  # nor may one be counted from the end
        ("(x)", "malformed"),
        ("(y (0 1 0))", "malformed"),
        ("(x (0 1))", "malformed"),
    ],
)
def test_boxes(boxes, reason):
    assert rejection(BOWL, "(x 0 1)", "", boxes) == reason


@pytest.mark.parametrize(("middle", "reason"), [("", "hole"), ("(1/8 7/8 0)", "box")])
def test_a_hole_cannot_hide_a_negative_value(middle, reason):
    assert rejection(DIP, "(x 0 1)", "", f"(x (0 1/8 0) {middle} (7/8 1 0))") == reason


@pytest.mark.parametrize(
    ("value", "ranges", "reason"),
    [
        (f"(+ {X} 1/100)", "(x 0 1)", None),
        (X, "(x 0 1)", "box"),  # zero at one end
        (X, "(x 1/2 1)", "sign"),  # the assumptions allow less
        (f"(+ 1 (- {X}))", "(x 0 1/2)", "sign"),  # and more
        (f"(+ {X} 1)", "", "box"),
        (f"(+ {X} {Y} 1)", "(x 0 1)", "box"),  # y is unbounded
        (f"(+ {X} 1)", "(x 0)", "malformed"),
    ],
)
def test_ranges(value, ranges, reason):
    assert rejection(value, ranges, "", "0") == reason


@pytest.mark.parametrize(
    ("value", "turns", "reason"),
    [
        (f"(+ 3/2 (cos {X}))", 1, None),
        (f"(+ 0.99 (cos {X}))", 1, "box"),
        (f"(+ 3/2 (sin (/ {X} 2)))", 2, None),
        (f"(+ 1/2 (sin (/ {X} 2)))", 1, "not-periodic"),  # positive on the first turn only
        (f"(+ 1 {X})", 1, "not-periodic"),
        (f"(+ 9 (- (abs {X})))", 1, "not-periodic"),  # under a root
        (f"(+ 2 (cos (* pi {X})))", 1, "not-periodic"),
        (f"(cos {X})", 0, "not-periodic"),  # positive at 0
    ],
)
def test_turns(value, turns, reason):
    assert rejection(value, f"(x turns {turns})", "", cut(7 * turns, 28 * turns or 1), []) == reason


def test_a_turn_is_covered_to_its_end():
    assert rejection(f"(+ 3/2 (cos {X}))", "(x turns 1)", "", cut(6, 28), []) == "hole"


def test_what_rules_a_box_out_must_be_periodic_too():
    # x ≥ 100 rules out the first turn, but not the later ones.
    far = f"(+ {X} -100)"
    assert rejection(f"(cos {X})", "(x turns 1)", far, "1", [f"(>= {far})"]) == "not-periodic"


@pytest.mark.parametrize(
    ("assumed", "boxes", "reason"),
    [
        (">=", "(x (0 0.4 1) (0.4 1 0))", None),
        ("any", "(x (0 0.4 1) (0.4 1 0))", "sign"),
        (">=", "(x (0 0.5 1) (0.5 1 0))", "box"),  # x = 1/2 is allowed
        (">=", "(x (0 0.4 0) (0.4 1 0))", "box"),
    ],
)
def test_outside(assumed, boxes, reason):
    half = f"(+ {X} -1/2)"
    given = [*UNIT, f"({assumed} {half})"]
    assert rejection(f"(+ {X} -1/4)", "(x 0 1)", half, boxes, given) == reason


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"relation": ">="}, None),
        ({"relation": "=="}, "unknown-rule"),
        ({"precision": None}, "missing-witness"),
        ({"precision": "0"}, "box"),
    ],
)
def test_relation_and_precision(options, reason):
    assert rejection(f"(+ {X} 1)", "(x 0 1)", "", "0", **options) == reason


def test_a_turn_is_longer_than_6_28():
    pieces = " ".join(f"({k * 628}/2800 {(k + 1) * 628}/2800 0)" for k in range(28))
    assert rejection(f"(+ 3/2 (cos {X}))", "(x turns 1)", "", f"(x {pieces})", []) == "hole"


@pytest.mark.parametrize(("low", "reason"), [("1/2", "sign"), ("-1/2", None)])
def test_the_lower_end_of_a_range_is_proved(low, reason):
    given = [f"(>= (+ {X} 1/2))", UNIT[1]]
    assert rejection(f"(+ {X} 1)", f"(x {low} 1)", "", "0", given) == reason


def test_zero_is_not_positive_on_a_box():
    assert rejection("0", "(x 0 1)", "", "0") == "box"
    assert rejection("-1", "(x 0 1)", "0", "1") == "box"  # nor does 0 ≥ 0 rule one out


def test_a_period_need_not_hold_for_other_variables():
    given, ranges = [f"(>= {Y})", f"(>= (+ 1 (- {Y})))"], "(x turns 1) (y 0 1)"
    assert rejection(f"(+ 9 (cos {X}) (cos {Y}))", ranges, "", cut(7, 28), given) is None


def test_a_root_of_something_periodic_is_periodic():
    assert (
        rejection(
            f"(sqrt (+ 2 (cos {X})))", "(x turns 1)", "", cut(7, 28), [f"(>= (+ 2 (cos {X})))"]
        )
        is None
    )


def test_a_range_may_be_one_point():
    assert rejection(f"(+ {X} 1)", "(x 0 0)", "", "(x (0 0 0))", [UNIT[0], f"(>= (- {X}))"]) is None
