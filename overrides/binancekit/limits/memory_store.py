"""The store of the ledger's records in this process's memory, on which the shared ones build."""

from __future__ import annotations

import threading
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Generic, TypeVar

from attrs import define

from binancekit.clock import Clock
from binancekit.limits.holds import Moment
from binancekit.limits.ledger import Record
from binancekit.support.forks import watch_forks

if TYPE_CHECKING:
    from concurrent.futures import Future

T = TypeVar("T")
Keys = tuple[str, str]  # the keys of an IP address's record and of an account's


@define(eq=False)
class Update(Generic[T]):
    """A change on its way to a shared store."""

    keys: Keys
    urgent: bool
    change: Callable[[Record, Record], T]
    update_alone: Callable[[Keys, Callable[[Record, Record], T]], T]
    future: Future[T]
    withdrawn: bool = False

    def result_now(self) -> T:
        """The store's answer, or else the result on the last records seen."""
        if self.future.done():
            return self.future.result()
        self.withdrawn = True
        return self.update_alone(self.keys, self.change)


class Store:
    """Records in this process's memory."""

    alone = False  # true while a change cannot see what other processes have spent
    is_shared = False
    is_remote = False

    def __init__(self) -> None:
        self._records: defaultdict[str, Record] = defaultdict(Record)
        self._lock = threading.Lock()
        watch_forks(self)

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

    def read_mode(self) -> bytes | None:
        """What `write_mode` left for guards. Unlike a record, it never expires."""
        return None

    def write_mode(self, mode: bytes) -> None:
        raise ValueError("other programs can see only a limit store that is a file or in Redis")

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
