"""Diffs, top levels and best quotes of the order book."""

from collections.abc import Sequence
from decimal import Decimal

from ..market import views
from ..market.book import Changes
from ..market.market import Market
from ..market.records import Trade
from ..values import Json
from .source import SYMBOL, MarketSource, stream

_SPOT_SPEED = r"(?:@(?P<speed>100|1000)ms)?"
_FUTURES_SPEED = r"(?:@(?P<speed>100|250|500)ms)?"
_LEVELS = r"(?P<levels>5|10|20)"


@stream("spot", f"{SYMBOL}@depth{_SPOT_SPEED}")
@stream("usdm coinm", f"{SYMBOL}@depth{_FUTURES_SPEED}", "public")
class DiffSource(MarketSource):
    def open(self) -> None:
        self.market = self.markets[0]
        self.period = int(self.options["speed"] or (250 if self.venue.is_futures else 1000)) / 1000
        self.changes: Changes = set()
        self._last_id = self.market.book.update_id
        self.market.book.trackers[self] = self.changes

    def joined(self) -> None:
        # A futures book starts from the event whose range holds the snapshot's id. Repeating a
        # level gives a newcomer such an event even when the market stands still.
        if self.venue.is_futures and (best := self.market.book.best(True)):
            self.market.book.touch(True, best.price)

    def close(self) -> None:
        del self.market.book.trackers[self]

    def flush(self) -> None:
        if self.changes:
            self.emit(self.event())
            self.changes.clear()
            self._last_id = self.market.book.update_id

    def event(self) -> Json:
        book = self.market.book
        event = self.head("depthUpdate", self.market)
        event.update(U=self._last_id + book.stride, u=book.update_id)
        if self.venue.is_futures:
            event.update(T=event["E"], pu=self._last_id, **self.market.listing.stream_marks)
        return {**event, "b": self.side(True), "a": self.side(False)}

    def side(self, is_buy: bool) -> list[list[str]]:
        listing, book = self.market.listing, self.market.book
        prices = sorted((price for side, price in self.changes if side == is_buy), reverse=is_buy)
        return [[listing.price(p), listing.quantity(book.quantity_at(is_buy, p))] for p in prices]


@stream("spot", f"{SYMBOL}@depth{_LEVELS}{_SPOT_SPEED}")
@stream("usdm coinm", f"{SYMBOL}@depth{_LEVELS}{_FUTURES_SPEED}", "public")
class TopLevelsSource(DiffSource):
    def event(self) -> Json:
        if self.venue.is_futures:
            return super().event()
        return views.depth(self.market, int(self.options["levels"]))

    def side(self, is_buy: bool) -> list[list[str]]:
        return views.levels(self.market, is_buy, int(self.options["levels"]))


@stream("spot usdm coinm", f"{SYMBOL}@bookTicker", "public")
@stream("usdm coinm", "!bookTicker", "public")
class BookTickerSource(MarketSource):
    watches = True

    def open(self) -> None:
        super().open()
        self._tops: dict[Market, tuple[Decimal, ...]] = {m: m.book.top() for m in self.markets}

    def changed(self, market: Market, trades: Sequence[Trade], aggregates: Sequence[Trade]) -> None:
        top = market.book.top()
        if top == self._tops[market]:
            return
        self._tops[market] = top
        event: Json = {"u": market.book.update_id, "s": market.symbol}
        event.update(zip("bBaA", views.best_quotes(market).values(), strict=True))
        if self.venue.is_futures:
            event = {**self.head("bookTicker", market), "T": self.venue.clock.now(), **event}
            event.update(market.listing.stream_marks)
        self.emit(event)
