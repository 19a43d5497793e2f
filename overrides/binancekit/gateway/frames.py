"""A bot's WebSocket API request, and the frame that answers it. No I/O."""

from __future__ import annotations

import re
from typing import Any

import msgspec

from binancekit.core.effects import Response
from binancekit.middleware.forms import read_json
from binancekit.middleware.replies import BadRequest
from binancekit.ws_api.frames import RATE_LIMITS

Id = int | str | None
_is_method = re.compile(r"(v[0-9]{1,2}/)?[A-Za-z0-9]+(\.[A-Za-z0-9]+){0,5}").fullmatch
_encode = msgspec.json.Encoder().encode


def read_request(text: str) -> tuple[Id, dict[str, Any]]:
    frame = read_json(text)
    if not isinstance(frame, dict) or type(id := frame.get("id")) not in (int, str, type(None)):
        raise BadRequest(-1135, "Invalid JSON request: it must be an object with an id")
    try:
        _encode(frame)
    except (ValueError, OverflowError, RecursionError):  # half of a surrogate pair, for one
        raise BadRequest(-1135, "Invalid JSON request: it has text that is not Unicode") from None
    return id, frame


def call_in(frame: dict[str, Any]) -> tuple[str, dict[str, Any]]:
    method, params = frame.get("method"), frame.get("params")
    if not isinstance(method, str) or len(method) > 100 or not _is_method(method):
        raise BadRequest(-1020, "This operation is not supported.")
    if not isinstance(params, dict | None):
        raise BadRequest(-1135, "Invalid JSON request: params must be an object")
    return method, params or {}


def result(value: object) -> Response:
    return Response(200, {}, _encode(value))


def reply_frame(id: Id, response: Response, *, shows_limits: bool) -> bytes:
    member = b"result" if response.status == 200 else b"error"
    # Some clients need the key, even in a reply for which the exchange gave no counts.
    limits = response.headers.get(RATE_LIMITS, "[]") if shows_limits else None
    return b'{"id":%s,"status":%d,"%s":%s%s}' % (
        _encode(id),
        response.status,
        member,
        response.body or b"null",
        b',"rateLimits":' + limits.encode() if limits else b"",
    )


def event_frame(subscription: int, event: bytes) -> bytes:
    return b'{"subscriptionId":%d,"event":%s}' % (subscription, event)
