"""Reads the small text files that people hand to a command, however their editor saved them."""

from __future__ import annotations

from pathlib import Path

from binancekit.support.byte_order import marked_encoding

_MAX_BYTES = 2**20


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
    encoding = marked_encoding(data) or "utf-8"
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    return data.decode(encoding, errors="replace").replace("\ufeff", "").rstrip("\x1a")
