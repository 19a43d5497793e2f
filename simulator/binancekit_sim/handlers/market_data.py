"""Books, public trades and tickers."""

from ..clock import DAY, HOUR, to_milliseconds
from ..errors import bad_combination, range_too_long
from ..gateway.calls import Call, handles
from ..market import views
from ..market.market import Market
from ..market.records import Trade
from ..market.tape import Series
from ..values import Json, fixed

_MINI_FIELDS = (
    "symbol openPrice highPrice lowPrice lastPrice volume quoteVolume "
    "openTime closeTime firstId lastId count"
)


@handles("spot", "depth")
def spot_depth(call: Call) -> Json:
    return views.depth(call.market, call.limit(100))


@handles("usdm coinm", "depth")
def futures_depth(call: Call) -> Json:
    market = call.market
    names = {"symbol": market.symbol, "pair": market.listing.pair}
    reply = {**views.depth(market, call.limit(500)), "E": call.now, "T": call.now}
    return {**reply, **names} if market.listing.is_inverse else reply


def _by_id(call: Call, series: Series, limit: int, oldest: int = 0) -> list[Trade]:
    first = call.params.get("fromId", series.next_id - limit)
    return series.rows(max(first, oldest), series.next_id, limit)


@handles("spot usdm coinm", "trades", "historicalTrades")
def trades(call: Call) -> list[Json]:
    listing = call.market.listing
    extra = {"isRPITrade": False} if call.venue.is_futures else {"isBestMatch": True}
    return [
        {
            "id": trade.id,
            "price": listing.price(trade.price),
            "qty": listing.quantity(trade.quantity),
            listing.value_key: fixed(listing.value(trade.quantity, trade.price)),
            "time": trade.time,
            "isBuyerMaker": trade.buyer_is_maker,
            **({} if listing.is_inverse else extra),
        }
        for trade in _by_id(call, call.market.tape.trades, call.limit(500))
    ]


@handles("spot usdm coinm", "aggTrades")
def aggregate_trades(call: Call) -> list[Json]:
    market, limit, is_futures = call.market, call.limit(500), call.venue.is_futures
    series = market.tape.aggregates
    start, end = call.params.get("startTime"), call.params.get("endTime")
    oldest = series.first_id_at(call.now - 2 * DAY) if is_futures else 0
    if start is None and end is None:
        rows = _by_id(call, series, limit, oldest)
    elif "fromId" in call.params:
        raise bad_combination()
    else:
        if is_futures and start is not None and end is not None and end - start >= HOUR:
            raise range_too_long(HOUR)
        stop = series.next_id if end is None else series.first_id_at(to_milliseconds(end) + 1)
        first = stop - limit if start is None else series.first_id_at(to_milliseconds(start))
        rows = series.rows(max(first, oldest), stop, limit)
    return [views.aggregate_trade(market, trade, is_futures) for trade in rows]


@handles("spot", "avgPrice")
def average_price(call: Call) -> Json:
    tape = call.market.tape
    return {"mins": 5, "price": fixed(tape.average_price(5)), "closeTime": tape.last_time}


@handles("spot usdm coinm", "ticker24hr")
def day_ticker(call: Call) -> Json | list[Json]:
    def render(market: Market) -> Json:
        ticker = views.day_ticker(market, call.venue.is_futures)
        if call.params.get("type") == "MINI":
            return {name: ticker[name] for name in _MINI_FIELDS.split()}
        return ticker

    return call.per_market(render)


@handles("spot usdm coinm", "tickerPrice")
@handles("usdm", "tickerPriceV1")
def last_price(call: Call) -> Json | list[Json]:
    def render(market: Market) -> Json:
        row = {"symbol": market.symbol, "price": market.listing.price(market.tape.last_price)}
        row.update(market.listing.pair_as("ps"))
        return {**row, "time": market.tape.last_time} if call.venue.is_futures else row

    return call.per_market(render)


@handles("spot usdm coinm", "bookTicker")
def book_ticker(call: Call) -> Json | list[Json]:
    def render(market: Market) -> Json:
        row = {
            "symbol": market.symbol,
            **market.listing.pair_as("pair"),
            **views.best_quotes(market),
        }
        if call.venue.is_futures:
            row.update(time=call.now, lastUpdateId=market.book.update_id)
        return row

    return call.per_market(render)
