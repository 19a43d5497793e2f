"""Mark prices, funding and open interest."""

from ..errors import start_after_end
from ..gateway.calls import Call, handles
from ..market.funding import INTEREST_RATE, PERIOD, funding_rate, next_funding_time
from ..market.history import FIRST_TRADE_TIME
from ..market.market import Market
from ..market.views import coming_funding
from ..trading.futures import FuturesDesk
from ..values import ZERO, Json, fixed


@handles("usdm coinm", "premiumIndex")
def premium_index(call: Call) -> Json | list[Json]:
    def render(market: Market) -> Json:
        rate, time = coming_funding(market)
        prices = ("markPrice", "indexPrice", "estimatedSettlePrice")
        return {
            "symbol": market.symbol,
            **market.listing.pair_as("pair"),
            **dict.fromkeys(prices, fixed(market.fair_price)),
            "lastFundingRate": rate,
            "interestRate": rate and fixed(INTEREST_RATE),
            "nextFundingTime": time,
            "time": call.now,
        }

    return call.per_market(render)


@handles("usdm coinm", "fundingRate")
def funding_rates(call: Call) -> list[Json]:
    """The oldest from startTime on; without it, the newest up to endTime."""
    params = call.params
    if params.get("startTime", 0) > params.get("endTime", 2**63):
        raise start_after_end()
    first = next_funding_time(max(params.get("startTime", 0) - 1, FIRST_TRADE_TIME))
    times = range(first, min(params.get("endTime", call.now), call.now) + 1, PERIOD)
    from_start, limit = "startTime" in params, call.limit(100)
    markets = [market for market in call.markets if market.listing.is_perpetual]
    rows = [(t, m) for t in (times[:limit] if from_start else times[-limit:]) for m in markets]
    return [
        {
            "symbol": market.symbol,
            "fundingTime": time,
            "fundingRate": fixed(funding_rate(market, time)),
            "markPrice": fixed(market.tape.price_before(time)),
            **({"rateType": "Regular"} if call.product == "usdm" else {}),
        }
        for time, market in (rows[:limit] if from_start else rows[-limit:])
    ]


@handles("usdm coinm", "fundingInfo")
def funding_info(call: Call) -> list[Json]:
    """It lists only contracts with special terms, and there are none."""
    return []


@handles("usdm coinm", "openInterest")
def open_interest(call: Call) -> Json:
    """The house holds the opposite of the accounts' net position."""
    market, listing = call.market, call.market.listing
    desks = (account.desks[call.product] for account in call.exchange.accounts.values())
    amounts = [
        position.amount
        for desk in desks
        if isinstance(desk, FuturesDesk)
        for position in desk.funds.holding(market).positions.values()
    ]
    longs = sum((amount for amount in (*amounts, -sum(amounts, ZERO)) if amount > 0), ZERO)
    row = {"symbol": market.symbol, "openInterest": listing.quantity(longs), "time": call.now}
    if listing.is_inverse:
        row.update(pair=listing.pair, contractType=listing.info["contractType"])
    return row
