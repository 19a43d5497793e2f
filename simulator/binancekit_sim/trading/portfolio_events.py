"""The futures and margin desks' events, as the portfolio margin stream words them."""

from collections.abc import Iterator

from ..values import Json
from .futures_algo import AlgoService
from .futures_algo_orders import AlgoOrder
from .futures_views import algo_order

# A conditional order has fewer states than an algo order.
_STRATEGY_STATUSES = {"TRIGGERING": "TRIGGERED", "REJECTED": "EXPIRED"}
_CONDITIONAL_KEYS = {
    "s": "s",
    "caid": "c",
    "aid": "si",
    "S": "S",
    "o": "st",
    "f": "f",
    "q": "q",
    "p": "p",
    "tp": "sp",
    "R": "R",
    "wt": "wt",
    "ps": "ps",
    "cp": "cp",
}


def _without(row: Json, keys: str) -> Json:
    hidden = keys.split()
    return {key: value for key, value in row.items() if key not in hidden}


def from_futures(event: Json, market: str, algos: AlgoService) -> Json | None:
    head = {**_without(event, "o a"), "fs": market}
    match event["e"]:
        case "ORDER_TRADE_UPDATE":
            return {**head, "o": _without(event["o"], "wt ot cp pP si ss pm er ma")}
        case "ACCOUNT_UPDATE":
            positions = [_without(row, "mt iw ma") for row in event["a"]["P"]]
            changes = {**_without(event["a"], "P"), **({"P": positions} if positions else {})}
            return {**head, "a": changes}
        case "ACCOUNT_CONFIG_UPDATE":
            return head
        case "ALGO_UPDATE" if market == "UM":
            return {**head, "ao": event["o"]}
        case "ALGO_UPDATE" if event["o"]["X"] != "TRIGGERING":
            update = _conditional_update(event, algos.find({"algoId": event["o"]["aid"]}))
            return {**head, "e": "CONDITIONAL_ORDER_TRADE_UPDATE", "so": update}
    return None


def _conditional_update(event: Json, algo: AlgoOrder | None) -> Json:
    """The state comes from the event, since a delayed one is older than the order."""
    old = event["o"]
    update = {new: old[key] for key, new in _CONDITIONAL_KEYS.items()}
    update["os"] = _STRATEGY_STATUSES.get(old["X"], old["X"])
    update.update(T=algo.time if algo else event["T"], ut=event["T"])
    if algo and algo.trails:
        row = algo_order(algo)
        update.update(AP=row["activatePrice"], cr=row["callbackRate"])
    if old["ai"]:
        update["i"] = int(old["ai"])
    return update


def conditional_order(algo: Json) -> Json:
    """A reply's algo order, under the older names that COIN-M's conditional orders have."""
    row = {
        **algo,
        "strategyId": algo["algoId"],
        "newClientStrategyId": algo["clientAlgoId"],
        "strategyStatus": _STRATEGY_STATUSES.get(algo["algoStatus"], algo["algoStatus"]),
        "strategyType": algo["orderType"],
        "origQty": algo["quantity"],
        "stopPrice": algo["triggerPrice"],
        "bookTime": algo["createTime"],
    }
    if "callbackRate" in algo:
        row["priceRate"] = algo["callbackRate"]
    if algo.get("actualOrderId"):
        row.update(orderId=int(algo["actualOrderId"]), type=algo["actualType"])
    return row


def from_margin(event: Json, ids: Iterator[int]) -> Json | None:
    match event["e"]:
        case "executionReport":
            return _without(event, "is M")
        case "outboundAccountPosition" | "balanceUpdate":
            return {**_without(event, "is"), "U": next(ids)}
        case "liabilityChange":
            [debt] = event["L"]
            return {**_without(event, "is L"), **debt, "T": next(ids), "l": debt["p"]}
    return None


def risk_level(event: Json, figures: Json) -> Json:
    return {
        "e": "riskLevelChange",
        "E": event["E"],
        "s": event["s"],
        "u": figures["uniMMR"],
        "eq": figures["accountEquity"],
        "ae": figures["actualEquity"],
        "m": figures["accountMaintMargin"],
    }
