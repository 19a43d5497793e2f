"""The limits that an exchangeInfo reply announces, as far as they can be read."""

from __future__ import annotations

from typing import Any

import msgspec

from binancekit.errors import DecodeError
from binancekit.wire.decoding import to_model


class _Limit(msgspec.Struct, rename="camel"):
    rate_limit_type: str | None = None
    interval: str | None = None
    interval_num: int | None = None
    limit: int | None = None


def announced_limits(info: object) -> list[Any]:
    """Skip each limit type that has an unreadable entry, or that limit would seem to be gone."""
    if isinstance(info, dict):  # from request()
        try:
            limits = to_model(info.get("rateLimits", []), list[_Limit])
        except DecodeError:
            return []
    else:
        limits = getattr(info, "rate_limits", None) or []
    if not all(entry.rate_limit_type for entry in limits):
        return []
    doubtful = {
        entry.rate_limit_type
        for entry in limits
        if None in (entry.interval, entry.interval_num, entry.limit)
    }
    return [entry for entry in limits if entry.rate_limit_type not in doubtful]
