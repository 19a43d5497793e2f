"""Where the ledger's records live, and so who shares a budget."""

from __future__ import annotations

import os
import threading
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable
from typing import Any, TypeVar

import msgspec

from binancekit.clock import Clock
from binancekit.hooks import log
from binancekit.limits.ledger import Record

T = TypeVar("T")
Keys = tuple[str, str]  # of an IP address's record, and an account's
FORMAT_VERSION = 1
_RETRY_SECONDS = 2.0


class StoreUnavailable(Exception):
    """A shared store cannot be read or written now."""


def decode_record(stored: bytes | msgspec.Raw | None) -> Record | None:
    return msgspec.json.decode(stored, type=Record) if stored else None


class Store:
    """Records in this process's memory."""

    blocking = False
    degraded = False

    def __init__(self) -> None:
        self._records: defaultdict[str, Record] = defaultdict(Record)
        self._lock = threading.Lock()

    def update(self, keys: Keys, change: Callable[..., T], *arguments: Any) -> T:
        """Atomically call `change(ip, account, *arguments)`, which may alter both records."""
        with self._lock:
            return change(self._records[keys[0]], self._records[keys[1]], *arguments)

    def after_fork(self) -> None:
        self._lock = threading.Lock()


class SharedStore(Store, ABC):
    """Records kept elsewhere. The last ones seen stand in while that place is out of reach."""

    blocking = True

    def __init__(self, name: str, clock: Clock | None = None) -> None:
        super().__init__()
        self._name = name
        self._clock = clock or Clock()
        self._retry_at = 0.0
        self._kept_apart: set[str] = set()

    @abstractmethod
    def _transact(self, keys: Keys, change: Callable[[list[Record | None]], list[Record]]) -> None:
        """Replace the stored records atomically. `change` may be called more than once."""

    def update(self, keys: Keys, change: Callable[..., T], *arguments: Any) -> T:
        with self._lock:
            if self._clock.monotonic() >= self._retry_at:
                was_degraded, self.degraded = self.degraded, False
                try:
                    result = self._update_shared(keys, change, arguments)
                except StoreUnavailable as error:
                    self.degraded = True
                    self._retry_at = self._clock.monotonic() + _RETRY_SECONDS
                    if not was_degraded:
                        log.warning(
                            "the limit store %s is out of reach (%s); using a cautious budget",
                            self._name,
                            error,
                        )
                else:
                    if was_degraded:
                        log.warning("the limit store %s is back", self._name)
                    return result
            self._kept_apart.update(keys)
            return change(self._records[keys[0]], self._records[keys[1]], *arguments)

    def _update_shared(self, keys: Keys, change: Callable[..., T], arguments: tuple[Any, ...]) -> T:
        attempts: list[tuple[list[Record], T]] = []

        def apply(stored: list[Record | None]) -> list[Record]:
            records = [record or Record() for record in stored]
            for key, record, found in zip(keys, records, stored, strict=True):
                # A store that restarted empty must not hand out a spent budget again.
                if found is None or key in self._kept_apart:
                    record.absorb(self._records[key])
            attempts.append((records, change(*records, *arguments)))
            return records

        self._transact(keys, apply)
        records, result = attempts[-1]
        self._records.update(zip(keys, records, strict=True))
        self._kept_apart.difference_update(keys)
        return result


_stores: dict[str, Store] = {}


def open_store(url: str | None) -> Store:
    """The process's one store for this URL. Nothing is connected to yet."""
    if url is not None and not isinstance(url, str):
        raise TypeError(f"limits must be a URL, not {type(url).__name__}")
    url = "memory:" if url is None else url
    return _stores.get(url) or _stores.setdefault(url, _new_store(url))


def _new_store(url: str) -> Store:
    scheme = url.partition(":")[0]
    if scheme == "memory":
        return Store()
    if scheme == "file":
        from binancekit.limits.file_store import FileStore

        return FileStore(url)
    if scheme in ("redis", "rediss", "unix"):
        from binancekit.limits.redis_store import RedisStore

        return RedisStore(url)
    raise ValueError("limits must start with memory:, file:, redis://, rediss:// or unix://")


def _after_fork() -> None:
    for store in _stores.values():
        store.after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
