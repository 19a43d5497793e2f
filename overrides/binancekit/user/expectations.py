"""The orders that this client placed, and that its account's stream has yet to show. No I/O."""

from __future__ import annotations

import re
from math import inf

from attrs import define

from binancekit.clock import Clock

# The exchange's events lag behind its replies when it is busy.
EVENT_ALLOWANCE = 5.0

# Any other id may be escaped in an event, and so cannot be looked for as it is.
_PLAIN_ID = re.compile(r"[\w.:-]+", re.ASCII)


@define(eq=False)
class _Order:
    mark: bytes  # what an event of this order contains
    flowed_at: float  # epoch seconds of the stream's last event before it
    sent_at: float  # monotonic, as is `due_at`
    due_at: float = inf


class Expectations:
    """Any thread may place orders. Each step is one operation on a dict, so no lock is needed."""

    def __init__(self, clock: Clock, *, events_have_client_id: bool = True) -> None:
        self._events_have_client_id = events_have_client_id
        self._clock = clock
        self._flowed_at = self._clock.time()
        self._orders: dict[_Order, None] = {}

    def on_sending(self, client_id: str | None) -> object:
        is_plain = client_id is not None and _PLAIN_ID.fullmatch(client_id)
        mark = f'"{client_id}"'.encode() if is_plain and self._events_have_client_id else b""
        order = _Order(mark, self._flowed_at, self._clock.monotonic())
        self._orders[order] = None
        return order

    def on_outcome(self, token: object, *, accepted: bool) -> None:
        assert isinstance(token, _Order)
        if accepted:
            token.due_at = self._clock.monotonic() + EVENT_ALLOWANCE
        else:
            self._orders.pop(token, None)

    def on_event(self, event: bytes, arrived: float) -> None:
        self._flowed_at = arrived
        for order in self._orders.copy():
            if order.mark in event:
                self._orders.pop(order, None)

    @property
    def due_at(self) -> float:
        """The monotonic time at which the first event is overdue."""
        return min((order.due_at for order in self._orders.copy()), default=inf)

    def look_again_at(self, now: float) -> float:
        """No order is overdue before this time, even one that is accepted meanwhile."""
        return min(self.due_at, now + EVENT_ALLOWANCE)

    def missing_since(self) -> float:
        """The epoch time from which events may be missing, or infinity if every order was shown."""
        lead = self._clock.time() - self._clock.monotonic()  # the wall may have been set back
        orders = self._orders.copy()
        return min((min(order.flowed_at, order.sent_at + lead) for order in orders), default=inf)

    def start_over(self) -> None:
        """Events flow from now on, and a Gap has covered any that came before."""
        self._orders.clear()
        self._flowed_at = self._clock.time()
