"""From the parameters of a new order list to its tickets."""

from ..errors import Refusal, bad_order_type, missing
from ..market.market import Market
from ..values import Json
from .spot_orders import OrderList, SpotTicket, read_order

# What a list may say of one of its orders, after that order's prefix.
_OWN_TERMS = (
    "type side quantity price stopPrice trailingDelta timeInForce icebergQty "
    "strategyId strategyType pegPriceType pegOffsetType pegOffsetValue quoteNotionalLimit"
)
_SHARED_TERMS = (
    "side",
    "quantity",
    "selfTradePreventionMode",
    "sideEffectType",
    "autoRepayAtCancel",
)
# For each kind of OCO order: the side on which it is above, and the codes for misplacing it.
_PLACES = {
    "LIMIT_MAKER": ("limit", "SELL", {"BUY": -1165, "SELL": -1166}),
    "STOP_LOSS": ("stop loss", "BUY", {"BUY": -1196, "SELL": -1197}),
    "TAKE_PROFIT": ("take profit", "SELL", {"BUY": -1198, "SELL": -1199}),
}


def read_oco(market: Market, params: Json) -> OrderList:
    return _listed("OCO", params, _read_pair(market, params, "above", "below"))


def read_oco_v1(market: Market, params: Json) -> OrderList:
    """The older form, with a maker order and a stop loss. Margin has no other."""
    limit = _read_leg(market, params, "LIMIT_MAKER", {**_spellings("limit"), "price": "price"})
    names = {
        **_spellings("stop"),
        "price": "stopLimitPrice",
        "timeInForce": "stopLimitTimeInForce",
        "stopPrice": "stopPrice",
        "trailingDelta": "trailingDelta",
    }
    kind = "STOP_LOSS_LIMIT" if "stopLimitPrice" in params else "STOP_LOSS"
    return _listed("OCO", params, _paired(_read_leg(market, params, kind, names), limit))


def read_oto(market: Market, params: Json) -> OrderList:
    return _triggered(market, params, [_read_prefixed(market, params, "pending")])


def read_otoco(market: Market, params: Json) -> OrderList:
    shared = {**params, "side": params["pendingSide"], "quantity": params["pendingQuantity"]}
    return _triggered(market, params, _read_pair(market, shared, "pendingAbove", "pendingBelow"))


def _triggered(market: Market, params: Json, pending: list[SpotTicket]) -> OrderList:
    working = _read_prefixed(market, params, "working")
    if working.type not in ("LIMIT", "LIMIT_MAKER"):
        raise bad_order_type()
    for order in pending:
        order.status = "PENDING_NEW"
    return _listed("OTO", params, [working, *pending])


def _listed(contingency: str, params: Json, orders: list[SpotTicket]) -> OrderList:
    order_list = OrderList(contingency, params.get("listClientOrderId", ""), orders)
    for order in orders:
        order.order_list = order_list
    return order_list


def _paired(stop: SpotTicket, other: SpotTicket) -> list[SpotTicket]:
    stop.rival, other.rival = other, stop
    return [stop, other]


def _read_pair(market: Market, params: Json, above: str, below: str) -> list[SpotTicket]:
    kinds = {prefix: _kind(params, prefix).removesuffix("_LIMIT") for prefix in (above, below)}
    if not set(kinds.values()) <= _PLACES.keys():
        raise Refusal(-1158, "Order type not supported in OCO.")
    if set(kinds.values()) == {"LIMIT_MAKER"}:
        raise Refusal(-1168, "At least one OCO order must be contingent.")
    side = params["side"]
    for prefix, kind in kinds.items():
        name, side_above, codes = _PLACES[kind]
        if (prefix == above) != (side == side_above):
            place = "above" if side == side_above else "below"
            raise Refusal(codes[side], f"A {name} order in a {side.lower()} OCO must be {place}.")
        if f"{prefix}IcebergQty" in params and params.get(f"{prefix}TimeInForce", "GTC") != "GTC":
            message = f"Parameter '{prefix}IcebergQty' is not supported if {prefix}TimeInForce"
            raise Refusal(-1160, f"{message} is not GTC.")
    stop_first = (above, below) if side == "BUY" else (below, above)
    return _paired(*(_read_prefixed(market, params, prefix) for prefix in stop_first))


def _kind(params: Json, prefix: str) -> str:
    if f"{prefix}Type" not in params:
        raise missing(f"{prefix}Type")
    return str(params[f"{prefix}Type"])


def _spellings(prefix: str) -> dict[str, str]:
    names = {name: prefix + name[0].upper() + name[1:] for name in _OWN_TERMS.split()}
    return {**names, "newClientOrderId": f"{prefix}ClientOrderId"}


def _read_prefixed(market: Market, params: Json, prefix: str) -> SpotTicket:
    return _read_leg(market, params, _kind(params, prefix), _spellings(prefix))


def _read_leg(market: Market, params: Json, kind: str, names: dict[str, str]) -> SpotTicket:
    terms = {name: params[name] for name in _SHARED_TERMS if name in params}
    terms |= {name: params[sent] for name, sent in names.items() if sent in params}
    return read_order(market, {**terms, "type": kind}, lambda name: names.get(name, name))
