"""The check that async code runs under asyncio. Only async clients import this."""

from __future__ import annotations

import asyncio

from binancekit.errors import BinanceError


class UnsupportedRuntime(BinanceError, RuntimeError):
    """The program runs under a scheduler that this call cannot work with."""


def running_loop() -> asyncio.AbstractEventLoop:
    try:
        return asyncio.get_running_loop()
    except RuntimeError:
        raise UnsupportedRuntime(
            "the async clients need a running asyncio event loop, and trio is not supported; "
            "use anyio's asyncio backend, or a blocking client in a worker thread"
        ) from None
