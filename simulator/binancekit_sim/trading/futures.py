"""A futures account's orders, on USD-M or COIN-M."""

import itertools
from collections.abc import Callable
from decimal import Decimal
from typing import Self

from ..clock import DAY
from ..errors import Refusal, missing
from ..market.market import Market
from ..market.records import Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json, fixed
from . import futures_events, futures_liquidation, futures_views
from . import futures_filters as filters
from .desk import Closure, Desk, Fill, Ticket
from .futures_algo import AlgoService
from .futures_errors import duplicate_client_id, over_the_cap, refusal
from .futures_funds import MAKER_FEE, TAKER_FEE, Funds
from .futures_orders import FuturesTicket, matched_price, read_good_till, read_order
from .positions import Position, rank

RETENTION = 90 * DAY
_UNFILLED_RETENTION = 3 * DAY
_MOST_AMENDMENTS = 10_000
# The `er` of an order's last event.
_SELF_TRADE, _IOC_REMAINDER, _DISPLACED, _MARKET_REMAINDER, _FOK, _POST_ONLY = 1, 2, 4, 9, 10, 11


class FuturesDesk(Desk):
    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.is_coinm = venue.name == "coinm"
        self.stream_route = "" if self.is_coinm else "private"
        self.is_hedged = False
        self.funds = Funds(venue, self.announce)
        self.algos = AlgoService(self)
        self.wallets = self.funds.wallets
        self.available = self.funds.available
        self.margin_changes: list[Json] = []
        self._amendment_ids = itertools.count(1)
        self._countdowns: dict[str, Callable[[], object]] = {}

    def open_empty(self) -> None:
        super().open_empty()
        self.funds.income.clear()

    def set_balance(self, asset: str, amount: Decimal) -> None:
        self.update_time = self.clock.now()
        self.funds.transfer(asset, amount - self.wallets[asset])

    def position_of(self, order: FuturesTicket) -> Position:
        return self.funds.holding(order.market).positions[order.position_side]

    def has_orders(self, symbol: str) -> bool:
        return bool(self.blotters[symbol].open or self.algos.open[symbol])

    def remembers(self, order: Ticket) -> bool:
        return order.is_open or self.is_retained(order.time, has_traded=bool(order.executed))

    def is_retained(self, created: int, *, has_traded: bool) -> bool:
        return self.clock.now() - created <= (RETENTION if has_traded else _UNFILLED_RETENTION)

    def find(self, market: Market, params: Json) -> FuturesTicket | None:
        order = super().find(market, params)
        return as_futures(order) if order and self.remembers(order) else None

    def prepare(self, market: Market, params: Json) -> FuturesTicket:
        order = read_order(market, params, is_hedged=self.is_hedged)
        order.good_till = read_good_till(params, self.clock.now())
        return order

    def place(self, order: FuturesTicket) -> Json:
        """Returns the order as it stood before matching, which is what an ACK reply shows."""
        self.admit(order)
        accepted = futures_views.changed(order)
        self.send(order)
        return accepted

    def admit(self, order: FuturesTicket) -> None:
        """Book an order, if the account can bear it."""
        market = order.market
        if not (market.listing.is_trading or order.reduce_only):
            raise Refusal(-4140, "Invalid symbol status for opening position.")
        if self.is_open(market.symbol, order.client_id):
            raise duplicate_client_id()
        cap = market.listing.filters.get("MAX_NUM_ORDERS", {}).get("limit")
        if self.venue.caps_orders and cap and len(self.blotters[market.symbol].open) >= cap:
            raise Refusal(-2025, "Reach max open order limit.")
        if order.reduce_only:
            order.quantity = self._reducible(order, order.quantity, order.price)
        else:
            self._check_margin(order, order.quantity, order.price)
        # COIN-M has no codes for these refusals: there the order is booked, and expires.
        if not self.is_coinm:
            _check_time_in_force(order)
        self.book(order)

    def send(self, order: FuturesTicket) -> None:
        """Take a booked order to the market."""
        if order.time_in_force == "GTX" and order.market.would_take(order):
            order.market.cancel(order, "EXPIRED")
            return
        self._trim_reducers(self.position_of(order))
        order.market.submit(order)
        if order.good_till and order.is_open and not order.amendments:
            self.clock.call_at(order.good_till, lambda: _expire(order))

    def amend(self, order: FuturesTicket, params: Json) -> Json:
        """The order goes to the back of its queue. Returns it as it stood before matching."""
        market, quantity = order.market, params["quantity"]
        match = params.get("priceMatch", "NONE")
        if match == "NONE" and "price" not in params:
            raise missing("price")
        price = params["price"] if match == "NONE" else matched_price(market, order.is_buy, match)
        _check_amendment(order, params, price)
        best = market.book.best(not order.is_buy)
        takes = best is not None and (price >= best.price if order.is_buy else price <= best.price)
        if quantity <= order.executed or (takes and order.time_in_force == "GTX"):
            market.cancel(order)
            return futures_views.changed(order)
        wanted = quantity - order.executed
        self._release(order)
        try:
            if order.reduce_only:
                quantity = order.executed + self._reducible(order, wanted, price)
            else:
                self._check_margin(order, wanted, price)
        except Refusal:
            self._reserve(order)
            raise
        market.book.reduce(order, order.remaining)
        order.update_time = self.update_time = self.clock.now()
        record = futures_views.amendment(order, next(self._amendment_ids), price, quantity, params)
        order.amendments.append(record)
        order.price, order.quantity, order.price_match = price, quantity, match
        self._reserve(order)
        self._report(order, "AMENDMENT", modify_id=params.get("modifyId"))
        amended = futures_views.changed(order)
        self.send(order)
        return amended

    def cancel_all(self, market: Market) -> None:
        for order in self.open_orders(market):
            market.cancel(order)

    def count_down(self, market: Market, milliseconds: int) -> None:
        """Cancel a symbol's orders unless this is called again in time. Zero stops the count."""
        if call_off := self._countdowns.pop(market.symbol, None):
            call_off()
        if milliseconds:
            due = self.clock.now() + milliseconds
            self._countdowns[market.symbol] = self.clock.call_at(
                due, lambda: self.cancel_all(market)
            )

    def describe(self, order: Ticket) -> Json:
        return futures_views.queried(as_futures(order))

    def describe_fill(self, fill: Fill) -> Json:
        return futures_views.own_trade(as_futures(fill.order), fill)

    def force_close(self, closure: Closure) -> Ticket:
        return futures_liquidation.force_close(self, closure)

    def state(self) -> Json:
        algos = (algo for waiting in self.algos.open.values() for algo in waiting.values())
        positions = [
            {
                "symbol": symbol,
                "positionSide": side,
                "quantity": fixed(position.amount),
                "entryPrice": fixed(position.entry_price),
            }
            for symbol, holding in self.funds.holdings.items()
            for side, position in holding.positions.items()
            if position.amount
        ]
        return {
            **super().state(),
            "openAlgoOrders": [futures_views.queried_algo_order(algo) for algo in algos],
            "balances": {asset: {"wallet": fixed(held)} for asset, held in self.wallets.items()},
            "positions": positions,
        }

    def _rewinder(self) -> Callable[[Self], None]:
        base, funds, algos = super()._rewinder(), self.funds.snapshot(), self.algos.snapshot()

        def rewind(past: Self) -> None:
            base(past)
            past.funds, past.algos = funds(), algos()
            past.wallets, past.available = past.funds.wallets, past.funds.available

        return rewind

    def on_booked(self, order: Ticket) -> None:
        self._reserve(as_futures(order))
        self._report(as_futures(order), "NEW")

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        order = as_futures(order)
        position, listing = self.position_of(order), order.market.listing
        self._release(order, trade.quantity)
        if order.is_open:
            self._reserve(order)
        value = listing.value(trade.quantity, trade.price)
        order.executed_value += value
        rate = ZERO if order.forced == "ADL" else MAKER_FEE if is_maker else TAKER_FEE
        fee = (value * rate).quantize(SATOSHI)
        change = trade.quantity if order.is_buy else -trade.quantity
        profit = position.trade(change, trade.price, fee)
        fill = Fill(order, trade, is_maker, fee, listing.margin_asset, profit)
        if not self.is_coinm and order.fill_execution == "TRADE":
            self.announce(lambda: futures_events.trade_lite(order, fill))
        self.funds.settle_fill(position, profit, fee, trade.id, trade.time)
        self._report(order, order.fill_execution, fill)
        self._trim_reducers(position)
        if not position.amount:
            self.algos.position_closed(order.market, position.side)
        return fill

    def on_ended(self, order: Ticket) -> None:
        order = as_futures(order)
        self._release(order)
        if order.status != "CANCELED":
            order.expiry_reason = order.expiry_reason or _expiry_reason(order)
        self._report(order, "CANCELED" if order.status == "CANCELED" else "EXPIRED")

    def announce(self, build: Callable[[], Json]) -> None:
        if self.is_watched:
            event = build()
            if self.is_coinm and event["e"] in ("ORDER_TRADE_UPDATE", "ACCOUNT_UPDATE"):
                event["i"] = futures_views.ACCOUNT_ALIAS
            self.publish(event)

    def _check_margin(self, order: FuturesTicket, quantity: Decimal, price: Decimal | None) -> None:
        position, listing = self.position_of(order), order.market.listing
        holding, mark = position.holding, order.market.fair_price
        # Closing at any price frees margin, so that part counts at the mark price.
        closing = min(quantity, position.closable(order.is_buy))
        value = listing.value(closing, mark) + listing.value(quantity - closing, price or mark)
        growth = position.exposure(order.is_buy, value) - position.exposure()
        if growth < SATOSHI:
            return
        if self.venue.caps_orders and holding.exposure + growth > holding.cap:
            raise over_the_cap()
        # An order priced worse than the mark must also cover the loss that it opens with.
        gain = position.gain(quantity if order.is_buy else -quantity, price or mark, mark)
        if growth / holding.leverage - min(ZERO, gain) > self.available(listing.margin_asset):
            raise Refusal(-2019, "Margin is insufficient.")

    def _reducible(self, order: FuturesTicket, wanted: Decimal, price: Decimal | None) -> Decimal:
        """How much of the position is left for an order, once better-placed ones have theirs."""
        position = self.position_of(order)
        room = position.closable(order.is_buy)
        if room and price is not None and order.can_rest:
            room -= position.reducing
            for other in reversed(position.reducers):
                if room >= wanted or rank(other)[0] <= (-price if order.is_buy else price):
                    break
                room += other.remaining
        if room <= 0:
            raise Refusal(-2022, "ReduceOnly Order is rejected.")
        return min(wanted, room)

    def _trim_reducers(self, position: Position) -> None:
        """Keep reduce-only orders within the position, at the cost of the last in line."""
        while position.reducers:
            last = position.reducers[-1]
            excess = position.reducing - position.closable(last.is_buy)
            if excess <= 0:
                return
            if excess >= last.remaining:
                last.expiry_reason = _DISPLACED
                last.market.cancel(last, "EXPIRED")
                continue
            self._release(last)
            last.market.shrink(last, last.quantity - excess)
            last.update_time = self.clock.now()
            self._reserve(last)
            self._report(last, "AMENDMENT")

    def _reserve(self, order: FuturesTicket) -> None:
        position, market = self.position_of(order), order.market
        value = market.listing.value(order.remaining, order.price or market.fair_price)
        # Rounded, so that the running totals return to exactly zero.
        order.reserved = max(SATOSHI, value.quantize(SATOSHI))
        position.ordered[order.is_buy] += order.reserved
        if not order.reduce_only:
            position.opening[order.is_buy] += order.reserved
        elif order.can_rest:
            position.reducers.add(order)
            position.reducing += order.remaining

    def _release(self, order: FuturesTicket, just_filled: Decimal = ZERO) -> None:
        position = self.position_of(order)
        position.ordered[order.is_buy] -= order.reserved
        if not order.reduce_only:
            position.opening[order.is_buy] -= order.reserved
        elif order.can_rest:
            position.reducers.remove(order)
            position.reducing -= order.remaining + just_filled
        order.reserved = ZERO

    def _report(
        self,
        order: FuturesTicket,
        execution: str,
        fill: Fill | None = None,
        modify_id: int | None = None,
    ) -> None:
        self.announce(
            lambda: futures_events.order_update(
                order, self.position_of(order), execution, fill, modify_id
            )
        )
        if order.on_done and not order.is_open:
            order.on_done()


def as_futures(order: Ticket) -> FuturesTicket:
    assert isinstance(order, FuturesTicket)
    return order


def _expire(order: FuturesTicket) -> None:
    if order.is_open:
        order.market.cancel(order, "EXPIRED")


def _expiry_reason(order: FuturesTicket) -> int:
    if order.status == "EXPIRED_IN_MATCH":
        return _SELF_TRADE
    if order.price is None:
        return _MARKET_REMAINDER
    return {"IOC": _IOC_REMAINDER, "FOK": _FOK, "GTX": _POST_ONLY}.get(order.time_in_force, 0)


def _check_amendment(order: FuturesTicket, params: Json, price: Decimal) -> None:
    market, quantity = order.market, params["quantity"]
    if params["side"] != order.side:
        raise Refusal(-1117, "Invalid side.")
    if params.get("reduceOnly") and not order.reduce_only:
        raise Refusal(-5047, "The original order is not a reduce-only order.")
    if (price, quantity) == (order.price, order.quantity):
        raise refusal(market, -5027, "No need to modify the order.")
    if len(order.amendments) >= _MOST_AMENDMENTS:
        raise refusal(market, -5026, "Exceed maximum modify order limit.")
    filters.check_quantity(market, quantity, at_market=False)
    filters.check_price(market, price)
    filters.check_band(market, order.is_buy, price)
    if not order.reduce_only:
        filters.check_notional(market, quantity, price, -5029)


def _check_time_in_force(order: Ticket) -> None:
    unrecorded = "The order will not be recorded in the order history"
    if order.time_in_force == "FOK" and not order.market.can_fill(order):
        raise Refusal(
            -5021,
            "Due to the order could not be filled immediately, "
            f"the FOK order has been rejected. {unrecorded}",
        )
    if order.time_in_force == "GTX" and order.market.would_take(order):
        raise Refusal(
            -5022,
            "Due to the order could not be executed as maker, "
            f"the Post Only order will be rejected. {unrecorded}",
        )
