"""A spot account: the life of its orders, and the balances that they lock and move."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import ClassVar, Self

from ..errors import Refusal
from ..market.market import Market
from ..market.records import Order, Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json, fixed
from . import spot_admission, spot_events, spot_filters, spot_routing, spot_views
from .desk import Desk, Fill, Ticket
from .spot_floor import Floor
from .spot_funds import COMMISSION, Funds, need, needs, quote_amount
from .spot_orders import OrderList, Prevention, SpotTicket

_UNFILLED = {"IOC": "UNFILLED_IOC_QUANTITY_EXPIRED", "FOK": "UNFILLED_FOK_ORDER_EXPIRED"}


class SpotDesk(Desk):
    """Callers wrap `place`, `cancel` and `amend` in a turn of the market's floor."""

    opening_funds: ClassVar[Mapping[str, int]] = {
        "USDT": 10**9,
        "BTC": 10**4,
        "ETH": 10**5,
        "BNB": 10**6,
        "XRP": 10**8,
    }

    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.funds = Funds(self.opening_funds)
        self.lists: dict[int, OrderList] = {}
        self.open_lists: dict[int, OrderList] = {}
        self.lists_by_client_id: dict[str, OrderList] = {}
        self.preventions: defaultdict[str, dict[int, Prevention]] = defaultdict(dict)
        self._floors: dict[Market, Floor] = {}
        # Running totals of what is open, so that no filter walks the orders.
        self._counts: Counter[tuple[str, str]] = Counter()
        self._buying: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._touched_lists: dict[OrderList, None] = {}

    def floor(self, market: Market) -> Floor:
        if market not in self._floors:
            self._floors[market] = Floor.of(market)
        return self._floors[market]

    def set_balance(self, asset: str, amount: Decimal) -> None:
        self.credit(asset, amount - self.funds[asset].free)

    def credit(self, asset: str, amount: Decimal) -> None:
        """Money arrives from outside the account or, if negative, leaves it."""
        self.funds.add(asset, amount)
        self.update_time = self.clock.now()
        self.publish(spot_events.balance_update(asset, amount, self.update_time))
        self._summarise()

    def describe(self, order: Ticket) -> Json:
        return spot_views.queried(as_spot(order))

    def describe_fill(self, fill: Fill) -> Json:
        return spot_views.own_trade(as_spot(fill.order), fill)

    def state(self) -> Json:
        balances = {
            asset: {"free": fixed(held.free), "locked": fixed(held.locked)}
            for asset, held in self.funds.balances.items()
        }
        return {**super().state(), "balances": balances}

    def _rewinder(self) -> Callable[[Self], None]:
        base, funds = super()._rewinder(), self.funds.copy()
        listed, standing = len(self.lists), list(self.open_lists)

        def rewind(past: Self) -> None:
            base(past)
            past.funds, past.lists = funds, dict(list(self.lists.items())[:listed])
            for id in standing:
                found = self.lists[id]
                orders = past.blotters[found.market.symbol].by_id
                past.lists[id] = replace(
                    found, orders=[as_spot(orders[o.id]) for o in found.orders]
                )
            past.open_lists = {id: past.lists[id] for id in standing}
            past.lists_by_client_id = {found.client_id: found for found in past.lists.values()}

        return rewind

    def check(self, orders: Sequence[SpotTicket]) -> None:
        """Apply the filters to one new order, or to those of one list."""
        market = orders[0].market
        rules = [*market.listing.filters.values(), *self.venue.filters]
        for order in orders:
            spot_filters.check_terms(order, rules)
        base = market.listing.base
        spot_filters.check_position(orders, self.funds[base].total + self._buying[base])
        if self.venue.caps_orders:
            spot_filters.check_caps(orders, rules, self._counts)

    def place(self, orders: Sequence[SpotTicket]) -> None:
        """Place one checked order, or those of one list: all of them or none."""
        self._check_client_ids(orders)
        for order in orders:
            spot_admission.admit(order)
        amounts = needs(orders)
        self._afford(amounts)
        for order in orders:
            self.book(order)
            self.funds.hold(order, amounts[order])
        if orders[0].order_list:
            self._open_list(orders[0].order_list)
        for order in orders:
            self._report(order, "NEW")
        for order in orders:
            if order.status == "NEW":
                self._start(order)

    def cancel(self, order: SpotTicket, cancel_id: str | None) -> list[SpotTicket]:
        """Cancel an order and the rest of its list. Each takes the id of the cancel as its own."""
        members = order.order_list.orders if order.order_list else [order]
        cancelled = [member for member in members if member.is_open]
        for member in cancelled:
            self._rename(member, cancel_id or f"simcancel{order.id:013d}")
            self._end(member, "CANCELED")
        return cancelled

    def amend(self, order: SpotTicket, quantity: Decimal, client_id: str | None) -> None:
        """Reduce an order, and its OCO rival, leaving it where it stands in the queue."""
        market, rival = order.market, order.rival
        spot_admission.admit_amendment(order, quantity)
        if client_id and client_id != order.client_id and self.is_open(market.symbol, client_id):
            raise Refusal(-2038, spot_admission.DUPLICATE)
        pair = [rival, order] if rival else [order]
        for member in pair:
            spot_filters.check_size(replace(member, quantity=quantity))
        generated = f"simamend{order.id:011d}{len(order.amendments):03d}"
        for member in pair:
            self._rename(member, (client_id or generated) if member is order else member.client_id)
            self._reduce(member, quantity)
        for member, amount in needs(member for member in pair if member.is_open).items():
            self.funds.hold(member, amount)
        if order.order_list and order.client_id != order.former_client_id:
            self.publish(spot_events.list_status(order.order_list, "UPDATED"))

    def report_refusal(self, order: SpotTicket, refusal: Refusal) -> None:
        reason = spot_admission.REJECT_REASONS.get(refusal.body["msg"])
        if reason:
            now = self.clock.now()
            refused = replace(order, id=-1, status="REJECTED", time=now, update_time=now)
            execution_id = next(self.floor(order.market).execution_ids)
            event = spot_events.execution_report(refused, "REJECTED", execution_id, None)
            self.publish({**event, "r": reason})

    def on_booked(self, order: Ticket) -> None:
        order = as_spot(order)
        self._count(order.market, spot_filters.kinds_of(order), 1)
        self._count_buying(order, order.quantity)
        if order.status == "NEW" and not order.is_stop:
            order.working_time = order.time

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        order = as_spot(order)
        self._expire_rival(order)
        quote = quote_amount(trade.price, trade.quantity)
        order.executed_quote -= trade.price * trade.quantity - quote
        spent, received = (quote, trade.quantity) if order.is_buy else (trade.quantity, quote)
        commission = (received * COMMISSION).quantize(SATOSHI)
        self.funds.hold(order, order.reserved - spent if order.price is None else need(order))
        self.funds.add(order.spent_asset, -spent)
        self.funds.add(order.received_asset, received - commission)
        self._count_buying(order, -trade.quantity)
        if order.on_first_fill and not order.fills:
            order.on_first_fill()
        fill = Fill(order, trade, is_maker, commission, order.received_asset)
        if trade.id == spot_routing.NO_TRADE_ID:
            fill.allocation_id = next(self.floor(order.market).allocation_ids)
        self._report(order, "TRADE", fill)
        if not order.is_open:
            self._close(order)
            if pending := _pending_on(order):
                self.floor(order.market).defer(partial(self._release, pending, trade.price))
        return fill

    def on_ended(self, order: Ticket) -> None:
        order = as_spot(order)
        if order.status == "EXPIRED" and not order.expiry_reason:
            order.expiry_reason = _UNFILLED.get(order.time_in_force, "INSUFFICIENT_LIQUIDITY")
        self._close(order)
        was_prevented = order.status == "EXPIRED_IN_MATCH"
        self._report(order, "TRADE_PREVENTION" if was_prevented else order.status)
        if order.status != "CANCELED":
            self._expire_rival(order)
            for pending in _pending_on(order):
                pending.rival = None
                self._expire(pending, "OTO_PHASE_ONE_EXPIRED")

    def prevented(self, taker: Order, maker: Order) -> None:
        taker, maker = as_spot(taker), as_spot(maker)
        prevention = Prevention(next(self.floor(taker.market).prevention_ids), taker, maker)
        self.preventions[taker.market.symbol][prevention.id] = prevention
        taker.preventions.append(prevention)
        maker.preventions.append(prevention)

    def cover(self, order: SpotTicket, shortfalls: Mapping[str, Decimal]) -> None:
        """Find the money that a new order lacks, or refuse it."""
        raise Refusal(-2010, spot_admission.TOO_POOR)

    def _check_client_ids(self, orders: Sequence[SpotTicket]) -> None:
        symbol, order_list = orders[0].market.symbol, orders[0].order_list
        ids = [order.client_id for order in orders if order.client_id]
        namesake = order_list and self.lists_by_client_id.get(order_list.client_id)
        is_taken = (namesake and namesake.is_open) or any(self.is_open(symbol, id) for id in ids)
        if is_taken or len(set(ids)) < len(ids):
            raise Refusal(-2010, spot_admission.DUPLICATE)

    def _afford(self, amounts: Mapping[SpotTicket, Decimal]) -> None:
        lacking: dict[str, Decimal] = {}
        for order, amount in amounts.items():
            asset = order.spent_asset
            lacking[asset] = lacking.get(asset, -self.funds[asset].free) + amount
        if shortfalls := {asset: amount for asset, amount in lacking.items() if amount > 0}:
            self.cover(next(iter(amounts)), shortfalls)

    def _open_list(self, order_list: OrderList) -> None:
        order_list.id = next(self.venue.list_ids)
        order_list.client_id = order_list.client_id or f"simlist{order_list.id:015d}"
        self.lists[order_list.id] = self.open_lists[order_list.id] = order_list
        self.lists_by_client_id[order_list.client_id] = order_list
        self._count(order_list.market, ["lists"], 1)
        self.publish(spot_events.list_status(order_list))

    def _start(self, order: SpotTicket) -> None:
        if order.is_stop:
            self.floor(order.market).add_stop(order, partial(self._trigger, order))
        elif order.route:
            spot_routing.route(order)
        else:
            order.market.submit(order)

    def _trigger(self, order: SpotTicket) -> None:
        if order.is_open:
            self._expire_rival(order)
            self._work(order)

    def _work(self, order: SpotTicket) -> None:
        """Send an order that has waited to the book. By now it may cost more than was held."""
        order.working_time = order.update_time = self.clock.now()
        # While a pair stands, its first order holds the money of both.
        if not order.rival:
            amount = need(order)
            if amount > order.reserved + self.funds[order.spent_asset].free:
                order.working_time = -1
                self._expire(order, "REJECTED")
                return
            self.funds.hold(order, amount)
        self._report(order, "NEW")
        order.market.submit(order)

    def _release(self, pending: list[SpotTicket], price: Decimal) -> None:
        """Start the orders that waited for another to fill, as it did at `price`."""
        pending = [order for order in pending if order.is_open]
        for order in pending:
            if spot_admission.price_complaint(order, price):
                self._expire(order, "REJECTED")
                return
        for order in pending:
            order.status, order.update_time = "NEW", self.clock.now()
            if order.is_stop:
                self._report(order, "NEW")
                self._start(order)
                # A jump of the price may have passed the stop in the same move.
                self.floor(order.market).observe(order.market.tape.last_price)
            else:
                self._work(order)

    def _reduce(self, order: SpotTicket, quantity: Decimal) -> None:
        order.update_time = self.update_time = self.clock.now()
        was = order.quantity
        if quantity <= order.executed:
            self._expire(order, "EXHAUSTED")
            order.quantity = order.executed
        else:
            order.market.shrink(order, quantity)
            self._count_buying(order, quantity - was)
        execution_id = self._report(order, "REPLACED" if order.is_open else None)
        order.amendments += (spot_views.amendment(order, was, execution_id),)

    def _rename(self, order: SpotTicket, client_id: str) -> None:
        index = self.blotters[order.market.symbol].by_client_id
        if index.get(order.client_id) is order:
            del index[order.client_id]
        order.former_client_id, order.client_id = order.client_id, client_id
        if not self.is_open(order.market.symbol, client_id):
            index[client_id] = order

    def _expire_rival(self, order: SpotTicket) -> None:
        if rival := order.rival:
            order.rival = rival.rival = None
            self._expire(rival, "OCO_TRIGGER")

    def _expire(self, order: SpotTicket, reason: str) -> None:
        if order.is_open:
            order.expiry_reason = reason
            self._end(order, "EXPIRED")

    def _end(self, order: SpotTicket, status: str) -> None:
        if order.working_time >= 0:
            order.market.cancel(order, status)
        else:
            # This may be the middle of a match, which the market must not announce yet.
            order.status = status
            self.ended(order)

    def _close(self, order: SpotTicket) -> None:
        self.funds.hold(order, ZERO)
        self.floor(order.market).remove_stop(order)
        self._count(order.market, spot_filters.kinds_of(order), -1)
        self._count_buying(order, -order.remaining)
        if order.order_list:
            self._touched_lists[order.order_list] = None

    def _count(self, market: Market, kinds: list[str], change: int) -> None:
        for kind in kinds:
            self._counts[market.symbol, kind] += change
            self._counts["", kind] += change

    def _count_buying(self, order: SpotTicket, change: Decimal) -> None:
        if order.is_buy:
            self._buying[order.market.listing.base] += change

    def _report(self, order: SpotTicket, execution: str | None, fill: Fill | None = None) -> int:
        """Returns the execution's id."""
        floor = self.floor(order.market)
        floor.summarise_with(self._summarise)
        execution_id = next(floor.execution_ids)
        if self.is_watched and execution:
            self.publish(spot_events.execution_report(order, execution, execution_id, fill))
        return execution_id

    def _summarise(self) -> None:
        """After the reports of one piece of work come the lists that ended, then the balances."""
        touched, self._touched_lists = self._touched_lists, {}
        for order_list in touched:
            if not order_list.is_open and order_list.id in self.open_lists:
                del self.open_lists[order_list.id]
                self._count(order_list.market, ["lists"], -1)
                self.publish(spot_events.list_status(order_list))
        assets = self.funds.take_changes()
        if assets and self.is_watched:
            rows, now = self.funds.event_rows(assets), self.update_time
            self.publish({"e": "outboundAccountPosition", "E": now, "u": now, "B": rows})


def as_spot(order: Order) -> SpotTicket:
    assert isinstance(order, SpotTicket)
    return order


def _pending_on(order: SpotTicket) -> list[SpotTicket]:
    order_list = order.order_list
    if order_list and order_list.contingency != "OCO" and order_list.orders[0] is order:
        return order_list.orders[1:]
    return []
