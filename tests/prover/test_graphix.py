"""What graphix prints for a circuit is that circuit, whatever form it has been put in."""

import random

import pytest
from graphix import Circuit, Clifford, Pattern, command
from graphix.parameter import Placeholder

from graphix_circuits import program_of, random_circuit
from support import result_of, verdict_of


def standardised(pattern):
    pattern.standardize()
    return pattern


def shifted(pattern):
    standardised(pattern).shift_signals()
    return pattern


def small_space(pattern):
    pattern.minimize_space()
    return pattern


FORMS = [
    lambda pattern: pattern,
    standardised,
    shifted,
    small_space,
    Pattern.infer_pauli_measurements,
]


@pytest.mark.parametrize("seed", range(20))
def test_pattern_is_its_circuit(seed):
    rng = random.Random(seed)
    circuit, matrix = random_circuit(rng, rng.randint(1, 3), 8)
    pattern = FORMS[seed % len(FORMS)](circuit.transpile().pattern)
    program = program_of(pattern, rng.choice(["to_ascii", "to_unicode"]), rng.random() < 0.5)
    assert verdict_of(f"p == {matrix}", programs={"p": program}) == "proved"


@pytest.mark.parametrize("seed", range(10))
def test_a_dropped_correction_is_refuted(seed):
    rng = random.Random(seed)
    circuit, matrix = random_circuit(rng, rng.randint(1, 3), 8)
    whole = circuit.transpile().pattern
    commands = list(whole)
    # Each signal is a fair coin, so a correction of an output with a domain always matters.
    effective = [
        k
        for k, c in enumerate(commands)
        if isinstance(c, command.X | command.Z) and c.domain and c.node in whole.output_nodes
    ]
    del commands[rng.choice(effective)]
    programs = {"p": program_of(Pattern(whole.input_nodes, commands, whole.output_nodes))}
    assert verdict_of(f"p == {matrix}", programs=programs) == "refuted"
    result = result_of("deterministic(p)", programs=programs)
    assert result.verdict == "refuted"
    assert result.detail.count("applies") == 2


@pytest.mark.parametrize("printer", ["to_ascii", "to_unicode"])
@pytest.mark.parametrize("clifford", list(Clifford))
def test_clifford_words(clifford, printer):
    def entry(z):
        scale = max(abs(z.real), abs(z.imag))
        size = {0: "0", 50: "1/2", 71: "1/sqrt(2)", 100: "1"}[round(100 * scale)]
        return f"{size}*({round(z.real / (scale or 1))} + {round(z.imag / (scale or 1))}*i)"

    matrix = ", ".join(f"[{', '.join(map(entry, row))}]" for row in clifford.matrix)
    program = program_of(Pattern([0], [command.C(0, clifford)]), printer)
    assert verdict_of(f"p == [{matrix}]", programs={"p": program}) == "proved"


@pytest.mark.parametrize("printer", ["to_ascii", "to_unicode"])
def test_placeholders_count_half_turns(printer):
    circuit, t = Circuit(1), Placeholder("t")
    circuit.rz(0, t)
    circuit.rx(0, 2 * t + 0.25)
    sections = {"parameters": {"t": "real"}}
    sections["programs"] = {"p": program_of(circuit.transpile().pattern, printer)}
    assert verdict_of("p == Rx(2*pi*t + pi/4)*Rz(pi*t)", **sections) == "proved"
    assert verdict_of("p == Rx(pi*t + pi/4)*Rz(pi*t)", **sections) == "refuted"
