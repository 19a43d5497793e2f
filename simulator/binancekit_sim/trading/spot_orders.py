"""From the parameters of a new spot order to a checked ticket."""

from dataclasses import dataclass
from decimal import Decimal

from ..errors import Refusal, missing, missing_either, not_required, not_simulated
from ..market.market import Market
from ..values import SATOSHI, ZERO, Json
from .desk import Ticket

# For each order type, the parameters that it needs and those that it refuses.
_SHAPES = {
    "LIMIT": (("timeInForce", "quantity", "price"), ("quoteOrderQty", "stopPrice")),
    "LIMIT_MAKER": (("quantity", "price"), ("timeInForce", "quoteOrderQty", "stopPrice")),
    "MARKET": ((), ("timeInForce", "price", "stopPrice")),
}
_NOT_SIMULATED = ("icebergQty", "trailingDelta", "pegPriceType")


@dataclass(slots=True, eq=False, kw_only=True)
class SpotTicket(Ticket):
    quote_quantity: Decimal = ZERO
    cancel_id: str = ""


def read_order(market: Market, params: Json) -> SpotTicket:
    _check_shape(params)
    is_buy = params["side"] == "BUY"
    quote_quantity = params.get("quoteOrderQty", ZERO)
    quantity = params.get("quantity") or market.quantity_for(is_buy, quote_quantity)
    info = market.listing.info
    mode = params.get("selfTradePreventionMode", info.get("defaultSelfTradePreventionMode", "NONE"))
    if mode not in info.get("allowedSelfTradePreventionModes", [mode]):
        raise Refusal(-1013, "This symbol does not allow the specified self-trade prevention mode.")
    return SpotTicket(
        is_buy,
        params.get("price"),
        quantity,
        params.get("timeInForce", "GTC"),
        self_trade_mode=str(mode),
        market=market,
        type=params["type"],
        client_id=params.get("newClientOrderId", ""),
        quote_quantity=quote_quantity,
    )


def _check_shape(params: Json) -> None:
    if params["type"] not in _SHAPES:
        raise not_simulated(f"The order type {params['type']}")
    needed, refused = _SHAPES[params["type"]]
    for name in needed:
        if name not in params:
            raise missing(name)
    for name in refused:
        if name in params:
            raise not_required(name)
    for name in _NOT_SIMULATED:
        if name in params:
            raise not_simulated(f"The parameter {name}")
    if "quantity" in params and "quoteOrderQty" in params:
        raise not_required("quoteOrderQty")
    if "quantity" not in params and "quoteOrderQty" not in params:
        raise missing_either("quantity", "quoteOrderQty")
    for name in ("price", "quantity", "quoteOrderQty"):
        if name in params:
            if params[name] % SATOSHI:
                raise Refusal(-1111, f"Parameter '{name}' has too much precision.")
            if not params[name]:
                raise Refusal(-1013, "Invalid price." if name == "price" else "Invalid quantity.")
