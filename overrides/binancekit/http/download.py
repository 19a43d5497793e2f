"""The httpx transport that fetches the archive's files."""

from __future__ import annotations

import time
from collections.abc import Iterator

import httpx

from binancekit.http.direct import PooledTransport, read_failure, release
from binancekit.http.faults import Fault
from binancekit.http.http11 import ReplyReader
from binancekit.http.messages import Request
from binancekit.http.pool import Pool
from binancekit.http.sockets import Stream, connect, receive


class DownloadTransport(PooledTransport, httpx.BaseTransport):
    """Streams a body of any size as it arrives.

    The read time-out limits the wait for the headers. The `pause` extension limits each later wait.
    """

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        timeouts, pool = request.extensions["timeout"], self._pool_of_this_process()
        stream = pool.take() or connect(self._route, timeouts["connect"])
        download = _Download(pool, stream, timeouts["read"])
        target = request.url.raw_path.decode()
        head = self._route.serialize(Request(request.method, target, request.headers.raw, 0.0))
        try:
            return download.start(head, request.extensions["pause"])
        except BaseException:
            download.close()
            raise


class _Download(httpx.SyncByteStream):
    def __init__(self, pool: Pool[Stream], stream: Stream, timeout: float) -> None:
        self._pool = pool
        self._stream = stream
        self._timeout = timeout
        self._reader = ReplyReader(limited=False)
        self._released = False

    def start(self, request: bytes, pause: float) -> httpx.Response:
        reader, deadline = self._reader, time.monotonic() + self._timeout
        self._advance(deadline, request)
        while not reader.status:
            self._advance(deadline)
        self._timeout = pause
        return httpx.Response(reader.status, headers=reader.headers, stream=self)

    def __iter__(self) -> Iterator[bytes]:
        yield self._reader.take_body()
        while not self._reader.done:
            self._advance(time.monotonic() + self._timeout)
            yield self._reader.take_body()

    def close(self) -> None:
        if not self._released:
            self._released = True
            release(self._pool, self._stream, self._reader)

    def _advance(self, deadline: float, request: bytes = b"") -> None:
        try:
            if request:
                self._stream.settimeout(self._timeout)
                self._stream.sendall(request)
            self._reader.feed(receive(self._stream, deadline))
        except (OSError, Fault) as error:
            self._pool.clear()
            raise read_failure(error, self._timeout) from None
