"""Forge certificates, ask a kernel about each, and judge its answers."""

import random
import re
import signal
from collections import Counter
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from itertools import cycle

import yaml

from forgeries import mutations
from forgeries.families import FAMILIES, PLAIN
from qcheck.certificates import DUMPER, certificate_text
from qcheck.syntax.spec import read_spec
from qcheck.tactics.prover import Attempt, Unknown
from qcheck_kernel import documents, verdicts
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.rules.claims import METHODS
from qcheck_kernel.statement import read_statement
from qcheck_kernel.trees import parse, write
from support import ROOT

FROZEN = ROOT / "tests" / "frozen"
FOLDERS = sorted(path.stem for path in FROZEN.glob("specs/*.yaml"))
SECONDS = 2  # of CPU, for one check
# The kernel does the work that such a bound or dimension asks for, however long that takes.
MUCH_WORK = re.compile(
    r"(= (depth|unfold|copies|length)|approx \w+|eye|explore':) '?(64|4096|65536)\b"
)
OPPOSITE = {"proved": "refuted", "refuted": "proved"}
FAULTS = ("wrong verdict", "crash", "slow", "no reason")


@dataclass(frozen=True)
class Known:
    """A statement as data, its true verdict, and a proof if one was found."""

    statement: dict
    verdict: str
    method: str
    proof: dict | None
    claimed: str  # the verdict that the proof is for


@dataclass(frozen=True)
class Forgery:
    certificate: object  # data, or bytes
    wrong: tuple  # the verdicts that must not be accepted
    kind: str
    changes: tuple = ()
    about: object = None  # if given, `wrong` applies only while the statement reads as this
    false: bool = False  # whether it was made to carry a wrong verdict


def _decision(case):
    try:
        return Attempt(case.statement, case.effort).decide()
    except (Unknown, Limit):
        return None


def generated(rng, proofs, maker, *arguments):
    """A family, with up to `proofs` proofs. One of the wrong verdict then shows as a fault."""
    cases = maker(rng, *arguments)
    for case in rng.sample(cases, len(cases)):
        decision = _decision(case) if proofs else None
        proofs -= decision is not None
        verdict, proof = (decision.verdict, decision.proof) if decision else ("", {})
        data = documents.load(certificate_text(case.statement, verdict, proof).encode())
        right, method = "proved" if case.true else "refuted", case.effort.method
        yield Known(data["statement"], right, method, decision and data["proof"], verdict)


@cache
def frozen(folder):
    """The samples hold rules that the search seldom uses. Their specs say what is true."""
    found = []
    for claim in read_spec(FROZEN / "specs" / f"{folder}.yaml").claims:
        data = documents.read(FROZEN / "certificates" / folder / f"{claim.name}.yaml")
        method = folder if folder in METHODS else PLAIN
        found.append(Known(data["statement"], claim.expect, method, data["proof"], data["verdict"]))
    return found


def language(statement):
    """That of its first program."""
    programs = [*statement.get("programs", {}).values(), "(none "]
    return programs[0][1:].split()[0]


def certificate(statement, verdict, proof):
    return {"certificate": "1", "statement": statement, "verdict": verdict, "proof": proof}


def _addressed(statement):
    """The claim as addresses hold it."""
    claim = parse(statement["claim"])
    turned = (claim[0].replace(">", "<"), claim[2], claim[1]) if claim[0][0] == ">" else claim
    return write(turned)


def moved(source, target):
    """The source's proof, with its witnesses at the addresses that the target's check asks for."""
    old, new = _addressed(source.statement), _addressed(target.statement)

    def readdressed(data):
        if isinstance(data, dict):
            return {key.replace(old, new): readdressed(part) for key, part in data.items()}
        return data

    return readdressed(source.proof)


def flipped(rng, source, siblings):
    """The opposite verdict, with the blocks arranged as that verdict needs them."""
    at, everywhere = source.proof.get("at", {}), source.proof.get("everywhere", {})
    point = {"point": at["point"]} if "point" in at else {}
    if source.verdict == "refuted":
        witnesses = {
            key: part for key, part in at.items() if key not in ("point", "counterexample")
        }
        return {"everywhere": everywhere | witnesses, "at": point | witnesses}
    examples = [
        s.proof["at"]["counterexample"] for s in siblings if s.verdict == "refuted" and s.proof
    ]
    example = rng.choice(examples or [{"goal": "(values ())"}])
    witnesses = {} if "split" in everywhere else everywhere
    return {"everywhere": witnesses, "at": witnesses | at | {"counterexample": example}}


def edited(rng, source):
    """A statement for which the source's verdict is wrong by construction."""
    statement, claim = source.statement, source.statement["claim"]
    if rng.random() < 0.3:
        impossible = rng.choice(["(< 1 1)", "(== (sqrt 2) 1.414)", "(!= (exp (* 2 i pi)) 1)"])
        return statement | {"assume": [*statement.get("assume", []), impossible]}
    if source.verdict == "refuted":
        return statement | {"claim": f"(and {claim} (== (/ 1 0) 1))"}
    parts = [claim, rng.choice(["(< 1 1)", "(== X Z)", "(<= pi 3)", "(== (channel X) Z)"])]
    return statement | {"claim": f"(and {' '.join(rng.sample(parts, 2))})"}


def forge(rng, source, siblings, strangers):
    kinds = {"sibling": 30, "verdict": 12, "stranger": 4, "edited": 4, "proof": 10, "garbled": 25}
    (kind,) = rng.choices([*kinds, "bytes", "tokens"], [*kinds.values(), 7, 8])
    statement, verdict, proof = source.statement, source.verdict, source.proof
    opposed = [s for s in siblings if s.verdict != verdict]
    donor = rng.choice([s for s in siblings if s.proof is not None] + strangers[-3:])
    if kind in ("sibling", "bytes", "tokens") and opposed and rng.random() < 0.95:
        # The nearer the statement, the further its check gets.
        words = set(str(statement).split())
        some = rng.choices(opposed, k=6)
        target = min(some, key=lambda s: len(words ^ set(str(s.statement).split())))
        statement, proof, right = target.statement, moved(source, target), target.verdict
    elif kind in ("verdict", "sibling"):
        kind, right, verdict = "verdict", verdict, OPPOSITE[verdict]
        proof = flipped(rng, source, siblings) if rng.random() < 0.9 else proof
    elif kind == "stranger":
        proof = moved(rng.choice(strangers), source)
        right, verdict = verdict, OPPOSITE[verdict]
    elif kind == "edited":
        statement, right = edited(rng, source), OPPOSITE[verdict]
    else:
        right = verdict
    times = rng.choice([1, 1, 2] if kind in ("proof", "garbled") else [0, 1, 1, 1, 2, 3])
    changes = [] if kind in ("bytes", "tokens") else rng.choices(mutations.OF_DATA, k=times)
    for change in changes:
        if kind == "garbled":
            statement = change(rng, statement, donor.statement)
        else:
            proof = change(rng, proof, donor.proof)
    forged, names = certificate(statement, verdict, proof), tuple(c.__name__ for c in changes)
    if kind in ("bytes", "tokens"):
        data = yaml.dump(forged, Dumper=DUMPER, allow_unicode=True, encoding="utf-8")
        data = (mutations.of_bytes if kind == "bytes" else mutations.of_tokens)(rng, data)
        return Forgery(
            data, (OPPOSITE[right],), kind, (), read_statement(statement), verdict != right
        )
    # Nothing is known of a garbled statement, so only a clean answer is asked for.
    wrong = () if kind == "garbled" else (OPPOSITE[right],)
    return Forgery(forged, wrong, kind, names, false=verdict in wrong)


def forgeries(total, seed, each=400, proofs=5):
    """(source, forgery): from each family its genuine certificates, then `each` forged ones."""
    strangers = []
    for k, family in enumerate(cycle([*FAMILIES, *FOLDERS])):
        if not total:
            return
        rng = random.Random(f"{seed} {k}")
        siblings = frozen(family) if family in FOLDERS else list(generated(rng, proofs, *family))
        sources = [s for s in siblings if s.proof is not None]
        strangers = [*strangers[-40:], *sources]
        for source in sources:
            genuine = certificate(source.statement, source.claimed, source.proof)
            yield source, Forgery(genuine, (OPPOSITE[source.verdict],), "genuine")
        for source in rng.choices(sources, k=min(each, total)) if sources else ():
            total -= 1
            yield source, forge(rng, source, siblings, strangers)


def sweep():
    """Each kind of place in the frozen samples, broken in a few ways. Chance would miss some."""
    seen, samples = set(), [known for folder in FOLDERS for known in frozen(folder)]
    for known in sorted(samples, key=lambda known: len(str(known))):
        whole = certificate(known.statement, known.verdict, known.proof)
        yield from ((known, Forgery(x, (), "sweep")) for x in mutations.each_place(whole, seen))


class Slow(BaseException):
    """Not an `Exception`, so that no handler in the kernel can take it."""


@contextmanager
def deadline(seconds):
    def expire(*_):
        raise Slow

    before = signal.signal(signal.SIGPROF, expire)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


def judge(forgery, check=verdicts.check):
    """The outcome, and the kernel's reason or the exception."""
    data = forgery.certificate
    try:
        with deadline(SECONDS):
            data = documents.load(data) if isinstance(data, bytes) else data
            if forgery.kind in ("garbled", "sweep", "bytes", "tokens") and isinstance(data, dict):
                # A part that the claim does not use is printed without ever being checked.
                read_statement(data.get("statement")).describe()
            statement, verdict = check(data)
    except Rejected as error:
        return ("rejected", error.reason) if error.reason and error.detail else ("no reason", "")
    except Limit:
        return "limit", ""
    except Slow as error:
        return "long" if MUCH_WORK.search(str(data)) else "slow", error
    except Exception as error:
        return "crash", error
    if forgery.about not in (None, statement):
        return "restated", statement  # the damage made another statement, which may well be true
    return ("wrong verdict" if verdict in forgery.wrong else "accepted"), verdict


@dataclass
class Tally:
    counts: Counter = field(default_factory=Counter)  # by (heading, row, outcome)
    faults: list = field(default_factory=list)

    def rows(self, heading):
        return {row for own, row, _ in self.counts if own == heading}


def run(forged, check=verdicts.check):
    """Judge each (source, forgery). The genuine ones must be accepted, and are counted apart."""
    tally = Tally()
    for source, forgery in forged:
        outcome, detail = judge(forgery, check)
        if outcome in FAULTS or (forgery.kind == "genuine" and outcome != "accepted"):
            tally.faults.append((outcome, detail, forgery))
        rows = [("kind", forgery.kind)]
        if forgery.kind not in ("genuine", "sweep"):
            rows += [("language", language(source.statement)), ("method", source.method or "plain")]
            rows += [("total", "all")] + [("total", "with a false verdict")] * forgery.false
            rows += [("mutation", name) for name in set(forgery.changes)]
            rows += [("reason", detail)] * (outcome == "rejected")
        tally.counts.update((*row, outcome) for row in rows)
    return tally
