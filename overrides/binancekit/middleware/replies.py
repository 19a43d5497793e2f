"""Words an outcome as the exchange would, where its own bytes are not to be had. No I/O."""

from __future__ import annotations

import math
from decimal import Decimal
from typing import Any

import msgspec

from binancekit.core.effects import Response
from binancekit.errors import (
    ApiError,
    BinanceError,
    InvalidOrder,
    OutcomeUnknown,
    RateLimited,
    ReplaceFailed,
)

RECOVERED = "x-binancekit-recovered"
_JSON = {"content-type": "application/json;charset=UTF-8"}
_UNKNOWN = "Timeout waiting for response from backend server. Send status unknown; execution status unknown."  # noqa: E501 - clients match the exchange's own words
_encode = msgspec.json.Encoder().encode


class BadRequest(ValueError):
    """A request that is refused unsent, with the exchange's code for its mistake."""

    def __init__(self, code: int, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.code, self.status = code, status


def refusal(status: int, code: int, message: str, **headers: str) -> Response:
    return Response(status, _JSON | headers, _encode({"code": code, "msg": message}))


def unknown_outcome() -> Response:
    """HTTP libraries repeat a request after 408 or 503 by themselves, and seldom after 504."""
    return refusal(504, -1007, _UNKNOWN)


def reply_for(error: Exception) -> Response:
    """Takes a BinanceError, or the ValueError or TypeError of a bad argument."""
    if isinstance(error, OutcomeUnknown):
        return unknown_outcome()
    if isinstance(error, BadRequest):
        return refusal(error.status, error.code, f"binancekit: {error}")
    if isinstance(error, ApiError):
        status, headers = error.status or 400, dict(_JSON)
        if isinstance(error, RateLimited):
            status, headers["retry-after"] = error.status or 429, str(math.ceil(error.retry_after))
        elif isinstance(error, ReplaceFailed) and error.status is None and error.code == -2021:
            status = 409
        return Response(status, headers, _encode(_as_item(error)))
    if isinstance(error, InvalidOrder):
        return refusal(400, -2010, f"binancekit: {error}")
    if isinstance(error, BinanceError):  # the exchange or the journal is out of reach
        return refusal(503, -1001, f"binancekit: {error}")
    return refusal(400, -1102, f"binancekit: {error}")


def rebuilt(response: Response, result: object) -> Response:
    """The reply to a call that was settled by look-ups. A batch keeps the items that it got."""
    plain = _as_item(result)
    if isinstance(result, list):
        try:
            sent = msgspec.json.decode(response.body, type=list[msgspec.Raw])
        except msgspec.MsgspecError:
            sent = []
        if len(sent) == len(result):
            triples = zip(result, plain, sent, strict=True)
            plain = [ours if was_lost(item) else theirs for item, ours, theirs in triples]
    return Response(200, _JSON | {RECOVERED: "true"}, _encode(plain))


def was_lost(result: object) -> bool:
    if isinstance(result, list):
        return any(map(was_lost, result))
    return isinstance(result, OutcomeUnknown) or getattr(result, "recovered", False) is True


def _as_item(result: object) -> Any:
    if isinstance(result, list):
        return list(map(_as_item, result))
    if isinstance(result, OutcomeUnknown):
        return {"code": -1007, "msg": _UNKNOWN}
    if not isinstance(result, ApiError):
        return _as_sent(msgspec.to_builtins(result, builtin_types=(Decimal,)))
    usual = -1003 if isinstance(result, RateLimited) else -1000
    item = {"code": result.code or usual, "msg": result.message}
    if isinstance(result, ReplaceFailed):
        item["data"] = _leg("cancel", result.canceled) | _leg("newOrder", result.placed)
    elif result.data is not None:
        item["data"] = _as_sent(result.data)
    return item


def _leg(name: str, leg: object) -> dict[str, Any]:
    verdict = "FAILURE" if isinstance(leg, ApiError) else "SUCCESS" if leg else "NOT_ATTEMPTED"
    return {f"{name}Result": verdict, f"{name}Response": leg and _as_item(leg)}


def _as_sent(value: Any) -> Any:
    """What the look-up did not tell is left out, and amounts are plain decimal text."""
    if isinstance(value, dict):
        pairs = value.items()
        return {k: _as_sent(v) for k, v in pairs if v is not None and k != "recovered"}
    if isinstance(value, list | tuple):
        return list(map(_as_sent, value))
    return f"{value:f}" if isinstance(value, Decimal) else value
