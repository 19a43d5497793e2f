"""Requests files from the archive's host, on worker threads. No request carries a key."""

from __future__ import annotations

import asyncio
import threading
from collections.abc import Awaitable, Container, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from typing import TypeVar
from urllib.parse import quote

import httpx

from binancekit.config.settings import Settings
from binancekit.http.download import DownloadTransport
from binancekit.http.route import Route

T = TypeVar("T")
_MIN_READ_TIMEOUT = 60.0  # seconds; a rarely requested file can be slow to start
_TRY_AGAIN = (407, 408, 418, 429)
_DENIED = (401, 403, 451)


class Withheld(Exception):
    """The host does not give a file, and does not say that there is none."""


class Host:
    """`transport` is the client's own, if it was given one."""

    def __init__(
        self, origin: str, settings: Settings, transport: httpx.BaseTransport | None
    ) -> None:
        self.origin = origin
        self._settings = settings
        self._borrowed = transport is not None
        self._transport: httpx.BaseTransport | None = transport
        self._lock = threading.Lock()

    def get(
        self, path: str, offset: int = 0, *, large: bool = False
    ) -> AbstractContextManager[httpx.Response | None]:
        """The reply to a request for a file from `offset` on, or None if there is no such file."""
        return self.request(f"/data/{quote(path)}", offset, large=large, denials=_DENIED)

    @contextmanager
    def request(
        self, target: str, offset: int = 0, *, large: bool = False, denials: Container[int] = ()
    ) -> Iterator[httpx.Response | None]:
        headers = {"User-Agent": "binancekit", "Accept-Encoding": "identity"}
        seconds = self._settings.timeout
        to_start = max(seconds, _MIN_READ_TIMEOUT) if large else seconds
        request = httpx.Request(
            "GET",
            f"{self.origin}{target}",
            headers=headers | ({"Range": f"bytes={offset}-"} if offset else {}),
            extensions={
                "timeout": httpx.Timeout(seconds, read=to_start).as_dict(),
                "pause": seconds,
            },
        )
        with closing(self._open().handle_request(request)) as response:
            status = response.status_code
            if status >= 500 or status in _TRY_AGAIN:
                raise httpx.TransportError(f"HTTP {status}")
            if status in denials:
                raise Withheld
            yield response if response.is_success else None

    def close(self) -> None:
        if self._transport and not self._borrowed:
            self._transport.close()

    def _open(self) -> httpx.BaseTransport:
        with self._lock:
            if self._transport is None:
                proxy = self._settings.proxy_for(self.origin)
                route = Route(self.origin, proxy, self._settings.ssl_context)
                self._transport = DownloadTransport(route)
            return self._transport


class LoopTransport(httpx.BaseTransport):
    """Lets worker threads use an asyncio client's transport, on the loop that created this."""

    def __init__(self, transport: httpx.AsyncBaseTransport) -> None:
        self._transport = transport
        self._loop = asyncio.get_running_loop()

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        reply = self.wait(self._transport.handle_async_request(request))
        return httpx.Response(reply.status_code, stream=_LoopStream(self, reply))

    def wait(self, work: Awaitable[T]) -> T:
        async def run() -> T:
            return await work

        return asyncio.run_coroutine_threadsafe(run(), self._loop).result(2 * _MIN_READ_TIMEOUT)


class _LoopStream(httpx.SyncByteStream):
    def __init__(self, transport: LoopTransport, reply: httpx.Response) -> None:
        self._wait, self._reply = transport.wait, reply

    def __iter__(self) -> Iterator[bytes]:
        chunks = self._reply.aiter_bytes()
        while chunk := self._wait(anext(chunks, b"")):
            yield chunk

    def close(self) -> None:
        self._wait(self._reply.aclose())
