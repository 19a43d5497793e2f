"""Candles of trades, and of mark and index prices."""

from collections.abc import Iterator
from itertools import islice

from ..clock import DAY, to_milliseconds
from ..errors import Refusal, range_too_long, start_after_end
from ..gateway.calls import Call, handles
from ..market import views
from ..market.history import FIRST_TRADE_TIME
from ..market.intervals import Interval
from ..market.market import Market
from ..market.records import Candle
from ..values import ZERO

Row = list[int | str]
_COINM_WINDOW = 200 * DAY


def _coinm_window(call: Call, now: int) -> tuple[int, int]:
    start = call.params.get("startTime", call.params.get("endTime", now) - _COINM_WINDOW)
    end = call.params.get("endTime", start + _COINM_WINDOW)
    if end - start > _COINM_WINDOW:
        raise range_too_long(_COINM_WINDOW)
    return start, end


def _market(call: Call) -> Market:
    """A symbol's, a pair's contract of one type, or for an index the pair's first contract."""
    if "pair" not in call.params:
        return call.market
    for market in call.markets:
        if call.params.get("contractType") in (None, market.listing.info["contractType"]):
            return market
    raise Refusal(-4104, "Invalid contract type.")


def _candles(call: Call, market: Market) -> Iterator[tuple[int, int, Candle]]:
    """The oldest candles that open from startTime on; without it, the newest up to endTime."""
    interval = Interval(call.params["interval"], call.zone_offset)
    limit, now = call.limit(500), market.tape.now

    def index_at(time: int) -> int:
        return interval.index(min(max(time, FIRST_TRADE_TIME - 40 * DAY), now))

    end = to_milliseconds(call.params.get("endTime", now))
    first, stop = interval.index(FIRST_TRADE_TIME), index_at(end) + 1
    if "startTime" in call.params:
        start = to_milliseconds(call.params["startTime"])
        if start > end and "endTime" in call.params:
            raise start_after_end()
        first = max(first, index_at(start - 1) + 1)
    if call.product == "coinm":
        # COIN-M looks at a window, and gives its newest candles even with a startTime.
        start, end = _coinm_window(call, now)
        first, stop = max(first, index_at(start - 1) + 1), index_at(end) + 1
    newest = call.product == "coinm" or "startTime" not in call.params
    indexes = range(first, stop)[:: -1 if newest else 1]
    present = (index for index in indexes if not market.lacks_kline(interval.start(index)))
    for index in sorted(islice(present, limit)):
        opens, closes = interval.start(index), interval.start(index + 1)
        yield opens, closes, market.tape.candle(opens, closes)


@handles("spot usdm coinm options", "klines")
@handles("spot", "uiKlines")
@handles("usdm coinm", "continuousKlines")
def klines(call: Call) -> list[Row]:
    market = _market(call)
    return [views.kline(market.listing, *row) for row in _candles(call, market)]


@handles("usdm coinm", "markPriceKlines", "indexPriceKlines")
def price_klines(call: Call) -> list[Row]:
    return [views.price_kline(*row) for row in _candles(call, _market(call))]


@handles("usdm coinm", "premiumIndexKlines")
def premium_klines(call: Call) -> list[Row]:
    """The mark price is the index price here, so there is never a premium."""
    spans = _candles(call, call.market)
    return [views.price_kline(opens, closes, Candle.flat(ZERO)) for opens, closes, _ in spans]
