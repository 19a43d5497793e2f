"""The contracts that futures open with."""

from decimal import Decimal
from functools import cache

from ..values import places_of
from .history import FIRST_TRADE_TIME
from .listing import Listing

# Base, price, tick, step, least notional.
_USDM = (
    ("BTC", "60000", "0.10", "0.001", "5"),
    ("ETH", "3000", "0.01", "0.001", "5"),
    ("BNB", "600", "0.010", "0.01", "5"),
    ("XRP", "0.6", "0.0001", "0.1", "5"),
)
_NEVER_DELIVERED = 4133404800000


@cache
def usdm_listings() -> tuple[Listing, ...]:
    return tuple(usdm_listing(*row) for row in _USDM)


def usdm_listing(base: str, price: str, tick: str, step: str, notional: str) -> Listing:
    lot = {"minQty": step, "stepSize": step}
    info = {
        "symbol": f"{base}USDT",
        "pair": f"{base}USDT",
        "contractType": "PERPETUAL",
        "deliveryDate": _NEVER_DELIVERED,
        "onboardDate": FIRST_TRADE_TIME,
        "status": "TRADING",
        "maintMarginPercent": "2.5000",
        "requiredMarginPercent": "5.0000",
        "baseAsset": base,
        "quoteAsset": "USDT",
        "marginAsset": "USDT",
        "pricePrecision": len(tick.partition(".")[2]),
        "quantityPrecision": places_of(Decimal(step)),
        "baseAssetPrecision": 8,
        "quotePrecision": 8,
        "underlyingType": "COIN",
        "underlyingSubType": [],
        "settlePlan": 0,
        "triggerProtect": "0.0500",
        "liquidationFee": "0.012500",
        "marketTakeBound": "0.05",
        "filters": [
            {
                "filterType": "PRICE_FILTER",
                "minPrice": tick,
                "maxPrice": str(int(Decimal(tick) * 10**8)),
                "tickSize": tick,
            },
            {"filterType": "LOT_SIZE", "maxQty": str(int(Decimal(step) * 10**7)), **lot},
            {"filterType": "MARKET_LOT_SIZE", "maxQty": str(int(Decimal(step) * 10**6)), **lot},
            {"filterType": "MAX_NUM_ORDERS", "limit": 200},
            {"filterType": "MIN_NOTIONAL", "notional": notional},
            {
                "filterType": "PERCENT_PRICE",
                "multiplierUp": "1.0500",
                "multiplierDown": "0.9500",
                "multiplierDecimal": "4",
            },
        ],
        "orderTypes": [
            "LIMIT",
            "MARKET",
            "STOP",
            "STOP_MARKET",
            "TAKE_PROFIT",
            "TAKE_PROFIT_MARKET",
            "TRAILING_STOP_MARKET",
        ],
        "timeInForce": ["GTC", "IOC", "FOK", "GTX", "GTD"],
    }
    return Listing(info, Decimal(price))
