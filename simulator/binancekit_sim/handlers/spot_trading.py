"""Placing, changing and cancelling single spot orders."""

from collections.abc import Callable, Sequence
from functools import partial

from ..errors import Refusal, bad_order_type, missing_either, unknown_order
from ..gateway.calls import Call, handles
from ..trading import spot_views
from ..trading.spot import SpotDesk, as_spot
from ..trading.spot_admission import require
from ..trading.spot_orders import SpotTicket, check_precision, read_order
from ..values import Json
from .spot_account import commission_terms

_CANCEL_TERMS = {
    "cancelOrderId": "orderId",
    "cancelOrigClientOrderId": "origClientOrderId",
    "cancelNewClientOrderId": "newClientOrderId",
    "cancelRestrictions": "cancelRestrictions",
}


def checked(call: Call, orders: Sequence[SpotTicket]) -> SpotDesk:
    """Apply the filters, and have each order's first fill take it off the order count."""
    assert call.account
    desk = call.desk_as(SpotDesk)
    desk.check(orders)
    forgive = partial(call.exchange.limiter.forgive_order, call.product, call.account.uid)
    for order in orders:
        order.on_first_fill = forgive
    return desk


def _place(call: Call, order: SpotTicket) -> Json:
    call.desk_as(SpotDesk).place([order])
    return spot_views.placed(order, call.params.get("newOrderRespType"))


def _cancel(call: Call, params: Json, whole_list: bool = False) -> Json:
    desk = call.desk_as(SpotDesk)
    order = as_spot(desk.find_open(call.market, params))
    if params.get("cancelRestrictions") not in (None, f"ONLY_{order.status}"):
        raise Refusal(-2011, "Order was not canceled due to cancel restrictions.")
    ended = desk.cancel(order, params.get("newClientOrderId"))
    return spot_views.cancellation(ended) if whole_list else spot_views.cancelled(order)


def _read(call: Call) -> SpotTicket:
    if "Sor" not in call.operation_id:
        return read_order(call.market, call.params)
    group = next((group for group in call.venue.sor_groups if call.market in group), None)
    if group is None:
        raise Refusal(-1013, "This symbol has no SOR.")
    if call.params["type"] not in ("LIMIT", "MARKET"):
        raise bad_order_type()
    order = read_order(call.market, call.params)
    order.route = group
    return order


@handles("spot", "newOrder", "newSorOrder")
def new_order(call: Call) -> Json:
    order = _read(call)
    with checked(call, [order]).floor(order.market).turn():
        return _place(call, order)


@handles("spot", "testOrder", "testSorOrder")
def test_order(call: Call) -> Json:
    checked(call, [_read(call)])
    return commission_terms("ForOrder") if call.params.get("computeCommissionRates") else {}


@handles("spot", "cancelOrder")
def cancel_order(call: Call) -> Json:
    with call.desk_as(SpotDesk).floor(call.market).turn():
        return _cancel(call, call.params, whole_list=call.product == "spot")


@handles("spot", "cancelOpenOrders")
def cancel_open_orders(call: Call) -> list[Json]:
    desk = call.desk_as(SpotDesk)
    orders = desk.open_orders(call.market)
    if not orders:
        raise unknown_order()
    with desk.floor(call.market).turn():
        return [spot_views.cancellation(desk.cancel(as_spot(o), None)) for o in orders if o.is_open]


def _attempt(step: Callable[[], Json]) -> tuple[str, Json | None]:
    try:
        return "SUCCESS", step()
    except Refusal as refusal:
        return "FAILURE", refusal.body


@handles("spot", "cancelReplace")
def cancel_replace(call: Call) -> Json:
    params, over_limit = call.params, call.over_order_limit
    target = {name: params[sent] for sent, name in _CANCEL_TERMS.items() if sent in params}
    if "orderId" not in target and "origClientOrderId" not in target:
        raise missing_either("cancelOrigClientOrderId", "cancelOrderId")
    order = read_order(call.market, params)
    desk = checked(call, [order])
    require(order.market, "cancelReplaceAllowed")

    def place() -> Json:
        if over_limit:
            raise over_limit
        order.size_to_book()
        try:
            return _place(call, order)
        except Refusal as refusal:
            desk.report_refusal(order, refusal)
            raise

    stops = params["cancelReplaceMode"] == "STOP_ON_FAILURE"
    with desk.floor(order.market).turn():
        cancel = _attempt(lambda: _cancel(call, target))
        new = ("NOT_ATTEMPTED", None) if stops and cancel[0] == "FAILURE" else _attempt(place)
    data = {
        "cancelResult": cancel[0],
        "newOrderResult": new[0],
        "cancelResponse": cancel[1],
        "newOrderResponse": new[1],
    }
    successes = [cancel[0], new[0]].count("SUCCESS")
    if successes == 2:
        return data
    code, how, status = (-2021, "partially failed", 409) if successes else (-2022, "failed", 400)
    # The exchange's table gives 429 to STOP_ON_FAILURE alone.
    status, retry_at = (429, over_limit.retry_at) if over_limit and stops else (status, None)
    raise Refusal(code, f"Order cancel-replace {how}.", status, data=data, retry_at=retry_at)


@handles("spot", "amendOrder")
def amend_order(call: Call) -> Json:
    desk, quantity = call.desk_as(SpotDesk), call.params["newQty"]
    check_precision("newQty", quantity)
    if not quantity:
        raise Refusal(-1013, "Invalid quantity.")
    order = desk.find(call.market, call.params)
    if order is None or not order.is_open:
        raise unknown_order(-2038)
    with desk.floor(order.market).turn():
        desk.amend(as_spot(order), quantity, call.params.get("newClientOrderId"))
        return spot_views.amended(as_spot(order))
