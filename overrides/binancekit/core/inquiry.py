"""One order whose fate is in doubt, and how to read the exchange's answers about it."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Context, Decimal, InvalidOperation, localcontext
from typing import Any, get_origin

from attrs import define, field

from binancekit.encoding import Params
from binancekit.errors import ApiError
from binancekit.tolerant import fields_of
from binancekit_api.descriptors import Reconcile

CANCEL_REJECTED = -2011
# Our stamps are never ahead of the exchange's clock, apart from drift since it was measured.
_CLOCK_DRIFT_MS = 100
_LONG_AGO_MS = 60_000
_STATUSES = ("status", "algoStatus", "listOrderStatus")
_FINAL_STATES = ("FILLED", "EXPIRED", "EXPIRED_IN_MATCH", "REJECTED", "TRIGGERED", "FINISHED")
_ORDER_IDS = ("algoId", "orderId", "orderListId")
_CLIENT_IDS = (
    "origClientOrderId",
    "newClientOrderId",
    "clientAlgoId",
    "listClientOrderId",
    "withdrawOrderId",
)


@define
class Inquiry:
    """`answer` becomes the order as plain JSON, or the error that shows the call had no effect."""

    rule: Reconcile
    params: Params
    sent_at: int
    fresh_id: bool = False  # we made up the id that this call gives the order
    last_placed: Any = None  # the exchange's id of our last known order with this client id
    answer: dict[str, Any] | ApiError | None = field(default=None, init=False)
    lookups: int = field(default=0, init=False)

    @property
    def client_id(self) -> str | None:
        return client_id_of(self.rule, self.params)

    @property
    def _new_id(self) -> Any:
        return self.rule.kind == "cancel" and self.params.get(self.rule.client_id or "")

    def next_query(self) -> Params:
        query = _query(self.rule, self.params)
        self.lookups += 1
        # A spot cancel hands its own client id to the order, so that one is tried in turn.
        # It goes first, since the old id may now name an earlier order.
        if self._new_id and self.lookups % 2 and "origClientOrderId" in query:
            query["origClientOrderId"] = self._new_id
        if self.rule.lookup == "get_order_list" and not query.get("isIsolated"):
            query.pop("symbol", None)  # only isolated margin takes one here
        return query

    def consider(self, order: Any) -> None:
        """Take a look-up's reply. Reads lag, so one that shows no effect settles nothing."""
        if not isinstance(order, dict) or order_id_in(order) is None:
            return
        if not any(order.get(name) for name in _STATUSES):
            return
        rule = self.rule
        if rule.kind == "cancel":
            self._consider_cancel(order)
        elif rule.kind == "amend":
            if self._agrees(order):
                self.answer = order
        elif self.fresh_id or (self._is_new(order) and self._agrees(order)):
            self.answer = order

    def _consider_cancel(self, order: dict[str, Any]) -> None:
        by_client_id = order_id_in(_query(self.rule, self.params)) is None
        if by_client_id and self._may_be_an_earlier_order(order):
            return
        done = self.rule.done
        if all(order.get(name) in values for name, values in done.items()):
            self.answer = order
        for name in done:
            if self.answer is None and order.get(name) in _FINAL_STATES:
                message = f"the cancel had no effect: the order is {order[name]}"
                self.answer = ApiError(message, code=CANCEL_REJECTED, data=order)

    def _may_be_an_earlier_order(self, order: dict[str, Any]) -> bool:
        """Than the one being cancelled: a client id is free again once its order has ended."""
        if self.last_placed is not None and order_id_in(order) <= self.last_placed:
            return bool(order_id_in(order) < self.last_placed)
        updated = _number(order.get("updateTime"))
        if not self._new_id or updated is None:
            return False
        if order.get("clientOrderId") == self._new_id:
            return not self.fresh_id and updated < self.sent_at - _CLOCK_DRIFT_MS
        # A cancel that worked took the old id from its order, and so uncovered any earlier one.
        return order.get("status") in _FINAL_STATES and updated < self.sent_at - _LONG_AGO_MS

    def fills_query(self) -> Params | None:
        """For the trades of a found new order, if the lost reply would have listed any."""
        order = self.answer
        if self.rule.kind not in ("place", "replace") or not isinstance(order, dict):
            return None
        listed = self.params.get("newOrderRespType", "FULL") == "FULL"
        if not listed or not _number(order.get("executedQty")):
            return None
        market = {
            name: self.params[name] for name in ("symbol", "isIsolated") if name in self.params
        }
        return market | {"orderId": order_id_in(order), "limit": 1000}

    def consider_trades(self, trades: Any) -> None:
        """Only a whole list is taken, since part of one would pass for the whole."""
        assert isinstance(self.answer, dict)
        if isinstance(trades, list) and all(_is_fill(trade) for trade in trades):
            with localcontext(Context(prec=200)):
                total = sum(Decimal(trade["qty"]) for trade in trades)
            if total == _number(self.answer["executedQty"]):
                self.answer["fills"] = [trade | {"tradeId": trade["id"]} for trade in trades]

    def list_members(self, cancel_rule: Reconcile) -> list[Inquiry]:
        """A fill ends an order list just as a cancel does; only its orders show which it was."""
        if self.rule.kind != "cancel" or not isinstance(self.answer, dict):
            return []
        return [
            Inquiry(cancel_rule, self.params | {"orderId": order_id_in(member)}, self.sent_at)
            for member in self.answer.get("orders", ())
        ]

    def consider_members(self, members: list[Inquiry]) -> None:
        assert isinstance(self.answer, dict)
        cancelled = [member for member in members if isinstance(member.answer, dict)]
        if any(member.answer is None for member in members):
            self.answer = None
        elif cancelled:
            self.answer["orderReports"] = [member.renamed() for member in cancelled]
        else:
            message = "the cancel had no effect: the order list had already ended"
            self.answer = ApiError(message, code=CANCEL_REJECTED, data=self.answer)

    def _is_new(self, order: dict[str, Any]) -> bool:
        if self.last_placed is not None and order_id_in(order) == self.last_placed:
            return False
        created = _number(order.get(self.rule.created or ""))
        return created is not None and created >= self.sent_at - _CLOCK_DRIFT_MS

    def _agrees(self, order: dict[str, Any]) -> bool:
        return all(
            _equal(order.get(name), self.params[source])
            for name, source in self.rule.same.items()
            # A new order is known by its id and age too; an amendment only by these.
            if source in self.params and (name in order or self.rule.kind == "amend")
        )

    def renamed(self) -> dict[str, Any]:
        """The found order, with the names that the lost reply has for its fields."""
        order, renames = self.answer, self.rule.reply.items()
        assert isinstance(order, dict)
        reply = order | {name: order[source] for name, source in renames if source in order}
        if self.rule.kind == "cancel" and self.client_id and "origClientOrderId" in reply:
            reply["origClientOrderId"] = self.client_id
        return reply | {name: reply for name, source in renames if source == "."}

    def as_reply(self, model: Any, strict: bool) -> dict[str, Any]:
        blanks: dict[str, Any] = {}
        for each in fields_of(model):
            if each.required and get_origin(each.type) is list:
                blanks[each.encode_name] = []
            elif each.required and strict and each.name not in model.essential_fields:
                # A look-up that lacks a field still shows the order's fate, so it is not refused.
                blanks[each.encode_name] = ""
        return blanks | self.renamed() | {"recovered": True}


def order_id_in(order: Mapping[str, Any]) -> Any:
    found = _number(next((order[name] for name in _ORDER_IDS if name in order), None))
    return None if found is None else int(found)


def client_id_of(rule: Reconcile | None, params: Params) -> str | None:
    """The client id of the order that a call is about."""
    if rule and rule.kind != "cancel" and rule.client_id in params:
        return str(params[rule.client_id])
    given = _query(rule, params) if rule else params
    return next((str(given[name]) for name in _CLIENT_IDS if name in given), None)


def _query(rule: Reconcile, params: Params) -> Params:
    return {name: params[source] for name, source in rule.query.items() if source in params}


def _number(value: Any) -> Decimal | None:
    try:
        number = Decimal(str(value))
    except InvalidOperation:
        return None
    return number if number.is_finite() else None


def _is_fill(trade: Any) -> bool:
    if not isinstance(trade, dict) or not trade.get("commissionAsset"):
        return False
    return all(_number(trade.get(n)) is not None for n in ("id", "price", "qty", "commission"))


def _equal(found: Any, sent: Any) -> bool:
    number = _number(found)
    return number == _number(sent) if number is not None else str(found) == str(sent)
