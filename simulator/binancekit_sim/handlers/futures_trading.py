"""Futures orders."""

from ..gateway.calls import Call, handles
from ..trading import futures_views
from ..trading.futures import FuturesDesk
from ..trading.futures_orders import read_order
from ..values import Json


@handles("usdm", "newOrder")
def new_order(call: Call) -> Json:
    order = read_order(call.market, call.params)
    accepted = call.desk_as(FuturesDesk).place(order)
    wants_result = call.params.get("newOrderRespType") == "RESULT"
    return futures_views.changed(order) if wants_result else accepted


@handles("usdm", "testOrder")
def test_order(call: Call) -> Json:
    return futures_views.changed(read_order(call.market, call.params))


@handles("usdm", "cancelOrder")
def cancel_order(call: Call) -> Json:
    order = call.desk.find_open(call.market, call.params)
    order.market.cancel(order)
    return futures_views.changed(order)


@handles("usdm", "cancelOpenOrders")
def cancel_open_orders(call: Call) -> Json:
    for order in call.desk.open_orders(call.market):
        order.market.cancel(order)
    return {"code": 200, "msg": "The operation of cancel all open order is done."}
