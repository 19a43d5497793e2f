"""Spot's symbol, exchange and asset filters."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal

from ..errors import Refusal
from ..values import Json, fixed, parse_amount
from .spot_orders import SpotTicket

# What each cap counts, and the key of its bound. An exchange filter is one of these with a prefix.
_CAPS = {
    "MAX_NUM_ORDERS": ("orders", "maxNumOrders"),
    "MAX_NUM_ALGO_ORDERS": ("stops", "maxNumAlgoOrders"),
    "MAX_NUM_ICEBERG_ORDERS": ("icebergs", "maxNumIcebergOrders"),
    "MAX_NUM_ORDER_LISTS": ("lists", "maxNumOrderLists"),
}


def _on_grid(value: Decimal, low: Decimal, high: Decimal, step: Decimal) -> bool:
    """A bound or a step of 0 is switched off."""
    return value >= low and (not high or value <= high) and not (step and value % step)


def _price(rule: Json, order: SpotTicket) -> bool:
    grid = rule["minPrice"], rule["maxPrice"], rule["tickSize"]
    return all(_on_grid(price, *grid) for price in (order.price, order.stop_price) if price)


def _lot(rule: Json, order: SpotTicket) -> bool:
    if order.quote_quantity:
        # The engine picks the quantity, on the grid, and itself refuses one that is too small.
        return not rule["maxQty"] or bool(order.quantity <= rule["maxQty"])
    grid = rule["minQty"], rule["maxQty"], rule["stepSize"]
    return all(_on_grid(quantity, *grid) for quantity in (order.quantity, order.peak) if quantity)


def _reference(rule: Json, order: SpotTicket) -> Decimal:
    market = order.market
    return market.reference_price or market.tape.average_price(rule.get("avgPriceMins", 0))


def _percent(rule: Json, order: SpotTicket) -> bool:
    if order.price is None:
        return True
    stem = "multiplier"
    if rule["filterType"] == "PERCENT_PRICE_BY_SIDE":
        stem = "bidMultiplier" if order.is_buy else "askMultiplier"
    reference = _reference(rule, order)
    return bool(reference * rule[f"{stem}Down"] <= order.price <= reference * rule[f"{stem}Up"])


def _value(rule: Json, order: SpotTicket) -> Decimal:
    return order.quote_quantity or order.quantity * (order.price or _reference(rule, order))


def _notional(rule: Json, order: SpotTicket) -> bool:
    is_limit = order.price is not None
    notional = _value(rule, order)
    has_floor = is_limit or rule.get("applyMinToMarket", rule.get("applyToMarket"))
    has_ceiling = "maxNotional" in rule and (is_limit or rule["applyMaxToMarket"])
    return not (
        (has_floor and notional < rule["minNotional"])
        or (has_ceiling and notional > rule["maxNotional"])
    )


def _trailing_delta(rule: Json, order: SpotTicket) -> bool:
    if order.trailing_delta is None:
        return True
    stem = "TrailingAboveDelta" if order.waits_for_rise else "TrailingBelowDelta"
    return bool(rule[f"min{stem}"] <= order.trailing_delta <= rule[f"max{stem}"])


def _asset(rule: Json, order: SpotTicket) -> bool:
    listing, limit = order.market.listing, Decimal(rule["limit"])
    if rule["asset"] == listing.base:
        return order.quantity <= limit
    return rule["asset"] != listing.quote or _value(rule, order) <= limit


_CHECKS: dict[str, Callable[[Json, SpotTicket], bool]] = {
    "PRICE_FILTER": _price,
    "LOT_SIZE": _lot,
    "MARKET_LOT_SIZE": lambda rule, order: order.price is not None or _lot(rule, order),
    "PERCENT_PRICE": _percent,
    "PERCENT_PRICE_BY_SIDE": _percent,
    "MIN_NOTIONAL": _notional,
    "NOTIONAL": _notional,
    "ICEBERG_PARTS": lambda rule, o: not o.peak or o.quantity <= o.peak * rule["limit"],
    "TRAILING_DELTA": _trailing_delta,
    "MAX_ASSET": _asset,
}


def read_exchange_filter(rule: object) -> Json:
    """Check, and copy, a filter that is to hold on every symbol."""
    bounds = {f"EXCHANGE_{name}": bound for name, (_, bound) in _CAPS.items()}
    match rule:
        case {"filterType": "MAX_ASSET", "asset": str(asset), "limit": limit}:
            amount = fixed(parse_amount("limit", limit))
            return {"filterType": "MAX_ASSET", "asset": asset, "limit": amount}
        case {"filterType": str(kind), **rest} if type(rest.get(bounds.get(kind))) is int:
            return {"filterType": kind, bounds[kind]: rest[bounds[kind]]}
    raise ValueError(f"{rule!r} is not a complete MAX_ASSET, {', '.join(bounds)} filter")


def failure(kind: str, code: int = -1013) -> Refusal:
    return Refusal(code, f"Filter failure: {kind}")


def check_terms(order: SpotTicket, rules: Iterable[Json]) -> None:
    """Apply the filters that look at one order alone."""
    for rule in rules:
        check = _CHECKS.get(rule["filterType"])
        if check and not check(rule, order):
            raise failure(rule["filterType"])


def check_size(order: SpotTicket) -> None:
    """Apply the filters that an amendment can break; its price was judged when it was placed."""
    filters = order.market.listing.filters
    kinds = ("LOT_SIZE", "MARKET_LOT_SIZE", "MIN_NOTIONAL", "NOTIONAL")
    check_terms(order, [filters[kind] for kind in kinds if kind in filters])


def kinds_of(order: SpotTicket) -> list[str]:
    """The caps that an open order counts towards."""
    return ["orders"] + ["stops"] * order.is_stop + ["icebergs"] * bool(order.peak)


def check_caps(
    orders: Sequence[SpotTicket], rules: Iterable[Json], counts: Counter[tuple[str, str]]
) -> None:
    """`counts` has what is open by symbol and kind, and under the symbol "" for all symbols."""
    added = [kind for order in orders for kind in kinds_of(order)] + ["lists"] * (len(orders) > 1)
    for rule in rules:
        name = rule["filterType"].removeprefix("EXCHANGE_")
        if name in _CAPS:
            kind, bound = _CAPS[name]
            symbol = orders[0].market.symbol if name == rule["filterType"] else ""
            if kind in added and counts[symbol, kind] + added.count(kind) > rule[bound]:
                raise failure(rule["filterType"])


def check_position(orders: Sequence[SpotTicket], position: Decimal) -> None:
    """`position` is the base asset held, and the quantity of all open purchases."""
    rule = orders[0].market.listing.filters.get("MAX_POSITION")
    if rule:
        buying = sum(order.quantity for order in orders if order.is_buy)
        if buying and position + buying > rule["maxPosition"]:
            raise failure("MAX_POSITION")
