"""Reads the exchange's error objects, including those nested in another reply."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from binancekit.errors import ApiError
from binancekit.support.redaction import redact
from binancekit_api.common import CODES


def is_order_limit(code: int | None, data: object) -> bool:
    """Whether the order limit was hit. A cancel-and-replace says so in its new order's reply."""
    leg = item_error(data.get("newOrderResponse")) if isinstance(data, dict) else None
    return any(each in CODES.too_many_orders for each in (code, leg and leg.code))


def item_error(item: object) -> ApiError | None:
    """Return the error in one batch item, or in one half of a cancel-and-replace, if any."""
    if isinstance(item, dict) and "msg" in item and (error_code(item) or 0) < 0:
        return ApiError(redact(str(item["msg"])), code=error_code(item))
    return None


def error_code(body: Mapping[str, Any]) -> int | None:
    try:
        return int(body["code"])
    except (KeyError, TypeError, ValueError):
        return None
