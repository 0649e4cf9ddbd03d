"""Whatever stops a run, each certificate on disk is whole."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from commands import claims, files, qcheck, verify, write

pytestmark = [
    pytest.mark.usefixtures("empty_folder"),
    pytest.mark.skipif(sys.platform != "linux", reason="these faults are raised as Linux does"),
]
OLD, NEW = claims("1 == 1"), claims("1 + 1 == 2")
# The system itself refuses to write past the tenth byte of any file.
NO_ROOM = """
import resource
from qcheck import cli, runner
def keep(*arguments, real=runner._keep):
    resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10))
    real(*arguments)
runner._keep = keep
cli.main()
"""


def test_a_write_that_stops_halfway():
    verify(OLD)
    before = files()
    write("s.yaml", NEW)
    command = [sys.executable, "-B", "-c", NO_ROOM, "verify", "s.yaml"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 2
    assert "cannot write the certificate" in done.stderr and "Traceback" not in done.stderr
    assert files() == before


@pytest.mark.parametrize(
    "call, fault, status",
    [
        ((os, "fsync"), OSError(errno.ENOSPC, "No space left on device"), 2),
        ((Path, "mkdir"), OSError(errno.EROFS, "Read-only file system"), 2),
        ((Path, "replace"), OSError(errno.EACCES, "Permission denied"), 2),
        ((os, "fsync"), KeyboardInterrupt(), 130),
    ],
)
def test_the_old_certificate_stays_whole(monkeypatch, call, fault, status):
    def fail(*arguments, **named):
        raise fault

    verify(OLD)
    before = files()
    write("s.yaml", NEW)
    monkeypatch.setattr(*call, fail)
    run = qcheck("verify", "s.yaml")
    assert run.status == status
    assert getattr(fault, "strerror", "") in run.err
    assert files() == before


def test_two_runs_at_once():
    write("s.yaml", claims(*(f"{k} + 1 == {k + 1}" for k in range(40))))
    command = [sys.executable, "-m", "qcheck", "verify", "s.yaml"]
    runs = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for _ in range(2)]
    assert [run.wait() for run in runs] == [0, 0]
    assert len(files()) == 40
    assert qcheck("check", "certificates", "--spec", "s.yaml").status == 0
