"""A futures account's money: wallets, the margin that positions hold, funding and income."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from decimal import Decimal

from ..errors import Refusal
from ..market.funding import funding_rate, next_funding_time
from ..market.market import Market
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, Json
from . import futures_events
from .futures_brackets import largest_position
from .futures_errors import over_the_cap, refusal
from .positions import Holding, Position

MAKER_FEE, TAKER_FEE = Decimal("0.0002"), Decimal("0.0005")
_OPENING_DOLLARS = 10**9

# Takes an event's builder, and calls it only if someone is listening.
Announce = Callable[[Callable[[], Json]], None]


@dataclass(slots=True)
class Income:
    id: int
    time: int
    type: str
    asset: str
    amount: Decimal
    symbol: str
    trade_id: int | None


class Funds:
    def __init__(self, venue: Venue, announce: Announce) -> None:
        self._clock = venue.clock
        self._announce = announce
        self._ids = itertools.count(1)
        self._awaits_funding = False
        # Under portfolio margin: what the whole account has spare, in an asset that has a price.
        self.pool: Callable[[str], Decimal | None] | None = None
        self.holdings: dict[str, Holding] = {}
        self.income: list[Income] = []
        self.wallets: defaultdict[str, Decimal] = defaultdict(Decimal)
        for market in venue.markets.values():
            listing = market.listing
            price = listing.opening_price if listing.is_inverse else 1
            self.wallets.setdefault(listing.margin_asset, Decimal(_OPENING_DOLLARS // price))

    def snapshot(self) -> Callable[[], "Funds"]:
        past, entries = copy(self), len(self.income)
        past.wallets = self.wallets.copy()
        past.holdings = {symbol: holding.copy() for symbol, holding in self.holdings.items()}

        def build() -> Funds:
            past.income = self.income[:entries]
            return past

        return build

    def holding(self, market: Market) -> Holding:
        if market.symbol not in self.holdings:
            self.holdings[market.symbol] = Holding(market)
        return self.holdings[market.symbol]

    def positions_in(self, asset: str) -> Iterator[Position]:
        for holding in self.holdings.values():
            if holding.market.listing.margin_asset == asset:
                yield from (p for p in holding.positions.values() if not p.is_idle)

    def cross_wallet(self, asset: str) -> Decimal:
        return self.wallets[asset] - sum(position.wallet for position in self.positions_in(asset))

    def available(self, asset: str) -> Decimal:
        pooled = self.pool(asset) if self.pool else None
        return self.own_available(asset) if pooled is None else pooled

    def own_available(self, asset: str) -> Decimal:
        free = self.wallets[asset]
        for position in self.positions_in(asset):
            if position.holding.is_isolated:
                free -= position.wallet + position.order_margin
            else:
                free += position.unrealized - position.exposure() / position.holding.leverage
        return free

    def withdrawable(self, asset: str) -> Decimal:
        return max(ZERO, min(self.available(asset), self.cross_wallet(asset)))

    def liquidation_price(self, position: Position) -> Decimal:
        if position.holding.is_isolated:
            return position.liquidation_price(position.wallet)
        asset = position.listing.margin_asset
        others = (
            other.unrealized - other.maintenance_margin
            for other in self.positions_in(asset)
            if other is not position and not other.holding.is_isolated
        )
        return position.liquidation_price(self.cross_wallet(asset) + sum(others))

    def transfer(self, asset: str, change: Decimal) -> None:
        self._credit("TRANSFER", asset, change, self._clock.now())
        self._report("DEPOSIT" if change >= 0 else "WITHDRAW", asset, change)

    def settle_fill(
        self, position: Position, profit: Decimal, fee: Decimal, trade_id: int, time: int
    ) -> None:
        asset, symbol = position.listing.margin_asset, position.market.symbol
        self._credit("REALIZED_PNL", asset, profit, time, symbol, trade_id)
        self._credit("COMMISSION", asset, -fee, time, symbol, trade_id)
        position.update_time = time
        self._report("ORDER", asset, ZERO, [position])
        if not self._awaits_funding:
            self._await_funding(self._clock.now())

    def clear_with_insurance(self, position: Position, fee: Decimal) -> None:
        """The fund takes its fee from what a liquidation left, or makes good a wallet below 0."""
        asset = position.listing.margin_asset
        if change := -min(fee, self.wallets[asset]):
            self._credit(
                "INSURANCE_CLEAR", asset, change, self._clock.now(), position.market.symbol
            )
            self._report("INSURANCE_CLEAR", asset, change)

    def set_leverage(self, market: Market, leverage: int) -> None:
        holding, cap = self.holding(market), largest_position(market.listing, leverage)
        if not cap:
            raise Refusal(-4028, f"Leverage {leverage} is not valid")
        if holding.exposure > cap:
            raise over_the_cap()
        if leverage < holding.leverage and holding.is_isolated and holding.has_position:
            message = (
                "Leverage reduction is not supported in Isolated Margin Mode with open positions."
            )
            raise refusal(market, -4161, message)
        needed = holding.exposure / leverage - holding.exposure / holding.leverage
        if needed > 0 and needed > self.available(market.listing.margin_asset):
            raise Refusal(-2028, "Leverage is smaller than permitted: insufficient margin balance.")
        holding.set_leverage(leverage)
        self._announce(lambda: futures_events.leverage_update(holding))

    def move_margin(self, position: Position, change: Decimal) -> None:
        """Between the cross wallet and an isolated position."""
        asset = position.listing.margin_asset
        if not position.holding.is_isolated:
            raise Refusal(-4049, "Add margin only support for isolated position.")
        if not change:
            raise Refusal(-4055, "Amount must be positive.")
        if not position.amount:
            raise Refusal(-4054, "Cannot add position margin: position is 0.")
        if change > self.withdrawable(asset):
            raise Refusal(-4050, "Cross balance insufficient.")
        spare = min(
            position.wallet - position.maintenance_margin,
            position.wallet + position.unrealized - position.margin,
        )
        if -change > max(ZERO, spare):
            raise Refusal(-4051, "Isolated balance insufficient.")
        position.wallet += change
        self._report("MARGIN_TRANSFER", asset, ZERO, [position])

    def _await_funding(self, after: int) -> None:
        self._awaits_funding = True
        time = next_funding_time(after)
        self._clock.call_at(time, lambda: self._pay_funding(time))

    def _pay_funding(self, time: int) -> None:
        held = [holding for holding in self.holdings.values() if holding.has_position]
        for holding in held:
            if holding.market.listing.is_perpetual:
                for position in holding.positions.values():
                    if position.amount:
                        self._fund(position, time)
        self._awaits_funding = False
        if held:
            self._await_funding(time)

    def _fund(self, position: Position, time: int) -> None:
        market, asset = position.market, position.listing.margin_asset
        value = market.listing.value(position.amount, market.tape.price_before(time))
        payment = (-value * funding_rate(market, time)).quantize(SATOSHI)
        self._credit("FUNDING_FEE", asset, payment, time, market.symbol)
        isolated = [position] if position.holding.is_isolated else []
        if isolated:
            position.wallet += payment
        self._report("FUNDING_FEE", asset, payment, isolated, S=market.symbol)

    def _credit(
        self,
        kind: str,
        asset: str,
        amount: Decimal,
        time: int,
        symbol: str = "",
        trade_id: int | None = None,
    ) -> None:
        self.wallets[asset] += amount
        if amount:
            self.income.append(Income(next(self._ids), time, kind, asset, amount, symbol, trade_id))

    def _report(
        self,
        reason: str,
        asset: str,
        change: Decimal,
        changed: Sequence[Position] = (),
        **more: str,
    ) -> None:
        def build() -> Json:
            wallet = (asset, self.wallets[asset], self.cross_wallet(asset), change)
            return futures_events.account_update(self._clock.now(), reason, wallet, changed, more)

        self._announce(build)
