"""`pytest --qcheck`."""

import pytest

from commands import COIN, PAST_A_LIMIT, claims, qcheck, write

PLUGIN = ("-p", "qcheck.pytest_plugin", "-p", "no:cacheprovider")


@pytest.fixture(autouse=True)
def alone(pytester, monkeypatch):
    """Other installed plugins would only slow each run."""
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    write("specs/coin.yaml", COIN)


def test_each_claim_is_a_test(pytester):
    write("specs/more.yml", claims("1 == 2", PAST_A_LIMIT, "1/0 == 1"))
    qcheck("verify", "specs/coin.yaml", "--out", "specs/certificates")
    run = pytester.runpytest(*PLUGIN, "--qcheck", "specs", "-v")
    run.assert_outcomes(passed=3, failed=3)
    run.stdout.fnmatch_lines(["specs/coin.yaml::idle PASSED*", "refuted, but expected proved"])
    run.stdout.fnmatch_lines(["unknown, but expected proved", "*more.yml:4:*error*"])


def test_one_claim_by_name(pytester):
    pytester.runpytest(*PLUGIN, "--qcheck", "specs/coin.yaml::cost").assert_outcomes(passed=1)
    assert not (pytester.path / "certificates").exists()


def test_a_bad_spec_is_an_error_with_its_place(pytester):
    write("specs/bad.yaml", "clams: {}")
    run = pytester.runpytest(*PLUGIN, "--qcheck", "specs")
    run.assert_outcomes(errors=1)
    run.stdout.fnmatch_lines(["*bad.yaml:1:1: error:*", "hint: did you mean `claims`?"])


def test_it_costs_nothing_when_not_asked_for(pytester):
    pytester.makepyfile("""
        import sys

        def test_loaded():
            ours = ("qcheck", "qcheck_kernel", "yaml", "lark", "sympy", "numpy", "pebble")
            loaded = {name for name in sys.modules if name.split(".")[0] in ours}
            assert loaded == {"qcheck", "qcheck.pytest_plugin", "qcheck_kernel"}
    """)
    pytester.runpytest_subprocess(*PLUGIN).assert_outcomes(passed=1)


def test_pytest_finds_the_plugin(pytestconfig):
    assert pytestconfig.pluginmanager.has_plugin("qcheck")
