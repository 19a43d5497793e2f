"""Options' listings, books, trades, marks and settlements."""

from ..gateway.calls import Call, handles
from ..market import options_views, views
from ..market.market import Market
from ..market.options_listings import QUOTE
from ..market.options_venue import option_of, options_venue
from ..values import Json, fixed
from .options_account import page

_TRADE_ID_BASE = 2_300_000_000_000_000_000
_SAME_IN_TICKER = (
    "symbol priceChange priceChangePercent lastPrice lastQty volume openTime closeTime"
)
_RENAMED_IN_TICKER = {
    "open": "openPrice",
    "high": "highPrice",
    "low": "lowPrice",
    "amount": "quoteVolume",
    "firstTradeId": "firstId",
    "tradeCount": "count",
}


@handles("options", "exchangeInfo")
def exchange_info(call: Call) -> Json:
    assets = {"quoteAsset": QUOTE, "settleAsset": QUOTE}
    return {
        "timezone": "UTC",
        "serverTime": call.now,
        "optionContracts": [
            {"underlying": pair, "baseAsset": pair.removesuffix(QUOTE), **assets}
            for pair in options_venue(call.venue).indexes
        ],
        "optionAssets": [{"name": QUOTE}],
        "optionSymbols": [options_views.symbol_info(market) for market in call.markets],
        "rateLimits": call.exchange.limiter.describe(call.product),
    }


@handles("options", "depth")
def depth(call: Call) -> Json:
    return {**views.depth(call.market, call.limit(100)), "T": call.now}


@handles("options", "trades")
def trades(call: Call) -> list[Json]:
    listing, series, limit = call.market.listing, call.market.tape.trades, call.limit(100)
    return [
        {
            "id": _TRADE_ID_BASE + trade.id,
            "tradeId": trade.id,
            "symbol": listing.symbol,
            "price": listing.price(trade.price),
            "qty": listing.quantity(trade.quantity),
            "quoteQty": fixed(trade.price * trade.quantity),
            "side": -1 if trade.buyer_is_maker else 1,
            "time": trade.time,
        }
        for trade in series.rows(series.next_id - limit, series.next_id, limit)
    ]


@handles("options", "indexPrice")
def index_price(call: Call) -> Json:
    index = options_venue(call.venue).index(call.params["underlying"])
    return {"time": call.now, "indexPrice": fixed(index)}


@handles("options", "markPrice")
def mark_price(call: Call) -> list[Json]:
    return [options_views.mark(options_venue(call.venue), market) for market in call.markets]


@handles("options", "ticker24hr")
def day_ticker(call: Call) -> list[Json]:
    def render(market: Market) -> Json:
        day, quotes = views.day_ticker(market, is_futures=True), views.best_quotes(market)
        return {
            **{name: day[name] for name in _SAME_IN_TICKER.split()},
            **{name: day[source] for name, source in _RENAMED_IN_TICKER.items()},
            "bidPrice": quotes["bidPrice"],
            "askPrice": quotes["askPrice"],
            "strikePrice": fixed(option_of(market).strike),
            "exercisePrice": fixed(options_venue(call.venue).index(market.listing.pair)),
        }

    # A market that is asleep has no quotes to show.
    return [render(call.venue.market(market.symbol)) for market in call.markets]


@handles("options", "exerciseHistory")
def exercise_history(call: Call) -> list[Json]:
    params = call.params
    settled = [(option_of(m), index) for m, index in options_venue(call.venue).expired.values()]
    rows = [
        {
            "symbol": option.symbol,
            "strikePrice": fixed(option.strike),
            "realStrikePrice": fixed(index),
            "expiryDate": option.expiry,
            "strikeResult": "REALISTIC_VALUE_STRICKEN"
            if option.moneyness(index) > 0
            else "EXTRINSIC_VALUE_EXPIRED",
        }
        for option, index in sorted(settled, key=lambda entry: entry[0].expiry)
        if params.get("underlying", option.pair) == option.pair
    ]
    return page(call, rows, "expiryDate")
