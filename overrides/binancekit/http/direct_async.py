"""The asyncio version of `direct`. Each event loop in each process has a pool of its own."""

from __future__ import annotations

import asyncio
import contextlib
import os
from collections.abc import AsyncGenerator

from binancekit.core.effects import Response
from binancekit.http import faults
from binancekit.http.http11 import ReplyReader
from binancekit.http.messages import Request
from binancekit.http.pool import Pool
from binancekit.http.route import Route
from binancekit.http.sockets_async import Connection, connect

# A caller that gives up after this long without a reply has probably met a dead connection.
_PRESUMED_DEAD_SECONDS = 1.0

# A forked child shares its parent's selector. Closing a connection or a loop there, even by
# collecting it, would stop the parent from hearing its sockets. So the child keeps them for ever.
_inherited: list[object] = []


class _LoopPool:
    """A pool that closes when its loop ends, with no task to watch for that.

    `asyncio.run` closes every suspended async generator before it closes the loop.
    """

    def __init__(self) -> None:
        self.pool: Pool[Connection] = Pool()
        self.guard = _close_when_loop_ends(self.pool)


async def _close_when_loop_ends(pool: Pool[Connection]) -> AsyncGenerator[None]:
    try:
        yield
    finally:
        if pool.pid == os.getpid():
            pool.close()


class AsyncDirectTransport:
    errors: tuple[type[Exception], ...] = (faults.Fault, OSError)
    meaning_of = staticmethod(faults.meaning_of)

    def __init__(self, route: Route) -> None:
        self._route = route
        self._pid = os.getpid()
        self._by_loop: dict[asyncio.AbstractEventLoop, _LoopPool] = {}

    async def exchange(self, request: Request) -> Response:
        timeout = request.timeout
        loop = asyncio.get_running_loop()
        started = loop.time()
        pool = (self._own_pools().get(loop) or await self._add_pool(loop)).pool
        connection = pool.take() if self._route.may_reuse(request) else None
        if connection is None:
            connection = await connect(self._route, timeout)
            if loop.time() >= started + timeout:  # The loop was blocked while connecting.
                pool.put(connection)
                raise self._route.connect_failure(TimeoutError(), timeout)
        reader = ReplyReader()
        try:
            await connection.exchange(self._route.serialize(request), reader, started + timeout)
        except TimeoutError:
            pool.clear()
            raise faults.ReadTimeout(f"no reply in {timeout:g} s") from None
        except faults.Fault:
            pool.clear()
            raise
        except asyncio.CancelledError:
            if pool.pid == os.getpid() and loop.time() - started > _PRESUMED_DEAD_SECONDS:
                pool.clear()
            raise
        finally:
            if reader.reusable:
                pool.put(connection)
            elif pool.pid == os.getpid():
                connection.close()
        return reader.response()

    async def aclose(self) -> None:
        pools, self._by_loop = self._own_pools(), {}
        if here := pools.pop(asyncio.get_running_loop(), None):
            await here.guard.aclose()
        for loop, other in pools.items():
            with contextlib.suppress(RuntimeError):  # That loop has already ended.
                loop.call_soon_threadsafe(other.pool.close)
        await asyncio.sleep(0)  # sockets close on the loop's next turn

    def _own_pools(self) -> dict[asyncio.AbstractEventLoop, _LoopPool]:
        if self._pid != os.getpid():
            _inherited.append(self._by_loop)
            self._by_loop, self._pid = {}, os.getpid()
        return self._by_loop

    async def _add_pool(self, loop: asyncio.AbstractEventLoop) -> _LoopPool:
        for ended in [other for other in list(self._by_loop) if other.is_closed()]:
            self._by_loop.pop(ended, None)
        added = self._by_loop[loop] = _LoopPool()
        await anext(added.guard)
        return added
