"""The parts of a client that its streams, books, sockets and history work with."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, TypeAlias

from attrs import frozen

if TYPE_CHECKING:
    import httpx

    from binancekit.clock import Clock
    from binancekit.config.credentials import Credentials
    from binancekit.config.settings import Settings
    from binancekit.core.drivers import AsyncDriver, Driver
    from binancekit.core.effects import Call, Response
    from binancekit.core.engine import Engine
    from binancekit.core.receipts import Listener
    from binancekit.journal.bookmarks import Bookmarks


@frozen(eq=False, repr=False)
class _Shared:
    product: str
    settings: Settings
    credentials: Credentials
    clock: Clock
    engine: Engine
    bookmarks: Bookmarks | None
    """Where a reader keeps its place across restarts, if the client has a journal."""
    adopt: Callable[[object], object]
    """Has the client's `close()` close this object too, if it still exists then."""

    def listen(self, listener: Listener) -> Callable[[], None]:
        """Hand `listener` a `Receipt` of all that this client changes. Returns what ends that."""
        return self.engine.receipts.listen(listener)


@frozen(eq=False, repr=False)
class BlockingContext(_Shared):
    driver: Driver
    send: Callable[[Call], Response]
    transport: httpx.BaseTransport | None
    """The user's own transport, if one was given."""


@frozen(eq=False, repr=False)
class AsyncContext(_Shared):
    driver: AsyncDriver
    send: Callable[[Call], Awaitable[Response]]
    transport: httpx.AsyncBaseTransport | None


Context: TypeAlias = BlockingContext | AsyncContext
