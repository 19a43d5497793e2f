"""Calls that change state: sent once, and looked up if their reply is lost."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, Literal, get_args

from binancekit.core import replace
from binancekit.core.effects import Call, Flow, Response, Sleep, TransportFailure
from binancekit.core.failures import as_rate_limit, item_error, may_have_executed
from binancekit.core.inquiry import Inquiry, client_id_of
from binancekit.core.replies import decode_reply, reply_type
from binancekit.core.sender import Sender, backoff, public
from binancekit.decoding import parse_json, to_model
from binancekit.encoding import Params
from binancekit.errors import ApiError, BinanceError, DecodeError, OutcomeUnknown
from binancekit.hooks import ReconcileRecord, log
from binancekit_api.descriptors import Operation, Reconcile

Outcome = tuple[Response, Any]
NO_RESPONSE = Response(0, {}, b"")
_REMEMBERED_IDS = 10_000
_SHORTEST_LOOKUP = 1.0
_FILLS_PATIENCE = 2.0


def orders_in(rule: Reconcile, params: Params) -> Iterator[Params]:
    """The parameters of each order in a call; a batch has several."""
    if not rule.items:
        yield params
    shared = {name: value for name, value in params.items() if name not in rule.items}
    for name in rule.items:
        for item in params.get(name, ()):
            yield shared | (item if isinstance(item, dict) else {name: item})


class Reconciler:
    def __init__(self, sender: Sender, operations: Mapping[str, Operation], futures: bool) -> None:
        self._sender = sender
        self._operations = operations
        self._futures = futures
        # Orders placed under ids that the caller chose, who may use them again.
        self._placed: OrderedDict[tuple[Any, str], Any] = OrderedDict()
        self._placed_lock = threading.Lock()

    def send(self, call: Call) -> Flow[Outcome]:
        try:
            outcome = yield from self._send(call)
        except (BinanceError, GeneratorExit):
            raise
        except BaseException as interruption:
            if call.timestamp is not None:
                self._report_interruption(call, interruption)
            raise
        rule = call.operation.reconcile
        if rule and rule.kind in ("place", "replace") and not _id_is_ours(call, rule, call.params):
            self._remember(call, rule, outcome[1])
        return outcome

    def settle(self, unknown: OutcomeUnknown, operation: Operation) -> Flow[Any]:
        """Look again for what an earlier call left unknown."""
        rule = operation.reconcile
        if rule is None:
            raise ValueError(f"{operation.name} cannot be looked up; check the account's history")
        call = Call(operation, unknown.params, self._sender.settings.timeout, unknown.sent_at)
        call.fresh_ids = unknown._fresh_ids
        call.tolerance = self._sender.settings.tolerance
        if rule.kind == "replace":
            return (yield from self._settle_replace(call, rule, unknown))[1]
        return (yield from self._settle_one(call, rule, unknown))[1]

    def _send(self, call: Call) -> Flow[Outcome]:
        rule = call.operation.reconcile
        failure: Exception
        try:
            response = yield from self._sender.send(call)
            if rule and rule.items:
                return (yield from self._settle_batch(call, rule, response, None))
            return response, decode_reply(call, response.body)
        except (TransportFailure, ApiError, DecodeError) as error:
            failure = error
        if rule and rule.kind == "replace" and replace.has_legs(failure):
            return (yield from self._settle_replace(call, rule, failure))
        if not may_have_executed(failure, futures=self._futures):
            raise public(call, failure)
        if rule is None:
            raise self._unknown(call, call.params, client_id_of(None, call.params), failure)
        if rule.items:
            return (yield from self._settle_batch(call, rule, NO_RESPONSE, failure))
        if rule.kind == "replace":
            return (yield from self._settle_replace(call, rule, failure))
        return (yield from self._settle_one(call, rule, failure))

    def _settle_one(self, call: Call, rule: Reconcile, failure: Exception) -> Flow[Outcome]:
        inquiry = self._inquiry(call, rule, call.params)
        response = yield from self._investigate(call, [inquiry])
        cancel_rule = self._operations["cancel_order"].reconcile
        if cancel_rule and (members := inquiry.list_members(cancel_rule)):
            yield from self._investigate(call, members)
            inquiry.consider_members(members)
        result = self._verdict(call, inquiry, failure)
        if isinstance(result, BinanceError):
            raise result
        listed = get_args(reply_type(call.operation, call.params)) and not rule.items
        return response, [result] if listed else result

    def _settle_batch(
        self, call: Call, rule: Reconcile, response: Response, failure: Exception | None
    ) -> Flow[Outcome]:
        orders = list(orders_in(rule, call.params))
        results: list[Any] = [failure] * len(orders)
        if failure is None:
            items = parse_json(response.body)
            if not isinstance(items, list) or len(items) != len(orders):
                raise DecodeError(f"expected {len(orders)} results", body=response.body)
            results = [self._read_item(call, item, response.body) for item in items]
            yield from self._heed_limits(results, response)
        doubts = {
            index: self._inquiry(call, rule, orders[index])
            for index, result in enumerate(results)
            if isinstance(result, Exception) and may_have_executed(result, futures=self._futures)
        }
        yield from self._investigate(call, list(doubts.values()))
        for index, inquiry in doubts.items():
            results[index] = self._verdict(call, inquiry, results[index])
        return response, results

    def _heed_limits(self, results: list[Any], response: Response) -> Flow[None]:
        """A batch that succeeds as a whole may still meet a rate limit in some items."""
        sender, now = self._sender, self._sender.server_clock.now()
        for index, result in enumerate(results):
            if isinstance(result, ApiError) and (refusal := as_rate_limit(result, response, now)):
                results[index] = refusal
                yield from sender.with_store(sender.limiter.hold, refusal)

    def _settle_replace(self, call: Call, rule: Reconcile, failure: Exception) -> Flow[Outcome]:
        place, cancel = (self._inquiry(call, r, call.params) for r in replace.leg_rules(rule))
        legs = replace.Legs(call, cancel, place, failure, self._futures)
        response = yield from self._investigate(call, legs.doubts)
        if legs.doubts:
            self._record(call, place, legs.outcome)
        if legs.outcome == "unknown":
            raise self._unknown(call, call.params, place.client_id, failure, legs.summary)
        return response, legs.result()

    def _investigate(self, call: Call, inquiries: Sequence[Inquiry]) -> Flow[Response]:
        """Look each one up, with back-off, until all are answered or time is up."""
        sender, response, attempt = self._sender, NO_RESPONSE, 0
        deadline = sender.clock.monotonic() + sender.settings.reconcile_timeout
        while pending := [inquiry for inquiry in inquiries if inquiry.answer is None]:
            left = deadline - sender.clock.monotonic()
            if attempt:
                if left <= 0:
                    break
                yield Sleep(min(backoff(attempt), left))
            attempt += 1
            for inquiry in pending:
                left = deadline - sender.clock.monotonic()
                if left < -_SHORTEST_LOOKUP:
                    break
                timeout = min(call.timeout, max(left, _SHORTEST_LOOKUP))
                query = inquiry.next_query()
                try:
                    response = yield from self._ask(inquiry.rule.lookup, query, timeout, deadline)
                    inquiry.consider(parse_json(response.body))
                except (TransportFailure, BinanceError):
                    continue  # "no such order" included: reads lag behind the engine
        for inquiry in () if self._futures else inquiries:
            yield from self._add_fills(inquiry, min(call.timeout, _FILLS_PATIENCE))
        return response

    def _add_fills(self, inquiry: Inquiry, timeout: float) -> Flow[None]:
        """One try: the order's fate is known, and its caller is waiting."""
        if query := inquiry.fills_query():
            with suppress(TransportFailure, BinanceError):
                now = self._sender.clock.monotonic()
                response = yield from self._ask("my_trades", query, timeout, now)
                inquiry.consider_trades(parse_json(response.body))

    def _ask(self, name: str, query: Params, timeout: float, deadline: float) -> Flow[Response]:
        if window := self._sender.settings.recv_window:
            query["recvWindow"] = window
        call = Call(self._operations[name], query, timeout, deadline=deadline, urgent=True)
        return self._sender.send(call)

    def _inquiry(self, call: Call, rule: Reconcile, params: Params) -> Inquiry:
        assert call.timestamp is not None
        client_id = client_id_of(rule, params) or ""
        last_placed = self._placed.get((params.get("symbol"), client_id))
        return Inquiry(rule, params, call.timestamp, _id_is_ours(call, rule, params), last_placed)

    def _verdict(self, call: Call, inquiry: Inquiry, failure: Exception) -> Any:
        """The recovered order, or the error to give in its place."""
        if isinstance(inquiry.answer, ApiError):
            self._record(call, inquiry, "failed")
            return inquiry.answer
        if inquiry.answer is not None:
            model = _order_model(call)
            try:
                reply = inquiry.as_reply(model, call.tolerance.strict)
                order = to_model(reply, model, tolerance=call.tolerance)
            except DecodeError as error:
                failure = error
            else:
                self._record(call, inquiry, "recovered")
                return order
        self._record(call, inquiry, "unknown")
        return self._unknown(call, inquiry.params, inquiry.client_id, failure)

    def _read_item(self, call: Call, item: Any, body: bytes) -> Any:
        try:
            return item_error(item) or to_model(item, _order_model(call), body, call.tolerance)
        except DecodeError as error:
            return error

    def _remember(self, call: Call, rule: Reconcile, reply: Any) -> None:
        replies = (
            reply if isinstance(reply, list) else [getattr(reply, "new_order_response", reply)]
        )
        for params, order in zip(orders_in(rule, call.params), replies, strict=False):
            client_id = params.get(rule.client_id or "")
            if client_id is None or _id_is_ours(call, rule, params) or isinstance(order, Exception):
                continue
            names = ("algo_id", "order_id", "order_list_id")
            order_id = next((getattr(order, n) for n in names if hasattr(order, n)), None)
            with self._placed_lock:
                self._placed[params.get("symbol"), client_id] = order_id
                if len(self._placed) > _REMEMBERED_IDS:
                    self._placed.popitem(last=False)

    def _unknown(
        self,
        call: Call,
        params: Params,
        client_id: str | None,
        failure: BaseException,
        known: str = "",
    ) -> OutcomeUnknown:
        assert call.timestamp is not None
        name = call.operation.name
        subject = f"{name} for client id {client_id}" if client_id else name
        cause = "still not found" if isinstance(failure, OutcomeUnknown) else str(failure)
        error = OutcomeUnknown(
            f"{subject} may have taken effect, and was not sent again{known}: "
            f"{cause or type(failure).__name__}",
            operation=name,
            params=params,
            sent_at=call.timestamp,
            client_order_id=client_id,
        )
        error._fresh_ids = call.fresh_ids
        error.__cause__ = failure if isinstance(failure, BinanceError) else None
        return error

    def _report_interruption(self, call: Call, interruption: BaseException) -> None:
        """Cancellation must stay cancellation, so the ids ride on the same exception."""
        rule = call.operation.reconcile
        unknowns = []
        for params in orders_in(rule, call.params) if rule else [call.params]:
            unknowns.append(self._unknown(call, params, client_id_of(rule, params), interruption))
            interruption.add_note(str(unknowns[-1]))
            log.warning("%s", unknowns[-1])
            if rule:
                self._record(call, self._inquiry(call, rule, params), "interrupted")
        vars(interruption).update(
            unknown_outcomes=unknowns,
            client_order_id=unknowns[0].client_order_id if unknowns else None,
        )

    def _record(
        self,
        call: Call,
        inquiry: Inquiry,
        outcome: Literal["recovered", "failed", "unknown", "interrupted"],
    ) -> None:
        product, name = self._sender.settings.product.name, call.operation.name
        record = ReconcileRecord(product, name, inquiry.client_id, outcome, inquiry.lookups)
        self._sender.hooks.emit(record)


def _id_is_ours(call: Call, rule: Reconcile, params: Params) -> bool:
    """Whether we made up this order's client id, so that no other order has it."""
    return params.get(rule.client_id or "") in call.fresh_ids


def _order_model(call: Call) -> Any:
    """The model of one order, in a reply typed `Order`, `list[Order]` or `list[Order | Error]`."""
    model = reply_type(call.operation, call.params)
    while members := get_args(model):
        model = members[0]
    return model
