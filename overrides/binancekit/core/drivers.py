"""Runs flows. Every exception, a cancellation included, is thrown into the flow."""

from __future__ import annotations

import os
import threading
from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, Any, cast

from binancekit.clock import Clock
from binancekit.core.effects import Call, Effect, Flow, Offload, Response, Sleep, T

if TYPE_CHECKING:
    import asyncio


class Driver:
    def __init__(self, send: Callable[[Call], Response], clock: Clock) -> None:
        self.send = send
        self._clock = clock
        # By process: a forked child would wait for ever for a thread that it does not have.
        self._locks: dict[int, threading.RLock] = {}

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
        if isinstance(effect, Sleep):
            return self._clock.sleep(effect.seconds)
        if isinstance(effect, Offload):
            return effect.function()
        assert not isinstance(effect, Call)
        with self._locks.setdefault(os.getpid(), threading.RLock()):
            return self.run(effect.flow)


class AsyncDriver:
    def __init__(self, send: Callable[[Call], Awaitable[Response]], clock: Clock) -> None:
        self.send = send
        self._clock = clock
        self._lock: tuple[asyncio.AbstractEventLoop, asyncio.Lock] | None = None

    async def run(self, flow: Flow[T]) -> T:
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
        if self._lock is None or self._lock[0] is not loop:
            self._lock = loop, asyncio.Lock()
        async with self._lock[1]:
            return await self.run(effect.flow)


class _Failure:
    """Carries an error out of its handler, so that later errors are not chained to it."""

    def __init__(self, error: BaseException) -> None:
        self.error = error
