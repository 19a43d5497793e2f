"""The process and the event loop that a socket, thread or task belongs to."""

from __future__ import annotations

import asyncio
from collections.abc import Coroutine
from contextlib import suppress
from typing import TypeVar

from binancekit.core.runtime import UnsupportedRuntime, running_loop
from binancekit.live.errors import StreamDetached
from binancekit.support.forks import watch_forks

T = TypeVar("T")


class Owner:
    """Records a process and a loop at `settle`. Until then, a stream may be used anywhere.

    Check `forked` before taking a lock, and touch nothing in a child.
    """

    def __init__(self) -> None:
        self.loop: asyncio.AbstractEventLoop | None = None
        self.forked = False
        watch_forks(self)

    def after_fork(self) -> None:
        self.forked = self.loop is not None

    def settle(self, loop: asyncio.AbstractEventLoop | None = None) -> None:
        """Bind to this process and to `loop`, by default the running one, if not yet bound."""
        self.loop = self.loop or loop or running_loop()

    @property
    def fault(self) -> str | None:
        """Why the owner's tasks will never run again, or None. Any thread may ask."""
        if self.loop is None:
            return None
        if self.forked:
            return "it was opened before a fork, and belongs to the parent process"
        return "the event loop that opened it has ended" if self.loop.is_closed() else None

    @property
    def is_here(self) -> bool:
        """Whether the calling coroutine may touch the owner's sockets and tasks."""
        return self.loop is None or (not self.forked and self.loop is running_loop())

    def refuse_if_forked(self) -> None:
        if self.forked:
            raise self.refusal()

    def enter(self) -> None:
        """Bind to the running loop, or raise `StreamDetached` if bound to another."""
        self.settle()
        if not self.is_here:
            raise self.refusal()

    def refusal(self) -> StreamDetached:
        cause = self.fault or "it belongs to another event loop"
        return StreamDetached(f"the stream cannot be used here: {cause}; open a new one")

    async def close(self, closing: Coroutine[object, None, None]) -> None:
        """Run a clean-up to its end on the owning loop, or skip it if that loop is gone."""
        if self.fault is not None:
            closing.close()
        elif self.loop is None:
            with suppress(UnsupportedRuntime):  # nothing can have been opened on such a runtime
                await to_the_end(closing)
        elif self.is_here:
            await to_the_end(closing)
        else:
            asyncio.run_coroutine_threadsafe(closing, self.loop)


async def to_the_end(work: Coroutine[object, None, T]) -> T:
    """Await a short clean-up, and pass on a cancellation only once that is over.

    An anyio cancel scope cancels every await inside it, so a shield would leave the work running.
    """
    try:
        task = running_loop().create_task(work)
    except UnsupportedRuntime:
        work.close()
        raise
    cancelled = None
    while not task.done():
        try:
            await asyncio.wait([task])
        except asyncio.CancelledError as error:
            cancelled = cancelled or error
    if cancelled is not None:
        raise cancelled
    return task.result()
