"""The symbols that spot opens with."""

from decimal import Decimal
from functools import cache

from ..values import Json, fixed
from .listing import Listing

# Base, quote, price, tick, step, least notional.
_SYMBOLS = (
    ("BTC", "USDT", "60000", "0.01", "0.00001", "5"),
    ("ETH", "USDT", "3000", "0.01", "0.0001", "5"),
    ("BNB", "USDT", "600", "0.01", "0.001", "5"),
    ("XRP", "USDT", "0.6", "0.0001", "0.1", "5"),
    ("ETH", "BTC", "0.05", "0.00001", "0.0001", "0.0001"),
)


@cache
def spot_listings() -> tuple[Listing, ...]:
    return tuple(_spot_listing(base, quote, *map(Decimal, rest)) for base, quote, *rest in _SYMBOLS)


def _spot_listing(
    base: str, quote: str, price: Decimal, tick: Decimal, step: Decimal, notional: Decimal
) -> Listing:
    info = {
        "symbol": base + quote,
        "status": "TRADING",
        "baseAsset": base,
        "baseAssetPrecision": 8,
        "quoteAsset": quote,
        "quotePrecision": 8,
        "quoteAssetPrecision": 8,
        "baseCommissionPrecision": 8,
        "quoteCommissionPrecision": 8,
        "orderTypes": [
            "LIMIT",
            "LIMIT_MAKER",
            "MARKET",
            "STOP_LOSS",
            "STOP_LOSS_LIMIT",
            "TAKE_PROFIT",
            "TAKE_PROFIT_LIMIT",
        ],
        "icebergAllowed": True,
        "ocoAllowed": True,
        "otoAllowed": True,
        "opoAllowed": False,
        "quoteOrderQtyMarketAllowed": True,
        "allowTrailingStop": True,
        "cancelReplaceAllowed": True,
        "amendAllowed": True,
        "pegInstructionsAllowed": False,
        "marketQuoteNotionalLimitAllowed": False,
        "limitQuoteNotionalLimitAllowed": False,
        "isSpotTradingAllowed": True,
        "isMarginTradingAllowed": True,
        "filters": _filters(tick, step, notional),
        "permissions": [],
        "permissionSets": [["SPOT", "MARGIN"]],
        "defaultSelfTradePreventionMode": "NONE",
        "allowedSelfTradePreventionModes": ["NONE", "EXPIRE_TAKER", "EXPIRE_MAKER", "EXPIRE_BOTH"],
    }
    return Listing(info, price)


def _filters(tick: Decimal, step: Decimal, notional: Decimal) -> list[Json]:
    return [
        {
            "filterType": "PRICE_FILTER",
            "minPrice": fixed(tick),
            "maxPrice": fixed(tick * 10**8),
            "tickSize": fixed(tick),
        },
        {
            "filterType": "LOT_SIZE",
            "minQty": fixed(step),
            "maxQty": fixed(step * 9 * 10**8),
            "stepSize": fixed(step),
        },
        {"filterType": "ICEBERG_PARTS", "limit": 100},
        {
            "filterType": "MARKET_LOT_SIZE",
            "minQty": "0.00000000",
            "maxQty": fixed(step * 10**7),
            "stepSize": "0.00000000",
        },
        {
            "filterType": "TRAILING_DELTA",
            "minTrailingAboveDelta": 10,
            "maxTrailingAboveDelta": 2000,
            "minTrailingBelowDelta": 10,
            "maxTrailingBelowDelta": 2000,
        },
        {
            "filterType": "PERCENT_PRICE_BY_SIDE",
            "bidMultiplierUp": "5",
            "bidMultiplierDown": "0.2",
            "askMultiplierUp": "5",
            "askMultiplierDown": "0.2",
            "avgPriceMins": 5,
        },
        {
            "filterType": "NOTIONAL",
            "minNotional": fixed(notional),
            "applyMinToMarket": True,
            "maxNotional": "9000000.00000000",
            "applyMaxToMarket": False,
            "avgPriceMins": 5,
        },
        {"filterType": "MAX_NUM_ORDERS", "maxNumOrders": 200},
        {"filterType": "MAX_NUM_ALGO_ORDERS", "maxNumAlgoOrders": 5},
        {"filterType": "MAX_NUM_ORDER_LISTS", "maxNumOrderLists": 20},
        {"filterType": "MAX_NUM_ORDER_AMENDS", "maxNumOrderAmends": 10},
    ]
