"""The parser against the reference parser, `openqasm3`."""

import contextlib
import io
import random

import openqasm3
import pytest
from openqasm3 import ast

from prover.qasm.reading import QELIB, STD, tree_of
from qcheck.syntax.qasm.faults import Fault
from qcheck.syntax.qasm.parser import Parser
from qcheck.syntax.qasm.sources import Sources
from qcheck.syntax.source import File

PROGRAMS = [
    f"""{QELIB} qreg q[3]; creg c[3]; gate g(a, b) x, y {{ U(a, b/2, -pi) x; CX x, y; barrier x; }}
    g(1.5e-1, .5) q[0], q[1]; h q; measure q -> c; if (c == 5) u1(pi*-0.25) q[2]; reset q[1];""",
    f"""{STD} input float[64] θ; const uint n = 0b11; qubit[n] q; output bit[n] c; gate g(a,) w, {{
    for int k in [0:1] rz(a*k) w; gphase(a); }} ctrl @ inv @ pow(2) @ g(θ) q[0], q[1];
    negctrl(2) @ x q[0], q[1], $3; let r = q[0:1] ++ q[{{2}}]; c[0:1] = measure r[:1]; measure $3;
    pow(1/2) @ h r[-1]; angle[8] w = arccos(3/5); if (c[0]) w += pi; p(w) q[c[1]]; barrier;""",
    f"""{STD} qubit[2] q; bit[4] c = "01_01"; int[8] n = -3; uint[4] m; bool b = true;
    def f(qubit a, bit[4] d) -> bit {{ if (d[0] && !d[1]) return measure a; else {{ return 0; }} }}
    while (n < 0x2 || b) {{ n += 1; b = f(q[0], c); if (b) continue; m = rotl(m, 1) ^ ~m; break; }}
    switch (int(c) % 3) {{ case 0, 1 {{ x q; }} default {{ end; }} }} c <<= popcount(m);""",
    f"""{STD} qubit[2] q; bit[2] c = measure q; array[int[8], 2, 2] a = {{{{1, 2}}, {{3, 4}}}};
    array[float, 2] w = {{0.5, pi}}; extern e(int[8], bit) -> bit;
    def f(mutable array[int[8], #dim = 2] v, readonly array[float, 2] u, qubit[2] r) {{
    for float t in u rx(t) r; v[0, 1][2:3] = "11"; for uint k in {{0, 1}} v[k] = v[1 - k]; }}
    f(a, w, q); a[c[0], 0] = sizeof(a, 1) ** 2; for bit b in c {{ ry(w[b]) q[a[0][0] & 1]; }}""",
]
KINDS = {
    "Include": "include",
    "QubitDeclaration": "qubits",
    **dict.fromkeys(["ClassicalDeclaration", "ConstantDeclaration", "IODeclaration"], "declare"),
    "QuantumGateDefinition": "gate",
    **dict.fromkeys(["QuantumGate", "QuantumPhase"], "apply"),
    "QuantumReset": "reset",
    "QuantumBarrier": "barrier",
    "AliasStatement": "let",
    "ClassicalAssignment": "assign",
    "BranchingStatement": "if",
    "SubroutineDefinition": "def",
    "ExternDeclaration": "extern",
    "WhileLoop": "while",
    "ForInLoop": "for",
    "SwitchStatement": "switch",
    "ExpressionStatement": "evaluate",
}


def ours(text):
    return Parser(File("p.qasm", text).text().span(), Sources()).program()


def theirs(text):
    with contextlib.redirect_stderr(io.StringIO()):
        return openqasm3.parse(text, ignore_version=True).statements


def kind_of(statement):
    if isinstance(statement, ast.QuantumMeasurementStatement):
        return "assign" if statement.target else "evaluate"
    return KINDS[type(statement).__name__]


@pytest.mark.parametrize("text", PROGRAMS, ids=range(len(PROGRAMS)))
def test_the_same_statements(text):
    assert [statement.kind for statement in ours(text)] == list(map(kind_of, theirs(text)))
    assert tree_of(text)[5:]


@pytest.mark.parametrize("text", PROGRAMS[:3], ids=range(3))  # it cannot print `sizeof`
def test_what_the_reference_prints_reads_the_same(text):
    printed = openqasm3.dumps(openqasm3.parse(text, ignore_version=True))
    assert tree_of(printed) == tree_of(text)


def shape(node):
    match node:
        case ast.BinaryExpression():
            return node.op.name, shape(node.lhs), shape(node.rhs)
        case ast.UnaryExpression():
            return node.op.name, shape(node.expression)
        case ast.IndexExpression():
            return node.collection.name, node.index[0].value
        case ast.QASMNode():
            return node.name if isinstance(node, ast.Identifier) else node.value
        case ("binary" | "unary", _, _, (op, *operands)):
            return op, *map(shape, operands)
        case ("group", _, _, (inner,)):
            return shape(inner)
        case ("item", _, _, parts):
            return parts
    return float(node.parts[0]) if node.kind == "decimal" else node.parts[0]


def expression(rng, size):
    if size == 1:
        leaves = [
            "a",
            "b[2]",
            "π",
            "07",
            "1_0",
            "0xfF",
            "0B10",
            "0o17",
            "1.",
            ".5E+1",
            "2e-3",
            "true",
        ]
        text = rng.choice(leaves)
    else:
        left = rng.randrange(1, size)
        op = rng.choice([op.name for op in ast.BinaryOperator])
        text = f"{expression(rng, left)} {op} {expression(rng, size - left)}"
    return rng.choice(["{}", "{}", "{}", "({})", "-{}", "!{}", "~{}"]).format(text)


def test_precedence_and_literals():
    rng = random.Random(0)
    text = "".join(f"x = {expression(rng, 6)};\n" for _ in range(120))
    assert [shape(s.parts[2]) for s in ours(text)] == [shape(s.rvalue) for s in theirs(text)]


def test_else_goes_with_the_nearest_if():
    text = "if (a) if (b) x q; else y q;"
    assert not theirs(text)[0].else_block and not ours(text)[0].parts[2].parts


@pytest.mark.parametrize(
    "text",
    [
        *("x q", "x q;;", "cx a b;", "qubit q[2];", "bit[2 c;", "gate g { }", "gate g a x a;"),
        *("x = ;", "x = +1;", "x = 1 +;", "x = 1__0;", "x = 0b2;", "x = 1..2;", 'x = "12";'),
        *("if x y q;", "else x q;", "for int k in [0] { }", "while () { }", "def f { }"),
        *("const int n;", "input angle a = 1;", "ctrl x a, b;", "inv(2) @ x a;", "pow @ x a;"),
        *("measure q ->;", "x = 1 + measure q;", "switch (a) { x q; }", "x q[];", "x q; }"),
    ],
)
def test_both_refuse(text):
    with pytest.raises(openqasm3.parser.QASM3ParsingError):
        theirs(text)
    with pytest.raises(Fault):
        ours(text)


def test_openqasm_2_may_use_the_words_of_3():
    source = f"{QELIB} qreg input[1]; qreg in[1]; creg bit[1]; gate inv(angle, tau) ctrl, end "
    source += "{ crz(angle + tau) ctrl, end; } inv(1, 2) input, in; if (bit == 0) x in;"
    assert tree_of(source)[5:] == (("crz", "3", "input[0]", "in[0]"), ("x", "in[0]"))
