"""Checks that fills and holdings tell the same story. It never changes either. No I/O."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from decimal import Decimal

from binancekit.account.models import Balance, Fill, Listing

# The exchange rounds a trade's value to eight places.
_ROUNDING = Decimal("1e-8")
_CARRIED_SLACK = 100 * _ROUNDING  # for the fills behind a remainder that was carried over


class BalanceTally:
    """What is left of each balance's changes, after the fills and transfers that explain them.

    A healthy stream may move a balance without a word, as a loan does. So a remainder counts only
    once events are known to have been missed.
    """

    def __init__(self) -> None:
        self.events_missed = False
        self._left: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._base: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._quote: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._fills = 0
        self._carried: dict[str, Decimal] = {}

    def on_balance(self, old: Balance, new: Balance) -> None:
        self._left[new.asset] += new.total - old.total

    def on_transfer(self, asset: str, change: Decimal) -> None:
        self._left[asset] -= change

    def on_fill(self, fill: Fill) -> None:
        bought = fill.quantity if fill.side == "BUY" else -fill.quantity
        self._base[fill.symbol] += bought
        self._quote[fill.symbol] -= bought * fill.price
        if fill.commission and fill.commission_asset:
            self._left[fill.commission_asset] += fill.commission
        self._fills += 1

    def unexplained(self, assets: Collection[str]) -> dict[str, Decimal]:
        return self._remainder(assets) if self.events_missed else {}

    def _remainder(self, assets: Collection[str]) -> dict[str, Decimal]:
        """A check can fall between a fill and its balance, so the last remainder may cancel it."""
        left, slack = self._left.copy(), _ROUNDING * self._fills
        for symbol, bought in self._base.items():
            for cut in range(1, len(symbol)):
                if symbol[:cut] in assets and symbol[cut:] in assets:
                    left[symbol[:cut]] -= bought
                    left[symbol[cut:]] -= self._quote[symbol]
                    break
        return {
            asset: rest
            for asset, rest in left.items()
            if abs(rest) > slack and not self._cancels(asset, rest, slack)
        }

    def _cancels(self, asset: str, rest: Decimal, slack: Decimal) -> bool:
        carried = self._carried.get(asset)
        return carried is not None and abs(rest + carried) <= slack + _CARRIED_SLACK

    def start_over(self, assets: Collection[str]) -> None:
        earlier, rests = self._carried, self._remainder(assets)
        self._carried = {asset: rest + earlier.get(asset, 0) for asset, rest in rests.items()}
        self._left.clear()
        self._base.clear()
        self._quote.clear()
        self._fills, self.events_missed = 0, False


class PositionTally:
    """Notices fills that came from REST, and that no position has moved with."""

    def __init__(self) -> None:
        self._bought: defaultdict[Listing, Decimal] = defaultdict(Decimal)
        self._moved: set[Listing] = set()

    def on_recovered(self, fill: Fill) -> None:
        bought = fill.quantity if fill.side == "BUY" else -fill.quantity
        self._bought[fill.market, fill.symbol] += bought

    def on_moved(self, listing: Listing) -> None:
        self._moved.add(listing)

    @property
    def adds_up(self) -> bool:
        return all(not net or listing in self._moved for listing, net in self._bought.items())

    def start_over(self) -> None:
        self._bought.clear()
        self._moved.clear()
