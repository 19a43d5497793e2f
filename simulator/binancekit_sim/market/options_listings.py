"""An option's terms, which follow from its name."""

import re
from datetime import UTC, datetime
from decimal import Decimal

from ..clock import DAY, SECOND
from ..values import ZERO, Json, floor_to
from .listing import Listing
from .options_pricing import Terms

QUOTE = "USDT"
# By underlying: the opening index, the distance between strikes, and the tick.
UNDERLYINGS = {"BTCUSDT": (60_000, 2_000, "5"), "ETHUSDT": (3_000, 100, "0.2")}
EXPIRY_HOUR = 8
VOLATILITY = 0.5
_NAME = re.compile(r"([A-Z]+)-([0-9]{6})-([1-9][0-9]{0,8})-([CP])")


class OptionListing(Listing):
    def __init__(self, symbol: str) -> None:
        base, self.expiration, strike, letter = _parts(symbol)
        self.strike, self.is_call = Decimal(strike), letter == "C"
        self.option_side = "CALL" if self.is_call else "PUT"
        self.expiry = _expiry(self.expiration)
        underlying = base + QUOTE
        filters = [
            {"filterType": "PRICE_FILTER", "tickSize": UNDERLYINGS[underlying][2]},
            {"filterType": "LOT_SIZE", "minQty": "0.01", "maxQty": "200", "stepSize": "0.01"},
        ]
        names = {"symbol": symbol, "pair": underlying, "baseAsset": base, "quoteAsset": QUOTE}
        places = {"pricePrecision": 3, "quantityPrecision": 2}
        super().__init__({**names, **places, "status": "TRADING", "filters": filters}, ZERO)

    @property
    def stream_marks(self) -> Json:
        return {}

    @property
    def traits(self) -> Json:
        """What each order, fill and position repeats about its option."""
        scales = {"priceScale": 3, "quantityScale": 2}
        return {**scales, "optionSide": self.option_side, "quoteAsset": self.quote}

    def terms(self, index: Decimal, now: int) -> Terms:
        years = max(self.expiry - now, SECOND) / (365 * DAY)
        return Terms(self.is_call, float(index), float(self.strike), years)

    def model_price(self, index: Decimal, now: int) -> Decimal:
        price = Decimal(f"{self.terms(index, now).price(VOLATILITY):.3f}")
        return max(floor_to(price + self.tick, self.tick), self.tick)

    def moneyness(self, index: Decimal) -> Decimal:
        """How far the option is in the money; negative if it is out."""
        return index - self.strike if self.is_call else self.strike - index

    def price_limits(self, mark: Decimal) -> tuple[Decimal, Decimal]:
        """The least that a sale may ask, and the most that a buy may bid."""
        return max(floor_to(mark / 4, self.tick), self.tick), mark * 4 + 100 * self.tick


def _parts(symbol: str) -> tuple[str, ...]:
    match = _NAME.fullmatch(symbol) if isinstance(symbol, str) else None
    if match is None or match[1] + QUOTE not in UNDERLYINGS:
        raise ValueError(f"symbol must be like BTC-301227-60000-C, on BTC or ETH, not {symbol!r}")
    return match.groups()


def _expiry(expiration: str) -> int:
    try:
        day = datetime.fromisoformat(f"20{expiration}")
    except ValueError:
        raise ValueError(f"{expiration} is not a day, written YYMMDD") from None
    return int(day.replace(hour=EXPIRY_HOUR, tzinfo=UTC).timestamp()) * SECOND
