"""Tells listeners, such as a live account, what each call that changes state has done."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from msgspec import Struct

from binancekit.core.effects import Call
from binancekit.core.inquiry import orders_in
from binancekit.errors import DecodeError
from binancekit.hooks import log
from binancekit.support.registry import known_operation
from binancekit.wire.decoding import parse_json
from binancekit.wire.encoding import Params
from binancekit.wire.refusals import item_error
from binancekit_api.descriptors import Operation

_LEGS = {"cancel": "cancelResponse", "place": "newOrderResponse"}


class Receipt(Struct, frozen=True):
    """One thing that took effect: a call, an item of a batch, or a leg of a cancel-and-replace."""

    operation: Operation  # the spec's own, also for `request()`
    kind: str | None  # "place", "cancel", "amend", "transfer", "sweep" (a cancel-all) or None
    params: Params  # in the exchange's spelling; of a batch, those of this item
    reply: Any  # plain JSON, which listeners must not change
    sent_at: int  # the request's timestamp
    lookup: Operation | None = None  # if `reply` is the order as this operation showed it


Listener = Callable[[Receipt], object]


class Receipts:
    """Listeners run on the caller's thread, before it gets its result, and must be quick.

    A key that the journal answers gives no receipt, since nothing has changed.
    """

    def __init__(self, product: str) -> None:
        self._product = product
        self.listeners: list[Listener] = []

    def listen(self, listener: Listener) -> Callable[[], None]:
        """Add a listener, and return the function that removes it."""

        def stop() -> None:
            with suppress(ValueError):
                self.listeners.remove(listener)

        self.listeners.append(listener)
        return stop

    def replied(self, call: Call, reply: object) -> None:
        """Take the exchange's own reply, as bytes or as plain JSON."""
        if not self.listeners or call.operation.security == "USER_STREAM":
            return
        if operation := known_operation(self._product, call.operation):
            with suppress(DecodeError):
                plain = parse_json(reply or b"{}") if isinstance(reply, bytes) else reply
                for kind, params, part in _parts(operation, call.params, plain):
                    if _took_effect(operation, part):
                        self.issue(Receipt(operation, kind, params, part, call.timestamp or 0))

    def issue(self, receipt: Receipt) -> None:
        for listener in tuple(self.listeners):
            try:
                listener(receipt)
            except Exception:  # the caller must still get the reply
                log.exception("listener %r failed", listener)


def _took_effect(operation: Operation, part: object) -> bool:
    if operation.reconcile and not (part and isinstance(part, dict | list)):
        return False  # a look-up follows, which gives the receipt
    return item_error(part) is None


def _parts(
    operation: Operation, params: Params, reply: object
) -> Iterator[tuple[str | None, Params, object]]:
    rule = operation.reconcile
    if rule is None:
        yield "sweep" if operation.sweep else None, params, reply
    elif rule.kind == "replace":
        for kind, field in _LEGS.items():
            yield kind, params, reply.get(field) if isinstance(reply, dict) else None
    elif not rule.items:
        yield rule.kind, params, reply
    elif isinstance(reply, list):
        orders = list(orders_in(rule, params))
        if len(orders) != len(reply):  # `request()` may give a batch as one text
            orders = [params] * len(reply)
        for order, item in zip(orders, reply, strict=True):
            yield rule.kind, order, item
