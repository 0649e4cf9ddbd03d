"""Certificates as text, and their folder on disk."""

from pathlib import Path

import yaml

from qcheck.outputs import write_atomically
from qcheck_kernel import documents
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.verdicts import FORMAT

DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
OPENING = f"certificate: {FORMAT}\n"


def _named(table: dict[str, Tree]) -> dict[str, str]:
    return {str(name): write(tree) for name, tree in table.items()}


def certificate_text(statement: Statement, verdict: str, proof: dict[str, object]) -> str:
    parts = {
        "claim": write(statement.claim),
        "parameters": _named(statement.parameters),
        "assume": [write(tree) for tree in statement.assume],
        "define": _named(statement.define),
        "programs": _named(statement.programs),
    }
    stated = {key: part for key, part in parts.items() if part}
    rest = {"statement": stated, "verdict": verdict, "proof": proof}
    return OPENING + yaml.dump(rest, Dumper=DUMPER, sort_keys=False, allow_unicode=True, width=100)


def is_certificate(path: Path) -> bool:
    """Whether it says `certificate: 1`, in any layout. Nothing else is ever replaced or removed."""
    try:
        with path.open("rb") as stream:
            if stream.readline(100).strip() == OPENING.strip().encode():
                return True  # however damaged the rest may be
        document = documents.read(path)
    except (OSError, Rejected, Limit):
        return False
    return isinstance(document, dict) and document.get("certificate") == FORMAT


def store(path: Path, text: str) -> None:
    data = text.encode()
    if path.is_file() and (old := path.read_bytes()):
        if old == data:
            return
        if not is_certificate(path):
            raise FileExistsError(0, "it holds something other than a certificate", str(path))
    write_atomically(path, data)


def discard(path: Path) -> None:
    if is_certificate(path):
        path.unlink(missing_ok=True)
