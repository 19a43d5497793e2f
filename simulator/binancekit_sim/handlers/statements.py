"""Dust, and the histories of dividends, rewards, fiat, Pay and interest."""

from decimal import Decimal

from ..clock import DAY
from ..errors import Refusal, not_simulated, range_too_long, start_after_end
from ..gateway.calls import Call, handles
from ..trading.spot import SpotDesk
from ..values import SATOSHI, ZERO, Json, fixed, floor_to
from .wallet import wallet_of

_DUST_FEE = Decimal("0.02")
_MOST_DUST_IN_BTC = Decimal("0.001")
_SUCCESS = {"code": "000000", "message": "success", "success": True}
# Each list of rewards, with its product and the days that its window may span.
_REWARDS = {
    **dict.fromkeys(("flexibleRewards", "lockedRewards"), ("simple_earn", 30)),
    **dict.fromkeys(("bfusdRewards", "rwusdRewards"), ("simple_earn", 180)),
    **{
        f"{name}Rewards": ("staking", 90) for name in ["onchain", "soft", "boost", "wbeth", "bnsol"]
    },
}


def _rows(
    call: Call, history: str, usual: int, widest: int | None = None, kept: int | None = None
) -> list[Json]:
    """Newest first. The window is `usual` days unless given, and `widest` days at most."""
    params = call.params
    start, end = params.get("startTime", params.get("beginTime")), params.get("endTime")
    if end is None:
        end = call.now if start is None else start + usual * DAY
    start = end - usual * DAY if start is None else start
    if start > end:
        raise start_after_end()
    if widest and end - start > widest * DAY:
        raise range_too_long(widest * DAY)
    start = max(start, call.now - kept * DAY) if kept else start
    found = [e for e in wallet_of(call).histories[history] if start <= e.time <= end]
    rows = [entry.row for entry in sorted(found, key=lambda entry: entry.time)][::-1]
    return [row for row in rows if params.get("asset") in (None, row.get("asset"))]


def _page(rows: list[Json], number: int, size: int) -> list[Json]:
    return rows[(number - 1) * size : number * size]


def _numbered(call: Call, rows: list[Json]) -> Json:
    page = _page(rows, call.params.get("current", 1), call.params.get("size", 10))
    return {"total": len(rows), "rows": page}


@handles("wallet", "dividends")
def dividends(call: Call) -> Json:
    rows = _rows(call, "dividends", 180, 180)[: call.limit(20)]
    return {"total": len(rows), "rows": rows}


def _rewards(call: Call) -> Json:
    name, kind = call.operation_id, call.params.get("type")
    rows = _rows(call, name, 30, _REWARDS[name][1])
    return _numbered(call, [r for r in rows if kind in (None, "ALL", r.get("type", kind))])


for _name, (_product, _) in _REWARDS.items():
    handles(_product, _name)(_rewards)


@handles("pay", "transactions")
def payments(call: Call) -> Json:
    return {**_SUCCESS, "data": _rows(call, "pay", 90, 90, kept=540)[: call.limit(100)]}


@handles("fiat", "orders", "payments")
def fiat(call: Call) -> Json:
    params = call.params
    rows = _rows(call, f"fiat{call.operation_id.title()}{params['transactionType']}", 30)
    page = _page(rows, params.get("page", 1), params.get("rows", 100))
    return {**_SUCCESS, "total": len(rows), "data": page}


@handles("margin", "interestHistory")
def interest(call: Call) -> Json:
    rows = _rows(call, "interest", 7, 30, kept=180 if call.on_behalf else 90)
    pair = call.params.get("isolatedSymbol")
    return _numbered(call, [row for row in rows if row.get("isolatedSymbol") == pair])


@handles("wallet", "convertDustToBnb")
def convert_dust(call: Call) -> Json:
    if call.params.get("accountType", "SPOT") != "SPOT":
        raise not_simulated("The dust of a margin account")
    assert call.account
    desk, now = call.account.desks["spot"], call.now
    assert isinstance(desk, SpotDesk)
    price = call.account.portfolio.margin.price
    parts = []
    for asset in dict.fromkeys(call.params["asset"]):
        held = desk.funds[asset].free
        worth = floor_to(held * price(asset) / price("BNB"), SATOSHI)
        if asset == "BNB" or not worth or held * price(asset) > _MOST_DUST_IN_BTC * price("BTC"):
            raise Refusal(-5003, f"You don't have this asset as a small balance: {asset}.")
        fee = floor_to(worth * _DUST_FEE, SATOSHI)
        parts.append((asset, held, worth - fee, fee))
    gained, fees = (sum((part[index] for part in parts), ZERO) for index in (2, 3))
    for asset, held, _, _ in parts:
        desk.credit(asset, -held)
    desk.credit("BNB", gained)
    details = [
        {"fromAsset": asset, "amount": fixed(held), "operateTime": now}
        | {"transferedAmount": fixed(got), "serviceChargeAmount": fixed(fee)}
        for asset, held, got, fee in parts
    ]

    def logged(id: int, time: int) -> Json:
        return {
            "transId": id,
            "operateTime": time,
            "totalTransferedAmount": fixed(gained),
            "totalServiceChargeAmount": fixed(fees),
            "userAssetDribbletDetails": [{**row, "transId": id} for row in details],
        }

    id = wallet_of(call).note("dustSPOT", logged, now)
    return {
        "totalTransfered": fixed(gained),
        "totalServiceCharge": fixed(fees),
        "transferResult": [{**row, "tranId": id} for row in details],
    }


@handles("wallet", "dustLog")
def dust_log(call: Call) -> Json:
    history = f"dust{call.params.get('accountType', 'SPOT')}"
    rows = _rows(call, history, call.now // DAY)[:100]
    return {"total": len(rows), "userAssetDribblets": rows}
