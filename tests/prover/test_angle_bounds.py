"""An angle whose bounds are no multiples of π."""

import pytest

from support import verdict_of


@pytest.mark.parametrize(
    "assumption, claim, verdict",
    [
        ("0 <= a <= 3.2", "sin(a) >= 0", "refuted"),  # only past π = 3.14…
        ("-3.2 <= a <= 0", "sin(a) <= 0", "refuted"),
        ("0 <= a <= 3.1", "sin(a) >= 0", "proved"),
        ("a == 0.1", "cos(a) <= 0.995", "refuted"),  # it is 0.995004…
    ],
)
def test_the_ends_of_its_range_are_tried(assumption, claim, verdict):
    assert verdict_of(claim, parameters={"a": "angle"}, assume=[assumption]) == verdict
