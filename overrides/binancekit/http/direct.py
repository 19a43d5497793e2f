"""Blocking httpx transports for one origin. They are far faster than the stock one."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator

import httpx

from binancekit.http.http11 import ReadsTarget, ReplyReader
from binancekit.http.pool import Pool
from binancekit.http.route import Route
from binancekit.http.sockets import READ_BYTES, Stream, connect, receive


class _PooledTransport(httpx.BaseTransport):
    def __init__(self, route: Route) -> None:
        self._route = route
        self._pool: Pool[Stream] = Pool()

    def close(self) -> None:
        pool, self._pool = self._pool, Pool()
        pool.close()

    def _pool_of_this_process(self) -> Pool[Stream]:
        # A forked child would read its parent's replies. Closing its copies sends nothing.
        if self._pool.pid != os.getpid():
            self.close()
        return self._pool


class DirectTransport(_PooledTransport, ReadsTarget):
    """Sends each request only once. One time-out covers connecting and the whole reply."""

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        left = timeout = request.extensions["timeout"]["read"]
        deadline = time.monotonic() + timeout
        pool = self._pool_of_this_process()
        stream = pool.take() if self._route.may_reuse(request) else None
        if stream is None:
            stream = connect(self._route, timeout)
            left = deadline - time.monotonic()
            if left <= 0:
                pool.put(stream)
                raise self._route.connect_failure(TimeoutError(), timeout)
        reader = ReplyReader()
        try:
            if stream.gettimeout() != left:  # Setting it costs a system call.
                stream.settimeout(left)
            stream.sendall(self._route.serialize(request))
            reader.feed(stream.recv(READ_BYTES))
            while not reader.done:
                reader.feed(receive(stream, deadline))
        except (OSError, httpx.TransportError) as error:
            pool.clear()
            raise _read_failure(error, timeout) from None
        finally:
            _release(pool, stream, reader)
        return reader.response()


class DownloadTransport(_PooledTransport):
    """Streams a body of any size as it arrives.

    The read time-out limits the wait for the headers. The `pause` extension limits each later wait.
    """

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        timeouts, pool = request.extensions["timeout"], self._pool_of_this_process()
        stream = pool.take() or connect(self._route, timeouts["connect"])
        download = _Download(pool, stream, timeouts["read"])
        try:
            return download.start(self._route.serialize(request), request.extensions["pause"])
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
            _release(self._pool, self._stream, self._reader)

    def _advance(self, deadline: float, request: bytes = b"") -> None:
        try:
            if request:
                self._stream.settimeout(self._timeout)
                self._stream.sendall(request)
            self._reader.feed(receive(self._stream, deadline))
        except (OSError, httpx.TransportError) as error:
            self._pool.clear()
            raise _read_failure(error, self._timeout) from None


def _release(pool: Pool[Stream], stream: Stream, reader: ReplyReader) -> None:
    if reader.reusable:
        pool.put(stream)
    else:
        stream.close()


def _read_failure(error: Exception, timeout: float) -> Exception:
    if isinstance(error, TimeoutError):
        return httpx.ReadTimeout(f"no reply in {timeout:g} s")
    return httpx.ReadError(str(error)) if isinstance(error, OSError) else error
