"""Turns the end of each call about orders into `OrderRecord`s. Used only while someone listens."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any, TypeVar

import msgspec

from binancekit.core.effects import Call, Flow
from binancekit.core.inquiry import orders_in
from binancekit.core.sender import Sender
from binancekit.core.terms import recorded_terms
from binancekit.errors import ApiError, BinanceError, Blocked, OutcomeUnknown, ReplaceFailed
from binancekit.hooks import OrderRecord, log
from binancekit.support.redaction import redact
from binancekit.support.registry import known_operation
from binancekit.wire.decoding import parse_json
from binancekit.wire.encoding import Params, to_decimal
from binancekit.wire.refusals import item_error
from binancekit_api.descriptors import Operation

T = TypeVar("T")
Facts = dict[str, Any]

# The keys under which requests and replies give each fact. The first that is there counts.
_KEYS = {
    "symbol": ("symbol", "underlying"),
    "side": ("side",),
    "type": ("type", "orderType", "strategyType"),
    "quantity": ("origQty", "quantity", "qty"),
    "quote_quantity": ("quoteOrderQty",),
    "price": ("price",),
    "stop_price": ("stopPrice", "triggerPrice"),
    "order_id": ("algoId", "orderId", "orderIdList", "blockTradeSettlementKey"),
    "order_list_id": ("orderListId",),
    "client_order_id": (
        *("origClientOrderId", "origClientOrderIdList", "clientOrderId", "newClientOrderId"),
        *("clientAlgoId", "newClientStrategyId", "listClientOrderId"),
    ),
    "status": ("status", "algoStatus", "strategyStatus", "orderStatus", "listOrderStatus"),
    "executed_quantity": ("executedQty",),
}
_TERMS = ("symbol", "side", "type", "quantity", "quote_quantity", "price", "stop_price")
_AMOUNTS = ("quantity", "quote_quantity", "price", "stop_price", "executed_quantity")


def logged(
    sender: Sender, secrets: tuple[str, ...], call: Call, flow: Flow[T], *, is_search: bool = False
) -> Flow[T]:
    """Run the flow of a call, or of a later search for it, and record how it ends."""

    def record(result: object) -> None:
        try:
            for facts in _Reader(sender, secrets, call, is_search).facts(result):
                sender.hooks.report(OrderRecord(**facts))
        except Exception:  # the caller must still get the result
            log.exception("%s could not be recorded", call.operation.name)

    try:
        outcome: Any = yield from flow
    except GeneratorExit:
        raise
    except BaseException as error:
        if not is_search or isinstance(error, ApiError | OutcomeUnknown):
            record(error)
        raise
    record(outcome if is_search else outcome[1])
    return outcome  # type: ignore[no-any-return]


class _Reader:
    def __init__(self, sender: Sender, secrets: tuple[str, ...], call: Call, is_search: bool):
        self._product, self._secrets = sender.settings.product.name, secrets
        self._call, self._is_search = call, is_search
        self._operation = known_operation(self._product, call.operation) or call.operation
        self._time = round(sender.clock.time() * 1000)

    def facts(self, result: object) -> Iterator[Facts]:
        operation, params = self._operation, self._call.params
        action = _action(operation) or ("place" if isinstance(result, Blocked) else None)
        if action is None:
            return
        if action == "replace":
            canceled, placed = _legs(result)
            old = {"orderId": params.get("cancelOrderId"), "symbol": params.get("symbol")}
            old["clientOrderId"] = params.get("cancelOrigClientOrderId")
            yield from self._orders("cancel", [_read(old)], canceled)
            yield from self._orders("place", self._asked(params), placed)
            return
        items = [params] if self._is_search else _items(operation, params)
        is_listed = action != "cancel_all" and isinstance(result, list)
        results = result if is_listed and isinstance(result, list) else [result] * len(items)
        if len(results) != len(items):
            items = [params] * len(results)
        for item, each in zip(items, results, strict=True):
            if action == "cancel":  # a cancel's own id does not name the order
                item = {key: value for key, value in item.items() if key != "newClientOrderId"}
            yield from self._orders(action, self._asked(item), each)

    def _asked(self, params: Params) -> list[Facts]:
        """Each order as the spec reads it. One that it cannot read is taken by the usual keys."""
        plain, orders = _read(params), []
        for terms in recorded_terms(self._product, self._operation, params):
            stated = {name: getattr(terms, name) for name in (*_TERMS, "reduces")}
            stated["client_order_id"] = params.get("origClientOrderId") or terms.client_id
            stated["order_id"] = plain.get("order_id")  # of an order that is amended
            orders.append({name: value for name, value in stated.items() if value is not None})
        return orders or [plain]

    def _orders(self, action: str, asked: list[Facts], result: object) -> Iterator[Facts]:
        if isinstance(result, msgspec.Struct | list):
            result = msgspec.to_builtins(result, builtin_types=(Decimal,), enc_hook=str)
        if isinstance(result, dict):
            result = item_error(result) or result
        common = {
            "product": self._product,
            "operation": self._operation.name,
            "time": self._time,
            "action": action,
            **self._outcome(result),
        }
        if action == "cancel_all":
            yield common | asked[0]
            for order in result if isinstance(result, list) else ():
                yield from self._orders("cancel", [{}], order)
        elif not isinstance(result, dict):
            yield from (common | each for each in asked)
        elif reports := result.get("orderReports"):
            yield from (common | _read(each) for each in reports)
        else:
            told = _read(result.get("amendedOrder") or result)
            if len(asked) > 1:
                told.pop("client_order_id", None)  # it is the list's
            # The request's own figures stand, since a reply may round them or leave them at zero.
            yield from (common | told | each for each in asked)

    def _outcome(self, result: object) -> Facts:
        was_sent = self._is_search or self._call.timestamp is not None
        if result is None:
            return {"outcome": "not_sent", "reason": "the exchange did not attempt it"}
        if not isinstance(result, BaseException):
            return {"outcome": "accepted" if was_sent else "repeated"}
        if isinstance(result, OutcomeUnknown) or getattr(result, "unknown_outcomes", None):
            outcome = "unknown"
        elif isinstance(result, Blocked):
            outcome = "blocked"
        elif isinstance(result, ApiError) and (result.status or result.code):
            outcome = "refused"
        else:
            outcome = "unknown" if was_sent and not isinstance(result, BinanceError) else "not_sent"
        reason = redact(str(result) or type(result).__name__, self._secrets)
        return {"outcome": outcome, "reason": reason, "code": getattr(result, "code", None)}


def _action(operation: Operation) -> str | None:
    if operation.sweep:
        return "cancel_all"
    if rule := operation.reconcile:
        return None if rule.kind == "transfer" else rule.kind
    if operation.exposure and operation.exposure.kind != "offer":
        return "place"
    return "cancel" if operation.name.startswith("cancel_") else None


def _items(operation: Operation, params: Params) -> list[Params]:
    rule = operation.reconcile
    if rule is None or not rule.items:
        return [params]
    params = dict(params)
    for name in params.keys() & rule.items:
        if isinstance(text := params[name], str):  # as `request()` may give a batch
            params[name] = None
            with suppress(BinanceError):
                params[name] = parse_json(text.encode())
        if not isinstance(params[name], list):
            del params[name]
    return [*orders_in(rule, params)] or [params]


def _legs(result: object) -> tuple[object, object]:
    """What came of the cancel, and of the new order."""
    if isinstance(result, ReplaceFailed):
        return result.canceled, result.placed
    if isinstance(result, msgspec.Struct):
        result = msgspec.to_builtins(result, builtin_types=(Decimal,), enc_hook=str)
    data = result.data if isinstance(result, ApiError) else result
    if isinstance(data, dict) and "cancelResult" in data:
        return data.get("cancelResponse"), data.get("newOrderResponse")
    return result, result


def _read(source: Mapping[str, Any]) -> Facts:
    facts: Facts = {}
    for name, keys in _KEYS.items():
        value = next((source[key] for key in keys if source.get(key) not in (None, "", -1)), None)
        if name == "order_id" and "strategyStatus" in source:
            value = source.get("strategyId")
        if value is not None and name in _AMOUNTS:
            with suppress(TypeError, ValueError):
                if (amount := to_decimal(name, value)) or name == "executed_quantity":
                    facts[name] = amount
        elif isinstance(value, int | str):
            facts[name] = value
    return facts
