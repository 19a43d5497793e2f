"""Futures orders: single, in batches and conditional."""

from collections.abc import Callable
from dataclasses import replace

from ..errors import Refusal, bad_combination, invalid, missing_either, no_such_order, unknown_order
from ..gateway.calls import Call, handles
from ..trading import futures_views
from ..trading.futures import FuturesDesk, as_futures
from ..values import Json

_ALL_CANCELLED = {"code": 200, "msg": "The operation of cancel all open order is done."}


@handles("usdm coinm", "newOrder")
def new_order(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    order = desk.prepare(call.market, call.params)
    accepted = desk.place(order)
    wants_result = call.params.get("newOrderRespType") == "RESULT"
    return futures_views.changed(order) if wants_result else accepted


@handles("usdm", "testOrder")
def test_order(call: Call) -> Json:
    return futures_views.changed(call.desk_as(FuturesDesk).prepare(call.market, call.params))


@handles("usdm coinm", "amendOrder")
def amend_order(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    order = desk.find(call.market, call.params)
    if order is None or not order.is_open:
        raise no_such_order()
    reply = desk.amend(order, call.params)
    return {**reply, "modifyId": call.params["modifyId"]} if "modifyId" in call.params else reply


@handles("usdm coinm", "cancelOrder")
def cancel_order(call: Call) -> Json:
    order = as_futures(call.desk.find_open(call.market, call.params))
    order.market.cancel(order)
    return futures_views.changed(order)


@handles("usdm coinm", "cancelOpenOrders")
def cancel_open_orders(call: Call) -> Json:
    call.desk_as(FuturesDesk).cancel_all(call.market)
    return _ALL_CANCELLED


@handles("usdm coinm", "setCancelCountdown")
def set_cancel_countdown(call: Call) -> Json:
    milliseconds = call.params["countdownTime"]
    if milliseconds < 0:
        raise invalid("countdownTime")
    call.desk_as(FuturesDesk).count_down(call.market, milliseconds)
    return {"symbol": call.market.symbol, "countdownTime": str(milliseconds)}


def answer_each(
    call: Call, handler: Callable[[Call], Json], items: list[Json | Refusal]
) -> list[Json]:
    """Every item succeeds or fails alone, and is answered in its place."""

    def answer(item: Json | Refusal) -> Json:
        try:
            return item.body if isinstance(item, Refusal) else handler(replace(call, params=item))
        except Refusal as refusal:
            return refusal.body

    return [answer(item) for item in items]


@handles("usdm coinm", "newBatchOrders")
def new_batch_orders(call: Call) -> list[Json]:
    return answer_each(call, new_order, call.params["batchOrders"])


@handles("usdm coinm", "amendBatchOrders")
def amend_batch_orders(call: Call) -> list[Json]:
    return answer_each(call, amend_order, call.params["batchOrders"])


@handles("usdm coinm", "cancelBatchOrders")
def cancel_batch_orders(call: Call) -> list[Json]:
    names = [name for name in ("orderId", "origClientOrderId") if f"{name}List" in call.params]
    if not names:
        raise missing_either("origClientOrderIdList", "orderIdList")
    if len(names) > 1:
        raise bad_combination()
    symbol, ids = call.market.symbol, call.params[f"{names[0]}List"]
    return answer_each(call, cancel_order, [{"symbol": symbol, names[0]: id} for id in ids])


@handles("usdm coinm", "newAlgoOrder")
def new_algo_order(call: Call) -> Json:
    return futures_views.algo_order(call.desk_as(FuturesDesk).algos.place(call.market, call.params))


@handles("usdm coinm", "getAlgoOrder")
def get_algo_order(call: Call) -> Json:
    algo = call.desk_as(FuturesDesk).algos.find(call.params)
    if algo is None:
        raise no_such_order()
    return futures_views.queried_algo_order(algo)


@handles("usdm coinm", "cancelAlgoOrder")
def cancel_algo_order(call: Call) -> Json:
    algos = call.desk_as(FuturesDesk).algos
    algo = algos.find(call.params)
    if algo is None or algo.status != "NEW":
        raise unknown_order()
    algos.end(algo, "CANCELED")
    return {"algoId": algo.id, "clientAlgoId": algo.client_id, "code": "200", "msg": "success"}


@handles("usdm coinm", "openAlgoOrders")
def open_algo_orders(call: Call) -> list[Json]:
    algos = call.desk_as(FuturesDesk).algos
    return [
        futures_views.queried_algo_order(algo)
        for market in call.markets
        for algo in algos.open[market.symbol].values()
        if call.params.get("algoId", algo.id) == algo.id
    ]


@handles("usdm coinm", "cancelOpenAlgoOrders")
def cancel_open_algo_orders(call: Call) -> Json:
    algos = call.desk_as(FuturesDesk).algos
    for algo in list(algos.open[call.market.symbol].values()):
        algos.end(algo, "CANCELED")
    return _ALL_CANCELLED


@handles("usdm coinm", "getOpenOrder")
def get_open_order(call: Call) -> Json:
    order = call.desk.find(call.market, call.params)
    if order is None or not order.is_open:
        raise no_such_order()
    return call.desk.describe(order)
