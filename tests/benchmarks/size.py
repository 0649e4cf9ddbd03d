"""The kernel's lines of code: all of them, and those that the README's certificate loads."""

import subprocess
import sys
from pathlib import Path

from qcheck.audit.trusted import lines_of_code, trusted_base
from support import process, result_of

LOADED = """
import sys
from qcheck_kernel import cli, documents, verdicts
verdicts.check(documents.load(sys.stdin.buffer.read()))
print(*(m.__file__ for n, m in sys.modules.items() if n.startswith("qcheck_kernel")), sep="\\n")
"""


def main():
    loop = process("try = [sqrt(5/8)*V3].f + [sqrt(3/8)*I].try")
    text = result_of("p == V3", define={"V3": "(I + 2*i*Z)/sqrt(5)"}, programs={"p": loop}).text
    paths = subprocess.check_output([sys.executable, "-c", LOADED], input=text, encoding="utf-8")
    loaded = sum(lines_of_code(Path(path).read_text("utf-8")) for path in paths.splitlines())
    print(f"the kernel has {trusted_base().lines} lines of code; a process loads {loaded}")
