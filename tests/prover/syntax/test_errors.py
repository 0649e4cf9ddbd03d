"""Bad input gets its place, its cause and a hint. In each case `§` marks the place."""

import pytest

from commands import files, qcheck, verify, write

pytestmark = pytest.mark.usefixtures("empty_folder")
TRUE = "claims: {c: 1 == 1}\n"
QUOTE = "single quotes"
CONTEXT = """\
parameters: {t: real}
programs:
  ab: {language: process, final: [a, b], source: 'q = [|0><0|].a + [|1><1|].b'}
  ac: {language: process, final: [a, c], source: 'q = [|0><0|].a + [|1><1|].c'}
  two: {language: process, initial: [x, y], final: [f], source: 'x = [H].f  y = [X].f'}
"""


def program(*lines):
    keys = "".join(f"    {line}\n" for line in lines)
    return f"programs:\n  p:\n{keys}claims:\n  c: terminates(p)\n"


def place(marked):
    lines = marked[: marked.index("§")].split("\n")
    return f"{len(lines)}:{len(lines[-1]) + 1}"


def assert_error(run, where, cause, hint):
    first, *_, last = run.err.splitlines()
    assert run.status == 2
    assert first.startswith(f"{where}: error: ")
    assert cause in first
    assert last.startswith("hint: ")
    assert hint in last
    assert files() == {}


def assert_marked(spec, cause, hint):
    assert_error(verify(spec.replace("§", "")), f"s.yaml:{place(spec)}", cause, hint)


@pytest.mark.parametrize(
    "spec, hint",
    [
        ("claims:\n  c: §|0> == |0>", QUOTE),
        ("claims:\n  c: §|+> == H*|0>", QUOTE),
        ("claims:\n  c:\n    §|1> == |1>", QUOTE),
        ("claims:\n  c: {claim: §|0> == |0>}", "`|`"),
        ("assume:\n  - §|0> == |0>", QUOTE),
        ("claims:\n  c: §!x", QUOTE),
        ("claims:\n  c: §! 1 == 1", QUOTE),  # YAML would drop the `!` silently
        ("claims:\n  c: !§|0>", QUOTE),
        ("claims:\n  c: §*x", QUOTE),
        ("claims:\n  c: §- 1 == -1", QUOTE),
        ("claims:\n  c: [[1]] §== 1", QUOTE),
        ("claims:\n  c: §'1 == 1\n  d: 2 == 2\n", "never closed"),
        ('claims:\n  c: §"\\UFFFFFFFF"', "escape"),
        ('claims:\n  c: §"\\U00110000"', "escape"),
        ("claims:\n§\tc: 1 == 1", "tabs"),
        ("claims:\n  c: 1 == 1\n §d: 2 == 2", "indentation"),
        (f"{TRUE}§---\n{TRUE}", "one YAML document"),
        (f"§```yaml\n{TRUE}```", "one YAML document"),
    ],
)
def test_yaml_trips(spec, hint):
    assert_marked(spec, "not valid YAML", hint)


@pytest.mark.parametrize(
    "spec, cause, hint",
    [
        ("§", "no claims", "claims:"),
        ("§title: Nothing", "no claims", "claims:"),
        ("claims: §{}", "no claims", "claims:"),
        ("§- 1 == 1", "mapping", "name: value"),
        ("claims: §[1 == 1]", "mapping", "name: value"),
        ("claims:\n  c: §[[1]]", "expected text", QUOTE),
        ("claims:\n  c: 1 == §\x07", "U+0007", "UTF-8"),
        ("§clams: {c: 1 == 1}", "unknown key", "`claims`"),
        (f"{TRUE}§{TRUE}", "repeated", "remove"),
        ("claims:\n  c: 1 == 1\n  §c: 2 == 2", "repeated", "rename"),
        ("claims:\n  c: 1 == 1\n  §C: 2 == 2", "one file", "rename"),
        ("claims:\n  c: {claim: 1 == 1, §expected: proved}", "unknown key", "`expect`"),
        ("claims:\n  c: {claim: 1 == 1, expect: §no}", "`no`", "proved, refuted"),
        ("claims:\n  c: {claim: prob(H, §input=|0>) == 1}", "unknown key", QUOTE),
        ("claims:\n  c: §{expect: proved}", "no `claim`", "claim:"),
        ("claims:\n  §a/b: 1 == 1", "cannot name", "file name"),
        ("claims:\n  §a\\b: 1 == 1", "cannot name", "file name"),
        ("claims:\n  §..: 1 == 1", "cannot name", "file name"),
        ('claims:\n  "§a\\0": 1 == 1', "cannot name", "file name"),
        (f"claims:\n  §{'é' * 130}: 1 == 1", "too long", "shorten"),
        (f"qcheck: §2\n{TRUE}", "version", "qcheck: 1"),
        (f"parameters: {{t: §angel}}\n{TRUE}", "angel", "`angle`"),
        (f"parameters: {{§pi: real}}\n{TRUE}", "built in", "another name"),
        (f"parameters: {{t: real}}\ndefine: {{§t: 1}}\n{TRUE}", "twice", "another name"),
        (f"assume: §1 + 1\n{TRUE}", "comparison", "<="),
        (f"parameters: {{t: real}}\nassume: [§t^2 < 0]\n{TRUE}", "nothing meets", "remove"),
        (f"define: {{a: §b, b: 1}}\n{TRUE}", "not defined yet", "earlier"),
        (f"define:\n  a: §|1\n{TRUE}", "ends too early", "a value"),  # an empty block, to YAML
        (f"define:\n  a:\n    - [1, 0]\n    - [0, §x]\n{TRUE}", "unknown name", "`X`"),
        (f"define: {{a: §[1, 0]}}\n{TRUE}", "list of rows", "[[a, b]"),
        (program("language: §proces"), "unknown language", "`process`"),
        (program("§source: q = [H].f"), "`language`", "process"),
        (program("language: §process", "source: q = [H].f"), "`final`", "final:"),
        (program("§language: process", "final: f"), "`source` or `file`", "one"),
        (program("language: process", "§finals: f"), "unknown key", "`final`"),
        (program("language: process", "file: §absent"), "cannot read", "path"),
        (program("language: process", "final: §f g", "source: q = [H].f"), "`f g`", "commas"),
    ],
)
def test_structure(spec, cause, hint):
    assert_marked(spec, cause, hint)


@pytest.mark.parametrize(
    "claim, cause, hint",
    [
        ("1 §= 1", "unexpected", "`==`"),
        ("1 ==§", "ends too early", "a value"),
        ("(1 §== 1", "unexpected", "`)`"),
        ("2 §H == H", "unexpected", "`*`"),
        ("H*§|2> == |0>", "unexpected", "ket(k, d)"),
        ("§1/2pi == 1", "ambiguous", "brackets"),
        ("§H", "not a claim", "`==`"),
        ("§terminate(ab)", "unknown function", "`terminates`"),
        ("terminates(§tow)", "unknown name", "`two`"),
        ("√2·π == §CNOT", "unknown name", "`CX`"),  # columns count characters, not bytes
        ("prob(H, §imput=|0>) == 1", "imput", "`input`"),
        ('prob(ab, outcome="§aa") == 1', "no outcome", "`a`"),
        ('prob(ab, outcome="§01") == 1', "unexpected `01`", '"c=3"'),
        ('prob(ab, outcome="§|0>") == 1', "unexpected", "!|0>"),
        ('prob(ab, outcome="c=§0010") == 1', "binary or decimal", "write 2"),
        ('prob(ab, outcome="c=0§b10") == 1', "unexpected", "decimal"),
        ("not §terminates(ab)", "unexpected", "expect: refuted"),
        ("1 == 1 §and 2 == 2", "unexpected", "by itself"),
        ("1§j == i", "unexpected", "`i`"),
        ("§tan(1) > 1", "unknown function", "sin(a)/cos(a)"),
        ("prob(H, input=§[1, 0]) == 1", "expected a scalar or a matrix", "column"),
        ("state(H, input=|0>) == §|+>", "cannot compare", "psi*dagger(psi)"),
        ('prob(two, start="§z") == 1', "no start", "x, y"),
        ("1/§0 == 1", "zero", ""),
        ("1/(§sqrt(2)^2 - 2) == 1", "zero", ""),
        ("1/§t == 1", "t = 0", "assume"),
        ("sqrt(§-1) == i", "negative", ""),
        ("sqrt(§t) >= 0", "negative", "assume"),
        ("H*§CX == I", "2 × 2 by 4 × 4", "kron"),
        ("H == §CX", "2 × 2 with 4 × 4", ""),
        ("I == [[1, 0], §[1]]", "rows", "2 entries"),
        ("ket(§2, 2) == |0>", "basis vector", "from 0"),
        ("§i < 1", "not real", ""),
        ("prob(H, input=§2*|0>) == 1", "norm 1", ""),
        ("prob(H, input=§I) == 1", "trace 1", ""),
        ("prob(H, input=§|00>) == 1", "dimension 4", ""),
        ("§state(H) == I", "needs an input", "input="),
        ("§state(two, input=|0>) == I", "several starts", "start="),
        ("ab == §ac", "different results", "forget"),
        ("ab == §I", "different results", "forget"),
    ],
)
def test_claims(claim, cause, hint):
    assert_marked(f"{CONTEXT}claims:\n  c: {claim}\n", cause, hint)


SOURCES = [
    ("q = [H].g\ng = [H].§ff", "unknown process", "`f`"),
    ("q = [H].g\ng = [§Hh].f", "unknown name", "`H`"),
    ("q = [H].g\ng = [H§.f", "unexpected", "`]`"),
    ("q = [H].g\ng = [H].f +§", "ends too early", "`[`"),
    ("q = [H].f\n§q = [X].f", "twice", "`+`"),
    ("q = [H].f\n+ [§CX].f", "dimension 4", "earlier"),
    ("q = [H].f\n\n  + [H/§0].f", "zero", ""),
    ("§q = [H].f\n+ [H].q", "more than 1", "superoperator"),
]


@pytest.mark.parametrize("source, cause, hint", SOURCES)
@pytest.mark.parametrize(
    "style", ["|\n{}", "|-  # q = [H]\n{}", ">\n{}", "{}", "'{}'", '"{}"', "&q |\n{}"]
)
def test_inside_a_source(style, source, cause, hint):
    written = style.format(source).replace("\n", "\n      ")
    assert_marked(program("language: process", "final: f", f"source: {written}"), cause, hint)


@pytest.mark.parametrize(
    "written, cause, hint",
    [
        ('"q = [H].g\\n\\tg = [\\x48, §Hh].f"', "unknown name", "`H`"),
        ('"q = [H].g \\\n      g = [§Hh].f"', "unknown name", "`H`"),
        ("'q'' = [H].g'' g'' = [§Hh].f'", "unknown name", "`H`"),
        ("|\n      # [Hh]\n      q = [§Hh].f", "unknown name", "`H`"),
        # Read as YAML has it, the second action would vanish into the comment.
        (">\n      q = [|0><0|].f §# one\n      + [|1><1|].f", "comment", "`|`"),
        ("'q = [|0><0|].f §# one\n      + [|1><1|].f'", "comment", "`|`"),
    ],
)
def test_escapes_and_comments(written, cause, hint):
    assert_marked(program("language: process", "final: f", f"source: {written}"), cause, hint)


def test_a_folded_comment_that_hides_nothing_is_fine():
    source = "source: >\n      # one\n      # two\n\n      q = [H].f  # three"
    spec = "title: >\n  Part #1\n  of two\n" + program("language: process", "final: f", source)
    assert verify(spec).status == 0


@pytest.mark.parametrize("source, cause, hint", SOURCES)
def test_inside_a_source_file(source, cause, hint):
    write("p.txt", source.replace("§", "").replace("\n", "\r\n"))
    run = verify(program("language: process", "final: f", "file: p.txt"))
    assert_error(run, f"p.txt:{place(source)}", cause, hint)


def test_the_whole_message_is_printed_once():
    spec = program("language: process", "final: done", "source: |", "  try = [H].dnoe")
    assert verify(spec + "  d: normalised(p)\n").err == (
        "s.yaml:6:17: error: unknown process `dnoe`\n"
        "6 |       try = [H].dnoe\n"
        "  |                 ^^^^\n"
        "hint: did you mean `done`?\n"
    )


def test_a_long_line_is_cut_around_the_place():
    _, line, carets, _ = verify(f"claims:\n  c: {'1 + ' * 500}oops == 1").err.splitlines()
    assert len(line) < 200
    assert line[carets.index("^") :].startswith("oops")


@pytest.mark.parametrize(
    "text", ["-" * 5000 + "1 == 1", "\n    " + "- " * 5000], ids=["signs", "lists"]
)
def test_deep_nesting_is_bad_input(text):
    run = verify(f"claims:\n  c: {text}")
    assert run.status == 2
    assert "nested" in run.err


@pytest.mark.parametrize(
    "keys, cause, hint",
    [
        ("language: lambda, source: '\\q: qbit. §Rz(pi) q'", "unknown variable", "[Rz("),
        ("language: qasm, inputs: §r, source: 'OPENQASM 3; qubit q;'", "not a qubit", "from q"),
    ],
)
def test_programs_of_newcomers(keys, cause, hint):
    assert_marked(f"programs:\n  p: {{{keys}}}\nclaims:\n  c: p == H", cause, hint)


def test_a_pattern_without_its_inputs():
    spec = "programs:\n  p: {language: pattern, source: N(1)}\nclaims:\n  c: p == §H"
    assert_marked(spec, "inputs differ", "the key `inputs`")


def test_a_circuit_in_place_of_a_spec():
    write("a.qasm", "OPENQASM 3; qubit q;")
    run = qcheck("verify", "a.qasm")
    assert run.status == 2 and "qcheck equiv" in run.err
