"""Controls that move an account's money from outside, and leave the exchange's record of it."""

from collections.abc import Callable
from decimal import Decimal

from ..accounts import Account
from ..clock import check_time
from ..exchange import Exchange
from ..trading import statements
from ..trading.margin import MarginDesk
from ..trading.spot import SpotDesk
from ..values import SATOSHI, ZERO, Json, Number, floor_to, parse_amount
from .base import ControlBase


class PayoutControls(ControlBase):
    """Each changes the spot account now. Its record is dated `time`, in epoch milliseconds."""

    def add_dividend(
        self, asset: str, amount: Number, time: int | None = None, *, api_key: str | None = None
    ) -> None:
        """Pay an airdrop or another distribution. A negative amount takes one back."""
        value = _amount(amount, signed=True)
        row = statements.dividend(asset, value)
        self._post("dividends", row, {asset: value}, time, api_key)

    def add_reward(
        self,
        asset: str,
        amount: Number,
        time: int | None = None,
        *,
        source: str = "flexible",
        api_key: str | None = None,
    ) -> None:
        """Pay a reward of Simple Earn or staking.

        `source` is flexible, locked, bfusd, rwusd, onchain, soft or boost; or else wbeth or bnsol,
        whose rewards raise the token's worth, and change no balance.
        """
        value = _amount(amount)
        row = statements.reward(source, asset, value)
        changes = {} if source in statements.ACCRUING else {asset: value}
        self._post(f"{source}Rewards", row, changes, time, api_key)

    def add_payment(
        self, asset: str, amount: Number, time: int | None = None, *, api_key: str | None = None
    ) -> None:
        """Receive a payment through Pay or, if the amount is negative, make one."""
        value = _amount(amount, signed=True)
        self._post("pay", statements.payment(asset, value), {asset: value}, time, api_key)

    def add_fiat_transfer(
        self,
        currency: str,
        amount: Number,
        time: int | None = None,
        *,
        fee: Number = 0,
        api_key: str | None = None,
    ) -> None:
        """Deposit a national currency or, if the amount is negative, withdraw it, less `fee`."""
        value = _amount(amount, signed=True)
        charge = _fee(fee, abs(value))
        row = statements.fiat_order(currency, abs(value), charge)
        change = value - charge if value > 0 else value
        self._post(f"fiatOrders{int(value < 0)}", row, {currency: change}, time, api_key)

    def add_fiat_trade(
        self,
        asset: str,
        quantity: Number,
        currency: str,
        price: Number,
        time: int | None = None,
        *,
        fee: Number = 0,
        by_card: bool = False,
        api_key: str | None = None,
    ) -> None:
        """Buy crypto for a national currency or, if the quantity is negative, sell it."""
        size, rate = _amount(quantity, signed=True), _amount(price)
        worth = floor_to(size * rate, SATOSHI)
        charge = _fee(fee, abs(worth))
        if by_card and size < 0:
            raise ValueError("Only a purchase can be by card")
        row = statements.fiat_payment(asset, size, currency, worth + charge, rate, charge, by_card)
        changes = {asset: size} | ({} if by_card else {currency: -worth - charge})
        self._post(f"fiatPayments{int(size < 0)}", row, changes, time, api_key)

    def charge_interest(
        self, asset: str, amount: Number, *, isolated: str | None = None, api_key: str | None = None
    ) -> None:
        """Add interest to a margin loan, of the cross account or of an `isolated` pair."""
        value = _amount(amount)

        def charge(exchange: Exchange) -> None:
            desk = self._desk(exchange, "margin", api_key, isolated)
            assert isinstance(desk, MarginDesk)
            if not (principal := desk.debts.get(asset)):
                raise ValueError(f"The account owes no {asset}")
            desk.debts[asset] += value
            row = statements.interest(asset, principal, value, isolated)
            self._account(exchange, api_key).wallet.note("interest", row, exchange.clock.now())

        self._change(charge)

    def _post(
        self,
        history: str,
        row: Callable[[int, int], Json],
        changes: dict[str, Decimal],
        time: int | None,
        api_key: str | None,
    ) -> None:
        if time is not None:
            check_time("time", time)

        def post(exchange: Exchange) -> None:
            account = self._account(exchange, api_key)
            _apply(account, changes)
            account.wallet.note(history, row, exchange.clock.now() if time is None else time)

        self._change(post)


def _apply(account: Account, changes: dict[str, Decimal]) -> None:
    desk = account.desks["spot"]
    assert isinstance(desk, SpotDesk)
    for asset, change in changes.items():
        if not asset:
            raise ValueError("An asset needs a name")
        if desk.funds[asset].free + change < ZERO:
            raise ValueError(f"The spot account has too little {asset}")
    for asset, change in changes.items():
        desk.credit(asset, change)


def _amount(given: Number, *, signed: bool = False) -> Decimal:
    is_negative = signed and str(given).startswith("-")
    value = parse_amount("amount", str(given)[1:] if is_negative else given)
    if not value or value % SATOSHI:
        raise ValueError(f"An amount must not be 0, and has up to 8 places; not {given!r}")
    return -value if is_negative else value


def _fee(given: Number, amount: Decimal) -> Decimal:
    fee = parse_amount("fee", given)
    if fee >= amount or fee % SATOSHI:
        raise ValueError("fee must be less than the amount, and has up to 8 places")
    return fee
