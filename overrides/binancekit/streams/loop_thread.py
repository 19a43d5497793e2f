"""The background event loop on which the blocking API runs the async core."""

from __future__ import annotations

import asyncio
import concurrent.futures
import threading
from collections.abc import Awaitable, Callable, Coroutine
from typing import Any, TypeVar

from binancekit.streams.events import StreamClosed

T = TypeVar("T")

# Waits are cut into slices, because on Windows Ctrl-C does not interrupt a lock.
WAIT_SLICE_SECONDS = 0.2
# Only a name look-up, which cannot be cancelled, takes this long to stop.
_JOIN_SECONDS = 2.0


class LoopThread:
    """Starts on the first `run`. `close` awaits `cleanup` on the loop, then ends the thread."""

    def __init__(self, cleanup: Callable[[], Awaitable[None]]) -> None:
        self._cleanup = cleanup
        self._lock = threading.RLock()  # a signal handler or a finalizer may call stop()
        self._stopping = asyncio.Event()
        self._stopped = False
        self._loop: asyncio.AbstractEventLoop | None = None
        self._thread: threading.Thread | None = None

    def run(self, work: Coroutine[Any, Any, T]) -> T:
        """Run a coroutine on the loop and wait for it. Ctrl-C cancels it."""
        with self._lock:
            if self._stopped:
                work.close()
                raise StreamClosed("the stream is closed")
            future = asyncio.run_coroutine_threadsafe(work, self._loop or self._start())
        try:
            while not concurrent.futures.wait([future], WAIT_SLICE_SECONDS).done:
                if future.cancelled():
                    break
            return future.result()
        except concurrent.futures.CancelledError:
            raise StreamClosed("the stream is closed") from None
        finally:
            future.cancel()

    def stop(self) -> None:
        """Begin closing, without waiting."""
        with self._lock:
            was_stopped, self._stopped = self._stopped, True
            if self._loop is not None and not was_stopped:
                self._loop.call_soon_threadsafe(self._stopping.set)

    def close(self) -> None:
        self.stop()
        if self._thread is not None and self._thread is not threading.current_thread():
            self._thread.join(_JOIN_SECONDS)

    def _start(self) -> asyncio.AbstractEventLoop:
        loop = self._loop = asyncio.new_event_loop()

        def main() -> None:
            with asyncio.Runner(loop_factory=lambda: loop) as runner:
                runner.run(self._serve())

        self._thread = threading.Thread(target=main, name="binancekit-streams", daemon=True)
        self._thread.start()
        return loop

    async def _serve(self) -> None:
        await self._stopping.wait()
        await self._cleanup()
