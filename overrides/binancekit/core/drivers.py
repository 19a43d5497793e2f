"""Runs flows. Every exception, a cancellation included, is thrown into the flow."""

from __future__ import annotations

import os
import threading
from collections.abc import Awaitable, Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import TYPE_CHECKING, cast

from binancekit.clock import Clock
from binancekit.core.effects import (
    MAX_READS,
    Await,
    Call,
    Effect,
    Exclusive,
    Flow,
    Offload,
    Pooled,
    Response,
    Sleep,
    T,
)

if TYPE_CHECKING:
    import asyncio


class Driver:
    def __init__(self, send: Callable[[Call], Response], clock: Clock) -> None:
        self.send = send
        self._clock = clock
        # These are keyed by process id, or a forked child would wait for its parent's threads.
        self._locks: dict[int, threading.RLock] = {}
        self._pools: dict[int, SimpleQueue[None]] = {}

    def run(self, flow: Flow[T]) -> T:
        pool = None  # set while this flow holds a place in the pool of reads
        try:
            effect = next(flow)
            while True:
                result: object = None
                try:
                    if type(effect) is Call:
                        result = self.send(effect)
                    elif type(effect) is Pooled:
                        pool = pool or self._enter_pool()
                    else:
                        if pool and type(effect) is not Await:
                            pool.put(None)
                            pool = None
                        result = self._perform(effect)
                except BaseException as error:
                    result = _Failure(error)
                if pool and type(effect) is Call:
                    pool.put(None)
                    pool = None
                effect = flow.throw(result.error) if type(result) is _Failure else flow.send(result)
        except StopIteration as done:
            return cast(T, done.value)
        finally:
            if pool:
                pool.put(None)

    def _enter_pool(self) -> SimpleQueue[None]:
        pool = self._pools.get(os.getpid()) or self._pools.setdefault(os.getpid(), _new_pool())
        pool.get()
        return pool

    def _perform(self, effect: Effect) -> object:
        if isinstance(effect, Await):
            with suppress(TimeoutError):
                effect.future.exception(effect.timeout)
            return None
        if isinstance(effect, Sleep):
            self._clock.sleep(effect.seconds)
            return None
        if isinstance(effect, Offload):
            return effect.function()
        assert isinstance(effect, Exclusive)
        lock = self._locks.setdefault(os.getpid(), threading.RLock())
        if lock.acquire(timeout=effect.timeout):
            try:
                self.run(effect.flow)
            finally:
                lock.release()
        return None


def _new_pool() -> SimpleQueue[None]:
    """A queue of tokens, which costs a tenth of what a semaphore does."""
    pool: SimpleQueue[None] = SimpleQueue()
    for _ in range(MAX_READS):
        pool.put(None)
    return pool


class AsyncDriver:
    def __init__(self, send: Callable[[Call], Awaitable[Response]], clock: Clock) -> None:
        from binancekit.core.runtime import running_loop  # blocking clients never import asyncio

        self._running_loop = running_loop
        self.send = send
        self._clock = clock
        self._locks: _LoopLocks | None = None

    async def run(self, flow: Flow[T]) -> T:
        loop = self._running_loop()  # under trio, fail before anything is reserved or sent
        locks = self._locks
        if locks is None or locks.loop is not loop:
            locks = self._locks = _LoopLocks(loop)
        pooled = False  # whether this flow holds a place in the pool of reads
        try:
            effect = next(flow)
            while True:
                result: object = None
                try:
                    if type(effect) is Call:
                        result = await self.send(effect)
                    elif type(effect) is Pooled:
                        pooled = pooled or await locks.pool.acquire()
                    else:
                        if pooled and type(effect) is not Await:
                            locks.pool.release()
                            pooled = False
                        result = await self._perform(effect, locks)
                except BaseException as error:
                    result = _Failure(error)
                if pooled and type(effect) is Call:
                    locks.pool.release()
                    pooled = False
                effect = flow.throw(result.error) if type(result) is _Failure else flow.send(result)
        except StopIteration as done:
            return cast(T, done.value)
        finally:
            if pooled:
                locks.pool.release()

    async def _perform(self, effect: Effect, locks: _LoopLocks) -> object:
        import asyncio  # blocking clients never pay for this import

        if isinstance(effect, Sleep):
            await self._clock.sleep_async(effect.seconds)
            return None
        if isinstance(effect, Offload):
            return await asyncio.to_thread(effect.function)
        if isinstance(effect, Await):
            await _wait(locks.loop, effect)
            return None
        assert isinstance(effect, Exclusive)
        try:
            async with asyncio.timeout(effect.timeout):
                await locks.lock.acquire()
        except TimeoutError:
            return None
        try:
            await self.run(effect.flow)
        finally:
            locks.lock.release()
        return None


class _LoopLocks:
    """The lock and the pool of reads for one event loop. Each loop or forked child has its own."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        import asyncio

        self.loop = loop
        self.lock = asyncio.Lock()
        self.pool = asyncio.Semaphore(MAX_READS)


async def _wait(loop: asyncio.AbstractEventLoop, effect: Await) -> None:
    over = loop.create_future()

    def wake() -> None:
        if not over.done():
            over.set_result(None)

    def wake_from_thread(_: object) -> None:
        with suppress(RuntimeError):  # the loop has closed
            loop.call_soon_threadsafe(wake)

    timer = loop.call_later(effect.timeout, wake)
    effect.future.add_done_callback(wake_from_thread)
    try:
        await over
    finally:
        timer.cancel()


class _Failure:
    """Carries an error out of its handler, so that later errors are not chained to it."""

    def __init__(self, error: BaseException) -> None:
        self.error = error
