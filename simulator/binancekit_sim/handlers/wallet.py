"""Transfers, deposits and withdrawals."""

from collections.abc import Iterable
from datetime import UTC, datetime
from decimal import Decimal

from ..accounts import Account
from ..clock import DAY, SECOND
from ..errors import Refusal, invalid, missing, not_simulated
from ..gateway.calls import Call, handles
from ..market.history import FIRST_TRADE_TIME
from ..market.options_listings import QUOTE
from ..trading.futures import FuturesDesk
from ..trading.margin import CrossDesk, MarginDesk
from ..trading.options import OptionsDesk
from ..trading.spot import SpotDesk
from ..trading.spot_orders import check_precision
from ..trading.wallet import Entry, Wallet
from ..values import ZERO, Json, fixed

# The product behind each half of a transfer's type.
_ISOLATED = "ISOLATEDMARGIN"
_PURSES = {
    "MAIN": "spot",
    "MARGIN": "margin",
    _ISOLATED: "margin",
    "UMFUTURE": "usdm",
    "CMFUTURE": "coinm",
    "OPTION": "options",
}


class Purse:
    """One of an account's wallets, as a transfer or a withdrawal sees it."""

    def __init__(
        self, call: Call, name: str, asset: str, pair_key: str = "", owner: Account | None = None
    ) -> None:
        """`pair_key` is the parameter that names the pair of an isolated account.

        The wallet is the caller's, unless `owner` is given.
        """
        owner = owner or call.account
        assert owner
        self._asset, self._funding = asset, owner.wallet.funding
        self._desk = owner.desks.get(_PURSES.get(name, ""))
        if self._desk is None and name != "FUNDING":
            raise not_simulated(f"The wallet {name}")
        if name == _ISOLATED and isinstance(self._desk, CrossDesk):
            if pair_key not in call.params:
                raise missing(pair_key)
            # The first transfer to a pair opens its account.
            if pair_key != "fromSymbol":
                self._desk.isolated(self._desk.venue.market(call.params[pair_key]))
            self._desk = self._desk.enabled(call.params[pair_key])
        if isinstance(self._desk, MarginDesk):
            self._desk.require_asset(asset)
        if isinstance(self._desk, OptionsDesk) and asset != QUOTE:
            raise invalid("asset")

    @property
    def spare(self) -> Decimal:
        desk, asset = self._desk, self._asset
        if isinstance(desk, MarginDesk):
            return desk.transferable(asset)
        if isinstance(desk, SpotDesk):
            return desk.funds[asset].free
        if isinstance(desk, FuturesDesk) and asset in desk.wallets:
            return desk.funds.withdrawable(asset)
        if isinstance(desk, OptionsDesk):
            return max(ZERO, desk.funds.available)
        return ZERO if desk else self._funding.get(asset, ZERO)

    def add(self, amount: Decimal) -> None:
        if isinstance(self._desk, SpotDesk):
            self._desk.credit(self._asset, amount)
        elif isinstance(self._desk, FuturesDesk):
            self._desk.set_balance(self._asset, self._desk.wallets.get(self._asset, ZERO) + amount)
        elif isinstance(self._desk, OptionsDesk):
            self._desk.set_balance(self._asset, self._desk.funds.balance + amount)
        else:
            self._funding[self._asset] += amount


def wallet_of(call: Call) -> Wallet:
    assert call.account
    return call.account.wallet


def amount_of(call: Call) -> Decimal:
    amount: Decimal = call.params["amount"]
    check_precision("amount", amount)
    if not amount:
        raise invalid("amount")
    return amount


def _select(call: Call, entries: Iterable[Entry], days: int, *fields: str) -> list[Json]:
    """Newest first: the rows in the window, by default of `days`, whose fields are as sent."""
    params, span = call.params, days * DAY
    end = params.get("endTime", params["startTime"] + span - 1 if "startTime" in params else None)
    end = call.now if end is None else end
    start = params.get("startTime", end - span + 1)
    wanted = {name: params[name] for name in fields if name in params}
    found = [e for e in entries if start <= e.time <= end and wanted.items() <= e.row.items()]
    found.sort(key=lambda entry: entry.time)
    return [entry.row for entry in reversed(found)]


def numbered_page(call: Call, entries: Iterable[Entry], *fields: str) -> Json:
    rows, size = _select(call, entries, 7, *fields), call.params.get("size", 10)
    first = (call.params.get("current", 1) - 1) * size
    # The exchange leaves `rows` out when there are none.
    return {"total": len(rows), "rows": rows[first : first + size]} if rows else {"total": 0}


def _offset_page(call: Call, entries: Iterable[Entry], days: int, *fields: str) -> list[Json]:
    params = call.params
    is_bounded = "startTime" in params and "endTime" in params
    if is_bounded and not 0 <= params["endTime"] - params["startTime"] < days * DAY:
        raise Refusal(-4047, f"Time interval must be within 0-{days} days")
    first = params.get("offset", 0)
    return _select(call, entries, days, *fields)[first : first + call.limit(1000)]


@handles("wallet", "transfer")
def transfer(call: Call) -> Json:
    kind, asset, amount = call.params["type"], call.params["asset"], amount_of(call)
    giver, taker = kind.replace("ISOLATED_MARGIN", _ISOLATED).split("_", 1)
    source = Purse(call, giver, asset, "fromSymbol")
    target = Purse(call, taker, asset, "toSymbol")
    if amount > source.spare:
        if giver in ("MARGIN", _ISOLATED):
            raise Refusal(-3020, "Transfer out amount exceeds max amount.")
        raise Refusal(-5002, "You have insufficient balance.")
    source.add(-amount)
    target.add(amount)
    wallet, now = wallet_of(call), call.now
    id = next(wallet.ids)
    row = {"tranId": id, "type": kind, "asset": asset, "amount": fixed(amount)}
    wallet.transfers.append(Entry(now, {**row, "status": "CONFIRMED", "timestamp": now}))
    return {"tranId": id}


@handles("wallet", "transferHistory")
def transfer_history(call: Call) -> Json:
    kept = (entry for entry in wallet_of(call).transfers if entry.time >= call.now - 180 * DAY)
    return numbered_page(call, kept, "type")


@handles("wallet", "withdraw")
def withdraw(call: Call) -> Json:
    params, amount, now = call.params, amount_of(call), call.now
    coin, wallet_type = params["coin"], params.get("walletType", 0)
    purse = Purse(call, "FUNDING" if wallet_type == 1 else "MAIN", coin)
    if amount > purse.spare:
        raise Refusal(-4026, "User has insufficient balance")
    purse.add(-amount)
    wallet = wallet_of(call)
    id = next(wallet.ids)
    time = f"{datetime.fromtimestamp(now // SECOND, UTC):%Y-%m-%d %H:%M:%S}"
    row: Json = {
        "id": f"{id:032x}",
        "amount": fixed(amount),
        "transactionFee": "0",
        "coin": coin,
        "status": 6,
        **{
            name: params[name]
            for name in ("address", "addressTag", "withdrawOrderId")
            if name in params
        },
        "txId": f"{id:064x}",
        "applyTime": time,
        "completeTime": time,
        "network": params.get("network", coin),
        "transferType": 0,
        "info": "",
        "confirmNo": 1,
        "walletType": wallet_type,
        "txKey": "",
    }
    wallet.withdrawals.append(Entry(now, row))
    return {"id": row["id"]}


@handles("wallet", "withdrawals")
def withdrawals(call: Call) -> list[Json]:
    ids = call.params.get("idList")
    entries = [e for e in wallet_of(call).withdrawals if ids is None or e.row["id"] in ids]
    days = 7 if "withdrawOrderId" in call.params else 90
    return _offset_page(call, entries, days, "coin", "status", "withdrawOrderId")


@handles("wallet", "withdrawWithTravelRule", "withdrawAsBroker")
def withdraw_with_travel_rule(call: Call) -> Json:
    withdraw(call)
    wallet = wallet_of(call)
    made, id = wallet.withdrawals[-1], next(wallet.ids)
    row = {**made.row, "trId": id, "travelRuleStatus": 0}
    row["withdrawalStatus"] = row.pop("status")
    wallet.travel_rule_withdrawals.append(Entry(made.time, row))
    return {"trId": id, "accepted": True, "info": "Withdraw request accepted"}


@handles("wallet", "travelRuleWithdrawals")
def travel_rule_withdrawals(call: Call) -> list[Json]:
    if "trId" in call.params or "txId" in call.params:
        raise not_simulated("A search by trId or txId")
    entries = wallet_of(call).travel_rule_withdrawals
    days = 7 if "withdrawOrderId" in call.params else 90
    filters = "coin", "network", "travelRuleStatus", "withdrawOrderId"
    return _offset_page(call, entries, days, *filters)


@handles("wallet", "deposits")
def deposits(call: Call) -> list[Json]:
    return _offset_page(call, wallet_of(call).deposits, 90, "coin", "status", "txId")


@handles("wallet", "fundingAssets")
def funding_assets(call: Call) -> list[Json]:
    untouched = dict.fromkeys(("locked", "freeze", "withdrawing", "btcValuation"), "0")
    return [
        {"asset": asset, "free": fixed(free), **untouched}
        for asset, free in wallet_of(call).funding.items()
        if free and call.params.get("asset", asset) == asset
    ]


@handles("wallet", "apiRestrictions")
def api_restrictions(call: Call) -> Json:
    return {
        "ipRestrict": False,
        "createTime": FIRST_TRADE_TIME,
        "enableReading": True,
        "enableWithdrawals": True,
        "enableInternalTransfer": True,
        "enableMargin": True,
        "enableFutures": True,
        "permitsUniversalTransfer": True,
        "enableVanillaOptions": True,
        "enableFixApiTrade": False,
        "enableFixReadOnly": False,
        "enableSpotAndMarginTrading": True,
        "enablePortfolioMarginTrading": True,
    }


@handles("wallet", "systemStatus")
def system_status(call: Call) -> Json:
    return {"status": 0, "msg": "normal"}
