"""Operations for `request()`, and the methods that a caller may not send. No I/O."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from binancekit.support.registry import generated
from binancekit.ws_api.frames import LOGON, LOGOUT
from binancekit_api.descriptors import Cost, CostRule, Operation, Product, Reply

SUBSCRIBE = "userDataStream.subscribe"


def refuse_subscription(method: str) -> None:
    if method.startswith(SUBSCRIBE):
        raise ValueError(f"nothing here would read the events of {method}; use user_events()")


def plain_operation(product: Product, method: str, signed: bool, weight: int | None) -> Operation:
    """Return an operation that calls any method and gives its reply as plain JSON."""
    if not isinstance(method, str) or not method.isascii() or not method.strip():
        raise ValueError(f"method must be a name such as 'ticker.price', not {method!r}")
    if weight is not None and (type(weight) is not int or weight < 0):
        raise ValueError(f"weight must be 0 or more, not {weight!r}")
    name = method.rpartition("/")[2]  # a version may come first, as in "v3/order.place"
    if name in (LOGON, LOGOUT):
        raise ValueError(f"use {name.partition('.')[2]}(), so that the client knows how to sign")
    refuse_subscription(name)
    return _describe(product, method, signed, weight)


@lru_cache(maxsize=512)
def _describe(product: Product, method: str, signed: bool, weight: int | None) -> Operation:
    operations = generated(product.name, "ws_api").OPERATIONS.values()
    known: Operation | None = next((op for op in operations if op.path == method), None)
    rules = (CostRule(1 if weight is None else weight),)
    costs = tuple(Cost(b, rules) for b in product.buckets if b.limit_type == "REQUEST_WEIGHT")
    return Operation(
        name=f"WS {method}",
        method="WS",
        path=method,
        summary="",
        security="USER_DATA" if signed else known.security if known else "NONE",
        repeat="safe" if known and known.repeat == "safe" else "never",
        params=(),
        costs=known.costs if known and weight is None else costs,
        replies=(Reply(Any),),
        urgent=known is not None and known.urgent,
    )
