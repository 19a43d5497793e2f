"""Runs the server's event loop in a thread, and carries calls over to it."""

import asyncio
import contextvars
import decimal
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from ..values import ARITHMETIC
from .server import Server

T = TypeVar("T")


class BackgroundServer:
    """Listens as soon as it is built."""

    def __init__(
        self, build: Callable[[], Server], address: tuple[str, int], tick: float | None
    ) -> None:
        self._ready: Future[int] = Future()
        self._stop = asyncio.Event()
        self._stopped = False
        self._lock = threading.Lock()
        self._thread = threading.Thread(
            target=lambda: asyncio.run(self._main(build, address, tick)),
            name="binancekit-sim",
            daemon=True,
        )
        self._thread.start()
        self.port = self._ready.result()

    async def _main(
        self, build: Callable[[], Server], address: tuple[str, int], tick: float | None
    ) -> None:
        decimal.setcontext(ARITHMETIC.copy())
        self._context = contextvars.copy_context()
        self._loop = asyncio.get_running_loop()
        try:
            self._server = build()
            await self._server.run(address, tick, self._ready.set_result, self._stop)
        except Exception as error:
            if self._ready.done():
                raise
            self._ready.set_exception(error)

    def call(self, action: Callable[[Server], T]) -> T:
        """Run `action` on the loop, under the exchange's decimal context, not the caller's."""
        outcome: Future[T] = Future()

        def run() -> None:
            try:
                outcome.set_result(action(self._server))
            except Exception as error:
                outcome.set_exception(error)

        with self._lock:
            if self._stopped:
                raise RuntimeError("The simulator has stopped")
            self._loop.call_soon_threadsafe(run, context=self._context)
        return outcome.result()

    def stop(self) -> None:
        with self._lock:
            if not self._stopped:
                self._stopped = True
                self._loop.call_soon_threadsafe(self._stop.set)
        self._thread.join()
