"""Blocking connections. One deadline covers the name look-up, the proxy and every handshake."""

from __future__ import annotations

import socket
import ssl
import threading
import time
from collections.abc import Callable, Sequence
from typing import TypeVar

from binancekit.http import faults
from binancekit.http.route import Route

READ_BYTES = 2**16
T = TypeVar("T")
_AddressInfo = tuple[socket.AddressFamily, socket.SocketKind, int, str, tuple[object, ...]]


class NestedTls:
    """TLS with the origin inside TLS with a proxy, which `ssl` cannot do on a socket."""

    def __init__(self, outer: ssl.SSLSocket, context: ssl.SSLContext, host: str) -> None:
        self._outer = outer
        self._timeout = outer.gettimeout() or 0.0
        self._incoming, self._outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        self._tls = context.wrap_bio(self._incoming, self._outgoing, server_hostname=host)
        self._complete(self._tls.do_handshake)

    def gettimeout(self) -> float:
        return self._timeout

    def settimeout(self, seconds: float) -> None:
        self._timeout = seconds

    def sendall(self, data: bytes) -> None:
        self._complete(lambda: self._tls.write(data))

    def recv(self, size: int) -> bytes:
        try:
            return self._complete(lambda: self._tls.read(size))
        except (ssl.SSLEOFError, ssl.SSLZeroReturnError):
            return b""

    def fileno(self) -> int:
        # A connection with unexpected bytes waiting cannot be reused, so it counts as closed.
        return -1 if self._incoming.pending else self._outer.fileno()

    def close(self) -> None:
        self._outer.close()

    def _complete(self, step: Callable[[], T]) -> T:
        deadline = time.monotonic() + self._timeout
        while True:
            try:
                result = step()
            except ssl.SSLWantReadError:
                self._flush(deadline)
                if data := receive(self._outer, deadline):
                    self._incoming.write(data)
                else:
                    self._incoming.write_eof()
            else:
                self._flush(deadline)
                return result

    def _flush(self, deadline: float) -> None:
        if self._outgoing.pending:
            self._outer.settimeout(time_left(deadline))
            self._outer.sendall(self._outgoing.read())


Stream = socket.socket | NestedTls


def time_left(deadline: float) -> float:
    left = deadline - time.monotonic()
    if left <= 0:
        raise TimeoutError
    return left


def receive(stream: Stream, deadline: float) -> bytes:
    stream.settimeout(time_left(deadline))
    return stream.recv(READ_BYTES)


def connect(route: Route, timeout: float) -> Stream:
    deadline = time.monotonic() + timeout
    try:
        host, port, secure = route.first_hop
        stream: Stream = _connect_tcp(host, port, deadline)
        try:
            if secure:
                stream = _start_tls(stream, route.ssl_context(), host, deadline)
            for message, answer in route.handshake():
                stream.settimeout(time_left(deadline))
                stream.sendall(message)
                while not answer.done:
                    answer.feed(receive(stream, deadline))
            if route.tls_in_tunnel:
                stream = _start_tls(stream, route.ssl_context(), route.host, deadline)
        except BaseException:
            stream.close()
            raise
    except (OSError, ValueError, faults.Fault) as error:
        raise route.connect_failure(error, timeout) from None
    return stream


def _start_tls(stream: Stream, context: ssl.SSLContext, host: str, deadline: float) -> Stream:
    assert isinstance(stream, socket.socket)
    stream.settimeout(time_left(deadline))
    if isinstance(stream, ssl.SSLSocket):
        return NestedTls(stream, context, host)
    return context.wrap_socket(stream, server_hostname=host)


def _connect_tcp(host: str, port: int, deadline: float) -> socket.socket:
    addresses = _resolve(host, port, deadline)
    failure = OSError("the name has no address")
    for number, (family, kind, protocol, _, address) in enumerate(addresses, 1):
        # An address that never answers must leave time for the next.
        timeout = time_left(deadline) / (1 if number == len(addresses) else 2)
        try:
            tcp = socket.socket(family, kind, protocol)
            try:
                tcp.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                tcp.settimeout(timeout)
                tcp.connect(address)
            except BaseException:
                tcp.close()
                raise
        except OSError as error:
            failure = error
        else:
            return tcp
    raise failure


def _resolve(host: str, port: int, deadline: float) -> Sequence[_AddressInfo]:
    """The system's resolver takes no time-out, so a name is looked up on a thread."""
    kind = socket.SOCK_STREAM
    try:
        return socket.getaddrinfo(host, port, type=kind, flags=socket.AI_NUMERICHOST)
    except socket.gaierror:
        outcome: list[Sequence[_AddressInfo] | Exception] = []

    def look_up() -> None:
        try:
            outcome.append(socket.getaddrinfo(host, port, type=kind))
        except OSError as error:
            outcome.append(error)

    thread = threading.Thread(target=look_up, name="binancekit-resolver", daemon=True)
    try:
        thread.start()
    except RuntimeError:  # No thread can start at exit, which is when a bot cancels its orders.
        look_up()
    else:
        thread.join(time_left(deadline))
    if not outcome:
        raise TimeoutError
    if isinstance(outcome[0], Exception):
        raise outcome[0]
    return outcome[0]
