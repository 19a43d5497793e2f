"""Finds the source for a stream name, and keeps the live sources going."""

from collections.abc import Mapping

from ..accounts import ListenKeys
from ..market.market import Market
from ..market.venue import Venue
from .examples import find_example
from .losses import Losses
from .source import KINDS, Source, Subscriber
from .user import UserSource

# An all-market name has no symbol, so a socket known to be COIN-M's takes it from this route.
COINM_ROUTE = "coinm"
# The venues behind each path prefix. Spot and COIN-M are told apart by symbol.
ROUTES = {
    "": ("spot", "coinm"),
    COINM_ROUTE: ("coinm",),
    "public": ("usdm", "options"),
    "market": ("usdm", "options"),
    "private": (),
    "pm": (),
    "equity": (),
    "w3w/wsa": (),
}
# Spot retired this name, so a socket that may be spot's must not get COIN-M's events for it.
_RETIRED = ("", "!ticker@arr")
_TIMER_SLACK = 0.01
# A route and a stream name.
Key = tuple[str, str]


class Hub:
    def __init__(
        self,
        venues: Mapping[str, Venue],
        listen_keys: ListenKeys,
        losses: Losses,
        *,
        examples: bool,
    ) -> None:
        self._examples = examples
        self._losses = losses
        self._venues = venues
        self._listen_keys = listen_keys
        self._sources: dict[Key, Source] = {}
        self._muted: set[Key] = set()
        # Also of names that have no source, since a replay may serve them.
        self.subscribers: dict[Key, list[Subscriber]] = {}

    def keys(self, product: str, name: str) -> list[Key]:
        """Where a product's stream is served; for an unknown name, wherever it might be."""
        routes = [route for route, products in ROUTES.items() if product in products]
        known = {k.route for k in KINDS if product in k.products and k.pattern.fullmatch(name)}
        return [(route, name) for route in known.intersection(routes) or routes]

    def mute(self, keys: set[Key]) -> None:
        """Silence the sources of these streams, and no others."""
        self._muted = keys
        for key, source in self._sources.items():
            source.muted = key in keys

    def subscribe(self, route: str, name: str, subscriber: Subscriber) -> bool:
        """Return whether it is a futures stream.

        As on the exchange, a name that means nothing on this route is taken and stays silent.
        """
        key = route, name
        self.subscribers.setdefault(key, []).append(subscriber)
        source = self._sources.get(key)
        if source is None:
            source = self._user_source(route, name) or self._market_source(route, name)
            if source is None and self._examples:
                source = find_example(route, name, self._venues["spot"])
            if source is None:
                return False
            self._sources[key] = source
            source.subscribers, source.muted = self.subscribers[key], key in self._muted
            source.losses = self._losses
            source.open()
        self._losses.subscribed(subscriber, source.topic)
        source.joined()
        return source.venue.is_futures

    def unsubscribe(self, route: str, name: str, subscriber: Subscriber) -> None:
        key = route, name
        self.subscribers[key].remove(subscriber)
        if not self.subscribers[key]:
            del self.subscribers[key]
            if source := self._sources.pop(key, None):
                source.close()

    def flush(self, now: float | None = None) -> None:
        """Flush the sources that are due at `now`, in monotonic seconds; by default, all."""
        for source in self._sources.values():
            if now is None:
                source.flush()
            elif source.period is not None and now >= source.due:
                source.due = now + source.period - _TIMER_SLACK
                source.flush()

    def _user_source(self, route: str, name: str) -> Source | None:
        value, _, events = name.partition("@")
        key = self._listen_keys.find(value)
        return UserSource(key, events) if key and key.desk.stream_route == route else None

    def _market_source(self, route: str, name: str) -> Source | None:
        if (route, name) == _RETIRED:
            return None
        for product in ROUTES[route]:
            for kind in KINDS:
                if product not in kind.products or route not in ("", COINM_ROUTE, kind.route):
                    continue
                if match := kind.pattern.fullmatch(name):
                    venue, options = self._venues[product], match.groupdict()
                    if markets := [m for m in venue.markets.values() if _is_named(m, options)]:
                        if options.keys() & {"symbol", "pair"}:
                            # Being named wakes a market.
                            markets = [venue.market(market.symbol) for market in markets]
                        return kind.source(name, venue, markets, options)
        return None


def _is_named(market: Market, options: Mapping[str, str]) -> bool:
    contract = market.listing.info.get("contractType", "")
    names = {"symbol": market.symbol, "pair": market.listing.pair, "contract": contract}
    return all(options[key] == name.lower() for key, name in names.items() if key in options)
