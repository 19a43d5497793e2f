"""The thread through which a client reaches its journal.

No caller touches the store itself, so an event loop never blocks and a cancel can stop waiting.
Requests are served in order, and those that wait together share one transaction.
"""

from __future__ import annotations

import os
import threading
from collections import deque
from concurrent.futures import Future
from typing import Any

from binancekit.core.effects import Await, Flow
from binancekit.errors import JournalError
from binancekit.journal.store import (
    ListInDoubt,
    LoadBookmark,
    Read,
    Request,
    Store,
    StoreFailure,
    Swap,
)
from binancekit.support.redis_address import unknown_scheme

WAIT_SECONDS = 3.0
_IDLE_SECONDS = 5.0
_MOST_OWED = 10_000


def open_store(url: object, scope: str) -> Store:
    """Check the URL. Nothing is opened yet, so a client with a broken journal can cancel."""
    if not isinstance(url, str):
        raise TypeError(f"journal must be a URL such as 'file:bot.db', not {type(url).__name__}")
    scheme, colon, _ = url.partition(":")
    if colon and scheme == "file":
        from binancekit.journal.sqlite_store import SqliteStore

        return SqliteStore(url, scope)
    if colon and scheme in ("redis", "rediss", "unix"):
        from binancekit.journal.redis_store import RedisStore

        return RedisStore(url, scope)
    raise unknown_scheme("journal", url, "file:")


class Writer:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._queues: dict[int, _Queue] = {}  # by process, since a child has no thread yet

    def ask(self, request: Request, seconds: float = WAIT_SECONDS) -> Flow[Any]:
        """Get the store's answer, or raise JournalError."""
        future = self.submit(request)
        yield Await(future, seconds)
        return self.answer(future, 0.0, seconds)

    def ask_now(self, request: Request) -> Any:
        return self.answer(self.submit(request), WAIT_SECONDS, WAIT_SECONDS)

    def submit(self, request: Request, *, insist: bool = False) -> Future[object]:
        """With `insist`, a swap that fails is tried again before each later request."""
        return self._queue.put(request, insist)

    def answer(self, future: Future[object], seconds: float, allowed: float) -> object:
        try:
            return future.result(seconds)
        except TimeoutError:
            raise self.error(f"no answer in {allowed:g} s") from None
        except StoreFailure as failure:
            raise self.error(str(failure)) from None

    def error(self, cause: str) -> JournalError:
        return JournalError(f"the journal at {self._store.location} cannot be used: {cause}")

    def close(self) -> Flow[None]:
        if os.getpid() in self._queues:
            yield Await(self._queue.put(None, False), WAIT_SECONDS)

    @property
    def _queue(self) -> _Queue:
        process = os.getpid()
        return self._queues.get(process) or self._queues.setdefault(process, _Queue(self._store))


_Job = tuple[Request | None, bool, Future[object]]  # no request means "close the store"


class _Queue:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._changed = threading.Condition(threading.Lock())
        self._jobs: list[_Job] = []
        self._running = False
        self._owed: deque[Swap] = deque(maxlen=_MOST_OWED)

    def put(self, request: Request | None, insist: bool) -> Future[object]:
        future: Future[object] = Future()
        with self._changed:
            self._jobs.append((request, insist, future))
            self._changed.notify()
            was_running, self._running = self._running, True
        if not was_running:
            try:
                threading.Thread(target=self._run, name="binancekit-journal", daemon=True).start()
            except RuntimeError:  # no thread can start while the interpreter exits
                self._run(idle_seconds=0.0)
        return future

    def _run(self, idle_seconds: float = _IDLE_SECONDS) -> None:
        while jobs := self._take(idle_seconds):
            self._pay_owed()
            self._serve(jobs)
            if closers := [future for request, _, future in jobs if request is None]:
                self._store.close()
                idle_seconds = 0.0
                for future in closers:
                    future.set_result(None)

    def _take(self, idle_seconds: float) -> list[_Job]:
        with self._changed:
            if not self._jobs:
                self._changed.wait(idle_seconds)
            jobs, self._jobs = self._jobs, []
            self._running = bool(jobs)
            return jobs

    def _pay_owed(self) -> None:
        if self._owed and not isinstance(self._apply(list(self._owed)), StoreFailure):
            self._owed.clear()

    def _serve(self, jobs: list[_Job]) -> None:
        asked = [(request, insist, future) for request, insist, future in jobs if request]
        answers = self._apply([request for request, _, _ in asked]) if asked else []
        reads: list[_Job] = [
            job for job in asked if isinstance(job[0], Read | ListInDoubt | LoadBookmark)
        ]
        if isinstance(answers, StoreFailure) and 0 < len(reads) < len(asked):
            asked = [job for job in asked if job not in reads]
        else:
            reads = []
        for index, (request, insist, future) in enumerate(asked):
            if not isinstance(answers, StoreFailure):
                future.set_result(answers[index])
                continue
            if insist and isinstance(request, Swap):
                self._owed.append(request)
            future.set_exception(StoreFailure(str(answers)))
        if reads:  # a full disk fails the writes beside them, and can still be read
            self._serve(reads)

    def _apply(self, requests: list[Request]) -> list[object] | StoreFailure:
        try:
            return self._store.apply(requests)
        except StoreFailure as failure:
            return failure
        except Exception as error:  # the thread must outlive it, or every later caller would wait
            return StoreFailure(f"{type(error).__name__}: {error}")
