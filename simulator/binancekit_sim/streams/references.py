"""Spot's reference prices, and USD-M's asset indexes and book with RPI orders."""

from decimal import Decimal

from ..values import Json, fixed
from .depth import DiffSource
from .source import SYMBOL, MarketSource, stream

_BUFFER = Decimal("0.05")


@stream("spot", f"{SYMBOL}@referencePrice")
class ReferencePriceSource(MarketSource):
    period = 1.0

    def flush(self) -> None:
        market = self.markets[0]
        price = None if market.reference_price is None else fixed(market.reference_price)
        now = self.venue.clock.now()
        self.emit({"e": "referencePrice", "s": market.symbol, "r": price, "t": now})


@stream("usdm", f"{SYMBOL}@rpiDepth@(?P<speed>500)ms", "public")
class RpiDiffSource(DiffSource):
    """There are no RPI orders here, so this is the plain book."""


@stream("usdm", "!assetIndex@arr")
class AssetIndexSource(MarketSource):
    period = 1.0

    def flush(self) -> None:
        prices = {m.listing.info["baseAsset"]: m.fair_price for m in self.markets}
        self.emit([self._event(asset, price) for asset, price in prices.items()])

    def _event(self, asset: str, price: Decimal) -> Json:
        bid, ask = fixed(price * (1 - _BUFFER)), fixed(price * (1 + _BUFFER))
        return {
            "e": "assetIndexUpdate",
            "E": self.venue.clock.now(),
            "s": f"{asset}USD",
            "i": fixed(price),
            **dict.fromkeys("baqg", fixed(_BUFFER)),
            "B": bid,
            "A": ask,
            "Q": bid,
            "G": ask,
        }
