"""A futures account: cross margin, one position per symbol."""

from collections import defaultdict
from decimal import Decimal

from ..errors import Refusal
from ..market.market import Market
from ..market.records import Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json
from . import futures_views
from .desk import Desk, Fill, Ticket
from .positions import LEVERAGE, Position

_MAKER_FEE, _TAKER_FEE = Decimal("0.0002"), Decimal("0.0005")


class FuturesDesk(Desk):
    stream_route = "private"

    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.wallets: defaultdict[str, Decimal] = defaultdict(Decimal, USDT=Decimal(10**9))
        self.positions: dict[str, Position] = {}

    def set_balance(self, asset: str, amount: Decimal) -> None:
        change, self.wallets[asset] = amount - self.wallets[asset], amount
        self.update_time = self.clock.now()
        self._publish_account("DEPOSIT" if change >= 0 else "WITHDRAW", asset, change, [])

    def position(self, market: Market) -> Position:
        if market.symbol not in self.positions:
            self.positions[market.symbol] = Position(market)
        return self.positions[market.symbol]

    def positions_in(self, asset: str) -> list[Position]:
        return [position for position in self.positions.values() if position.asset == asset]

    def available(self, asset: str) -> Decimal:
        held = (p.margin + p.order_margin - p.unrealized for p in self.positions_in(asset))
        return self.wallets[asset] - sum(held, ZERO)

    def place(self, order: Ticket) -> Json:
        """Returns the order as it stood before matching, which is what an ACK reply shows."""
        market = order.market
        if self.is_open(market.symbol, order.client_id):
            raise Refusal(-4116, "ClientOrderId is duplicated.")
        cap = market.listing.filters["MAX_NUM_ORDERS"]["limit"]
        if self.venue.caps_orders and len(self.blotters[market.symbol].open) >= cap:
            raise Refusal(-2025, "Reach max open order limit.")
        position = self.position(market)
        closable = max(ZERO, -position.amount if order.is_buy else position.amount)
        opening = max(ZERO, order.quantity - closable)
        order.reserved = opening * (order.price or market.fair_price) / LEVERAGE
        if order.reserved and order.reserved > self.available(position.asset):
            raise Refusal(-2019, "Margin is insufficient.")
        _check_time_in_force(order)
        self.book(order)
        accepted = futures_views.changed(order)
        market.submit(order)
        return accepted

    def describe(self, order: Ticket) -> Json:
        return futures_views.queried(order)

    def describe_fill(self, fill: Fill) -> Json:
        return futures_views.own_trade(fill)

    def on_booked(self, order: Ticket) -> None:
        self.position(order.market).order_margin += order.reserved
        self._report(order, "NEW")

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        position = self.position(order.market)
        share = trade.quantity / (order.remaining + trade.quantity)
        freed = (order.reserved * share).quantize(SATOSHI) if order.is_open else order.reserved
        self._release(order, freed)
        profit = position.trade(trade.quantity if order.is_buy else -trade.quantity, trade.price)
        position.update_time = self.update_time
        rate = _MAKER_FEE if is_maker else _TAKER_FEE
        fee = (trade.price * trade.quantity * rate).quantize(SATOSHI)
        self.wallets[position.asset] += profit - fee
        fill = Fill(order, trade, is_maker, fee, position.asset, profit)
        self._publish_account("ORDER", position.asset, ZERO, [position])
        self._report(order, "TRADE", fill)
        return fill

    def on_ended(self, order: Ticket) -> None:
        self._release(order, order.reserved)
        self._report(order, "CANCELED" if order.status == "CANCELED" else "EXPIRED")

    def _release(self, order: Ticket, margin: Decimal) -> None:
        order.reserved -= margin
        self.position(order.market).order_margin -= margin

    def _report(self, order: Ticket, execution: str, fill: Fill | None = None) -> None:
        if self.listeners:
            self.publish(futures_views.order_update(order, execution, fill))

    def _publish_account(
        self, reason: str, asset: str, change: Decimal, positions: list[Position]
    ) -> None:
        if self.listeners:
            wallet = (asset, self.wallets[asset], change)
            self.publish(futures_views.account_update(self.update_time, reason, wallet, positions))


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
