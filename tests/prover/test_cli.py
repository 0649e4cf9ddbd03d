"""Usage and exit statuses."""

import os
import subprocess
import sys

import pytest

from commands import COIN, PAST_A_LIMIT, claims, files, qcheck, verify, write
from qcheck import __version__, runner

pytestmark = pytest.mark.usefixtures("empty_folder")


@pytest.mark.parametrize(
    "texts, status",
    [
        (["1 == 1", "{claim: 1 == 2, expect: refuted}"], 0),
        (["1 == 1", "1 == 2"], 1),
        (["{claim: 1 == 1, expect: refuted}"], 1),
        (["1 == 1", PAST_A_LIMIT], 3),
        ([f"{{claim: {PAST_A_LIMIT}, expect: refuted}}"], 3),
        ([PAST_A_LIMIT, "1 == 2"], 1),  # 3 is only for "none of those"
        ([PAST_A_LIMIT, "1/0 == 1"], 2),
        (["1 == 2", "1/0 == 1"], 2),
    ],
)
def test_exit_status(texts, status):
    assert verify(claims(*texts)).status == status


@pytest.mark.parametrize(
    "command, message",
    [
        ("", "Usage"),
        ("verfy s.yaml", "verfy"),
        ("verify", "PATH"),
        ("verify absent.yaml", "cannot read absent.yaml"),
        ("verify empty", "no spec"),
        ("verify s.yaml --fast", "--fast"),
        ("verify s.yaml --jobs 0", "--jobs"),
        ("verify s.yaml --jobs many", "--jobs"),
        ("verify s.yaml --timeout 0", "--timeout"),
        ("verify s.yaml --timeout nan", "--timeout"),  # would never expire
        ("verify s.yaml --claim cots", "did you mean `cost`?"),
        ("verify s.yaml --out s.yaml", "--out"),
        ("verify s.yaml --junit empty", "--junit"),
        ("verify s.yaml --junit s.yaml", "--junit"),
        ("verify --junit s.yaml t.yaml", "--junit"),  # the report's name was forgotten
        ("check", "PATH"),
        ("check empty --spec absent.yaml", "cannot read absent.yaml"),
        ("show s.yaml", "EXPR"),
        ("show absent.yaml 1", "cannot read absent.yaml"),
    ],
)
def test_bad_usage_changes_nothing(command, message):
    write("s.yaml", COIN)
    write("t.yaml", claims("1 == 1"))
    os.mkdir("empty")
    before = files(".")
    run = qcheck(*command.split())
    assert run.status == 2
    assert message in run.err
    assert files(".") == before


@pytest.mark.parametrize(
    "command, words",
    [
        ("--version", [__version__]),
        ("--help", ["verify", "check", "show", "Exit status"]),
        ("verify -h", ["--out", "--claim", "--jobs", "--timeout", "60", "--json", "--junit"]),
        ("check --help", ["--spec"]),
        ("show --help", ["SPEC EXPR"]),
    ],
)
def test_help(command, words):
    run = qcheck(*command.split())
    assert run.status == 0
    assert [word for word in words if word not in run.out] == []


@pytest.mark.parametrize("error, status", [(KeyError("oops"), 4), (KeyboardInterrupt(), 130)])
def test_nothing_ends_in_a_traceback(monkeypatch, error, status):
    def fail(paths):
        raise error

    monkeypatch.setattr(runner, "read_specs", fail)
    run = verify(COIN)
    assert run.status == status
    assert ("internal fault" in run.err) == (status == 4)


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes")
def test_a_closed_pipe_is_not_a_failed_claim():
    write("s.yaml", COIN)
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        command = [sys.executable, "-m", "qcheck", "verify", "s.yaml"]
        done = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE, check=False)
    assert (done.returncode, done.stderr) == (141, b"")
