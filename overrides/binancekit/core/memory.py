"""What a client remembers of its own orders, to tell apart those that share a client id."""

from __future__ import annotations

import threading
from collections import OrderedDict, deque
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from msgspec import Struct

from binancekit.errors import DecodeError
from binancekit.wire.decoding import parse_json

FORMER_ID = "origClientOrderId"
_FORMER_ID = f'"{FORMER_ID}"'.encode()
_REMEMBERED_IDS = 10_000
_REMEMBERED_NAMESAKES = 32
_REMEMBERED_REPLIES = 2_000


class Placed(Struct, frozen=True):
    """This client's last order under a client id that its caller chose."""

    order_id: Any  # a number, but text for a withdrawal
    monotonic: float  # when its reply came
    earlier: tuple[Any, ...] = ()  # the ids of the orders before it


class Rename(Struct, frozen=True):
    """A cancel or an amendment of ours that took an order's client id away."""

    order_id: int
    former_id: str
    sent_at: int


class Memory:
    def __init__(self) -> None:
        # The key has the look-up too, since each kind of order has ids of its own.
        self._placed: OrderedDict[tuple[str, object, str], Placed] = OrderedDict()
        self._lock = threading.Lock()
        # These are parsed only when something is in doubt, so that a cancel pays almost nothing.
        self._replies: deque[tuple[int, bytes]] = deque(maxlen=_REMEMBERED_REPLIES)

    def last_placed(self, lookup: str, symbol: object, client_id: str) -> Placed | None:
        return self._placed.get((lookup, symbol, client_id))

    def note_placed(self, key: tuple[str, object, str], order_id: object, now: float) -> None:
        with self._lock:
            last = self._placed.pop(key, None)
            earlier = (*last.earlier, last.order_id)[-_REMEMBERED_NAMESAKES:] if last else ()
            self._placed[key] = Placed(order_id, now, earlier)
            if len(self._placed) > _REMEMBERED_IDS:
                self._placed.popitem(last=False)

    def note_reply(self, body: bytes, sent_at: int | None) -> None:
        if _FORMER_ID in body:
            self._replies.append((sent_at or 0, body))

    def renames(self, symbol: object, mentioned: object) -> Iterator[Rename]:
        """The renames on a symbol, oldest first, in the replies that mention an id."""
        needle = str(mentioned).encode()
        for sent_at, body in self._replies.copy():
            with suppress(DecodeError):
                for order in _renamed_in(parse_json(body)) if needle in body else ():
                    if order.get("symbol") == symbol and str(order.get("orderId")).isdecimal():
                        yield Rename(int(order["orderId"]), str(order[FORMER_ID]), sent_at)


def _renamed_in(value: object) -> Iterator[dict[str, Any]]:
    if isinstance(value, dict):
        if FORMER_ID in value:
            yield value
        value = list(value.values())
    for inner in value if isinstance(value, list) else ():
        yield from _renamed_in(inner)
