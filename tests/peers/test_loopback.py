"""The guard around the peers. The socket module under it is a stand-in, so nothing is sent."""

import importlib.util
import socket
from types import SimpleNamespace

import pytest

from tests.support import ROOT


@pytest.fixture
def loopback():
    spec = importlib.util.spec_from_file_location("loopback", ROOT / "peers" / "loopback.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)

    def reach(*_):
        return "reached"

    methods = dict.fromkeys(("connect", "connect_ex", "sendto"), reach)
    module.socket = SimpleNamespace(
        AF_INET=socket.AF_INET,
        AF_INET6=socket.AF_INET6,
        socket=type("Socket", (), {"family": socket.AF_INET, **methods}),
        **dict.fromkeys(module._LOOKUPS, reach),
    )
    module.sys, module.os = SimpleNamespace(modules={}), SimpleNamespace(environ={})
    return module


def attempts(guarded, host):
    return [
        lambda: guarded.getaddrinfo(host, 80),
        lambda: guarded.gethostbyname(host),
        lambda: guarded.socket().connect((host, 80)),
        lambda: guarded.socket().connect_ex((host, 80)),
        lambda: guarded.socket().sendto(b"", (host, 80)),
    ]


@pytest.mark.parametrize("host", ["127.0.0.1", "::1", "localhost", b"localhost"])
def test_loopback_passes(loopback, host):
    loopback.guard()
    assert {attempt() for attempt in attempts(loopback.socket, host)} == {"reached"}


@pytest.mark.parametrize("host", ["exchange.invalid", "127.0.0.1.invalid", "192.0.2.1", "", None])
def test_anything_else_raises(loopback, host):
    loopback.guard()
    for attempt in attempts(loopback.socket, host):
        with pytest.raises(loopback.LeftLoopback):
            attempt()


def test_a_loop_that_the_guard_cannot_see_is_refused(loopback):
    loopback.sys.modules["uvloop"] = object()
    with pytest.raises(RuntimeError, match="uvloop bypasses the guard"):
        loopback.guard()


def test_urls_keep_their_paths(loopback):
    urls = {"rest": "https://api{}.invalid/api", "ws": {"spot": "wss://stream.invalid:9443/ws"}}
    assert loopback.redirect(urls, "http://127.0.0.1:9") == {
        "rest": "http://127.0.0.1:9/api",
        "ws": {"spot": "ws://127.0.0.1:9/ws"},
    }
