"""Takes a request in the exchange's own form through the engine, and gives back its own bytes.

The httpx transports and the gateway are shells on `relay`. No I/O.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

from msgspec import Struct

from binancekit.core.effects import Call, Flow, Response
from binancekit.core.engine import Engine
from binancekit.core.inquiry import recv_window_of
from binancekit.core.sweep import Unreported
from binancekit.errors import BinanceError, OutcomeUnknown, ReplaceFailed
from binancekit.middleware import replies
from binancekit.middleware.forms import CREDENTIALS, arguments_of, merged, pairs_of, read_json
from binancekit_api.descriptors import Operation

_PASSED_HEADERS = ("content-type", "retry-after", "x-mbx-", "x-sapi-", replies.RECOVERED)
_SIGNATURE = re.compile(rb"""(signature(?:=|%3[Dd]|["']: ?["']))[\w%+/=]{20,}""")
_HIDDEN = b"***"
# The program reads the reply itself, so a field that differs from the spec is its own affair.
_SILENT = Unreported()


class Incoming(Struct, frozen=True):
    """Another program's request. `operation` is None for a REST path that the spec lacks."""

    operation: Operation | None
    given: Mapping[str, Any]
    method: str = ""  # these two are needed only without an operation
    path: str = ""
    idempotency_key: str | None = None
    valid_until: int | None = None  # by the exchange's clock; a change must not act later
    timeout: float | None = None  # for one try, after which a lost reply is looked up


def read_request(
    operation: Operation | None,
    method: str,
    path: str,
    query: bytes,
    body: bytes,
    headers: Mapping[str, str],
) -> Incoming:
    """Read an HTTP request, whose `headers` ignore case."""
    if headers.get("x-mbx-time-unit", "MILLISECOND").upper() != "MILLISECOND":
        raise replies.BadRequest(
            -1020, "X-MBX-TIME-UNIT is not supported; times are in milliseconds"
        )
    pairs = pairs_of(query)
    if not (body and "json" in headers.get("content-type", "")):
        given = merged(operation, pairs, pairs_of(body))
    elif isinstance(fields := read_json(body), dict):
        given = fields | merged(operation, pairs, [])
    else:
        raise replies.BadRequest(-1100, "a JSON body must be an object of parameters")
    return Incoming(operation, given, method, path, headers.get("idempotency-key"))


def relay(
    engine: Engine,
    incoming: Incoming,
    adjust: Callable[[Call], object] | None = None,
    doubts: list[OutcomeUnknown] | None = None,
) -> Flow[Response]:
    """Every outcome is a reply. `adjust` may change the call, or refuse it by raising.

    The items of a batch that stay unknown are added to `doubts`.
    """
    call = None
    try:
        call = _prepare(engine, incoming)
        if adjust is not None:
            adjust(call)
        response, result = yield from engine.flow(call)
    except (BinanceError, ValueError, TypeError) as error:
        if call is not None and call.timestamp is not None and not isinstance(error, BinanceError):
            return replies.unknown_outcome()  # it was sent, so this must not read as a refusal
        own = call and _own_refusal(call, error)
        return _presentable(own or replies.reply_for(error), engine)
    if doubts is not None and isinstance(result, list):
        doubts += [item for item in result if isinstance(item, OutcomeUnknown)]
    is_whole = response.status == 200 and response.body
    if call.operation.reconcile and (replies.was_lost(result) or not is_whole):
        response = replies.rebuilt(response, result)
    return _presentable(response, engine)


def _prepare(engine: Engine, incoming: Incoming) -> Call:
    operation, given = incoming.operation, incoming.given
    if operation is None:
        params = {name: value for name, value in given.items() if name not in CREDENTIALS}
        signed = "signature" in given or "timestamp" in given
        call = engine.prepare_request(
            incoming.method, incoming.path, params, signed, None, incoming.timeout
        )
    else:
        arguments, others = arguments_of(operation, given)
        key = None if operation.repeat == "safe" else incoming.idempotency_key
        call = engine.prepare(operation, arguments, incoming.timeout, others, key)
    call.tolerance, call.is_relayed = _SILENT, True
    if incoming.valid_until is not None and call.operation.repeat != "safe":
        call.latest_stamp = incoming.valid_until - recv_window_of(call.params)
    return call


def _own_refusal(call: Call, error: Exception) -> Response | None:
    """The exchange's reply, if the error says no more than it did."""
    if call.refusal is None:
        return None
    refusal, response = call.refusal
    if isinstance(error, ReplaceFailed):
        was_looked_up = replies.was_lost([error.canceled, error.placed])
        is_same = error.data is not None and error.data is getattr(refusal, "data", None)
        return response if is_same and not was_looked_up else None
    return response if error is refusal else None


def _presentable(response: Response, engine: Engine) -> Response:
    headers = {n: v for n, v in response.headers.items() if n.startswith(_PASSED_HEADERS)}
    headers.setdefault("content-type", "application/json;charset=UTF-8")
    body = response.body
    if response.status != 200:  # a proxy's error page may quote the request
        for secret in engine.credentials.secrets:
            body = body.replace(secret.encode(), _HIDDEN)
        body = _SIGNATURE.sub(rb"\1" + _HIDDEN, body)
    return Response(response.status, headers, body)
