"""Spot's average prices and rolling-window tickers."""

from ..clock import HOUR
from ..market.market import Market
from ..values import Json, fixed
from .source import SYMBOL, MarketSource, stream
from .tickers import TickerSource

_HOURS = {"1h": 1, "4h": 4, "1d": 24}
_WINDOW = f"ticker_(?P<window>{'|'.join(_HOURS)})"


@stream("spot", f"{SYMBOL}@avgPrice")
class AveragePriceSource(MarketSource):
    period = 1.0

    def flush(self) -> None:
        market = self.markets[0]
        average = fixed(market.tape.average_price(5))
        self.emit(
            {**self.head("avgPrice", market), "i": "5m", "w": average, "T": market.tape.last_time}
        )


@stream("spot", f"{SYMBOL}@{_WINDOW}")
@stream("spot", f"!{_WINDOW}@arr")
class RollingTickerSource(TickerSource):
    def _event(self, market: Market) -> Json:
        window, listing = self.options["window"], market.listing
        opened, closed, candle = market.tape.rolling(_HOURS[window] * HOUR)
        change = candle.close - candle.open
        prices = (change, candle.open, candle.high, candle.low, candle.close, candle.average)
        return {
            **self.head(f"{window}Ticker", market),
            **dict(zip("pohlcw", map(listing.price, prices), strict=True)),
            "P": fixed(change / candle.open * 100, 3),
            "v": listing.quantity(candle.volume),
            "q": fixed(candle.quote_volume),
            "O": opened,
            "C": closed,
            "F": candle.first_id,
            "L": candle.last_id,
            "n": candle.count,
        }
