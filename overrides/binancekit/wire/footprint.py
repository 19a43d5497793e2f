"""Refuses JSON that is small enough to read, but would fill the memory once decoded."""

from __future__ import annotations

from binancekit.errors import DecodeError

MAX_DECODED_BYTES = 512 * 2**20

# Each of these characters can start a Python object, which takes at most about this many bytes.
_COSTS = {b"{": 250, b"[": 200, b",": 120, b":": 80}
_WIDEST_CHARACTER = 4
_ALWAYS_FITS = MAX_DECODED_BYTES // (max(_COSTS.values()) + _WIDEST_CHARACTER)


def check_footprint(body: bytes) -> None:
    """Raise `DecodeError` unless the body's values are sure to fit. Nothing is decoded."""
    if len(body) <= _ALWAYS_FITS:
        return
    text = len(body) * (1 if body.isascii() and b"\\u" not in body else _WIDEST_CHARACTER)
    if text + sum(body.count(mark) * cost for mark, cost in _COSTS.items()) > MAX_DECODED_BYTES:
        raise DecodeError(
            f"the reply has too many values to decode in {MAX_DECODED_BYTES // 2**20} MiB of memory"
        )
