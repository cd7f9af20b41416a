"""The one place that turns a user's file into text."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from framework.errors import InputError
from framework.files.code_pages import decode_code_page
from framework.files.limits import MAX_FILE_BYTES, require_size
from framework.paths import expand_path

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def read_bytes(path: Path | str, first: int = MAX_FILE_BYTES) -> bytes:
    """The content of a file, or only its `first` bytes, or else InputError."""
    try:
        file = expand_path(path)
        if file.is_dir():
            raise InputError(f"{path}: this is a folder, and a file is needed.")
        size = file.stat().st_size
        require_size(str(path), size, MAX_FILE_BYTES, "on disk")
        with file.open("rb") as stream:
            return stream.read(min(size or first, first))  # A pipe reports no size.
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot read it: {error.strerror}.") from None


def read_text(path: Path | str) -> str:
    """Read a text file in any common encoding. A guessed code page gives a warning.

    Args:
        path: The file.

    Returns:
        Its text, without a byte-order mark, and with line feeds for all kinds of line end.

    Raises:
        InputError: The file cannot be read, is too large, or is not text.
    """
    return decode(read_bytes(path), str(path))


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """Go through the lines of a text format, skipping blank lines and `#` comments.

    Args:
        text: The file's content.

    Yields:
        Each line's number, counted from 1, and the line without blanks at its ends.
    """
    for number, match in enumerate(re.finditer("^.*", text, re.MULTILINE), start=1):
        line = match[0].strip()
        if line.strip(";, \t") and not line.startswith("#"):
            yield number, line


def decode(raw: bytes, source: str) -> str:
    """Decode a file's content. `source` names it in messages."""
    encoding = _marked_encoding(raw)
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(
                f"{source}: it is cut off or damaged: byte {error.start} is not {encoding}."
            ) from None
        text = "\0" if b"\0" in raw else decode_code_page(raw, source)
    text = text.rstrip("\0\x1a") if text.strip("\0") else text
    if "\0" in text:
        raise InputError(f"{source}: this is not a text file.")
    # Python's csv module on Windows is apt to end a line with \r\r\n.
    for line_end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(line_end, "\n")
    return text.replace("\ufeff", "")


def _marked_encoding(raw: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16 without one, give away."""
    for mark, encoding in _MARKS.items():
        if raw.startswith(mark):
            return encoding
    head = raw[:400]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 > 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
