"""The tasks of one live object: its first failure ends them all, and so does `close`."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable, Collection, Coroutine
from typing import TypeVar

from binancekit.clock import Clock
from binancekit.live.errors import StreamClosed
from binancekit.live.owner import to_the_end
from binancekit.live.waits import Signal, time_limit

T = TypeVar("T")
Work = Coroutine[object, None, None]


class Supervisor:
    """At the end, `on_end` gets the cause, the tasks are cancelled, and then `clean_up` runs."""

    def __init__(
        self,
        clock: Clock,
        clean_up: Callable[[], Awaitable[object]],
        on_end: Callable[[Exception], object] = id,
        name: str = "stream",
    ) -> None:
        self.error: Exception | None = None
        self.progress = Signal(clock)
        self._clock, self._clean_up, self._on_end, self._name = clock, clean_up, on_end, name
        # Whether we have cancelled each task, since a second cancel would cut its clean-up short.
        # `task.cancelling()` cannot tell: it is also true while one of its own timeouts fires.
        self._tasks: dict[asyncio.Task[None], bool] = {}
        self._ending: asyncio.Task[None] | None = None

    def raise_if_ended(self) -> None:
        if self.error is not None:
            raise self.error.with_traceback(None)

    def spawn(self, work: Work, *, vital: bool = True) -> asyncio.Task[None]:
        """Run work in the background. If it is `vital`, its failure ends everything."""

        def reap(task: asyncio.Task[None]) -> None:
            del self._tasks[task]
            error = None if task.cancelled() else task.exception()
            if vital and isinstance(error, Exception):
                self.end(error)

        task = asyncio.create_task(work)
        self._tasks[task] = False
        task.add_done_callback(reap)
        if self._ending is not None:
            self._cancel([task])
        return task

    async def run(self, *works: Work) -> None:
        """Await works that `close` can cut short. A failure stops the others, and is raised."""
        if tasks := [self.spawn(work, vital=False) for work in works]:
            try:
                await asyncio.wait(tasks, return_when=asyncio.FIRST_EXCEPTION)
            finally:
                done = [task for task in tasks if task.done()]
                self._cancel(tasks)
                await to_the_end(asyncio.wait(tasks))
            self.raise_if_ended()
            for task in done:
                task.result()

    async def until(self, look: Callable[[], T | None], timeout: float | None = None) -> T:
        """Look after each `progress.set()`, and return the first thing found."""
        async with time_limit(self._clock, timeout):
            while (found := look()) is None:
                self.raise_if_ended()
                await self.progress.wait_anew()
        return found

    def fail(self, error: Exception) -> None:
        """Record the cause of the end, without starting the clean-up."""
        if self.error is None:
            self.error = error
            self._on_end(error)
            self.progress.set()

    def end(self, error: Exception) -> asyncio.Task[None]:
        self.fail(error)
        if self._ending is None:
            self._cancel(self._tasks)
            self._ending = asyncio.create_task(self._shut_down())
        return self._ending

    async def close(self) -> None:
        await asyncio.shield(self.end(StreamClosed(f"the {self._name} is closed")))

    def _cancel(self, tasks: Collection[asyncio.Task[None]]) -> None:
        for task in tasks:
            if self._tasks.get(task) is False:
                self._tasks[task] = True
                task.cancel()

    async def _shut_down(self) -> None:
        while self._tasks:
            await asyncio.wait(self._tasks)
        await self._clean_up()
