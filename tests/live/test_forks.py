"""What is put right, or read ahead, when the process forks."""

import os
import sys
import urllib.request
from types import SimpleNamespace

import pytest

from binancekit.config.settings import Settings
from binancekit_api.spot.operations import PRODUCT


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it needs fork")
def test_a_child_on_macos_uses_the_proxies_that_were_read_before_the_fork(monkeypatch):
    parent = os.getpid()

    def only_in_parent(answer):
        return lambda *_: answer if os.getpid() == parent else os._exit(2)

    proxies = only_in_parent({"https": "http://proxy.test:3128"})
    settings = only_in_parent({"exclude_simple": False, "exceptions": ["*.direct.test"]})
    system = SimpleNamespace(_get_proxies=proxies, _get_proxy_settings=settings)
    monkeypatch.setitem(sys.modules, "_scproxy", system)
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(urllib.request, "getproxies", proxies)
    monkeypatch.setattr(urllib.request, "proxy_bypass", only_in_parent(False))
    monkeypatch.setattr(urllib.request, "getproxies_environment", dict)
    monkeypatch.setattr("binancekit.config.proxies._mac.saved", None)
    if (child := os.fork()) == 0:
        found = None
        try:
            found = [*map(Settings(PRODUCT).proxy_for, ["wss://a.test", "https://a.direct.test"])]
        finally:
            os._exit(found != ["http://proxy.test:3128", None])
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 0
