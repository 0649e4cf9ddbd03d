"""`pytest --qcheck specs/` makes each claim a test. Without the flag, nothing else is loaded."""

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("qcheck")
    group.addoption("--qcheck", action="store_true", help="collect the claims of YAML specs")
    group.addoption(
        "--qcheck-timeout", type=float, default=60, metavar="SECONDS", help="for each claim"
    )


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("qcheck"):
        config.pluginmanager.import_plugin("qcheck.pytest_claims")
