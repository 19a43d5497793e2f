"""The futures' and options' `exchangeInfo`."""

from tests.explorer.exchange.wording import zeros

_MARKETS = {"fapi": ("usdm", "um"), "dapi": ("coinm", "cm"), "eapi": ("options",)}
_SCALES = "pricePrecision quantityPrecision baseAssetPrecision quotePrecision equalQtyPrecision"
_CONTRACT = {
    **zeros("maintMarginPercent requiredMarginPercent triggerProtect liquidationFee"),
    **zeros("marketTakeBound strikePrice minQty maxQty liquidationFeeRate initialMargin"),
    **zeros("maintenanceMargin minInitialMargin minMaintenanceMargin"),
    **dict.fromkeys(f"{_SCALES} priceScale quantityScale contractSize unit".split(), 2),
    **dict.fromkeys(("deliveryDate", "onboardDate", "expiryDate"), 1_900_000_000_000),
    **dict.fromkeys(("underlyingSubType", "filters", "orderTypes", "timeInForce"), ()),
    **dict.fromkeys(("status", "contractStatus"), "TRADING"),
    **dict.fromkeys(("quoteAsset", "marginAsset"), "USDT"),
    "contractType": "PERPETUAL",
    "underlyingType": "COIN",
    "side": "CALL",
}
_EMPTY = ("rateLimits", "exchangeFilters", "assets", "optionContracts", "optionAssets")


def exchange_info(ledger, pool, now):
    rows = [
        _CONTRACT
        | {"symbol": symbol, "baseAsset": symbol[:3], "pair": symbol, "underlying": symbol}
        for market in ledger.orders
        if market.name in _MARKETS[pool]
        for symbol in market.symbols
        if (market, symbol) not in ledger.delisted
    ]
    listed = {"optionSymbols" if pool == "eapi" else "symbols": rows}
    return {"timezone": "UTC", "serverTime": now} | dict.fromkeys(_EMPTY, ()) | listed
