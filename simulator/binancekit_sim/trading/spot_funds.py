"""An account's balances, and what its orders set aside."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from ..values import SATOSHI, ZERO, Json, fixed, floor_to
from . import spot_routing
from .spot_orders import SpotTicket

COMMISSION = Decimal("0.001")


@dataclass(slots=True)
class Balance:
    free: Decimal = ZERO
    locked: Decimal = ZERO

    @property
    def total(self) -> Decimal:
        return self.free + self.locked


class Funds:
    def __init__(self, opening: Mapping[str, int]) -> None:
        self.balances: defaultdict[str, Balance] = defaultdict(Balance)
        self._changed: dict[str, None] = {}
        for asset, amount in opening.items():
            self.balances[asset].free = Decimal(amount)

    def __getitem__(self, asset: str) -> Balance:
        """Looking at an asset does not add it to the account."""
        return self.balances.get(asset) or Balance()

    def copy(self) -> "Funds":
        funds = Funds({})
        funds.balances.update({a: Balance(b.free, b.locked) for a, b in self.balances.items()})
        return funds

    def add(self, asset: str, amount: Decimal) -> None:
        self.balances[asset].free += amount
        self._changed[asset] = None

    def hold(self, order: SpotTicket, amount: Decimal) -> None:
        """Make `amount` what is set aside for the order."""
        if change := amount - order.reserved:
            order.reserved = amount
            self.add(order.spent_asset, -change)
            self.balances[order.spent_asset].locked += change

    def take_changes(self) -> list[str]:
        changed, self._changed = self._changed, {}
        return list(changed)

    def event_rows(self, assets: Iterable[str]) -> list[Json]:
        return [{"a": a, "f": fixed(self[a].free), "l": fixed(self[a].locked)} for a in assets]


def quote_amount(price: Decimal, quantity: Decimal) -> Decimal:
    """Balances have eight places, and a product may have more."""
    return floor_to(price * quantity, SATOSHI)


def need(order: SpotTicket) -> Decimal:
    """The most that the rest of an order can spend, as far as can be known."""
    if not order.is_buy:
        return order.remaining
    if order.price is not None:
        return quote_amount(order.price, order.remaining)
    if order.working_time < 0 and (order.is_stop or order.status == "PENDING_NEW"):
        return quote_amount(order.expected_price, order.remaining)
    cost_of = spot_routing.cost_of if order.route else order.market.cost_of
    return order.quote_quantity or floor_to(cost_of(order), SATOSHI)


def needs(orders: Iterable[SpotTicket]) -> dict[SpotTicket, Decimal]:
    """Only one order of an OCO pair can trade, so the first holds enough for either."""
    amounts: dict[SpotTicket, Decimal] = {}
    for order in orders:
        amounts[order] = need(order)
        if order.rival and order.rival in amounts:
            amounts[order.rival], amounts[order] = max(amounts[order.rival], amounts[order]), ZERO
    return amounts
