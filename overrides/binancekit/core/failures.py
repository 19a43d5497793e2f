"""Reads a refusal, and decides whether the exchange may have acted anyway."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from http import HTTPStatus

from binancekit.core.effects import NotSent, Response
from binancekit.errors import ApiError, DecodeError, RateLimited, is_conclusive
from binancekit.support.redaction import excerpt, redact
from binancekit.wire.decoding import parse_json
from binancekit.wire.refusals import error_code, is_order_limit
from binancekit.wire.success import reported_failure
from binancekit_api.common import CODES
from binancekit_api.descriptors import Success

_SHORTEST_BAN = 120.0
_ORDER_WINDOW = 10
_WEIGHT_WINDOW = 60
_BANNED_UNTIL = re.compile(r"banned until (\d{13})")
_opens_with_error_code = re.compile(
    rb'\s*\{\s*(?:"msg"\s*:\s*"(?:[^"\\]|\\.)*+"\s*,\s*)?"code"\s*:\s*"?-'
).match


def may_have_executed(failure: Exception, *, overload_means_refused: bool = False) -> bool:
    """Return False only if the exchange certainly did nothing."""
    if isinstance(failure, NotSent):
        return False
    if not isinstance(failure, ApiError):  # no reply, or one that we cannot read
        return True
    if failure.code in CODES.unknown_result:
        return True
    is_limit = isinstance(failure, RateLimited)
    if overload_means_refused and (failure.status in (503, None) or is_limit):
        message = failure.message.lower()
        # A gateway's own 503 page says "Service Unavailable" too, but then holds markup.
        if failure.code in CODES.overloaded or message.startswith(CODES.overload_messages):
            return False
    if failure.code in CODES.disconnected + CODES.overloaded:
        return True
    if failure.status is None:  # one item of a batch, or a call that we held back
        return False
    if failure.status == 200:
        return not is_conclusive(failure)
    return failure.status == 408 or not 400 <= failure.status < 500


def worth_retrying(failure: Exception) -> bool:
    """Whether a call that changes nothing might succeed if it is sent again."""
    if isinstance(failure, RateLimited):
        return failure.status is not None  # the limiter then waits, or refuses a long ban
    if isinstance(failure, ApiError):
        temporary = failure.code in CODES.unknown_result + CODES.disconnected + CODES.overloaded
        return temporary or failure.status in (408, 500, 502, 503, 504)
    return not isinstance(failure, DecodeError)


def is_refusal(response: Response) -> bool:
    return not 200 <= response.status < 300 or _opens_with_error_code(response.body) is not None


def read_reported_failure(
    rule: Success, response: Response, now: int, secrets: Iterable[str]
) -> ApiError | None:
    """The refusal in a reply whose status claims success, if there is one."""
    if response.status != 200 or not (error := reported_failure(rule, response.body, secrets)):
        return None
    return as_rate_limit(error, response, now) or error


def read_refusal(response: Response, now: int, secrets: Iterable[str]) -> ApiError:
    """Turn a refusal into an error. `now` is the exchange's time in milliseconds."""
    status = response.status
    try:
        body = parse_json(response.body)
    except DecodeError:
        body = None
    if isinstance(body, dict) and "msg" in body:
        code, message, data = error_code(body), redact(str(body["msg"]), secrets), body.get("data")
    else:
        code, data = None, None
        message = excerpt(response.body, secrets) or f"empty reply: {_phrase(status)}"
    error = ApiError(message, code=code, status=status, data=data)
    return as_rate_limit(error, response, now) or error


def as_rate_limit(
    error: ApiError, response: Response, now: int, own_codes: tuple[int, ...] = ()
) -> RateLimited | None:
    """Convert `error` if it reports a rate limit, for all of `response` or for one item.

    `own_codes` report one only in the product that was called.
    """
    status, code, data = response.status, error.code, error.data
    if (
        status not in (418, 429)
        and code not in CODES.too_many_requests + CODES.too_many_orders + own_codes
    ):
        return None
    wait = _retry_after(response, is_order_limit(code, data), error.message, now)
    return RateLimited(error.message, retry_after=wait, code=code, status=status, data=data)


def _phrase(status: int) -> str:
    try:
        return HTTPStatus(status).phrase
    except ValueError:
        return "unknown status"


def _retry_after(response: Response, order_limit: bool, message: str, now: int) -> float:
    try:
        seconds = float(response.headers.get("retry-after", ""))
        if math.isfinite(seconds) and seconds >= 0:
            return seconds or 1.0  # a zero stands for a wait of under a second
    except ValueError:
        pass
    if until := _BANNED_UNTIL.search(message):
        return max((int(until[1]) - now) / 1000, 1.0)
    if response.status == 418:
        return _SHORTEST_BAN
    window = _ORDER_WINDOW if order_limit else _WEIGHT_WINDOW
    return window - now / 1000 % window
