"""What the ledger holds. Amounts are whole hundred-millionths, so no decimal context matters."""

from dataclasses import dataclass, field
from typing import NamedTuple

ONE = 10**8
DAY = 86_400_000
OPEN = ("NEW", "PARTIALLY_FILLED", "TRIGGERING", "TRIGGERED")


def text(amount):
    return f"{'-' * (amount < 0)}{abs(amount) // ONE}.{abs(amount) % ONE:08}"


def units(amount):
    """The inverse of `text`, which also takes a Decimal."""
    whole, _, part = (amount if isinstance(amount, str) else f"{amount:f}").partition(".")
    return int(whole + part.ljust(8, "0")[:8])


def as_of(history, moment):
    """The last entry of a history that is not after `moment`."""
    for entry in reversed(history):
        if entry.time <= moment:
            return entry
    return None


def between(history, start, end):
    """Every entry that stood at some moment of a span."""
    return [as_of(history, start - 1), *(each for each in history if start <= each.time <= end)]


class Refusal(Exception):
    def __init__(self, code, message, status=400):
        self.code, self.message, self.status = code, message, status


@dataclass(frozen=True, eq=False)
class Market:
    """One wallet, with its symbols and the rules of its history."""

    name: str
    kind: str  # "cash", "futures" or "options"
    symbols: tuple[str, ...]
    label: str = ""  # the `market` of the client's models
    trade_window: int | None = None
    keeps_trades: int | None = None
    keeps_unfilled: int | None = None
    has_stops: bool = False

    def assets(self, symbol):
        """The base asset, and the one that pays for it."""
        if "USD_" in symbol:
            return symbol[:3], symbol[:3]
        return symbol[:3], "USDT"


class State(NamedTuple):
    time: int
    status: str
    quantity: int
    price: int
    executed: int
    client_id: str
    placed_id: int | None = None  # of the order that a stop placed


class Holding(NamedTuple):
    """A balance's free and locked parts, or a position's size and entry price."""

    time: int
    amount: int
    other: int


@dataclass(eq=False)
class Order:
    market: Market
    symbol: str
    id: int
    side: str
    type: str
    time_in_force: str
    states: list[State]
    is_stop: bool = False
    is_routed: bool = False
    name: str = ""  # in the story
    sending: object = None  # the request that made it, if a bot did
    trades: list = field(default_factory=list)

    @property
    def now(self):
        return self.states[-1]

    @property
    def created(self):
        return self.states[0].time

    @property
    def is_open(self):
        return self.now.status in OPEN

    def is_forgotten(self, now):
        """Futures and options drop an ended order by its age: soon, if it never traded."""
        market, age = self.market, now - self.created
        if self.is_open or market.keeps_unfilled is None:
            return False
        traded = self.now.executed or self.now.placed_id
        return age > (market.keeps_trades if traded else market.keeps_unfilled)

    def __str__(self):
        kind = "stop" if self.is_stop else "order"
        return f"{kind} {self.name or '-'} ({self.market.name} {self.symbol} #{self.id})"


@dataclass(eq=False)
class Trade:
    order: Order
    id: int  # an allocation's id, for a routed order
    time: int
    price: int
    quantity: int
    fee: int
    fee_asset: str
    profit: int
    is_maker: bool
    sent_to: tuple = ()  # the bots whose streams were open at the time

    def __str__(self):
        return f"the fill of {text(self.quantity).rstrip('0')} (id {self.id}) of {self.order}"


class Income(NamedTuple):
    time: int
    id: int
    symbol: str
    type: str
    asset: str
    amount: int
    trade_id: int | None
