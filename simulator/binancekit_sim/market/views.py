"""Shapes of market data that REST replies and stream events share."""

from ..clock import HOUR
from ..values import Json, fixed
from .market import Market
from .records import Trade

FUNDING_RATE = "0.00010000"
_FUNDING_PERIOD = 8 * HOUR


def next_funding_time(now: int) -> int:
    return (now // _FUNDING_PERIOD + 1) * _FUNDING_PERIOD


def levels(market: Market, is_buy: bool, limit: int) -> list[list[str]]:
    listing = market.listing
    return [
        [listing.price(level.price), listing.quantity(level.quantity)]
        for level in market.book.levels(is_buy, limit)
    ]


def depth(market: Market, limit: int) -> Json:
    return {
        "lastUpdateId": market.book.update_id,
        "bids": levels(market, True, limit),
        "asks": levels(market, False, limit),
    }


def best_quotes(market: Market) -> Json:
    listing = market.listing
    bid, bid_quantity, ask, ask_quantity = market.book.top()
    return {
        "bidPrice": listing.price(bid),
        "bidQty": listing.quantity(bid_quantity),
        "askPrice": listing.price(ask),
        "askQty": listing.quantity(ask_quantity),
    }


def aggregate_trade(market: Market, trade: Trade, is_futures: bool) -> Json:
    quantity = market.listing.quantity(trade.quantity)
    return {
        "a": trade.id,
        "p": market.listing.price(trade.price),
        "q": quantity,
        "f": trade.first_id,
        "l": trade.last_id,
        "T": trade.time,
        "m": trade.buyer_is_maker,
        **({"nq": quantity} if is_futures else {"M": True}),
    }


def day_ticker(market: Market, is_futures: bool) -> Json:
    listing, tape = market.listing, market.tape
    opened, closed, candle = tape.rolling()
    last = tape.last_price
    ticker = {
        "symbol": market.symbol,
        "priceChange": listing.price(last - candle.open),
        "priceChangePercent": fixed((last - candle.open) / candle.open * 100, 3),
        "weightedAvgPrice": listing.price(candle.average),
        "lastPrice": listing.price(last),
        "lastQty": listing.quantity(tape.last_trade.quantity),
        "openPrice": listing.price(candle.open),
        "highPrice": listing.price(max(candle.high, last)),
        "lowPrice": listing.price(min(candle.low, last)),
        "volume": listing.quantity(candle.volume),
        "quoteVolume": fixed(candle.quote_volume),
        "openTime": opened,
        "closeTime": closed,
        "firstId": candle.first_id,
        "lastId": candle.last_id,
        "count": candle.count,
    }
    if is_futures:
        return ticker
    previous = listing.price(tape.price_before(opened))
    return {**ticker, "prevClosePrice": previous, **best_quotes(market)}
