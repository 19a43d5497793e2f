"""Point other Binance clients at a local simulator, and keep them from reaching anything else.

Runs in each client's own environment, so importing it needs only the standard library.
Every set-up function here installs the guard first. `origin` is the simulator's URL.
"""

import functools
import ipaddress
import os
import re
import socket
import sys

_ORIGIN = re.compile(r"^(http|ws)s?://[^/]+")
_LOOKUPS = ("getaddrinfo", "gethostbyname", "gethostbyname_ex", "gethostbyaddr")
# These connect or resolve in C, out of the guard's sight. No peer uses them unless asked to.
_UNGUARDED = ("uvloop", "aiodns", "pycares")


class LeftLoopback(BaseException):
    """Not an Exception, so that no client's retry loop swallows it."""


def require_loopback(host):
    name = host.decode() if isinstance(host, bytes) else host
    try:
        local = name == "localhost" or ipaddress.ip_address(name).is_loopback
    except ValueError:
        local = False
    if not local:
        raise LeftLoopback(f"{name!r} is not a loopback address")


@functools.cache
def guard():
    """From now on, this process raises on any connect or name look-up beyond loopback."""

    def checked_lookup(lookup):
        def checked(host, *args, **kwargs):
            require_loopback(host)
            return lookup(host, *args, **kwargs)

        return checked

    def checked_method(method):
        def checked(self, *args):
            if self.family in (socket.AF_INET, socket.AF_INET6):
                require_loopback(args[-1][0])
            return method(self, *args)

        return checked

    for name in _LOOKUPS:
        setattr(socket, name, checked_lookup(getattr(socket, name)))
    for name in ("connect", "connect_ex", "sendto"):
        setattr(socket.socket, name, checked_method(getattr(socket.socket, name)))
    for name in _UNGUARDED:
        if sys.modules.setdefault(name, None) is not None:
            raise RuntimeError(f"{name} bypasses the guard; call guard() before importing it")
    os.environ["no_proxy"] = os.environ["NO_PROXY"] = "*"


def redirect(urls, origin):
    """A URL, or a nest of them, with the same paths on the simulator."""
    if isinstance(urls, dict):
        return {name: redirect(value, origin) for name, value in urls.items()}
    return _ORIGIN.sub(lambda match: match[1] + origin.removeprefix("http"), urls)


def point_python_binance(origin):
    """Call before building a client or a socket manager: `Client()` pings as it is built."""
    guard()
    from binance import BinanceSocketManager
    from binance.base_client import BaseClient

    for owner in (BaseClient, BinanceSocketManager):
        for name, url in list(vars(owner).items()):
            if name.endswith("_URL"):
                setattr(owner, name, redirect(url, origin))


def ccxt_exchange(exchange_class, origin, **config):
    """An instance of `ccxt.binance`, `ccxt.pro.binance` or the like."""
    guard()

    class Local(exchange_class):
        def describe(self):
            described = super().describe()
            urls = described["urls"]
            for group in ("api", "test", "demo"):
                urls[group] = redirect(urls[group], origin)
            # ccxt takes a socket for spot's only if its URL has "/stream", as the real host does.
            for kind in ("spot", "margin") if "ws" in urls["api"] else ():
                urls["api"]["ws"][kind] = urls["api"]["ws"][kind].replace("//", "//stream@")
            return described

    return Local(config)


def official_sdk(product, origin, api_key=None, secret=None):
    """The SDK's client for "spot" or "usdm", with all three of its surfaces."""
    guard()
    from binance_common import configuration

    if product == "spot":
        from binance_sdk_spot.spot import Spot as Client
    else:
        from binance_sdk_derivatives_trading_usds_futures import (
            DerivativesTradingUsdsFutures as Client,
        )

    sockets = "ws" + origin.removeprefix("http")
    ws_api = sockets + {"spot": "/ws-api/v3", "usdm": "/ws-fapi/v1"}[product]
    return Client(
        configuration.ConfigurationRestAPI(api_key, secret, base_path=origin),
        configuration.ConfigurationWebSocketAPI(api_key, secret, stream_url=ws_api),
        configuration.ConfigurationWebSocketStreams(stream_url=sockets),
    )
