"""A stream's source, and how one is registered."""

import json
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol, TypeVar

import msgspec

from ..market.market import Market
from ..market.records import Trade
from ..market.venue import Venue
from .losses import Losses

SYMBOL = r"(?P<symbol>[^@!]+)"


class Subscriber(Protocol):
    combined: bool

    @property
    def backlog(self) -> int: ...

    def send(self, frame: bytes) -> None: ...

    def drop(self, code: int | None) -> None: ...


class Source:
    """One stream. It lives while it has subscribers, and they all get the same events."""

    # Seconds between calls of `flush`, or None for a source that emits as things happen.
    period: float | None = None
    # The hub sets this before it opens the source.
    losses: Losses

    def __init__(self, name: str, venue: Venue) -> None:
        self.venue = venue
        self.product, self.topic = venue.name, name
        self.subscribers: list[Subscriber] = []
        self.due = 0.0
        self.muted = False
        self._envelope = f'{{"stream":{json.dumps(name, ensure_ascii=False)},"data":'.encode()

    def open(self) -> None:
        """Called before the first subscriber joins."""

    def joined(self) -> None:
        """Called after any subscriber joins."""

    def close(self) -> None:
        """Called after the last subscriber leaves."""

    def flush(self) -> None:
        """Emit what has built up."""

    def emit(self, event: Any) -> None:
        if self.muted:
            return
        event = self.losses.outgoing(self.product, self.topic, event)
        if event is None:
            return
        bare = msgspec.json.encode(event)
        for subscriber in self.subscribers:
            if self.losses.reaches(subscriber, self.product, self.topic):
                subscriber.send(self._envelope + bare + b"}" if subscriber.combined else bare)


class MarketSource(Source):
    """A source of one symbol or, where its pattern has no `symbol` group, of all."""

    # Whether `changed` is called after each change of a market.
    watches: ClassVar[bool] = False

    def __init__(self, name: str, venue: Venue, markets: list[Market], options: dict[str, Any]):
        super().__init__(name, venue)
        self.markets = markets
        self.options = options
        self._watchers = {market: self._watcher(market) for market in markets if self.watches}

    def _watcher(self, market: Market) -> Callable[[Sequence[Trade], Sequence[Trade]], None]:
        return lambda trades, aggregates: self.changed(market, trades, aggregates)

    def open(self) -> None:
        for market, watcher in self._watchers.items():
            market.watchers.append(watcher)

    def close(self) -> None:
        for market, watcher in self._watchers.items():
            market.watchers.remove(watcher)

    def changed(self, market: Market, trades: Sequence[Trade], aggregates: Sequence[Trade]) -> None:
        """The book changed, with these trades if any."""

    def head(self, kind: str, market: Market) -> dict[str, Any]:
        return {"e": kind, "E": self.venue.clock.now(), "s": market.symbol}

    def emit_each(self, events: list[dict[str, Any]]) -> None:
        """Emit a symbol's event bare, and those of all symbols as one list."""
        if events:
            self.emit(events[0] if "symbol" in self.options else events)


@dataclass(frozen=True)
class StreamKind:
    products: list[str]
    pattern: re.Pattern[str]
    route: str
    source: type[MarketSource]


KINDS: list[StreamKind] = []
F = TypeVar("F", bound=type[MarketSource])


def stream(products: str, pattern: str, route: str = "market") -> Callable[[F], F]:
    """Register a source for the names that match. Only USD-M and options heed `route`."""

    def register(source: F) -> F:
        KINDS.append(StreamKind(products.split(), re.compile(pattern), route, source))
        return source

    return register
