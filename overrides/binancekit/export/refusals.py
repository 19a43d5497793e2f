"""Tells an error that denies a list from one that may pass."""

from __future__ import annotations

from http import HTTPStatus

from binancekit.errors import ApiError, RateLimited

# The key lacks the permission, or the account has never opened the product.
NOT_ALLOWED = (-1002, -2015, -3003)
# An unknown or internal error, a timeout, an overload, or a request that came too late.
_PASSING = (-1000, -1001, -1006, -1007, -1008, -1021)


def is_outage(error: ApiError) -> bool:
    """Whether the export should stop, to resume later. Some deployments lack whole services."""
    status = error.status or 0
    is_down = status >= HTTPStatus.INTERNAL_SERVER_ERROR and status != HTTPStatus.NOT_IMPLEMENTED
    return is_down or isinstance(error, RateLimited)


def is_unclear(error: ApiError) -> bool:
    """Whether it says nothing of the key's rights, as when a service answers that it is busy."""
    in_body = error.status == HTTPStatus.OK and error.code not in NOT_ALLOWED
    return not is_outage(error) and (in_body or error.code in _PASSING)
