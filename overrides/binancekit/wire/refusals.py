"""Reads the exchange's error objects, also where they stand inside another reply."""

from __future__ import annotations

from typing import Any

from binancekit.errors import ApiError
from binancekit.support.redaction import redact

TOO_MANY_REQUESTS = -1003
TOO_MANY_ORDERS = -1015


def is_order_limit(code: int | None, data: Any) -> bool:
    """A cancel-and-replace has a code of its own, and names the limit in its second leg."""
    leg = item_error(data.get("newOrderResponse")) if isinstance(data, dict) else None
    return TOO_MANY_ORDERS in (code, leg and leg.code)


def item_error(item: Any) -> ApiError | None:
    """The refusal of one batch item, or of one leg of a cancel-and-replace."""
    if isinstance(item, dict) and "msg" in item and (error_code(item) or 0) < 0:
        return ApiError(redact(str(item["msg"])), code=error_code(item))
    return None


def error_code(body: dict[str, Any]) -> int | None:
    try:
        return int(body["code"])
    except (KeyError, TypeError, ValueError):
        return None
