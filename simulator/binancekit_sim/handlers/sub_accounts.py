"""Sub-accounts, their spot balances, and the transfers among them and their master."""

from collections.abc import Iterator

from ..accounts import Account
from ..clock import DAY
from ..errors import Refusal, bad_combination, invalid, not_simulated, range_too_long
from ..gateway.calls import Call, handles
from ..trading.wallet import Entry
from ..values import Json, fixed
from .wallet import Purse, amount_of

# Each kind of wallet, by the name that the wallet product gives it.
_PURSES = {
    "SPOT": "MAIN",
    "MARGIN": "MARGIN",
    "ISOLATED_MARGIN": "ISOLATEDMARGIN",
    "USDT_FUTURE": "UMFUTURE",
    "COIN_FUTURE": "CMFUTURE",
}
_FUTURES = {1: "USDT_FUTURE", 2: "COIN_FUTURE"}
_MARGINS = ("MARGIN", "ISOLATED_MARGIN")

Place = tuple[Account, str]  # an account, and one kind of wallet


def _master(call: Call) -> Account:
    assert call.account
    if call.account.master:
        raise Refusal(-4006, "Support main account only.")
    return call.account


def _sub_account(call: Call) -> tuple[Account, Account]:
    """The caller, and its master."""
    assert call.account
    if call.account.master is None:  # the exchange's refusal is not documented
        raise not_simulated("A sub-account's call with a master's key")
    return call.account, call.account.master


def _named(call: Call, master: Account, name: str, *, or_master: bool = False) -> Account:
    email = call.params.get(name, master.email).casefold()
    for account in (*master.family.members, *([master] if or_master else ())):
        if account.email.casefold() == email:
            return account
    raise Refusal(-5021, "This parent sub have no relation")


def _move(call: Call, source: Place, target: Place) -> int:
    if source == target:
        raise bad_combination()
    asset, amount = call.params["asset"], amount_of(call)
    paying, receiving = (
        Purse(call, _PURSES.get(kind, kind), asset, "symbol", owner)
        for owner, kind in (source, target)
    )
    if amount > paying.spare:
        raise Refusal(-5002, "You have insufficient balance.")
    paying.add(-amount)
    receiving.add(amount)
    return next(source[0].family.ids)


def _move_and_record(call: Call, source: Place, target: Place, via: str) -> int:
    """`via` names the kind of call, which decides the histories that show it."""
    row = {
        "tranId": _move(call, source, target),
        "fromEmail": source[0].email,
        "toEmail": target[0].email,
        "asset": call.params["asset"],
        "amount": fixed(call.params["amount"]),
        "fromAccountType": source[1],
        "toAccountType": target[1],
        "status": "SUCCESS",
        "clientTranId": call.params.get("clientTranId", ""),
        "via": via,
    }
    source[0].family.transfers.append(Entry(call.now, row))
    return int(row["tranId"])


def _history(call: Call, days: int) -> Iterator[tuple[int, Json]]:
    """Newest first, the times and rows in the window, which is `days` long by default."""
    assert call.account
    params, span = call.params, days * DAY
    end = params.get(
        "endTime", params["startTime"] + span - 1 if "startTime" in params else call.now
    )
    start = params.get("startTime", end - span + 1)
    for entry in reversed(call.account.family.transfers):
        if start <= entry.time <= end:
            yield entry.time, entry.row


def _one_sided_history(call: Call, days: int) -> list[tuple[int, Json]]:
    """What one account sent or received, by default what the master sent."""
    if "fromEmail" in call.params and "toEmail" in call.params:
        raise bad_combination()
    side = "toEmail" if "toEmail" in call.params else "fromEmail"
    email = _named(call, _master(call), side, or_master=True).email
    return [(time, row) for time, row in _history(call, days) if row[side] == email]


def _page(call: Call, rows: list[Json], default_size: int) -> list[Json]:
    size = call.limit(default_size)
    first = (call.params.get("page", 1) - 1) * size
    return rows[first : first + size]


def _brief(time: int, row: Json) -> Json:
    parties = {"from": row["fromEmail"], "to": row["toEmail"]}
    amount = {"asset": row["asset"], "qty": row["amount"]}
    return {**parties, **amount, "tranId": row["tranId"], "time": time}


@handles("sub_account", "newSubAccount")
def new_sub_account(call: Call) -> Json:
    email = f"{call.params['subAccountString']}_virtual@example.com"
    try:
        call.exchange.add_sub_account(_master(call), email)
    except ValueError:
        raise invalid("subAccountString") from None
    return {"email": email}


@handles("sub_account", "subAccounts")
def sub_accounts(call: Call) -> Json:
    flags = dict.fromkeys(("isFreeze", "isManagedSubAccount", "isAssetManagementSubAccount"), False)
    rows = [
        {"subUserId": each.uid, "email": each.email, "createTime": each.created, **flags}
        for each in _master(call).family.members
        if call.params.get("email", each.email).casefold() == each.email.casefold()
    ]
    return {"subAccounts": [] if call.params.get("isFreeze") else _page(call, rows, 1)}


@handles("sub_account", "assets")
def assets(call: Call) -> Json:
    held = _named(call, _master(call), "email").desks["spot"].state()["balances"]
    untouched = {"freeze": "0", "withdrawing": "0"}
    return {"balances": [{"asset": asset, **held[asset], **untouched} for asset in held]}


def _is_offered(source: Place, target: Place) -> bool:
    (sender, paying), (receiver, receiving) = source, target
    if paying in _MARGINS and receiving in _MARGINS:
        return paying == receiving == "MARGIN" and bool(sender.master and receiver.master)
    if paying in _MARGINS:
        return receiving == "SPOT" and bool(sender.master) and not receiver.master
    if receiving in _MARGINS:
        return _is_offered(target, source)
    return "SPOT" in (paying, receiving) or paying == receiving == "ALPHA"


@handles("sub_account", "transfer")
def transfer(call: Call) -> Json:
    """A repeated `clientTranId` is taken, since nothing promises that the exchange refuses it."""
    master, params = _master(call), call.params
    source, target = (
        (_named(call, master, f"{side}Email", or_master=True), params[f"{side}AccountType"])
        for side in ("from", "to")
    )
    if not _is_offered(source, target):
        raise bad_combination()
    id = _move_and_record(call, source, target, "universal")
    return {"tranId": id, "clientTranId": params.get("clientTranId", "")}


@handles("sub_account", "transfers")
def transfers(call: Call) -> Json:
    params = call.params
    if "startTime" in params and params.get("endTime", 0) - params["startTime"] >= 7 * DAY:
        raise range_too_long(7 * DAY)
    rows = [
        {name: value for name, value in row.items() if name != "via"} | {"createTimeStamp": time}
        for time, row in _one_sided_history(call, 7)
        if row["via"] == "universal"
        and params.get("clientTranId", row["clientTranId"]) == row["clientTranId"]
    ]
    return {"result": _page(call, rows, 500), "totalCount": len(rows)}


@handles("sub_account", "spotTransfers")
def spot_transfers(call: Call) -> list[Json]:
    rows = [
        {**_brief(time, row), "status": row["status"]}
        for time, row in _one_sided_history(call, 30)
        if row["fromAccountType"] == row["toAccountType"] == "SPOT"
    ]
    return _page(call, rows, 500)


def _move_within(call: Call, wallet: str) -> Json:
    """An odd `type` moves funds out of spot, and an even one back."""
    account = _named(call, _master(call), "email")
    spot, other = (account, "SPOT"), (account, wallet)
    id = _move(call, spot, other) if call.params["type"] % 2 else _move(call, other, spot)
    return {"txnId": str(id)}


@handles("sub_account", "transferFutures")
def transfer_futures(call: Call) -> Json:
    return _move_within(call, _FUTURES[(call.params["type"] + 1) // 2])


@handles("sub_account", "transferMargin")
def transfer_margin(call: Call) -> Json:
    return _move_within(call, "MARGIN")


@handles("sub_account", "transferBetweenFutures")
def transfer_between_futures(call: Call) -> Json:
    master, wallet = _master(call), _FUTURES[call.params["futuresType"]]
    sender, receiver = (_named(call, master, n, or_master=True) for n in ("fromEmail", "toEmail"))
    id = _move_and_record(call, (sender, wallet), (receiver, wallet), "futures")
    return {"success": True, "txnId": str(id)}


@handles("sub_account", "futuresTransfers")
def futures_transfers(call: Call) -> Json:
    kind, email = call.params["futuresType"], _named(call, _master(call), "email").email
    rows = [
        _brief(time, row)
        for time, row in _history(call, 30)
        if (row["via"], row["toAccountType"]) == ("futures", _FUTURES[kind])
        and email in (row["fromEmail"], row["toEmail"])
    ]
    return {"success": True, "futuresType": kind, "transfers": _page(call, rows, 50)}


@handles("sub_account", "transferToMaster", "transferToSibling")
def transfer_from_sub_account(call: Call) -> Json:
    sender, master = _sub_account(call)
    receiver = _named(call, master, "toEmail") if "toEmail" in call.params else master
    return {"txnId": str(_move_and_record(call, (sender, "SPOT"), (receiver, "SPOT"), "own"))}


@handles("sub_account", "myTransfers")
def my_transfers(call: Call) -> list[Json]:
    (account, master), kind = _sub_account(call), call.params.get("type", 2)
    own, other = ("toEmail", "fromEmail") if kind == 1 else ("fromEmail", "toEmail")
    shown = ("asset", "fromAccountType", "toAccountType", "status", "tranId")
    rows = [
        {
            "counterParty": "master" if row[other] == master.email else "subAccount",
            "email": row[other],
            "type": kind,
            "qty": row["amount"],
            **{name: row[name] for name in shown},
            "time": time,
        }
        for time, row in _history(call, 30)
        if row[own] == account.email and call.params.get("asset", row["asset"]) == row["asset"]
    ]
    return _page(call, rows, 500)
