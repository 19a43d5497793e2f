"""Order lists: OCO, OTO and OTOCO."""

from ..errors import Refusal, bad_combination, missing_either, wrong_client_id
from ..gateway.calls import Call, handles
from ..trading import spot_lists, spot_views
from ..trading.spot import SpotDesk
from ..trading.spot_orders import OrderList
from ..values import Json
from .records import page
from .spot_trading import checked


def _place(call: Call, order_list: OrderList) -> Json:
    desk, detail = checked(call, order_list.orders), call.params.get("newOrderRespType", "RESULT")
    with desk.floor(order_list.market).turn():
        desk.place(order_list.orders)
        reports = [spot_views.placed(order, detail) for order in order_list.orders]
        return {**spot_views.listed(order_list), "orderReports": reports}


@handles("spot", "newOco")
def new_oco(call: Call) -> Json:
    return _place(call, spot_lists.read_oco(call.market, call.params))


@handles("spot", "newOcoV1")
def new_oco_v1(call: Call) -> Json:
    return _place(call, spot_lists.read_oco_v1(call.market, call.params))


@handles("spot", "newOto")
def new_oto(call: Call) -> Json:
    return _place(call, spot_lists.read_oto(call.market, call.params))


@handles("spot", "newOtoco")
def new_otoco(call: Call) -> Json:
    order_list = spot_lists.read_otoco(call.market, call.params)
    if call.product == "margin":
        order_list.contingency = "OTOCO"  # spot calls it an OTO
    return _place(call, order_list)


def _find(call: Call, client_id_name: str) -> OrderList | None:
    desk, client_id = call.desk_as(SpotDesk), call.params.get(client_id_name)
    if "orderListId" not in call.params:
        if client_id is None:
            raise missing_either(client_id_name, "orderListId")
        return desk.lists_by_client_id.get(client_id)
    order_list = desk.lists.get(call.params["orderListId"])
    if order_list and client_id not in (None, order_list.client_id):
        raise wrong_client_id()
    return order_list


@handles("spot", "getOrderList")
def get_order_list(call: Call) -> Json:
    order_list = _find(call, "origClientOrderId")
    if order_list is None:
        raise Refusal(-2013, "Order list does not exist.")
    return spot_views.listed(order_list)


@handles("spot", "cancelOrderList")
def cancel_order_list(call: Call) -> Json:
    desk, market = call.desk_as(SpotDesk), call.market
    order_list = _find(call, "listClientOrderId")
    if order_list is None or order_list.market is not market or not order_list.is_open:
        raise Refusal(-2011, "Unknown order list sent.")
    with desk.floor(market).turn():
        cancelled = desk.cancel(order_list.orders[0], call.params.get("newClientOrderId"))
        return spot_views.cancellation(cancelled)


@handles("spot", "openOrderLists")
def open_order_lists(call: Call) -> list[Json]:
    return [spot_views.listed(found) for found in call.desk_as(SpotDesk).open_lists.values()]


@handles("spot", "allOrderLists")
def all_order_lists(call: Call) -> list[Json]:
    if "fromId" in call.params and ("startTime" in call.params or "endTime" in call.params):
        raise bad_combination()
    lists = list(call.desk_as(SpotDesk).lists.values())
    rows = page(call, lists, "fromId", lambda found: (found.id, found.orders[0].time))
    return [spot_views.listed(found) for found in rows]
