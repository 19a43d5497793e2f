"""Orders on options: single, in batches, and under a countdown."""

from ..errors import Refusal, bad_combination, missing_either, no_such_order
from ..gateway.calls import Call, handles
from ..trading.options import OptionsDesk
from ..values import Json
from .futures_trading import answer_each

_DONE = {"code": 0, "msg": "success"}
_SHORTEST_COUNTDOWN = 5000


@handles("options", "newOrder")
def new_order(call: Call) -> Json:
    desk = call.desk_as(OptionsDesk)
    order, accepted = desk.place(call.market, call.params)
    reply = desk.describe(order) if call.params.get("newOrderRespType") == "RESULT" else accepted
    return {**reply, "source": "API"}


@handles("options", "newBatchOrders")
def new_batch_orders(call: Call) -> list[Json]:
    return answer_each(call, new_order, call.params["orders"])


@handles("options", "getOrder")
def get_order(call: Call) -> Json:
    desk = call.desk_as(OptionsDesk)
    order = desk.find(desk.options.on_record(call.params["symbol"]), call.params)
    if order is None:
        raise no_such_order()
    return desk.describe(order)


@handles("options", "openOrders")
def open_orders(call: Call) -> list[Json]:
    desk, params = call.desk_as(OptionsDesk), call.params
    markets = [desk.options.on_record(params["symbol"])] if "symbol" in params else call.markets
    return [
        desk.describe(order)
        for market in markets
        for order in desk.open_orders(market)
        if order.id >= params.get("orderId", 0)
        and params.get("startTime", 0) <= order.time <= params.get("endTime", order.time)
    ]


def _cancel(call: Call) -> Json:
    order = call.desk.find(call.market, call.params)
    if order is None or not order.is_open:
        raise no_such_order()
    order.market.cancel(order)
    return call.desk.describe(order)


@handles("options", "cancelOrder")
def cancel_order(call: Call) -> Json:
    reply = _cancel(call)
    reply["createDate"] = reply.pop("createTime")
    return reply


@handles("options", "cancelBatchOrders")
def cancel_batch_orders(call: Call) -> list[Json]:
    names = [name for name in ("orderId", "clientOrderId") if f"{name}s" in call.params]
    if not names:
        raise missing_either("clientOrderIds", "orderIds")
    if len(names) > 1:
        raise bad_combination()
    symbol, ids = call.market.symbol, call.params[f"{names[0]}s"]
    return answer_each(call, _cancel, [{"symbol": symbol, names[0]: id} for id in ids])


@handles("options", "cancelOpenOrders")
def cancel_open_orders(call: Call) -> Json:
    call.desk_as(OptionsDesk).cancel_all([call.market])
    return _DONE


@handles("options", "cancelUnderlyingOrders")
def cancel_underlying_orders(call: Call) -> Json:
    desk, underlying = call.desk_as(OptionsDesk), call.params["underlying"]
    desk.options.index(underlying)
    desk.cancel_all(desk.options.options_on(underlying))
    return _DONE


@handles("options", "setCancelCountdown")
def set_cancel_countdown(call: Call) -> Json:
    desk = call.desk_as(OptionsDesk)
    underlying, milliseconds = call.params["underlying"], call.params["countdownTime"]
    desk.options.index(underlying)
    if milliseconds and milliseconds < _SHORTEST_COUNTDOWN:
        raise Refusal(-6009, "countdownTime must be no less than 5000 or equal to 0")
    desk.count_down(underlying, milliseconds)
    return {"underlying": underlying, "countdownTime": milliseconds}


@handles("options", "cancelCountdown")
def cancel_countdown(call: Call) -> Json:
    for underlying, (milliseconds, _) in call.desk_as(OptionsDesk).countdowns.items():
        if call.params.get("underlying", underlying) == underlying:
            return {"underlying": underlying, "countdownTime": milliseconds}
    return {}


@handles("options", "renewCancelCountdown")
def renew_cancel_countdown(call: Call) -> Json:
    desk = call.desk_as(OptionsDesk)
    renewed = [name for name in desk.countdowns if name in call.params["underlyings"]]
    for underlying in renewed:
        desk.count_down(underlying, desk.countdowns[underlying][0])
    return {"underlyings": renewed}
