"""Runs flows. Every exception, a cancellation included, is thrown into the flow."""

from __future__ import annotations

import os
import threading
from collections.abc import Awaitable, Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import TYPE_CHECKING, Any, cast

from binancekit.clock import Clock
from binancekit.core.effects import (
    MAX_READS,
    Await,
    Call,
    Effect,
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
        # By process: a forked child would wait for ever for a thread that it does not have.
        self._locks: dict[int, threading.RLock] = {}
        self._pools: dict[int, SimpleQueue[None]] = {}

    def run(self, flow: Flow[T]) -> T:
        try:
            effect = next(flow)
            while True:
                try:
                    result = self.send(effect) if type(effect) is Call else self._perform(effect)
                except BaseException as error:
                    result = _Failure(error)
                effect = flow.throw(result.error) if type(result) is _Failure else flow.send(result)
        except StopIteration as done:
            return cast(T, done.value)

    def _perform(self, effect: Effect) -> Any:
        if isinstance(effect, Pooled):
            pool = self._pools.get(os.getpid()) or self._pools.setdefault(os.getpid(), _new_pool())
            pool.get()
            try:
                return self.run(effect.flow)
            finally:
                pool.put(None)
        if isinstance(effect, Await):
            with suppress(TimeoutError):
                effect.future.exception(effect.timeout)
            return None
        if isinstance(effect, Sleep):
            return self._clock.sleep(effect.seconds)
        if isinstance(effect, Offload):
            return effect.function()
        assert not isinstance(effect, Call)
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
        self._turns: tuple[asyncio.AbstractEventLoop, asyncio.Lock, asyncio.Semaphore] | None = None

    async def run(self, flow: Flow[T]) -> T:
        self._running_loop()  # under trio, fail before anything is reserved or sent
        try:
            effect = next(flow)
            while True:
                try:
                    work = self.send(effect) if type(effect) is Call else self._perform(effect)
                    result: Any = await work
                except BaseException as error:
                    result = _Failure(error)
                effect = flow.throw(result.error) if type(result) is _Failure else flow.send(result)
        except StopIteration as done:
            return cast(T, done.value)

    async def _perform(self, effect: Effect) -> Any:
        import asyncio  # blocking clients never pay for this import

        if isinstance(effect, Sleep):
            return await self._clock.sleep_async(effect.seconds)
        if isinstance(effect, Offload):
            return await asyncio.to_thread(effect.function)
        assert not isinstance(effect, Call)
        loop = asyncio.get_running_loop()
        if isinstance(effect, Await):
            return await _wait(loop, effect)
        if self._turns is None or self._turns[0] is not loop:
            self._turns = loop, asyncio.Lock(), asyncio.Semaphore(MAX_READS)
        _, lock, pool = self._turns
        if isinstance(effect, Pooled):
            async with pool:
                return await self.run(effect.flow)
        try:
            async with asyncio.timeout(effect.timeout):
                await lock.acquire()
        except TimeoutError:
            return None
        try:
            return await self.run(effect.flow)
        finally:
            lock.release()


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
