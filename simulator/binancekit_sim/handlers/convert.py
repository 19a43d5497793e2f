"""Quotes, conversions and limit orders between the two assets of any spot symbol.

The exchange publishes no error codes of convert's own, so refusals use the general ones.
"""

from decimal import Decimal

from ..clock import DAY, SECOND
from ..errors import (
    Refusal,
    bad_combination,
    invalid,
    missing_either,
    no_such_order,
    not_simulated,
    range_too_long,
    start_after_end,
    unknown_order,
)
from ..gateway.calls import Call, handles
from ..market.market import Market
from ..trading.conversions import Conversion, Conversions
from ..trading.spot_orders import check_precision
from ..values import SATOSHI, Json, fixed, floor_to
from .wallet import Purse

_QUOTE_SECONDS = {"10s": 10, "30s": 30, "1m": 60}
_WALLETS = {"SPOT": "MAIN", "FUNDING": "FUNDING"}
_LONGEST_WINDOW = 30 * DAY
_NO_LIMIT = "9E+24"


def _conversions(call: Call) -> Conversions:
    assert call.account
    return call.account.conversions


def _markets(call: Call) -> dict[tuple[str, str], Market]:
    """By base and quote asset."""
    return {
        (m.listing.base, m.listing.quote): m for m in call.exchange.venue("spot").markets.values()
    }


def _market(call: Call, base: str, quote: str) -> Market:
    market = _markets(call).get((base, quote))
    return call.exchange.venue("spot").market(market.symbol if market else "")


def _price(market: Market, buys_base: bool) -> Decimal:
    bid, _, ask, _ = market.book.top()
    return (ask if buys_base else bid) or market.fair_price


def _one_amount(call: Call, first: str, second: str) -> str:
    given = [name for name in (first, second) if name in call.params]
    if len(given) != 1:
        raise bad_combination() if given else missing_either(first, second)
    [name] = given
    check_precision(name, call.params[name])
    return name


def _draft(
    call: Call, market: Market, buys_base: bool, price: Decimal, name: str, is_base: bool, life: int
) -> Conversion:
    """The conversion at `price` of the amount in the parameter `name`."""
    wallet = call.params.get("walletType", "SPOT")
    if wallet not in _WALLETS:
        raise not_simulated(f"The wallet {wallet}")
    amount = call.params[name]
    other = floor_to(amount * price if is_base else amount / price, SATOSHI)
    if not other:
        raise invalid(name)
    base = market.listing.base, amount if is_base else other
    quote = market.listing.quote, other if is_base else amount
    spent, got = (quote, base) if buys_base else (base, quote)
    assert call.account
    quote_id = f"{call.account.uid:04x}{len(_conversions(call).by_quote) + 1:028x}"
    expires = call.now + life
    return Conversion(quote_id, spent[0], got[0], spent[1], got[1], _WALLETS[wallet], expires)


def _pay(call: Call, conversion: Conversion) -> None:
    purse = Purse(call, conversion.wallet, conversion.from_asset)
    if conversion.from_amount > purse.spare:
        raise Refusal(-5002, "You have insufficient balance.")
    purse.add(-conversion.from_amount)
    _conversions(call).book(conversion, call.now)


def _finish(call: Call, conversion: Conversion, status: str) -> None:
    """Hand over what was bought, or else give back what was paid."""
    conversion.status, conversion.end = status, None
    if status == "SUCCESS":
        Purse(call, conversion.wallet, conversion.to_asset).add(conversion.to_amount)
    else:
        Purse(call, conversion.wallet, conversion.from_asset).add(conversion.from_amount)


@handles("convert", "pairs")
def pairs(call: Call) -> list[Json]:
    params = call.params
    if "fromAsset" not in params and "toAsset" not in params:
        raise missing_either("fromAsset", "toAsset")
    return [
        {
            "fromAsset": spent,
            "toAsset": got,
            **dict.fromkeys(("fromAssetMinAmount", "toAssetMinAmount"), fixed(SATOSHI)),
            **dict.fromkeys(("fromAssetMaxAmount", "toAssetMaxAmount"), _NO_LIMIT),
            "fromIsBase": spent == base,
        }
        for base, quote in _markets(call)
        for spent, got in ((base, quote), (quote, base))
        if params.get("fromAsset", spent) == spent and params.get("toAsset", got) == got
    ]


@handles("convert", "assets")
def assets(call: Call) -> list[Json]:
    listed = {asset for pair in _markets(call) for asset in pair}
    return [{"asset": asset, "fraction": 8} for asset in sorted(listed)]


@handles("convert", "newQuote")
def new_quote(call: Call) -> Json:
    spent, got = call.params["fromAsset"], call.params["toAsset"]
    name = _one_amount(call, "fromAmount", "toAmount")
    buys_base = (got, spent) in _markets(call)
    market = _market(call, got, spent) if buys_base else _market(call, spent, got)
    is_base = (name == "toAmount") == buys_base
    life = _QUOTE_SECONDS[call.params.get("validTime", "10s")] * SECOND
    quote = _draft(call, market, buys_base, _price(market, buys_base), name, is_base, life)
    reply = {**quote.terms(), "validTimestamp": quote.expires}
    if quote.from_amount > Purse(call, quote.wallet, spent).spare:
        return reply
    _conversions(call).by_quote[quote.quote_id] = quote
    return {"quoteId": quote.quote_id, **reply}


@handles("convert", "acceptQuote")
def accept_quote(call: Call) -> Json:
    quote = _conversions(call).by_quote.get(call.params["quoteId"])
    if quote is None or quote.order_id is not None or call.now > quote.expires:
        raise invalid("quoteId")
    _pay(call, quote)
    _finish(call, quote, "SUCCESS")
    # Only here is the id text, and the reply leaves before the conversion is final.
    return {"orderId": str(quote.order_id), "createTime": quote.time, "orderStatus": "PROCESS"}


@handles("convert", "getOrder")
def get_order(call: Call) -> Json:
    conversions, params = _conversions(call), call.params
    if "orderId" in params:
        orders = conversions.orders.values()
        found = next((o for o in orders if str(o.order_id) == params["orderId"]), None)
    elif "quoteId" in params:
        found = conversions.by_quote.get(params["quoteId"])
    else:
        raise missing_either("orderId", "quoteId")
    if found is None or found.order_id is None:
        raise no_such_order()
    return found.order()


@handles("convert", "trades")
def trades(call: Call) -> Json:
    start, end, limit = call.params["startTime"], call.params["endTime"], call.limit(100)
    if start > end:
        raise start_after_end()
    if end - start > _LONGEST_WINDOW:
        raise range_too_long(_LONGEST_WINDOW)
    rows = [
        {"quoteId": each.quote_id, **each.order()}
        for each in reversed(_conversions(call).orders.values())
        if each.status == "SUCCESS" and start <= each.time <= end
    ]
    window = {"startTime": start, "endTime": end, "limit": limit}
    return {"list": rows[:limit], **window, "moreData": len(rows) > limit}


@handles("convert", "newLimitOrder")
def new_limit_order(call: Call) -> Json:
    params = call.params
    market = _market(call, params["baseAsset"], params["quoteAsset"])
    name = _one_amount(call, "baseAmount", "quoteAmount")
    limit, is_buy = params["limitPrice"], params["side"] == "BUY"
    if not limit:
        raise invalid("limitPrice")
    life = int(params["expiredType"].removesuffix("_D")) * DAY
    order = _draft(call, market, is_buy, limit, name, name == "baseAmount", life)
    _pay(call, order)
    _conversions(call).by_quote[order.quote_id] = order

    def end(status: str) -> None:
        market.triggers.remove(fill_if_reached)
        call_off_expiry()
        _finish(call, order, status)

    def fill_if_reached() -> None:
        price = market.fair_price
        if order.end and (price <= limit if is_buy else price >= limit):
            end("SUCCESS")

    order.end = end
    call_off_expiry = call.exchange.clock.call_at(order.expires, lambda: end("EXPIRED"))
    market.triggers.append(fill_if_reached)
    fill_if_reached()
    return {"orderId": order.order_id, "status": "PROCESS"}


@handles("convert", "cancelOrder")
def cancel_order(call: Call) -> Json:
    order = _conversions(call).orders.get(call.params["orderId"])
    if order is None or order.end is None:
        raise unknown_order()
    order.end("CANCELED")
    return {"orderId": order.order_id, "status": order.status}


@handles("convert", "openOrders")
def open_orders(call: Call) -> Json:
    waiting = (order for order in _conversions(call).orders.values() if order.end)
    return {
        "list": [
            {"quoteId": order.quote_id, **order.order(), "expiredTimestamp": order.expires}
            for order in waiting
        ]
    }
