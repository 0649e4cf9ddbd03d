"""One claim's trouble is its own: workers that hang, die or err, and progress meanwhile."""

import contextlib
import dataclasses
import json
import os
import signal
import subprocess
import sys

import pytest

from commands import claims, files, verify, write
from qcheck import worker

pytestmark = [
    pytest.mark.usefixtures("empty_folder"),
    pytest.mark.skipif(sys.platform != "linux", reason="only forked workers inherit a mock"),
]
SPEC = claims("1 == 1", "13 == 13", "2 == 2")
# The command, with a prover that never answers, and that leaves its process id in a file.
HANGING = """
import os, pathlib, signal
from qcheck import cli, worker
def decide(statement):
    pathlib.Path("worker").write_text(str(os.getpid()))
    print("deciding", flush=True)
    signal.pause()
worker.decide = decide
cli.main()
"""


def hang(decision):
    signal.pause()


def killed_by(number):
    return lambda decision: os.kill(os.getpid(), number)


def raises(error):
    def fail(decision):
        raise error

    return fail


def lie(decision):
    return dataclasses.replace(decision, verdict="refuted")


@pytest.mark.parametrize(
    "trouble, flags, status, reason",
    [
        (hang, "--jobs 1 --timeout 2", 3, "timed out"),
        (killed_by(signal.SIGKILL), "--jobs 1", 3, "worker died"),
        (killed_by(signal.SIGTERM), "--jobs 2", 3, "worker died"),
        (raises(MemoryError), "--jobs 1", 3, "memory"),
        (raises(RecursionError), "--jobs 1", 3, "nested"),
        (raises(KeyError), "--jobs 1", 4, "internal fault"),
        (lie, "--jobs 1", 3, "kernel rejected"),  # the prover's word is not a verdict
    ],
)
def test_the_other_claims_go_on(monkeypatch, trouble, flags, status, reason):
    def decide(statement, real=worker.decide):
        return trouble(real(statement)) if "13" in statement.claim else real(statement)

    verify(SPEC)
    monkeypatch.setattr(worker, "decide", decide)
    run = verify(SPEC, "--json", *flags.split())
    assert run.status == status
    assert list(run.verdicts().items()) == [("c0", "proved"), ("c1", "unknown"), ("c2", "proved")]
    troubled = json.loads(run.out)["results"][1]
    assert reason in troubled["detail"]
    assert troubled["certificate"] is None
    assert set(files()) == {"s/c0.yaml", "s/c2.yaml"}


@contextlib.contextmanager
def hanging(*flags, **streams):
    write("s.yaml", "claims: {slow-one: 1 == 1}")
    command = [sys.executable, "-c", HANGING, "verify", "s.yaml", *flags]
    with subprocess.Popen(command, env={**os.environ, "TERM": "xterm"}, **streams) as process:
        try:
            yield process
        finally:
            process.terminate()


def test_progress_is_shown_on_a_terminal():
    ours, theirs = os.openpty()
    with hanging(stdout=theirs, stderr=theirs), open(ours, "rb", buffering=0) as terminal:
        os.close(theirs)
        seen = b""
        while b"0/1" not in seen or b"slow-one" not in seen:
            seen += terminal.read(4096)  # fails if the command ends first
        assert b"unknown" not in seen


def test_progress_is_not_written_to_a_log(monkeypatch):
    monkeypatch.setattr(worker, "decide", hang)
    run = verify(claims("1 == 1"), "--timeout", "0.5")
    assert (run.status, run.err) == (3, "")
    assert "\x1b" not in run.out


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_stops_the_workers(number):
    # A shell starts background jobs with SIGINT ignored, and children would inherit that.
    def listen():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with hanging(stdout=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=listen) as process:
        assert process.stdout.readline() == b"deciding\n"
        process.send_signal(number)
        assert b"Traceback" not in process.communicate()[1]
    assert process.returncode == 130
    assert not os.path.exists(f"/proc/{int(files('.')['worker'])}")


def test_workers_do_not_outlive_a_parent_that_is_killed():
    with hanging(stdout=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"deciding\n"
        process.kill()
        assert process.stdout.read() == b""  # the pipe closes only when the worker has ended too
