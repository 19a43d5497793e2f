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

    def price(self, value: Decimal) -> str:
        return fixed(value, self._price_places)

    def quantity(self, value: Decimal) -> str:
        return fixed(value, self._quantity_places)
