"""An account's events, under a listen key."""

from ..accounts import ListenKey
from ..products import DESKS
from ..values import Json
from .losses import USER
from .source import Source


class UserSource(Source):
    period = 0.1

    def __init__(self, key: ListenKey, events: str) -> None:
        """`events` lists the types to send, such as "A/B"; if it is empty, all are sent."""
        super().__init__(key.value, key.desk.venue)
        kind = type(key.desk), key.desk.venue.name
        self.product = next((product for product in DESKS if DESKS[product] == kind), "portfolio")
        self.topic = USER
        self._events = events.split("/") if events else None
        self._key = key
        self._over = False

    def open(self) -> None:
        self._key.desk.listeners.append(self._forward)

    def close(self) -> None:
        self._key.desk.listeners.remove(self._forward)

    def flush(self) -> None:
        key, now = self._key, self._key.desk.clock.now()
        if not self._over and key.expires <= now:
            self._over = True
            # A key that its owner closed has no expiry time, and goes without notice.
            if key.expires:
                self.emit({"e": "listenKeyExpired", "E": now, "listenKey": key.value})

    def _forward(self, event: Json) -> None:
        self.flush()
        if not self._over and (self._events is None or event["e"] in self._events):
            self.emit(event)
