"""The coins and margin pairs on offer, all of which follow from spot's symbols."""

from ..gateway.calls import Call, handles
from ..trading.spot import SpotDesk
from ..values import SATOSHI, Json, fixed

_MOST_WITHDRAWN = "9999999999"


def _network(coin: str) -> Json:
    """Each coin has one network, named after it, on which withdrawals are free."""
    return {
        **dict.fromkeys(("network", "coin", "name"), coin),
        **dict.fromkeys(("isDefault", "depositEnable", "withdrawEnable"), True),
        **dict.fromkeys(("withdrawMin", "withdrawIntegerMultiple"), fixed(SATOSHI)),
        "withdrawFee": "0",
        "withdrawMax": _MOST_WITHDRAWN,
    }


@handles("wallet", "coins")
def coins(call: Call) -> list[Json]:
    assert call.account
    desk = call.account.desks["spot"]
    assert isinstance(desk, SpotDesk)
    listings = [market.listing for market in desk.venue.markets.values()]
    traded = {asset for listing in listings for asset in (listing.base, listing.quote)}
    held = desk.funds.balances
    return [
        {
            "coin": coin,
            "name": coin,
            "depositAllEnable": True,
            "withdrawAllEnable": True,
            "isLegalMoney": False,
            "trading": coin in traded,
            "free": fixed(held[coin].free) if coin in held else "0",
            "locked": fixed(held[coin].locked) if coin in held else "0",
            "freeze": "0",
            "withdrawing": "0",
            "networkList": [_network(coin)],
        }
        for coin in sorted(traded | held.keys())
    ]


@handles("wallet", "delistSchedule")
def delist_schedule(call: Call) -> list[Json]:
    times = call.exchange.venue("spot").closing_times
    return [
        {"delistTime": time, "symbols": [symbol for symbol in times if times[symbol] == time]}
        for time in sorted(set(times.values()))
    ]


@handles("margin", "crossPairs")
def cross_pairs(call: Call) -> list[Json]:
    ids = {symbol: id for id, symbol in enumerate(call.venue.markets, 1)}
    return [
        {
            "id": ids[market.symbol],
            "symbol": market.symbol,
            "base": market.listing.base,
            "quote": market.listing.quote,
            **dict.fromkeys(("isMarginTrade", "isBuyAllowed", "isSellAllowed"), True),
        }
        for market in call.markets
        if market.listing.info.get("isMarginTradingAllowed")
    ]


@handles("margin", "isolatedPairs")
def isolated_pairs(call: Call) -> list[Json]:
    return [{name: row[name] for name in row if name != "id"} for row in cross_pairs(call)]
