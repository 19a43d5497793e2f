"""What every product keeps for an account: its orders, its fills and who is listening."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal

from ..errors import missing_either, unknown_order, wrong_client_id
from ..market.market import Market
from ..market.records import Order, Trade
from ..market.venue import Venue
from ..values import ZERO, Json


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
    fills: list["Fill"] = field(default_factory=list)


@dataclass(slots=True)
class Fill:
    order: Ticket
    trade: Trade
    is_maker: bool
    commission: Decimal
    commission_asset: str
    profit: Decimal = ZERO


class Blotter:
    """An account's records on one symbol. The lists are oldest first."""

    def __init__(self) -> None:
        self.orders: list[Ticket] = []
        self.fills: list[Fill] = []
        self.open: dict[int, Ticket] = {}
        self.by_id: dict[int, Ticket] = {}
        # A client id is unique only among open orders, so this holds its latest bearer.
        self.by_client_id: dict[str, Ticket] = {}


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
        for listener in self.listeners:
            listener(event)

    def filled(self, order: Order, trade: Trade, is_maker: bool) -> None:
        ticket = self._touch(order)
        fill = self.on_trade(ticket, trade, is_maker)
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
