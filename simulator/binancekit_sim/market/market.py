"""One symbol's matching engine, shared by spot and futures."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import accumulate

from ..clock import Clock
from ..values import ZERO, floor_to
from .book import Book
from .listing import Listing
from .records import Order, Trade
from .tape import Tape

# Called after every change, with its trades and their aggregates. It must not trade.
Watcher = Callable[[Sequence[Trade], Sequence[Trade]], None]


class Market:
    def __init__(self, listing: Listing, clock: Clock, seed: str, stride: int) -> None:
        self.listing = listing
        self.symbol = listing.symbol
        self.clock = clock
        self._stride = stride
        # Fills the book when it is first needed. Most runs look at one or two of the markets.
        self.stock_book: Callable[[Book], None] | None = None
        self.tape = Tape(listing, clock, seed)
        # The middle of the house's quotes; futures use it as mark and index price.
        self.fair_price = listing.opening_price
        # Spot's, once set. The filters then measure from it, not from the average price.
        self.reference_price: Decimal | None = None
        self.watchers: list[Watcher] = []
        self.kline_holes: list[range] = []
        # Called once the last or fair price may have moved. These may trade: stops hang here.
        self.triggers: list[Callable[[], None]] = []
        self._triggers_due = 0

    @cached_property
    def book(self) -> Book:
        book = Book(self._stride)
        if self.stock_book:
            self.stock_book(book)
        return book

    def lacks_kline(self, open_time: int) -> bool:
        return any(open_time in hole for hole in self.kline_holes)

    def submit(self, order: Order) -> None:
        """Match an order, then rest or expire what is left, as its time in force says."""
        trades: list[Trade] = []
        if order.time_in_force != "FOK" or self.can_fill(order):
            self._match(order, trades)
        if order.is_open:
            if order.price is None or order.time_in_force in ("IOC", "FOK"):
                self._end(order, "EXPIRED")
            else:
                self.book.add(order)
        self._announce(trades)

    def cancel(self, order: Order, status: str = "CANCELED") -> None:
        self._end(order, status)
        self._announce([])

    def fill(self, maker: Order, quantity: Decimal) -> None:
        """The house takes some of a resting order, whatever stands before it."""
        taker, trades = Order(not maker.is_buy, maker.price, quantity), []
        while taker.is_open and maker.is_open:
            trades.append(self._take(maker, taker))
        self._announce(trades)

    def execute(self, taker: Order) -> None:
        """The house fills a whole order at its price, away from the book."""
        maker = Order(not taker.is_buy, taker.price, taker.remaining)
        self._announce([self._trade(maker, taker, taker.remaining)])

    def would_take(self, order: Order) -> bool:
        best = self.book.best(not order.is_buy)
        return best is not None and _accepts(order, best.price)

    def shrink(self, order: Order, quantity: Decimal) -> None:
        """Lower an order's quantity, to more than it has traded. It keeps its place."""
        if self.book.holds(order):
            cut = order.quantity - quantity
            if cut > order.hidden:
                self.book.reduce(order, cut - order.hidden)
            order.hidden = max(ZERO, order.hidden - cut)
        order.quantity = quantity
        self._announce([])

    def can_fill(self, order: Order) -> bool:
        offered = accumulate(quantity for _, quantity in self._offers(order))
        return any(total >= order.remaining for total in offered)

    def cost_of(self, order: Order) -> Decimal:
        """The quote amount that the order would move now, as far as the book goes."""
        cost, wanted = ZERO, order.remaining
        for price, quantity in self._offers(order):
            cost += min(wanted, quantity) * price
            wanted -= quantity
            if wanted <= 0:
                break
        return cost

    def quantity_for(self, order: Order, quote: Decimal) -> Decimal:
        """The most that the order could trade now without moving more than `quote`."""
        total = ZERO
        for price, quantity in self._offers(order):
            taken = min(quantity, floor_to(quote / price, self.listing.step))
            total += taken
            quote -= taken * price
            if taken < quantity:
                break
        return total

    def _offers(self, taker: Order) -> Iterator[tuple[Decimal, Decimal]]:
        """The prices and quantities that an order would meet, in turn."""
        for level in self.book.levels(not taker.is_buy):
            if not _accepts(taker, level.price):
                return
            hidden = ZERO
            for maker in level.orders:
                if not _is_self_trade(taker, maker):
                    hidden += maker.hidden
                    yield level.price, maker.shown
                elif taker.self_trade_mode != "EXPIRE_MAKER":
                    return
            if hidden:
                yield level.price, hidden

    def run_triggers(self) -> None:
        # A trigger's own trades queue another round, so that cascades do not recurse.
        self._triggers_due += 1
        if self._triggers_due > 1:
            return
        try:
            while self._triggers_due:
                self._triggers_due = 1
                for trigger in tuple(self.triggers):
                    trigger()
                self._triggers_due -= 1
        finally:
            self._triggers_due = 0

    def _match(self, taker: Order, trades: list[Trade]) -> None:
        while taker.is_open:
            level = self.book.best(not taker.is_buy)
            if level is None or not _accepts(taker, level.price):
                return
            maker = next(iter(level.orders))
            if taker.owner and _is_self_trade(taker, maker):
                taker.owner.prevented(taker, maker)
                if taker.self_trade_mode != "EXPIRE_TAKER":
                    self._end(maker, "EXPIRED_IN_MATCH")
                if taker.self_trade_mode != "EXPIRE_MAKER":
                    self._end(taker, "EXPIRED_IN_MATCH")
                continue
            trades.append(self._take(maker, taker))

    def _take(self, maker: Order, taker: Order) -> Trade:
        quantity = min(taker.remaining, maker.shown)
        self.book.reduce(maker, quantity)
        return self._trade(maker, taker, quantity)

    def _trade(self, maker: Order, taker: Order, quantity: Decimal) -> Trade:
        assert maker.price is not None
        trade = self.tape.record(maker.price, quantity, maker.is_buy)
        for order in (maker, taker):
            order.executed += quantity
            order.executed_quote += quantity * maker.price
            order.status = "PARTIALLY_FILLED" if order.remaining else "FILLED"
        if maker.hidden and not maker.shown:
            # An iceberg's next part joins the back of the queue.
            self.book.add(maker)
        for order in (maker, taker):
            if order.owner:
                order.owner.filled(order, trade, order is maker)
        return trade

    def _end(self, order: Order, status: str) -> None:
        if self.book.holds(order):
            self.book.reduce(order, order.shown)
        order.status = status
        if order.owner:
            order.owner.ended(order)

    def _announce(self, trades: list[Trade]) -> None:
        aggregates = self.tape.aggregate(trades) if trades else ()
        for watcher in self.watchers:
            watcher(trades, aggregates)
        if trades:
            self.run_triggers()


def _is_self_trade(taker: Order, maker: Order) -> bool:
    return taker.self_trade_mode != "NONE" and maker.owner is taker.owner


def _accepts(order: Order, price: Decimal) -> bool:
    return order.price is None or (price <= order.price if order.is_buy else price >= order.price)
