"""Where the ledger's records live, and so who shares a budget."""

from __future__ import annotations

import os
import threading
import weakref
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, TypeVar

from binancekit.clock import Clock
from binancekit.limits.holds import Moment
from binancekit.limits.ledger import Record

if TYPE_CHECKING:
    from binancekit.limits.shared_store import Update

T = TypeVar("T")
Keys = tuple[str, str]  # the keys of an IP address's record and of an account's


class Store:
    """Records in this process's memory."""

    alone = False  # true while a change cannot see what other processes have spent

    def __init__(self) -> None:
        self._records: defaultdict[str, Record] = defaultdict(Record)
        self._lock = threading.Lock()
        _every_store.add(self)

    def update(self, keys: Keys, change: Callable[..., T], *arguments: object) -> T:
        """Atomically call `change(ip, account, *arguments)`, which may alter both records."""
        with self._lock:
            return change(self._records[keys[0]], self._records[keys[1]], *arguments)

    def submit(
        self, keys: Keys, urgent: bool, change: Callable[..., T], *arguments: object
    ) -> T | Update[T]:
        """Like `update`, but a store that would block returns an Update to wait for."""
        with self._lock:
            return change(self._records[keys[0]], self._records[keys[1]], *arguments)

    def moment(self, clock: Clock) -> Moment:
        """The present, on the clocks that everyone who shares this store can compare."""
        return Moment(clock.time(), {_boot_id(): clock.monotonic() + clock.time_asleep()})

    def after_fork(self) -> None:
        self._lock = threading.Lock()


@cache
def _boot_id() -> str:
    """Names this run of the machine. Where none is known, a reboot shows in the clock's reading."""
    try:
        with open("/proc/sys/kernel/random/boot_id") as file:
            return file.read().strip()
    except OSError:
        return "boot"


_every_store: weakref.WeakSet[Store] = weakref.WeakSet()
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
    for store in _every_store:
        store.after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
