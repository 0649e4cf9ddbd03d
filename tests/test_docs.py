"""Each example in the manual runs, and prints what the manual says.

A `yaml` block that opens with `# name.yaml` is that file, and so is a `qasm` block that opens with
`// name.qasm`. A `console` block holds commands, and a `pycon` block a Python session.
"""

import doctest
import re
import shlex
import subprocess
import sys

import pytest

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MODULES = {"qcheck": "qcheck", "qcheck-kernel": "qcheck_kernel"}


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def write_files(page, folder):
    for text in blocks(page, "yaml"):
        (folder / re.match(r"# (\S+)\n", text)[1]).write_text(text, encoding="utf-8")
    for text in blocks(page, "qasm"):
        (folder / re.match(r"// (\S+)\n", text)[1]).write_text(text, encoding="utf-8")


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "pycon")], ids=lambda p: p.name)
def test_python_sessions(page, tmp_path, monkeypatch):
    write_files(page, tmp_path)
    monkeypatch.chdir(tmp_path)
    session = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(test)
    assert attempted and not failed


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "console")], ids=lambda p: p.name)
def test_examples(page, tmp_path):
    write_files(page, tmp_path)
    for example in "".join(blocks(page, "console")).split("$ ")[1:]:
        command, _, expected = example.partition("\n")
        program, *arguments = shlex.split(command)
        done = subprocess.run(
            [sys.executable, "-X", "utf8", "-m", MODULES[program], *arguments],
            cwd=tmp_path,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert done.stdout == expected, command


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links(page):
    links = re.findall(r"\]\(([\w./-]+\.(?:md|svg|png))\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).is_file()] == []
