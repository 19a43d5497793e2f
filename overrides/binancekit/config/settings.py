"""A client's addresses, time-outs and retries."""

from __future__ import annotations

import math
import os
import sys
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any
from urllib.parse import SplitResult, urlsplit

from attrs import Attribute, evolve, field, frozen
from attrs.validators import optional

from binancekit.clock import SYSTEM_CLOCK, Clock
from binancekit.config.proxies import system_proxy
from binancekit.hooks import Hooks
from binancekit.wire.drift import LENIENT, Tolerance
from binancekit.wire.encoding import to_recv_window
from binancekit_api.descriptors import Product

if TYPE_CHECKING:
    import ssl

_PROXY_SCHEMES = ("http", "https", "socks5")
_LOOPBACK = ("127.0.0.1", "localhost", "::1")


def check_seconds(name: str, value: object, *, zero_allowed: bool = False) -> None:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise TypeError(f"{name} must be a number of seconds, not {type(value).__name__}")
    if not math.isfinite(value) or value < 0 or (value == 0 and not zero_allowed):
        raise ValueError(f"{name} must be a positive number of seconds, not {value}")


def _positive(_: object, attribute: Attribute[float], value: object) -> None:
    check_seconds(attribute.name, value)


def _not_negative(_: object, attribute: Attribute[float], value: object) -> None:
    check_seconds(attribute.name, value, zero_allowed=True)


def _recv_window(value: object) -> int | str | None:
    if value is None:
        return None
    with suppress(TypeError):
        window = to_recv_window(value)
        if 1 <= float(window) <= 60_000:
            return window
    raise ValueError(f"recv_window is 1 to 60000 milliseconds, not {value!r}")


def _split(name: str, url: str) -> SplitResult:
    with suppress(ValueError):  # its text would quote a password
        return urlsplit(url)
    raise ValueError(f"{name} is not a URL; percent-encode any password in it")


def _origin(url: str | None) -> str | None:
    if url is None:
        return None
    parts = _split("base_url", url)
    if parts.scheme not in ("http", "https") or not parts.hostname:
        raise ValueError("base_url must look like https://host or http://host:port")
    if parts.path.strip("/") or parts.query or parts.fragment or "@" in url:
        raise ValueError("base_url must be an origin alone: the client adds the exchange's paths")
    _ = parts.port  # Reading it raises ValueError unless it is a port number.
    return f"{parts.scheme}://{parts.netloc.lower()}"


@frozen
class Settings:
    """Checks and holds a client's options. Nothing here touches the network."""

    product: Product = field(repr=lambda product: repr(product.name))
    env: str = "live"
    base_url: str | None = field(default=None, converter=_origin)
    proxy: str | None = field(default=None, repr=False)  # It may hold a password.
    timeout: float = field(default=15.0, validator=_positive)
    recv_window: int | str | None = field(default=None, converter=_recv_window)
    reconcile_timeout: float | None = field(default=None, validator=optional(_not_negative))
    max_order_wait: float = field(default=1.0, validator=_not_negative)
    retries: int = 3
    tolerance: Tolerance = field(default=LENIENT, repr=False, eq=False)
    hooks: Hooks = field(factory=Hooks, repr=False, eq=False, kw_only=True)
    clock: Clock = field(default=SYSTEM_CLOCK, repr=False, eq=False)
    open_websocket: Callable[[str, Any], Awaitable[None]] | None = field(default=None, repr=False)
    """Connects a `Socket` to a URL in place of the network, if the client's transport has it."""

    def __attrs_post_init__(self) -> None:
        known = self.product.rest_urls
        if self.env not in known:
            raise ValueError(
                f"{self.product.name} has no {self.env!r} environment; it has {', '.join(known)}"
            )
        # A documented host sets the environment, so that WebSockets use the matching hosts.
        if env := self._env_of_base_url:
            object.__setattr__(self, "env", env)
        if isinstance(self.recv_window, str) and not self.product.recv_window_decimals:
            raise ValueError(f"recv_window must be whole milliseconds on {self.product.name}")
        if type(self.retries) is not int or self.retries < 0:
            raise ValueError(f"retries must be 0 or more, not {self.retries!r}")
        if self.proxy is not None and _split("proxy", self.proxy).scheme not in _PROXY_SCHEMES:
            raise ValueError("proxy must start with http://, https:// or socks5://")

    def for_product(self, product: Product) -> Settings:
        """The same options at another product's host. A custom origin serves every product."""
        return evolve(self, product=product, base_url=self.custom_origin, recv_window=None)

    @property
    def rest_url(self) -> str:
        return self.base_url or self.product.rest_urls[self.env]

    @property
    def custom_origin(self) -> str | None:
        """The `base_url`, if it is not one of the exchange's. It then serves WebSockets too."""
        return None if self._env_of_base_url else self.base_url

    @property
    def _env_of_base_url(self) -> str | None:
        return self.product.rest_envs.get((self.base_url or "").removesuffix(":443"))

    @property
    def stream_url(self) -> str:
        return self._socket_origin or self._for_env(self.product.stream_urls, "streams")

    @property
    def ws_api_url(self) -> str:
        urls = self.product.ws_api_urls
        if self._socket_origin and urls:
            return self._socket_origin + urlsplit(urls.get(self.env, urls["live"])).path
        return self._for_env(urls, "WebSocket API")

    @property
    def _socket_origin(self) -> str | None:
        origin = self.custom_origin
        return origin and f"ws{origin.removeprefix('http')}"

    def _for_env(self, urls: Mapping[str, str], surface: str) -> str:
        if self.env not in urls:
            raise ValueError(f"{self.product.name} has no {surface} in env {self.env!r}")
        return urls[self.env]

    def proxy_for(self, url: str) -> str | None:
        """The `proxy` option, or else the environment's proxy for a host that is not loopback."""
        parts = urlsplit(url)
        if self.proxy or parts.hostname in _LOOPBACK:
            return self.proxy
        if sys.platform == "linux" and not any(n.lower().endswith("_proxy") for n in os.environ):
            return None  # which spares a slow import
        proxy = system_proxy("https" if parts.scheme in ("https", "wss") else "http", parts.netloc)
        return proxy if not proxy or "://" in proxy else f"http://{proxy}"

    def ssl_context(self) -> ssl.SSLContext:
        from binancekit.config.trust import trusting  # ssl is slow to import

        return trusting(os.environ.get("SSL_CERT_FILE"), os.environ.get("SSL_CERT_DIR"))
