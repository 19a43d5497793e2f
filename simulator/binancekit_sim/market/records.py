"""Orders, trades and candles."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Protocol

from ..values import ZERO


@dataclass(slots=True)
class Trade:
    """One trade, or an aggregate of the trades from `first_id` to `last_id`."""

    id: int
    time: int
    price: Decimal
    quantity: Decimal
    buyer_is_maker: bool
    first_id: int
    last_id: int


class Owner(Protocol):
    """Told what the market does to an order, after the order's own fields are updated."""

    def filled(self, order: "Order", trade: Trade, is_maker: bool) -> None: ...

    def ended(self, order: "Order") -> None:
        """The order was cancelled or expired, and is off the book."""

    def prevented(self, taker: "Order", maker: "Order") -> None:
        """Two of the owner's orders met, and one or both are about to expire."""


@dataclass(slots=True, eq=False)
class Order:
    """What matching needs. `price` is None at market, and `owner` is None for the house."""

    is_buy: bool
    price: Decimal | None
    quantity: Decimal
    time_in_force: str = "GTC"
    owner: Owner | None = None
    self_trade_mode: str = "NONE"
    status: str = "NEW"
    executed: Decimal = ZERO
    executed_quote: Decimal = ZERO
    # An iceberg shows at most `peak` at a time; `hidden` is the rest, while it is on the book.
    peak: Decimal = ZERO
    hidden: Decimal = ZERO

    @property
    def remaining(self) -> Decimal:
        return self.quantity - self.executed

    @property
    def shown(self) -> Decimal:
        return self.remaining - self.hidden

    @property
    def is_open(self) -> bool:
        return self.status in ("NEW", "PARTIALLY_FILLED", "PENDING_NEW")

    @property
    def side(self) -> str:
        return "BUY" if self.is_buy else "SELL"


@dataclass(slots=True)
class Candle:
    """A run of trades, summed. With no trades, `count` is 0 and the ids are -1."""

    open: Decimal
    high: Decimal
    low: Decimal
    close: Decimal
    volume: Decimal = ZERO
    quote_volume: Decimal = ZERO
    buy_volume: Decimal = ZERO
    buy_quote_volume: Decimal = ZERO
    first_id: int = -1
    last_id: int = -1
    count: int = 0

    @classmethod
    def flat(cls, price: Decimal) -> "Candle":
        return cls(price, price, price, price)

    @classmethod
    def of(cls, trade: Trade) -> "Candle":
        price, quantity = trade.price, trade.quantity
        quote = price * quantity
        bought = (ZERO, ZERO) if trade.buyer_is_maker else (quantity, quote)
        return cls(price, price, price, price, quantity, quote, *bought, trade.id, trade.id, 1)

    @property
    def average(self) -> Decimal:
        return self.quote_volume / self.volume if self.volume else self.close

    def extend(self, later: "Candle") -> None:
        if not self.count:
            self.open, self.high, self.low = later.open, later.high, later.low
            self.first_id = later.first_id
        self.high = max(self.high, later.high)
        self.low = min(self.low, later.low)
        self.close = later.close
        self.volume += later.volume
        self.quote_volume += later.quote_volume
        self.buy_volume += later.buy_volume
        self.buy_quote_volume += later.buy_quote_volume
        self.last_id = later.last_id
        self.count += later.count
