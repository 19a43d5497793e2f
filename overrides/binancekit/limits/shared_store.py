"""Records kept outside the process, updated in batches by one thread.

All the updates that are waiting go into the next transaction. So an order waits for the one in
progress and for its own, however many reads there are, and no caller ever waits on the store's I/O
for longer than it chooses.
"""

from __future__ import annotations

import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Any

import msgspec

from binancekit.clock import Clock
from binancekit.hooks import log
from binancekit.limits.ledger import Record
from binancekit.limits.memory_store import Keys, Store, T, Update

FORMAT_VERSION = 1
Change = Callable[[list[Record | None]], list[Record]]
_RETRY_SECONDS = 2.0
_IDLE_SECONDS = 1.0


class StoreUnavailable(Exception):
    """A shared store cannot be read or written now."""


def decode_record(stored: bytes | msgspec.Raw | None) -> Record | None:
    return msgspec.json.decode(stored, type=Record) if stored else None


class SharedStore(Store, ABC):
    """Records kept elsewhere. While that place is out of reach, the last ones seen are used."""

    is_shared = True
    _working: bool

    def __init__(self, name: str, clock: Clock | None = None) -> None:
        super().__init__()
        self.degraded = False
        self.name = name
        self._clock = clock or Clock()
        self._retry_at = 0.0
        self._late = False
        # This counts the local changes to each record that the store has not yet received.
        self._unsaved_changes: dict[str, int] = {}
        self._forget_worker()

    @abstractmethod
    def _transact(self, keys: Sequence[str], change: Change, urgent: bool) -> None:
        """Replace the stored records atomically. `change` may be called more than once."""

    def update(self, keys: Keys, change: Callable[..., T], *arguments: object) -> T:
        result = self.submit(keys, False, change, *arguments)
        return result.future.result() if isinstance(result, Update) else result

    def submit(
        self, keys: Keys, urgent: bool, change: Callable[..., T], *arguments: object
    ) -> T | Update[T]:
        def bound(ip: Record, account: Record) -> T:
            return change(ip, account, *arguments)

        update = Update(keys, urgent, bound, self.update_alone, Future())
        with self._lock:
            if self._clock.monotonic() < self._retry_at:
                return self._apply_locally(keys, update.change)
            if not self._working:
                threading.Thread(target=self._work, name="binancekit-limits", daemon=True).start()
                self._working = True
            self._waiting.append(update)
            self._wake.notify()
        return update

    def update_alone(self, keys: Keys, change: Callable[[Record, Record], T]) -> T:
        """Go on without the store, which hears of the change with the next update."""
        with self._lock:
            was_late, self._late = self._late, True
            result = self._apply_locally(keys, change)
        if not was_late and not self.degraded:
            log.warning("the limit store %s is slow; a call used a cautious budget", self.name)
        return result

    def after_fork(self) -> None:
        super().after_fork()
        self._forget_worker()

    def _forget_worker(self) -> None:
        """A forked child has neither the thread nor the callers whose updates were waiting."""
        self._waiting: list[Update[Any]] = []
        self._wake = threading.Condition(self._lock)
        self._working = False

    def _apply_locally(self, keys: Keys, change: Callable[[Record, Record], T]) -> T:
        self.alone = True
        for key in keys:
            self._unsaved_changes[key] = self._unsaved_changes.get(key, 0) + 1
        return change(self._records[keys[0]], self._records[keys[1]])

    def _work(self) -> None:
        while batch := self._next_batch():
            try:
                results = self._update_shared(batch) or self._update_locally(batch)
            except BaseException as error:  # the callers raise it; none may be left waiting
                for update in batch:
                    update.future.set_exception(error)
            else:
                for update, result in zip(batch, results, strict=True):
                    if not update.withdrawn:
                        update.future.set_result(result)

    def _next_batch(self) -> list[Update[Any]]:
        with self._lock:
            self._wake.wait_for(lambda: self._waiting, _IDLE_SECONDS)
            batch, self._waiting = self._waiting, []
            self._working = bool(batch)
            return batch

    def _update_locally(self, batch: list[Update[Any]]) -> list[object]:
        with self._lock:
            return [None if u.withdrawn else self._apply_locally(u.keys, u.change) for u in batch]

    def _update_shared(self, batch: list[Update[Any]]) -> list[object] | None:
        """Each update's result, or None if the store is out of reach."""
        if self._clock.monotonic() < self._retry_at:
            return None
        try:
            results = self._commit(batch)
        except StoreUnavailable as error:
            self._retry_at = self._clock.monotonic() + _RETRY_SECONDS
            if not self.degraded:
                message = "the limit store %s is out of reach (%s); using a cautious budget"
                log.warning(message, self.name, error)
            self.degraded = True
            return None
        if self.degraded:
            log.warning("the limit store %s is back", self.name)
            self.degraded = self._late = False
        return results

    def _commit(self, batch: list[Update[Any]]) -> list[object]:
        keys = list(dict.fromkeys(key for update in batch for key in update.keys))
        records: dict[str, Record] = {}
        absorbed: dict[str, int] = {}
        results: list[object] = []

        def apply(stored: list[Record | None]) -> list[Record]:
            with self._lock:
                self.alone = False
                absorbed.update(self._unsaved_changes)
                for key, found in zip(keys, stored, strict=True):
                    records[key] = found or Record()
                    # A store that restarted empty must not hand out a spent budget again.
                    if found is None or key in self._unsaved_changes:
                        records[key].absorb(self._records[key])
                results[:] = [
                    None if u.withdrawn else u.change(records[u.keys[0]], records[u.keys[1]])
                    for u in batch
                ]
            return list(records.values())

        self._transact(keys, apply, any(update.urgent for update in batch))
        with self._lock:
            for key, record in records.items():
                if self._unsaved_changes.get(key) == absorbed.get(key):
                    self._unsaved_changes.pop(key, None)
                else:  # a caller went on alone meanwhile
                    record.absorb(self._records[key])
                self._records[key] = record
        return results
