"""Run the kernel's tests on each mutant, in a fork of one process that has collected them."""

import ast
import gc
import json
import os
import random
import resource
import signal
import sys
import time
from collections import Counter, defaultdict
from contextlib import suppress

import pytest
from hypothesis import given, settings, strategies

from mutants.mutations import mutants
from mutants.patching import Kernel, place

MEMORY = 2**30  # bytes that a mutant may add


def forked(work):
    """The lines that a child process prints while it works, and the signal that ended it."""
    reader, writer = os.pipe()
    sys.stdout.flush()
    if (child := os.fork()) == 0:
        try:
            for stream in (1, 2):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            with open("/proc/self/statm") as sizes, open(writer, "w", buffering=1) as pipe:
                most = int(sizes.read().split()[0]) * resource.getpagesize() + MEMORY
                resource.setrlimit(resource.RLIMIT_AS, (most, most))
                for line in work():
                    print(json.dumps(line), file=pipe)
        finally:
            os._exit(0)
    os.close(writer)
    with open(reader) as pipe:
        lines = [json.loads(line) for line in pipe]
    return lines, os.WTERMSIG(os.waitpid(child, 0)[1])


def passes(item, seconds):
    """Without pytest's reports, which outweigh most tests. Past `seconds`, the process dies."""
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        item._initrequest()
        item.session._setupstate.setup(item)
        item.runtest()
    except pytest.skip.Exception:
        pass
    except (Exception, pytest.fail.Exception, SystemExit):
        return False
    finally:
        with suppress(KeyError):  # `tmp_path` looks for the report
            item.session._setupstate.teardown_exact(None)
    return True


class Runner:
    """A pytest plugin. `state` holds each test's time and places, and each mutant's fate."""

    def __init__(self, options, modules, chosen, state):
        self.options, self.modules, self.chosen, self.state = options, modules, chosen, state
        self.killers = defaultdict(Counter)  # by function: its next mutant likely dies the same way
        self.controls = {}

    def pytest_runtestloop(self, session):
        self.items = {item.nodeid: item for item in session.items}
        self.kernel = Kernel(self.modules)
        # Hypothesis reads every loaded module on first use, which no fork should repeat.
        settings(database=None)(given(strategies.integers())(lambda _: None))()
        self.kernel.forget()
        gc.freeze()
        self.record()
        every = [m for name in self.chosen for m in mutants(name, self.kernel.trees[name])]
        size = min(self.options.sample or len(every), len(every))
        picked = sorted(random.Random(self.options.seed).sample(range(len(every)), size))
        sample, fates = [every[k] for k in picked], self.state["fates"]
        print(f"\n{len(sample)} of {len(every)} mutants, against {len(self.times)} tests")
        for mutant in sample:
            if not (self.options.survivors and fates.get(mutant.name) in ("failed", "hung")):
                fates[mutant.name] = self.fate(mutant)
                if fates[mutant.name] not in ("failed", "hung"):
                    change = mutant.name.partition(" ")[2]
                    print(f"{fates[mutant.name]} {mutant.module}:{mutant.node.lineno} {change}")
        report(sample, fates)
        return True

    def record(self):
        known = self.state["tests"]

        def work():
            reached = set()
            self.kernel.probe(reached)
            for test, item in self.items.items():
                if test not in known:
                    reached.clear()
                    self.kernel.forget()
                    start = time.process_time()
                    yield test, passes(item, 0), time.process_time() - start, list(reached)

        for test, passed, seconds, places in forked(work)[0]:
            if passed:
                known[test] = seconds, places
        if missing := [test for test in self.items if test not in known]:
            print(f"\n{len(missing)} tests fail with no mutant and are left out, as {missing[0]}")
        self.times = {test: known[test][0] for test in self.items if test in known}
        self.covering = defaultdict(list)
        for test in sorted(self.times, key=self.times.get):
            for key in known[test][1]:
                self.covering[key].append(test)

    def tests_for(self, mutant):
        """Earlier killers first; then by time, which counts less for the module's own tests."""
        module, unit = mutant.module, mutant.unit
        tests = self.covering[place(module, unit, mutant.statement)]
        root = self.kernel.units[module][unit]
        if not isinstance(root, ast.FunctionDef) or (module, unit) in self.kernel.users:
            tests = self.times  # it runs on import
        folder, _, stem = module.rpartition(".")
        near, far, taken, keys = self.killers[module, unit], self.killers[module], Counter(), {}
        for test in tests:
            # A long table of cases must not hold up every other test.
            family, file = test.partition("[")[0], test.partition(":")[0]
            taken[family] += self.times[test] + 0.001
            weight = 1 + 20 * (f"/{folder}/" in file) + 40 * (stem in file)
            keys[test] = taken[family] / weight / (1 + 100 * near[test] + 10 * far[test])
        return sorted(keys, key=keys.get)

    def allowance(self, test):
        return 1 + 10 * self.times[test]

    def fate(self, mutant):
        tests = [test for test in self.tests_for(mutant) if self.controls.get(test, True)]
        if not tests:
            return "uncovered"

        def work():
            mutant.apply()
            yield "import"
            signal.setitimer(signal.ITIMER_PROF, 2)
            try:
                self.kernel.install(mutant.module, mutant.unit)
            except Exception:
                if isinstance(self.kernel.units[mutant.module][mutant.unit], ast.FunctionDef):
                    # The patch is at fault, unless the function is also called on import.
                    yield "import" if (mutant.module, mutant.unit) in self.kernel.users else "unrun"
                return
            for test in tests:
                if time.process_time() > self.options.seconds:
                    yield "unfinished"
                    return
                yield test
                if not passes(self.items[test], self.allowance(test)):
                    return
            yield "survived"

        (*_, last), stopped = forked(work)
        if last in ("survived", "unfinished", "unrun"):
            return last
        if last != "import":
            if not self.control(last):
                return self.fate(mutant)
            self.killers[mutant.module, mutant.unit][last] += 1
            self.killers[mutant.module][last] += 1
        return "hung" if stopped else "failed"

    def control(self, test):
        """A kill counts only if the test passes, alone and in time, with no mutant."""
        if test not in self.controls:
            lines, _ = forked(lambda: [passes(self.items[test], self.allowance(test))])
            self.controls[test] = lines == [True]
        return self.controls[test]


def report(sample, fates):
    rows = defaultdict(Counter)
    for mutant in sample:
        rows[mutant.module][fates[mutant.name]] += 1
    total = sum(rows.values(), Counter())
    print(f"\n{'module':24}mutants  killed   score")
    for name, row in {**rows, "total": total}.items():
        killed = row["failed"] + row["hung"]
        print(f"{name:24}{row.total():7}{killed:8}{killed / row.total():8.1%}")
    print(", ".join(f"{count} {fate}" for fate, count in total.most_common()))
