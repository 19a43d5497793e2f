"""What the matching engine refuses, apart from a lack of money."""

from decimal import Decimal

from ..errors import Refusal
from ..market.market import Market
from .spot_filters import failure
from .spot_orders import SpotTicket

DUPLICATE = "Duplicate order sent."
TOO_POOR = "Account has insufficient balance for requested action."
_WOULD_TAKE = "Order would immediately match and take."
_WOULD_TRIGGER = "Order would trigger immediately."
_BAD_PAIR = "The relationship of the prices for the orders is not correct."
# As an execution report names them.
REJECT_REASONS = {
    TOO_POOR: "INSUFFICIENT_BALANCES",
    _WOULD_TAKE: "WOULD_MATCH_IMMEDIATELY",
    _WOULD_TRIGGER: "STOP_PRICE_WOULD_TRIGGER_IMMEDIATELY",
}
_FEATURES = {
    "icebergAllowed": "Iceberg orders are not supported for this symbol.",
    "ocoAllowed": "OCO orders are not supported for this symbol",
    "otoAllowed": "OTO orders are not supported for this symbol.",
    "quoteOrderQtyMarketAllowed": "Quote order qty market orders are not support for this symbol.",
    "allowTrailingStop": "Trailing stop orders are not supported for this symbol.",
    "cancelReplaceAllowed": "Order cancel-replace is not supported for this symbol.",
    "amendAllowed": "Order amend is not supported for this symbol.",
}


def require(market: Market, feature: str, code: int = -2010) -> None:
    """A listing from before a feature existed does not mention it, and is taken to allow it."""
    if not market.listing.info.get(feature, True):
        raise Refusal(code, _FEATURES[feature])


def admit(order: SpotTicket) -> None:
    market, info = order.market, order.market.listing.info
    if info.get("status", "TRADING") != "TRADING":
        raise Refusal(-2010, "Market is closed.")
    if order.type not in info.get("orderTypes", [order.type]):
        name = order.type.replace("_", " ").capitalize()
        raise Refusal(-2010, f"{name} orders are not supported for this symbol.")
    for feature, is_used in (
        ("icebergAllowed", order.peak),
        ("ocoAllowed", order.rival),
        ("otoAllowed", order.status == "PENDING_NEW"),
        ("quoteOrderQtyMarketAllowed", order.quote_quantity),
        ("allowTrailingStop", order.trailing_delta),
    ):
        if is_used:
            require(market, feature)
    complaint = _size_complaint(order)
    if order.status != "PENDING_NEW":
        complaint = complaint or price_complaint(order, market.tape.last_price)
    if complaint:
        raise Refusal(-2010, complaint)


def admit_amendment(order: SpotTicket, quantity: Decimal) -> None:
    require(order.market, "amendAllowed", -2038)
    if quantity > order.quantity:
        raise Refusal(-2038, "Order amend (quantity increase) is not supported.")
    if quantity == order.quantity:
        raise Refusal(-2038, "The requested action would change no state; rejecting")
    rule = order.market.listing.filters.get("MAX_NUM_ORDER_AMENDS")
    if rule and len(order.amendments) >= rule["maxNumOrderAmends"]:
        raise failure("MAX_NUM_ORDER_AMENDS", -2038)


def price_complaint(order: SpotTicket, last_price: Decimal) -> str | None:
    """Why the order cannot start while the market stands at `last_price`, if it cannot."""
    is_stopped = order.is_stopped_at(last_price)
    if order.rival:
        is_limit = order.type in ("LIMIT_MAKER", "TAKE_PROFIT_LIMIT")
        limit = order.price if is_limit else None
        if is_stopped or (limit and (limit >= last_price if order.is_buy else limit <= last_price)):
            return _BAD_PAIR
    if is_stopped:
        return _WOULD_TRIGGER
    return _WOULD_TAKE if order.type == "LIMIT_MAKER" and order.market.would_take(order) else None


def _size_complaint(order: SpotTicket) -> str | None:
    if order.peak > order.quantity:
        return "IcebergQty exceeds QTY."
    if order.peak and order.time_in_force != "GTC":
        return "Unsupported order combination"
    if order.quote_quantity:
        if not order.market.would_take(order):
            return "Order book liquidity is less than symbol minimum quantity."
        for kind in ("LOT_SIZE", "MARKET_LOT_SIZE"):
            if order.quantity < order.market.listing.filters.get(kind, {}).get("minQty", 0):
                return f"Order book liquidity is less than {kind} filter minimum quantity."
    return None if order.quantity else "Price * QTY is zero or less."
