"""One order whose fate is in doubt, and how to read the exchange's answers about it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal, InvalidOperation, localcontext
from typing import Any, TypeGuard, get_origin

from attrs import define, field

from binancekit.core.departure import Departure
from binancekit.core.memory import Memory, Placed
from binancekit.errors import ApiError
from binancekit.support.exact import EXACT
from binancekit.wire.encoding import Params
from binancekit.wire.tolerant import fields_of
from binancekit_api.common import CLIENT_ID_PARAMS, CODES
from binancekit_api.descriptors import Finds, Reconcile

_DEFAULT_RECV_WINDOW_MS = 5000
READ_LAG_MS = 5000
# The engine takes a moment to stamp an order, and a check of the clock may move `sent_at` back.
_WINDOW_SLACK_MS = 1000

JsonObject = dict[str, object]
OrderId = int | str  # text where the exchange's ids are not numbers


@define
class Inquiry:
    """Finds out what happened to one order. Each kind of call has its subclass.

    `answer` becomes the order as plain JSON, or the error that shows the call had no effect.
    """

    rule: Reconcile
    params: Params
    departure: Departure
    fresh_id: bool = False  # we generated the order's client id, so it is unique
    last_placed: Placed | None = None
    memory: Memory = field(factory=Memory, kw_only=True)
    answer: JsonObject | ApiError | None = field(default=None, init=False)
    answered_directly: bool = field(default=False, init=False)  # by a repeat, not a look-up
    lookups: int = field(default=0, init=False)
    read_by: int | None = field(default=None, init=False)  # no reply so far came later than this
    not_found: bool = field(default=False, init=False)
    _last_seen: object = field(default=None, init=False)
    _answered_late: bool = field(default=False, init=False)  # the last look-up, after `visible_at`
    _denied: bool = field(default=False, init=False)  # a late one knew no such order
    _is_listed: bool = field(default=False, init=False)
    _ruled_out: set[object] = field(factory=set, init=False)

    @property
    def client_id(self) -> str | None:
        return client_id_of(self.rule, self.params)

    @property
    def goes_by_time(self) -> bool:
        """Whether only its time can tell this order from another with the same client id."""
        return not self.fresh_id

    @property
    def window_end(self) -> int:
        """The latest time at which the exchange can have taken the request in."""
        return self.departure.sent_at + recv_window_of(self.params) + _WINDOW_SLACK_MS

    @property
    def visible_at(self) -> int:
        """When reads should show the call's effect, even if it arrived as its window ended."""
        return self.departure.sent_at + recv_window_of(self.params) + READ_LAG_MS

    @property
    def overdue_at(self) -> int | None:
        """The same, for a new order alone."""
        return None

    @property
    def given_id(self) -> OrderId | None:
        """The exchange's id of the order, where the caller gave it."""
        return self.id_of(lookup_query(self.rule, self.params))

    @property
    def may_be_absent(self) -> bool:
        """Whether it is time to ask the exchange's lists, since look-ups have shown nothing.

        An order that is cancelled or amended may be one that the exchange forgets as it ends.
        """
        has_two_ids = self.given_id is None and self.rule.client_id in self.params
        return self._denied and self.lookups > has_two_ids

    def id_of(self, order: Mapping[str, object]) -> OrderId | None:
        value = order.get(self.rule.finds.id)
        if isinstance(value, str) and not value.removeprefix("-").isdecimal():
            return value or None
        return integer(value)

    def is_order(self, reply: object) -> TypeGuard[JsonObject]:
        """Whether a reply has an order's id and status, which are enough to show its outcome."""
        if not isinstance(reply, dict) or self.id_of(reply) is None:
            return False
        status = reply.get(self.rule.finds.status)
        return isinstance(status, str) and status != ""

    def next_query(self) -> Params:
        self.lookups += 1
        return lookup_query(self.rule, self.params)

    def by_exchange_id(self, query: Params, order_id: OrderId) -> Params:
        finds = self.rule.finds
        return {n: value for n, value in query.items() if n != finds.by_client_id} | {
            finds.id: order_id
        }

    def renamed_order(self, client_id: object) -> int | None:
        """The first order from which this client has taken that id since the call."""
        if client_id is None or not self.rule.finds.renamed_when:
            return None
        for rename in self.memory.renames(self.params.get("symbol"), client_id):
            if rename.former_id == client_id and rename.sent_at >= self.departure.sent_at:
                return rename.order_id
        return None

    def consider(self, reply: object, asked_at: int | None = None) -> None:
        """Take a look-up's reply. Look-ups can lag, so one that shows no effect proves nothing."""
        self._last_seen, self.not_found = reply, False
        self._denied &= isinstance(reply, dict) and self.is_after_window(reply)
        self._answered_late = asked_at is not None and asked_at >= self.visible_at
        self.reconsider()

    def reconsider(self) -> None:
        """Judge the last reply again, now that the call's time is better known."""
        if self.answer is None:
            self._judge(self._last_seen)

    def consider_refusal(self, refusal: ApiError, asked_at: int | None, query: Params) -> None:
        """Take a look-up's refusal. `asked_at` is its timestamp, which the exchange accepted."""
        if refusal.code in CODES.no_such_order and asked_at is not None:
            self._answered_late = asked_at >= self.visible_at
            # A call that renames its order has left no trace only if the new id is unknown.
            new_id = self.params.get(self.rule.client_id or "")
            asked_id = query.get(self.rule.finds.by_client_id)
            is_telling = None in (new_id, asked_id) or new_id == asked_id
            self._denied |= self._answered_late and is_telling

    def consider_rows(self, rows: list[JsonObject]) -> None:
        """Take a part of the list of open orders."""
        finds = self.rule.finds
        names = self.client_id, self.params.get(finds.by_client_id, self.client_id)
        for row in rows:
            is_named = self.given_id is None and row.get(finds.client_id) in names
            if (is_named or self.id_of(row) == self.given_id) and not self.is_after_window(row):
                self._is_listed = True
                if row.get(finds.client_id) == self.client_id or not is_named:
                    self._note_listed()
                    self.consider(row)

    def _note_listed(self) -> None:
        """The next reply is a row of a list, and so answers no particular query."""

    def conclude_absent(self) -> None:
        """The lists have been read to their end."""
        self.not_found = self._denied and not self._is_listed

    def lateness(self, created: int) -> int:
        """By how much an order missed the window. None is newer than the read that showed it."""
        return min(created, self.read_by or created) - self.window_end

    def is_after_window(self, order: JsonObject) -> bool:
        """Whether the order is too new for the call to have met it."""
        created = integer(order.get(self.rule.finds.created))
        is_dated = self.rule.finds.kind != "list" and created is not None
        return is_dated and self.lateness(created or 0) > 0

    def rule_out(self, order_id: object) -> None:
        """Record that this is a different order, though it may have the same client id."""
        self._ruled_out.add(order_id)
        if isinstance(self.answer, dict) and self.id_of(self.answer) == order_id:
            self.answer = None

    def may_be(self, order: JsonObject) -> bool:
        """Whether `order` could be the one that the call placed."""
        created = self._created(order)
        if created is not None and self.departure.surely_before(created):
            return False
        return not self._is_another_order(self.id_of(order)) and self._matches_request(order)

    def _judge(self, order: object) -> None:
        raise NotImplementedError

    def _created(self, order: JsonObject) -> int | None:
        return integer(order.get(self.rule.created or ""))

    def _is_another_order(self, order_id: object) -> bool:
        placed = self.last_placed
        ours = (placed.order_id, *placed.earlier) if placed else ()
        return order_id in self._ruled_out or order_id in ours

    def _is_new(self, order: JsonObject) -> bool:
        created = self._created(order)
        if created is None or self._is_another_order(self.id_of(order)):
            return False
        return self.departure.may_follow(created) and self.lateness(created) <= 0

    def _matches_request(self, order: JsonObject) -> bool:
        return all(
            equal(order.get(name), self.params[source])
            for name, source in self.rule.same.items()
            # Only these fields show that an amendment worked, so none of them may be missing.
            if source in self.params and (order.get(name) is not None or self.rule.kind == "amend")
        )

    def fills_query(self) -> Params | None:
        """The query for a recovered order's trades, if the lost reply would have listed any."""
        order = self.answer
        if self.rule.kind not in ("place", "replace") or not isinstance(order, dict):
            return None
        listed = self.params.get("newOrderRespType", "FULL") == "FULL"
        if not listed or not number(order.get("executedQty")):
            return None
        market = {
            name: self.params[name] for name in ("symbol", "isIsolated") if name in self.params
        }
        return market | {"orderId": self.id_of(order), "limit": 1000}

    def consider_trades(self, trades: object) -> None:
        """Take the trades only if they add up, since a partial list would look complete."""
        assert isinstance(self.answer, dict)
        if isinstance(trades, list) and all(_is_fill(trade) for trade in trades):
            with localcontext(EXACT):
                total = sum(Decimal(trade["qty"]) for trade in trades)
            if total == number(self.answer["executedQty"]):
                self.answer["fills"] = [trade | {"tradeId": trade["id"]} for trade in trades]

    def renamed(self) -> JsonObject:
        """The found order, with the names that the lost reply has for its fields."""
        order, renames = self.answer, self.rule.reply.items()
        assert isinstance(order, dict)
        reply = order | {name: order[source] for name, source in renames if source in order}
        return reply | {name: reply for name, source in renames if source == "."}

    def as_reply(self, model: Any, strict: bool) -> JsonObject:
        blanks: JsonObject = {}
        for each in fields_of(model):
            if each.required and get_origin(each.type) is list:
                blanks[each.encode_name] = []
            elif each.required and strict and each.name not in model.essential_fields:
                # A look-up that lacks a field still shows the order's fate, so it is not refused.
                blanks[each.encode_name] = ""
        return blanks | self.renamed() | {"recovered": True}


def orders_in(rule: Reconcile, params: Params) -> Iterator[Params]:
    """The parameters of each order in a call; a batch has several."""
    if not rule.items:
        yield params
    shared = {name: value for name, value in params.items() if name not in rule.items}
    for name in rule.items:
        for item in params.get(name, ()):
            yield shared | (item if isinstance(item, dict) else {name: item})


def client_id_of(rule: Reconcile | None, params: Params) -> str | None:
    """The client id of the order that a call is about."""
    if rule and rule.kind != "cancel" and rule.client_id in params:
        return str(params[rule.client_id])
    given = lookup_query(rule, params) if rule else params
    return next((str(given[name]) for name in CLIENT_ID_PARAMS if name in given), None)


def lookup_query(rule: Reconcile, params: Params) -> Params:
    query = {name: params[source] for name, source in rule.query.items() if source in params}
    return needed_only(rule.finds, query)


def needed_only(finds: Finds, query: Params) -> Params:
    """The query without the parameters that the exchange takes only beside another."""
    unwanted = {name for name, needed in finds.only_with.items() if not query.get(needed)}
    return {name: value for name, value in query.items() if name not in unwanted}


def recv_window_of(params: Params) -> int:
    return int(number(params.get("recvWindow")) or _DEFAULT_RECV_WINDOW_MS)


def number(value: object) -> Decimal | None:
    try:
        found = Decimal(str(value))
    except InvalidOperation:
        return None
    return found if found.is_finite() else None


def integer(value: object) -> int | None:
    found = number(value)
    return None if found is None else int(found)


def equal(found: object, sent: object) -> bool:
    amount = number(found)
    # No call sends a negative amount, but the exchange may show a sale's quantity as one.
    return amount.copy_abs() == number(sent) if amount is not None else str(found) == str(sent)


def _is_fill(trade: object) -> bool:
    if not isinstance(trade, dict) or not trade.get("commissionAsset"):
        return False
    return all(number(trade.get(n)) is not None for n in ("id", "price", "qty", "commission"))
