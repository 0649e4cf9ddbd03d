"""A claim's entry. For a verdict, all of it is read back from the text that the kernel accepted."""

import shlex
from dataclasses import dataclass, replace
from hashlib import sha256
from typing import Any

from qcheck.audit.rules import rules_of
from qcheck.results import Result
from qcheck.syntax.spec import Claim, Spec
from qcheck_kernel import cli as statuses
from qcheck_kernel import documents
from qcheck_kernel.display import render
from qcheck_kernel.statement import Statement, read_statement
from qcheck_kernel.trees import subtrees

BOUNDS = {
    "depth": "runs of up to {} transitions",
    "unfold": "recursion unfolded {} times",
    "copies": "{} calls by Opponent of each reusable function",
    "length": "Opponent's lists of up to {} items",
    "approx": "the runs that end within {} transitions",
}


@dataclass(frozen=True)
class ClaimEntry:
    anchor: str
    result: Result
    note: str
    statement: Statement
    rules: list[str]  # none without a verdict

    @property
    def ok(self) -> bool:
        return self.result.status == statuses.ACCEPTED

    @property
    def checked(self) -> bool:
        return self.result.certificate is not None

    @property
    def claim(self) -> str:
        return render(self.statement.claim)

    @property
    def text(self) -> str:
        """The statement but for its programs, which the report gives once each."""
        return "\n".join(replace(self.statement, programs={}).describe())

    @property
    def assumptions(self) -> list[str]:
        return list(map(render, self.statement.assume))

    @property
    def bounds(self) -> list[str]:
        found = []
        for part in subtrees((self.statement.claim, *self.statement.define.values())):
            match part:
                case ("=", str(key), bound) | ("approx" as key, _, bound) if key in BOUNDS:
                    found.append(BOUNDS[key].format(render(bound)))
        return list(dict.fromkeys(found))

    @property
    def digest(self) -> str:
        return sha256(self.result.text.encode()).hexdigest()

    @property
    def command(self) -> str:
        path = self.result.certificate or ""
        return shlex.join(["qcheck-kernel", f"./{path}" if path.startswith("-") else path])


def claim_entry(anchor: str, spec: Spec, claim: Claim, result: Result) -> ClaimEntry:
    if result.certificate is None:
        return ClaimEntry(anchor, result, claim.note, spec.statement(claim.tree, claim.assume), [])
    certificate: Any = documents.load(result.text.encode())
    statement = read_statement(certificate["statement"])
    rules = rules_of(statement, certificate["proof"])
    return ClaimEntry(anchor, result, claim.note, statement, rules)
