"""Opens sockets: pacing, proxy, TLS, and what a refused handshake means.

A URL may hold a listen key, so nothing here logs one or puts one in an error.
"""

from __future__ import annotations

import asyncio
import logging
import re
import socket
import ssl
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from picows import WSHandshakeError, ws_connect
from python_socks import ProxyError

from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.http import faults
from binancekit.live.waits import idle, time_limit
from binancekit.streams.pacing import connect_pacer
from binancekit.streams.records import StreamLog
from binancekit.streams.socket import CLOSED_BY_US, REPLACED, Socket

if TYPE_CHECKING:
    from picows.url import WSParsedURL

    from binancekit.config.settings import Settings
    from binancekit.hooks import StreamKind
    from binancekit.http.proxy import Handshake, Proxy

_PERMANENT = {
    401: "the credentials were not accepted",
    403: "the firewall blocked it",
    451: "the exchange does not serve this region",
}
_HOLD_WITHOUT_HEADER = {429: 10.0, 418: 120.0}
_CONNECTS_PER_5_MINUTES = 300

# picows logs the request line. This logger is outside the tree, so no setting turns it on.
_SILENT = logging.Logger("binancekit.picows", logging.CRITICAL + 1)


def is_permanent(error: BaseException) -> bool:
    """Return whether connecting again would be refused in the same way."""
    return isinstance(error, ApiError) and error.status in _PERMANENT


class Dialer:
    """Connects to one origin, within the budget that the whole process shares for it."""

    def __init__(self, settings: Settings, url: str, kind: StreamKind = "market_stream") -> None:
        self._settings, self._clock = settings, settings.clock
        self._log = StreamLog(settings, kind)
        self._host = urlsplit(url).netloc.rpartition("@")[2]
        limits = settings.product.stream_limits
        budget = limits.connects_per_5_minutes if limits else _CONNECTS_PER_5_MINUTES
        self._pacer = connect_pacer(self._clock, self._host, budget)

    async def wait_turn(self, *, patient: bool) -> None:
        """Call before each `open`. Unless `patient`, a long wait raises `RateLimited`."""
        while wait := self._pacer.take(self._clock.monotonic()):
            if not patient and wait > self._settings.timeout:
                raise RateLimited(f"connections to {self._host} are held back", retry_after=wait)
            await idle(self._clock, wait)

    async def open(
        self,
        url: str,
        listener: Socket,
        headers: Mapping[str, str] | None = None,
        topics: Iterable[str] = (),
    ) -> None:
        """Make one attempt. Raises `ConnectionFailed`, `RateLimited` or `ApiError`."""
        failure: BinanceError
        try:
            async with time_limit(self._clock, self._settings.timeout):
                handshake = partial(self._handshake, headers=headers)
                await (self._settings.open_websocket or handshake)(url, listener)
        except WSHandshakeError as error:
            failure = self._refusal(error)
        except TimeoutError:
            failure = self._unreachable(f"no answer in {self._settings.timeout:g} s")
        except (OSError, ProxyError) as error:
            failure = self._unreachable(str(error) or type(error).__name__)
        except Exception as error:
            failure = self._unreachable(type(error).__name__)
        else:
            listener.on_end = partial(self._log_end, self._log.opened(topics))
            return
        self._log.report("failed", str(failure))
        raise failure  # raised outside `except`, since a chained cause may quote the URL

    def _log_end(self, number: int, reason: str) -> None:
        if reason in (CLOSED_BY_US, REPLACED):
            self._log.report("closed", connection=number)
        else:
            self._log.report("lost", reason, connection=number)

    async def _handshake(
        self, url: str, listener: Socket, headers: Mapping[str, str] | None
    ) -> None:
        opened: list[socket.socket] = []

        async def connect(peer: WSParsedURL) -> socket.socket:
            hop = socks or peer
            opened.append(await _connect_tcp(hop.host, hop.port))
            if socks:
                await _open_tunnel(opened[0], socks.tunnel(peer.host, peer.port))
            return opened[0]

        proxy = self._settings.proxy_for(url)
        socks = _socks5_proxy(proxy) if proxy else None
        try:
            _, accepted = await ws_connect(
                lambda: listener,
                url,
                ssl_context=self._tls_for(url),
                proxy_ssl_context=self._tls_for(proxy or ""),
                proxy=None if socks else proxy,
                socket_factory=connect,
                extra_headers=headers,
                websocket_handshake_timeout=None,
                enable_auto_pong=False,
                max_frame_size=listener.max_bytes,
                max_redirects=0,
                logger_name=_SILENT,
            )
            if accepted is None:
                raise ConnectionResetError("closed during the handshake")
        except BaseException:
            await listener.close()
            # picows keeps an abandoned handshake open. Shutting the socket down makes it let go.
            for tcp in opened:
                with suppress(OSError):
                    tcp.shutdown(socket.SHUT_RDWR)
                await idle(self._clock, 0.005)
            raise

    def _tls_for(self, url: str) -> ssl.SSLContext | None:
        return self._settings.ssl_context() if url.startswith(("wss:", "https:")) else None

    def _unreachable(self, cause: str) -> ConnectionFailed:
        return ConnectionFailed(f"could not open a WebSocket to {self._host}: {cause}")

    def _refusal(self, error: WSHandshakeError) -> BinanceError:
        head = (error.raw_header or b"").decode("latin-1")
        line = re.match(r"HTTP/\S+ ([2-5]\d\d)", head)
        if line is None:
            return self._unreachable("the reply was not a WebSocket handshake")
        status = int(line[1])
        message = f"{self._host} refused the WebSocket"
        if status in _HOLD_WITHOUT_HEADER:
            header = re.search(r"^retry-after: *(\d{1,9})\s*$", head, re.IGNORECASE | re.MULTILINE)
            wait = float(header[1]) if header else _HOLD_WITHOUT_HEADER[status]
            self._pacer.hold(self._clock.monotonic() + wait)
            return RateLimited(message, retry_after=wait, status=status)
        if status in _PERMANENT:
            message += f": {_PERMANENT[status]}"
        return ApiError(message, status=status)


def _socks5_proxy(url: str) -> Proxy | None:
    """Checks the URL as REST does. picows speaks to the other kinds of proxy itself."""
    if url.startswith("socks4:"):
        return None
    from binancekit.http.proxy import Proxy

    with _as_connection_error():
        proxy = Proxy.parse(url)
    return None if proxy.speaks_http else proxy


async def _open_tunnel(tcp: socket.socket, handshake: Handshake) -> None:
    """Do the SOCKS handshake here, since the client in picows takes only ASCII passwords."""
    loop = asyncio.get_running_loop()
    try:
        with _as_connection_error():
            for message, answer in handshake:
                await loop.sock_sendall(tcp, message)
                while not answer.done:
                    answer.feed(await loop.sock_recv(tcp, 1024))
    except BaseException:
        tcp.close()
        raise


@contextmanager
def _as_connection_error() -> Iterator[None]:
    try:
        yield
    except faults.ProxyError as error:
        raise ConnectionError(str(error)) from None


async def _connect_tcp(host: str, port: int) -> socket.socket:
    loop = asyncio.get_running_loop()
    kind = socket.SOCK_STREAM
    try:
        addresses = socket.getaddrinfo(host, port, type=kind, flags=socket.AI_NUMERICHOST)
    except socket.gaierror:
        addresses = await loop.getaddrinfo(host, port, type=kind)
    failure = OSError("the name has no address")
    for family, _, protocol, _, address in addresses:
        try:
            tcp = socket.socket(family, kind, protocol)
            try:
                tcp.setblocking(False)
                await loop.sock_connect(tcp, address)
            except BaseException:
                tcp.close()
                raise
        except OSError as error:
            failure = error
        else:
            return tcp
    raise failure
