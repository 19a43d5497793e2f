"""The blocking transport, for one origin. It is far faster than httpx's, and needs none of it."""

from __future__ import annotations

import os
import time

from binancekit.core.effects import Response
from binancekit.http import faults
from binancekit.http.http11 import ReplyReader
from binancekit.http.messages import Request
from binancekit.http.pool import Pool
from binancekit.http.route import Route
from binancekit.http.sockets import READ_BYTES, Stream, connect, receive


class PooledTransport:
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


class DirectTransport(PooledTransport):
    """Sends each request only once. One time-out covers connecting and the whole reply."""

    errors: tuple[type[Exception], ...] = (faults.Fault, OSError)
    meaning_of = staticmethod(faults.meaning_of)

    def exchange(self, request: Request) -> Response:
        left = timeout = request.timeout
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
        except (OSError, faults.Fault) as error:
            pool.clear()
            raise read_failure(error, timeout) from None
        finally:
            release(pool, stream, reader)
        return reader.response()


def release(pool: Pool[Stream], stream: Stream, reader: ReplyReader) -> None:
    if reader.reusable:
        pool.put(stream)
    else:
        stream.close()


def read_failure(error: Exception, timeout: float) -> Exception:
    if isinstance(error, TimeoutError):
        return faults.ReadTimeout(f"no reply in {timeout:g} s")
    return faults.ReadError(str(error)) if isinstance(error, OSError) else error
