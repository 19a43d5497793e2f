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
# Base, price, tick, dollars a contract, and the end of the symbol.
_COINM = (
    ("BTC", "60000", "0.1", 100, "PERP"),
    ("BTC", "60000", "0.1", 100, "991225"),
    ("ETH", "3000", "0.01", 10, "PERP"),
    ("BNB", "600", "0.010", 10, "PERP"),
)
_NEVER_DELIVERED = 4133404800000
# 2099-12-25: a quarterly contract that keeps its name, and is never delivered in a test.
_FAR_DELIVERY = 4101868800000


@cache
def usdm_listings() -> tuple[Listing, ...]:
    return tuple(_usdm_listing(*row) for row in _USDM)


@cache
def coinm_listings() -> tuple[Listing, ...]:
    return tuple(_coinm_listing(*row) for row in _COINM)


def _coinm_listing(base: str, price: str, tick: str, size: int, suffix: str) -> Listing:
    info = _usdm_listing(base, price, tick, "1", "0").info
    usdm_only = ("MIN_NOTIONAL", "POSITION_RISK_CONTROL")
    filters = [rule for rule in info["filters"] if rule["filterType"] not in usdm_only]
    info.update(
        symbol=f"{base}USD_{suffix}",
        pair=f"{base}USD",
        contractStatus=info.pop("status"),
        contractSize=size,
        quoteAsset="USD",
        marginAsset=base,
        equalQtyPrecision=4,
        filters=[*filters, {"filterType": "MAX_NUM_ALGO_ORDERS", "limit": 20}],
        timeInForce=["GTC", "IOC", "FOK", "GTX"],
    )
    if suffix != "PERP":
        info.update(contractType="CURRENT_QUARTER", deliveryDate=_FAR_DELIVERY)
    return Listing(info, Decimal(price))


def _usdm_listing(base: str, price: str, tick: str, step: str, notional: str) -> Listing:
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
        "permissionSets": ["GRID"],
        "maxMoveOrderLimit": 10000,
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
            {"filterType": "POSITION_RISK_CONTROL", "positionControlSide": "NONE"},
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
