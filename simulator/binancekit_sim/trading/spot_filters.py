"""Spot's symbol filters."""

from collections.abc import Callable
from decimal import Decimal

from ..errors import Refusal
from ..values import Json
from .desk import Ticket


def _on_grid(value: Decimal, low: Decimal, high: Decimal, step: Decimal) -> bool:
    """A bound or a step of 0 is switched off."""
    return value >= low and (not high or value <= high) and not (step and value % step)


def _price(rule: Json, order: Ticket) -> bool:
    if order.price is None:
        return True
    return _on_grid(order.price, rule["minPrice"], rule["maxPrice"], rule["tickSize"])


def _lot(rule: Json, order: Ticket) -> bool:
    return _on_grid(order.quantity, rule["minQty"], rule["maxQty"], rule["stepSize"])


def _reference(rule: Json, order: Ticket) -> Decimal:
    return order.market.tape.average_price(rule.get("avgPriceMins", 0))


def _percent(rule: Json, order: Ticket) -> bool:
    if order.price is None:
        return True
    stem = "multiplier"
    if rule["filterType"] == "PERCENT_PRICE_BY_SIDE":
        stem = "bidMultiplier" if order.is_buy else "askMultiplier"
    reference = _reference(rule, order)
    return bool(reference * rule[f"{stem}Down"] <= order.price <= reference * rule[f"{stem}Up"])


def _notional(rule: Json, order: Ticket) -> bool:
    is_limit = order.price is not None
    notional = order.quantity * (order.price or _reference(rule, order))
    has_floor = is_limit or rule.get("applyMinToMarket", rule.get("applyToMarket"))
    has_ceiling = "maxNotional" in rule and (is_limit or rule["applyMaxToMarket"])
    return not (
        (has_floor and notional < rule["minNotional"])
        or (has_ceiling and notional > rule["maxNotional"])
    )


_CHECKS: dict[str, Callable[[Json, Ticket], bool]] = {
    "PRICE_FILTER": _price,
    "LOT_SIZE": _lot,
    "MARKET_LOT_SIZE": lambda rule, order: order.price is not None or _lot(rule, order),
    "PERCENT_PRICE": _percent,
    "PERCENT_PRICE_BY_SIDE": _percent,
    "MIN_NOTIONAL": _notional,
    "NOTIONAL": _notional,
}


def check_filters(order: Ticket, open_orders: int) -> None:
    for kind, rule in order.market.listing.filters.items():
        if kind == "MAX_NUM_ORDERS":
            passes = open_orders < rule["maxNumOrders"]
        else:
            passes = kind not in _CHECKS or _CHECKS[kind](rule, order)
        if not passes:
            raise Refusal(-1013, f"Filter failure: {kind}")
