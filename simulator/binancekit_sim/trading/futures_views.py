"""Futures orders and fills, as replies show them."""

from decimal import Decimal

from ..market.listing import Listing
from ..values import ZERO, Json, fixed
from .desk import Fill
from .futures_algo_orders import AlgoOrder
from .futures_orders import FuturesTicket

ACCOUNT_ALIAS = "sim"


def _state(order: FuturesTicket) -> Json:
    listing = order.market.listing
    state = {
        "orderId": order.id,
        "symbol": listing.symbol,
        **listing.pair_as("pair"),
        "status": order.status,
        "clientOrderId": order.client_id,
        "price": listing.price(order.price or ZERO),
        "origQty": listing.quantity(order.quantity),
        "executedQty": listing.quantity(order.executed),
        "timeInForce": order.time_in_force,
        "type": order.type,
        "reduceOnly": order.reduce_only,
        "closePosition": False,
        "side": order.side,
        "positionSide": order.position_side,
        "stopPrice": listing.price(ZERO),
        "workingType": "CONTRACT_PRICE",
        "priceProtect": False,
        "origType": order.type,
        "priceMatch": order.price_match,
        "selfTradePreventionMode": order.prevention,
        "updateTime": order.update_time,
    }
    if not listing.is_inverse:
        state["goodTillDate"] = order.good_till
    return state


def changed(order: FuturesTicket) -> Json:
    """The reply to a place, an amendment or a cancel, which has no avgPrice or cumQuote."""
    state = _state(order)
    return {**state, "cumQty": state["executedQty"]}


def queried(order: FuturesTicket) -> Json:
    return {
        **_state(order),
        "avgPrice": fixed(order.average_price),
        "cumBase" if order.market.listing.is_inverse else "cumQuote": fixed(order.executed_value),
        "time": order.time,
    }


def listed(row: Json, listing: Listing) -> Json:
    """An order in allOrders, where USD-M and COIN-M have each other's fields too."""
    return {"pair": listing.pair, "cumQuote": "0", "cumBase": "0", "goodTillDate": 0, **row}


def amendment(order: FuturesTicket, id: int, price: Decimal, quantity: Decimal, sent: Json) -> Json:
    """The record of a change that is about to be made."""
    listing = order.market.listing
    change = {
        "price": {"before": listing.price(order.price or ZERO), "after": listing.price(price)},
        "origQty": {
            "before": listing.quantity(order.quantity),
            "after": listing.quantity(quantity),
        },
        "count": len(order.amendments) + 1,
        **({"modifyId": sent["modifyId"]} if "modifyId" in sent else {}),
    }
    return {
        "amendmentId": id,
        "symbol": listing.symbol,
        "pair": listing.pair,
        "orderId": order.id,
        "clientOrderId": order.client_id,
        "time": order.update_time,
        "amendment": change,
    }


def own_trade(order: FuturesTicket, fill: Fill) -> Json:
    trade, listing = fill.trade, order.market.listing
    return {
        "symbol": listing.symbol,
        "pair": listing.pair,
        "marginAsset": listing.margin_asset,
        "id": trade.id,
        "orderId": order.id,
        "side": order.side,
        "price": listing.price(trade.price),
        "qty": listing.quantity(trade.quantity),
        "realizedPnl": fixed(fill.profit),
        "quoteQty" if listing.is_inverse else "baseQty": "0",
        listing.value_key: fixed(listing.value(trade.quantity, trade.price)),
        "commission": fixed(fill.commission),
        "commissionAsset": fill.commission_asset,
        "time": trade.time,
        "positionSide": order.position_side,
        "buyer": order.is_buy,
        "maker": fill.is_maker,
    }


def algo_order(algo: AlgoOrder) -> Json:
    listing, params = algo.market.listing, algo.params
    row = {
        "algoId": algo.id,
        "clientAlgoId": algo.client_id,
        "algoType": "CONDITIONAL",
        "orderType": params["type"],
        "symbol": listing.symbol,
        "side": params["side"],
        "positionSide": algo.position_side,
        "timeInForce": params.get("timeInForce", "GTC"),
        "quantity": listing.quantity(params.get("quantity", ZERO)),
        "algoStatus": algo.status,
        "triggerPrice": listing.price(params.get("triggerPrice", ZERO)),
        "price": listing.price(params.get("price", ZERO)),
        "icebergQuantity": None,
        "selfTradePreventionMode": params.get("selfTradePreventionMode", "EXPIRE_MAKER"),
        "workingType": algo.working_type,
        "priceMatch": params.get("priceMatch", "NONE"),
        "closePosition": algo.closes_position,
        "priceProtect": params.get("priceProtect", False),
        "reduceOnly": algo.reduce_only,
        "createTime": algo.time,
        "updateTime": algo.update_time,
        "triggerTime": algo.trigger_time,
        "goodTillDate": algo.good_till,
    }
    if algo.trails:
        row.update(
            activatePrice=listing.price(algo.level), callbackRate=f"{params['callbackRate']}"
        )
    return row


def queried_algo_order(algo: AlgoOrder) -> Json:
    row = {**algo_order(algo), "actualOrderId": "", "actualPrice": fixed(ZERO)}
    if order := algo.placed:
        row.update(
            actualOrderId=str(order.id),
            actualPrice=fixed(order.average_price),
            actualQty=algo.market.listing.quantity(order.executed),
            actualType=order.type,
        )
    return row
