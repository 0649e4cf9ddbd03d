"""The kernel stands alone: the standard library and PyYAML, and exact arithmetic only."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import qcheck_kernel
from support import certificate_of, process

KERNEL = Path(qcheck_kernel.__file__).parent
ALLOWED = {*sys.stdlib_module_names, "yaml", "qcheck_kernel"}
BARRED_CALLS = {"float", "complex", "eval", "exec", "compile", "__import__"}
ALONE = """
import runpy, sys

class Guard:
    def find_spec(self, name, path=None, target=None):
        if name.partition(".")[0] not in {*sys.stdlib_module_names, "yaml", "qcheck_kernel"}:
            raise ImportError(f"{name} is blocked")

sys.meta_path.insert(0, Guard())
runpy.run_module(sys.argv.pop(1), run_name="__main__")
"""


def breaks_the_rules(node):
    match node:
        case ast.Import(names=names):
            return any(a.name.split(".")[0] not in ALLOWED for a in names)
        case ast.ImportFrom(module=module, level=0):
            return module.split(".")[0] not in ALLOWED
        case ast.Constant(value=value):
            return isinstance(value, float | complex)
        case ast.Call(func=ast.Name(id=name)):
            return name in BARRED_CALLS
    return isinstance(node, ast.Assert)  # -O would remove the check


def offences(source):
    return [node.lineno for node in ast.walk(ast.parse(source)) if breaks_the_rules(node)]


def test_the_source_keeps_the_rules():
    found = {path: offences(path.read_bytes()) for path in KERNEL.rglob("*.py")}
    assert KERNEL / "verdicts.py" in found
    assert {path: lines for path, lines in found.items() if lines} == {}


@pytest.mark.parametrize(
    "line",
    ["import os, numpy", "from qcheck.errors import x", "0.5", "1j", "float(x)", "assert x"],
)
def test_the_rules_notice(line):
    assert offences(f"def f():\n    {line}") == [2]


def alone(*arguments, flags=(), module="qcheck_kernel"):
    command = [sys.executable, *flags, "-c", ALONE, module, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.fixture(scope="module")
def certificates():
    programs = {"p": process("q = [H/sqrt(2)].f + [T/sqrt(2)].q")}
    return [
        certificate_of("steps(p) == 2", programs=programs),
        certificate_of("p == I", programs=programs),
        certificate_of("cos(t)^2 + sin(t)^2 == 1", parameters={"t": "angle"}),
    ]


@pytest.mark.parametrize("flags", [[], ["-O"]])
def test_it_runs_with_every_other_package_blocked(tmp_path, certificates, flags):
    for k, certificate in enumerate(certificates):
        (tmp_path / f"{k}.yaml").write_text(yaml.safe_dump(certificate))
    done = alone(tmp_path, flags=flags)
    assert (done.returncode, done.stderr) == (0, "")
    assert "proved: steps(p) == 2" in done.stdout
    assert "refuted: p == I" in done.stdout

    (tmp_path / "1.yaml").write_text(yaml.safe_dump({**certificates[1], "verdict": "proved"}))
    done = alone(tmp_path, flags=flags)
    assert (done.returncode, done.stderr) == (1, "")
    assert "1.yaml: rejected" in done.stdout


@pytest.mark.parametrize(
    "claim, status", [("(== 1 1)", 0), ("(== 1 2)", 1), ("(== 1e999999999 1)", 3), (None, 2)]
)
def test_exit_status(tmp_path, claim, status):
    if claim:
        text = f"certificate: 1\nstatement:\n  claim: {claim}\nverdict: proved\nproof: {{}}\n"
        (tmp_path / "c.yaml").write_text(text)
    assert alone(tmp_path).returncode == status


def test_the_block_works():
    assert "qcheck is blocked" in alone(module="qcheck").stderr
