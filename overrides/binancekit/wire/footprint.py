"""Refuses JSON that is small enough to read, but would fill the memory once decoded."""

from __future__ import annotations

from binancekit.errors import DecodeError

MAX_DECODED_BYTES = 512 * 2**20

# Each of these characters can start a Python object, which takes at most about this many bytes.
_COSTS = {b"{": 250, b"[": 200, b",": 120, b":": 80}
_NOT_MARKS = bytes(set(range(256)) - set(b"".join(_COSTS) + b"\\"))
_WIDEST_CHARACTER = 4
_ALWAYS_FITS = MAX_DECODED_BYTES // (max(_COSTS.values()) + _WIDEST_CHARACTER)


def check_footprint(body: bytes) -> None:
    """Raise `DecodeError` unless the body's values are sure to fit. Nothing is decoded."""
    if len(body) <= _ALWAYS_FITS:
        return
    marks = body.translate(None, _NOT_MARKS)  # one pass, which leaves little to count
    is_narrow = body.isascii() and (b"\\" not in marks or b"\\u" not in body)
    text = len(body) * (1 if is_narrow else _WIDEST_CHARACTER)
    if text + sum(marks.count(mark) * cost for mark, cost in _COSTS.items()) > MAX_DECODED_BYTES:
        raise DecodeError(
            f"the reply has too many values to decode in {MAX_DECODED_BYTES // 2**20} MiB of memory"
        )
