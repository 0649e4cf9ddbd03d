"""`adequate` has teeth: break one basic strategy or one reduction rule, and it is refuted."""

import pytest

from qcheck_kernel.exact.gates import GATES
from qcheck_kernel.games import delbecque, interpretation, machines
from qcheck_kernel.languages import mcdata, quantum_lambda
from qcheck_kernel.terms.configurations import acting
from support import verdict_of

TERMS = {
    "variable": r"\b: bit. b",
    "skip": "skip",
    "bot": "(bot : 1)",
    "lam": r"(\u: 1. tt) skip",
    "pair": "(tt, ff)",
    "inr": "tt",
    "inl": "(inl tt : bit + 1)",
    "seq": "skip; tt",
    "let": "let b = tt in b",
    "unpair": "let (a, b) = (tt, ff) in (b, a)",
    "if": r"\b: bit. if b then tt else ff",
    "match": "match (inl tt : bit + 1) with inl b -> b | inr u -> ff",
    "split": "split (cons tt nil)",
    "new": "new tt",
    "meas": r"\q: qbit. meas q",
    "gate": r"\q: qbit. [S*H] q",
    "forwarding": r"let f = \b: bit. b in let u = skip in f tt",
}


def of_term(name):
    return verdict_of("adequate(t)", programs={"t": {"language": "lambda", "source": TERMS[name]}})


@pytest.mark.parametrize("name", TERMS)
def test_the_honest_calculus_is_adequate(name):
    assert of_term(name) == "proved"


def falsified(value):
    """Each tt becomes ff. Doing so twice does not undo it."""
    if isinstance(value, str):
        return value
    return ("inl", ("skip",)) if value == ("inr", ("skip",)) else tuple(map(falsified, value))


WIRE, THEN = machines.wire, machines.then


def lying(machine):
    return THEN(machine, WIRE(falsified))


def lying_builder(build):
    return lambda *parts: lying(build(*parts))


def forwarding_lies(run, place, out):
    """Copycat that is right about the root only."""

    def send(side, m):
        out(side, m._replace(value=falsified(m.value)) if m.address else m)

    return machines.COPYCAT(run, place, send)


def transposed(unitary):
    return lambda matrix: unitary(matrix.dagger().map(lambda x: x.conj()))


@pytest.mark.parametrize(
    ("owner", "name", "broken", "term"),
    [
        (interpretation, "wire", lying_builder, "variable"),
        (interpretation, "then", lying_builder, "variable"),
        (interpretation, "tensor", lying_builder, "variable"),
        (interpretation, "COPYCAT", lying, "variable"),
        (interpretation, "COPYCAT", lambda _: forwarding_lies, "forwarding"),
        (machines.TENSORS, "left-to-right", lying_builder, "pair"),
        (machines, "curry", lambda curry: lambda body: curry(lying(body)), "lam"),
        (machines, "evaluation", lying, "lam"),
        (machines, "case", lambda case: lambda left, right: case(right, left), "if"),
        (machines, "bottom", lambda _: WIRE(lambda value: ("skip",)), "bot"),
        (machines, "unitary", transposed, "gate"),
        (machines.PRIMITIVES, "new", lambda new: THEN(WIRE(falsified), new), "new"),
        (machines.PRIMITIVES, "meas", lying, "meas"),
        (machines.PRIMITIVES, "split", lying, "split"),
    ],
)
def test_a_broken_concurrent_strategy(monkeypatch, owner, name, broken, term):
    if isinstance(owner, dict):
        monkeypatch.setitem(owner, name, broken(owner[name]))
    else:
        monkeypatch.setattr(owner, name, broken(getattr(owner, name)))
    assert of_term(term) == "refuted"


@pytest.mark.parametrize(
    "head", ["skip", "pair", "inl", "inr", "seq", "let", "unpair", "if", "match"]
)
def test_a_broken_clause_of_the_interpretation(monkeypatch, head):
    honest = interpretation.Interpretation.machine

    def machine(self, term):
        if term[:1] != (head,):
            return honest(self, term)
        return machines.bottom if head == "skip" else lying(honest(self, term))

    monkeypatch.setattr(interpretation.Interpretation, "machine", machine)
    assert of_term(head) == "refuted"


def wrong_result(reduction):
    return reduction._replace(term=falsified(reduction.term))


def conjugated(reduction):
    operators = (o._replace(matrix=o.matrix.map(lambda x: x.conj())) for o in reduction.operators)
    return reduction._replace(operators=tuple(operators))


def flipped(reduction):
    flip = acting(GATES["X"], [reduction.term], [reduction.term])
    return reduction._replace(operators=reduction.operators + flip)


@pytest.mark.parametrize(
    ("rule", "broken"),
    [
        *((rule, wrong_result) for rule in ("lam", "let", "seq", "split", "if", "match", "unpair")),
        ("meas", wrong_result),
        ("new", flipped),
        ("gate", conjugated),
    ],
)
def test_a_broken_reduction_of_the_lambda_calculus(monkeypatch, rule, broken):
    honest = quantum_lambda.Term.contract

    def contract(self, redex, fresh):
        applies = (redex[1][0] if redex[0] == "app" else redex[0]) == rule
        return [broken(each) if applies else each for each in honest(self, redex, fresh)]

    monkeypatch.setattr(quantum_lambda.Term, "contract", contract)
    assert of_term(rule) == "refuted"


# A unitary, so that no noise hides a fault.
PATTERN = """X[3] (!s xor !t) Z[3] !s meas[2] t ((rot (pi/4) !s !s) + (pi))
             meas[1] s (pi/4) E[2,3] E[1,2] prep[3] prep[2] x"""


def of_pattern():
    programs = {"p": {"language": "mcdata", "inputs": [1], "source": PATTERN}}
    return verdict_of("adequate(p)", programs=programs)


def test_honest_mcdata_is_adequate():
    assert of_pattern() == "proved"


def first_operand(head):
    return lambda honest: (
        lambda self, tree, *store: honest(self, tree[1] if tree[0] == head else tree, *store)
    )


def constantly(value):
    return lambda honest: (
        lambda self, tree, *store: value if tree[0] == "!" else honest(self, tree, *store)
    )


def rot_without(k):
    return lambda honest: (
        lambda self, w, *store: honest(
            self, (*w[:k], "false", *w[k + 1 :]) if w[0] == "rot" else w, *store
        )
    )


@pytest.mark.parametrize("semantics", [delbecque.Denotation, mcdata.Term])
@pytest.mark.parametrize(
    ("name", "broken"),
    [
        ("boolean", first_operand("xor")),
        ("boolean", constantly(False)),
        ("angle", first_operand("+")),
        ("angle", rot_without(2)),
        ("angle", rot_without(3)),
    ],
)
def test_a_broken_classical_operation(monkeypatch, semantics, name, broken):
    monkeypatch.setattr(semantics, name, broken(getattr(semantics, name)))
    assert of_pattern() == "refuted"


def answering_the_conjugate(honest):
    def answer(self, question):
        projectors = [p.map(lambda x: x.conj()) for p in question.projectors]
        return honest(self, question._replace(projectors=projectors))

    return answer


def tracing_the_wrong_factor(_):
    def partial_trace(label, argument):
        def ask(question):
            both = [*question.labels, label]
            return argument(delbecque.Question(question.on(both), both[::-1]))

        return ask

    return partial_trace


def preparing_minus(honest):
    def command(self, argument, command):
        if command.kind == "prep":
            return delbecque.unitary(GATES["Z"], command.labels, argument)
        return honest(self, argument, command)

    return command


@pytest.mark.parametrize(
    ("owner", "name", "broken"),
    [
        (delbecque, "unitary", lambda _: lambda matrix, labels, argument: argument),
        (delbecque, "partial_trace", tracing_the_wrong_factor),
        (delbecque, "measurement", lambda _: lambda own, tell, argument: argument),
        (delbecque, "measurement", lambda m: lambda own, tell, q: m(own, lambda a: tell(1 - a), q)),
        (delbecque, "conditional", lambda c: lambda u, i, b, q: c(u, i, lambda: not b(), q)),
        (delbecque.State, "__call__", answering_the_conjugate),
        (delbecque.Denotation, "_command", preparing_minus),
    ],
)
def test_a_broken_strategy_of_delbecque(monkeypatch, owner, name, broken):
    monkeypatch.setattr(owner, name, broken(getattr(owner, name)))
    assert of_pattern() == "refuted"


@pytest.mark.parametrize("kind", ["prep", "E", "meas", "X", "Z"])
def test_a_broken_big_step_rule(monkeypatch, kind):
    """A stray S on the command's qubit: before a measurement, and after anything else."""
    honest = mcdata.Term.reductions

    def reductions(self, command, store):
        stray = acting(GATES["S"], *[command.labels[:1]] * 2) * (command.kind == kind)
        return [
            (after, stray + operators if kind == "meas" else operators + stray)
            for after, operators in honest(self, command, store)
        ]

    monkeypatch.setattr(mcdata.Term, "reductions", reductions)
    assert of_pattern() == "refuted"
