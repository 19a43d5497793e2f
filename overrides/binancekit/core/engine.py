"""Turns a method's arguments into a checked call, and a call into its flow."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Container, Mapping
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Protocol
from urllib.parse import quote

from msgspec.structs import replace

from binancekit.config.credentials import Credentials
from binancekit.config.settings import check_seconds
from binancekit.core.effects import Call, Flow, T
from binancekit.core.inquiry import orders_in
from binancekit.core.order_watch import OrderWatcher, watched
from binancekit.core.receipts import Receipts
from binancekit.core.replies import decode_reply
from binancekit.core.sender import Sender
from binancekit.core.underway import Underway
from binancekit.errors import InvalidOrder, OutcomeUnknown
from binancekit.limits.announced import announced_limits
from binancekit.support.registry import known_operation, operations_of
from binancekit.wire.encoding import Params, encode_arguments
from binancekit.wire.replies import all_hold
from binancekit_api.common import PATH_BUCKETS
from binancekit_api.descriptors import (
    Bucket,
    Cost,
    CostRule,
    Operation,
    Product,
    Reconcile,
    Reply,
)

if TYPE_CHECKING:
    from binancekit.core.books import Account
    from binancekit.core.reconciler import Outcome, Reconciler

_HTTP_METHODS = ("GET", "POST", "PUT", "DELETE")

Extra = Mapping[str, object] | None


class Recorder(Protocol):
    """What the engine needs of a journal."""

    def record(self, call: Call, send: Callable[[Call], Flow[Outcome]]) -> Flow[Outcome]: ...

    def settle(self, unknown: OutcomeUnknown, search: Flow[Any]) -> Flow[Any]: ...

    def release(self, doubt: OutcomeUnknown) -> Flow[bool]: ...

    def unsettled(self) -> Flow[list[OutcomeUnknown]]: ...


class Checkpoint(Protocol):
    """What the engine needs of the gate at which guards stand."""

    def flow(self, call: Call, onward: Callable[[Call], Flow[Outcome]]) -> Flow[Outcome]: ...

    def settle(self, unknown: OutcomeUnknown, search: Flow[Any]) -> Flow[Any]: ...


class Engine:
    def __init__(
        self,
        sender: Sender,
        credentials: Credentials,
        operations: Mapping[str, Operation],
    ) -> None:
        self.sender = sender
        self.credentials = credentials
        self.operations = operations
        self.order_watchers: list[OrderWatcher] = []
        self.journal: Recorder | None = None
        self.gate: Checkpoint | None = None
        self.accounts: list[Account] = []  # the live accounts that are open
        self.underway = Underway(sender.server_clock)
        self._settings = sender.settings
        self.receipts = Receipts(sender.settings.product.name)
        if credentials.api_key is not None:
            _ = self._reconciler  # now, so that no order waits for it and all threads share one

    @cached_property
    def _reconciler(self) -> Reconciler:
        """A client with no key can place no order, and starts sooner without this."""
        from binancekit.core.reconciler import Reconciler

        return Reconciler(self.sender, self.operations, self.receipts)

    def report_interruption(
        self, call: Call, interruption: BaseException, only: Container[int] | None = None
    ) -> list[OutcomeUnknown]:
        return self._reconciler.report_interruption(call, interruption, only)

    def for_market(self, name: str | None = None) -> Engine:
        """The engine for reading another product's market data: by default, `market_data`'s."""
        name = name or self._settings.product.traits.market_data
        sender = self.sender.for_market(name)
        if sender is self.sender:
            return self
        return Engine(sender, self.credentials, operations_of(name))

    def prepare(
        self,
        operation: Operation,
        arguments: Mapping[str, object],
        timeout: float | None = None,
        extra: Mapping[str, object] | None = None,
        idempotency_key: str | None = None,
    ) -> Call:
        """Raises ValueError or TypeError for a bad argument; nothing has been sent by then."""
        if operation.deprecated:
            warnings.warn(operation.deprecated, DeprecationWarning, stacklevel=4)
        if operation.security != "NONE":
            self.credentials.require(operation.name, signed=operation.signed)
        if timeout is not None:
            check_seconds("timeout", timeout)
        params = encode_arguments(operation, arguments, extra)
        if operation.signed and self._settings.recv_window is not None:
            params.setdefault("recvWindow", self._settings.recv_window)
        call = Call(operation, params, timeout or self._settings.timeout)
        call.tolerance = self._settings.tolerance
        if idempotency_key is not None:
            if self.journal is None:
                raise ValueError("idempotency_key needs a client built with journal='file:PATH'")
            call.idempotency_key = idempotency_key
        if operation.moved:
            _refuse_moved(operation, params)
        if operation.reconcile and operation.reconcile.client_id:
            call.fresh_ids = _give_client_ids(operation.reconcile, params)
        return call

    def prepare_request(
        self,
        method: str,
        path: str,
        params: Mapping[str, object] | None,
        signed: bool,
        weight: int | None,
        timeout: float | None,
    ) -> Call:
        """Prepare a call to any endpoint, with plain JSON for its reply."""
        method = method.upper()
        if method not in _HTTP_METHODS:
            raise ValueError(f"method must be one of {', '.join(_HTTP_METHODS)}, not {method!r}")
        if not path.startswith("/") or "?" in path or "#" in path or ".." in path.split("/"):
            raise ValueError("path must be absolute and hold no query; pass that as params")
        if weight is not None and (type(weight) is not int or weight < 0):
            raise ValueError(f"weight must be 0 or more, not {weight!r}")
        known = next(
            (op for op in self.operations.values() if (op.method, op.path) == (method, path)), None
        )
        keyed = self.credentials.api_key is not None
        product = self._settings.product
        operation = _plain_operation(product, known, method, path, signed, keyed, weight)
        return self.prepare(operation, {}, timeout, params)

    def flow(self, call: Call) -> Flow[Outcome]:
        if call.operation.repeat == "safe":
            return self._read(call) if self.gate is None else self.gate.flow(call, self._read)
        flow = self._recorded(call) if self.gate is None else self.gate.flow(call, self._recorded)
        return self._logged(call, flow) if self.sender.hooks.wants_reports else flow

    def _logged(self, call: Call, flow: Flow[T], *, is_search: bool = False) -> Flow[T]:
        from binancekit.core.order_log import logged

        return logged(self.sender, self.credentials.secrets, call, flow, is_search=is_search)

    def _recorded(self, call: Call) -> Flow[Outcome]:
        if self.journal is None or call.unrecorded:
            flow = self._change(call)
        else:
            flow = self.journal.record(call, self._change)
        known = known_operation(self._settings.product.name, call.operation)
        if call.closes_out or known is None or known.exposure is None:
            return flow
        return self.underway.follow(call, flow)

    def result(self, operation: Operation, arguments: Mapping[str, object]) -> Flow[Any]:
        """Make one call inside a larger flow. `arguments` uses the exchange's names."""
        return (yield from self.flow(self.prepare(operation, arguments)))[1]

    def settle(self, unknown: OutcomeUnknown) -> Flow[Any]:
        if not isinstance(unknown, OutcomeUnknown):
            raise TypeError(f"settle takes an OutcomeUnknown, not {type(unknown).__name__}")
        if unknown.operation not in self.operations:
            raise ValueError(f"{unknown.operation} is not a method of this client")
        operation = self.operations[unknown.operation]
        search = self._reconciler.settle(unknown, operation)
        if self.gate is not None:
            search = self.gate.settle(unknown, search)
        if self.sender.hooks.wants_reports:
            search = self._logged(Call(operation, unknown.params, 0.0), search, is_search=True)
        return search if self.journal is None else self.journal.settle(unknown, search)

    def _change(self, call: Call) -> Flow[Outcome]:
        flow = self._reconciler.send(call)
        watchers = self.order_watchers
        return watched(call, flow, tuple(watchers)) if watchers else flow

    def _read(self, call: Call) -> Flow[Outcome]:
        response = yield from self.sender.send_with_retries(call)
        announces_limits = call.operation.path.endswith("exchangeInfo")
        if call.is_relayed and not announces_limits:
            return response, None
        reply = decode_reply(call, response.body)
        if announces_limits:
            yield from self._learn_limits(reply)
        return response, reply

    def _learn_limits(self, info: object) -> Flow[None]:
        if limits := announced_limits(info):
            yield from self.sender.with_store(self.sender.limiter.learn, limits)


def _refuse_moved(operation: Operation, params: Params) -> None:
    moved, rule = operation.moved, operation.reconcile
    assert moved is not None
    for order in orders_in(rule, params) if rule else [params]:
        if all_hold(moved.when, order):
            name = moved.when[0].param
            raise InvalidOrder(
                f"{operation.name} does not take {name} {order.get(name)}; use {moved.use}",
                parameter=name,
            )


def _give_client_ids(rule: Reconcile, params: Params) -> frozenset[str]:
    assert rule.client_id is not None
    orders = [o for name in rule.items for o in params.get(name, ())] if rule.items else [params]
    fresh = []
    for order in orders:
        if rule.client_id not in order:
            order[rule.client_id] = client_id = os.urandom(16).hex()
            fresh.append(client_id)
    if rule.cancel_client_id and rule.cancel_client_id not in params:
        params[rule.cancel_client_id] = client_id = os.urandom(16).hex()
        fresh.append(client_id)
    # Two orders under one id could not be told apart after a lost reply.
    if len(orders) > 1 and len({(o.get("symbol"), o[rule.client_id]) for o in orders}) < len(
        orders
    ):
        raise ValueError("two orders in the batch have the same client id")
    return frozenset(fresh)


@lru_cache(maxsize=512)
def _plain_operation(
    product: Product,
    known: Operation | None,
    method: str,
    path: str,
    signed: bool,
    keyed: bool,
    weight: int | None,
) -> Operation:
    def cost(bucket: Bucket) -> Cost:
        counts_calls = bucket.limit_type == "RAW_REQUESTS"
        return Cost(bucket, (CostRule(1 if counts_calls or weight is None else weight),))

    weighed = [b for b in product.buckets if b.limit_type in ("REQUEST_WEIGHT", "RAW_REQUESTS")]
    by_path = [bucket for start, bucket in PATH_BUCKETS.items() if path.startswith(start)]
    operation = Operation(
        name=f"{method} {path}",
        method=method,
        path=quote(path),
        summary="",
        security="USER_DATA" if signed else "MARKET_DATA" if keyed else "NONE",
        repeat="safe" if method == "GET" else "never",
        params=(),
        costs=tuple(map(cost, by_path or weighed)),
        replies=(Reply(Any),),
    )
    if known is None or weight is not None:
        return operation
    return replace(operation, costs=known.costs, urgent=known.urgent)
