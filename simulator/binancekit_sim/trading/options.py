"""An options account's orders."""

from collections.abc import Callable
from decimal import Decimal
from typing import Self

from ..clock import DAY
from ..errors import Refusal, missing, missing_either
from ..market.market import Market
from ..market.options_listings import QUOTE
from ..market.options_venue import option_of, options_venue
from ..market.records import Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json, fixed
from . import options_views as views
from .desk import Closure, Desk, Fill, Ticket
from .options_funds import MAKER_FEE, TAKER_FEE, OptionsFunds
from .options_views import OptionsFill, OptionsTicket

_UNFILLED_RETENTION = 3 * DAY


class OptionsDesk(Desk):
    stream_route = "private"

    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.options = options_venue(venue)
        self.funds = OptionsFunds(self.options)
        # By underlying: the milliseconds that were set, and what calls the alarm off.
        self.countdowns: dict[str, tuple[int, Callable[[], object]]] = {}
        self.options.on_expired.append(self._settle)

    def open_empty(self) -> None:
        super().open_empty()
        self.funds.bills.clear()

    def set_balance(self, asset: str, amount: Decimal) -> None:
        if asset != QUOTE:
            raise ValueError(f"An options account holds only {QUOTE}")
        if change := amount - self.funds.balance:
            self.funds.post("TRANSFER", change)
            self._report_funds("DEPOSIT" if change > 0 else "WITHDRAW", None, change)

    def find(self, market: Market, params: Json) -> OptionsTicket | None:
        blotter = self.blotters[market.symbol]
        if "orderId" in params:
            order = blotter.by_id.get(params["orderId"])
        elif "clientOrderId" in params:
            order = blotter.by_client_id.get(params["clientOrderId"])
        else:
            raise missing_either("clientOrderId", "orderId")
        if order is None:
            return None
        is_recent = self.clock.now() - order.time <= _UNFILLED_RETENTION
        return _ticket(order) if order.is_open or order.executed or is_recent else None

    def place(self, market: Market, params: Json) -> tuple[OptionsTicket, Json]:
        """Returns the order, and how it stood before matching, which is what an ACK shows."""
        order = _read_order(market, params)
        if self.is_open(market.symbol, order.client_id):
            raise Refusal(-6044, "clientOrderId is duplicated")
        if order.reduce_only and order.quantity > self.funds.closable(market, order.is_buy):
            raise Refusal(-6045, "ReduceOnly Order is rejected.")
        order.reserved = self.funds.order_margin(market, order.is_buy, order.price, order.quantity)
        if order.reserved and order.reserved > self.funds.available:
            raise Refusal(-2027, "Option margin is insufficient.")
        if order.time_in_force == "FOK" and not market.can_fill(order):
            raise Refusal(-6046, "The FOK order could not be filled immediately.")
        if order.time_in_force == "GTX" and market.would_take(order):
            raise Refusal(-6047, "The post-only order could not be executed as maker.")
        self.book(order)
        accepted = views.order(order)
        market.submit(order)
        return order, accepted

    def cancel_all(self, markets: list[Market], status: str = "CANCELED") -> None:
        for market in markets:
            for order in self.open_orders(market):
                market.cancel(order, status)

    def count_down(self, underlying: str, milliseconds: int) -> None:
        """Cancel an underlying's orders unless this is called again in time. Zero stops it."""
        if running := self.countdowns.pop(underlying, None):
            running[1]()
        if milliseconds:
            call_off = self.clock.call_at(
                self.clock.now() + milliseconds,
                lambda: self.cancel_all(self.options.options_on(underlying)),
            )
            self.countdowns[underlying] = milliseconds, call_off

    def describe(self, order: Ticket) -> Json:
        return views.order(_ticket(order))

    def describe_fill(self, fill: Fill) -> Json:
        assert isinstance(fill, OptionsFill)
        return views.own_trade(fill)

    def force_close(self, closure: Closure) -> Ticket:
        market, held = closure.market, self.funds.held(closure.market)
        if not held:
            raise ValueError(f"The account has no position on {market.symbol}")
        quantity, name = closure.quantity_of(abs(held)), "adl_autoclose"
        if closure.kind == "LIQUIDATION":
            self.cancel_all([market], "EXPIRED")
            name = f"autoclose-{next(self.options.record_ids)}"
        order = OptionsTicket(
            is_buy=held < 0,
            price=market.fair_price,
            quantity=quantity,
            market=market,
            type="LIMIT",
            client_id=name,
            forced=closure.kind,
        )
        self.book(order)
        market.execute(order)
        return order

    def state(self) -> Json:
        positions = [
            {
                "symbol": symbol,
                "positionSide": "BOTH",
                "quantity": fixed(holding.quantity),
                "entryPrice": fixed(holding.entry_price),
            }
            for symbol, holding in self.funds.holdings.items()
        ]
        balances = {QUOTE: {"wallet": fixed(self.funds.balance)}}
        return {**super().state(), "balances": balances, "positions": positions}

    def _rewinder(self) -> Callable[[Self], None]:
        base, funds = super()._rewinder(), self.funds.copy()

        def rewind(past: Self) -> None:
            base(past)
            past.funds = funds

        return rewind

    def on_booked(self, order: Ticket) -> None:
        self.funds.reserved += order.reserved
        self.funds.ordered[order.market.symbol, order.is_buy] += order.quantity
        self._report_order(order, "NEW")

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        funds, market = self.funds, order.market
        self._release(order, trade.quantity, order.remaining)
        change = trade.quantity if order.is_buy else -trade.quantity
        fee = funds.fee(market, MAKER_FEE if is_maker else TAKER_FEE, trade.price, trade.quantity)
        profit = funds.trade(market, change, trade.price)
        funds.post("CONTRACT", -change * trade.price, market)
        funds.post("FEE", -fee, market)
        id = next(self.options.record_ids)
        fill = OptionsFill(order, trade, is_maker, fee, QUOTE, profit, id=id)
        self._report_order(order, "TRADE", fill)
        self._report_funds("ORDER", market)
        for other in map(_ticket, self.open_orders(market)):
            too_large = other.remaining > funds.closable(market, other.is_buy)
            if other.reduce_only and other.is_open and too_large:
                market.cancel(other, "EXPIRED")
        return fill

    def on_ended(self, order: Ticket) -> None:
        self._release(order, order.remaining, ZERO)
        self._report_order(order, "CANCELED" if order.status == "CANCELED" else "EXPIRED")

    def _release(self, order: Ticket, gone: Decimal, left: Decimal) -> None:
        kept = (order.reserved * left / (gone + left)).quantize(SATOSHI)
        self.funds.reserved -= order.reserved - kept
        self.funds.ordered[order.market.symbol, order.is_buy] -= gone
        order.reserved = kept

    def _settle(self, market: Market, index: Decimal) -> None:
        if market.symbol in self.blotters:
            self.cancel_all([market], "EXPIRED")
        if market.symbol in self.funds.holdings:
            self.funds.exercise(market, index)
            self._report_funds("ORDER", market)

    def _report_order(self, order: Ticket, execution: str, fill: Fill | None = None) -> None:
        if self.is_watched:
            update = views.order_update(_ticket(order), self.funds, execution, fill)
            self._announce("ORDER_TRADE_UPDATE", {"o": update})

    def _report_funds(self, reason: str, market: Market | None, transfer: Decimal = ZERO) -> None:
        self.update_time = self.clock.now()
        if not self.is_watched:
            return
        balances = [{"a": QUOTE, "b": fixed(self.funds.balance), "bc": fixed(transfer)}]
        positions = [views.position_update(self.funds, market)] if market else []
        self._announce("BALANCE_POSITION_UPDATE", {"m": reason, "B": balances, "P": positions})
        self._announce("ACCOUNT_UPDATE", views.account_summary(self.funds))
        if market:
            rows = views.account_greeks(self.options, self.funds)
            self._announce("GREEK_UPDATE", {"G": [{k[0]: v for k, v in r.items()} for r in rows]})

    def _announce(self, kind: str, fields: Json) -> None:
        now = self.clock.now()
        self.publish({"e": kind, "E": now, "T": now, **fields})


def _ticket(order: Ticket) -> OptionsTicket:
    assert isinstance(order, OptionsTicket)
    return order


def _read_order(market: Market, params: Json) -> OptionsTicket:
    if "price" not in params:
        raise missing("price")
    order = OptionsTicket(
        is_buy=params["side"] == "BUY",
        price=params["price"],
        quantity=params["quantity"],
        time_in_force="GTX" if params.get("postOnly") else params.get("timeInForce", "GTC"),
        self_trade_mode=params.get("selfTradePreventionMode", "EXPIRE_MAKER"),
        market=market,
        type=params["type"],
        client_id=params.get("clientOrderId", ""),
        reduce_only=params.get("reduceOnly", False),
        is_mmp=params.get("isMmp", False),
    )
    _check_filters(order)
    return order


def _check_filters(order: OptionsTicket) -> None:
    option = option_of(order.market)
    lots, (low, high) = option.filters["LOT_SIZE"], option.price_limits(order.market.fair_price)
    if order.quantity < lots["minQty"]:
        raise Refusal(-4004, "Quantity less than min quantity.")
    if order.quantity > lots["maxQty"]:
        raise Refusal(-4005, "Quantity greater than max quantity.")
    if order.quantity % option.step:
        raise Refusal(-4030, "Step size precision is invalid.")
    if order.price < (option.tick if order.is_buy else low):
        raise Refusal(-4013, "Price less than min price.")
    if order.is_buy and order.price > high:
        raise Refusal(-4002, "Price greater than max price.")
    if order.price % option.tick:
        raise Refusal(-4029, "Tick size precision is invalid.")
