"""A spot account: balances that orders lock and trades move."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from ..errors import Refusal
from ..market.market import Market
from ..market.records import Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json, fixed
from . import spot_views
from .desk import Desk, Fill, Ticket
from .spot_filters import check_filters
from .spot_orders import SpotTicket, read_order

COMMISSION = Decimal("0.001")
_FUNDS = {"USDT": 10**9, "BTC": 10**4, "ETH": 10**5, "BNB": 10**6, "XRP": 10**8}


@dataclass(slots=True)
class Balance:
    free: Decimal = ZERO
    locked: Decimal = ZERO


class SpotDesk(Desk):
    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.balances: defaultdict[str, Balance] = defaultdict(Balance)
        for asset, amount in _FUNDS.items():
            self.balances[asset].free = Decimal(amount)

    def set_balance(self, asset: str, amount: Decimal) -> None:
        change = amount - self.balances[asset].free
        self.balances[asset].free = amount
        now = self.update_time = self.clock.now()
        self.publish({"e": "balanceUpdate", "E": now, "a": asset, "d": fixed(change), "T": now})
        self._publish_balances(asset)

    def prepare(self, market: Market, params: Json) -> SpotTicket:
        """Make the checks that come before the matching engine, which are all a test order gets."""
        order = read_order(market, params)
        open_orders = len(self.blotters[market.symbol].open) if self.venue.caps_orders else 0
        check_filters(order, open_orders)
        return order

    def place(self, order: SpotTicket) -> None:
        market = order.market
        if self.is_open(market.symbol, order.client_id):
            raise Refusal(-2010, "Duplicate order sent.")
        if not order.is_buy:
            order.reserved = order.quantity
        elif order.price is None:
            order.reserved = market.cost_of(True, order.quantity)
        else:
            order.reserved = order.price * order.quantity
        if order.reserved > self.balances[_spent_asset(order)].free:
            raise Refusal(-2010, "Account has insufficient balance for requested action.")
        if order.type == "LIMIT_MAKER" and market.would_take(order):
            raise Refusal(-2010, "Order would immediately match and take.")
        self.book(order)
        market.submit(order)

    def cancel(self, order: Ticket, cancel_id: str | None = None) -> None:
        assert isinstance(order, SpotTicket)
        order.cancel_id = cancel_id or f"simcancel{order.id:013d}"
        order.market.cancel(order)

    def describe(self, order: Ticket) -> Json:
        return spot_views.queried(order)

    def describe_fill(self, fill: Fill) -> Json:
        return spot_views.own_trade(fill)

    def on_booked(self, order: Ticket) -> None:
        balance = self.balances[_spent_asset(order)]
        balance.free -= order.reserved
        balance.locked += order.reserved
        self._report(order, "NEW", None, _spent_asset(order))

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        listing = order.market.listing
        quote = trade.price * trade.quantity
        if order.is_buy:
            spent, received, asset = quote, trade.quantity, listing.base
            held = (order.price or trade.price) * trade.quantity
        else:
            spent, received, asset = trade.quantity, quote, listing.quote
            held = trade.quantity
        self._release(order, min(held, order.reserved) if order.is_open else order.reserved)
        commission = (received * COMMISSION).quantize(SATOSHI)
        self.balances[_spent_asset(order)].free -= spent
        self.balances[asset].free += received - commission
        fill = Fill(order, trade, is_maker, commission, asset)
        self._report(order, "TRADE", fill, listing.base, listing.quote)
        return fill

    def on_ended(self, order: Ticket) -> None:
        self._release(order, order.reserved)
        execution = "TRADE_PREVENTION" if order.status == "EXPIRED_IN_MATCH" else order.status
        self._report(order, execution, None, _spent_asset(order))

    def _release(self, order: Ticket, amount: Decimal) -> None:
        balance = self.balances[_spent_asset(order)]
        order.reserved -= amount
        balance.locked -= amount
        balance.free += amount

    def _report(self, order: Ticket, execution: str, fill: Fill | None, *assets: str) -> None:
        if self.listeners:
            self.publish(spot_views.execution_report(order, execution, fill))
            self._publish_balances(*assets)

    def _publish_balances(self, *assets: str) -> None:
        rows = [
            {"a": a, "f": fixed(self.balances[a].free), "l": fixed(self.balances[a].locked)}
            for a in assets
        ]
        now = self.update_time
        self.publish({"e": "outboundAccountPosition", "E": now, "u": now, "B": rows})


def _spent_asset(order: Ticket) -> str:
    listing = order.market.listing
    return listing.quote if order.is_buy else listing.base
