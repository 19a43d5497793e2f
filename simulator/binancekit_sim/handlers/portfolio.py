"""Portfolio margin's orders and positions. The futures and margin handlers do the work."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

from ..contract.catalog import Operation, load_catalog
from ..contract.fields import declared
from ..errors import missing_either, no_such_order, unknown_order
from ..gateway.calls import HANDLERS, Call, Handler, handles
from ..trading import futures_views
from ..trading.futures import FuturesDesk
from ..trading.futures_algo_orders import AlgoOrder
from ..trading.portfolio import Portfolio
from ..trading.portfolio_events import conditional_order
from ..values import Json, fixed

# Operations that are another product's, under a name with the market's own in it.
_FUTURES = (
    "newOrder getOrder amendOrder cancelOrder getOpenOrder openOrders cancelOpenOrders allOrders "
    "orderAmendments forceOrders myTrades income commissionRate setLeverage positionMode "
    "setPositionMode adlQuantiles account"
)
_LIKE_ANOTHER = {
    ("Um", "usdm"): f"{_FUTURES} newAlgoOrder getAlgoOrder openAlgoOrders allAlgoOrders "
    "cancelOpenAlgoOrders leverageBrackets accountConfig bnbBurn symbolConfig",
    ("Cm", "coinm"): _FUTURES,
    ("Margin", "margin"): "getOrder openOrders cancelOpenOrders allOrders myTrades forceOrders "
    "newOco getOrderList cancelOrderList openOrderLists allOrderLists",
}
_VERBS = ("new", "get", "amend", "cancel", "set")
_ALGO_NAMES = {
    "strategyId": "algoId",
    "newClientStrategyId": "clientAlgoId",
    "strategyType": "type",
    "stopPrice": "triggerPrice",
    "activationPrice": "activatePrice",
}


def portfolio_of(call: Call) -> Portfolio:
    assert call.account
    return call.account.portfolio


def as_call_of(call: Call, product: str, operation: str, **more: object) -> Call:
    params = call.params | more
    return replace(call, product=product, operation_id=operation, params=params, on_behalf=True)


def answer_of(call: Call, product: str, operation: str, **more: object) -> Any:
    """What another product's operation answers to the same parameters."""
    return HANDLERS[product, operation](as_call_of(call, product, operation, **more))


@cache
def _operation(id: str) -> Operation:
    return next(o for o in load_catalog().operations if (o.product, o.id) == ("portfolio", id))


def serves(*operation_ids: str) -> Callable[[Handler], Handler]:
    """Register a handler whose reply may have fields that portfolio margin leaves out."""

    def register(handler: Handler) -> Handler:
        @handles("portfolio", *operation_ids)
        def answer(call: Call) -> Any:
            portfolio_of(call).enrol()
            operation = _operation(call.operation_id)
            return declared(handler(call), [operation.reply["schema"]], operation.document)

        return handler

    return register


def _register(market: str, product: str, operation: str) -> None:
    verb = next((verb for verb in _VERBS if operation.startswith(verb)), "")
    name = f"{verb}{market}" if verb else market.lower()
    rest = operation.removeprefix(verb)
    serves(f"{name}{rest[0].upper()}{rest[1:]}")(lambda call: answer_of(call, product, operation))


for (_market, _product), _operations in _LIKE_ANOTHER.items():
    for _name in _operations.split():
        _register(_market, _product, _name)


@serves("umAccountV1")
def um_account_v1(call: Call) -> Any:
    return answer_of(call, "usdm", "accountV2")


@serves("umPositionRisk")
def um_position_risk(call: Call) -> list[Json]:
    return _held(answer_of(call, "usdm", "positionRiskV2"))


@serves("cmPositionRisk")
def cm_position_risk(call: Call) -> list[Json]:
    return _held(answer_of(call, "coinm", "positionRisk"))


def _held(positions: list[Json]) -> list[Json]:
    return [row for row in positions if float(row["positionAmt"])]


@serves("cmLeverageBrackets")
def cm_leverage_brackets(call: Call) -> list[Json]:
    rows: list[Json] = answer_of(call, "coinm", "leverageBrackets")
    for row in rows:
        for bracket in row["brackets"]:
            bracket["qtyFloor"] = bracket["qtylFloor"]
    return rows


@serves("cancelUmAlgoOrder")
def cancel_um_algo_order(call: Call) -> Json:
    answer_of(call, "usdm", "cancelAlgoOrder")
    return {"complete": True}


@serves("newMarginOrder")
def new_margin_order(call: Call) -> Json:
    """Unlike plain margin's, its fills show their commission."""
    reply: Json = answer_of(call, "margin", "newOrder")
    order = portfolio_of(call).margin.blotters[reply["symbol"]].by_id[reply["orderId"]]
    for row, fill in zip(reply.get("fills", ()), order.fills, strict=False):
        row.update(commission=fixed(fill.commission), commissionAsset=fill.commission_asset)
    return reply


@serves("cancelMarginOrder")
def cancel_margin_order(call: Call) -> Json:
    reply = answer_of(call, "margin", "cancelOrder")
    return {**reply, "orderId": int(reply["orderId"])}


def _as_algo_call(call: Call) -> Call:
    """COIN-M's conditional orders are its algo orders, under older names."""
    return replace(call, params={_ALGO_NAMES.get(k, k): v for k, v in call.params.items()})


def _find(call: Call, operation: str) -> AlgoOrder | None:
    if not call.params.keys() & {"strategyId", "newClientStrategyId"}:
        raise missing_either("newClientStrategyId", "strategyId")
    call = as_call_of(_as_algo_call(call), "coinm", operation)
    market, algo = call.market, call.desk_as(FuturesDesk).algos.find(call.params)
    return algo if algo and algo.market is market else None


def _described(algo: AlgoOrder) -> Json:
    row = conditional_order(futures_views.queried_algo_order(algo))
    return {**row, "status": algo.placed.status} if algo.placed else row


@serves("newCmConditionalOrder")
def new_cm_conditional_order(call: Call) -> Json:
    return conditional_order(answer_of(_as_algo_call(call), "coinm", "newAlgoOrder"))


@serves("cancelCmConditionalOrder")
def cancel_cm_conditional_order(call: Call) -> Json:
    algo = _find(call, "cancelAlgoOrder")
    if algo is None or algo.status != "NEW":
        raise unknown_order()
    portfolio_of(call).futures["CM"].algos.end(algo, "CANCELED")
    return _described(algo)


@serves("getCmOpenConditionalOrder", "getCmPastConditionalOrder")
def get_cm_conditional_order(call: Call) -> Json:
    """Each of the two sees only its own kind of order."""
    algo, wants_open = _find(call, "getAlgoOrder"), "Open" in call.operation_id
    if algo is None or (algo.status == "NEW") != wants_open:
        raise no_such_order()
    return _described(algo)


@serves("cmOpenConditionalOrders")
def cm_open_conditional_orders(call: Call) -> list[Json]:
    return [conditional_order(row) for row in answer_of(call, "coinm", "openAlgoOrders")]


@serves("cmAllConditionalOrders")
def cm_all_conditional_orders(call: Call) -> list[Json]:
    rows = answer_of(_as_algo_call(call), "coinm", "allAlgoOrders")
    return [conditional_order(row) for row in rows]


@serves("cancelCmOpenConditionalOrders")
def cancel_cm_open_conditional_orders(call: Call) -> Json:
    return {**answer_of(call, "coinm", "cancelOpenAlgoOrders"), "code": "200"}
