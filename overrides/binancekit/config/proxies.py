"""The proxy that the environment, or else the system's settings, name for a host."""

from __future__ import annotations

import importlib
import sys
from typing import Any

from binancekit.support.forks import watch_forks


class _MacSettings:
    """macOS may crash a forked child that asks for its proxies, so they are read before a fork."""

    def __init__(self) -> None:
        self.saved: tuple[dict[str, str], Any] | None = None
        self.is_child = False
        watch_forks(self)

    def before_fork(self) -> None:
        if sys.platform == "darwin" and not self.is_child:
            system = importlib.import_module("_scproxy")  # what urllib itself asks
            self.saved = system._get_proxies(), system._get_proxy_settings()

    def after_fork(self) -> None:
        self.is_child = True


_mac = _MacSettings()


def system_proxy(scheme: str, host: str) -> str | None:
    request: Any = importlib.import_module("urllib.request")  # which is slow to import
    if _mac.is_child and _mac.saved and not request.getproxies_environment():
        proxies, settings = _mac.saved
        proxy = proxies.get(scheme)
        return proxy if proxy and not request._proxy_bypass_macosx_sysconf(host, settings) else None
    proxies = request.getproxies()
    proxy = proxies.get(scheme) or proxies.get("all")
    return proxy if proxy and not request.proxy_bypass(host) else None
