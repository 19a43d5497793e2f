"""Spot's tickers over chosen windows, and its reference prices."""

import re

from ..clock import DAY, HOUR, MINUTE
from ..errors import Refusal, invalid, missing_either
from ..gateway.calls import Call, handles
from ..market.market import Market
from ..market.records import Candle
from ..values import Json, fixed

# The length of each unit of a window, and the most of them.
_UNITS = {"m": (MINUTE, 59), "h": (HOUR, 23), "d": (DAY, 7)}


def _ticker(call: Call, market: Market, opened: int, closed: int, candle: Candle) -> Json:
    if "symbol" not in call.params and "symbols" not in call.params:
        raise missing_either("symbol", "symbols")
    ticker = {
        "symbol": market.symbol,
        "openPrice": fixed(candle.open),
        "highPrice": fixed(candle.high),
        "lowPrice": fixed(candle.low),
        "lastPrice": fixed(candle.close),
        "volume": fixed(candle.volume),
        "quoteVolume": fixed(candle.quote_volume),
        "openTime": opened,
        "closeTime": closed,
        "firstId": candle.first_id,
        "lastId": candle.last_id,
        "count": candle.count,
    }
    if call.params.get("type") != "MINI":
        change = candle.close - candle.open
        ticker["priceChange"] = fixed(change)
        ticker["priceChangePercent"] = fixed(change / candle.open * 100, 3)
        ticker["weightedAvgPrice"] = fixed(candle.average)
    return ticker


@handles("spot", "rollingTicker")
def rolling_ticker(call: Call) -> Json | list[Json]:
    size = re.fullmatch(r"([1-9][0-9]?)([mhd])", call.params.get("windowSize", "1d"))
    if not size or int(size[1]) > _UNITS[size[2]][1]:
        raise invalid("windowSize")
    span = int(size[1]) * _UNITS[size[2]][0]
    return call.per_market(lambda market: _ticker(call, market, *market.tape.rolling(span)))


@handles("spot", "tradingDayTicker")
def trading_day_ticker(call: Call) -> Json | list[Json]:
    now = call.now
    start = now - (now + call.zone_offset) % DAY
    end = start + DAY
    return call.per_market(lambda m: _ticker(call, m, start, end - 1, m.tape.candle(start, end)))


@handles("spot", "referencePrice")
def reference_price(call: Call) -> Json:
    market = call.market
    price = market.reference_price and fixed(market.reference_price)
    return {"symbol": market.symbol, "referencePrice": price, "timestamp": call.now}


@handles("spot", "referencePriceCalculation")
def reference_price_calculation(call: Call) -> Json:
    market = call.market
    if market.reference_price is None:
        raise Refusal(-2043, "This symbol doesn't have a reference price.")
    # Method 0 is a price that an operator has set.
    return {"symbol": market.symbol, "calculationType": "EXTERNAL", "externalCalculationId": 0}


@handles("spot", "executionRules")
def execution_rules(call: Call) -> Json:
    return {"symbolRules": [{"symbol": market.symbol, "rules": []} for market in call.markets]}
