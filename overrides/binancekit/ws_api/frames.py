"""A call as a frame, and a frame as the `Response` that REST would have given. No I/O."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import msgspec

from binancekit.config.credentials import Credentials
from binancekit.core.effects import Call, Response
from binancekit.wire.encoding import Params

LOGON = "session.logon"
LOGOUT = "session.logout"
RATE_LIMITS = "x-mbx-rate-limits"  # a relayed reply keeps its `rateLimits` in this header
UNREADABLE = (msgspec.DecodeError, ValueError, RecursionError)
ABSENT = msgspec.Raw(b"")

_HEADERS = {"REQUEST_WEIGHT": "x-mbx-used-weight", "ORDERS": "x-mbx-order-count"}


class Frame(msgspec.Struct, rename="camel", gc=False):
    """A reply, or an event. Its members stay undecoded for whoever knows their models."""

    id: int | str | None = None
    status: int = 500  # a reply that does not say how it went may have been executed
    result: msgspec.Raw = ABSENT
    error: msgspec.Raw = ABSENT
    rate_limits: msgspec.Raw = ABSENT
    event: msgspec.Raw = ABSENT


class _Tagged(msgspec.Struct, gc=False):
    e: str | None = None


class _Count(msgspec.Struct, rename="camel", gc=False):
    rate_limit_type: str
    interval: str
    interval_num: int
    count: int


class _Ban(msgspec.Struct, rename="camel"):
    retry_after: int
    server_time: int | None = None


class _BanError(msgspec.Struct):
    data: _Ban


read_frame = msgspec.json.Decoder(Frame).decode
_read_counts = msgspec.json.Decoder(list[_Count]).decode
_encode = msgspec.json.Encoder().encode


def request_frame(
    call: Call, id: int, credentials: Credentials, *, logged_on: bool, booleans_as_text: bool
) -> bytes:
    operation = call.operation
    params = call.params.copy()
    if "" in params.values():
        params = {name: value for name, value in params.items() if value != ""}
    if booleans_as_text:
        for name, value in params.items():
            if type(value) is bool and name != "returnRateLimits":
                params[name] = _text(value)
    if operation.signed:
        params["timestamp"] = call.signed_time
        if not logged_on or operation.path == LOGON:
            params["apiKey"] = credentials.api_key
            params["signature"] = credentials.sign(_signed_text(params))
    elif operation.security != "NONE":
        params["apiKey"] = credentials.api_key
    if not params:
        return _encode({"id": id, "method": operation.path})
    return _encode({"id": id, "method": operation.path, "params": params})


def response_to(frame: Frame, now: Callable[[], int]) -> Response:
    """Build a `Response` from a frame. `now` gives the exchange's time in milliseconds."""
    headers = _usage_headers(frame.rate_limits)
    if frame.error:
        body = bytes(frame.error)
        return Response(frame.status, headers | _retry_header(body, now), body)
    return Response(frame.status, headers, bytes(frame.result))


def event_type(event: bytes) -> str | None:
    try:
        return msgspec.json.decode(event, type=_Tagged).e
    except UNREADABLE:
        return None


def _signed_text(params: Params) -> bytes:
    pairs = []
    for name in sorted(params):
        value = params[name]
        pairs.append(f"{name}={value if type(value) in (str, int) else _text(value)}")
    return "&".join(pairs).encode()


def _text(value: object) -> str:
    return _encode(value).decode()


def _usage_headers(rate_limits: msgspec.Raw) -> dict[str, str]:
    try:
        counts = _read_counts(rate_limits) if rate_limits else ()
    except UNREADABLE:  # unreadable usage counts do not make the result wrong
        return {}
    return {_header(c.rate_limit_type, c.interval, c.interval_num): str(c.count) for c in counts}


@lru_cache(maxsize=64)
def _header(limit_type: str, interval: str, number: int) -> str:
    return f"{_HEADERS.get(limit_type, limit_type)}-{number}{interval[:1]}".lower()


def _retry_header(error: bytes, now: Callable[[], int]) -> dict[str, str]:
    try:
        ban = msgspec.json.decode(error, type=_BanError).data
    except UNREADABLE:
        return {}
    return {"retry-after": str((ban.retry_after - (ban.server_time or now())) / 1000)}
