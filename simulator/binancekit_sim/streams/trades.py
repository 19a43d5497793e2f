"""Trades, aggregate trades and the candles that they build."""

from collections.abc import Sequence

from ..market import views
from ..market.intervals import NAMES, Interval, zone_offset
from ..market.market import Market
from ..market.records import Trade
from ..values import Json
from .source import SYMBOL, MarketSource, stream

INTERVAL = f"(?P<interval>{NAMES.replace(' ', '|')})"
_KLINE = f"{SYMBOL}@kline_{INTERVAL}"
# After the clock jumps, only this many of the candles that it skipped are sent.
_MOST_CLOSED = 100


@stream("spot usdm coinm", f"{SYMBOL}@trade", "public")
class TradeSource(MarketSource):
    watches = True

    def changed(self, market: Market, trades: Sequence[Trade], aggregates: Sequence[Trade]) -> None:
        futures = {"X": "MARKET", "st": market.listing.symbol_type}
        for trade in trades:
            self.emit(
                {
                    **self.head("trade", market),
                    "t": trade.id,
                    "p": market.listing.price(trade.price),
                    "q": market.listing.quantity(trade.quantity),
                    "T": trade.time,
                    "m": trade.buyer_is_maker,
                    **(futures if self.venue.is_futures else {"M": True}),
                }
            )


@stream("spot usdm coinm", f"{SYMBOL}@aggTrade")
class AggregateTradeSource(MarketSource):
    watches = True

    def changed(self, market: Market, trades: Sequence[Trade], aggregates: Sequence[Trade]) -> None:
        for trade in aggregates:
            row = views.aggregate_trade(market, trade, self.venue.is_futures)
            if self.venue.is_futures:
                row["st"] = market.listing.symbol_type
            self.emit({**self.head("aggTrade", market), **row})


@stream("spot", _KLINE + r"(?:@(?P<zone>\+08:00))?")
@stream("usdm coinm", _KLINE)
class KlineSource(MarketSource):
    def open(self) -> None:
        name, tape = self.options["interval"], self.markets[0].tape
        self.period = 0.25 if self.venue.is_futures else 1 if name == "1s" else 2
        self._interval = Interval(name, zone_offset(self.options.get("zone") or "0") or 0)
        self._index = self._interval.index(tape.now)
        self._next_trade = tape.trades.next_id

    def flush(self) -> None:
        tape = self.markets[0].tape
        index = max(self._index, self._interval.index(tape.now))
        for closed in range(self._index, index)[:_MOST_CLOSED]:
            self._emit_candle(closed, is_closed=True)
        if self._next_trade != tape.trades.next_id:
            self._emit_candle(index, is_closed=False)
        self._index, self._next_trade = index, tape.trades.next_id

    def _emit_candle(self, index: int, *, is_closed: bool) -> None:
        market = self.markets[0]
        listing = market.listing
        opens, closes = self._interval.start(index), self._interval.start(index + 1)
        candle = market.tape.candle(opens, closes)
        kline = {
            "t": opens,
            "T": closes - 1,
            "s": market.symbol,
            "i": self._interval.name,
            "f": candle.first_id,
            "L": candle.last_id,
            "o": listing.price(candle.open),
            "c": listing.price(candle.close),
            "h": listing.price(candle.high),
            "l": listing.price(candle.low),
            "v": listing.quantity(candle.volume),
            "n": candle.count,
            "x": is_closed,
            "q": listing.turnover(candle.volume, candle.quote_volume),
            "V": listing.quantity(candle.buy_volume),
            "Q": listing.turnover(candle.buy_volume, candle.buy_quote_volume),
            "B": "0",
        }
        self.emit(self.event(market, kline))

    def event(self, market: Market, kline: Json) -> Json:
        return {**self.head("kline", market), "k": kline}
