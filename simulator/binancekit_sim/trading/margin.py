"""Margin accounts: spot accounts of their own, which may borrow."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import ClassVar, Self

from ..errors import Refusal, missing
from ..market.market import Market
from ..market.records import Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json, fixed, floor_to
from .desk import Closure, Desk, Fill, Ticket
from .spot import SpotDesk, as_spot
from .spot_funds import COMMISSION, need, quote_amount
from .spot_orders import SpotTicket

# Money may leave only while the assets are worth this many times the debts.
_LEVEL_TO_LEAVE = 2
# The margin level that the exchange shows for an account without debts.
_TOP_LEVEL = Decimal(999)
_CLEARANCE_FEE = Decimal("0.02")
_BORROWING = ("MARGIN_BUY", "AUTO_BORROW_REPAY")
_REPAYING = ("AUTO_REPAY", "AUTO_BORROW_REPAY")


class MarginDesk(SpotDesk):
    stream_route = "private"
    leverage = 3

    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.debts: defaultdict[str, Decimal] = defaultdict(Decimal)
        # Every change to what the account holds, oldest first.
        self.flows: list[Json] = []

    def credit(self, asset: str, amount: Decimal, kind: str = "TRANSFER") -> None:
        self._note_flow(kind, asset, amount)
        super().credit(asset, amount)

    def open_empty(self) -> None:
        super().open_empty()
        self.flows.clear()

    def _note_flow(self, kind: str, asset: str, amount: Decimal) -> None:
        if amount:
            id = len(self.flows) + 1
            row = {"id": id, "tranId": id, "timestamp": self.clock.now(), "type": kind}
            self.flows.append({**row, "asset": asset, "amount": fixed(amount)})

    def price(self, asset: str) -> Decimal:
        """In USDT, by the last trade; 0 for an asset that has no such market."""
        market = self.venue.markets.get(f"{asset}USDT")
        return market.tape.last_price if market else Decimal(asset == "USDT")

    def require_asset(self, asset: str) -> Decimal:
        """Returns its price."""
        if not self.price(asset):
            raise Refusal(-3027, "Not a valid margin asset.")
        return self.price(asset)

    @property
    def assets_value(self) -> Decimal:
        return self._value({asset: held.total for asset, held in self.funds.balances.items()})

    @property
    def debts_value(self) -> Decimal:
        return self._value(self.debts)

    @property
    def level(self) -> Decimal:
        debts = self.debts_value
        return min(_TOP_LEVEL, self.assets_value / debts) if debts else _TOP_LEVEL

    def asset_row(self, asset: str) -> Json:
        balance = self.funds[asset]
        return {
            "asset": asset,
            "free": fixed(balance.free),
            "locked": fixed(balance.locked),
            "borrowed": fixed(self.debts[asset]),
            "interest": fixed(ZERO),
            "netAsset": fixed(balance.total - self.debts[asset]),
        }

    def state(self) -> Json:
        state = super().state()
        for asset, row in state["balances"].items():
            row["borrowed"] = fixed(self.debts[asset])
        return state

    def _rewinder(self) -> Callable[[Self], None]:
        base, debts = super()._rewinder(), self.debts.copy()

        def rewind(past: Self) -> None:
            base(past)
            past.debts = debts

        return rewind

    def borrowable(self, asset: str) -> Decimal:
        return floor_to(self._credit_left / self.require_asset(asset), SATOSHI)

    def transferable(self, asset: str) -> Decimal:
        free, price = self.funds[asset].free, self.require_asset(asset)
        spare = max(ZERO, self.assets_value - _LEVEL_TO_LEAVE * self.debts_value)
        return min(free, floor_to(spare / price, SATOSHI)) if self.debts_value else free

    def borrow(self, amounts: Mapping[str, Decimal]) -> None:
        for asset in amounts:
            self.require_asset(asset)
        if self._value(amounts) > self._credit_left:
            raise Refusal(-3006, "Your borrow amount has exceed maximum borrow amount.")
        for asset, amount in amounts.items():
            self._change_debt("BORROW", asset, amount)

    def repay(self, asset: str, amount: Decimal) -> None:
        self.require_asset(asset)
        if amount > self.debts[asset]:
            raise Refusal(-3015, "Repay amount exceeds borrow amount.")
        if amount > self.funds[asset].free:
            raise Refusal(-3041, "Balance is not enough.")
        self._change_debt("REPAY", asset, -amount)

    def cover(self, order: SpotTicket, shortfalls: Mapping[str, Decimal]) -> None:
        if order.side_effect in _BORROWING:
            self.borrow(shortfalls)
            order.loans = shortfalls
        else:
            super().cover(order, shortfalls)

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        order = as_spot(order)
        asset = order.received_asset
        before = self.funds[asset].free
        fill = super().on_trade(order, trade, is_maker)
        amounts = trade.quantity, quote_amount(trade.price, trade.quantity)
        received, spent = amounts if order.is_buy else amounts[::-1]
        self._note_flow(f"{order.side}_INCOME", asset, received)
        self._note_flow(f"{order.side}_EXPENSE", order.spent_asset, -spent)
        self._note_flow("TRADING_COMMISSION", asset, -fill.commission)
        if order.side_effect in _REPAYING:
            self._repay_up_to(asset, self.funds[asset].free - before)
        return fill

    def cancel(self, order: SpotTicket, cancel_id: str | None) -> list[SpotTicket]:
        first = order.order_list.orders[0] if order.order_list else order
        loans = (first.loans or {}) if first.repays_at_cancel else {}
        before = {asset: self.funds[asset].free for asset in loans}
        cancelled = super().cancel(order, cancel_id)
        for asset, loan in loans.items():
            self._repay_up_to(asset, min(loan, self.funds[asset].free - before[asset]))
        return cancelled

    def force_close(self, closure: Closure) -> Ticket:
        """Sell the base asset that is held, or buy what is owed, and repay the pair's debts."""
        order, market = self._closing_order(closure), closure.market
        self._report_level("FORCE_LIQUIDATION")
        for resting in [o for blotter in self.blotters.values() for o in blotter.open.values()]:
            if resting.is_open:
                with self.floor(resting.market).turn():
                    self.cancel(as_spot(resting), None)
        # The insurance fund pays what the account cannot.
        if (lacking := need(order) - self.funds[order.spent_asset].free) > 0:
            self.credit(order.spent_asset, lacking, "OTHER_LIQUIDATION")
        with self.floor(market).turn():
            self.book(order)
            self.funds.hold(order, need(order))
            self._report(order, "NEW")
            market.execute(order)
        base, quote = market.listing.base, market.listing.quote
        for asset in (base, quote):
            self._repay_up_to(asset, self.funds[asset].free)
        fee = floor_to(order.executed_quote * _CLEARANCE_FEE, SATOSHI)
        if fee := min(fee, self.funds[quote].free):
            self.credit(quote, -fee, "LIQUIDATION_FEE")
        self._report_level("NORMAL")
        return order

    def _closing_order(self, closure: Closure) -> SpotTicket:
        market, listing = closure.market, closure.market.listing
        if closure.kind != "LIQUIDATION" or closure.position_side:
            raise ValueError("Margin has neither auto-deleveraging nor position sides")
        net = self.funds[listing.base].total - self.debts[listing.base]
        # A purchase pays its commission out of what it buys, and must still cover the debt.
        size = floor_to(net if net >= 0 else listing.step - net / (1 - COMMISSION), listing.step)
        if not size:
            raise ValueError(f"The account neither holds nor owes {listing.base}")
        return SpotTicket(
            net < 0,
            market.fair_price,
            closure.quantity_of(size),
            market=market,
            type="LIMIT",
            forced=closure.kind,
        )

    def _report_level(self, status: str) -> None:
        now = self.clock.now()
        self.publish({"e": "marginLevelChange", "E": now, "l": fixed(self.level), "s": status})

    @property
    def _credit_left(self) -> Decimal:
        debts = self.debts_value
        return max(ZERO, (self.assets_value - debts) * (self.leverage - 1) - debts)

    def _value(self, amounts: Mapping[str, Decimal]) -> Decimal:
        return sum((amount * self.price(asset) for asset, amount in amounts.items()), ZERO)

    def _repay_up_to(self, asset: str, most: Decimal) -> None:
        if amount := min(most, self.debts[asset]):
            self._change_debt("REPAY", asset, -amount)

    def _change_debt(self, reason: str, asset: str, change: Decimal) -> None:
        self.debts[asset] += change
        row = {"a": asset, "p": fixed(self.debts[asset]), "i": fixed(ZERO)}
        self.publish({"e": "liabilityChange", "E": self.clock.now(), "t": reason, "L": [row]})
        self.credit(asset, change, reason)


class IsolatedDesk(MarginDesk):
    """The account of one pair. Its events go out on the cross account's stream."""

    opening_funds: ClassVar[Mapping[str, int]] = {}
    leverage = 10

    def __init__(self, cross: "CrossDesk", market: Market) -> None:
        super().__init__(cross.venue)
        self.market = market
        self.is_enabled = True
        self._cross = cross
        self._assets = market.listing.base, market.listing.quote
        for asset in self._assets:
            self.funds.balances[asset].free = ZERO

    @property
    def is_watched(self) -> bool:
        return self._cross.is_watched

    def publish(self, event: Json) -> None:
        if event["e"] not in ("marginLevelChange", "liabilityChange"):  # for cross margin only
            self._cross.publish({**event, "is": True, "s": self.market.symbol})

    def require_asset(self, asset: str) -> Decimal:
        return super().require_asset(asset if asset in self._assets else "")

    def set_balance(self, asset: str, amount: Decimal) -> None:
        if asset not in self._assets:
            raise ValueError(f"The isolated account of {self.market.symbol} cannot hold {asset}")
        super().set_balance(asset, amount)


class CrossDesk(MarginDesk):
    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.pairs: dict[str, IsolatedDesk] = {}

    def family(self) -> list[Desk]:
        return [self, *self.pairs.values()]

    def addressed(self, params: Json) -> Desk:
        if "isolatedSymbol" in params:
            return self.enabled(params["isolatedSymbol"])
        if params.get("isIsolated") != "TRUE":
            return self
        if "symbol" not in params:
            raise missing("symbol")
        return self.enabled(params["symbol"])

    def enabled(self, symbol: str) -> IsolatedDesk:
        desk = self.pairs.get(self.venue.market(symbol).symbol)
        if desk is None or not desk.is_enabled:
            raise Refusal(-11001, "Isolated margin account does not exist.")
        return desk

    def isolated(self, market: Market) -> IsolatedDesk:
        if market.symbol not in self.pairs:
            self.pairs[market.symbol] = IsolatedDesk(self, market)
        return self.pairs[market.symbol]

    def publish(self, event: Json) -> None:
        super().publish({**event, "is": event.get("is", False)})

    def _rewinder(self) -> Callable[[Self], None]:
        base = super()._rewinder()
        pairs = {symbol: desk.snapshot() for symbol, desk in self.pairs.items()}

        def rewind(past: Self) -> None:
            base(past)
            past.pairs = {symbol: make() for symbol, make in pairs.items()}

        return rewind
