"""A spec as a file of tests. A claim passes only with its expected verdict, so `unknown` fails."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from qcheck import certificates, runner
from qcheck.errors import InputError
from qcheck.pool import Workers
from qcheck.syntax.spec import Claim, Spec, read_spec
from qcheck_kernel import limits


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.File | None:
    is_yaml = file_path.suffix.lower() in (".yaml", ".yml") and not file_path.name.startswith(".")
    if is_yaml and not certificates.is_certificate(file_path):
        return SpecFile.from_parent(parent, path=file_path)
    return None


class SpecFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        limits.configure_interpreter()
        try:
            spec = read_spec(self.path)
        except InputError as error:
            raise self.CollectError(str(error)) from None
        for claim in spec.claims:
            yield ClaimItem.from_parent(self, name=str(claim.name), spec=spec, claim=claim)


class ClaimItem(pytest.Item):
    def __init__(self, *, spec: Spec, claim: Claim, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.spec, self.claim = spec, claim

    def runtest(self) -> None:
        workers = Workers(1, self.config.getoption("qcheck_timeout"))
        (result,) = runner.verify([(self.spec, self.claim)], None, workers)
        if result.verdict != result.expected:
            pytest.fail(f"{result.verdict}, but expected {result.expected}\n{result.detail}", False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.claim.name.span.place().line - 1, f"claim {self.name}"
