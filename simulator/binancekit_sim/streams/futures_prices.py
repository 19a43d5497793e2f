"""Mark and index prices and their candles, and the candles of continuous contracts."""

from ..market.market import Market
from ..market.views import coming_funding
from ..values import Json, fixed
from .source import SYMBOL, MarketSource, stream
from .trades import INTERVAL, KlineSource

_PAIR = r"(?P<pair>[^@!_]+)"
_SPEED = r"(?:@(?P<speed>[13])s)?"


@stream("usdm coinm", f"{SYMBOL}@markPrice{_SPEED}")
@stream("usdm coinm", f"!markPrice@arr{_SPEED}")
@stream("coinm", f"{_PAIR}@markPrice{_SPEED}")
class MarkPriceSource(MarketSource):
    def open(self) -> None:
        self.period = int(self.options["speed"] or 3)

    def flush(self) -> None:
        self.emit_each([self._event(market) for market in self.markets])

    def _event(self, market: Market) -> Json:
        rate, time = coming_funding(market)
        keys = ("p", "i", "P") if market.listing.is_inverse else ("p", "ap", "i", "P")
        prices = dict.fromkeys(keys, fixed(market.fair_price))
        funding = {"r": rate, "T": time, "st": market.listing.symbol_type}
        return {**self.head("markPriceUpdate", market), **prices, **funding}


@stream("coinm", f"{_PAIR}@indexPrice")
class IndexPriceSource(MarketSource):
    period = 1.0

    def flush(self) -> None:
        market = self.markets[0]
        pair, price = market.listing.pair, fixed(market.fair_price)
        self.emit({**self.head("indexPriceUpdate", market), "s": pair, "p": price})


@stream("usdm coinm", f"{_PAIR}_(?P<contract>[a-z_]+)@continuousKline_{INTERVAL}")
class ContinuousKlineSource(KlineSource):
    def event(self, market: Market, kline: Json) -> Json:
        del kline["s"]
        contract = {"ps": market.listing.pair, "ct": market.listing.info["contractType"]}
        return {"e": "continuous_kline", "E": self.venue.clock.now(), **contract, "k": kline}


@stream("coinm", f"{SYMBOL}@(?P<kind>markPrice)Kline_{INTERVAL}")
@stream("coinm", f"{_PAIR}@(?P<kind>indexPrice)Kline_{INTERVAL}")
class PriceKlineSource(KlineSource):
    def event(self, market: Market, kline: Json) -> Json:
        kline.update(
            dict.fromkeys("vqVQ", "0"), s=market.symbol if "symbol" in self.options else "0"
        )
        kind, now = f"{self.options['kind']}_kline", self.venue.clock.now()
        return {"e": kind, "E": now, "ps": market.listing.pair, "k": kline}
