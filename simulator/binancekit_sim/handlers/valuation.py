"""What each of an account's wallets is worth, at spot's last prices."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal

from ..accounts import Account
from ..errors import invalid
from ..gateway.calls import Call, handles
from ..market.options_listings import QUOTE
from ..trading.desk import Desk
from ..trading.futures import FuturesDesk
from ..trading.margin import CrossDesk, MarginDesk
from ..trading.options import OptionsDesk
from ..trading.spot import SpotDesk
from ..trading.spot_funds import Balance
from ..values import ZERO, Json, fixed

# An asset, the amount that is free, and the amount that is set aside.
Held = tuple[str, Decimal, Decimal]


def _equity(desk: Desk) -> Iterator[Held]:
    """Debts are taken off, and open positions count at their mark price."""
    if isinstance(desk, SpotDesk):
        debts = desk.debts if isinstance(desk, MarginDesk) else {}
        for asset, held in desk.funds.balances.items():
            yield asset, held.free - debts.get(asset, ZERO), held.locked
    elif isinstance(desk, FuturesDesk):
        for asset, wallet in desk.wallets.items():
            equity = wallet + sum(each.unrealized for each in desk.funds.positions_in(asset))
            free = min(equity, desk.funds.withdrawable(asset))
            yield asset, free, equity - free
    elif isinstance(desk, OptionsDesk):
        funds = desk.funds
        positions = sum(each.value for each in funds.holdings.values())
        yield QUOTE, funds.available, funds.initial_margin + positions


def _wallets(account: Account, margin: CrossDesk) -> dict[str, Iterable[Held]]:
    return {
        "Spot": _equity(account.desks["spot"]),
        "Funding": [(asset, free, ZERO) for asset, free in account.wallet.funding.items()],
        "Cross Margin": _equity(margin),
        "Isolated Margin": [held for pair in margin.pairs.values() for held in _equity(pair)],
        "USDⓈ-M Futures": _equity(account.desks["usdm"]),
        "COIN-M Futures": _equity(account.desks["coinm"]),
        "Options": _equity(account.desks["options"]),
    }


def _by_asset(holdings: Iterable[Held]) -> dict[str, Balance]:
    balances: defaultdict[str, Balance] = defaultdict(Balance)
    for asset, free, locked in holdings:
        balances[asset].free += free
        balances[asset].locked += locked
    return {asset: held for asset, held in balances.items() if held.free or held.locked}


@handles("wallet", "walletBalances")
def wallet_balances(call: Call) -> list[Json]:
    assert call.account
    margin = call.account.desks["margin"]
    assert isinstance(margin, CrossDesk)
    price = margin.price
    unit, bitcoin = price(call.params.get("quoteAsset", "BTC")), price("BTC")
    if not unit:
        raise invalid("quoteAsset")

    def detail(asset: str, held: Balance) -> Json:
        return {
            **dict.fromkeys(("asset", "assetName"), asset),
            "free": fixed(held.free),
            "locked": fixed(held.locked),
            **dict.fromkeys(("freeze", "withdrawing"), "0"),
            "btcValuation": fixed(held.total * price(asset) / bitcoin if bitcoin else ZERO),
        }

    rows = []
    for name, holdings in _wallets(call.account, margin).items():
        balances = _by_asset(holdings)
        worth = sum((held.total * price(asset) for asset, held in balances.items()), ZERO)
        row: Json = {"walletName": name, "activate": True, "balance": fixed(worth / unit)}
        if call.params.get("needBalanceDetail"):
            row["assetBalances"] = [detail(asset, held) for asset, held in balances.items()]
        rows.append(row)
    return rows
