"""Bytes as an editor saved them, to the text that their author saw."""

import codecs
import re

from qcheck.errors import InputError, Place

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# These look like a plain space, and come with text that is pasted from a page or a paper.
SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
IN_UTF8 = re.compile(rb"[\xc2-\xd6\xd8-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")


def plain(text: str) -> str:
    return SPACES.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def _marked(data: bytes) -> str | None:
    """By its byte-order mark; or, as YAML has it, by the zero byte of a first letter in UTF-16."""
    for mark, name in MARKS:
        if data.startswith(mark):
            return name
    if data[:2].count(0) == 1 and data[:4].count(0) <= 2 <= len(data):
        return "utf-16-le" if data[0] else "utf-16-be"
    return None


def _place(path: str, error: UnicodeDecodeError) -> Place:
    before = error.object[: error.start].decode(error.encoding, errors="replace")
    lines = plain(before.removeprefix("\ufeff")).split("\n")
    return Place(path, len(lines), len(lines[-1]) + 1, 1, lines[-1])


def decoded(data: bytes, path: str) -> tuple[str, str]:
    """The text, and a note if it was read as Windows-1252: nothing in a file says that it is."""
    encoding = _marked(data)
    try:
        return plain(data.decode(encoding or "utf-8")), ""
    except UnicodeDecodeError as error:
        place, named = _place(path, error), error.encoding.upper()
    text = data.decode("cp1252", errors="replace")
    if encoding or "\ufffd" in text or IN_UTF8.search(data):
        message = f"this byte is not {named}, and the file is not Windows-1252 either"
        raise InputError(place, message, "retype the character, and save the file as UTF-8")
    note = (
        f"{path}:{place.line}:{place.column}: note: this is not UTF-8, so was read as Windows-1252"
    )
    return plain(text), note
