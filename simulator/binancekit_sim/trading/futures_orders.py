"""From the parameters of a new futures order to a ticket that has passed the filters."""

from decimal import Decimal

from ..errors import Refusal, missing, not_required, not_simulated
from ..market.market import Market
from ..values import Json, places_of
from .desk import Ticket


def read_order(market: Market, params: Json) -> Ticket:
    _check_shape(params)
    order = Ticket(
        params["side"] == "BUY",
        params.get("price"),
        params["quantity"],
        params.get("timeInForce", "GTC"),
        self_trade_mode=params.get("selfTradePreventionMode", "NONE"),
        market=market,
        type=params["type"],
        client_id=params.get("newClientOrderId", ""),
    )
    check_filters(order)
    return order


def _check_shape(params: Json) -> None:
    if params["type"] not in ("LIMIT", "MARKET"):
        raise Refusal(
            -4120,
            "Order type not supported for this endpoint. "
            "Please use the Algo Order API endpoints instead.",
        )
    if params.get("positionSide", "BOTH") != "BOTH":
        raise Refusal(-4061, "Order's position side does not match user's setting.")
    if params.get("reduceOnly") in (True, "true"):
        raise not_simulated("reduceOnly")
    if params.get("priceMatch", "NONE") != "NONE":
        raise not_simulated("priceMatch")
    if params.get("timeInForce") in ("GTD", "RPI"):
        raise not_simulated(f"The time in force {params['timeInForce']}")
    if "quantity" not in params:
        raise missing("quantity")
    for name in ("price", "timeInForce"):
        if params["type"] == "LIMIT" and name not in params:
            raise missing(name)
        if params["type"] == "MARKET" and name in params:
            raise not_required(name)


def check_filters(order: Ticket) -> None:
    """Unlike spot's, these grids start at the minimum, and each failure has its own code."""
    info, filters = order.market.listing.info, order.market.listing.filters
    if places_of(order.quantity) > info["quantityPrecision"] or (
        order.price and places_of(order.price) > info["pricePrecision"]
    ):
        raise Refusal(-1111, "Precision is over the maximum defined for this asset.")
    _check_quantity(
        order.quantity, filters["MARKET_LOT_SIZE" if order.price is None else "LOT_SIZE"]
    )
    mark = order.market.fair_price
    if order.price is not None:
        _check_price(order.price, filters["PRICE_FILTER"])
        if band := filters.get("PERCENT_PRICE"):
            ceiling, floor = mark * band["multiplierUp"], mark * band["multiplierDown"]
            if order.is_buy and order.price > ceiling:
                raise Refusal(-4016, f"Limit price can't be higher than {ceiling.normalize():f}.")
            if not order.is_buy and order.price < floor:
                raise Refusal(-4024, f"Limit price can't be lower than {floor.normalize():f}.")
    least = filters.get("MIN_NOTIONAL", {}).get("notional", 0)
    if order.quantity * (order.price or mark) < least:
        raise Refusal(
            -4164,
            f"Order's notional must be no smaller than {least} (unless you choose reduce only).",
        )


def _check_quantity(quantity: Decimal, rule: Json) -> None:
    if not quantity:
        raise Refusal(-4003, "Quantity less than or equal to zero.")
    if quantity < rule["minQty"]:
        raise Refusal(-4004, "Quantity less than min quantity.")
    if quantity > rule["maxQty"]:
        raise Refusal(-4005, "Quantity greater than max quantity.")
    if rule["stepSize"] and (quantity - rule["minQty"]) % rule["stepSize"]:
        raise Refusal(-4023, "Qty not increased by step size.")


def _check_price(price: Decimal, rule: Json) -> None:
    if not price:
        raise Refusal(-4001, "Price less than 0.")
    if price < rule["minPrice"]:
        raise Refusal(-4013, "Price less than min price.")
    if rule["maxPrice"] and price > rule["maxPrice"]:
        raise Refusal(-4002, "Price greater than max price.")
    if rule["tickSize"] and (price - rule["minPrice"]) % rule["tickSize"]:
        raise Refusal(-4014, "Price not increased by tick size.")
