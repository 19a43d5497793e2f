"""Spot orders, lists and fills, as replies show them."""

from decimal import Decimal

from ..values import ZERO, Json, fixed
from .desk import Fill
from .spot_funds import quote_amount
from .spot_orders import OrderList, Prevention, SpotTicket

_NOTHING = fixed(ZERO)


def _identity(order: SpotTicket) -> Json:
    return {
        "symbol": order.market.symbol,
        "orderId": order.id,
        "orderListId": order.list_id,
        "clientOrderId": order.client_id,
    }


def conditional(order: SpotTicket) -> Json:
    """The fields that only some orders have."""
    fields: Json = {}
    if order.stop_price is not None:
        fields["stopPrice"] = fixed(order.stop_price)
    if order.peak:
        fields["icebergQty"] = fixed(order.peak)
    if order.trailing_delta is not None:
        fields.update(trailingDelta=order.trailing_delta, trailingTime=order.trailing_time)
    if order.strategy_id is not None:
        fields["strategyId"] = order.strategy_id
    if order.strategy_type is not None:
        fields["strategyType"] = order.strategy_type
    if order.status == "EXPIRED_IN_MATCH":
        fields["preventedMatchId"] = order.preventions[-1].id
        fields["preventedQuantity"] = fixed(order.remaining)
    if order.expiry_reason:
        fields["expiryReason"] = order.expiry_reason
    if order.route:
        fields.update(workingFloor=order.working_floor, usedSor=True)
    return fields


def _state(order: SpotTicket) -> Json:
    return {
        "price": fixed(order.price or ZERO),
        "origQty": fixed(order.quantity),
        "executedQty": fixed(order.executed),
        "origQuoteOrderQty": fixed(order.quote_quantity),
        "cummulativeQuoteQty": fixed(order.executed_quote),
        "status": order.status,
        "timeInForce": order.time_in_force,
        "type": order.type,
        "side": order.side,
        "selfTradePreventionMode": order.self_trade_mode,
        **conditional(order),
    }


def _fill(fill: Fill) -> Json:
    return {
        "price": fixed(fill.trade.price),
        "qty": fixed(fill.trade.quantity),
        "commission": fixed(fill.commission),
        "commissionAsset": fill.commission_asset,
    }


def allocated(fill: Fill) -> Json:
    """The fields that only an allocation has."""
    if fill.allocation_id is None:
        return {}
    return {"matchType": "ONE_PARTY_TRADE_REPORT", "allocId": fill.allocation_id}


def placed(order: SpotTicket, detail: str | None) -> Json:
    detail = detail or ("FULL" if order.type in ("LIMIT", "MARKET") else "ACK")
    reply = {**_identity(order), "transactTime": order.time}
    if detail != "ACK":
        reply.update(_state(order), workingTime=order.working_time)
        if order.preventions:
            reply["preventedMatches"] = [_prevented(match) for match in order.preventions]
    if detail == "FULL":
        reply["fills"] = [
            {**_fill(fill), "tradeId": fill.trade.id, **allocated(fill)} for fill in order.fills
        ]
    return reply


def queried(order: SpotTicket) -> Json:
    return {
        **_identity(order),
        "stopPrice": _NOTHING,
        "icebergQty": _NOTHING,
        **_state(order),
        "time": order.time,
        "updateTime": order.update_time,
        "isWorking": order.working_time >= 0,
        "workingTime": order.working_time,
    }


def cancelled(order: SpotTicket) -> Json:
    return {
        **_identity(order),
        "origClientOrderId": order.former_client_id,
        "transactTime": order.update_time,
        **_state(order),
    }


def amendment(order: SpotTicket, former_quantity: Decimal, execution_id: int) -> Json:
    return {
        "symbol": order.market.symbol,
        "orderId": order.id,
        "executionId": execution_id,
        "origClientOrderId": order.former_client_id,
        "newClientOrderId": order.client_id,
        "origQty": fixed(former_quantity),
        "newQty": fixed(order.quantity),
        "time": order.update_time,
    }


def amended(order: SpotTicket) -> Json:
    renamed = {
        "origQty": "qty",
        "origQuoteOrderQty": "quoteOrderQty",
        "cummulativeQuoteQty": "cumulativeQuoteQty",
    }
    fields = {renamed.get(name, name): value for name, value in cancelled(order).items()}
    if order.working_time >= 0:
        fields["workingTime"] = order.working_time
    reply = {
        "transactTime": fields.pop("transactTime"),
        "executionId": order.amendments[-1]["executionId"],
        "amendedOrder": {**fields, "preventedQty": _NOTHING},
    }
    if order.order_list:
        reply["listStatus"] = listed(order.order_list)
        del reply["listStatus"]["listStatusType"], reply["listStatus"]["transactionTime"]
    return reply


def listed(order_list: OrderList) -> Json:
    symbol, is_open = order_list.market.symbol, order_list.is_open
    return {
        "orderListId": order_list.id,
        "contingencyType": order_list.contingency,
        "listStatusType": "EXEC_STARTED" if is_open else "ALL_DONE",
        "listOrderStatus": "EXECUTING" if is_open else "ALL_DONE",
        "listClientOrderId": order_list.client_id,
        "transactionTime": order_list.orders[0].time,
        "symbol": symbol,
        "orders": [
            {"symbol": symbol, "orderId": order.id, "clientOrderId": order.client_id}
            for order in order_list.orders
        ],
    }


def cancellation(orders: list[SpotTicket]) -> Json:
    """What one cancel did: to an order, or to the list of which it was part."""
    if orders[0].order_list is None:
        return cancelled(orders[0])
    reply = listed(orders[0].order_list)
    former_ids = {order.id: order.former_client_id for order in orders}
    for row in reply["orders"]:
        row["clientOrderId"] = former_ids.get(row["orderId"], row["clientOrderId"])
    reports = [cancelled(order) for order in orders]
    return {**reply, "transactionTime": orders[0].update_time, "orderReports": reports}


def _prevented(match: Prevention) -> Json:
    mode = match.taker.self_trade_mode
    row: Json = {"preventedMatchId": match.id}
    if mode != "EXPIRE_TAKER":
        row["makerPreventedQuantity"] = fixed(match.maker.remaining)
    if mode != "EXPIRE_MAKER":
        row["takerPreventedQuantity"] = fixed(match.taker.remaining)
    maker = {"makerSymbol": match.maker.market.symbol, "makerOrderId": match.maker.id}
    return {**row, **maker, "price": fixed(match.maker.price or ZERO)}


def prevented_match(match: Prevention) -> Json:
    taker = match.taker
    return {
        "symbol": taker.market.symbol,
        **_prevented(match),
        "takerOrderId": taker.id,
        "tradeGroupId": -1,
        "selfTradePreventionMode": taker.self_trade_mode,
        "transactTime": taker.working_time,
    }


def own_trade(order: SpotTicket, fill: Fill) -> Json:
    return {
        "symbol": order.market.symbol,
        "id": fill.trade.id,
        "orderId": order.id,
        "orderListId": order.list_id,
        **_fill(fill),
        "quoteQty": fixed(quote_amount(fill.trade.price, fill.trade.quantity)),
        "time": fill.trade.time,
        "isBuyer": order.is_buy,
        "isMaker": fill.is_maker,
        "isBestMatch": True,
    }


def allocation(order: SpotTicket, fill: Fill) -> Json:
    row = own_trade(order, fill)
    del row["id"], row["isBestMatch"]
    return row | {"allocationId": fill.allocation_id, "allocationType": "SOR", "isAllocator": False}
