"""Which connections and requests get in at all."""

from __future__ import annotations

import asyncio
import ipaddress
import logging
from collections.abc import Awaitable, Callable, Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import urlsplit

from aiohttp import web

from binancekit.clock import Clock
from binancekit.gateway import bounds
from binancekit.middleware.replies import BadRequest

# aiohttp logs the line of a bad request. This logger is outside the tree, so nothing turns it on.
_SILENT = logging.Logger("binancekit.aiohttp", logging.CRITICAL + 1)
_FULL_BODY = b'{"code":-1003,"msg":"binancekit: too many connections; nothing was sent"}'
_FULL = (
    b"HTTP/1.1 429 Too Many Requests\r\nRetry-After: 1\r\nConnection: close\r\n"
    b"Content-Type: application/json\r\nContent-Length: %d\r\n\r\n%s"
) % (len(_FULL_BODY), _FULL_BODY)
_REFUSAL_SECONDS = 1.0


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def refuse_web_pages(headers: Mapping[str, str], *, has_tls: bool) -> None:
    """A page can reach loopback, and under its own name too, by changing what that resolves to."""
    host, origin = headers.get("Host", ""), headers.get("Origin")
    # Some WebSocket libraries give the server's own address, where no page can come from.
    if origin is not None and "Upgrade" in headers and origin.partition("://")[2] == host:
        origin = None
    if origin is not None or "Sec-Fetch-Site" in headers:
        raise BadRequest(-1002, "the gateway takes no requests from web pages", 403)
    if not has_tls and not _is_local_name(host):
        raise BadRequest(-1002, "without TLS, call the gateway as localhost or by address", 403)


@lru_cache(maxsize=64)
def _is_local_name(host: str) -> bool:
    try:
        name = urlsplit(f"//{host}").hostname or "localhost"
        return name.rpartition(".")[2] == "localhost" or bool(ipaddress.ip_address(name))
    except ValueError:
        return False


class _TurnedAway(asyncio.Protocol):
    """Answers before it has read a request, and stays long enough for that to be read."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock

    def connection_made(self, transport: Any) -> None:
        transport.write(_FULL)
        self._clock.call_later(_REFUSAL_SECONDS, transport.abort)


class Door(web.Server):
    """Counts connections, and drops one that opens and then asks nothing."""

    def __init__(
        self, serve: Callable[[web.BaseRequest], Awaitable[web.StreamResponse]], clock: Clock
    ) -> None:
        super().__init__(
            serve,
            handler_cancellation=True,
            logger=_SILENT,
            access_log=None,
            auto_decompress=False,
            keepalive_timeout=bounds.IDLE_SECONDS,
            max_line_size=bounds.LINE_BYTES,
            max_field_size=bounds.HEADER_BYTES,
            max_headers=bounds.HEADERS,
            read_bufsize=bounds.BODY_BYTES,
            lingering_time=_REFUSAL_SECONDS,
        )
        self.transports: dict[object, asyncio.Transport] = {}
        self._clock = clock
        self._silent: dict[object, asyncio.Handle] = {}

    def admit(self) -> asyncio.Protocol:
        return self() if len(self.transports) < bounds.CONNECTIONS else _TurnedAway(self._clock)

    def heard_from(self, handler: object) -> None:
        if timer := self._silent.pop(handler, None):
            timer.cancel()

    def connection_made(self, handler: Any, transport: asyncio.Transport) -> None:
        super().connection_made(handler, transport)
        if len(self.transports) >= bounds.CONNECTIONS:  # it was admitted in a crowd
            transport.write(_FULL)
            transport.close()
            return
        self.transports[handler] = transport
        self._silent[handler] = self._clock.call_later(bounds.REQUEST_SECONDS, transport.abort)

    def connection_lost(self, handler: Any, exc: BaseException | None = None) -> None:
        super().connection_lost(handler, exc)
        self.transports.pop(handler, None)
        self.heard_from(handler)
