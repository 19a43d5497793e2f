"""The background event loop on which the blocking API runs the async core."""

from __future__ import annotations

import asyncio
import concurrent.futures
import sys
import threading
from collections.abc import Awaitable, Callable, Coroutine
from typing import TypeVar

from binancekit.clock import Clock
from binancekit.core.runtime import UnsupportedRuntime
from binancekit.live.errors import StreamClosed
from binancekit.live.owner import Owner

T = TypeVar("T")

# Only a name look-up, which cannot be cancelled, takes this long to stop.
_JOIN_SECONDS = 2.0


class LoopThread:
    """Starts on the first `run`. `close` awaits `cleanup` on the loop, then ends the thread.

    A fork leaves the thread behind. In the child, `run` raises and `close` does nothing.
    """

    def __init__(self, clock: Clock, owner: Owner, cleanup: Callable[[], Awaitable[None]]) -> None:
        self.owner = owner
        self._clock = clock
        self._cleanup = cleanup
        self._lock = threading.RLock()  # a signal handler or a finalizer may call stop()
        self._stopping = asyncio.Event()
        self._stopped = False
        self._thread: threading.Thread | None = None
        self._serving: asyncio.Task[None] | None = None  # in place of the thread

    def run(self, work: Coroutine[object, None, T]) -> T:
        """Run a coroutine on the loop and wait for it. Ctrl-C cancels it."""
        try:
            self.owner.refuse_if_forked()
            with self._lock:
                if self._stopped:
                    raise StreamClosed("the stream is closed")
                future = asyncio.run_coroutine_threadsafe(work, self.owner.loop or self._start())
        except (StreamClosed, UnsupportedRuntime):
            work.close()
            raise
        try:
            self._wait_for(future)
            return future.result()
        except concurrent.futures.CancelledError:
            raise StreamClosed("the stream is closed") from None
        finally:
            future.cancel()

    def stop(self) -> None:
        """Begin closing, without waiting."""
        if self.owner.forked:
            return
        with self._lock:
            was_stopped, self._stopped = self._stopped, True
            if (loop := self.owner.loop) and not (was_stopped or loop.is_closed()):
                loop.call_soon_threadsafe(self._stopping.set)

    def close(self) -> None:
        self.stop()
        if self.owner.forked:
            return
        if self._serving is not None:
            self._wait_for(self._serving)
        elif self._thread is not None and self._thread is not threading.current_thread():
            self._thread.join(_JOIN_SECONDS)

    def _wait_for(self, future: concurrent.futures.Future[T] | asyncio.Future[T]) -> None:
        done = threading.Lock()
        done.acquire()
        future.add_done_callback(lambda _: done.release())
        while not future.done():
            self._clock.block(done, self._clock.longest_block)

    def _start(self) -> asyncio.AbstractEventLoop:
        _refuse_second_loop_under_gevent()
        loop = self._clock.loop or asyncio.new_event_loop()
        self.owner.settle(loop)
        if loop is self._clock.loop:
            self._serving = loop.create_task(self._serve())
            return loop

        def main() -> None:
            with asyncio.Runner(loop_factory=lambda: loop) as runner:
                runner.run(self._serve())

        self._thread = threading.Thread(target=main, name="binancekit-streams", daemon=True)
        self._thread.start()
        return loop

    async def _serve(self) -> None:
        await self._stopping.wait()
        await self._cleanup()


def _refuse_second_loop_under_gevent() -> None:
    """gevent's threads are greenlets of one real thread, in which only one loop can run."""
    monkey = sys.modules.get("gevent.monkey")
    if monkey is None or not monkey.is_module_patched("threading"):
        return
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        return
    raise UnsupportedRuntime(
        "under gevent's patched threads, only one stream, book or WebSocket API can be open at "
        "a time; put all topics in one subscription, or use patch_all(thread=False)"
    )
