"""Until when this client's own orders can still act, which the panic button must wait for."""

from __future__ import annotations

from collections.abc import Collection
from math import inf
from typing import TYPE_CHECKING

from binancekit.clock import ServerClock
from binancekit.core.effects import Call, Flow
from binancekit.core.inquiry import recv_window_of
from binancekit.errors import ApiError, ConnectionFailed, OutcomeUnknown
from binancekit.support.forks import watch_forks

if TYPE_CHECKING:
    from binancekit.core.reconciler import Outcome

_SLACK_MS = 1000


class Underway:
    """Times are monotonic. A call that names no symbol, such as a batch, counts for all."""

    def __init__(self, clock: ServerClock) -> None:
        self._clock = clock
        self._answered: dict[str, float] = {}
        self._lost: dict[int, tuple[str, float]] = {}
        self.after_fork()
        watch_forks(self)

    def after_fork(self) -> None:
        self._flying: dict[int, str] = {}

    def follow(self, call: Call, flow: Flow[Outcome]) -> Flow[Outcome]:
        symbol = str(call.params.get("symbol") or "").upper()
        self._flying[id(call)] = symbol
        is_lost = True
        try:
            outcome = yield from flow
            items = outcome[1] if isinstance(outcome[1], list) else ()
            is_lost = any(isinstance(item, OutcomeUnknown) for item in items)
            return outcome
        except (ApiError, ConnectionFailed):
            is_lost = False
            raise
        finally:
            if call.timestamp is not None:
                self._answered[symbol] = now = self._clock.local.monotonic()
                if is_lost:
                    self._note_lost(call, call.timestamp, symbol, now)
            self._flying.pop(id(call), None)

    def acts_until(self, symbols: Collection[str]) -> float:
        """Infinite while an order is in flight. With no symbols, it is about all of them."""
        # In this order, a call that ends on another thread meanwhile is not missed.
        times = [(symbol, inf) for symbol in self._flying.copy().values()]
        times += [*self._lost.copy().values(), *self._answered.copy().items()]
        wanted = (time for symbol, time in times if not (symbol and symbols) or symbol in symbols)
        return max(wanted, default=-inf)

    def _note_lost(self, call: Call, sent_at: int, symbol: str, now: float) -> None:
        for key, (name, until) in self._lost.copy().items():
            if until < now:
                self._answered[name] = max(until, self._answered.get(name, until))
                self._lost.pop(key, None)
        left = sent_at + recv_window_of(call.params) + _SLACK_MS - self._clock.now()
        entry = symbol, now + left / 1000
        self._lost[id(entry)] = entry
