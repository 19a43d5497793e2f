"""Candles of trades, and of mark and index prices."""

from collections.abc import Iterator

from ..clock import DAY, SECOND, to_milliseconds
from ..errors import Refusal, invalid
from ..gateway.calls import Call, handles
from ..market.history import FIRST_TRADE_TIME
from ..market.intervals import Interval, zone_offset
from ..market.market import Market
from ..market.records import Candle
from ..values import fixed

Row = list[int | str]


def _candles(call: Call, market: Market) -> Iterator[tuple[int, int, Candle]]:
    """The oldest candles that open from startTime on; without it, the newest up to endTime."""
    offset = zone_offset(call.params.get("timeZone", "0"))
    if offset is None:
        raise invalid("timeZone")
    interval, limit, now = (
        Interval(call.params["interval"], offset),
        call.limit(500),
        market.tape.now,
    )

    def index_at(time: int) -> int:
        return interval.index(min(max(time, FIRST_TRADE_TIME - 40 * DAY), now))

    end = to_milliseconds(call.params.get("endTime", now))
    first, stop = interval.index(FIRST_TRADE_TIME), index_at(end) + 1
    if "startTime" in call.params:
        start = to_milliseconds(call.params["startTime"])
        if start > end and "endTime" in call.params:
            raise Refusal(-1023, "Start time is greater than end time.")
        first = max(first, index_at(start - 1) + 1)
    else:
        first = max(first, stop - limit)
    for index in range(first, min(stop, first + limit)):
        opens, closes = interval.start(index), interval.start(index + 1)
        yield opens, closes, market.tape.candle(opens, closes)


@handles("spot usdm", "klines")
@handles("spot", "uiKlines")
def klines(call: Call) -> list[Row]:
    listing = call.market.listing
    return [
        [
            opens,
            *map(listing.price, (candle.open, candle.high, candle.low, candle.close)),
            listing.quantity(candle.volume),
            closes - 1,
            fixed(candle.quote_volume),
            candle.count,
            listing.quantity(candle.buy_volume),
            fixed(candle.buy_quote_volume),
            "0",
        ]
        for opens, closes, candle in _candles(call, call.market)
    ]


@handles("usdm", "markPriceKlines", "indexPriceKlines")
def price_klines(call: Call) -> list[Row]:
    market = call.venue.market(call.params["pair"]) if "pair" in call.params else call.market
    return [
        [
            opens,
            *map(fixed, (candle.open, candle.high, candle.low, candle.close)),
            *("0", closes - 1, "0", (closes - opens) // SECOND, "0", "0", "0"),
        ]
        for opens, closes, candle in _candles(call, market)
    ]
