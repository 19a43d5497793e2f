"""Options' market streams. Those of an underlying follow its options as they come and go."""

from collections.abc import Sequence

from ..market import options_views, views
from ..market.market import Market
from ..market.options_venue import option_of, options_venue
from ..market.records import Trade
from ..values import Json, fixed
from .depth import BookTickerSource, DiffSource, TopLevelsSource
from .source import SYMBOL, MarketSource, stream
from .tickers import TickerSource
from .trades import INTERVAL, KlineSource

_UNDERLYING = "(?P<underlying>[a-z]+)"
_SPEED = "@(?P<speed>100|500)ms"
_MARK_KEYS = {
    "markPrice": "mp",
    "markIV": "vo",
    "bidIV": "b",
    "askIV": "a",
    "highPriceLimit": "hl",
    "lowPriceLimit": "ll",
    "riskFreeInterest": "rf",
    "delta": "d",
    "theta": "t",
    "gamma": "g",
    "vega": "v",
}

stream("options", f"{SYMBOL}@depth{_SPEED}", "public")(DiffSource)
stream("options", f"{SYMBOL}@depth(?P<levels>5|10|20){_SPEED}", "public")(TopLevelsSource)
stream("options", f"{SYMBOL}@bookTicker", "public")(BookTickerSource)
stream("options", f"{SYMBOL}@optionTicker", "public")(TickerSource)


@stream("options", f"{SYMBOL}@kline_{INTERVAL}")
class OptionKlineSource(KlineSource):
    def event(self, market: Market, kline: Json) -> Json:
        del kline["B"]
        return super().event(market, kline)


@stream("options", f"{_UNDERLYING}@optionTicker@(?P<expiration>[^@]+)", "public")
class ExpiryTickersSource(TickerSource):
    def flush(self) -> None:
        markets = options_venue(self.venue).options_on(self.options["underlying"].upper())
        self.markets = [m for m in markets if option_of(m).expiration == self.options["expiration"]]
        super().flush()


@stream("options", f"{SYMBOL}@optionTrade", "public")
@stream("options", f"{_UNDERLYING}@optionTrade", "public")
class OptionTradeSource(MarketSource):
    def open(self) -> None:
        options_venue(self.venue).on_traded.append(self._report)

    def close(self) -> None:
        options_venue(self.venue).on_traded.remove(self._report)

    def _report(self, market: Market, trades: Sequence[Trade]) -> None:
        listing = market.listing
        if self.topic.partition("@")[0].upper() not in (listing.symbol, listing.pair):
            return
        for trade in trades:
            self.emit(
                {
                    **self.head("trade", market),
                    "T": trade.time,
                    "t": trade.id,
                    "p": listing.price(trade.price),
                    "q": listing.quantity(trade.quantity),
                    "X": "MARKET",
                    "S": "SELL" if trade.buyer_is_maker else "BUY",
                    "m": trade.buyer_is_maker,
                }
            )


@stream("options", f"{_UNDERLYING}@optionMarkPrice")
class OptionMarkSource(MarketSource):
    period = 1.0

    def flush(self) -> None:
        markets = options_venue(self.venue).options_on(self.options["underlying"].upper())
        self.emit_each([self._event(market) for market in markets])

    def _event(self, market: Market) -> Json:
        venue = options_venue(self.venue)
        mark = options_views.mark(venue, market)
        return {
            **self.head("markPrice", market),
            **{key: mark[name] for name, key in _MARK_KEYS.items()},
            **dict(zip(("bo", "bq", "ao", "aq"), views.best_quotes(market).values(), strict=True)),
            "i": fixed(venue.index(market.listing.pair)),
            "P": "0",
        }


@stream("options", "!index@arr")
class OptionIndexSource(MarketSource):
    period = 1.0

    def flush(self) -> None:
        head = {"e": "indexPrice", "E": self.venue.clock.now()}
        indexes = options_venue(self.venue).indexes
        self.emit([{**head, "s": pair, "p": fixed(price)} for pair, price in indexes.items()])


@stream("options", "!optionSymbol")
class NewOptionSource(MarketSource):
    def open(self) -> None:
        options_venue(self.venue).on_listed.append(self._report)

    def close(self) -> None:
        options_venue(self.venue).on_listed.remove(self._report)

    def _report(self, market: Market) -> None:
        option = option_of(market)
        self.emit(
            {
                **self.head("optionSymbol", market),
                "ps": option.pair,
                "qa": option.quote,
                "d": option.option_side,
                "sp": fixed(option.strike),
                "dt": option.expiry,
                "u": 1,
                "ot": self.venue.clock.now(),
                "cs": "TRADING",
            }
        )
