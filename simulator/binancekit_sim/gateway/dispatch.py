"""One request from start to finish: charge, authenticate, check, handle, refund."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Any

from ..accounts import Account
from ..contract.catalog import Operation
from ..errors import Refusal, not_simulated
from ..exchange import Exchange
from ..limits import Charge, Window
from .auth import check_signature, check_timestamp, identify
from .calls import HANDLERS, Call, Handler


@dataclass(slots=True, repr=False)
class Request:
    """`payload` is what the signature covers; `session` is an account that has logged on.

    `handler` is given for the methods that a connection answers itself.
    """

    operation: Operation
    sent: Mapping[str, Any]
    ip: str
    api_key: str | None
    payload: bytes
    session: Account | None = None
    handler: Handler | None = None


@dataclass(slots=True)
class Reply:
    """`windows` are the limits that the call touched, as they stand after it."""

    status: int = 200
    body: Any = None
    windows: list[Window] = field(default_factory=list)
    retry_at: int | None = None


def dispatch(exchange: Exchange, request: Request) -> Reply:
    reply = Reply()
    try:
        body = _run(exchange, request, reply.windows)
        reply.body = exchange.faults.change_reply(request.operation, body)
    except Refusal as refusal:
        reply.status, reply.body, reply.retry_at = refusal.status, refusal.body, refusal.retry_at
    return reply


def _run(exchange: Exchange, request: Request, windows: list[Window]) -> Any:
    operation, limiter = request.operation, exchange.limiter
    # A malformed request still costs weight, and a bad key is reported before a bad parameter.
    try:
        params, malformed = operation.parameters.read(request.sent), None
    except Refusal as refusal:
        params, malformed = {}, refusal
    costs = operation.tariff.costs(params)
    if extra := exchange.faults.extra_weight(operation):
        for name in costs:
            if limiter.buckets[name].type not in ("ORDERS", "RAW_REQUESTS"):
                costs[name] += extra

    def charge(caller: object, per_account: bool) -> list[Charge]:
        charges = [
            (limiter.window(name, caller, operation.route), cost)
            for name, cost in costs.items()
            if limiter.buckets[name].per_account == per_account
        ]
        windows.extend(window for window, _ in charges)
        limiter.charge(charges)
        return charges

    charges = charge(request.ip, per_account=False)
    account = _authenticate(exchange, request)
    if malformed:
        raise malformed
    call = Call(exchange, operation.product, params, account, operation.id)
    try:
        charges += charge(account.uid, per_account=True) if account else ()
    except Refusal as refusal:
        if params.get("orderRateLimitExceededMode") != "CANCEL_ONLY":
            raise
        call.over_order_limit = refusal
    try:
        body = _handle(request, call)
    except Refusal as refusal:
        # A replacement that reached the engine counts as an order, even if it was not attempted.
        for window, cost in charges:
            if window.bucket.type == "ORDERS" and "data" not in refusal.body:
                window.used -= cost
        raise
    for window, cost in charges:
        if window.bucket.group in operation.tariff.free_on_success:
            window.used -= cost
    return body


def _authenticate(exchange: Exchange, request: Request) -> Account | None:
    if not request.operation.needs_key:
        return None
    session = None if request.api_key else request.session
    account = session or identify(exchange.accounts, request.api_key)
    if request.operation.signed:
        check_timestamp(request.sent, exchange.clock.now())
        if not session:
            check_signature(account, request.payload, request.sent.get("signature"))
    return account


def _handle(request: Request, call: Call) -> Any:
    operation = request.operation
    handler = request.handler or HANDLERS.get((operation.product, operation.id))
    try:
        if handler is None:
            raise not_simulated(operation.route)
        return handler(call)
    except Refusal as refusal:
        if refusal.status != HTTPStatus.NOT_IMPLEMENTED or not call.exchange.examples:
            raise
    # An example has no place for the refusal of one batch item.
    for value in call.params.values():
        for item in value if isinstance(value, list) else ():
            if isinstance(item, Refusal):
                raise item
    return operation.example
