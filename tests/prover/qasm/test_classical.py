"""Classical semantics, with values that are known while reading and values that are measured."""

import operator
import random
from contextlib import suppress

import pytest

from prover.qasm.reading import STD, program, result, tree_of, verdict

# `a` is 0b1011, either as a literal or from a measurement.
STARTS = {
    "known": 'bit[4] a = "1011";',
    "measured": "bit[4] a; x q[{0, 1, 3}]; a = measure q; reset q;",
}


def computes(start, code, expected):
    source = f"{STD} qubit[4] q; bit[8] r; {STARTS[start]}\n{code}"
    claim = f'prob(p, outcome="r={expected}") == 1'
    return verdict(claim, p=program(source, inputs=[], outputs="r"))


@pytest.mark.parametrize("start", STARTS)
@pytest.mark.parametrize(
    "code, expected",
    [
        # Casts and widths
        ("r = uint[8](int[4](a));", 256 - 5),
        ("r = uint[8](int[8](a));", 11),
        ("r = int(a) + uint[2](a);", 14),
        ("r[0] = bool(a); r[1] = !a; r[2] = a == 11; r[3] = int[4](a) < 0;", 0b1101),
        ("uint[4] n = a; n += 7; r = n;", 2),
        ("int[4] n = a; n -= 4; r = n;", 7),
        ("uint[4] n = a; r = n + n;", 22),
        ("int n = int[4](a); r[0:3] = bit[4](n / 2); r[4:7] = bit[4](n % 2);", 0xFE),
        ("r = int(-2.9) + uint[4](a) ** 2;", 119),
        ("bool b = a; r = b + true;", 2),
        # Bits
        ("r[0:3] = ~a; r[4:7] = a << 1;", 0b0110_0100),
        ("r[0:3] = rotl(a, 1); r[4:7] = rotr(a, 5);", 0b1101_0111),
        ("r[0:3] = rotl(a, -uint[4](a));", 0b0111),
        ('r[0:3] = (a & "0110") | (a >> 3); r[7] = a[0] ^ a[2];', 0b1000_0011),
        ("r = popcount(a) + (a[0] + a[1] + a[3]);", 6),
        ("a <<= 1; a ^= 1; a += 10; r[0:3] = a;", 1),
        ("int[8] n = 15; n[4:7] = a; n[0] = 0; r = bit[8](n);", 0xBE),
        ("int[8] n = int[4](a); r = uint[8](n >> 1);", 256 - 3),
        ("r[0] = uint[4](a) in {3, 11}; r[1] = uint[4](a) in {3};", 1),
        # Slices and aliases
        ("r[0:3] = a[3:-1:0];", 0b1101),
        ("a[:] = a[{1, 2, 3, 0}]; r[-4:] = a;", 0b1101_0000),
        ("r[0:2:6] = a;", 0b0100_0101),
        ("let b = r[6:7] ++ r[0:1]; b = a;", 0b1100_0010),
        ("let b = a[1:2]; a = 4; r[0:1] = b;", 2),
        ("let w = q[2:3] ++ q[0]; x w[-1]; x w[0]; r[0:3] = measure q;", 0b0101),
        ("uint[2] k = a[0:1]; r[k] = 1; r[7] = a[k - 1]; r[6] = a[-k];", 0b0100_1000),
        ("uint[2] k = a[0:1]; let w = q[k]; k = 0; x w; r[0:3] = measure q;", 8),
        ("int k = int[2](a[0:1]); x q[k]; r[k] = measure q[3];", 128),
        # Arrays
        ("array[int[8], 2, 2] m = {{1, 2}, {3, 4}}; r = m[a[0], a[2]] + 8*m[0][1];", 19),
        ("array[uint[4], 3] m = {1, 2, 3}; m[1:2] = m[0:1]; m[a[0]] += 8; r = m[1] + m[2];", 11),
        ("array[uint[4], 2] m = {0, 0}; m[a[0]][2] = 1; r = m[1] + sizeof(m);", 6),
        ("array[int, 1] m = {5}; array[int, 2] n = m ++ m; m[0] = a; r = n[0] + n[1];", 10),
        (
            "def f(mutable array[int, #dim = 1] v) -> int { v[0] += 1; return sizeof(v, 0); }"
            "array[int, 3] m = {uint[4](a), 0, 0}; r = m[0] + f(m) + m[0];",
            26,
        ),
        # Control
        ("switch (uint[4](a)) { case 1, 2 { r = 1; } case 11 { r = 2; a = 1; } }", 2),
        ("switch (int[4](a)) { case 11 { r = 1; } default { r = 3; } }", 3),
        ("int n; for int k in [10:-3:1] n += k; for int k in [1:0] n = 0; r = n;", 22),
        ("int n; for bit b in a n = 2*n + b; r = n;", 0b1101),
        ("int n; for int k in {1, uint[4](a)} { n += k; k = 0; } r = n;", 12),
        ("for int k in [0:3] { if (!a[k]) break; r[k] = 1; }", 0b0011),
        ("for int k in [0:3] { if (!a[k]) continue; r[k + 4] = 1; }", 0b1011_0000),
        ("int k; while (true) { k += 1; if (k == 2) continue; if (!a[k - 1]) break; } r = k;", 3),
        ("int k; while (k < 3) { bit b; if (!b) r[k] = 1; b = 1; k += 1; }", 7),
        ("int k; while (k < 2) { let b = r[4:5]; b[k] = 1; k += 1; } r[0] = r[5];", 0b11_0001),
        ("r = 1; if (a[0]) end; r = 2; bit late = 1;", 1),
        ("def stop(bit b) { if (b) end; } stop(a[2]); r = 1; stop(a[0]); r = 2;", 1),
        ("int n = 1; { n += 1; int n = 5; n += 1; r[4:7] = bit[4](n); } r[0:3] = n;", 0x62),
        # Subroutines
        ("def f(bit[4] a) -> int { a[0] = 0; return a; } r = f(a) + uint[4](a);", 21),
        (
            "def f(bit[4] b) -> int { for int k in [0:3] if (!b[k]) return k; return 9; }r = f(a);",
            2,
        ),
        ("def f(int n) -> int { if (n < 2) return 1; return n*f(n - 1); } r = f(5);", 120),
        ("def f(bit b) -> int { if (b) return 1; else return 2; } r = f(a[0]) + 4*f(a[2]);", 9),
        (
            "def f(qubit w) -> bit { x w; return measure w; }"
            "r[0] = a[0] || f(q[0]); r[1] = a[0] && f(q[1]); r[2] = a[2] && f(q[2]);"
            "r[4:7] = measure q;",
            0b0010_0011,
        ),
        ("def f(qubit w) -> bit { x w; return measure w; } while (f(q[0])) r += 1;", 1),
        # Angles that depend on the run
        ("rx(pi*uint[4](a)/11) q[0]; r[0] = measure q[0];", 1),
        ("pow(uint[4](a)) @ x q[0]; pow(a[0] + 1) @ sx q[1]; r[0:1] = measure q[0:1];", 3),
        (
            "float w = pi/2; if (a[0]) w += pi/2; else w = 1; if (a[2]) w = 2; a = 0;"
            "rx(w) q[0]; r[0] = measure q[0];",
            1,
        ),
        ("float w = pi*a[0]; a = 0; rx(w) q[0]; r[0] = measure q[0];", 1),
        (
            "array[angle, 2] w = {1, pi}; rx(w[a[0]]) q[0]; r[0] = measure q[0];",
            1,
        ),
        (
            "int k; while (k < 4) { angle w; if (a[k]) w = pi; rx(w) q[k]; k += 1; }"
            "r[0:3] = measure q;",
            11,
        ),
        ("angle[4] w = 9*(pi/8); r[0:3] = bit[4](w); w >>= 2; r[4:7] = w[:];", 0b0010_1001),
        ("angle[4] w = a; rx((w << 2) - pi/2) q[0]; r[0] = measure q[0]; r[1] = w[3];", 3),
        ("angle[2] w; w[0] = a[0]; w <<= 1; a = 0; rx(w) q[0]; r[0] = measure q[0];", 1),
        ("angle[2] w; x q[1]; w = measure q[0:1]; rx(w) q[0]; r[0] = measure q[0];", 1),
        ("const float w = 7/2; r[0] = w == 3; r[1] = pi > 3.14; r[2] = sqrt(2)**2 == 2;", 7),
    ],
)
def test_values(start, code, expected):
    assert computes(start, code, expected) == "proved"


@pytest.mark.parametrize("code", ["r[0] = a[uint[4](a)];", "a[uint[4](a)] = 0;", "x q[int(a)];"])
def test_an_index_out_of_range_at_run_time_is_reported(code):
    assert "this index can be 11" in computes("measured", code, 0)


def test_a_while_loop_stays_one():
    source = f"{STD} qubit q; int k = 0; while (k < 3) {{ for int j in [0:4] x q; k += 1; }}"
    assert verdict("steps(p) == 3", p=source) == "proved"


def test_results_are_the_top_level_bits_and_physical_qubits_ascend():
    tree = tree_of(f"{STD} bit b; qubit q; int n; {{ bit c; }} cx $10, $9; bit[2] d; barrier $2;")
    assert tree[4] == ("outputs", "q", "$2", "$9", "$10", "b", "d[0]", "d[1]")


def test_outcomes_name_bits_and_registers():
    source = (
        f"{STD} qubit[3] q; bit[2] δ; bit c; x q[1]; h q[2]; δ = measure q[:1]; c = measure q[2];"
    )
    p = program(source, inputs=[])
    assert verdict('prob(p, outcome="δ[0]=0, δ[ 1 ]=1, c=1") == 1/2', p=p) == "proved"
    assert result('prob(p, outcome="δ[2]=0") == 1', p=p).verdict == "error"


class Leave(Exception):
    pass


class Programs:
    """Random programs, each part as text and as a Python function of the variables."""

    OPERATORS = (
        *(("+", operator.add), ("-", operator.sub), ("*", operator.mul), ("^", operator.xor)),
        *(("&", operator.and_), ("<", operator.lt), ("==", operator.eq)),
        ("&&", lambda a, b: bool(a and b)),
    )

    def __init__(self, seed):
        self.rng, self.count = random.Random(seed), 0

    def expression(self, names, depth=2):
        if not depth or self.rng.random() < 0.3:
            leaf = self.rng.choice([*names, self.rng.randrange(4)])
            return str(leaf), lambda v: v.get(leaf, leaf)
        (a, f), (b, g) = (self.expression(names, depth - 1) for _ in range(2))
        sign, combine = self.rng.choice(self.OPERATORS)
        return f"({a} {sign} {b})", lambda v: int(combine(f(v), g(v)))

    def block(self, names, jumps, depth):
        parts = [self.statement(names, jumps, depth) for _ in range(self.rng.randrange(1, 4))]
        return f"{{ {' '.join(text for text, _ in parts)} }}", lambda v: [f(v) for _, f in parts]

    def statement(self, names, jumps, depth):
        kind = self.rng.choice(["set", "set", *["if", "if", "for", "while", "switch"][: 5 * depth]])
        text, value = self.expression(names)
        if kind == "set" and depth < 3 and self.rng.random() < 0.25:
            word = self.rng.choice(jumps)

            def leave(v):
                raise Leave(word)

            return "return 16*u + uint[4](s);" if word == "return" else f"{word};", leave
        if kind == "set":
            name = self.rng.choice("us")
            least = -8 if name == "s" else 0
            return f"{name} = {text};", lambda v: v.update({name: (value(v) - least) % 16 + least})
        if kind in ("if", "switch"):
            (yes, f), (no, g) = (self.block(names, jumps, depth - 1) for _ in range(2))
            if kind == "if":
                return f"if ({text}) {yes} else {no}", lambda v: (f if value(v) else g)(v)
            cases = f"switch ({text}) {{ case 0, 3 {yes} default {no} }}"
            return cases, lambda v: (f if value(v) in (0, 3) else g)(v)
        self.count += 1
        k = f"k{self.count}"
        body, f = self.block([*names, k], ["return", "break", "continue"], depth - 1)

        def loop(v):
            for v[k] in (1, 2, 3):
                try:
                    f(v)
                except Leave as leave:
                    if leave.args == ("return",):
                        raise
                    if leave.args == ("break",):
                        break

        if kind == "for":
            return f"for int {k} in [1:3] {body}", loop
        return f"int {k}; while ({k} < 3) {{ {k} += 1; {body} }}", loop


@pytest.mark.parametrize("seed", range(40))
def test_random_programs_agree_with_python(seed):
    body, run = Programs(seed).block(["u", "s", "m"], ["return"], 3)
    variables = {"u": 2, "s": -1, "m": 3}
    with suppress(Leave):
        run(variables)
    code = f"def f(uint[2] m) -> uint[8] {{ uint[4] u = 2; int[4] s = -1; {body}"
    code += " return 16*u + uint[4](s); } r = f(a[0:1]);"
    expected = 16 * variables["u"] + variables["s"] % 16
    assert [computes(start, code, expected) for start in STARTS] == ["proved"] * 2
