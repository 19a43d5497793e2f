"""A blocking httpx transport for one origin with no proxy. It is far faster than the stock one."""

from __future__ import annotations

import os
import select
import socket
import ssl
import time
from collections import deque
from collections.abc import Callable

import httpx

from binancekit.http.http11 import (
    IDLE_SECONDS,
    MAX_IDLE_CONNECTIONS,
    ReadsTarget,
    ReplyReader,
    address,
    serialize,
)

_READ_BYTES = 2**16


class DirectTransport(httpx.BaseTransport, ReadsTarget):
    """Never resends. The read time-out bounds the whole reply, so a trickle cannot hold a call."""

    def __init__(self, ssl_context: Callable[[], ssl.SSLContext]) -> None:
        self._ssl_context = ssl_context
        self._idle: deque[tuple[socket.socket, float]] = deque()
        self._pid = os.getpid()

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        timeouts = request.extensions["timeout"]
        connection = self._reuse() or self._connect(request.url, timeouts["connect"])
        reader = ReplyReader()
        try:
            left = timeouts["read"]
            deadline = time.monotonic() + left
            if connection.gettimeout() != left:  # setting it is a system call
                connection.settimeout(left)
            connection.sendall(serialize(request))
            reader.feed(connection.recv(_READ_BYTES))
            while not reader.done:
                connection.settimeout(max(deadline - time.monotonic(), 1e-6))
                reader.feed(connection.recv(_READ_BYTES))
                if not reader.done and time.monotonic() > deadline:
                    raise TimeoutError
        except TimeoutError:
            raise httpx.ReadTimeout(f"no reply in {timeouts['read']:g} s") from None
        except OSError as error:
            raise httpx.ReadError(str(error)) from None
        finally:
            if reader.reusable and len(self._idle) < MAX_IDLE_CONNECTIONS:
                self._idle.append((connection, time.monotonic()))
            else:
                connection.close()
        return reader.response()

    def close(self) -> None:
        while connection := self._reuse():
            connection.close()

    def _reuse(self) -> socket.socket | None:
        if self._pid != os.getpid():  # a forked child would read its parent's replies
            self._idle, self._pid = deque(), os.getpid()
        while True:
            try:
                connection, since = self._idle.pop()
            except IndexError:
                return None
            if time.monotonic() - since < IDLE_SECONDS and not is_readable(connection.fileno()):
                return connection
            connection.close()

    def _connect(self, url: httpx.URL, timeout: float) -> socket.socket:
        host, port = address(url)
        try:
            connection = socket.create_connection((host, port), timeout)
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            if url.scheme == "https":
                return self._ssl_context().wrap_socket(connection, server_hostname=host)
            return connection
        except TimeoutError:
            raise httpx.ConnectTimeout(f"no connection in {timeout:g} s") from None
        except OSError as error:
            raise httpx.ConnectError(str(error)) from None


def is_readable(descriptor: int) -> bool:
    """An idle connection has something to read only when the server has closed it."""
    if not hasattr(select, "poll"):  # Windows
        return bool(select.select([descriptor], [], [], 0)[0])
    poller = select.poll()
    poller.register(descriptor, select.POLLIN)
    return bool(poller.poll(0))
