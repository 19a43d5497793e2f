"""Decodes bytes into models. A fast, exact pass runs first, and a tolerant one if it fails."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from decimal import Decimal, InvalidOperation, getcontext
from functools import cache
from typing import TYPE_CHECKING, Any, Protocol

import msgspec

from binancekit.errors import DecodeError
from binancekit.support.redaction import excerpt
from binancekit.wire.drift import LENIENT, Tolerance
from binancekit.wire.footprint import check_footprint
from binancekit.wire.non_numbers import spells_non_number, trapping
from binancekit.wire.tolerant import Conversion, Mismatch, hides_renames

if TYPE_CHECKING:
    from binancekit.wire.relaxed import RelaxedDecoder

MAX_REPLY_BYTES = 128 * 2**20
MAX_FRAME_BYTES = 4 * 2**20
MAX_DEPTH = 100

# msgspec stops at the interpreter's recursion limit, but a high limit lets the C stack overflow.
_SAFE_RECURSION_LIMIT = 10_000
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_BRACES_TO_BRACKETS = bytes.maketrans(b"{}", b"[]")
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))
_DECODE_ERRORS = (msgspec.DecodeError, ValueError, ArithmeticError, RecursionError)
# Each spelling of NaN and infinity has one of these, and most market data has neither.
_SMALL_N, _CAPITAL_N = b"nN"
_plain_json = msgspec.json.Decoder(float_hook=Decimal)


def as_bytes(data: str | bytes | bytearray | memoryview) -> bytes:
    if type(data) is bytes:
        return data
    if isinstance(data, str):
        return data.encode(errors="surrogatepass")
    if isinstance(data, bytes | bytearray | memoryview):
        return bytes(data)
    raise TypeError(f"expected JSON as str or bytes, not {type(data).__name__}")


def parse_json(body: bytes) -> Any:
    """Parse JSON into plain values, with a Decimal for each number that has a fraction."""
    _check_size(body)
    _check_depth(body)
    try:
        return trapping(_plain_json.decode, body.removeprefix(b"\xef\xbb\xbf"))
    except _DECODE_ERRORS as error:
        raise DecodeError(f"not JSON ({error}): {excerpt(body)!r}", body=body) from None


class Decode(Protocol):
    def __call__(self, body: bytes, tolerance: Tolerance = ..., /) -> Any: ...


def to_model(
    value: object, model: object, body: bytes = b"", tolerance: Tolerance = LENIENT
) -> Any:
    """Convert plain JSON tolerantly. An error quotes `body`, the JSON's original bytes."""
    conversion = Conversion(tolerance.strict)
    conversion.checks_each_value = spells_non_number(body or _as_json(value))
    result = trapping(_convert, conversion, value, model, body)
    tolerance.report(conversion.drifts, body)
    return result


def _as_json(value: object) -> bytes:
    return msgspec.json.encode(value, enc_hook=repr)


@cache
def decoder_for(model: object) -> Decode:
    if model is Any:
        return lambda body, tolerance=LENIENT: parse_json(body)
    try:
        exact = msgspec.json.Decoder(model, float_hook=Decimal).decode
    except TypeError:  # msgspec cannot decode a union of untagged models.
        return lambda body, tolerance=LENIENT: to_model(parse_json(body), model, body, tolerance)
    fallback = _fallback_for(model)
    exact_is_safe = not hides_renames(model)

    def decode(body: bytes, tolerance: Tolerance = LENIENT) -> object:
        if len(body) > _SAFE_RECURSION_LIMIT:
            _check_size(body)
            if sys.getrecursionlimit() > _SAFE_RECURSION_LIMIT:
                _check_depth(body)
        if not getcontext().traps[InvalidOperation]:
            return trapping(decode, body, tolerance)
        if (_SMALL_N in body or _CAPITAL_N in body) and spells_non_number(body):
            return to_model(parse_json(body), model, body, tolerance)
        if exact_is_safe and not fallback.in_use:
            try:
                return exact(body)
            except _DECODE_ERRORS:
                pass
        return fallback.decode(body, tolerance)

    return decode


def with_shortcut(
    envelope: object, tag: str | None, decode: Callable[[bytes], object], tolerance: Tolerance
) -> Callable[[bytes], Any]:
    """Decode a small frame of the event type `tag` in one step, and any other with `decode`."""
    if hides_renames(envelope):
        return decode
    try:
        exact = msgspec.json.Decoder(envelope, float_hook=Decimal).decode
    except TypeError:
        return decode
    fallback = _fallback_for(envelope)

    def shortcut(frame: bytes) -> object:
        if (
            len(frame) > _SAFE_RECURSION_LIMIT
            or ((_SMALL_N in frame or _CAPITAL_N in frame) and spells_non_number(frame))
            or not getcontext().traps[InvalidOperation]
        ):
            return decode(frame)
        relaxed = fallback.in_use
        try:
            if relaxed is None:
                event = exact(frame).event
                if tag is None or event.event_type == tag:
                    return event
            else:
                twin, conversion = relaxed.read(frame).event, Conversion(tolerance.strict)
                event = relaxed.restorers[type(twin)](twin, conversion)
        except (*_DECODE_ERRORS, Mismatch, KeyError):
            relaxed = None
        if relaxed is None or tag is None or event.event_type != tag or not conversion.is_odd:
            return decode(frame)
        tolerance.report(conversion.drifts, frame)
        return event

    return shortcut


@cache
def _fallback_for(model: object) -> _Fallback:
    return _Fallback(model)


class _Fallback:
    """Decodes the messages that msgspec refused, and learns to decode similar ones quickly."""

    def __init__(self, model: object) -> None:
        self._model = model
        self._relaxed: RelaxedDecoder | None = None
        # While messages stay odd, the exact pass would only fail on each of them.
        self.in_use: RelaxedDecoder | None = None

    def decode(self, body: bytes, tolerance: Tolerance) -> object:
        relaxed = self._relaxed
        if relaxed is not None:
            conversion = Conversion(tolerance.strict)
            try:
                result = relaxed.decode(body, conversion)
            except (*_DECODE_ERRORS, Mismatch):
                pass
            else:
                self.in_use = relaxed if conversion.is_odd else None
                tolerance.report(conversion.drifts, body)
                return result
        self.in_use = None
        conversion = Conversion(tolerance.strict)
        if relaxed is not None:
            conversion.new_tags = relaxed.new_tags
        result = _convert(conversion, parse_json(body), self._model, body)
        self._learn(conversion)
        tolerance.report(conversion.drifts, body)
        return result

    def _learn(self, conversion: Conversion) -> None:
        from binancekit.wire.relaxed import RelaxedDecoder

        old, tags = self._relaxed, conversion.new_tags
        fields = conversion.irregular_fields | (old.irregular_fields if old else frozenset())
        if old is None or (fields, tags) != (old.irregular_fields, old.new_tags):
            self._relaxed = RelaxedDecoder(self._model, fields, tags)


def _convert(conversion: Conversion, value: object, model: object, body: bytes) -> object:
    try:
        return conversion.convert(value, model)
    except Mismatch as error:
        raise DecodeError(
            f"{error.problem} at {error.path}: {excerpt(body)}", path=error.path, body=body
        ) from None


def too_large() -> DecodeError:
    return DecodeError(f"the reply is larger than the limit of {MAX_REPLY_BYTES // 2**20} MiB")


def _check_size(body: bytes) -> None:
    if len(body) > MAX_REPLY_BYTES:
        raise too_large()
    check_footprint(body)


def _check_depth(body: bytes) -> None:
    if body.count(b"[") + body.count(b"{") <= MAX_DEPTH:
        return
    brackets = _STRING.sub(b"", body).translate(_BRACES_TO_BRACKETS, _NOT_BRACKETS)
    too_deep = b"[" * (MAX_DEPTH + 1) in brackets
    if not too_deep:
        for _ in range(MAX_DEPTH):  # Each pass removes the innermost level.
            brackets = brackets.replace(b"[]", b"")
        # The count catches brackets that are opened and never closed.
        too_deep = b"[]" in brackets or brackets.count(b"[") > MAX_DEPTH
    if too_deep:
        raise DecodeError(f"the JSON is nested deeper than {MAX_DEPTH} levels", body=body)
