"""The events of a futures account's user stream."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from ..values import ZERO, Json, fixed
from .desk import Fill
from .futures_algo_orders import AlgoOrder
from .futures_orders import FuturesTicket
from .futures_views import queried_algo_order
from .positions import Holding, Position

_ALGO_KEYS = {
    "clientAlgoId": "caid",
    "algoId": "aid",
    "algoType": "at",
    "orderType": "o",
    "symbol": "s",
    "side": "S",
    "positionSide": "ps",
    "timeInForce": "f",
    "quantity": "q",
    "algoStatus": "X",
    "actualOrderId": "ai",
    "actualPrice": "ap",
    "actualQty": "aq",
    "actualType": "act",
    "triggerPrice": "tp",
    "price": "p",
    "selfTradePreventionMode": "V",
    "workingType": "wt",
    "priceMatch": "pm",
    "closePosition": "cp",
    "priceProtect": "pP",
    "reduceOnly": "R",
    "triggerTime": "tt",
    "goodTillDate": "gtd",
}


def _head(kind: str, time: int) -> Json:
    return {"e": kind, "E": time, "T": time}


def _order_and_fill(order: FuturesTicket, fill: Fill | None) -> Json:
    listing = order.market.listing
    return {
        "s": listing.symbol,
        "c": order.client_id,
        "S": order.side,
        "q": listing.quantity(order.quantity),
        "p": listing.price(order.price or ZERO),
        "i": order.id,
        "l": listing.quantity(fill.trade.quantity) if fill else "0",
        "L": listing.price(fill.trade.price) if fill else "0",
        "t": fill.trade.id if fill else 0,
        "m": bool(fill and fill.is_maker),
    }


def trade_lite(order: FuturesTicket, fill: Fill) -> Json:
    return {**_head("TRADE_LITE", order.update_time), **_order_and_fill(order, fill)}


def order_update(
    order: FuturesTicket,
    position: Position,
    execution: str,
    fill: Fill | None,
    modify_id: int | None,
) -> Json:
    listing = order.market.listing
    kind = "LIQUIDATION" if order.forced == "LIQUIDATION" else order.type
    update = {
        **_order_and_fill(order, fill),
        "o": kind,
        "f": order.time_in_force,
        "ap": fixed(order.average_price),
        "sp": "0",
        "x": execution,
        "X": order.status,
        "z": listing.quantity(order.executed),
        "n": fixed(fill.commission) if fill else "0",
        "N": listing.margin_asset,
        "T": fill.trade.time if fill else order.update_time,
        "b": fixed(position.ordered[True]),
        "a": fixed(position.ordered[False]),
        "R": order.reduce_only,
        "wt": "CONTRACT_PRICE",
        "ot": kind,
        "ps": order.position_side,
        "cp": False,
        "rp": fixed(fill.profit) if fill else "0",
        "pP": False,
        "si": 0,
        "ss": 0,
        "V": order.prevention,
        "pm": order.price_match,
        "er": str(order.expiry_reason),
        **({"ma": listing.margin_asset} if listing.is_inverse else {"gtd": order.good_till}),
    }
    if modify_id is not None:
        update["M"] = str(modify_id)
    return {**_head("ORDER_TRADE_UPDATE", order.update_time), "o": update}


def algo_update(algo: AlgoOrder) -> Json:
    row = queried_algo_order(algo)
    update = {key: row[name] for name, key in _ALGO_KEYS.items() if name in row}
    update["ia"] = algo.trails and algo.extreme is not None
    if algo.rejection:
        update["rm"] = algo.rejection
    return {**_head("ALGO_UPDATE", algo.update_time), "o": update}


def account_update(
    now: int,
    reason: str,
    wallet: tuple[str, Decimal, Decimal, Decimal],
    positions: Sequence[Position],
    more: Mapping[str, str],
) -> Json:
    asset, total, cross, change = wallet
    balances = [{"a": asset, "wb": fixed(total), "cw": fixed(cross), "bc": fixed(change)}]
    rows = [
        {
            "s": position.market.symbol,
            "pa": position.listing.quantity(position.amount),
            "ep": fixed(position.entry_price),
            "bep": fixed(position.break_even_price),
            "cr": fixed(position.realized),
            "up": fixed(position.unrealized),
            "mt": "isolated" if position.holding.is_isolated else "cross",
            "iw": fixed(position.wallet),
            "ps": position.side,
            "ma": position.listing.margin_asset,
        }
        for position in positions
    ]
    return {**_head("ACCOUNT_UPDATE", now), "a": {"m": reason, "B": balances, "P": rows, **more}}


def margin_call(now: int, positions: Sequence[Position]) -> Json:
    rows = [
        {
            "s": position.market.symbol,
            "ps": position.side,
            "pa": position.listing.quantity(position.amount),
            "mt": "ISOLATED" if position.holding.is_isolated else "CROSSED",
            "iw": fixed(position.wallet),
            "mp": fixed(position.market.fair_price),
            "up": fixed(position.unrealized),
            "mm": fixed(position.maintenance_margin),
        }
        for position in positions
    ]
    return {"e": "MARGIN_CALL", "E": now, "p": rows}


def leverage_update(holding: Holding) -> Json:
    config = {"s": holding.market.symbol, "l": holding.leverage}
    return {**_head("ACCOUNT_CONFIG_UPDATE", holding.market.clock.now()), "ac": config}
