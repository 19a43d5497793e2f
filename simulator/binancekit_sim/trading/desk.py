"""What every product keeps for an account: its orders, its fills and who is listening."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from typing import Self, TypeVar

from ..errors import missing_either, unknown_order, wrong_client_id
from ..market.market import Market
from ..market.records import Order, Trade
from ..market.venue import Venue
from ..values import ZERO, Json
from .delays import Outbox, Replica

D = TypeVar("D", bound="Desk")


@dataclass(slots=True, eq=False, kw_only=True)
class Ticket(Order):
    """An account's order. `reserved` is the money still set aside for it."""

    market: Market
    type: str
    client_id: str = ""
    id: int = 0
    time: int = 0
    update_time: int = 0
    reserved: Decimal = ZERO
    position_side: str = "BOTH"
    # LIQUIDATION or ADL, on an order that the exchange placed itself.
    forced: str = ""
    fills: list["Fill"] = field(default_factory=list)


@dataclass(slots=True)
class Fill:
    order: Ticket
    trade: Trade
    is_maker: bool
    commission: Decimal
    commission_asset: str
    profit: Decimal = ZERO
    # The order's client id at the time. A later cancel or amendment may give it another.
    client_id: str = ""
    # Set where the router made the trade, and passed it on.
    allocation_id: int | None = None


@dataclass(frozen=True)
class Closure:
    """A position for the exchange to close. Without a `quantity`, it closes all of it."""

    kind: str
    market: Market
    quantity: Decimal | None
    position_side: str | None
    execution: str

    def __post_init__(self) -> None:
        if self.execution not in ("CALCULATED", "TRADE"):
            raise ValueError(f"execution must be CALCULATED or TRADE, not {self.execution!r}")

    def quantity_of(self, held: Decimal) -> Decimal:
        return checked_quantity(self.market, self.quantity, held)


def checked_quantity(market: Market, quantity: Decimal | None, most: Decimal) -> Decimal:
    """The quantity that a control asked for, or else the most."""
    if quantity is None:
        return most
    step = market.listing.step
    if not 0 < quantity <= most or quantity % step:
        raise ValueError(f"quantity must be a multiple of {step:f}, above 0 and up to {most:f}")
    return quantity


class Blotter:
    """An account's records on one symbol. The lists are oldest first."""

    def __init__(self) -> None:
        self.orders: list[Ticket] = []
        self.fills: list[Fill] = []
        self.open: dict[int, Ticket] = {}
        self.by_id: dict[int, Ticket] = {}
        # A client id is unique only among open orders, so this holds its latest bearer.
        self.by_client_id: dict[str, Ticket] = {}

    def snapshot(self) -> Callable[[], "Blotter"]:
        """Only open orders can change, and the lists only grow."""
        booked, filled = len(self.orders), len(self.fills)
        standing = {id: copy(order) for id, order in self.open.items()}
        for order in standing.values():
            order.fills = order.fills[:]

        def build() -> Blotter:
            past = Blotter()
            past.orders = [standing.get(order.id, order) for order in self.orders[:booked]]
            past.fills, past.open = self.fills[:filled], standing
            past.by_id = {order.id: order for order in past.orders}
            past.by_client_id = {o.client_id: o for o in (*past.orders, *standing.values())}
            return past

        return build


class Desk(ABC):
    """A subclass builds and checks a Ticket, calls `book`, and settles in the `on_` methods."""

    # The path prefix under which its listen key streams.
    stream_route = ""

    def __init__(self, venue: Venue) -> None:
        self.venue = venue
        self.clock = venue.clock
        self.update_time = self.clock.now()
        self.blotters: defaultdict[str, Blotter] = defaultdict(Blotter)
        self.listeners: list[Callable[[Json], None]] = []
        self.outbox = Outbox(self.clock, self.listeners)
        # Set while some reads lag.
        self.replica: Replica[Desk] | None = None

    def open_empty(self) -> None:
        """Take a new account's opening funds away, and leave no record that it had any."""
        for asset in self.state()["balances"]:
            self.set_balance(asset, Decimal(0))

    @abstractmethod
    def set_balance(self, asset: str, amount: Decimal) -> None: ...

    @abstractmethod
    def describe(self, order: Ticket) -> Json:
        """The order as a query returns it."""

    @abstractmethod
    def describe_fill(self, fill: Fill) -> Json:
        """The fill as the list of own trades returns it."""

    @abstractmethod
    def on_booked(self, order: Ticket) -> None: ...

    @abstractmethod
    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill: ...

    @abstractmethod
    def on_ended(self, order: Ticket) -> None: ...

    @property
    def is_watched(self) -> bool:
        """Whether events are worth building. A replica learns of changes from them."""
        return bool(self.listeners or self.replica)

    def family(self) -> list["Desk"]:
        """This account, and those that share its stream."""
        return [self]

    def addressed(self, params: Json) -> "Desk":
        """The member of the family that a request is for."""
        return self

    def isolated(self, market: Market) -> "Desk":
        """The account of one pair, which is opened if need be."""
        raise ValueError("This product has no isolated accounts")

    def force_close(self, closure: Closure) -> Ticket:
        raise ValueError("This product has no positions for the exchange to close")

    def state(self) -> Json:
        """The truth, for a test to compare with. A subclass fills in the rest."""
        orders = [self.describe(o) for b in self.blotters.values() for o in b.open.values()]
        orders.sort(key=lambda row: row["orderId"])
        return {"openOrders": orders, "openAlgoOrders": [], "balances": {}, "positions": []}

    def snapshot(self) -> Callable[[], Self]:
        """Returns what builds a copy of the desk as it is now, for reading only."""
        return partial(_rewound, self, self._rewinder())

    def _rewinder(self) -> Callable[[Self], None]:
        """Returns what sets a later copy back to now. A subclass adds the records of its own."""
        blotters = {symbol: blotter.snapshot() for symbol, blotter in self.blotters.items()}
        update_time = self.update_time

        def rewind(past: Self) -> None:
            past.update_time = update_time
            past.blotters = defaultdict(Blotter, {s: make() for s, make in blotters.items()})

        return rewind

    def is_open(self, symbol: str, client_id: str) -> bool:
        order = self.blotters[symbol].by_client_id.get(client_id)
        return order is not None and order.is_open

    def book(self, order: Ticket) -> None:
        """Enter an accepted order in the records. It trades once it is submitted to its market."""
        order.owner = self
        order.id = next(self.venue.order_ids)
        order.client_id = order.client_id or f"sim{order.id:019d}"
        order.time = order.update_time = self.update_time = self.clock.now()
        blotter = self.blotters[order.market.symbol]
        blotter.orders.append(order)
        blotter.open[order.id] = blotter.by_id[order.id] = order
        blotter.by_client_id[order.client_id] = order
        self.on_booked(order)

    def find(self, market: Market, params: Json) -> Ticket | None:
        """The order that `orderId` or `origClientOrderId` names."""
        blotter = self.blotters[market.symbol]
        client_id = params.get("origClientOrderId")
        if "orderId" not in params:
            if client_id is None:
                raise missing_either("origClientOrderId", "orderId")
            return blotter.by_client_id.get(client_id)
        order = blotter.by_id.get(params["orderId"])
        if order and not self.venue.is_futures and client_id not in (None, order.client_id):
            raise wrong_client_id()
        return order

    def find_open(self, market: Market, params: Json) -> Ticket:
        order = self.find(market, params)
        if order is None or not order.is_open:
            raise unknown_order()
        return order

    def open_orders(self, market: Market) -> list[Ticket]:
        return list(self.blotters[market.symbol].open.values())

    def publish(self, event: Json) -> None:
        if self.replica:
            self.replica.note_change()
        self.outbox.send(event)

    def filled(self, order: Order, trade: Trade, is_maker: bool) -> None:
        ticket = self._touch(order)
        fill = self.on_trade(ticket, trade, is_maker)
        fill.client_id = ticket.client_id
        ticket.fills.append(fill)
        self.blotters[ticket.market.symbol].fills.append(fill)

    def ended(self, order: Order) -> None:
        self.on_ended(self._touch(order))

    def prevented(self, taker: Order, maker: Order) -> None:  # noqa: B027
        """Only spot keeps a record of the matches that were prevented."""

    def _touch(self, order: Order) -> Ticket:
        assert isinstance(order, Ticket)
        order.update_time = self.update_time = self.clock.now()
        if not order.is_open:
            self.blotters[order.market.symbol].open.pop(order.id, None)
        return order


def _rewound(desk: D, rewind: Callable[[D], None]) -> D:
    past = copy(desk)
    rewind(past)
    return past
