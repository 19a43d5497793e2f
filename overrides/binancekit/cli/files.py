"""Reads the small text files that people hand to a command, however their editor saved them."""

from __future__ import annotations

import codecs
from pathlib import Path

_MAX_BYTES = 2**20
# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_text(path: Path, kind: str) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(_MAX_BYTES + 1)
    except OSError as error:
        raise ValueError(f"cannot read the {kind} {path}: {error.strerror}") from None
    if len(data) > _MAX_BYTES:
        raise ValueError(f"the {kind} {path} is too large: the limit is 1 MiB")
    return decode_text(data)


def decode_text(data: bytes) -> str:
    """Bytes that fit no Unicode encoding become U+FFFD, which does no harm in a comment."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    return data.decode(encoding, errors="replace").replace("\ufeff", "").rstrip("\x1a")
