"""Checks that fills and holdings tell the same story. It never changes either. No I/O."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Container
from decimal import Decimal

from binancekit.account.models import ZERO, Fill, Listing
from binancekit.account.place import Finished, Place
from binancekit.support.exact import exactly

# The exchange rounds a trade's value to eight places.
_ROUNDING = Decimal("1e-8")
_CARRIED_SLACK = Decimal("1e-6")  # for the fills behind a remainder that was carried over


def _assets_of(symbol: str, known: Container[str]) -> tuple[str, str] | None:
    """The base and the quote. One of them may not have had a balance yet."""
    cuts = [(symbol[:cut], symbol[cut:]) for cut in range(1, len(symbol))]
    best = max(cuts, key=lambda cut: (cut[0] in known) + 2 * (cut[1] in known), default=None)
    return best if best and (best[0] in known or best[1] in known) else None


class BalanceTally:
    """What is left of each balance's changes, after the fills and transfers that explain them.

    A healthy stream may move a balance without a word, as a loan does. So a remainder counts only
    once events are known to have been missed. A restart goes on from the reader's place.
    """

    def __init__(self, place: Place, market: str) -> None:
        self.events_missed = True
        self.checked_at = place.checked_at
        self.is_blank = place.held is None  # there is nothing to compare the balances with
        self.opening: dict[str, Decimal] | None = None  # what it was then given, until it is saved
        self._totals: dict[str, Decimal] = {}
        self._expected: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._base: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._quote: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._fills = 0
        self._carried: dict[str, Decimal] = {}
        self._transfers: deque[object] = deque(maxlen=100)  # since an event may come twice
        if place.held is not None:
            self._expected.update(place.held.totals)
            for (key, _, _), finished in place.finished.items():
                if key.market == market and finished.number > place.held.number:
                    self.on_fill(key.symbol, finished)
            self._fills += 100  # for those behind the stored totals

    def on_balance(self, asset: str, total: Decimal) -> None:
        self._totals[asset] = total

    @exactly
    def on_transfer(self, asset: str, change: Decimal, time: int | None) -> None:
        if time is None or (asset, change, time) not in self._transfers:
            self._transfers.append((asset, change, time))
            self._expected[asset] += change

    @exactly
    def on_fill(self, symbol: str, fill: Fill | Finished) -> None:
        bought = fill.quantity if fill.side == "BUY" else -fill.quantity
        self._base[symbol] += bought
        self._quote[symbol] -= bought * fill.price
        if fill.commission and fill.commission_asset:
            self._expected[fill.commission_asset] -= fill.commission
        self._fills += 1

    @exactly
    def remainder(self) -> dict[str, Decimal]:
        """A check can fall between a fill and its balance, so the last remainder may cancel it."""
        slack = _ROUNDING * self._fills
        return {
            asset: rest
            for asset, rest in self._differences().items()
            if abs(rest) > slack and not self._cancels(asset, rest, slack)
        }

    @exactly
    def explained(self) -> dict[str, Decimal]:
        """The totals that would leave no remainder, once the events under way have come."""
        totals = self._with_fills()
        for asset, rest in self._carried.items():
            totals[asset] -= rest
        return {asset: total for asset, total in totals.items() if total}

    @exactly
    def start_over(self, checked_at: int, *, is_reported: bool) -> None:
        earlier, rests = self._carried, self.remainder()
        if self.is_blank:
            self.opening = {asset: rest for asset, rest in self._differences().items() if rest}
        if self.is_blank or is_reported:
            rests = {}
        self._carried = {asset: rest + earlier.get(asset, 0) for asset, rest in rests.items()}
        self._expected = defaultdict(Decimal, self._totals)
        self._base.clear()
        self._quote.clear()
        self._fills, self.checked_at = 0, checked_at
        self.events_missed = self.is_blank = False

    def _with_fills(self) -> defaultdict[str, Decimal]:
        totals, known = self._expected.copy(), self._totals.keys() | self._expected.keys()
        for symbol, bought in self._base.items():
            if assets := _assets_of(symbol, known):
                totals[assets[0]] += bought
                totals[assets[1]] += self._quote[symbol]
        return totals

    def _differences(self) -> dict[str, Decimal]:
        expected, totals = self._with_fills(), self._totals
        assets = dict.fromkeys([*totals, *expected])
        return {asset: totals.get(asset, ZERO) - expected[asset] for asset in assets}

    def _cancels(self, asset: str, rest: Decimal, slack: Decimal) -> bool:
        carried = self._carried.get(asset)
        return carried is not None and abs(rest + carried) <= slack + _CARRIED_SLACK


class PositionTally:
    """Notices fills that came from REST, and that no position has moved with."""

    def __init__(self) -> None:
        self._bought: defaultdict[Listing, Decimal] = defaultdict(Decimal)
        self._moved: set[Listing] = set()

    @exactly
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
