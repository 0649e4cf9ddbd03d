"""What became of one claim."""

from dataclasses import dataclass

from qcheck.errors import InputError
from qcheck_kernel import cli as statuses


@dataclass
class Result:
    """`verdict` is proved, refuted or unknown; or error (bad input), or fault (qcheck's own)."""

    verdict: str
    detail: str = ""
    text: str = ""  # of the certificate that the kernel accepted
    prove_seconds: float = 0.0
    check_seconds: float = 0.0
    spec: str = ""
    claim: str = ""
    expected: str = "proved"
    certificate: str | None = None
    error: InputError | None = None

    @property
    def status(self) -> int:
        if self.verdict == self.expected:
            return statuses.ACCEPTED
        others = {"unknown": statuses.UNKNOWN, "error": statuses.BAD_INPUT, "fault": statuses.FAULT}
        return others.get(self.verdict, statuses.REJECTED)
