"""httpx's own transports, for a proxy. Each process and event loop gets its own connections."""

from __future__ import annotations

import asyncio
import os
from typing import Any

import httpx


class ProxiedTransport(httpx.BaseTransport):
    def __init__(self, **options: Any) -> None:
        self._options = options
        self._pool, self._pid = httpx.HTTPTransport(**options), os.getpid()

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        if self._pid != os.getpid():  # a forked child would read its parent's replies
            self._pool, self._pid = httpx.HTTPTransport(**self._options), os.getpid()
        return self._pool.handle_request(request)

    def close(self) -> None:
        self._pool.close()


class AsyncProxiedTransport(httpx.AsyncBaseTransport):
    def __init__(self, **options: Any) -> None:
        self._options = options
        self._pool, self._loop = httpx.AsyncHTTPTransport(**options), asyncio.get_running_loop()

    async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
        loop = asyncio.get_running_loop()
        if self._loop is not loop:
            self._pool, self._loop = httpx.AsyncHTTPTransport(**self._options), loop
        return await self._pool.handle_async_request(request)

    async def aclose(self) -> None:
        if self._loop is asyncio.get_running_loop():  # only their own loop can close connections
            await self._pool.aclose()
