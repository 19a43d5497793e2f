"""Finds the feed for a stream name, and keeps the live feeds going."""

from collections.abc import Mapping

from ..accounts import ListenKeys
from ..market.venue import Venue
from .feed import KINDS, Feed, Subscriber
from .user import UserFeed

# The venues behind each path prefix. Spot and COIN-M are told apart by symbol.
ROUTES = {"": ("spot", "coinm"), "public": ("usdm",), "market": ("usdm",), "private": ()}
_TIMER_SLACK = 0.01


class Hub:
    def __init__(self, venues: Mapping[str, Venue], listen_keys: ListenKeys) -> None:
        self._venues = venues
        self._listen_keys = listen_keys
        self._feeds: dict[tuple[str, str], Feed] = {}

    def subscribe(self, route: str, name: str, subscriber: Subscriber) -> bool:
        """Return whether it is a futures stream.

        As on the exchange, a name that means nothing on this route is taken and stays silent.
        """
        feed = self._feeds.get((route, name))
        if feed is None:
            feed = self._user_feed(route, name) or self._market_feed(route, name)
            if feed is None:
                return False
            self._feeds[route, name] = feed
            feed.open()
        feed.subscribers.append(subscriber)
        feed.joined()
        return feed.venue.is_futures

    def unsubscribe(self, route: str, name: str, subscriber: Subscriber) -> None:
        feed = self._feeds.get((route, name))
        if feed and subscriber in feed.subscribers:
            feed.subscribers.remove(subscriber)
            if not feed.subscribers:
                del self._feeds[route, name]
                feed.close()

    def flush(self, now: float | None = None) -> None:
        """Flush the feeds that are due at `now`, in monotonic seconds; by default, all."""
        for feed in self._feeds.values():
            if now is None:
                feed.flush()
            elif feed.period is not None and now >= feed.due:
                feed.due = now + feed.period - _TIMER_SLACK
                feed.flush()

    def _user_feed(self, route: str, name: str) -> Feed | None:
        value, _, events = name.partition("@")
        key = self._listen_keys.find(value)
        return UserFeed(key, events) if key and key.desk.stream_route == route else None

    def _market_feed(self, route: str, name: str) -> Feed | None:
        for product in ROUTES[route]:
            for kind in KINDS:
                if product not in kind.products or route not in ("", kind.route):
                    continue
                if match := kind.pattern.fullmatch(name):
                    venue, options = self._venues[product], match.groupdict()
                    markets = list(venue.markets.values())
                    if "symbol" in options:
                        markets = [m for m in markets if m.symbol.lower() == options["symbol"]]
                    if markets:
                        return kind.feed(name, venue, markets, options)
        return None
