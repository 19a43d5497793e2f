"""The rows in which the exchange records money that did not move by an order."""

from collections.abc import Callable
from decimal import Decimal

from ..values import ZERO, Json, fixed

# Makes a row, given its id and its time.
Row = Callable[[int, int], Json]
ACCRUING = {"wbeth": "ETH", "bnsol": "SOL"}
_NOTHING = fixed(ZERO)


def dividend(asset: str, amount: Decimal) -> Row:
    row = {"asset": asset, "amount": fixed(abs(amount)), "direction": 1 if amount > 0 else -1}
    return lambda id, time: {"id": id, "tranId": id, "divTime": time, "enInfo": "Airdrop", **row}


def reward(source: str, asset: str, amount: Decimal) -> Row:
    """There are no positions behind these rewards, so holdings and rates are 0."""
    paid, rate = fixed(amount), {"annualPercentageRate": _NOTHING}
    locked = {"positionId": "1", "asset": asset, "amount": paid, "lockPeriod": "30"}
    accrued = {f"amountIn{asset}": paid, "holding": _NOTHING, f"holdingIn{asset}": _NOTHING, **rate}
    rows: dict[str, Json] = {
        "flexible": {"asset": asset, "rewards": paid, "projectId": f"{asset}001", "type": "BONUS"},
        "locked": {**locked, "type": "Locked Rewards"},
        "bfusd": {"rewardAsset": asset, "rewardsAmount": paid, "BFUSDPosition": _NOTHING, **rate},
        "rwusd": {"rewardsAmount": paid, "rwusdPosition": _NOTHING, **rate},
        "onchain": locked,
        "soft": {"asset": asset, "rewardAsset": asset, "rewards": paid, "avgAmount": _NOTHING},
        "boost": {"token": asset, "amount": paid, "status": "SUCCESS"},
        **dict.fromkeys(ACCRUING, accrued),
    }
    if source not in rows:
        raise ValueError(f"source must be one of {', '.join(rows)}, not {source!r}")
    if asset != (only := (ACCRUING | {"rwusd": "RWUSD"}).get(source, asset)):
        raise ValueError(f"A reward of {source} is counted in {only}")
    return lambda id, time: {"time": time, **rows[source]}


def payment(asset: str, amount: Decimal) -> Row:
    return lambda id, time: {
        "orderType": "C2C",
        "transactionId": f"P_{id:016d}",
        "transactionTime": time,
        "amount": fixed(amount),
        "currency": asset,
        "walletType": 2,
        "walletTypes": [2],
        "fundsDetail": [{"currency": asset, "amount": fixed(abs(amount))}],
    }


def _fiat(currency: str, fee: Decimal, fields: Json) -> Row:
    row = {"fiatCurrency": currency, "totalFee": fixed(fee), **fields}
    return lambda id, time: {"orderNo": f"{id:032x}", "createTime": time, "updateTime": time, **row}


def fiat_order(currency: str, amount: Decimal, fee: Decimal) -> Row:
    amounts = {"indicatedAmount": fixed(amount), "amount": fixed(amount - fee)}
    return _fiat(currency, fee, {**amounts, "method": "BankAccount", "status": "Successful"})


def fiat_payment(
    asset: str,
    quantity: Decimal,
    currency: str,
    cost: Decimal,
    price: Decimal,
    fee: Decimal,
    by_card: bool,
) -> Row:
    """`quantity` and `cost` are negative for a sale."""
    source, obtained = (cost, quantity) if quantity > 0 else (-quantity, -cost)
    row = {
        "cryptoCurrency": asset,
        "sourceAmount": fixed(source),
        "obtainAmount": fixed(obtained),
        "price": fixed(price),
        "status": "Completed",
    }
    if quantity > 0:
        row["paymentMethod"] = "Credit Card" if by_card else "Cash Balance"
    return _fiat(currency, fee, row)


def interest(asset: str, principal: Decimal, amount: Decimal, pair: str | None) -> Row:
    return lambda id, time: {
        "txId": id,
        "interestAccuredTime": time,
        "asset": asset,
        **({"isolatedSymbol": pair} if pair else {"rawAsset": asset}),
        "principal": fixed(principal),
        "interest": fixed(amount),
        "interestRate": fixed(amount / principal),
        "type": "PERIODIC",
    }
