"""The portfolio margin account as a whole: its balances, loans, transfers and listen key."""

from decimal import Decimal
from typing import Any

from ..errors import Refusal, bad_combination, not_simulated
from ..gateway.calls import Call
from ..trading.futures import FuturesDesk
from ..trading.margin import MarginDesk
from ..values import ZERO, Json, fixed
from .portfolio import answer_of, as_call_of, portfolio_of, serves
from .wallet import amount_of, wallet_of

_SUCCESS = {"msg": "success"}
_LOAN_TYPES = {"borrow": "BORROW", "repay": "REPAY"}


@serves("account")
def account(call: Call) -> Json:
    figures = {name: fixed(value) for name, value in portfolio_of(call).figures().items()}
    return {**figures, "accountStatus": "NORMAL", "updateTime": call.now}


@serves("balance")
def balance(call: Call) -> Json | list[Json]:
    margin = as_call_of(call, "margin", "balance").desk_as(MarginDesk)
    um, cm = (as_call_of(call, name, "balance").desk_as(FuturesDesk) for name in ("usdm", "coinm"))

    def row(asset: str) -> Json:
        held = margin.funds.balances.get(asset)
        free, locked = (held.free, held.locked) if held else (ZERO, ZERO)
        in_um, in_cm = um.wallets.get(asset, ZERO), cm.wallets.get(asset, ZERO)
        amounts = {
            "totalWalletBalance": free + locked + in_um + in_cm,
            "crossMarginAsset": free + locked,
            "crossMarginBorrowed": margin.debts.get(asset, ZERO),
            "crossMarginFree": free,
            "crossMarginInterest": ZERO,
            "crossMarginLocked": locked,
            "umWalletBalance": in_um,
            "umUnrealizedPNL": _unrealized(um, asset),
            "cmWalletBalance": in_cm,
            "cmUnrealizedPNL": _unrealized(cm, asset),
            "negativeBalance": min(ZERO, free + in_um + in_cm),
        }
        updated = max(desk.update_time for desk in (margin, um, cm))
        return {"asset": asset, **{k: fixed(v) for k, v in amounts.items()}, "updateTime": updated}

    if "asset" in call.params:
        return row(call.params["asset"])
    return [row(asset) for asset in sorted({*margin.funds.balances, *um.wallets, *cm.wallets})]


def _unrealized(desk: FuturesDesk, asset: str) -> Decimal:
    return sum((position.unrealized for position in desk.funds.positions_in(asset)), ZERO)


@serves("maxBorrowable", "maxTransferable")
def most_of_an_asset(call: Call) -> Any:
    return answer_of(call, "margin", call.operation_id)


@serves("borrow", "repay")
def borrow_or_repay(call: Call) -> Any:
    return answer_of(call, "margin", "borrowRepay", type=_LOAN_TYPES[call.operation_id])


@serves("borrowHistory", "repayHistory")
def loan_history(call: Call) -> Json:
    kind = _LOAN_TYPES[call.operation_id.removesuffix("History")]
    return {"rows": [], **answer_of(call, "margin", "borrowRepayHistory", type=kind)}


@serves("interestHistory")
def interest_history(call: Call) -> Any:
    return answer_of(call, "margin", "interestHistory")


def _move_to_margin(call: Call, desk: FuturesDesk, asset: str, amount: Decimal) -> None:
    """A negative amount goes the other way."""
    margin, wallet = portfolio_of(call).margin, desk.wallets.get(asset, ZERO)
    if amount > max(ZERO, wallet) or (amount < 0 and -amount > margin.funds[asset].free):
        raise Refusal(-5002, "You have insufficient balance.")
    desk.set_balance(asset, wallet - amount)
    margin.credit(asset, amount)


@serves("collectFunds", "collectAsset")
def collect(call: Call) -> Json:
    params, futures = call.params, portfolio_of(call).futures
    if ("amount" in params) != ("futureType" in params) or params.get("asset") == "BNB":
        raise bad_combination()
    if "amount" in params:
        if params["futureType"] not in futures:
            raise not_simulated("Collecting from the options wallet")
        _move_to_margin(call, futures[params["futureType"]], params["asset"], amount_of(call))
        return _SUCCESS
    for desk in futures.values():
        for asset, held in list(desk.wallets.items()):
            if held > 0 and asset != "BNB" and params.get("asset", asset) == asset:
                _move_to_margin(call, desk, asset, held)
    return _SUCCESS


@serves("transferBnb")
def transfer_bnb(call: Call) -> Json:
    amount = -amount_of(call) if call.params["transferSide"] == "TO_UM" else amount_of(call)
    _move_to_margin(call, portfolio_of(call).futures["UM"], "BNB", amount)
    return {"tranId": next(wallet_of(call).ids)}


@serves("orderRateLimits")
def order_rate_limits(call: Call) -> Any:
    limits = call.exchange.limiter.describe(call.product)
    return [limit for limit in limits if limit["rateLimitType"] == "ORDERS"]


@serves("newListenKey")
def new_listen_key(call: Call) -> Json:
    return {"listenKey": call.exchange.listen_keys.open(portfolio_of(call)).value}


@serves("renewListenKey")
def renew_listen_key(call: Call) -> Json:
    call.exchange.listen_keys.renew(portfolio_of(call))
    return {}


@serves("closeListenKey")
def close_listen_key(call: Call) -> Json:
    call.exchange.listen_keys.close(portfolio_of(call))
    return {}
