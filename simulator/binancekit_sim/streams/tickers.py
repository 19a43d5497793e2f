"""24-hour tickers and mark prices."""

from ..market import views
from ..market.market import Market
from ..values import Json, fixed
from .feed import SYMBOL, MarketFeed, stream

_MINI_KEYS = {
    "lastPrice": "c",
    "openPrice": "o",
    "highPrice": "h",
    "lowPrice": "l",
    "volume": "v",
    "quoteVolume": "q",
}
_FULL_KEYS = {
    **_MINI_KEYS,
    "priceChange": "p",
    "priceChangePercent": "P",
    "weightedAvgPrice": "w",
    "prevClosePrice": "x",
    "lastQty": "Q",
    "bidPrice": "b",
    "bidQty": "B",
    "askPrice": "a",
    "askQty": "A",
    "openTime": "O",
    "closeTime": "C",
    "firstId": "F",
    "lastId": "L",
    "count": "n",
}


@stream("spot usdm", f"{SYMBOL}@ticker")
@stream("spot usdm", "!ticker@arr")
class TickerFeed(MarketFeed):
    """Reports the symbols that traded since the last event."""

    period = 1.0
    kind = "24hrTicker"
    keys = _FULL_KEYS

    def open(self) -> None:
        self._next_trades: dict[Market, int] = {}

    def flush(self) -> None:
        traded = [m for m in self.markets if self._next_trades.get(m) != m.tape.trades.next_id]
        self._next_trades.update((m, m.tape.trades.next_id) for m in traded)
        self.emit_each([self._event(market) for market in traded])

    def _event(self, market: Market) -> Json:
        ticker = views.day_ticker(market, self.venue.is_futures)
        fields = {key: ticker[name] for name, key in self.keys.items() if name in ticker}
        return {**self.head(self.kind, market), **fields}


@stream("spot usdm", f"{SYMBOL}@miniTicker")
@stream("spot usdm", "!miniTicker@arr")
class MiniTickerFeed(TickerFeed):
    kind = "24hrMiniTicker"
    keys = _MINI_KEYS


@stream("usdm", f"{SYMBOL}@markPrice(?:@(?P<speed>[13])s)?")
@stream("usdm", "!markPrice@arr(?:@(?P<speed>[13])s)?")
class MarkPriceFeed(MarketFeed):
    def open(self) -> None:
        self.period = int(self.options["speed"] or 3)

    def flush(self) -> None:
        funding = {"r": views.FUNDING_RATE, "T": views.next_funding_time(self.venue.clock.now())}
        self.emit_each(
            [
                {
                    **self.head("markPriceUpdate", market),
                    **dict.fromkeys(("p", "ap", "i", "P"), fixed(market.fair_price)),
                    **funding,
                }
                for market in self.markets
            ]
        )
