"""An options account's funds, positions and records."""

from ..clock import DAY
from ..errors import Refusal
from ..gateway.calls import Call, handles
from ..market.options_listings import QUOTE
from ..trading import options_views
from ..trading.options import OptionsDesk
from ..trading.options_funds import MAKER_FEE, TAKER_FEE
from ..values import Json, fixed

_FINISHED_RETENTION = 5 * DAY
_TRADE_RETENTION = 90 * DAY


def page(call: Call, rows: list[Json], time: str, cursor: str = "", id: str = "id") -> list[Json]:
    """The oldest rows from the cursor or startTime on; with neither, the newest."""
    params, limit = call.params, call.limit(100)
    start, end = params.get("startTime", 0), params.get("endTime")
    found = [row for row in rows if start <= row[time] and (end is None or row[time] <= end)]
    if cursor in params:
        return [row for row in found if row[id] >= params[cursor]][:limit]
    return found[:limit] if "startTime" in params else found[-limit:]


@handles("options", "account")
def account(call: Call) -> Json:
    desk = call.desk_as(OptionsDesk)
    return {
        "asset": [options_views.asset(desk.funds)],
        "greek": options_views.account_greeks(desk.options, desk.funds),
        "time": call.now,
        "canTrade": True,
        "canDeposit": True,
        "canWithdraw": True,
        "reduceOnly": False,
    }


@handles("options", "positions")
def positions(call: Call) -> list[Json]:
    desk = call.desk_as(OptionsDesk)
    holdings = list(desk.funds.holdings.values())
    if "symbol" in call.params:
        market = desk.options.on_record(call.params["symbol"])
        holdings = [holding for holding in holdings if holding.market is market]
    return [options_views.position(desk.funds, holding) for holding in holdings]


@handles("options", "renewListenKey")
def renew_listen_key(call: Call) -> Json:
    call.exchange.listen_keys.renew(call.desk)
    return {}


@handles("options", "commissionRate")
def commission_rate(call: Call) -> Json:
    rates = {"makerFee": fixed(MAKER_FEE), "takerFee": fixed(TAKER_FEE)}
    pairs = call.desk_as(OptionsDesk).options.indexes
    return {"commissions": [{"underlying": pair, **rates} for pair in pairs]}


@handles("options", "finishedOrders")
def finished_orders(call: Call) -> list[Json]:
    desk = call.desk_as(OptionsDesk)
    orders = desk.blotters[desk.options.on_record(call.params["symbol"]).symbol].orders
    recent = (o for o in orders if not o.is_open and call.now - o.time <= _FINISHED_RETENTION)
    rows = page(
        call, [desk.describe(order) for order in recent], "createTime", "orderId", "orderId"
    )
    # This list alone shows a sale's quantities as negative.
    for row in (row for row in rows if row["side"] == "SELL"):
        row.update({key: f"-{row[key]}" for key in ("quantity", "executedQty") if float(row[key])})
    return rows


@handles("options", "myTrades")
def my_trades(call: Call) -> list[Json]:
    desk = call.desk_as(OptionsDesk)
    if call.params.get("startTime", call.now) < call.now - _TRADE_RETENTION:
        raise Refusal(-6073, "Search window is restricted to recent 90 days only.")
    fills = desk.blotters[desk.options.on_record(call.params["symbol"]).symbol].fills
    return page(call, [desk.describe_fill(fill) for fill in fills], "time", "fromId")


@handles("options", "bills")
def bills(call: Call) -> list[Json]:
    if call.params["currency"] != QUOTE:
        raise Refusal(-1129, "Invalid asset.")
    return page(call, call.desk_as(OptionsDesk).funds.bills, "createDate", "recordId")


@handles("options", "myExercises")
def my_exercises(call: Call) -> list[Json]:
    rows = call.desk_as(OptionsDesk).funds.exercises
    named = [row for row in rows if call.params.get("symbol", row["symbol"]) == row["symbol"]]
    return page(call, named, "createDate")
