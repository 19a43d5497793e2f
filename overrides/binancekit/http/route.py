"""Decides how to reach one origin: directly, through a proxy's tunnel, or by forwarding."""

from __future__ import annotations

import ssl
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from binancekit.http import faults
from binancekit.http.messages import Request

if TYPE_CHECKING:
    from binancekit.http.proxy import Handshake, Proxy


class Route:
    def __init__(
        self, origin: str, proxy_url: str | None, ssl_context: Callable[[], ssl.SSLContext]
    ) -> None:
        url = urlsplit(origin)
        host = url.hostname or ""
        self.host = host if host.isascii() else host.encode("idna").decode()
        self.ssl_context = ssl_context
        self._secure = url.scheme == "https"
        usual_port = 443 if self._secure else 80
        self._port = url.port or usual_port
        name = f"[{self.host}]" if ":" in self.host else self.host
        self.netloc = (name if self._port == usual_port else f"{name}:{self._port}").encode()
        self._proxy_url = proxy_url

    @property
    def first_hop(self) -> tuple[str, int, bool]:
        """The host and port to dial, and whether to speak TLS to them."""
        if proxy := self._proxy:
            return proxy.host, proxy.port, proxy.scheme == "https"
        return self.host, self._port, self._secure

    def handshake(self) -> Handshake:
        """Yield the steps that open a tunnel through the proxy, if one is needed."""
        if self._proxy and not self._forwarding_proxy:
            yield from self._proxy.tunnel(self.host, self._port)

    @property
    def tls_in_tunnel(self) -> bool:
        return self._secure and self._proxy is not None

    def may_reuse(self, request: Request) -> bool:
        """A forwarding proxy may close silently after a reply, so only a GET reuses it."""
        return self._forwarding_proxy is None or request.method == "GET"

    def serialize(self, request: Request) -> bytes:
        headers = b"".join([b"%b: %b\r\n" % header for header in request.headers])
        target = request.target.encode()
        if proxy := self._forwarding_proxy:
            target, headers = b"http://" + self.netloc + target, headers + proxy.authorization
        return b"%b %b HTTP/1.1\r\n%b\r\n%b" % (
            request.method.encode(),
            target,
            headers,
            request.body,
        )

    def connect_failure(self, error: Exception, timeout: float) -> faults.Fault:
        """Turn a failure to connect into an error whose type says that nothing was sent."""
        if isinstance(error, faults.ProxyError):
            return error
        way = " through the proxy" if self._proxy_url else ""
        if isinstance(error, TimeoutError | faults.ReadTimeout | faults.ConnectTimeout):
            return faults.ConnectTimeout(f"no connection{way} in {timeout:g} s")
        cause = str(error) or type(error).__name__
        return faults.ConnectError(f"no connection{way}: {cause}" if way else cause)

    @cached_property
    def _proxy(self) -> Proxy | None:
        """The URL is parsed on connecting, so that a bad one fails like any other bad proxy."""
        if not self._proxy_url:
            return None
        from binancekit.http.proxy import Proxy

        return Proxy.parse(self._proxy_url)

    @cached_property
    def _forwarding_proxy(self) -> Proxy | None:
        """HTTP proxies often tunnel to port 443 alone, so they get plain requests to pass on."""
        proxy = self._proxy
        return proxy if proxy and proxy.speaks_http and not self._secure else None
