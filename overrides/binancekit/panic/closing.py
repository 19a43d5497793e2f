"""The orders that close a position. The exchange lets each of them only reduce it.

That, and no read, is what keeps a position from being reversed.
"""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal
from typing import Any

from binancekit.core.effects import Flow
from binancekit.errors import BinanceError, DecodeError
from binancekit.panic.calls import Calls, Row
from binancekit.panic.survey import Found
from binancekit.rules import Rules
from binancekit.support.exact import EXACT, exactly
from binancekit.wire.encoding import to_decimal
from binancekit_api.panic_plans import Positions, PriceLimits

Order = dict[str, Any]

# How far from the mark price a remainder may trade, if it is too small for a market order.
_REMAINDER_PRICES = {"BUY": Decimal("1.01"), "SELL": Decimal("0.99")}


def closing_orders(calls: Calls, step: Positions, position: Found) -> Flow[list[Order]]:
    item, row = position
    assert item.quantity is not None
    side = "BUY" if item.side == "SHORT" else "SELL"
    order: Order = {"symbol": item.symbol, "side": side, "newOrderRespType": "RESULT"}
    if step.hedge_side and row.get(step.hedge_side) == item.side:
        order[step.hedge_side] = item.side  # which only reduces, and forbids `reduceOnly`
    else:
        order["reduceOnly"] = True
    rules = None
    with suppress(BinanceError):  # without them, the whole position is tried in one order
        rules = (yield from calls.rules(step.rules_of)).get(item.symbol)
    price = None
    if step.price_limits:
        price = yield from _worst_price(calls, step.price_limits, item.symbol, side)
    size = item.quantity.copy_abs()
    if rules is not None:
        with suppress(DecodeError):
            if parts := _fit(rules, side, size, price, row):
                return [order | part for part in parts]
    return [order | _part(size, price)]


def _part(quantity: Decimal, price: Decimal | None) -> Order:
    if price is None:
        return {"type": "MARKET", "quantity": quantity}
    return {"type": "LIMIT", "timeInForce": "IOC", "quantity": quantity, "price": price}


def _worst_price(calls: Calls, limits: PriceLimits, symbol: str, side: str) -> Flow[Decimal]:
    field = limits.buy if side == "BUY" else limits.sell
    for row in (yield from calls.rows(limits, symbol)):
        with suppress(LookupError, TypeError, ValueError):
            if row["symbol"] == symbol:
                return to_decimal(field, row[field])
    raise DecodeError(f"{limits.read} gave no {field} for {symbol}")


@exactly
def _fit(rules: Rules, side: str, size: Decimal, price: Decimal | None, row: Row) -> list[Order]:
    if price is not None:
        price = _on_tick(rules, side, price)
        return [_part(each, price) for each in rules.split_quantity(size)]
    sizes = rules.split_quantity(size, market=True)
    parts = [_part(each, None) for each in sizes]
    with suppress(LookupError, TypeError, ValueError):
        mark = to_decimal("markPrice", row["markPrice"])
        price = _on_tick(rules, side, EXACT.multiply(mark, _REMAINDER_PRICES[side]))
        parts += [_part(each, price) for each in rules.split_quantity(size - sum(sizes))]
    return parts


def _on_tick(rules: Rules, side: str, price: Decimal) -> Decimal:
    """Round towards the market, so that the price stays within the exchange's band."""
    return max(rules.round_price(price, "down" if side == "BUY" else "up"), rules.tick_size)
