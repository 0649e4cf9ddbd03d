"""Files that a command writes for the user: whole, and never over something of another kind."""

import os
from collections.abc import Callable
from pathlib import Path
from uuid import uuid4

from qcheck.errors import InputError, Place


def write_atomically(path: Path, data: bytes) -> None:
    """A reader sees the old file or the new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{uuid4().hex}.tmp")
    try:
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def require_replaceable(path: Path, kind: str, is_of_kind: Callable[[Path], bool]) -> None:
    if path.exists() and not (path.is_file() and (not path.stat().st_size or is_of_kind(path))):
        message = f"this exists and is not {kind}, so it is left as it is"
        raise InputError(Place(str(path)), message, "choose another name with -o")


def save(path: Path, text: str) -> None:
    try:
        write_atomically(Path(os.path.realpath(path)), text.encode())  # a link stays a link
    except OSError as error:
        message = f"cannot write this file: {error.strerror}"
        raise InputError(Place(str(path)), message, "choose another place with -o") from None
