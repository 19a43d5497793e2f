"""Events that tests have ordered lost, on sockets that otherwise stay healthy."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any

from ..faults import Faults

# The topic of an account's events, whether a listen key or the WebSocket API carries them.
USER = "user"
HEALED_BY = ("subscription", "connection")


@dataclass(frozen=True)
class Topics:
    """The streams whose names match `pattern`, in one product or in all."""

    pattern: str
    product: str | None

    def __post_init__(self) -> None:
        if not self.pattern:
            raise ValueError(f"topic must be a stream's name, such as 'btcusdt@trade', or {USER!r}")

    def include(self, product: str, topic: str) -> bool:
        return self.product in (None, product) and fnmatchcase(topic, self.pattern)


@dataclass(eq=False)
class _Mute:
    healed_by: str | None
    # The connections that were open when it began.
    connections: set[object]
    renewed: set[tuple[object, str]] = field(default_factory=set)

    def silences(self, connection: object, topic: str) -> bool:
        if self.healed_by is None:
            return True
        return connection in self.connections and (connection, topic) not in self.renewed


class Losses:
    """Every event passes through here on its way to each connection."""

    def __init__(self, faults: Faults) -> None:
        self._faults = faults
        self._mutes: dict[Topics, _Mute] = {}
        self._skips: dict[Topics, int] = {}
        # An account's event comes once for each listener, and must count as one.
        self._last_user_event: tuple[Any, Any] = (None, None)

    def mute(self, topics: Topics, healed_by: str | None, connections: Iterable[object]) -> None:
        if healed_by is not None and healed_by not in HEALED_BY:
            raise ValueError(f"healed_by must be None or one of {HEALED_BY}, not {healed_by!r}")
        self._mutes[topics] = _Mute(healed_by, set(connections))

    def unmute(self, pattern: str | None) -> None:
        self._mutes = {t: m for t, m in self._mutes.items() if pattern not in (None, t.pattern)}

    def skip(self, topics: Topics, count: int) -> None:
        if count < 1:
            raise ValueError(f"n must be at least 1, not {count}")
        self._skips[topics] = self._skips.get(topics, 0) + count

    def clear(self) -> None:
        self._mutes.clear()
        self._skips.clear()

    def subscribed(self, connection: object, topic: str) -> None:
        for mute in self._mutes.values():
            if mute.healed_by == "subscription":
                mute.renewed.add((connection, topic))

    def reaches(self, connection: object, product: str, topic: str) -> bool:
        return not self._mutes or not any(
            topics.include(product, topic) and mute.silences(connection, topic)
            for topics, mute in self._mutes.items()
        )

    def outgoing(self, product: str, topic: str, event: Any) -> Any | None:
        """Return the event as it is to be sent, or None if it is skipped."""
        if topic == USER and event is self._last_user_event[0]:
            return self._last_user_event[1]
        sent = None if self._skips_one(product, topic) else self._faults.change_event(topic, event)
        if topic == USER:
            self._last_user_event = event, sent
        return sent

    def _skips_one(self, product: str, topic: str) -> bool:
        for topics in self._skips:
            if topics.include(product, topic):
                self._skips[topics] -= 1
                if not self._skips[topics]:
                    del self._skips[topics]
                return True
        return False
