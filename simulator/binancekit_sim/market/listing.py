"""A symbol, as its entry in exchangeInfo describes it."""

from decimal import Decimal

from ..values import Json, fixed, places_of


class Listing:
    def __init__(self, info: Json, opening_price: Decimal) -> None:
        self.info = info
        self.opening_price = opening_price
        self.symbol: str = info["symbol"]
        self.base: str = info["baseAsset"]
        self.quote: str = info["quoteAsset"]
        # What one COIN-M contract is worth in the quote asset; zero on any other symbol.
        self.contract_size = Decimal(info.get("contractSize", 0))
        self.is_inverse = bool(self.contract_size)
        self.is_perpetual = info.get("contractType", "").endswith("PERPETUAL")
        self.is_trading = info.get("status", info.get("contractStatus")) == "TRADING"
        self.pair = str(info.get("pair", self.symbol))
        self.margin_asset = str(info.get("marginAsset", self.quote))
        self.symbol_type = 2 if self.is_inverse else 1
        self.value_key = "baseQty" if self.is_inverse else "quoteQty"
        # By filter type, with decimal strings as Decimals.
        self.filters: dict[str, Json] = {
            entry["filterType"]: {
                key: Decimal(value) if isinstance(value, str) and value[:1].isdigit() else value
                for key, value in entry.items()
            }
            for entry in info["filters"]
        }
        self._price_places: int = info.get("pricePrecision", 8)
        self._quantity_places: int = info.get("quantityPrecision", 8)
        self.tick = self._unit("PRICE_FILTER", "tickSize", self._price_places)
        self.step = self._unit("LOT_SIZE", "stepSize", self._quantity_places)
        self._price_places = max(self._price_places, places_of(self.tick))
        self._quantity_places = max(self._quantity_places, places_of(self.step))

    def _unit(self, kind: str, key: str, places: int) -> Decimal:
        return Decimal(self.filters.get(kind, {}).get(key) or Decimal(1).scaleb(-places))

    def value(self, quantity: Decimal, price: Decimal) -> Decimal:
        """In the quote asset, or for inverse contracts in the coin."""
        return quantity * self.contract_size / price if self.is_inverse else quantity * price

    def turnover(self, volume: Decimal, quote_volume: Decimal) -> str:
        """The value of a run of trades, taken at their average price."""
        if self.is_inverse and volume:
            return fixed(self.value(volume, quote_volume / volume))
        return fixed(quote_volume)

    def pair_as(self, key: str) -> Json:
        """The field in which COIN-M, and no other product, names a symbol's pair."""
        return {key: self.pair} if self.is_inverse else {}

    @property
    def stream_marks(self) -> Json:
        """What tells USD-M from COIN-M in the events of their books and tickers."""
        return {"ps": self.pair, "st": self.symbol_type}

    def checked_price(self, price: Decimal) -> Decimal:
        if price <= 0 or price % self.tick:
            raise ValueError(f"price must be a positive multiple of {self.tick.normalize():f}")
        return price

    def price(self, value: Decimal) -> str:
        return fixed(value, self._price_places)

    def quantity(self, value: Decimal) -> str:
        return fixed(value, self._quantity_places)
