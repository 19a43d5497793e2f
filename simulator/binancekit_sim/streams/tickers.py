"""24-hour tickers."""

from ..market import views
from ..market.market import Market
from ..values import Json
from .source import SYMBOL, MarketSource, stream

_MINI_KEYS = {
    "lastPrice": "c",
    "openPrice": "o",
    "highPrice": "h",
    "lowPrice": "l",
    "volume": "v",
    "quoteVolume": "q",
    "baseVolume": "q",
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


@stream("spot usdm coinm", f"{SYMBOL}@ticker")
@stream("usdm coinm", "!ticker@arr")
class TickerSource(MarketSource):
    """Reports the symbols that traded since the last event."""

    period = 1.0
    kind = "24hrTicker"
    keys = _FULL_KEYS

    def open(self) -> None:
        asleep = (market for market in self.markets if not self.venue.is_awake(market))
        self._next_trades = {market: market.tape.trades.next_id for market in asleep}

    def flush(self) -> None:
        traded = [m for m in self.markets if self._next_trades.get(m) != m.tape.trades.next_id]
        self._next_trades.update((m, m.tape.trades.next_id) for m in traded)
        self.emit_each([self._event(market) for market in traded])

    def _event(self, market: Market) -> Json:
        ticker = views.day_ticker(market, self.venue.is_futures)
        fields = {key: ticker[name] for name, key in self.keys.items() if name in ticker}
        if self.venue.is_futures:
            fields.update(market.listing.stream_marks)
        return {**self.head(self.kind, market), **fields}


@stream("spot usdm coinm", f"{SYMBOL}@miniTicker")
@stream("spot usdm coinm", "!miniTicker@arr")
class MiniTickerSource(TickerSource):
    kind = "24hrMiniTicker"
    keys = _MINI_KEYS
