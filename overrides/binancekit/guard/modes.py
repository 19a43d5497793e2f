"""The modes, and the one that `binancekit halt` leaves in a shared limit store."""

from __future__ import annotations

from math import inf
from typing import Literal, get_args

import msgspec

from binancekit.clock import Clock
from binancekit.limits.memory_store import Store
from binancekit.limits.shared_store import StoreUnavailable

Mode = Literal["active", "reduce_only", "halted"]
MODES: tuple[Mode, ...] = get_args(Mode)
_FRESH_SECONDS = 0.5


class _Stored(msgspec.Struct):
    version: Literal[1] = msgspec.field(name="binancekit_mode")
    mode: Mode


def strictest(*modes: Mode) -> Mode:
    return max(modes, key=MODES.index)


def store_mode(store: Store, mode: Mode) -> None:
    """Raises StoreUnavailable."""
    store.write_mode(msgspec.json.encode(_Stored(1, mode)))


class SharedMode:
    """One client's view of the stored mode. While that cannot be read, nothing may be added."""

    def __init__(self, store: Store, clock: Clock) -> None:
        self.is_remote = store.is_remote
        self._store = store
        self._clock = clock
        self._stored: Mode = "active"
        self._asked_at = -inf
        self.state: tuple[Mode, str] = "active", ""  # the mode, and the reason for it

    @property
    def is_stale(self) -> bool:
        return not 0 <= self._now() - self._asked_at < _FRESH_SECONDS

    def read_now(self) -> Mode:
        if self.is_stale:
            self.refresh()
        return self.state[0]

    def refresh(self) -> None:
        asked_at = self._now()
        try:
            data = self._store.read_mode()
            stored = "active" if data is None else msgspec.json.decode(data, type=_Stored).mode
        except (StoreUnavailable, msgspec.DecodeError, UnicodeDecodeError) as error:
            reason = f"the mode in the limit store cannot be read: {error}"
            self.state = strictest(self._stored, "reduce_only"), reason
            self._asked_at = self._now()  # or each reducing order would wait for a time-out
            return
        if asked_at >= self._asked_at or self.is_stale:  # another thread may know better
            self.state = stored, "`binancekit halt` set that, and `binancekit resume` lifts it"
            self._stored, self._asked_at = stored, asked_at

    def _now(self) -> float:
        return self._clock.monotonic()
