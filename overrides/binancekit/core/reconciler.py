"""Sends calls that change state. If a reply is lost, it looks up what the call did."""

from __future__ import annotations

import os
from collections.abc import Container, Mapping, Sequence
from typing import Any, Literal, get_args

from msgspec import Struct
from msgspec.json import encode

from binancekit.core import replace
from binancekit.core.amendments import AmendInquiry
from binancekit.core.cancels import LIST_REPORTS, CancelInquiry, named_member
from binancekit.core.departure import Departure
from binancekit.core.effects import Call, ConnectionLost, Flow, Response, TransportFailure
from binancekit.core.failures import as_rate_limit, may_have_executed
from binancekit.core.inquiry import Inquiry, client_id_of, lookup_query, orders_in
from binancekit.core.memory import Memory
from binancekit.core.placements import PlaceInquiry
from binancekit.core.receipts import Receipt, Receipts
from binancekit.core.replies import decode_reply
from binancekit.core.search import NO_RESPONSE, Search
from binancekit.core.sender import Sender, public
from binancekit.core.sweep import SweepInquiry, Unreported
from binancekit.core.transfers import TransferInquiry
from binancekit.errors import ApiError, BinanceError, DecodeError, OutcomeUnknown
from binancekit.hooks import ReconcileRecord, log
from binancekit.wire.decoding import parse_json, to_model
from binancekit.wire.encoding import Params
from binancekit.wire.refusals import item_error
from binancekit.wire.replies import reply_type
from binancekit.wire.tolerant import fields_of
from binancekit_api.descriptors import Operation, Reconcile

Outcome = tuple[Response, Any]
_INQUIRIES: dict[str, type[Inquiry]] = {"amend": AmendInquiry, "transfer": TransferInquiry}
_CREATING = ("place", "replace", "transfer")
_LIST_REPORTS = LIST_REPORTS.encode()


class Reconciler:
    def __init__(
        self, sender: Sender, operations: Mapping[str, Operation], receipts: Receipts
    ) -> None:
        self._receipts = receipts
        self._sender = sender
        self._operations = operations
        self._traits = sender.settings.product.traits
        self._memory = Memory()
        # A monotonic time means nothing to another client, which may be on another machine.
        self._clock_name = os.urandom(8).hex()

    def send(self, call: Call) -> Flow[Outcome]:
        try:
            outcome = yield from self._send(call)
        except (BinanceError, GeneratorExit):
            raise
        except BaseException as interruption:
            if call.timestamp is not None:
                self.report_interruption(call, interruption)
            raise
        rule = call.operation.reconcile
        if rule and rule.kind in _CREATING and not _id_is_ours(call, rule, call.params):
            self._remember_placed(call, rule, outcome[1])
        return outcome

    def settle(self, unknown: OutcomeUnknown, operation: Operation) -> Flow[Any]:
        """Look again for what an earlier call left unknown."""
        rule = operation.reconcile
        # An error that an earlier release stored may be for a withdrawal that was given no id.
        is_unnamed = rule and rule.kind == "transfer" and rule.client_id not in unknown.params
        if is_unnamed or not can_be_searched(operation, unknown):
            raise ValueError(f"{operation.name} cannot be looked up; check the account's history")
        call = Call(operation, unknown.params, self._sender.settings.timeout, unknown.sent_at)
        call.fresh_ids = unknown.clues.fresh_ids
        call.tolerance = self._sender.settings.tolerance
        call.sent_monotonic = unknown.clues.sent_monotonic.get(self._clock_name)
        if rule is None:
            return (yield from self._settle_sweep(call, unknown))[1]
        if rule.kind == "replace":
            return (yield from self._settle_replace(call, rule, unknown))[1]
        return (yield from self._settle_one(call, rule, unknown))[1]

    def _send(self, call: Call) -> Flow[Outcome]:
        rule = call.operation.reconcile
        failure: Exception
        try:
            response = yield from self._sender.send(call)
            self._memory.note_reply(response.body, call.timestamp)
            self._receipts.replied(call, response.body)
            if rule and rule.items:
                return (yield from self._settle_batch(call, rule, response, None))
            if rule and _LIST_REPORTS in response.body:
                return response, _decode_with_list(call, rule, response.body)
            return response, decode_reply(call, response.body)
        except (TransportFailure, ApiError, DecodeError) as error:
            failure = error
        if isinstance(failure, ApiError) and replace.has_legs(failure):
            self._memory.note_reply(encode(failure.data), call.timestamp)
            self._receipts.replied(call, failure.data)
            if rule and rule.kind == "replace":
                return (yield from self._settle_replace(call, rule, failure))
        if not self._may_have_executed(failure):
            raise public(call, failure)
        if call.operation.sweep:
            return (yield from self._settle_sweep(call, failure))
        if rule is None:
            raise self._unknown(call, call.params, client_id_of(None, call.params), failure)
        if rule.items:
            return (yield from self._settle_batch(call, rule, NO_RESPONSE, failure))
        if rule.kind == "replace":
            return (yield from self._settle_replace(call, rule, failure))
        return (yield from self._settle_one(call, rule, failure))

    def _settle_one(self, call: Call, rule: Reconcile, failure: Exception) -> Flow[Outcome]:
        inquiry = self._inquiry(call, rule, call.params, self._departure(call, failure))
        response = yield from self._investigate(call, [inquiry], failure)
        cancel = self._operations.get(rule.member_cancel or "cancel_order")
        if isinstance(inquiry, CancelInquiry) and cancel:
            cancel_rule = cancel.reconcile
            if cancel_rule and (members := inquiry.list_members(cancel_rule)):
                yield from self._investigate(call, members, failure)
                inquiry.consider_members(members)
        result = self._order_or_error(call, inquiry, failure)
        if isinstance(result, BinanceError):
            raise result
        listed = get_args(reply_type(call.operation, call.params)) and not rule.items
        return response, [result] if listed else result

    def _settle_sweep(self, call: Call, failure: Exception) -> Flow[Outcome]:
        departure = self._departure(call, failure)
        inquiry = SweepInquiry(call.operation, self._operations, call.params, departure)
        search = Search(self._sender, self._operations, call)
        is_done = yield from search.sweep(inquiry, self._memory, self._receipts)
        product, name = self._sender.settings.product.name, call.operation.name
        outcome: Literal["recovered", "unknown"] = "recovered" if is_done else "unknown"
        self._sender.hooks.emit(ReconcileRecord(product, name, None, outcome, inquiry.lookups))
        if not is_done:
            error = self._unknown(call, call.params, None, failure, "; some orders may be open")
            error.sent_at, error.clues.sent_uncertainty = departure.sent_at, departure.uncertainty
            raise error
        model = reply_type(call.operation, call.params)
        reply = inquiry.as_reply(model)
        self._receipts.replied(call, reply)
        return Response(200, {}, encode(reply)), to_model(reply, model, tolerance=Unreported())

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
            yield from self._apply_item_rate_limits(results, response)
        departure = self._departure(call, failure)
        doubts = {
            index: self._inquiry(call, rule, orders[index], departure)
            for index, result in enumerate(results)
            if isinstance(result, Exception) and self._may_have_executed(result)
        }
        yield from self._investigate(call, list(doubts.values()), failure)
        for index, inquiry in doubts.items():
            results[index] = self._order_or_error(call, inquiry, results[index])
        return response, results

    def _apply_item_rate_limits(self, results: list[object], response: Response) -> Flow[None]:
        """A batch that succeeds as a whole may still meet a rate limit in some items."""
        sender, now = self._sender, self._sender.server_clock.now()
        own_codes = self._traits.rate_limit_codes
        for index, result in enumerate(results):
            if isinstance(result, ApiError) and (
                refusal := as_rate_limit(result, response, now, own_codes)
            ):
                results[index] = refusal
                yield from sender.with_store(sender.limiter.hold, refusal)

    def _settle_replace(self, call: Call, rule: Reconcile, failure: Exception) -> Flow[Outcome]:
        departure, rules = self._departure(call, failure), replace.leg_rules(rule)
        place, cancel = (self._inquiry(call, leg, call.params, departure) for leg in rules)
        assert isinstance(cancel, CancelInquiry)
        legs = replace.Legs(call, cancel, place, failure, self._traits)
        response = yield from self._investigate(call, legs.doubts, failure)
        for inquiry in legs.doubts:
            self._issue_receipt(call, inquiry)
        if legs.doubts:
            self._emit_record(call, place, legs.outcome)
        if legs.outcome == "unknown":
            raise self._still_unknown(call, place, failure, legs.summary)
        return response, legs.result()

    def _may_have_executed(self, failure: Exception) -> bool:
        refused = self._traits.overload_means_refused
        return may_have_executed(failure, overload_means_refused=refused)

    def _investigate(
        self, call: Call, inquiries: Sequence[Inquiry], failure: Exception | None
    ) -> Flow[Response]:
        search = Search(self._sender, self._operations, call, _lost_its_connection(failure))
        yield from search.run(inquiries)
        usual = "my_trades" if self._traits.order_replies_list_fills else None
        for inquiry in inquiries:
            if trades := inquiry.rule.fills or usual:
                yield from search.add_fills(inquiry, trades)
            # Our own callers know that a recovered list has no reports. Other programs do not.
            if call.is_relayed and (lookup := self._member_lookup(inquiry.rule)):
                yield from search.add_reports(inquiry, lookup)
        return search.response

    def _member_lookup(self, rule: Reconcile) -> str | None:
        """What finds one order of a list that was placed, as the list's cancel names it."""
        if rule.kind != "place" or rule.finds.kind != "list":
            return None
        rules = (each.reconcile for each in self._operations.values() if each.reconcile)
        named = (each.member_cancel for each in rules if each.lookup == rule.lookup)
        cancel = self._operations.get(next(filter(None, named), "cancel_order"))
        return cancel.reconcile.lookup if cancel and cancel.reconcile else None

    def _departure(self, call: Call, failure: Exception | None) -> Departure:
        assert call.timestamp is not None
        uncertainty = self._sender.server_clock.uncertainty
        if isinstance(failure, OutcomeUnknown):
            uncertainty = failure.clues.sent_uncertainty
        return Departure(call.timestamp, uncertainty, call.sent_monotonic)

    def _inquiry(
        self, call: Call, rule: Reconcile, params: Params, departure: Departure
    ) -> Inquiry:
        memory, client_id = self._memory, client_id_of(rule, params) or ""
        last_placed = memory.last_placed(rule.lookup, params.get("symbol"), client_id)
        facts = rule, params, departure, _id_is_ours(call, rule, params), last_placed
        if rule.kind == "cancel":
            # Half of a cancel-and-replace is never sent alone: it would leave no order at all.
            return CancelInquiry(*facts, memory=memory, may_repeat=rule is call.operation.reconcile)
        return _INQUIRIES.get(rule.kind, PlaceInquiry)(*facts, memory=memory)

    def _order_or_error(self, call: Call, inquiry: Inquiry, failure: Exception) -> object:
        """The recovered order, or the error to give in its place."""
        if isinstance(inquiry.answer, ApiError):
            self._emit_record(call, inquiry, "failed")
            return inquiry.answer
        if inquiry.answer is not None:
            model = order_model(call)
            try:
                reply = inquiry.as_reply(model, call.tolerance.strict)
                order = to_model(reply, model, tolerance=call.tolerance)
            except DecodeError as error:
                failure = error
            else:
                self._issue_receipt(call, inquiry)
                self._emit_record(call, inquiry, "recovered")
                return order
        self._emit_record(call, inquiry, "unknown")
        return self._still_unknown(call, inquiry, failure)

    def _issue_receipt(self, call: Call, inquiry: Inquiry) -> None:
        rule, found, sent_at = inquiry.rule, inquiry.answer, inquiry.departure.sent_at
        if self._receipts.listeners and isinstance(found, dict):
            kind = "place" if rule.kind == "replace" else rule.kind
            lookup = None if inquiry.answered_directly else self._operations[rule.lookup]
            self._receipts.issue(
                Receipt(call.operation, kind, inquiry.params, found, sent_at, lookup)
            )

    def _read_item(self, call: Call, item: object, body: bytes) -> object:
        try:
            return item_error(item) or to_model(item, order_model(call), body, call.tolerance)
        except DecodeError as error:
            return error

    def _remember_placed(self, call: Call, rule: Reconcile, reply: object) -> None:
        replies = (
            reply if isinstance(reply, list) else [getattr(reply, "new_order_response", reply)]
        )
        for params, order in zip(orders_in(rule, call.params), replies, strict=False):
            client_id = params.get(rule.client_id or "")
            if (
                client_id is None
                or _id_is_ours(call, rule, params)
                or not isinstance(order, Struct)
            ):
                continue
            model: Any = type(order)
            named = (f.name for f in fields_of(model) if f.encode_name == rule.finds.id)
            order_id = getattr(order, next(named, ""), None)
            key = rule.lookup, params.get("symbol"), client_id
            self._memory.note_placed(key, order_id, self._sender.clock.monotonic())

    def _still_unknown(
        self, call: Call, inquiry: Inquiry, failure: Exception, known: str = ""
    ) -> OutcomeUnknown:
        if inquiry.not_found:
            known += "; the exchange knew no such order after the request's window had ended"
        repeated = isinstance(inquiry, CancelInquiry) and inquiry.repeated
        error = self._unknown(call, inquiry.params, inquiry.client_id, failure, known, repeated)
        error.sent_at, error.not_found = inquiry.departure.sent_at, inquiry.not_found
        error.clues.sent_uncertainty = inquiry.departure.uncertainty
        return error

    def _unknown(
        self,
        call: Call,
        params: Params,
        client_id: str | None,
        failure: BaseException,
        known: str = "",
        repeated: bool = False,
    ) -> OutcomeUnknown:
        assert call.timestamp is not None
        name = call.operation.name
        subject = f"{name} for client id {client_id}" if client_id else name
        if isinstance(failure, OutcomeUnknown):  # a later search, which may have more to say
            known = known or ": still not found"
        else:
            known += f": {str(failure) or type(failure).__name__}"
        again = "was sent again by the order's id" if repeated else "was not sent again"
        error = OutcomeUnknown(
            f"{subject} may have taken effect, and {again}{known}",
            operation=name,
            params=params,
            sent_at=call.timestamp,
            client_order_id=client_id,
        )
        error.clues.fresh_ids, error.clues.may_sweep = call.fresh_ids, True
        error.clues.sent_uncertainty = self._sender.server_clock.uncertainty
        error.clues.connection_lost = _lost_its_connection(failure)
        if call.sent_monotonic is not None:
            error.clues.sent_monotonic = {self._clock_name: call.sent_monotonic}
        error.__cause__ = failure if isinstance(failure, BinanceError) else None
        return error

    def report_interruption(
        self, call: Call, interruption: BaseException, only: Container[int] | None = None
    ) -> list[OutcomeUnknown]:
        """Attach the unknown outcomes to the interruption, which must propagate unchanged.

        `only` has the places of a batch's orders that may have taken effect.
        """
        rule = call.operation.reconcile
        unknowns = []
        for index, params in enumerate(orders_in(rule, call.params) if rule else [call.params]):
            if only is not None and index not in only:
                continue
            unknowns.append(self._unknown(call, params, client_id_of(rule, params), interruption))
            if rule:
                inquiry = self._inquiry(call, rule, params, self._departure(call, None))
                self._emit_record(call, inquiry, "interrupted")
        attach_unknowns(interruption, unknowns)
        return unknowns

    def _emit_record(
        self,
        call: Call,
        inquiry: Inquiry,
        outcome: Literal["recovered", "failed", "unknown", "interrupted"],
    ) -> None:
        product, name = self._sender.settings.product.name, call.operation.name
        record = ReconcileRecord(product, name, inquiry.client_id, outcome, inquiry.lookups)
        self._sender.hooks.emit(record)


def attach_unknowns(interruption: BaseException, unknowns: Sequence[OutcomeUnknown]) -> None:
    """Put calls in doubt on a cancellation or a Ctrl-C, after any that it has already."""
    for unknown in unknowns:
        interruption.add_note(str(unknown))
        log.warning("%s", unknown)
    every = [*getattr(interruption, "unknown_outcomes", ()), *unknowns]
    first = every[0].client_order_id if every else None
    vars(interruption).update(unknown_outcomes=every, client_order_id=first)


def can_be_searched(operation: Operation, unknown: OutcomeUnknown) -> bool:
    return bool(operation.reconcile or (operation.sweep and unknown.clues.may_sweep))


def _lost_its_connection(failure: BaseException | None) -> bool:
    if isinstance(failure, OutcomeUnknown):
        return failure.clues.connection_lost
    return isinstance(failure, ConnectionLost)


def _decode_with_list(call: Call, rule: Reconcile, body: bytes) -> object:
    """Decode a reply that holds an order list, perhaps where one cancelled order was expected."""
    if rule.kind == "replace":
        reply = replace.with_named_member(parse_json(body), rule, call.params)
    elif rule.kind == "cancel" and rule.finds.kind == "order":
        reply = named_member(parse_json(body), lookup_query(rule, call.params))
    else:
        return decode_reply(call, body)
    return to_model(reply, reply_type(call.operation, call.params), body, call.tolerance)


def _id_is_ours(call: Call, rule: Reconcile, params: Params) -> bool:
    """Whether we generated this order's client id, so that no other order has it."""
    return params.get(rule.client_id or "") in call.fresh_ids


def order_model(call: Call) -> Any:
    """The model of one order, in a reply typed `Order`, `list[Order]` or `list[Order | Error]`."""
    model = reply_type(call.operation, call.params)
    while members := get_args(model):
        model = members[0]
    return model
