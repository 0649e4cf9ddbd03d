"""Mutation testing of the kernel by tests/kernel, on Linux.

A mutant is killed if a test `failed` or `hung`. All others count against the score, equivalent
ones too: it `survived` its tests, was `uncovered` by any, left them `unfinished` when its time ran
out, or could not be patched in and was `unrun`.
"""

import argparse
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import Phase, settings

from mutants.patching import PACKAGE
from mutants.runner import Runner

ROOT = Path(__file__).resolve().parents[2]
STATE = ROOT / "build" / "mutants.json"
SCOPE = ("exact", "rules", "semantics", "verdicts", "enclosed", "paths")


def modules(root, names):
    package = root / "checker" / PACKAGE
    paths = (path.relative_to(package) for path in sorted(package.rglob("[!_]*.py")))
    every = [".".join(path.with_suffix("").parts) for path in paths]
    found = {name: [m for m in every if f"{m}.".startswith(f"{name}.")] for name in names}
    if unknown := [name for name in names if not found[name]]:
        sys.exit(f"the kernel has no module `{unknown[0]}`; write it as rules or rules.signs")
    return list(dict.fromkeys(module for name in names for module in found[name]))


def main():
    parser = argparse.ArgumentParser("make mutants ARGS=...", description=__doc__)
    parser.add_argument("modules", nargs="*", default=SCOPE, help="as rules, or rules.signs")
    parser.add_argument("--sample", type=int, help="try only this many, chosen at random")
    parser.add_argument("--seed", type=int, default=0, help="of the sample")
    parser.add_argument("--seconds", type=float, default=3, help="of CPU for a mutant's tests")
    parser.add_argument("--survivors", action="store_true", help="keep earlier runs' kills")
    parser.add_argument(
        "--reuse", action="store_true", help="keep what each test was seen to reach"
    )
    options = parser.parse_args()
    state = {"tests": {}, "fates": {}}
    if (options.survivors or options.reuse) and STATE.exists():
        state = json.loads(STATE.read_text())
    # Any failing example will do, so none is shrunk.
    settings.register_profile("mutants", phases=[Phase.explicit, Phase.generate])
    settings.load_profile("mutants")
    # On a copy, so that the tree can be edited meanwhile.
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for part in ("checker", "tests", "specs", "certificates"):
            shutil.copytree(ROOT / part, copy / part, ignore=shutil.ignore_patterns("*-pytest-*"))
        shutil.copy(ROOT / "pyproject.toml", copy)
        os.chdir(copy)
        sys.path.insert(0, str(copy / "checker"))
        probed, chosen = modules(copy, [*SCOPE, *options.modules]), modules(copy, options.modules)
        flags = ["-qs", "--assert=plain", "-pno:cacheprovider", "-pno:faulthandler", "-Wignore"]
        try:
            return pytest.main([*flags, "tests/kernel"], [Runner(options, probed, chosen, state)])
        finally:
            STATE.parent.mkdir(exist_ok=True)
            STATE.write_text(json.dumps(state))


sys.exit(main())
