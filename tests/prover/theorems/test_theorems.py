"""`qcheck theorems`, on the semantics as they are and on ones broken on purpose."""

import re
import sys
from pathlib import Path

import pytest

from commands import files, qcheck
from qcheck.pool import Workers
from qcheck.theorems import trials
from qcheck.theorems.choices import Choices, simpler
from qcheck.theorems.features import features
from qcheck.theorems.instances import Instance, Paper, Theorem
from qcheck_kernel.games import delbecque, machines
from qcheck_kernel.languages import quantum_lambda, vantonder
from qcheck_kernel.semantics import operational, pure
from qcheck_kernel.terms import history

pytestmark = pytest.mark.usefixtures("empty_folder")
forked = pytest.mark.skipif(sys.platform != "linux", reason="only forked workers see a patch")
COUNTS = {
    "unitary-law": 2,
    "probabilities": 4,
    "preservation": 2,
    "adequacy-5.11": 5,
    "invariance-5.10": 5,
}
ROWS = {(row.theorem.name, row.language): row for row in trials.rows()}


def only(monkeypatch, theorem, language):
    own = Theorem(theorem.name, theorem.title, (language,), theorem.state)
    monkeypatch.setattr(trials, "PAPERS", (Paper("Someone", (own,)),))


def counts(out):
    return [list(map(int, row.split())) for row in re.findall(r"(?: +\d+){7}$", out, re.M)]


def test_a_small_run_certifies_every_row():
    run = qcheck("theorems", "--seed", 1, "--count", 1)
    assert (run.status, run.err) == (0, "")
    assert [row[:3] for row in counts(run.out)] == [[1, 0, 0]] * len(ROWS)
    assert all(sum(column) for column in list(zip(*counts(run.out), strict=True))[3:])
    assert "They do not prove the general theorems." in run.out
    assert not Path("failures").exists()


def test_only_the_seed_decides_the_programs():
    def drawn(seed, count, jobs, *languages):
        rows = trials.rows(languages)[-2:]
        trials.fill(rows, seed, count, Workers(jobs))
        return [row.trials[:2] for row in rows]

    first = drawn(5, 2, 1, "vantonder")
    assert first == drawn(5, 3, 2, "process", "vantonder") != drawn(6, 2, 1, "vantonder")


@pytest.mark.parametrize("row", ROWS.values(), ids=[" ".join(key) for key in ROWS])
def test_a_record_replays_and_any_record_is_an_instance(row):
    def written(draw):
        instance = Instance(row.language)
        row.theorem.state(draw, instance)
        assert instance.read().claims
        return instance.text()

    draw = Choices("a seed")
    assert written(draw) == written(Choices(draw.record))
    for record in simpler(draw.record)[::200]:
        written(Choices(record))


def transposed(matrix):
    return matrix.dagger().map(lambda x: x.conj())


def dropping_a_transition(patch):
    right = operational.transitions
    patch.setattr(operational, "transitions", lambda *given: right(*given)[:1])


def abstracting_to_the_transpose(patch):
    right = pure.alpha
    patch.setattr(pure, "alpha", lambda branches, ket: transposed(right(branches, ket)))


def gates_that_pass_questions_on(patch):
    patch.setattr(delbecque, "unitary", lambda matrix, labels, argument: argument)


def measurements_with_one_outcome(patch):
    right = vantonder.Term.contract
    patch.setattr(vantonder.Term, "contract", lambda *given: right(*given)[:1])


def gates_that_clone(patch):
    right = vantonder.Term.contract

    def contract(term, redex, fresh):
        found = right(term, redex, fresh)
        if redex[0] == "app" and redex[1][0] == "gate":
            return [step._replace(term=("pair", step.term, step.term)) for step in found]
        return found

    patch.setattr(vantonder.Term, "contract", contract)


def a_track_that_copies_qubits(patch):
    patch.setattr(history, "record", lambda redex: ("prepared", redex))


def strategies_of_transposed_gates(patch):
    right = machines.unitary
    patch.setattr(machines, "unitary", lambda matrix: right(transposed(matrix)))


def measurements_that_lie(patch):
    right = quantum_lambda.Term.contract

    def contract(*given):
        found = right(*given)
        return [a._replace(term=b.term) for a, b in zip(found, reversed(found), strict=True)]

    patch.setattr(quantum_lambda.Term, "contract", contract)


@forked
@pytest.mark.parametrize(
    "name, language, fault, most",
    [
        ("adequacy-3.5", "process", dropping_a_transition, 200),
        ("abstraction-3.9", "pattern", abstracting_to_the_transpose, 400),
        ("unitary-law", "mcdata", gates_that_pass_questions_on, 450),
        ("probabilities", "vantonder", measurements_with_one_outcome, 250),
        ("preservation", "vantonder", gates_that_clone, 200),
        ("reversibility", "vantonder", a_track_that_copies_qubits, 200),
        ("adequacy-5.11", "lambda", strategies_of_transposed_gates, 350),
        ("invariance-5.10", "lambda", measurements_that_lie, 2000),
    ],
)
def test_a_broken_semantics_is_caught_shrunk_and_replayed(name, language, fault, most, monkeypatch):
    """One batch of shrinking, to save time."""
    only(monkeypatch, ROWS[name, language].theorem, language)
    monkeypatch.setattr(trials, "SHRINKS", 2)
    monkeypatch.setattr(trials, "BATCH", 6)
    path = f"failures/{name}-{language}-seed-0.yaml"
    with monkeypatch.context() as patch:
        fault(patch)
        run = qcheck("theorems", "--count", COUNTS.get(name, 1), "--jobs", 1)
        assert run.status == 1 and counts(run.out)[0][2] > 0
        assert run.out.endswith(f"replay: qcheck verify {path}\n")
        assert list(qcheck("verify", path, "--json").verdicts().values()) == ["refuted"]
    assert len(Path(path).read_text().partition("\n")[2]) <= most
    if name not in ("abstraction-3.9", "preservation", "invariance-5.10"):  # these quote a result
        assert qcheck("verify", path).status == 0


def below_ten(draw, instance):
    numbers = [draw.below(9) for _ in draw.rounds(8)]
    instance.claims["true"] = "1 == 1"
    instance.claims["false"] = f"{' + '.join(map(str, [0, *numbers]))} < 10"


def past_a_limit(draw, instance):
    instance.claims["huge"] = "1e999999999 == 1"


def ill_formed(draw, instance):
    instance.claims["ends"] = f"terminates({instance.program('t', 'meas skip')})"


def crashing(draw, instance):
    raise KeyError("oops")


def endless(draw, instance):
    while True:
        pass


def run_of(state, monkeypatch, *flags):
    only(monkeypatch, Theorem("made-up", "made up", (), state), "lambda")
    return qcheck("theorems", *flags)


@forked
def test_shrinking_reaches_a_least_failure_whatever_the_jobs(monkeypatch):
    for jobs in (1, 2):
        run = run_of(below_ten, monkeypatch, "--count", 4, "--jobs", jobs, "--out", jobs)
        assert run.status == 1
    (saved,) = files("1").values()
    assert files("1") == files("2")
    assert re.fullmatch(r"title: .*\nclaims:\n  false: '0 \+ \d \+ \d < 10'\n", saved.decode())


@forked
@pytest.mark.parametrize(
    "state, status, row, said",
    [
        (past_a_limit, 3, [0, 1, 0], "replay: qcheck verify"),
        (endless, 3, [0, 1, 0], "timed out after 0.5 s"),
        (ill_formed, 1, [0, 0, 1], "but qbit is wanted"),
        (crashing, 1, [0, 0, 1], "internal fault: KeyError('oops')"),
    ],
)
def test_nothing_else_counts_as_certified(state, status, row, said, monkeypatch):
    timeout = 0.5 if state is endless else 60
    run = run_of(state, monkeypatch, "--count", 1, "--timeout", timeout)
    assert (run.status, counts(run.out)[0][:3]) == (status, row)
    assert said in run.out


@pytest.mark.parametrize(
    "flags, said",
    [
        (["--language", "strategy"], "use --language lambda"),
        (["--language", "qasm"], "OpenQASM"),
        (["--language", "lamda"], "did you mean `lambda`?"),
        (["--count", "0"], "--count"),
    ],
)
def test_usage(flags, said):
    run = qcheck("theorems", *flags)
    assert (run.status, run.out) == (2, "") and said in run.err


@pytest.mark.parametrize(
    "language, source, keys, found",
    [
        ("process", "q = [H].f", {"final": "f"}, []),
        ("process", "q = [|0><0|].f + [|0><1|].q", {"final": "f"}, ["loops", "measurement"]),
        ("process", "q = [CX].f\nunreached = [CX].unreached", {"final": "f"}, ["entanglement"]),
        ("pattern", "E(1,2) M(1,0)", {"inputs": 1}, ["entanglement", "measurement"]),
        ("mcdata", "X[1] true x", {"inputs": 1}, []),
        ("vantonder", r"(\f. f |0>) H", {}, ["higher order"]),
        ("vantonder", r"(\q. M1 q) |0>", {}, ["measurement"]),
        ("lambda", "letrec f (x: 1): 1 = x in f skip", {}, []),
        ("lambda", "letrec f (x: 1): 1 = f x in f skip", {}, ["loops"]),
        ("lambda", r"\f: 1 -o qbit. meas (f skip)", {}, ["higher order", "measurement"]),
    ],
)
def test_features_are_read_from_the_program(language, source, keys, found):
    instance = Instance(language)
    instance.program("p", source, **keys)
    assert sorted(features(instance, instance.read())) == found
