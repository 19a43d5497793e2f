"""Shapes of market data that REST replies and stream events share."""

from ..clock import SECOND
from ..values import Json, fixed
from .funding import funding_rate, next_funding_time
from .listing import Listing
from .market import Market
from .records import Candle, Trade


def coming_funding(market: Market) -> tuple[str, int]:
    """The next rate and its time; blank and zero on a contract that is delivered."""
    if not market.listing.is_perpetual:
        return "", 0
    time = next_funding_time(market.clock.now())
    return fixed(funding_rate(market, time)), time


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


def price_kline(opens: int, closes: int, candle: Candle) -> list[int | str]:
    return [
        opens,
        *map(fixed, (candle.open, candle.high, candle.low, candle.close)),
        *("0", closes - 1, "0", (closes - opens) // SECOND, "0", "0", "0"),
    ]


def kline(listing: Listing, opens: int, closes: int, candle: Candle) -> list[int | str]:
    return [
        opens,
        *map(listing.price, (candle.open, candle.high, candle.low, candle.close)),
        listing.quantity(candle.volume),
        closes - 1,
        listing.turnover(candle.volume, candle.quote_volume),
        candle.count,
        listing.quantity(candle.buy_volume),
        listing.turnover(candle.buy_volume, candle.buy_quote_volume),
        "0",
    ]


def aggregate_trade(market: Market, trade: Trade, is_futures: bool) -> Json:
    quantity = market.listing.quantity(trade.quantity)
    extra = {"nq": quantity} if is_futures else {"M": True}
    return {
        "a": trade.id,
        "p": market.listing.price(trade.price),
        "q": quantity,
        "f": trade.first_id,
        "l": trade.last_id,
        "T": trade.time,
        "m": trade.buyer_is_maker,
        **({} if market.listing.is_inverse else extra),
    }


def day_ticker(market: Market, is_futures: bool) -> Json:
    listing, tape = market.listing, market.tape
    opened, closed, candle = tape.rolling()
    last = tape.last_price
    turnover = listing.turnover(candle.volume, candle.quote_volume)
    ticker = {
        "symbol": market.symbol,
        **listing.pair_as("pair"),
        "priceChange": listing.price(last - candle.open),
        "priceChangePercent": fixed((last - candle.open) / candle.open * 100, 3),
        "weightedAvgPrice": listing.price(candle.average),
        "lastPrice": listing.price(last),
        "lastQty": listing.quantity(tape.last_trade.quantity),
        "openPrice": listing.price(candle.open),
        "highPrice": listing.price(max(candle.high, last)),
        "lowPrice": listing.price(min(candle.low, last)),
        "volume": listing.quantity(candle.volume),
        "baseVolume" if listing.is_inverse else "quoteVolume": turnover,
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
