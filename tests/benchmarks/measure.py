"""Each measurement runs in a forked process, so that imports are left out and memory is its own."""

import multiprocessing
import os
import resource
import time
from typing import NamedTuple

from qcheck.worker import settle
from support import spec_of


class Measured(NamedTuple):
    answer: str
    seconds: float  # of CPU
    megabytes: float = 0.0

    def __str__(self):
        memory = f", {self.megabytes:.0f} MB" if self.megabytes else ""
        return f"{self.answer} {self.seconds:.2f} s{memory}"


def measured(work, *arguments, limit=30):
    """`work` returns its answer in a word. The limit is on CPU seconds."""

    def child(pipe):
        resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        began = time.process_time()
        answer = work(*arguments)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        pipe.send(Measured(answer, time.process_time() - began, peak))

    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    process = context.Process(target=child, args=(theirs,))
    process.start()
    theirs.close()
    try:
        return ours.recv()
    except EOFError:
        return Measured("timeout", limit)
    finally:
        process.join()


def qcheck(claim, sections):
    """Reading, proving and checking."""
    spec = spec_of(claim, **sections)
    return settle(spec.statement(spec.claims[0].tree, [])).verdict


def warm_up():
    """Load what qcheck imports on first use."""
    source = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[9]; h q[0]; t q[0];'
    programs = {"p": {"language": "qasm", "source": source}}
    programs["m"] = {"language": "pattern", "source": "N(1)"}
    for claim in ("p == p", "p == then(p, p)", "m == |+>"):
        qcheck(claim, {"programs": programs})


def row(work, ours, **peers):
    against = (
        f"{name} {peer}; ratio {ours.seconds / peer.seconds:.2f}" for name, peer in peers.items()
    )
    print(" | ".join([work, f"qcheck {ours}", *against]), flush=True)
