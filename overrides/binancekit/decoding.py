"""Bytes to models: a strict, fast pass first, and a tolerant one only if that fails."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import Any

import msgspec

from binancekit.errors import DecodeError
from binancekit.redaction import excerpt
from binancekit.tolerant import Mismatch, convert

MAX_REPLY_BYTES = 128 * 2**20
MAX_FRAME_BYTES = 64 * 2**20
MAX_DEPTH = 100

# msgspec stops at the interpreter's recursion limit, which guards the C stack only if modest.
_SAFE_RECURSION_LIMIT = 10_000
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_BRACES_TO_BRACKETS = bytes.maketrans(b"{}", b"[]")
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))
_plain_json = msgspec.json.Decoder(float_hook=Decimal)


def as_bytes(data: str | bytes | bytearray | memoryview) -> bytes:
    if isinstance(data, str):
        return data.encode(errors="surrogatepass")
    if isinstance(data, bytes | bytearray | memoryview):
        return bytes(data)
    raise TypeError(f"expected JSON as str or bytes, not {type(data).__name__}")


def parse_json(body: bytes) -> Any:
    """Plain JSON, with a Decimal for each number that has a fraction."""
    _check_size(body)
    _check_depth(body)
    try:
        return _plain_json.decode(body.removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.DecodeError, ValueError, ArithmeticError, RecursionError) as error:
        raise DecodeError(f"not JSON ({error}): {excerpt(body)!r}", body=body) from None


def to_model(value: Any, model: Any, body: bytes = b"") -> Any:
    """Convert plain JSON tolerantly. `body` is where it came from, for the error."""
    try:
        return convert(value, model)
    except Mismatch as error:
        raise DecodeError(
            f"{error.problem} at {error.path}: {excerpt(body)}", path=error.path, body=body
        ) from None


@cache
def decoder_for(model: Any) -> Callable[[bytes], Any]:
    def tolerant(body: bytes) -> Any:
        return to_model(parse_json(body), model, body)

    if model is Any:
        return parse_json
    try:
        strict = msgspec.json.Decoder(model, float_hook=Decimal).decode
    except TypeError:  # msgspec takes no union of untagged models
        return tolerant

    def decode(body: bytes) -> Any:
        if len(body) > _SAFE_RECURSION_LIMIT:
            _check_size(body)
            if sys.getrecursionlimit() > _SAFE_RECURSION_LIMIT:
                _check_depth(body)
        try:
            return strict(body)
        except (msgspec.DecodeError, ValueError, ArithmeticError, RecursionError):
            return tolerant(body)

    return decode


def too_large() -> DecodeError:
    return DecodeError(f"the reply is larger than the limit of {MAX_REPLY_BYTES // 2**20} MiB")


def _check_size(body: bytes) -> None:
    if len(body) > MAX_REPLY_BYTES:
        raise too_large()


def _check_depth(body: bytes) -> None:
    if body.count(b"[") + body.count(b"{") <= MAX_DEPTH:
        return
    brackets = _STRING.sub(b"", body).translate(_BRACES_TO_BRACKETS, _NOT_BRACKETS)
    too_deep = b"[" * (MAX_DEPTH + 1) in brackets
    if not too_deep:
        for _ in range(MAX_DEPTH):  # each pass peels off the innermost level
            brackets = brackets.replace(b"[]", b"")
        too_deep = b"[]" in brackets or brackets.count(b"[") > MAX_DEPTH  # or never closed
    if too_deep:
        raise DecodeError(f"the JSON is nested deeper than {MAX_DEPTH} levels", body=body)
